//! Prints each key that reaches the view, to show what the keyboard gives, and sleeps after ten
//! seconds with none. `.ci/window` uses it.
//!
//!     cargo run -p dianzhen-examples --example keys --features window

use dianzhen_drivers::{Jlx12864Oled, Module};
use dianzhen_simulator::Simulator;
use dianzhen_widgets::{Key, Pad, Ui};

const PADS: [Pad; 8] = [
    Pad::Up,
    Pad::Down,
    Pad::Left,
    Pad::Right,
    Pad::Ok,
    Pad::Back,
    Pad::Soft(0),
    Pad::Soft(1),
];

/// All but the digit 1, so that its key is seen to fall back on the first soft key.
fn keys() -> impl Iterator<Item = Key> {
    use Key::*;
    let plain = [Up, Down, Left, Right, Ok, Back, Next, Previous, Cycle];
    let keypad = [0, 2, 3, 4, 5, 6, 7, 8, 9].map(Digit);
    let chords = PADS.map(|one| PADS.map(|other| Key::chord(one, other)));
    (plain
        .into_iter()
        .chain([Soft(0), Soft(1), Point, Sign, Delete]))
    .chain(keypad)
    .chain(PADS.map(Held))
    .chain(PADS.map(Released))
    .chain(chords.into_iter().flatten())
}

fn view(ui: &mut Ui<'_>, last: &mut String) {
    if let Some(key) = keys().find(|&key| ui.pressed(key)) {
        *last = format!("{key:?}");
        println!("{last}");
    }
    ui.sleep_after(10_000);
    ui.paragraph(last.as_str());
}

fn main() -> std::process::ExitCode {
    Simulator::new(Jlx12864Oled::PANEL, "Press a key".into(), view).run()
}
