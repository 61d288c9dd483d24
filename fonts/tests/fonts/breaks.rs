//! Line breaks, against unicode-linebreak: an independent implementation of UAX 14.

use std::collections::BTreeSet;

use dianzhen_fonts::layout::Paragraph;
use dianzhen_fonts::{CJK12, CJK16, Face, Text};
use unicode_linebreak::BreakClass::{Alphabetic, Ambiguous, Numeric};
use unicode_linebreak::break_property;

use crate::picture::{gb2312, random_text};

const WIDE_OPENING: [char; 10] = ['〈', '《', '「', '『', '【', '〔', '〖', '（', '［', '｛'];
const INVISIBLE: [char; 5] = ['\u{ad}', '\u{200b}', '\u{2060}', '\u{fe0f}', '\u{feff}'];

/// Each line, and the byte that it starts at.
fn lines_from(face: &dyn Face, text: &str, width: u32, first: usize) -> Vec<(usize, String)> {
    let mut lines = Vec::new();
    Paragraph::new(face, &text, width).break_from(first, &mut |line| {
        let mut text = String::new();
        line.for_each_chunk(&mut |chunk| text.push_str(chunk));
        assert_eq!(line.width(), face.width(&text));
        lines.push((line.offset(), text));
        true
    });
    lines
}

fn lines(text: &str, width: u32) -> Vec<String> {
    let lines = lines_from(&CJK16, text, width, 0).into_iter();
    lines.map(|(_, line)| line.replace(INVISIBLE, "")).collect()
}

/// The first byte from `offset` on that is neither a space nor invisible.
fn next_ink(text: &str, offset: usize) -> usize {
    let rest = text[offset..].trim_start_matches(|c| c == ' ' || INVISIBLE.contains(&c));
    text.len() - rest.len()
}

fn lawful_breaks(text: &str) -> BTreeSet<usize> {
    let breaks = unicode_linebreak::linebreaks(text);
    let breaks = breaks.map(|(offset, _)| next_ink(text, offset));
    // The crate's rule 30 lacks the exception for East Asian brackets.
    let bracketed = text.match_indices(WIDE_OPENING).filter(|&(at, _)| {
        let base = text[..at].trim_end_matches('\u{301}').chars().next_back();
        let class = base.map(|base| break_property(base.into()));
        matches!(class, Some(Alphabetic | Ambiguous | Numeric))
            || text[..at].ends_with('\u{301}') && matches!(base, None | Some(' '))
    });
    breaks.chain(bracketed.map(|(at, _)| at)).collect()
}

/// Where Chinese custom passes over a break that Unicode allows.
fn is_against_custom(text: &str, offset: usize) -> bool {
    let before = text[..offset]
        .trim_end_matches([' ', '\u{301}'])
        .chars()
        .next_back();
    let (Some(before), Some(after)) = (before, text[offset..].chars().next()) else {
        return false;
    };
    let is_wide =
        |c| matches!(c, '０'..='９' | 'Ａ'..='Ｚ' | 'ａ'..='ｚ' | '．' | '＋' | '－' | '＜'..='＞');
    let is_hanzi_or_stop = |c| matches!(c, '、' | '。' | '，' | '一'..='龥');
    "‘“«".contains(before)
        || "’”»·―—～／…：；々%°℃‰％′″¢￠".contains(after)
        || is_wide(before)
        || is_wide(after)
        || WIDE_OPENING.contains(&after)
            && (!is_hanzi_or_stop(before) || text[..offset].ends_with('\u{301}'))
}

fn assert_lawful_at_every_width(text: &str) {
    let lawful = lawful_breaks(text);
    let fits = |start: usize, end: usize, width| {
        let line = text[start..end].trim_end_matches(|c| c == ' ' || INVISIBLE.contains(&c));
        CJK12.width(line) <= width
    };
    for width in 0..=CJK12.width(text) {
        for pair in lines_from(&CJK12, text, width, 0).windows(2) {
            let (start, taken) = (pair[0].0, next_ink(text, pair[1].0));
            let within = lawful.range(next_ink(text, start) + 1..);
            let mut possible = within.take_while(|&&end| fits(start, end, width));
            let context = format!("{pair:?} of {text:?} in {width}");
            if lawful.contains(&taken) {
                let better = possible.find(|&&end| end > taken && !is_against_custom(text, end));
                assert_eq!(better, None, "a later break fits: {context}");
            } else if !pair[0].1.starts_with('\u{301}') {
                // A mark that had to be parted from its base no longer counts as that.
                assert_eq!(possible.next(), None, "a lawful break fits: {context}");
            }
        }
    }
}

#[test]
fn signs_quotes_slashes_and_units_stay_with_what_they_belong_to() {
    let cases: &[(&str, u32, &[&str])] = &[
        ("最低温度－20℃", 80, &["最低温度", "－20℃"]),
        ("最低温度-20℃", 80, &["最低温", "度-20℃"]),
        ("测量误差≤5%", 80, &["测量误差", "≤5%"]),
        ("风速为三米/秒", 80, &["风速为三", "米/秒"]),
        ("请先按\"确定\"键", 56, &["请先", "按\"确", "定\"键"]),
        ("see \"the manual\"", 40, &["see", "\"the", "manua", "l\""]),
        ("http://a.cn/docs/pump", 112, &["http://a.cn/", "docs/pump"]),
        ("built-in fan", 56, &["built-", "in fan"]),
        ("电压为１２．５伏", 80, &["电压为", "１２．５伏"]),
        ("１２３４５６", 64, &["１２３４", "５６"]),
        ("范围是２～３", 64, &["范围是", "２～３"]),
        ("about 25 °C", 72, &["about", "25 °C"]),
        ("  overlong", 64, &["overlong"]),
        ("甲\u{2028}乙\u{c}丙", 64, &["甲", "乙", "丙"]),
    ];
    for (text, width, expected) in cases {
        assert_eq!(lines(text, *width), *expected);
    }
}

#[test]
fn invisible_characters_allow_and_forbid_breaks() {
    let cases: &[(&str, &[&str])] = &[
        ("tempera\u{ad}ture", &["tempera", "ture"]),
        ("PUMP\u{200b}STATION", &["PUMP", "STATION"]),
        ("12345678   \u{200b}9", &["12345678", "9"]),
        ("max 10\u{a0}kPa", &["max", "10\u{a0}kPa"]),
        ("系统设置\u{2060}项", &["系统设", "置项"]),
        ("系统设置\u{feff}项", &["系统设", "置项"]),
        ("\u{feff}系统设置项", &["系统设置", "项"]),
    ];
    for (text, expected) in cases {
        assert_eq!(lines(text, 64), *expected);
    }
}

#[test]
fn real_text_takes_the_last_lawful_break_at_every_width() {
    for text in [
        "启动前请打开进水阀，排尽泵内空气；压力低于0.05MPa并持续30秒时，水泵将自动停机。",
        "工作温度－20℃～＋60℃，误差≤5%（满量程），流速1.5米/秒，电源AC220V±10%。",
        "按\"确定\"键保存，按'返回'键退出；他说：“请看《手册》第3.2节——注意事项……”",
        "详见https://example.com/docs/pump-v2/index.html?lang=zh&id=42或致电400-123-4567。",
        "Set the built-in fan (model F-12) to 1,200 rpm; it's \"quiet\" at $5.00/day, isn't it?",
        "\u{feff}①设置→网络→Wi\u{2011}Fi，输入192.168.1.1:8080。　价格￥99，约10\u{a0}kg，ther\u{ad}mo\u{200b}stat",
    ] {
        assert_lawful_at_every_width(text);
    }
}

#[test]
fn random_text_takes_the_last_lawful_break_at_every_width() {
    let chars: Vec<_> =
        "温度压力ab12  ，。！：（）“”\"'()-/.,%$+≤℃…—·－～Ａ２|\u{a0}\u{3000}\u{301}"
            .chars()
            .collect();
    let mut rng = fastrand::Rng::with_seed(8);
    for _ in 0..400 {
        let text: String = (0..14).map(|_| chars[rng.usize(..chars.len())]).collect();
        assert_lawful_at_every_width(text.trim_start_matches(' '));
    }
}

#[test]
fn each_symbol_of_gb2312_and_latin_1_breaks_as_unicode_says() {
    let symbols = gb2312().take(700).map(|(c, _)| c);
    let others = ('!'..='~')
        .chain('\u{a0}'..='ÿ')
        .chain("‐‑–‘‚„‹›€−\u{200b}\u{feff}😀한".chars());
    for c in symbols.chain(others) {
        for (before, after) in [('汉', '字'), ('a', 'b'), ('1', '2'), (')', '(')] {
            // Room for all but the last character, and for all but the last two.
            let text = format!("甲{before}{c}{after}");
            let lawful = lawful_breaks(&text);
            for (end, _) in text
                .char_indices()
                .skip(2)
                .filter(|&(at, _)| at == next_ink(&text, at))
            {
                let taken = lines_from(&CJK16, &text, CJK16.width(&text[..end]), 0)[1].0;
                if !is_against_custom(&text, end) && lawful.range(..=end).next().is_some() {
                    assert_eq!(taken == end, lawful.contains(&end), "{text:?} at {end}");
                }
            }
        }
    }
}

#[test]
fn breaking_from_any_line_finds_the_same_lines() {
    let mut rng = fastrand::Rng::with_seed(9);
    for _ in 0..1000 {
        let (text, width) = (random_text(&mut rng, 40), rng.u32(..120));
        let all = lines_from(&CJK12, &text, width, 0);
        for (index, (offset, _)) in all.iter().enumerate() {
            assert_eq!(
                lines_from(&CJK12, &text, width, *offset),
                all[index..],
                "{text:?} in {width}"
            );
        }
    }
}
