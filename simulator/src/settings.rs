use std::{collections::BTreeMap, ops::RangeInclusive};

/// What a controller has been told, from [`Model::settings`](crate::Model::settings).
///
/// The RAM pointer and window are left out, so two values are equal when the chips are configured
/// alike. What a chip lacks stays at zero, `false` or `None`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Settings {
    /// The display is on.
    pub display_on: bool,
    /// The chip is in sleep or power save. An OLED sleeps whenever its display is off.
    pub asleep: bool,
    /// Everything that makes the panel's voltage is on.
    pub powered: bool,
    /// Ink and paper are swapped.
    pub inverse: bool,
    /// Every dot is on, whatever the RAM holds.
    pub all_on: bool,
    /// ST75256: every dot is off, whatever the RAM holds.
    pub all_off: bool,
    /// The columns are reversed (A1; MX on the ST75256, C8 on the SH1107).
    pub mirror_x: bool,
    /// The rows are reversed (C8; MY on the ST75256, A1 on the SH1107).
    pub mirror_y: bool,
    /// The RAM line that is shown first; on the SH1107, the column.
    pub start_line: u8,
    /// How many lines are scanned.
    pub lines: u8,
    /// The contrast register: Vop, electronic volume or segment current.
    pub contrast: u16,
    /// The LCD voltage that results.
    pub millivolts: Option<u32>,
    /// The LCD bias is one over this.
    pub bias: u8,
    /// ST75256: four grays.
    pub gray: bool,
    /// ST75256: the light and the dark gray, out of 31.
    pub gray_levels: [u8; 2],
    /// ST75256: the lines of a partial display.
    pub partial: Option<RangeInclusive<u8>>,
    /// The lines that scroll, if not all of them do.
    pub scroll_area: Option<RangeInclusive<u8>>,
    /// SSD1306, SSD1309 and SSD1315: the continuous scroll that is running.
    pub scroll: Option<Scroll>,
    /// SSD1309: commands and RAM are locked.
    pub locked: bool,
    /// SSD1306 and SSD1315: the chip makes its own reference current.
    pub internal_reference: bool,
    /// ST7565: the mode of the static indicator if it is on. 1 and 2 blink, 3 is steady.
    pub indicator: Option<u8>,
    /// The arguments of commands that tune the chip with no modelled effect, by opcode.
    pub tuning: BTreeMap<u8, Vec<u8>>,
}

/// A continuous scroll of an SSD1306, SSD1309 or SSD1315.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Scroll {
    /// Columns a step: 1 towards higher outputs (the datasheets' right), -1 towards lower, or 0.
    pub horizontal: i8,
    /// Rows a step.
    pub vertical: u8,
    /// Frames between steps. The model runs at 100 frames a second.
    pub frames: u16,
    /// The pages that move sideways.
    pub pages: RangeInclusive<u8>,
    /// The columns that move sideways.
    pub columns: RangeInclusive<u8>,
}
