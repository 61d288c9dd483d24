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

fn image_art(file: &[u8]) -> Vec<String> {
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
fn wrong_images_are_named() {
    let folder = Folder::new();
    let saved = |name, width| {
        GrayImage::from_fn(width, 40, |x, y| Luma([(x * y) as u8]))
            .save(folder.path(name))
            .unwrap();
        std::fs::read(folder.path(name)).unwrap()
    };
    let cases: [(&[u8], _); 5] = [
        (&saved("a.png", 40)[..200], "truncated"),
        (&saved("a.bmp", 40)[..1500], "truncated"),
        (
            &saved("a.png", 4097),
            "4097x40 pixels, and the limit is 4096x4096",
        ),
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
