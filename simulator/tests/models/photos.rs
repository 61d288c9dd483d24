use std::fs;

use dianzhen_simulator::{Model, Module, Picture};

use crate::wire::after_start;

/// The green of a pixel of the first column of dots, which lie 5 dots from the edge.
fn green(model: &Model, row: u32, across: u32) -> u8 {
    model.photo(4).pixel(20 + across, 20 + 4 * row)[1]
}

#[test]
fn ink_is_dark_on_an_lcd_and_bright_on_an_oled_with_fainter_gaps() {
    let lcd = after_start(Module::JLX12848G, "D 01");
    assert!(green(&lcd, 0, 0) < 80 && green(&lcd, 1, 0) > 200);
    assert!(green(&lcd, 0, 3) > green(&lcd, 0, 0));
    let oled = after_start(Module::JLX12864OLED, "D 01");
    assert!(green(&oled, 0, 0) > 150 && green(&oled, 1, 0) < 30);
    assert!(green(&oled, 0, 3) < green(&oled, 0, 0));
}

#[test]
fn four_grays_can_be_told_apart() {
    let model = after_start(Module::JLX256128G, "C f0; D 11; C 0c 5c; D e4");
    let greens = [0, 1, 2, 3].map(|row| green(&model, row, 0));
    assert!(greens.is_sorted_by(|a, b| *a > b + 30), "{greens:?}");
}

#[test]
fn contrast_and_sleep_show() {
    let dots = |commands| {
        let model = after_start(Module::JLX12848G, &format!("D 01; C {commands}"));
        (green(&model, 0, 0), green(&model, 1, 0))
    };
    let (ink, paper) = dots("e3");
    assert!(dots("81 00").0 > ink + 40, "low contrast fades the ink");
    assert!(dots("81 3f").1 < paper - 40, "high contrast darkens paper");
    let asleep = dots("ae a5");
    assert!(asleep.0 == asleep.1 && asleep.1 >= paper);
}

#[test]
fn a_pgm_has_0_for_ink_and_replaces_the_old_file() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("glass.pgm");
    fs::write(&path, "old ".repeat(99)).unwrap();
    let picture = Picture::from_fn(2, 2, |x, y| (x + 2 * y) as u8);
    picture.save_pgm(&path).unwrap();
    assert_eq!(fs::read_to_string(&path).unwrap(), "P2\n2 2\n3\n3 2\n1 0\n");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);

    let error = picture.save_pgm(folder.path().join("none/glass.pgm"));
    assert!(error.unwrap_err().to_string().contains("glass.pgm"));
}
