//! Dialogs, toasts and soft keys.

use dianzhen_drivers::{Jlx256128gGray, Module};
use dianzhen_simulator::Simulator;
use dianzhen_widgets::{Toast, Ui};

use crate::start;

#[derive(Default)]
struct App {
    is_asking: bool,
    is_telling: bool,
    toast: Toast,
    log: String,
}

fn view(ui: &mut Ui<'_>, app: &mut App) {
    if let Some(index) = ui.soft_keys(&["零", "", "二"]) {
        app.log += &index.to_string();
    }
    ui.menu("", |m| {
        app.is_asking |= m.action("问");
        if m.action("存") {
            app.toast.start(1000);
        }
    });
    if ui.confirm("真的？", &mut app.is_asking) {
        app.log += "yes";
    }
    if ui.message("注意", &mut app.is_telling) {
        app.log += "seen";
    }
    ui.toast("已保存", &mut app.toast);
}

#[test]
fn a_question_starts_on_cancel_and_takes_all_keys() {
    let mut h = start(App::default(), view);
    let before = h.picture();
    h.keys("ok").assert_shows("真的？").assert_selected("取消");
    for keys in [
        "ok",
        "ok down soft:0 back",
        "ok right left ok",
        "ok cycle cycle ok",
    ] {
        assert_eq!(h.keys(keys).picture(), before, "{keys}");
        assert_eq!(h.state().log, "");
    }
    for key in ["down", "up", "right", "next", "cycle"] {
        h.update(|app| app.log.clear())
            .keys("ok")
            .keys(key)
            .keys("ok");
        assert_eq!(h.state().log, "yes", "{key}");
    }
}

#[test]
fn the_dialog_on_top_gets_the_key() {
    let mut h = start(App::default(), view);
    h.keys("ok").update(|app| app.is_telling = true).keys("ok");
    assert_eq!((h.state().is_asking, &*h.state().log), (true, "seen"));
    assert_eq!(h.keys("right ok").state().log, "seenyes");
}

#[test]
fn a_dialog_that_the_application_closes_gives_the_keys_back() {
    let mut h = start(App::default(), view);
    h.keys("ok")
        .update(|app| app.is_asking = false)
        .keys("down")
        .assert_selected("存");
}

#[test]
fn a_toast_lasts_its_time_and_takes_no_key() {
    let mut h = start(App::default(), view);
    h.keys("down ok").assert_shows("已保存");
    let end = h.now() + 1000;
    assert_eq!(h.wake_at(), Some(end));
    h.keys("up").assert_selected("问");
    h.advance(end - 1 - h.now()).assert_shows("已保存");
    h.advance(1).assert_hides("已保存");
    assert_eq!(h.wake_at(), None);
}

#[test]
fn only_soft_keys_with_a_label_answer() {
    assert_eq!(
        start(App::default(), view)
            .keys("soft:2 soft:1 soft:3 soft:0")
            .state()
            .log,
        "20"
    );
}

#[test]
fn a_message_that_does_not_fit_is_reported_as_clipped() {
    let h = start((), |ui, _| {
        ui.message(&"很长的消息。".repeat(9), &mut true);
    });
    let clipped: Vec<_> = h.shown().iter().map(|shown| shown.is_clipped).collect();
    assert_eq!(clipped, [false, false, true, false]);
}

#[test]
fn overlays_whose_texts_differ_only_in_their_breaks_look_the_same_in_any_strips() {
    let view = |ui: &mut Ui<'_>, toast: &mut Toast| {
        ui.message("高压\n报警\n停机", &mut true);
        ui.message("高压报警 停机 ", &mut true);
        ui.toast("已\n存", toast);
    };
    for has_toast in [false, true] {
        let mut toast = Toast::new();
        if has_toast {
            toast.start(1000);
        }
        let simulator = || Simulator::new(Jlx256128gGray::PANEL, toast, view);
        let whole = simulator().with_strip::<8192>().harness();
        whole.assert_shows("高压报警 停机");
        assert_eq!(simulator().harness().picture(), whole.picture());
    }
}
