use std::time::Duration;

use dianzhen_simulator::{
    Bus, Model, Module, ReportKind,
    bus::{BusError, Line},
};
use embedded_hal::{delay::DelayNs, digital::OutputPin, i2c::I2c, spi::SpiDevice};

use crate::wire::{after_start, assert_reported, ink};

fn oled() -> Model {
    let model = after_start(Module::JLX12864OLED, "F");
    model.take_traffic();
    model
}

/// Writes a data byte with a strobe that is active for `nanoseconds`.
fn strobe(model: &Model, line: Line, nanoseconds: u32, byte: u8) {
    let (mut pin, active) = (model.pin(line), line == Line::E);
    model.pin(Line::A0).set_high().unwrap();
    model.delay().delay_ns(300);
    pin.set_state(active.into()).unwrap();
    model.port().set(byte).unwrap();
    model.delay().delay_ns(nanoseconds);
    assert_eq!(ink(model), [], "nothing is latched until the strobe ends");
    pin.set_state((!active).into()).unwrap();
}

#[test]
fn parallel_writes_latch_at_the_end_of_the_strobe() {
    for line in [Line::Wr, Line::E] {
        let model = oled();
        strobe(&model, line, 60, 0x02);
        assert_eq!((ink(&model), model.reports()), (vec![(0, 1, 3)], vec![]));

        let model = oled();
        strobe(&model, line, 59, 0x02);
        assert_reported(&model, ReportKind::Timing, "strobe was 59 ns");
    }
}

#[test]
fn a_byte_is_lost_if_chip_select_rises_before_e_falls() {
    let model = oled();
    let [mut cs, mut e] = [Line::ChipSelect, Line::E].map(|line| model.pin(line));
    model.port().set(0xa7).unwrap();
    cs.set_low().and(e.set_high()).unwrap();
    model.delay().delay_ns(300);
    cs.set_high().and(e.set_low()).unwrap();
    assert!(!model.settings().inverse);
    assert_reported(&model, ReportKind::Timing, "a byte was lost");
}

#[test]
fn ram_reads_lag_by_a_dummy_read() {
    let model = after_start(Module::JLX12848G, "D 12 34; C 10 00");
    let bytes = [(); 3].map(|()| model.port().read_cycle(true));
    assert_eq!(bytes[1..], [0x12, 0x34]);
}

#[test]
fn a_failed_transfer_delivers_its_first_bytes_and_fails_once() {
    let model = oled();
    model.pin(Line::A0).set_high().unwrap();
    model.fail_transfer(1, 1);
    let results = [[1, 0], [2, 4], [8, 0]].map(|bytes| model.spi().write(&bytes));
    assert_eq!(results, [Ok(()), Err(BusError::Injected), Ok(())]);
    assert_eq!(ink(&model), [(0, 0, 3), (2, 1, 3), (3, 3, 3)]);
}

#[test]
fn i2c_refuses_other_addresses_and_long_writes() {
    let mut i2c = oled().i2c().with_max_write(2);
    assert_eq!(i2c.write(0x3d, &[0, 0xa7]), Err(BusError::NoAcknowledge));
    assert_eq!(i2c.write(0x3c, &[0x40, 1, 2]), Err(BusError::TooLong));
}

#[test]
fn traffic_counts_every_byte_and_knows_its_time() {
    let model = oled();
    model.take_written();
    model.i2c().write(0x3c, &[0x40, 0, 0, 0]).unwrap();
    let traffic = model.take_traffic();
    assert_eq!((traffic.bytes, traffic.pixel_bytes), (5, 3));
    assert_eq!(traffic.time(Bus::I2c, 100_000), Duration::from_micros(470));
    assert_eq!(traffic.time(Bus::Spi, 1_000_000), Duration::from_micros(40));
    assert_eq!(model.take_written().inked(), 3 * 8);
    assert_eq!(model.take_written().inked(), 0);
}

#[test]
fn a_recording_holds_what_crossed_the_bus() {
    let model = oled();
    model.start_trace();
    model.reset();
    model.spi().write(&[0xa7, 0xaf]).unwrap();
    model.i2c().write(0x3c, &[0x40, 0xff]).unwrap();
    model.mark_frame();
    let expected = "R 0\nW 3\nR 1\nW 3\nC a7 af\nI 3c 40 ff\nF\n";
    assert_eq!(model.trace().to_string(), expected);
}
