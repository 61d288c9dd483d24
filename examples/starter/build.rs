fn main() -> Result<(), dianzhen_tools::Error> {
    let font = dianzhen_tools::FontBuilder::new("cjk12");
    font.scan("src").embed("ui")
}
