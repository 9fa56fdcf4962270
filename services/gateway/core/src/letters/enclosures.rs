//! Makes and stores a letter's files: the document, the map, the positions and the data file.

use quietband_check::{Course, Incident, draw_incident};
use quietband_geography::{Atlas, MAP_CREDIT};
use quietband_language::t;
use quietband_letter::{
    Picture,
    data_file::{self, Content, Party},
};
use quietband_runtime::{Result, Rows, Work, aside};
use quietband_schema::{
    Choice,
    case::PartyRole,
    id::LetterId,
    letter::LetterKind,
    log::SealedFile,
    reason,
    report::{PeriodInput, ReportInput},
    secret::{Digest, Secret},
    table::{Document, attachment, letter_key},
    units::Fix,
};
use quietband_workflows::{
    access::sight::party_in,
    case::{complaint, open_inquiries},
};

use super::{Setting, Template};
use crate::attachments;

type Track = (String, Vec<Fix>);

/// Returns the letter as text, and its files, the document first.
pub async fn make(
    work: &mut Work,
    setting: &Setting,
    id: LetterId,
    it: &Template,
) -> Result<(String, Vec<SealedFile>)> {
    let language = it.language;
    let tracks = if it.with_positions { own_tracks(work, setting).await? } else { Vec::new() };
    let map = if it.with_map { map(setting, &tracks).await? } else { None };
    let mut files = case_files(work, setting, it).await?;
    let of_report = Vec::from_iter(files.iter().map(|(_, file)| file.sha256.clone()));
    if let Some(map) = &map {
        files.push(keep(work, setting, "map.png", &map.png).await?);
    }
    if !tracks.is_empty() {
        files.push(keep(work, setting, "positions.csv", &positions(&tracks)?).await?);
    }
    if it.with_data_file {
        let file =
            data_file::sign(&content(setting, id, it, of_report), &key(work, setting).await?)?;
        files.push(keep(work, setting, data_file::NAME, &file).await?);
    }

    let (names, files): (Vec<_>, Vec<_>) = files.into_iter().unzip();
    let mut letter = setting.letter(it, &names);
    let explained = (!tracks.is_empty()).then(|| t!(language, "case-map-explained"));
    let caption = Vec::from_iter(explained.into_iter().chain([MAP_CREDIT.to_owned()])).join(" ");
    letter.map = map.map(|map| (map, (t!(language, "case-map"), caption)));
    let text =
        letter.to_text(|name, value| t!(language, "name-and-value", name = name, value = value));
    let plain = it.our_reference.replace(|c: char| !c.is_ascii_alphanumeric(), "-");
    let name = format!("{plain}-{}.docx", it.kind.code().to_lowercase().replace('_', "-"));
    let (_, document) =
        keep(work, setting, &name, &aside(move || letter.to_docx()).await??).await?;
    Ok((text, [document].into_iter().chain(files).collect()))
}

async fn keep(
    work: &mut Work,
    setting: &Setting,
    name: &str,
    content: &[u8],
) -> Result<(String, SealedFile)> {
    let id = attachments::keep(work, setting.sender.id, name.to_owned(), content).await?;
    Ok((name.to_owned(), SealedFile { id, sha256: Digest::of(content) }))
}

/// The sender's own uploads, and the files of a report that it may read.
async fn case_files(
    work: &Work,
    setting: &Setting,
    it: &Template,
) -> Result<Vec<(String, SealedFile)>> {
    let (me, mut files) = (setting.sender.id, Vec::new());
    for (index, &id) in it.attachments.iter().enumerate() {
        let is_reported =
            setting.report.iter().any(|it| it.report.particulars.attachments.contains(&id));
        let may_send = |it: &attachment::Model| {
            !it.too_large_to_attach && (is_reported || it.organisation_id == me)
        };
        let file = work.find(attachment::Entity, id).await?.filter(may_send);
        let file =
            file.ok_or_else(|| reason!("attachment-unknown").at(format!("attachments.{index}")))?;
        files.push((file.name, SealedFile { id, sha256: file.sha256 }));
    }
    Ok(files)
}

/// Positions belong to the operator, and only those of a terminal that it has named can leave it.
async fn own_tracks(work: &Work, setting: &Setting) -> Result<Vec<Track>> {
    let case = &setting.seen.case;
    let operated = open_inquiries(case).filter(|it| {
        party_in(it, setting.sender.id).is_some_and(|it| it.role == PartyRole::Operator)
    });
    let named = Vec::from_iter(operated.flat_map(|it| &it.suspects));
    let esims = Vec::from_iter(named.iter().map(|it| it.esim));
    let mut fixes =
        quietband_records::tracks(work.db(), &esims, &complaint(case, None).watched()).await?;
    Ok(named
        .into_iter()
        .filter_map(|it| Some((it.name.clone(), fixes.remove(&it.esim)?)))
        .collect())
}

async fn map(setting: &Setting, tracks: &[Track]) -> Result<Option<Picture>> {
    let (case, reported) = (&setting.seen.case, complaint(&setting.seen.case, None));
    let course = |(name, fixes): &Track| Course {
        name: name.clone(),
        fixes: fixes.iter().map(|fix| (*fix, reported.could_be(fix))).collect(),
    };
    let bearings = setting.report.as_ref().map(|it| it.report.particulars.victim.bearings.clone());
    let incident = crate::incident(
        setting.language(),
        &case.observation,
        bearings.unwrap_or_default(),
        tracks.iter().map(course).collect(),
    );
    let draw = move |incident: Incident| {
        draw_incident(&Atlas::built_in(), &incident).map(|svg| Picture::of_svg(&svg))
    };
    Ok(aside(move || draw(incident).transpose()).await??)
}

fn positions(tracks: &[Track]) -> anyhow::Result<Vec<u8>> {
    let headings = [
        "terminal",
        "time",
        "latitude",
        "longitude",
        "altitude (m)",
        "transmitting",
        "frequency (MHz)",
        "bandwidth (MHz)",
        "eirp (dBW)",
    ];
    let row = |name: &String, fix: &Fix| {
        let figure = |value: Option<f64>| value.map(|it| it.to_string()).unwrap_or_default();
        vec![
            name.clone(),
            fix.time.to_rfc3339(),
            fix.position.lat.to_string(),
            fix.position.lon.to_string(),
            figure(fix.altitude.map(|it| it.0)),
            fix.transmitting.map(|it| it.to_string()).unwrap_or_default(),
            figure(fix.frequency.map(|it| it.0)),
            figure(fix.bandwidth.map(|it| it.0)),
            figure(fix.eirp.map(|it| it.0)),
        ]
    };
    let rows = tracks.iter().flat_map(|(name, fixes)| fixes.iter().map(move |fix| row(name, fix)));
    Ok(quietband_tabular::write_csv(&Vec::from_iter(
        [headings.map(str::to_owned).to_vec()].into_iter().chain(rows),
    ))?)
}

fn content(setting: &Setting, id: LetterId, it: &Template, files: Vec<Digest>) -> Content {
    let Setting { sender, to, .. } = setting;
    let is_own_report = it.kind == LetterKind::Report && setting.seen.case.reporter == sender.id;
    let report = setting.report.as_ref().filter(|_| is_own_report).map(|filed| {
        let period = |it: &quietband_schema::report::Period| PeriodInput {
            start: Some(it.start.to_rfc3339()),
            end: it.end.map(|end| end.to_rfc3339()),
        };
        let periods = setting.seen.case.observation.periods.iter().map(period).collect();
        // Identifiers mean nothing elsewhere.
        let mut input = ReportInput { periods, attachments: Vec::new(), ..filed.input.0.clone() };
        input.suspect.network = None;
        input
    });
    Content {
        id: id.to_string(),
        kind: it.kind,
        written_at: setting.now,
        from: Party { kind: sender.kind, name: sender.name.clone(), symbol: sender.symbol.clone() },
        to: Party { kind: to.kind, name: to.name.clone(), symbol: to.details.symbol.clone() },
        language: it.language,
        our_reference: it.our_reference.clone(),
        your_reference: it.their_reference.clone(),
        report,
        statement: it.statement.clone(),
        files,
    }
}

async fn key(work: &Work, setting: &Setting) -> Result<Secret> {
    let (organisation_id, secret) = (setting.sender.id, Document(data_file::new_key()));
    work.insert_new(vec![letter_key::Model { organisation_id, secret }]).await?;
    Ok(work.get(letter_key::Entity, organisation_id).await?.secret.0)
}
