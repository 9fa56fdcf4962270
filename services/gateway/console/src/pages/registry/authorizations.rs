use maud::{Markup, html};
use quietband_gateway::read::AuthorizationFilter;
use quietband_language::{message, t};
use quietband_runtime::Result;
use quietband_schema::{
    Choice, Command, id::AuthorizationId, registry::*, table::authorization::Model,
};
use quietband_workflows::{
    access::{self, Right},
    registry::authorization::{Step, answers_for_terminals, take},
};

use super::{
    directory::network_options,
    parts::{bands, dated_filters, days, history, known, registry_tabs, shown},
};
use crate::{
    pages::At,
    parts::{Look, Names, Table, aside, button_if, choices, pager, typed, window},
    web::{
        Form, Reply, User,
        answers::{Answers, as_of},
    },
};

const LIST: &str = "/authorizations";

pub async fn list(user: User, mut form: Form) -> Reply {
    let language = user.language;
    let as_of = form.absorb(as_of(&form))?.flatten();
    let filter =
        AuthorizationFilter { network: None, status: form.choice_as_list("status"), as_of };
    let page = user.reader.authorizations(filter, window(&form)?).await?;
    let table = match as_of {
        None => table(&user, &page.rows, &page.rows, true).await?,
        Some(_) => {
            let ids = Vec::from_iter(page.rows.iter().map(|it| it.id));
            table(&user, &page.rows, &user.reader.authorizations_among(&ids).await?, false).await?
        }
    };
    let new = button_if(
        user.may(Right::RegisterAsAdministration),
        "/authorizations/new",
        t!(language, "grant-authorization"),
    );
    Ok(user.page(t!(language, "authorizations")).beside(new).with(html! {
        (registry_tabs(&user))
        p.lead { (t!(language, "authorizations-explained")) }
        (dated_filters(&form, |fields| html! {
            (fields.select_or(t!(language, "any"), "status", t!(language, "status"), choices(language, AuthorizationStatus::ALL)))
        }))
        #authorizations data-live { (table) (pager(&form, &page, |it| it.id)) }
    }))
}

/// `present` are the same rows as they stand now, which decides who sees their terminals.
async fn table(
    user: &User,
    rows: &[Model],
    present: &[Model],
    with_actions: bool,
) -> Result<Markup> {
    let (reader, language) = (&user.reader, user.language);
    let networks =
        reader.networks_named(&rows.iter().map(|it| it.network_id).collect::<Vec<_>>()).await?;
    let rows = rows
        .iter()
        .filter_map(|it| Some((it, networks.iter().find(|network| network.id == it.network_id)?)));
    // Granting an authorization shows its grantor nothing of the terminal until it is accepted.
    let sees_terminal = |it: &Model, network| {
        present.iter().any(|now| now.id == it.id && answers_for_terminals(now))
            || access::answers_for(&reader.actor, network)
    };
    let mut names = Names::default();
    names.organisations.extend(rows.clone().map(|(it, _)| it.administration_id));
    names.esims.extend(
        rows.clone()
            .filter(|(it, network)| sees_terminal(it, network))
            .filter_map(|(it, _)| it.esim_id),
    );
    let names = names.load(reader).await?;
    let steps = [
        (Step::Accept, "accept", t!(language, "accept")),
        (Step::Suspend, "suspend", t!(language, "suspend")),
        (Step::Reinstate, "reinstate", t!(language, "reinstate")),
        (Step::Revoke, "revoke", t!(language, "revoke")),
    ];
    let rows = rows.map(|(it, network)| {
        [
            html! {
                a href={ (LIST) "/" (it.id) } {
                    @match it.esim_id {
                        Some(esim) => @match names.find(esim) { Some(name) => (name), None => code { (esim) } },
                        None => (t!(language, "whole-fleet")),
                    }
                }
                (aside(&network.name))
            },
            html! { (names.of(it.administration_id)) @if let Some(reference) = &it.terms.reference { (aside(reference)) } },
            days(user, Some(it.valid_from), it.valid_until),
            user.status(it.status),
            html! {
                @for (step, path, name) in &steps {
                    @if with_actions && take(*step, it, network, &reader.actor).is_ok() { a href={ (LIST) "/" (it.id) "/" (path) } { (name) } }
                }
            },
        ]
    });
    let headings = [
        t!(language, "terminal"),
        t!(language, "granted-by"),
        t!(language, "valid"),
        t!(language, "status"),
        String::new(),
    ];
    Ok(html! { (Table::new(headings, rows, t!(language, "no-authorizations"))) })
}

async fn particulars(user: &User, it: &Model, with_actions: bool) -> Result<Markup> {
    let (language, terms) = (user.language, &it.terms);
    let kinds = Vec::from_iter(terms.kinds.iter().map(|&kind| user.label(kind))).join(", ");
    let facts = known([
        (
            t!(language, "carried-by"),
            shown(Some(if kinds.is_empty() { t!(language, "any") } else { kinds })),
        ),
        (t!(language, "bands"), Some(bands(&terms.bands, t!(language, "whole-band")))),
        (
            t!(language, "recorded-network-only"),
            shown(terms.recorded_network_only.then(|| t!(language, "yes"))),
        ),
        (t!(language, "conditions"), terms.conditions.as_deref().map(typed)),
    ]);
    let alone = std::slice::from_ref(it);
    Ok(html! { (table(user, alone, alone, with_actions).await?) (facts) })
}

pub async fn show(user: User, At(id): At<AuthorizationId>) -> Reply {
    let it = user.reader.authorization(id).await?;
    let history =
        history(&user, &user.reader.history(&it).await?, |it| user.status(it.status)).await?;
    let body = html! { (particulars(&user, &it, true).await?) (history) };
    Ok(user
        .page(t!(user.language, "authorization"))
        .back(LIST, t!(user.language, "authorizations"))
        .with(body))
}

pub async fn grant(user: User, mut form: Form) -> Reply {
    let language = user.language;
    user.must(Right::RegisterAsAdministration)?;
    let grant = |form: &Form| {
        let mut answers = Answers::of(form);
        let terms = AuthorizationTerms {
            reference: form.given("terms.reference"),
            kinds: form.all("terms.kinds").filter_map(EsimKind::from_code).collect(),
            bands: answers.bands("terms.bands"),
            recorded_network_only: form.given("terms.recordedNetworkOnly").is_some(),
            conditions: form.given("terms.conditions"),
        };
        answers.finish(Some(GrantAuthorization {
            network: form.id("network"),
            esim: form.optional_id("esim"),
            valid_from: form.day("validFrom")?,
            valid_until: form.end_of_day("validUntil")?,
            terms,
        }))
    };
    if form.submit(&user, grant).await?.is_some() {
        return user.done(message!("done-granted"), LIST);
    }
    let networks = network_options(&user, |network| !network.bands.is_empty()).await?;
    Ok(form.page(t!(language, "grant-authorization")).back(LIST, t!(language, "authorizations")).with(form.post(|fields| html! {
        (fields.select_or(t!(language, "choose"), "network", t!(language, "network"), networks))
        (fields.text("esim", t!(language, "terminal-identifier")).hint(t!(language, "hint-terminal-identifier")))
        (fields.text("terms.reference", t!(language, "reference")))
        (fields.checkboxes("terms.kinds", t!(language, "carried-by"), choices(language, EsimKind::ALL)).hint(t!(language, "hint-kinds")))
        (fields.text("terms.bands", t!(language, "bands")).hint(t!(language, "hint-sub-bands")))
        (fields.input("date", "validFrom", t!(language, "first-day")).hint(t!(language, "hint-first-day")).short())
        (fields.input("date", "validUntil", t!(language, "last-day")).hint(t!(language, "hint-last-day")).short())
        (fields.checkbox("terms.recordedNetworkOnly", t!(language, "recorded-network-only")))
        (fields.area("terms.conditions", t!(language, "conditions")))
        (fields.submit(t!(language, "grant"), Look::Primary))
    })))
}

pub async fn accept(user: User, At(authorization): At<AuthorizationId>, form: Form) -> Reply {
    let words = (
        t!(user.language, "accept-authorization"),
        t!(user.language, "accept-explained"),
        message!("done-accepted"),
    );
    ask(user, form, authorization, AcceptAuthorization { authorization }, words, Look::Primary)
        .await
}

pub async fn suspend(user: User, At(authorization): At<AuthorizationId>, form: Form) -> Reply {
    let words = (
        t!(user.language, "suspend"),
        t!(user.language, "suspend-explained"),
        message!("done-saved"),
    );
    ask(user, form, authorization, SuspendAuthorization { authorization }, words, Look::Danger)
        .await
}

pub async fn reinstate(user: User, At(authorization): At<AuthorizationId>, form: Form) -> Reply {
    let words = (
        t!(user.language, "reinstate"),
        t!(user.language, "reinstate-explained"),
        message!("done-saved"),
    );
    ask(user, form, authorization, ReinstateAuthorization { authorization }, words, Look::Primary)
        .await
}

pub async fn revoke(user: User, At(authorization): At<AuthorizationId>, form: Form) -> Reply {
    let words = (
        t!(user.language, "revoke-authorization"),
        t!(user.language, "revoke-explained"),
        message!("done-revoked"),
    );
    ask(user, form, authorization, RevokeAuthorization { authorization }, words, Look::Danger).await
}

async fn ask(
    user: User,
    mut form: Form,
    id: AuthorizationId,
    step: impl Command,
    (title, consequence, done): (String, String, &'static str),
    look: Look,
) -> Reply {
    if form.submit(&user, |_| Ok(step)).await?.is_some() {
        return user.done(done, LIST);
    }
    let shown = particulars(&user, &user.reader.authorization(id).await?, false).await?;
    let body = form
        .post(|fields| html! { p.lead { (consequence) } (shown) (fields.submit(&title, look)) });
    Ok(form.page(&title).wide().back(LIST, t!(user.language, "authorizations")).with(body))
}
