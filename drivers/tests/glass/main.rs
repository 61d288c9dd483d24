//! The drivers, judged by what the modelled chips show and report.

mod bounded;
mod buses;
mod drawing;
mod faults;
mod oled_reports;
mod panels;
mod power;
mod reference;
mod reports;
mod rig;
mod settings;
mod start;
mod traffic;
