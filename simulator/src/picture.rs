use std::{fmt, fmt::Write, path::Path};

use crate::{Error, output::write_whole};

/// How each level of ink is written in ASCII art.
pub(crate) const ART: [char; 4] = ['.', '-', '+', '#'];

/// The dots of a glass, each a level of ink from 0 (blank) to 3 (full).
///
/// It prints as ASCII art, with `.`, `-`, `+` and `#` for the four levels.
///
/// ```
/// use dianzhen_simulator::Picture;
///
/// let picture = Picture::from_fn(4, 2, |x, y| if y == 0 { x as u8 } else { 3 });
/// assert_eq!(picture.to_string(), ".-+#\n####\n");
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Picture {
    width: u32,
    height: u32,
    levels: Vec<u8>,
}

impl Picture {
    pub(crate) fn new(width: u32, height: u32) -> Self {
        Self {
            width,
            height,
            levels: vec![0; width as usize * height as usize],
        }
    }

    /// A picture with the level `level(x, y)` at each dot. Levels above 3 count as 3.
    pub fn from_fn(width: u32, height: u32, mut level: impl FnMut(u32, u32) -> u8) -> Self {
        let mut picture = Self::new(width, height);
        for y in 0..height {
            for x in 0..width {
                picture.set(x, y, level(x, y).min(3));
            }
        }
        picture
    }

    /// Dots across.
    pub fn width(&self) -> u32 {
        self.width
    }

    /// Dots down.
    pub fn height(&self) -> u32 {
        self.height
    }

    /// The level of ink at a dot.
    ///
    /// # Panics
    ///
    /// If the dot is outside the picture.
    pub fn level(&self, x: u32, y: u32) -> u8 {
        assert!(
            x < self.width && y < self.height,
            "({x}, {y}) is outside the picture"
        );
        self.levels[(y * self.width + x) as usize]
    }

    /// How many dots are not blank.
    pub fn inked(&self) -> usize {
        self.levels.iter().filter(|&&level| level != 0).count()
    }

    pub(crate) fn set(&mut self, x: u32, y: u32, level: u8) {
        self.levels[(y * self.width + x) as usize] = level;
    }

    fn rows(&self) -> impl Iterator<Item = &[u8]> {
        self.levels.chunks(self.width.max(1) as usize)
    }

    /// Writes a plain PGM (P2) with a pixel a dot, in which 0 is full ink and 3 is blank.
    pub fn save_pgm(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        write_whole(path.as_ref(), &self.to_pgm())
    }

    pub(crate) fn to_pgm(&self) -> Vec<u8> {
        let mut text = format!("P2\n{} {}\n3\n", self.width, self.height).into_bytes();
        for row in self.rows() {
            text.extend(row.iter().flat_map(|level| [b'3' - level, b' ']));
            text.pop();
            text.push(b'\n');
        }
        text
    }
}

impl fmt::Display for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.rows().try_for_each(|row| {
            row.iter()
                .try_for_each(|&level| f.write_char(ART[usize::from(level)]))?;
            f.write_char('\n')
        })
    }
}

impl fmt::Debug for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}x{}\n{self}", self.width, self.height)
    }
}
