use dianzhen_drivers::{Jlx256128gGray, Module};
use dianzhen_simulator::{Picture, Simulator};
use dianzhen_widgets::{BmpError, BmpImage, Ui};
use embedded_graphics::geometry::Point;

use crate::start;

const RLE8: u32 = 1;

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
        (bmp(2, 2, 2, 0, &[0; 8]), BmpError::Unsupported),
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
