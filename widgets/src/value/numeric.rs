//! The types of number. Each maps its values to `u32` ranks in order, so that one copy of the code
//! serves them all.

mod sealed {
    pub trait Ranked: Copy {
        /// The rank of zero.
        const ZERO: u32;
        /// How many decimals are shown unless the user says.
        const DECIMALS: u8 = 0;

        /// The value, without loss. For an integer that is its rank.
        fn bits(self) -> u32;

        fn from_bits(bits: u32) -> Self;

        /// The rank nearest to a value, where a step is a unit of the last decimal.
        fn rank_of(bits: u32, _decimals: u8) -> u32 {
            bits
        }

        fn bits_of(rank: u32, _decimals: u8) -> u32 {
            rank
        }

        /// The first and the last rank within a range.
        fn ranks(min: Self, max: Self, _decimals: u8) -> (u32, u32) {
            (min.bits(), max.bits())
        }
    }

    pub trait Whole: Ranked {
        fn rank(self) -> u32 {
            self.bits()
        }
    }
}

/// The types of number that can be edited: any [`Integer`], and `f32`.
pub trait Numeric: sealed::Ranked {}

/// The types of whole number that widgets show and edit: `u8`, `u16`, `u32`, `usize`, `i8`, `i16`
/// and `i32`. Where `usize` is wider, values past `u32::MAX` count as that.
pub trait Integer: Numeric + sealed::Whole {}

const SIGNED_ZERO: u32 = 1 << 31;

macro_rules! integers {
    ($zero:expr => $($integer:ty),*) => {$(
        impl Integer for $integer {}
        impl Numeric for $integer {}
        impl sealed::Whole for $integer {}

        impl sealed::Ranked for $integer {
            const ZERO: u32 = $zero;

            #[inline]
            fn bits(self) -> u32 {
                self as u32 ^ Self::ZERO
            }

            #[inline]
            fn from_bits(bits: u32) -> Self {
                (bits ^ Self::ZERO) as Self
            }
        }
    )*};
}
integers!(0 => u8, u16, u32);
integers!(SIGNED_ZERO => i8, i16, i32);

impl Integer for usize {}
impl Numeric for usize {}
impl sealed::Whole for usize {}

impl sealed::Ranked for usize {
    const ZERO: u32 = 0;

    #[inline]
    fn bits(self) -> u32 {
        self.try_into().unwrap_or(u32::MAX)
    }

    #[inline]
    fn from_bits(bits: u32) -> Self {
        bits as Self
    }
}

impl Numeric for f32 {}

impl sealed::Ranked for f32 {
    const ZERO: u32 = SIGNED_ZERO;
    const DECIMALS: u8 = 1;

    fn bits(self) -> u32 {
        self.to_bits()
    }

    fn from_bits(bits: u32) -> Self {
        Self::from_bits(bits)
    }

    fn rank_of(bits: u32, decimals: u8) -> u32 {
        let scaled = Self::from_bits(bits) * power_of_ten(decimals);
        if scaled.is_nan() {
            // Below any range, so that it is neither taken for zero nor left by an edit.
            return 0;
        }
        let whole = scaled as i32;
        let rounding = ((scaled - whole as f32) * 2.0) as i32;
        whole.saturating_add(rounding) as u32 ^ SIGNED_ZERO
    }

    fn bits_of(rank: u32, decimals: u8) -> u32 {
        ((rank ^ SIGNED_ZERO) as i32 as f32 / power_of_ten(decimals)).to_bits()
    }

    fn ranks(min: Self, max: Self, decimals: u8) -> (u32, u32) {
        let value_of = |rank| Self::from_bits(Self::bits_of(rank, decimals));
        let [first, last] = [min, max].map(|end| Self::rank_of(end.to_bits(), decimals));
        (
            first.saturating_add((value_of(first) < min).into()),
            last.saturating_sub((value_of(last) > max).into()),
        )
    }
}

fn power_of_ten(exponent: u8) -> f32 {
    (0..exponent).fold(1.0, |power, _| power * 10.0)
}
