//! The demos, wired to the simulator.

use dianzhen_drivers::{Panel, TestCard};
use dianzhen_simulator::{SimulatedDisplay, Simulator};
use dianzhen_views::{Demo, State, theme};
use dianzhen_widgets::Ui;
use embedded_graphics::Drawable;

/// The manual's pages and the READMEs, whose code is tested here.
#[cfg(doctest)]
mod pages {
    include!(concat!(env!("OUT_DIR"), "/pages.rs"));
}

/// `demo` on `panel`, with every demo and the test card as further screens.
pub fn simulator(panel: Panel, demo: Demo) -> Simulator<State> {
    let view = |demo: Demo| move |ui: &mut Ui<'_>, state: &mut State| demo.view(ui, state);
    let mut simulator = Simulator::new(panel, State::new(), view(demo))
        .with_theme(theme)
        .with_tick(State::tick)
        .with_settings(apply_settings);
    for demo in Demo::ALL {
        simulator = simulator.with_screen(demo.name(), view(demo));
    }
    simulator.with_screen("testcard", |ui, _| {
        ui.paint(|canvas| {
            let Ok(()) = TestCard::new(canvas.format()).draw(canvas);
        });
    })
}

fn apply_settings(state: &State, display: &mut SimulatedDisplay) {
    let usual = display.panel().contrast();
    state.is_contrast_capped.set(usual == u8::MAX);
    display.set_contrast(state.settings.contrast_level(usual));
    display.set_inverse(state.settings.inverse);
}
