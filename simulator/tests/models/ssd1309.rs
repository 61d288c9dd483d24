use dianzhen_simulator::{Module, ReportKind::*};

use crate::wire::{after_start, assert_dots, assert_mistakes, ink};

const OLED: Module = Module::JLX12864OLED;
/// Every page and column, one output up every 2 frames.
const SCROLL: &str = "C 26 00 00 04 07 00 00 7f 2f";

#[test]
fn each_addressing_mode_wraps_in_its_own_way() {
    assert_dots(OLED, "C b1 17 0e; D 01 00 02", &[(126, 9)]);
    let window = "21 0a 0b 22 01 02; D 00 00 01";
    assert_dots(OLED, &format!("C 20 00 {window}"), &[(10, 16)]);
    assert_dots(OLED, &format!("C 20 01 {window}"), &[(11, 8)]);
}

#[test]
fn half_a_turn_needs_no_offset() {
    assert_dots(OLED, "C a0 c0; D 01", &[(127, 63)]);
}

#[test]
fn a_wrong_pin_layout_interleaves_the_rows() {
    assert_dots(OLED, "D 02; C da 32", &[(0, 0)]);
    assert_dots(OLED, "C c0; D 02; C da 02", &[(0, 61)]);
}

#[test]
fn a_scroll_moves_with_time_and_changes_the_ram() {
    assert_dots(OLED, &format!("D 01; {SCROLL}; W 19999"), &[(0, 0)]);
    let stopped = format!("D 01; {SCROLL}; W 60000; C 2e; W 60000");
    // The remap makes the higher outputs the glass's left.
    assert_dots(OLED, &stopped, &[(125, 0)]);
    let diagonal = "C b1; D 01; C 2a 01 00 07 07 02 00 7f 2f; W 10000";
    assert_dots(OLED, diagonal, &[(1, 6)]);
    let first_outputs = "C 17 0f; D 01; C 26 00 00 07 07 00 00 07 2f; W 20000";
    assert_dots(OLED, first_outputs, &[(125, 0)]);
}

#[test]
fn the_lock_ignores_everything_but_its_key() {
    let model = after_start(OLED, "C fd 16 a7; D ff; C fd 12; D 01");
    assert_eq!(ink(&model), [(0, 0, 3)]);
    assert_eq!(
        (model.reports()[0].kind, model.reports()[0].count),
        (Locked, 2)
    );
}

#[test]
fn i2c_control_bytes_cover_one_byte_or_the_rest() {
    assert_dots(
        OLED,
        "I 3c 80 b1 80 05 c0 01 40 02 04",
        &[(5, 8), (6, 9), (7, 10)],
    );
}

#[test]
fn mistakes_are_reported_with_their_reason() {
    assert_mistakes(
        OLED,
        &[
            ("C 8d", UnknownOpcode, "no charge pump"),
            ("C 81; D 20", ArgumentLevel, "A0 low"),
            ("C 20 00 b0", WrongMode, "outside page addressing"),
            ("C 21 00 7f", WrongMode, "in page addressing"),
            (
                "C 50 a3 30 10 29 00 00 00 07 01 00 7f 2f",
                BadArgument,
                "below the 16 rows",
            ),
            ("C 2f", WrongMode, "none was set up"),
            ("C 26 00 00 00 07 00 ff 2f", BadArgument, "SSD1306 takes 6"),
            (&format!("{SCROLL}; D 00"), AccessWhileScrolling, "RAM"),
            (&format!("{SCROLL} a3 00 40"), AccessWhileScrolling, "0xA3"),
            ("C 2c 00 00 01 07 00 00 7f; D 00", MissingWait, "20 ms"),
            ("I 3d 00 af", WrongAddress, "0x3D"),
            ("I 3c af", ControlByte, "0xAF stands"),
        ],
    );
}

#[test]
fn a_flood_of_one_kind_hides_no_other() {
    let flood: String = (0x40..0x80).map(|at| format!("I {at:x} 00;")).collect();
    let reports = after_start(OLED, &format!("{flood} C 8d")).reports();
    assert_eq!(reports.len(), 34);
    assert_eq!((reports[32].count, reports[33].kind), (32, UnknownOpcode));
}
