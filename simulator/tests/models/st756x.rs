use dianzhen_simulator::{Controller, Module, ReportKind::*};

use crate::wire::{RESET, after_start, assert_dots, assert_mistakes, assert_reported, play};

const ST7567: Module = Module::JLX12848G;

#[test]
fn only_the_wired_columns_show() {
    assert_dots(ST7567, "D 01 02", &[(0, 0), (1, 1)]);
    assert_dots(ST7567, "C 17 0f; D 01 01", &[(127, 0)]);
    for module in [Module::MZL05, Module::ZX12832A] {
        assert_dots(module, "D 01 02", &[(0, 1)]);
    }
}

#[test]
fn half_a_turn_changes_the_column_offset_and_no_row() {
    assert_dots(ST7567, "C a1 c0 10 04; D 01", &[(127, 47)]);
    assert_dots(Module::MZL05, "C a1 c0 10 03; D 01", &[(127, 63)]);
    assert_dots(Module::ZX12832A, "C a0 c8 10 03; D 01", &[(127, 31)]);
}

#[test]
fn rows_reverse_at_once_and_columns_only_for_later_writes() {
    assert_dots(ST7567, "D 01; C a1 c0", &[(0, 47)]);
}

#[test]
fn the_start_line_wraps_at_64() {
    assert_dots(ST7567, "D 01; C 7f", &[(0, 1)]);
}

#[test]
fn the_end_of_read_modify_write_rewinds_the_column() {
    assert_dots(ST7567, "C 05 e0; D 01 01; C ee; D 02", &[(6, 0), (5, 1)]);
}

#[test]
fn inverse_and_all_on_cover_the_glass() {
    let inked = |lines| after_start(ST7567, lines).picture().inked();
    assert_eq!(inked("D 01; C a7"), 128 * 48 - 1);
    assert_eq!(inked("D 01; C a7 a5"), 128 * 48);
    assert!(after_start(ST7567, "C ae a5").settings().asleep);
}

#[test]
fn the_software_reset_leaves_some_settings() {
    let settings = after_start(ST7567, "C a1 a7 45 e2").settings();
    assert!(settings.mirror_x && settings.inverse && settings.display_on);
    assert_eq!(
        (settings.mirror_y, settings.start_line, settings.contrast),
        (false, 0, 0x20)
    );
}

#[test]
fn the_voltage_follows_ratio_and_volume() {
    assert_eq!(after_start(ST7567, "F").settings().millivolts, Some(7972));
    let glass = Module::new("glass", Controller::St7567, 128, 64);
    let model = play(glass, &format!("{RESET}; C 27 81 3f 2f"));
    assert_reported(&model, Overvoltage, "13.65 V");
}

#[test]
fn only_the_st7565_has_an_indicator() {
    let st7565 = after_start(Module::MZL05, "C ad 03");
    assert_eq!(st7565.settings().indicator, Some(3));
    assert_eq!(st7565.reports(), []);
    assert_mistakes(ST7567, &[("C ac", UnknownOpcode, "of the ST7567")]);
}

#[test]
fn mistakes_are_reported_with_their_reason() {
    assert_mistakes(
        ST7567,
        &[
            ("C 81; D 20", ArgumentLevel, "A0 low"),
            ("C 18 03; D 00 00", OffGlass, "past column 131"),
            ("C b9; D 00", OffGlass, "ends at page 8"),
            ("C b6; D 00", OffGlass, "48 rows"),
            ("I 3c 00 af", WrongBus, "no i2c bus"),
        ],
    );
}
