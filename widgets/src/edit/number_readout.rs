//! A number field in big digits.

use core::ops::Range;

use dianzhen_core::Shade;
use dianzhen_fonts::{Face, Text};
use embedded_graphics::text::Alignment;

use super::number_cell::{Look, show_draft};
use super::scale::Reading;
use crate::ui::area::{Area, dots};
use crate::ui::part::Ui;
use crate::value::text::Written;
use crate::widgets::cell::Cell;

pub(crate) const READOUT: Look = Look {
    show: |cell, ui, label, reading| {
        if !show(cell, ui, label, reading, None) {
            cell.show_value(ui, label, reading);
        }
    },
    show_draft: |cell, ui, label, draft, marked| {
        if !show(cell, ui, label, draft, Some(marked.clone())) {
            show_draft(cell, ui, label, draft, marked);
        }
    },
};

/// Returns `false`, having drawn nothing, if the digits would be no larger than the font's, or a
/// formatter writes what segments cannot spell.
fn show(
    cell: &Cell,
    ui: &mut Ui<'_>,
    label: &dyn Text,
    reading: &Reading<'_>,
    marked: Option<Range<u8>>,
) -> bool {
    let (scale, number) = (
        reading.scale,
        Reading {
            unit: "",
            ..*reading
        },
    );
    let count = |text: &dyn Text| {
        let mut count = 0;
        text.for_each_chunk(&mut |chunk| count += chunk.len());
        count
    };
    // Padded to the widest value, so that it keeps its size and place.
    let widest = count(&scale.decimal(scale.min)).max(count(&scale.decimal(scale.max)));
    let mut has_point = false;
    number.for_each_chunk(&mut |chunk| has_point |= chunk.contains('.'));
    let lacks_point = usize::from(scale.style.decimals > 0 && !has_point);
    let padding = widest.saturating_sub(count(&number) + lacks_point);
    let padded = Written::by(|f| {
        (0..padding).for_each(|_| f(" "));
        number.for_each_chunk(f);
    });

    let mut room = cell.area.inset(2, 2);
    let caption = match ui.measure(label) {
        0 => Area::default(),
        _ if room.height >= 3 * ui.line => room.take_top(ui.line + 1),
        width => room.take_left(width + ui.gap()),
    };
    let unit = if number.is_formatted() {
        ""
    } else {
        reading.unit
    };
    // The cursor is a line under the digits, since thin segments cannot be read inverted.
    let thickness = room.take_bottom(2 + i32::from(room.height >= 24)).height - 1;
    let layout = ui.lay_out_digits(&padded, unit, room.inset(1, 0));
    let mut is_spelt = true;
    number.for_each_chunk(&mut |chunk| is_spelt &= chunk.chars().all(|c| layout.face.contains(c)));
    if !is_spelt || layout.face.height <= ui.line + 2 {
        return false;
    }
    if !caption.is_empty() {
        ui.text(label, caption, Alignment::Left, cell.shade);
    }
    ui.big_digits(&padded, unit, &layout);
    if let Some(marked) = marked {
        let marked = usize::from(marked.start) + padding..usize::from(marked.end) + padding;
        let (mut index, mut rest, mut cursor) = (0, layout.digits, layout.digits);
        padded.for_each_chunk(&mut |chunk| {
            for c in chunk.chars() {
                let width = dots(layout.face.width(c.encode_utf8(&mut [0; 4])));
                let digit = rest.take_left(width);
                if marked.contains(&index) {
                    cursor = digit;
                }
                index += 1;
            }
        });
        ui.fill(
            Area::new(cursor.x, cursor.bottom() + 1, cursor.width - 1, thickness),
            Shade::Ink,
        );
    } else if cell.shade != Shade::Ink {
        ui.frame(cell.area, 1, cell.shade);
    }
    true
}
