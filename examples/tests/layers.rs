//! The source keeps the layers of `docs/architecture.md`.

use std::collections::{BTreeMap, BTreeSet};
use std::{fs, path::Path};

/// A module's path in its crate.
type Module = Vec<String>;

/// The paths that each file of a crate names in its private imports, and in its re-exports.
#[derive(Default)]
struct Imports(BTreeMap<Module, [Vec<Module>; 2]>);

impl Imports {
    fn of(folder: &str) -> Self {
        let mut imports = Self::default();
        imports.read(&Path::new("..").join(folder).join("src"), &[]);
        imports
    }

    fn read(&mut self, folder: &Path, parent: &[String]) {
        for entry in fs::read_dir(folder).unwrap() {
            let path = entry.unwrap().path();
            let name = path.file_stem().unwrap().to_string_lossy().into_owned();
            let is_parent = name == "mod" || name == "lib";
            let module = [parent, &[name][..usize::from(!is_parent)]].concat();
            if path.is_dir() {
                self.read(&path, &module);
            } else if path.extension().is_some_and(|extension| extension == "rs") {
                let mut paths = [Vec::new(), Vec::new()];
                for item in use_items(&fs::read_to_string(path).unwrap()) {
                    let is_exported = !matches!(item.vis, syn::Visibility::Inherited);
                    flatten(
                        &item.tree,
                        module.clone(),
                        &mut paths[usize::from(is_exported)],
                    );
                }
                self.0.insert(module, paths);
            }
        }
    }

    /// The file that defines what `path` names, through any re-exports.
    fn file_of(&self, path: &[String]) -> Module {
        let len = (0..=path.len())
            .rfind(|&len| self.0.contains_key(&path[..len]))
            .unwrap();
        let (file, name) = (&path[..len], path.get(len));
        let mut exports =
            self.0[file][1]
                .iter()
                .filter_map(|export| match export.split_last()? {
                    // Another crate.
                    (_, parent) if parent == file => None,
                    (last, _) if Some(last) == name => Some(self.file_of(export)),
                    (last, all) if last == "*" => {
                        Some(self.file_of(&[all, &[name?.clone()]].concat()))
                            .filter(|file| file != all)
                    }
                    _ => None,
                });
        exports.next().unwrap_or(file.to_vec())
    }

    fn files_used_by(&self, file: &Module) -> BTreeSet<Module> {
        let used = self.0[file][0].iter().map(|path| self.file_of(path));
        used.filter(|used| used != file).collect()
    }

    fn assert_no_circle(&self, under: &str) {
        for start in self
            .0
            .keys()
            .filter(|file| file.join("/").starts_with(under))
        {
            let (mut reached, mut next) = (BTreeSet::new(), vec![start.clone()]);
            while let Some(file) = next.pop() {
                let used = self.files_used_by(&file);
                assert!(
                    !used.contains(start),
                    "{start:?} leads to {file:?}, which imports it"
                );
                next.extend(used.into_iter().filter(|used| reached.insert(used.clone())));
            }
        }
    }
}

/// Those at the top level of a file that rustfmt has laid out.
fn use_items(source: &str) -> Vec<syn::ItemUse> {
    let starts = [
        "\nuse ",
        "\npub use ",
        "\npub(crate) use ",
        "\npub(super) use ",
    ];
    let source = format!("\n{source}");
    let items = starts
        .into_iter()
        .flat_map(|start| source.match_indices(start))
        .map(|(at, _)| syn::parse_str(source[at..].split_inclusive(';').next().unwrap()).unwrap());
    items.collect()
}

/// Another crate's items come out as if they were the importing file's own.
fn flatten(tree: &syn::UseTree, mut path: Module, paths: &mut Vec<Module>) {
    let last = match tree {
        syn::UseTree::Group(group) => {
            return group
                .items
                .iter()
                .for_each(|tree| flatten(tree, path.clone(), paths));
        }
        syn::UseTree::Path(step) => {
            match &*step.ident.to_string() {
                "crate" => path.clear(),
                "super" => drop(path.pop()),
                "self" => {}
                name => path.push(name.into()),
            }
            return flatten(&step.tree, path, paths);
        }
        syn::UseTree::Name(name) => name.ident.to_string(),
        syn::UseTree::Rename(name) => name.ident.to_string(),
        syn::UseTree::Glob(_) => "*".into(),
    };
    paths.push([path, vec![last]].concat());
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    Imports::of("widgets").assert_no_circle("");
    Imports::of("simulator").assert_no_circle("app");
    Imports::of("tools").assert_no_circle("font");
}

#[test]
fn each_layer_of_the_widgets_uses_only_those_below_it() {
    let layers = [
        "screen",
        "menu form",
        "edit",
        "widgets",
        "ui",
        "state",
        "value input pinyin",
    ];
    let level = |file: &Module| {
        let folder = file.first()?;
        layers
            .iter()
            .position(|layer| layer.split(' ').any(|name| name == folder))
    };
    let imports = Imports::of("widgets");
    for file in imports.0.keys().filter(|file| !file.is_empty()) {
        assert!(level(file).is_some(), "{file:?} is in no layer");
        for used in imports
            .files_used_by(file)
            .iter()
            .filter(|used| !used.is_empty())
        {
            assert!(
                used[0] == file[0] || level(used) > level(file),
                "{file:?} uses {used:?}"
            );
        }
    }
}
