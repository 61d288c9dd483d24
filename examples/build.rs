//! Lists the READMEs and the manual's pages, so that the Rust code in each is a doctest.

use std::{
    env,
    error::Error,
    fmt::Write,
    fs,
    path::{Path, PathBuf},
};

fn main() -> Result<(), Box<dyn Error>> {
    let root = Path::new(&env::var("CARGO_MANIFEST_DIR")?).join("..");
    let mut pages = Vec::new();
    for folder in [root.clone(), root.join("docs")] {
        for entry in fs::read_dir(folder)? {
            let path = entry?.path();
            if path.extension().is_some_and(|extension| extension == "md") {
                pages.push(path);
            }
        }
    }
    pages.sort();

    // The root cannot be watched, since `target` is in it. A new README is linked from an old one.
    println!("cargo::rerun-if-changed=../docs");
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let mut modules = String::new();
    for page in pages {
        println!("cargo::rerun-if-changed={}", page.display());
        let name = page.strip_prefix(&root)?.to_string_lossy().to_lowercase();
        let name = name.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
        let copy = out.join(&name);
        fs::write(&copy, only_rust(&fs::read_to_string(&page)?))?;
        writeln!(modules, "#[doc = include_str!({copy:?})]\nmod {name} {{}}")?;
    }
    Ok(fs::write(out.join("pages.rs"), modules)?)
}

/// The blocks marked `rust`, on the lines where they were. Rustdoc would take a shell command in
/// an indented or unmarked block for Rust too. A block that opens with a file's name is a file of
/// `starter`, and is compiled there.
fn only_rust(page: &str) -> String {
    let mut indent = None;
    let mut kept = String::new();
    let mut lines = page.lines().peekable();
    while let Some(line) = lines.next() {
        let is_file = lines
            .peek()
            .is_some_and(|next| next.starts_with("// ") && next.ends_with(".rs"));
        let content = line.trim_start_matches(' ');
        let spaces = line.len() - content.len();
        if content.starts_with("```rust") && !is_file {
            indent = Some(spaces);
        }
        if let Some(indent) = indent {
            kept.push_str(&line[indent.min(spaces)..]);
        }
        if content.trim_end() == "```" {
            indent = None;
        }
        kept.push('\n');
    }
    kept
}
