use std::fs;

use crate::{DEMO, Desk, stderr};

#[test]
fn a_mistake_is_named_and_no_file_is_touched() {
    let desk = Desk::new();
    fs::write(desk.0.path().join("old.png"), "old").unwrap();
    for (arguments, words) in [
        (
            "--panel mzl05 --bus i2c",
            "the mzl05 has no i2c bus; it has spi",
        ),
        ("--panel jlx12848g --bus i2c", "it has spi, 6800, 8080"),
        (
            "--panel jlx12864oled --gray",
            "the jlx12864oled has no gray mode",
        ),
        ("--panel nokia", "jlx256128g, mzl05"),
        ("--panel nokia", "or describe the glass as CHIP:WxH"),
        (
            "--panel pcd8544:84x48",
            "unknown chip \"pcd8544\"; choose from",
        ),
        ("--panel st7565:128", "\"128\" is not a size"),
        ("--panel st7565:0x32", "\"0x32\" is not a size"),
        (
            "--panel ssd1306:132x64",
            "does not fit the SSD1306, which drives 128x64",
        ),
        (
            "--panel st7565:128x32,mirror",
            "\"mirror\" is not an option",
        ),
        (
            "--panel st7565:128x32,mirror-x=0",
            "\"mirror-x=0\" is not an option",
        ),
        ("--panel st7565:128x32,duty", "\"duty\" is not an option"),
        ("--panel st7565:128x32,duty=65", "duty goes from 1 to 64"),
        (
            "--panel st7565:128x32,column-offset=5",
            "column-offset goes from 0 to 4",
        ),
        (
            "--panel st7565:128x32,row-offset=-1",
            "row-offset goes from 0 to 32",
        ),
        (
            "--panel st7565:128x32,duty=32,duty=64",
            "duty is given twice",
        ),
        ("--panel st7565:128x30", "multiple of 8 rows"),
        ("--bus can", "spi, i2c, 6800, 8080"),
        ("--rotate 45", "0, 90, 180, 270"),
        ("--screen snake", "testcard"),
        ("--keys down_jump", "unknown key \"jump\""),
        ("--keys wait:soon", "wait:500"),
        ("--keys wait:4000000000", "an hour"),
        ("--scale 17", "1..=16"),
        ("--clock 0", "--clock"),
        ("--colour", "--colour"),
        ("--trace absent/bus.trace", "cannot write absent/bus.trace"),
        #[cfg(target_os = "linux")]
        ("--trace /dev/full", "cannot write /dev/full"),
        ("--trace .", "is a directory"),
        ("--trace ./new.pgm", "two outputs"),
    ] {
        let arguments = format!("--png old.png --pgm new.pgm {arguments}");
        let output = desk.command(DEMO, &arguments).output().unwrap();
        assert!(matches!(output.status.code(), Some(1 | 2)), "{arguments}");
        assert!(stderr(&output).contains(words), "{}", stderr(&output));
        assert_eq!(
            (desk.files(), desk.text("old.png")),
            (vec!["old.png".into()], "old".into())
        );
    }
}

#[test]
#[cfg(not(feature = "window"))]
fn a_build_without_the_window_says_how_to_get_it() {
    let desk = Desk::new();
    let output = desk
        .command(DEMO, "")
        .env("DISPLAY", "unused")
        .output()
        .unwrap();
    assert!(!output.status.success() && desk.files().is_empty());
    assert!(stderr(&output).contains("the feature `window`"));
}
