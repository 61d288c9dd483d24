/// The finished bytes of a [`Canvas`](crate::Canvas), and where on the screen they belong.
///
/// A strip is one or more pages of the screen's full width. If the painter's buffer is smaller
/// than a page, it is part of one page, cut at multiples of [`Strip::ALIGN`] columns.
/// [`Present`](crate::Present) has an example.
#[derive(Clone, Copy, Debug)]
pub struct Strip<'a> {
    pub(crate) bytes: &'a [u8],
    pub(crate) width: usize,
    pub(crate) left: usize,
    pub(crate) first_page: usize,
}

impl<'a> Strip<'a> {
    /// The smallest strip, and the step in which a page is cut, in columns.
    pub const ALIGN: usize = 32;

    /// All its pages, one after the other.
    #[inline]
    pub const fn bytes(&self) -> &'a [u8] {
        self.bytes
    }

    /// The screen column of each page's first byte.
    #[inline]
    pub const fn left(&self) -> usize {
        self.left
    }

    /// Each page's number on the screen, with its bytes.
    #[inline]
    pub fn pages(&self) -> impl Iterator<Item = (usize, &'a [u8])> + use<'a> {
        let (mut rest, width, mut next) = (self.bytes, self.width.max(1), self.first_page);
        core::iter::from_fn(move || {
            let (page, below) = rest.split_at_checked(width)?;
            rest = below;
            next += 1;
            Some((next - 1, page))
        })
    }
}
