//! Glass that is described in words, such as `st7565:128x32,mirror-x,column-offset=4`.

use std::{ops::RangeInclusive, str::FromStr};

use crate::{controller::Controller, error::Error, module::Module};

const FLAGS: [&str; 2] = ["mirror-x", "mirror-y"];
const NUMBERS: [&str; 4] = ["column-offset", "row-offset", "start-line", "duty"];
pub(crate) const FORM: &str = "CHIP:WxH and then any of ,mirror-x ,mirror-y ,column-offset=N ,row-offset=N \
                    ,start-line=N ,duty=N";

/// Glass that fits its controller.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Description {
    pub(crate) controller: Controller,
    pub(crate) width: u16,
    pub(crate) height: u16,
    pub(crate) mirror_x: bool,
    pub(crate) mirror_y: bool,
    pub(crate) column_offset: u8,
    pub(crate) row_offset: u8,
    pub(crate) start_line: u8,
    pub(crate) duty: Option<u8>,
}

/// What `--panel` takes.
pub(crate) enum Glass<T> {
    Named(T),
    Described(Description),
}

impl<T> Glass<T> {
    /// `named` looks a name up, and lists the names that there are if it finds none.
    pub(crate) fn parse(
        text: &str,
        named: impl Fn(&str) -> Result<T, Error>,
    ) -> Result<Self, Error> {
        // A Chinese keyboard gives these.
        let text = text.replace('：', ":").replace('，', ",").replace('×', "x");
        match text.contains(':') {
            true => text.parse().map(Self::Described),
            false => named(text.trim()).map(Self::Named).map_err(|error| {
                Error::Invalid(format!("{error}; or describe the glass as {FORM}"))
            }),
        }
    }
}

impl Description {
    pub(crate) fn module(&self) -> Module {
        let (width, height) = (self.width.into(), self.height.into());
        let mut module = Module::new(self.controller.name(), self.controller, width, height)
            .with_mirror_x(self.mirror_x)
            .with_mirror_y(self.mirror_y)
            .with_column_offset(self.column_offset.into())
            .with_row_offset(self.row_offset.into())
            .with_start_line(self.start_line.into())
            .with_flipped_start_line(self.start_line.into());
        // The words cannot say how an OLED's rows are wired, so the driver is taken to know.
        module.com_pins = None;
        (self.duty).map_or(module, |duty| module.with_duty(duty.into()))
    }
}

impl FromStr for Description {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let text = text.to_ascii_lowercase();
        let (chip, rest) = text.split_once(':').unwrap_or((&text, ""));
        let controller: Controller = chip.trim().parse()?;
        let mut parts = rest.split(',').map(str::trim);
        let (width, height) = parse_size(parts.next().unwrap_or_default(), controller)?;
        let options = Options::parse(parts)?;

        let (columns, rows) = controller.outputs();
        let number = |name, range: RangeInclusive<u32>| {
            let Some(value) = options.value(name) else {
                return Ok(None);
            };
            let number = value.parse::<u8>().ok();
            match number.filter(|&number| range.contains(&number.into())) {
                Some(number) => Ok(Some(number)),
                None => Err(Error::Invalid(format!(
                    "{name} goes from {} to {} for {width}x{height} on the {controller}, and \
                     cannot be {value:?}",
                    range.start(),
                    range.end()
                ))),
            }
        };
        let spare_columns = match controller.facts().is_sideways {
            true => columns - 1,
            false => columns - width,
        };
        Ok(Self {
            controller,
            width: width as u16,
            height: height as u16,
            mirror_x: options.value("mirror-x").is_some(),
            mirror_y: options.value("mirror-y").is_some(),
            column_offset: number("column-offset", 0..=spare_columns)?.unwrap_or(0),
            row_offset: number("row-offset", 0..=rows - height)?.unwrap_or(0),
            start_line: number("start-line", 0..=rows - 1)?.unwrap_or(0),
            duty: number("duty", 1..=rows)?,
        })
    }
}

fn parse_size(size: &str, controller: Controller) -> Result<(u32, u32), Error> {
    let (columns, rows) = controller.outputs();
    let sides = size.split_once('x');
    let reason = match sides.map(|(width, height)| (width.parse(), height.parse())) {
        Some((Ok(width @ 1..), Ok(height @ 1..))) if width <= columns && height <= rows => {
            return Ok((width, height));
        }
        Some((Ok(1..), Ok(1..))) => {
            format!("{size} does not fit the {controller}, which drives {columns}x{rows}")
        }
        _ => format!("{size:?} is not a size such as 128x64; glass is described as {FORM}"),
    };
    Err(Error::Invalid(reason))
}

/// Each option's name, and its value or nothing.
struct Options<'a>(Vec<(&'a str, &'a str)>);

impl<'a> Options<'a> {
    fn parse(parts: impl Iterator<Item = &'a str>) -> Result<Self, Error> {
        let mut options = Self(Vec::new());
        for part in parts.filter(|part| !part.is_empty()) {
            let (name, value) = part.split_once('=').unwrap_or((part, ""));
            let (name, value) = (name.trim(), value.trim());
            let is_known = FLAGS.contains(&part) || (NUMBERS.contains(&name) && !value.is_empty());
            if !is_known {
                let reason = format!("{part:?} is not an option; glass is described as {FORM}");
                return Err(Error::Invalid(reason));
            }
            if options.value(name).is_some() {
                return Err(Error::Invalid(format!("{name} is given twice")));
            }
            options.0.push((name, value));
        }
        Ok(options)
    }

    fn value(&self, name: &str) -> Option<&'a str> {
        (self.0.iter()).find_map(|option| (option.0 == name).then_some(option.1))
    }
}
