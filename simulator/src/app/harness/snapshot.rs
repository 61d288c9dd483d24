//! Expected pictures: in PNG files, in text files, and as ASCII art in a test.

use std::{env, fs, io, path::Path};

use crate::{Error, Photo, Picture, output::cannot_write, output::write_whole, picture::ART};

const ACCEPT: &str = "DIANZHEN_ACCEPT";
/// Blank to full ink.
const GRAYS: [[u8; 3]; 4] = [[255; 3], [170; 3], [85; 3], [0; 3]];
/// No glass comes near this, so a larger image is refused before it is decoded.
const LONGEST_SIDE: u32 = 1024;

/// Compares `actual` with the file, or makes it the file if the environment says so.
pub(super) fn check(actual: &Picture, path: &Path) -> Result<(), Error> {
    let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
    if extension != "png" && extension != "txt" {
        let reason = format!("the snapshot {} must end in .png or .txt", path.display());
        return Err(Error::Invalid(reason));
    }
    let is_png = extension == "png";
    let expected = load(path, is_png);
    let mut diff_path = path.as_os_str().to_owned();
    diff_path.push(".diff.png");
    let diff_path = Path::new(&diff_path);

    if !expected.as_ref().is_ok_and(|expected| expected == actual) {
        let folder = path.parent().unwrap_or(path);
        fs::create_dir_all(folder).map_err(cannot_write(path))?;
        if !env::var_os(ACCEPT).is_some_and(|value| !value.is_empty() && value != "0") {
            difference(expected.as_ref().unwrap_or(actual), actual).save_png(diff_path)?;
            let problem = match &expected {
                Ok(expected) => format!("{}: {}", path.display(), mismatch(expected, actual)),
                Err(error) => error.to_string(),
            };
            return Err(Error::Invalid(format!(
                "{problem}\nsee {}, and run with {ACCEPT}=1 to accept what is on the glass",
                diff_path.display()
            )));
        }
        match is_png {
            true => plain(actual).save_png(path)?,
            false => write_whole(path, actual.to_string().as_bytes())?,
        }
    }
    // Left by an earlier failure, if it is there at all.
    _ = fs::remove_file(diff_path);
    Ok(())
}

/// Says how two pictures differ.
pub(super) fn mismatch(expected: &Picture, actual: &Picture) -> String {
    let size = |picture: &Picture| format!("{}x{}", picture.width(), picture.height());
    if size(expected) != size(actual) {
        return format!("expected {}, the glass is {}", size(expected), size(actual));
    }
    let dots = (0..actual.height()).flat_map(|y| (0..actual.width()).map(move |x| (x, y)));
    let mut wrong = dots.filter(|&(x, y)| expected.level(x, y) != actual.level(x, y));
    let first = wrong.next().unwrap_or_default();
    format!("{} dots differ, the first at {first:?}", 1 + wrong.count())
}

/// Reads rows of `.`, `-`, `+` and `#`. Indentation and empty lines mean nothing.
pub(super) fn parse_art(art: &str) -> Result<Picture, String> {
    let mut rows: Vec<Vec<u8>> = Vec::new();
    for (number, line) in (1..).zip(art.trim_start_matches('\u{feff}').lines()) {
        let level = |dot| match ART.iter().position(|&known| known == dot) {
            Some(level) => Ok(level as u8),
            None => Err(format!("line {number}: {dot:?} is none of . - + #")),
        };
        let row: Vec<u8> = line.trim().chars().map(level).collect::<Result<_, _>>()?;
        match rows.first() {
            _ if row.is_empty() => {}
            Some(first) if first.len() != row.len() => {
                let (found, wanted) = (row.len(), first.len());
                return Err(format!("line {number} has {found} dots, not {wanted}"));
            }
            _ => rows.push(row),
        }
    }
    let width = rows.first().ok_or("the picture is empty")?.len();
    Ok(Picture::from_fn(width as u32, rows.len() as u32, |x, y| {
        rows[y as usize][x as usize]
    }))
}

fn load(path: &Path, is_png: bool) -> Result<Picture, Error> {
    let picture = fs::read(path).and_then(|bytes| match is_png {
        true => decode_png(&bytes),
        false => parse_art(&encoding_rs::UTF_8.decode(&bytes).0).map_err(io::Error::other),
    });
    let picture = picture.and_then(|picture| {
        check_size(picture.width(), picture.height())?;
        Ok(picture)
    });
    picture.map_err(|cause| Error::Read {
        path: path.to_owned(),
        cause,
    })
}

fn check_size(width: u32, height: u32) -> io::Result<()> {
    if width.max(height) > LONGEST_SIDE {
        let reason = format!("{width}x{height} is too large for a snapshot");
        return Err(io::Error::other(reason));
    }
    Ok(())
}

/// Takes any colour type, since an optimiser or an editor may have saved the file again.
fn decode_png(bytes: &[u8]) -> io::Result<Picture> {
    let mut decoder = png::Decoder::new(io::Cursor::new(bytes));
    decoder.set_transformations(png::Transformations::normalize_to_color8());
    let mut reader = decoder.read_info()?;
    check_size(reader.info().width, reader.info().height)?;
    let mut samples = vec![0; reader.output_buffer_size().unwrap_or(0)];
    let frame = reader.next_frame(&mut samples)?;
    Ok(Picture::from_fn(frame.width, frame.height, |x, y| {
        let at = y as usize * frame.line_size + x as usize * frame.color_type.samples();
        3 - ((u16::from(samples[at]) + 42) / 85) as u8
    }))
}

fn image(width: u32, height: u32, palette: &[[u8; 3]], color: impl Fn(u32, u32) -> u8) -> Photo {
    Photo {
        width,
        height,
        palette: palette.to_vec(),
        pixels: (0..width * height)
            .map(|at| color(at % width, at / width))
            .collect(),
    }
}

fn plain(picture: &Picture) -> Photo {
    image(picture.width(), picture.height(), &GRAYS, |x, y| {
        picture.level(x, y)
    })
}

/// From the top: what was expected, what is there, and ink that came (green) or went (red).
fn difference(expected: &Picture, actual: &Picture) -> Photo {
    const ZOOM: u32 = 4;
    const MARGIN: u32 = 2;
    const FRAME: u8 = 4;
    const KEPT: u8 = 5;
    const CAME: u8 = 6;
    const WENT: u8 = 7;
    let palette = [GRAYS, [[70, 110, 170], [215; 3], [0, 160, 40], [230, 0, 0]]].concat();
    let width = expected.width().max(actual.width()) + 2 * MARGIN;
    let pitch = expected.height().max(actual.height()) + MARGIN;
    image(
        width * ZOOM,
        (3 * pitch + MARGIN) * ZOOM,
        &palette,
        |x, y| {
            let (x, y) = (x / ZOOM, y / ZOOM);
            let dot = |picture: &Picture| {
                let (x, y) = (x.checked_sub(MARGIN)?, (y % pitch).checked_sub(MARGIN)?);
                (x < picture.width() && y < picture.height()).then(|| picture.level(x, y))
            };
            match (y / pitch, dot(expected), dot(actual)) {
                (0, level, _) | (1, _, level) => level.unwrap_or(FRAME),
                (_, before, now) if now > before => CAME,
                (_, before, now) if now < before => WENT,
                (.., None) => FRAME,
                (.., Some(0)) => 0,
                _ => KEPT,
            }
        },
    )
}
