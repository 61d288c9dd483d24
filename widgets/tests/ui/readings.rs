//! Bars, gauges and readouts say what the data say.

use dianzhen_widgets::{AnyDisplay, Decimal, Gauge, ProgressBar, Readout, Screen, Shade, Ui};
use embedded_graphics::{mock_display::MockDisplay, prelude::*, primitives::Rectangle};

use crate::{THEME, start};

#[test]
fn a_bar_and_its_percentage_are_the_exact_share_rounded_down() {
    let mut h = start((0, 0), |ui, &mut (part, whole)| {
        ProgressBar::new(part, whole).show(ui);
        ProgressBar::new(part, whole).with_percentage().show(ui);
    });
    let mut cases = vec![
        (1_000_000, 10_000_000),
        (131_072, 131_073),
        (u32::MAX - 1, u32::MAX),
        (u32::MAX, u32::MAX),
        (7, 3),
        (1, 0),
    ];
    let mut rng = fastrand::Rng::with_seed(11);
    for _ in 0..300 {
        // On or just under a whole percentage, where any rounding shows.
        let whole = rng.u32(1..) >> rng.u32(..24);
        let part = (u64::from(whole) * rng.u64(1..=100)).div_ceil(100) as u32;
        cases.push((part.saturating_sub(rng.u32(..2)), whole));
    }
    for (part, whole) in cases {
        let share = |of: u64| of * u64::from(part.min(whole)) / u64::from(whole.max(1));
        h.update(|data| *data = (part, whole));
        assert_eq!(h.texts(), [format!("{}%", share(100))], "{part} of {whole}");
        let picture = h.picture();
        let filled = (2..126).filter(|&x| picture.level(x, 4) != 0).count();
        assert_eq!(filled as u64, share(124), "{part} of {whole}");
    }
}

#[test]
fn a_readout_spells_a_plus() {
    start((), |ui, _| {
        ui.top(15, |ui| ui.left(20, |ui| Readout::new("+1").show(ui)))
    })
    .assert_art(
        Point::new(0, 2),
        "
        ................##..
        ...##...........##..
        ...##...........##..
        ...##...........##..
        ########........##..
        ########........##..
        ...##...........##..
        ...##...........##..
        ...##...........##..
        ",
    );
}

#[test]
fn only_a_number_without_a_sign_is_given_a_plus() {
    for (number, shown) in [
        ("12", "+12"),
        ("-12", "-12"),
        ("+1", "+1"),
        ("  .5", "  +.5"),
        ("0L", "+0L"),
        ("Err1", "Err1"),
    ] {
        let h = start((), move |ui, _| {
            Readout::new(number).with_plus_sign().show(ui)
        });
        assert_eq!(h.texts(), [shown]);
    }
    let mut h = start(125, |ui, value| {
        Readout::new(Decimal::new(*value).with_decimals(1))
            .with_plus_sign()
            .show(ui)
    });
    assert_eq!(h.texts(), ["+12.5"]);
    let area = h.shown()[0].area;
    h.update(|value| *value = -125);
    assert_eq!((h.texts(), h.shown()[0].area), (vec!["-12.5"], area));
}

/// The picture of `view` in `area` of a screen of 64x64.
fn painted<const STRIP: usize>(
    is_gray: bool,
    area: Rectangle,
    view: impl Fn(&mut Ui<'_>),
) -> MockDisplay<Shade> {
    let mut mock = MockDisplay::new();
    let display = &mut match is_gray {
        true => AnyDisplay::gray(&mut mock, [0, 1, 2, 3].map(Shade::from_level)),
        false => AnyDisplay::mono(&mut mock, Shade::Paper, Shade::Ink),
    };
    let Ok(_) = Screen::<STRIP>::with_strip(THEME).render(0, display, |ui| ui.place(area, &view));
    mock
}

#[test]
fn gauges_and_readouts_are_the_same_in_any_strips() {
    let mut rng = fastrand::Rng::with_seed(12);
    for case in 0..300 {
        let corner = Point::new(rng.i32(-40..20), rng.i32(-30..20));
        let area = Rectangle::new(corner, Size::new(rng.u32(..130), rng.u32(..90)));
        let (value, is_gray) = (rng.u8(..=16), rng.bool());
        let view = |ui: &mut Ui<'_>| match case % 2 {
            0 => Gauge::new(value, 0..=16).show(ui),
            _ => Readout::new(format_args!("+{value:X}.8:")).show(ui),
        };
        assert!(
            painted::<32>(is_gray, area, view) == painted::<1024>(is_gray, area, view),
            "case {case}"
        );
    }
}

#[test]
fn a_gauge_is_ink_up_to_its_value() {
    let (area, center) = (
        Rectangle::new(Point::zero(), Size::new(61, 33)),
        Point::new(30, 30),
    );
    for value in 0..=100u8 {
        let picture = painted::<512>(true, area, |ui| Gauge::new(value, 0..=100).show(ui));
        for point in Rectangle::new(Point::zero(), Size::new(61, 31)).points() {
            let (left, up) = (f64::from(center.x - point.x), f64::from(center.y - point.y));
            let (radius, percent) = (left.hypot(up), up.atan2(left).to_degrees() / 1.8);
            let expected = match percent - f64::from(value) {
                _ if radius > 30.5 => Shade::Paper,
                _ if radius < 24.5 => continue,
                ..-1.0 => Shade::Ink,
                1.0.. => Shade::Light,
                _ => continue,
            };
            assert_eq!(
                picture.get_pixel(point),
                Some(expected),
                "{value} at {point}"
            );
        }
    }
}
