#![no_std]
use dianzhen_widgets::fonts::{Font, include_font};
use dianzhen_widgets::{Number, Theme, Ui};

static FONT: Font = include_font!("ui");
pub const THEME: Theme = Theme::new(&FONT);

#[derive(Default)]
pub struct Settings {
    pub heating: bool,
    pub target: i8,
    pub baud: u32,
}

pub fn view(ui: &mut Ui<'_>, s: &mut Settings) {
    ui.menu("温控器", |m| {
        m.toggle("加热", &mut s.heating);
        m.number("温度", &mut s.target, Number::new(-20..=80).with_unit("℃"));
        m.submenu("通信", |m| {
            m.choice("波特率", &mut s.baud, &[(0, "自动"), (9600, "9600")]);
        });
    });
}
