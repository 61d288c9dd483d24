//! Sending a limited number of bytes a call.

use dianzhen_drivers::{
    AnyPanel, Chip, Mirror, Rotation, Scroll, ScrollDirection, Shade,
    bus::{Bus, BusKind, I2c},
    paint,
};
use dianzhen_simulator as sim;
use embedded_graphics::{prelude::*, primitives::Rectangle};
use fastrand::Rng;

use crate::{panels::OTHER_GLASS, reference::Reference, rig::*};

/// One call, checked against its limit. `None` if it failed.
#[track_caller]
fn portion<B: Bus>(rig: &mut Rig<AnyPanel, B>, limit: usize) -> Option<bool> {
    rig.glass.take_traffic();
    let is_more_left = rig.display.flush_at_most(limit).ok();
    let sent = rig.glass.take_traffic().bytes;
    assert!(
        sent <= limit.max(64) as u64,
        "{sent} of {limit}: {}",
        rig.name()
    );
    is_more_left
}

/// Sends all that is left, and returns the number of calls.
#[track_caller]
fn drain<B: Bus>(rig: &mut Rig<AnyPanel, B>, limit: usize) -> usize {
    (1..40_000)
        .find(|_| portion(rig, limit) == Some(false))
        .expect("it never ends")
}

/// Changes the picture or a setting in the same way on both.
fn change<B: Wire>(rng: &mut Rng, rigs: &mut [Rig<AnyPanel, B>; 2]) {
    let seed = rng.u64(..);
    for rig in rigs {
        let rng = &mut Rng::with_seed(seed);
        let (size, chip) = (rig.display.size(), rig.display.panel().chip());
        match rng.u8(..24) {
            0 => rig.orient(ROTATIONS[rng.usize(..4)], MIRRORS[rng.usize(..4)]),
            1 => rig.display.set_contrast(rng.u8(..)),
            2 => rig.display.set_inverse(rng.bool()),
            3 => rig.display.set_sleep(rng.u8(..3) == 0),
            4 => rig.display.set_start_line(rng.u8(..8)),
            5 => _ = rig.display.set_all_on(rng.u8(..4) == 0),
            6 => _ = rig.display.set_command_lock(rng.bool()),
            7 => _ = rig.display.set_partial_display(rng.bool().then_some(2..14)),
            8 | 9 if chip == Chip::Ssd1309 => {
                let scroll = rng
                    .bool()
                    .then(|| Scroll::horizontal(ScrollDirection::Left));
                rig.display.set_scroll(scroll).unwrap();
            }
            10 => rig.display.invalidate(),
            11 => paint(&mut rig.display.deferred(), &mut [0; 256], draw_card).unwrap(),
            _ => {
                let corner = Point::new(
                    rng.i32(-9..size.width as i32),
                    rng.i32(-9..size.height as i32),
                );
                let area = Rectangle::new(corner, Size::new(rng.u32(..90), rng.u32(..40)));
                let Ok(()) = rig
                    .display
                    .fill_solid(&area, Shade::from_level(rng.u8(..4)));
            }
        }
    }
}

/// A twin that flushes in full says what the glass must end as.
fn matches_a_full_flush<B: Wire>((panel, module): Pair, seed: u64, has_faults: bool) {
    let mut rng = Rng::with_seed(seed);
    let mut rigs = [(); 2].map(|()| Rig::<_, B>::wired(AnyPanel::new(panel).unwrap(), module));
    for _ in 0..4 {
        let limit = [0, 30, 64, 65, 200, 1000][rng.usize(..6)];
        for _ in 0..rng.u8(1..40) {
            let rig = &mut rigs[0];
            match rng.u8(..40) {
                0 | 1 if has_faults => rig.glass.fail_transfer(rng.u64(..6), rng.usize(..6)),
                2 => _ = rig.display.flush(),
                3..16 => change(&mut rng, &mut rigs),
                _ => (0..rng.u8(1..12)).for_each(|_| _ = portion(rig, limit)),
            }
        }
        let [rig, twin] = &mut rigs;
        drain(rig, limit);
        rig.glass.cancel_faults();
        twin.flush();
        let name = format!("{}, seed {seed}", rig.name());
        assert_eq!(rig.glass.picture(), twin.glass.picture(), "{name}");
        assert_eq!(rig.glass.settings(), twin.glass.settings(), "{name}");
        assert!(
            has_faults || rig.glass.reports().is_empty(),
            "{name}: {:?}",
            rig.glass.reports()
        );
        assert_eq!(rig.display.flush_at_most(limit).ok(), Some(false));
        assert_eq!(
            rig.glass.take_traffic().bytes + rig.flush().bytes,
            0,
            "{name}"
        );
    }
}

#[test]
fn the_glass_ends_exact_whatever_is_drawn_set_or_fails_in_between() {
    for (index, pair) in MODULES.into_iter().chain(OTHER_GLASS).enumerate() {
        for seed in (0..12).map(|seed| 1000 * index as u64 + seed) {
            match pair.0.has_bus(BusKind::I2c) && seed % 4 < 2 {
                true => matches_a_full_flush::<I2c<_>>(pair, seed, seed % 2 == 0),
                false => matches_a_full_flush::<SimSpi>(pair, seed, seed % 2 == 0),
            }
        }
    }
}

#[test]
fn pixels_keep_to_a_small_limit_and_to_short_i2c_writes() {
    for rotation in [Rotation::Deg0, Rotation::Deg90] {
        let glass = sim::Model::new(SSD1306.1);
        let bus = I2c::new(glass.i2c()).with_max_write::<7>();
        let mut rig = Rig::with_bus(AnyPanel::new(SSD1306.0).unwrap(), glass, bus);
        rig.orient(rotation, Mirror::None);
        rig.display.init().unwrap();
        let Ok(()) = paint(&mut rig.display.deferred(), &mut [0; 256], draw_card);
        for (limit, _) in (17..50).cycle().zip(0..300) {
            rig.glass.take_traffic();
            rig.display.flush_at_most(limit).unwrap();
            assert!(rig.glass.take_traffic().bytes <= limit as u64);
        }
        rig.assert_shows(&rig.card());
    }
}

#[test]
fn a_locked_chip_that_scrolls_gets_to_the_end_at_any_limit() {
    for calls in 0..200 {
        let mut rig = Rig::running(OLED);
        rig.display.set_command_lock(true).unwrap();
        rig.display
            .set_scroll(Some(Scroll::horizontal(ScrollDirection::Left)))
            .unwrap();
        let limit = calls % 30;
        (0..calls).for_each(|_| _ = portion(&mut rig, limit));
        let (dot, mut reference) = (Pixel(Point::zero(), Shade::Paper), rig.card());
        let Ok(()) = dot.draw(&mut rig.display).and(dot.draw(&mut reference));
        drain(&mut rig, limit);
        rig.assert_shows(&reference);
    }
}

#[test]
fn a_portion_is_mostly_pixels() {
    let mut rig = Rig::<_, I2c<_>>::wired(AnyPanel::new(SSD1306.0).unwrap(), SSD1306.1);
    rig.display.init().unwrap();
    rig.glass.take_traffic();
    let Ok(()) = paint(&mut rig.display.deferred(), &mut [0; 256], |canvas| {
        let Ok(()) = canvas.clear(Shade::Ink);
    });
    assert_eq!(rig.glass.take_traffic().bytes, 0);
    assert!(drain(&mut rig, 64) <= 20);
    assert_eq!(rig.glass.picture().inked(), 128 * 64);
}

#[test]
fn a_top_that_changes_all_the_time_holds_back_neither_the_bottom_nor_the_start() {
    for rotation in ROTATIONS {
        let mut rig = Rig::spi(OLED);
        rig.orient(rotation, Mirror::None);
        let Size { width, height } = rig.display.size();
        let mut reference = Reference::new(rig.display.size());
        let dot = Pixel(Point::new(width as i32 - 1, height as i32 - 1), Shade::Ink);
        let Ok(()) = dot.draw(&mut rig.display).and(dot.draw(&mut reference));
        let top = Rectangle::new(Point::zero(), Size::new(width - 8, 24));
        for shade in [Shade::Ink, Shade::Paper].into_iter().cycle().take(80) {
            let Ok(()) = rig.display.fill_solid(&top, shade);
            assert_eq!(portion(&mut rig, 64), Some(true));
        }
        let (expected, shown) = (
            reference.on_glass(rotation, Mirror::None),
            rig.glass.picture(),
        );
        let mut corners = [(0, 0), (127, 0), (0, 63), (127, 63)].into_iter();
        let (x, y) = corners.find(|&(x, y)| expected.level(x, y) == 3).unwrap();
        assert_eq!(shown.level(x, y), 3, "{rotation:?}");
    }
}
