//! Random keys, time steps and changes of the data, at every size of strip.

use std::net::Ipv4Addr;

use dianzhen_drivers::{Chip, Depth, Panel};
use dianzhen_simulator::{Harness, Simulator};
use dianzhen_widgets::{heapless::String, *};
use embedded_graphics::geometry::Size;
use fastrand::Rng;

use crate::THEME;

pub(crate) const KEYS: [Key; 14] = {
    use Key::*;
    [
        Up,
        Down,
        Down,
        Down,
        Left,
        Right,
        Ok,
        Ok,
        Ok,
        Back,
        Next,
        Previous,
        Cycle,
        Soft(0),
    ]
};

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Data {
    ids: Vec<u16>,
    is_on: bool,
    low: i8,
    high: u32,
    wide: i32,
    choice: u8,
    time: Time,
    date: Date,
    ip: Option<Ipv4Addr>,
    name: String<7>,
    pin: String<2>,
    is_asking: bool,
    style: u8,
    /// The labels of the actions that fired.
    fired: Vec<std::string::String>,
}

#[derive(Default)]
pub(crate) struct App {
    data: Data,
    scroll: TextScroll,
    toast: Toast,
}

impl App {
    pub(crate) fn new() -> Self {
        let data = Data {
            ids: vec![1, 2, 3],
            low: i8::MIN,
            high: u32::MAX,
            wide: i32::MAX,
            ..Data::default()
        };
        Self {
            data,
            ..Self::default()
        }
    }

    pub(crate) fn change(&mut self, random: &mut Rng) {
        let d = &mut self.data;
        match random.u8(0..7) {
            0 | 1 => d.ids.insert(random.usize(..=d.ids.len()), random.u16(..)),
            2 if !d.ids.is_empty() => drop(d.ids.remove(random.usize(..d.ids.len()))),
            3 => random.shuffle(&mut d.ids),
            4 => d.is_on = !d.is_on,
            5 => d.style = random.u8(..),
            _ => self.toast.start(random.u32(..300)),
        }
    }
}

fn actions(m: &mut Menu<'_>, d: &mut Data) {
    m.list(d.ids.len(), |m, i| {
        let label = format!(
            "act {}{}",
            d.ids[i],
            " 很长".repeat(usize::from(d.ids[i] % 3 * 2))
        );
        if m.action(&label) {
            d.fired.push(label);
        }
    });
}

fn settings(m: &mut Menu<'_>, d: &mut Data) {
    m.heading("数");
    m.number(
        "低",
        &mut d.low,
        Number::new(i8::MIN..=-120).with_step(3).live(),
    );
    m.slider(
        "高",
        &mut d.high,
        Number::new(u32::MAX - 9..=u32::MAX).with_step(7),
    );
    m.enabled(d.is_on).number(
        "宽",
        &mut d.wide,
        Number::new(i32::MIN..=i32::MAX).with_step(u32::MAX - 1),
    );
    m.choice("选", &mut d.choice, &[(0, "零"), (4, "四"), (9, "九")]);
    if d.is_on {
        m.time_with_seconds("时", &mut d.time);
    }
    m.date("日", &mut d.date);
}

pub(crate) fn view(
    ui: &mut Ui<'_>,
    App {
        data: d,
        scroll,
        toast,
    }: &mut App,
) {
    let selection =
        [Selection::Inverted, Selection::Outline, Selection::Arrow][usize::from(d.style % 3)];
    let theme = ui
        .theme()
        .with_selection(selection)
        .with_wrap_around(d.style & 4 == 0);
    let font = ui.font();
    ui.set_theme(theme.with_row_height(d.style >> 3));
    ui.with_font(font, |ui| {
        ui.menu("根", |m| {
            m.submenu("设置", |m| settings(m, d));
            m.page("格", |ui| {
                ui.grid("格", Size::new(40, 26), |m| {
                    m.text("名", &mut d.name, "a字");
                    m.pin("密", &mut d.pin);
                    m.ipv4("IP", d.ip.get_or_insert(Ipv4Addr::BROADCAST));
                    m.toggle("开", &mut d.is_on);
                    actions(m, d);
                });
            });
            actions(m, d);
            d.is_asking |= m.action("问");
            m.page("文", |ui| {
                ui.reader(&"点阵，dot matrix。".repeat(2 * d.ids.len()), scroll)
            });
            m.page("表", |ui| meters(ui, d));
        });
        ui.confirm("真的？", &mut d.is_asking);
        ui.toast("好", toast);
    });
}

fn meters(ui: &mut Ui<'_>, d: &Data) {
    StatusBar::new("状态")
        .with_battery(d.style)
        .with_signal(d.style % 6)
        .with_charging(d.is_on)
        .show(ui);
    ui.soft_keys(&["一", "二"]);
    ProgressBar::indeterminate().with_thickness(5).show(ui);
    ui.columns(4, |ui, column| match column {
        0 => Gauge::new(d.wide, i32::MIN..=i32::MAX).show(ui),
        1 => Chart::new(d.ids.iter().copied()).show(ui),
        2 => ProgressBar::new(d.high, u32::MAX)
            .vertical()
            .with_percentage()
            .show(ui),
        _ => Readout::new(Decimal::new(d.choice)).with_unit("V").show(ui),
    });
}

fn assert_in_range(d: &Data) {
    assert!(
        d.low <= -120 && d.high >= u32::MAX - 9 && [0, 4, 9].contains(&d.choice),
        "{d:?}"
    );
    assert!(
        [i32::MIN, i32::MAX - 1, i32::MAX].contains(&d.wide),
        "{d:?}"
    );
    assert!(
        d.time.hour < 24 && d.time.minute < 60 && d.time.second < 60,
        "{d:?}"
    );
    let days = [
        31,
        28 + u8::from(d.date.year.is_multiple_of(4)),
        31,
        30,
        31,
        30,
        31,
        31,
        30,
        31,
        30,
        31,
    ];
    assert!((2000..2100).contains(&d.date.year), "{d:?}");
    assert!(
        (1..=days[usize::from(d.date.month) - 1]).contains(&d.date.day),
        "{d:?}"
    );
}

/// Returns the number of actions that fired.
fn play(mut h: Harness<App>, seed: u64) -> usize {
    let mut random = Rng::with_seed(seed);
    for step in 0..400 {
        let mut expected = h.state().data.clone();
        match random.u8(0..10) {
            0 => drop(h.update(|app| app.change(&mut random))),
            1..=3 => {
                h.advance(random.u32(..1200) >> random.u8(0..6))
                    .update(|_| ());
                assert_eq!(
                    h.state().data,
                    expected,
                    "seed {seed} step {step}: painting changed the data"
                );
            }
            _ => {
                let key = random.choice(KEYS).unwrap();
                // A glide may still have the selected row out of sight.
                if key == Key::Ok {
                    h.settle();
                }
                let action = h
                    .shown()
                    .iter()
                    .find(|shown| shown.is_selected && shown.text.starts_with("act"));
                let fires = key == Key::Ok && !expected.is_asking;
                expected
                    .fired
                    .extend(action.filter(|_| fires).map(|shown| shown.text.clone()));
                h.input(key);
            }
        }
        assert_eq!(
            h.state().data.fired,
            expected.fired,
            "seed {seed} step {step}"
        );
        assert_in_range(&h.state().data);
        assert_eq!(h.picture(), h.fresh_picture(), "seed {seed} step {step}");
    }
    h.state().data.fired.len()
}

#[test]
fn the_glass_is_a_fresh_render_and_each_action_fires_once() {
    macro_rules! strips {
        ($($bytes:literal)*) => { [$(Simulator::<App>::with_strip::<$bytes> as fn(_) -> Simulator<App>),*] };
    }
    // Parts of a page, and every number of pages of 128x64 in mono and in gray.
    let strips =
        strips!(32 96 128 256 384 512 640 768 896 1024 1152 1280 1408 1536 1664 1792 1920 2048);
    let mut fired = 0;
    for (seed, with_strip) in (0..).step_by(2).zip(strips) {
        for (seed, depth) in [(seed, Depth::Mono), (seed + 1, Depth::Gray)] {
            let panel = Panel::new(Chip::St75256, 128, 64).with_depth(depth);
            let simulator = Simulator::new(panel, App::new(), view).with_frameless(seed % 3 == 0);
            fired += play(with_strip(simulator.with_theme(|_| THEME)).harness(), seed);
        }
    }
    assert!(fired > 200, "only {fired} actions fired");
}
