//! Screens, fonts and coordinates that nobody should use, and that must do no harm.

use std::convert::Infallible;

use dianzhen_core::Strip;
use dianzhen_widgets::{fonts::Face, *};
use embedded_graphics::{prelude::*, primitives::Rectangle};
use fastrand::Rng;

use crate::THEME;
use crate::random::{App, KEYS, view};

/// Keeps the bytes of a screen of any size.
#[derive(Debug, PartialEq)]
struct Sheet(Format, Vec<u8>);

impl Surface for Sheet {
    type Error = Infallible;

    fn format(&self) -> Format {
        self.0
    }
}

impl Present for Sheet {
    fn present(&mut self, strip: &Strip<'_>) -> Result<(), Infallible> {
        self.1.extend(strip.bytes());
        Ok(())
    }

    fn finish(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

/// Blocks of any size.
struct Blocks(Size);

impl Face for Blocks {
    fn height(&self) -> u32 {
        self.0.height
    }

    fn baseline(&self) -> u32 {
        0
    }

    fn contains(&self, _: char) -> bool {
        true
    }

    fn width(&self, text: &str) -> u32 {
        self.0.width.saturating_mul(text.chars().count() as u32)
    }

    fn draw(&self, text: &str, canvas: &mut Canvas<'_>, top_left: Point, shade: Shade) -> u32 {
        canvas.fill(
            &Rectangle::new(top_left, Size::new(self.width(text), self.height())),
            shade,
        );
        self.width(text)
    }
}

fn length(random: &mut Rng, usual: u32) -> u32 {
    match random.u8(0..8) {
        0 => random.choice([0, 1, 2, 16_383, 70_000, u32::MAX]).unwrap(),
        _ => random.u32(..usual),
    }
}

#[test]
fn any_screen_font_and_place_paints_the_same_in_small_and_large_strips() {
    for seed in 0..300 {
        let random = &mut Rng::with_seed(seed);
        let depth = if random.bool() {
            Depth::Mono
        } else {
            Depth::Gray
        };
        let format = Format::new(Size::new(random.u32(..90), random.u32(..70)), depth);
        let font = Blocks(Size::new(length(random, 9), length(random, 14)));
        let mut coordinate = || {
            (length(random, 9) as i32 ^ (i32::MAX * i32::from(random.u8(..12) == 0)))
                .wrapping_sub(4)
        };
        let corner = Point::new(coordinate(), coordinate());
        let place = Rectangle::new(corner, Size::new(length(random, 120), length(random, 90)));
        let padding = length(random, 2);
        let view = |ui: &mut Ui<'_>, app: &mut App| {
            ui.place(place, |ui| {
                ui.padded(padding, |ui| ui.with_font(&font, |ui| view(ui, app)))
            });
        };

        let (mut small, mut large) = (
            Screen::<64>::with_strip(THEME),
            Screen::<2048>::with_strip(THEME),
        );
        let (mut apps, mut now) = ([App::new(), App::new()], random.u32(..));
        for step in 0..60 {
            let (key, change) = (random.choice(KEYS).unwrap(), random.u64(..));
            if step % 8 == 0 {
                apps.iter_mut()
                    .for_each(|app| app.change(&mut Rng::with_seed(change)));
            }
            now = now.wrapping_add(length(random, 300));
            let mut sheets = [(); 2].map(|()| Sheet(format, Vec::new()));
            small.input(key, |ui| view(ui, &mut apps[0]));
            large.input(key, |ui| view(ui, &mut apps[1]));
            let wakes = [
                small.render(now, &mut sheets[0], |ui| view(ui, &mut apps[0])),
                large.render(now, &mut sheets[1], |ui| view(ui, &mut apps[1])),
            ];
            assert!(
                sheets[0] == sheets[1] && wakes[0] == wakes[1],
                "seed {seed} step {step}"
            );
        }
    }
}
