//! Starting, after a reset and on boards that cannot give one.

use dianzhen_drivers::{
    AnyPanel, Display, NoReset,
    bus::{Bus, Channel, I2c},
    paint,
};
use dianzhen_simulator::{self as sim, Record};

use crate::rig::*;

/// Starts a display that has no reset pin, and checks that it ends as one with the pin does.
#[track_caller]
fn assert_starts<B: Wire>((panel, module): Pair, glass: &sim::Model, case: &str) {
    let expected = Rig::running((panel, module)).glass;
    let model = AnyPanel::new(panel).unwrap();
    let mut display = Display::new(model, B::to(glass), NoReset, glass.delay());
    paint(&mut display, &mut [0; 256], draw_card).unwrap();
    assert_eq!(glass.picture(), expected.picture(), "{module} {case}");
    assert_eq!(glass.settings(), expected.settings(), "{module} {case}");
}

#[test]
fn a_board_without_a_reset_pin_starts_from_whatever_an_earlier_program_left() {
    for pair in MODULES {
        for seed in 0..16 {
            let glass = sim::Model::with_seed(pair.1, seed);
            glass.reset();
            glass.scramble_registers();
            assert_starts::<SimSpi>(pair, &glass, &format!("seed {seed}"));
            assert_eq!(glass.reports(), [], "{}", pair.1);
        }
    }
}

#[test]
fn a_four_pin_module_needs_no_pulse() {
    for pair in [SSD1306, SSD1306B, SSD1315, SH1106, SH1107_NARROW] {
        for seed in 0..8 {
            let glass = sim::Model::with_seed(pair.1, seed);
            assert_starts::<I2c<_>>(pair, &glass, &format!("seed {seed}"));
            assert_eq!(glass.reports(), [], "{}", pair.1);
        }
    }
}

#[test]
fn a_restart_after_any_byte_of_another_programs_commands_ends_right() {
    let solomon: &[u8] = &[
        0xae, 0x8d, 0x10, 0x23, 0x31, 0xd6, 0x01, 0x20, 0x01, 0x21, 0x10, 0x20, 0x22, 0x01, 0x02,
        0xa8, 0x1f, 0xd3, 0x05, 0xda, 0x22, 0xa3, 0x04, 0x10, 0xaf, 0x26, 0x00, 0x00, 0x07, 0x07,
        0x00, 0x7f, 0x2f, 0x2e, 0x29, 0x01, 0x00, 0x07, 0x07, 0x01, 0x00, 0x7f, 0x2f, 0x81, 0x01,
    ];
    let sino_wealth: &[u8] = &[
        0xae, 0xad, 0x8a, 0x21, 0xa8, 0x1f, 0xd3, 0x05, 0xda, 0x02, 0xdc, 0x09, 0x30, 0xa5, 0xaf,
        0xe0, 0x81, 0x01,
    ];
    for (pair, commands) in [
        (SSD1306, solomon),
        (SSD1306B, solomon),
        (SSD1315, solomon),
        (SH1106, sino_wealth),
        (SH1107_NARROW, sino_wealth),
    ] {
        for sent in 1..=commands.len() {
            let glass = sim::Model::new(pair.1);
            glass.reset();
            let mut bus = I2c::new(glass.i2c());
            (bus.write(Channel::Command, &commands[..sent], &mut glass.delay())).unwrap();
            assert_starts::<I2c<_>>(pair, &glass, &format!("after {sent} bytes"));
        }
    }
}

#[test]
fn an_st75256_that_was_reset_gets_no_display_mode_commands() {
    for pair in [BIG, GRAY, LCD96] {
        let rig = Rig::spi(pair);
        rig.glass.start_trace();
        for record in rig.with_card().glass.trace().records() {
            if let Record::Command(bytes) = record {
                assert!(!bytes.iter().any(|byte| [0x22, 0xa8, 0xa9].contains(byte)));
            }
        }
    }
}
