//! A `Screen` whose size of strip is chosen at run time.

use dianzhen_drivers::Present;
use dianzhen_widgets::{Key, Screen, Shown, Theme, Ui};

use crate::Error;

type View<'a> = &'a mut dyn FnMut(&mut Ui<'_>);
type Glass<'a> = &'a mut dyn Present<Error = Error>;

pub(super) fn with_strip<const STRIP: usize>(theme: Theme) -> Box<dyn AnyScreen> {
    Box::new(Screen::<STRIP>::with_strip(theme))
}

pub(super) trait AnyScreen {
    fn input(&mut self, key: Key, view: View<'_>) -> bool;
    fn open(&mut self, path: &[&str], view: View<'_>) -> bool;
    fn render(
        &mut self,
        now: u32,
        display: Glass<'_>,
        view: View<'_>,
    ) -> Result<Option<u32>, Error>;
    fn is_moving(&self) -> bool;
    fn inspect(&mut self, view: View<'_>, each: &mut dyn FnMut(&Shown<'_>));
    fn duplicate(&self) -> Box<dyn AnyScreen>;
}

impl<const STRIP: usize> AnyScreen for Screen<STRIP> {
    fn input(&mut self, key: Key, view: View<'_>) -> bool {
        Screen::input(self, key, view)
    }

    fn open(&mut self, path: &[&str], view: View<'_>) -> bool {
        Screen::open(self, path, view)
    }

    fn render(
        &mut self,
        now: u32,
        display: Glass<'_>,
        view: View<'_>,
    ) -> Result<Option<u32>, Error> {
        Screen::render(self, now, display, view)
    }

    fn is_moving(&self) -> bool {
        Screen::is_moving(self)
    }

    fn inspect(&mut self, view: View<'_>, each: &mut dyn FnMut(&Shown<'_>)) {
        Screen::inspect(self, view, each);
    }

    fn duplicate(&self) -> Box<dyn AnyScreen> {
        Box::new(self.clone())
    }
}
