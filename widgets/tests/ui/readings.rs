//! Bars and readouts say what the data say.

use dianzhen_widgets::{Decimal, ProgressBar, Readout};
use embedded_graphics::prelude::Point;

use crate::start;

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
