//! The workloads as the users of the Rust stack write them: clear, redraw, and send the buffer.

mod pump;

use core::{fmt::Debug, hint::black_box};

use embedded_graphics::primitives::{PrimitiveStyle, Rectangle};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use embedded_menu::interaction::{Interaction, Navigation};
use embedded_menu::selection_indicator::style::rectangle;
use embedded_menu::{Menu, MenuStyle};
use u8g2_fonts::types::{FontColor, VerticalPosition};
use u8g2_fonts::{FontRenderer, fonts::u8g2_font_wqy16_t_gb2312};

use crate::FILL;
use crate::drawings::{Drawing, HANZI};
use crate::views::{ASCII_MENU, MENU, PAGE, STATUS, TIMES};

const FONT: FontRenderer = FontRenderer::new::<u8g2_font_wqy16_t_gb2312>();

/// Where a peer draws.
pub trait Target {
    type Display: DrawTarget<Color = BinaryColor, Error: Debug>;

    fn clear(display: &mut Self::Display);

    fn flush(display: &mut Self::Display);

    fn display(&mut self) -> &mut Self::Display;

    /// Runs the part that is counted.
    fn count(&mut self, work: impl FnMut(&mut Self::Display));
}

/// A workload of the peers.
#[derive(Clone, Copy)]
pub enum Peer {
    Page,
    MenuStep,
    Clock,
    Progress,
    Idle,
    Fill,
    EmbeddedMenuStep,
    Step,
    StepStill,
    Dashboard,
    Shapes,
    Image,
    MonoText,
    HanziText,
}

impl Peer {
    pub const ALL: [Self; 14] = [
        Self::Page,
        Self::MenuStep,
        Self::Clock,
        Self::Progress,
        Self::Idle,
        Self::Fill,
        Self::EmbeddedMenuStep,
        Self::Step,
        Self::StepStill,
        Self::Dashboard,
        Self::Shapes,
        Self::Image,
        Self::MonoText,
        Self::HanziText,
    ];

    pub const fn name(self) -> &'static str {
        match self {
            Self::Page => "peer page",
            Self::MenuStep => "peer menu-step",
            Self::Clock => "peer clock",
            Self::Progress => "peer progress",
            Self::Idle => "peer idle",
            Self::Fill => "peer fill",
            Self::EmbeddedMenuStep => "peer menu-step-ascii",
            Self::Step => "peer step",
            Self::StepStill => "peer step-still",
            Self::Dashboard => "peer dashboard",
            Self::Shapes => "peer shapes",
            Self::Image => "peer image",
            Self::MonoText => "peer mono-text",
            Self::HanziText => "peer hanzi-text",
        }
    }

    /// What was on the screen before makes no difference to a peer.
    pub fn run<T: Target>(self, target: &mut T) {
        match self {
            Self::Page => redraw(target, |display| rows(display, &PAGE, None)),
            Self::MenuStep => redraw(target, |display| rows(display, &MENU, Some(1))),
            Self::Clock => redraw(target, |display| status(display, TIMES[1], 40)),
            Self::Progress => redraw(target, |display| status(display, TIMES[0], 41)),
            Self::Idle => redraw(target, |display| status(display, TIMES[0], 40)),
            Self::Fill => {
                target.count(|display| fill(display, black_box(FILL)));
                T::flush(target.display());
            }
            Self::EmbeddedMenuStep => embedded_menu_step(target),
            Self::Step => target.count(|display| {
                for bar_top in black_box(pump::GLIDE) {
                    T::clear(display);
                    pump::menu(display, bar_top);
                    T::flush(display);
                }
            }),
            Self::StepStill => redraw(target, |display| pump::menu(display, black_box(32))),
            Self::Dashboard => redraw(target, pump::dashboard),
            Self::Shapes => drawing(target, Drawing::Shapes),
            Self::Image => drawing(target, Drawing::Image),
            Self::MonoText => drawing(target, Drawing::MonoText),
            Self::HanziText => {
                target.count(|display| rows(display, &[HANZI], None));
                T::flush(target.display());
            }
        }
    }
}

fn redraw<T: Target>(target: &mut T, mut draw: impl FnMut(&mut T::Display)) {
    target.count(|display| {
        T::clear(display);
        draw(display);
        T::flush(display);
    });
}

fn drawing<T: Target>(target: &mut T, drawing: Drawing) {
    drawing.prepare(target.display()).unwrap();
    target.count(|display| drawing.draw(display).unwrap());
    T::flush(target.display());
}

fn fill(display: &mut impl DrawTarget<Color = BinaryColor, Error: Debug>, area: Rectangle) {
    display.fill_solid(&area, BinaryColor::On).unwrap();
}

fn rows<D>(display: &mut D, rows: &[&str], selected: Option<usize>)
where
    D: DrawTarget<Color = BinaryColor, Error: Debug>,
{
    for (index, &row) in black_box(rows).iter().enumerate() {
        let corner = Point::new(0, 16 * index as i32);
        let is_selected = black_box(selected) == Some(index);
        if is_selected {
            fill(display, Rectangle::new(corner, Size::new(128, 16)));
        }
        let color = FontColor::Transparent(BinaryColor::from(!is_selected));
        FONT.render(row, corner, VerticalPosition::Top, color, display)
            .unwrap();
    }
}

fn status<D>(display: &mut D, time: &str, progress: u32)
where
    D: DrawTarget<Color = BinaryColor, Error: Debug>,
{
    rows(display, &[STATUS[0], STATUS[1], time], None);
    Rectangle::new(Point::new(0, 52), Size::new(128, 10))
        .into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 1))
        .draw(display)
        .unwrap();
    let bar = Rectangle::new(Point::new(2, 54), Size::new(black_box(progress), 6));
    fill(display, bar);
}

fn embedded_menu_step<T: Target>(target: &mut T) {
    let style = MenuStyle::new(BinaryColor::On).with_selection_indicator(rectangle::Rectangle);
    let [first, second, third, fourth] = black_box(ASCII_MENU);
    let mut menu = Menu::with_style("", style)
        .add_item(first, (), |()| ())
        .add_item(second, (), |()| ())
        .add_item(third, (), |()| ())
        .add_item(fourth, (), |()| ())
        .build();
    menu.update(target.display());
    redraw(target, |display| {
        menu.interact(black_box(Interaction::Navigation(Navigation::Next)));
        menu.update(display);
        menu.draw(display).unwrap();
    });
}
