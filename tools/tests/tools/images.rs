use dianzhen_core::{Bitmap, Shade};
use dianzhen_tools::{Dither, ImageBuilder};
use embedded_graphics::prelude::*;
use image::{DynamicImage, GrayImage, Luma, Rgba, RgbaImage};

use crate::rig::{Folder, art};

fn compile(
    picture: impl Into<DynamicImage>,
    name: &str,
    set: impl Fn(ImageBuilder) -> ImageBuilder,
) -> Vec<u8> {
    let folder = Folder::new();
    picture.into().save(folder.path(name)).unwrap();
    set(ImageBuilder::new(folder.path(name))).build().unwrap()
}

pub(crate) fn image_art(file: &[u8]) -> Vec<String> {
    let bitmap = Bitmap::from_file(file).unwrap();
    art(bitmap.size(), |canvas| {
        canvas.blit(&bitmap, Point::zero(), Shade::Ink)
    })
}

fn from_art(rows: &[&str]) -> GrayImage {
    let level = |x: u32, y: u32| "#+-.".find(&rows[y as usize][x as usize..][..1]).unwrap();
    GrayImage::from_fn(rows[0].len() as u32, rows.len() as u32, |x, y| {
        Luma([85 * level(x, y) as u8])
    })
}

/// Files of format version 1, which every release must go on reading. Never rebuild them.
#[test]
fn the_frozen_samples_draw_as_they_did_and_are_what_the_compiler_writes() {
    let mono = [
        "##.", "#.#", "#..", "#..", "#..", "#..", "#..", "#..", "#.#",
    ];
    let gray = [".-+#", "....", "....", "#...", "#+-."];
    let (mono_file, gray_file) = (
        include_bytes!("samples/v1-mono.dzi"),
        include_bytes!("samples/v1-gray.dzi"),
    );
    assert_eq!(image_art(mono_file), mono);
    assert_eq!(image_art(gray_file), gray);
    assert_eq!(
        dianzhen_core::Bitmap::from_file(gray_file),
        Ok(dianzhen_core::include_image!(path = "samples/v1-gray.dzi"))
    );
    for name in ["a.png", "a.bmp"] {
        assert_eq!(compile(from_art(&mono), name, |builder| builder), mono_file);
        assert_eq!(
            compile(from_art(&gray), name, ImageBuilder::gray),
            gray_file
        );
    }
}

#[test]
fn dark_is_ink_and_transparent_is_paper_in_either_polarity() {
    let pixels = [
        [0, 0, 0, 255],
        [255; 4],
        [0; 4],
        [255, 255, 255, 0],
        [0, 0, 0, 85],
        [0, 0, 255, 255],
        [255, 255, 0, 255],
    ];
    let picture = RgbaImage::from_fn(7, 1, |x, _| Rgba(pixels[x as usize]));
    let deep = DynamicImage::from(picture.clone()).into_rgba16();
    assert_eq!(
        image_art(&compile(deep, "a.png", ImageBuilder::gray)),
        ["#...-#."]
    );
    assert_eq!(
        image_art(&compile(picture.clone(), "a.bmp", |builder| builder)),
        ["#....#."]
    );
    assert_eq!(
        image_art(&compile(picture, "a.png", ImageBuilder::invert)),
        [".#....#"]
    );
}

#[test]
fn dithering_keeps_the_tone_and_leaves_plain_areas_clean() {
    for (dither, luma) in [Dither::Ordered, Dither::Diffusion]
        .into_iter()
        .flat_map(|d| [30, 100, 128, 200].map(|luma| (d, luma)))
    {
        let picture = GrayImage::from_fn(96, 64, |x, _| {
            Luma([if x < 64 {
                luma
            } else if x < 80 {
                255
            } else {
                0
            }])
        });
        for set_depth in [|builder| builder, ImageBuilder::gray] {
            let rows = image_art(&compile(picture.clone(), "a.png", |builder| {
                set_depth(builder).dither(dither)
            }));
            assert!(
                rows.iter()
                    .all(|row| row[64..] == ".".repeat(16) + &"#".repeat(16))
            );
            let light: usize = rows
                .iter()
                .flat_map(|row| row[..64].chars())
                .map(|dot| 85 * "#+-.".find(dot).unwrap())
                .sum();
            assert!(
                (light / 4096).abs_diff(luma.into()) <= 8,
                "{dither:?} {luma}: {}",
                light / 4096
            );
        }
    }
}

#[test]
fn every_kind_of_picture_gives_the_same_dots() {
    let blocks = GrayImage::from_fn(24, 16, |x, y| Luma([85 * ((x / 8 + y / 8) as u8)]));
    let expected = compile(blocks.clone(), "a.png", ImageBuilder::gray);
    let colored = DynamicImage::from(blocks.clone()).into_rgb8();
    for name in ["a.bmp", "a.gif", "a.jpg", "a.ppm"] {
        let file = compile(colored.clone(), name, ImageBuilder::gray);
        assert_eq!(file, expected, "{name}");
    }

    let folder = Folder::new();
    let utf16: Vec<u8> = ("\u{feff}P1\r\n3 2\r\n110\r\n001".encode_utf16())
        .flat_map(u16::to_le_bytes)
        .collect();
    let files: [&[u8]; 4] = [
        b"P1\n# a comment\n3 2\n1 1 0\n0 0 1\n",
        b"\xef\xbb\xbfP1\r# a comment\r3 2\r110001",
        &utf16,
        b"P4\n3 2\n\xc0\x20",
    ];
    for bytes in files {
        let file = ImageBuilder::new(folder.file("a", bytes)).build().unwrap();
        assert_eq!(image_art(&file), ["##.", "..#"]);
    }
}

#[test]
fn a_bmp_may_count_more_colours_than_it_can_use() {
    let folder = Folder::new();
    let header = [62 + 4, 0, 62, 40, 3, 1, 1 | 4 << 16, 0, 4, 0, 0, 254, 0];
    let words = header.into_iter().chain([0xff_ffff, 0, 0x10_10_u32]);
    let bmp = [
        &b"BM"[..],
        &Vec::from_iter(words.flat_map(u32::to_le_bytes)),
    ]
    .concat();
    let file = ImageBuilder::new(folder.file("a.bmp", bmp)).build();
    assert_eq!(image_art(&file.unwrap()), ["#.#"]);
}

#[test]
fn an_animation_gives_the_frame_that_is_asked_for() {
    let mut gif = Vec::new();
    let frames = ["#..", ".#.", "..#"]
        .map(|row| image::Frame::new(DynamicImage::from(from_art(&[row])).into_rgba8()));
    (image::codecs::gif::GifEncoder::new(&mut gif).encode_frames(frames)).unwrap();
    let folder = Folder::new();
    let builder = ImageBuilder::new(folder.file("a.gif", gif));
    assert_eq!(image_art(&builder.build().unwrap()), ["#.."]);
    assert_eq!(
        image_art(&builder.clone().frame(2).build().unwrap()),
        ["..#"]
    );
    let error = builder.frame(3).build().unwrap_err().to_string();
    assert!(error.contains("its last frame is 2"), "{error}");
}

#[test]
fn wrong_images_are_named() {
    let folder = Folder::new();
    let saved = |name, width| {
        GrayImage::from_fn(width, 40, |x, y| Luma([(x * y) as u8]))
            .save(folder.path(name))
            .unwrap();
        std::fs::read(folder.path(name)).unwrap()
    };
    let cases: [(&[u8], _); 9] = [
        (&saved("a.png", 40)[..200], "truncated"),
        (&saved("a.bmp", 40)[..1500], "truncated"),
        (
            &saved("a.png", 4097),
            "4097x40 pixels, and the limit is 4096x4096",
        ),
        (&saved("a.jpg", 40)[..900], "truncated"),
        (b"P1 3 2 1 0 1", "truncated"),
        (b"P4 9 2 \0\0\0", "truncated"),
        (b"II*\0", "a TIFF image: save it as PNG"),
        (b"\xff\xd8\xff\xe0", "JPEG"),
        (b"", "not a PNG or BMP"),
    ];
    for (bytes, cause) in cases {
        let message = ImageBuilder::new(folder.file("bad.png", bytes))
            .build()
            .unwrap_err()
            .to_string();
        assert!(
            message.contains("bad.png: ") && message.contains(cause),
            "{message}"
        );
    }
}
