//! Keys from pins: debounced buttons and a quadrature encoder.
//!
//! Poll each of them, and pass what they return to [`Screen::input`](crate::Screen::input).
//!
//! | Device | Helpers | Back is |
//! |---|---|---|
//! | Five keys | a [`Button`] each for `Up`, `Down`, `Left`, `Right` and `Ok` | `Left`, or a long `Ok` |
//! | Three keys | a [`Button`] each for `Up`, `Down` and `Ok` | a long `Ok` |
//! | Encoder with a push button | an [`Encoder`], and a [`Button`] for `Ok` | a long push |
//! | Two buttons | a [`Pair`] for `Up` and `Down`, whose chord is `Ok` | a long press, or a row |
//! | One button | [`Button::single`] | a very long press |

mod button;
mod encoder;
pub(crate) mod key;
mod pair;

pub use button::Button;
pub use encoder::{Detent, Encoder};
pub use pair::Pair;
