//! Only what changed goes on the bus.

use dianzhen_drivers::{AnyPanel, Canvas, Frameless, Mirror, Model, Rotation, Shade, bus::I2c};
use dianzhen_simulator as sim;
use embedded_graphics::{prelude::*, primitives::Rectangle};

use crate::{reference::Reference, rig::*};

fn area(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

#[test]
fn an_unchanged_screen_sends_nothing_on_any_wiring() {
    struct Idle;
    impl Case for Idle {
        fn run<M: Model + Copy, B: Wire>(&mut self, model: M, module: sim::Module) {
            let mut rig = Rig::<M, B>::wired(model, module).with_card();
            rig.paint(draw_card);
            rig.display.set_inverse(false);
            rig.display.set_rotation(Rotation::Deg0);
            rig.display
                .set_raw_contrast(rig.display.raw_contrast())
                .unwrap();
            rig.display.flush().unwrap();
            assert_eq!(
                rig.glass.take_traffic(),
                Default::default(),
                "{}",
                rig.name()
            );
        }
    }
    MODULES
        .into_iter()
        .for_each(|pair| on_every_wiring(pair, &mut Idle));
}

#[test]
fn drawing_what_is_there_already_sends_nothing() {
    let mut rig = Rig::running(OLED);
    let Ok(()) = rig.display.fill_solid(&area(0, 0, 128, 1), Shade::Ink);
    let Ok(()) = Pixel(Point::new(126, 62), Shade::Paper).draw(&mut rig.display);
    assert_eq!(rig.flush().bytes, 0);
}

#[test]
fn typical_updates_cost_their_pixels_and_three_bytes_a_page() {
    let mut rig = Rig::spi(OLED);
    rig.display.init().unwrap();
    let mut bytes_for = |bar: Rectangle| {
        rig.glass.take_traffic();
        rig.paint(|canvas| canvas.fill(&bar, Shade::Ink));
        rig.glass.take_traffic().bytes
    };
    assert_eq!(bytes_for(area(0, 0, 128, 16)), 2 * 131);
    assert_eq!(bytes_for(area(0, 16, 128, 16)), 4 * 131);
    assert_eq!(bytes_for(area(2, 54, 40, 6)), 2 * 131 + 2 * 43);
    assert_eq!(bytes_for(area(2, 54, 41, 6)), 8);
}

/// The widest gap between two dots of a page that is sent along.
fn widest_merged_gap<B: Wire>((panel, module): Pair) -> u64 {
    let mut rig = Rig::<_, B>::wired(AnyPanel::new(panel).unwrap(), module);
    let merged = |gap: &u64| {
        rig.paint(|_| {});
        let dots = [30, 31 + *gap as i32].map(|x| Pixel(Point::new(x, 0), Shade::Ink));
        let Ok(()) = rig.display.draw_iter(dots);
        let sent = rig.flush().pixel_bytes;
        assert!(sent == 2 || sent == gap + 2);
        sent > 2
    };
    (1..30).filter(merged).max().unwrap()
}

#[test]
fn gaps_are_sent_along_where_that_bus_and_chip_make_addressing_dearer() {
    use dianzhen_drivers::bus::Parallel8080;
    // Two more transfers of two bytes in all on the SSD1309; four and four on the ST75256.
    assert_eq!(widest_merged_gap::<Parallel8080<_, _>>(OLED), 2);
    assert_eq!(widest_merged_gap::<SimSpi>(OLED), 4);
    assert_eq!(widest_merged_gap::<I2c<_>>(OLED), 6);
    assert_eq!(widest_merged_gap::<Parallel8080<_, _>>(BIG), 4);
    assert_eq!(widest_merged_gap::<I2c<_>>(BIG), 12);
}

#[test]
fn one_dot_in_each_corner_sends_a_byte_a_tile_or_a_segment() {
    fn corners<M: Model>(model: M, module: sim::Module, rotation: Rotation, most: u64) {
        let mut rig = Rig::<M>::wired(model, module);
        rig.orient(rotation, Mirror::None);
        rig.display.init().unwrap();
        let size = rig.display.size();
        let (right, bottom) = (size.width as i32 - 1, size.height as i32 - 1);
        let (mut dots, mut reference) = (Vec::new(), Reference::new(size));
        rig.paint(|_| {});
        for (x, y) in [(0, 0), (right, 0), (0, bottom), (right, bottom)] {
            dots.push(Pixel(Point::new(x, y), Shade::Ink));
            let Ok(()) = reference.draw_iter(dots.clone());
            rig.glass.take_traffic();
            rig.paint(|canvas: &mut Canvas<'_>| canvas.draw_iter(dots.clone()).unwrap());
            rig.assert_shows(&reference);
            assert!(
                rig.glass.take_traffic().pixel_bytes <= most,
                "{}",
                rig.name()
            );
        }
    }
    for (panel, module) in MODULES {
        let (model, tile) = (
            AnyPanel::new(panel).unwrap(),
            panel.depth().rows_per_page().into(),
        );
        for (rotation, most) in ROTATIONS.into_iter().zip([1, tile, 1, tile]) {
            corners(model, module, rotation, most);
            corners(Frameless(model), module, rotation, 32);
        }
    }
}

#[test]
fn invalidating_redraws_a_frameless_display_in_full() {
    let mut rig =
        Rig::<_, SimSpi>::wired(Frameless(AnyPanel::new(OLED.0).unwrap()), OLED.1).with_card();
    rig.glass.scramble_ram();
    rig.display.invalidate();
    rig.paint(draw_card);
    rig.assert_shows(&rig.card());
    assert_eq!(rig.glass.take_traffic().pixel_bytes, 1024);
}
