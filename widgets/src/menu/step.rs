use crate::Key;

/// A move of a cursor.
pub(crate) struct Step {
    /// `None` past either end.
    pub(crate) to: Option<u16>,
    /// Where the cursor goes instead, if it wraps around.
    pub(crate) other_end: u16,
    pub(crate) is_onward: bool,
}

/// Where `key` takes a cursor among `count` cells, if it is a key that moves cursors.
///
/// `Down` goes on from the foot of a column to the head of the next, so that a device with no
/// `Left` and `Right` reaches every cell.
pub(crate) fn step(key: Key, cursor: u16, count: u16, columns: u16) -> Option<Step> {
    let columns = columns.min(count).max(1);
    let column = cursor % columns;
    let exists = |cell: &u16| *cell < count;
    let last = count.saturating_sub(1);
    let foot = |column: u16| column + (last - column) / columns * columns;
    let (to, is_onward) = match key {
        Key::Right | Key::Next | Key::Cycle => (cursor.checked_add(1).filter(exists), true),
        Key::Left | Key::Previous => (cursor.checked_sub(1), false),
        Key::Down => {
            let next_head = (column + 1 < columns).then_some(column + 1);
            (
                cursor.checked_add(columns).filter(exists).or(next_head),
                true,
            )
        }
        Key::Up => (
            cursor
                .checked_sub(columns)
                .or(column.checked_sub(1).map(foot)),
            false,
        ),
        _ => return None,
    };
    let other_end = match key {
        Key::Up => foot(columns - 1),
        _ if is_onward => 0,
        _ => last,
    };
    Some(Step {
        to,
        other_end,
        is_onward,
    })
}
