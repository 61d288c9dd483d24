/// How much of the glass a view wants lit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Power {
    /// As the application has set the display up.
    #[default]
    Awake,
    /// An OLED is faint. An LCD stays as it is, since its backlight is the application's.
    Dimmed,
    /// The glass is blank, and the chip draws as little current as it can.
    Asleep,
}
