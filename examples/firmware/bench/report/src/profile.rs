//! Where a row's instructions and stack go, from QEMU's log of the blocks of code that it runs.

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashMap};
use std::io::{self, BufRead, Write};

use anyhow::{Result, ensure};

use crate::elf::Function;

/// The function around the counted part of a row.
const COUNTED: &str = "machine::counter::counted";
const LISTED_FUNCTIONS: usize = 40;

#[derive(Clone, Copy, Default)]
struct Tally {
    own: u64,
    with_callees: u64,
    calls: u64,
}

#[derive(Clone, Copy)]
struct Call {
    function: usize,
    /// The stack pointer on entry.
    stack: u32,
    /// How many instructions had run by then.
    started: u64,
}

/// Instructions that run one after the other: their addresses and their text.
type Block = Vec<(u32, String)>;

pub struct Profile<'a> {
    functions: &'a [Function],
    tallies: Vec<Tally>,
    blocks: HashMap<u32, Block>,
    runs: HashMap<u32, u64>,
    instructions: u64,
    calls: Vec<Call>,
    /// The calls that were open at the lowest stack pointer, and that pointer.
    deepest: (Vec<Call>, u32),
}

impl<'a> Profile<'a> {
    /// Follows the counted part of a row, or all of a program that has none.
    pub fn read(log: &mut dyn BufRead, functions: &'a [Function]) -> Result<Self> {
        let mut profile = Self {
            functions,
            tallies: vec![Tally::default(); functions.len()],
            blocks: HashMap::new(),
            runs: HashMap::new(),
            instructions: 0,
            calls: Vec::new(),
            deepest: (Vec::new(), u32::MAX),
        };
        let counted = functions.iter().find(|it| it.name == COUNTED);
        // The first to be counted is the loop that checks the timer.
        let mut counts_to_come = if counted.is_some() { 2 } else { 0 };
        let (mut line, mut block) = (String::new(), Block::new());
        while log.read_line(&mut line)? > 0 {
            if let Some(instruction) = instruction(&line) {
                block.push(instruction);
            } else if let Some((stack, address)) = registers(&line) {
                profile.learn(std::mem::take(&mut block));
                if counts_to_come > 0 && counted.is_some_and(|it| it.address == address) {
                    counts_to_come -= 1;
                }
                if counts_to_come == 0 && !profile.run(address, stack) && counted.is_some() {
                    break;
                }
            }
            line.clear();
        }
        profile.return_to(0);
        ensure!(profile.instructions > 0, "QEMU's log shows no code");
        Ok(profile)
    }

    /// QEMU sometimes cuts a block short to serve a timer, so the longest is the usual one.
    fn learn(&mut self, block: Block) {
        if let Some(&(address, _)) = block.first() {
            let known = self.blocks.entry(address).or_default();
            if block.len() > known.len() {
                *known = block;
            }
        }
    }

    /// Notes that a block runs. The result is `false` once the outermost function has returned.
    fn run(&mut self, address: u32, stack: u32) -> bool {
        let function = self.function_at(address);
        if self.functions[function].address == address {
            // A tail call takes the place of its caller.
            self.return_to(self.calls.partition_point(|call| call.stack > stack));
            self.tallies[function].calls += 1;
            let started = self.instructions;
            self.calls.push(Call {
                function,
                stack,
                started,
            });
        } else {
            let is_running = |call: &Call| call.function == function && call.stack >= stack;
            match self.calls.iter().rposition(is_running) {
                Some(depth) => self.return_to(depth + 1),
                None if self.calls.first().is_none_or(|call| call.stack <= stack) => return false,
                // Hand-written code may jump into the middle of its neighbour.
                None => {}
            }
        }
        if stack < self.deepest.1 {
            self.deepest = (self.calls.clone(), stack);
        }
        let len = self.blocks.get(&address).map_or(0, Vec::len) as u64;
        self.instructions += len;
        self.tallies[function].own += len;
        *self.runs.entry(address).or_default() += 1;
        true
    }

    fn return_to(&mut self, depth: usize) {
        while self.calls.len() > depth
            && let Some(call) = self.calls.pop()
        {
            if self
                .calls
                .iter()
                .all(|outer| outer.function != call.function)
            {
                self.tallies[call.function].with_callees += self.instructions - call.started;
            }
        }
    }

    fn function_at(&self, address: u32) -> usize {
        (self.functions.partition_point(|it| it.address <= address)).saturating_sub(1)
    }

    /// The dearest functions, and the frames of the deepest path.
    pub fn write_summary(&self, out: &mut dyn Write) -> io::Result<()> {
        let mut ranked: Vec<_> = self.tallies.iter().zip(self.functions).collect();
        ranked.retain(|(tally, _)| tally.own > 0);
        ranked.sort_by_key(|(tally, _)| Reverse(tally.own));
        writeln!(out, "      own with callees   calls")?;
        for (tally, Function { name, .. }) in ranked.iter().take(LISTED_FUNCTIONS) {
            let Tally {
                own,
                with_callees,
                calls,
            } = tally;
            writeln!(out, "{own:9} {with_callees:12} {calls:7}  {name}")?;
        }
        writeln!(out, "    frame, on the deepest path")?;
        let (calls, lowest) = &self.deepest;
        let ends = calls.iter().skip(1).map(|call| call.stack).chain([*lowest]);
        for (call, end) in calls.iter().zip(ends) {
            writeln!(
                out,
                "{:9}  {}",
                call.stack - end,
                self.functions[call.function].name
            )?;
        }
        Ok(())
    }

    /// Each instruction that ran, and how often.
    pub fn write_listing(&self, out: &mut dyn Write) -> io::Result<()> {
        let mut instructions = BTreeMap::new();
        for (start, runs) in &self.runs {
            for (address, text) in self.blocks.get(start).into_iter().flatten() {
                instructions.entry(*address).or_insert((0, text)).0 += runs;
            }
        }
        let mut last = None;
        for (address, (runs, text)) in instructions {
            let function = self.function_at(address);
            if last.replace(function) != Some(function) {
                writeln!(out, "\n{}", self.functions[function].name)?;
            }
            writeln!(out, "{runs:9}  {address:x}  {text}")?;
        }
        Ok(())
    }
}

/// Reads `0x00000400:  b580       push     {r7, lr}`.
fn instruction(line: &str) -> Option<(u32, String)> {
    let (address, rest) = line.strip_prefix("0x")?.split_once(':')?;
    let text = rest.trim().split_once("  ")?.1.trim();
    Some((u32::from_str_radix(address, 16).ok()?, text.to_owned()))
}

/// Reads the stack pointer and the program counter from `R12=… R13=… R14=… R15=…`.
fn registers(line: &str) -> Option<(u32, u32)> {
    let mut values = (line.strip_prefix("R12=")?.split('='))
        .map(|value| u32::from_str_radix(value.get(..8)?, 16).ok());
    Some((values.nth(1)??, values.nth(1)??))
}
