//! One of some named values. In place, it is edited as the number of its option.

use super::number_cell::{Place, show_draft};
use super::scale::{Optional, Scale, Style, Values};
use crate::ui::part::Ui;

/// The options of a choice, without the type of their values.
pub(crate) trait Options {
    fn count(&self) -> usize;

    /// `?` if there is no such option.
    fn name(&self, index: usize) -> &str;
}

impl<T> Options for &[(T, &str)] {
    fn count(&self) -> usize {
        self.len()
    }

    fn name(&self, index: usize) -> &str {
        self.get(index).map_or("?", |(_, name)| name)
    }
}

/// Runs `pick` with the index of `value`, and writes the option that it returns.
pub(crate) fn erase<T: PartialEq + Clone>(
    value: &mut T,
    options: &[(T, &str)],
    pick: impl FnOnce(usize, &dyn Options) -> Option<usize>,
) -> bool {
    let current = options.iter().position(|(option, _)| option == value);
    let picked = pick(current.unwrap_or(usize::MAX), &options);
    let picked = picked.and_then(|index| options.get(index));
    picked.map(|(option, _)| value.clone_from(option)).is_some()
}

impl Values for &dyn Options {
    fn rank_of(&self, bits: u32) -> u32 {
        bits
    }

    fn bits_of(&self, rank: u32) -> u32 {
        rank
    }

    fn write(&self, rank: u32, f: &mut dyn FnMut(&str)) -> bool {
        f(self.name(rank as usize));
        true
    }
}

impl Ui<'_> {
    /// Takes the turn of a choice that is edited in its cell, and returns what was picked.
    pub(crate) fn run_choice_in_place(
        &mut self,
        place: &Place<'_>,
        current: usize,
        options: &dyn Options,
    ) -> Option<usize> {
        let narrow = |index: usize| index.try_into().unwrap_or(u32::MAX);
        let scale = Scale {
            min: 0,
            max: narrow(options.count().saturating_sub(1)),
            zero: 0,
            style: &Style {
                in_place: Some(Optional(show_draft)),
                ..Style::PLAIN
            },
            values: &options,
        };
        let mut index = narrow(current);
        self.run_number(place, &mut index, &scale)
            .then_some(index as usize)
    }
}
