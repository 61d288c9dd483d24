use core::ops::RangeInclusive;

use dianzhen_fonts::Text;
use embedded_graphics::text::Alignment;

use super::{Edit, is_increase};
use crate::menu::{Kind, Turn};
use crate::ui::Pointing;
use crate::ui::area::times;
use crate::{Decimal, Integer, Key, Menu, Shade, Ui};

/// The range, step and look of a number in a menu. A plain range converts into one.
///
/// ```
/// use dianzhen_widgets::{Number, Ui};
///
/// // -20.0℃ to 85.0℃ in halves, kept in tenths.
/// const CELSIUS: Number<i16> = Number::new(-200..=850).with_step(5).with_decimals(1).with_unit("℃");
///
/// fn view(ui: &mut Ui<'_>, limit: &mut i16) {
///     ui.menu("报警", |m| {
///         m.number("上限", limit, CELSIUS);
///     });
/// }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Number<T> {
    min: T,
    max: T,
    style: Style,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Style {
    step: u32,
    unit: &'static str,
    decimals: u8,
    is_live: bool,
}

impl<T: Integer> Number<T> {
    /// A whole number in `range`, in steps of 1. A range that ends before it starts holds only
    /// its start.
    pub const fn new(range: RangeInclusive<T>) -> Self {
        let style = Style {
            step: 1,
            unit: "",
            decimals: 0,
            is_live: false,
        };
        Self {
            min: *range.start(),
            max: *range.end(),
            style,
        }
    }

    /// Sets the step. Steps count from the start of the range, and its end is always reached.
    #[must_use]
    pub const fn with_step(mut self, step: u32) -> Self {
        self.style.step = step;
        self
    }

    /// Shows this many of the digits after a decimal point: 235 with one decimal is 23.5.
    #[must_use]
    pub const fn with_decimals(mut self, decimals: u8) -> Self {
        self.style.decimals = decimals;
        self
    }

    /// Sets what follows the number.
    #[must_use]
    pub const fn with_unit(mut self, unit: &'static str) -> Self {
        self.style.unit = unit;
        self
    }

    /// Writes the value at each step, for a preview. Cancelling puts the old value back; if the
    /// row goes away or is disabled first, the previewed value stays.
    #[must_use]
    pub const fn live(mut self) -> Self {
        self.style.is_live = true;
        self
    }
}

impl<T: Integer> From<RangeInclusive<T>> for Number<T> {
    fn from(range: RangeInclusive<T>) -> Self {
        Self::new(range)
    }
}

/// A [`Number`] without its type: all values are ranks.
struct Scale {
    min: u32,
    max: u32,
    zero: u32,
    style: Style,
}

impl Scale {
    fn clamp(&self, rank: u32) -> u32 {
        rank.min(self.max).max(self.min)
    }

    fn text(&self, rank: u32) -> Decimal<'static> {
        Decimal::of_rank(rank, self.zero)
            .with_decimals(self.style.decimals)
            .with_unit(self.style.unit)
    }

    fn stepped(&self, rank: u32, is_increase: bool) -> u32 {
        let step = self.style.step.max(1);
        let past_mark = (rank - self.min) % step;
        self.clamp(match is_increase {
            true => rank.saturating_add(step - past_mark),
            false if past_mark > 0 => rank - past_mark,
            false => rank.saturating_sub(step),
        })
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Draft {
    rank: u32,
    original: u32,
}

/// Rows that edit a number.
impl Menu<'_> {
    /// An integer or fixed-point number. Returns `true` when an edit is confirmed.
    ///
    /// What it writes is always in the range, whatever `value` was before.
    #[track_caller]
    pub fn number<T: Integer>(
        &mut self,
        label: impl Text,
        value: &mut T,
        number: impl Into<Number<T>>,
    ) -> bool {
        self.ranked(&label, value, number.into(), |menu, label, scale, rank| {
            menu.show_value(label, &scale.text(rank));
        })
    }

    /// A [`number`](Self::number) that is shown as a bar, and is always [live](Number::live).
    #[track_caller]
    pub fn slider<T: Integer>(
        &mut self,
        label: impl Text,
        value: &mut T,
        number: impl Into<Number<T>>,
    ) -> bool {
        self.ranked(
            &label,
            value,
            number.into().live(),
            |menu, label, scale, rank| {
                let (bar, shade) = (menu.show_mark(label, 9), menu.shade());
                menu.ui.bar(
                    bar.inset(0, 1),
                    scale.clamp(rank) - scale.min,
                    scale.max - scale.min,
                    shade,
                );
            },
        )
    }

    #[track_caller]
    #[inline]
    fn ranked<T: Integer>(
        &mut self,
        label: &dyn Text,
        value: &mut T,
        number: Number<T>,
        show: fn(&mut Self, &dyn Text, &Scale, u32),
    ) -> bool {
        let (min, mut rank) = (number.min.rank(), value.rank());
        let scale = Scale {
            min,
            max: number.max.rank().max(min),
            zero: T::ZERO,
            style: number.style,
        };
        let is_confirmed = self.run_number(label, &mut rank, &scale, show);
        *value = T::from_rank(rank);
        is_confirmed
    }

    #[track_caller]
    fn run_number(
        &mut self,
        label: &dyn Text,
        rank: &mut u32,
        scale: &Scale,
        show: fn(&mut Self, &dyn Text, &Scale, u32),
    ) -> bool {
        match self.visit(label, Kind::Number) {
            Turn::Skip => {}
            Turn::Show => show(self, label, scale, *rank),
            Turn::Pressed => {
                self.ui.memory.edit = Edit::Number(Draft {
                    rank: *rank,
                    original: *rank,
                })
            }
            Turn::Open => return self.ui.edit_number(label, rank, scale),
        }
        false
    }
}

impl Ui<'_> {
    fn edit_number(&mut self, label: &dyn Text, value: &mut u32, scale: &Scale) -> bool {
        let Edit::Number(draft) = &mut self.memory.edit else {
            return false;
        };
        let rank = scale.clamp(draft.rank);
        match self.run.take_for_editor() {
            None => self.show_number(label, rank, scale),
            Some(Key::Ok) => {
                *value = rank;
                self.end_edit();
                return true;
            }
            Some(Key::Back) => {
                if scale.style.is_live && *value != draft.original {
                    *value = scale.clamp(draft.original);
                }
                self.end_edit();
            }
            Some(key) => {
                draft.rank = match is_increase(key) {
                    _ if key == Key::Cycle && rank == scale.max => scale.min,
                    Some(is_increase) => scale.stepped(rank, is_increase),
                    None => rank,
                };
                if scale.style.is_live {
                    *value = draft.rank;
                }
            }
        }
        false
    }

    fn show_number(&mut self, label: &dyn Text, rank: u32, scale: &Scale) {
        let (line, gap) = (self.line, self.gap());
        let bar_height = times(line, 2).max(5);
        self.editor_title(label, line + bar_height + 1);
        let room = self.free.inset(2 * gap, 0);
        let with_bar = line + 2 * gap + bar_height;
        let has_limits = room.height >= with_bar + 3 * gap + line;
        let mut block = room.centered(
            12 * line,
            with_bar + if has_limits { gap + line } else { 0 },
        );
        if has_limits {
            let limits = block.take_bottom(line);
            block.take_bottom(gap);
            let (min, max) = (scale.text(scale.min), scale.text(scale.max));
            if self.measure(&min) + line + self.measure(&max) <= limits.width {
                self.text(&min, limits, Alignment::Left, Shade::Ink);
                self.text(&max, limits, Alignment::Right, Shade::Ink);
            }
        }
        let mut slot = block.take_top(line);
        self.bar(
            block.take_bottom(bar_height),
            rank - scale.min,
            scale.max - scale.min,
            Shade::Ink,
        );
        let (text, arrow) = (scale.text(rank), self.triangle_length());
        if self.measure(&text) + 2 * (arrow + 1) <= slot.width {
            let (left, right) = (slot.take_left(arrow), slot.take_right(arrow));
            if rank != scale.min {
                self.triangle(left, Pointing::Left, Shade::Ink);
            }
            if rank != scale.max {
                self.triangle(right, Pointing::Right, Shade::Ink);
            }
        }
        self.is_selected = true;
        self.text(&text, slot, Alignment::Center, Shade::Ink);
    }
}
