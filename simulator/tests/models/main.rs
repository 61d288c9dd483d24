//! The chip models, from the wire to the glass.

mod buses;
mod diagnosis;
mod photos;
mod recordings;
mod sh110x;
mod ssd1306;
mod ssd1309;
mod st75256;
mod st756x;
mod traces;
mod uc1701;
mod wire;
