//! A display wired to a modelled module, and the combinations that tests run over.

use std::{
    fmt::Debug,
    pin::pin,
    task::{Context, Poll, Waker},
};

use dianzhen_drivers::{
    self as drivers, AnyPanel, Canvas, Depth, Display, Error, Frameless, Jlx12848g, Jlx12864Oled,
    Jlx256128g, Jlx256128gGray, Mirror, Model, Module, Mzl05, Panel, Rotation, Surface, TestCard,
    Zx12832a,
    bus::{
        Bus, BusError, BusKind, I2c, Interface, Parallel6800, Parallel8080, Pins6800, Pins8080, Spi,
    },
    paint,
};
use dianzhen_simulator::{
    self as sim, Picture,
    bus::{Delay, Line, Pin, SpiDevice},
};
use embedded_graphics::prelude::*;

use crate::reference::Reference;

/// The drivers' description of a module, and the simulator's own.
pub(crate) type Pair = (Panel, sim::Module);

pub(crate) const BIG: Pair = (Jlx256128g::PANEL, sim::Module::JLX256128G);
pub(crate) const GRAY: Pair = (Jlx256128gGray::PANEL, sim::Module::JLX256128G);
pub(crate) const MZL05: Pair = (Mzl05::PANEL, sim::Module::MZL05);
pub(crate) const ZX: Pair = (Zx12832a::PANEL, sim::Module::ZX12832A);
pub(crate) const LCD48: Pair = (Jlx12848g::PANEL, sim::Module::JLX12848G);
pub(crate) const OLED: Pair = (Jlx12864Oled::PANEL, sim::Module::JLX12864OLED);
pub(crate) const LCD96: Pair = (drivers::Jlx19296g::PANEL, sim::Module::ST75256_JLX19296);
pub(crate) const SSD1306: Pair = (drivers::Ssd1306_128x64::PANEL, sim::Module::SSD1306_128X64);
pub(crate) const SSD1306_LOW: Pair = (drivers::Ssd1306_128x32::PANEL, sim::Module::SSD1306_128X32);
pub(crate) const SSD1306_STRIP: Pair = (drivers::Ssd1306_96x16::PANEL, sim::Module::SSD1306_96X16);
pub(crate) const SSD1306B: Pair = (drivers::Ssd1306_72x40::PANEL, sim::Module::SSD1306_72X40);
pub(crate) const SSD1306_SQUAT: Pair = (drivers::Ssd1306_64x48::PANEL, sim::Module::SSD1306_64X48);
pub(crate) const SSD1306_TINY: Pair = (drivers::Ssd1306_64x32::PANEL, sim::Module::SSD1306_64X32);
pub(crate) const SSD1315: Pair = (drivers::Ssd1315_128x64::PANEL, sim::Module::SSD1315_128X64);
pub(crate) const SH1106: Pair = (drivers::Sh1106_128x64::PANEL, sim::Module::SH1106_128X64);
pub(crate) const SH1107_NARROW: Pair = (drivers::Sh1107_64x128::PANEL, sim::Module::SH1107_64X128);
pub(crate) const SH1107: Pair = (drivers::Sh1107_128x128::PANEL, sim::Module::SH1107_128X128);
pub(crate) const UC1701: Pair = (drivers::Uc1701_128x64::PANEL, sim::Module::UC1701_128X64);
pub(crate) const MODULES: [Pair; 18] = [
    BIG,
    GRAY,
    MZL05,
    ZX,
    LCD48,
    OLED,
    LCD96,
    SSD1306,
    SSD1306_LOW,
    SSD1306_STRIP,
    SSD1306B,
    SSD1306_SQUAT,
    SSD1306_TINY,
    SSD1315,
    SH1106,
    SH1107_NARROW,
    SH1107,
    UC1701,
];

pub(crate) const ROTATIONS: [Rotation; 4] = [
    Rotation::Deg0,
    Rotation::Deg90,
    Rotation::Deg180,
    Rotation::Deg270,
];
pub(crate) const MIRRORS: [Mirror; 4] = [
    Mirror::None,
    Mirror::Horizontal,
    Mirror::Vertical,
    Mirror::Both,
];

pub(crate) type SimSpi = Spi<SpiDevice, Pin>;

/// Finds the modelled hardware's error inside a bus's.
pub(crate) trait Cause: Debug {
    fn cause(self) -> Option<sim::bus::BusError>;
}

impl Cause for sim::bus::BusError {
    fn cause(self) -> Option<Self> {
        Some(self)
    }
}

impl Cause for BusError<sim::bus::BusError, sim::bus::BusError> {
    fn cause(self) -> Option<sim::bus::BusError> {
        match self {
            Self::Data(error) | Self::Pin(error) => Some(error),
            _ => None,
        }
    }
}

impl<B: Cause> Cause for Error<B, sim::bus::BusError> {
    fn cause(self) -> Option<sim::bus::BusError> {
        match self {
            Self::Bus(error) => error.cause(),
            Self::Reset(error) => Some(error),
            _ => None,
        }
    }
}

/// A bus that can be wired to a modelled module.
pub(crate) trait Wire: Bus + Interface<Error: Cause> {
    fn to(glass: &sim::Model) -> Self;
}

impl Wire for SimSpi {
    fn to(glass: &sim::Model) -> Self {
        Spi::new(glass.spi(), glass.pin(Line::A0))
    }
}

impl Wire for I2c<sim::bus::I2c> {
    fn to(glass: &sim::Model) -> Self {
        I2c::new(glass.i2c())
    }
}

pub(crate) fn data_pins(glass: &sim::Model) -> [Pin; 8] {
    std::array::from_fn(|bit| glass.pin(Line::Data(bit as u8)))
}

impl Wire for Parallel8080<[Pin; 8], Pin> {
    fn to(glass: &sim::Model) -> Self {
        let [cs, a0, wr, rd] =
            [Line::ChipSelect, Line::A0, Line::Wr, Line::Rd].map(|line| glass.pin(line));
        Self::new(
            data_pins(glass),
            Pins8080 {
                cs: Some(cs),
                a0,
                wr,
                rd: Some(rd),
            },
        )
    }
}

impl Wire for Parallel6800<[Pin; 8], Pin> {
    fn to(glass: &sim::Model) -> Self {
        let [cs, a0, e, rw] =
            [Line::ChipSelect, Line::A0, Line::E, Line::Rw].map(|line| glass.pin(line));
        Self::new(
            data_pins(glass),
            Pins6800 {
                cs: Some(cs),
                a0,
                e,
                rw: Some(rw),
            },
        )
    }
}

pub(crate) struct Rig<M: Model = AnyPanel, B = SimSpi> {
    pub(crate) display: Display<M, B, Pin, Delay>,
    pub(crate) glass: sim::Model,
    mirror: Mirror,
}

impl Rig {
    /// Framed, on SPI, and not yet initialised.
    pub(crate) fn spi((panel, module): Pair) -> Self {
        Self::wired(AnyPanel::new(panel).unwrap(), module)
    }

    /// The same, showing the test card.
    pub(crate) fn running(pair: Pair) -> Self {
        Self::spi(pair).with_card()
    }
}

impl<M: Model, B: Interface> Rig<M, B> {
    pub(crate) fn with_bus(model: M, glass: sim::Model, bus: B) -> Self {
        let display = Display::new(model, bus, glass.pin(Line::Reset), glass.delay());
        Self {
            display,
            glass,
            mirror: Mirror::None,
        }
    }

    pub(crate) fn orient(&mut self, rotation: Rotation, mirror: Mirror) {
        self.display.set_rotation(rotation);
        self.display.set_mirror(mirror);
        self.mirror = mirror;
    }

    pub(crate) fn card(&self) -> Reference {
        Reference::test_card(self.display.format())
    }

    pub(crate) fn name(&self) -> String {
        let (depth, rotation) = (self.display.panel().depth(), self.display.rotation());
        let mode = std::any::type_name::<M>();
        format!(
            "{} {depth:?} {:?} {rotation:?} {:?} {mode}",
            self.glass.module(),
            B::KIND,
            self.mirror
        )
    }

    /// Checks the glass, and that the chip has had nothing to complain of.
    #[track_caller]
    pub(crate) fn assert_shows(&self, reference: &Reference) {
        self.assert_glass(&reference.on_glass(self.display.rotation(), self.mirror));
    }

    #[track_caller]
    pub(crate) fn assert_glass(&self, expected: &Picture) {
        assert_eq!(self.glass.reports(), [], "{}", self.name());
        assert_eq!(&self.glass.picture(), expected, "{}", self.name());
    }
}

impl<M: Model, B: Wire> Rig<M, B> {
    pub(crate) fn wired(model: M, module: sim::Module) -> Self {
        let glass = sim::Model::new(module);
        let bus = B::to(&glass);
        Self::with_bus(model, glass, bus)
    }
}

impl<M: Model, B: Bus<Error: Debug>> Rig<M, B> {
    /// Initialises, paints and checks the test card, and forgets the traffic so far.
    #[track_caller]
    pub(crate) fn with_card(mut self) -> Self {
        self.display.init().unwrap();
        self.paint(draw_card);
        self.assert_shows(&self.card());
        self.glass.take_traffic();
        self
    }

    pub(crate) fn paint(&mut self, painter: impl FnMut(&mut Canvas<'_>)) {
        paint(&mut self.display, &mut [0; 256], painter).unwrap();
    }

    /// Flushes, and says what that put on the bus.
    pub(crate) fn flush(&mut self) -> sim::bus::Traffic {
        self.glass.take_traffic();
        self.display.flush().unwrap();
        self.glass.take_traffic()
    }
}

pub(crate) fn draw_card(canvas: &mut Canvas<'_>) {
    let Ok(()) = TestCard::new(canvas.format()).draw(canvas);
}

/// A test that is generic over buffer mode and bus.
pub(crate) trait Case {
    fn run<M: Model + Copy, B: Wire>(&mut self, model: M, module: sim::Module);
}

/// Runs a case framed and frameless, on every bus that the simulator says the module has.
pub(crate) fn on_every_wiring((panel, module): Pair, case: &mut impl Case) {
    fn on<B: Wire>(panel: Panel, module: sim::Module, kind: BusKind, case: &mut impl Case) {
        assert!(panel.has_bus(kind));
        let model = AnyPanel::new(panel).unwrap();
        case.run::<_, B>(model, module);
        case.run::<_, B>(Frameless(model), module);
    }
    for bus in module.buses() {
        match bus {
            sim::Bus::Spi => on::<SimSpi>(panel, module, BusKind::Spi, case),
            sim::Bus::I2c => on::<I2c<_>>(panel, module, BusKind::I2c, case),
            sim::Bus::Parallel6800 => {
                on::<Parallel6800<_, _>>(panel, module, BusKind::Parallel6800, case)
            }
            _ => on::<Parallel8080<_, _>>(panel, module, BusKind::Parallel8080, case),
        }
    }
}

pub(crate) fn is_oled(panel: &Panel) -> bool {
    use drivers::Chip::*;
    matches!(panel.chip(), Ssd1306 | Ssd1309 | Ssd1315 | Sh1106 | Sh1107)
}

pub(crate) fn is_gray(panel: &Panel) -> bool {
    panel.depth() == Depth::Gray
}

/// Polls a future at most `polls` times, and drops it if it has not finished by then.
pub(crate) fn poll_up_to<T>(polls: usize, future: impl Future<Output = T>) -> Option<T> {
    let (mut future, mut context) = (pin!(future), Context::from_waker(Waker::noop()));
    (0..polls).find_map(|_| match future.as_mut().poll(&mut context) {
        Poll::Ready(output) => Some(output),
        Poll::Pending => None,
    })
}

pub(crate) fn block_on<T>(future: impl Future<Output = T>) -> T {
    poll_up_to(1 << 20, future).expect("the future never finished")
}
