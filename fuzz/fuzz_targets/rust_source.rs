//! Rust source code, scanned for its literals.
#![no_main]

use dianzhen_fuzz::build;
use dianzhen_tools::FontBuilder;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // An include with such a path would read files from elsewhere on the machine.
    let code = String::from_utf8_lossy(bytes);
    let may_include = code.contains("include") || code.contains("path");
    let has_other_variable = code.matches("env").count() > code.matches("env!(\"UNSET\")").count();
    if may_include && (code.contains(['/', '\\']) || has_other_variable) {
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.rs"), bytes).unwrap();
    build(FontBuilder::new("cjk12").exact().scan(folder.path()));
});
