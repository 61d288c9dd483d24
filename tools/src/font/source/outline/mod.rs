//! TTF, OTF, TTC and OTB fonts, and their web forms.

mod face;
mod faces;
mod font;
mod legibility;
pub(super) mod open;
mod rasterize;
mod scaler;
mod strike;
mod web;
