//! Bus traces, played into each chip model.
#![no_main]

use dianzhen_simulator::{Module, Replay, Trace};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(trace) = Trace::load(dianzhen_fuzz::file(bytes).path()) else {
        return;
    };
    let written: Trace = trace.to_string().parse().unwrap();
    assert_eq!(written.records(), trace.records());
    let module = Module::ALL[bytes.len() % Module::ALL.len()];
    let replay = Replay::new(module, &trace);
    assert_eq!(replay.model().picture().width(), module.width());
    std::hint::black_box(replay.to_string());
});
