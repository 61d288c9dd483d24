use dianzhen_tools::{Error, FontBuilder};

fn main() -> Result<(), Error> {
    FontBuilder::new("cjk12")
        .scan("src")
        .scan("../../views/src/instrument")
        .embed("ui")
}
