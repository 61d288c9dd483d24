/// A number as the format's 16 bits.
pub(super) fn word(value: usize) -> [u8; 2] {
    (value as u16).to_le_bytes()
}
