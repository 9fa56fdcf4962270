//! The forms for a rota's layers and its overrides.

use chrono::{NaiveDate, NaiveTime};
use maud::{Markup, html};
use quietband_gateway::read::SeenDesk;
use quietband_language::{message, t};
use quietband_schema::{
    Choice,
    id::{DeskId, OverrideId},
    notice::Recipient,
    paging::{AddOverride, Layer, RemoveOverride, Rotation, SetRota, Weekday},
    reason,
    refusal::{Reason, Refusal},
};
use quietband_workflows::{
    access::Right,
    paging::desk::{MOST_LAYERS, MOST_MEMBERS},
    typed,
};

use super::{address, calendar, people, press};
use crate::{
    pages::At,
    parts::{Fields, Look, Table, choices, section},
    web::{Form, Reply, User, answers::Answers},
};

/// Empty places that a layer offers. Each preview offers as many again.
const SPARE_PLACES: usize = 3;

pub async fn edit(user: User, At(id): At<DeskId>, mut form: Form) -> Reply {
    let (language, desk) = (user.language, user.reader.desk(id).await?);
    user.must(Right::ManageContactPoints)?;
    for (index, layer) in desk.settings.layers.iter().enumerate() {
        suggest(&mut form, index, layer);
    }
    let count = form.close_up("layers", "members").min(MOST_LAYERS);
    let wanted = |form: &Form| Ok(SetRota { desk: id, layers: layers(form, count)? });
    let mut preview = None;
    if form.given("save").is_none() {
        let tried = async { user.reader.preview_rota(wanted(&form)?).await }.await;
        preview = form.absorb(tried)?.filter(|_| count > 0);
    } else if form.submit(&user, wanted).await?.is_some() {
        return user.done(message!("done-saved"), &address(id));
    }
    let blank = [
        ("timeZone", user.zone.map_or("UTC", |it| it.name()).to_owned()),
        ("startsOn", calendar::this_monday(&user).to_string()),
        ("from", "09:00".to_owned()),
        ("rotation", Rotation::Weekly.to_string()),
    ];
    for (name, value) in blank {
        form.otherwise(&format!("layers.{count}.{name}"), value);
    }
    let preview = match preview {
        Some(it) => section(
            t!(language, "preview-rota"),
            html! {},
            html! {
                (warnings(&user, &it))
                (calendar::weeks(&user, &it, calendar::this_monday(&user))?)
            },
        ),
        None => html! {},
    };
    Ok(form.page(t!(language, "change-rota")).wide().back(&address(id), t!(language, "on-call")).with(form.post(|fields| html! {
        p.lead { (t!(language, "rota-explained")) }
        (preview)
        @for index in 0..(count + 1).min(MOST_LAYERS) { (layer_fields(&form, fields, &desk, index)) }
        .buttons {
            button.button.secondary { (t!(language, "preview-rota")) }
            button.button.primary name="save" value="yes" { (t!(language, "save")) }
        }
    })))
}

/// The first has the list's own name, so that a fault in the list is shown there.
fn place(layer: usize, turn: usize) -> String {
    format!("layers.{layer}.members{}", if turn == 0 { String::new() } else { format!("-{turn}") })
}

fn suggest(form: &mut Form, index: usize, layer: &Layer) {
    for (turn, member) in layer.members.iter().enumerate() {
        form.suggest(&place(index, turn), member);
    }
    let clock = |time: NaiveTime| time.format("%H:%M").to_string();
    let once = [
        ("rotation", layer.rotation.to_string()),
        ("timeZone", layer.time_zone.clone()),
        ("startsOn", layer.starts_on.to_string()),
        ("from", clock(layer.from)),
    ];
    let others = layer
        .until
        .map(|it| ("until", clock(it)))
        .into_iter()
        .chain(layer.weekdays.iter().map(|day| ("weekdays", day.to_string())));
    for (name, value) in once.into_iter().chain(others) {
        form.suggest(&format!("layers.{index}.{name}"), value);
    }
}

fn layers(form: &Form, count: usize) -> Result<Vec<Layer>, Refusal> {
    let mut answers = Answers::of(form);
    let clock = |text: &str| {
        NaiveTime::parse_from_str(text, "%H:%M").map_err(|_| reason!("clock-unreadable"))
    };
    let day = |text: &str| text.parse::<NaiveDate>().map_err(|_| reason!("date-unreadable"));
    let layer = |index| {
        let field = |name| format!("layers.{index}.{name}");
        let members = (0..MOST_MEMBERS)
            .filter_map(|turn| answers.optional(&place(index, turn), person))
            .collect();
        let (starts_on, from) =
            (answers.required(&field("startsOn"), day), answers.required(&field("from"), clock));
        Some(Layer {
            members,
            rotation: form.choice(&field("rotation")).unwrap_or(Rotation::Weekly),
            time_zone: form.text(&field("timeZone")).to_owned(),
            until: answers.optional(&field("until"), clock),
            weekdays: form.all(&field("weekdays")).filter_map(Weekday::from_code).collect(),
            starts_on: starts_on?,
            from: from?,
        })
    };
    let layers = Vec::from_iter((0..count).map(layer));
    answers.finish(layers.into_iter().collect())
}

pub fn person(text: &str) -> Result<Recipient, Reason> {
    text.parse().map_err(|_| reason!("person-not-yours"))
}

fn layer_fields(form: &Form, fields: &Fields, desk: &SeenDesk, index: usize) -> Markup {
    let (visit, language) = (&form.visit, form.visit.language);
    let field = |name| format!("layers.{index}.{name}");
    let filled = (0..MOST_MEMBERS)
        .rfind(|&turn| form.given(&place(index, turn)).is_some())
        .map_or(0, |last| last + 1);
    html! { fieldset.panel {
        legend { (t!(language, "layer", number = index + 1)) }
        .pair { @for turn in 0..(filled + SPARE_PLACES).min(MOST_MEMBERS) {
            (fields.select_or("–".to_owned(), &place(index, turn), t!(language, "turn", number = turn + 1), people(desk)))
        } }
        .pair {
            (fields.select(&field("rotation"), t!(language, "turn-passes"), choices(language, Rotation::ALL)))
            (fields.input("date", &field("startsOn"), t!(language, "first-day")))
            (fields.select(&field("timeZone"), t!(language, "time-zone"), visit.zones(form.text(&field("timeZone")))))
            (fields.input("time", &field("from"), t!(language, "duty-begins")))
            (fields.input("time", &field("until"), t!(language, "duty-ends")))
        }
        .weekdays { (fields.checkboxes(&field("weekdays"), t!(language, "only-on"), choices(language, Weekday::ALL))) }
    } }
}

pub fn warnings(user: &User, desk: &SeenDesk) -> Markup {
    let language = user.language;
    html! {
        @if let Some(gap) = desk.next_gap(user.now) { p.notice.warning { strong { (t!(language, "rota-gap")) } " · " (user.time(gap)) } }
        @for it in desk.left_behind(user.now) { p.notice.warning {
            strong { (desk.person(Some(it.member)).map_or("–", |it| &it.name)) } " · " (user.period(it.from, Some(it.until)))
            br; (t!(language, "stand-in-left-behind"))
        } }
        @if let Some(at) = desk.changes_at(user.now) { p.notice {
            strong { (t!(language, "rota-changes-at")) } " · " (user.time(at))
            br; (t!(language, "rota-changes-at-explained"))
        } }
    }
}

pub fn overrides(user: &User, desk: &SeenDesk) -> Markup {
    let (language, here) = (user.language, address(desk.settings.id));
    let rows = desk.settings.overrides.iter().filter(|it| user.now < it.until).map(|it| {
        [
            html! { (desk.person(Some(it.member)).map_or("–", |it| &it.name)) },
            user.period(it.from, Some(it.until)),
            user.button(
                &format!("{here}/overrides/{}/remove", it.id),
                t!(language, "remove"),
                Look::Link,
            ),
        ]
    });
    let (rows, headings) =
        (Vec::from_iter(rows), [t!(language, "name"), t!(language, "period"), String::new()]);
    html! { @if !rows.is_empty() { (section(t!(language, "overrides"), html! {}, html! { (Table::new(headings, rows, String::new())) })) } }
}

pub async fn add_override(user: User, At(id): At<DeskId>, mut form: Form) -> Reply {
    let (language, desk) = (user.language, user.reader.desk(id).await?);
    let add = |form: &Form| {
        let mut answers = Answers::of(form);
        let (member, zone) =
            (answers.required("member", person), answers.required("zone", typed::zone));
        let [from, until] =
            ["from", "until"].map(|name| answers.required(name, |text| typed::instant(text, zone)));
        answers.finish(member.zip(from.zip(until)).map(|(member, (from, until))| AddOverride {
            desk: id,
            member,
            from,
            until,
        }))
    };
    if form.submit(&user, add).await?.is_some() {
        return user.done(message!("done-saved"), &address(id));
    }
    let zone = user.zone.unwrap_or(chrono_tz::UTC);
    form.suggest("member", user.account.id);
    form.suggest("zone", zone.name());
    form.suggest("from", user.now.with_timezone(&zone).format("%Y-%m-%dT%H:%M"));
    Ok(form.page(t!(language, "add-override")).back(&address(id), t!(language, "on-call")).with(form.post(|fields| html! {
        p.lead { (t!(language, "override-explained")) }
        (fields.select("member", t!(language, "name"), people(&desk)))
        .pair {
            (fields.input("datetime-local", "from", t!(language, "from")))
            (fields.input("datetime-local", "until", t!(language, "until")))
        }
        (fields.select("zone", t!(language, "time-zone"), user.zones(form.text("zone"))).short())
        (fields.submit(t!(language, "save"), Look::Primary))
    })))
}

pub async fn remove_override(
    user: User,
    At(desk): At<DeskId>,
    At(id): At<OverrideId, 1>,
    form: Form,
) -> Reply {
    press(&user, form, RemoveOverride { desk, id }, |_| {
        user.done(message!("done-removed"), &address(desk))
    })
    .await
}
