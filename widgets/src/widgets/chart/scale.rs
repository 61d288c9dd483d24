use crate::Decimal;

/// How values go up the chart, as the application asked for it. All values are ranks.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Scale {
    /// `None` to span the samples.
    pub(super) range: Option<(u32, u32)>,
    pub(super) labels: Option<Labels>,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Labels {
    pub(super) zero: u32,
    pub(super) decimals: u8,
    pub(super) unit: &'static str,
}

impl Labels {
    pub(super) fn of(&self, rank: u32) -> Decimal<'static> {
        let number = Decimal::of_rank(rank, self.zero);
        number.with_decimals(self.decimals).with_unit(self.unit)
    }
}
