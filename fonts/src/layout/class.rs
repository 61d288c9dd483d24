//! The line-breaking classes of Unicode (UAX 14, version 15.0), for GB2312, Latin-1, the general
//! and CJK punctuation, and the full-width forms. Any other character counts as a letter, or from
//! U+2E80 on as an ideograph.

/// How a character bears on the breaks around it. The letters in each comment are Unicode's class;
/// where several have the same, the rules for Chinese tell them apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Class {
    /// What comes before the first character of a line.
    Start,
    /// AL and AI.
    Letter,
    /// AI: `·` and `―`.
    NarrowLink,
    /// NU.
    Digit,
    /// ID.
    Ideograph,
    /// ID: full-width letters.
    WideLetter,
    /// ID: full-width digits.
    WideDigit,
    /// ID: `＋－＜＝＞`.
    WideSign,
    /// ID: `～` and `／`.
    WideLink,
    /// OP.
    Open,
    /// OP, of East Asian width.
    WideOpen,
    /// CL.
    Close,
    /// CL: `．`, which is also a decimal point.
    WideStop,
    /// CP.
    CloseParenthesis,
    /// QU.
    StraightQuote,
    /// QU.
    OpeningQuote,
    /// QU.
    ClosingQuote,
    /// EX.
    Exclamation,
    /// IS.
    Separator,
    /// SY.
    Slash,
    /// HY.
    Hyphen,
    /// BA.
    BreakAfter,
    /// BB.
    BreakBefore,
    /// B2.
    Dash,
    /// NS and CJ.
    NonStarter,
    /// IN.
    Ellipsis,
    /// PR.
    Prefix,
    /// PO.
    Postfix,
    /// PO: `％` and `￠`.
    WidePostfix,
    /// GL.
    Glue,
    /// WJ.
    WordJoiner,
    /// ZW.
    ZeroWidthSpace,
    /// CM and ZWJ.
    Mark,
    /// SP, and the tab.
    Space,
    /// BK, CR, LF and NL.
    LineEnd,
}

impl Class {
    /// The classes that the rules are about, in order. Spaces and line ends are the breaker's job.
    #[rustfmt::skip]
    pub(super) const PAIRED: [Self; Self::Space as usize] = {
        use Class::*;
        [
            Start, Letter, NarrowLink, Digit, Ideograph, WideLetter, WideDigit, WideSign, WideLink,
            Open, WideOpen, Close, WideStop, CloseParenthesis, StraightQuote, OpeningQuote,
            ClosingQuote, Exclamation, Separator, Slash, Hyphen, BreakAfter, BreakBefore, Dash,
            NonStarter, Ellipsis, Prefix, Postfix, WidePostfix, Glue, WordJoiner, ZeroWidthSpace, Mark,
        ]
    };

    pub(super) fn of_ascii(byte: u8) -> Option<Self> {
        ASCII.get(usize::from(byte)).copied()
    }

    pub(super) fn of(code: u32) -> Self {
        match ASCII.get(code as usize) {
            Some(class) => *class,
            None if (0x3400..0xa000).contains(&code) => Self::Ideograph,
            None => char::from_u32(code).map_or(Self::Letter, beyond_ascii),
        }
    }
}

#[expect(clippy::indexing_slicing, reason = "runs at compile time only")]
static ASCII: [Class; 128] = {
    let (mut classes, mut code) = ([Class::Letter; 128], 0);
    while code < 128 {
        classes[code as usize] = match code {
            b' ' | b'\t' => Class::Space,
            b'\n'..=b'\r' => Class::LineEnd,
            ..b' ' | 0x7f => Class::Mark,
            b'0'..=b'9' => Class::Digit,
            b'(' | b'[' | b'{' => Class::Open,
            b'}' => Class::Close,
            b')' | b']' => Class::CloseParenthesis,
            b'"' | b'\'' => Class::StraightQuote,
            b'!' | b'?' => Class::Exclamation,
            b',' | b'.' | b':' | b';' => Class::Separator,
            b'/' => Class::Slash,
            b'-' => Class::Hyphen,
            b'|' => Class::BreakAfter,
            b'$' | b'+' | b'\\' => Class::Prefix,
            b'%' => Class::Postfix,
            _ => Class::Letter,
        };
        code += 1;
    }
    classes
};

#[rustfmt::skip]
fn beyond_ascii(c: char) -> Class {
    use Class::*;
    match c {
        '、' | '。' | '，' | '）' | '］' | '｝' | '〉' | '》' | '」' | '』' | '】' | '〕' | '〗' | '〙'
        | '〛' | '〞' | '〟' | '｠' | '｡' | '｣' | '､' => Close,
        '（' | '［' | '｛' | '〈' | '《' | '「' | '『' | '【' | '〔' | '〖' | '〘' | '〚' | '〝' | '｟'
        | '｢' => WideOpen,
        '¡' | '¿' | '‚' | '„' => Open,
        '‘' | '“' | '‛' | '‟' | '«' | '‹' => OpeningQuote,
        '’' | '”' | '»' | '›' => ClosingQuote,
        '！' | '？' => Exclamation,
        '․'..='…' => Ellipsis,
        '：' | '；' | '々' | '〜' | '・' | '･' | 'ー' | '゛'..='ゞ' | 'ヽ' | 'ヾ' | '‼' | '‽'
        | '⁇'..='⁉' | 'ぁ' | 'ぃ' | 'ぅ' | 'ぇ' | 'ぉ' | 'っ' | 'ゃ' | 'ゅ' | 'ょ' | 'ゎ' | 'ァ' | 'ィ'
        | 'ゥ' | 'ェ' | 'ォ' | 'ッ' | 'ャ' | 'ュ' | 'ョ' | 'ヮ' | 'ヵ' | 'ヶ' => NonStarter,
        '£'..='¥' | '±' | '₠'..='⃏' | '№' | '−' | '∓' | '＄' | '￡' | '￥' | '￦' => Prefix,
        '¢' | '°' | '‰'..='‷' | '℃' | '℉' => Postfix,
        '％' | '￠' => WidePostfix,
        '．' => WideStop,
        '０'..='９' => WideDigit,
        'Ａ'..='Ｚ' | 'ａ'..='ｚ' => WideLetter,
        '＋' | '－' | '＜'..='＞' => WideSign,
        '～' | '／' => WideLink,
        '·' | '―' => NarrowLink,
        '—' => Dash,
        '´' => BreakBefore,
        '\u{a0}' | '\u{2007}' | '\u{2011}' | '\u{202f}' => Glue,
        '\u{ad}' | '\u{2000}'..='\u{200a}' | '‐'..='–' | '‧' | '\u{3000}' => BreakAfter,
        '\u{200b}' => ZeroWidthSpace,
        '\u{2060}' | '\u{feff}' => WordJoiner,
        '\u{85}' | '\u{2028}' | '\u{2029}' => LineEnd,
        '\u{80}'..='\u{9f}' | '\u{300}'..='\u{36f}' | '\u{200c}'..='\u{200f}'
        | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{206f}' | '\u{fe00}'..='\u{fe0f}' => Mark,
        // Icons for private use, ligatures, and the stand-in for bytes that are no character.
        ..'\u{2e80}' | '\u{e000}'..='\u{f8ff}' | '\u{fb00}'..='\u{fdff}' | '\u{fffd}' => Letter,
        _ => Ideograph,
    }
}
