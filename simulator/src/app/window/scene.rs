//! The window's image: the module, the status line and the help.

use std::convert::Infallible;

use embedded_graphics::{
    mono_font::{MonoTextStyle, ascii::FONT_7X14},
    pixelcolor::Gray8,
    prelude::*,
    primitives::Rectangle,
    text::{Baseline, Text},
};

use super::controls::HELP;
use crate::{
    Photo, Picture,
    photo::{BEZEL_COLOR, BORDER, mix},
};

const CHARACTER: i32 = 7;
const LINE: i32 = 16;
const PADDING: i32 = 8;
const STATUS_HEIGHT: u32 = (2 * LINE + PADDING) as u32;
/// Room for the status line and the help, however small the module is.
const LEAST: Size = Size::new(480, 300);
const FLASH_COLOR: [u8; 3] = [255, 60, 40];

/// The first places in the palette. The photo's colours follow, as they are and then flashed.
const BACKGROUND: u8 = 0;
const PANEL: u8 = 1;
const BRIGHT: u8 = 2;
const DIM: u8 = 3;
const OWN_COLORS: [[u8; 3]; 4] = [BEZEL_COLOR, [18, 20, 24], [236, 238, 242], [150, 158, 170]];

pub(super) struct Scene<'a> {
    pub(super) photo: Photo,
    pub(super) scale: u32,
    /// Ink on the dots that flash.
    pub(super) flash: Option<Picture>,
    /// Two lines, each with a left and a right part.
    pub(super) status: [[&'a str; 2]; 2],
    pub(super) help: bool,
}

impl Scene<'_> {
    pub(super) fn compose(&self) -> Photo {
        let photo = &self.photo;
        let stage = LEAST.component_max(Size::new(photo.width, photo.height));
        let flashed = (photo.palette.iter()).map(|&color| mix(color, FLASH_COLOR, 0.5));
        let mut palette = [&OWN_COLORS[..], &photo.palette].concat();
        palette.extend(flashed);
        let mut sheet = Sheet(Photo {
            width: stage.width,
            height: stage.height + STATUS_HEIGHT,
            palette,
            pixels: vec![BACKGROUND; (stage.width * stage.height) as usize],
        });
        let whole = (stage.width * sheet.0.height) as usize;
        sheet.0.pixels.resize(whole, PANEL);

        self.draw_module(&mut sheet, stage);
        for (line, [left, right]) in (0..).zip(self.status) {
            let y = stage.height as i32 + PADDING / 2 + line * LINE + 1;
            let right_x = stage.width as i32 - PADDING - CHARACTER * right.len() as i32;
            let color = if line == 0 { BRIGHT } else { DIM };
            sheet.write(left, Point::new(PADDING, y), color);
            sheet.write(right, Point::new(right_x, y), DIM);
        }
        if self.help {
            draw_help(&mut sheet, stage);
        }
        sheet.0
    }

    fn draw_module(&self, sheet: &mut Sheet, stage: Size) {
        let photo = &self.photo;
        let (left, top) = (
            (stage.width - photo.width) / 2,
            (stage.height - photo.height) / 2,
        );
        let start_of = |x: u32, y: u32| ((top + y) * stage.width + left + x) as usize;
        let pixels = &mut sheet.0.pixels;
        for (y, row) in (0..).zip(photo.pixels.chunks(photo.width as usize)) {
            for (pixel, color) in pixels[start_of(0, y)..].iter_mut().zip(row) {
                *pixel = OWN_COLORS.len() as u8 + color;
            }
        }
        let Some(flash) = &self.flash else { return };
        for y in 0..flash.height() * self.scale {
            for column in (0..flash.width()).filter(|&x| flash.level(x, y / self.scale) != 0) {
                let start = start_of((BORDER + column) * self.scale, BORDER * self.scale + y);
                for pixel in &mut pixels[start..][..self.scale as usize] {
                    *pixel += photo.palette.len() as u8;
                }
            }
        }
    }
}

fn draw_help(sheet: &mut Sheet, stage: Size) {
    let keys = HELP.iter().map(|line| line.0.len()).max().unwrap_or(0) as i32 + 3;
    let effects = HELP.iter().map(|line| line.1.len()).max().unwrap_or(0) as i32;
    let size = Size::new(
        ((keys + effects) * CHARACTER + 4 * PADDING) as u32,
        (HELP.len() as i32 * LINE + 2 * PADDING) as u32,
    );
    let area = Rectangle::with_center(Point::zero() + stage / 2, size);
    let Ok(()) = sheet.fill_solid(&area.offset(1), Gray8::new(DIM));
    let Ok(()) = sheet.fill_solid(&area, Gray8::new(PANEL));
    for (line, (key, effect)) in (0..).zip(HELP) {
        let start = area.top_left + Point::new(2 * PADDING, PADDING + line * LINE + 1);
        sheet.write(key, start, BRIGHT);
        sheet.write(effect, start + Point::new(keys * CHARACTER, 0), DIM);
    }
}

/// An image to draw on, where a colour's luma is a place in the palette.
struct Sheet(Photo);

impl Sheet {
    fn write(&mut self, text: &str, top_left: Point, color: u8) {
        let style = MonoTextStyle::new(&FONT_7X14, Gray8::new(color));
        let Ok(_) = Text::with_baseline(text, top_left, style, Baseline::Top).draw(self);
    }
}

impl OriginDimensions for Sheet {
    fn size(&self) -> Size {
        Size::new(self.0.width, self.0.height)
    }
}

impl DrawTarget for Sheet {
    type Color = Gray8;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Gray8>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        let bounds = self.bounding_box();
        for Pixel(point, color) in pixels.into_iter().filter(|pixel| bounds.contains(pixel.0)) {
            self.0.pixels[point.y as usize * self.0.width as usize + point.x as usize] =
                color.luma();
        }
        Ok(())
    }
}
