//! The host's pictures, drawn dot by dot with no driver.

use std::convert::Infallible;

use bench_workloads::drawings::Drawing;
use bench_workloads::peers::{Peer, Target};
use bench_workloads::programs::Program;
use bench_workloads::scenes::{Glass, Player, Scene};
use bench_workloads::views::{MENU, PAGE, STATUS, TIMES};
use bench_workloads::{FILL, Hardware, Workload};
use dianzhen_simulator::Picture;
use dianzhen_widgets::fonts::{CJK16, TextStyle};
use dianzhen_widgets::{AnyDisplay, Screen, Shade};
use embedded_graphics::draw_target::DrawTarget;
use embedded_graphics::primitives::{PrimitiveStyle, Rectangle};
use embedded_graphics::text::{Baseline, Text};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};

const OLED: Size = Size::new(128, 64);
const LCD: Size = Size::new(256, 128);

pub fn workload(workload: &Workload) -> Picture {
    let (size, is_gray) = match workload.hardware {
        Hardware::Oled | Hardware::OledSmallStrip | Hardware::OledFrameless | Hardware::OledI2c => {
            (OLED, false)
        }
        Hardware::OledTurned => (Size::new(OLED.height, OLED.width), false),
        Hardware::Lcd => (LCD, false),
        Hardware::LcdGray | Hardware::LcdGrayI2c => (LCD, true),
    };
    let mut sheet = Sheet::new(size);
    if !draw_as_specified(workload.name, &mut sheet) {
        let display = &mut sheet.as_display(is_gray);
        let screen = &mut Screen::new(workload.theme);
        let Ok(_) = workload.prepare(screen, display);
        let Ok(_) = workload.update(screen, display);
    }
    sheet.picture()
}

/// Draws a workload that has a bar with embedded-graphics, so that the widgets are checked too.
fn draw_as_specified(name: &str, sheet: &mut Sheet<Shade>) -> bool {
    match name.trim_end_matches("-strip128") {
        "page" | "page-compact" => rows(sheet, &PAGE, 0, None),
        "menu-step" => rows(sheet, &MENU, 3, Some(1)),
        "clock" | "clock-formatted" => status(sheet, TIMES[1], 40),
        "progress" => status(sheet, TIMES[0], 41),
        "idle" => status(sheet, TIMES[0], 40),
        _ => return false,
    }
    true
}

fn rows(sheet: &mut Sheet<Shade>, rows: &[&str], indent: i32, selected: Option<i32>) {
    for (index, row) in (0..).zip(rows) {
        let mut ink = Shade::Ink;
        if selected == Some(index) {
            let bar = Rectangle::new(Point::new(0, 16 * index), Size::new(128, 16));
            let Ok(()) = sheet.fill_solid(&bar, Shade::Ink);
            ink = Shade::Paper;
        }
        let (corner, style) = (Point::new(indent, 16 * index), TextStyle::new(&CJK16, ink));
        let Ok(_) = Text::with_baseline(row, corner, style, Baseline::Top).draw(sheet);
    }
}

fn status(sheet: &mut Sheet<Shade>, time: &str, progress: u32) {
    rows(sheet, &[STATUS[0], STATUS[1], time], 0, None);
    let Ok(()) = Rectangle::new(Point::new(0, 52), Size::new(128, 10))
        .into_styled(PrimitiveStyle::with_stroke(Shade::Ink, 1))
        .draw(sheet);
    let bar = Rectangle::new(Point::new(2, 54), Size::new(progress, 6));
    let Ok(()) = sheet.fill_solid(&bar, Shade::Ink);
}

pub fn fill() -> Picture {
    let mut sheet = Sheet::new(OLED);
    let Ok(()) = sheet.fill_solid(&FILL, Shade::Ink);
    sheet.picture()
}

/// The whole screen is one strip here, so whatever a strip wrongly skips on the device shows.
pub fn scene(scene: &'static Scene) -> Picture {
    let is_gray = scene.glass == Glass::Gray;
    let mut sheet = Sheet::new(if is_gray { LCD } else { OLED });
    let display = &mut sheet.as_display(is_gray);
    let mut player = Player::new(scene, Screen::<8192>::with_strip(scene.theme));
    let Ok(()) = player.prepare(display);
    let Ok(()) = player.update(display);
    sheet.picture()
}

pub fn drawing(drawing: Drawing) -> Picture {
    let mut sheet = Sheet::new(OLED);
    let Ok(()) = drawing.prepare(&mut sheet);
    let Ok(()) = drawing.draw(&mut sheet);
    sheet.picture()
}

pub fn program<P: Program>() -> Picture {
    let mut sheet = Sheet::new(OLED);
    let Ok(()) = P::new().run(&mut sheet.as_display(false));
    sheet.picture()
}

pub fn peer(peer: Peer) -> Picture {
    let mut sheet = Sheet::<BinaryColor>::new(OLED);
    peer.run(&mut sheet);
    sheet.picture()
}

/// The plainest `DrawTarget`.
struct Sheet<C> {
    size: Size,
    dots: Vec<C>,
}

impl<C: PixelColor + Default + Into<Shade>> Sheet<C> {
    fn new(size: Size) -> Self {
        let dots = vec![C::default(); (size.width * size.height) as usize];
        Self { size, dots }
    }

    /// A sheet that is higher than wide lies on the glass turned by 90 degrees.
    fn picture(&self) -> Picture {
        let Size { width, height } = self.size;
        let level = |x, y| self.dots[(y * width + x) as usize].into().level();
        match height > width {
            true => Picture::from_fn(height, width, |x, y| level(y, height - 1 - x)),
            false => Picture::from_fn(width, height, level),
        }
    }
}

impl Sheet<Shade> {
    fn as_display(&mut self, is_gray: bool) -> AnyDisplay<'_, Self> {
        match is_gray {
            true => AnyDisplay::gray(self, [0, 1, 2, 3].map(Shade::from_level)),
            false => AnyDisplay::mono(self, Shade::Paper, Shade::Ink),
        }
    }
}

impl<C> OriginDimensions for Sheet<C> {
    fn size(&self) -> Size {
        self.size
    }
}

impl<C: PixelColor> DrawTarget for Sheet<C> {
    type Color = C;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, dots: I) -> Result<(), Infallible> {
        for Pixel(point, color) in dots {
            if self.bounding_box().contains(point) {
                self.dots[(point.y * self.size.width as i32 + point.x) as usize] = color;
            }
        }
        Ok(())
    }
}

impl Target for Sheet<BinaryColor> {
    type Display = Self;

    fn clear(display: &mut Self) {
        display.dots.fill(BinaryColor::Off);
    }

    fn flush(_: &mut Self) {}

    fn display(&mut self) -> &mut Self {
        self
    }

    fn count(&mut self, mut work: impl FnMut(&mut Self)) {
        work(self);
    }
}
