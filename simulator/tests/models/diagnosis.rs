use dianzhen_simulator::{Bus, Diagnosis::*, Model, Module};

use crate::wire::{RESET, after_start, play};

#[test]
fn a_silent_chip_is_explained() {
    let (lcd, oled) = (Module::MZL05, Module::JLX12864OLED);
    assert_eq!(play(lcd, RESET).diagnose(), [NothingSent]);
    assert_eq!(play(lcd, "R 0; C af").diagnose(), [HeldInReset]);
    assert_eq!(play(lcd, "I 3c 00 af").diagnose(), [WrongBus(Bus::I2c)]);
    assert_eq!(play(oled, "C a6").diagnose(), [NeverTurnedOn]);
    let address = play(oled, "I 78 00 af").diagnose();
    assert!(address[0].to_string().contains("8-bit form"), "{address:?}");
}

#[test]
fn each_way_to_lose_a_picture_is_explained() {
    let diagnose = |lines: &str| after_start(Module::JLX12848G, lines).diagnose();
    assert_eq!(diagnose("D 01"), []);
    assert_eq!(diagnose("D 00"), [NoInk]);
    assert_eq!(diagnose("C ae"), [TurnedOff]);
    assert_eq!(diagnose("C ae a5"), [TurnedOff, Asleep]);
    assert_eq!(diagnose("C 2c"), [PowerOff]);
    assert_eq!(diagnose("C a5"), [AllPixelsOn]);
    let faint = VoltageTooLow { millivolts: 3850 };
    assert_eq!(diagnose("D 01; C 20 81 00"), [faint]);
}

#[test]
fn ram_starts_as_noise() {
    let model = play(Module::JLX12864OLED, "C af; D 00");
    assert_eq!(model.diagnose(), [Noise { dots: 128 * 64 - 8 }]);
    assert!((3500..4700).contains(&model.picture().inked()));
}

#[test]
fn registers_start_as_the_junk_of_their_seed() {
    let settings = |seed| Model::with_seed(Module::JLX256128G, seed).settings();
    assert_eq!(settings(1), settings(1));
    assert_ne!(settings(1), settings(2));
}

#[test]
fn any_bytes_leave_a_picture_and_a_bounded_list_of_reports() {
    let mut rng = fastrand::Rng::with_seed(7);
    for &module in Module::ALL.iter().cycle().take(100) {
        let lines: String = (0..2000)
            .map(|_| match (rng.u8(..40), rng.u8(..)) {
                (0, _) => format!("W {};", rng.u64(..) >> rng.u32(..64)),
                (1, byte) => format!("I 3c {byte:x} {:x};", rng.u8(..)),
                (2..16, byte) => format!("D {byte:x} {:x};", rng.u8(..)),
                (_, byte) => format!("C {byte:x};"),
            })
            .collect();
        let model = play(module, &lines);
        model.diagnose();
        assert_eq!(model.photo(1).height(), model.picture().height() + 10);
        assert!((1..300).contains(&model.reports().len()));
    }
}
