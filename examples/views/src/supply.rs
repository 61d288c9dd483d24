//! A bench supply with arrows and a keypad, on a made-up load of 10 Ω. The first soft key switches
//! the output off, whatever is open. Above 10 W it overheats within seconds.

use dianzhen_widgets::fonts::ASCII8;
use dianzhen_widgets::heapless::{HistoryBuf, String};
use dianzhen_widgets::{
    Alignment, Chart, Decimal, Form, Key, Label, Menu, Number, QrCode, Tabs, Ui,
};

use crate::ticker::Ticker;

const VOLTS: Number<u16> = milli(30_000, "V");
const AMPS: Number<u16> = milli(10_000, "A");
const TRIM: Number<i8> = Number::new(-99..=99).with_keypad().in_place();
const PIN: &str = "1234";

const fn milli(max: u16, unit: &'static str) -> Number<u16> {
    let number = Number::new(0..=max).with_decimals(3).with_unit(unit);
    number.by_digit().with_keypad()
}

/// The supply's settings and its load.
#[derive(Clone, Debug)]
pub struct Supply {
    /// The voltage that is set.
    pub millivolts: u16,
    /// The limit of the current.
    pub milliamps: u16,
    /// Whether the output is on.
    pub is_on: bool,
    /// What the user calls it.
    pub name: String<24>,
    trims: [i8; 2],
    sleep_minutes: u8,
    /// Millivolts and milliamps at the output.
    history: HistoryBuf<(u16, u16), 60>,
    celsius: u8,
    is_overheated: bool,
    tabs: Tabs<4>,
    manual: Option<QrCode>,
    ticker: Ticker,
}

impl Default for Supply {
    fn default() -> Self {
        let rising = |sample: u16| (12_345.min(sample * 400), 1_000.min(sample * sample));
        let mut history = HistoryBuf::new();
        history.extend((0..60).map(rising));
        Self {
            millivolts: 12_345,
            milliamps: 1_500,
            is_on: false,
            name: String::try_from("电源").unwrap_or_default(),
            trims: [0; 2],
            sleep_minutes: 1,
            history,
            celsius: 25,
            is_overheated: false,
            tabs: Tabs::new(),
            manual: QrCode::new("HTTP://EXAMPLE.COM/PSU").ok(),
            ticker: Ticker::default(),
        }
    }
}

impl Supply {
    /// Samples the load.
    fn tick(&mut self) {
        let milliamps = self.milliamps.min(self.millivolts / 10) * u16::from(self.is_on);
        self.history.write((milliamps * 10, milliamps));
        self.celsius = match milliamps {
            ..=1000 => (self.celsius - 1).max(25),
            _ => self.celsius + 1,
        };
        if self.celsius >= 60 {
            (self.is_on, self.is_overheated, self.celsius) = (false, true, 50);
        }
    }
}

pub(crate) fn view(ui: &mut Ui<'_>, s: &mut Supply) {
    if s.ticker.is_due(ui, 250) {
        s.tick();
    }
    s.is_on &= !ui.hotkey(Key::Soft(0));
    if s.sleep_minutes > 0 && !s.is_on {
        ui.dim_after(30_000 * u32::from(s.sleep_minutes));
        ui.sleep_after(60_000 * u32::from(s.sleep_minutes));
    }
    let mut tabs = s.tabs;
    ui.tabs(
        &mut tabs,
        &["输出", "曲线", "设置", "关于"],
        |ui, tab| match tab {
            0 => ui.form(|ui, f| output(ui, f, s)),
            1 => chart(ui, s),
            2 => ui.menu("", |m| settings(m, s)),
            _ => about(ui, s),
        },
    );
    s.tabs = tabs;
    ui.message("过热，输出已关闭", &mut s.is_overheated);
}

fn output(ui: &mut Ui<'_>, f: &mut Form, s: &mut Supply) {
    let (size, line) = (ui.area().size, ui.font().height());
    let mut switch = |ui: &mut Ui<'_>, label| f.id("开关").toggle(ui, label, &mut s.is_on);
    match 2 * size.width > 3 * size.height {
        true => ui.right(2 * line + 2, |ui| ui.bottom(line + 2, |ui| switch(ui, ""))),
        false => ui.bottom(line + 4, |ui| switch(ui, "输出")),
    };
    let is_flat = ui.area().size.height < 2 * line;
    let mut field = |ui: &mut Ui<'_>, index| match index {
        0 => {
            _ = f
                .id("电压")
                .readout()
                .number(ui, "", &mut s.millivolts, VOLTS)
        }
        _ => {
            _ = f
                .id("电流")
                .readout()
                .number(ui, "", &mut s.milliamps, AMPS)
        }
    };
    match is_flat {
        true => ui.columns(2, &mut field),
        false => ui.rows(2, &mut field),
    }
}

fn chart(ui: &mut Ui<'_>, s: &Supply) {
    let samples = || s.history.oldest_ordered();
    let volts = Chart::new(samples().map(|sample| sample.0 / 1000)).with_range(0..=30);
    let amps = Chart::new(samples().map(|sample| sample.1 / 100)).with_range(0..=15);
    if ui.area().size.width < 96 {
        return volts.with_right_scale(amps).show(ui);
    }
    let volts = volts.with_labels(0, "V").with_time_labels("-15s", "0");
    let chart = volts.with_right_scale(amps.with_labels(1, "A"));
    ui.with_font(&ASCII8, |ui| chart.show(ui));
}

fn settings(m: &mut Menu<'_>, s: &mut Supply) {
    m.text_with_pinyin("名称", &mut s.name);
    let minutes = [(0, "从不"), (1, "1分钟"), (5, "5分钟")];
    m.choice("休眠", &mut s.sleep_minutes, &minutes);
    m.help(format_args!("密码是{PIN}"))
        .page_with_pin("校准", PIN, |ui| {
            ui.menu("校准", |m| {
                m.number("电压", &mut s.trims[0], TRIM);
                m.number("电流", &mut s.trims[1], TRIM);
            });
        });
    m.value("温度", Decimal::new(s.celsius).with_unit("°C"));
}

fn about(ui: &mut Ui<'_>, s: &Supply) {
    let (size, line) = (ui.area().size, ui.font().height());
    let code = |ui: &mut Ui<'_>| s.manual.iter().for_each(|code| code.show(ui));
    if size.height < 32 {
        // A page has the room of the tabs too.
        return ui.menu("", |m| m.page("说明书", code));
    }
    match size.width >= size.height + 4 * line {
        true => ui.left(size.height, code),
        false => ui.top(size.height - line - 2, code),
    }
    ui.middle(line, |ui| {
        Label::new(&s.name)
            .with_alignment(Alignment::Center)
            .show(ui)
    });
}
