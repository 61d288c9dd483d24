use dianzhen_simulator::{Module, ReportKind::*};

use crate::wire::{assert_dots, assert_mistakes, assert_reported, play};

const LCD: Module = Module::UC1701_128X64;

#[test]
fn the_column_direction_acts_at_once() {
    assert_dots(LCD, "C 04; D 01; C a1", &[(127, 0)]);
}

#[test]
fn the_indicator_commands_do_nothing() {
    assert_dots(LCD, "C ac 03 ad 07; D 01", &[(3, 0)]);
}

#[test]
fn columns_and_pages_wrap_when_asked_to() {
    assert_dots(LCD, "C fa 92 18 03; D 00 01", &[(0, 0)]);
    assert_dots(LCD, "C fa 93 18 03; D 00 01", &[(0, 8)]);
}

#[test]
fn mistakes_are_reported_with_their_reason() {
    assert_mistakes(
        LCD,
        &[
            ("C fb", UnknownOpcode, "of the UC1701"),
            ("C 18 03; D 00 00", OffGlass, "column 131"),
            ("C 27", Overvoltage, "11.50 V"),
        ],
    );
    assert_reported(
        &play(LCD, "R 0; W 10; R 1; W 5999; C af"),
        MissingWait,
        "6000 us",
    );
}
