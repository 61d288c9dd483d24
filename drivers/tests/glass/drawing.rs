//! Pictures, in every orientation and on every wiring.

use dianzhen_drivers::{
    AnyPanel, Canvas, Depth, Format, Frameless, Jlx12864Oled, Jlx256128gGray, Mirror, Model,
    Rotation, Shade, Surface, TestCard, paint,
};
use dianzhen_simulator::{self as sim, Picture};
use embedded_graphics::{
    pixelcolor::{BinaryColor, Gray2},
    prelude::*,
    primitives::{Circle, Line, PrimitiveStyle, Rectangle},
};
use fastrand::Rng;

use crate::{panels::OTHER_GLASS, reference::Reference, rig::*};

#[test]
fn the_test_card_is_right_on_every_panel_bus_colour_rotation_and_buffer_mode() {
    struct Card(usize);
    impl Case for Card {
        fn run<M: Model + Copy, B: Wire>(&mut self, model: M, module: sim::Module) {
            for rotation in ROTATIONS {
                let mut rig = Rig::<M, B>::wired(model, module);
                rig.orient(rotation, Mirror::None);
                assert_eq!(rig.with_card().glass.diagnose(), []);
                self.0 += 1;
            }
        }
    }
    let mut card = Card(0);
    MODULES
        .into_iter()
        .for_each(|pair| on_every_wiring(pair, &mut card));
    assert_eq!(card.0, (14 * 4 + 3 * 3 + 1) * 2 * 4);
}

#[test]
fn a_running_display_can_go_from_any_orientation_to_any_other() {
    fn tour<M: Model>(mut rig: Rig<M>) {
        let mut rng = Rng::with_seed(1);
        for _ in 0..40 {
            rig.orient(ROTATIONS[rng.usize(..4)], MIRRORS[rng.usize(..4)]);
            rig.paint(draw_card);
            rig.assert_shows(&rig.card());
        }
    }
    for (panel, module) in MODULES {
        tour(Rig::running((panel, module)));
        tour(Rig::wired(Frameless(AnyPanel::new(panel).unwrap()), module).with_card());
    }
}

#[test]
fn half_a_turn_keeps_the_picture_and_a_quarter_turn_clears_it() {
    let mut rig = Rig::running(LCD48);
    rig.orient(Rotation::Deg180, Mirror::Vertical);
    rig.flush();
    rig.assert_shows(&rig.card());

    rig.display.set_rotation(Rotation::Deg90);
    rig.flush();
    assert_eq!(rig.display.size(), Size::new(48, 128));
    assert_eq!(rig.glass.picture().inked(), 0);
}

#[test]
fn a_quarter_turn_is_clockwise() {
    let mut rig = Rig::spi(OLED);
    rig.display.set_rotation(Rotation::Deg90);
    let Ok(()) = Pixel(Point::new(2, 0), Shade::Ink).draw(&mut rig.display);
    rig.display.init().unwrap();
    rig.assert_glass(&Picture::from_fn(128, 64, |x, y| {
        3 * u8::from((x, y) == (127, 2))
    }));
}

#[test]
fn on_and_black_are_ink() {
    let mut oled = Rig::<_, SimSpi>::wired(Jlx12864Oled, OLED.1);
    let Ok(()) = oled.display.clear(BinaryColor::On);
    oled.display.init().unwrap();
    oled.assert_glass(&Picture::from_fn(128, 64, |_, _| 3));

    let mut gray = Rig::<_, SimSpi>::wired(Jlx256128gGray, GRAY.1);
    let (area, lumas) = (gray.display.bounding_box(), (0..4).map(Gray2::new));
    let Ok(()) = gray.display.fill_contiguous(&area, lumas.cycle());
    gray.display.init().unwrap();
    gray.assert_glass(&Picture::from_fn(256, 128, |x, _| 3 - x as u8 % 4));

    let Ok(()) = TestCard::new(gray.display.format()).draw(&mut gray.display);
    let Ok(()) = TestCard::new(oled.display.format()).draw(&mut oled.display);
    gray.flush();
    oled.flush();
    gray.assert_shows(&gray.card());
    oled.assert_shows(&oled.card());
}

#[test]
fn the_test_card_has_a_border_no_symmetry_and_every_level() {
    for (panel, _) in MODULES {
        let Size { width, height } = panel.size();
        for (width, height) in [(width, height), (height, width)] {
            let card = Reference::test_card(Format::new(Size::new(width, height), panel.depth()));
            assert!((0..width).all(|x| card.level(x, 0) == 3 && card.level(x, height - 1) == 3));
            assert!((0..height).all(|y| card.level(0, y) == 3 && card.level(width - 1, y) == 3));
            assert_eq!(card.level(width - 2, height - 2), 0);
            for mirror in &MIRRORS[1..] {
                assert_ne!(card.on_glass(Rotation::Deg0, *mirror), card.upright());
            }
            let art = card.upright().to_string();
            assert_eq!([art.contains('-'), art.contains('+')], [is_gray(&panel); 2]);
        }
    }
}

/// Mostly near the screen, and now and then as far off as the types go.
fn coordinate(rng: &mut Rng, side: u32) -> i32 {
    match rng.u8(..12) {
        0 => [i32::MIN, i32::MAX, -65_536, 65_536, 256, -256][rng.usize(..6)],
        1 => rng.i32(..),
        _ => rng.i32(-20..side as i32 + 20),
    }
}

fn random_point(rng: &mut Rng, size: Size) -> Point {
    Point::new(coordinate(rng, size.width), coordinate(rng, size.height))
}

fn random_area(rng: &mut Rng, size: Size) -> Rectangle {
    let mut side = || match rng.u8(..8) {
        0 => u32::MAX,
        1 => rng.u32(..),
        2..=4 => rng.u32(..10),
        _ => rng.u32(..300),
    };
    let extent = Size::new(side(), side());
    Rectangle::new(random_point(rng, size), extent)
}

fn random_shade(rng: &mut Rng, depth: Depth) -> Shade {
    Shade::from_level(if depth == Depth::Gray {
        rng.u8(..4)
    } else {
        rng.u8(..2) * 3
    })
}

/// Stripes that can be skipped through at once, as an image's colours can.
struct Stripes {
    shades: [Shade; 3],
    indices: std::ops::Range<u64>,
}

impl Iterator for Stripes {
    type Item = Shade;

    fn next(&mut self) -> Option<Shade> {
        self.nth(0)
    }

    fn nth(&mut self, n: usize) -> Option<Shade> {
        self.indices
            .nth(n)
            .map(|index| self.shades[(index % 3) as usize])
    }
}

fn draw_at_random(rng: &mut Rng, rig: &mut Rig, reference: &mut Reference) {
    let (size, depth) = (rig.display.size(), rig.display.format().depth());
    let (area, shade) = (random_area(rng, size), random_shade(rng, depth));
    let mut near = || Point::new(rng.i32(-300..500), rng.i32(-300..500));
    let (from, to) = (near(), near());
    let display = &mut rig.display;
    let Ok(()) = match rng.u8(..20) {
        0 => display.clear(shade).and(reference.clear(shade)),
        1..=2 => {
            let line = Line::new(from, to).into_styled(PrimitiveStyle::with_stroke(shade, 3));
            line.draw(display).and(line.draw(reference))
        }
        3 => {
            let circle =
                Circle::with_center(from / 4, 50).into_styled(PrimitiveStyle::with_fill(shade));
            circle.draw(display).and(circle.draw(reference))
        }
        4..=8 => {
            let pixels: Vec<_> = (0..8)
                .map(|_| Pixel(random_point(rng, size), shade))
                .collect();
            display
                .draw_iter(pixels.clone())
                .and(reference.draw_iter(pixels))
        }
        9..=13 => {
            let shades = [shade, random_shade(rng, depth), shade.inverted()];
            let len = if rng.bool() {
                u64::MAX
            } else {
                rng.u64(..2000)
            };
            reference.fill_by_index(&area, |i| (i < len).then(|| shades[(i % 3) as usize]));
            display.fill_contiguous(
                &area,
                Stripes {
                    shades,
                    indices: 0..len,
                },
            )
        }
        _ => {
            reference.fill_by_index(&area, |_| Some(shade));
            display.fill_solid(&area, shade)
        }
    };
}

#[test]
fn random_drawing_with_partial_flushes_matches_a_plain_draw_target() {
    for (index, pair) in MODULES.into_iter().chain(OTHER_GLASS).enumerate() {
        for (turn, rotation) in ROTATIONS.into_iter().enumerate() {
            let mut rng = Rng::with_seed((index * 4 + turn) as u64);
            let mut rig = Rig::spi(pair);
            rig.orient(rotation, MIRRORS[rng.usize(..4)]);
            rig.display.init().unwrap();
            let mut reference = Reference::new(rig.display.size());
            for _ in 0..30 {
                for _ in 0..rng.u8(1..5) {
                    draw_at_random(&mut rng, &mut rig, &mut reference);
                }
                rig.flush();
                rig.assert_shows(&reference);
            }
        }
    }
}

#[test]
fn random_painting_in_strips_of_any_size_matches_a_plain_draw_target() {
    struct Scenes(Rng);
    impl Case for Scenes {
        fn run<M: Model + Copy, B: Wire>(&mut self, model: M, module: sim::Module) {
            let (rng, mut rig) = (&mut self.0, Rig::<M, B>::wired(model, module));
            rig.orient(ROTATIONS[rng.usize(..4)], MIRRORS[rng.usize(..4)]);
            let (size, depth) = (rig.display.size(), rig.display.format().depth());
            let (mut reference, mut scene) = (Reference::new(size), Vec::new());
            for _ in 0..12 {
                for _ in 0..3 {
                    let (area, shade) = (random_area(rng, size), random_shade(rng, depth));
                    reference.fill_by_index(&area, |_| Some(shade));
                    scene.push((area, shade));
                }
                let painter = |canvas: &mut Canvas<'_>| {
                    scene
                        .iter()
                        .for_each(|(area, shade)| canvas.fill(area, *shade));
                };
                match rng.u8(..3) {
                    0 => paint(&mut rig.display, &mut [0; 32], painter),
                    1 => paint(&mut rig.display, &mut [0; 300], painter),
                    _ => paint(&mut rig.display, &mut [0; 10240], painter),
                }
                .unwrap();
                rig.assert_shows(&reference);
            }
        }
    }
    let mut scenes = Scenes(Rng::with_seed(2));
    for pair in MODULES.into_iter().chain(OTHER_GLASS) {
        on_every_wiring(pair, &mut scenes);
    }
}
