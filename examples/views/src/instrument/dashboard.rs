use dianzhen_widgets::{
    Alignment, Chart, Decimal, Gauge, Label, ProgressBar, Readout, StatusBar, Ui,
};

use super::Readings;

/// The readings, with as many widgets as the screen has room for.
pub fn dashboard(ui: &mut Ui<'_>, readings: &Readings) {
    let (size, line) = (ui.area().size, ui.font().height());
    let temperature =
        Readout::new(Decimal::new(readings.temperature()).with_decimals(1)).with_unit("°C");
    let trend = Chart::new(readings.history()).with_range(200..=265);
    let load = readings.load();

    if size.height >= 4 * line {
        let title = if size.width >= 8 * line {
            "运行状态"
        } else {
            ""
        };
        StatusBar::new(title)
            .with_signal(3)
            .with_battery(80)
            .show(ui);
    }
    if size.height >= 5 * line {
        ui.bottom(line + 2, |ui| {
            ui.padded(1, |ui| {
                if size.width >= 8 * line {
                    ui.left(2 * line + 4, |ui| ui.label("负载"));
                }
                ProgressBar::new(load.into(), 100)
                    .with_thickness(line * 2 / 3)
                    .with_percentage()
                    .show(ui);
            })
        });
    }

    if size.height > size.width {
        ui.rows(3, |ui, row| {
            ui.padded(2, |ui| match row {
                0 => temperature.show(ui),
                1 => Gauge::new(load, 0..=100).show(ui),
                _ => trend.clone().show(ui),
            });
        });
    } else if size.height >= 8 * line {
        ui.right(size.width * 3 / 8, |ui| {
            ui.padded(6, |ui| {
                ui.bottom(line + 4, |ui| {
                    Label::new("风扇")
                        .with_alignment(Alignment::Center)
                        .show(ui)
                });
                Gauge::new(load, 0..=100).show(ui);
            });
        });
        ui.bottom(2 * line + 10, |ui| ui.padded(3, |ui| trend.show(ui)));
        ui.padded(5, |ui| temperature.show(ui));
    } else {
        ui.right(size.width * 3 / 8, |ui| ui.padded(3, |ui| trend.show(ui)));
        ui.padded(3, |ui| temperature.show(ui));
    }
}
