//! Shares a chart's room out among its labels, its axes and its lines.

use embedded_graphics::text::Alignment;

use super::curve::{Curve, Dashes};
use super::trace::{OnScale, Traces};
use crate::ui::area::Area;
use crate::{Shade, Ui};

/// Time labels are left out if they would leave fewer rows than this.
const LEAST_PLOT_HEIGHT: i32 = 12;
/// The length of the piece of line that says which trace some labels are for.
const KEY_LENGTH: i32 = 11;

impl Ui<'_> {
    pub(super) fn chart(&mut self, chart: &dyn Traces, time_labels: Option<[&str; 2]>, room: Area) {
        let mut plot = room;
        let time_labels = time_labels.filter(|_| room.height >= self.line + LEAST_PLOT_HEIGHT);
        let under = plot.take_bottom(time_labels.map_or(0, |_| self.line));

        let (mut scales, mut traces) = (0, 0);
        let mut keys = [None; 2];
        chart.scales(&mut |on_scale| {
            if let Some(key) = keys.get_mut(scales) {
                *key = (self.scale_labels(on_scale, &mut plot, room.width, scales == 0))
                    .map(|area| (area, traces));
            }
            on_scale.more.on_same_scale(&mut |_| traces += 1);
            (scales, traces) = (scales + 1, traces + 1);
        });
        if let Some(labels) = time_labels {
            self.time_labels(labels, Area::new(plot.x, under.y, plot.width, under.height));
        }
        if !self.is_painting() {
            return;
        }
        if let [Some(left), Some(right)] = keys {
            self.key(left);
            self.key(right);
        }
        if keys[1].is_some() {
            self.fill(plot.take_right(1), Shade::Ink);
        }
        self.fill(plot.take_left(1), Shade::Ink);
        self.fill(plot.take_bottom(1), Shade::Ink);
        if self.shows(&plot) {
            self.curves(chart, plot, room.width);
        }
    }

    /// Takes room for a scale's labels off one side of `plot`, and returns what is left between them.
    fn scale_labels(
        &mut self,
        on_scale: &OnScale<'_>,
        plot: &mut Area,
        full_width: i32,
        is_left: bool,
    ) -> Option<Area> {
        let labels = on_scale.scale.labels?;
        let (min, max) = Some(on_scale.range(full_width)).filter(|(min, max)| min <= max)?;
        let (top, bottom) = (labels.of(max), labels.of(min));
        let width = self.measure(&top).max(self.measure(&bottom));
        if plot.height < self.line || 4 * (plot.width - width - 1) < full_width {
            return None;
        }
        let (mut column, alignment) = match is_left {
            true => (plot.take_left(width + 1).take_left(width), Alignment::Right),
            false => (
                plot.take_right(width + 1).take_right(width),
                Alignment::Left,
            ),
        };
        if min == max {
            // The line is flat, and halfway up.
            self.text(&top, column.take_all(), alignment, Shade::Ink);
            return Some(column);
        }
        self.text(&top, column.take_top(self.line), alignment, Shade::Ink);
        if column.height >= self.line {
            self.text(
                &bottom,
                column.take_bottom(self.line),
                alignment,
                Shade::Ink,
            );
        }
        Some(column)
    }

    fn time_labels(&mut self, [oldest, newest]: [&str; 2], mut band: Area) {
        let width = self.measure(&oldest);
        if width <= band.width {
            self.text(&oldest, band.take_left(width), Alignment::Left, Shade::Ink);
        }
        if self.measure(&newest) + self.gap() <= band.width {
            self.text(&newest, band, Alignment::Right, Shade::Ink);
        }
    }

    /// A piece of a trace's line, in the middle of `area`.
    fn key(&mut self, (area, trace): (Area, usize)) {
        if area.height >= 3 {
            let (key, mut dashes) = (area.centered(KEY_LENGTH, 1), Dashes::of_trace(trace));
            for x in (key.x..key.right()).filter(|_| dashes.next_is_ink()) {
                self.fill(Area::new(x, key.y, 1, 1), Shade::Ink);
            }
        }
    }

    fn curves(&mut self, chart: &dyn Traces, plot: Area, full_width: i32) {
        let (mut trace, is_gray) = (0, self.is_gray());
        chart.scales(&mut |on_scale| {
            // Labels need their values before the plot's width is known.
            let has_labels = on_scale.scale.labels.is_some();
            let range = on_scale.range(if has_labels { full_width } else { plot.width });
            on_scale.for_each(plot.width, |samples, skipped, shown| {
                self.canvas.for_each_band(&plot.rectangle(), |band| {
                    let mut curve = Curve::new(band, plot, range, shown, trace, is_gray);
                    samples.read(skipped, &mut |ranks| curve.extend(ranks));
                    curve.finish();
                });
                trace += 1;
            });
        });
    }
}
