//! The frame and the checksums, against plain byte-by-byte reckoning.

use dianzhen_core::{
    Canvas, Changes, Checksums, Depth, Format, Frame, Present, Run, Shade, Strip, Surface, paint,
};
use embedded_graphics::{prelude::*, primitives::Rectangle};
use fastrand::Rng;

const OLED: Format = Format::new(Size::new(128, 64), Depth::Mono);

fn random_format(rng: &mut Rng) -> Format {
    let width = [1, 7, 32, 48, 122, 128, 132, 256][rng.usize(..8)];
    let depth = [Depth::Mono, Depth::Gray][rng.usize(..2)];
    Format::new(Size::new(width, rng.u32(1..40)), depth)
}

fn random_area(rng: &mut Rng, format: Format) -> Rectangle {
    let Size { width, height } = format.size();
    let corner = Point::new(rng.i32(-4..width as i32), rng.i32(-4..height as i32));
    let reach = [3, 12, 300][rng.usize(..3)];
    Rectangle::new(corner, Size::new(rng.u32(..reach), rng.u32(..reach)))
}

fn runs(changes: &Changes<'_>, max_gap: usize) -> Vec<Run> {
    let mut cursor = 0;
    std::iter::from_fn(|| changes.next_run(&mut cursor, max_gap)).collect()
}

fn plain_runs(old: &[u8], new: &[u8], width: usize, max_gap: usize) -> Vec<Run> {
    let mut runs: Vec<Run> = Vec::new();
    for index in (0..new.len()).filter(|&i| old[i] != new[i]) {
        let (page, column) = (index / width, index % width);
        match runs.last_mut() {
            Some(run) if run.page == page && column - (run.column + run.len) <= max_gap => {
                run.len = column + 1 - run.column;
            }
            _ => runs.push(Run {
                page,
                column,
                len: 1,
            }),
        }
    }
    runs
}

/// Checks that the frame holds `new`, and is damaged exactly where that differs from `old`.
fn assert_exact(frame: Frame<'_>, old: &[u8], new: &[u8]) {
    assert_eq!(frame.is_damaged(), old != new);
    assert_eq!(frame.is_blank(), new.iter().all(|&byte| byte == 0));
    let mut changes = frame.into_changes();
    let len = changes.columns().len();
    let pages = changes.pages().flat_map(|page| {
        changes.bytes(Run {
            page,
            column: 0,
            len,
        })
    });
    assert_eq!(pages.copied().collect::<Vec<_>>(), new);
    for max_gap in [0, 1, 2, 4, 6, 12, 31] {
        assert_eq!(
            runs(&changes, max_gap),
            plain_runs(old, new, len, max_gap),
            "gap {max_gap}"
        );
    }
    changes.mark_sent();
    assert!(changes.is_empty());
}

struct Merger<'a>(Frame<'a>, Format);

impl Surface for Merger<'_> {
    type Error = ();

    fn format(&self) -> Format {
        self.1
    }
}

impl Present for Merger<'_> {
    fn present(&mut self, strip: &Strip<'_>) -> Result<(), ()> {
        self.0.merge(strip);
        Ok(())
    }

    fn finish(&mut self) -> Result<(), ()> {
        Ok(())
    }
}

#[test]
fn painting_damages_exactly_the_bytes_that_differ() {
    for seed in 0..300 {
        let mut rng = Rng::with_seed(seed);
        let format = random_format(&mut rng);
        let mut memory = vec![0; Frame::memory_len(format)];
        let (mut old, mut areas) = (vec![0; format.bytes()], Vec::new());
        for _ in 0..6 {
            areas.extend((0..rng.u8(..12)).map(|_| random_area(&mut rng, format)));
            let painter = |canvas: &mut Canvas<'_>| areas.iter().for_each(|a| canvas.invert(a));
            let mut new = vec![0; format.bytes()];
            painter(&mut Canvas::new(&mut new, format));

            let mut merger = Merger(Frame::new(&mut memory, format), format);
            match rng.u8(..3) {
                0 => paint(&mut merger, &mut [0; 32], painter),
                1 => paint(&mut merger, &mut [0; 300], painter),
                _ => paint(&mut merger, &mut [0; 4096], painter),
            }
            .unwrap();
            assert_exact(merger.0, &old, &new);
            old = new;
        }
    }
}

#[test]
fn drawing_damages_exactly_the_bytes_that_it_changes() {
    for seed in 0..300 {
        let mut rng = Rng::with_seed(seed);
        let format = random_format(&mut rng);
        let mut memory = vec![0; Frame::memory_len(format)];
        let mut new = vec![0; format.bytes()];
        let step = if format.depth() == Depth::Mono { 3 } else { 1 };
        for _ in 0..12 {
            let (old, area) = (new.clone(), random_area(&mut rng, format));
            let shade = Shade::from_level(rng.u8(..=3 / step) * step);
            let (mut frame, mut canvas) = (
                Frame::new(&mut memory, format),
                Canvas::new(&mut new, format),
            );
            canvas.fill(&area, shade);
            let Ok(()) = match rng.u8(..3) {
                0 => frame.fill_solid(&area, shade),
                1 => frame.fill_contiguous(&area, std::iter::repeat(shade)),
                _ => frame.draw_iter(area.points().map(|point| Pixel(point, shade))),
            };
            assert_exact(frame, &old, &new);
        }
    }
}

#[test]
fn full_damage_is_one_run_a_page_and_no_more() {
    let format = Format::new(Size::new(122, 20), Depth::Mono);
    let mut memory = vec![0; Frame::memory_len(format)];
    let mut frame = Frame::new(&mut memory, format);
    frame.damage_all();
    let pages = (0..3).map(|page| Run {
        page,
        column: 0,
        len: 122,
    });
    assert_eq!(runs(&frame.into_changes(), 99), pages.collect::<Vec<_>>());
}

#[test]
fn a_frame_with_too_little_memory_ignores_drawing() {
    let mut memory = [0; 1024];
    let mut frame = Frame::new(&mut memory, OLED);
    let Ok(()) = frame.clear(Shade::Ink);
    assert!(frame.into_changes().is_empty());
    assert_eq!(memory, [0; 1024]);
}

fn changed_columns(
    sums: &mut Checksums<'_>,
    page: usize,
    left: usize,
    bytes: &[u8],
) -> Vec<(usize, usize)> {
    let runs = runs(&sums.update(page, left, bytes, &mut [0; 32]), 0);
    assert!(runs.iter().all(|run| run.page == page));
    runs.iter().map(|run| (run.column, run.len)).collect()
}

#[test]
fn checksums_notice_every_change_of_one_or_two_dots_in_a_segment() {
    let mut memory = [0; Checksums::memory_len(OLED)];
    let mut sums = Checksums::new(&mut memory, OLED);
    for first in 0..256 {
        for second in first..256 {
            let mut bytes = [0; 32];
            bytes[first / 8] |= 1 << (first % 8);
            bytes[second / 8] |= 1 << (second % 8);
            assert_eq!(changed_columns(&mut sums, 7, 96, &bytes), [(96, 32)]);
            assert_eq!(changed_columns(&mut sums, 7, 96, &[0; 32]), [(96, 32)]);
        }
    }
}

#[test]
fn checksums_keep_segments_apart_whatever_the_strips() {
    let format = Format::new(Size::new(132, 16), Depth::Mono);
    let mut memory = vec![0; Checksums::memory_len(format)];
    let mut sums = Checksums::new(&mut memory, format);
    let mut page = [0; 132];
    assert_eq!(changed_columns(&mut sums, 0, 0, &page), []);
    (page[33], page[131]) = (1, 1);
    assert_eq!(
        changed_columns(&mut sums, 0, 0, &page),
        [(32, 32), (128, 4)]
    );
    assert_eq!(changed_columns(&mut sums, 0, 96, &page[96..]), []);
    assert_eq!(changed_columns(&mut sums, 1, 0, &[0; 132]), []);

    sums.damage_all();
    assert_eq!(changed_columns(&mut sums, 0, 0, &page), [(0, 132)]);
    assert_eq!(changed_columns(&mut sums, 0, 0, &page), []);
}

#[test]
fn a_segment_whose_sum_looks_like_unknown_is_still_sent() {
    // Any sum can be reached by choosing the last four bytes: run the CRC backwards.
    let back = |crc: u32, _| {
        if crc >> 31 == 1 {
            (crc ^ 0xedb8_8320) << 1 | 1
        } else {
            crc << 1
        }
    };
    let mut bytes = [0; 32];
    bytes[28..].copy_from_slice(&(0..32).fold(u32::MAX, back).to_le_bytes());
    let mut memory = [0; Checksums::memory_len(OLED)];
    let mut sums = Checksums::new(&mut memory, OLED);
    sums.damage_all();
    assert_eq!(changed_columns(&mut sums, 0, 0, &bytes), [(0, 32)]);
    assert_eq!(memory[..4], [0xff; 4]);
}
