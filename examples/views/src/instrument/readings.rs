use dianzhen_widgets::Time;

const SAMPLE_MS: u32 = 500;
const HISTORY: u32 = 48;

/// Made-up measurements. They follow from the time alone, so that a demo always looks the same.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Readings {
    sample: u32,
}

impl Readings {
    /// Takes the sample of `now`, and returns the time of the next.
    pub fn tick(&mut self, now: u32) -> u32 {
        self.sample = now / SAMPLE_MS;
        (now - now % SAMPLE_MS).wrapping_add(SAMPLE_MS)
    }

    pub(crate) fn uptime(&self) -> Time {
        let seconds = self.sample / (1000 / SAMPLE_MS);
        Time::new(
            (seconds / 3600 % 24) as u8,
            (seconds / 60 % 60) as u8,
            (seconds % 60) as u8,
        )
    }

    /// In tenths of a degree.
    pub(crate) fn temperature(&self) -> u16 {
        temperature_at(self.sample + HISTORY)
    }

    pub(crate) fn history(&self) -> impl Iterator<Item = u16> + Clone {
        (self.sample + 1..=self.sample + HISTORY).map(temperature_at)
    }

    /// In percent.
    pub(crate) fn load(&self) -> u16 {
        30 + wave(self.sample + 11, 36, 50)
    }
}

fn temperature_at(sample: u32) -> u16 {
    210 + wave(sample, 34, 40) + wave(sample, 10, 9)
}

/// Rises from 0 to `height` and falls again, in `period` samples.
fn wave(sample: u32, period: u32, height: u32) -> u16 {
    let phase = sample % period;
    (2 * height * phase.min(period - phase) / period) as u16
}
