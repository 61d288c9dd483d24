//! The chip models, from the wire to the glass.

mod recordings;
