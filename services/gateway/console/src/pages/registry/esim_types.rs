use maud::html;
use quietband_gateway::read::{EsimTypeFilter, ExaminationFilter, Window};
use quietband_language::{message, t};
use quietband_schema::{
    Choice,
    id::EsimTypeId,
    reason,
    refusal::{Reason, Refusal},
    registry::{Carrier, Characteristics, EsimKind, RegisterEsimType},
    table::esim_type,
    units::{Dbw, Decibels, Degrees},
};
use quietband_workflows::{
    access::{self, Right},
    registry::network::speaks_for,
    typed,
};

use super::{
    directory::{link, network_options},
    examinations,
    parts::{curve, dated_filters, fleet_tabs, known, shown},
};
use crate::{
    pages::At,
    parts::{Look, Names, Table, aside, button_if, choices, pager, section, window},
    web::{
        Form, Reply, User,
        answers::{Answers, as_of, whole_number},
    },
};

const LIST: &str = "/esim-types";

pub async fn list(user: User, mut form: Form) -> Reply {
    let language = user.language;
    let as_of = form.absorb(as_of(&form))?.flatten();
    let page =
        user.reader.esim_types(EsimTypeFilter { network: None, as_of }, window(&form)?).await?;
    let mut names = Names::default();
    names.networks.extend(page.rows.iter().map(|it| it.network_id));
    let names = names.load(&user.reader).await?;
    let rows = page.rows.iter().map(|it| {
        [
            html! { a href={ (LIST) "/" (it.id) } { (it.name) } (aside(user.label(it.kind))) },
            html! { (names.of(it.network_id)) },
            emissions(it),
        ]
    });
    let headings = [t!(language, "esim-type"), t!(language, "network"), t!(language, "emissions")];
    let new = button_if(
        user.may(Right::ManageFleet),
        "/esim-types/new",
        t!(language, "register-esim-type"),
    );
    Ok(user.page(t!(language, "esim-types")).beside(new).with(html! {
        (fleet_tabs(&user))
        p.lead { (t!(language, "esim-types-explained")) }
        (dated_filters(&form, |_| html! {}))
        (Table::new(headings, rows, t!(language, "no-esim-types")))
        (pager(&form, &page, |it| it.id))
    }))
}

fn emissions(it: &esim_type::Model) -> maud::Markup {
    html! { @for it in &it.characteristics.emissions { div { (it.frequency) " · " (it.bandwidth) " · " (it.eirp) } } }
}

pub async fn show(user: User, At(id): At<EsimTypeId>) -> Reply {
    let (reader, language) = (&user.reader, user.language);
    let it = reader.esim_type(id).await?;
    let (network, declared) = (reader.network(it.network_id).await?, &it.characteristics);
    let filter = ExaminationFilter { network: Some(network.id), as_of: None };
    let mut filed = reader.examinations(filter, Window::ALL).await?.rows;
    filed.retain(|it| it.type_id == id);
    let yes_or_no = |yes| if yes { t!(language, "yes") } else { t!(language, "no") };
    let facts = known([
        (t!(language, "network"), Some(link(&network))),
        (t!(language, "carried-by"), shown(Some(user.label(it.kind)))),
        (t!(language, "emissions"), Some(emissions(&it))),
        (t!(language, "peak-gain"), shown(declared.peak_gain.map(|it| it.0))),
        (t!(language, "pattern"), curve(&declared.pattern)),
        (t!(language, "fuselage-loss"), curve(&declared.fuselage_loss)),
        (t!(language, "lowest-elevation"), shown(declared.lowest_elevation.map(|it| it.0))),
        (t!(language, "pointing-accuracy"), shown(declared.pointing_accuracy.map(|it| it.0))),
        (t!(language, "meets-off-axis-rule"), shown(declared.meets_off_axis_rule.map(yes_or_no))),
        (t!(language, "duty-cycle"), shown(declared.duty_cycle_percent)),
        (t!(language, "terminals-per-channel"), shown(declared.terminals_per_channel)),
        (t!(language, "out-of-band-evidence"), shown(declared.out_of_band_evidence.as_ref())),
        (t!(language, "safety-of-life-use"), shown(Some(yes_or_no(false)))),
    ]);
    let area = button_if(
        access::steers(&reader.actor, &network),
        &format!("{LIST}/{id}/area"),
        t!(language, "permitted-area"),
    );
    let may_file = filed.is_empty() && speaks_for(&reader.actor, &network).is_ok();
    let file = button_if(may_file, &format!("{LIST}/{id}/file"), t!(language, "submit-filing"));
    Ok(user.page(&it.name).back(LIST, t!(language, "esim-types")).beside(area).with(html! {
        (facts)
        (section(t!(language, "examinations"), file, examinations::table(&user, &filed).await?))
    }))
}

fn field(name: &str) -> String {
    format!("characteristics.{name}")
}

pub async fn register(user: User, mut form: Form) -> Reply {
    let language = user.language;
    user.must(Right::ManageFleet)?;
    if let Some(id) = form.submit(&user, described).await? {
        return user.done(message!("done-registered"), &format!("{LIST}/{id}"));
    }
    form.suggest("kind", EsimKind::Maritime);
    let networks =
        network_options(&user, |network| access::answers_for(&user.reader.actor, network)).await?;
    let yes_or_no =
        vec![("true".to_owned(), t!(language, "yes")), ("false".to_owned(), t!(language, "no"))];
    Ok(form.page(t!(language, "register-esim-type")).back(LIST, t!(language, "esim-types")).with(form.post(|fields| html! {
        (fields.select("network", t!(language, "network"), networks))
        (fields.text("name", t!(language, "name")))
        (fields.radios("kind", t!(language, "carried-by"), choices(language, EsimKind::ALL)))
        (fields.area(&field("emissions"), t!(language, "emissions")).hint(t!(language, "hint-emissions")))
        h2 { (t!(language, "antenna")) }
        (fields.text(&field("peakGain"), t!(language, "peak-gain")).short())
        (fields.area(&field("pattern"), t!(language, "pattern")).hint(t!(language, "hint-curve")))
        (fields.area(&field("fuselageLoss"), t!(language, "fuselage-loss")))
        (fields.text(&field("lowestElevation"), t!(language, "lowest-elevation")).short())
        h2 { (t!(language, "declarations")) }
        (fields.text(&field("pointingAccuracy"), t!(language, "pointing-accuracy")).short())
        (fields.select_or(t!(language, "not-stated"), &field("meetsOffAxisRule"), t!(language, "meets-off-axis-rule"), yes_or_no).short())
        (fields.text(&field("dutyCyclePercent"), t!(language, "duty-cycle")).short())
        (fields.text(&field("terminalsPerChannel"), t!(language, "terminals-per-channel")).short())
        (fields.text(&field("outOfBandEvidence"), t!(language, "out-of-band-evidence")))
        (fields.checkbox("safetyOfLife", t!(language, "safety-of-life-use")))
        (fields.submit(t!(language, "register"), Look::Primary))
    })))
}

fn described(form: &Form) -> Result<RegisterEsimType, Refusal> {
    let (mut answers, kind) = (Answers::of(form), form.chosen("kind")?);
    let characteristics = Characteristics {
        emissions: answers.required(&field("emissions"), carriers).unwrap_or_default(),
        peak_gain: answers.figure(&field("peakGain"), Decibels),
        pattern: answers.curve(&field("pattern")),
        fuselage_loss: answers.curve(&field("fuselageLoss")),
        lowest_elevation: answers.figure(&field("lowestElevation"), Degrees),
        pointing_accuracy: answers.figure(&field("pointingAccuracy"), Degrees),
        meets_off_axis_rule: form.text(&field("meetsOffAxisRule")).parse().ok(),
        duty_cycle_percent: answers.optional(&field("dutyCyclePercent"), typed::figure),
        terminals_per_channel: answers.optional(&field("terminalsPerChannel"), whole_number),
        out_of_band_evidence: form.given(&field("outOfBandEvidence")),
    };
    let (name, safety_of_life) =
        (form.text("name").to_owned(), form.given("safetyOfLife").is_some());
    answers.finish(Some(RegisterEsimType {
        network: form.id("network"),
        name,
        kind,
        characteristics,
        safety_of_life,
    }))
}

fn carriers(text: &str) -> Result<Vec<Carrier>, Reason> {
    let carrier = |line: &str| match Vec::from_iter(line.split([';', '\t']))[..] {
        [frequency, bandwidth, eirp] => Ok(Carrier {
            frequency: typed::frequency(frequency)?,
            bandwidth: typed::bandwidth(bandwidth)?,
            eirp: Dbw(typed::figure(eirp.trim().to_lowercase().trim_end_matches("dbw"))?),
        }),
        _ => Err(reason!("emission-unreadable")),
    };
    text.lines().filter(|line| !line.trim().is_empty()).map(carrier).collect()
}
