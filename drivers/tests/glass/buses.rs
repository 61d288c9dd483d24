//! What each bus offers beyond writing.

use std::cell::RefCell;

use dianzhen_drivers::{
    AnyPanel, ConfigError, Error, Jlx12848g, Jlx12864Oled, Mirror, Rotation, Scroll,
    bus::{
        BusError, BusKind, I2c, I2cAddress, Parallel6800, Parallel8080, Pins6800, Pins8080,
        ReadBus, Spi, Timing,
    },
    paint_async,
};
use dianzhen_simulator::{self as sim, ReportKind, bus::Line};
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal_bus::{i2c, spi};

use crate::rig::*;

#[test]
fn async_sends_the_very_bytes_that_blocking_does() {
    fn compare<B: Wire + dianzhen_drivers::bus::BusAsync>((panel, module): Pair) {
        let [mut blocking, mut awaiting] = [(); 2].map(|()| {
            let rig = Rig::<_, B>::wired(AnyPanel::new(panel).unwrap(), module);
            rig.glass.start_trace();
            rig
        });
        blocking = blocking.with_card();
        block_on(awaiting.display.init_async()).unwrap();
        block_on(paint_async(&mut awaiting.display, &mut [0; 256], draw_card)).unwrap();
        assert_eq!(
            awaiting.glass.trace().records(),
            blocking.glass.trace().records()
        );
    }
    MODULES.into_iter().for_each(compare::<SimSpi>);
    [GRAY, OLED, SSD1306, SSD1315, SH1106, SH1107]
        .into_iter()
        .for_each(compare::<I2c<_>>);
}

#[test]
fn i2c_reaches_each_address_and_passes_on_a_missing_ack() {
    for (address, number) in [
        I2cAddress::X3C,
        I2cAddress::X3D,
        I2cAddress::X3E,
        I2cAddress::X3F,
    ]
    .into_iter()
    .zip(0x3c..)
    {
        let glass = sim::Model::new(BIG.1.with_i2c_address(number));
        let bus = I2c::new(glass.i2c()).with_address(address);
        Rig::with_bus(AnyPanel::new(BIG.0).unwrap(), glass, bus).with_card();
    }
    let mut rig = Rig::<_, I2c<_>>::wired(Jlx12864Oled, OLED.1.with_i2c_address(0x3d));
    assert_eq!(
        rig.display.init(),
        Err(Error::Bus(sim::bus::BusError::NoAcknowledge))
    );
}

#[test]
fn buses_can_be_shared_through_embedded_hal_bus() {
    let glass = sim::Model::new(LCD48.1);
    let shared = RefCell::new(glass.spi_bus());
    let device = spi::RefCellDevice::new_no_delay(&shared, glass.pin(Line::ChipSelect)).unwrap();
    let mut rig = Rig::with_bus(
        Jlx12848g,
        glass.clone(),
        Spi::new(device, glass.pin(Line::A0)),
    )
    .with_card();
    embedded_hal::spi::SpiBus::write(&mut *shared.borrow_mut(), &[0xae; 16]).unwrap();
    embedded_hal::spi::SpiBus::flush(&mut *shared.borrow_mut()).unwrap();
    rig.orient(Rotation::Deg180, Mirror::None);
    rig.flush();
    rig.assert_shows(&rig.card());

    let glass = sim::Model::new(OLED.1);
    let shared = RefCell::new(glass.i2c());
    Rig::with_bus(
        Jlx12864Oled,
        glass,
        I2c::new(i2c::RefCellDevice::new(&shared)),
    )
    .with_card();
}

#[test]
fn parallel_buses_work_with_chip_select_and_the_read_pin_tied_off() {
    let glass = sim::Model::new(LCD48.1);
    let pins = Pins8080 {
        cs: None,
        a0: glass.pin(Line::A0),
        wr: glass.pin(Line::Wr),
        rd: None,
    };
    let mut rig = Rig::with_bus(
        Jlx12848g,
        glass.clone(),
        Parallel8080::new(data_pins(&glass), pins),
    )
    .with_card();
    assert_eq!(
        rig.display.read_status(),
        Err(Error::Bus(BusError::WriteOnly))
    );

    let glass = sim::Model::new(LCD48.1);
    let pins = Pins6800 {
        cs: None,
        a0: glass.pin(Line::A0),
        e: glass.pin(Line::E),
        rw: None,
    };
    let mut rig = Rig::with_bus(
        Jlx12848g,
        glass.clone(),
        Parallel6800::new(data_pins(&glass), pins),
    )
    .with_card();
    assert_eq!(
        rig.display.read_status(),
        Err(Error::Bus(BusError::WriteOnly))
    );
}

#[test]
fn strobes_that_start_active_are_brought_to_idle() {
    let rig = Rig::<_, Parallel8080<_, _>>::wired(Jlx12848g, LCD48.1);
    rig.glass.pin(Line::Wr).set_low().unwrap();
    rig.glass.pin(Line::Rd).set_low().unwrap();
    rig.with_card();
    let rig = Rig::<_, Parallel6800<_, _>>::wired(Jlx12848g, LCD48.1);
    rig.glass.pin(Line::E).set_high().unwrap();
    rig.with_card();
}

#[test]
fn a_failed_parallel_write_lets_go_of_chip_select() {
    let glass = sim::Model::new(LCD48.1);
    let mut cs = glass.pin(Line::ChipSelect);
    let mut rig = Rig::with_bus(Jlx12848g, glass.clone(), Parallel8080::to(&glass)).with_card();
    rig.display.set_inverse(true);
    glass.fail_pin(4);
    assert_eq!(
        rig.display.flush(),
        Err(Error::Bus(BusError::Data(sim::bus::BusError::Injected)))
    );
    assert!(cs.is_high().unwrap());
}

#[test]
fn without_waits_the_strobes_are_as_quick_as_the_pins() {
    let glass = sim::Model::new(LCD48.1);
    let bus = Parallel8080::to(&glass).with_timing(Timing::NONE);
    let mut rig = Rig::with_bus(Jlx12848g, glass.clone(), bus);
    rig.display.init().unwrap();
    let before = glass.elapsed();
    rig.paint(draw_card);
    assert_eq!(glass.elapsed(), before);
    assert!(
        glass
            .reports()
            .iter()
            .any(|report| report.kind == ReportKind::Timing)
    );
}

fn read_back<B: Wire + ReadBus>((panel, module): Pair) {
    for rotation in [Rotation::Deg0, Rotation::Deg180] {
        let mut rig = Rig::<_, B>::wired(AnyPanel::new(panel).unwrap(), module);
        rig.orient(rotation, Mirror::None);
        let locks = rig.display.set_command_lock(true).is_ok();
        let mut rig = rig.with_card();
        let (card, rows, bits) = (
            rig.card(),
            panel.depth().rows_per_page(),
            panel.depth().bits(),
        );
        let (width, pages) = (panel.size().width, panel.size().height / rows);
        for (page, columns) in [
            (0, 0..width),
            (pages / 2, 9..60),
            (pages - 1, width - 1..width),
        ] {
            let dot = |x, row| card.level(x, page * rows + row) >> (2 - bits) << (row * bits);
            let expected: Vec<u8> = columns
                .clone()
                .map(|x| (0..rows).map(|row| dot(x, row)).sum())
                .collect();
            let mut bytes = vec![0; expected.len()];
            rig.display
                .read_ram(page as usize, columns.start as usize, &mut bytes)
                .unwrap();
            assert_eq!(bytes, expected, "{}", rig.name());
            assert_eq!(rig.glass.settings().locked, locks);
        }
        for (page, column) in [
            (pages as usize, 0),
            (0, width as usize - 1),
            (0, usize::MAX),
        ] {
            let result = rig.display.read_ram(page, column, &mut [0; 2]);
            assert!(matches!(result, Err(Error::Config(ConfigError::Area))));
        }
        assert!(rig.display.read_status().unwrap().is_display_on());
        assert_eq!(rig.flush().bytes, 0);
        rig.assert_shows(&card);

        rig.glass.reset();
        assert!(!rig.display.read_status().unwrap().is_display_on());
    }
}

#[test]
fn ram_and_status_can_be_read_on_both_parallel_buses() {
    for pair in MODULES
        .into_iter()
        .filter(|(panel, _)| panel.has_bus(BusKind::Parallel8080))
    {
        read_back::<Parallel8080<_, _>>(pair);
        read_back::<Parallel6800<_, _>>(pair);
    }
}

#[test]
fn a_read_that_fails_at_any_pin_leaves_the_next_one_right() {
    for index in 0.. {
        let mut rig = Rig::<_, Parallel8080<_, _>>::wired(Jlx12848g, LCD48.1).with_card();
        let mut bytes = [0; 2];
        rig.glass.fail_pin(index);
        if rig.display.read_ram(5, 126, &mut bytes).is_ok() {
            return assert!(rig.glass.cancel_faults());
        }
        assert!(rig.display.read_status().unwrap().is_display_on());
        rig.display.read_ram(5, 126, &mut bytes).unwrap();
        assert_eq!(bytes, [0x80, 0xff]);
    }
}

#[test]
fn ram_is_not_read_during_a_scroll() {
    let mut rig = Rig::<_, Parallel8080<_, _>>::wired(Jlx12864Oled, OLED.1).with_card();
    rig.display.set_scroll(Some(Scroll::vertical(1))).unwrap();
    assert_eq!(
        rig.display.read_ram(0, 0, &mut [0]),
        Err(Error::Config(ConfigError::Scrolling))
    );
}

#[cfg(feature = "display-interface")]
#[test]
fn display_interface_buses_work_blocking_and_async() {
    use dianzhen_drivers::bus::DisplayInterface;
    use display_interface_i2c::I2CInterface;

    for (panel, module) in [GRAY, OLED] {
        let rig = || {
            let glass = sim::Model::new(module);
            let bus = DisplayInterface(I2CInterface::new(glass.i2c(), 0x3c, 0x40));
            Rig::with_bus(AnyPanel::new(panel).unwrap(), glass, bus)
        };
        rig().with_card();
        let mut rig = rig();
        block_on(paint_async(&mut rig.display, &mut [0; 256], draw_card)).unwrap();
        rig.assert_shows(&rig.card());
    }
}
