//! TrueType fonts of rectangles, for the tests to read.

/// A character, its advance, and rectangles of left, bottom, right and top, in an em of 800.
/// A rectangle with left and right swapped is a hole.
pub(crate) type Glyph = (char, i16, &'static [[i16; 4]]);

pub(crate) const BOXY: &[Glyph] = &[
    (
        'H',
        500,
        &[[100, 0, 200, 600], [300, 0, 400, 600], [200, 200, 300, 300]],
    ),
    ('S', 400, &[[0, 0, 300, 100]]),
    ('p', 400, &[[0, -200, 100, 400], [100, 0, 300, 400]]),
    ('中', 800, &[[300, -200, 400, 600], [0, 200, 700, 300]]),
];
pub(crate) const UNEVEN: &[Glyph] = &[
    ('S', 500, &[[30, 0, 470, 560]]),
    ('É', 500, &[[30, 0, 470, 780]]),
    ('H', 500, &[[30, 0, 470, 560]]),
    ('|', 300, &[[110, -400, 190, 900]]),
    (
        '目',
        800,
        &[
            [130, -90, 665, 640],
            [610, -35, 185, 135],
            [610, 190, 185, 360],
            [610, 415, 185, 585],
        ],
    ),
    ('中', 800, &[[370, -90, 430, 650]]),
];

pub(crate) fn words(values: impl IntoIterator<Item = i16>) -> Vec<u8> {
    values.into_iter().flat_map(i16::to_be_bytes).collect()
}

fn outline(rectangles: &[[i16; 4]]) -> Vec<u8> {
    let corners = || {
        rectangles
            .iter()
            .flat_map(|&[l, b, r, t]| [[l, b], [l, t], [r, t], [r, b]])
    };
    let along = |axis: usize| corners().map(move |corner| corner[axis]);
    let steps =
        |axis| words(along(axis).scan(0, |last, next| Some(next - std::mem::replace(last, next))));
    let count = rectangles.len() as i16;
    let bounds = [
        along(0).min(),
        along(1).min(),
        along(0).max(),
        along(1).max(),
    ]
    .map(Option::unwrap);
    let header = [count]
        .into_iter()
        .chain(bounds)
        .chain((0..count).map(|n| 4 * n + 3))
        .chain([0]);
    [
        words(header),
        vec![1; 4 * rectangles.len()],
        steps(0),
        steps(1),
    ]
    .concat()
}

pub(crate) type Table = (&'static [u8; 4], Vec<u8>);

/// A TrueType font that starts at byte `start` of its file.
pub(crate) fn face(name: &str, glyphs: &[Glyph], start: usize) -> Vec<u8> {
    assemble(tables(name, glyphs), start)
}

/// The glyphs are numbered from 1, in the order of their characters.
pub(crate) fn tables(name: &str, glyphs: &[Glyph]) -> Vec<Table> {
    let (mut glyphs, count) = (glyphs.to_vec(), glyphs.len() as i16);
    glyphs.sort();
    let (mut glyf, mut loca, mut hmtx) = (Vec::new(), vec![0, 0], vec![0, 0]);
    let mut cmap = vec![
        0,
        1,
        3,
        10,
        0,
        12,
        12,
        0,
        0,
        16 + 12 * count,
        0,
        0,
        0,
        count,
    ];
    for (&(c, advance, rectangles), id) in glyphs.iter().zip(1..) {
        glyf.extend(outline(rectangles));
        loca.push(glyf.len() as i16 / 2);
        hmtx.extend([advance, rectangles.iter().map(|r| r[0]).min().unwrap()]);
        cmap.extend([0, c as i16, 0, c as i16, 0, id]);
    }
    let naming = [0, 1, 18, 3, 1, 0x409, 4, 2 * name.len() as i16, 0];
    vec![
        (b"cmap", words(cmap)),
        (b"glyf", glyf),
        (
            b"head",
            words(
                [1, 0, 0, 0, 0, 0, 0x5f0f, 0x3cf5, 0, 800]
                    .into_iter()
                    .chain([0; 17]),
            ),
        ),
        (
            b"hhea",
            words([1].into_iter().chain([0; 16]).chain([count + 1])),
        ),
        (b"hmtx", words(hmtx)),
        (b"loca", words(loca)),
        (b"maxp", words([1, 0, count + 1].into_iter().chain([0; 13]))),
        (
            b"name",
            words(naming.into_iter().chain(name.bytes().map(i16::from))),
        ),
    ]
}

pub(crate) fn assemble(mut tables: Vec<Table>, start: usize) -> Vec<u8> {
    tables.sort();
    let count = tables.len();
    let (mut file, mut body) = (words([1, 0, count as i16, 128, 3, 0]), Vec::new());
    for (tag, table) in tables {
        file.extend(tag);
        file.extend(words([
            0,
            0,
            0,
            (start + 12 + 16 * count + body.len()) as i16,
            0,
            table.len() as i16,
        ]));
        body.extend(table);
    }
    [file, body].concat()
}
