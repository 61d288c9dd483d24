mod checksum;
mod index;

use dianzhen_core::Shade;
use dianzhen_fonts::{Text, layout::Paragraph};

use crate::input::key::Key;
use crate::state::motion::{Motion, Offsets};
use crate::ui::area::{Area, times};
use crate::ui::part::Ui;
use crate::ui::shapes::thumb;
use crate::ui::theme::Theme;
use index::{LineIndex, Wrapped};

/// How far a [`reader`](Ui::reader) has scrolled. The application keeps one for each text.
///
/// ```
/// use dianzhen_widgets::{Key, Screen, TextScroll, Theme, fonts::CJK16};
///
/// let manual = "接通电源。\n".repeat(20);
/// let mut scroll = TextScroll::new();
/// Screen::new(Theme::new(&CJK16)).input(Key::Down, |ui| ui.reader(&manual, &mut scroll));
/// assert_eq!(scroll.line(), 1);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct TextScroll {
    line: u32,
    motion: Motion,
    index: LineIndex,
}

impl TextScroll {
    /// The start of the text.
    pub const fn new() -> Self {
        Self {
            line: 0,
            motion: Motion::STILL,
            index: LineIndex::EMPTY,
        }
    }

    /// The line at the top, from 0.
    pub const fn line(&self) -> u32 {
        self.line
    }

    /// Jumps to a line. Past the end means the last screenful, as for a log.
    pub const fn set_line(&mut self, line: u32) {
        (self.line, self.motion) = (line, Motion::STILL);
    }

    fn scrolled(&self, key: Key, lines: u32, last: u32) -> Option<u32> {
        Some(match key {
            Key::Down | Key::Next => self.line.saturating_add(1),
            Key::Up | Key::Previous => self.line.saturating_sub(1),
            Key::Cycle if self.line == last => 0,
            Key::Right | Key::Cycle => self.line.saturating_add(lines),
            Key::Left if self.line > 0 => self.line.saturating_sub(lines),
            _ => return None,
        })
    }
}

impl Default for TextScroll {
    fn default() -> Self {
        Self::new()
    }
}

/// Long text.
impl Ui<'_> {
    /// Wrapped text that scrolls, in all the free room.
    ///
    /// `Up` and `Down` move by a line, and `Left` and `Right` by a screenful. At the top, `Left` is
    /// left for the page.
    ///
    /// The text may change or grow. Its lines are counted once; from then on a picture breaks only
    /// those in sight, and those that were added.
    pub fn reader(&mut self, text: impl Text, scroll: &mut TextScroll) {
        self.run_reader(&text, scroll);
    }

    fn run_reader(&mut self, text: &dyn Text, scroll: &mut TextScroll) {
        let mut area = self.free.take_all();
        let bar = area.take_right(self.scrollbar_width());
        // As much margin as costs no hanzi.
        area.take_left(self.gap().min(area.width % self.line.max(1)));
        let lines = times(area.height, self.line).max(1);
        let pitch = times(area.height, lines).min(self.line + self.gap());
        let area = area.take_top(lines * pitch);
        let text = Wrapped {
            paragraph: Paragraph::new(self.font, text, area.width as u32),
            font: self.font,
            width: area.width,
        };

        if self.is_painting() && !self.run.is_settled {
            scroll.motion.advance(self.now());
        }
        // A change that keeps the length is looked for once in each picture that will stay.
        let is_at_rest = scroll.motion.offsets(0, pitch).scroll == 0;
        let is_thorough = is_at_rest && !self.run.is_settled && !self.is_input();
        scroll.index.update(&text, scroll.line, is_thorough);
        let total = scroll.index.total();
        let last = total.saturating_sub(lines as u32);
        scroll.line = scroll.line.min(last);
        self.scroll_by_key(scroll, lines as u32, last);

        self.follow(scroll.motion.offsets(0, pitch));
        if last > 0 {
            self.scrollbar(bar, thumb(bar.height, scroll.line, lines as u32, total));
        }
        if !self.is_input() && pitch > 0 {
            self.within(area).show_lines(&text.paragraph, scroll, pitch);
        }
    }

    fn scroll_by_key(&mut self, scroll: &mut TextScroll, lines: u32, last: u32) {
        let key = self.run.key();
        let Some(line) = key.and_then(|key| scroll.scrolled(key, lines, last)) else {
            return;
        };
        self.run.event = None;
        let before = core::mem::replace(&mut scroll.line, line.min(last));
        if self.theme.has(Theme::ANIMATION) {
            scroll.motion.push(Offsets {
                scroll: before.wrapping_sub(scroll.line) as i32,
                ..Offsets::NONE
            });
        }
    }

    fn show_lines(&mut self, paragraph: &Paragraph<'_>, scroll: &mut TextScroll, pitch: i32) {
        let (area, visible) = (self.free, self.visible_part(&self.free));
        if visible.is_empty() {
            return;
        }
        // Where the line that the scroll names starts. A glide has yet to bring it to the top.
        let (anchor, origin) = (scroll.line, area.y - scroll.motion.offsets(0, pitch).scroll);
        let line_at = |y: i32| anchor.saturating_add_signed((y - origin).div_euclid(pitch));
        scroll.index.seek(paragraph, line_at(area.y));
        let lines = line_at(visible.y)..line_at(visible.bottom() - 1).saturating_add(1);
        scroll.index.read(paragraph, lines, |number, line| {
            let slot = Area {
                y: origin + number.wrapping_sub(anchor) as i32 * pitch,
                height: pitch,
                ..area
            };
            self.text_at(line, &slot, 0, Shade::Ink);
        });
    }
}
