//! A soldering iron with two buttons. Their chord is `Ok`, and holding the lower one goes back.

use core::fmt;

use dianzhen_widgets::{Decimal, Key, Menu, Number, Pad, ProgressBar, Readout, Ui, Words};

use crate::ticker::Ticker;

const ROOM: u16 = 25;
const TARGET: Number<u16> = Number::new(100..=450).with_step(10).with_unit("°C");

/// Picks the Chinese or the English of a text.
type Translate = fn(&'static str, &'static str) -> &'static str;

/// The iron's settings and its tip.
#[derive(Clone, Debug)]
pub struct Iron {
    /// The temperature to hold, in °C.
    pub target: u16,
    /// How much hotter the tip gets while the upper button is held. 0 is off.
    pub boost: u16,
    /// Seconds without a key until the tip cools. 0 is never.
    pub standby: u16,
    /// Whether the words are English.
    pub is_english: bool,
    is_boosting: bool,
    is_standing_by: bool,
    is_in_menu: bool,
    tip: u16,
    ticker: Ticker,
}

impl Default for Iron {
    fn default() -> Self {
        Self {
            target: 320,
            boost: 50,
            standby: 90,
            is_english: false,
            is_boosting: false,
            is_standing_by: false,
            is_in_menu: false,
            tip: 320,
            ticker: Ticker::default(),
        }
    }
}

impl Iron {
    /// Heats or cools the made-up tip.
    fn tick(&mut self) {
        self.tip = self.aim().clamp(self.tip.saturating_sub(5), self.tip + 10);
    }

    fn aim(&self) -> u16 {
        match (self.is_boosting, self.is_standing_by) {
            (true, _) => self.target + self.boost,
            (_, true) => ROOM,
            _ => self.target,
        }
    }
}

pub(crate) fn view(ui: &mut Ui<'_>, iron: &mut Iron) {
    if iron.ticker.is_due(ui, 200) {
        iron.tick();
    }
    let (words, t): (_, Translate) = match iron.is_english {
        false => (&Words::CHINESE, |chinese, _| chinese),
        true => (&Words::ENGLISH, |_, english| english),
    };
    ui.set_theme(ui.theme().with_words(words).with_wrap_around(true));
    ui.map_key(Key::chord(Pad::Up, Pad::Down), Key::Ok);
    ui.map_key(Key::Held(Pad::Down), Key::Back);
    iron.is_boosting &= !ui.hotkey(Key::Released(Pad::Up));
    iron.is_standing_by = iron.standby > 0 && ui.is_idle_for(1000 * u32::from(iron.standby));
    if ui.go_home_after(30_000) {
        iron.is_in_menu = false;
    }

    if iron.is_in_menu {
        ui.menu(t("设置", "Settings"), |m| settings(m, iron, t));
        if ui.pressed(Key::Back) {
            iron.is_in_menu = false;
        }
    } else {
        home(ui, iron, t);
    }
}

fn home(ui: &mut Ui<'_>, iron: &mut Iron, t: Translate) {
    iron.is_boosting |= ui.pressed(Key::Held(Pad::Up));
    if ui.pressed(Key::Up) {
        iron.target = (iron.target + 10).min(450);
    } else if ui.pressed(Key::Down) {
        iron.target = (iron.target - 10).max(100);
    } else if ui.pressed(Key::Ok) {
        iron.is_in_menu = true;
        ui.go_home();
    }

    let (size, line) = (ui.area().size, ui.font().height());
    let state = match (iron.is_boosting, iron.is_standing_by) {
        (true, _) => t("升温", "Boost"),
        (_, true) => t("待机", "Idle"),
        _ => t("目标", "Set"),
    };
    let aim = Decimal::new(iron.aim()).with_unit("°C");
    if size.height >= 4 * line {
        let power = 20 + 8 * u32::from(iron.aim()).saturating_sub(iron.tip.into());
        ui.bottom(line / 2, |ui| ProgressBar::new(power, 100).show(ui));
    }
    if size.width >= 3 * size.height {
        ui.right(3 * line, |ui| {
            ui.middle(2 * line, |ui| {
                ui.label(state);
                ui.label(aim);
            });
        });
    } else {
        ui.label(format_args!("{state}{aim:>6}"));
    }
    ui.padded(size.height / 20, |ui| {
        Readout::new(format_args!("{:3}", iron.tip))
            .with_unit("°C")
            .show(ui)
    });
}

fn settings(m: &mut Menu<'_>, iron: &mut Iron, t: Translate) {
    let (boost, standby) = (Number::new(0..=100), Number::new(0..=600));
    let (boost, standby) = match iron.is_english {
        false => (
            boost.with_formatter(degrees::<false>),
            standby.with_formatter(time::<false>),
        ),
        true => (
            boost.with_formatter(degrees::<true>),
            standby.with_formatter(time::<true>),
        ),
    };
    let languages = [(false, "中文"), (true, "English")];
    m.help(t(
        "焊接时烙铁头保持的温度",
        "What the tip holds as you solder",
    ))
    .number(t("温度", "Temp"), &mut iron.target, TARGET.in_place());
    m.help(t(
        "按住上键时再升高多少",
        "Added while the upper button is held",
    ))
    .number(
        t("升温", "Boost"),
        &mut iron.boost,
        boost.with_step(10).in_place(),
    );
    m.help(t("多久不按键就停止加热", "Heating stops after this long"))
        .number(
            t("待机", "Idle"),
            &mut iron.standby,
            standby.with_step(10).in_place(),
        );
    m.choice(t("语言", "Lang"), &mut iron.is_english, &languages);
    if m.action(t("退出", "Exit")) {
        iron.is_in_menu = false;
    }
}

fn degrees<const IS_ENGLISH: bool>(degrees: u16, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    match degrees {
        0 => f.write_str(if IS_ENGLISH { "Off" } else { "关闭" }),
        _ => write!(f, "+{degrees}°C"),
    }
}

fn time<const IS_ENGLISH: bool>(seconds: u16, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let [off, minute, second] = if IS_ENGLISH {
        ["Off", "m", "s"]
    } else {
        ["关闭", "分", "秒"]
    };
    match (seconds / 60, seconds % 60) {
        (0, 0) => f.write_str(off),
        (0, seconds) => write!(f, "{seconds}{second}"),
        (minutes, 0) => write!(f, "{minutes}{minute}"),
        (minutes, seconds) => write!(f, "{minutes}{minute}{seconds}{second}"),
    }
}
