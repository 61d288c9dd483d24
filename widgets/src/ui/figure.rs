//! A number that must be read whole, and so breaks wherever a line is full.

use core::ops::Range;

use dianzhen_core::Shade;
use dianzhen_fonts::{Text, layout};

use super::area::Area;
use super::part::{Fit, Ui};

pub(crate) struct Extent {
    pub(crate) height: i32,
    /// How far down the line of the marked characters starts.
    pub(crate) marked_top: i32,
}

impl Ui<'_> {
    /// The room that a [`figure`](Self::figure) needs at this width.
    pub(crate) fn lay_out_figure(
        &mut self,
        text: &dyn Text,
        width: i32,
        marked: &Range<u8>,
    ) -> Extent {
        self.set_figure(text, Area::new(0, 0, width, 0), marked)
    }

    /// Shows `text` in the middle of `area`, with the `marked` characters inverted.
    pub(crate) fn figure(&mut self, text: &dyn Text, area: Area, marked: &Range<u8>) {
        let height = self.lay_out_figure(text, area.width, marked).height;
        let block = area.centered(self.measure(text), height);
        let fit = if block.height < height {
            Fit::Continued
        } else {
            Fit::Whole
        };
        if !self.report(text, &block, fit) {
            self.set_figure(text, block, marked);
        }
    }

    /// Sets the characters from the top left of `block`, and draws the lines that lie in it.
    fn set_figure(&mut self, text: &dyn Text, block: Area, marked: &Range<u8>) -> Extent {
        let cell = Area::new(block.x, block.y, 0, self.line);
        let mut setter = Setter {
            ui: self,
            block,
            cell,
            marked,
            index: 0,
            marked_top: 0,
        };
        text.for_each_chunk(&mut |chunk| setter.add(chunk));
        Extent {
            height: setter.cell.bottom() - block.y,
            marked_top: setter.marked_top,
        }
    }
}

struct Setter<'a, 'b> {
    ui: &'a mut Ui<'b>,
    block: Area,
    /// That of the last character.
    cell: Area,
    marked: &'a Range<u8>,
    index: u8,
    marked_top: i32,
}

impl Setter<'_, '_> {
    // Out of line, since flash holds two copies of the closure that calls it.
    #[inline(never)]
    fn add(&mut self, chunk: &str) {
        let Self {
            ui, block, cell, ..
        } = self;
        for glyph in layout::glyphs(chunk) {
            if self.index == u8::MAX {
                break;
            }
            (cell.x, cell.width) = (cell.right(), ui.measure(&glyph));
            if cell.right() > block.right() && cell.x > block.x {
                (cell.x, cell.y) = (block.x, cell.bottom());
            }
            let is_marked = self.marked.contains(&self.index);
            if is_marked {
                self.marked_top = cell.y - block.y;
            }
            if cell.y < block.bottom() {
                ui.text_at(&glyph, cell, 0, Shade::Ink);
                if is_marked {
                    // Glyphs have their spacing on the right, so the first gets a column on its left.
                    let lead = i32::from(self.index == self.marked.start);
                    let x = cell.x - lead;
                    ui.invert(Area {
                        x,
                        width: cell.width + lead,
                        ..*cell
                    });
                }
            }
            self.index += 1;
        }
    }
}
