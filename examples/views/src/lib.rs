//! The demo screens, shared by the desktop and the boards.
