//! A logic analyser's files. The first two lines are what `--panel` and `--pins` would be.
#![no_main]

use dianzhen_simulator::{Module, Pins, Replay};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut parts = bytes.splitn(3, |&byte| byte == b'\n');
    let mut next = || parts.next().unwrap_or_default();
    let module = String::from_utf8_lossy(next()).parse();
    let module = module.unwrap_or(Module::ALL[bytes.len() % Module::ALL.len()]);
    let pins: Pins = String::from_utf8_lossy(next()).parse().unwrap_or_default();
    if let Ok(replay) = Replay::load(module, dianzhen_fuzz::file(next()).path(), &pins) {
        assert_eq!(replay.model().picture().width(), module.width());
        std::hint::black_box(replay.to_string());
    }
});
