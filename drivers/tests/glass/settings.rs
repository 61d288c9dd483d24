//! Each setting, as the chip takes it and as the glass shows it.

use dianzhen_drivers::{
    AnyPanel, Chip, ConfigError, Frameless, Indicator, Mirror, Panel, Rotation, Scroll,
    ScrollDirection, ScrollInterval, Shade,
};
use dianzhen_simulator::{self as sim, Controller, Picture};
use embedded_graphics::prelude::*;
use embedded_hal::delay::DelayNs;

use crate::rig::*;

/// The test card with `level(card, x, y)` at each dot, the right way up or upside down.
fn assert_derived(rig: &Rig, level: impl Fn(&dyn Fn(u32, u32) -> u8, u32, u32) -> u8) {
    let (card, Size { width, height }) = (rig.card(), rig.display.size());
    let on_card = |x, y| {
        if x < width && y < height {
            card.level(x, y)
        } else {
            0
        }
    };
    rig.assert_glass(&Picture::from_fn(width, height, |x, y| {
        match rig.display.rotation() {
            Rotation::Deg180 => level(&on_card, width - 1 - x, height - 1 - y),
            _ => level(&on_card, x, y),
        }
    }));
}

fn both_ways_up(pair: Pair) -> [Rig; 2] {
    [Rotation::Deg0, Rotation::Deg180].map(|rotation| {
        let mut rig = Rig::spi(pair);
        rig.orient(rotation, Mirror::None);
        rig.with_card()
    })
}

#[test]
fn setters_wait_for_the_flush_and_send_no_pixels() {
    for pair in MODULES {
        let mut rig = Rig::running(pair);
        rig.display.set_inverse(true);
        rig.display.set_contrast(100);
        assert_eq!(rig.glass.take_traffic().bytes, 0);
        let traffic = rig.flush();
        assert!(traffic.bytes <= 5 && traffic.pixel_bytes == 0);
        assert_derived(&rig, |card, x, y| 3 - card(x, y));
    }
}

#[test]
fn the_modules_start_at_their_rated_voltages() {
    let millivolts = [BIG, GRAY, MZL05, ZX, LCD48, LCD96, UC1701, OLED].map(|pair| {
        Rig::running(pair)
            .glass
            .settings()
            .millivolts
            .map(|mv| mv / 10)
    });
    assert_eq!(
        millivolts,
        [
            Some(1600),
            Some(1600),
            Some(842),
            Some(642),
            Some(797),
            Some(1360),
            Some(805),
            None
        ]
    );
    assert_eq!(Rig::running(OLED).glass.settings().contrast, 0xdf);
    assert_eq!(Rig::running(BIG).glass.settings().bias, 12);
}

#[test]
fn contrast_rises_over_the_whole_scale_and_never_passes_the_modules_limit() {
    let strongest = (MZL05.0.with_resistor_ratio(7), MZL05.1);
    for (pair, ends) in [
        (BIG, [230, 310]),
        (ZX, [0, 63]),
        (LCD48, [0, 63]),
        (strongest, [0, 61]),
        (OLED, [0, 255]),
        (SSD1306, [1, 255]),
        (SH1107, [0, 255]),
        (LCD96, [190, 250]),
        ((UC1701.0.with_resistor_ratio(6), UC1701.1), [0, 48]),
    ] {
        let mut rig = Rig::running(pair);
        let raw: Vec<u16> = (0..=255)
            .map(|level| {
                rig.display.set_contrast(level);
                rig.flush();
                rig.glass.settings().contrast
            })
            .collect();
        assert!(raw.is_sorted());
        assert_eq!([raw[0], raw[255]], ends);
        assert_eq!(raw[usize::from(pair.0.contrast())], pair.0.raw_contrast());
        assert_eq!(
            rig.display.set_raw_contrast(ends[1] + 1),
            Err(ConfigError::Contrast)
        );
        assert_eq!(rig.glass.reports(), []);
    }
}

#[test]
fn raw_contrast_passes_sixteen_volts_only_on_a_panel_that_says_so() {
    let panel = Panel::new(Chip::St75256, 256, 160).with_raw_contrast_range(300..=360);
    let mut rig = Rig::running((
        panel,
        sim::Module::new("tall", Controller::St75256, 256, 160),
    ));
    assert_eq!(rig.display.set_raw_contrast(84), Err(ConfigError::Contrast));
    rig.display.set_raw_contrast(360).unwrap();
    rig.flush();
    assert_eq!(rig.glass.settings().millivolts, Some(18_000));
}

#[test]
fn sleep_display_off_and_all_on_are_independent_from_any_state_to_any_other() {
    for pair in MODULES {
        let mut rig = Rig::running(pair);
        let states = if is_gray(&pair.0) { 4 } else { 8 };
        for state in (0..states * states).flat_map(|both| [both / states, both % states]) {
            let [asleep, off, all_on] = [1, 2, 4].map(|bit| state & bit != 0);
            rig.display.set_sleep(asleep);
            rig.display.set_display_on(!off);
            rig.display.set_all_on(all_on).unwrap();
            assert_eq!(rig.flush().pixel_bytes, 0);
            assert_derived(&rig, |card, x, y| match (asleep || off, all_on) {
                (true, _) => 0,
                (_, true) => 3,
                _ => card(x, y),
            });
            let sleeps_when_off = is_oled(&pair.0);
            assert_eq!(
                rig.glass.settings().asleep,
                asleep || off && sleeps_when_off
            );
        }
    }
    assert_eq!(
        Rig::spi(GRAY).display.set_all_on(true),
        Err(ConfigError::AllOnInGray)
    );
}

#[test]
fn what_is_drawn_during_sleep_shows_on_waking() {
    for pair in MODULES {
        let mut rig = Rig::spi(pair);
        rig.display.set_sleep(true);
        rig.display.init().unwrap();
        rig.paint(draw_card);
        assert!(rig.glass.settings().asleep);
        rig.display.set_sleep(false);
        rig.flush();
        rig.assert_shows(&rig.card());
    }
}

#[test]
fn the_start_line_moves_the_picture_up_around_the_chips_ram() {
    for pair in MODULES
        .into_iter()
        .filter(|(panel, _)| panel.chip() != Chip::Sh1107)
    {
        let ring = if pair.0.chip() == Chip::St75256 {
            162
        } else {
            64
        };
        for mut rig in both_ways_up(pair) {
            for lines in [1, 13, 63, 161, 255, 0] {
                rig.display.set_start_line(lines);
                assert_eq!(rig.flush().pixel_bytes, 0);
                assert_derived(&rig, |card, x, y| card(x, (y + u32::from(lines)) % ring));
            }
        }
    }
}

#[test]
fn the_start_line_of_an_sh1107_moves_the_picture_left() {
    for mut rig in both_ways_up(SH1107)
        .into_iter()
        .chain(both_ways_up(SH1107_NARROW))
    {
        for lines in [1, 70, 255, 0] {
            rig.display.set_start_line(lines);
            assert_eq!(rig.flush().pixel_bytes, 0);
            assert_derived(&rig, |card, x, y| card((x + u32::from(lines)) % 128, y));
        }
    }
}

#[test]
fn a_scroll_area_confines_the_start_line() {
    for mut rig in both_ways_up(BIG).into_iter().chain(both_ways_up(GRAY)) {
        for (area, lines) in [(16..100, 30), (0..50, 77), (90..128, 5), (0..128, 127)] {
            rig.display.set_scroll_area(Some(area.clone())).unwrap();
            rig.display.set_start_line(lines);
            rig.flush();
            let (top, len) = (u32::from(area.start), area.len() as u32);
            assert_derived(&rig, |card, x, y| match area.contains(&(y as u8)) {
                true => card(x, top + (y - top + u32::from(lines)) % len),
                false => card(x, y),
            });
        }
        rig.display.set_start_line(0);
        assert_eq!(rig.flush().bytes, 3, "a step does not send the area again");
        rig.display.set_scroll_area(None).unwrap();
        rig.flush();
        assert_eq!(rig.glass.settings().scroll_area, None);
        rig.assert_shows(&rig.card());
    }
}

#[test]
fn partial_display_drives_only_its_rows() {
    for mut rig in both_ways_up(BIG).into_iter().chain(both_ways_up(LCD96)) {
        rig.display.set_partial_display(Some(8..40)).unwrap();
        rig.flush();
        assert_derived(
            &rig,
            |card, x, y| if (8..40).contains(&y) { card(x, y) } else { 0 },
        );
        for bad in [5..5, 100..129] {
            assert_eq!(
                rig.display.set_partial_display(Some(bad)),
                Err(ConfigError::Area)
            );
        }
        rig.display.set_partial_display(None).unwrap();
        rig.flush();
        assert_eq!(rig.glass.settings().partial, None);
        rig.assert_shows(&rig.card());
    }
}

#[test]
fn gray_levels_are_adjustable() {
    let mut rig = Rig::running(GRAY);
    rig.display.set_gray_levels(7, 31).unwrap();
    assert_eq!(
        rig.display.set_gray_levels(7, 32),
        Err(ConfigError::GrayLevel)
    );
    rig.flush();
    assert_eq!(rig.glass.settings().gray_levels, [7, 31]);
    rig.assert_shows(&rig.card());
    assert_eq!(
        Rig::spi(BIG).display.set_gray_levels(7, 20),
        Err(ConfigError::NoGray)
    );
}

#[test]
fn the_indicator_is_off_during_sleep_and_comes_back() {
    let mut rig = Rig::running(ZX);
    for (indicator, mode) in [
        (Indicator::BlinkFast, Some(1)),
        (Indicator::Off, None),
        (Indicator::BlinkSlow, Some(2)),
        (Indicator::On, Some(3)),
    ] {
        rig.display.set_indicator(indicator).unwrap();
        for (asleep, mode) in [(false, mode), (true, None), (false, mode)] {
            rig.display.set_sleep(asleep);
            rig.flush();
            assert_eq!(rig.glass.settings().indicator, mode);
        }
    }
    rig.assert_shows(&rig.card());
}

#[test]
fn a_locked_chip_is_opened_only_for_a_flush() {
    let mut rig = Rig::<_, SimSpi>::wired(Frameless(AnyPanel::new(OLED.0).unwrap()), OLED.1);
    rig.display.set_command_lock(true).unwrap();
    let mut rig = rig.with_card();
    assert!(rig.glass.settings().locked);
    assert_eq!(rig.flush().bytes, 0);

    rig.paint(|_| {});
    assert_eq!(rig.glass.take_traffic().bytes, 2 + 8 * 131 + 2);
    assert!(rig.glass.settings().locked);
    rig.display.set_command_lock(false).unwrap();
    rig.paint(draw_card);
    assert!(!rig.glass.settings().locked);
    rig.assert_shows(&rig.card());
}

#[test]
fn the_oled_scrolls_on_its_own_and_stopping_puts_the_picture_back() {
    use ScrollDirection::{Left, Right};
    let unreversed = (
        OLED.0.with_columns_reversed(false),
        OLED.1.with_mirror_x(false),
    );
    for mut rig in both_ways_up(OLED)
        .into_iter()
        .chain(both_ways_up(unreversed))
    {
        let ticker = Scroll::horizontal(Left)
            .with_pages(1..3)
            .with_columns(8..72);
        rig.display
            .set_scroll(Some(ticker.with_interval(ScrollInterval::Frames2)))
            .unwrap();
        rig.flush();
        rig.glass.delay().delay_ms(100);
        assert_derived(&rig, |card, x, y| match (x, y) {
            (8..72, 8..24) => card(8 + (x - 8 + 5) % 64, y),
            _ => card(x, y),
        });

        rig.display
            .set_scroll(Some(Scroll::diagonal(Right, 3)))
            .unwrap();
        rig.flush();
        rig.glass.delay().delay_ms(100);
        assert_derived(&rig, |card, x, y| card((x + 126) % 128, (y + 6) % 64));

        rig.display
            .set_scroll(Some(Scroll::vertical(1).with_rows(16..64)))
            .unwrap();
        rig.flush();
        rig.glass.delay().delay_ms(100);
        assert_derived(&rig, |card, x, y| {
            card(x, if y < 16 { y } else { 16 + (y - 16 + 2) % 48 })
        });

        rig.display.set_scroll(None).unwrap();
        rig.flush();
        assert_eq!(
            (
                rig.glass.settings().scroll,
                rig.glass.settings().scroll_area
            ),
            (None, None)
        );
        rig.assert_shows(&rig.card());
    }
}

#[test]
fn the_start_line_stays_below_the_rows_that_scroll() {
    let mut rig = Rig::running(OLED);
    rig.display.set_start_line(20);
    rig.display
        .set_scroll(Some(Scroll::vertical(1).with_rows(48..64)))
        .unwrap();
    for (lines, sent) in [(20, 4), (9, 9), (33, 1)] {
        rig.display.set_start_line(lines);
        rig.flush();
        assert_eq!(
            (rig.glass.settings().start_line, rig.glass.reports()),
            (sent, vec![])
        );
    }
    rig.display.set_scroll(None).unwrap();
    rig.flush();
    assert_eq!(rig.glass.settings().start_line, 33);
}

#[test]
fn an_oleds_analog_values_reach_the_chip() {
    for (panel, module) in [OLED, SSD1306, SSD1315, SH1106, SH1107] {
        let panel = panel.with_clock(0xf0).with_precharge(0x13).with_vcomh(0x10);
        let tuning = Rig::running((panel, module)).glass.settings().tuning;
        assert_eq!(
            [0xd5, 0xd9, 0xdb].map(|opcode| tuning[&opcode][0]),
            [0xf0, 0x13, 0x10]
        );
    }
    for (panel, module) in [SSD1306, SSD1315, SH1106] {
        let unpumped = panel.with_charge_pump(false);
        Rig::running((unpumped, module.with_charge_pump(false)));
        let mut rig = Rig::spi((unpumped, module));
        rig.paint(draw_card);
        assert_eq!(rig.glass.diagnose(), [sim::Diagnosis::PowerOff]);
    }
}

#[test]
fn every_scroll_interval_has_its_code() {
    use ScrollInterval::*;
    let mut rig = Rig::running(OLED);
    let frames = [
        Frames1, Frames2, Frames3, Frames4, Frames5, Frames64, Frames128, Frames256,
    ]
    .map(|interval| {
        rig.display
            .set_scroll(Some(Scroll::vertical(1).with_interval(interval)))
            .unwrap();
        rig.flush();
        rig.glass.settings().scroll.unwrap().frames
    });
    assert_eq!(frames, [1, 2, 3, 4, 5, 64, 128, 256]);
}

#[test]
fn drawing_during_a_scroll_stops_it_rewrites_the_ram_and_starts_it_again() {
    let mut rig = Rig::running(OLED);
    rig.display
        .set_scroll(Some(Scroll::horizontal(ScrollDirection::Left)))
        .unwrap();
    rig.flush();
    rig.glass.delay().delay_ms(500);
    assert_eq!(rig.flush().bytes, 0);

    let (dot, mut reference) = (Pixel(Point::new(126, 62), Shade::Ink), rig.card());
    let Ok(()) = dot.draw(&mut rig.display).and(dot.draw(&mut reference));
    rig.flush();
    rig.assert_shows(&reference);
    assert!(rig.glass.settings().scroll.is_some());
}

#[test]
fn a_scroll_off_the_glass_is_refused() {
    let mut rig = Rig::spi(OLED);
    let up = Scroll::vertical(4);
    for scroll in [
        up.clone().with_pages(0..9),
        up.clone().with_columns(3..3),
        up.with_rows(0..4),
        Scroll::vertical(64),
    ] {
        assert_eq!(rig.display.set_scroll(Some(scroll)), Err(ConfigError::Area));
    }
}

#[test]
fn another_chips_feature_is_refused_on_a_run_time_panel() {
    let display = &mut Rig::spi(LCD48).display;
    let results = [
        display.set_gray_levels(1, 2),
        display.set_scroll_area(None),
        display.set_partial_display(None),
        display.set_indicator(Indicator::On),
        display.set_command_lock(true),
        display.set_scroll(None),
    ];
    assert_eq!(results, [Err(ConfigError::Unsupported); 6]);
}
