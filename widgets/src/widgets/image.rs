use embedded_graphics::geometry::OriginDimensions;

use crate::ui::area::dots;
use crate::{Bitmap, Shade, Ui};

/// Images.
impl Ui<'_> {
    /// A page-packed image, in the middle of a band of its height. For a BMP file, see
    /// [`BmpImage`](crate::BmpImage).
    pub fn image(&mut self, image: Bitmap<'_>) {
        let band = self.free.take_top(dots(image.size().height));
        self.bitmap(&image, band, Shade::Ink);
    }
}
