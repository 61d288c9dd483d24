//! The controllers: what each byte does to registers and RAM.

mod oled;
mod ram;
mod sh1106;
mod sh1107;
mod sino_wealth;
mod solomon;
mod ssd1306;
mod ssd1309;
mod st75256;
mod st756x;
mod state;
mod timing;
mod uc1701;
mod window;

use self::solomon::Solomon;
pub(crate) use self::{
    state::{Chip, State},
    timing::{Strobe, Timing},
};
use crate::controller::Controller;

pub(crate) fn new(controller: Controller) -> Box<dyn Chip> {
    match controller {
        Controller::St75256 => Box::<st75256::St75256>::default(),
        Controller::St7565 | Controller::St7567 => Box::<st756x::St756x>::default(),
        Controller::Ssd1309 => Box::<Solomon<ssd1309::Ssd1309>>::default(),
        Controller::Ssd1306 | Controller::Ssd1315 => Box::<Solomon<ssd1306::Ssd1306>>::default(),
        Controller::Sh1106 => Box::<sh1106::Sh1106>::default(),
        Controller::Sh1107 => Box::<sh1107::Sh1107>::default(),
        Controller::Uc1701 => Box::<uc1701::Uc1701>::default(),
    }
}
