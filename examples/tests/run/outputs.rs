use std::{collections::BTreeSet, io::Cursor};

use dianzhen_simulator::{Module, Picture, Record, Replay, Trace};
use dianzhen_views::Demo;

use crate::Desk;

fn picture(pgm: &str) -> Picture {
    let words: Vec<_> = pgm.split_whitespace().collect();
    let number = |index: u32| words[index as usize].parse::<u32>().unwrap();
    let (width, height) = (number(1), number(2));
    assert_eq!((words[0], number(3)), ("P2", 3));
    assert_eq!(words.len() as u32, 4 + width * height);
    Picture::from_fn(width, height, |x, y| 3 - number(4 + y * width + x) as u8)
}

fn dots(picture: &Picture) -> impl Iterator<Item = (u32, u32)> {
    (0..picture.height()).flat_map(|y| (0..picture.width()).map(move |x| (x, y)))
}

fn colors(indices: &[u8], palette: &[u8]) -> Vec<u8> {
    let color = |&index: &u8| &palette[3 * usize::from(index)..][..3];
    indices.iter().flat_map(color).copied().collect()
}

/// The width, and red, green and blue for each pixel.
fn decode_png(bytes: Vec<u8>) -> (u32, Vec<u8>) {
    let mut reader = png::Decoder::new(Cursor::new(bytes)).read_info().unwrap();
    let mut indices = vec![0; reader.output_buffer_size().unwrap()];
    let width = reader.next_frame(&mut indices).unwrap().width;
    (
        width,
        colors(&indices, reader.info().palette.as_ref().unwrap()),
    )
}

#[test]
fn every_bus_and_buffer_gives_the_same_glass_and_a_trace_that_replays() {
    let desk = Desk::new();
    for &module in Module::ALL {
        let common = format!("--panel {module} --keys down_down_ok");
        let expected = picture(&desk.pgm(&common));
        assert_eq!(
            (expected.width(), expected.height()),
            (module.width(), module.height())
        );
        assert_ne!(expected, picture(&desk.pgm(&format!("--panel {module}"))));
        for (bus, buffer) in module
            .buses()
            .iter()
            .flat_map(|bus| [(bus, ""), (bus, "--frameless")])
        {
            let arguments = format!("{common} --bus {bus} {buffer} --trace bus.trace");
            assert_eq!(picture(&desk.pgm(&arguments)), expected, "{arguments}");
            let trace: Trace = desk.text("bus.trace").parse().unwrap();
            assert_eq!(trace.records().last(), Some(&Record::Frame));
            let is_i2c = trace
                .records()
                .iter()
                .any(|record| matches!(record, Record::I2c { .. }));
            assert_eq!(is_i2c, bus.name() == "i2c");
            let replay = Replay::new(module, &trace);
            assert_eq!(
                (replay.model().picture(), replay.to_string()),
                (expected.clone(), "".into())
            );
        }
    }
}

#[test]
fn the_test_card_has_its_border_and_turns() {
    let desk = Desk::new();
    let panels = Module::ALL.iter().map(|module| format!("--panel {module}"));
    for panel in panels.chain(["--gray".into()]) {
        let cards = [0, 90, 180, 270]
            .map(|turn| picture(&desk.pgm(&format!("{panel} --screen testcard --rotate {turn}"))));
        let (right, bottom) = (cards[0].width() - 1, cards[0].height() - 1);
        for (card, opposite) in cards.iter().zip(cards.iter().cycle().skip(2)) {
            assert_ne!(card, opposite);
            for (x, y) in dots(card) {
                assert_eq!(card.level(x, y), opposite.level(right - x, bottom - y));
                assert!(card.level(x, y) == 3 || (x % right != 0 && y % bottom != 0));
            }
            let levels: BTreeSet<_> = dots(card).map(|(x, y)| card.level(x, y)).collect();
            assert_eq!(levels.len(), if panel == "--gray" { 4 } else { 2 });
        }
        assert_eq!(
            cards[1].level(right - 2, 2),
            3,
            "the wedge is at the top right"
        );
    }
}

#[test]
fn help_lists_the_screens_and_each_is_its_own() {
    let desk = Desk::new();
    let help = desk.run("--help");
    let mut pictures = BTreeSet::new();
    for name in Demo::ALL.iter().map(|demo| demo.name()).chain(["testcard"]) {
        assert!(help.contains(name), "{help}");
        assert!(
            pictures.insert(desk.pgm(&format!("--screen {name}"))),
            "{name}"
        );
    }
    assert_eq!(desk.pgm(""), desk.pgm("--panel jlx256128g --screen menu"));
}

#[test]
fn a_wait_lets_the_demo_run() {
    let desk = Desk::new();
    let after = |ms| desk.pgm(&format!("--screen dashboard --keys wait:{ms}"));
    assert_ne!(after(0), after(3000));
    assert_eq!(after(3000), after(3000));
}

#[test]
fn a_gif_goes_from_the_first_picture_through_the_movement_to_the_last() {
    let desk = Desk::new();
    desk.run("--scale 3 --png first.png");
    desk.run("--scale 3 --keys down_wait:700000_down --png last.png --gif keys.gif");
    let (width, first) = decode_png(desk.bytes("first.png"));
    assert_eq!(width, 3 * (256 + 10));

    let mut decoder = gif::Decoder::new(Cursor::new(desk.bytes("keys.gif"))).unwrap();
    let (mut screen, mut frames, mut centiseconds) = (vec![0; first.len()], 0, 0);
    while let Some(frame) = decoder.read_next_frame().unwrap() {
        assert_eq!((frame.left, u32::from(frame.width)), (0, width));
        let rows = colors(&frame.buffer, frame.palette.as_ref().unwrap());
        screen[3 * width as usize * usize::from(frame.top)..][..rows.len()].copy_from_slice(&rows);
        assert!(frames > 0 || screen == first);
        assert!(frame.delay >= 2);
        frames += 1;
        centiseconds += u32::from(frame.delay);
    }
    assert!(screen == decode_png(desk.bytes("last.png")).1);
    assert!(frames > 5, "{frames}");
    assert!((70_250..70_350).contains(&centiseconds), "{centiseconds}");
}

#[test]
#[cfg(target_os = "linux")]
fn with_no_display_a_new_png_is_written_and_named() {
    let desk = Desk::new();
    for name in ["dianzhen.png", "dianzhen-2.png"] {
        let said = desk.run("--keys down");
        let path = desk.0.path().canonicalize().unwrap().join(name);
        assert!(said.contains(path.to_str().unwrap()), "{said}");
    }
    desk.run("--keys down --png asked.png");
    assert!(desk.bytes("dianzhen.png") == desk.bytes("asked.png"));
}
