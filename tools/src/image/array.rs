//! Pictures in C source: XBM, and the arrays that image converters write.

use ::image::{GrayAlphaImage, LumaA};

use super::{
    c_source::{Array, Source, number},
    picture::check_size,
};
use crate::error::{Error, Result, bail};
use crate::order::{ByteOrder, Layout, NAMES};

/// What the user has said of an array. It overrides what the source says.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Choices {
    pub(super) name: Option<String>,
    pub(super) size: Option<(u32, u32)>,
    pub(super) order: Option<ByteOrder>,
    pub(super) bits: Option<u32>,
}

/// What the source says of an array.
#[derive(Default)]
struct Hints {
    size: Option<(u32, u32)>,
    order: Option<ByteOrder>,
    bits: Option<u32>,
    /// Whether the order runs from the right, and from the bottom.
    reversed: [bool; 2],
    /// Where a guess comes from. An XBM leaves nothing to guess.
    origin: Option<&'static str>,
}

/// `None` if there is no array in `text`.
pub(super) fn decode(
    text: &str,
    choices: &Choices,
    frame: Option<usize>,
    warn: &mut dyn FnMut(&str),
) -> Result<Option<GrayAlphaImage>> {
    let source = Source::parse(text);
    if source.arrays.is_empty() {
        return Ok(None);
    }
    let array = choose(&source.arrays, choices.name.as_deref())?;
    let (bytes, hints) = read(&source, array)?;
    let layout = layout(choices, &hints, bytes.len())?;
    if let Some(origin) = hints.origin {
        tell_guesses(origin, choices, &hints, warn);
    }
    let bytes = cut_frame(&bytes, &layout, frame)?;
    let [from_right, from_bottom] = hints.reversed.map(|is| is && choices.order.is_none());
    let Layout { width, height, .. } = layout;
    Ok(Some(GrayAlphaImage::from_fn(width, height, |x, y| {
        let x = if from_right { width - 1 - x } else { x };
        let y = if from_bottom { height - 1 - y } else { y };
        LumaA([255 - layout.level(bytes, x, y), 255])
    })))
}

fn choose<'a>(arrays: &'a [Array<'a>], name: Option<&str>) -> Result<&'a Array<'a>> {
    let mut named = (arrays.iter()).filter(|array| name.is_none_or(|name| name == array.name));
    let names = || Vec::from_iter(arrays.iter().map(|array| array.name)).join(", ");
    match (named.next(), named.next(), name) {
        (Some(array), None, _) => Ok(array),
        (Some(one), Some(other), Some(name)) => bail!(
            "{name} is defined on line {} and again on line {}: remove one",
            one.line,
            other.line
        ),
        (_, _, Some(name)) => bail!("it has no array {name}, only: {}", names()),
        (_, _, None) => bail!("choose one of its arrays with --array: {}", names()),
    }
}

fn read(source: &Source<'_>, array: &Array<'_>) -> Result<(Vec<u8>, Hints)> {
    let defined = defined_size(source, array);
    let is_xbm = defined.is_some() && array.name.ends_with("_bits");
    let is_x10 = is_xbm && array.is_of_shorts;
    let values = array.values(if is_x10 { 0xffff } else { 0xff })?;
    let mut bytes: Vec<u8> = values.iter().map(|&value| value as u8).collect();
    if let Some((width, _)) = defined.filter(|size| is_x10 && size.0 > 0) {
        // The old kind of XBM pads its rows to 16 bits.
        let rows = values.chunks(width.div_ceil(16) as usize).flat_map(|row| {
            let bytes = row.iter().flat_map(|&word| (word as u16).to_le_bytes());
            bytes.take(width.div_ceil(8) as usize)
        });
        bytes = rows.collect();
    }
    let sized = |size, origin| Hints {
        size,
        origin: Some(origin),
        ..Hints::default()
    };
    let hints = if is_xbm {
        Hints {
            size: defined,
            order: Some(ByteOrder::RowsLsb),
            ..Hints::default()
        }
    } else if let Some(hints) = take_image2lcd_header(array, &mut bytes) {
        hints
    } else {
        let fits = |&(width, height): &(u32, u32)| {
            u64::from(width) * u64::from(height) <= 8 * bytes.len() as u64
        };
        let sizes = array.comments.iter().rev().flat_map(|text| sizes_in(text));
        match sizes.into_iter().find(fits) {
            Some(size) => sized(Some(size), "a comment"),
            None => sized(defined, "#define"),
        }
    };
    Ok((bytes, hints))
}

/// From the defines that are named after the array, or else the nearest before it.
fn defined_size(source: &Source<'_>, array: &Array<'_>) -> Option<(u32, u32)> {
    let stem = (array.name.rsplit_once('_')).map_or(array.name, |parts| parts.0);
    let side = |side: &str| {
        let own = format!("{stem}_{side}");
        let named = (source.defines.iter()).find(|define| define.0.eq_ignore_ascii_case(&own));
        let mut before = source.defines[..array.defines_before].iter().rev();
        let nearest = before.find(|define| define.0.to_ascii_lowercase().ends_with(side));
        named.or(nearest).map(|define| define.1)
    };
    side("width").zip(side("height"))
}

/// Each `128x64` in a comment, from the last.
fn sizes_in(comment: &str) -> impl Iterator<Item = (u32, u32)> {
    let other = |c: char| !c.is_ascii_digit();
    (comment.rmatch_indices(['x', 'X', '×'])).filter_map(move |(at, times)| {
        let width = comment[..at].trim_end().rsplit(other).next()?;
        let height = comment[at + times.len()..]
            .trim_start()
            .split(other)
            .next()?;
        Some((width.parse().ok()?, height.parse().ok()?)).filter(|size| size.0 > 0 && size.1 > 0)
    })
}

/// Image2Lcd writes six bytes before the dots, or else in a comment.
fn take_image2lcd_header(array: &Array<'_>, bytes: &mut Vec<u8>) -> Option<Hints> {
    let in_comment = array.comments.iter().find_map(|comment| {
        let words = comment.trim().trim_end_matches(',').split(',');
        let header = words.map(|word| u8::try_from(number(word.trim())?).ok());
        image2lcd_hints(&header.collect::<Option<Vec<_>>>()?, bytes.len())
    });
    in_comment.or_else(|| {
        let hints = image2lcd_hints(bytes.get(..6)?, bytes.len() - 6)?;
        bytes.drain(..6);
        Some(hints)
    })
}

/// `None` unless `header` describes exactly `len` bytes.
fn image2lcd_hints(header: &[u8], len: usize) -> Option<Hints> {
    let &[scan, bits @ (1 | 2 | 4), w0, w1, h0, h1] = header else {
        return None;
    };
    let is_set = |bit: u8| scan >> bit & 1 == 1;
    let side = |bytes| match is_set(4) {
        true => u32::from(u16::from_be_bytes(bytes)),
        false => u32::from(u16::from_le_bytes(bytes)),
    };
    use ByteOrder::*;
    let orders = match is_set(5) {
        true => [RowsLsb, ColumnsLsb, PagesLsb, StripsLsb],
        false => [RowsMsb, ColumnsMsb, PagesMsb, StripsMsb],
    };
    let layout = Layout {
        width: side([w0, w1]),
        height: side([h0, h1]),
        order: orders[usize::from(scan & 3)],
        bits: bits.into(),
    };
    check_size(layout.width, layout.height).ok()?;
    (layout.len() == len).then_some(Hints {
        size: Some((layout.width, layout.height)),
        order: Some(layout.order),
        bits: Some(layout.bits),
        reversed: [is_set(7), is_set(6)],
        origin: Some("Image2Lcd's header"),
    })
}

fn layout(choices: &Choices, hints: &Hints, len: usize) -> Result<Layout> {
    let Some((width, height)) = choices.size.or(hints.size) else {
        bail!("it is an array of {len} bytes: give its --size, such as 128x64, and its --order");
    };
    let Some(order) = choices.order.or(hints.order) else {
        let names = NAMES.map(|named| named.1).join(", ");
        bail!("an array does not say how its bytes run: give --order, one of {names}");
    };
    let bits = choices.bits.or(hints.bits).unwrap_or(1);
    if ![1, 2, 4, 8].contains(&bits) {
        bail!("a dot has 1, 2, 4 or 8 bits, not {bits}");
    }
    check_size(width, height)?;
    Ok(Layout {
        width,
        height,
        order,
        bits,
    })
}

fn cut_frame<'a>(bytes: &'a [u8], layout: &Layout, frame: Option<usize>) -> Result<&'a [u8]> {
    let (found, wanted) = (bytes.len(), layout.len());
    let mismatch = format!(
        "the array has {found} bytes, and {}x{} in {} takes {wanted}",
        layout.width,
        layout.height,
        layout.order.name()
    );
    let frames = found / wanted;
    match frame {
        _ if found == 0 || found % wanted != 0 => bail!("{mismatch}: check --size and --order"),
        None if frames > 1 => bail!(
            "{mismatch}: check --size, give --bits for gray, or choose one of {frames} pictures \
             with --frame"
        ),
        _ => (bytes.chunks(wanted).nth(frame.unwrap_or(0)))
            .ok_or_else(|| Error::new(format_args!("its last frame is {}", frames - 1))),
    }
}

fn tell_guesses(origin: &str, choices: &Choices, hints: &Hints, warn: &mut dyn FnMut(&str)) {
    let size = hints.size.filter(|_| choices.size.is_none());
    let order = hints.order.filter(|_| choices.order.is_none());
    let bits = (hints.bits).filter(|&bits| bits > 1 && choices.bits.is_none());
    let guesses = [
        size.map(|(width, height)| format!("--size {width}x{height}")),
        order.map(|order| format!("--order {}", order.name())),
        bits.map(|bits| format!("--bits {bits}")),
    ];
    let guesses = Vec::from_iter(guesses.into_iter().flatten()).join(" ");
    if !guesses.is_empty() {
        let reversed = order.is_some() && hints.reversed.contains(&true);
        let mirrored = if reversed { ", mirrored," } else { "" };
        warn(&format!("guessed {guesses}{mirrored} from {origin}"));
    }
}
