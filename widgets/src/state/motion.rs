/// The time between two pictures of an animation.
pub(crate) const FRAME_MS: u32 = 20;
const GLIDE_MS: u32 = 180;

/// Offsets are kept in sixteenths of a cell, so that they need no layout and fit a byte.
const CELL: i32 = 16;
/// The clock starts at the next picture, since a key brings no time.
const UNSTARTED: u8 = 0;
const ARRIVED: u8 = u8::MAX;

/// How far, in cells, things are from where they belong.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Offsets {
    pub(crate) cursor_x: i32,
    pub(crate) cursor_y: i32,
    pub(crate) scroll: i32,
}

impl Offsets {
    pub(crate) const NONE: Self = Self {
        cursor_x: 0,
        cursor_y: 0,
        scroll: 0,
    };
}

/// Eases the cursor and the scroll position to where they already are in the navigation.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Motion {
    since: u32,
    from: [i8; 3],
    /// How much of the way has been gone.
    progress: u8,
}

impl Motion {
    pub(crate) const STILL: Self = Self {
        since: 0,
        from: [0; 3],
        progress: UNSTARTED,
    };

    /// Adds a jump to what is left of the current glide, and starts again from there.
    pub(crate) fn push(&mut self, jump: Offsets) {
        let before = *self;
        for (from, cells) in self
            .from
            .iter_mut()
            .zip([jump.cursor_x, jump.cursor_y, jump.scroll])
        {
            let left = before.dots(*from, CELL);
            *from = (left + cells.clamp(-8, 8) * CELL).clamp(-127, 127) as i8;
        }
        self.progress = UNSTARTED;
    }

    pub(crate) fn advance(&mut self, now: u32) {
        match self.progress {
            ARRIVED => return,
            // The first picture after a key already shows it.
            UNSTARTED => self.since = now.wrapping_sub(FRAME_MS),
            _ => {}
        }
        let left = GLIDE_MS.saturating_sub(self.elapsed(now).max(FRAME_MS));
        self.progress = ARRIVED - (left.pow(3) * 255 / GLIDE_MS.pow(3)) as u8;
    }

    /// The time since the last key that moved something.
    pub(crate) fn elapsed(&self, now: u32) -> u32 {
        match self.progress {
            UNSTARTED => FRAME_MS,
            _ => now.wrapping_sub(self.since),
        }
    }

    /// The offsets in dots, for cells of this size.
    pub(crate) fn offsets(&self, width: i32, height: i32) -> Offsets {
        let dots = |from, cell| self.dots(from, cell);
        let [x, y, scroll] = self.from;
        Offsets {
            cursor_x: dots(x, width),
            cursor_y: dots(y, height),
            scroll: dots(scroll, height),
        }
    }

    fn dots(&self, from: i8, cell: i32) -> i32 {
        i32::from(from) * i32::from(ARRIVED - self.progress) * cell / (255 * CELL)
    }
}
