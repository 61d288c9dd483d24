//! GB2312 bytes, and the layout of whatever they decode to.
#![no_main]

use dianzhen_core::Shade;
use dianzhen_fonts::layout::{self, Paragraph};
use dianzhen_fonts::{CJK12, Gb2312, Text};

fn lines(text: &dyn Text, width: u32) -> Vec<String> {
    let mut lines = Vec::new();
    Paragraph::new(&CJK12, text, width).for_each_line(|line| {
        let mut text = String::new();
        line.for_each_chunk(&mut |chunk| text.push_str(chunk));
        assert!(line.width() <= width || text.chars().count() == 1);
        lines.push(text);
    });
    lines
}

libfuzzer_sys::fuzz_target!(|input: (u16, &[u8])| {
    let (width, text) = (u32::from(input.0), Gb2312::new(input.1));
    let decoded: String = text.chars().collect();
    assert_eq!(lines(&text, width), lines(&&decoded, width));
    dianzhen_fuzz::paint_everywhere(|canvas, at| {
        assert!(layout::draw_ellipsized(&CJK12, &text, canvas, at, width, Shade::Ink) <= width);
    });
});
