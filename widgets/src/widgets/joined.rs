use dianzhen_fonts::Text;

/// Calls `show` with `number` in one piece, if it is short. A face takes longer to start on a
/// piece than to draw a digit, and the number is then formatted only once.
pub(super) fn joined(number: &dyn Text, show: impl FnOnce(&dyn Text)) {
    let (mut whole, mut fits) = (heapless::String::<24>::new(), true);
    number.for_each_chunk(&mut |chunk| fits &= chunk.chars().all(|c| whole.push(c).is_ok()));
    let whole = whole.as_str();
    show(if fits { &whole } else { number });
}
