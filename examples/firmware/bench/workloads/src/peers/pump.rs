//! The pump's screens by hand, with every position worked out beforehand.

use core::{fmt::Debug, hint::black_box};

use embedded_graphics::primitives::{Circle, Line, Polyline, PrimitiveStyle, Rectangle};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use u8g2_fonts::types::{FontColor, VerticalPosition};
use u8g2_fonts::{FontRenderer, fonts};

use crate::pump::{NAME, TITLE, samples};

const FONT: FontRenderer = FontRenderer::new::<fonts::u8g2_font_wqy12_t_gb2312>();
const DIGITS: FontRenderer = FontRenderer::new::<fonts::u8g2_font_logisoso16_tn>();
const THIN: PrimitiveStyle<BinaryColor> = PrimitiveStyle::with_stroke(BinaryColor::On, 1);

/// Where the top of the bar is in each of a step's pictures, of which there are as many as ours.
pub(super) const GLIDE: [i32; 6] = [16, 21, 25, 28, 31, 32];

pub(super) trait Mono: DrawTarget<Color = BinaryColor, Error: Debug> + Sized {
    fn block(&mut self, x: i32, y: i32, width: u32, height: u32) {
        let area = Rectangle::new(Point::new(x, y), Size::new(width, height));
        self.fill_solid(&area, BinaryColor::On).unwrap();
    }

    fn outline(&mut self, x: i32, y: i32, width: u32, height: u32) {
        let area = Rectangle::new(Point::new(x, y), Size::new(width, height));
        area.into_styled(THIN).draw(self).unwrap();
    }

    fn print(&mut self, font: &FontRenderer, text: &str, x: i32, y: i32) {
        let (corner, ink) = (Point::new(x, y), FontColor::Transparent(BinaryColor::On));
        font.render(black_box(text), corner, VerticalPosition::Top, ink, self)
            .unwrap();
    }
}

impl<D: DrawTarget<Color = BinaryColor, Error: Debug>> Mono for D {}

/// Draws in paper on the rows of the menu's bar.
struct OverBar<'a, D> {
    display: &'a mut D,
    top: i32,
}

impl<D: Mono> Dimensions for OverBar<'_, D> {
    fn bounding_box(&self) -> Rectangle {
        self.display.bounding_box()
    }
}

impl<D: Mono> DrawTarget for OverBar<'_, D> {
    type Color = BinaryColor;
    type Error = D::Error;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), D::Error>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        let bar = self.top..self.top + 16;
        let recolor = |Pixel(at, _)| Pixel(at, BinaryColor::from(!bar.contains(&at.y)));
        self.display.draw_iter(pixels.into_iter().map(recolor))
    }
}

pub(super) fn menu(display: &mut impl Mono, bar_top: i32) {
    display.print(&FONT, TITLE, 40, 2);
    display.block(0, 15, 128, 1);
    display.block(126, 16, 1, 48);
    display.block(125, 16, 3, 14);
    display.block(0, bar_top, 123, 16);
    let rows = &mut OverBar {
        display,
        top: bar_top,
    };
    rows.print(&FONT, "自动运行", 2, 18);
    rows.outline(111, 19, 10, 10);
    rows.print(&FONT, "目标流量", 2, 34);
    rows.print(&FONT, "0.0L", 97, 34);
    rows.print(&FONT, "控制方式", 2, 50);
    rows.print(&FONT, "恒压", 97, 50);
}

pub(super) fn dashboard(display: &mut impl Mono) {
    display.print(&FONT, NAME, 2, 0);
    display.block(0, 13, 128, 1);
    for (bar, height) in (0..).zip([2, 4, 6, 1]) {
        display.block(95 + 3 * bar, 10 - height, 2, height as u32);
    }
    display.outline(109, 2, 15, 8);
    display.block(124, 4, 2, 4);
    display.block(111, 4, 8, 4);

    display.print(&DIGITS, "24.6", 6, 14);
    display.print(&FONT, "L", 50, 21);
    gauge(display, Point::new(95, 31));

    display.block(0, 33, 1, 19);
    display.block(0, 51, 128, 1);
    let mut points = [Point::zero(); 64];
    for ((point, sample), index) in points.iter_mut().zip(samples()).zip(0..) {
        *point = Point::new(1 + 2 * index, 50 - i32::from(black_box(sample)) * 17 / 20);
    }
    let trace = Polyline::new(&points).into_styled(THIN);
    trace.draw(display).unwrap();

    display.outline(0, 53, 102, 10);
    display.block(2, 55, black_box(39), 6);
    display.print(&FONT, "40%", 108, 52);
}

/// Clipped circles, since embedded-graphics' arcs take floats and many times the instructions.
fn gauge(display: &mut impl Mono, center: Point) {
    let upper_half = Rectangle::new(center - Point::new(17, 17), Size::new(35, 18));
    for diameter in [35, 31] {
        let circle = Circle::with_center(center, diameter).into_styled(THIN);
        circle.draw(&mut display.clipped(&upper_half)).unwrap();
    }
    let needle = Line::new(center, center + black_box(Point::new(4, -11)));
    needle.into_styled(THIN).draw(display).unwrap();
    display.block(center.x - 1, center.y - 1, 3, 3);
}
