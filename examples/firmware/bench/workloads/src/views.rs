//! The screens, as an application would write them.

use core::hint::black_box;

use dianzhen_widgets::{Decimal, ProgressBar, Ui};

pub const PAGE: [&str; 4] = [
    "系统设置显示亮度",
    "温度湿度压力流量",
    "通信参数波特率位",
    "恢复出厂保存退出",
];
pub const MENU: [&str; 4] = ["系统设置", "显示亮度", "通信参数", "恢复出厂"];
pub const ASCII_MENU: [&str; 4] = ["System", "Brightness", "Serial port", "Factory reset"];
pub const STATUS: [&str; 2] = ["运行状态", "温度 23.5"];
pub const TIMES: [&str; 2] = ["12:34:56", "12:34:57"];

pub(crate) fn blank(_: &mut Ui<'_>) {}

pub(crate) fn page(ui: &mut Ui<'_>) {
    for row in black_box(PAGE) {
        ui.label(row);
    }
}

pub(crate) fn page_off_boundaries(ui: &mut Ui<'_>) {
    ui.allocate(black_box(3));
    page(ui);
}

pub(crate) fn menu(ui: &mut Ui<'_>, labels: &[&str; 4]) {
    ui.menu("", |m| {
        for label in black_box(labels) {
            m.action(label);
        }
    });
}

pub(crate) fn list(ui: &mut Ui<'_>, len: usize) {
    ui.menu("", |m| {
        m.list(black_box(len), |m, i| {
            m.action(Decimal::new(i as u16).with_digits(5));
        });
    });
}

pub(crate) fn status(ui: &mut Ui<'_>, time: &str, progress: u32) {
    for row in black_box(STATUS) {
        ui.label(row);
    }
    ui.label(black_box(time));
    bar(ui, progress);
}

/// The same picture as [`status`], from numbers.
pub(crate) fn formatted_status(ui: &mut Ui<'_>, second: u8) {
    let (tenths, hour, minute, second) = black_box((235u16, 12u8, 34u8, second));
    ui.label(black_box(STATUS[0]));
    ui.label(format_args!("温度 {}.{}", tenths / 10, tenths % 10));
    ui.label(format_args!("{hour:02}:{minute:02}:{second:02}"));
    bar(ui, 40);
}

fn bar(ui: &mut Ui<'_>, dots: u32) {
    ui.allocate(4);
    ProgressBar::new(black_box(dots), black_box(124)).show(ui);
}
