use dianzhen_widgets::fonts::{ASCII8, CJK12, CJK16, CJK16_COMPACT, CJK24, CJK32, Face};
use dianzhen_widgets::{Key, Theme, Ui};
use embedded_graphics::mono_font::ascii::FONT_6X10;

use crate::views::{self, ASCII_MENU, MENU, TIMES};
use crate::{Hardware, Hardware::*, Workload};

const PAGE: Workload = change("page", views::blank, views::page);
const MENU_STEP: Workload = step("menu-step", |ui| views::menu(ui, &MENU));
const CLOCK: Workload = change("clock", status, |ui| views::status(ui, TIMES[1], 40));
const PROGRESS: Workload = change("progress", status, |ui| views::status(ui, TIMES[0], 41));
const IDLE: Workload = change("idle", status, status);
const PAGE_COMPACT: Workload = PAGE.in_font("page-compact", &CJK16_COMPACT);
const ASCII_STEP: Workload = step("", |ui| views::menu(ui, &ASCII_MENU));

/// Every workload that goes through a `Screen`.
pub static WORKLOADS: &[Workload] = &[
    PAGE,
    MENU_STEP,
    CLOCK,
    PROGRESS,
    IDLE,
    PAGE_COMPACT,
    PAGE.on("page-strip128", OledSmallStrip),
    MENU_STEP.on("menu-step-strip128", OledSmallStrip),
    CLOCK.on("clock-strip128", OledSmallStrip),
    PROGRESS.on("progress-strip128", OledSmallStrip),
    IDLE.on("idle-strip128", OledSmallStrip),
    PAGE_COMPACT.on("page-compact-strip128", OledSmallStrip),
    PAGE.on("page-frameless", OledFrameless),
    MENU_STEP.on("menu-step-frameless", OledFrameless),
    CLOCK.on("clock-frameless", OledFrameless),
    IDLE.on("idle-frameless", OledFrameless),
    PAGE.on("page-90", OledTurned),
    MENU_STEP.on("menu-step-90", OledTurned),
    MENU_STEP.on("menu-step-256x128", Lcd),
    MENU_STEP.on("menu-step-256x128-gray", LcdGray),
    PAGE.in_font("page-12px", &CJK12),
    MENU_STEP.in_font("menu-step-12px", &CJK12),
    PAGE.on("", Lcd).in_font("page-24px", &CJK24),
    PAGE.on("", Lcd).in_font("page-32px", &CJK32),
    change("page-unaligned", views::blank, views::page_off_boundaries),
    change(
        "clock-formatted",
        |ui| views::formatted_status(ui, 56),
        |ui| views::formatted_status(ui, 57),
    ),
    step("list-10", |ui| views::list(ui, 10)),
    step("list-10000", |ui| views::list(ui, 10_000)),
    ASCII_STEP.in_font("menu-step-ascii", &FONT_6X10),
    ASCII_STEP.in_font("menu-step-ascii8", &ASCII8),
    PAGE.on("page-i2c", OledI2c),
    MENU_STEP.on("menu-step-i2c", OledI2c),
    CLOCK.on("clock-i2c", OledI2c),
    PROGRESS.on("progress-i2c", OledI2c),
    MENU_STEP.on("menu-step-256x128-gray-i2c", LcdGrayI2c),
];

fn status(ui: &mut Ui<'_>) {
    views::status(ui, TIMES[0], 40);
}

const fn theme(font: &'static (dyn Face + Sync)) -> Theme {
    Theme::new(font).with_animation(false).with_scrollbar(false)
}

const fn change(name: &'static str, before: fn(&mut Ui<'_>), after: fn(&mut Ui<'_>)) -> Workload {
    Workload {
        name,
        hardware: Oled,
        theme: theme(&CJK16),
        before,
        key: None,
        after,
    }
}

const fn step(name: &'static str, view: fn(&mut Ui<'_>)) -> Workload {
    Workload {
        key: Some(Key::Down),
        ..change(name, view, view)
    }
}

impl Workload {
    const fn on(self, name: &'static str, hardware: Hardware) -> Self {
        Self {
            name,
            hardware,
            ..self
        }
    }

    const fn in_font(self, name: &'static str, font: &'static (dyn Face + Sync)) -> Self {
        Self {
            name,
            theme: theme(font),
            ..self
        }
    }
}
