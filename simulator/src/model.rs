use std::{
    cell::{RefCell, RefMut},
    fmt, mem,
    rc::Rc,
    time::Duration,
};

use crate::{
    Bus, Diagnosis, Module, Photo, Picture, Record, Report, Settings, Trace, board::Board,
    diagnosis::diagnose, photo::Look, traffic::Traffic,
};

/// A display module in software. Clones share the one module.
///
/// It powers up with noise in its RAM and junk in its registers. Give a driver its
/// [`spi`](Self::spi), [`i2c`](Self::i2c), [`pin`](Self::pin)s and [`delay`](Self::delay), and then
/// look at the glass. Time passes only in delays.
///
/// ```
/// use dianzhen_simulator::{Model, Module, bus::Line};
/// use embedded_hal::{delay::DelayNs, digital::OutputPin, spi::SpiDevice};
///
/// let model = Model::new(Module::JLX12864OLED);
/// let (mut reset, mut a0) = (model.pin(Line::Reset), model.pin(Line::A0));
/// reset.set_low()?;
/// model.delay().delay_ms(1);
/// reset.set_high()?;
/// model.delay().delay_ms(1);
///
/// a0.set_low()?;
/// model.spi().write(&[0xa1, 0xc8, 0xaf])?;
/// a0.set_high()?;
/// model.spi().write(&[0b01])?;
///
/// assert_eq!((model.picture().level(0, 0), model.picture().level(0, 1)), (3, 0));
/// assert_eq!(model.reports(), []);
/// # Ok::<(), dianzhen_simulator::bus::BusError>(())
/// ```
#[derive(Clone)]
pub struct Model(Rc<RefCell<Board>>);

impl Model {
    /// A module that has just been given power.
    pub fn new(module: Module) -> Self {
        Self::with_seed(module, 0)
    }

    /// The same, with the noise and the junk that `seed` gives.
    pub fn with_seed(module: Module, seed: u64) -> Self {
        Self(Rc::new(RefCell::new(Board::new(module, seed))))
    }

    pub(crate) fn board(&self) -> RefMut<'_, Board> {
        self.0.borrow_mut()
    }

    /// The module that is modelled.
    pub fn module(&self) -> Module {
        self.board().device.state.module
    }

    /// The upright glass, dot by dot. It is blank while the display is off, asleep or unpowered;
    /// contrast shows only in a [`photo`](Self::photo).
    pub fn picture(&self) -> Picture {
        self.board().device.picture()
    }

    /// The upright glass as it looks, with `scale` pixels across a dot (1 to
    /// [`Photo::MAX_SCALE`]). The gaps between dots show from 3 up.
    pub fn photo(&self, scale: u32) -> Photo {
        let device = &self.board().device;
        Photo::new(&device.picture(), &Look::of(device), scale)
    }

    /// What the controller has been told.
    pub fn settings(&self) -> Settings {
        self.board().device.state.settings.clone()
    }

    /// The mistakes that the model has seen, oldest first.
    pub fn reports(&self) -> Vec<Report> {
        self.board().device.state.reports.list.clone()
    }

    /// The same, which are then forgotten.
    pub fn take_reports(&self) -> Vec<Report> {
        mem::take(&mut self.board().device.state.reports.list)
    }

    /// Why the glass is blank, solid or noisy. Empty when it shows a picture.
    pub fn diagnose(&self) -> Vec<Diagnosis> {
        diagnose(&self.board().device)
    }

    /// What has crossed the bus since the last call.
    pub fn take_traffic(&self) -> Traffic {
        self.board().take_traffic()
    }

    /// Full ink on the dots whose RAM has been written since the last call, changed or not.
    pub fn take_written(&self) -> Picture {
        let board = &mut *self.board();
        let seen = mem::replace(&mut board.writes_shown, board.device.state.ram.writes);
        board
            .device
            .scan(|_, written| if written > seen { 3 } else { 0 })
    }

    /// The time that has passed in delays.
    pub fn elapsed(&self) -> Duration {
        Duration::from_nanos(self.board().device.state.now)
    }

    /// Starts a new recording of the bus.
    pub fn start_trace(&self) {
        self.board().device.trace = Some(Trace::default());
    }

    /// Notes in the recording that a frame is complete.
    pub fn mark_frame(&self) {
        self.board().device.record(|| Record::Frame);
    }

    /// The recording so far; empty if none was started.
    pub fn trace(&self) -> Trace {
        self.board().device.trace.clone().unwrap_or_default()
    }

    /// Resets the chip behind the driver's back, as static does, or the RC circuit of a board whose
    /// reset line is not wired to the MCU. The RAM is kept; a brown-out is this and
    /// [`scramble_ram`](Self::scramble_ram).
    pub fn reset(&self) {
        let device = &mut self.board().device;
        let timing = device.timing(Bus::Spi);
        for (high, nanoseconds) in [(false, timing.reset_low), (true, timing.after_reset)] {
            device.set_reset_line(high);
            device.wait(Duration::from_nanos(nanoseconds));
        }
    }

    /// Fills the RAM with fresh noise.
    pub fn scramble_ram(&self) {
        let state = &mut self.board().device.state;
        state.ram.scramble(&mut state.rng);
    }

    /// Puts junk in the RAM pointer and window.
    pub fn scramble_address(&self) {
        let device = &mut self.board().device;
        device.chip.scramble_address(&mut device.state);
    }

    /// Puts junk in the settings too, as another program may have left them. The chip may then be
    /// asleep, locked, scrolling, or in another command set or addressing mode.
    pub fn scramble_registers(&self) {
        self.board().device.scramble_registers();
    }
}

impl fmt::Debug for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Model").field(&self.module().name()).finish()
    }
}
