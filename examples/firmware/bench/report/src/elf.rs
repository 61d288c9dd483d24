use std::{fs, path::Path};

use anyhow::{Context, Result};
use object::{Object, ObjectSection, ObjectSegment, ObjectSymbol, SectionKind};

/// What the linker made of a program.
pub struct Image {
    /// Every byte that is programmed: vectors, code, constants and the first values of statics.
    pub flash: usize,
    pub statics: usize,
    pub can_panic: bool,
}

pub fn read(path: &Path) -> Result<Image> {
    let bytes = fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
    let file = object::File::parse(&*bytes)?;
    let is_static = |kind| matches!(kind, SectionKind::Data | SectionKind::UninitializedData);
    Ok(Image {
        flash: (file
            .segments()
            .map(|segment| segment.file_range().1 as usize))
        .sum(),
        statics: (file.sections().filter(|section| is_static(section.kind())))
            .map(|section| section.size() as usize)
            .sum(),
        can_panic: (file.symbols().filter_map(|symbol| symbol.name().ok()))
            .any(|name| name.contains("a_panic_is_linked")),
    })
}
