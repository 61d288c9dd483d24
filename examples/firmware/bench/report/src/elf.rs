use std::{fs, path::Path};

use anyhow::{Context, Result};
use object::{Object, ObjectSection, ObjectSegment, ObjectSymbol, SectionKind, SymbolKind};

/// What the linker made of a program.
pub struct Image {
    /// Every byte that is programmed: vectors, code, constants and the first values of statics.
    pub flash: usize,
    pub statics: usize,
    /// The path of a file of the widgets is in flash, and with it a folder of whoever built them.
    pub names_widgets_source: bool,
    /// In the order of their addresses.
    pub functions: Vec<Function>,
}

pub struct Function {
    pub address: u32,
    pub name: String,
}

impl Image {
    pub fn can_panic(&self) -> bool {
        (self.functions.iter()).any(|function| function.name.contains("a_panic_is_linked"))
    }
}

pub fn read(path: &Path) -> Result<Image> {
    let bytes = fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
    let file = object::File::parse(&*bytes)?;
    let is_static = |kind| matches!(kind, SectionKind::Data | SectionKind::UninitializedData);
    let symbols = file.symbols().filter(|it| it.kind() == SymbolKind::Text);
    let mut functions: Vec<Function> = symbols
        .map(|symbol| Function {
            // The lowest bit only marks Thumb code.
            address: symbol.address() as u32 & !1,
            name: format!(
                "{:#}",
                rustc_demangle::demangle(symbol.name().unwrap_or("?"))
            ),
        })
        .collect();
    functions.sort_by_key(|function| function.address);
    let names_widgets_source = (file.segments().flat_map(|segment| segment.data()))
        .any(|data| String::from_utf8_lossy(data).contains("widgets/src/"));
    Ok(Image {
        names_widgets_source,
        flash: (file
            .segments()
            .map(|segment| segment.file_range().1 as usize))
        .sum(),
        statics: (file.sections().filter(|section| is_static(section.kind())))
            .map(|section| section.size() as usize)
            .sum(),
        functions,
    })
}
