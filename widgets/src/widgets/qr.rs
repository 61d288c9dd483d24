use core::fmt;

use embedded_graphics::text::Alignment;
use qrcodegen_no_heap::{QrCode as Encoded, QrCodeEcc, Version};

use crate::ui::area::{Area, times};
use crate::{Shade, Ui};

/// The largest that fits 64 rows with all of its quiet zone.
const GREATEST_VERSION: Version = Version::new(9);
const GREATEST_SIZE: usize = 53;
/// The bright margin that the standard asks for, in modules.
const QUIET_ZONE: i32 = 4;

/// A QR code, with the feature `qr`.
///
/// Encoding takes millions of instructions, so make the code when its text changes, and keep it in
/// the application's data. It takes about 600 bytes.
///
/// It is drawn dark on bright on an OLED and on an LCD alike, as scanners expect.
///
/// ```
/// use dianzhen_widgets::{QrCode, Ui};
///
/// let manual = QrCode::new("https://example.com/manual")?;
/// let view = |ui: &mut Ui<'_>| {
///     ui.left(64, |ui| manual.show(ui));
///     ui.paragraph("扫码查看说明书");
/// };
/// # Ok::<(), dianzhen_widgets::QrError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use = "a widget appears only once it is shown"]
pub struct QrCode {
    /// Row by row, a bit for each dark module.
    rows: [[u8; GREATEST_SIZE.div_ceil(8)]; GREATEST_SIZE],
    size: u8,
    is_inverted: bool,
    text: heapless::String<{ QrCode::MAX_LEN }>,
}

impl QrCode {
    /// The most bytes of text.
    pub const MAX_LEN: usize = 230;

    /// The smallest code for `text`, with as much error correction as that has room for.
    ///
    /// It is 21 modules wide for up to 17 bytes, 25 for 32, 29 for 53, 33 for 78, and 53 at most.
    /// Text in only digits, or in only capitals, digits and ` $%*+-./:`, takes less.
    pub fn new(text: &str) -> Result<Self, QrError> {
        let too_long = QrError::TooLong(text.len());
        let kept = text.try_into().map_err(|_| too_long)?;
        let [scratch, modules] = &mut [[0; GREATEST_VERSION.buffer_len()]; 2];
        let (correction, least, most) = (QrCodeEcc::Low, Version::MIN, GREATEST_VERSION);
        let encoded =
            Encoded::encode_text(text, scratch, modules, correction, least, most, None, true)
                .map_err(|_| too_long)?;
        let mut rows = [[0; GREATEST_SIZE.div_ceil(8)]; GREATEST_SIZE];
        for (row, y) in rows.iter_mut().zip(0..encoded.size()) {
            for (byte, left) in row.iter_mut().zip((0..).step_by(8)) {
                *byte = (0..8).fold(0, |byte, x| {
                    byte | u8::from(encoded.get_module(left + x, y)) << x
                });
            }
        }
        Ok(Self {
            rows,
            size: encoded.size() as u8,
            is_inverted: false,
            text: kept,
        })
    }

    /// Swaps ink and paper, for a display that cannot tell that its ink is bright: an LCD with
    /// white dots on blue, or an OLED behind an [`AnyDisplay`](crate::AnyDisplay).
    pub const fn inverted(mut self) -> Self {
        self.is_inverted = true;
        self
    }

    /// Takes all the free room, and stands in its middle, as large as it fits.
    ///
    /// A small room shrinks the quiet zone, down to one module. Where even that does not fit with
    /// a dot for each module, the text is shown instead.
    pub fn show(&self, ui: &mut Ui<'_>) {
        let room = ui.free.take_all();
        if ui.is_input() {
            return;
        }
        let (size, side) = (i32::from(self.size), room.width.min(room.height));
        // Single dots are so hard to scan that doubling them is worth most of the quiet zone.
        let scale = times(side, size + QUIET_ZONE).max(times(side, size + 2).min(2));
        if scale == 0 {
            ui.wrapped(&self.text.as_str(), room, Alignment::Center);
            return;
        }
        let bright = match ui.canvas.is_ink_bright() != self.is_inverted {
            true => Shade::Ink,
            false => Shade::Paper,
        };
        let whole = (size + 2 * QUIET_ZONE) * scale;
        let card = room.centered(whole, whole);
        ui.fill(card, bright);
        self.paint_modules(
            ui,
            card.centered(size * scale, size * scale),
            scale,
            bright.inverted(),
        );
    }

    fn paint_modules(&self, ui: &mut Ui<'_>, mut area: Area, scale: i32, dark: Shade) {
        for row in &self.rows {
            let band = area.take_top(scale);
            if !ui.is_painting() || !ui.shows(&band) {
                continue;
            }
            let mut modules = row
                .iter()
                .rfold(0u64, |bits, &byte| bits << 8 | u64::from(byte));
            let mut rest = band;
            while modules != 0 {
                let gap = modules.trailing_zeros();
                let run = (modules >> gap).trailing_ones();
                rest.take_left(gap as i32 * scale);
                ui.fill(rest.take_left(run as i32 * scale), dark);
                modules >>= gap + run;
            }
        }
    }
}

/// Why a text has no [`QrCode`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum QrError {
    /// The text has this many bytes, which is more than [`QrCode::MAX_LEN`].
    TooLong(usize),
}

impl fmt::Display for QrError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self::TooLong(len) = self;
        write!(
            f,
            "the text has {len} bytes, and a QR code takes {} at most",
            QrCode::MAX_LEN
        )
    }
}

impl core::error::Error for QrError {}
