//! `quietband check` as a page: upload a track, and see the map and the episodes. Nothing is stored.

mod results;

use std::collections::HashMap;

use axum::extract::Multipart;
use maud::html;
use quietband_check::{CheckError, Options, Report, Upload, check_upload};
use quietband_gateway::in_turn;
use quietband_language::t;
use quietband_schema::{
    Choice, reason,
    refusal::Refusal,
    registry::EsimKind,
    units::{ItuSymbol, Megahertz},
};
use quietband_workflows::{checks::Checks, typed};

use crate::{
    parts::{Look, choices, track_files},
    web::{Form, Reply, User, multipart::Parts},
};

/// Each file's name and bytes, by its field.
type Files = HashMap<String, (String, Vec<u8>)>;

pub async fn ask(user: User, mut form: Form) -> Reply {
    form.suggest("kind", EsimKind::Maritime);
    show(&user, &form)
}

pub async fn run(user: User, mut body: Multipart) -> Reply {
    let _place = track_files::place_in_line()?;
    let (mut parts, mut files) = (Parts::new(&user), Files::new());
    while let Ok(Some(part)) = body.next_field().await {
        if let Some(mut file) = parts
            .take(part)
            .await?
            .filter(|file| ["track", "station", "areas"].contains(&&*file.field))
            && let Some(bytes) = parts.read(&mut file).await
        {
            files.insert(file.field, (file.name, bytes));
        }
    }
    let mut form = parts.finish()?;
    if form.refusal.is_none() {
        let checked = check(&form, files).await;
        if let Some((name, report)) = form.absorb(checked)? {
            return results::show(&user, &name, &report);
        }
    }
    show(&user, &form)
}

async fn check(form: &Form, mut files: Files) -> Result<(String, Report), Refusal> {
    let mut checks = Checks::default();
    let mut text_of =
        |field| files.remove(field).map(|(_, bytes)| String::from_utf8_lossy(&bytes).into_owned());
    let (station, areas) = (text_of("station"), text_of("areas"));
    let track = files.remove("track");
    checks.ensure(track.is_some(), "track", reason!("file-required"));
    let station = station.or_else(|| typed_station(form, &mut checks));
    let ((name, track), station) = checks.finish_with(track.zip(station))?;

    let (altitude_unit, date_order) = track_files::chosen(form);
    let options = Options { altitude_unit, date_order, ..Options::default() };
    let checked = in_turn(move || {
        let upload = Upload {
            track: &track,
            file_name: &name,
            station: &station,
            areas: areas.as_deref(),
            options,
        };
        check_upload(upload).map(|report| (name.clone(), report))
    });
    checked.await.map_err(|error| error.into_refusal())?.map_err(|error| {
        let (field, cause) = match error {
            CheckError::Station { cause, .. } => ("station", cause.to_string()),
            CheckError::Areas { cause, .. } => ("areas", cause.to_string()),
            other => ("track", other.to_string()),
        };
        reason!("file-unreadable", cause = cause).at(field).into()
    })
}

/// A station file made of the fields. Only numbers and symbols go into it, never typed text.
fn typed_station(form: &Form, checks: &mut Checks) -> Option<String> {
    let symbols = |text: &str| {
        let listed = text.split([',', ';', ' ']).filter(|symbol| !symbol.is_empty());
        listed
            .map(|symbol| {
                symbol
                    .parse::<ItuSymbol>()
                    .map(ItuSymbol::as_str)
                    .map_err(|_| reason!("symbol-unknown"))
            })
            .collect()
    };
    let kind = form.choice("kind").unwrap_or(EsimKind::Maritime).code().to_lowercase();
    let frequency = checks.required("frequency", Some(form.text("frequency")), typed::frequency);
    let bandwidth = checks.required("bandwidth", Some(form.text("bandwidth")), typed::bandwidth);
    let authorized_by: Vec<_> = checks
        .optional("authorizedBy", Some(form.text("authorizedBy")), symbols)
        .unwrap_or_default();
    let (Megahertz(frequency), Megahertz(bandwidth)) = frequency.zip(bandwidth)?;
    Some(format!(
        "kind = {kind:?}\nauthorized_by = {authorized_by:?}\n[emission]\nfrequency_mhz = {frequency:?}\nbandwidth_mhz = {bandwidth:?}\n"
    ))
}

fn show(user: &User, form: &Form) -> Reply {
    let language = user.language;
    let megabytes = user.gateway().limits.attachment_bytes.div_ceil(1 << 20);

    Ok(form.page(t!(language, "check-track")).with(form.post_to("/check", true, |fields| html! {
        p.lead { (t!(language, "check-explained")) }
        (fields.input("file", "track", t!(language, "track")).hint(t!(language, "hint-track", megabytes = megabytes)))
        @if form.refusal.is_some() { p.hint { (t!(language, "options-are-below")) } }
        (fields.input("file", "station", t!(language, "station-file")).hint(t!(language, "hint-station-file")))
        fieldset.panel {
            legend { (t!(language, "without-station-file")) }
            (fields.select("kind", t!(language, "carried-by"), choices(language, EsimKind::ALL)).short())
            .pair {
                (fields.text("frequency", t!(language, "frequency")).hint(t!(language, "hint-frequency")))
                (fields.text("bandwidth", t!(language, "bandwidth")).hint(t!(language, "hint-station-bandwidth")))
            }
            (fields.text("authorizedBy", t!(language, "authorized-by")).hint(t!(language, "hint-authorized-by")))
        }
        details open[form.refusal.is_some()] {
            summary { (t!(language, "more-options")) }
            (track_files::options(language, fields))
            (fields.input("file", "areas", t!(language, "areas-file")).hint(t!(language, "hint-areas-file")))
        }
        (fields.submit(t!(language, "check-the-track"), Look::Primary))
    })))
}
