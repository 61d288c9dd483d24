use embedded_graphics::primitives::Rectangle;

use crate::Ui;
use crate::ui::area::{Area, dots};

/// Layout. Each part has its own free room, and nothing in it draws outside.
///
/// ```
/// # use dianzhen_widgets::{ProgressBar, Ui};
/// fn view(ui: &mut Ui<'_>) {
///     ui.bottom(10, |ui| ProgressBar::new(40, 100).show(ui));
///     ui.columns(2, |ui, column| ui.label(["电压", "电流"][column]));
/// }
/// ```
impl Ui<'_> {
    /// Gives `content` a band at the top of the free room.
    pub fn top<R>(&mut self, height: u32, content: impl FnOnce(&mut Ui<'_>) -> R) -> R {
        let area = self.free.take_top(dots(height));
        content(&mut self.within(area))
    }

    /// Gives `content` a band at the bottom of the free room.
    pub fn bottom<R>(&mut self, height: u32, content: impl FnOnce(&mut Ui<'_>) -> R) -> R {
        let area = self.free.take_bottom(dots(height));
        content(&mut self.within(area))
    }

    /// Gives `content` a band at the left of the free room.
    pub fn left<R>(&mut self, width: u32, content: impl FnOnce(&mut Ui<'_>) -> R) -> R {
        let area = self.free.take_left(dots(width));
        content(&mut self.within(area))
    }

    /// Gives `content` a band at the right of the free room.
    pub fn right<R>(&mut self, width: u32, content: impl FnOnce(&mut Ui<'_>) -> R) -> R {
        let area = self.free.take_right(dots(width));
        content(&mut self.within(area))
    }

    /// Splits the free room into equal rows, and calls `content` with each and its index.
    pub fn rows(&mut self, count: usize, mut content: impl FnMut(&mut Ui<'_>, usize)) {
        let all = self.free.take_all();
        (0..count).for_each(|index| content(&mut self.within(all.row(index, count)), index));
    }

    /// Splits the free room into equal columns, and calls `content` with each and its index.
    pub fn columns(&mut self, count: usize, mut content: impl FnMut(&mut Ui<'_>, usize)) {
        let all = self.free.take_all();
        (0..count).for_each(|index| content(&mut self.within(all.column(index, count)), index));
    }

    /// Gives `content` the free room, less `padding` dots on each side.
    pub fn padded<R>(&mut self, padding: u32, content: impl FnOnce(&mut Ui<'_>) -> R) -> R {
        let all = self.free.take_all();
        let padding = dots(padding);
        content(&mut self.within(all.centered(all.width - 2 * padding, all.height - 2 * padding)))
    }

    /// Gives `content` a band of this height in the middle of the free room, and uses up the rest.
    pub fn middle<R>(&mut self, height: u32, content: impl FnOnce(&mut Ui<'_>) -> R) -> R {
        let all = self.free.take_all();
        content(&mut self.within(all.centered(all.width, dots(height))))
    }

    /// Gives `content` an area in the coordinates of the screen. The free room stays as it is.
    pub fn place<R>(&mut self, area: Rectangle, content: impl FnOnce(&mut Ui<'_>) -> R) -> R {
        content(&mut self.within(Area::of_rectangle(&area)))
    }
}
