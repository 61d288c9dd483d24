use dianzhen_tools::{Error, FontBuilder};

fn main() -> Result<(), Error> {
    println!("cargo::rustc-link-search={}", env!("CARGO_MANIFEST_DIR"));
    println!("cargo::rustc-link-arg-bins=-Tlink.x");
    println!("cargo::rustc-link-arg-bins=-Tlink-rp.x");
    println!("cargo::rerun-if-changed=memory.x");

    FontBuilder::new("cjk16")
        .scan("src")
        .scan("../../views/src/instrument")
        .embed("ui")
}
