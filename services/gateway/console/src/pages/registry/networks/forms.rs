use maud::{Markup, html};
use quietband_gateway::read::{OrganisationFilter, Window};
use quietband_language::{message, t};
use quietband_runtime::Result;
use quietband_schema::{Choice, id::NetworkId, reason, registry::*, units::Dbw};
use quietband_workflows::{access::Right, registry::network::speaks_for, typed};

use crate::{
    pages::{
        At,
        registry::parts::{typed_bands, with_added},
    },
    parts::{Fields, Look, choices},
    web::{Form, Reply, User, answers::Answers},
};

pub async fn register(user: User, mut form: Form) -> Reply {
    let language = user.language;
    user.must(Right::RegisterAsAdministration)?;
    let register = |form: &Form| {
        let mut answers = Answers::of(form);
        let (longitude, bands) =
            (answers.required("longitude", typed::orbital_position), answers.bands("bands"));
        answers.finish(longitude.map(|longitude| RegisterNetwork {
            name: form.text("name").to_owned(),
            operator: form.optional_id("operator"),
            longitude,
            orbit: Orbit::at(longitude),
            bands,
            particulars: particulars(form),
        }))
    };
    if let Some(id) = form.submit(&user, register).await? {
        return user.done(message!("done-registered"), &format!("/networks/{id}"));
    }
    let operators = operators(&user).await?;
    Ok(form.page(t!(language, "register-network")).back("/directory", t!(language, "directory")).with(form.post(|fields| html! {
        (fields.text("name", t!(language, "name")))
        (fields.text("longitude", t!(language, "satellite-longitude")).hint(t!(language, "hint-orbital-position")).short())
        (changing_fields(&user, fields, operators))
        (fields.submit(t!(language, "register"), Look::Primary))
    })))
}

pub async fn update(user: User, At(network): At<NetworkId>, mut form: Form) -> Reply {
    let (language, here) = (user.language, format!("/networks/{network}"));
    let it = user.reader.network(network).await?;
    speaks_for(&user.reader.actor, &it)?;
    let update = |form: &Form| {
        let mut answers = Answers::of(form);
        let bands = answers.bands("bands");
        answers.finish(Some(UpdateNetwork {
            network,
            operator: form.optional_id("operator"),
            bands,
            particulars: particulars(form),
        }))
    };
    if form.submit(&user, update).await?.is_some() {
        return user.done(message!("done-saved"), &here);
    }
    let stated = it.particulars.0;
    form.suggest("operator", it.operator_id.map(|id| id.to_string()).unwrap_or_default());
    form.suggest("bands", typed_bands(&it.bands));
    form.suggest("particulars.recording", stated.recording.map_or("", Choice::code));
    form.suggest("particulars.uncoordinatedWith", stated.uncoordinated_with.join(", "));
    form.suggest("particulars.ncmc", stated.ncmc.unwrap_or_default());
    form.suggest("particulars.onBehalfOf", stated.on_behalf_of.unwrap_or_default());
    let operators = operators(&user).await?;
    Ok(form.page(&it.name).back(&here, t!(language, "back")).with(form.post(|fields| {
        html! {
            (changing_fields(&user, fields, operators))
            (fields.submit(t!(language, "save"), Look::Primary))
        }
    })))
}

async fn operators(user: &User) -> Result<Vec<(String, String)>> {
    let own = OrganisationFilter { sponsor: Some(user.me()), ..OrganisationFilter::default() };
    let operators = user.reader.organisations(own, Window::ALL).await?.rows;
    Ok(operators.into_iter().map(|it| (it.id.to_string(), it.name)).collect())
}

fn particulars(form: &Form) -> NetworkParticulars {
    let symbols = form.text("particulars.uncoordinatedWith").split([' ', ',', ';']);
    NetworkParticulars {
        on_behalf_of: form.given("particulars.onBehalfOf"),
        recording: form.choice("particulars.recording"),
        uncoordinated_with: symbols.filter(|it| !it.is_empty()).map(str::to_owned).collect(),
        ncmc: form.given("particulars.ncmc"),
    }
}

fn changing_fields(user: &User, fields: &Fields, operators: Vec<(String, String)>) -> Markup {
    let language = user.language;
    html! {
        (fields.select_or(t!(language, "not-stated"), "operator", t!(language, "operator"), operators).hint(t!(language, "hint-operator")))
        (fields.text("bands", t!(language, "bands")).hint(t!(language, "hint-network-bands")))
        (fields.select_or(t!(language, "not-stated"), "particulars.recording", t!(language, "recording"), choices(language, RecordingStatus::ALL)))
        (fields.text("particulars.uncoordinatedWith", t!(language, "uncoordinated-with")).hint(t!(language, "hint-symbols")))
        (fields.text("particulars.ncmc", t!(language, "ncmc")))
        (fields.text("particulars.onBehalfOf", t!(language, "on-behalf-of")).short())
    }
}

pub async fn add_envelope(user: User, At(network): At<NetworkId>, mut form: Form) -> Reply {
    let (language, here) = (user.language, format!("/networks/{network}"));
    let it = user.reader.network(network).await?;
    speaks_for(&user.reader.actor, &it)?;
    let field = form.add_as_row("envelopes", it.envelopes.len());
    let add = |form: &Form| {
        let (mut answers, kind) = (Answers::of(form), form.chosen(&field("kind"))?);
        let band = answers.required(&field("band"), |text| match typed::bands(text)?[..] {
            [band] => Ok(band),
            _ => Err(reason!("too-many", limit = 1)),
        });
        let bandwidth = answers.optional(&field("bandwidth"), typed::bandwidth);
        let (eirp, power_density) =
            (answers.figure(&field("eirp"), Dbw), answers.figure(&field("powerDensity"), Dbw));
        let off_axis_density = answers.curve(&field("offAxisDensity"));
        let name = form.text(&field("name")).to_owned();
        let new = Envelope {
            kind,
            name,
            band: answers.finish(band)?,
            bandwidth,
            eirp,
            power_density,
            off_axis_density,
        };
        Ok(SetEnvelopes { network, envelopes: with_added(&it.envelopes, new) })
    };
    if form.submit(&user, add).await?.is_some() {
        return user.done(message!("done-saved"), &here);
    }
    form.suggest(&field("kind"), EnvelopeKind::TypicalEarthStation);
    Ok(form.page(t!(language, "add-envelope")).back(&here, &it.name).with(form.post(|fields| html! {
        p.lead { (t!(language, "envelope-explained")) }
        (fields.radios(&field("kind"), t!(language, "kind"), choices(language, EnvelopeKind::ALL)))
        (fields.text(&field("name"), t!(language, "name")))
        (fields.text(&field("band"), t!(language, "band")).hint(t!(language, "hint-band")))
        (fields.text(&field("bandwidth"), t!(language, "widest-emission")).short())
        (fields.text(&field("eirp"), t!(language, "most-eirp")).short())
        (fields.text(&field("powerDensity"), t!(language, "most-power-density")).short())
        (fields.area(&field("offAxisDensity"), t!(language, "most-off-axis-density")).hint(t!(language, "hint-curve")))
        (fields.submit(t!(language, "save"), Look::Primary))
    })))
}

pub async fn remove_envelope(user: User, At(network): At<NetworkId>, form: Form) -> Reply {
    let mut envelopes = user.reader.network(network).await?.envelopes.0;
    envelopes.retain(|it| it.name != form.text("name"));
    user.gateway().send(&user.reader.actor, SetEnvelopes { network, envelopes }, None).await?;
    user.done(message!("done-removed"), &format!("/networks/{network}"))
}
