//! The manual's pictures are what its code draws. `DIANZHEN_ACCEPT=1` renews them.
//!
//! A picture's title says how it is taken, as in `"on jlx256128g, in gray, after down ok"`. Without
//! one it shows the first frame on an SSD1306.

use std::{
    collections::BTreeSet,
    env, fs,
    io::Cursor,
    path::{Path, PathBuf},
    process::Command,
    thread,
};

use dianzhen_drivers::{Depth, Jlx256128gGray, Module, Panel, Ssd1306_128x64};
use dianzhen_simulator::{Photo, Simulator};
use dianzhen_views::Demo;
use dianzhen_widgets::{Theme, Ui, fonts};

const FOLDER: &str = "../docs/pictures";
const FILM: &str = "demo.gif";
const FILM_OPTIONS: &str = "--screen supply --panel jlx256128g --gray --scale 3";
/// Sets 9.6 V by digit and by keypad, switches on, watches the chart, and types 一 in pinyin.
const FILM_KEYS: &str = "ok right down down digit:9 point digit:6 ok down down ok right wait:2000 \
    right ok digit:9 digit:4 right ok right ok left left ok right";

/// A block of a page, as `build.rs` has found it.
struct Scene {
    place: &'static str,
    /// The file and the title of each.
    pictures: &'static [(&'static str, &'static str)],
    /// Runs the block, which makes the data anew.
    view: fn() -> View,
}

type View = Box<dyn FnMut(&mut Ui<'_>)>;

const SCENES: &[Scene] = {
    // What docs/widgets.md says that the examples leave out.
    use dianzhen_widgets::{embedded_graphics::prelude::Size, fonts::*, heapless::String, *};
    include!(concat!(env!("OUT_DIR"), "/scenes.rs"))
};

impl Scene {
    fn photo(&self, title: &str) -> Photo {
        let (mut panel, mut keys) = (Ssd1306_128x64::PANEL, "");
        for clause in title.split_terminator(", ") {
            match clause.split_once(' ') {
                Some(("on", name)) => panel = module(name),
                Some(("in", "gray")) => panel = panel.with_depth(Depth::Gray),
                Some(("after", script)) => keys = script,
                _ => panic!("{clause:?} is none of `on PANEL`, `in gray` and `after KEYS`"),
            }
        }
        let (font, scale) = match panel.size().width {
            ..=128 => (&fonts::CJK12, 3),
            _ => (&fonts::CJK16, 2),
        };
        let mut harness = Simulator::new(panel, (self.view)(), |ui, view| view(ui))
            .with_theme(move |_| Theme::new(font))
            .harness();
        harness.deny_missing_glyphs().keys(keys);
        assert!(harness.picture().inked() > 0, "the glass is blank");
        harness.model().photo(scale)
    }
}

fn module(name: &str) -> Panel {
    let module = Panel::MODULES.iter().find(|module| module.0 == name);
    module.unwrap_or_else(|| panic!("no module is {name:?}")).1
}

/// Whether these tests make the file. It need not be there yet, while they renew the folder.
pub(crate) fn is_made(name: &str) -> bool {
    let mut pictures = SCENES.iter().flat_map(|scene| scene.pictures);
    name == FILM || pictures.any(|picture| picture.0 == name)
}

fn is_accepting() -> bool {
    env::var_os("DIANZHEN_ACCEPT").is_some_and(|value| !value.is_empty() && value != "0")
}

/// Where a new picture is written. It stays there to be looked at.
fn new_file(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("pictures");
    fs::create_dir_all(&folder).unwrap();
    folder.join(name)
}

/// Compares what the new file and the manual's show, since encoders differ. Returns any fault.
fn compare<T: PartialEq>(name: &str, decode: fn(&[u8]) -> Option<T>) -> Option<String> {
    let (new, old) = (new_file(name), Path::new(FOLDER).join(name));
    let expected = decode(&fs::read(&new).unwrap()).expect("a new picture decodes");
    let problem = match fs::read(&old).map(|bytes| decode(&bytes)) {
        Ok(Some(found)) if found == expected => return None,
        Ok(_) => "is out of date".to_owned(),
        Err(error) => format!("cannot be read ({error})"),
    };
    if is_accepting() {
        fs::copy(new, old).unwrap();
        return None;
    }
    Some(format!("{name} {problem}; see {}", new.display()))
}

#[track_caller]
fn assert_none(faults: impl IntoIterator<Item = String>) {
    let faults = Vec::from_iter(faults).join("\n");
    assert!(
        faults.is_empty(),
        "{faults}\nDIANZHEN_ACCEPT=1 renews docs/pictures"
    );
}

fn decode_png(bytes: &[u8]) -> Option<impl PartialEq + use<>> {
    let mut decoder = png::Decoder::new(Cursor::new(bytes));
    decoder.set_transformations(png::Transformations::normalize_to_color8());
    let mut reader = decoder.read_info().ok()?;
    let mut samples = vec![0; reader.output_buffer_size()?];
    let width = reader.next_frame(&mut samples).ok()?.width;
    Some((width, samples))
}

fn decode_gif(bytes: &[u8]) -> Option<impl PartialEq + use<>> {
    let frames = gif::Decoder::new(bytes).ok()?.into_iter();
    let shown = |frame: gif::Frame<'static>| {
        let place = (frame.left, frame.top, frame.width);
        (place, frame.delay, frame.palette, frame.buffer)
    };
    let frames = frames.map(|frame| frame.ok().map(shown));
    frames.collect::<Option<Vec<_>>>()
}

#[test]
fn each_picture_is_what_the_code_above_it_draws() {
    let mut faults = Vec::new();
    for scene in SCENES {
        for &(name, title) in scene.pictures {
            // A panic then names the place, and the other pictures are still made.
            let camera = thread::Builder::new().name(format!("{}: {name}", scene.place));
            let fault = match camera.spawn(|| scene.photo(title)).unwrap().join() {
                Ok(photo) => {
                    photo.save_png(new_file(name)).unwrap();
                    compare(name, decode_png)
                }
                Err(_) => Some(format!("{name} cannot be made")),
            };
            faults.extend(fault.map(|fault| format!("{}: {fault}", scene.place)));
        }
    }
    assert_none(faults);
}

#[test]
fn the_manual_names_the_imports_that_the_scenes_have() {
    let mut lines = include_str!("pictures.rs").lines().map(str::trim);
    let imports = lines.rfind(|line| line.starts_with("use ")).unwrap();
    let page = fs::read_to_string("../docs/widgets.md").unwrap();
    assert!(page.lines().any(|line| line == imports), "{imports}");
}

#[test]
fn the_film_is_what_the_demo_does() {
    // Or a film that a change of the demo has led astray would be accepted.
    let mut harness = dianzhen_examples::simulator(Jlx256128gGray::PANEL, Demo::Supply).harness();
    let supply = &harness.keys(FILM_KEYS).state().supply;
    let outcome = (supply.millivolts, supply.is_on, supply.name.ends_with('一'));
    assert_eq!(outcome, (9600, true, true), "FILM_KEYS need mending");

    let output = Command::new(env!("CARGO_BIN_EXE_demo"))
        .args(FILM_OPTIONS.split(' '))
        .args(["--keys", FILM_KEYS, "--gif"])
        .arg(new_file(FILM))
        .output()
        .unwrap();
    assert_eq!(String::from_utf8_lossy(&output.stderr), "");
    assert!(output.status.success());
    assert_none(compare(FILM, decode_gif));
}

#[test]
fn each_file_in_the_folder_is_made_once() {
    let mut names = BTreeSet::from([FILM]);
    for scene in SCENES {
        for (name, _) in scene.pictures {
            assert!(names.insert(name), "{}: {name} is taken", scene.place);
        }
    }
    let mut faults = Vec::new();
    for entry in fs::read_dir(FOLDER).unwrap() {
        let entry = entry.unwrap();
        let name = entry.file_name().to_string_lossy().into_owned();
        // File managers leave hidden files of their own.
        if is_made(&name) || name.starts_with('.') {
            continue;
        }
        match is_accepting() {
            true => fs::remove_file(entry.path()).unwrap(),
            false => faults.push(format!("no code makes {name}")),
        }
    }
    assert_none(faults);
}
