//! Every widget on mono and on gray. `DIANZHEN_ACCEPT=1` takes new pictures.

use std::net::Ipv4Addr;

use dianzhen_drivers::{Chip, Depth, Panel};
use dianzhen_simulator::Simulator;
use dianzhen_widgets::*;
use embedded_graphics::geometry::Size;

use crate::{THEME, images::bmp};

const DIAMOND: Bitmap<'_> = Bitmap::new(
    &[0x08, 0x1c, 0x3e, 0x7f, 0x3e, 0x1c, 0x08],
    Size::new(7, 7),
    Depth::Mono,
);

fn check(name: &str, keys: &str, view: fn(&mut Ui<'_>)) {
    for (depth, suffix) in [(Depth::Mono, "mono"), (Depth::Gray, "gray")] {
        let panel = Panel::new(Chip::St75256, 128, 64).with_depth(depth);
        let mut h = Simulator::new(panel, (), move |ui, _| view(ui))
            .with_theme(|_| THEME)
            .harness();
        h.deny_missing_glyphs()
            .keys(keys)
            .assert_snapshot(format!("tests/snapshots/{name}-{suffix}.png"));
    }
}

fn rows(ui: &mut Ui<'_>) {
    ui.menu("设置", |m| {
        m.toggle("开", &mut true);
        m.toggle("关", &mut false);
        m.checkbox("复选", &mut true);
        m.heading("小标题");
        m.radio("甲", &mut 1, 1);
        m.radio("乙", &mut 1, 2);
        m.icon(DIAMOND).submenu("子菜单", |_| ());
        m.enabled(false).value("禁用", "12");
        m.action("这一行的标签实在是太长了");
        m.custom("自绘", |ui| {
            ui.padded(4, |ui| ProgressBar::new(1, 2).show(ui))
        });
        m.slider("滑块", &mut 3, 0..=4);
        m.back();
    });
}

fn editable_rows(ui: &mut Ui<'_>) {
    ui.menu("编辑", |m| {
        m.number(
            "电压",
            &mut -125,
            Number::new(-500..=500).with_decimals(2).with_unit("V"),
        );
        m.choice("量程", &mut 1, &[(0, "低"), (1, "中"), (2, "高")]);
        m.time("时间", &mut Time::new(9, 5, 0));
        m.date("日期", &mut Date::new(2030, 12, 31));
        m.ipv4("地址", &mut Ipv4Addr::new(192, 168, 100, 200));
        m.text::<8>("名称", &mut "node".try_into().unwrap(), Menu::ASCII);
        m.pin::<4>("密码", &mut "1234".try_into().unwrap());
    });
}

#[test]
fn menu_rows() {
    for (page, downs) in [0, 4, 8, 10].into_iter().enumerate() {
        check(&format!("rows-{page}"), &"down ".repeat(downs), rows);
    }
    check("rows-values", "", editable_rows);
    check("rows-fields", "down down down down down", editable_rows);
    check("empty", "", |ui| ui.menu("记录", |_| ()));
}

#[test]
fn editors() {
    for (row, name) in ["number", "choice", "time", "date", "ipv4", "text", "pin"]
        .into_iter()
        .enumerate()
    {
        let keys = "down ".repeat(row) + if row >= 2 { "ok ok right" } else { "ok" };
        check(&format!("editor-{name}"), &keys, editable_rows);
    }
}

#[test]
fn themes() {
    check("outline", "down", |ui| {
        ui.set_theme(
            THEME
                .with_selection(Selection::Outline)
                .with_title(TitleStyle::Inverted),
        );
        rows(ui);
    });
    check("arrow", "down", |ui| {
        ui.set_theme(
            THEME
                .with_selection(Selection::Arrow)
                .with_title(TitleStyle::Hidden)
                .with_scrollbar(false),
        );
        rows(ui);
    });
}

#[test]
fn grid() {
    check("grid", "right", |ui| {
        ui.grid("", Size::new(40, 32), |m| {
            m.icon(DIAMOND).action("测量");
            m.icon(DIAMOND).action("记录");
            m.icon(DIAMOND).enabled(false).action("校准");
            m.toggle("背光", &mut true);
            m.value("电量", "80%");
        });
    });
}

#[test]
fn text() {
    check("labels", "", |ui| {
        ui.title("标题");
        ui.label("太长的文字，到最后会被省略");
        Label::new("居中")
            .with_alignment(Alignment::Center)
            .inverted()
            .show(ui);
        Label::new("靠右")
            .with_alignment(Alignment::Right)
            .with_shade(Shade::Dark)
            .show(ui);
    });
    const TEXT: &str = "温度超过上限（60℃）时，仪表会鸣响；按任意键消音。Words stay whole, too. 其余的字放不下了。";
    check("paragraph", "", |ui| ui.top(48, |ui| ui.paragraph(TEXT)));
    check("reader", "", |ui| {
        ui.top(40, |ui| ui.reader(TEXT, &mut TextScroll::new()))
    });
}

#[test]
fn meters() {
    check("readout", "", |ui| {
        ui.top(14, |ui| Readout::new("0123456789").show(ui));
        ui.bottom(14, |ui| Readout::new("AbCdEFHLOPnor").show(ui));
        ui.padded(3, |ui| Readout::new("-8:4.7").with_unit("mA").show(ui));
    });
    check("progress", "wait:300", |ui| {
        ui.right(30, |ui| {
            ProgressBar::new(2, 3).vertical().with_percentage().show(ui)
        });
        let bar = ProgressBar::new(1, 4);
        let bars = [
            bar,
            bar.with_percentage(),
            bar.with_thickness(4),
            ProgressBar::indeterminate(),
        ];
        ui.rows(4, |ui, row| bars[row].show(ui));
    });
    check("gauge", "", |ui| {
        ui.bottom(18, |ui| {
            ui.columns(3, |ui, column| {
                Gauge::new([-9, 50, 200][column], 0..=100).show(ui)
            })
        });
        ui.padded(2, |ui| Gauge::new(-5, -20..=20).show(ui));
    });
    check("chart", "", |ui| {
        Chart::new([3, 5, 4, 9, 8, 1, 2, 6]).show(ui)
    });
}

#[test]
fn bars() {
    check("bars", "", |ui| {
        StatusBar::new("12:34")
            .with_signal(4)
            .with_battery(100)
            .show(ui);
        ui.allocate(2);
        StatusBar::new("充电")
            .with_signal(2)
            .with_battery(1)
            .with_charging(true)
            .show(ui);
        ui.allocate(2);
        StatusBar::new("没电")
            .with_signal(0)
            .with_battery(0)
            .show(ui);
        ui.soft_keys(&["开始", "", "停止"]);
    });
}

#[test]
fn images() {
    check("images", "", |ui| {
        let ramp: Vec<u8> = (0..128 * 16).map(|dot| (dot % 128 * 2) as u8).collect();
        let file = bmp(128, 16, 8, 0, &ramp);
        let ramp = BmpImage::from_file(&file).unwrap();
        [ramp, ramp.dithered(), ramp.dithered().inverted()]
            .into_iter()
            .for_each(|image| image.show(ui));
        ui.middle(7, |ui| ui.image(DIAMOND));
    });
}

#[test]
fn overlays() {
    check("confirm", "right", |ui| {
        rows(ui);
        ui.confirm("删除全部记录？此操作无法撤销。", &mut true);
    });
    check("message", "", |ui| {
        rows(ui);
        ui.message("校准完成", &mut true);
    });
    check("toast", "", |ui| {
        let mut toast = Toast::new();
        toast.start(1000);
        rows(ui);
        ui.toast("已保存", &mut toast);
    });
}
