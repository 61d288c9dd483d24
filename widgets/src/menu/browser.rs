use core::cell::RefCell;

use dianzhen_fonts::Text;
use heapless::string::{String, StringView};

use super::walk::Menu;
use crate::input::key::Key;
use crate::state::event::Event;
use crate::state::id::{Call, Kind, Name};
use crate::state::run::Turn;
use crate::state::search::Trait;
use crate::ui::part::Ui;

/// The folder that a [`browser`](Ui::browser) is in, as a path of up to `N` bytes. The application
/// keeps it.
///
/// ```
/// use dianzhen_widgets::{Browser, Key, Screen, Theme, Ui, fonts::CJK16};
///
/// let (mut browser, mut picked) = (Browser::<64>::new(), None);
/// let mut view = |ui: &mut Ui<'_>| {
///     ui.browser("SD卡", &mut browser, |m, folder| match folder.path() {
///         "" => m.folder(folder, "模型"),
///         _ => {
///             if m.action("齿轮.gco") {
///                 picked = Some(format!("{}/齿轮.gco", folder.path()));
///             }
///         }
///     });
/// };
/// let mut screen = Screen::new(Theme::new(&CJK16));
/// screen.input(Key::Ok, &mut view);
/// screen.input(Key::Ok, &mut view);
/// assert_eq!(picked.as_deref(), Some("/模型/齿轮.gco"));
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Browser<const N: usize = 128> {
    path: String<N>,
    /// The menu's cursor belongs to this folder, not to one that was shown before.
    is_shown: bool,
}

impl<const N: usize> Browser<N> {
    /// In the outermost folder. Assign a new one to go back there, as when the card is changed.
    pub const fn new() -> Self {
        Self {
            path: String::new(),
            is_shown: false,
        }
    }

    /// Empty in the outermost folder, and else `/` and a name for each folder on the way.
    pub fn path(&self) -> &str {
        &self.path
    }
}

/// The folder whose rows the body of a [`browser`](Ui::browser) is to add.
#[derive(Debug)]
pub struct Folder<'a> {
    path: &'a str,
    /// What the path grows by, once a folder has been opened.
    opened: RefCell<&'a mut StringView>,
}

impl<'a> Folder<'a> {
    /// As [`Browser::path`].
    pub fn path(&self) -> &'a str {
        self.path
    }
}

/// Folders.
impl Menu<'_> {
    /// A folder inside `parent`, in a [`browser`](Ui::browser). It is disabled if its name has a
    /// `/`, or would not fit in the browser's path.
    #[track_caller]
    pub fn folder(&mut self, parent: &Folder<'_>, name: &str) {
        let Ok(mut opened) = parent.opened.try_borrow_mut() else {
            return;
        };
        let fits = parent.path.len() + 1 + name.len() <= opened.capacity();
        if !fits || name.bytes().any(|byte| byte == b'/') {
            self.next.set(Trait::Disabled, true);
        }
        // The way back finds it by this name.
        match self.id(name).visit(&name, Kind::Folder) {
            Turn::Show => self.cell.show_opener(&mut self.ui, &name),
            Turn::Pressed => _ = opened.push('/').and_then(|()| opened.push_str(name)),
            Turn::Skip | Turn::Open => {}
        }
    }
}

/// Browsers.
impl Ui<'_> {
    /// A [`menu`](Self::menu) over folders of any depth, which counts as one level.
    ///
    /// `body` adds the rows of the folder that it is given: [`Menu::folder`] for those inside it,
    /// and any others for its files. A folder opens at its top. `Back`, `Left` and [`Menu::back`]
    /// return to the row of the one that is left. Below the outermost, its name is the title.
    ///
    /// One run may call `body` for two folders, so go by [`Folder::path`] in it.
    #[track_caller]
    pub fn browser<const N: usize>(
        &mut self,
        title: impl Text,
        browser: &mut Browser<N>,
        mut body: impl FnMut(&mut Menu<'_>, &Folder<'_>),
    ) {
        if self.run.can_steer() && !core::mem::replace(&mut browser.is_shown, true) {
            self.memory.enter(self.depth, 0);
        }
        let call = Call::of_caller();
        self.run_browser(
            &title,
            &mut browser.path,
            &mut String::<N>::new(),
            call,
            &mut body,
        );
    }

    fn run_browser(
        &mut self,
        title: &dyn Text,
        path: &mut StringView,
        opened: &mut StringView,
        call: Call,
        body: &mut dyn FnMut(&mut Menu<'_>, &Folder<'_>),
    ) {
        let (room, levels) = (self.free, self.run.levels);
        let mut run = |ui: &mut Self, path: &str, opened: &mut StringView| {
            (ui.free, ui.run.levels) = (room, levels);
            let name = path.rsplit_once('/').map(|(_, name)| name);
            let title = name.as_ref().map_or(title, |name| name);
            let folder = Folder {
                path,
                opened: RefCell::new(opened),
            };
            ui.run_menu(title, None, call, &mut |menu: &mut Menu<'_>| {
                body(menu, &folder)
            });
        };
        run(self, path, opened);

        let is_leaving = matches!(self.run.key(), Some(Key::Back | Key::Left))
            || self.run.leaving == Some(self.depth);
        if !opened.is_empty() {
            // The row has checked the room.
            let _ = path.push_str(opened);
            self.memory.enter(self.depth, 0);
            self.run.has_entered = true;
        } else if let Some((parent, name)) = path.rsplit_once('/').filter(|_| is_leaving) {
            let (len, name) = (parent.len(), Name::of(&name));
            while path.len() > len {
                path.pop();
            }
            self.memory.enter(self.depth, 0);
            (self.run.event, self.run.jump) = (Some(Event::Select { name, opens: false }), None);
            run(self, path, opened);
            self.run.event = None;
        }
    }
}
