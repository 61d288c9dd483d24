use dianzhen_simulator::{Diagnosis, Module, ReportKind::*};

use crate::wire::{RESET, after_start, assert_dots, assert_mistakes, assert_reported, ink, play};

const LCD: Module = Module::JLX256128G;

#[test]
fn the_high_bit_is_on_top_until_0x0c() {
    assert_dots(LCD, "C 5c; D 01", &[(0, 7)]);
    assert_dots(LCD, "C 0c 5c; D 01", &[(0, 0)]);
}

#[test]
fn gray_rows_are_pairs_of_bits_in_either_order() {
    let levels = |format| {
        ink(&after_start(
            LCD,
            &format!("C f0; D 11; C {format} 5c; D 39"),
        ))
    };
    assert_eq!(levels("0c"), [(0, 0, 1), (0, 1, 2), (0, 2, 3)]);
    assert_eq!(levels("08"), [(0, 1, 3), (0, 2, 2), (0, 3, 1)]);
}

#[test]
fn the_pointer_wraps_within_the_window() {
    let window = "C 0c 15; D fe ff; C 75; D 02 03";
    let by_column = format!("{window}; C 5c; D 80 00 01 00 02");
    assert_dots(LCD, &by_column, &[(254, 17), (254, 24)]);
    let by_page = format!("{window}; C bc; D 04; C 5c; D 00 00 01");
    assert_dots(LCD, &by_page, &[(255, 16)]);
}

#[test]
fn half_a_turn_starts_at_page_5_in_mono_and_9_in_gray() {
    let turned = "C bc; D 03; C 08 75";
    assert_dots(
        LCD,
        &format!("{turned}; D 05 14; C 5c; D 01"),
        &[(255, 127)],
    );
    let gray = format!("C f0; D 11; {turned}; D 09 28; C 5c; D 03");
    assert_dots(LCD, &gray, &[(255, 127)]);
}

#[test]
fn the_scroll_ring_has_162_lines() {
    assert_dots(LCD, "C 0c 5c; D 01; C ab; D a1", &[(0, 1)]);
    let fixed_top = "C 0c 5c; D 01; C 75; D 02 02; C 5c; D 01; C aa; D 08 a1 a1 02; C ab; D 0a";
    assert_dots(LCD, fixed_top, &[(0, 0), (0, 14)]);
}

#[test]
fn a_partial_display_drives_only_its_lines() {
    assert_dots(LCD, "C 5c; D ff; C a8; D 02 03", &[(0, 2), (0, 3)]);
}

#[test]
fn all_off_blanks_the_glass_until_a_partial_display_within_the_duty() {
    let blanked = "C 5c; D 80; C 22";
    assert_eq!(
        after_start(LCD, blanked).diagnose(),
        [Diagnosis::AllPixelsOff]
    );
    assert_dots(LCD, &format!("{blanked} a9"), &[]);
    assert_dots(LCD, &format!("{blanked} a8; D 00 7f; C a9"), &[(0, 0)]);
    let past_the_duty = after_start(LCD, &format!("{blanked} a8; D 00 a1; C a9"));
    assert_eq!(ink(&past_the_duty), []);
    assert_reported(&past_the_duty, BadArgument, "past the duty of 128");
}

#[test]
fn glass_on_late_rows_needs_their_pages_and_a_duty_that_reaches_them() {
    let (module, lines) = (Module::ST75256_JLX19296, "C 0c 75; D 08 13; C 5c; D 01");
    let at_duty = |duty| {
        ink(&after_start(
            module,
            &format!("C ca; D 00 {duty} 20; {lines}"),
        ))
    };
    assert_eq!((at_duty("9f"), at_duty("3f")), (vec![(0, 0, 3)], vec![]));
}

#[test]
fn sleep_blanks_the_glass_and_keeps_the_ram() {
    assert_dots(LCD, "C 5c; D 80; C 95", &[]);
    assert_dots(LCD, "C 5c; D 80; C ae 95 94; W 10000; C af", &[(0, 0)]);
}

#[test]
fn mistakes_are_reported_with_their_reason() {
    assert_mistakes(
        LCD,
        &[
            ("C e2", UnknownOpcode, "0xE2 is not a command"),
            ("C 31 af", UnknownOpcode, "command set 0x31"),
            ("C f0 a6", ArgumentLevel, "0xF0 had 0 of its 1"),
            ("C 81; D 37 04", Overvoltage, "16.04 V"),
            ("C d6", Overvoltage, "16.04 V"),
            ("C 31 e2", OtpWrite, "cannot be undone"),
            ("C a6; D ff ff", StrayData, "0xFF after 0xA6"),
            ("C 15; D 05 04", BadArgument, "start column of 0x05"),
            ("C ab; D a2", BadArgument, "start line of 162"),
            ("C f0; D 11; C 23", WrongMode, "gray mode"),
            ("C 95 94; W 9999; C af", MissingWait, "10 ms"),
            ("C 75; D 10 10; C 5c; D 01", OffGlass, "page 16"),
        ],
    );
}

#[test]
fn the_reset_takes_a_millisecond_and_another_after_it() {
    assert_eq!(play(LCD, &format!("{RESET}; C 30")).reports(), []);
    for (lines, kind, words) in [
        ("C 30", MissingReset, "no reset pulse"),
        ("R 0; W 1000; C 30", MissingReset, "are lost"),
        ("R 0; W 999; R 1", MissingWait, "low for 999 us"),
        ("R 0; W 1000; R 1; W 999; C 30", MissingWait, "1000 us"),
    ] {
        assert_reported(&play(LCD, lines), kind, words);
    }
}
