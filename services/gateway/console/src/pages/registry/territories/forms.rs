use maud::html;
use quietband_check::Overlay;
use quietband_gateway::read::Preview;
use quietband_language::{message, t};
use quietband_schema::{Choice, reason, refusal::Refusal, registry::*, units::Degrees};
use quietband_workflows::{access::Right, typed};

use super::LIST;
use crate::{
    pages::registry::parts::{typed_bands, with_added},
    parts::{Look, choices, map},
    web::{
        Form, Reply, User,
        answers::{Answers, WithFiles, file_field, kept_file, upload},
    },
};

const PLACES_NAMED: usize = 5;

fn own_page(user: &User) -> Result<String, Refusal> {
    user.must(Right::RegisterAsAdministration).map(|()| format!("{LIST}/{}", user.me()))
}

/// A file is first shown on the map, and takes effect with a second press.
pub async fn set_area(user: User, WithFiles(mut form): WithFiles) -> Reply {
    let (language, own) = (user.language, own_page(&user)?);
    let wanted = |form: &Form| {
        let file = upload(form, "file")?.ok_or_else(|| reason!("file-required").at("file"))?;
        Ok::<_, Refusal>((form.chosen::<OfficialAreaKind>("kind")?, file))
    };
    if form.given("confirmed").is_some() {
        let set = |form: &Form| {
            wanted(form).map(|(kind, file)| SetOfficialArea { kind, file: Some(file) })
        };
        if form.submit(&user, set).await?.is_some() {
            return user.done(message!("done-saved"), &own);
        }
    } else if user.is_post
        && let Some((kind, file)) = form.absorb(wanted(&form))?
    {
        let preview = user.reader.preview_area(kind, file.id).await;
        if let Some(preview) = form.absorb(preview)? {
            return confirm_area(&user, &form, kind, preview).await;
        }
    }
    form.suggest("kind", OfficialAreaKind::Land);
    Ok(form.page(t!(language, "upload-area")).back(&own, t!(language, "your-territory")).with(form.post_to(&user.path, true, |fields| html! {
        p.lead { (t!(language, "official-area-explained")) }
        (fields.radios("kind", t!(language, "area"), choices(language, OfficialAreaKind::ALL)))
        (file_field(&form, fields, "file", t!(language, "file"), t!(language, "hint-area-file")))
        (fields.submit(t!(language, "preview"), Look::Primary))
    })))
}

async fn confirm_area(user: &User, form: &Form, kind: OfficialAreaKind, preview: Preview) -> Reply {
    let (language, Preview { polygons, surprises }) = (user.language, preview);
    let map = map(None, Overlay { title: user.label(kind), areas: polygons, mark: None }).await?;
    let places =
        Vec::from_iter(surprises.left_out.iter().take(PLACES_NAMED).map(|it| it.to_string()))
            .join("; ");
    let states = Vec::from_iter(surprises.overlaps.iter().map(|it| it.name())).join(", ");
    Ok(form.page(user.label(kind)).wide().back(&user.path, t!(language, "back")).with(form.post_to(&user.path, true, |fields| html! {
        p.lead { (t!(language, "preview-explained")) }
        @if !places.is_empty() { p.notice.warning { (t!(language, "area-leaves-out", count = surprises.left_out.len(), places = places)) } }
        @if !states.is_empty() { p.notice.warning { (t!(language, "area-overlaps", states = states)) } }
        (map)
        input type="hidden" name="kind" value=(kind);
        input type="hidden" name="confirmed" value="true";
        (kept_file(form, "file"))
        (fields.submit(t!(language, "make-official"), Look::Primary))
    })))
}

pub async fn remove_area(user: User, mut form: Form) -> Reply {
    let (language, own, kind) =
        (user.language, own_page(&user)?, form.chosen::<OfficialAreaKind>("kind")?);
    if form.submit(&user, |_| Ok(SetOfficialArea { kind, file: None })).await?.is_some() {
        return user.done(message!("done-removed"), &own);
    }
    Ok(form.page(user.label(kind)).back(&own, t!(language, "your-territory")).with(form.post(
        |fields| {
            html! {
                p.lead { (t!(language, "remove-area-explained")) }
                (fields.submit(t!(language, "remove"), Look::Danger))
            }
        },
    )))
}

pub async fn declare_services(user: User, mut form: Form) -> Reply {
    let (language, own) = (user.language, own_page(&user)?);
    let declare = |form: &Form| {
        let mut answers = Answers::of(form);
        let bands = answers.bands("bands");
        answers.finish(Some(DeclareServices { bands }))
    };
    if form.submit(&user, declare).await?.is_some() {
        return user.done(message!("done-saved"), &own);
    }
    form.suggest(
        "bands",
        typed_bands(&user.reader.territory(user.me()).await?.service_bands.0.unwrap_or_default()),
    );
    Ok(form.page(t!(language, "service-bands")).back(&own, t!(language, "your-territory")).with(
        form.post(|fields| {
            html! {
                p.lead { (t!(language, "service-bands-explained")) }
                (fields.text("bands", t!(language, "bands")).hint(t!(language, "hint-band")))
                (fields.submit(t!(language, "declare"), Look::Primary))
            }
        }),
    ))
}

pub async fn add_feeder_link(user: User, mut form: Form) -> Reply {
    let (language, own) = (user.language, own_page(&user)?);
    let earlier = user.reader.territory(user.me()).await?.feeder_links.0;
    let field = form.add_as_row("stations", earlier.len());
    let add = |form: &Form| {
        let mut answers = Answers::of(form);
        let (place, bands) =
            (answers.required("place", typed::position), answers.bands(&field("bands")));
        let (place, name) = (answers.finish(place)?, form.text(&field("name")).to_owned());
        let new = FeederLinkStation {
            name,
            latitude: Degrees(place.lat),
            longitude: Degrees(place.lon),
            bands,
        };
        Ok(SetFeederLinks { stations: with_added(&earlier, new) })
    };
    if form.submit(&user, add).await?.is_some() {
        return user.done(message!("done-saved"), &own);
    }
    form.suggest(&field("bands"), typed_bands(&[quietband_limits::annex2::BAND]));
    Ok(form.page(t!(language, "add-feeder-link")).back(&own, t!(language, "your-territory")).with(
        form.post(|fields| {
            html! {
                p.lead { (t!(language, "feeder-link-explained")) }
                (fields.text(&field("name"), t!(language, "name")))
                (fields.text("place", t!(language, "place")).hint(t!(language, "hint-position")))
                (fields.text(&field("bands"), t!(language, "bands")))
                (fields.submit(t!(language, "save"), Look::Primary))
            }
        }),
    ))
}

pub async fn remove_feeder_link(user: User, form: Form) -> Reply {
    let own = own_page(&user)?;
    let mut stations = user.reader.territory(user.me()).await?.feeder_links.0;
    stations.retain(|it| it.name != form.text("name"));
    user.gateway().send(&user.reader.actor, SetFeederLinks { stations }, None).await?;
    user.done(message!("done-removed"), &own)
}
