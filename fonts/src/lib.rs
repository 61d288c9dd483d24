//! GB2312 bitmap fonts at 12 to 32 px, and Chinese line layout, with no heap.
