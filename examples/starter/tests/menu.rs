use dianzhen_drivers::{Jlx12864Oled, Module};
use dianzhen_simulator::Simulator;
use thermostat::{Settings, THEME, view};

#[test]
fn the_target_can_be_raised() {
    let simulator = Simulator::new(Jlx12864Oled::PANEL, Settings::default(), view);
    let mut harness = simulator.with_theme(|_| THEME).harness();
    harness.deny_missing_glyphs().deny_clipped_text();
    harness.keys("down ok up up ok").assert_shows("2℃");
    assert_eq!(harness.state().target, 2);
}
