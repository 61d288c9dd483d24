//! Faults that users of other SSD1306 and SH110x drivers have reported, each with the address of
//! its thread. Each test shows that the model has the fault to offer, and that the driver avoids it.

use dianzhen_drivers::{
    AnyPanel, Display, Error, NoReset, Rotation,
    bus::{Bus, Channel, I2c},
};
use dianzhen_simulator::{self as sim, Diagnosis, Picture, Record, ReportKind};

use crate::rig::*;

/// The test card from a driver that may be the wrong one.
fn card_on(pair: Pair) -> Rig {
    let mut rig = Rig::spi(pair);
    rig.paint(draw_card);
    rig
}

fn send(rig: &Rig, channel: Channel, bytes: &[u8]) {
    (SimSpi::to(&rig.glass).write(channel, bytes, &mut rig.glass.delay())).unwrap();
}

/// Checks that the glass shows the card moved right by `by`, and returns the columns left over.
#[track_caller]
fn assert_moved(rig: &Rig, by: i32) -> Vec<u8> {
    let (picture, card) = (rig.glass.picture(), rig.card());
    let mut left_over = Vec::new();
    for (x, y) in (0..128).flat_map(|x| (0..64).map(move |y| (x, y))) {
        match u32::try_from(x as i32 - by) {
            Ok(from @ ..128) => assert_eq!(picture.level(x, y), card.level(from, y), "{x} {y}"),
            _ => left_over.push(picture.level(x, y)),
        }
    }
    left_over
}

/// <https://github.com/olikraus/u8g2/issues/149>
#[test]
fn report_1_an_sh1106_sold_as_an_ssd1306_is_two_columns_off() {
    let mistaken = card_on((SSD1306.0, SH1106.1));
    assert_moved(&mistaken, -2);
    assert_eq!(
        mistaken.glass.diagnose(),
        [Diagnosis::Noise { dots: 2 * 64 }]
    );
    assert_eq!(Rig::running(SH1106).glass.diagnose(), []);
}

/// <https://github.com/ThingPulse/esp8266-oled-ssd1306/issues/119>
#[test]
fn report_2_the_offset_of_an_sh1106_is_not_fixed() {
    let unshifted = SH1106.1.with_column_offset(0);
    let mistaken = card_on((SH1106.0, unshifted));
    assert_eq!(assert_moved(&mistaken, 2), [0; 128]);
    Rig::running((SH1106.0.with_column_offset(0), unshifted));
}

/// <https://github.com/rust-embedded-community/sh1106/pull/6>
#[test]
fn report_3_every_page_of_an_sh1106_is_addressed() {
    let mut rig = Rig::running(SH1106);
    rig.paint(|_| {});
    send(&rig, Channel::Command, &[0xb0, 0x10, 0x02]);
    send(&rig, Channel::Data, &[0xff; 256]);
    let first_page = Picture::from_fn(128, 64, |_, y| if y < 8 { 3 } else { 0 });
    assert_eq!(rig.glass.picture(), first_page);
    assert_eq!(rig.glass.take_reports()[0].kind, ReportKind::OffGlass);
    rig.display.invalidate();
    rig.paint(draw_card);
    rig.assert_shows(&rig.card());
}

/// <https://github.com/olikraus/u8g2/issues/1047>
#[test]
fn report_4_the_72x40_gets_its_reference_current() {
    let dim = card_on((SSD1306B.0.with_current_reference(0), SSD1306B.1));
    assert_eq!(dim.glass.diagnose(), [Diagnosis::NoReferenceCurrent]);
    let bright = Rig::running(SSD1306B);
    assert_eq!(bright.glass.diagnose(), []);
    let [dim, bright] = [dim, bright].map(|rig| rig.glass.photo(1).pixel(5, 5)[1]);
    assert!(dim < bright / 2, "{dim} {bright}");
}

/// <https://github.com/cnlohr/ch32fun/pull/696>
#[test]
fn report_5_the_128x32_has_its_rows_in_sequence() {
    let mistaken = card_on((SSD1306_LOW.0.with_com_pins(true, false), SSD1306_LOW.1));
    let card = mistaken.card();
    let every_other_row = |x, y: u32| (2 * y).checked_sub(31).map_or(0, |row| card.level(x, row));
    assert_eq!(
        mistaken.glass.picture(),
        Picture::from_fn(128, 32, every_other_row)
    );
    Rig::running(SSD1306_LOW);
}

/// <https://github.com/micropython/micropython/issues/9001>
#[test]
fn report_6_a_module_with_a_reset_pin_answers_after_the_pulse() {
    let (model, module) = (
        AnyPanel::new(SSD1306.0).unwrap(),
        SSD1306.1.with_power_on_reset(false),
    );
    let glass = sim::Model::new(module);
    let mut unpulsed = Display::new(model, I2c::new(glass.i2c()), NoReset, glass.delay());
    assert_eq!(
        unpulsed.init(),
        Err(Error::Bus(sim::bus::BusError::NoAcknowledge))
    );
    assert_eq!(glass.reports()[0].kind, ReportKind::MissingReset);
    Rig::<_, I2c<_>>::wired(model, module).with_card();
}

/// <https://github.com/espressif/esp-bsp/issues/583>
#[test]
fn report_7_only_the_narrow_sh1107_has_a_display_offset() {
    let rig = Rig::running(SH1107);
    send(&rig, Channel::Command, &[0xd3, 0x60]);
    let card = rig.card();
    rig.assert_glass(&Picture::from_fn(128, 128, |x, y| {
        card.level((x + 96) % 128, y)
    }));

    let narrow = Rig::running(SH1107_NARROW);
    send(&narrow, Channel::Command, &[0xd3, 0x60]);
    narrow.assert_shows(&narrow.card());
}

/// <https://github.com/adafruit/Adafruit_CircuitPython_DisplayIO_SH1107/issues/15>
#[test]
fn report_8_a_wait_follows_display_on() {
    for (panel, module) in [SH1106, SH1107] {
        let mut rig = Rig::<_, I2c<_>>::wired(AnyPanel::new(panel).unwrap(), module).with_card();
        rig.display.set_sleep(true);
        rig.flush();
        rig.glass.start_trace();
        rig.display.set_sleep(false);
        rig.flush();
        let trace = rig.glass.trace();
        assert!(
            matches!(trace.records(), [.., Record::I2c { bytes, .. }, Record::Wait(100_000..)] if bytes.ends_with(&[0xaf]))
        );

        let before = rig.glass.elapsed();
        rig.display.set_rotation(Rotation::Deg180);
        rig.flush();
        assert_eq!(rig.glass.elapsed(), before, "a lit panel needs no wait");

        let rig = Rig::running((panel, module));
        send(&rig, Channel::Command, &[0xae, 0xaf, 0xb0]);
        assert_eq!(rig.glass.reports()[0].kind, ReportKind::MissingWait);
    }
}
