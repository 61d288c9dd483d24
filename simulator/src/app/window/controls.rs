//! What the keyboard and the mouse do.

use std::iter;

use dianzhen_widgets::Key;
use sdl2::{
    event::{Event, WindowEvent},
    keyboard::Keycode,
    mouse::MouseButton,
};

pub(super) const HELP: &[(&str, &str)] = &[
    ("Arrows", "Up, Down, Left, Right"),
    ("Enter, Space, click", "Ok"),
    ("Esc, Backspace, right click", "Back"),
    ("Wheel, Page Up and Down", "Encoder steps"),
    ("Tab", "Cycle"),
    ("1 to 9", "Soft keys"),
    ("S", "Save a screenshot"),
    ("F", "Flash what is sent"),
    ("B", "Real bus speed"),
    ("T", "Turn the module"),
    ("+ and -", "Scale"),
    ("H, F1", "This help"),
    ("Q", "Quit"),
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Command {
    Press(Key),
    Screenshot,
    Flash,
    RealSpeed,
    Turn,
    Zoom(i32),
    Help,
    Repaint,
    Quit,
}

pub(super) fn commands_for(event: &Event) -> impl Iterator<Item = Command> + use<> {
    let mut count = 1;
    let command = match *event {
        Event::Quit { .. } => Some(Command::Quit),
        Event::Window {
            win_event: WindowEvent::Exposed,
            ..
        } => Some(Command::Repaint),
        Event::KeyDown {
            keycode: Some(keycode),
            repeat,
            ..
        } => for_key(keycode).filter(|&command| !repeat || repeats(command)),
        Event::MouseButtonDown { mouse_btn, .. } => match mouse_btn {
            MouseButton::Left | MouseButton::Middle => Some(Command::Press(Key::Ok)),
            MouseButton::Right => Some(Command::Press(Key::Back)),
            _ => None,
        },
        Event::MouseWheel { y, .. } => {
            count = y.unsigned_abs() as usize;
            Some(Command::Press(if y < 0 {
                Key::Next
            } else {
                Key::Previous
            }))
        }
        _ => None,
    };
    iter::repeat_n(command, count).flatten()
}

/// Whether holding the key down does it again.
fn repeats(command: Command) -> bool {
    matches!(command, Command::Press(key) if !matches!(key, Key::Ok | Key::Back | Key::Soft(_)))
}

fn for_key(keycode: Keycode) -> Option<Command> {
    Some(match keycode {
        Keycode::UP => Command::Press(Key::Up),
        Keycode::DOWN => Command::Press(Key::Down),
        Keycode::LEFT => Command::Press(Key::Left),
        Keycode::RIGHT => Command::Press(Key::Right),
        Keycode::RETURN | Keycode::KP_ENTER | Keycode::SPACE => Command::Press(Key::Ok),
        Keycode::ESCAPE | Keycode::BACKSPACE => Command::Press(Key::Back),
        Keycode::PAGEDOWN => Command::Press(Key::Next),
        Keycode::PAGEUP => Command::Press(Key::Previous),
        Keycode::TAB => Command::Press(Key::Cycle),
        Keycode::S => Command::Screenshot,
        Keycode::F => Command::Flash,
        Keycode::B => Command::RealSpeed,
        Keycode::T => Command::Turn,
        Keycode::PLUS | Keycode::EQUALS | Keycode::KP_PLUS => Command::Zoom(1),
        Keycode::MINUS | Keycode::KP_MINUS => Command::Zoom(-1),
        Keycode::H | Keycode::F1 => Command::Help,
        Keycode::Q => Command::Quit,
        _ => match u8::try_from(keycode.into_i32()) {
            Ok(digit @ b'1'..=b'9') => Command::Press(Key::Soft(digit - b'1')),
            _ => return None,
        },
    })
}
