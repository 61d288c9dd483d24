//! The font and image compiler of dianzhen, for build scripts and the command line.
