//! The drivers, judged by what the modelled chips show and report.

mod buses;
mod drawing;
mod faults;
mod panels;
mod power;
mod reference;
mod reports;
mod rig;
mod settings;
mod traffic;
