//! Bringing the glass up to date, blocking and async.

use dianzhen_core::{Changes, Present, PresentAsync, Strip};
use embedded_hal::{delay::DelayNs, digital::OutputPin};
use embedded_hal_async::delay::DelayNs as DelayNsAsync;

use super::{
    shell::{Display, frame_in},
    wiring::Wiring,
};
use crate::{
    bus::{Bus, BusAsync, Interface},
    chip::stage::Stages,
    engine::job::Job,
    error::{ConfigError, Error, require},
    model::Model,
};

/// A job, and what to send it on.
type Work<'a, B, R, D> = (Job<'a>, &'a mut Wiring<B, R, D>);

impl<M: Model, B: Interface, R, D> Display<M, B, R, D> {
    /// What [`Display::new`] could not check at compile time.
    pub(super) fn check_bus(&self) -> Result<(), ConfigError> {
        let has_it = M::FIXED.is_some() || B::KIND.is_none_or(|bus| self.panel().has_bus(bus));
        require(has_it, ConfigError::NoSuchBus)
    }

    /// What comes before any sending.
    pub(super) fn prepare(&mut self) -> Result<(), ConfigError> {
        if !Wiring::<B, R, D>::has_reset_pin() {
            self.engine.expect_leftovers();
        }
        self.check_bus()
    }

    /// Everything that is unsent.
    fn flush_work(&mut self) -> Work<'_, B, R, D> {
        let (panel, memory) = (self.model.panel(), self.memory.0.as_mut());
        let changes = if M::HAS_FRAME {
            let frame = frame_in(memory, panel, &self.engine);
            self.engine.review_frame(frame)
        } else {
            self.engine.review_checksums(panel, memory);
            Changes::default()
        };
        let job = Job::new(&mut self.engine, panel, changes, Stages::NONE, B::OVERHEAD);
        (job, &mut self.wiring)
    }

    /// The changes in one page of a strip, for a display without a frame.
    fn page_work<'a>(
        &'a mut self,
        (page, bytes): (usize, &'a [u8]),
        left: usize,
        damage: &'a mut [u8; 32],
    ) -> Work<'a, B, R, D> {
        let (format, panel) = (self.screen(), self.model.panel());
        let mut checksums = self.engine.review_checksums(panel, self.memory.0.as_mut());
        let fits = page < format.pages() && left + bytes.len() <= format.size().width as usize;
        let changes = checksums.update(page, left, if fits { bytes } else { &[] }, damage);
        let job = Job::new(
            &mut self.engine,
            panel,
            changes,
            Stages::AFTER_PIXELS,
            B::OVERHEAD,
        );
        (job, &mut self.wiring)
    }
}

impl<M: Model, B: Bus, R: OutputPin, D: DelayNs> Display<M, B, R, D> {
    /// Resets the chip, blanks its whole RAM, sends every setting and the picture, and turns the
    /// display on.
    ///
    /// Settings and picture are kept, so this is also the one call that restores a panel after
    /// ESD or a brown-out. A [`Frameless`](crate::Frameless) display gets its picture back with
    /// the next paint.
    #[doc(alias = "restore", alias = "reset")]
    pub fn init(&mut self) -> Result<(), Error<B::Error, R::Error>> {
        self.engine.restart();
        self.flush()
    }

    /// Sends the settings that are pending and the bytes that changed; nothing if there are none.
    ///
    /// After a failure it resynchronises the chip and sends everything, and until an
    /// [`init`](Self::init) has succeeded it does that first.
    pub fn flush(&mut self) -> Result<(), Error<B::Error, R::Error>> {
        self.prepare()?;
        let (job, wiring) = &mut self.flush_work();
        wiring.run(job)
    }

    /// Inlined, its job would stay on the stack while the view runs: 6% of a frameless menu's RAM.
    #[inline(never)]
    fn send_strip(&mut self, strip: &Strip<'_>) -> Result<(), Error<B::Error, R::Error>> {
        self.prepare()?;
        for page in strip.pages() {
            let mut damage = [0; 32];
            let (job, wiring) = &mut self.page_work(page, strip.left(), &mut damage);
            wiring.run(job)?;
        }
        Ok(())
    }
}

impl<M: Model, B: Bus, R: OutputPin, D: DelayNs> Present for Display<M, B, R, D> {
    fn present(&mut self, strip: &Strip<'_>) -> Result<(), Self::Error> {
        if M::HAS_FRAME {
            self.frame().merge(strip);
            return Ok(());
        }
        self.send_strip(strip)
    }

    #[inline]
    fn finish(&mut self) -> Result<(), Self::Error> {
        self.flush()
    }
}

impl<M: Model, B: BusAsync, R: OutputPin, D: DelayNsAsync> Display<M, B, R, D> {
    /// The async twin of [`init`](Self::init).
    #[doc(alias = "restore_async")]
    pub async fn init_async(&mut self) -> Result<(), Error<B::Error, R::Error>> {
        self.engine.restart();
        self.flush_async().await
    }

    /// The async twin of [`flush`](Self::flush). The future may be dropped at any point.
    pub async fn flush_async(&mut self) -> Result<(), Error<B::Error, R::Error>> {
        self.prepare()?;
        let (job, wiring) = &mut self.flush_work();
        wiring.run_async(job).await
    }
}

impl<M: Model, B: BusAsync, R: OutputPin, D: DelayNsAsync> PresentAsync for Display<M, B, R, D> {
    async fn present_async(&mut self, strip: &Strip<'_>) -> Result<(), Self::Error> {
        if M::HAS_FRAME {
            self.frame().merge(strip);
            return Ok(());
        }
        self.prepare()?;
        for page in strip.pages() {
            let mut damage = [0; 32];
            let (job, wiring) = &mut self.page_work(page, strip.left(), &mut damage);
            wiring.run_async(job).await?;
        }
        Ok(())
    }

    fn finish_async(&mut self) -> impl Future<Output = Result<(), Self::Error>> {
        self.flush_async()
    }
}
