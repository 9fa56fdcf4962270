use std::{
    fs,
    io::{self, BufWriter, ErrorKind, IsTerminal, Write},
    path::Path,
    process::ExitCode,
    time::Duration,
};

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use quietband_geography::{Atlas, read_official_areas};
use quietband_tracks::Source;

use crate::{
    Args, CheckError, StationFile,
    args::Format,
    engine::{Event, Job, Render},
    output::{csv, json, table},
    wording::{self, printable},
};

/// A check that ends sooner shows no progress bar.
const PATIENCE: Duration = Duration::from_millis(500);

/// The exit status. A breach is one whatever else the file holds, so it outranks a bad row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    Fine = 0,
    Breach = 1,
    BadInput = 2,
}

/// `quietband check`, on the process's own output.
pub fn run(args: Args) -> ExitCode {
    ExitCode::from(execute(&args, &mut BufWriter::new(io::stdout().lock()), &mut io::stderr()) as u8)
}

/// The command, with results going to `out` and everything else to `messages`.
pub fn execute(args: &Args, out: &mut dyn Write, messages: &mut dyn Write) -> Outcome {
    check(args, out, messages).unwrap_or_else(|error| {
        // A reader that has seen enough, such as `head`, needs no telling.
        if !matches!(&error, CheckError::Output(cause) if cause.kind() == ErrorKind::BrokenPipe) {
            _ = writeln!(messages, "error: {}", printable(&error.to_string()));
        }
        Outcome::BadInput
    })
}

fn check(
    args: &Args,
    out: &mut dyn Write,
    messages: &mut dyn Write,
) -> Result<Outcome, CheckError> {
    let station = StationFile::parse(&read_text(&args.station)?)
        .map_err(|cause| CheckError::Station { name: args.station.display().to_string(), cause })?;
    let areas = args.areas.as_deref().map(|path| {
        read_official_areas(&read_text(path)?)
            .map_err(|cause| CheckError::Areas { name: path.display().to_string(), cause })
    });
    let areas = areas.transpose()?.unwrap_or_default();
    let (name, options) = (args.track.display().to_string(), args.options());
    let path = if name == "-" { Path::new("/dev/stdin") } else { &args.track };
    let source =
        Source::path(path).map_err(CheckError::in_file(&name))?.with_limits(options.size_limits);
    let (mut header, render): (_, Option<Render>) = match args.format {
        Format::Table => ("", None),
        Format::Csv => (csv::HEADER, Some(csv::render)),
        Format::Json => ("", Some(json::render)),
    };
    let (atlas, draw_map) = (&Atlas::with_official(&areas), args.map.is_some());
    let job =
        Job { name: &name, source: &source, station: &station, atlas, options, render, draw_map };

    let bar = progress_bar(source.size());
    let may_show_bar = render.is_none() || !io::stdout().is_terminal();
    let report = job.run(|event| match event {
        Event::Rendered(bytes) => {
            out.write_all(std::mem::take(&mut header).as_bytes())?;
            out.write_all(bytes)
        }
        Event::BadRow(bad) => {
            bar.suspend(|| messages.write_all(format!("{name}: {bad}\n").as_bytes()))
        }
        Event::Progress { positions } => {
            if may_show_bar && bar.is_hidden() && bar.elapsed() > PATIENCE {
                bar.set_draw_target(ProgressDrawTarget::stderr());
            }
            bar.set_position(source.progress());
            bar.set_message(wording::count(positions, "position"));
            Ok(())
        }
    });
    bar.finish_and_clear();
    let report = report?;

    for note in &report.notes {
        writeln!(messages, "{}", printable(&wording::note(note)))?;
    }
    if args.format == Format::Table {
        table::episodes(out, &report.episodes, station.id.as_deref())?;
        table::summary(out, &report.summary)?;
    } else {
        out.flush()?;
        table::summary(messages, &report.summary)?;
    }
    out.flush()?;
    if let (Some(path), Some(svg)) = (&args.map, &report.map_svg) {
        fs::write(path, svg).map_err(CheckError::in_file(path.display()))?;
    }
    Ok(match report.summary {
        summary if summary.breach > 0 => Outcome::Breach,
        summary if summary.bad_rows > 0 || summary.positions == 0 => Outcome::BadInput,
        _ => Outcome::Fine,
    })
}

fn read_text(path: &Path) -> Result<String, CheckError> {
    let text = Source::path(path).and_then(|source| source.read_to_string());
    text.map_err(CheckError::in_file(path.display()))
}

fn progress_bar(bytes: u64) -> ProgressBar {
    let style = ProgressStyle::with_template("{wide_bar} {percent:>3}%  {msg}, {eta} left");
    ProgressBar::with_draw_target(Some(bytes), ProgressDrawTarget::hidden())
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
}
