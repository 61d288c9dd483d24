use dianzhen_simulator::Harness;
use dianzhen_widgets::{AnyDisplay, Key, ProgressBar, Screen, TextScroll, Ui};
use embedded_graphics::{mock_display::MockDisplay, pixelcolor::BinaryColor};

use crate::{THEME, start, start_with};

const LONG: &str = "这一行的标签实在是太长了";

fn rows(ui: &mut Ui<'_>, _: &mut ()) {
    ui.menu("", |m| {
        ["a", "b", "c", LONG]
            .into_iter()
            .for_each(|label| m.value(label, ""))
    });
}

/// The top of the inverted bar, in a column that no text reaches.
fn bar_top<S>(h: &Harness<S>) -> u32 {
    let picture = h.picture();
    (0..64).find(|&y| picture.level(126, y) > 0).unwrap()
}

#[test]
fn the_cursor_eases_out_and_then_all_is_still() {
    let mut h = start((), rows);
    assert_eq!(h.wake_at(), None);
    let mut tops = vec![0, bar_top(h.input(Key::Down))];
    while let Some(at) = h.wake_at() {
        tops.push(bar_top(h.advance(at - h.now())));
    }
    let steps: Vec<_> = tops.windows(2).map(|pair| pair[1] - pair[0]).collect();
    assert!(
        steps[0] > 0 && steps[0] < 8 && steps[0] > steps[3],
        "{tops:?}"
    );
    assert_eq!(tops.last(), Some(&16));
    assert!(h.now() <= 200 && !h.is_moving());

    h.take_traffic();
    h.advance(10_000).update(|_| ());
    assert_eq!((h.take_traffic().bytes, h.wake_at()), (0, None));
}

#[test]
fn a_key_turns_a_glide_around_from_where_it_is() {
    let mut h = start((), rows);
    let midway = bar_top(h.input(Key::Down).advance(20));
    let turned = bar_top(h.input(Key::Up));
    assert!(
        0 < turned && turned < midway && midway < 16,
        "{midway} {turned}"
    );
    assert_eq!(bar_top(h.settle()), 0);
}

#[test]
fn without_animation_the_cursor_jumps() {
    let mut h = start_with(THEME.with_animation(false), (), rows);
    assert_eq!((bar_top(h.input(Key::Down)), h.wake_at()), (16, None));
}

#[test]
fn a_glide_depends_on_elapsed_time_alone_even_as_the_clock_wraps() {
    let picture_after = |start: u32, frames: &[u32]| {
        let (mut screen, mut target) = (Screen::new(THEME), MockDisplay::new());
        target.set_allow_overdraw(true);
        screen.input(Key::Down, |ui| rows(ui, &mut ()));
        for &elapsed in frames {
            let now = start.wrapping_add(elapsed);
            let mut display = AnyDisplay::mono(&mut target, BinaryColor::Off, BinaryColor::On);
            assert_eq!(
                screen.render(now, &mut display, |ui| rows(ui, &mut ())),
                Ok(Some(now.wrapping_add(20)))
            );
        }
        target
    };
    assert_eq!(
        picture_after(0, &[0, 50]),
        picture_after(u32::MAX - 30, &[0, 1, 7, 31, 49, 50])
    );
    assert_ne!(picture_after(0, &[0, 50]), picture_after(0, &[0, 10]));
}

#[test]
fn only_a_selected_label_that_is_too_long_scrolls() {
    let mut h = start((), rows);
    assert_eq!(h.keys("down down").wake_at(), None);
    let at_rest = h.keys("down").picture();
    // Twelve hanzi in 124 dots leave 20 to scroll, and one more picture starts over.
    for _ in 0..=20 {
        let (before, wait) = (h.picture(), h.wake_at().unwrap() - h.now());
        assert_eq!(
            h.advance(wait - 1).update(|_| ()).picture(),
            before,
            "woken too late"
        );
        assert_ne!(h.advance(1).picture(), before, "woken for nothing");
    }
    assert_eq!(h.picture(), at_rest);

    let mut h = start_with(THEME.with_marquee(false), (), rows);
    assert_eq!(h.keys("down down down").wake_at(), None);
}

#[test]
fn an_indeterminate_bar_keeps_moving() {
    let mut h = start((), |ui, _| ProgressBar::indeterminate().show(ui));
    for _ in 0..9 {
        assert_ne!(h.picture(), h.advance(200).picture());
        assert!(h.wake_at().is_some());
    }
}

#[test]
fn a_reader_glides_by_lines_and_screenfuls_within_its_text() {
    let text: String = (0..12).map(|line| format!("第{line}行\n")).collect();
    let mut h = start(TextScroll::new(), move |ui, scroll| {
        ui.reader(&text, scroll)
    });
    assert!(h.input(Key::Down).is_moving());
    assert_eq!(
        h.settle().texts(),
        ["第1行", "第2行", "第3行", "第4行", "第5行"]
    );
    let lines = ["right", "right", "down", "cycle", "up", "cycle", "left"]
        .map(|key| h.keys(key).state().line());
    assert_eq!(lines, [6, 7, 7, 0, 0, 5, 0]);
    h.update(|scroll| scroll.set_line(u32::MAX))
        .assert_shows("第11行");
    assert_eq!(h.wake_at(), None);
}
