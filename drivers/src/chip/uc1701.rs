//! UC1701. It takes the ST7567's commands, and differs in its waits, limits and status.

use super::{
    protocol::{Context, Protocol},
    script::Script,
    st756x::{self, ST7567},
    stage::Stage,
};

pub(super) const PROTOCOL: Protocol = Protocol {
    stage,
    reset_ms: (10, AFTER_RESET_MS),
    max_decivolts: Some(115),
    status_on: (0x20, true),
    ..ST7567
};

const AFTER_RESET_MS: u8 = 6;

/// The supplies still come up one by one, which the UC1701 does not need: some boards that are
/// sold with it carry an ST7567.
fn stage(stage: Stage, context: &Context<'_>, script: &mut Script) {
    st756x::stage(stage, context, script);
    if stage == Stage::ColdStart {
        script.wait_ms(AFTER_RESET_MS);
    }
}
