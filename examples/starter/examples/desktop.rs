use dianzhen_drivers::{Jlx12864Oled, Module};
use dianzhen_simulator::Simulator;
use thermostat::{Settings, THEME, view};

fn main() -> std::process::ExitCode {
    let simulator = Simulator::new(Jlx12864Oled::PANEL, Settings::default(), view);
    simulator.with_theme(|_| THEME).run()
}
