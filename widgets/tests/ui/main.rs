//! The widgets, from a key through a real driver to the modelled glass.

mod buttons;
mod changing_rows;
mod charts;
mod editing;
mod extremes;
mod forms;
mod idle;
mod images;
mod layout;
mod model;
mod motion;
mod navigation;
mod numbers;
mod other_targets;
mod overlays;
mod pinyin_entry;
#[cfg(feature = "qr")]
mod qr;
mod random;
mod random_parts;
mod readings;
mod settings_menu;
mod small_glass;
mod snapshots;
mod steering;
mod wrapping;
mod wrong_values;

use dianzhen_drivers::{Jlx12864Oled, Module};
use dianzhen_simulator::{Harness, Simulator};
use dianzhen_widgets::{Theme, Ui, fonts::CJK12};

/// A title and three rows on 128x64, or four rows.
const THEME: Theme = Theme::new(&CJK12);

fn start<S>(state: S, view: impl FnMut(&mut Ui<'_>, &mut S) + 'static) -> Harness<S> {
    start_with(THEME, state, view)
}

fn start_with<S>(
    theme: Theme,
    state: S,
    view: impl FnMut(&mut Ui<'_>, &mut S) + 'static,
) -> Harness<S> {
    let mut harness = Simulator::new(Jlx12864Oled::PANEL, state, view)
        .with_theme(move |_| theme)
        .harness();
    harness.deny_missing_glyphs();
    harness
}

/// The texts that have the cursor.
fn selected<S>(harness: &Harness<S>) -> Vec<&str> {
    harness
        .shown()
        .iter()
        .filter(|shown| shown.is_selected)
        .map(|shown| &*shown.text)
        .collect()
}
