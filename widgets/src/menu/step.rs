use crate::Key;

/// A move of a cursor.
pub(crate) struct Step {
    /// `None` past either end.
    pub(crate) to: Option<u16>,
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
        Key::Up => {
            let foot = |column: u16| column + (count - 1 - column) / columns * columns;
            (
                cursor
                    .checked_sub(columns)
                    .or(column.checked_sub(1).map(foot)),
                false,
            )
        }
        _ => return None,
    };
    Some(Step { to, is_onward })
}
