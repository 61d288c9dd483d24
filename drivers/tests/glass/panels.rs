//! Glass that a user describes, and descriptions that must be refused.

use dianzhen_drivers::{
    AnyPanel, Chip, ConfigError, Depth, Display, Error, Frameless, Jlx12848g, Jlx12864Oled,
    Jlx256128g, Mirror, Module, Mzl05, NoReset, Panel, Rotation,
    bus::{BusKind, I2c, Parallel8080},
    module,
};
use dianzhen_simulator::{self as sim, Controller};

use crate::rig::*;

module!(struct Lcd128x64 = Panel::new(Chip::St7567, 128, 64));
module!(struct Lcd192x96 = Panel::new(Chip::St75256, 192, 96).with_column_offset(8).with_rows_reversed(true));
module!(struct Gray256x160 = Panel::new(Chip::St75256, 256, 160).with_depth(Depth::Gray));

pub(crate) const OTHER_GLASS: [Pair; 7] = [
    (
        Lcd128x64::PANEL,
        sim::Module::new("128x64", Controller::St7567, 128, 64).with_mirror_y(true),
    ),
    (
        Lcd192x96::PANEL,
        sim::Module::new("192x96", Controller::St75256, 192, 96)
            .with_column_offset(8)
            .with_mirror_y(true),
    ),
    (
        Gray256x160::PANEL,
        sim::Module::new("256x160", Controller::St75256, 256, 160),
    ),
    (
        Panel::new(Chip::St75256, 170, 104)
            .with_depth(Depth::Gray)
            .with_columns_reversed(true),
        sim::Module::new("170x104", Controller::St75256, 170, 104).with_mirror_x(true),
    ),
    (
        Panel::new(Chip::St7565, 132, 64),
        sim::Module::new("132x64", Controller::St7565, 132, 64).with_mirror_y(true),
    ),
    (
        Panel::new(Chip::St7567, 122, 32).with_column_offset(5),
        sim::Module::new("122x32", Controller::St7567, 122, 32)
            .with_mirror_y(true)
            .with_column_offset(5),
    ),
    (
        Panel::new(Chip::Ssd1309, 96, 32).with_column_offset(16),
        sim::Module::new("96x32", Controller::Ssd1309, 96, 32)
            .with_mirror_x(true)
            .with_mirror_y(true)
            .with_column_offset(16),
    ),
];

#[test]
fn a_users_own_module_has_the_memory_for_every_rotation() {
    fn check<M: Module + Copy>(model: M, module: sim::Module) {
        for rotation in ROTATIONS {
            let mut framed = Rig::<_, SimSpi>::wired(model, module);
            let mut frameless = Rig::<_, SimSpi>::wired(Frameless(model), module);
            framed.orient(rotation, Mirror::None);
            frameless.orient(rotation, Mirror::None);
            framed.with_card();
            let mut frameless = frameless.with_card();
            frameless.paint(draw_card);
            assert_eq!(frameless.glass.take_traffic().bytes, 0);
        }
    }
    module!(struct Lcd132x64 = OTHER_GLASS[4].0);
    check(Lcd128x64, OTHER_GLASS[0].1);
    check(Lcd192x96, OTHER_GLASS[1].1);
    check(Gray256x160, OTHER_GLASS[2].1);
    check(Lcd132x64, OTHER_GLASS[4].1);
    check(Jlx12848g, LCD48.1);
}

#[test]
fn short_glass_on_a_taller_duty_needs_a_start_line_when_flipped() {
    let module = sim::Module::new("short", Controller::St7567, 128, 32)
        .with_row_offset(32)
        .with_mirror_y(true);
    let mut rig = Rig::running((
        Panel::new(Chip::St7567, 128, 32).with_flipped_start_line(32),
        module,
    ));
    rig.orient(Rotation::Deg180, Mirror::None);
    rig.flush();
    rig.assert_shows(&rig.card());
}

/// Any offsets, duty, start lines and directions, for both descriptions; they may not fit.
fn random_glass(rng: &mut fastrand::Rng) -> Option<Pair> {
    let (chip, controller) = [
        (Chip::St75256, Controller::St75256),
        (Chip::St7565, Controller::St7565),
        (Chip::St7567, Controller::St7567),
        (Chip::Uc1701, Controller::Uc1701),
        (Chip::Ssd1306, Controller::Ssd1306),
        (Chip::Ssd1309, Controller::Ssd1309),
        (Chip::Ssd1315, Controller::Ssd1315),
        (Chip::Sh1106, Controller::Sh1106),
        (Chip::Sh1107, Controller::Sh1107),
    ][rng.usize(..9)];
    let (width, height) = (rng.u16(16..=132), 8 * rng.u16(2..=10));
    let row = if rng.bool() {
        8 * rng.u8(..6)
    } else {
        rng.u8(..20)
    };
    let (column, duty) = (rng.u8(..60), rng.u8(16..=130));
    let [upright, flipped] = [(); 2].map(|()| if rng.bool() { rng.u8(..64) } else { 0 });
    let [mirror_x, mirror_y, alternating] = [(); 3].map(|()| rng.bool());
    let panel = Panel::new(chip, width, height)
        .with_column_offset(column)
        .with_row_offset(row)
        .with_duty(duty)
        .with_start_line(upright)
        .with_flipped_start_line(flipped)
        .with_columns_reversed(mirror_x)
        .with_rows_reversed(mirror_y)
        .with_com_pins(alternating, false);
    panel.check().ok()?;
    let module = sim::Module::new("random", controller, width.into(), height.into())
        .with_column_offset(column.into())
        .with_row_offset(row.into())
        .with_duty(duty.into())
        .with_start_line(upright.into())
        .with_flipped_start_line(flipped.into())
        .with_mirror_x(mirror_x)
        .with_mirror_y(mirror_y)
        .with_com_pins(alternating, false);
    Some((panel, module))
}

#[test]
fn any_glass_that_passes_the_check_shows_the_card_in_every_orientation() {
    let mut rng = fastrand::Rng::with_seed(3);
    let mut chips = std::collections::HashSet::new();
    for pair in std::iter::repeat_with(|| random_glass(&mut rng))
        .flatten()
        .take(400)
    {
        let mut rig = Rig::running(pair);
        for rotation in ROTATIONS {
            rig.orient(rotation, Mirror::Horizontal);
            rig.paint(draw_card);
            rig.assert_shows(&rig.card());
        }
        chips.insert(pair.0.chip());
    }
    assert_eq!(chips.len(), Controller::ALL.len());
}

#[test]
fn the_modules_agree_with_the_simulators() {
    assert_eq!(Panel::MODULES.len(), sim::Module::ALL.len());
    for (name, panel) in Panel::MODULES {
        let module: sim::Module = name.parse().unwrap();
        let kinds = [
            BusKind::Spi,
            BusKind::I2c,
            BusKind::Parallel6800,
            BusKind::Parallel8080,
        ];
        for (kind, bus) in kinds.into_iter().zip(sim::Bus::ALL) {
            assert_eq!(
                panel.has_bus(kind),
                module.buses().contains(bus),
                "{name} {bus}"
            );
        }
        Rig::running((*panel, module));
    }
}

#[test]
fn impossible_panels_are_refused_by_name() {
    let (lcd, big) = (Mzl05::PANEL, Jlx256128g::PANEL);
    for (panel, error) in [
        (Panel::new(Chip::St7567, 0, 64), ConfigError::Size),
        (Panel::new(Chip::St7567, 133, 64), ConfigError::Size),
        (Panel::new(Chip::St7567, 128, 60), ConfigError::Size),
        (Panel::new(Chip::Ssd1309, 128, 8), ConfigError::Size),
        (
            Panel::new(Chip::St75256, u16::MAX, u16::MAX),
            ConfigError::Size,
        ),
        (lcd.with_column_offset(5), ConfigError::ColumnOffset),
        (lcd.with_row_offset(1), ConfigError::RowOffset),
        (big.with_row_offset(4), ConfigError::RowOffset),
        (big.with_row_offset(16).with_duty(128), ConfigError::Duty),
        (lcd.with_duty(65), ConfigError::Duty),
        (SH1107_NARROW.0.with_duty(63), ConfigError::Duty),
        (SSD1306.0.with_precharge(0xf0), ConfigError::Analog),
        (SSD1306.0.with_current_reference(1), ConfigError::Analog),
        (SSD1306.0.with_raw_contrast(0), ConfigError::Contrast),
        (lcd.with_start_line(64), ConfigError::StartLine),
        (big.with_flipped_start_line(162), ConfigError::StartLine),
        (lcd.with_depth(Depth::Gray), ConfigError::NoGray),
        (lcd.with_resistor_ratio(8), ConfigError::Analog),
        (big.with_bias(6), ConfigError::Analog),
        (big.with_raw_contrast(311), ConfigError::Contrast),
        (big.with_raw_contrast_range(84..=310), ConfigError::Contrast),
        (
            big.with_raw_contrast_range(300..=361),
            ConfigError::Contrast,
        ),
        (
            lcd.with_resistor_ratio(7).with_raw_contrast(62),
            ConfigError::Contrast,
        ),
    ] {
        assert_eq!(AnyPanel::new(panel).unwrap_err(), error, "{panel:?}");
    }
}

#[test]
fn a_bus_that_a_run_time_panel_lacks_is_refused_before_anything_is_sent() {
    let mut rig = Rig::<_, I2c<_>>::wired(AnyPanel::new(LCD48.0).unwrap(), LCD48.1);
    assert_eq!(
        rig.display.init(),
        Err(Error::Config(ConfigError::NoSuchBus))
    );
    assert_eq!(rig.glass.take_traffic(), Default::default());

    let mut rig = Rig::<_, Parallel8080<_, _>>::wired(AnyPanel::new(MZL05.0).unwrap(), MZL05.1);
    assert_eq!(
        rig.display.read_status(),
        Err(Error::Config(ConfigError::NoSuchBus))
    );
}

#[test]
fn a_display_can_be_a_static_and_takes_little_more_than_its_frame() {
    type Oled<M> = Display<M, dianzhen_drivers::bus::Spi<Idle, NoReset>, NoReset, ()>;
    struct Idle;
    impl embedded_hal::spi::ErrorType for Idle {
        type Error = std::convert::Infallible;
    }
    static OLED: Oled<Jlx12864Oled> = Display::new(
        Jlx12864Oled,
        dianzhen_drivers::bus::Spi::new(Idle, NoReset),
        NoReset,
        (),
    );
    assert!(size_of_val(&OLED) <= 1024 + 128 + 52);
    assert!(size_of::<Oled<Frameless<Jlx12864Oled>>>() <= 128 + 52);
}
