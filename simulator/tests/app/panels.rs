use dianzhen_drivers::{Chip, Depth, Module, Mzl05, Panel, Rotation, bus::BusKind};
use dianzhen_simulator::{Bus, Simulator, Tint};
use dianzhen_widgets::Shade;
use embedded_graphics::{prelude::*, primitives::Rectangle};

use crate::assert_fails;

/// Two dots side by side in the top left corner.
fn corner(panel: Panel) -> Simulator<()> {
    let mark = Rectangle::new(Point::zero(), Size::new(2, 1));
    Simulator::new(panel, (), move |ui, ()| {
        ui.paint(|canvas| canvas.fill(&mark, Shade::Ink));
    })
}

fn random_panel(rng: &mut fastrand::Rng) -> Panel {
    let (chip, columns, lines) = [
        (Chip::St75256, 256, 160),
        (Chip::St7565, 132, 64),
        (Chip::St7567, 132, 64),
        (Chip::Ssd1309, 128, 64),
    ][rng.usize(..4)];
    let width = rng.u16(8..=columns);
    let is_gray = chip == Chip::St75256 && rng.bool();
    let mut start_line = || if rng.bool() { rng.u8(..64) } else { 0 };
    let (upright, flipped) = (start_line(), start_line());
    Panel::new(chip, width, 8 * rng.u16(2..=lines / 8))
        .with_depth(if is_gray { Depth::Gray } else { Depth::Mono })
        .with_column_offset(rng.u16(..=columns - width) as u8)
        .with_columns_reversed(rng.bool())
        .with_rows_reversed(rng.bool())
        .with_com_pins(rng.bool(), rng.bool())
        .with_start_line(upright)
        .with_flipped_start_line(flipped)
}

#[test]
fn any_glass_that_can_be_described_shows_the_view_in_every_rotation() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..200 {
        let panel = random_panel(&mut rng);
        let (right, bottom) = (panel.size().width - 1, panel.size().height - 1);
        for (rotation, dots) in [
            (Rotation::Deg0, [(0, 0), (1, 0)]),
            (Rotation::Deg90, [(right, 0), (right, 1)]),
            (Rotation::Deg180, [(right, bottom), (right - 1, bottom)]),
            (Rotation::Deg270, [(0, bottom), (0, bottom - 1)]),
        ] {
            let simulator = corner(panel).with_rotation(rotation);
            let picture = simulator.with_frameless(rng.bool()).harness().picture();
            let levels = dots.map(|(x, y)| picture.level(x, y));
            assert_eq!(
                (levels, picture.inked()),
                ([3, 3], 2),
                "{rotation:?} {panel:?}"
            );
        }
    }
}

#[test]
fn a_built_in_panel_gets_its_own_module_and_other_glass_looks_right() {
    for (name, panel) in Panel::MODULES {
        assert_eq!(corner(*panel).harness().model().module().name(), *name);
    }
    let faint = corner(Mzl05::PANEL.with_resistor_ratio(0)).with_tint(Tint::BLUE_LCD);
    let photo = faint.harness().model().photo(1);
    assert!(photo.pixel(5, 5)[0] > 200 && photo.pixel(5, 6)[0] < 60);
}

#[test]
fn the_bus_is_one_that_the_panel_has() {
    let parallel = Panel::new(Chip::St7567, 128, 64).with_buses(&[BusKind::Parallel8080]);
    let traffic = corner(parallel).harness().take_traffic();
    assert!(traffic.transfers == 0 && traffic.bytes > 1024);
    assert_fails("no spi bus; it has 8080", || {
        corner(parallel).with_bus(Bus::Spi).harness()
    });
    assert_fails("multiple of 8 rows", || {
        corner(Panel::new(Chip::St7567, 128, 60)).harness()
    });
}
