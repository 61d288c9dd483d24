//! Navigation that the application sees and steers: the focus, help, PINs, tabs and folders.

use dianzhen_simulator::Harness;
use dianzhen_widgets::*;

use crate::numbers::keypad;
use crate::{THEME, selected, start};

fn tree(ui: &mut Ui<'_>) {
    ui.menu("", |m| {
        m.heading("常用");
        m.submenu_with_value("网络", "已连接", |m| {
            m.number("地址", &mut 1, 0..=9);
            m.id("baud")
                .choice("波特率", &mut 1, &[(0, "低"), (1, "高")]);
        });
        m.help("恢复全部设置").action("恢复");
    });
}

#[test]
fn the_focus_is_seen_from_outside() {
    let (mut screen, mut was_open) = (Screen::new(THEME), false);
    for (key, name, depth, row, is_editing, visit) in [
        (Key::Down, "恢复", 0, 2, false, None),
        (Key::Up, "网络", 0, 1, false, None),
        (Key::Ok, "地址", 1, 0, false, Some(Visit::Entered)),
        (Key::Ok, "地址", 1, 0, true, None),
        (Key::Back, "地址", 1, 0, false, None),
        (Key::Down, "baud", 1, 1, false, None),
        (Key::Ok, "baud", 1, 1, true, None),
        (Key::Ok, "baud", 1, 1, false, None),
        (Key::Back, "网络", 0, 1, false, Some(Visit::Left)),
    ] {
        screen.input(key, tree);
        crate::wrong_values::render(&mut screen, 0, tree);
        let focus = screen.focus();
        assert!(focus.is_on(name) && !focus.is_on("常用"), "{name}");
        let seen = (
            focus.depth(),
            focus.row(),
            focus.is_editing(),
            focus.visit("网络", &mut was_open),
        );
        assert_eq!(seen, (depth, Some(row), is_editing, visit), "{name}");
    }
    assert!(screen.select("恢复", tree) && screen.focus().is_on("恢复"));
    assert!(!screen.select("地址", tree) && screen.focus().is_on("恢复"));
}

#[test]
fn what_a_view_draws_from_the_focus_is_never_a_picture_behind() {
    let mut h = start((), |ui, _| {
        let row = ui.focus().row();
        ui.label(format_args!("{row:?}"));
        tree(ui);
    });
    for keys in ["", "down", "up ok", "back"] {
        assert_eq!(h.keys(keys).picture(), h.fresh_picture(), "{keys}");
    }
}

#[test]
fn a_view_opens_a_path_and_selects_a_row_when_its_data_asks() {
    let mut h = start(0, |ui, request| {
        tree(ui);
        match std::mem::take(request) {
            1 => ui.open(&["网络", "地址"]),
            2 => ui.select("baud"),
            _ => {}
        }
    });
    assert_eq!(selected(h.update(|request| *request = 1)), ["1"]);
    assert_eq!(selected(h.update(|request| *request = 2)), ["波特率", "高"]);
    assert_eq!(h.picture(), h.fresh_picture());
}

#[test]
fn a_submenu_shows_its_value_and_help_comes_after_a_pause() {
    let mut h = start((), |ui, _| tree(ui));
    assert_eq!((selected(&h), h.wake_at()), (vec!["网络", "已连接"], None));
    let before = h.keys("down wait:1500").assert_hides("全部").picture();
    h.keys("wait:500")
        .assert_shows("恢复全部设置")
        .assert_selected("恢复");
    assert_eq!(h.keys("down").picture(), before);
}

fn calibration() -> Harness<(bool, u8)> {
    start((true, 0), |ui, (has_menu, offset)| {
        ui.go_home_after(9000);
        if *has_menu {
            ui.menu("", |m| {
                m.page_with_pin("校准", "021", |ui| {
                    ui.menu("", |m| _ = m.number("零点", offset, 0..=9))
                });
            });
        }
    })
}

#[test]
fn a_page_opens_only_to_its_pin() {
    for wrong in [
        "ok 022",
        "ok 02 previous previous ok",
        "ok ok ok ok",
        "ok 02 back ok 1",
    ] {
        calibration().keys(&keypad(wrong)).assert_hides("零点");
    }
    calibration().open(&["校准"]).assert_hides("零点");
    for right in ["ok 021", "ok 999 021", "ok ok next next ok previous ok"] {
        assert_eq!(
            calibration()
                .keys(&keypad(right))
                .keys("ok up ok")
                .state()
                .1,
            1,
            "{right}"
        );
    }
    let mut h = calibration();
    let empty = h.keys("ok").picture();
    assert_ne!(
        h.keys(&keypad("999")).picture(),
        empty,
        "a wrong PIN is shown to be wrong"
    );
}

#[test]
fn a_page_locks_again_however_it_is_left() {
    type Way = fn(&mut Harness<(bool, u8)>);
    let ways: [Way; 4] = [
        |h| _ = h.keys("back"),
        |h| _ = h.keys("wait:9000"),
        |h| _ = h.open(&[]),
        |h| {
            _ = h
                .update(|state| state.0 = false)
                .update(|state| state.0 = true)
        },
    ];
    for way in ways {
        let mut h = calibration();
        h.keys(&keypad("ok 021")).assert_shows("零点");
        way(&mut h);
        h.keys("")
            .assert_hides("零点")
            .keys("ok")
            .assert_hides("零点");
    }
}

/// Each tab has the same rows, from the same lines.
fn channels() -> Harness<(Tabs<3>, [[u8; 3]; 3])> {
    start((Tabs::new(), [[0; 3]; 3]), |ui, (tabs, values)| {
        ui.tabs(tabs, &["甲", "乙", "丙"], |ui, tab| {
            ui.menu("", |m| {
                for (name, value) in ["a", "b", "c"].into_iter().zip(&mut values[tab]) {
                    m.slider(name, value, 0..=9);
                }
            });
        });
    })
}

#[test]
fn each_tab_keeps_its_cursor() {
    let mut h = channels();
    let visited = [
        "down",
        "right",
        "down down",
        "right right",
        "left",
        "left left",
    ]
    .map(|keys| {
        h.keys(keys);
        format!("{}{}", h.state().0.current(), selected(&h)[0])
    });
    assert_eq!(visited, ["0b", "1a", "1c", "2a", "1c", "0b"]);
    h.keys("right")
        .open(&[])
        .assert_selected("a")
        .keys("right")
        .assert_selected("a");
}

#[test]
fn a_knob_changes_tabs_on_their_bar() {
    let mut h = channels();
    assert_eq!(selected(h.keys("next back next next previous")), ["乙"]);
    assert_eq!(
        h.keys("ok ok next ok").state().1,
        [[0; 3], [1, 0, 0], [0; 3]]
    );
}

#[test]
fn an_edit_keeps_left_and_right_and_is_cancelled_by_a_change_of_tab() {
    let mut h = channels();
    assert_eq!(
        h.open(&["丙", "b"]).keys("right right left").state().1[2],
        [0, 1, 0]
    );
    h.update(|state| state.0.set_current(0))
        .assert_selected("a");
    assert_eq!(h.keys("ok ok").state().1, [[0; 3]; 3]);
}

/// Each folder holds the folders 0 to 29, and a file.
fn endless<const N: usize>() -> Harness<(Browser<N>, String)> {
    start((Browser::new(), String::new()), |ui, (browser, picked)| {
        ui.browser("根", browser, |m, folder| {
            m.list(30, |m, index| m.folder(folder, &index.to_string()));
            if m.action("文件") {
                *picked = folder.path().to_owned();
            }
            m.back();
        });
    })
}

#[test]
fn a_browser_starts_at_the_top_and_returns_to_the_folder_that_was_left() {
    let (mut h, path) = (endless::<64>(), [3, 25, 0, 7, 7, 1, 29, 2, 4, 11]);
    for folder in path {
        assert_eq!(selected(&h), ["0"]);
        h.keys(&"down ".repeat(folder)).keys("ok");
    }
    assert_eq!(
        h.keys(&"down ".repeat(30)).keys("ok").state().1,
        "/3/25/0/7/7/1/29/2/4/11"
    );
    let ways_up = ["down ok"]
        .into_iter()
        .chain(["back", "left"].into_iter().cycle());
    for (folder, keys) in path.into_iter().rev().zip(ways_up) {
        assert_eq!(selected(h.keys(keys)), [folder.to_string()]);
    }
    assert_eq!(h.keys("back").texts()[0], "根");
    h.keys("ok down")
        .update(|state| state.0 = Browser::new())
        .assert_shows("根")
        .assert_selected("0");
}

#[test]
fn a_folder_that_the_path_has_no_room_for_is_disabled() {
    assert_eq!(endless::<5>().keys("ok ok ok ok").state().0.path(), "/0/0");
}
