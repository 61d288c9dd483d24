use dianzhen_simulator::{Controller, Module, Pins, Replay};

use crate::Desk;

/// A PGM of what the model of `panel` draws from the trace.
fn replayed(desk: &Desk, panel: &str) -> (String, String) {
    let (trace, pgm) = (desk.0.path().join("a.trace"), desk.0.path().join("a.pgm"));
    let replay = Replay::load(panel.parse().unwrap(), trace, &Pins::default()).unwrap();
    replay.model().picture().save_pgm(pgm).unwrap();
    (desk.text("a.pgm"), replay.to_string())
}

#[test]
fn described_glass_is_the_same_glass_to_the_driver_and_to_a_replay() {
    let desk = Desk::new();
    let card = desk.pgm("--screen testcard --panel ssd1306-64x32");
    for chip in Controller::ALL {
        let plain = format!("{}:64x32", chip.name());
        let duty = if *chip == Controller::Sh1107 { 128 } else { 64 };
        for option in [
            "mirror-x",
            "mirror-y",
            "column-offset=4",
            "row-offset=8",
            "start-line=8",
        ] {
            let panel = format!("{plain},duty={duty},{option}");
            let shown = desk.pgm(&format!(
                "--screen testcard --panel {panel} --trace a.trace"
            ));
            assert!(shown == card, "{panel}");
            assert!(replayed(&desk, &panel) == (shown, String::new()), "{panel}");
            let without = replayed(&desk, &format!("{plain},duty={duty}")).0;
            assert!(without != card, "{panel}");
        }
    }
}

#[test]
fn a_description_means_what_the_builders_do() {
    let built = Module::new("st7565", Controller::St7565, 128, 32)
        .with_mirror_x(true)
        .with_column_offset(4)
        .with_row_offset(16);
    for text in [
        "st7565:128x32,mirror-x,column-offset=4,row-offset=16",
        "ST7565：128×32， row-offset = 16, column-offset=4, Mirror-X,",
    ] {
        assert_eq!(text.parse::<Module>().unwrap(), built);
    }
}

#[test]
fn described_glass_can_be_gray() {
    let pgm = Desk::new().pgm("--screen testcard --panel st75256:160x96 --gray");
    assert!(pgm.split_whitespace().any(|level| level == "1"));
}
