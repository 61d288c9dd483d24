use std::{cell::Cell, rc::Rc};

use dianzhen_widgets::{Decimal, Key, Menu, Screen, Ui, Words};
use embedded_graphics::geometry::Size;

use crate::{THEME, selected, start, start_with};

fn letters(ui: &mut Ui<'_>, pressed: &mut String) {
    ui.menu("字母", |m| {
        for letter in ["a", "b", "c", "d", "e", "f", "g"] {
            if m.action(letter) {
                *pressed += letter;
            }
        }
    });
}

fn tree(ui: &mut Ui<'_>, level: &mut u8) {
    ui.menu("根", |m| {
        m.action("一");
        m.action("二");
        m.action("三");
        m.submenu("四", |m| {
            m.back();
            m.submenu("深", |m| {
                if m.action("回家") {
                    m.go_home();
                }
                m.slider("级别", level, 0..=9);
            });
        });
        m.page("关于", |ui| ui.label("版本 1"));
        m.enabled(false).submenu("禁用", |m| m.back());
    });
}

#[test]
fn the_list_scrolls_as_little_as_it_must_and_stops_at_its_ends() {
    let mut h = start(String::new(), letters);
    assert_eq!(h.keys("up down down").texts(), ["字母", "a", "b", "c"]);
    assert_eq!(h.keys("down down up").texts(), ["字母", "c", "d", "e"]);
    h.keys("ok down down down down down ok");
    assert_eq!(h.state(), "dg");
}

#[test]
fn wrap_around_is_an_option_and_one_button_always_has_it() {
    let mut h = start_with(THEME.with_wrap_around(true), String::new(), letters);
    assert_eq!(h.keys("up ok down ok previous ok").state(), "gag");
    let mut h = start(String::new(), letters);
    assert_eq!(h.keys(&"cycle ".repeat(8)).keys("ok").state(), "b");
}

#[test]
fn right_opens_pages_but_fires_nothing() {
    assert_eq!(start(String::new(), letters).keys("right").state(), "");
    let mut h = start(0, tree);
    h.keys("down down down right").assert_selected("返回");
    h.keys("left").assert_selected("四");
}

#[test]
fn back_returns_to_the_row_and_the_scroll_position_that_were_left() {
    let mut h = start(0, tree);
    let before = h.keys("down down down down up").picture();
    for there_and_back in ["ok back", "ok down ok down back back", "ok ok"] {
        assert_eq!(h.keys(there_and_back).picture(), before, "{there_and_back}");
    }
}

#[test]
fn a_plain_page_closes_with_back_left_or_ok() {
    let mut h = start(0, tree);
    h.keys("down down down down");
    for key in ["back", "left", "ok"] {
        assert_eq!(h.keys("ok down").texts(), ["版本 1"]);
        h.keys(key).assert_selected("关于");
    }
}

#[test]
fn a_disabled_row_takes_the_cursor_and_does_nothing() {
    let mut h = start(0, tree);
    h.keys("down down down down down ok right")
        .assert_selected("禁用");
}

#[test]
fn code_opens_a_page_and_goes_home() {
    let mut h = start(0, tree);
    h.open(&["四", "深", "回家"]).assert_selected("回家");
    assert_eq!(h.keys("ok").texts(), ["根", "一", "二", "三"]);
    assert_eq!(selected(&h), ["一"]);
    h.open(&["四", "深", "级别"]).keys("up up");
    assert_eq!(*h.state(), 2);
    h.open(&[]).assert_selected("一");
    assert_eq!(*h.state(), 0, "going home cancels the preview");
}

#[test]
fn a_path_that_leads_nowhere_is_refused() {
    let mut screen = Screen::new(THEME);
    for path in [
        &["五"][..],
        &["一", "二"],
        &["禁用"],
        &["关于", "一"],
        &["四", "深", "级别", "级别"],
    ] {
        assert!(!screen.open(path, |ui| tree(ui, &mut 0)), "{path:?}");
    }
}

#[test]
fn keys_that_no_widget_takes_are_left_for_the_application() {
    let mut screen = Screen::new(THEME);
    let taken = [Key::Back, Key::Left, Key::Soft(0), Key::Up, Key::Ok]
        .map(|key| screen.input(key, |ui| letters(ui, &mut String::new())));
    assert_eq!(taken, [false, false, false, true, true]);
}

#[test]
fn the_cursor_passes_over_headings_and_keeps_its_own_in_sight() {
    let mut h = start((), |ui, _| {
        ui.menu("组", |m| {
            for (heading, rows) in [("甲", ["1", "2"]), ("乙", ["3", "4"])] {
                m.heading(heading);
                rows.into_iter().for_each(|row| m.value(row, ""));
            }
            m.heading("尾");
        });
    });
    assert_eq!(selected(&h), ["1"]);
    assert_eq!(selected(h.keys("down down")), ["3"]);
    assert_eq!(selected(h.keys("down down")), ["4"]);
    assert_eq!(h.keys("up up up").texts(), ["组", "甲", "1", "2"]);
}

#[test]
fn an_empty_menu_says_so_in_the_applications_language() {
    let mut h = start(&Words::CHINESE, |ui, words| {
        ui.set_theme(ui.theme().with_words(words));
        ui.menu("根", |m| m.submenu("无", |_| ()));
    });
    assert_eq!(h.keys("ok down up right cycle").texts(), ["无", "(空)"]);
    assert_eq!(
        h.update(|words| *words = &Words::ENGLISH).texts(),
        ["无", "(empty)"]
    );
    h.keys("ok").assert_selected("无");
}

#[test]
fn nesting_past_the_limit_is_refused_and_a_choice_still_opens() {
    fn endless(m: &mut Menu<'_>, depth: u8, value: &mut u8) {
        m.submenu(Decimal::new(depth), |m| endless(m, depth + 1, value));
        m.choice("选", value, &[(0, "零"), (1, "壹")]);
    }
    let mut h = start(0, |ui, value| ui.menu("", |m| endless(m, 1, value)));
    h.keys(&"ok ".repeat(20));
    assert_eq!(selected(&h), [Menu::MAX_DEPTH.to_string()]);
    assert_eq!(*h.keys("down ok down ok").state(), 1);
    assert_eq!(
        selected(h.keys(&"back ".repeat(Menu::MAX_DEPTH - 1))),
        ["1"]
    );
}

#[test]
fn ten_thousand_rows_are_described_no_more_often_than_ten() {
    let described = |len: usize| {
        let count = Rc::new(Cell::new(0));
        let counter = count.clone();
        let mut h = start((), move |ui, _| {
            ui.menu("表", |m| {
                m.list(len, |m, i| {
                    counter.set(counter.get() + 1);
                    m.action(format_args!("{i}"));
                });
            });
        });
        assert_eq!(selected(h.keys("up down down down down down up ok")), ["4"]);
        count.get()
    };
    assert_eq!(described(10_000), described(10));
}

#[test]
fn the_far_end_of_a_list_works_and_rows_past_the_limit_are_left_out() {
    for (len, last) in [(10_000, 9_999), (usize::MAX, Menu::MAX_ROWS - 2)] {
        let mut h = start_with(THEME.with_wrap_around(true), None, move |ui, pressed| {
            ui.menu("表", |m| {
                m.action("头");
                m.list(len, |m, i| {
                    if m.action(format_args!("{i}")) {
                        *pressed = Some(i);
                    }
                });
            });
        });
        assert_eq!(*h.keys("up ok").state(), Some(last));
        h.keys("down").assert_selected("头");
    }
}

#[test]
fn up_and_down_alone_reach_every_tile_of_a_grid() {
    let grid = |ui: &mut Ui<'_>, visited: &mut Vec<u8>| {
        ui.grid("格", Size::new(40, 24), |m| {
            for tile in 0..8 {
                if m.action(Decimal::new(tile)) {
                    visited.push(tile);
                }
            }
        });
    };
    let mut h = start(Vec::new(), grid);
    assert_eq!(
        h.keys(&"ok down ".repeat(8)).state(),
        &[0, 3, 6, 1, 4, 7, 2, 5]
    );
    h.update(Vec::clear);
    assert_eq!(
        h.keys(&"ok up ".repeat(8)).state(),
        &[5, 2, 7, 4, 1, 6, 3, 0]
    );
    h.update(Vec::clear);
    assert_eq!(
        h.keys("right ok right right ok left ok").state(),
        &[1, 3, 2]
    );
}

#[test]
fn the_view_runs_once_for_a_key() {
    let mut runs = 0;
    Screen::new(THEME).input(Key::Down, |ui| {
        runs += 1;
        letters(ui, &mut String::new());
    });
    assert_eq!(runs, 1);
}
