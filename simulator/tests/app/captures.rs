use std::io::Write;

use dianzhen_drivers::{Display, Jlx12864Oled, TestCard, bus};
use dianzhen_simulator::{Bus, Model, Module, Picture, Replay, ReportKind, bus::Line};
use embedded_graphics::Drawable;

use crate::analyser::{Analyser, CLOCK, DATA, SELECT};

const NUMBERED: [&str; 5] = ["D0", "D1", "D2", "D3", "D4"];
const SPI: &str = "clk=D0,mosi=D1,dc=D2,cs=D3";
const I2C: &str = "scl=D0,sda=D1";

fn draw_card<B: bus::Bus<Error: std::fmt::Debug>>(model: &Model, bus: B) {
    let mut display = Display::new(Jlx12864Oled, bus, model.pin(Line::Reset), model.delay());
    display.init().unwrap();
    let card = TestCard::new(dianzhen_drivers::Surface::format(&display));
    dianzhen_drivers::paint(&mut display, &mut [0; 512], |canvas| {
        let Ok(()) = card.draw(canvas);
    })
    .unwrap();
}

/// The real driver's test card, with `others` on the bus after each transfer.
fn capture(bus: Bus, idles_high: bool, others: fn(&mut Analyser)) -> (Analyser, Picture) {
    let model = Model::new(Module::JLX12864OLED);
    model.start_trace();
    match bus {
        Bus::I2c => draw_card(&model, bus::I2c::new(model.i2c())),
        _ => draw_card(&model, bus::Spi::new(model.spi(), model.pin(Line::A0))),
    }
    let mut analyser = Analyser::new(idles_high);
    for record in model.trace().records() {
        analyser.play(record);
        others(&mut analyser);
    }
    assert!(model.picture().inked() > 500);
    (analyser, model.picture())
}

fn load(file: impl AsRef<[u8]>, pins: &str) -> Result<Replay, String> {
    let mut saved = tempfile::NamedTempFile::new().unwrap();
    saved.write_all(file.as_ref()).unwrap();
    (pins.parse())
        .and_then(|pins| Replay::load(Module::JLX12864OLED, saved.path(), &pins))
        .map_err(|error| error.to_string())
}

/// Returns the notes.
#[track_caller]
fn assert_draws(file: impl AsRef<[u8]>, pins: &str, picture: &Picture) -> String {
    let replay = load(file, pins).unwrap();
    assert_eq!(replay.to_string(), "");
    assert_eq!(&replay.model().picture(), picture);
    replay.notes().join("\n")
}

#[track_caller]
fn assert_refused(file: impl AsRef<[u8]>, pins: &str, cause: &str) {
    let message = load(file, pins).unwrap_err();
    assert!(message.contains(cause), "{pins}: {message}");
}

#[test]
fn every_export_of_every_bus_draws_the_card_with_or_without_the_optional_pins() {
    let saleae = [
        "Channel_0",
        "Channel_1",
        "Channel_2",
        "Channel_3",
        "Channel_4",
    ];
    for (bus, idles_high, pins) in [
        (Bus::Spi, false, "clk=0,mosi=1,dc=2,cs=3,reset=4"),
        (Bus::Spi, true, "SCL=0, SDA=1, A0=2, CS=3"),
        (Bus::Spi, false, "clk=0,mosi=1,dc=2"),
        (Bus::I2c, true, "scl=0,sda=1,res=4"),
        (Bus::I2c, true, "scl=0,sda=1"),
    ] {
        let (analyser, card) = capture(bus, idles_high, |_| {});
        let pulseview = analyser.vcd(&NUMBERED, " ");
        let powershell = format!("\u{feff}META samplerate: 1\n{pulseview}").replace('\n', "\r\n");
        for file in [
            Vec::from_iter(powershell.encode_utf16().flat_map(u16::to_le_bytes)),
            pulseview.into_bytes(),
            analyser.vcd(&saleae, "\n").into_bytes(),
            analyser.csv().into_bytes(),
        ] {
            assert_eq!(assert_draws(file, pins, &card), "", "{pins}");
        }
    }
}

#[test]
fn channels_that_are_named_after_pins_are_guessed_aloud() {
    let (analyser, card) = capture(Bus::Spi, false, |_| {});
    let file = analyser.vcd(&["SCK", "DIN", "D/C", "CS", "my probe"], " ");
    let notes = assert_draws(&file, "", &card);
    assert!(notes.starts_with("guessed --pins sck=SCK,din=DIN,d/c=D/C,cs=CS from"));
    let notes = assert_draws(&file, "clk=0,mosi=din,cs=none,reset=My_Probe", &card);
    assert!(notes.starts_with("guessed --pins d/c=D/C from"), "{notes}");
}

#[test]
fn traffic_to_other_devices_is_passed_over() {
    let (analyser, card) = capture(Bus::Spi, false, |bus| bus.spi(false, &[0xae], false));
    let notes = assert_draws(analyser.vcd(&NUMBERED, " "), SPI, &card);
    assert!(notes.contains("bytes while cs=D3 was high"), "{notes}");

    let (analyser, card) = capture(Bus::I2c, true, |bus| {
        bus.i2c(0x48 << 1, &[0, 0xae], true);
        bus.i2c(0x3d << 1, &[], false);
        bus.i2c(0x3c << 1 | 1, &[0, 0xae], true);
    });
    let notes = assert_draws(analyser.vcd(&NUMBERED, " "), I2C, &card);
    assert!(notes.contains("transfers to other addresses"), "{notes}");
}

#[test]
fn a_clock_that_takes_its_idle_level_with_chip_select_tied_low_is_no_bit() {
    let (mut analyser, card) = capture(Bus::Spi, true, |_| {});
    for (time, levels) in &mut analyser.samples {
        (*time, levels[SELECT]) = (*time + 10, false);
    }
    let mut unpowered = analyser.samples[0].1;
    unpowered[CLOCK] = false;
    analyser.samples.insert(0, (0, unpowered));
    assert_draws(analyser.vcd(&NUMBERED, " "), SPI, &card);
}

#[test]
fn a_report_has_its_line_and_time_and_the_waits_are_the_captured_ones() {
    let mut analyser = Analyser::new(false);
    let trace: dianzhen_simulator::Trace = "W 2000\nR 0\nR 1\nW 50\nC e3 af".parse().unwrap();
    trace
        .records()
        .iter()
        .for_each(|record| analyser.play(record));
    let file = analyser.vcd(&NUMBERED, " ");
    let replay = load(&file, &format!("{SPI},reset=D4")).unwrap();
    let report = &replay.model().reports()[0];
    assert_eq!(report.kind, ReportKind::MissingWait);
    assert_eq!(
        file.lines().nth(report.line.unwrap() - 1),
        Some("#10020 1%")
    );
    assert!(replay.to_string().contains("[at 0.001002 s]"), "{replay}");
}

#[test]
fn no_wrong_choice_of_pins_gives_a_picture() {
    let file = capture(Bus::Spi, false, |_| {}).0.vcd(&NUMBERED, " ");
    for choice in 0..5_u32.pow(4) {
        let [clock, data, a0, select] = [1, 5, 25, 125].map(|place| choice / place % 5);
        let pins = format!("clk=D{clock},mosi=D{data},dc=D{a0},cs=D{select}");
        assert_eq!(load(&file, &pins).is_ok(), pins == SPI, "{pins}");
    }
    for (pins, cause) in [
        (
            "clk=D1,mosi=D0,dc=D2,cs=D3",
            "it or clk=D1 is the wrong pin",
        ),
        (
            "clk=D0,mosi=D2,dc=D1,cs=D3",
            "dc=D1 changes inside the bytes",
        ),
        ("clk=D0,mosi=D4,dc=D2,cs=D3", "mosi=D4 never changes within"),
        ("clk=D0,mosi=D1,dc=D4,cs=D3", "dc=D4 is high for every byte"),
        ("clk=D0,mosi=D1,dc=D2,cs=D4", "no byte while cs=D4 is low"),
        (
            "clk=D0,mosi=D1,dc=D9",
            "no channel D9 for dc; the channels are D0, D1",
        ),
        ("clk=D0,mosi=D0,dc=D2", "clk=D0 and mosi=D0 are the same"),
        ("clk=D0,mosi=D1", "SPI needs the pin dc"),
        ("clk=D0,sck=D1", "clk is given twice"),
        ("miso=D0", "\"miso=D0\" is not a pin"),
        ("", "name the pins"),
        (I2C, "it is SPI and needs dc"),
    ] {
        assert_refused(&file, pins, cause);
    }
    let file = capture(Bus::I2c, true, |_| {}).0.vcd(&NUMBERED, " ");
    assert_refused(&file, "scl=D1,sda=D0", "they are swapped");
    assert_refused(&file, "scl=D3,sda=D1", "scl=D3 never changes");
}

#[test]
fn too_few_samples_and_a_module_that_is_elsewhere_are_named() {
    let (mut analyser, _) = capture(Bus::Spi, false, |_| {});
    let mut rng = fastrand::Rng::with_seed(1);
    analyser.samples.retain(|_| rng.u8(..4) > 0);
    assert_refused(analyser.vcd(&NUMBERED, " "), SPI, "the sample rate");

    for (address, bytes, is_answered, cause) in [
        (0x3d, &[0, 0xaf][..], true, "answer at 0x3D, and --address"),
        (0x78, &[], false, "tries 0x78 in vain"),
        (0x3c, &[], false, "0x3C, which does not acknowledge"),
    ] {
        let mut analyser = Analyser::new(true);
        analyser.i2c(address << 1, bytes, is_answered);
        assert!(analyser.samples.iter().any(|sample| !sample.1[DATA]));
        assert_refused(analyser.vcd(&NUMBERED, " "), I2C, cause);
    }
}

#[test]
fn a_damaged_file_is_refused_with_its_line() {
    let analyser = capture(Bus::I2c, true, |_| {}).0;
    let (vcd, csv) = (analyser.vcd(&NUMBERED, " "), analyser.csv());
    let after = format!("line {}: ", vcd.lines().count() + 1);
    for (tail, cause) in [
        ("#12", "\"#12\" goes back in time"),
        ("#1e9", "\"#1e9\" is not a time"),
        ("1", "\"1\" names no channel"),
        ("\0\0", "\"\\0\\0\" is neither a time nor a level"),
        (&"1".repeat(2 << 20), "the line is longer than 1 MiB"),
    ] {
        assert_refused(format!("{vcd}{tail}"), I2C, &format!("{after}{cause}"));
    }
    assert_refused(&vcd[..100], I2C, "ends before $enddefinitions");
    assert_refused(
        vcd.replace("100 ns", "fast"),
        I2C,
        "line 4: \"fast\" is not",
    );
    assert_refused(vcd.replace("$timescale", "$date"), I2C, "no $timescale");
    assert_refused(format!("{csv}9.0,1,"), "scl=0,sda=1", "truncated");
    assert_refused(
        format!("{csv}9.0,1,1,3.3,1,1"),
        "scl=0,sda=1",
        "\"3.3\" is not",
    );
    assert_refused("PK\x03\x04", I2C, "export the capture as VCD");
    assert_refused("C af", I2C, "pins are for a capture");

    let cut = vcd[..vcd.len() / 2].rsplit_once('\n').unwrap().0;
    let replay = load(cut, I2C).unwrap();
    assert_eq!(replay.notes(), ["the capture ends inside a transfer"]);
}
