//! Several sources as one font: each character comes from the first that has it.

use std::path::{Path, PathBuf};

use super::selection::twin;
use super::source::{self, Options, Source};
use super::{Event, Listener, Metrics};
use crate::error::{Error, Result, bail};
use crate::raster::Raster;

struct Layer {
    source: Box<dyn Source>,
    path: PathBuf,
}

impl Layer {
    fn open(path: &Path, options: &Options, listener: Listener<'_>) -> Result<Self> {
        Ok(Self {
            source: source::open(path, options, listener)?,
            path: path.into(),
        })
    }
}

pub(super) struct Stack {
    /// The main source, and then those that fill its gaps.
    layers: Vec<Layer>,
    /// The only source of ASCII, if there is one for that.
    ascii: Option<Layer>,
    /// What further sources are opened with.
    options: Options,
}

impl Stack {
    pub(super) fn open(path: &Path, options: &Options, listener: Listener<'_>) -> Result<Self> {
        let main = Layer::open(path, options, listener)?;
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
            options: Options {
                size: Some(height),
                face: None,
                ..options.clone()
            },
        })
    }

    fn main(&self) -> Metrics {
        self.layers[0].source.metrics()
    }

    fn open_layer(&self, path: &Path, listener: Listener<'_>) -> Result<Layer> {
        let layer = Layer::open(path, &self.options, listener)?;
        let (height, room) = (layer.source.metrics().height, self.main().height);
        if height > room {
            let path = path.display();
            bail!("{path} is {height} dots high, and the font only {room}");
        }
        Ok(layer)
    }

    pub(super) fn fill_from(&mut self, path: &Path, listener: Listener<'_>) -> Result<()> {
        let mut layer = self.open_layer(path, listener)?;
        layer.source.prefer_baseline(self.main().baseline);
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
        if source::bundled(&name).is_none() {
            listener(Event::Warning(
                "the source has no ASCII: name a second source for that",
            ));
            return Ok(());
        }
        listener(Event::Warning(&format!(
            "the source has no ASCII, so that of {name} is used"
        )));
        self.ascii_from(name.as_ref(), listener)
    }

    /// The row at which a layer's cells start: on the main source's baseline, as room allows.
    fn top(&self, layer: &Layer) -> usize {
        let (main, own) = (self.main(), layer.source.metrics());
        (main.baseline.saturating_sub(own.baseline)).min(main.height - own.height)
    }

    pub(super) fn metrics(&self) -> Metrics {
        let letters = self.ascii.as_ref().unwrap_or(&self.layers[0]);
        Metrics {
            baseline: self.top(letters) + letters.source.metrics().baseline,
            ..self.main()
        }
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
        let glyph = (layer.source.glyph(c)).map_err(|error| error.in_file(&layer.path))?;
        let (height, top) = (self.main().height, self.top(layer) as isize);
        Ok(glyph.map(|glyph| glyph.framed(glyph.width, height, 0, top)))
    }
}
