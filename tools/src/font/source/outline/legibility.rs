//! How well dots keep the strokes of a hanzi apart, and of one weight.

use crate::raster::Raster;

/// What a reader tells a hanzi by, whatever its size.
pub(super) struct Strokes {
    /// The spaces that ink encloses.
    counters: i32,
    /// How many strokes a line through the glyph meets, on average, in hundredths.
    crossings: [i32; 2],
}

impl Strokes {
    pub(super) fn of(ink: &Raster) -> Self {
        let starts = |direction| thicknesses(ink, direction).count() as i32;
        Self {
            counters: counters(ink),
            crossings: [(starts((1, 0)), ink.height), (starts((0, 1)), ink.width)]
                .map(|(starts, lines)| 100 * starts / lines.max(1) as i32),
        }
    }

    /// How badly `ink` shows these strokes. The weights were set by looking at specimens.
    pub(super) fn loss(&self, ink: &Raster) -> i32 {
        let shown = Self::of(ink);
        let is_blot = |x, y| {
            [(0, 0), (1, 0), (0, 1), (1, 1)]
                .iter()
                .all(|(right, down)| ink.is_dark(x + right, y + down))
        };
        let merged = |axis: usize| (self.crossings[axis] - shown.crossings[axis]).max(0);
        let (lost, false_counters) = (
            self.counters - shown.counters,
            shown.counters - self.counters,
        );
        30 * lost.max(0)
            + 6 * false_counters.max(0)
            + merged(0)
            + merged(1)
            + 8 * count(ink, is_blot)
    }
}

/// The usual thickness of a font's upright strokes, and of its level ones.
#[derive(Default)]
pub(super) struct Weight([usize; 2]);

impl Weight {
    const DIRECTIONS: [(isize, isize); 2] = [(1, 0), (0, 1)];

    pub(super) fn of(samples: &[Raster]) -> Self {
        Self(Self::DIRECTIONS.map(|direction| {
            let mut all: Vec<_> = samples
                .iter()
                .flat_map(|ink| thicknesses(ink, direction))
                .collect();
            all.sort_unstable();
            all.get(all.len() / 2).copied().unwrap_or(0)
        }))
    }

    /// How often a row or a column crosses a stroke that is a dot thicker or thinner than usual.
    pub(super) fn loss(&self, ink: &Raster) -> i32 {
        let uneven = |(direction, usual)| {
            thicknesses(ink, direction)
                .filter(|dots| dots.abs_diff(usual) == 1)
                .count()
        };
        Self::DIRECTIONS
            .into_iter()
            .zip(self.0)
            .map(uneven)
            .sum::<usize>() as i32
    }
}

/// The length of each run of ink in one direction.
fn thicknesses(ink: &Raster, (right, down): (isize, isize)) -> impl Iterator<Item = usize> {
    let starts =
        dots(ink).filter(move |&(x, y)| ink.is_dark(x, y) && !ink.is_dark(x - right, y - down));
    starts.map(move |(x, y)| {
        (0..)
            .take_while(|n| ink.is_dark(x + n * right, y + n * down))
            .count()
    })
}

fn dots(ink: &Raster) -> impl Iterator<Item = (isize, isize)> {
    (-1..ink.height as isize).flat_map(|y| (-1..ink.width as isize).map(move |x| (x, y)))
}

fn count(ink: &Raster, is_counted: impl Fn(isize, isize) -> bool) -> i32 {
    dots(ink).filter(|&(x, y)| is_counted(x, y)).count() as i32
}

/// The blank areas that do not reach the edge.
fn counters(ink: &Raster) -> i32 {
    let (width, height) = (ink.width as isize + 2, ink.height as isize + 2);
    let mut is_open: Vec<_> = (0..width * height)
        .map(|n| !ink.is_dark(n % width - 1, n / width - 1))
        .collect();
    let mut areas = 0;
    for start in 0..width * height {
        areas += i32::from(is_open[start as usize]);
        let mut pending = vec![start];
        // A step off one side lands on the other, and both belong to the blank margin.
        while let Some(n) = pending.pop() {
            if is_open.get_mut(n as usize).is_some_and(std::mem::take) {
                pending.extend([n - 1, n + 1, n - width, n + width]);
            }
        }
    }
    areas - 1
}
