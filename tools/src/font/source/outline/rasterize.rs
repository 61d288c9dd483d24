//! From a hinted outline to dots.

use skrifa::outline::OutlinePen;
use zeno::{Command, Fill, Mask, PathBuilder, Transform};

use crate::error::{Result, bail};
use crate::font::{cell::MAX_SIDE, source::ink::Ink};
use crate::raster::{INK, Raster};

/// How far from its origin an outline may reach, in dots.
const REACH: f32 = 4.0 * MAX_SIDE as f32;

/// How the part of a dot that an outline covers becomes its level.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Rule {
    /// The nearest of four levels.
    Cover,
    /// Ink or paper. The faint last dot of a stroke is ink, since a small glyph needs its length.
    KeepTips,
    /// Ink or paper. That dot is paper, since on a thick stroke it would be a spur.
    TrimTips,
}

/// An outline, with y running down from the baseline.
#[derive(Default)]
pub(super) struct Path {
    commands: Vec<Command>,
    is_too_large: bool,
    is_off_grid: bool,
}

impl Path {
    fn point(&mut self, x: f32, y: f32) -> [f32; 2] {
        self.is_too_large |= !(x.abs() <= REACH && y.abs() <= REACH);
        self.is_off_grid |= [x, y].iter().any(|dots| (dots - dots.round()).abs() > 0.05);
        [x, -y]
    }

    /// Whether every point lies on a corner of a dot.
    pub(super) fn is_on_grid(&self) -> bool {
        !self.is_off_grid
    }

    pub(super) fn centre(&self) -> [f32; 2] {
        let bounds = zeno::bounds(&self.commands, Fill::NonZero, None);
        [
            bounds.min.x.midpoint(bounds.max.x),
            bounds.min.y.midpoint(bounds.max.y),
        ]
    }

    pub(super) fn moved(mut self, right: f32, down: f32) -> Self {
        self.is_too_large |= !(right.abs() <= REACH && down.abs() <= REACH);
        let by = Transform::translation(right, down);
        self.commands
            .iter_mut()
            .for_each(|command| *command = command.transform(&by));
        self
    }

    pub(super) fn ink(&self, rule: Rule) -> Result<Ink> {
        if self.is_too_large {
            bail!("the outline is far larger than its cell");
        }
        let (covers, place) = Mask::new(&self.commands).render();
        let (width, height) = (place.width as usize, place.height as usize);
        let cover = |x: isize, y: isize| match (0..width as isize).contains(&x)
            && (0..height as isize).contains(&y)
        {
            true => u32::from(covers[y as usize * width + x as usize]),
            false => 0,
        };
        let raster = Raster::from_fn(width, height, |x, y| {
            let (x, y) = (x as isize, y as isize);
            match rule {
                Rule::Cover => ((3 * cover(x, y) + 127) / 255) as u8,
                _ => INK * u8::from(is_inked(rule, |right, down| cover(x + right, y + down))),
            }
        });
        Ok(Ink::new(&raster, place.left as isize, place.top as isize))
    }
}

/// Whether a dot is mostly covered, or is the best dot for a thin stroke that would drop out.
fn is_inked(rule: Rule, cover: impl Fn(isize, isize) -> u32) -> bool {
    const MOST: u32 = 150;
    const THINNEST_STROKE: u32 = 110;
    let here = cover(0, 0);
    let is_ridge = |right: isize, down: isize| {
        let (before, after) = (cover(-right, -down), cover(right, down));
        let (behind, ahead) = (cover(-down, -right), cover(down, right));
        let is_tip = behind.max(ahead) >= MOST && behind.min(ahead) < THINNEST_STROKE / 2;
        here > before
            && here >= after
            && here + before.max(after) >= THINNEST_STROKE
            && !(is_tip && rule == Rule::TrimTips)
    };
    here >= MOST || is_ridge(1, 0) || is_ridge(0, 1)
}

impl OutlinePen for Path {
    fn move_to(&mut self, x: f32, y: f32) {
        let to = self.point(x, y);
        self.commands.move_to(to);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        let to = self.point(x, y);
        self.commands.line_to(to);
    }

    fn quad_to(&mut self, cx: f32, cy: f32, x: f32, y: f32) {
        let (control, to) = (self.point(cx, cy), self.point(x, y));
        self.commands.quad_to(control, to);
    }

    fn curve_to(&mut self, cx0: f32, cy0: f32, cx1: f32, cy1: f32, x: f32, y: f32) {
        let (first, second, to) = (self.point(cx0, cy0), self.point(cx1, cy1), self.point(x, y));
        self.commands.curve_to(first, second, to);
    }

    fn close(&mut self) {
        self.commands.close();
    }
}
