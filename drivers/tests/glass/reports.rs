//! Faults that users of other drivers have reported, each with the address of its thread.

use dianzhen_drivers::{
    AnyPanel, Jlx12864Oled, Jlx256128gGray, Mirror, Rotation, Shade, Surface,
    bus::{I2c, Spi},
    paint_async,
};
use dianzhen_simulator::{self as sim, Picture, Record, bus::Line};
use embedded_graphics::{prelude::*, primitives::Rectangle};
use embedded_hal::spi::SpiBus;
use embedded_hal_bus::spi::ExclusiveDevice;

use crate::{reference::Reference, rig::*};

fn traced<B: Wire>((panel, module): Pair) -> Vec<Record> {
    let rig = Rig::<_, B>::wired(AnyPanel::new(panel).unwrap(), module);
    rig.glass.start_trace();
    rig.with_card().glass.trace().records().to_vec()
}

fn i2c_writes<const MAX: usize>((panel, module): Pair, limit: usize) -> Vec<Vec<u8>> {
    let glass = sim::Model::new(module);
    let bus = I2c::new(glass.i2c().with_max_write(limit)).with_max_write::<MAX>();
    glass.start_trace();
    let trace = Rig::with_bus(AnyPanel::new(panel).unwrap(), glass, bus)
        .with_card()
        .glass
        .trace();
    let writes = trace.records().iter().filter_map(|record| match record {
        Record::I2c { bytes, .. } => Some(bytes.clone()),
        _ => None,
    });
    writes.collect()
}

/// <https://github.com/olikraus/u8g2/issues/891>
#[test]
fn report_01_every_mirror_of_an_st75256_is_clean_from_random_ram() {
    for pair in [BIG, GRAY] {
        for mirror in MIRRORS {
            let mut rig = Rig::spi(pair);
            rig.orient(Rotation::Deg0, mirror);
            assert_eq!(rig.with_card().glass.diagnose(), []);
        }
    }
}

/// <https://github.com/olikraus/u8g2/pull/716>
#[test]
fn report_02_a_full_flush_writes_every_visible_row() {
    for pair in [BIG, GRAY] {
        for rotation in ROTATIONS {
            let mut rig = Rig::spi(pair);
            rig.display.set_rotation(rotation);
            rig.display.init().unwrap();
            rig.glass.take_written();
            let Ok(()) = rig.display.clear(Shade::Ink);
            assert_eq!(
                rig.flush().pixel_bytes as usize,
                rig.display.format().bytes()
            );
            assert_eq!(rig.glass.take_written().inked(), 256 * 128);
        }
    }
}

/// <https://github.com/olikraus/u8g2/issues/1354>
#[test]
fn report_03_the_first_dot_lands_on_the_first_row() {
    for pair in [BIG, GRAY] {
        let mut rig = Rig::spi(pair);
        let Ok(()) = Pixel(Point::zero(), Shade::Ink).draw(&mut rig.display);
        rig.display.init().unwrap();
        rig.assert_glass(&Picture::from_fn(256, 128, |x, y| 3 * u8::from(x + y == 0)));
    }
}

/// <https://github.com/olikraus/u8g2/issues/163>
#[test]
fn report_04_parameters_go_on_the_level_that_their_chip_wants() {
    use Record::{Command, Data};
    let has = |records: &[Record], part: &[Record]| {
        records.windows(part.len()).any(|window| window == part)
    };
    let i2c = |bytes: &[u8]| Record::I2c {
        address: 0x3c,
        bytes: bytes.to_vec(),
    };
    assert!(has(
        &traced::<SimSpi>(BIG),
        &[Command(vec![0x81]), Data(vec![0x36, 0x04])]
    ));
    assert!(has(
        &traced::<I2c<_>>(BIG),
        &[i2c(&[0x00, 0x81]), i2c(&[0x40, 0x36, 0x04])]
    ));
    assert!(has(&traced::<SimSpi>(OLED), &[Command(vec![0x81, 0xdf])]));
    assert!(has(&traced::<I2c<_>>(OLED), &[i2c(&[0x00, 0x81, 0xdf])]));
    assert!(has(
        &traced::<SimSpi>(ZX),
        &[Command(vec![0x22, 0x81, 0x19])]
    ));
    assert!(has(
        &traced::<SimSpi>(LCD48),
        &[Command(vec![0x24, 0x81, 0x18])]
    ));
}

/// <https://github.com/olikraus/u8g2/issues/2606>
#[test]
fn report_05_any_column_offset_keeps_the_border_both_ways_up() {
    for offset in 0..=4 {
        for rotation in [Rotation::Deg0, Rotation::Deg180] {
            let mut rig = Rig::spi((
                LCD48.0.with_column_offset(offset),
                LCD48.1.with_column_offset(offset.into()),
            ));
            rig.orient(rotation, Mirror::None);
            rig.with_card();
        }
    }
    // With the wrong offset the picture is shifted, but what it uncovers is blank.
    let mut rig = Rig::spi((LCD48.0, LCD48.1.with_column_offset(4)));
    rig.paint(draw_card);
    let card = rig.card();
    rig.assert_glass(&Picture::from_fn(128, 48, |x, y| {
        if x < 124 { card.level(x + 4, y) } else { 0 }
    }));
}

/// <https://github.com/olikraus/u8g2/issues/177>
#[test]
fn report_06_the_panel_sets_the_start_line_whatever_the_registers_held() {
    for (line, seed) in [0, 32].into_iter().zip(1..) {
        let glass = sim::Model::with_seed(MZL05.1, seed);
        glass.reset();
        glass.scramble_registers();
        let model = AnyPanel::new(MZL05.0.with_start_line(line)).unwrap();
        let mut display = dianzhen_drivers::Display::new(
            model,
            SimSpi::to(&glass),
            dianzhen_drivers::NoReset,
            glass.delay(),
        );
        display.init().unwrap();
        assert_eq!(
            (glass.settings().start_line, glass.picture().inked()),
            (line, 0)
        );
    }
}

/// <https://github.com/rust-embedded-community/ssd1306/issues/138>
#[test]
fn report_07_a_partial_flush_equals_a_full_one_in_every_rotation() {
    for pair in MODULES {
        for rotation in ROTATIONS {
            let mut rig = Rig::spi(pair);
            rig.orient(rotation, Mirror::None);
            let mut rig = rig.with_card();
            let before = rig.glass.picture();
            let Ok(()) = rig.display.fill_solid(
                &Rectangle::new(Point::new(3, 5), Size::new(9, 12)),
                Shade::Ink,
            );
            assert!(rig.flush().pixel_bytes <= 48);
            let partial = rig.glass.picture();
            assert_ne!(partial, before);
            rig.glass.scramble_ram();
            rig.display.invalidate();
            rig.flush();
            rig.assert_glass(&partial);
        }
    }
}

/// <https://github.com/rust-embedded-community/ssd1306/issues/196>
#[test]
fn report_08_drawing_goes_to_and_past_every_rotated_edge() {
    for pair in MODULES {
        for rotation in [Rotation::Deg90, Rotation::Deg270] {
            let mut rig = Rig::spi(pair);
            rig.display.set_rotation(rotation);
            let mut reference = Reference::new(rig.display.size());
            let around = rig.display.bounding_box().offset(9);
            let dots = around
                .points()
                .filter(|dot| (dot.x + 2 * dot.y) % 5 == 0)
                .map(|dot| Pixel(dot, Shade::Ink));
            let Ok(()) = rig
                .display
                .draw_iter(dots.clone())
                .and(reference.draw_iter(dots));
            rig.flush();
            rig.assert_shows(&reference);
        }
    }
}

/// <https://github.com/GoergPflug/AttinyStreamGfxApi/issues/7>
#[test]
fn report_09_a_flush_does_not_rely_on_the_pointer_or_the_window() {
    for pair in MODULES {
        let mut rig = Rig::running(pair);
        let mut reference = rig.card();
        for x in 1..30 {
            rig.glass.scramble_address();
            let dot = Pixel(Point::new(x, 5), Shade::Ink);
            let Ok(()) = dot.draw(&mut rig.display).and(dot.draw(&mut reference));
            rig.flush();
        }
        rig.assert_shows(&reference);
    }
}

/// <https://github.com/keirf/flashfloppy/issues/708>
#[test]
fn report_10_a_reset_pulse_and_a_wait_come_before_the_first_byte() {
    use Record::{Reset, Wait};
    for records in MODULES
        .map(traced::<SimSpi>)
        .into_iter()
        .chain([traced::<I2c<_>>(OLED)])
    {
        assert!(matches!(
            records[..4],
            [Reset(false), Wait(1000..), Reset(true), Wait(1000..)]
        ));
    }
}

/// <https://github.com/adafruit/circuitpython/pull/1431>
#[test]
fn report_11_every_i2c_write_starts_with_a_control_byte_at_any_size() {
    for pair in [GRAY, OLED] {
        for writes in [
            i2c_writes::<2>(pair, 2),
            i2c_writes::<3>(pair, 3),
            i2c_writes::<17>(pair, 17),
            i2c_writes::<300>(pair, 300),
        ] {
            assert!(
                writes
                    .iter()
                    .all(|write| matches!(write[..], [0x00 | 0x40, _, ..]))
            );
        }
    }
}

/// <https://github.com/zephyrproject-rtos/zephyr/issues/13550>
#[test]
fn report_12_i2c_keeps_within_a_limit_of_32_or_255_bytes() {
    let longest = |writes: Vec<Vec<u8>>| writes.iter().map(Vec::len).max();
    assert_eq!(longest(i2c_writes::<32>(BIG, 32)), Some(32));
    assert_eq!(longest(i2c_writes::<255>(BIG, 255)), Some(255));

    let glass = sim::Model::new(GRAY.1);
    let default = I2c::new(glass.i2c().with_max_write(255));
    Rig::with_bus(Jlx256128gGray, glass, default).with_card();
}

/// <https://github.com/embassy-rs/embassy/issues/651>
#[test]
fn report_13_control_byte_and_payload_are_one_bounded_buffer() {
    use embedded_hal::i2c::{self, Operation};

    /// Like the nRF's TWIM, it cannot join buffers.
    struct Twim(sim::bus::I2c);
    impl i2c::ErrorType for Twim {
        type Error = sim::bus::BusError;
    }
    impl i2c::I2c for Twim {
        fn transaction(
            &mut self,
            address: u8,
            operations: &mut [Operation<'_>],
        ) -> Result<(), Self::Error> {
            assert!(matches!(operations, [Operation::Write(bytes)] if bytes.len() <= 255));
            self.0.transaction(address, operations)
        }
    }
    let glass = sim::Model::new(GRAY.1);
    Rig::with_bus(Jlx256128gGray, glass.clone(), I2c::new(Twim(glass.i2c()))).with_card();
}

/// <https://github.com/slint-ui/slint/pull/1353>
#[test]
fn report_14_a0_does_not_change_under_bytes_in_a_fifo() {
    for (panel, module) in MODULES {
        let glass = sim::Model::new(module);
        let device =
            ExclusiveDevice::new_no_delay(glass.spi_bus(), glass.pin(Line::ChipSelect)).unwrap();
        let bus = Spi::new(device, glass.pin(Line::A0));
        Rig::with_bus(AnyPanel::new(panel).unwrap(), glass, bus).with_card();
    }
}

/// <https://github.com/almindor/mipidsi/issues/129>
#[test]
fn report_15_stray_bits_under_a_low_chip_select_lose_no_command() {
    for (pair, bits) in MODULES
        .into_iter()
        .flat_map(|pair| (1..8).map(move |bits| (pair, bits)))
    {
        let rig = Rig::spi(pair);
        rig.glass.clock_stray_bits(bits);
        rig.glass.start_trace();
        let trace = rig.with_card().glass.trace();
        assert_eq!(trace.records(), traced::<SimSpi>(pair));
    }
}

/// <https://github.com/embassy-rs/embassy/pull/3844>
#[test]
fn report_16_a_dropped_future_that_leaves_chip_select_low_is_repaired() {
    for polls in 1.. {
        let glass = sim::Model::new(OLED.1);
        let device =
            ExclusiveDevice::new_no_delay(glass.spi_bus(), glass.pin(Line::ChipSelect)).unwrap();
        let mut rig = Rig::with_bus(
            Jlx12864Oled,
            glass.clone(),
            Spi::new(device, glass.pin(Line::A0)),
        );
        block_on(rig.display.init_async()).unwrap();
        if poll_up_to(
            polls,
            paint_async(&mut rig.display, &mut [0; 256], draw_card),
        )
        .is_some()
        {
            return assert!(polls > 16);
        }
        // With chip select still low, the display also hears what is meant for another device.
        glass
            .spi_bus()
            .write(&[0xa7, 0x55, 0xb3, 0x26, 0x81])
            .unwrap();
        glass.clock_stray_bits(3);
        block_on(rig.display.flush_async()).unwrap();
        assert_eq!(
            glass.picture(),
            rig.card().upright(),
            "dropped after {polls} polls"
        );
    }
}

/// <https://github.com/olikraus/u8g2/issues/1065>
#[test]
fn report_17_column_255_and_a_span_of_256_arrive() {
    for pair in [BIG, GRAY] {
        let mut rig = Rig::spi(pair);
        rig.display.init().unwrap();
        for (x, y, width) in [(255, 0, 1), (0, 9, 256)] {
            let Ok(()) = rig.display.fill_solid(
                &Rectangle::new(Point::new(x, y), Size::new(width, 1)),
                Shade::Ink,
            );
            assert_eq!(rig.flush().pixel_bytes, width.into());
        }
        rig.assert_glass(&Picture::from_fn(256, 128, |x, y| {
            3 * u8::from((x, y) == (255, 0) || y == 9)
        }));
    }
}
