/// What the user pressed or turned. The helpers in [`input`](crate::input) make keys from pins.
///
/// A menu needs only `Ok`, a way to go back, and one of: `Up` and `Down`; `Next` and `Previous`;
/// `Cycle`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Key {
    /// The row above; a greater value.
    Up,
    /// The row below; a smaller value.
    Down,
    /// Leaves a page; a smaller value; the field, icon or character to the left.
    Left,
    /// Opens a page; a greater value; the field, icon or character to the right.
    Right,
    /// Acts on the selected row; confirms an edit.
    Ok,
    /// Leaves a page; cancels an edit.
    Back,
    /// A clockwise step of an encoder: the next row; a greater value.
    Next,
    /// An anticlockwise step of an encoder: the previous row; a smaller value.
    Previous,
    /// `Next` for a device with one button: it always starts over after the end.
    Cycle,
    /// The key under one of the [soft keys](crate::Ui::soft_keys), counted from 0 at the left.
    Soft(u8),
}
