//! Buttons and encoders, on pins that bounce.

use std::cell::Cell;

use dianzhen_widgets::input::{Button, Detent, Encoder, Pair};
use dianzhen_widgets::{Key, Pad};
use embedded_hal::digital::{ErrorKind, ErrorType, InputPin};

/// High, low, or broken.
struct Pin<'a>(&'a Cell<Option<bool>>);

impl ErrorType for Pin<'_> {
    type Error = ErrorKind;
}

impl InputPin for Pin<'_> {
    fn is_high(&mut self) -> Result<bool, ErrorKind> {
        self.0.get().ok_or(ErrorKind::Other)
    }

    fn is_low(&mut self) -> Result<bool, ErrorKind> {
        self.is_high().map(|is_high| !is_high)
    }
}

/// The keys, and when they came, of a press of this length that bounces for 6 ms at each end.
fn press(make: impl Fn(Pin<'_>) -> Button<Pin<'_>>, length: u32) -> Vec<(u32, Key)> {
    let level = Cell::new(Some(true));
    let mut button = make(Pin(&level));
    let mut keys = Vec::new();
    for time in 0..length + 100 {
        let is_bouncing = time < 6 || (length..length + 6).contains(&time);
        level.set(Some(if is_bouncing {
            time % 2 == 1
        } else {
            time >= length
        }));
        // The clock wraps during the press.
        keys.extend(
            button
                .poll(time.wrapping_sub(40))
                .unwrap()
                .map(|key| (time, key)),
        );
    }
    assert!(button.is_idle());
    keys
}

fn keys(presses: Vec<(u32, Key)>) -> Vec<Key> {
    presses.into_iter().map(|(_, key)| key).collect()
}

#[test]
fn a_bouncing_press_is_one_key_and_a_glitch_is_none() {
    assert_eq!(press(|pin| Button::new(pin, Key::Up), 100), [(26, Key::Up)]);
    assert_eq!(press(|pin| Button::new(pin, Key::Up), 16), []);
    assert_eq!(
        press(|pin| Button::new(pin, Key::Up).with_debounce_ms(5), 16),
        [(11, Key::Up)]
    );
}

#[test]
fn a_held_arrow_repeats_faster_and_faster() {
    let presses = press(|pin| Button::new(pin, Key::Down), 3000);
    let gaps: Vec<_> = presses
        .windows(2)
        .map(|pair| pair[1].0 - pair[0].0)
        .collect();
    assert_eq!((&gaps[..3], gaps.last()), (&[500, 160, 140][..], Some(&20)));
    assert!(gaps.is_sorted_by(|before, after| before >= after));
    assert_eq!(
        press(|pin| Button::new(pin, Key::Down).with_repeat(false), 3000).len(),
        1
    );
    assert_eq!(press(|pin| Button::new(pin, Key::Back), 3000).len(), 1);
}

#[test]
fn a_long_press_gives_its_own_key_instead() {
    assert_eq!(keys(press(|pin| Button::new(pin, Key::Ok), 400)), [Key::Ok]);
    assert_eq!(
        press(|pin| Button::new(pin, Key::Ok), 2000),
        [(526, Key::Back)]
    );
    let presses = press(
        |pin| {
            Button::new(pin, Key::Up)
                .with_long_press(Key::Soft(1))
                .with_hold_ms(200)
        },
        400,
    );
    assert_eq!(presses, [(226, Key::Soft(1))]);
}

#[test]
fn one_button_gives_three_keys() {
    for (length, key) in [(100, Key::Cycle), (800, Key::Ok), (4000, Key::Back)] {
        assert_eq!(keys(press(|pin| Button::single(pin), length)), [key]);
    }
}

#[test]
fn a_pin_may_be_active_high_and_its_error_reaches_the_caller() {
    let level = Cell::new(Some(true));
    let mut button = Button::new(Pin(&level), Key::Up).active_high();
    assert_eq!(
        [0, 20].map(|now| button.poll(now)),
        [Ok(None), Ok(Some(Key::Up))]
    );
    assert!(!button.is_idle());
    level.set(None);
    assert_eq!(button.poll(21), Err(ErrorKind::Other));
    assert_eq!(
        Encoder::new(Pin(&level), Pin(&level), Detent::Full).poll(),
        Err(ErrorKind::Other)
    );
}

/// The net clicks, and the number of keys, of an encoder that is seen at these quarter cycles.
fn turn(detent: Detent, positions: impl IntoIterator<Item = i32>) -> (i32, usize) {
    let (a, b) = (Cell::new(None), Cell::new(None));
    let mut encoder = Encoder::new(Pin(&a), Pin(&b), detent);
    let mut keys = Vec::new();
    for position in positions {
        a.set(Some(matches!(position & 3, 0 | 3)));
        b.set(Some(position & 3 < 2));
        keys.extend(encoder.poll().unwrap());
    }
    (
        keys.iter()
            .map(|&key| if key == Key::Next { 1 } else { -1 })
            .sum(),
        keys.len(),
    )
}

#[test]
fn an_encoder_counts_clicks_through_bounce_and_missed_states() {
    for (detent, clicks) in [(Detent::Full, 3), (Detent::Half, 6), (Detent::Quarter, 12)] {
        assert_eq!(turn(detent, 0..=12), (clicks, clicks as usize));
        assert_eq!(turn(detent, (-12..=0).rev()), (-clicks, clicks as usize));
    }
    let bouncing = (0..12).flat_map(|position| [position, position + 1, position, position + 1]);
    assert_eq!(turn(Detent::Full, bouncing), (3, 3));
    assert_eq!(turn(Detent::Full, [0, 1, 2, 3, 2, 1, 0, -1, 0]), (0, 0));
    assert_eq!(turn(Detent::Full, [0, 1, 3, 4, 5, 6, 8]), (2, 2));
    assert_eq!(turn(Detent::Full, [0, -1, -3, -4, -6, -7, -8]), (-2, 2));
}

#[test]
fn a_held_button_says_when_that_starts_and_ends() {
    fn button(pin: Pin<'_>) -> Button<Pin<'_>> {
        Button::new(pin, Key::Up).with_held(Pad::Up)
    }
    assert_eq!(keys(press(button, 100)), [Key::Up]);
    assert_eq!(
        press(button, 2000),
        [(526, Key::Held(Pad::Up)), (2025, Key::Released(Pad::Up))]
    );
}

#[test]
fn two_presses_that_start_together_are_a_chord_and_nothing_else() {
    use Key::*;
    for (up, down, expected) in [
        (0..100, 0..100, &[Ok][..]),
        (0..2000, 50..200, &[Ok]),
        (40..150, 0..2000, &[Ok]),
        (0..40, 0..0, &[Up]),
        (0..300, 150..250, &[Up, Down]),
        (0..40, 45..100, &[Up, Down]),
        (0..0, 0..900, &[Held(Pad::Down), Released(Pad::Down)]),
    ] {
        let levels = [Cell::new(Some(true)), Cell::new(Some(true))];
        let second = Button::new(Pin(&levels[1]), Down).with_held(Pad::Down);
        let mut pair = Pair::new(Button::new(Pin(&levels[0]), Up), second, Ok);
        let poll = |time: u32| {
            levels[0].set(Some(!up.contains(&time)));
            levels[1].set(Some(!down.contains(&time)));
            pair.poll(time.wrapping_sub(30)).unwrap()
        };
        let keys: Vec<_> = (0..2200).filter_map(poll).collect();
        assert_eq!(keys, expected, "{up:?} {down:?}");
        assert!(pair.is_idle());
    }
}
