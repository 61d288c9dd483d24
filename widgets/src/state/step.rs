use crate::input::key::Key;

/// A move of a cursor.
#[derive(Clone, Copy)]
pub(crate) struct Step {
    /// `None` past either end.
    pub(crate) to: Option<u16>,
    /// Where the cursor goes instead, if it wraps around.
    pub(crate) other_end: u16,
    pub(crate) is_onward: bool,
}

/// Where `key` takes a cursor among `count` rows, if it is a key that moves cursors.
pub(crate) fn step_in_list(key: Key, cursor: u16, count: u16) -> Option<Step> {
    let last = count.saturating_sub(1);
    match key {
        Key::Down | Key::Right | Key::Next | Key::Cycle => Some(Step {
            to: (cursor < last).then(|| cursor + 1),
            other_end: 0,
            is_onward: true,
        }),
        Key::Up | Key::Left | Key::Previous => Some(Step {
            to: cursor.checked_sub(1),
            other_end: last,
            is_onward: false,
        }),
        _ => None,
    }
}

/// The same among `count` cells in columns.
///
/// `Down` goes on from the foot of a column to the head of the next, so that a device with no
/// `Left` and `Right` reaches every cell.
pub(crate) fn step(key: Key, cursor: u16, count: u16, columns: u16) -> Option<Step> {
    let columns = columns.min(count).max(1);
    let column = cursor % columns;
    let foot = |column: u16| column + (count.saturating_sub(1) - column) / columns * columns;
    let mut step = step_in_list(key, cursor, count)?;
    if key == Key::Down {
        let next_head = (column + 1 < columns).then_some(column + 1);
        let below = cursor.checked_add(columns).filter(|&cell| cell < count);
        step.to = below.or(next_head);
    } else if key == Key::Up {
        step.to = (cursor.checked_sub(columns)).or(column.checked_sub(1).map(foot));
        step.other_end = foot(columns - 1);
    }
    Some(step)
}
