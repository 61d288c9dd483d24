//! What each key of the keyboard, and the mouse, stand for.

use std::iter;

use dianzhen_widgets::{Key, Pad};
use sdl2::{
    event::{Event, WindowEvent},
    keyboard::{Keycode, Mod},
    mouse::MouseButton,
};

pub(super) const HELP: &[(&str, &str)] = &[
    ("Arrows", "Up, Down, Left, Right"),
    ("Enter, Space, click", "Ok"),
    ("Esc, Backspace, right click", "Back"),
    ("Wheel, Page Up and Down", "Encoder steps"),
    ("Tab", "Cycle"),
    ("0 to 9 . - Delete", "A keypad"),
    ("1 to 9, or with Ctrl", "Soft keys"),
    ("Hold, or with Shift", "Held, then Released"),
    ("Two together", "A chord"),
    ("S", "Save a screenshot"),
    ("F", "Flash what is sent"),
    ("B", "Real bus speed"),
    ("T", "Turn the module"),
    ("+ and -, or with Ctrl", "Scale"),
    ("H, F1", "This help"),
    ("Q", "Quit"),
];

const KEYPAD_DIGITS: [Keycode; 10] = [
    Keycode::KP_0,
    Keycode::KP_1,
    Keycode::KP_2,
    Keycode::KP_3,
    Keycode::KP_4,
    Keycode::KP_5,
    Keycode::KP_6,
    Keycode::KP_7,
    Keycode::KP_8,
    Keycode::KP_9,
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Command {
    Press(Press),
    Screenshot,
    Flash,
    RealSpeed,
    Turn,
    Zoom(i32),
    Help,
    Repaint,
    Quit,
}

/// A key for the view. Some have a second meaning, for when no widget takes the first.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Press {
    Key(Key),
    /// 1 to 9.
    DigitOrSoft(u8),
    SignOrZoom,
}

impl Press {
    /// The button that this is, when it is held or part of a chord.
    pub(super) fn pad(self) -> Option<Pad> {
        Some(match self {
            Self::Key(Key::Up) => Pad::Up,
            Self::Key(Key::Down) => Pad::Down,
            Self::Key(Key::Left) => Pad::Left,
            Self::Key(Key::Right) => Pad::Right,
            Self::Key(Key::Ok) => Pad::Ok,
            Self::Key(Key::Back) => Pad::Back,
            Self::Key(Key::Soft(index)) => Pad::Soft(index),
            Self::DigitOrSoft(digit) => Pad::Soft(digit - 1),
            _ => return None,
        })
    }

    /// Whether holding the key down does it again.
    fn repeats(self) -> bool {
        use Key::{Cycle, Delete, Down, Left, Next, Previous, Right, Up};
        matches!(
            self,
            Self::Key(Up | Down | Left | Right | Next | Previous | Cycle | Delete)
        )
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Input {
    Command(Command),
    Down {
        keycode: Keycode,
        press: Press,
        shift: bool,
    },
    Repeat(Keycode, Press),
    Up(Keycode),
}

pub(super) fn inputs_for(event: &Event) -> impl Iterator<Item = Input> + use<> {
    let click = |key| Some(Input::Command(Command::Press(Press::Key(key))));
    let mut count = 1;
    let input = match *event {
        Event::Quit { .. } => Some(Input::Command(Command::Quit)),
        Event::Window {
            win_event: WindowEvent::Exposed,
            ..
        } => Some(Input::Command(Command::Repaint)),
        Event::KeyDown {
            keycode: Some(keycode),
            keymod,
            repeat,
            ..
        } => key_down(keycode, keymod, repeat),
        Event::KeyUp { keycode, .. } => keycode.map(Input::Up),
        Event::MouseButtonDown { mouse_btn, .. } => match mouse_btn {
            MouseButton::Left | MouseButton::Middle => click(Key::Ok),
            MouseButton::Right => click(Key::Back),
            _ => None,
        },
        Event::MouseWheel { y, .. } => {
            count = y.unsigned_abs() as usize;
            click(if y < 0 { Key::Next } else { Key::Previous })
        }
        _ => None,
    };
    iter::repeat_n(input, count).flatten()
}

fn key_down(keycode: Keycode, keymod: Mod, repeat: bool) -> Option<Input> {
    let control = keymod.intersects(Mod::LCTRLMOD | Mod::RCTRLMOD);
    let shift = keymod.intersects(Mod::LSHIFTMOD | Mod::RSHIFTMOD);
    match (press_for(keycode, control), repeat) {
        (Some(press), true) => press.repeats().then_some(Input::Repeat(keycode, press)),
        (Some(press), false) => Some(Input::Down {
            keycode,
            press,
            shift,
        }),
        (None, true) => None,
        (None, false) => command_for(keycode).map(Input::Command),
    }
}

fn press_for(keycode: Keycode, control: bool) -> Option<Press> {
    Some(Press::Key(match keycode {
        Keycode::UP => Key::Up,
        Keycode::DOWN => Key::Down,
        Keycode::LEFT => Key::Left,
        Keycode::RIGHT => Key::Right,
        Keycode::RETURN | Keycode::KP_ENTER | Keycode::SPACE => Key::Ok,
        Keycode::ESCAPE | Keycode::BACKSPACE => Key::Back,
        Keycode::PAGEDOWN => Key::Next,
        Keycode::PAGEUP => Key::Previous,
        Keycode::TAB => Key::Cycle,
        Keycode::PERIOD | Keycode::COMMA | Keycode::KP_PERIOD | Keycode::KP_COMMA => Key::Point,
        Keycode::DELETE => Key::Delete,
        Keycode::MINUS | Keycode::KP_MINUS if !control => return Some(Press::SignOrZoom),
        _ => match u8::try_from(keycode.into_i32()) {
            Ok(b'0') => Key::Digit(0),
            Ok(digit @ b'1'..=b'9') if control => Key::Soft(digit - b'1'),
            Ok(digit @ b'1'..=b'9') => return Some(Press::DigitOrSoft(digit - b'0')),
            _ => Key::Digit(KEYPAD_DIGITS.iter().position(|&digit| digit == keycode)? as u8),
        },
    }))
}

fn command_for(keycode: Keycode) -> Option<Command> {
    Some(match keycode {
        Keycode::S => Command::Screenshot,
        Keycode::F => Command::Flash,
        Keycode::B => Command::RealSpeed,
        Keycode::T => Command::Turn,
        Keycode::PLUS | Keycode::EQUALS | Keycode::KP_PLUS => Command::Zoom(1),
        Keycode::MINUS | Keycode::KP_MINUS => Command::Zoom(-1),
        Keycode::H | Keycode::F1 => Command::Help,
        Keycode::Q => Command::Quit,
        _ => return None,
    })
}
