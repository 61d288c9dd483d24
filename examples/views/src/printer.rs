//! A 3D printer with a knob. A push opens the menu, and 15 s without a key close it.

use dianzhen_widgets::{Alignment, Browser, Decimal, Folder, Key, Label, Menu, Number};
use dianzhen_widgets::{ProgressBar, Readout, Ui};

use crate::ticker::Ticker;

const NOZZLE: Number<u16> = Number::new(0..=300).with_unit("°C").accelerated();
const BED: Number<u16> = Number::new(0..=120).with_unit("°C").accelerated();
const SPEED: Number<u16> = Number::new(10..=999).with_unit("%").accelerated().live();
const AXIS: Number<f32> = Number::new(0.0..=250.0).with_unit("mm").accelerated();

/// The card: each file with its folders, sorted.
const CARD: [&str; 10] = [
    "/模型/工具/扳手.gco",
    "/模型/机器人/手臂/关节/齿轮/第二版/大齿轮.gco",
    "/模型/机器人/手臂/关节/齿轮/第二版/小齿轮.gco",
    "/模型/机器人/手臂/关节/轴.gco",
    "/模型/机器人/底座.gco",
    "/模型/花瓶.gco",
    "/校准/立方体.gco",
    "/校准/温度塔.gco",
    "/小船.gco",
    "/一个名字很长很长的手机支架.gco",
];

/// The printer's settings and its job.
#[derive(Clone, Debug)]
pub struct Printer {
    /// The target of the nozzle, in °C.
    pub nozzle: u16,
    /// The path of the file being printed.
    pub job: Option<&'static str>,
    bed: u16,
    speed: u16,
    has_fan: bool,
    position: [f32; 3],
    measured: [u16; 2],
    percent: u8,
    browser: Browser<96>,
    picked: &'static str,
    is_asking: bool,
    is_in_menu: bool,
    ticker: Ticker,
}

impl Default for Printer {
    fn default() -> Self {
        Self {
            nozzle: 200,
            job: None,
            bed: 60,
            speed: 100,
            has_fan: true,
            position: [110.0, 110.0, 0.2],
            measured: [186, 54],
            percent: 0,
            browser: Browser::new(),
            picked: "",
            is_asking: false,
            is_in_menu: false,
            ticker: Ticker::default(),
        }
    }
}

impl Printer {
    /// Moves the made-up heaters and the job on.
    fn tick(&mut self) {
        for (measured, target) in self.measured.iter_mut().zip([self.nozzle, self.bed]) {
            *measured = target.max(25).clamp(*measured - 2, *measured + 2);
        }
        self.job = self.job.filter(|_| self.percent < 100);
        self.percent = self.job.map_or(0, |_| self.percent + 1);
    }
}

pub(crate) fn view(ui: &mut Ui<'_>, p: &mut Printer) {
    if p.ticker.is_due(ui, 1000) {
        p.tick();
    }
    if ui.go_home_after(15_000) {
        (p.is_in_menu, p.is_asking) = (false, false);
    }
    if p.is_in_menu {
        ui.menu("主菜单", |m| main_menu(m, p));
        p.is_in_menu &= !ui.pressed(Key::Back);
    } else if ui.pressed(Key::Ok) {
        (p.is_in_menu, p.browser) = (true, Browser::new());
        ui.go_home();
    } else {
        status(ui, p);
    }
    if ui.confirm(format_args!("打印{}？", name(p.picked)), &mut p.is_asking) {
        (p.job, p.percent, p.is_in_menu) = (Some(p.picked), 0, false);
    }
}

fn status(ui: &mut Ui<'_>, p: &Printer) {
    let (size, line) = (ui.area().size, ui.font().height());
    let (lines, [nozzle, bed]) = (size.height / (line + 2), p.measured);
    if lines >= 4 {
        let bar = ProgressBar::new(p.percent.into(), 100).with_thickness(line * 2 / 3);
        ui.bottom(line + 2, |ui| {
            ui.padded(1, |ui| bar.with_percentage().show(ui))
        });
    }
    ui.bottom(if lines < 2 { line } else { line + 2 }, |ui| {
        Label::new(p.job.map_or("就绪", name)).scrolling().show(ui);
    });
    if lines < 3 {
        return ui.middle(line, |ui| {
            ui.label(format_args!("喷嘴{nozzle}° 热床{bed}°"))
        });
    }
    let heaters = [("喷嘴", nozzle, p.nozzle), ("热床", bed, p.bed)];
    let heater = |ui: &mut Ui<'_>, index: usize| {
        let (name, measured, target) = heaters[index];
        if size.height < 64 {
            return ui.middle(line, |ui| {
                ui.label(format_args!("{name} {measured:3}/{target}°"))
            });
        }
        Label::new(format_args!("{name}{target:4}°"))
            .with_alignment(Alignment::Center)
            .show(ui);
        ui.padded(size.height / 32, |ui| {
            Readout::new(format_args!("{measured:3}")).show(ui)
        });
    };
    match size.height >= 64 && size.width > size.height {
        true => ui.columns(2, heater),
        false => ui.rows(2, heater),
    }
}

fn main_menu(m: &mut Menu<'_>, p: &mut Printer) {
    if p.job.is_none() {
        m.page("打印文件", |ui| {
            ui.browser("存储卡", &mut p.browser, |m, folder| {
                if let Some(file) = list(m, folder) {
                    (p.picked, p.is_asking) = (file, true);
                }
            });
        });
    } else if m.action("停止打印") {
        p.job = None;
    }
    m.submenu_with_value("温度", Decimal::new(p.nozzle).with_unit("°C"), |m| {
        m.number("喷嘴", &mut p.nozzle, NOZZLE);
        m.number("热床", &mut p.bed, BED);
        m.toggle("风扇", &mut p.has_fan);
        m.back();
    });
    m.number("速度", &mut p.speed, SPEED.in_place());
    m.enabled(p.job.is_none()).submenu("移动", |m| {
        for (axis, position) in ["X", "Y", "Z"].into_iter().zip(&mut p.position) {
            m.number(axis, position, AXIS);
        }
        m.back();
    });
    p.is_in_menu &= !m.action("返回");
}

/// Adds the rows of a folder, and returns the path of a file that is pressed.
fn list(m: &mut Menu<'_>, folder: &Folder<'_>) -> Option<&'static str> {
    let (mut picked, mut last) = (None, "");
    for path in CARD {
        let inside = path.strip_prefix(folder.path());
        let Some(inside) = inside.and_then(|rest| rest.strip_prefix('/')) else {
            continue;
        };
        match inside.split_once('/') {
            Some((child, _)) if child == last => {}
            Some((child, _)) => {
                last = child;
                m.folder(folder, child);
            }
            None if m.action(inside) => picked = Some(path),
            None => {}
        }
    }
    m.back();
    picked
}

fn name(path: &str) -> &str {
    path.rsplit('/').next().unwrap_or(path)
}
