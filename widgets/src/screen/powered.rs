use core::cell::Cell;

use dianzhen_core::{Format, Power, Present, PresentAsync, Strip, Surface};

/// A display that is told, as a picture is finished, what power the view asked for in it.
pub(super) struct Powered<'a, D: ?Sized> {
    pub(super) display: &'a mut D,
    pub(super) power: &'a Cell<Power>,
}

impl<D: Surface + ?Sized> Surface for Powered<'_, D> {
    type Error = D::Error;

    fn format(&self) -> Format {
        self.display.format()
    }

    fn is_ink_bright(&self) -> bool {
        self.display.is_ink_bright()
    }
}

impl<D: Present + ?Sized> Present for Powered<'_, D> {
    fn present(&mut self, strip: &Strip<'_>) -> Result<(), D::Error> {
        self.display.present(strip)
    }

    fn finish(&mut self) -> Result<(), D::Error> {
        self.display.request_power(self.power.get());
        self.display.finish()
    }
}

impl<D: PresentAsync + ?Sized> PresentAsync for Powered<'_, D> {
    fn present_async(&mut self, strip: &Strip<'_>) -> impl Future<Output = Result<(), D::Error>> {
        self.display.present_async(strip)
    }

    fn finish_async(&mut self) -> impl Future<Output = Result<(), D::Error>> {
        self.display.request_power(self.power.get());
        self.display.finish_async()
    }
}
