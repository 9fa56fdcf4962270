//! What a manager does next, until their organisation has its first case.

use maud::{Markup, html};
use quietband_gateway::read::{CaseFilter, EsimFilter, NetworkFilter, Window};
use quietband_language::t;
use quietband_runtime::Result;
use quietband_schema::registry::OrganisationKind;
use quietband_workflows::access::{self, Right};

use super::correspondents::NEW_NETWORK;
use crate::{
    parts::{Tone, aside, tag},
    web::{User, with_query},
};

struct Step {
    title: String,
    why: String,
    /// `None` until it can be taken.
    href: Option<String>,
    is_done: bool,
}

pub async fn list(user: &User) -> Result<Option<Markup>> {
    let (reader, language) = (&user.reader, user.language);
    let has_case = !reader.cases(CaseFilter::default(), Window::newest(1)).await?.rows.is_empty();
    if has_case || !user.may(Right::ManageOrganisation) || reader.actor.is_guest {
        return Ok(None);
    }
    let mut networks = reader.networks(NetworkFilter::default(), Window::ALL).await?.rows;
    networks.retain(|it| !it.bands.is_empty());
    let has_own = networks.iter().any(|it| access::answers_for(&reader.actor, it));
    let step = |title, why, href: &str, is_open: bool, is_done| Step {
        title,
        why,
        href: is_open.then(|| href.to_owned()),
        is_done,
    };
    let note_network = with_query(NEW_NETWORK, [("next", "/")]);
    let mut steps = match user.organisation.kind {
        OrganisationKind::Administration => vec![
            step(
                t!(language, "step-networks"),
                t!(language, "step-networks-why"),
                &note_network,
                true,
                !networks.is_empty(),
            ),
            step(
                t!(language, "step-report"),
                t!(language, "step-report-why"),
                "/reports/new",
                true,
                false,
            ),
        ],
        OrganisationKind::Operator => {
            let has_fleet =
                !reader.esims(EsimFilter::default(), Window::newest(1)).await?.rows.is_empty();
            vec![
                step(
                    t!(language, "step-own-network"),
                    t!(language, "step-own-network-why"),
                    &note_network,
                    true,
                    has_own,
                ),
                step(
                    t!(language, "step-fleet"),
                    t!(language, "step-fleet-why"),
                    "/terminals",
                    has_own,
                    has_fleet,
                ),
                step(
                    t!(language, "step-complaint"),
                    t!(language, "step-complaint-why"),
                    "/complaints/new",
                    has_own,
                    false,
                ),
            ]
        }
        OrganisationKind::Bureau => {
            let has_states =
                reader.others_here().await?.contains(&OrganisationKind::Administration);
            vec![step(
                t!(language, "step-administrations"),
                t!(language, "step-administrations-why"),
                "/organisation/sponsor",
                true,
                has_states,
            )]
        }
    };
    let has_colleagues = reader.accounts(Window::newest(2)).await?.rows.len() > 1;
    steps.push(step(
        t!(language, "step-colleagues"),
        t!(language, "step-colleagues-why"),
        "/organisation/invite",
        user.console.sends_mail,
        has_colleagues,
    ));
    Ok(Some(html! {
        section.panel {
            h2 { (t!(language, "first-steps")) }
            ol.steps { @for it in steps { li {
                @match it.href { Some(href) => a href=(href) { (it.title) }, None => (it.title) }
                @if it.is_done { " " (tag(Tone::Good, t!(language, "step-is-done"))) }
                (aside(it.why))
            } } }
            @if !user.console.sends_mail { p.notice { (t!(language, "no-mail-server")) } }
        }
    }))
}
