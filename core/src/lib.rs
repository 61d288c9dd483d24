//! Page-packed canvas, blitter and damage tracking for small displays.
