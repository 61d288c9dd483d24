//! Where a line of Chinese and Latin text may break.

/// Whether the punctuation allows a break between two characters.
pub(super) fn punctuation_allows(before: char, after: char) -> bool {
    !opens(before) && !closes(after)
}

/// Whether two adjacent characters belong to one word or number.
pub(super) fn are_joined(before: char, after: char) -> bool {
    !stands_alone(before) && !stands_alone(after)
}

/// Hanzi, kana and the wide symbols, but not the full-width letters, digits and decimal point.
fn stands_alone(c: char) -> bool {
    c >= '\u{2010}' && !matches!(c, '０'..='９' | 'Ａ'..='Ｚ' | 'ａ'..='ｚ' | '．' | '’')
}

/// What may not end a line.
#[rustfmt::skip]
fn opens(c: char) -> bool {
    matches!(c,
        '(' | '[' | '{' | '$' | '£' | '¥' | '‘' | '“'
        | '〈' | '《' | '「' | '『' | '【' | '〔' | '〖'
        | '（' | '［' | '｛' | '＄' | '￡' | '￥')
}

/// What may not open a line.
#[rustfmt::skip]
fn closes(c: char) -> bool {
    matches!(c,
        ')' | ']' | '}' | ',' | '.' | ':' | ';' | '!' | '?' | '%' | '°' | '·'
        | '—' | '―' | '’' | '”' | '…' | '‰' | '′' | '″' | '℃' | '℉'
        | '、' | '。' | '々' | '〉' | '》' | '」' | '』' | '】' | '〕' | '〗' | '・'
        | '）' | '］' | '｝' | '，' | '．' | '：' | '；' | '！' | '？' | '％' | '～' | '￠')
}
