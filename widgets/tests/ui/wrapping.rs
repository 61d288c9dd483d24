//! Paragraphs, readers and the glyph cache: what they show, and how much of the font they use for it.

use std::cell::Cell;
use std::convert::Infallible;

use dianzhen_widgets::fonts::{CJK12, CJK16, CJK16_COMPACT, Face, FlashFont, Gb2312, GlyphCache};
use dianzhen_widgets::fonts::{Text, layout::Paragraph};
use dianzhen_widgets::*;
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use embedded_graphics_simulator::SimulatorDisplay;
use embedded_storage::nor_flash::{ErrorType, ReadNorFlash};

use crate::THEME;

const ADVICE: &str =
    "启动前请打开进水阀，排尽泵内空气；压力低于0.05MPa并持续30秒时，水泵将自动停机。";

type Picture = SimulatorDisplay<BinaryColor>;

/// A screen on 128x64, and its clock.
struct Rig<const STRIP: usize = 512>(Screen<STRIP>, u32);

impl<const STRIP: usize> Rig<STRIP> {
    fn new() -> Self {
        Self(Screen::with_strip(THEME), 0)
    }

    fn picture(&mut self, view: impl FnMut(&mut Ui<'_>)) -> Picture {
        let mut picture = Picture::new(Size::new(128, 64));
        let display = &mut AnyDisplay::mono(&mut picture, BinaryColor::Off, BinaryColor::On);
        self.1 += 20;
        self.0.render(self.1, display, view).unwrap();
        picture
    }

    fn settle(&mut self, mut view: impl FnMut(&mut Ui<'_>)) -> Picture {
        loop {
            let picture = self.picture(&mut view);
            if !self.0.is_moving() {
                return picture;
            }
        }
    }

    fn press(&mut self, key: Key, mut view: impl FnMut(&mut Ui<'_>)) -> Picture {
        self.0.input(key, &mut view);
        self.settle(view)
    }

    fn texts(&mut self, view: impl FnMut(&mut Ui<'_>)) -> Vec<String> {
        let mut texts = Vec::new();
        self.0
            .inspect(view, |shown| texts.push(string(shown.text())));
        texts
    }
}

fn string(text: &dyn Text) -> String {
    let mut string = String::new();
    text.for_each_chunk(&mut |chunk| string += chunk);
    string
}

/// A font that counts the characters that it measures, and those that it draws.
struct Counting(&'static dyn Face, Cell<usize>, Cell<usize>);

impl Counting {
    fn new(font: &'static dyn Face) -> Self {
        Self(font, Cell::new(0), Cell::new(0))
    }
}

impl Face for Counting {
    fn height(&self) -> u32 {
        self.0.height()
    }

    fn baseline(&self) -> u32 {
        self.0.baseline()
    }

    fn contains(&self, c: char) -> bool {
        self.0.contains(c)
    }

    fn width(&self, text: &str) -> u32 {
        self.1.set(self.1.get() + text.chars().count());
        self.0.width(text)
    }

    fn draw(&self, text: &str, canvas: &mut Canvas<'_>, top_left: Point, shade: Shade) -> u32 {
        self.2.set(self.2.get() + text.chars().count());
        self.0.draw(text, canvas, top_left, shade)
    }
}

fn random_text(rng: &mut fastrand::Rng, pieces: usize) -> String {
    const PIECES: &[&str] = &[
        "温", "度", "压力", "，", "（", "）", " ", "\n", "\r", "pump", "2.5",
    ];
    (0..pieces)
        .map(|_| PIECES[rng.usize(..PIECES.len())])
        .collect()
}

/// What a reader that has never seen another text shows from this line on.
fn fresh_reader(text: &dyn Text, font: &dyn Face, line: u32) -> (Picture, u32) {
    let mut scroll = TextScroll::new();
    scroll.set_line(line);
    let view = |ui: &mut Ui<'_>| ui.with_font(font, |ui| ui.reader(text, &mut scroll));
    (Rig::<1024>::new().picture(view), scroll.line())
}

#[test]
fn paragraphs_are_the_same_in_strips_of_any_size() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..100 {
        let texts = [4, 9, 4, 40].map(|pieces| random_text(&mut rng, pieces));
        let view = |ui: &mut Ui<'_>| texts.iter().for_each(|text| ui.paragraph(text));
        let whole = Rig::<1024>::new().picture(view);
        assert!(Rig::<128>::new().picture(view) == whole, "{texts:?}");
        assert!(Rig::<64>::new().picture(view) == whole, "{texts:?}");
    }
}

#[test]
fn a_paragraph_breaks_no_more_than_each_strip_shows() {
    let (font, text) = (Counting::new(&CJK12), "汉".repeat(5000));
    Rig::<128>::new().picture(|ui| ui.with_font(&font, |ui| ui.paragraph(&text)));
    // Six lines of ten to count them, two for each of eight strips, and the line that is cut.
    assert!(font.1.get() < 300, "{:?}", font.1);
}

#[test]
fn a_reader_shows_the_lines_of_its_paragraph_wherever_it_goes() {
    let mut rng = fastrand::Rng::with_seed(2);
    let text = random_text(&mut rng, 2500);
    let mut lines = Vec::new();
    let (mut rig, mut scroll, mut width) = (Rig::<256>::new(), TextScroll::new(), 0);
    rig.picture(|ui| ui.reader(&text, &mut scroll));
    let view = |ui: &mut Ui<'_>| ui.reader(&text, &mut scroll);
    rig.0.inspect(view, |shown| width = shown.area().size.width);
    Paragraph::new(&CJK12, &&text, width).for_each_line(|line| lines.push(string(line)));
    for _ in 0..300 {
        if rng.u8(..8) == 0 {
            scroll.set_line(rng.u32(..10) * 64);
        }
        let key = [Key::Up, Key::Up, Key::Down, Key::Left, Key::Right][rng.usize(..5)];
        rig.press(key, |ui| ui.reader(&text, &mut scroll));
        let shown = rig.texts(|ui| ui.reader(&text, &mut scroll));
        assert_eq!(shown, lines[scroll.line() as usize..][..5]);
    }
}

#[test]
fn a_reader_follows_any_change_of_its_text_or_font() {
    let mut rng = fastrand::Rng::with_seed(3);
    let (mut rig, mut scroll) = (Rig::<256>::new(), TextScroll::new());
    let (mut text, mut font) = (random_text(&mut rng, 200), &CJK12);
    for _ in 0..500 {
        let place = |rng: &mut fastrand::Rng| {
            let start = rng.usize(..=text.len());
            (start..).find(|&at| text.is_char_boundary(at)).unwrap()
        };
        match (rng.u8(..10), place(&mut rng)) {
            (0..4, _) => text += &random_text(&mut rng, 3),
            (4, at) => text.insert_str(at, &random_text(&mut rng, 60)),
            (5, at) => _ = text.drain(..at.min(text.find('\n').unwrap_or(0))),
            (6, at) if rng.u8(..4) == 0 => text.truncate(at),
            // The length stays.
            (7, _) => text = text.replacen("温", "\n \n", 1),
            (8, _) => font = [&CJK12, &CJK16][rng.usize(..2)],
            _ => {}
        }
        match rng.u8(..4) {
            0 => scroll.set_line(u32::MAX),
            1 => scroll.set_line(rng.u32(..100)),
            _ => {}
        }
        let wanted = scroll.line();
        let shown = rig.settle(|ui| ui.with_font(font, |ui| ui.reader(&text, &mut scroll)));
        assert!(
            (shown, scroll.line()) == fresh_reader(&&text, font, wanted),
            "{text:?}"
        );
    }
}

#[test]
fn a_log_of_gb2312_shows_right_as_each_byte_arrives() {
    // 温度过高，（A1）。
    let bytes = b"\xce\xc2\xb6\xc8\xb9\xfd\xb8\xdf\xa3\xac\xa3\xa8A1\xa3\xa9\xa1\xa3".repeat(20);
    let (mut rig, mut scroll) = (Rig::<512>::new(), TextScroll::new());
    for len in 0..=bytes.len() {
        let text = Gb2312::new(&bytes[..len]);
        scroll.set_line(u32::MAX);
        let shown = rig.settle(|ui| ui.reader(text, &mut scroll));
        let decoded = String::from_iter(text.chars());
        assert!(
            (shown, scroll.line()) == fresh_reader(&&decoded, &CJK12, u32::MAX),
            "{len}"
        );
    }
}

#[test]
fn a_change_in_the_middle_of_a_huge_text_leaves_no_blank_page() {
    let (mut rig, mut scroll) = (Rig::<512>::new(), TextScroll::new());
    let mut text = "汉".repeat(30_000);
    scroll.set_line(1500);
    rig.settle(|ui| ui.reader(&text, &mut scroll));
    text.replace_range(30_000..60_000, &format!("a{}bc", "字".repeat(9999)));
    let shown = rig.settle(|ui| ui.reader(&text, &mut scroll));
    assert!(shown == fresh_reader(&&text, &CJK12, 1500).0);
}

#[test]
fn a_step_and_a_new_entry_cost_the_same_in_a_text_of_any_length() {
    // No line end helps to find the way back.
    let costs = [20, 2000].map(|repeats| {
        let (font, mut text) = (Counting::new(&CJK12), "汉".repeat(50 * repeats));
        let (mut rig, mut scroll) = (Rig::<512>::new(), TextScroll::new());
        let mut act = |line, key, text: &String| {
            scroll.set_line(line);
            let mut view = |ui: &mut Ui<'_>| ui.with_font(&font, |ui| ui.reader(text, &mut scroll));
            rig.settle(&mut view);
            let jump = font.1.take();
            rig.press(key, view);
            (jump, font.1.take())
        };
        let middle = 64 * (repeats as u32 / 20) + 20;
        let steps = [Key::Down, Key::Up].map(|key| act(middle, key, &text).1);
        act(u32::MAX, Key::Down, &text);
        text += "新记录";
        (steps, act(u32::MAX, Key::Down, &text).0)
    });
    let [(short, _), (long, _)] = costs;
    assert!(
        long[0] < short[0] + 20 && long[1] < short[1] + 20,
        "{costs:?}"
    );
    assert!(
        costs
            .iter()
            .all(|&(steps, entry)| steps[1] < 1200 && entry < 400),
        "{costs:?}"
    );
}

#[test]
fn no_step_back_through_a_manual_breaks_more_than_a_paragraph_or_two() {
    let (font, text) = (Counting::new(&CJK12), format!("{ADVICE}\r\n\n").repeat(200));
    let (mut rig, mut scroll) = (
        Rig::<512>(Screen::new(THEME.with_animation(false)), 0),
        TextScroll::new(),
    );
    scroll.set_line(1030);
    let mut view = |ui: &mut Ui<'_>| ui.with_font(&font, |ui| ui.reader(&text, &mut scroll));
    rig.settle(&mut view);
    for _ in 0..1030 {
        font.1.take();
        rig.press(Key::Up, &mut view);
        assert!(font.1.get() < 300, "{:?}", font.1);
    }
    assert_eq!(scroll.line(), 0);
}

/// Five rows of `per_row` different hanzi, from the `first` one of Unicode on.
fn rows_of_hanzi(ui: &mut Ui<'_>, first: usize, per_row: usize) {
    let mut hanzi = ('一'..).filter(|&c| CJK12.contains(c)).skip(first);
    for _ in 0..5 {
        ui.label(&String::from_iter(hanzi.by_ref().take(per_row)));
    }
}

#[test]
fn a_cache_draws_a_new_screen_once_and_then_only_what_does_not_fit() {
    fn check<const STRIP: usize>(strips_a_glyph: usize) {
        // A face of the application's own may be gray, so a glyph takes 8 + 36 bytes.
        let font = Counting::new(&CJK12);
        let cache = GlyphCache::<_, { 42 * 44 }>::new(&font);
        let mut rig = Rig::<STRIP>::new();
        let mut drawn = |first, per_row| {
            let shown =
                rig.picture(|ui| ui.with_font(&cache, |ui| rows_of_hanzi(ui, first, per_row)));
            assert!(shown == rig_picture(first, per_row));
            font.2.take()
        };
        for first in [0, 100, 0] {
            assert!(drawn(first, 8) <= 40);
            assert_eq!([drawn(first, 8), drawn(first, 8)], [0, 0]);
        }
        drawn(200, 9);
        for _ in 0..5 {
            assert!((3..=4 * strips_a_glyph).contains(&drawn(200, 9)));
        }
    }

    fn rig_picture(first: usize, per_row: usize) -> Picture {
        Rig::<1024>::new().picture(|ui| rows_of_hanzi(ui, first, per_row))
    }

    check::<1024>(1);
    check::<512>(1);
    check::<128>(2);
}

/// A flash that counts its reads.
struct Flash<'a>(&'static [u8], &'a Cell<usize>);

impl ErrorType for Flash<'_> {
    type Error = Infallible;
}

impl ReadNorFlash for Flash<'_> {
    const READ_SIZE: usize = 1;

    fn read(&mut self, offset: u32, out: &mut [u8]) -> Result<(), Infallible> {
        self.1.set(self.1.get() + 1);
        out.copy_from_slice(&self.0[offset as usize..][..out.len()]);
        Ok(())
    }

    fn capacity(&self) -> usize {
        self.0.len()
    }
}

#[test]
fn an_unchanged_screen_reads_no_flash() {
    let menu = |ui: &mut Ui<'_>| {
        ui.menu("水泵参数", |m| {
            m.value("温度", "23°C");
            m.value("误差", "±5μm");
            m.value("一个长得放不下的名称", "≥1");
        });
    };
    let paragraph = |ui: &mut Ui<'_>| ui.paragraph(ADVICE);
    let reader = |ui: &mut Ui<'_>| ui.reader(ADVICE, &mut TextScroll::new());
    for file in [&CJK16, &CJK16_COMPACT] {
        let reads = Cell::new(0);
        let font = FlashFont::<_, 1100>::with_cache(Flash(file.as_bytes(), &reads), 0).unwrap();
        let (cache, mut rig) = (GlyphCache::<_, 1500>::new(&font), Rig::<512>::new());
        for view in [menu, paragraph, reader, menu] {
            let expected = Rig::<512>::new().picture(|ui| ui.with_font(file, view));
            assert!(rig.picture(|ui| ui.with_font(&cache, view)) == expected);
            reads.set(0);
            assert!(rig.picture(|ui| ui.with_font(&cache, view)) == expected);
            assert_eq!(reads.get(), 0);
        }
    }
}
