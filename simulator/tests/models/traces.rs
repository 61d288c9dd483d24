use std::fs;

use dianzhen_simulator::{Error, Module, Picture, Record, Replay, Trace};

const SAMPLE: &str = include_str!("samples/oled.trace");

fn load(bytes: &[u8]) -> Result<Trace, Error> {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, bytes).unwrap();
    Trace::load(&file)
}

#[track_caller]
fn assert_is_the_sample(trace: &Trace) {
    let replay = Replay::new(Module::JLX12864OLED, trace);
    let picture = replay.model().picture();
    let corner = Picture::from_fn(4, 5, |x, y| picture.level(x, y));
    assert_eq!(corner.to_string(), "####\n#...\n###.\n#..#\n....\n");
    assert_eq!(
        replay.to_string(),
        "line 11: 0x8D is not a command of the SSD1309, which has no charge pump\n\
         noisy: 8160 dots show RAM that was never written; check the offsets\n"
    );
}

#[test]
fn the_frozen_sample_is_read_as_people_save_it() {
    let utf16 = |order: fn(u16) -> [u8; 2]| -> Vec<u8> {
        let text = format!("\u{feff}{SAMPLE}");
        text.encode_utf16().flat_map(order).collect()
    };
    let prefixed = SAMPLE.replace(" 0f 05 05 01", "\t0x0f, 0X05, 0x5 ,1");
    for bytes in [
        SAMPLE.into(),
        SAMPLE.trim_end().into(),
        format!("\u{feff}{SAMPLE}").into(),
        SAMPLE.replace('\n', "\r\n").into(),
        SAMPLE.replace('\n', "\r").into(),
        SAMPLE.to_uppercase().into(),
        SAMPLE.to_lowercase().into(),
        prefixed.into(),
        [b"# \xb5\xe3\xd5\xf3 in GBK ", SAMPLE.as_bytes()].concat(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
    ] {
        assert_is_the_sample(&load(&bytes).unwrap());
    }
}

#[test]
fn a_saved_trace_loads_as_the_same_records() {
    let trace: Trace = SAMPLE.parse().unwrap();
    let file = tempfile::NamedTempFile::new().unwrap();
    trace.save(&file).unwrap();
    assert_eq!(Trace::load(&file).unwrap().records(), trace.records());
    assert_eq!(
        trace.records()[..2],
        [Record::Reset(false), Record::Wait(10)]
    );
}

#[test]
fn a_malformed_line_is_an_error_with_its_number() {
    for (line, words) in [
        ("X 00", "\"X\" is not a record"),
        ("C", "has no bytes"),
        ("C 1g", "\"1g\" is not a byte"),
        ("D 100", "\"100\" is not a byte"),
        ("D +1", "\"+1\" is not a byte"),
        ("D 0x", "\"0x\" is not a byte"),
        ("I 80 00", "7-bit"),
        ("R 2", "0 or 1"),
        ("W 1.5", "decimal microseconds"),
        ("W -1", "decimal microseconds"),
        ("W 5,000", "one value too many"),
        ("F 1", "one value too many"),
        ("C\0 \0", "not text"),
    ] {
        for end in ["\n", "\r\n", "\r"] {
            let text = ["# first", "", "F", line, "F"].join(end);
            let message = text.parse::<Trace>().unwrap_err().to_string();
            assert!(
                message.starts_with("line 4: ") && message.contains(words),
                "{message}"
            );
        }
    }
}

#[test]
fn an_empty_missing_or_oversized_file_is_an_error() {
    let message = |result: Result<Trace, Error>| result.unwrap_err().to_string();
    assert!(message(load(b"# nothing\n")).contains("no records"));
    assert!(message(Trace::load("absent.trace")).contains("cannot read absent.trace"));
    assert!(message(load(&[b'z'; 100_000])).len() < 200);

    let mut bytes = b"F #".to_vec();
    bytes.resize(Trace::MAX_BYTES as usize, b'-');
    assert_eq!(load(&bytes).unwrap().records(), [Record::Frame]);
    bytes.push(b'-');
    assert!(message(load(&bytes)).contains("limit of 32 MiB"));
}
