//! Aligned lines of external flash, the least recently used of which makes room.

use embedded_storage::nor_flash::ReadNorFlash;

pub(super) const LINE: usize = 32;
const TAG: usize = 4;
/// A line and its tag: the line's number plus one, so that zeroed memory is an empty cache.
pub(super) const SLOT: usize = TAG + LINE;

/// Fills `out` from `address` on, through the lines in `cache`, which are kept newest first.
pub(super) fn read<F: ReadNorFlash>(
    flash: &mut F,
    cache: &mut [u8],
    mut address: u32,
    mut out: &mut [u8],
) -> Result<(), F::Error> {
    let (slots, _) = cache.as_chunks_mut::<SLOT>();
    while !out.is_empty() {
        let tag = (address / LINE as u32 + 1).to_le_bytes();
        let held = slots
            .iter()
            .position(|slot| slot.first_chunk() == Some(&tag));
        let slot = match held.and_then(|place| slots.get(place)) {
            Some(slot) => *slot,
            None => fetch(flash, address & !(LINE as u32 - 1), tag)?,
        };
        let mut moving = slot;
        for older in slots
            .iter_mut()
            .take(held.map_or(usize::MAX, |place| place + 1))
        {
            core::mem::swap(older, &mut moving);
        }
        for byte in slot.iter().skip(TAG + address as usize % LINE) {
            let Some((first, rest)) = core::mem::take(&mut out).split_first_mut() else {
                break;
            };
            (*first, out, address) = (*byte, rest, address.wrapping_add(1));
        }
    }
    Ok(())
}

fn fetch<F: ReadNorFlash>(
    flash: &mut F,
    start: u32,
    tag: [u8; TAG],
) -> Result<[u8; SLOT], F::Error> {
    // Drivers for memory-mapped flash and DMA may want a word-aligned buffer.
    #[repr(align(4))]
    struct Aligned([u8; SLOT]);

    let mut slot = Aligned([0; SLOT]);
    let [t0, t1, t2, t3, line @ ..] = &mut slot.0;
    [*t0, *t1, *t2, *t3] = tag;
    let len = flash.capacity().saturating_sub(start as usize).min(LINE);
    flash.read(start, line.get_mut(..len).unwrap_or_default())?;
    Ok(slot.0)
}
