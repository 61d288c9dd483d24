//! SDL: an image goes out, and input comes in.

use std::{
    panic::{self, AssertUnwindSafe},
    sync::mpsc,
};

use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use embedded_graphics_simulator::{MultiWindow, OutputSettings, SimulatorDisplay};
use sdl2::{
    VideoSubsystem,
    event::{Event, EventWatch},
};

use super::controls::{Input, inputs_for};
use crate::{Error, Photo};

/// The window is drawn pixel by pixel, so it is cut into squares and only changed ones are drawn.
const TILE: u32 = 32;

type Listener = Box<dyn FnMut(Event) + Send>;

pub(in crate::app) struct Desktop {
    window: Option<Window>,
    inputs: mpsc::Receiver<Input>,
    /// embedded-graphics-simulator reports Escape as a wish to quit, and drops the events that ask
    /// for a repaint. This sees them before it does.
    _watch: EventWatch<'static, Listener>,
    _video: VideoSubsystem,
}

struct Window {
    sdl: MultiWindow,
    tile: SimulatorDisplay<Rgb888>,
    showing: Photo,
}

impl Desktop {
    /// Returns why there can be no window, if so.
    pub(in crate::app) fn connect() -> Result<Self, String> {
        let cannot = |cause| format!("SDL cannot start: {cause}");
        let sdl = sdl2::init().map_err(cannot)?;
        let video = sdl.video().map_err(cannot)?;
        if matches!(video.current_video_driver(), "offscreen" | "dummy") {
            return Err("the display cannot be reached".into());
        }
        // Single letters are hot keys, which an input method would take for itself.
        video.text_input().stop();
        let (sender, inputs) = mpsc::channel();
        let listener: Listener = Box::new(move |event| {
            inputs_for(&event).for_each(|input| _ = sender.send(input));
        });
        Ok(Self {
            window: None,
            inputs,
            _watch: sdl.event().map_err(cannot)?.add_event_watch(listener),
            _video: video,
        })
    }

    /// What the user has done since the last call.
    pub(super) fn poll(&mut self) -> Vec<Input> {
        if let Some(window) = &self.window {
            window.sdl.events().for_each(drop);
        }
        self.inputs.try_iter().collect()
    }

    /// Shows `image`, in a new window if its size has changed.
    pub(super) fn show(&mut self, title: &str, image: Photo) -> Result<(), Error> {
        let size = extent(&image);
        let old = (self.window.take()).filter(|window| extent(&window.showing) == size);
        let (mut sdl, mut tile, before) = match old {
            Some(window) => (window.sdl, window.tile, Some(window.showing)),
            None => {
                // This constructor has no other way to fail.
                let sdl = panic::catch_unwind(AssertUnwindSafe(|| MultiWindow::new(title, size)))
                    .map_err(|_| Error::Invalid("SDL cannot open the window".into()))?;
                (sdl, SimulatorDisplay::new(Size::new_equal(TILE)), None)
            }
        };
        let before = before.filter(|before| before.palette == image.palette);
        let colors: Vec<_> = (image.palette.iter())
            .map(|&[red, green, blue]| Rgb888::new(red, green, blue))
            .collect();
        for top in (0..size.height).step_by(TILE as usize) {
            for left in (0..size.width).step_by(TILE as usize) {
                let corner = Point::new(left as i32, top as i32);
                let area = Rectangle::new(corner, tile.size())
                    .intersection(&Rectangle::new(Point::zero(), size));
                if (before.as_ref()).is_some_and(|old| rows(old, area).eq(rows(&image, area))) {
                    continue;
                }
                let pixels = rows(&image, area).flatten();
                let Ok(()) = tile.fill_contiguous(
                    &Rectangle::new(Point::zero(), area.size),
                    pixels.map(|&index| colors[usize::from(index)]),
                );
                sdl.add_display(&tile, corner, &OutputSettings::default());
                sdl.update_display(&tile);
            }
        }
        sdl.flush();
        self.window = Some(Window {
            sdl,
            tile,
            showing: image,
        });
        Ok(())
    }
}

fn rows(image: &Photo, area: Rectangle) -> impl Iterator<Item = &[u8]> {
    area.rows().map(move |y| {
        let start = y as usize * image.width as usize + area.top_left.x as usize;
        &image.pixels[start..start + area.size.width as usize]
    })
}

fn extent(image: &Photo) -> Size {
    Size::new(image.width, image.height)
}
