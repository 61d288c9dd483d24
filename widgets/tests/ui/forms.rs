//! Fields on a dashboard, and rows, fields and editors of the application's own.

use dianzhen_simulator::Harness;
use dianzhen_widgets::*;

use crate::{selected, start};

#[derive(Clone, Debug, Default, PartialEq)]
struct Oven {
    target: u8,
    mode: u8,
    is_on: bool,
    starts: u8,
    is_locked: bool,
    hides_mode: bool,
}

/// The bottom is described first, and the right before the left.
fn oven() -> Harness<Oven> {
    start(Oven::default(), |ui, o| {
        ui.form(|ui, f| {
            ui.bottom(16, |ui| {
                ui.right(64, |ui| o.starts += u8::from(f.button(ui, "开始")));
                f.toggle(ui, "风扇", &mut o.is_on);
            });
            ui.label("烤箱");
            f.enabled(!o.is_locked)
                .number(ui, "目标", &mut o.target, Number::new(0..=9).live());
            if !o.hides_mode {
                f.choice(
                    ui,
                    "模式",
                    &mut o.mode,
                    &[(0, "上火"), (5, "下火"), (7, "全部")],
                );
            }
        });
    })
}

#[test]
fn one_focus_moves_in_reading_order() {
    for (onward, back) in [("down", "up"), ("right", "left"), ("next", "previous")] {
        let mut h = oven();
        let visited =
            [onward, onward, onward, onward, back].map(|key| selected(h.keys(key))[0].to_owned());
        assert_eq!(visited, ["模式", "风扇", "开始", "开始", "风扇"]);
    }
    oven()
        .keys("cycle cycle cycle cycle")
        .assert_selected("目标");
}

#[test]
fn each_kind_is_edited_in_place() {
    let mut h = oven();
    h.deny_clipped_text()
        .keys("ok up up")
        .assert_shows("烤箱")
        .assert_shows("开始");
    assert_eq!(selected(&h), ["2"]);
    h.keys("ok down ok up").assert_selected("下火");
    assert_eq!(h.state().mode, 0);
    h.keys("ok ok up back down ok down ok");
    let expected = Oven {
        target: 2,
        mode: 5,
        is_on: true,
        starts: 1,
        ..Oven::default()
    };
    assert_eq!(h.state(), &expected);
}

#[test]
fn the_focus_stays_on_its_field_and_a_draft_goes_with_its_own() {
    let mut h = oven();
    h.keys("down down")
        .update(|o| o.hides_mode = true)
        .assert_selected("风扇");
    h.update(|o| o.hides_mode = false)
        .keys("up ok up")
        .update(|o| o.hides_mode = true);
    assert_eq!(
        h.keys("up up")
            .update(|o| o.hides_mode = false)
            .state()
            .mode,
        0
    );
    h.keys("ok up")
        .update(|o| o.is_locked = true)
        .keys("ok up ok");
    assert_eq!(h.state().target, 0);
}

#[test]
fn a_path_leads_to_a_field() {
    let mut h = oven();
    assert_eq!(h.open(&["模式"]).keys("up ok").state().mode, 5);
    assert_eq!(h.open(&["开始"]).assert_selected("开始").state().starts, 0);
}

#[test]
fn a_form_on_a_page_is_left_as_any_page_is() {
    let mut h = start(0u8, |ui, value| {
        ui.menu("", |m| {
            m.page("面板", |ui| {
                ui.form(|ui, f| _ = f.number(ui, "值", value, 0..=9))
            })
        });
    });
    h.keys("ok ok up ok")
        .assert_selected("值")
        .keys("back")
        .assert_selected("面板");
    assert_eq!(*h.keys("ok left").assert_selected("面板").state(), 1);
}

#[test]
fn a_field_with_no_room_takes_no_focus() {
    let mut h = start([false; 6], |ui, switches| {
        ui.form(|ui, f| {
            for (index, is_on) in switches.iter_mut().enumerate() {
                f.toggle(ui, Decimal::new(index), is_on);
            }
        });
    });
    assert_eq!(
        h.keys(&"down ".repeat(6)).keys("ok").state(),
        &[false, false, false, true, false, false]
    );
}

fn jog(ui: &mut Ui<'_>, position: &mut i32) {
    *position += i32::from(ui.pressed(Key::Right)) - i32::from(ui.pressed(Key::Left));
    ui.label(Decimal::new(*position));
}

#[test]
fn an_own_row_or_field_takes_keys_while_it_has_the_cursor() {
    let row = start((0, 0), |ui, (position, presses)| {
        ui.menu("", |m| {
            *presses += i32::from(m.custom_with_keys("X", |ui| jog(ui, position)));
            m.action("其他");
        });
    });
    let field = start((0, 0), |ui, (position, presses)| {
        ui.form(|ui, f| {
            *presses += i32::from(ui.top(16, |ui| f.custom(ui, "X", |ui| jog(ui, position))));
            f.button(ui, "其他");
        });
    });
    for mut h in [row, field] {
        assert_eq!(
            h.keys("right right right left ok down right")
                .assert_shows("2")
                .state(),
            &(2, 1)
        );
    }
}

#[test]
fn an_own_editor_has_a_draft_like_the_stock_ones() {
    let editor = |ui: &mut Ui<'_>, position: &mut i32, _| jog(ui, position);
    let row = start((0, None), move |ui, (value, draft)| {
        ui.menu("", |m| _ = m.editor("X", value, draft, editor))
    });
    let field = start((0, None), move |ui, (value, draft)| {
        ui.form(|ui, f| _ = f.editor(ui, "X", value, draft, editor))
    });
    for mut h in [row, field] {
        assert_eq!(h.keys("ok right right").assert_shows("2").state().0, 0);
        assert_eq!(h.keys("back ok right ok").state().0, 1);
        assert_eq!(
            h.keys("ok")
                .update(|state| state.0 = 7)
                .keys("ok")
                .state()
                .0,
            7
        );
        assert_eq!(
            h.keys("ok right")
                .update(|state| state.0 = 0)
                .keys("ok")
                .state()
                .0,
            8
        );
        assert_eq!(h.keys("ok right").open(&[]).keys("ok ok").state().0, 8);
    }
}
