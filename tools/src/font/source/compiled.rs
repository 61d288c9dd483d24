//! Compiled fonts as sources: the bundled ones, and earlier output.

use dianzhen_core::{Canvas, Depth, Format, Shade};
use dianzhen_fonts::{self as fonts, Face, Font};
use embedded_graphics::prelude::*;

use super::interface::{Source, padded};
use crate::error::{Error, Result, bail};
use crate::font::cell::{MAX_SIDE, Margins, Metrics};
use crate::font::event::describe;
use crate::raster::Raster;

pub(crate) fn bundled(name: &str) -> Option<&'static Font<'static>> {
    Some(match name.to_ascii_lowercase().replace('_', "-").as_str() {
        "ascii8" => &fonts::ASCII8,
        "cjk8" => &fonts::CJK8,
        "cjk12" => &fonts::CJK12,
        "cjk16" => &fonts::CJK16,
        "cjk24" => &fonts::CJK24,
        "cjk32" => &fonts::CJK32,
        "cjk12-compact" => &fonts::CJK12_COMPACT,
        "cjk16-compact" => &fonts::CJK16_COMPACT,
        "cjk24-compact" => &fonts::CJK24_COMPACT,
        "cjk32-compact" => &fonts::CJK32_COMPACT,
        _ => return None,
    })
}

/// Opens a compiled font, with the device's own reader.
pub(crate) fn compiled_font(bytes: &[u8]) -> Result<Font<'_>> {
    Font::from_file(bytes).map_err(Error::new)
}

impl Source for Font<'_> {
    fn metrics(&self) -> Metrics {
        Metrics {
            height: self.height() as usize,
            baseline: self.baseline() as usize,
        }
    }

    fn has(&self, c: char) -> bool {
        self.contains(c)
    }

    fn chars(&self) -> Vec<char> {
        ('\0'..=char::MAX).filter(|&c| self.contains(c)).collect()
    }

    fn glyph(&self, c: char, margins: Margins) -> Result<Option<Raster>> {
        if !self.contains(c) {
            return Ok(None);
        }
        let text = c.to_string();
        let size = Size::new(self.width(&text), self.height());
        if !(1..=MAX_SIDE as u32).contains(&size.width) {
            bail!(
                "the font is damaged: {} is {} dots wide",
                describe(c),
                size.width
            );
        }
        let format = Format::new(size, Depth::Gray);
        let mut bytes = vec![0; format.bytes()];
        let mut canvas = Canvas::new(&mut bytes, format);
        self.draw(&text, &mut canvas, Point::zero(), Shade::Ink);
        let level = |x, y| {
            canvas
                .pixel(Point::new(x as i32, y as i32))
                .map_or(0, Shade::level)
        };
        let cell = Raster::from_fn(size.width as usize, size.height as usize, level);
        Ok(Some(padded(&cell, margins)))
    }
}

/// A compiled font that owns its file.
pub(super) struct CompiledFont {
    file: Vec<u8>,
    metrics: Metrics,
}

impl CompiledFont {
    pub(super) fn new(file: Vec<u8>) -> Result<Self> {
        let metrics = compiled_font(&file)?.metrics();
        Ok(Self { file, metrics })
    }
}

impl Source for CompiledFont {
    fn metrics(&self) -> Metrics {
        self.metrics
    }

    fn has(&self, c: char) -> bool {
        compiled_font(&self.file).is_ok_and(|font| font.contains(c))
    }

    fn chars(&self) -> Vec<char> {
        compiled_font(&self.file)
            .map(|font| font.chars())
            .unwrap_or_default()
    }

    fn glyph(&self, c: char, margins: Margins) -> Result<Option<Raster>> {
        compiled_font(&self.file)?.glyph(c, margins)
    }
}
