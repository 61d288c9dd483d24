//! The pages' code, figures and links.

use std::{fs, path::Path};

use crate::pictures;

fn read(path: impl AsRef<Path>) -> String {
    let path = path.as_ref();
    fs::read_to_string(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}

fn code_blocks(page: &str) -> Vec<&str> {
    page.split("```").skip(1).step_by(2).collect()
}

fn links(page: &str) -> Vec<&str> {
    page.split("](")
        .skip(1)
        .filter_map(|rest| rest.split([')', ' ']).next())
        .collect()
}

#[test]
fn the_readme_shows_the_starter_as_it_is() {
    let readme = read("../README.md");
    let files = code_blocks(&readme)
        .into_iter()
        .filter_map(|block| block.strip_prefix("rust\n// ")?.split_once('\n'));
    let mut names = Vec::new();
    for (name, code) in files {
        assert_eq!(code, read(format!("starter/{name}")), "{name}");
        names.push(name);
    }
    assert_eq!(
        names,
        [
            "src/lib.rs",
            "build.rs",
            "examples/desktop.rs",
            "tests/menu.rs"
        ]
    );
}

#[test]
fn the_chinese_readme_has_the_same_code_links_and_figures() {
    let [english, chinese] = ["../README.md", "../README.zh-CN.md"].map(read);
    assert_eq!(code_blocks(&english), code_blocks(&chinese));
    assert_eq!(links(&english)[1..], links(&chinese)[1..]);
    let figures = |page: &str| {
        let numbers = page.split(|c: char| !c.is_ascii_digit() && c != ',');
        let mut figures: Vec<_> = numbers
            .map(|n| n.trim_matches(',').to_owned())
            .filter(|n| n.len() > 1)
            .collect();
        figures.sort();
        figures
    };
    assert_eq!(figures(&english), figures(&chinese));
}

#[test]
fn every_link_leads_to_a_file_and_a_heading() {
    let manual = fs::read_dir("../docs")
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let pages = manual.filter(|path| path.extension().is_some_and(|extension| extension == "md"));
    for page in pages.chain(["../README.md".into()]) {
        for link in links(&read(&page))
            .into_iter()
            .filter(|link| !link.contains("://"))
        {
            let (file, heading) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() {
                page.clone()
            } else {
                page.with_file_name(file)
            };
            let is_heading = |line: &str| {
                let words = line
                    .trim_start_matches('#')
                    .trim()
                    .to_lowercase()
                    .replace(' ', "-");
                line.starts_with('#')
                    && words.replace(|c: char| !c.is_alphanumeric() && c != '-', "") == heading
            };
            let leads_there = match file.split_once("pictures/") {
                Some((folder, name)) => {
                    page.with_file_name(folder).ends_with("docs") && pictures::is_made(name)
                }
                None if heading.is_empty() => target.exists(),
                None => read(&target).lines().any(is_heading),
            };
            assert!(leads_there, "{}: {link}", page.display());
        }
    }
}
