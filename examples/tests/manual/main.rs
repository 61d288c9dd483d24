//! The READMEs and the manual agree with the code and with each other.

mod pages;
mod pictures;
