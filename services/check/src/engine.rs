//! Streams a track through the assessor, a batch at a time, so memory does not grow with it.

use std::io;

use quietband_geography::Atlas;
use quietband_limits::{Assessment, Assessor, StationKind};
use quietband_tracks::{BadRow, Entry, FileError, Source, Track, TrackOptions, TrackPoint};
use rayon::prelude::*;

use crate::{
    CheckError, Note, Options, Report, StationFile, Summary,
    map::{self, Sketch},
    timeline::Timeline,
};

const BATCH: usize = 4096;
/// The share of a batch that one thread takes at a time.
const CHUNK: usize = 64;
const MOST_BAD_ROWS_KEPT: usize = 1000;

/// Writes one position for programs.
pub(crate) type Render = fn(&TrackPoint, &Assessment, &mut Vec<u8>) -> io::Result<()>;

pub(crate) struct Job<'a> {
    pub name: &'a str,
    pub source: &'a Source,
    pub station: &'a StationFile,
    pub atlas: &'a Atlas,
    pub options: Options,
    /// Positions are either rendered one by one, or merged into episodes.
    pub render: Option<Render>,
    pub draw_map: bool,
}

/// What happens as the track goes by, in the file's order.
pub(crate) enum Event<'a> {
    Rendered(&'a [u8]),
    BadRow(&'a BadRow),
    Progress { positions: u64 },
}

impl Job<'_> {
    pub fn run(
        &self,
        mut notify: impl FnMut(Event) -> io::Result<()>,
    ) -> Result<Report, CheckError> {
        let Options { settings, altitude_unit, date_order, episode_gap, .. } = self.options;
        let StationFile { station, facts, conditions, .. } = self.station;
        let assessor = Assessor::new(self.atlas, station, facts, settings).under(conditions);
        let ignore_altitude = station.kind != StationKind::Aeronautical;
        let options = TrackOptions { altitude_unit, date_order, ignore_altitude };
        let mut track =
            Track::open(self.source, options).map_err(CheckError::in_file(self.name))?;

        let (mut summary, mut bad_rows) = (Summary::default(), Vec::new());
        let mut timeline = Timeline::new(episode_gap);
        let mut sketch = self.draw_map.then(Sketch::default);
        let mut batch = read(&mut track).map_err(CheckError::in_file(self.name))?;
        if batch.is_empty() {
            return Err(CheckError::NoRows { name: self.name.to_owned() });
        }
        while !batch.is_empty() {
            let mut next = Ok(Vec::new());
            rayon::in_place_scope(|scope| -> io::Result<()> {
                scope.spawn(|_| next = read(&mut track));
                let mut points = Vec::with_capacity(batch.len());
                for entry in batch.drain(..) {
                    match entry {
                        Entry::Point(point) => points.push(point),
                        Entry::NoPosition { line } => summary.count_no_position(line),
                        Entry::OtherMessage { .. } => summary.other_messages += 1,
                        Entry::Bad(bad) => {
                            notify(Event::BadRow(&bad))?;
                            summary.bad_rows += 1;
                            bad_rows.extend((bad_rows.len() < MOST_BAD_ROWS_KEPT).then_some(bad));
                        }
                    }
                }
                let chunks = points.par_chunks(CHUNK).map(|chunk| self.assess(&assessor, chunk));
                let chunks: Vec<_> = chunks.collect::<io::Result<_>>()?;
                for ((assessments, rendered), points) in
                    chunks.into_iter().zip(points.chunks(CHUNK))
                {
                    notify(Event::Rendered(&rendered))?;
                    for (assessment, point) in assessments.into_iter().zip(points) {
                        summary.count(&point.fix, &assessment);
                        let terminal = timeline.terminal(point.terminal.as_deref());
                        if let Some(sketch) = &mut sketch {
                            sketch.add(terminal, &point.fix, assessment.verdict());
                        }
                        if self.render.is_none() {
                            timeline.add(terminal, &point.fix, assessment);
                        }
                    }
                }
                notify(Event::Progress { positions: summary.positions })
            })?;
            batch = next.map_err(CheckError::in_file(self.name))?;
        }

        let mut notes = Note::on_reading(&track);
        summary.terminals = timeline.terminals();
        let episodes = timeline.finish(&mut notes);
        let map_svg =
            sketch.and_then(|sketch| map::draw(self.atlas, sketch, self.name, episode_gap));
        Ok(Report { summary, episodes, bad_rows, notes, map_svg })
    }

    fn assess(
        &self,
        assessor: &Assessor,
        points: &[TrackPoint],
    ) -> io::Result<(Vec<Assessment>, Vec<u8>)> {
        let assessments: Vec<_> = points.iter().map(|point| assessor.assess(&point.fix)).collect();
        let mut rendered = Vec::new();
        if let Some(render) = self.render {
            for (point, assessment) in points.iter().zip(&assessments) {
                render(point, assessment, &mut rendered)?;
            }
        }
        Ok((assessments, rendered))
    }
}

fn read(track: &mut Track) -> Result<Vec<Entry>, FileError> {
    track.take(BATCH).collect()
}
