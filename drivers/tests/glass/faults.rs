//! Errors, dropped futures and resets never leave the glass wrong.

use dianzhen_drivers::{
    AnyPanel, Canvas, Chip, Depth, Frameless, Indicator, Mirror, Model, Panel, Rotation, Scroll,
    ScrollDirection, Shade,
    bus::{BusAsync, I2c, Interface, Parallel6800, Parallel8080, Spi},
    paint, paint_async,
};
use dianzhen_simulator::{
    self as sim, Controller, Picture, ReportKind,
    bus::{BusError, Line},
};
use embedded_graphics::{prelude::*, primitives::Rectangle};
use embedded_hal_bus::spi::ExclusiveDevice;

use crate::rig::*;

/// Each chip, on small glass where that keeps thousands of runs quick.
const CHIPS: [Pair; 10] = [
    (
        Panel::new(Chip::St75256, 40, 16),
        sim::Module::new("mono", Controller::St75256, 40, 16),
    ),
    (
        Panel::new(Chip::St75256, 40, 16).with_depth(Depth::Gray),
        sim::Module::new("gray", Controller::St75256, 40, 16),
    ),
    ZX,
    LCD48,
    OLED,
    SSD1306B,
    (
        Panel::new(Chip::Ssd1315, 40, 16).with_current_reference(0x10),
        sim::Module::new("ssd1315", Controller::Ssd1315, 40, 16)
            .with_mirror_x(true)
            .with_mirror_y(true),
    ),
    (
        Panel::new(Chip::Sh1106, 40, 16),
        sim::Module::new("sh1106", Controller::Sh1106, 40, 16)
            .with_mirror_x(true)
            .with_mirror_y(true),
    ),
    (
        Panel::new(Chip::Sh1107, 40, 16),
        sim::Module::new("sh1107", Controller::Sh1107, 40, 16),
    ),
    (
        Panel::new(Chip::Uc1701, 40, 16),
        sim::Module::new("uc1701", Controller::Uc1701, 40, 16).with_mirror_y(true),
    ),
];

/// Moves every setting that the chip has away from its default.
fn customise<M: Model, B: Interface>(rig: &mut Rig<M, B>) {
    rig.display.set_contrast(77);
    rig.display.set_inverse(true);
    rig.display.set_start_line(3);
    let display = &mut rig.display;
    match display.panel().chip() {
        Chip::St75256 if is_gray(display.panel()) => display.set_gray_levels(5, 25),
        Chip::St75256 => display
            .set_scroll_area(Some(2..12))
            .and(display.set_partial_display(Some(1..15))),
        Chip::St7565 => display.set_indicator(Indicator::BlinkSlow),
        Chip::Ssd1309 => display.set_command_lock(true),
        _ => Ok(()),
    }
    .unwrap();
}

/// The test card with a few scattered changes.
fn draw_update(canvas: &mut Canvas<'_>) {
    draw_card(canvas);
    for (x, y) in [(1, 1), (30, 3), (14, 9), (100, 28)] {
        canvas.invert(&Rectangle::new(Point::new(x, y), Size::new(5, 3)));
    }
}

/// What goes wrong: the first init, or a flush of new settings and pixels on a running panel.
#[derive(Clone, Copy, PartialEq)]
enum During {
    Init,
    Flush,
}

fn prepare<M: Model, B: Wire>(model: M, module: sim::Module, during: During) -> Rig<M, B> {
    let mut rig = Rig::wired(model, module);
    if during == During::Flush {
        rig.display.set_sleep(true);
        rig.paint(draw_card);
        rig.display.set_sleep(false);
    }
    customise(&mut rig);
    rig
}

fn attempt<M: Model, B: Wire>(rig: &mut Rig<M, B>, during: During) -> Result<(), Option<BusError>> {
    if during == During::Init {
        rig.display.init().map_err(Cause::cause)?;
    }
    paint(&mut rig.display, &mut [0; 256], draw_update).map_err(Cause::cause)
}

/// The glass and the chip's settings after a run with no fault.
struct Outcome(Picture, sim::Settings);

impl Outcome {
    fn of<M: Model, B: Interface>(rig: &Rig<M, B>) -> Self {
        assert_eq!(rig.glass.reports(), []);
        assert_ne!(rig.glass.picture().inked(), 0);
        Self(rig.glass.picture(), rig.glass.settings())
    }

    /// A chip may well complain of half a command, but nothing harmful may have reached it.
    #[track_caller]
    fn assert_reached<M: Model, B: Interface>(&self, rig: &Rig<M, B>, fault: usize) {
        assert_eq!(rig.glass.picture(), self.0, "{}, fault {fault}", rig.name());
        assert_eq!(
            rig.glass.settings(),
            self.1,
            "{}, fault {fault}",
            rig.name()
        );
        for report in rig.glass.reports() {
            let harmful = [
                ReportKind::OtpWrite,
                ReportKind::Overvoltage,
                ReportKind::AccessWhileScrolling,
            ];
            assert!(
                !harmful.contains(&report.kind),
                "{}, fault {fault}: {report}",
                rig.name()
            );
        }
    }
}

/// Sets fault 0, `stride`, 2 × `stride` and so on, until one is too late to happen.
fn sweep<M: Model + Copy, B: Wire>(
    model: M,
    module: sim::Module,
    during: During,
    stride: usize,
    set_fault: impl Fn(&sim::Model, u64),
) {
    let mut healthy = prepare::<M, B>(model, module, during);
    attempt(&mut healthy, during).unwrap();
    let outcome = Outcome::of(&healthy);
    for fault in (0..).step_by(stride) {
        let mut rig = prepare::<M, B>(model, module, during);
        set_fault(&rig.glass, fault as u64);
        let result = attempt(&mut rig, during);
        if rig.glass.cancel_faults() {
            assert!(result.is_ok() && fault > 0);
            return;
        }
        assert_eq!(
            result,
            Err(Some(BusError::Injected)),
            "{}, fault {fault}",
            rig.name()
        );
        attempt(&mut rig, during).unwrap();
        outcome.assert_reached(&rig, fault);
        assert_eq!(rig.flush().bytes, 0);
    }
}

fn fail_every_transfer<B: Wire>(during: During) {
    for (panel, module) in CHIPS
        .into_iter()
        .filter(|(panel, _)| panel.has_bus(B::KIND.unwrap()))
    {
        let model = AnyPanel::new(panel).unwrap();
        // After an init the reset pin wipes out whatever arrived, so one case is enough.
        let cuts: &[usize] = if during == During::Init {
            &[2]
        } else {
            &[0, 1, 2, 3, usize::MAX]
        };
        for &delivered in cuts {
            let fail = |glass: &sim::Model, index| glass.fail_transfer(index, delivered);
            sweep::<_, B>(model, module, during, 1, fail);
            sweep::<_, B>(Frameless(model), module, during, 1, fail);
        }
    }
}

#[test]
fn spi_fails_at_every_transfer_of_init() {
    fail_every_transfer::<SimSpi>(During::Init);
}

#[test]
fn spi_fails_at_every_transfer_of_a_flush() {
    fail_every_transfer::<SimSpi>(During::Flush);
}

#[test]
fn i2c_fails_at_every_transfer_of_init() {
    fail_every_transfer::<I2c<_>>(During::Init);
}

#[test]
fn i2c_fails_at_every_transfer_of_a_flush() {
    fail_every_transfer::<I2c<_>>(During::Flush);
}

#[test]
fn the_a0_and_reset_pins_fail_at_every_write() {
    for (panel, module) in CHIPS {
        for during in [During::Init, During::Flush] {
            sweep::<_, SimSpi>(
                AnyPanel::new(panel).unwrap(),
                module,
                during,
                1,
                sim::Model::fail_pin,
            );
        }
    }
}

#[test]
fn parallel_pins_fail_at_every_point_of_a_strobe() {
    // A byte is ten pin writes, so these strides reach every one of them many times.
    for (panel, module) in CHIPS {
        let model = AnyPanel::new(panel).unwrap();
        for (during, stride) in [(During::Flush, 13), (During::Init, 1999)] {
            sweep::<_, Parallel8080<_, _>>(model, module, during, stride, sim::Model::fail_pin);
            sweep::<_, Parallel6800<_, _>>(model, module, during, stride, sim::Model::fail_pin);
        }
    }
}

async fn attempt_async<M: Model, B: Wire + BusAsync>(
    rig: &mut Rig<M, B>,
    during: During,
) -> Result<(), Option<BusError>> {
    if during == During::Init {
        rig.display.init_async().await.map_err(Cause::cause)?;
    }
    paint_async(&mut rig.display, &mut [0; 256], draw_update)
        .await
        .map_err(Cause::cause)
}

fn drop_at_every_await<M: Model + Copy, B: Wire + BusAsync>(
    model: M,
    module: sim::Module,
    of_init: bool,
) {
    let during = if of_init { During::Init } else { During::Flush };
    let mut healthy = prepare::<M, B>(model, module, during);
    attempt(&mut healthy, during).unwrap();
    let outcome = Outcome::of(&healthy);
    for polls in 0.. {
        let mut rig = prepare::<M, B>(model, module, during);
        if let Some(result) = poll_up_to(polls, attempt_async(&mut rig, during)) {
            assert!(result.is_ok() && polls > 10);
            assert_eq!(rig.glass.reports(), []);
            return outcome.assert_reached(&rig, polls);
        }
        block_on(attempt_async(&mut rig, during)).unwrap();
        outcome.assert_reached(&rig, polls);
    }
}

fn drop_on_every_chip<B: Wire + BusAsync>(of_init: bool) {
    for (panel, module) in CHIPS
        .into_iter()
        .filter(|(panel, _)| panel.has_bus(B::KIND.unwrap()))
    {
        let model = AnyPanel::new(panel).unwrap();
        drop_at_every_await::<_, B>(model, module, of_init);
        drop_at_every_await::<_, B>(Frameless(model), module, of_init);
    }
}

#[test]
fn spi_futures_are_dropped_at_every_await() {
    drop_on_every_chip::<SimSpi>(true);
    drop_on_every_chip::<SimSpi>(false);
}

#[test]
fn i2c_futures_are_dropped_at_every_await() {
    drop_on_every_chip::<I2c<_>>(true);
    drop_on_every_chip::<I2c<_>>(false);
}

#[test]
fn async_errors_are_the_buses_own_and_a_bare_flush_repairs_them() {
    for pair in CHIPS {
        for index in 0.. {
            let mut rig = Rig::running(pair);
            rig.orient(Rotation::Deg180, Mirror::None);
            rig.glass.fail_transfer(index, 1);
            let Err(error) = block_on(rig.display.flush_async()) else {
                break;
            };
            assert_eq!(error.cause(), Some(BusError::Injected));
            block_on(rig.display.flush_async()).unwrap();
            rig.assert_shows(&rig.card());
        }
    }
}

#[test]
fn a_scroll_setup_cut_short_at_any_byte_is_repaired() {
    for (index, delivered) in (0..24).flat_map(|index| (0..13).map(move |bytes| (index, bytes))) {
        let mut rig = Rig::running(OLED);
        rig.display
            .set_scroll(Some(Scroll::diagonal(ScrollDirection::Left, 2)))
            .unwrap();
        rig.glass.fail_transfer(index, delivered);
        let failed = rig.display.flush().is_err();
        assert_ne!(failed, rig.glass.cancel_faults());
        rig.flush();
        rig.assert_shows(&rig.card());
        let scroll = rig.glass.settings().scroll.unwrap();
        assert_eq!(
            (scroll.horizontal, scroll.vertical, scroll.columns),
            // The columns are reversed on this glass.
            (1, 2, 0..=127)
        );
    }
}

#[test]
fn a_fault_during_recovery_is_repaired_too() {
    for pair in CHIPS {
        for index in 0.. {
            let mut rig = Rig::running(pair);
            rig.glass.scramble_ram();
            rig.display.invalidate();
            rig.glass.fail_transfer(index, 1);
            if rig.display.flush().is_ok() {
                break;
            }
            rig.flush();
            rig.assert_shows(&rig.card());
        }
    }
}

#[test]
fn a_picture_drawn_back_after_a_failure_is_still_repaired() {
    let mut rig = Rig::running(OLED);
    rig.glass.fail_transfer(1, 50);
    let Ok(()) = rig.display.clear(Shade::Ink);
    assert!(rig.display.flush().is_err());
    rig.paint(draw_card);
    rig.assert_shows(&rig.card());
}

#[test]
fn one_call_restores_settings_and_picture_after_a_brown_out() {
    for pair in MODULES {
        for rotation in ROTATIONS {
            let mut rig = Rig::spi(pair);
            rig.orient(rotation, Mirror::Horizontal);
            customise(&mut rig);
            rig.paint(draw_card);
            let outcome = Outcome::of(&rig);

            rig.glass.reset();
            rig.glass.scramble_ram();
            assert_eq!(rig.glass.picture().inked(), 0);
            rig.display.init().unwrap();
            outcome.assert_reached(&rig, 0);
            assert_eq!(rig.glass.reports(), []);
        }
    }
}

#[test]
fn invalidating_restores_a_chip_that_was_upset_without_resetting_it() {
    for (pair, seed) in MODULES
        .into_iter()
        .flat_map(|pair| (0..8).map(move |seed| (pair, seed)))
    {
        let glass = sim::Model::with_seed(pair.1, seed);
        let mut rig = Rig::with_bus(
            AnyPanel::new(pair.0).unwrap(),
            glass.clone(),
            SimSpi::to(&glass),
        )
        .with_card();
        glass.scramble_registers();
        glass.start_trace();
        rig.display.invalidate();
        rig.flush();
        rig.assert_shows(&rig.card());
        assert!(!glass.trace().records().contains(&sim::Record::Reset(false)));
    }
}

#[test]
fn pixels_that_a_dropped_write_left_in_the_fifo_are_not_taken_for_commands() {
    // As commands, these pixels would make an ST75256 a slave and write its OTP memory.
    let stripes = |canvas: &mut Canvas<'_>| {
        for (x, byte) in (0..40).zip([0x6f, 0x31, 0xe2].into_iter().cycle()) {
            for y in (0..8).filter(|y| byte >> y & 1 != 0) {
                let Ok(()) = Pixel(Point::new(x, y), Shade::Ink).draw(canvas);
            }
        }
    };
    let (panel, module) = CHIPS[0];
    let mut healthy = Rig::spi(CHIPS[0]);
    healthy.paint(stripes);
    let outcome = Outcome::of(&healthy);
    for polls in 1.. {
        let glass = sim::Model::new(module);
        let (spi, cs) = (
            glass.spi_bus().with_empty_flush(),
            glass.pin(Line::ChipSelect),
        );
        let bus = Spi::new(
            ExclusiveDevice::new_no_delay(spi, cs).unwrap(),
            glass.pin(Line::A0),
        );
        let mut rig = Rig::with_bus(AnyPanel::new(panel).unwrap(), glass, bus);
        block_on(rig.display.init_async()).unwrap();
        if poll_up_to(polls, paint_async(&mut rig.display, &mut [0; 256], stripes)).is_some() {
            return assert!(polls > 8);
        }
        block_on(rig.display.flush_async()).unwrap();
        outcome.assert_reached(&rig, polls);
    }
}
