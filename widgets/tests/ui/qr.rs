//! QR codes are read from a photo of the modelled glass, by a decoder that shares no code with the
//! encoder and that takes only dark modules on bright.

use dianzhen_drivers::{Chip, Jlx12864Oled, Jlx256128gGray, Module, Mzl05, Panel};
use dianzhen_simulator::{Harness, Simulator};
use dianzhen_widgets::{QrCode, QrError};

use crate::THEME;

const URL: &str = "https://example.com/m";

fn shown(panel: Panel, code: QrCode) -> Harness<QrCode> {
    Simulator::new(panel, code, |ui, code| code.show(ui))
        .with_theme(|_| THEME)
        .harness()
}

fn scan<S>(harness: &Harness<S>) -> Option<String> {
    let photo = harness.model().photo(6);
    let brightness = |x, y| {
        let [red, green, blue] = photo.pixel(x as u32, y as u32).map(u32::from);
        ((3 * red + 6 * green + blue) / 10) as u8
    };
    let (width, height) = (photo.width() as usize, photo.height() as usize);
    let mut image = rqrr::PreparedImage::prepare_from_greyscale(width, height, brightness);
    let grids = image.detect_grids();
    grids.iter().find_map(|grid| Some(grid.decode().ok()?.1))
}

#[test]
fn it_scans_on_the_oled_and_on_lcds_at_every_size() {
    for panel in [Jlx12864Oled::PANEL, Mzl05::PANEL, Jlx256128gGray::PANEL] {
        // The most that each version holds.
        for len in [17, 32, 53, 78, 106, 134, 154, 192, QrCode::MAX_LEN] {
            let text: String = URL.chars().cycle().take(len).collect();
            let harness = shown(panel, QrCode::new(&text).unwrap());
            assert_eq!(scan(&harness), Some(text), "{len} bytes on {panel:?}");
        }
    }
}

#[test]
fn it_holds_hanzi_and_digits() {
    for text in ["WIFI:T:WPA;S:一号水泵;P:secret;;", "20301231000042"] {
        let harness = shown(Jlx12864Oled::PANEL, QrCode::new(text).unwrap());
        assert_eq!(scan(&harness).as_deref(), Some(text));
    }
}

#[test]
fn the_wrong_way_round_it_does_not_scan() {
    for panel in [Jlx12864Oled::PANEL, Mzl05::PANEL] {
        assert_eq!(
            scan(&shown(panel, QrCode::new(URL).unwrap().inverted())),
            None
        );
    }
}

#[test]
fn it_scans_on_a_display_that_shows_the_negative() {
    for panel in [Jlx12864Oled::PANEL, Mzl05::PANEL] {
        let harness = Simulator::new(panel, QrCode::new(URL).unwrap(), |ui, code| code.show(ui))
            .with_settings(|_, display| display.set_inverse(true))
            .harness();
        assert_eq!(scan(&harness).as_deref(), Some(URL));
    }
}

#[test]
fn it_scans_on_32_rows_and_shows_its_text_where_it_cannot_fit() {
    let code = QrCode::new(URL).unwrap();
    let harness = shown(Panel::new(Chip::Ssd1306, 128, 32), code.clone());
    assert_eq!(scan(&harness).as_deref(), Some(URL));
    assert!(harness.texts().is_empty());

    let harness = shown(Panel::new(Chip::Ssd1306, 128, 24), code);
    assert_eq!(harness.texts().concat(), URL);
}

#[test]
fn any_text_is_encoded_or_refused() {
    for len in (0..20).chain([QrCode::MAX_LEN]) {
        for c in ["7", "Q", "q"] {
            assert!(QrCode::new(&c.repeat(len)).is_ok());
        }
    }
    let error = QrCode::new(&"码".repeat(77)).unwrap_err();
    assert_eq!(error, QrError::TooLong(231));
    assert_eq!(
        error.to_string(),
        "the text has 231 bytes, and a QR code takes 230 at most"
    );
}
