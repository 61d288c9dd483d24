//! WOFF and WOFF2, which are TTF or OTF fonts with their tables compressed.

use std::io::Read;

use flate2::read::ZlibDecoder;

use crate::error::{Result, bail};
use crate::files::Limit;

/// The font inside a web font. Any other file comes back as it is.
pub(super) fn unpack(file: Vec<u8>) -> Result<Vec<u8>> {
    let unpacked = match file.first_chunk() {
        Some(b"wOFF") => unpack_woff(&file),
        Some(b"wOF2") => wuff::decompress_woff2(&file).ok(),
        _ => return Ok(file),
    };
    match unpacked {
        Some(font) => Ok(font),
        None => bail!("the web font is truncated or damaged, or unpacks to more than the limit"),
    }
}

fn unpack_woff(file: &[u8]) -> Option<Vec<u8>> {
    // The decoder sets no limit of its own on the lengths that the directory states.
    let table_count = u16::from_be_bytes(*file.get(12..)?.first_chunk()?);
    let entries = file.get(44..)?.chunks_exact(20).take(table_count.into());
    let word = |bytes: &[u8]| bytes.first_chunk().copied().map_or(0, u32::from_be_bytes);
    let lengths = entries.map(|entry| u64::from(word(&entry[8..]).max(word(&entry[12..]))));
    Limit::FONT.check(lengths.sum()).ok()?;
    let mut inflate = |packed: &[u8], len: usize| {
        let mut table = Vec::new();
        ZlibDecoder::new(packed)
            .take(len as u64)
            .read_to_end(&mut table)?;
        Ok(table)
    };
    wuff::decompress_woff1_with_custom_z(file, &mut inflate).ok()
}
