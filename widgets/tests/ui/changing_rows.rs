//! The cursor when rows come, go and change their labels.

use dianzhen_simulator::Harness;
use dianzhen_widgets::{Key, Screen, Ui};

use crate::{THEME, selected, start};

type Channels = Vec<(String, u8)>;

fn channels(names: impl IntoIterator<Item = impl ToString>) -> Channels {
    names
        .into_iter()
        .map(|name| (name.to_string(), 0))
        .collect()
}

/// The same rows from a loop and from a list.
fn both_ways(channels: Channels) -> [Harness<Channels>; 2] {
    let looped = start(channels.clone(), |ui, channels| {
        ui.menu("", |m| {
            for (name, gain) in channels.iter_mut() {
                m.submenu(&*name, |m| {
                    m.number("增益", gain, 0..=9);
                });
            }
        });
    });
    let listed = start(channels, |ui, channels| {
        ui.menu("", |m| {
            m.list(channels.len(), |m, i| {
                let (name, gain) = &mut channels[i];
                m.submenu(&*name, |m| {
                    m.number("增益", gain, 0..=9);
                });
            });
        });
    });
    [looped, listed]
}

#[test]
fn the_cursor_follows_its_row_and_keeps_its_line() {
    for mut h in both_ways(channels(0..100)) {
        h.keys("down down down down down up");
        assert_eq!(h.texts(), ["2", "3", "4", "5"]);
        h.update(|rows| drop(rows.splice(..0, channels(200..260))));
        assert_eq!(
            (h.texts(), selected(&h)),
            (vec!["2", "3", "4", "5"], vec!["4"])
        );
        h.update(|rows| drop(rows.drain(..63)));
        assert_eq!(
            (h.texts(), selected(&h)),
            (vec!["3", "4", "5", "6"], vec!["4"])
        );
        h.update(|rows| rows.rotate_right(3));
        assert_eq!(selected(&h), ["4"]);
    }
}

#[test]
fn the_cursor_of_a_row_that_goes_lands_on_its_neighbour() {
    for mut h in both_ways(channels(["a", "b", "c", "d"])) {
        assert_eq!(
            selected(h.keys("down").update(|rows| drop(rows.remove(1)))),
            ["c"]
        );
        assert_eq!(selected(h.update(|rows| rows.truncate(1))), ["a"]);
        assert_eq!(h.update(Vec::clear).texts(), ["(空)"]);
        assert_eq!(
            selected(h.update(|rows| *rows = channels(["x", "y"]))),
            ["x"]
        );
    }
}

#[test]
fn an_edit_in_a_submenu_stays_with_its_row() {
    for mut h in both_ways(channels(["a", "b", "c"])) {
        h.keys("down ok ok up")
            .update(|rows| drop(rows.remove(0)))
            .keys("up ok");
        assert_eq!(h.state(), &[("b".into(), 2), ("c".into(), 0)]);
    }
}

#[test]
fn an_edit_ends_with_its_row_and_touches_no_other() {
    for mut h in both_ways(channels(["a", "b", "c"])) {
        h.keys("down ok ok up").update(|rows| drop(rows.remove(1)));
        assert_eq!(h.texts(), ["a", "c"]);
        assert_eq!(h.keys("ok ok ok").state(), &channels(["a", "c"]));
    }
}

#[test]
fn a_row_whose_label_changes_is_the_same_row() {
    for mut h in both_ways(channels(["a", "b", "c"])) {
        h.keys("down ok ok up")
            .update(|rows| rows[1].0 = "B".into())
            .keys("ok");
        assert_eq!(h.state()[1], ("B".into(), 1));
    }
}

#[test]
fn a_change_of_language_keeps_the_page_though_a_row_comes_with_it() {
    let mut h = start(false, |ui, english| {
        let is_english = *english;
        let t = |chinese, english| if is_english { english } else { chinese };
        ui.menu(t("设置", "Settings"), |m| {
            if is_english {
                m.action("Units");
            }
            m.submenu(t("系统", "System"), |m| {
                m.action(t("重启", "Restart"));
                m.toggle(t("英文", "English"), english);
            });
        });
    });
    assert_eq!(
        h.keys("ok down ok").texts(),
        ["System", "Restart", "English"]
    );
    assert_eq!(selected(&h), ["English"]);
    assert_eq!(selected(h.keys("back")), ["System"]);
}

#[test]
fn an_id_tells_rows_of_one_label_apart() {
    let mut h = start(vec![1, 2, 3], |ui, ids| {
        ui.menu("", |m| {
            for id in ids.iter() {
                m.id(format_args!("{id}"))
                    .page("设备", |ui| ui.label(format_args!("编号{id}")));
            }
        });
    });
    h.open(&["2"])
        .update(|ids| ids.insert(0, 9))
        .assert_shows("编号2");
    h.update(|ids| ids[2] = 7).assert_hides("编号");
}

#[test]
fn disabling_a_row_closes_its_editor() {
    let mut h = start((true, 5u8), |ui, (is_enabled, value)| {
        ui.menu("", |m| {
            m.enabled(*is_enabled).number("值", value, 0..=9);
        });
    });
    h.keys("ok up")
        .update(|state| state.0 = false)
        .keys("ok up ok");
    assert_eq!((h.texts(), h.state().1), (vec!["值", "5"], 5));
}

#[test]
fn a_key_acts_on_the_row_that_the_user_saw_or_on_none() {
    let fired = |before: &[&'static str], after: &[&'static str]| {
        let (mut screen, mut fired) = (Screen::new(THEME), Vec::new());
        for (key, names) in [(Key::Down, before), (Key::Ok, after)] {
            screen.input(key, |ui: &mut Ui<'_>| {
                ui.menu("", |m| {
                    fired.extend(names.iter().copied().filter(|name| m.action(name)))
                });
            });
        }
        fired
    };
    assert_eq!(fired(&["a", "b"], &["x", "a", "b"]), ["b"]);
    assert_eq!(fired(&["a", "b", "erase"], &["a", "erase"]), [""; 0]);
}

#[test]
fn another_outermost_menu_starts_at_its_top() {
    let mut h = start(false, |ui, is_other| match is_other {
        false => ui.menu("", |m| {
            ["a", "b"]
                .into_iter()
                .for_each(|name| m.submenu(name, |m| m.back()))
        }),
        true => ui.menu("", |m| {
            ["x", "y"].into_iter().for_each(|name| m.value(name, ""))
        }),
    });
    assert_eq!(
        selected(h.keys("down ok").update(|is_other| *is_other = true)),
        ["x"]
    );
}
