//! No value is written that the user did not mean.

use std::convert::Infallible;

use dianzhen_simulator::Harness;
use dianzhen_widgets::*;
use embedded_graphics::{mock_display::MockDisplay, pixelcolor::BinaryColor};

use crate::{THEME, selected, start};

fn heater(number: Number<u16>) -> Harness<u16> {
    start(200, move |ui, target| {
        ui.menu("", |m| _ = m.number("目标", target, number));
    })
}

/// Paints, on a display that nobody looks at.
pub(crate) fn render(screen: &mut Screen, now: u32, view: impl FnMut(&mut Ui<'_>)) {
    let mut target = MockDisplay::new();
    let mut display = AnyDisplay::mono(&mut target, BinaryColor::Off, BinaryColor::On);
    let result: Result<_, Infallible> = screen.render(now, &mut display, view);
    result.unwrap();
}

#[test]
fn a_write_by_the_application_replaces_a_live_draft_and_what_back_restores() {
    // In the second range, 0 stands for "off" and the user could not set it.
    for (range, after_up) in [(0..=300, 1), (50..=300, 51)] {
        let number = Number::new(range).live();
        for (keys, expected) in [("back", 0), ("ok", 0), ("up back", 0), ("up ok", after_up)] {
            let mut h = heater(number);
            h.keys("ok up up").update(|target| *target = 0);
            assert_eq!(selected(&h), ["0"]);
            assert_eq!(*h.keys(keys).state(), expected, "{keys}");
        }
    }
}

#[test]
fn a_write_that_undoes_the_last_step_counts_too() {
    let (mut screen, mut target) = (Screen::new(THEME), 0u8);
    for key in [Key::Ok, Key::Up, Key::Up, Key::Up, Key::Ok] {
        target = 0;
        screen.input(key, |ui| {
            ui.menu("", |m| _ = m.slider("目标", &mut target, 0..=9))
        });
        assert!(target <= 1, "{key:?} wrote {target}");
    }
    assert_eq!(target, 0);
}

#[test]
fn a_slider_on_a_copy_that_is_kept_only_when_confirmed_still_moves() {
    let mut h = start(5u8, |ui, kept| {
        let mut copy = *kept;
        ui.menu("", |m| {
            if m.slider("音量", &mut copy, 0..=9) {
                *kept = copy;
            }
        });
    });
    assert_eq!(*h.keys("ok up up up").state(), 5);
    assert_eq!(*h.keys("ok").state(), 8);
}

#[test]
fn an_untouched_draft_follows_the_value_and_a_touched_one_stays() {
    for (keys, expected) in [("ok", 0), ("ok up", 201), ("ok up down", 200)] {
        let mut h = heater(Number::new(0..=300));
        h.keys(keys).update(|target| *target = 0);
        assert_eq!(selected(&h), [expected.to_string()]);
        assert_eq!(*h.keys("ok").state(), expected, "{keys}");
    }
}

#[test]
fn the_same_holds_for_times_choices_and_texts() {
    for (keys, expected) in [("ok", Time::new(9, 0, 1)), ("ok up", Time::new(9, 59, 59))] {
        let mut h = start(Time::new(8, 59, 59), |ui, clock| {
            ui.menu("", |m| _ = m.time_with_seconds("时间", clock));
        });
        h.keys(keys).update(|clock| *clock = Time::new(9, 0, 1));
        assert_eq!(*h.keys("ok ok ok").state(), expected);
    }
    for (keys, expected) in [("ok", 'c'), ("ok down", 'b'), ("ok down up", 'a')] {
        let mut h = start('a', |ui, mode| {
            ui.menu("", |m| {
                _ = m.choice("模式", mode, &[('a', "a"), ('b', "b"), ('c', "c")])
            });
        });
        assert_eq!(
            *h.keys(keys).update(|mode| *mode = 'c').keys("ok").state(),
            expected
        );
    }
    for (keys, expected) in [("ok", "longer"), ("ok ok", "oldz")] {
        let mut h = start(
            heapless::String::<8>::try_from("old").unwrap(),
            |ui, name| {
                ui.menu("", |m| _ = m.text("名称", name, "z"));
            },
        );
        h.keys(keys)
            .update(|name| *name = "longer".try_into().unwrap());
        assert_eq!(h.keys("next ok").state(), expected);
    }
}

#[test]
fn every_way_out_but_ok_cancels_a_live_edit() {
    type Way = fn(&mut Harness<(u16, bool, bool)>);
    let ways: [(&str, Way); 9] = [
        ("back", |h| _ = h.keys("back")),
        ("home, before the menu", |h| _ = h.keys("soft:0")),
        ("home, after the menu", |h| _ = h.keys("soft:1")),
        ("leaving the page", |h| _ = h.keys("soft:2")),
        ("selecting a row", |h| _ = h.keys("soft:3")),
        ("opening a path", |h| _ = h.open(&["加热"])),
        ("a timeout", |h| _ = h.keys("wait:5000")),
        ("a disabled row", |h| _ = h.update(|state| state.1 = false)),
        ("a disabled page", |h| _ = h.update(|state| state.2 = false)),
    ];
    for (name, way) in ways {
        let mut h = start((200u16, true, true), |ui, (target, has_row, has_page)| {
            ui.go_home_after(5000);
            if ui.pressed(Key::Soft(0)) {
                ui.go_home();
            }
            ui.menu("", |m| {
                m.enabled(*has_page).page("加热", |ui| {
                    ui.menu("", |m| {
                        m.enabled(*has_row).slider("目标", target, 0..=300);
                        m.action("其他");
                    });
                    if ui.pressed(Key::Soft(2)) {
                        ui.go_back();
                    }
                });
            });
            if ui.pressed(Key::Soft(1)) {
                ui.go_home();
            }
            if ui.pressed(Key::Soft(3)) {
                ui.select("其他");
            }
        });
        assert_eq!(h.keys("ok ok up up").state().0, 202);
        way(&mut h);
        assert_eq!(h.state().0, 200, "{name}");
        assert_eq!(h.keys("up").state().0, 200, "{name} left the edit open");
        assert_eq!(h.picture(), h.fresh_picture(), "{name}");
    }
}

#[path = "twins/first.rs"]
mod first;
#[path = "twins/second.rs"]
mod second;

#[test]
fn rows_at_the_same_line_and_column_of_two_files_are_not_the_same() {
    assert_eq!(first::LINE, second::LINE);
    let mut h = start(
        (false, [90u8, 10]),
        |ui, (is_second, [a, b])| match is_second {
            false => first::view(ui, a),
            true => second::view(ui, b),
        },
    );
    h.keys("ok up").update(|state| state.0 = true).keys("ok ok");
    assert_eq!(h.state().1, [90, 10]);
}

#[test]
fn a_draft_does_not_cross_to_another_menu_that_shares_its_rows() {
    fn rows(m: &mut Menu<'_>, value: &mut u8) {
        m.submenu("加热", |m| _ = m.number("目标", value, 0..=99));
    }
    let mut h = start(
        (false, [90u8, 10]),
        |ui, (is_second, [a, b])| match is_second {
            false => ui.menu("一", |m| rows(m, a)),
            true => ui.menu("二", |m| rows(m, b)),
        },
    );
    h.keys("ok ok up")
        .update(|state| state.0 = true)
        .keys("ok ok");
    assert_eq!(h.state().1, [90, 10]);
}

/// The same rows from a loop and from a list.
fn both_ways<T: Clone + 'static>(
    values: &[T],
    row: fn(&mut Menu<'_>, &mut T),
) -> [Harness<Vec<T>>; 2] {
    [false, true].map(|is_list| {
        start(values.to_vec(), move |ui, values| {
            ui.menu("", |m| match is_list {
                true => m.list(values.len(), |m, i| row(m, &mut values[i])),
                false => values.iter_mut().for_each(|value| row(m, value)),
            });
        })
    })
}

#[test]
fn a_row_labelled_with_its_value_stays_itself_as_it_passes_another() {
    let in_submenu: fn(&mut Menu<'_>, &mut u8) = |m, value| {
        m.submenu(Decimal::new(*value), |m| _ = m.slider("值", value, 0..=9));
    };
    let direct: fn(&mut Menu<'_>, &mut u8) =
        |m, value| _ = m.slider(Decimal::new(*value), value, 0..=9);
    for (row, open) in [(in_submenu, "ok ok"), (direct, "ok")] {
        for values in [
            &[7, 6][..],
            &[7, 8, 6],
            &[6, 6],
            &[7, 0, 0, 0, 0, 0, 0, 0, 6],
        ] {
            for mut h in both_ways(values, row) {
                let mut expected = values.to_vec();
                *expected.last_mut().unwrap() = 9;
                h.keys(&"down ".repeat(values.len() - 1)).keys(open);
                assert_eq!(h.keys("up up up ok").state(), &expected);
            }
        }
    }
}

#[test]
fn an_action_whose_label_it_flips_keeps_the_cursor() {
    let row = |m: &mut Menu<'_>, is_on: &mut bool| {
        *is_on ^= m.action(if *is_on { "停止" } else { "启动" })
    };
    for mut h in both_ways(&[false; 3], row) {
        assert_eq!(h.keys("down down ok").state(), &[false, false, true]);
        assert_eq!(h.keys("ok").state(), &[false; 3]);
    }
}

#[test]
fn a_draft_is_dropped_when_its_row_cannot_be_told_from_another() {
    for mut h in both_ways(&[1u8, 2], |m, value| _ = m.number("增益", value, 0..=9)) {
        h.keys("down ok up").update(|values| values.insert(0, 5));
        assert_eq!(h.keys("ok back").state(), &[5, 1, 2]);
    }
}

#[test]
fn a_draft_follows_its_row_through_a_long_list_that_is_sorted_again() {
    let rows: Vec<_> = (0..100u8).map(|name| (name, 0u8)).collect();
    for mut h in both_ways(&rows, |m, (name, gain)| {
        _ = m.number(Decimal::new(*name), gain, 0..=9)
    }) {
        h.keys("ok up").update(|rows| rows.reverse()).keys("ok");
        assert_eq!((h.state()[0], h.state()[99]), ((99, 0), (0, 1)));
    }
}

#[derive(Default)]
struct Questions {
    open: [bool; 2],
    has_alarm: bool,
    log: String,
}

/// The first question opens the second, which is described before or after it.
fn questions(ui: &mut Ui<'_>, q: &mut Questions, order: [usize; 2]) {
    ui.menu("", |m| {
        if m.action("清除") {
            (q.open[0], q.log) = (true, q.log.clone() + "a");
        }
        if m.action("其他") {
            q.log += "b";
        }
    });
    for index in order {
        if ui.confirm(["清除？", "真的？"][index], &mut q.open[index]) {
            q.log += ["1", "2"][index];
            q.open[1] = index == 0;
        }
    }
    ui.message("过热", &mut q.has_alarm);
}

#[test]
fn each_question_opens_on_the_declining_button() {
    for order in [[0, 1], [1, 0]] {
        let mut h = start(Questions::default(), move |ui, q| questions(ui, q, order));
        h.keys("ok right ok")
            .assert_shows("真的？")
            .assert_selected("取消");
        assert_eq!(h.keys("ok").state().log, "a1");
        h.keys("ok right")
            .update(|q| q.open = [false, true])
            .assert_selected("取消");

        let (mut screen, mut q) = (Screen::new(THEME), Questions::default());
        render(&mut screen, 0, |ui| questions(ui, &mut q, order));
        for key in [Key::Ok, Key::Right, Key::Ok, Key::Ok] {
            screen.input(key, |ui| questions(ui, &mut q, order));
        }
        assert_eq!(q.log, "a1", "with no picture between the keys");
    }
}

#[test]
fn a_question_keeps_its_cursor_while_a_number_in_it_counts_down() {
    let mut h = start((10, true, false), |ui, (seconds, is_open, is_confirmed)| {
        *is_confirmed |= ui.confirm(format_args!("{seconds}秒后重启？"), is_open);
    });
    assert!(
        h.keys("right")
            .update(|state| state.0 = 9)
            .keys("ok")
            .state()
            .2
    );
}

#[test]
fn an_alarm_takes_no_key_until_it_has_been_drawn() {
    use Key::*;
    for (keys, log) in [
        (&[Down, Ok][..], "b"),
        (&[Ok, Ok], "a"),
        (&[Back, Back], ""),
    ] {
        let (mut screen, mut q) = (Screen::new(THEME), Questions::default());
        render(&mut screen, 0, |ui| questions(ui, &mut q, [0, 1]));
        q.has_alarm = true;
        for &key in keys {
            screen.input(key, |ui| questions(ui, &mut q, [0, 1]));
        }
        assert_eq!((q.has_alarm, &*q.log), (true, log), "{keys:?}");
        render(&mut screen, 1, |ui| questions(ui, &mut q, [0, 1]));
        screen.input(Ok, |ui| questions(ui, &mut q, [0, 1]));
        assert_eq!((q.has_alarm, &*q.log), (false, log));
    }
}

#[test]
fn an_alarm_that_a_bus_error_kept_off_the_glass_has_not_been_drawn() {
    struct Broken;
    impl Surface for Broken {
        type Error = ();
        fn format(&self) -> Format {
            Format::new(embedded_graphics::geometry::Size::new(128, 64), Depth::Mono)
        }
    }
    impl Present for Broken {
        fn present(&mut self, _: &dianzhen_drivers::Strip<'_>) -> Result<(), ()> {
            Ok(())
        }
        fn finish(&mut self) -> Result<(), ()> {
            Err(())
        }
    }
    let (mut screen, mut q) = (Screen::new(THEME), Questions::default());
    render(&mut screen, 0, |ui| questions(ui, &mut q, [0, 1]));
    q.has_alarm = true;
    assert_eq!(
        screen.render(1, &mut Broken, |ui| questions(ui, &mut q, [0, 1])),
        Err(())
    );
    screen.input(Key::Ok, |ui| questions(ui, &mut q, [0, 1]));
    assert!(q.has_alarm);
}

#[test]
fn the_day_is_clamped_for_showing_and_on_ok_but_not_in_the_draft() {
    let date = |year, month, day| {
        start(Date::new(year, month, day), |ui, date| {
            ui.menu("", |m| _ = m.date("日期", date))
        })
    };
    let mut h = date(2025, 1, 31);
    h.keys("ok ok up").assert_shows("28");
    assert_eq!(*h.keys("up ok ok").state(), Date::new(2025, 3, 31));
    assert_eq!(
        *date(2024, 2, 29).keys("ok up up up up ok ok ok").state(),
        Date::new(2028, 2, 29)
    );
    assert_eq!(
        *date(2025, 1, 31).keys("ok ok up ok down ok").state(),
        Date::new(2025, 2, 27)
    );
}

#[test]
fn a_menu_that_is_written_once_for_keys_and_once_for_pictures_is_one_menu() {
    let row = |m: &mut Menu<'_>, value: &mut u8| _ = m.number("目标", value, 0..=9);
    let (mut screen, mut value) = (Screen::new(THEME), 0);
    for key in [Key::Ok, Key::Up, Key::Ok] {
        screen.input(key, |ui| ui.menu("", |m| row(m, &mut value)));
        render(&mut screen, 0, |ui| ui.menu("", |m| row(m, &mut value)));
    }
    assert_eq!(value, 1);
}

#[test]
fn a_draft_does_not_cross_between_settings_that_one_helper_describes() {
    fn row(m: &mut Menu<'_>, label: &str, value: &mut u8) {
        m.number(label, value, 0..=9);
    }
    type View = fn(&mut Ui<'_>, &str, &mut u8);
    let views: [(&str, View); 3] = [
        ("ok up", |ui, name, value| {
            ui.menu("", |m| row(m, name, value))
        }),
        ("ok up", |ui, name, value| {
            ui.menu(name, |m| row(m, "值", value))
        }),
        ("ok ok up", |ui, name, value| {
            ui.menu("", |m| m.submenu(name, |m| row(m, "值", value)))
        }),
    ];
    for (keys, view) in views {
        let mut h = start(
            (0, [1, 5]),
            move |ui, (channel, values): &mut (usize, [u8; 2])| {
                view(ui, ["通道1", "通道2"][*channel], &mut values[*channel]);
            },
        );
        assert_eq!(
            h.keys(keys)
                .update(|state| state.0 = 1)
                .keys("ok")
                .state()
                .1,
            [1, 5]
        );
    }
}
