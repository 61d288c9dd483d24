use embedded_graphics::primitives::Rectangle;

/// A piece of text on the screen, from [`Harness::shown`](crate::Harness::shown).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ShownText {
    /// The whole text, also if it is clipped.
    pub text: String,
    /// Where it is on the screen.
    pub area: Rectangle,
    /// It does not fit its place.
    pub is_clipped: bool,
    /// The cursor is on it.
    pub is_selected: bool,
}
