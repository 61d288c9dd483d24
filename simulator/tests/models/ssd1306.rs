use dianzhen_simulator::{Diagnosis, Module, ReportKind::*};

use crate::wire::{after_start, assert_dots, assert_mistakes, assert_reported, ink};

const SSD1306: Module = Module::SSD1306_128X64;
const SSD1315: Module = Module::SSD1315_128X64;

#[test]
fn the_pump_must_be_on_before_the_display_is() {
    let diagnose = |lines| after_start(SSD1306, &format!("D 01; C {lines}")).diagnose();
    assert_eq!(diagnose("8d 10"), [Diagnosis::PowerOff]);
    assert_eq!(diagnose("8d 10 8d 14"), [Diagnosis::PowerOff]);
    assert_eq!(diagnose("8d 10 8d 14 af"), []);
}

#[test]
fn page_commands_in_horizontal_mode_are_reported_and_obeyed() {
    let model = after_start(SSD1306, "C 20 00 b1 17 0f; D 01 01");
    assert_eq!(ink(&model), [(127, 8, 3), (0, 16, 3)]);
    assert_reported(&model, WrongMode, "page addressing");
}

#[test]
fn scrolls_differ_in_their_arguments_and_intervals() {
    let sideways = "D 01; C 27 00 00 00 07 00 ff 2f; W 300000";
    assert_dots(SSD1306, sideways, &[(6, 0)]);
    assert_dots(SSD1315, sideways, &[(5, 0)]);
    let diagonal = |rest| format!("C b1; D 01; C 2a 01 00 07 07 02 {rest} 2f; W 20000");
    assert_dots(SSD1306, &diagonal(""), &[(1, 6)]);
    assert_dots(SSD1315, &diagonal("00 7f"), &[(1, 6)]);
}

#[test]
fn zoom_doubles_the_rows() {
    assert_dots(SSD1306, "D 02; C d6 01", &[(0, 2), (0, 3)]);
}

#[test]
fn mistakes_are_reported_with_their_reason() {
    assert_mistakes(
        SSD1306,
        &[
            ("C fd", UnknownOpcode, "of the SSD1306"),
            ("C d9 f0", BadArgument, "precharge"),
            ("C 8d; D 14", ArgumentLevel, "A0 low"),
        ],
    );
}
