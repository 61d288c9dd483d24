use dianzhen_drivers::Panel;
use dianzhen_examples::simulator;
use dianzhen_views::Demo;

#[test]
fn contrast_starts_at_the_panels_own_and_both_settings_reach_the_chip() {
    for (name, panel) in Panel::MODULES {
        let mut harness = simulator(*panel, Demo::Menu).harness();
        assert_eq!(
            harness.model().settings().contrast,
            panel.raw_contrast(),
            "{name}"
        );

        let range = panel.raw_contrast_range();
        for (percent, raw, inverse) in [(0, *range.start(), true), (100, *range.end(), false)] {
            harness.update(|state| {
                state.settings.contrast = percent;
                state.settings.inverse = inverse;
            });
            let settings = harness.model().settings();
            assert_eq!(
                (settings.contrast, settings.inverse),
                (raw, inverse),
                "{name}"
            );
        }
    }
}
