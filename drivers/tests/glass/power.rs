//! The power that a view asks for.

use dianzhen_drivers::{Model, Power, Surface, paint_async};
use dianzhen_simulator as sim;

use crate::rig::*;

fn show<M: Model, B: Wire>(rig: &mut Rig<M, B>, power: Power) -> sim::Settings {
    rig.display.request_power(power);
    rig.paint(draw_card);
    rig.glass.settings()
}

#[test]
fn a_view_dims_sleeps_and_wakes_every_module_on_every_wiring() {
    struct Night;
    impl Case for Night {
        fn run<M: Model + Copy, B: Wire>(&mut self, model: M, module: sim::Module) {
            let mut rig = Rig::<M, B>::wired(model, module);
            rig.display.set_contrast(160);
            let mut rig = rig.with_card();
            let awake = rig.glass.settings();

            let dimmed = show(&mut rig, Power::Dimmed);
            rig.assert_shows(&rig.card());
            match awake.millivolts {
                Some(_) => assert_eq!(dimmed, awake, "an LCD stays as it is"),
                None => assert_eq!(dimmed.contrast, 10),
            }
            assert!(show(&mut rig, Power::Asleep).asleep);
            assert_eq!(rig.glass.picture().inked(), 0);
            assert_eq!(show(&mut rig, Power::Awake), awake);
            rig.assert_shows(&rig.card());
            assert_eq!(rig.glass.take_traffic().pixel_bytes, 0);
        }
    }
    for pair in MODULES {
        on_every_wiring(pair, &mut Night);
    }
}

#[test]
fn only_a_change_of_the_request_acts() {
    let mut rig = Rig::running(OLED);
    for power in [Power::Dimmed, Power::Asleep, Power::Awake] {
        show(&mut rig, power);
        rig.display.request_power(power);
        assert_eq!(rig.flush().bytes, 0);
    }
    show(&mut rig, Power::Asleep);
    rig.display.set_sleep(false);
    assert!(!show(&mut rig, Power::Asleep).asleep);
}

#[test]
fn the_applications_own_sleep_and_contrast_outlast_the_requests() {
    let mut rig = Rig::running(OLED);
    rig.display.set_sleep(true);
    for power in [Power::Awake, Power::Dimmed, Power::Asleep, Power::Awake] {
        assert!(show(&mut rig, power).asleep);
    }
    rig.display.set_sleep(false);
    show(&mut rig, Power::Dimmed);
    rig.display.set_contrast(5);
    assert_eq!(show(&mut rig, Power::Dimmed).contrast, 1);
    assert_eq!(show(&mut rig, Power::Awake).contrast, 5);
}

#[test]
fn a_request_survives_a_bus_error_and_a_reset() {
    for pair in MODULES {
        for power in [Power::Dimmed, Power::Asleep] {
            let expected = show(&mut Rig::running(pair), power);
            let mut rig = Rig::running(pair);
            rig.display.request_power(power);
            rig.glass.fail_transfer(0, 1);
            assert!(rig.display.flush().is_err());
            block_on(paint_async(&mut rig.display, &mut [0; 256], draw_card)).unwrap();
            assert_eq!(rig.glass.settings(), expected, "{}", rig.name());
            rig.display.init().unwrap();
            assert_eq!(rig.glass.settings(), expected, "{}", rig.name());
        }
    }
}
