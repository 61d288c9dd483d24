//! Menus and widgets for small page-addressed displays, with no heap.
