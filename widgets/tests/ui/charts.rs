//! Charts with several traces and with labels.

use dianzhen_drivers::{Chip, Depth, Panel};
use dianzhen_simulator::{Harness, Simulator};
use dianzhen_widgets::fonts::ASCII8;
use dianzhen_widgets::{AnyDisplay, Chart, Screen, Shade, Ui};
use embedded_graphics::{mock_display::MockDisplay, prelude::Point};

use crate::{THEME, start};

fn on(depth: Depth, width: u16, height: u16, view: fn(&mut Ui<'_>)) -> Harness<()> {
    let panel = Panel::new(Chip::St75256, width, height).with_depth(depth);
    let simulator = Simulator::new(panel, (), move |ui, _| view(ui));
    let mut harness = simulator.with_theme(|_| THEME).harness();
    harness.deny_missing_glyphs().deny_clipped_text();
    harness
}

fn supply(ui: &mut Ui<'_>) {
    let decivolts = (0..60u16).map(|i| (i * i / 2).min(240) - i % 20 * u16::from(i > 30));
    let centiamps = (0..60i16).map(|i| (i - 35).abs() * 8 - 40);
    Chart::new(decivolts)
        .with_range(0..=300)
        .with_labels(1, "V")
        .with_right_scale(Chart::new(centiamps).with_labels(2, "A"))
        .with_time_labels("-60s", "0")
        .show(ui);
}

fn heater(ui: &mut Ui<'_>) {
    ui.with_font(&ASCII8, |ui| {
        Chart::new([20, 24, 60, 140, 215, 230, 196, 204, 200])
            .with_trace([200; 2])
            .with_trace([20, 50, 60, 60])
            .with_trace([100, 140])
            .with_labels(0, "C")
            .with_time_labels("-8min", "now")
            .show(ui);
    });
}

#[test]
fn snapshots() {
    for (depth, suffix) in [(Depth::Mono, "mono"), (Depth::Gray, "gray")] {
        for (name, view) in [("supply", supply as fn(&mut Ui<'_>)), ("heater", heater)] {
            on(depth, 128, 64, view)
                .assert_snapshot(format!("tests/snapshots/chart-{name}-{suffix}.png"));
        }
    }
}

#[test]
fn shading_hides_no_trace() {
    on(Depth::Gray, 128, 64, |ui| {
        ui.top(6, |ui| {
            ui.left(9, |ui| {
                Chart::new([3, 3])
                    .with_trace([1, 1])
                    .with_trace([4, 4])
                    .with_range(0..=4)
                    .show(ui)
            })
        });
    })
    .assert_art(
        Point::zero(),
        "
        ######...
        #########
        #--------
        ##-#-#-#-
        #--------
        #########
        ",
    );
}

#[test]
fn labels_are_the_ends_of_each_scale() {
    let h = on(Depth::Mono, 128, 64, supply);
    assert_eq!(h.texts(), ["30.0V", "0.0V", "2.40A", "-0.40A", "-60s", "0"]);

    let mut h = start(vec![], |ui, samples: &mut Vec<i32>| {
        Chart::new(samples.clone())
            .with_trace(samples.iter().map(|n| n - 1))
            .with_labels(0, "")
            .show(ui);
    });
    assert!(h.texts().is_empty(), "there is nothing to span");
    h.update(|samples| *samples = vec![i32::MAX, i32::MIN + 1]);
    assert_eq!(h.texts(), ["2147483647", "-2147483648"]);
}

#[test]
fn labels_that_leave_no_room_are_left_out_and_never_cut() {
    assert_eq!(on(Depth::Mono, 96, 16, supply).texts(), ["30.0V", "2.40A"]);
    assert_eq!(
        on(Depth::Mono, 64, 48, supply).texts(),
        ["30.0V", "0.0V", "-60s", "0"]
    );
    assert!(on(Depth::Mono, 32, 8, supply).texts().is_empty());
}

#[test]
fn the_picture_is_the_same_in_any_strips() {
    fn painted<const STRIP: usize>(seed: u64, is_gray: bool) -> MockDisplay<Shade> {
        let mut rng = fastrand::Rng::with_seed(seed);
        let [a, b, c] = [(); 3].map(|()| {
            (0..rng.usize(..80) >> rng.u8(..4))
                .map(|_| rng.i8(..))
                .collect::<Vec<_>>()
        });
        let mut mock = MockDisplay::new();
        let display = &mut match is_gray {
            true => AnyDisplay::gray(&mut mock, [0, 1, 2, 3].map(Shade::from_level)),
            false => AnyDisplay::mono(&mut mock, Shade::Paper, Shade::Ink),
        };
        let chart = Chart::new(a)
            .with_trace(b)
            .with_right_scale(Chart::new(c).with_range(-99..=99));
        let Ok(_) =
            Screen::<STRIP>::with_strip(THEME).render(0, display, |ui| chart.clone().show(ui));
        mock
    }
    for seed in 0..100 {
        let is_gray = seed % 2 == 0;
        assert!(
            painted::<32>(seed, is_gray) == painted::<1024>(seed, is_gray),
            "seed {seed}"
        );
    }
}
