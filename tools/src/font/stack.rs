//! Several sources as one font: each character comes from the first that has it.

use std::path::{Path, PathBuf};

use super::cell::{MAX_SIDE, Margins, Metrics};
use super::chart::twin;
use super::event::{Event, Listener, describe, warning};
use super::source::interface::{Options, Source};
use super::source::{compiled::bundled, open::open};
use crate::error::{Error, Result, bail};
use crate::raster::Raster;

/// The source that has this letter sets the baseline.
const CAPITAL: char = 'H';

struct Layer {
    source: Box<dyn Source>,
    path: PathBuf,
}

pub(super) struct Stack {
    /// The main source, and then those that fill its gaps.
    layers: Vec<Layer>,
    /// The only source of ASCII, if there is one for that.
    ascii: Option<Layer>,
    /// What further sources are opened with.
    options: Options,
    /// The rows that the cell has grown by.
    margins: Margins,
}

impl Stack {
    pub(super) fn open(path: &Path, options: &Options, listener: Listener<'_>) -> Result<Self> {
        let main = Layer {
            source: open(path, options, listener)?,
            path: path.into(),
        };
        let height = main.source.metrics().height;
        if let Some(size) = options.size.filter(|&size| size != height) {
            let error = format!(
                "its cells are {height} dots high, and a bitmap font cannot be scaled to {size}"
            );
            return Err(Error::new(error).in_file(path));
        }
        Ok(Self {
            layers: vec![main],
            ascii: None,
            margins: Margins::default(),
            options: Options {
                size: Some(height),
                is_gray: options.is_gray,
                preferred_weight: options.weight,
                ..Options::default()
            },
        })
    }

    fn main(&self) -> Metrics {
        self.layers[0].source.metrics()
    }

    /// Opens another source at the font's size. Its choices are not worth a note each.
    pub(super) fn open_beside(
        &self,
        path: &Path,
        listener: Listener<'_>,
    ) -> Result<Box<dyn Source>> {
        open(path, &self.options, &mut |event| {
            if !matches!(event, Event::Note(_)) {
                listener(event);
            }
        })
    }

    fn open_layer(&self, path: &Path, listener: Listener<'_>) -> Result<Layer> {
        let layer = Layer {
            source: self.open_beside(path, listener)?,
            path: path.into(),
        };
        let (height, room) = (layer.source.metrics().height, self.main().height);
        if height > room {
            let path = path.display();
            bail!("{path} is {height} dots high, and the font only {room}");
        }
        Ok(layer)
    }

    pub(super) fn fill_from(&mut self, path: &Path, listener: Listener<'_>) -> Result<()> {
        let mut layer = self.open_layer(path, listener)?;
        if self.has(CAPITAL) {
            layer.source.prefer_baseline(self.metrics().baseline);
        }
        self.layers.push(layer);
        Ok(())
    }

    pub(super) fn ascii_from(&mut self, path: &Path, listener: Listener<'_>) -> Result<()> {
        let ascii = self.open_layer(path, listener)?;
        let Metrics { height, baseline } = ascii.source.metrics();
        if height == self.main().height {
            for layer in &mut self.layers {
                layer.source.prefer_baseline(baseline);
            }
        }
        self.ascii = Some(ascii);
        Ok(())
    }

    /// Gives bundled ASCII to a Chinese font with no Latin letters, as those indexed by GB code are.
    pub(super) fn ensure_ascii(&mut self, listener: Listener<'_>) -> Result<()> {
        if self.has('A') || self.has('0') || !self.has('一') {
            return Ok(());
        }
        let name = format!("cjk{}", self.main().height);
        if bundled(&name).is_none() {
            warning!(
                listener,
                "the source has no ASCII: name a second source for that"
            );
            return Ok(());
        }
        warning!(
            listener,
            "the source has no ASCII, so that of {name} is used"
        );
        self.ascii_from(name.as_ref(), listener)
    }

    /// The rows above and below a layer's cells, which stand on the main source's baseline as
    /// far as there is room.
    fn margins_of(&self, layer: &Layer) -> Margins {
        let (main, own) = (self.main(), layer.source.metrics());
        let room = main.height - own.height;
        let above = main.baseline.saturating_sub(own.baseline).min(room);
        Margins {
            above: above + self.margins.above,
            below: room - above + self.margins.below,
        }
    }

    pub(super) fn metrics(&self) -> Metrics {
        let letters = self
            .find(CAPITAL)
            .map(|(layer, _)| layer)
            .or(self.ascii.as_ref());
        let letters = letters.unwrap_or(&self.layers[0]);
        Metrics {
            height: self.main().height + self.margins.rows(),
            baseline: self.margins_of(letters).above + letters.source.metrics().baseline,
        }
    }

    /// The rows that the cell lacks for a glyph.
    fn overhang(&self, c: char) -> Margins {
        let Some((layer, c)) = self.find(c) else {
            return Margins::default();
        };
        let (needed, given) = (layer.source.overhang(c), self.margins_of(layer));
        Margins {
            above: needed.above.saturating_sub(given.above),
            below: needed.below.saturating_sub(given.below),
        }
    }

    /// Grows the cell to hold the glyphs of `chars`, or else warns of those that reach past it.
    pub(super) fn fit(
        &mut self,
        chars: &[char],
        may_grow: bool,
        listener: Listener<'_>,
    ) -> Result<()> {
        let overhangs = chars.iter().map(|&c| (c, self.overhang(c)));
        let tall: Vec<_> = overhangs
            .filter(|(_, overhang)| overhang.rows() > 0)
            .collect();
        let Some(&(example, first)) = tall.first() else {
            return Ok(());
        };
        let needed = tall.iter().fold(first, |all, &(_, own)| all.union(own));
        let (height, example) = (self.main().height, describe(example));
        let grown = height + needed.rows();
        if !may_grow {
            warning!(
                listener,
                "{} glyph(s), such as {example}, reach past the font's {height} rows, and are squeezed or moved in: --grow or `grow` makes it {grown} rows high",
                tall.len()
            );
        } else if grown > MAX_SIDE {
            bail!("the font would grow to {grown} dots, and the limit is {MAX_SIDE}");
        } else {
            self.margins = needed;
        }
        Ok(())
    }

    /// The layer that draws a character, and the spelling that it knows it by.
    fn find(&self, c: char) -> Option<(&Layer, char)> {
        let layers = match &self.ascii {
            Some(ascii) if c.is_ascii() => std::slice::from_ref(ascii),
            _ => &self.layers,
        };
        let holder = |c| Some((layers.iter().find(|layer| layer.source.has(c))?, c));
        holder(c).or_else(|| holder(twin(c)?))
    }

    pub(super) fn has(&self, c: char) -> bool {
        self.find(c).is_some()
    }

    pub(super) fn chars(&self) -> Vec<char> {
        let ascii = self.ascii.iter().flat_map(|_| ' '..='~');
        let others = self.layers.iter().flat_map(|layer| layer.source.chars());
        ascii.chain(others).collect()
    }

    /// The glyph's whole cell.
    pub(super) fn glyph(&self, c: char) -> Result<Option<Raster>> {
        let Some((layer, c)) = self.find(c) else {
            return Ok(None);
        };
        let glyph = layer.source.glyph(c, self.margins_of(layer));
        glyph.map_err(|error| error.in_file(&layer.path))
    }
}
