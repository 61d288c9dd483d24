use dianzhen_widgets::fonts::{ASCII8, CJK8, CJK12, CJK16, CJK24, CJK32, Face, Font};
use dianzhen_widgets::{Key, Ui};

static SPECIMENS: [(&Font<'_>, &str); 6] = [
    (&CJK12, "12 点阵字库，床前明月光，疑是地上霜。"),
    (&CJK16, "16 点阵字库：举头望明月 AaGg"),
    (&CJK24, "24点阵字库低头思故乡"),
    (&CJK32, "32点阵字库春夏秋"),
    (&CJK8, "8 点阵字库，春眠不觉晓，处处闻啼鸟。"),
    (&ASCII8, "5x8 The quick brown fox jumps over dogs."),
];

/// Shows as many fonts as fit, from the `first` on. Any key that moves brings the next to the top.
pub(crate) fn view(ui: &mut Ui<'_>, first: &mut usize) {
    if [Key::Down, Key::Right, Key::Next, Key::Cycle]
        .into_iter()
        .any(|key| ui.pressed(key))
    {
        *first = (*first + 1) % SPECIMENS.len();
    }
    if [Key::Up, Key::Left, Key::Previous]
        .into_iter()
        .any(|key| ui.pressed(key))
    {
        *first = (*first + SPECIMENS.len() - 1) % SPECIMENS.len();
    }
    let gap = ui.area().size.height / 16;
    for &(font, text) in &SPECIMENS[*first..] {
        let room = ui.area().size;
        if font.height() > room.height {
            continue;
        }
        ui.with_font(font, |ui| ui.label(start_that_fits(text, font, room.width)));
        ui.allocate(gap);
    }
}

fn start_that_fits<'t>(text: &'t str, font: &Font<'_>, width: u32) -> &'t str {
    let mut starts = (0..=text.len()).rev().filter_map(|end| text.get(..end));
    starts
        .find(|start| font.width(start) <= width)
        .unwrap_or_default()
}
