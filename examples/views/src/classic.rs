use dianzhen_widgets::fonts::{ASCII8, CJK12, CJK16, CJK32, Face};
use dianzhen_widgets::{Alignment, Key, Label, Theme, Time, TitleStyle, Ui};

use crate::instrument::Readings;

const CHINESE: [&str; 5] = ["参数设置", "数据查询", "系统校准", "时间设定", "设备信息"];
const ENGLISH: [&str; 5] = ["Setup", "Records", "Adjust", "Clock", "About"];

#[derive(Clone, Debug, Default)]
pub(crate) struct Classic {
    is_in_use: bool,
}

/// A wide screen shows the list beside the status; a small one changes between them.
pub(crate) fn view(ui: &mut Ui<'_>, classic: &mut Classic, readings: &Readings) {
    let size = ui.area().size;
    if size.width >= 256 {
        ui.set_theme(
            Theme::new(&CJK16)
                .with_row_height(18)
                .with_title(TitleStyle::Inverted),
        );
        ui.right(136, |ui| status(ui, readings));
        list(ui, &CHINESE, ["确定", "返回"]);
    } else if size.height >= 128 && size.width >= 128 {
        ui.set_theme(Theme::new(&CJK12).with_title(TitleStyle::Inverted));
        ui.bottom(64, |ui| status(ui, readings));
        list(ui, &CHINESE, ["确定", "返回"]);
    } else if classic.is_in_use {
        status(ui, readings);
        classic.is_in_use = !(ui.pressed(Key::Back) || ui.pressed(Key::Ok));
    } else if size.height >= 64 && size.width >= 96 {
        ui.set_theme(
            Theme::new(&CJK12)
                .with_row_height(13)
                .with_title(TitleStyle::Inverted),
        );
        classic.is_in_use = list(ui, &CHINESE, ["确定", "返回"]);
    } else {
        ui.set_theme(
            Theme::new(&ASCII8)
                .with_row_height(if size.height >= 48 { 9 } else { 10 })
                .with_title(TitleStyle::Inverted),
        );
        classic.is_in_use = list(ui, &ENGLISH, ["OK", "Back"]);
    }
}

/// Returns whether a row was pressed.
fn list(ui: &mut Ui<'_>, names: &[&str], keys: [&str; 2]) -> bool {
    let mut is_pressed = false;
    match (ui.area().size.width, ui.area().size.height) {
        (_, ..48) => None,
        (..96, _) => ui.soft_keys(&keys),
        _ => ui.soft_keys(&[keys[0], "", keys[1]]),
    };
    ui.menu("MENU", |m| {
        for (number, name) in (1..).zip(names) {
            is_pressed |= m.action(format_args!("{number} {name}"));
        }
    });
    is_pressed
}

fn status(ui: &mut Ui<'_>, readings: &Readings) {
    let (room, Time { minute, second, .. }) = (ui.area().size, readings.uptime());
    let (large, small) = if room.height >= 48 && room.width >= 128 {
        (&CJK32, &CJK16)
    } else {
        (&CJK16, &CJK12)
    };
    if room.width < 96 {
        return ui.paragraph(format_args!("点阵液晶\n状态:使用\n{minute:02}:{second:02}"));
    }
    let height = large.height() + small.height();
    let gap = (room.height.saturating_sub(height) / 3).min(12);
    ui.middle(height + gap, |ui| {
        ui.with_font(large, |ui| {
            Label::new("点阵液晶")
                .with_alignment(Alignment::Center)
                .show(ui)
        });
        ui.allocate(gap);

        ui.with_font(small, |ui| {
            Label::new(format_args!("状态:使用 {minute:02}:{second:02}"))
                .with_alignment(Alignment::Center)
                .show(ui)
        });
    });
}
