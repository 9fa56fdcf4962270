//! The result of a check, as data for any language.

use std::{collections::BTreeMap, sync::Arc};

use chrono::{DateTime, Utc};
use quietband_limits::{Assessment, Episode, Provision, Reason, Verdict};
use quietband_tabular::Format;
use quietband_tracks::{AltitudeUnit, BadRow, DateOrder, Track};
use quietband_units::Fix;

const MOST_LINES_LISTED: usize = 10;

#[derive(Clone, Debug, PartialEq)]
pub struct Report {
    pub summary: Summary,
    /// By terminal, then by their start.
    pub episodes: Vec<TerminalEpisode>,
    /// The first thousand. The summary counts them all.
    pub bad_rows: Vec<BadRow>,
    pub notes: Vec<Note>,
    /// Safe to inline in a page: no script, style or identifier, and all text escaped.
    /// `None` when there is no position to draw.
    pub map_svg: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct TerminalEpisode {
    /// As the file names it, if it does.
    pub terminal: Option<Arc<str>>,
    pub episode: Episode,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Summary {
    /// Clear, uncertain and breach together.
    pub positions: u64,
    pub clear: u64,
    pub uncertain: u64,
    pub breach: u64,
    /// Among the clear.
    pub not_transmitting: u64,
    /// Positions with advice under Annex 2.
    pub advisory: u64,
    /// Positions at which a provision was not checked, by the reason.
    pub not_checked: BTreeMap<(Provision, Reason), u64>,
    pub terminals: usize,
    pub period: Option<(DateTime<Utc>, DateTime<Utc>)>,
    pub bad_rows: u64,
    /// Rows that say that their position is not available.
    pub no_position: u64,
    /// The first few of them.
    pub no_position_lines: Vec<u64>,
    /// AIS sentences that are not position reports.
    pub other_messages: u64,
}

impl Summary {
    pub(crate) fn count(&mut self, fix: &Fix, assessment: &Assessment) {
        self.positions += 1;
        match assessment.verdict() {
            Verdict::Breach => self.breach += 1,
            Verdict::Uncertain => self.uncertain += 1,
            _ => self.clear += 1,
        }
        self.not_transmitting += u64::from(fix.transmitting == Some(false));
        let with = |verdict| assessment.findings.iter().filter(move |f| f.verdict == verdict);
        self.advisory += u64::from(with(Verdict::Advisory).next().is_some());
        let mut previous = None;
        for gap in with(Verdict::NotChecked).filter_map(|f| Some((f.provision, f.reason?))) {
            if previous.replace(gap) != Some(gap) {
                *self.not_checked.entry(gap).or_default() += 1;
            }
        }
        let (from, to) = self.period.unwrap_or((fix.time, fix.time));
        self.period = Some((from.min(fix.time), to.max(fix.time)));
    }

    pub(crate) fn count_no_position(&mut self, line: u64) {
        self.no_position += 1;
        if self.no_position_lines.len() < MOST_LINES_LISTED {
            self.no_position_lines.push(line);
        }
    }
}

/// Something that the user should know about how the file was taken.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Note {
    /// Headings as the file writes them.
    Columns {
        read: Vec<String>,
        ignored: Vec<String>,
    },
    /// Other sheets hold tracks too, and were not read.
    OtherSheets {
        read: String,
        others: Vec<String>,
    },
    AltitudeUnit(AltitudeUnit),
    DateOrder(DateOrder),
    /// This many positions were too far out of time order to sort, so episodes may be split.
    OutOfOrder(u64),
    /// This many episodes are left out of a very long list.
    EpisodesLeftOut(u64),
}

impl Note {
    pub(crate) fn on_reading(track: &Track) -> Vec<Self> {
        let mut notes = Vec::new();
        if let Some(layout) = track.layout() {
            let mut read: Vec<_> = layout.read.iter().map(|(_, name)| name.clone()).collect();
            read.dedup();
            notes.push(Self::Columns { read, ignored: layout.ignored.clone() });
            if let Format::Workbook { sheet, other_sheets } = &layout.format
                && !other_sheets.is_empty()
            {
                notes.push(Self::OtherSheets { read: sheet.clone(), others: other_sheets.clone() });
            }
        }
        notes.extend(track.altitude_unit().map(Self::AltitudeUnit));
        notes.extend(track.date_order().map(Self::DateOrder));
        notes
    }
}
