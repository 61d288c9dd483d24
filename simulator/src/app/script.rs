//! Key scripts, such as `down down ok wait:500`.

use std::str::FromStr;

use dianzhen_widgets::Key;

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
    let (name, number) = word.split_once(':').unwrap_or((word, ""));
    let not_a = |what| Error::Invalid(format!("{word:?} is not {what}"));
    match name {
        "wait" => (number.parse().map(Step::Wait))
            .map_err(|_| not_a("a wait in whole milliseconds, such as wait:500")),
        "soft" => (number.parse().map(|index| Step::Press(Key::Soft(index))))
            .map_err(|_| not_a("a soft key, such as soft:0 for the first")),
        _ => match choose("key", word, KEYS, |key| key.0) {
            Ok((_, key)) => Ok(Step::Press(key)),
            Err(error) => Err(Error::Invalid(format!("{error}, soft:N, wait:MS"))),
        },
    }
}
