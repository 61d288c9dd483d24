use dianzhen_fonts::Text;
use embedded_graphics::text::Alignment;

use crate::{Shade, Ui};

/// One line of text, as high as the font. If it is too long, it ends in `…`.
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
}

impl<T: Text> Label<T> {
    /// Ink, on the left.
    pub const fn new(text: T) -> Self {
        Self {
            text,
            alignment: Alignment::Left,
            shade: Shade::Ink,
            is_inverted: false,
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

    /// Takes a line from the top of the free room. What is drawn there already shows through.
    pub fn show(self, ui: &mut Ui<'_>) {
        let line = ui.free.take_top(ui.line);
        let margin = if self.is_inverted && self.alignment != Alignment::Center {
            ui.gap()
        } else {
            0
        };
        ui.text(
            &self.text,
            line.inset(margin, 0),
            self.alignment,
            self.shade,
        );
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
        self.text_on_paper(&text, line, Shade::Ink);
    }
}
