//! What a program has chosen, before anything runs.

use dianzhen_drivers::Format;
use dianzhen_widgets::{Theme, Ui};

use super::{
    display::{Hardware, SimulatedDisplay},
    screen::AnyScreen,
};

pub(super) type View<S> = Box<dyn FnMut(&mut Ui<'_>, &mut S)>;
pub(super) type Tick<S> = Box<dyn FnMut(&mut S, u32) -> Option<u32>>;
pub(super) type ApplySettings<S> = Box<dyn FnMut(&S, &mut SimulatedDisplay)>;

pub(super) struct Setup<S> {
    pub(super) hardware: Hardware,
    pub(super) state: S,
    pub(super) view: View<S>,
    pub(super) screens: Vec<(&'static str, View<S>)>,
    pub(super) theme: Box<dyn Fn(Format) -> Theme>,
    pub(super) new_screen: fn(Theme) -> Box<dyn AnyScreen>,
    pub(super) tick: Tick<S>,
    pub(super) settings: ApplySettings<S>,
}
