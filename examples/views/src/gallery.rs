use core::net::Ipv4Addr;

use dianzhen_widgets::embedded_graphics::geometry::Size;
use dianzhen_widgets::heapless::String;
use dianzhen_widgets::{
    Alignment, BmpImage, Chart, Date, Decimal, Gauge, Label, Menu, Number, ProgressBar, Readout,
    StatusBar, Time, Toast, Ui,
};

use crate::icons;
use crate::instrument::Readings;

#[derive(Clone, Debug, Default)]
pub(crate) struct Gallery {
    is_on: bool,
    is_ticked: bool,
    is_fahrenheit: bool,
    range: u8,
    centivolts: u16,
    volume: u8,
    time: Time,
    date: Date,
    ip: Option<Ipv4Addr>,
    name: String<16>,
    pin: String<4>,
    has_message: bool,
    has_question: bool,
    toast: Toast,
}

pub(crate) fn view(ui: &mut Ui<'_>, g: &mut Gallery, readings: &Readings) {
    let line = ui.font().height();
    let tile = if line >= 16 {
        Size::new(60, 48)
    } else if ui.area().size.height < 32 {
        Size::new(18, 16)
    } else {
        Size::new(30, 32)
    };
    ui.grid("控件一览", tile, |m| {
        m.icon(icons::LIST).submenu("菜单", |m| rows(m, g));
        m.icon(icons::PENCIL).submenu("输入", |m| editors(m, g));
        m.icon(icons::TEXT).page("文字", text);
        m.icon(icons::DIAL).page("仪表", |ui| meters(ui, readings));
        m.icon(icons::BARS)
            .page("进度", |ui| progress(ui, readings.load().into()));
        m.icon(icons::TREND).page("曲线", |ui| trend(ui, readings));
        m.icon(icons::PICTURE).page("图片", pictures);
        m.icon(icons::BUBBLE).submenu("弹窗", |m| {
            g.has_message |= m.action("消息");
            g.has_question |= m.action("询问");
            if m.action("提示") {
                g.toast.start(1500);
            }
        });
    });
    ui.message("校准完成。", &mut g.has_message);
    ui.confirm("删除全部记录？", &mut g.has_question);
    ui.toast("已保存", &mut g.toast);
}

fn rows(m: &mut Menu<'_>, g: &mut Gallery) {
    m.toggle("开关", &mut g.is_on);
    m.checkbox("复选", &mut g.is_ticked);
    m.slider("滑块", &mut g.volume, 0..=10);
    m.enabled(g.is_on)
        .choice("量程", &mut g.range, &[(0, "自动"), (1, "2V"), (2, "20V")]);
    m.icon(icons::BELL).value("只读", "3次");
    m.heading("单位");
    m.radio("摄氏度", &mut g.is_fahrenheit, false);
    m.radio("华氏度", &mut g.is_fahrenheit, true);
    m.custom("音量", |ui| {
        ui.middle(8, |ui| ProgressBar::new(g.volume.into(), 10).show(ui))
    });
    m.action("选中的标签如果太长，就会慢慢地滚动起来");
    m.back();
}

fn editors(m: &mut Menu<'_>, g: &mut Gallery) {
    m.number(
        "电压",
        &mut g.centivolts,
        Number::new(0..=1200)
            .with_step(25)
            .with_decimals(2)
            .with_unit("V")
            .with_keypad(),
    );
    m.time_with_seconds("时间", &mut g.time);
    m.date("日期", &mut g.date);
    m.ipv4("地址", g.ip.get_or_insert(Ipv4Addr::new(10, 0, 0, 1)));
    m.text("名称", &mut g.name, Menu::ASCII);
    m.pin("密码", &mut g.pin);
    m.text_with_pinyin("拼音", &mut g.name);
}

fn text(ui: &mut Ui<'_>) {
    let lines = ui.area().size.height / ui.font().height();
    if lines >= 4 {
        ui.soft_keys(&["返回", "确定"]);
    }
    if lines >= 5 {
        Label::new("反白居中")
            .with_alignment(Alignment::Center)
            .inverted()
            .show(ui);
    }
    ui.padded(2, |ui| {
        ui.paragraph("段落会自动换行，标点（如逗号）不上行首。");
        if lines >= 6 {
            Label::new("靠右").with_alignment(Alignment::Right).show(ui);
        }
    });
}

fn meters(ui: &mut Ui<'_>, readings: &Readings) {
    along_the_long_side(ui, 2, |ui, index| {
        ui.padded(2, |ui| match index {
            0 => Gauge::new(readings.load(), 0..=100).show(ui),
            _ => Readout::new(Decimal::new(readings.load()))
                .with_unit("%")
                .show(ui),
        });
    });
}

fn progress(ui: &mut Ui<'_>, percent: u32) {
    ui.padded(2, |ui| {
        ui.right(16, |ui| ProgressBar::new(percent, 100).vertical().show(ui));
        let (line, bar) = (ui.font().height(), ProgressBar::new(percent, 100));
        ui.rows(2, |ui, row| {
            ui.middle(line, |ui| {
                [bar.with_percentage(), ProgressBar::indeterminate()][row].show(ui)
            })
        });
    });
}

fn trend(ui: &mut Ui<'_>, readings: &Readings) {
    let now = Decimal::new(readings.temperature())
        .with_decimals(1)
        .with_unit("°C");
    StatusBar::new(now)
        .with_signal(2)
        .with_battery(45)
        .with_charging(true)
        .show(ui);
    ui.padded(2, |ui| Chart::new(readings.history()).show(ui));
}

fn pictures(ui: &mut Ui<'_>) {
    let Ok(sphere) = BmpImage::from_file(include_bytes!("../assets/sphere.bmp")) else {
        return;
    };
    let picture = |ui: &mut Ui<'_>, index| match index {
        0 => ui.middle(32, |ui| sphere.dithered().show(ui)),
        1 => ui.middle(32, |ui| sphere.inverted().show(ui)),
        _ => ui.middle(16, |ui| ui.image(icons::PICTURE)),
    };
    along_the_long_side(ui, 3, picture);
}

fn along_the_long_side(ui: &mut Ui<'_>, count: usize, content: impl FnMut(&mut Ui<'_>, usize)) {
    match ui.area().size.width > ui.area().size.height {
        true => ui.columns(count, content),
        false => ui.rows(count, content),
    }
}
