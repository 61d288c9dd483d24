use dianzhen_simulator::{Diagnosis, Module, ReportKind::*};

use crate::wire::{after_start, assert_dots, assert_mistakes};

const SH1106: Module = Module::SH1106_128X64;
const SQUARE: Module = Module::SH1107_128X128;
const NARROW: Module = Module::SH1107_64X128;

#[test]
fn the_sh1106s_glass_is_in_the_middle_of_132_columns() {
    assert_dots(SH1106, "C 00; D 01 02 04", &[(0, 2)]);
    assert_dots(SH1106, "C a0 c0; D 01", &[(127, 63)]);
}

#[test]
fn the_sh1106_is_dark_without_its_converter() {
    let model = after_start(SH1106, "D 01; C ae ad 8a af");
    assert_eq!(model.diagnose(), [Diagnosis::PowerOff]);
}

#[test]
fn the_sh1107_wraps_within_the_page_or_the_column() {
    assert_dots(SQUARE, "C bf 17 0f; D 01 02", &[(127, 120), (0, 121)]);
    assert_dots(SQUARE, "C 21 bf 03; D 01 02", &[(3, 1), (3, 120)]);
}

#[test]
fn the_sh1107s_axes_are_exchanged() {
    assert_dots(SQUARE, "D 01; C a1", &[(0, 127)]);
    assert_dots(SQUARE, "D 01; C c8", &[(127, 0)]);
    assert_dots(SQUARE, "D 01; C dc 01", &[(127, 0)]);
    assert_dots(SQUARE, "D 01 01 01; C a8 01", &[(0, 0), (1, 0)]);
}

#[test]
fn a_narrow_sh1107_at_half_the_duty_needs_another_offset_when_turned() {
    assert_dots(NARROW, "D 01; C a8 3f", &[(0, 0)]);
    assert_dots(NARROW, "D 01; C a8 3f a1 c8", &[]);
    assert_dots(NARROW, "D 01; C a8 3f a1 c8 d3 20", &[(63, 127)]);
}

#[test]
fn mistakes_are_reported_with_their_reason() {
    assert_mistakes(
        SH1106,
        &[
            ("C 8d", UnknownOpcode, "may be of the SSD1306"),
            ("C 18 03; D 00 00", OffGlass, "column 131"),
            ("C ad 8b", WrongMode, "display is off"),
            ("C ae af; W 99999; D 00", MissingWait, "100 ms"),
            ("C 81; D 00", ArgumentLevel, "A0 low"),
        ],
    );
    assert_mistakes(SQUARE, &[("C 40", UnknownOpcode, "of the SH1107")]);
}
