//! The same to the column as its twin.

use dianzhen_widgets::Ui;

pub(crate) fn view(ui: &mut Ui<'_>, value: &mut u8) {
    ui.menu("", |m| _ = m.number("目标", value, 0..=99));
}

pub(crate) const LINE: u32 = line!();
