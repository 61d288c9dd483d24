use dianzhen_drivers::{Jlx256128gGray, Module};
use dianzhen_simulator::{Picture, Simulator};
use dianzhen_widgets::{BmpError, BmpImage, Ui};
use embedded_graphics::geometry::{OriginDimensions, Point};

use crate::start;

const RLE8: u32 = 1;
const RLE4: u32 = 2;

/// A file with a palette from black to white if it needs one. `data` is bottom row first.
pub(crate) fn bmp(width: i32, height: i32, bits: u16, compression: u32, data: &[u8]) -> Vec<u8> {
    let colors: u32 = if bits <= 8 { 1 << bits } else { 0 };
    let start = 54 + 4 * colors;
    let planes_and_bits = 1 | u32::from(bits) << 16;
    let len = data.len() as u32;
    let header = [
        start + len,
        0,
        start,
        40,
        width as u32,
        height as u32,
        planes_and_bits,
        compression,
        len,
        0,
        0,
        0,
        0,
    ];
    let palette = (0..colors).map(|index| index * 255 / (colors - 1) * 0x01_0101);
    let words = header.into_iter().chain(palette).flat_map(u32::to_le_bytes);
    b"BM"
        .iter()
        .copied()
        .chain(words)
        .chain(data.iter().copied())
        .collect()
}

/// `file` with another value in a field of its header.
fn patched(mut file: Vec<u8>, at: usize, value: u32) -> Vec<u8> {
    file[at..at + 4].copy_from_slice(&value.to_le_bytes());
    file
}

/// One row, with masks after a header of 40 bytes.
fn masked(width: i32, bits: u16, masks: &[u32], data: &[u8]) -> Vec<u8> {
    let compression = if masks.len() == 4 { 6 } else { 3 };
    let mut file = bmp(width, 1, bits, compression, data);
    file.splice(54..54, masks.iter().flat_map(|mask| mask.to_le_bytes()));
    patched(file, 10, 54 + 4 * masks.len() as u32)
}

/// Checks the picture on gray glass, painted in strips of one page.
#[track_caller]
fn assert_draws(file: Vec<u8>, set: fn(BmpImage<'_>) -> BmpImage<'_>, art: &str) {
    let view = move |ui: &mut Ui<'_>, file: &mut Vec<u8>| {
        let image = set(BmpImage::from_file(file).unwrap());
        show(ui, image.size().width, image);
    };
    let simulator = Simulator::new(Jlx256128gGray::PANEL, file, view);
    let h = simulator.with_strip::<256>().harness();
    h.assert_art(Point::zero(), &art.replace(' ', "\n"));
}

fn show(ui: &mut Ui<'_>, width: u32, image: BmpImage<'_>) {
    ui.left(width, |ui| image.show(ui));
}

#[test]
fn every_depth_gives_the_same_picture_with_black_as_ink() {
    let (black, white) = ([0; 3], [255; 3]);
    let files = [
        bmp(3, 2, 1, 0, &[0b1100_0000, 0, 0, 0, 0b0010_0000, 0, 0, 0]),
        bmp(3, 2, 4, 0, &[0xff, 0x00, 0, 0, 0x00, 0xf0, 0, 0]),
        bmp(3, -2, 8, 0, &[0, 0, 255, 0, 255, 255, 0, 0]),
        bmp(3, 2, 8, RLE8, &[2, 255, 1, 0, 0, 0, 2, 0, 1, 255, 0, 1]),
        bmp(
            3,
            2,
            16,
            0,
            &[255, 127, 255, 127, 0, 0, 0, 0, 0, 0, 0, 0, 255, 127, 0, 0],
        ),
        bmp(
            3,
            2,
            24,
            0,
            &[white, white, black, black, black, black, white, black].concat(),
        ),
        bmp(
            3,
            2,
            32,
            0,
            &[[255; 4], [255; 4], [0; 4], [0; 4], [0; 4], [255; 4]].concat(),
        ),
    ];
    for file in files {
        let h = start(file.clone(), |ui, file| {
            show(ui, 3, BmpImage::from_file(file).unwrap())
        });
        h.assert_art(Point::zero(), "##..\n..#.\n....");
        let h = start(file, |ui, file| {
            show(ui, 3, BmpImage::from_file(file).unwrap().inverted())
        });
        h.assert_art(Point::zero(), "..#.\n##..\n....");
    }
}

#[test]
fn runs_keep_to_their_rows_and_what_they_pass_over_has_the_first_colour() {
    let cases: [(u32, &[u8], _); 7] = [
        // Rows padded to four pixels.
        (
            RLE8,
            &[3, 85, 1, 255, 0, 0, 4, 170, 0, 0, 0, 1],
            "---. +++.",
        ),
        (RLE4, &[0, 4, 0x5a, 0xf0, 0, 0, 4, 0xa5, 0, 1], "-+-. +-.."),
        // A row that ends early, and a file that does.
        (RLE8, &[1, 85, 0, 0, 2, 170, 0, 1], "--#. +##."),
        (RLE8, &[1, 85, 0, 1], "###. +##."),
        // A jump up and to the right.
        (RLE8, &[1, 85, 0, 2, 1, 1, 1, 170, 0, 1], "##-. +##."),
        // An odd count of single pixels is padded, and the end need not be marked.
        (RLE8, &[0, 3, 85, 170, 255, 9, 0, 0, 3, 85], "+++. +-.."),
        // No row's end is marked.
        (RLE8, &[4, 85, 2, 170, 0, 1], "+--. +++."),
    ];
    for (compression, data, art) in cases {
        let bits = if compression == RLE4 { 4 } else { 8 };
        let file = patched(bmp(3, 2, bits, compression, data), 34, 0);
        assert_draws(file, |image| image, art);
    }
    let stairs: Vec<u8> = (1..=6).flat_map(|run| [run, 255, 0, 0]).collect();
    let art = "...... .....# ....## ...### ..#### .#####";
    assert_draws(bmp(6, 6, 8, RLE8, &stairs), |image| image, art);
}

#[test]
fn masks_count_wherever_the_header_has_them() {
    let rgb565 = [0xf800, 0x07e0, 0x001f];
    let grays = [0, 0x52aa, 0xad55, 0xffff].map(u16::to_le_bytes).concat();
    let after_header = masked(4, 16, &rgb565, &grays);
    let in_header = patched(after_header.clone(), 14, 52);
    let ten_bits = [0x3ff0_0000, 0x000f_fc00, 0x3ff];
    let deep = [0, 1, 2, 3].map(|level: u32| (level * 341 * 0x10_0401).to_le_bytes());
    for file in [
        after_header,
        in_header,
        masked(4, 32, &ten_bits, &deep.concat()),
    ] {
        assert_draws(file, |image| image, "#+-.");
    }
}

#[test]
fn what_is_transparent_is_paper() {
    let pixels = [[0, 0, 0, 255], [0, 0, 0, 85], [0; 4], [255, 255, 255, 0]].concat();
    let declared = masked(4, 32, &[0xff_0000, 0xff00, 0xff, 0xff00_0000], &pixels);
    let in_header = patched(patched(declared.clone(), 14, 56), 30, 3);
    for file in [declared, in_header, bmp(4, 1, 32, 0, &pixels)] {
        assert_draws(file.clone(), |image| image, "#-..");
        assert_draws(file.clone(), |image| image.inverted(), "....");
        assert_draws(file, |image| image.opaque(), "###.");
    }
}

#[test]
fn a_palette_is_found_however_the_header_counts_it() {
    let file = bmp(4, 1, 4, 0, &[0x05, 0xaf, 0, 0]);
    let mut os2 = b"BM\0\0\0\0\0\0\0\0\x26\0\0\0\x0c\0\0\0\x04\0\x01\0\x01\0\x02\0".to_vec();
    os2.extend([[0; 3], [85; 3], [170; 3], [255; 3]].concat());
    os2.extend([0x1b, 0, 0, 0]);
    for file in [
        patched(file.clone(), 46, 254),
        patched(file.clone(), 10, 54),
        patched(file, 10, 0),
        bmp(4, 1, 2, 0, &[0x1b, 0, 0, 0]),
        os2,
    ] {
        assert_draws(file, |image| image, "#+-.");
    }
}

#[test]
fn dithering_keeps_the_tone_and_without_it_the_nearest_is_taken() {
    let mean = |picture: Picture| {
        (0..64)
            .map(|dot| f64::from(picture.level(dot % 8, dot / 8)))
            .sum::<f64>()
            / 64.0
            / 3.0
    };
    for luma in (0..=255u8).step_by(15) {
        let ink = f64::from(255 - luma) / 255.0;
        for is_dithered in [false, true] {
            let view = move |ui: &mut Ui<'_>, file: &mut Vec<u8>| {
                let image = BmpImage::from_file(file).unwrap();
                show(ui, 8, if is_dithered { image.dithered() } else { image });
            };
            let file = bmp(8, 8, 8, 0, &[luma; 64]);
            let mono = mean(start(file.clone(), view).picture());
            let gray = mean(
                Simulator::new(Jlx256128gGray::PANEL, file, view)
                    .harness()
                    .picture(),
            );
            if is_dithered {
                assert!(
                    (mono - ink).abs() < 0.04 && (gray - ink).abs() < 0.02,
                    "{luma}: {mono} {gray}"
                );
            } else {
                assert_eq!(
                    (mono, gray),
                    (ink.round(), (ink * 3.0).round() / 3.0),
                    "{luma}"
                );
            }
        }
    }
}

#[test]
fn a_bad_file_is_refused_with_its_cause() {
    let good = bmp(2, 2, 24, 0, &[0; 16]);
    let mut huge_palette = good.clone();
    huge_palette[46..50].fill(0xff);
    let cases = [
        (b"\x89PNG\r\n".to_vec(), BmpError::NotABmp),
        (good[..good.len() - 1].to_vec(), BmpError::Truncated),
        (bmp(i32::MAX, 1, 32, 0, &[]), BmpError::TooLarge),
        (bmp(1, i32::MIN, 8, RLE8, &[]), BmpError::TooLarge),
        (bmp(2, 2, 3, 0, &[0; 8]), BmpError::Unsupported),
        (
            masked(1, 16, &[0xf0f0, 0, 0], &[0; 4]),
            BmpError::Unsupported,
        ),
        (
            patched(bmp(1, 2, 8, RLE8, &[1, 0, 0, 0]), 34, 6),
            BmpError::Truncated,
        ),
        (huge_palette, BmpError::Unsupported),
    ];
    for (file, error) in cases {
        assert_eq!(BmpImage::from_file(&file).err(), Some(error));
    }
}

#[test]
fn a_damaged_file_stays_inside_its_part() {
    let mut random = fastrand::Rng::with_seed(2);
    let mut h = start(Vec::new(), |ui, file| {
        if let Ok(image) = BmpImage::from_file(file) {
            ui.top(16, |ui| show(ui, 16, image.dithered()));
        }
    });
    for _ in 0..1500 {
        let data: Vec<u8> = (0..400).map(|_| random.u8(..) >> random.u8(0..8)).collect();
        let bits = random.choice([1, 4, 8, 16, 24, 32]).unwrap();
        let mut file = bmp(
            random.i32(1..24),
            random.i32(-4..5),
            bits,
            random.u32(0..4),
            &data,
        );
        for _ in 0..random.u8(0..3) {
            file[random.usize(..54)] = random.u8(..);
        }
        let picture = h.update(|state| *state = file).picture();
        let inside = (0..256)
            .filter(|dot| picture.level(dot % 16, dot / 16) > 0)
            .count();
        assert_eq!(picture.inked(), inside);
    }
}
