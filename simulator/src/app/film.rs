//! An animated GIF of the glass.

use std::io;

use crate::Photo;

/// Viewers slow down frames that are shorter than this.
const SHORTEST_FRAME_MS: u64 = 20;

/// Encodes as it goes, so memory holds only two photos and the compressed result.
pub(super) struct Film {
    encoder: gif::Encoder<Vec<u8>>,
    written: Option<Photo>,
    showing: Photo,
    /// Time that has passed and is in no frame yet.
    owed_ms: u64,
}

impl Film {
    pub(super) fn new(first: Photo) -> io::Result<Self> {
        let (width, height) = (first.width as u16, first.height as u16);
        let mut encoder =
            gif::Encoder::new(Vec::new(), width, height, &[]).map_err(io::Error::other)?;
        (encoder.set_repeat(gif::Repeat::Infinite)).map_err(io::Error::other)?;
        Ok(Self {
            encoder,
            written: None,
            showing: first,
            owed_ms: 0,
        })
    }

    /// Keeps the present photo up for longer.
    pub(super) fn hold(&mut self, ms: u32) {
        self.owed_ms += u64::from(ms);
    }

    pub(super) fn show(&mut self, photo: Photo) -> io::Result<()> {
        if photo != self.showing {
            self.write_showing()?;
            self.showing = photo;
        }
        Ok(())
    }

    pub(super) fn finish(mut self) -> io::Result<Vec<u8>> {
        self.owed_ms = self.owed_ms.max(SHORTEST_FRAME_MS);
        self.write_showing()?;
        self.encoder.into_inner().map_err(io::Error::other)
    }

    fn write_showing(&mut self) -> io::Result<()> {
        while self.owed_ms >= SHORTEST_FRAME_MS {
            let delay = u16::try_from(self.owed_ms / 10).unwrap_or(u16::MAX);
            let frame = gif::Frame {
                delay,
                ..changed_part(self.written.as_ref(), &self.showing)
            };
            (self.encoder.write_frame(&frame)).map_err(io::Error::other)?;
            self.owed_ms -= 10 * u64::from(delay);
            self.written = Some(self.showing.clone());
        }
        Ok(())
    }
}

/// A frame of the rows of `photo` that differ from the one `before`.
fn changed_part<'a>(before: Option<&Photo>, photo: &'a Photo) -> gif::Frame<'a> {
    let width = photo.width as usize;
    let before = before.filter(|before| before.palette == photo.palette);
    let differs = |row: &usize| {
        let span = row * width..(row + 1) * width;
        before.is_none_or(|before| before.pixels[span.clone()] != photo.pixels[span])
    };
    let rows = 0..photo.height as usize;
    let top = rows.clone().find(differs).unwrap_or(0);
    let bottom = rows.rev().find(differs).unwrap_or(0) + 1;
    gif::Frame {
        top: top as u16,
        width: width as u16,
        height: (bottom - top) as u16,
        dispose: gif::DisposalMethod::Keep,
        palette: Some(photo.palette.as_flattened().to_vec()),
        buffer: photo.pixels[top * width..bottom * width].into(),
        ..gif::Frame::default()
    }
}
