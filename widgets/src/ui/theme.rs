use dianzhen_fonts::Face;

/// The font, and how menus look and move.
///
/// One theme serves mono and gray: the widgets use shades where the display has them.
///
/// ```
/// use dianzhen_widgets::{Selection, Theme, Words, fonts::CJK12};
///
/// const THEME: Theme = Theme::new(&CJK12)
///     .with_selection(Selection::Outline)
///     .with_words(&Words::ENGLISH)
///     .with_animation(false);
/// assert_eq!(THEME.font().height(), 12);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Theme {
    pub(crate) row_height: u8,
    pub(crate) selection: Selection,
    pub(crate) title: TitleStyle,
    switches: u8,
    pub(crate) help_delay: u16,
    font: &'static (dyn Face + Sync),
    pub(crate) words: &'static Words,
}

impl Theme {
    pub(crate) const WRAP_AROUND: u8 = 1;
    pub(crate) const SCROLLBAR: u8 = 2;
    pub(crate) const ANIMATION: u8 = 4;
    pub(crate) const MARQUEE: u8 = 8;

    /// Chinese words, inverted selection, a ruled title, a scrollbar, animation and a marquee.
    pub const fn new(font: &'static (dyn Face + Sync)) -> Self {
        Self {
            font,
            words: &Words::CHINESE,
            row_height: 0,
            help_delay: 2000,
            selection: Selection::Inverted,
            title: TitleStyle::Ruled,
            switches: Self::SCROLLBAR | Self::ANIMATION | Self::MARQUEE,
        }
    }

    /// The font of all text that names no other.
    pub const fn font(&self) -> &'static (dyn Face + Sync) {
        self.font
    }

    /// Sets the language of the words that the widgets draw by themselves.
    #[must_use]
    pub const fn with_words(mut self, words: &'static Words) -> Self {
        self.words = words;
        self
    }

    /// Sets the least height of a menu's rows. Rows stretch to fill the menu.
    ///
    /// The default, 0, is the font's height rounded up to a multiple of 8: rows on the
    /// controller's pages cost the fewest bytes. In a row of two lines, a value that does not
    /// fit beside its label goes under it.
    #[must_use]
    pub const fn with_row_height(mut self, dots: u8) -> Self {
        self.row_height = dots;
        self
    }

    /// Sets how the selected row is marked.
    #[must_use]
    pub const fn with_selection(mut self, selection: Selection) -> Self {
        self.selection = selection;
        self
    }

    /// Sets how titles look.
    #[must_use]
    pub const fn with_title(mut self, title: TitleStyle) -> Self {
        self.title = title;
        self
    }

    /// Sets whether the cursor goes on from a menu's last row to its first, and back.
    #[must_use]
    pub const fn with_wrap_around(self, on: bool) -> Self {
        self.with(Self::WRAP_AROUND, on)
    }

    /// Sets whether a menu or text that does not fit has a scrollbar.
    #[must_use]
    pub const fn with_scrollbar(self, on: bool) -> Self {
        self.with(Self::SCROLLBAR, on)
    }

    /// Sets whether the cursor and scrolling glide, or jump.
    #[must_use]
    pub const fn with_animation(self, on: bool) -> Self {
        self.with(Self::ANIMATION, on)
    }

    /// Sets whether a selected label that is too long scrolls, or ends in `…` like the others.
    #[must_use]
    pub const fn with_marquee(self, on: bool) -> Self {
        self.with(Self::MARQUEE, on)
    }

    /// Sets how long no key must come before a row shows its [help](crate::Menu::help). The
    /// default is 2000.
    #[must_use]
    pub const fn with_help_delay_ms(mut self, milliseconds: u16) -> Self {
        self.help_delay = milliseconds;
        self
    }

    const fn with(mut self, switch: u8, on: bool) -> Self {
        self.switches = self.switches & !switch | if on { switch } else { 0 };
        self
    }

    pub(crate) const fn has(&self, switch: u8) -> bool {
        self.switches & switch != 0
    }
}

/// How the selected row is marked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Selection {
    /// Paper on a bar of ink.
    Inverted,
    /// A frame around the row.
    Outline,
    /// An arrow to the left of the row, which costs the fewest bytes. A grid uses the frame.
    Arrow,
}

/// How titles look.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum TitleStyle {
    /// Between two rules on a mono display, and on a shaded bar on a gray one.
    Ruled,
    /// Paper on a bar of ink.
    Inverted,
    /// No titles.
    Hidden,
}

/// The words that the widgets draw by themselves.
///
/// ```
/// use dianzhen_widgets::Words;
///
/// static GERMAN: Words = {
///     let mut words = Words::ENGLISH;
///     words.cancel = "Abbruch";
///     words
/// };
/// assert_eq!(GERMAN.ok, "OK");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Words {
    /// The button that confirms a dialog.
    pub ok: &'static str,
    /// The button that declines it.
    pub cancel: &'static str,
    /// The row of [`Menu::back`](crate::Menu::back).
    pub back: &'static str,
    /// What a menu with no rows shows.
    pub empty: &'static str,
}

impl Words {
    /// 确定, 取消, 返回, (空).
    pub const CHINESE: Self = Self {
        ok: "确定",
        cancel: "取消",
        back: "返回",
        empty: "(空)",
    };

    /// OK, Cancel, Back, (empty).
    pub const ENGLISH: Self = Self {
        ok: "OK",
        cancel: "Cancel",
        back: "Back",
        empty: "(empty)",
    };
}
