//! A row has an administration, and may have an operator and a network too.

use quietband_records::sheet::*;
use quietband_runtime::{Result, Work};
use quietband_schema::{
    account::Language,
    actor::Actor,
    refusal::Refusal,
    registry::{ImportSheet, NoteNetwork, Orbit, RowOutcome, RowResult},
};
use quietband_workflows::{registry::correspondents::Notes, typed};

use super::{
    applies,
    cells::{self, Cells, Rows},
    judge_each,
};
use crate::correspondents;

const LANGUAGES: &[(&str, Language)] = &[
    ("English", Language::En),
    ("Spanish", Language::Es),
    ("Español", Language::Es),
    ("French", Language::Fr),
    ("Français", Language::Fr),
];

pub async fn run(
    work: &mut Work,
    actor: &Actor,
    rows: &Rows,
    input: &ImportSheet,
) -> Result<(Vec<RowResult>, bool)> {
    let before = correspondents::load(work, actor).await?;
    let mut notes = before.clone();
    let results = judge_each(rows, &STATE, |_, row| {
        let mut tried = notes.clone();
        take_in(&mut tried, row)?;
        let size = |it: &Notes| it.correspondents.len() + it.networks.len();
        let outcome = match () {
            () if size(&tried) > size(&notes) => RowOutcome::Created,
            () if (&tried.correspondents, &tried.networks)
                != (&notes.correspondents, &notes.networks) =>
            {
                RowOutcome::Updated
            }
            () => RowOutcome::Unchanged,
        };
        notes = tried;
        Ok(outcome)
    });
    let applies = applies(&results, input);
    if applies {
        correspondents::store(work, &before, notes).await?;
    }
    Ok((results, applies))
}

fn take_in(notes: &mut Notes, row: &Cells) -> Result<(), Refusal> {
    let parties = NoteNetwork {
        administration: row.require(&STATE, |text| Ok(text.to_owned()))?,
        administration_email: row.code(&STATE_EMAIL),
        operator: row.code(&OPERATOR),
        operator_email: row.code(&OPERATOR_EMAIL),
        language: row.read(&LANGUAGE, |text| cells::choice(text, LANGUAGES))?,
        ..NoteNetwork::default()
    };
    let Some(name) = row.code(&NOTED_NETWORK) else {
        return notes.note_parties(&parties).map(drop);
    };
    let (longitude, bands) =
        (row.require(&LONGITUDE, cells::longitude)?, row.read(&BANDS, typed::bands)?);
    notes
        .note_network(NoteNetwork {
            name,
            longitude,
            orbit: Orbit::at(longitude),
            bands,
            ..parties
        })
        .map(drop)
}
