//! The word-wise canvas against a model that works a dot at a time.

use std::convert::Infallible;

use dianzhen_core::{AnyDisplay, Bitmap, BitmapError, Canvas, Depth, Format, Shade, paint};
use embedded_graphics::{prelude::*, primitives::Rectangle};
use fastrand::Rng;

#[derive(Clone, Debug, PartialEq)]
struct Dots {
    size: Size,
    shades: Vec<Shade>,
}

impl Dots {
    fn new(size: Size) -> Self {
        let shades = vec![Shade::Paper; (size.width * size.height) as usize];
        Self { size, shades }
    }
}

impl OriginDimensions for Dots {
    fn size(&self) -> Size {
        self.size
    }
}

impl DrawTarget for Dots {
    type Color = Shade;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Shade>>>(
        &mut self,
        dots: I,
    ) -> Result<(), Infallible> {
        for Pixel(point, shade) in dots {
            assert!(self.bounding_box().contains(point), "{point} is off screen");
            self.shades[(point.y * self.size.width as i32 + point.x) as usize] = shade;
        }
        Ok(())
    }
}

#[derive(Debug)]
enum Action {
    Fill,
    Invert,
    Blit(Vec<u8>, Depth),
    Contiguous(Vec<Shade>),
}

#[derive(Debug)]
struct Step {
    action: Action,
    area: Rectangle,
    clip: Rectangle,
    shade: Shade,
}

fn random_area(rng: &mut Rng, huge: bool) -> Rectangle {
    let mut coordinate = || match rng.u8(..30) {
        0 => i32::MIN + rng.i32(0..3),
        1 => i32::MAX - rng.i32(0..3),
        _ => rng.i32(-20..60),
    };
    let top_left = Point::new(coordinate(), coordinate());
    let mut side = || match rng.u8(..4) {
        0 if huge => u32::MAX - rng.u32(..3),
        _ => rng.u32(..50),
    };
    Rectangle::new(top_left, Size::new(side(), side()))
}

fn offset_in(area: &Rectangle, point: Point) -> Option<(usize, usize)> {
    let x = i64::from(point.x) - i64::from(area.top_left.x);
    let y = i64::from(point.y) - i64::from(area.top_left.y);
    ((0..area.size.width.into()).contains(&x) && (0..area.size.height.into()).contains(&y))
        .then_some((x as usize, y as usize))
}

impl Step {
    fn random(rng: &mut Rng) -> Self {
        let kind = rng.u8(..6);
        let area = random_area(rng, kind < 2);
        let action = match kind {
            0 => Action::Fill,
            1 => Action::Invert,
            2 => Action::Contiguous(
                (0..rng.usize(..2500))
                    .map(|_| Shade::from_level(rng.u8(..)))
                    .collect(),
            ),
            _ => {
                let depth = if kind == 3 { Depth::Gray } else { Depth::Mono };
                let len = Format::new(area.size, depth).bytes();
                Action::Blit((0..len).map(|_| rng.u8(..)).collect(), depth)
            }
        };
        let clip = match rng.bool() {
            true => random_area(rng, true),
            false => Rectangle::new(Point::zero(), Size::new(999, 999)),
        };
        let shade = Shade::from_level(rng.u8(..));
        Self {
            action,
            area,
            clip,
            shade,
        }
    }

    fn draw(&self, canvas: &mut Canvas<'_>) {
        let mut canvas = canvas.with_clip(&self.clip);
        match &self.action {
            Action::Fill => canvas.fill(&self.area, self.shade),
            Action::Invert => canvas.invert(&self.area),
            Action::Blit(bytes, depth) => {
                let bitmap = Bitmap::new(bytes, self.area.size, *depth);
                canvas.blit(&bitmap, self.area.top_left, self.shade);
            }
            Action::Contiguous(shades) => {
                let Ok(()) = canvas.fill_contiguous(&self.area, shades.iter().copied());
            }
        }
    }

    /// The dot after this step, or `None` if the step leaves it alone.
    fn model(&self, point: Point, old: Shade, depth: Depth) -> Option<Shade> {
        offset_in(&self.clip, point)?;
        let (x, y) = offset_in(&self.area, point)?;
        let width = self.area.size.width as usize;
        let on_glass = |shade| {
            let inked = match (depth, shade) {
                (Depth::Mono, Shade::Light) => (point.y + 2 * point.x) % 4 == 0,
                (Depth::Mono, Shade::Dark) => (point.y + point.x) % 2 == 0,
                _ => return shade,
            };
            if inked { Shade::Ink } else { Shade::Paper }
        };
        match &self.action {
            Action::Fill => Some(on_glass(self.shade)),
            Action::Invert => Some(old.inverted()),
            Action::Contiguous(shades) => shades.get(y * width + x).copied().map(on_glass),
            Action::Blit(bytes, Depth::Mono) => {
                (bytes[y / 8 * width + x] >> (y % 8) & 1 == 1).then(|| on_glass(self.shade))
            }
            Action::Blit(bytes, Depth::Gray) => {
                let cover = bytes[y / 4 * width + x] >> (y % 4 * 2) & 3;
                if depth == Depth::Mono {
                    return (cover >= 2).then(|| on_glass(self.shade));
                }
                let (from, to) = (f32::from(old.level()), f32::from(self.shade.level()));
                let level = from + (to - from) * f32::from(cover) / 3.0;
                Some(Shade::from_level(level.round() as u8))
            }
        }
    }
}

fn painted<const STRIP: usize>(size: Size, depth: Depth, steps: &[Step]) -> Dots {
    let mut dots = Dots::new(size);
    let mut display = match depth {
        Depth::Mono => AnyDisplay::mono(&mut dots, Shade::Paper, Shade::Ink),
        Depth::Gray => AnyDisplay::gray(&mut dots, [0, 1, 2, 3].map(Shade::from_level)),
    };
    let Ok(()) = paint(&mut display, &mut [0xa5; STRIP], |canvas| {
        steps.iter().for_each(|step| step.draw(canvas));
    });
    dots
}

#[test]
fn random_drawing_matches_the_model_at_every_strip_size() {
    for seed in 0..600 {
        let mut rng = Rng::with_seed(seed);
        let size = Size::new(rng.u32(1..80), rng.u32(1..60));
        let depth = if rng.bool() { Depth::Gray } else { Depth::Mono };
        let steps: Vec<_> = (0..12).map(|_| Step::random(&mut rng)).collect();

        let mut expected = Dots::new(size);
        for (point, shade) in expected.bounding_box().points().zip(&mut expected.shades) {
            for step in &steps {
                *shade = step.model(point, *shade, depth).unwrap_or(*shade);
            }
        }
        assert!(
            painted::<33>(size, depth, &steps) == expected,
            "seed {seed}"
        );
        assert!(
            painted::<170>(size, depth, &steps) == expected,
            "seed {seed}"
        );
        assert!(
            painted::<2048>(size, depth, &steps) == expected,
            "seed {seed}"
        );
    }
}

#[test]
fn a_short_bitmap_and_a_short_canvas_end_early() {
    let mut bytes = [0; 5];
    let mut canvas = Canvas::new(&mut bytes, Format::new(Size::new(2, 32), Depth::Mono));
    assert_eq!(canvas.visible().size, Size::new(2, 16));
    let bitmap = Bitmap::new(&[0x81, 0xff, 0x55], Size::new(2, 24), Depth::Mono);
    canvas.blit(&bitmap, Point::new(0, 4), Shade::Ink);
    assert_eq!(canvas.pixel(Point::new(0, 4)), Some(Shade::Ink));
    assert_eq!(canvas.pixel(Point::new(0, 16)), None);
    assert_eq!(bytes, [0x10, 0xf0, 0x08, 0x0f, 0]);
}

#[test]
fn an_image_file_opens_or_names_its_fault() {
    let file = *b"DZIM\x01\x02\x02\x00\x03\x00\x1b\x24";
    let expected = Bitmap::new(&[0x1b, 0x24], Size::new(2, 3), Depth::Gray);
    assert_eq!(Bitmap::from_file(&file), Ok(expected));

    let with = |index: usize, byte| {
        let mut file = file;
        file[index] = byte;
        Bitmap::from_file(&file).err()
    };
    assert_eq!(with(0, b'B'), Some(BitmapError::NotAnImage));
    assert_eq!(with(4, 9), Some(BitmapError::UnknownVersion(9)));
    assert_eq!(with(5, 4), Some(BitmapError::UnknownDepth(4)));
    assert_eq!(with(6, 3), Some(BitmapError::WrongLength));
    assert_eq!(Bitmap::from_file(&file[..7]), Err(BitmapError::WrongLength));
}
