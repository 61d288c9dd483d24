use dianzhen_widgets::{Decimal, Menu, Number, Selection, Ui, Words};

use super::{Language, Settings};

const BAUD_RATES: [(u32, &str); 5] = [
    (4800, "4800"),
    (9600, "9600"),
    (19_200, "19200"),
    (57_600, "57600"),
    (115_200, "115200"),
];
const LANGUAGES: [(Language, &str); 2] =
    [(Language::Chinese, "中文"), (Language::English, "English")];
const CELSIUS: Number<i16> = Number::new(-200..=1250)
    .with_step(5)
    .with_decimals(1)
    .with_unit("°C");

/// Picks the Chinese or the English of a label.
type Translate = fn(&'static str, &'static str) -> &'static str;

/// The settings menu.
pub fn menu(ui: &mut Ui<'_>, s: &mut Settings) {
    let (words, t): (_, Translate) = match s.language {
        Language::Chinese => (&Words::CHINESE, |chinese, _| chinese),
        Language::English => (&Words::ENGLISH, |_, english| english),
    };
    ui.set_theme(
        ui.theme()
            .with_words(words)
            .with_selection(s.selection)
            .with_animation(s.is_animated),
    );

    ui.menu(t("设置", "Settings"), |m| {
        m.toggle(t("背光", "Backlight"), &mut s.backlight);
        let scale = 1 + u8::from(s.is_contrast_capped);
        let mut percent = s.contrast.saturating_mul(scale);
        let contrast = Number::new(0..=100)
            .with_step(5 * u32::from(scale))
            .with_unit("%");
        m.number(t("对比度", "Contrast"), &mut percent, contrast.live());
        s.contrast = percent / scale;
        m.submenu(t("通信", "Network"), |m| network(m, s, t));
        m.submenu(t("显示", "Display"), |m| display(m, s, t));
        m.submenu(t("报警", "Alarm"), |m| {
            m.toggle(t("温度报警", "Overheat"), &mut s.has_alarm);
            m.enabled(s.has_alarm)
                .number(t("上限", "Limit"), &mut s.alarm_above, CELSIUS);
            m.enabled(s.has_alarm)
                .checkbox(t("蜂鸣器", "Buzzer"), &mut s.beeps);
        });
        m.submenu(t("日期和时间", "Date and time"), |m| {
            m.date(t("日期", "Date"), &mut s.date);
            m.time(t("时间", "Time"), &mut s.time);
        });
        m.submenu(t("历史记录", "History"), |m| {
            m.list(10_000, |m, i| {
                let reading = Decimal::new(200 + (i * 37 % 90) as u16)
                    .with_decimals(1)
                    .with_unit("°C");
                m.value(Decimal::new(i as u16 + 1).with_digits(5), reading);
            });
        });
        m.choice(t("语言", "Language"), &mut s.language, &LANGUAGES);
        s.is_asking_reset |= m.action(t("恢复出厂设置", "Factory reset"));
    });

    if ui.confirm(
        t("恢复出厂设置？", "Reset everything?"),
        &mut s.is_asking_reset,
    ) {
        *s = Settings {
            language: s.language,
            is_contrast_capped: s.is_contrast_capped,
            ..Settings::default()
        };
        s.reset_done.start(1500);
    }
    ui.toast(t("已恢复", "Done"), &mut s.reset_done);
}

fn network(m: &mut Menu<'_>, s: &mut Settings, t: Translate) {
    m.choice(t("波特率", "Baud rate"), &mut s.baud, &BAUD_RATES);
    m.number(t("从机地址", "Address"), &mut s.address, 1..=247);
    m.toggle(t("自动获取IP", "DHCP"), &mut s.uses_dhcp);
    if !s.uses_dhcp {
        m.ipv4("IP", &mut s.ip);
    }
}

fn display(m: &mut Menu<'_>, s: &mut Settings, t: Translate) {
    m.toggle(t("反色", "Inverse"), &mut s.inverse);
    m.toggle(t("动画", "Animation"), &mut s.is_animated);
    m.heading(t("光标", "Cursor"));
    m.radio(t("反白", "Bar"), &mut s.selection, Selection::Inverted);
    m.radio(t("边框", "Outline"), &mut s.selection, Selection::Outline);
    m.radio(t("箭头", "Arrow"), &mut s.selection, Selection::Arrow);
}
