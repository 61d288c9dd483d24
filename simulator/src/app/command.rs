//! What a program does with its command line: open the window, or write files.

use std::{env, ffi::OsString, path::Path, process::ExitCode};

use super::{
    film::Film,
    options::Options,
    screenshot::screenshot,
    session::{Observer, Session},
    setup::Setup,
};
use crate::{
    Error, Model,
    output::{Draft, cannot_write},
};

/// A film pauses so that the eye can follow. The application's clock does not see these.
const PAUSE_BEFORE_KEY_MS: u32 = 500;
const PAUSE_AT_END_MS: u32 = 1500;

pub(super) fn run<S>(setup: Setup<S>, arguments: impl Iterator<Item = OsString>) -> ExitCode {
    match Options::read(&setup, arguments).map(|options| obey(setup, &options)) {
        Ok(Ok(())) => ExitCode::SUCCESS,
        Ok(Err(error)) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
        Err(usage) => {
            // There is nowhere to say that the terminal is gone.
            _ = usage.print();
            ExitCode::from(usage.exit_code() as u8)
        }
    }
}

fn obey<S>(mut setup: Setup<S>, options: &Options) -> Result<(), Error> {
    options.apply(&mut setup)?;
    let mut session = Session::start(setup, options.trace.is_some())?;
    if options.has_output() {
        return write_outputs(&mut session, options);
    }
    let no_window = match has_desktop() {
        true => match open_window(&mut session, options)? {
            Some(reason) => reason,
            None => return Ok(()),
        },
        false => "there is no display".into(),
    };
    session.play(&options.keys, &mut ())?;
    warn(&mut session);
    let model = session.model();
    let path = screenshot(&model.photo(options.scale(&model.module())))?;
    println!("No window, since {no_window}. Wrote {}", path.display());
    Ok(())
}

fn has_desktop() -> bool {
    let is_set = |name| env::var_os(name).is_some_and(|value| !value.is_empty());
    cfg!(any(windows, target_os = "macos")) || is_set("DISPLAY") || is_set("WAYLAND_DISPLAY")
}

/// Runs until the window is closed, or returns why there can be none.
#[cfg(feature = "window")]
fn open_window<S>(session: &mut Session<S>, options: &Options) -> Result<Option<String>, Error> {
    match super::window::Desktop::connect() {
        Ok(desktop) => super::window::run(desktop, session, options).map(|()| None),
        Err(reason) => Ok(Some(reason)),
    }
}

#[cfg(not(feature = "window"))]
fn open_window<S>(_: &mut Session<S>, _: &Options) -> Result<Option<String>, Error> {
    Err(Error::Invalid(
        "this program was built without the window. Install SDL2 (Debian: libsdl2-dev) and turn on \
         the feature `window` of dianzhen-simulator, or write a picture with --png FILE"
            .into(),
    ))
}

fn warn<S>(session: &mut Session<S>) {
    for warning in session.take_warnings() {
        eprintln!("warning: {warning}");
    }
}

/// Writes every file or, if one cannot be written, none.
fn write_outputs<S>(session: &mut Session<S>, options: &Options) -> Result<(), Error> {
    let model = session.model().clone();
    let scale = options.scale(&model.module());
    let mut files = Vec::new();
    match &options.gif {
        Some(path) => files.push((path, record(session, options, path, scale)?)),
        None => session.play(&options.keys, &mut ())?,
    }
    warn(session);
    if let Some(path) = &options.png {
        let png = model.photo(scale).to_png();
        files.push((path, png.map_err(cannot_write(path))?));
    }
    if let Some(path) = &options.pgm {
        files.push((path, model.picture().to_pgm()));
    }
    if let Some(path) = &options.trace {
        files.push((path, model.trace().to_string().into_bytes()));
    }
    let mut drafts: Vec<Draft<'_>> = Vec::new();
    for (path, bytes) in &files {
        let draft = Draft::new(path, bytes)?;
        if drafts.iter().any(|other| other.collides_with(&draft)) {
            let reason = format!("{} is given for two outputs", path.display());
            return Err(Error::Invalid(reason));
        }
        drafts.push(draft);
    }
    // A pipe or a device can still fail, so it goes before any file is replaced.
    drafts.sort_by_key(Draft::is_file);
    drafts.into_iter().try_for_each(Draft::publish)
}

fn record<S>(
    session: &mut Session<S>,
    options: &Options,
    path: &Path,
    scale: u32,
) -> Result<Vec<u8>, Error> {
    let film = Film::new(session.model().photo(scale)).map_err(cannot_write(path))?;
    let mut camera = Camera { film, scale, path };
    session.play(&options.keys, &mut camera)?;
    camera.film.hold(PAUSE_AT_END_MS);
    camera.film.finish().map_err(cannot_write(path))
}

struct Camera<'a> {
    film: Film,
    scale: u32,
    path: &'a Path,
}

impl Observer for Camera<'_> {
    fn before_key(&mut self) {
        self.film.hold(PAUSE_BEFORE_KEY_MS);
    }

    fn waited(&mut self, ms: u32) {
        self.film.hold(ms);
    }

    fn rendered(&mut self, model: &Model) -> Result<(), Error> {
        (self.film.show(model.photo(self.scale))).map_err(cannot_write(self.path))
    }
}
