//! Random keys, screen changes, dialogs and writes by the application, against a plain model of
//! what each value must be. The model knows nothing of identities, walks or runs.

use dianzhen_widgets::*;
use fastrand::Rng;

use crate::THEME;
use crate::wrong_values::render;

const MAX: u8 = 29;
const TIMEOUT_MS: u32 = 1000;
const SETTINGS: usize = 5;
/// A menu, a second one with the same rows, a form, and two tabs.
const SCREENS: usize = 4;

/// How the setting at each index is edited.
fn number(index: usize) -> Number<u8> {
    let number = Number::new(0..=MAX);
    [
        number,
        number.live(),
        number.in_place().with_keypad(),
        number.live().with_keypad(),
        number.by_digit(),
    ][index]
}

#[derive(Clone, Debug, Default, PartialEq)]
struct Data {
    screen: usize,
    /// For each screen and then the second tab.
    values: [[u8; SETTINGS]; SCREENS + 1],
    is_locked: bool,
    has_alarm: bool,
    is_asking: bool,
    resets: u32,
}

fn rows(m: &mut Menu<'_>, values: &mut [u8], is_locked: bool) {
    // Labelled with their values, so that labels change and repeat.
    for (index, value) in values.iter_mut().enumerate() {
        m.enabled(!is_locked)
            .number(Decimal::new(*value), value, number(index));
    }
}

fn view(ui: &mut Ui<'_>, d: &mut Data, tabs: &mut Tabs<2>) {
    ui.go_home_after(TIMEOUT_MS);
    d.is_asking |= ui.pressed(Key::Soft(0));
    let [first, second, fields, tabbed @ ..] = &mut d.values;
    match d.screen {
        0 => ui.menu("", |m| named_rows(m, first, d.is_locked)),
        1 => ui.menu("", |m| named_rows(m, second, d.is_locked)),
        2 => ui.form(|ui, f| {
            ui.rows(SETTINGS, |ui, index| {
                f.enabled(!d.is_locked)
                    .number(ui, "", &mut fields[index], number(index));
            });
        }),
        _ => ui.tabs(tabs, &["a", "b"], |ui, tab| {
            ui.menu("", |m| named_rows(m, &mut tabbed[tab], d.is_locked))
        }),
    }
    if ui.pressed(Key::Soft(1)) {
        ui.go_home();
    }
    d.resets += u32::from(ui.confirm("reset?", &mut d.is_asking));
    ui.message("alarm", &mut d.has_alarm);
}

fn named_rows(m: &mut Menu<'_>, values: &mut [u8], is_locked: bool) {
    for (index, value) in values.iter_mut().enumerate() {
        m.enabled(!is_locked)
            .number(Decimal::new(index), value, number(index));
    }
}

#[derive(Clone, Copy, Debug, Default)]
struct Edit {
    /// `None` while it follows the value.
    draft: Option<u8>,
    restores: u8,
    typed: Option<u32>,
    is_on_units: bool,
}

#[derive(Debug, Default)]
struct Model {
    data: Data,
    tab: usize,
    row: usize,
    edit: Option<Edit>,
    is_alarm_seen: bool,
    is_on_ok: bool,
}

impl Model {
    fn value(&mut self) -> &mut u8 {
        let screen = self.data.screen + if self.data.screen == 3 { self.tab } else { 0 };
        &mut self.data.values[screen][self.row]
    }

    fn is_live(&self) -> bool {
        self.row % 2 == 1
    }

    fn cancel(&mut self) {
        if let Some(edit) = self.edit.take() {
            *self.value() = edit.restores;
        }
    }

    fn write(&mut self, value: u8) {
        let (is_new, is_live) = (
            std::mem::replace(self.value(), value) != value,
            self.is_live(),
        );
        if let Some(edit) = self.edit.as_mut().filter(|_| is_new) {
            edit.restores = value;
            if is_live {
                (edit.draft, edit.typed) = (None, None);
            }
        }
    }

    fn press(&mut self, key: Key) {
        let d = &mut self.data;
        if d.has_alarm && self.is_alarm_seen {
            d.has_alarm = !matches!(key, Key::Ok | Key::Back);
        } else if d.is_asking {
            d.resets += u32::from(key == Key::Ok && self.is_on_ok);
            d.is_asking = !matches!(key, Key::Ok | Key::Back);
            self.is_on_ok = d.is_asking && self.is_on_ok ^ matches!(key, Key::Up | Key::Down);
        } else if key == Key::Soft(0) {
            d.is_asking = true;
        } else if key == Key::Soft(1) {
            self.go_home();
        } else if let Some(edit) = self.edit {
            self.edit_with(edit, key);
        } else {
            let opens =
                key == Key::Ok || matches!(key, Key::Digit(_)) && (2..=3).contains(&self.row);
            match key {
                Key::Up => self.row = self.row.saturating_sub(1),
                Key::Down => self.row = (self.row + 1).min(SETTINGS - 1),
                _ if opens && !d.is_locked => {
                    let edit = Edit {
                        restores: *self.value(),
                        ..Edit::default()
                    };
                    self.edit = Some(edit);
                    if key != Key::Ok {
                        self.edit_with(edit, key);
                    }
                }
                _ => {}
            }
        }
    }

    fn edit_with(&mut self, mut edit: Edit, key: Key) {
        let typed = if matches!(key, Key::Digit(_)) {
            None
        } else {
            edit.typed.take()
        };
        edit.draft = typed
            .map(|typed| typed.min(MAX.into()) as u8)
            .or(edit.draft);
        let shown = edit.draft.unwrap_or(*self.value());
        let is_on_tens = self.row == 4 && !edit.is_on_units;
        let step = if is_on_tens { 10 } else { 1 };
        match key {
            Key::Back => return self.cancel(),
            Key::Digit(digit) if (2..=3).contains(&self.row) => {
                let longer = u64::from(edit.typed.unwrap_or(0)) * 10 + u64::from(digit);
                edit.typed = longer.try_into().ok().or(edit.typed);
            }
            Key::Ok if typed.is_some_and(|typed| typed > MAX.into()) => {}
            Key::Ok if is_on_tens => edit.is_on_units = true,
            Key::Ok => {
                (*self.value(), self.edit) = (shown, None);
                return;
            }
            Key::Up | Key::Down => {
                let turned = if key == Key::Up {
                    (shown + step).min(MAX)
                } else {
                    shown.saturating_sub(step)
                };
                edit.draft = Some(turned);
                if self.is_live() {
                    *self.value() = turned;
                }
            }
            _ => {}
        }
        self.edit = Some(edit);
    }

    fn go_home(&mut self) {
        self.cancel();
        (self.row, self.tab) = (0, 0);
    }
}

struct Game {
    screen: Screen,
    data: Data,
    tabs: Tabs<2>,
    model: Model,
    now: u32,
}

impl Game {
    fn paint(&mut self) {
        render(&mut self.screen, self.now, |ui| {
            view(ui, &mut self.data, &mut self.tabs)
        });
        let model = &mut self.model;
        model.is_on_ok &= !model.data.has_alarm;
        model.is_alarm_seen = model.data.has_alarm;
        if model.data.is_locked {
            model.cancel();
        }
    }

    /// Changes the application's data, and the model's alike.
    fn change(&mut self, change: impl Fn(&mut Data)) {
        change(&mut self.data);
        change(&mut self.model.data);
    }

    fn press(&mut self, key: Key) {
        let had_dialog = self.data.is_asking || self.data.has_alarm;
        // On tabs, an idle `Back` moves to their bar, which the model leaves out.
        if key == Key::Back
            && self.data.screen == 3
            && self.model.edit.is_none()
            && !(self.data.is_asking || self.model.is_alarm_seen)
        {
            return;
        }
        self.screen
            .input(key, |ui| view(ui, &mut self.data, &mut self.tabs));
        self.model.press(key);
        // Keys between a change among several dialogs and its picture go nowhere.
        if had_dialog || self.data.is_asking && self.data.has_alarm {
            self.paint();
        }
    }

    /// Puts the cursor where the model has it, after a step whose landing the model leaves open.
    fn select_first_row(&mut self) {
        let Self {
            screen,
            data,
            tabs,
            model,
            ..
        } = self;
        let tab = ["a", "b"][model.tab];
        assert!(screen.open(
            if data.screen == 3 {
                std::slice::from_ref(&tab)
            } else {
                &[]
            },
            |ui| view(ui, data, tabs)
        ));
        model.row = 0;
    }

    fn step(&mut self, random: &mut Rng) {
        use Key::*;
        match random.u8(0..40) {
            0..=3 => {
                let value = random.u8(0..=MAX);
                self.model.write(value);
                self.data.values = self.model.data.values;
                // The toolkit can only see a write that is still there when the view runs.
                self.paint();
            }
            4 => {
                let screen = (self.data.screen + random.usize(1..SCREENS)) % SCREENS;
                // The row has gone with its screen, and a previewed value stays.
                self.model.edit = None;
                self.change(|d| d.screen = screen);
                self.paint();
                self.press(Down);
                self.select_first_row();
            }
            5 if self.data.screen == 3 => {
                self.model.cancel();
                self.model.tab ^= 1;
                self.tabs.set_current(self.model.tab);
                self.paint();
                self.select_first_row();
            }
            6 if random.bool() => self.change(|d| d.has_alarm = true),
            7 => {
                let is_locked = !self.data.is_locked && random.bool();
                self.change(|d| d.is_locked = is_locked);
                self.paint();
            }
            8 => {
                self.press(Soft(9));
                self.paint();
                self.now += TIMEOUT_MS;
                self.paint();
                self.model.go_home();
            }
            9..=13 => self.paint(),
            14 => self.press(Soft(random.u8(0..2))),
            15..=17 => self.press(Digit(random.u8(0..4))),
            _ => self.press(
                random
                    .choice([Up, Up, Down, Down, Down, Ok, Ok, Ok, Back])
                    .unwrap(),
            ),
        }
    }
}

#[test]
fn each_value_is_what_the_model_says() {
    let (mut changes, mut resets) = (0, 0);
    for seed in 0..30 {
        let (screen, tabs) = (Screen::new(THEME), Tabs::new());
        let mut game = Game {
            screen,
            data: Data::default(),
            tabs,
            model: Model::default(),
            now: 0,
        };
        let mut random = Rng::with_seed(seed);
        game.paint();
        for step in 0..1000 {
            let before = game.data.values;
            game.step(&mut random);
            assert_eq!(
                game.data, game.model.data,
                "seed {seed} step {step}: {:?}",
                game.model
            );
            assert_eq!(
                game.screen.focus().is_editing(),
                game.model.edit.is_some(),
                "seed {seed} step {step}"
            );
            changes += u32::from(before != game.data.values);
        }
        resets += game.data.resets;
    }
    assert!(
        changes > 3000 && resets > 20,
        "{changes} changes, {resets} resets"
    );
}

#[test]
fn keys_change_only_the_row_of_the_cursor_though_labels_change_and_repeat() {
    use Key::*;
    for seed in 0..30 {
        let (mut screen, mut model, mut values) =
            (Screen::new(THEME), Model::default(), [0; SETTINGS]);
        let mut random = Rng::with_seed(seed);
        for step in 0..1000 {
            let key = random
                .choice([Up, Up, Down, Down, Ok, Ok, Back, Digit(1)])
                .unwrap();
            screen.input(key, |ui| ui.menu("", |m| rows(m, &mut values, false)));
            model.press(key);
            assert_eq!(values, model.data.values[0], "seed {seed} step {step}");
            if random.bool() {
                render(&mut screen, 0, |ui| {
                    ui.menu("", |m| rows(m, &mut values, false))
                });
            }
        }
    }
}
