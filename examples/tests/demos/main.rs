//! The demos, tested as any application would be: through the public harness.

mod products;

use dianzhen_drivers::{Jlx256128gGray, Module, Panel};
use dianzhen_examples::simulator;
use dianzhen_simulator::Harness;
use dianzhen_views::{Demo, State};

/// `demo` on every panel, with the panel's name.
fn on_every_panel(demo: Demo) -> impl Iterator<Item = (&'static str, Harness<State>)> {
    let panels = Panel::MODULES
        .iter()
        .copied()
        .chain([("jlx256128g-gray", Jlx256128gGray::PANEL)]);
    panels.map(move |(name, panel)| {
        let mut harness = simulator(panel, demo).harness();
        harness.deny_missing_glyphs();
        (name, harness)
    })
}

/// The same on the panels that have room for every label: narrower or lower ones scroll some.
fn on_roomy_panels(demo: Demo) -> impl Iterator<Item = (&'static str, Harness<State>)> {
    on_every_panel(demo).filter(|(_, harness)| harness.picture().width() >= 128)
}

#[test]
fn every_demo_fits_every_panel_and_looks_as_it_did() {
    for demo in Demo::ALL {
        for (panel, mut harness) in on_every_panel(demo) {
            harness
                .deny_clipped_text()
                .assert_snapshot(format!("tests/snapshots/{}-{panel}.png", demo.name()));
        }
    }
}

#[test]
fn every_page_of_the_menu_fits_in_both_languages() {
    let chinese = [
        "对比度",
        "通信",
        "显示",
        "报警",
        "日期和时间",
        "历史记录",
        "语言",
    ];
    let english = [
        "Contrast",
        "Network",
        "Display",
        "Alarm",
        "Date and time",
        "History",
        "Language",
    ];
    for (_, mut harness) in on_roomy_panels(Demo::Menu) {
        harness.deny_clipped_text();
        for pages in [chinese, english] {
            for page in pages {
                harness.open(&[page]).keys("down down down down down");
            }
            harness.keys("ok").assert_selected("Language");
        }
        harness.open(&["Network", "IP"]).assert_selected("192");
        harness
            .open(&["Date and time", "Date"])
            .assert_selected("2026");
        harness
            .open(&["Factory reset"])
            .keys("ok")
            .assert_shows("Reset everything?")
            .assert_selected("Cancel");
    }
}

#[test]
fn a_factory_reset_asks_first_and_says_when_it_is_done() {
    for (_, mut harness) in on_every_panel(Demo::Menu) {
        harness
            .keys("ok down ok down ok")
            .open(&["恢复出厂设置"])
            .keys("ok ok");
        let settings = &harness.state().settings;
        assert_eq!((settings.backlight, settings.contrast), (false, 45));
        harness.keys("ok right ok").assert_shows("已恢复");
        harness.keys("wait:1500").assert_hides("已恢复");
        let mut expected = State::new().settings;
        expected.is_contrast_capped = harness.state().is_contrast_capped.get();
        assert_eq!(harness.state().settings, expected);
    }
}

#[test]
fn every_page_of_the_gallery_fits() {
    let pages = [
        ("输入", "电压"),
        ("文字", "段落"),
        ("仪表", "%"),
        ("进度", "%"),
        ("曲线", "°C"),
        ("弹窗", "消息"),
    ];
    for (_, mut harness) in on_roomy_panels(Demo::Gallery) {
        harness.deny_clipped_text();
        for (page, text) in pages {
            harness.open(&[page]).assert_shows(text);
        }
        harness.keys("ok").assert_shows("校准完成");
        harness.keys("ok down ok").assert_shows("删除全部记录");
    }
}

#[test]
fn the_reader_gets_to_the_end_of_its_text() {
    for (_, mut harness) in on_every_panel(Demo::Reader) {
        harness
            .deny_clipped_text()
            .keys(&"right ".repeat(30))
            .assert_shows("！");
    }
}

#[test]
fn a_new_reading_sends_only_part_of_the_dashboard_and_a_still_menu_nothing() {
    for (panel, mut harness) in on_every_panel(Demo::Dashboard) {
        let picture = harness.picture();
        let bits = if panel.ends_with("gray") { 2 } else { 1 };
        harness.take_traffic();
        let sent = harness.advance(500).take_traffic().bytes as u32;
        assert!(
            0 < sent && sent < picture.width() * picture.height() * bits / 8 / 2,
            "{panel}: {sent}"
        );
    }
    for (_, mut harness) in on_every_panel(Demo::Menu) {
        harness.take_traffic();
        assert_eq!(harness.advance(5000).take_traffic().bytes, 0);
    }
}

#[test]
fn every_step_of_the_contrast_reaches_the_chip() {
    for (panel, mut harness) in on_every_panel(Demo::Menu) {
        harness.open(&["对比度"]).keys(&"down ".repeat(10));
        let mut seen = vec![];
        while !seen.contains(&harness.texts().concat()) {
            seen.push(harness.texts().concat());
            let before = harness.model().settings();
            let has_moved = !seen.contains(&harness.keys("up").texts().concat());
            assert_eq!(
                harness.model().settings() != before,
                has_moved,
                "{panel}: {seen:?}"
            );
        }
        harness.assert_selected("100%");
    }
}
