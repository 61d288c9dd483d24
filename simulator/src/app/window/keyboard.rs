//! Keys in time: which presses are chords, and which are held.

use std::{
    mem,
    time::{Duration, Instant},
};

use dianzhen_widgets::{Key, Pad};
use sdl2::keyboard::Keycode;

use super::controls::{Command, Input, Press};

/// How long a press waits for a second one to make a chord with.
const CHORD: Duration = Duration::from_millis(40);
const HOLD: Duration = Duration::from_millis(500);

#[derive(Default)]
pub(super) struct Keyboard {
    down: Vec<Button>,
    commands: Vec<Command>,
}

/// A key that is down.
struct Button {
    keycode: Keycode,
    press: Press,
    pad: Pad,
    since: Instant,
    phase: Phase,
}

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    /// It may yet become part of a chord. At most one button is in this phase.
    Waiting,
    Pressed,
    Held {
        repeats: bool,
    },
    InChord,
}

impl Keyboard {
    /// What `inputs`, and the time that has passed, come to.
    pub(super) fn read(&mut self, inputs: Vec<Input>, now: Instant) -> Vec<Command> {
        inputs.into_iter().for_each(|input| self.take(input, now));
        if self.due_in(now) == Some(Duration::ZERO) {
            self.stop_waiting();
        }
        for button in &mut self.down {
            if button.phase == Phase::Pressed && now - button.since >= HOLD {
                button.phase = Phase::Held { repeats: true };
                (self.commands).push(Command::Press(Press::Key(Key::Held(button.pad))));
            }
        }
        mem::take(&mut self.commands)
    }

    /// How long until a press stops waiting for a chord, if one is.
    pub(super) fn due_in(&self, now: Instant) -> Option<Duration> {
        let waiting = self.down.iter().find(|key| key.phase == Phase::Waiting)?;
        Some(CHORD.saturating_sub(now - waiting.since))
    }

    fn take(&mut self, input: Input, now: Instant) {
        match input {
            Input::Command(command) => self.give(command),
            Input::Down {
                keycode,
                press,
                shift,
            } => match press.pad() {
                Some(pad) => {
                    let phase = self.begin(press, pad, shift);
                    self.down.push(Button {
                        keycode,
                        press,
                        pad,
                        since: now,
                        phase,
                    });
                }
                None => self.give(Command::Press(press)),
            },
            Input::Repeat(keycode, press) => {
                let button = self.down.iter().find(|button| button.keycode == keycode);
                let phase = button.map(|button| button.phase);
                if !matches!(phase, Some(Phase::InChord | Phase::Held { repeats: false })) {
                    self.give(Command::Press(press));
                }
            }
            Input::Up(keycode) => self.end(keycode),
        }
    }

    fn begin(&mut self, press: Press, pad: Pad, shift: bool) -> Phase {
        // Digits that are typed fast overlap, and some layouts type them with Shift.
        let is_typed = |press| matches!(press, Press::DigitOrSoft(_));
        if shift && !is_typed(press) {
            self.give(Command::Press(Press::Key(Key::Held(pad))));
            return Phase::Held { repeats: false };
        }
        let partner = self.down.iter_mut().find(|other| {
            other.phase == Phase::Waiting
                && other.pad != pad
                && !is_typed(press)
                && !is_typed(other.press)
        });
        let Some(partner) = partner else {
            self.stop_waiting();
            return Phase::Waiting;
        };
        partner.phase = Phase::InChord;
        let chord = Key::chord(partner.pad, pad);
        self.give(Command::Press(Press::Key(chord)));
        Phase::InChord
    }

    fn end(&mut self, keycode: Keycode) {
        let Some(index) = self.down.iter().position(|key| key.keycode == keycode) else {
            return;
        };
        match self.down[index].phase {
            Phase::Waiting => self.stop_waiting(),
            Phase::Held { .. } => {
                let released = Key::Released(self.down[index].pad);
                self.give(Command::Press(Press::Key(released)));
            }
            Phase::Pressed | Phase::InChord => {}
        }
        self.down.remove(index);
    }

    /// A press that is still waiting came first, so it goes first.
    fn give(&mut self, command: Command) {
        self.stop_waiting();
        self.commands.push(command);
    }

    fn stop_waiting(&mut self) {
        if let Some(button) = self.down.iter_mut().find(|key| key.phase == Phase::Waiting) {
            button.phase = Phase::Pressed;
            self.commands.push(Command::Press(button.press));
        }
    }
}
