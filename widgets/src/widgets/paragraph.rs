use dianzhen_fonts::{Text, layout::Paragraph};
use embedded_graphics::text::Alignment;

use crate::state::motion::{Motion, Offsets};
use crate::ui::area::{Area, dots, times};
use crate::value::text::Written;
use crate::{Key, Shade, Theme, Ui};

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
    /// Counted once for a picture, rather than for each strip.
    total: u32,
    motion: Motion,
}

impl TextScroll {
    /// The start of the text.
    pub const fn new() -> Self {
        Self {
            line: 0,
            total: 0,
            motion: Motion::STILL,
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

/// Wrapped text.
impl Ui<'_> {
    /// Text wrapped by the rules of [`Paragraph`], on as many lines as it needs. If the room ends
    /// first, the last line ends in `…`.
    pub fn paragraph(&mut self, text: impl Text) {
        let count = Paragraph::new(self.font, &text, self.free.width as u32).line_count();
        let area = self.free.take_top(dots(count) * self.line);
        self.wrapped(&text, area, Alignment::Left);
    }

    /// Wrapped text that scrolls, in all the free room.
    ///
    /// `Up` and `Down` move by a line, and `Left` and `Right` by a screenful. At the top, `Left` is
    /// left for the page.
    pub fn reader(&mut self, text: impl Text, scroll: &mut TextScroll) {
        self.run_reader(&text, scroll);
    }

    pub(crate) fn wrapped(&mut self, text: &dyn Text, area: Area, alignment: Alignment) {
        if !self.shows(&area) {
            return;
        }
        let paragraph = Paragraph::new(self.font, text, area.width as u32);
        let (mut left, mut room) = (paragraph.line_count(), area);
        let mut is_full = false;
        paragraph.for_each_line(|line| {
            if is_full {
                return;
            }
            let slot = room.take_top(self.line);
            left = left.saturating_sub(1);
            is_full = room.height < self.line;
            if is_full && left > 0 {
                // Padded until it cannot fit, so that it counts as clipped and gets its ellipsis.
                let cut = Written::by(|f| {
                    line.for_each_chunk(f);
                    (0..slot.width / 2).for_each(|_| f(" "));
                });
                self.text(&cut, slot, alignment, Shade::Ink);
            } else {
                self.text(line, slot, alignment, Shade::Ink);
            }
        });
    }

    fn run_reader(&mut self, text: &dyn Text, scroll: &mut TextScroll) {
        let mut area = self.free.take_all();
        let bar = area.take_right(self.scrollbar_width());
        // As much margin as costs no hanzi.
        area.take_left(self.gap().min(area.width % self.line.max(1)));
        let lines = times(area.height, self.line).max(1);
        let pitch = times(area.height, lines).min(self.line + self.gap());
        let area = area.take_top(lines * pitch);
        let paragraph = Paragraph::new(self.font, text, area.width as u32);
        if !self.run.is_settled {
            scroll.total = paragraph.line_count();
        }
        let last = scroll.total.saturating_sub(lines as u32);
        scroll.line = scroll.line.min(last);

        if let Some(line) = self
            .run
            .key()
            .and_then(|key| scroll.scrolled(key, lines as u32, last))
        {
            self.run.event = None;
            let before = core::mem::replace(&mut scroll.line, line.min(last));
            if self.theme.has(Theme::ANIMATION) {
                scroll.motion.push(Offsets {
                    scroll: before.wrapping_sub(scroll.line) as i32,
                    ..Offsets::default()
                });
            }
        }
        if self.is_painting() {
            scroll.motion.advance(self.now());
        }
        self.follow(scroll.motion.offsets(0, pitch));
        if last > 0 {
            self.scrollbar(bar, scroll.line, lines as u32, scroll.total);
        }
        self.within(area).show_lines(&paragraph, scroll, pitch);
    }

    fn show_lines(&mut self, paragraph: &Paragraph<'_>, scroll: &TextScroll, pitch: i32) {
        let (area, visible) = (self.free, self.visible_part(&self.free));
        if visible.is_empty() {
            return;
        }
        let top = i64::from(scroll.line) * i64::from(pitch)
            + i64::from(scroll.motion.offsets(0, pitch).scroll);
        let mut y = i64::from(area.y) - top;
        paragraph.for_each_line(|line| {
            if y < visible.bottom().into() && y + i64::from(pitch) > visible.y.into() {
                self.text_at(
                    line,
                    &Area {
                        y: y as i32,
                        height: pitch,
                        ..area
                    },
                    0,
                    Shade::Ink,
                );
            }
            y += i64::from(pitch);
        });
    }
}
