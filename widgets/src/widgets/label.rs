use dianzhen_core::Shade;
use dianzhen_fonts::Text;
use embedded_graphics::text::Alignment;

use crate::ui::area::times;
use crate::ui::part::Ui;

/// One line of text, as high as the font. If it is too long, it ends in `…`, or scrolls.
///
/// ```
/// use dianzhen_widgets::{Alignment, Label, Ui, fonts::CJK32};
///
/// fn view(ui: &mut Ui<'_>) {
///     ui.with_font(&CJK32, |ui| Label::new("欢迎").with_alignment(Alignment::Center).show(ui));
///     ui.label(format_args!("版本 {}", 3));
/// }
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use = "a widget appears only once it is shown"]
pub struct Label<T> {
    text: T,
    alignment: Alignment,
    shade: Shade,
    is_inverted: bool,
    is_scrolling: bool,
}

impl<T: Text> Label<T> {
    /// Ink, on the left.
    pub const fn new(text: T) -> Self {
        Self {
            text,
            alignment: Alignment::Left,
            shade: Shade::Ink,
            is_inverted: false,
            is_scrolling: false,
        }
    }

    /// Sets where the text lies in its line.
    pub const fn with_alignment(mut self, alignment: Alignment) -> Self {
        self.alignment = alignment;
        self
    }

    /// Sets the shade of the text.
    pub const fn with_shade(mut self, shade: Shade) -> Self {
        self.shade = shade;
        self
    }

    /// Inverts the whole line.
    pub const fn inverted(mut self) -> Self {
        self.is_inverted = true;
        self
    }

    /// Makes a text that is too long scroll by itself, with a rest at each end.
    pub const fn scrolling(mut self) -> Self {
        self.is_scrolling = true;
        self
    }

    /// Takes a line from the top of the free room. What is drawn there already shows through.
    pub fn show(self, ui: &mut Ui<'_>) {
        let Self {
            text,
            alignment,
            shade,
            is_inverted,
            is_scrolling,
        } = self;
        let text: &dyn Text = &text;
        Label {
            text,
            alignment,
            shade,
            is_inverted,
            is_scrolling,
        }
        .show_erased(ui);
    }
}

impl Label<&dyn Text> {
    fn show_erased(self, ui: &mut Ui<'_>) {
        let line = ui.free.take_top(ui.line);
        if !ui.shows(&line) {
            return;
        }
        let spare = match self.is_inverted || self.is_scrolling {
            true => line.width - ui.measure(self.text),
            false => 0,
        };
        if spare < 0 && self.is_scrolling {
            let shift = ui.marquee(-spare, ui.now());
            ui.text_at(self.text, &line, -shift, self.shade);
        } else {
            // The margin of an inverted line gives way before its text does.
            let margin = ui.gap().min(times(spare.max(0), 2)) * i32::from(self.is_inverted);
            ui.text(self.text, line.inset(margin, 0), self.alignment, self.shade);
        }
        if self.is_inverted {
            ui.invert(line);
        }
    }
}

/// Text.
impl Ui<'_> {
    /// A line of ink on blank paper, on the left. [`Label`] has the options.
    pub fn label(&mut self, text: impl Text) {
        let line = self.free.take_top(self.line);
        if self.shows(&line) {
            self.text_on_paper(&text, line, Shade::Ink);
        }
    }
}
