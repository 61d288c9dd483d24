//! The fonts that come with the crate. Only those that a program names are linked.

use crate::font::Font;

macro_rules! bundle {
    ($($(#[$doc:meta])* $name:ident = $file:literal;)*) => {$(
        $(#[$doc])*
        pub static $name: Font<'static> =
            $crate::include_font!(path = concat!("../data/", $file, ".dzf"));
    )*};
}

bundle! {
    /// ASCII and `° ± μ Ω`, 5x8 in a cell of 6x8.
    ASCII8 = "ascii8";
    /// GB2312 in cells of 8x8, and proportional ASCII: for glass that is 16 or 32 dots high.
    CJK8 = "cjk8";
    /// GB2312 in cells of 12x12, and ASCII in 6x12.
    CJK12 = "cjk12";
    /// GB2312 in cells of 16x16, and ASCII in 8x16.
    CJK16 = "cjk16";
    /// GB2312 in cells of 24x24, and ASCII in 12x24.
    CJK24 = "cjk24";
    /// GB2312 in cells of 32x32, and ASCII in 16x32.
    CJK32 = "cjk32";
    /// The glyphs of [`CJK12`] in the compact encoding.
    CJK12_COMPACT = "cjk12-compact";
    /// The glyphs of [`CJK16`] in the compact encoding.
    CJK16_COMPACT = "cjk16-compact";
    /// The glyphs of [`CJK24`] in the compact encoding.
    CJK24_COMPACT = "cjk24-compact";
    /// The glyphs of [`CJK32`] in the compact encoding.
    CJK32_COMPACT = "cjk32-compact";
}
