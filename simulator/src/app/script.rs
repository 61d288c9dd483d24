//! Key scripts, such as `down down ok wait:500`.

use std::str::FromStr;

use dianzhen_widgets::{Key, Pad};

use crate::{Error, error::choose};

const KEYS: &[(&str, Key)] = &[
    ("up", Key::Up),
    ("down", Key::Down),
    ("left", Key::Left),
    ("right", Key::Right),
    ("ok", Key::Ok),
    ("back", Key::Back),
    ("next", Key::Next),
    ("previous", Key::Previous),
    ("cycle", Key::Cycle),
    ("point", Key::Point),
    ("sign", Key::Sign),
    ("delete", Key::Delete),
];

const PADS: &[(&str, Pad)] = &[
    ("up", Pad::Up),
    ("down", Pad::Down),
    ("left", Pad::Left),
    ("right", Pad::Right),
    ("ok", Pad::Ok),
    ("back", Pad::Back),
];

/// Every frame of a wait is rendered, and may be recorded, so a slip must not ask for days.
const MOST_WAITING_MS: u32 = 3_600_000;

#[derive(Clone, Copy, Debug)]
pub(super) enum Step {
    Press(Key),
    Wait(u32),
}

#[derive(Clone, Debug, Default)]
pub(super) struct Script(pub(super) Vec<Step>);

impl FromStr for Script {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let words = text.split(|c: char| c.is_whitespace() || c == ',');
        let (mut steps, mut waited) = (Vec::new(), 0_u32);
        for word in words.filter(|word| !word.is_empty()) {
            let step = parse_step(&word.to_ascii_lowercase())?;
            if let Step::Wait(ms) = step {
                waited = waited.saturating_add(ms);
            }
            steps.push(step);
        }
        if waited > MOST_WAITING_MS {
            let reason = "the waits of a script may add up to an hour at most";
            return Err(Error::Invalid(reason.into()));
        }
        Ok(Self(steps))
    }
}

fn parse_step(word: &str) -> Result<Step, Error> {
    match word.split_once(':').unwrap_or((word, "")) {
        ("wait", ms) => (ms.parse().map(Step::Wait))
            .map_err(|_| not_a(word, "a wait in whole milliseconds, such as wait:500")),
        _ => parse_key(word).map(Step::Press),
    }
}

fn parse_key(word: &str) -> Result<Key, Error> {
    match word.split_once(':').unwrap_or((word, "")) {
        ("held", pad) => parse_pad(word, pad).map(Key::Held),
        ("released", pad) => parse_pad(word, pad).map(Key::Released),
        ("digit", digit) => match digit.as_bytes() {
            [digit @ b'0'..=b'9'] => Ok(Key::Digit(digit - b'0')),
            _ => Err(not_a(word, "a digit key, from digit:0 to digit:9")),
        },
        _ if word.contains('+') => parse_chord(word),
        ("soft", index) => (index.parse().map(Key::Soft))
            .map_err(|_| not_a(word, "a soft key, such as soft:0 for the first")),
        _ => match choose("key", word, KEYS, |key| key.0) {
            Ok((_, key)) => Ok(key),
            Err(error) => Err(Error::Invalid(format!(
                "{error}, soft:N, digit:N, held:ok, released:ok, up+down, wait:MS"
            ))),
        },
    }
}

fn parse_chord(word: &str) -> Result<Key, Error> {
    let pads = word.split('+').map(|name| parse_pad(word, name));
    match pads.collect::<Result<Vec<_>, _>>()?[..] {
        [one, other] if one != other => Ok(Key::chord(one, other)),
        _ => Err(not_a(word, "a chord of two buttons, such as up+down")),
    }
}

/// Reads `name`, which is a part of `word`.
fn parse_pad(word: &str, name: &str) -> Result<Pad, Error> {
    let soft = name.strip_prefix("soft:");
    match soft.and_then(|index| index.parse().ok()) {
        Some(index) => Ok(Pad::Soft(index)),
        None => (choose("button", name, PADS, |pad| pad.0).map(|pad| pad.1))
            .map_err(|error| Error::Invalid(format!("in {word:?}: {error}, soft:N"))),
    }
}

fn not_a(word: &str, what: &str) -> Error {
    Error::Invalid(format!("{word:?} is not {what}"))
}
