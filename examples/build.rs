//! Takes the Rust code out of the READMEs and the manual, for the tests to compile and run.
//!
//! A block with pictures right under it is a scene: it defines `view`, of which
//! `tests/manual/pictures.rs` makes those pictures. Any other block is a doctest.

use std::{
    env,
    error::Error,
    fmt::{self, Write},
    fs,
    path::{Path, PathBuf},
};

/// A file that a scene includes.
const SAMPLE_BMP: &str = "views/assets/sphere.bmp";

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
    println!("cargo::rerun-if-changed={SAMPLE_BMP}");
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let (mut modules, mut scenes) = (String::new(), String::new());
    for page in pages {
        println!("cargo::rerun-if-changed={}", page.display());
        let path = page.strip_prefix(&root)?.to_string_lossy();
        let mut doctests = String::new();
        for block in rust_blocks(&fs::read_to_string(&page)?) {
            match block.pictures.is_empty() {
                true => block.write_doctest(&mut doctests)?,
                false => block.write_scene(&path, &mut scenes)?,
            }
        }
        let name = path.to_lowercase();
        let name = name.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
        let copy = out.join(&name);
        fs::write(&copy, doctests)?;
        writeln!(modules, "#[doc = include_str!({copy:?})]\nmod {name} {{}}")?;
    }
    fs::copy(SAMPLE_BMP, out.join("sphere.bmp"))?;
    fs::write(out.join("scenes.rs"), format!("&[\n{scenes}]"))?;
    Ok(fs::write(out.join("pages.rs"), modules)?)
}

/// A fenced block of Rust.
struct Block<'a> {
    /// The line of its opening fence, from 1.
    line: usize,
    fence: &'a str,
    code: String,
    /// The file and the title of each picture under it.
    pictures: Vec<(&'a str, &'a str)>,
}

impl Block<'_> {
    /// On the line where it was, so that a failure names that.
    fn write_doctest(&self, page: &mut String) -> fmt::Result {
        let gap = "\n".repeat(self.line - 1 - page.lines().count());
        writeln!(page, "{gap}{}\n{}```", self.fence, self.code)
    }

    fn write_scene(&self, page: &str, scenes: &mut String) -> fmt::Result {
        let (place, pictures) = (format!("{page}:{}", self.line), &self.pictures);
        writeln!(
            scenes,
            "Scene {{ place: {place:?}, pictures: &{pictures:?}, view: || {{\n{}Box::new(view) }} }},",
            self.code
        )
    }
}

/// The blocks marked `rust`: rustdoc would take a shell command in an indented or unmarked block
/// for Rust too. One that opens with a file's name is a file of `starter`, and is compiled there.
fn rust_blocks(page: &str) -> Vec<Block<'_>> {
    let mut blocks = Vec::new();
    let mut lines = page.lines().zip(1..);
    while let Some((text, line)) = lines.next() {
        let fence = text.trim_start_matches(' ');
        if !fence.starts_with("```rust") {
            continue;
        }
        let indent = &text[..text.len() - fence.len()];
        let mut code = String::new();
        for (text, _) in lines.by_ref().take_while(|(text, _)| text.trim() != "```") {
            code.extend([text.strip_prefix(indent).unwrap_or(text), "\n"]);
        }
        let after = lines.clone().map(|(text, _)| text);
        let pictures = after.skip_while(|text| text.is_empty()).map_while(picture);
        let first = code.lines().next().unwrap_or_default();
        if !(first.starts_with("// ") && first.ends_with(".rs")) {
            blocks.push(Block {
                line,
                fence,
                code,
                pictures: pictures.collect(),
            });
        }
    }
    blocks
}

/// Reads `![Words](pictures/FILE "TITLE")`, in which the title may be left out.
fn picture(line: &str) -> Option<(&str, &str)> {
    let (_, link) = line.strip_prefix("![")?.split_once("](pictures/")?;
    let link = link.strip_suffix(')')?;
    let (file, title) = link.split_once(' ').unwrap_or((link, ""));
    Some((file, title.trim_matches('"')))
}
