use maud::{Markup, html};
use quietband_gateway::read::CommitmentFilter;
use quietband_language::{message, t};
use quietband_runtime::Result;
use quietband_schema::{
    Choice,
    id::CommitmentId,
    registry::{CommitmentKind, MakeCommitment, WithdrawCommitment},
    table::commitment::Model,
};
use quietband_workflows::{access::Right, registry::network::speaks_for};

use super::{
    directory::{link, network_options},
    parts::{dated_filters, history, registry_tabs},
};
use crate::{
    pages::At,
    parts::{Look, Names, Table, Tone, aside, button_if, choices, pager, section, tag, window},
    web::{Form, Reply, User, answers::as_of},
};

const LIST: &str = "/commitments";

pub async fn list(user: User, mut form: Form) -> Reply {
    let (reader, language) = (&user.reader, user.language);
    let as_of = form.absorb(as_of(&form))?.flatten();
    let page =
        reader.commitments(CommitmentFilter { network: None, as_of }, window(&form)?).await?;
    let missing = reader.missing_commitments(as_of).await?.into_iter().map(|(network, kinds)| {
        let is_own = speaks_for(&reader.actor, &network).is_ok();
        let kinds = html! {
            @for kind in kinds {
                div { @if is_own { a href={ (LIST) "/new?network=" (network.id) "&kind=" (kind) } { (user.label(kind)) } } @else { (user.label(kind)) } }
            }
        };
        [link(&network), kinds]
    });
    let missing = Table::new(
        [t!(language, "network"), t!(language, "commitment")],
        missing,
        t!(language, "no-missing-commitments"),
    );
    let made = html! { (table(&user, &page.rows).await?) (pager(&form, &page, |it| it.id)) };
    let new = button_if(
        user.may(Right::RegisterAsAdministration),
        "/commitments/new",
        t!(language, "make-commitment"),
    );
    Ok(user.page(t!(language, "commitments")).beside(new).with(html! {
        (registry_tabs(&user))
        (dated_filters(&form, |_| html! {}))
        (section(t!(language, "missing-commitments"), html! {}, html! { (missing) }))
        (section(t!(language, "commitments-made"), html! {}, made))
    }))
}

pub async fn table(user: &User, rows: &[Model]) -> Result<Markup> {
    let language = user.language;
    let mut names = Names::default();
    names.networks.extend(rows.iter().map(|it| it.network_id));
    let names = names.load(&user.reader).await?;
    let rows = rows.iter().map(|it| {
        [
            html! { a href={ (LIST) "/" (it.id) } { (user.label(it.kind)) } @if let Some(reference) = &it.reference { (aside(reference)) } },
            html! { (names.of(it.network_id)) },
            html! { span.day { (it.dated.date_naive()) } },
            standing(user, it),
        ]
    });
    let headings = [
        t!(language, "commitment"),
        t!(language, "network"),
        t!(language, "date"),
        t!(language, "status"),
    ];
    Ok(html! { (Table::new(headings, rows, t!(language, "no-commitments"))) })
}

fn standing(user: &User, it: &Model) -> Markup {
    match it.withdrawn {
        true => tag(Tone::Plain, t!(user.language, "withdrawn")),
        false => tag(Tone::Good, t!(user.language, "in-force")),
    }
}

pub async fn show_or_withdraw(
    user: User,
    At(commitment): At<CommitmentId>,
    mut form: Form,
) -> Reply {
    let (reader, language) = (&user.reader, user.language);
    if form.submit(&user, |_| Ok(WithdrawCommitment { commitment })).await?.is_some() {
        return user.done(message!("done-saved"), &user.path);
    }
    let it = reader.commitment(commitment).await?;
    let may_withdraw =
        !it.withdrawn && speaks_for(&reader.actor, &reader.network(it.network_id).await?).is_ok();
    let history = history(&user, &reader.history(&it).await?, |it| standing(&user, it)).await?;
    let shown = table(&user, &[it]).await?;
    Ok(form.page(t!(language, "commitment")).wide().back(LIST, t!(language, "commitments")).with(html! {
        (shown)
        (form.post(|fields| html! { @if may_withdraw { (fields.submit(t!(language, "withdraw"), Look::Danger)) } }))
        (history)
    }))
}

pub async fn make(user: User, mut form: Form) -> Reply {
    let language = user.language;
    user.must(Right::RegisterAsAdministration)?;
    let make = |form: &Form| {
        Ok(MakeCommitment {
            network: form.id("network"),
            kind: form.chosen("kind")?,
            dated: form.day("dated")?,
            reference: form.given("reference"),
        })
    };
    if form.submit(&user, make).await?.is_some() {
        return user.done(message!("done-saved"), LIST);
    }
    let networks = network_options(&user, |it| it.notifying_administration_id == user.me()).await?;
    Ok(form.page(t!(language, "make-commitment")).back(LIST, t!(language, "commitments")).with(form.post(|fields| html! {
        p.lead { (t!(language, "commitment-explained")) }
        (fields.select("network", t!(language, "network"), networks))
        (fields.radios("kind", t!(language, "commitment"), choices(language, CommitmentKind::ALL)))
        (fields.input("date", "dated", t!(language, "date")).hint(t!(language, "hint-today")).short())
        (fields.text("reference", t!(language, "reference")))
        (fields.submit(t!(language, "make-commitment"), Look::Primary))
    })))
}
