//! The screens of a pump controller, written as its maker would and left on the defaults.

use core::hint::black_box;

use dianzhen_widgets::{
    Chart, Decimal, Gauge, Number, ProgressBar, Readout, StatusBar, TextScroll, Ui,
};

pub(crate) const TITLE: &str = "水泵参数";
pub(crate) const NAME: &str = "一号水泵";
const LIMITS: [&str; 6] = [
    "高压报警",
    "低压报警",
    "缺水延时",
    "过载电流",
    "休眠频率",
    "唤醒压力",
];

/// Sixty characters, repeated ten times for each `x`.
macro_rules! advice {
    () => {
        "启动前请打开进水阀，排尽泵内空气；压力低于0.05MPa并持续30秒时，水泵将自动停机。排除故障后，长按确认键复位。\n"
    };
    (x $($more:tt)*) => {
        concat!(
            advice!($($more)*), advice!($($more)*), advice!($($more)*), advice!($($more)*),
            advice!($($more)*), advice!($($more)*), advice!($($more)*), advice!($($more)*),
            advice!($($more)*), advice!($($more)*),
        )
    };
}

const LEAFLET: &str = advice!(x);
const MANUAL: &str = advice!(x x);

/// The application's data.
#[derive(Default)]
pub struct Pump {
    is_automatic: bool,
    flow: u16,
    mode: u8,
    limits: [i16; LIMITS.len()],
    /// How many measurements have come in.
    pub(crate) readings: u16,
    place: TextScroll,
}

pub(crate) fn blank(_: &mut Ui<'_>, _: &mut Pump) {}

pub(crate) fn menu(ui: &mut Ui<'_>, pump: &mut Pump) {
    ui.menu(TITLE, |m| {
        m.toggle("自动运行", &mut pump.is_automatic);
        let litres = Number::new(0..=999).with_decimals(1).with_unit("L");
        m.number("目标流量", &mut pump.flow, litres);
        m.choice("控制方式", &mut pump.mode, &[(0, "恒压"), (1, "恒流")]);
        for (label, limit) in LIMITS.iter().zip(&mut pump.limits) {
            m.number(label, limit, -99..=99);
        }
        m.submenu("高级", |m| {
            m.submenu("校准", |m| _ = m.number("零点", &mut pump.flow, 0..=999));
        });
    });
}

pub(crate) fn samples() -> impl Iterator<Item = u16> + Clone {
    (0..64u16).map(|i| (i * 7 % 40).abs_diff(20))
}

pub(crate) fn dashboard(ui: &mut Ui<'_>, pump: &mut Pump) {
    let flow = Decimal::new(245 + pump.readings).with_decimals(1);
    let status = StatusBar::new(NAME).with_battery(70).with_signal(3);
    status.show(ui);
    ui.bottom(12, |ui| {
        ProgressBar::new(40, 100).with_percentage().show(ui);
    });
    ui.rows(2, |ui, row| match row {
        0 => ui.columns(2, |ui, column| match column {
            0 => Readout::new(flow).with_unit("L").show(ui),
            _ => Gauge::new(60u8, 0..=100).show(ui),
        }),
        _ => Chart::new(samples()).show(ui),
    });
}

pub(crate) fn help(ui: &mut Ui<'_>, _: &mut Pump) {
    ui.paragraph(black_box(advice!()));
}

pub(crate) fn question(ui: &mut Ui<'_>, pump: &mut Pump) {
    menu(ui, pump);
    ui.confirm(
        black_box("恢复出厂设置将清除全部参数，是否继续？"),
        &mut true,
    );
}

pub(crate) fn leaflet(ui: &mut Ui<'_>, pump: &mut Pump) {
    ui.reader(LEAFLET, &mut pump.place);
}

pub(crate) fn manual(ui: &mut Ui<'_>, pump: &mut Pump) {
    ui.reader(MANUAL, &mut pump.place);
}

pub(crate) fn manual_far_down(ui: &mut Ui<'_>, pump: &mut Pump) {
    if pump.place.line() == 0 {
        pump.place.set_line(500);
    }
    manual(ui, pump);
}
