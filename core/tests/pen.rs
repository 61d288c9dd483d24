//! The pen's short cuts must print what the blitter prints.

use dianzhen_core::{Bitmap, Canvas, Depth, Format, Pen, Shade};
use embedded_graphics::{prelude::*, primitives::Rectangle};
use fastrand::Rng;

/// Mostly on a page boundary, where the pen has its short cut, and now and then far away.
fn coordinate(rng: &mut Rng) -> i32 {
    match rng.u8(..20) {
        0 => rng
            .choice([i32::MIN, i32::MIN + 8, i32::MAX - 7, i32::MAX])
            .unwrap(),
        1..5 => rng.i32(-20..50),
        _ => 8 * rng.i32(-2..4),
    }
}

#[test]
fn a_pen_prints_what_blits_print() {
    let (mut rng, mut changed) = (Rng::with_seed(7), 0);
    for case in 0..30_000 {
        let depth = if rng.bool() { Depth::Gray } else { Depth::Mono };
        let shade = Shade::from_level(if rng.u8(..5) == 0 { rng.u8(..4) } else { 3 });
        let format = Format::new(Size::new(rng.u32(1..70), rng.u32(1..42)), depth);
        let clip = Rectangle::new(
            Point::new(rng.i32(-9..9), coordinate(&mut rng)),
            Size::new(rng.u32(..90), coordinate(&mut rng).unsigned_abs() + 16),
        );
        let corner = Point::new(coordinate(&mut rng), coordinate(&mut rng));
        let height = rng.choice([5, 8, 12, 16, 24, 40]).unwrap();
        let glyphs: [(u8, [u8; 100]); 5] =
            [(); 5].map(|()| (rng.u8(..=20), [(); 100].map(|()| rng.u8(..))));
        let before: Vec<u8> = (0..format.bytes()).map(|_| rng.u8(..)).collect();

        let (mut printed, mut blitted) = (before.clone(), before.clone());
        let mut canvases = [&mut printed, &mut blitted].map(|bytes| Canvas::new(bytes, format));
        let [mut for_pen, mut for_blits] =
            canvases.each_mut().map(|canvas| canvas.with_clip(&clip));
        let mut pen = Pen::new(&mut for_pen, corner, height, shade);
        for (width, bytes) in &glyphs {
            if pen.reaches(*width) {
                pen.print(bytes, *width);
            }
            let glyph = Bitmap::new(
                bytes,
                Size::new((*width).into(), height.into()),
                Depth::Mono,
            );
            let x = corner.x.saturating_add_unsigned(pen.place);
            for_blits.blit(&glyph, Point::new(x, corner.y), shade);
            pen.place += u32::from(*width);
        }
        assert_eq!(printed, blitted, "case {case}");
        changed += u32::from(printed != before);
    }
    assert!(changed > 5000, "only {changed} cases printed anything");
}
