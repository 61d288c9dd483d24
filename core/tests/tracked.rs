//! A tracked display must end up with what an untracked one gets, from far fewer dots.

use dianzhen_core::{AnyDisplay, Canvas, ChangeTracker, Shade, paint};
use embedded_graphics::{prelude::*, primitives::Rectangle};
use fastrand::Rng;

const GRAYS: [Shade; 4] = [Shade::Paper, Shade::Light, Shade::Dark, Shade::Ink];

/// A display with a buffer of its own, which can be made to fail.
struct Target {
    area: Rectangle,
    dots: Vec<Option<Shade>>,
    drawn: Vec<Point>,
    /// How many more dots it takes.
    lasts: usize,
}

#[derive(Debug, PartialEq)]
struct Unplugged;

impl Target {
    fn new(area: Rectangle) -> Self {
        Self {
            area,
            dots: vec![None; (area.size.width * area.size.height) as usize],
            drawn: Vec::new(),
            lasts: usize::MAX,
        }
    }

    fn of_size(width: u32, height: u32) -> Self {
        Self::new(Rectangle::new(Point::zero(), Size::new(width, height)))
    }

    fn display(&mut self, is_gray: bool) -> AnyDisplay<'_, Self> {
        match is_gray {
            true => AnyDisplay::gray(self, GRAYS),
            false => AnyDisplay::mono(self, Shade::Paper, Shade::Ink),
        }
    }

    /// Paints `blocks` in mono, and returns how many dots that took.
    fn show<const N: usize>(
        &mut self,
        tracker: &mut ChangeTracker<Shade, N>,
        blocks: &[Block],
    ) -> Result<usize, Unplugged> {
        self.drawn.clear();
        let display = &mut self.display(false).with_tracker(tracker);
        paint(display, &mut [0; 256], |canvas| draw(canvas, blocks))?;
        Ok(self.drawn.len())
    }
}

impl Dimensions for Target {
    fn bounding_box(&self) -> Rectangle {
        self.area
    }
}

impl DrawTarget for Target {
    type Color = Shade;
    type Error = Unplugged;

    fn draw_iter<I: IntoIterator<Item = Pixel<Shade>>>(
        &mut self,
        dots: I,
    ) -> Result<(), Unplugged> {
        for Pixel(point, shade) in dots {
            self.lasts = self.lasts.checked_sub(1).ok_or(Unplugged)?;
            assert!(self.area.contains(point), "{point} is outside");
            let Point { x, y } = point - self.area.top_left;
            self.dots[(y * self.area.size.width as i32 + x) as usize] = Some(shade);
            self.drawn.push(point);
        }
        Ok(())
    }
}

type Block = (Rectangle, Shade);

fn dot(x: i32, y: i32) -> Block {
    (
        Rectangle::new(Point::new(x, y), Size::new(1, 1)),
        Shade::Ink,
    )
}

fn draw(canvas: &mut Canvas<'_>, blocks: &[Block]) {
    blocks
        .iter()
        .for_each(|(area, shade)| canvas.fill(area, *shade));
}

fn play<const SUMS: usize, const STRIP: usize>(rng: &mut Rng) {
    let corner = Point::new(rng.i32(-9..9), rng.i32(-9..9));
    let area = Rectangle::new(corner, Size::new(rng.u32(1..140), rng.u32(1..50)));
    let (mut target, mut tracker) = (Target::new(area), ChangeTracker::<_, SUMS>::new());
    let (mut blocks, mut is_gray) = (Vec::new(), rng.bool());
    for _ in 0..20 {
        let at = Point::new(rng.i32(-5..140), rng.i32(-5..50));
        let block = Rectangle::new(at, Size::new(rng.u32(..30), rng.u32(..12)));
        match rng.u8(..10) {
            0 => is_gray = !is_gray,
            1..4 => drop(blocks.pop()),
            _ => blocks.push((block, Shade::from_level(rng.u8(..)))),
        }
        target.lasts = if rng.u8(..5) == 0 {
            rng.usize(..300)
        } else {
            usize::MAX
        };
        let display = &mut target.display(is_gray).with_tracker(&mut tracker);
        let result = paint(display, &mut [0; STRIP], |canvas| draw(canvas, &blocks));
        let changed = tracker.changed_area().unwrap_or_default();
        assert!(target.drawn.iter().all(|&point| changed.contains(point)));
        if result.is_ok() {
            let mut plain = Target::new(area);
            paint(&mut plain.display(is_gray), &mut [0; 512], |canvas| {
                draw(canvas, &blocks)
            })
            .unwrap();
            assert_eq!(target.dots, plain.dots);
        }
        if rng.bool() {
            tracker.mark_flushed();
            target.drawn.clear();
        }
    }
}

#[test]
fn the_target_ends_exact_whatever_changes_or_fails() {
    let rng = &mut Rng::with_seed(13);
    for _ in 0..40 {
        play::<0, 512>(rng);
        play::<10, 32>(rng);
        play::<32, 100>(rng);
        play::<300, 512>(rng);
    }
}

#[test]
fn more_checksums_make_smaller_segments() {
    fn dots_for_a_dot<const N: usize>() -> usize {
        let (mut target, mut tracker) = (Target::of_size(128, 64), ChangeTracker::<_, N>::new());
        assert_eq!(target.show(&mut tracker, &[]), Ok(128 * 64));
        target.show(&mut tracker, &[dot(70, 20)]).unwrap()
    }
    assert_eq!(dots_for_a_dot::<128>(), 8 * 8);
    assert_eq!(dots_for_a_dot::<127>(), 16 * 8);
    assert_eq!(dots_for_a_dot::<32>(), 32 * 8);
    assert_eq!(
        dots_for_a_dot::<28>(),
        32 * 8 + 128 * 8,
        "the last page has no checksums"
    );
}

#[test]
fn the_changed_area_grows_until_it_is_flushed() {
    let (mut target, mut tracker) = (Target::of_size(128, 64), ChangeTracker::<_, 128>::new());
    target.show(&mut tracker, &[]).unwrap();
    assert_eq!(tracker.changed_area(), Some(target.area));
    tracker.mark_flushed();
    assert_eq!(target.show(&mut tracker, &[]), Ok(0));
    assert_eq!(tracker.changed_area(), None);

    target.show(&mut tracker, &[dot(70, 20)]).unwrap();
    assert_eq!(
        target.show(&mut tracker, &[dot(70, 20), dot(9, 40)]),
        Ok(64)
    );
    let both = Rectangle::with_corners(Point::new(8, 16), Point::new(71, 47));
    assert_eq!(tracker.changed_area(), Some(both));
}

#[test]
fn everything_is_drawn_after_an_error_an_invalidation_a_turn_or_new_colours() {
    const ALL: Result<usize, Unplugged> = Ok(128 * 64);
    let (mut target, mut tracker) = (Target::of_size(128, 64), ChangeTracker::<_, 32>::new());
    assert_eq!(target.show(&mut tracker, &[]), ALL);

    target.lasts = 5;
    assert_eq!(target.show(&mut tracker, &[dot(1, 1)]), Err(Unplugged));
    target.lasts = usize::MAX;
    assert_eq!(target.show(&mut tracker, &[]), ALL);

    tracker.invalidate();
    assert_eq!(target.show(&mut tracker, &[]), ALL);

    target.area.size = Size::new(64, 128);
    assert_eq!(target.show(&mut tracker, &[]), ALL);
    assert_eq!(target.show(&mut tracker, &[]), Ok(0));

    let negative = AnyDisplay::mono(&mut target, Shade::Ink, Shade::Paper);
    paint(
        &mut negative.with_tracker(&mut tracker),
        &mut [0; 128],
        |_| {},
    )
    .unwrap();
    assert!(target.dots.iter().all(|&dot| dot == Some(Shade::Ink)));
}
