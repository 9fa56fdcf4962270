use maud::{Markup, html};
use quietband_language::t;
use quietband_runtime::Result;
use quietband_schema::{
    case::{CaseView, Duty, DutyKind, Inquiry, Party, PartyRole},
    id::NetworkId,
    table::contact_point,
};
use quietband_workflows::{case::open_inquiries, registry::network::is_urgent};

use super::mute_tests;
use crate::{
    pages::directory::reach,
    parts::{Names, Table, Tone, aside, section, tag},
    web::User,
};

/// One section for each network that the reader knows to have been asked.
pub async fn sections(user: &User, view: &CaseView, names: &Names) -> Result<Markup> {
    let language = user.language;
    let contacts = user.reader.contact_points_of(&names.organisations).await?;
    let urgent = urgent_networks(user, view).await?;
    Ok(html! { @for inquiry in &view.case.inquiries {
        @let standing = html! {
            @if inquiry.ruled_out_at.is_some() { (tag(Tone::Plain, t!(language, "network-ruled-out"))) }
            };
        @let rows = inquiry.parties.iter().map(|party| row(user, view, inquiry, party, names, &contacts));
        @let headings = [t!(language, "party"), t!(language, "acknowledged"), t!(language, "owes"), t!(language, "contact-point")];
        (section(t!(language, "network-named", name = inquiry.network_name.as_str()), standing, html! {
            @if urgent.contains(&inquiry.network) {
                p.notice.warning { strong { (t!(language, "urgent")) "." } " " (t!(language, "uncoordinated-explained", network = inquiry.network_name.as_str())) }
            }
            (mute_tests::list(user, inquiry))
            (Table::new(headings, rows, String::new()))
        }))
    } })
}

async fn urgent_networks(user: &User, view: &CaseView) -> Result<Vec<NetworkId>> {
    let open = open_inquiries(&view.case).filter(|_| view.case.resolution.is_none());
    let networks =
        user.reader.networks_named(&open.map(|it| it.network).collect::<Vec<_>>()).await?;
    let reporter = user.reader.organisations_named(&[view.case.reporter]).await?;
    let urgent = networks.iter().filter(|network| reporter.iter().any(|it| is_urgent(network, it)));
    Ok(urgent.map(|network| network.id).collect())
}

fn row(
    user: &User,
    view: &CaseView,
    inquiry: &Inquiry,
    party: &Party,
    names: &Names,
    contacts: &[contact_point::Model],
) -> [Markup; 4] {
    let language = user.language;
    let duties = view
        .duties
        .iter()
        .filter(|duty| duty.organisation == party.organisation && inquiry.ruled_out_at.is_none());
    let (awaited, work): (Vec<&Duty>, Vec<_>) =
        duties.partition(|duty| duty.kind == DutyKind::Acknowledge);
    let network = (party.role == PartyRole::Operator).then_some(inquiry.network);
    let theirs = contacts.iter().filter(|contact| {
        contact.organisation_id == party.organisation && contact.network_id == network
    });
    [
        html! { (names.of(party.organisation)) (aside(user.label(party.role))) },
        html! { @match (party.acknowledged_at, party.acknowledge_by) {
            (Some(at), _) => {
                (if party.missed_deadline { tag(Tone::Warning, t!(language, "late")) } else { tag(Tone::Good, t!(language, "yes")) })
                (aside(user.time(at)))
            },
            (None, Some(due)) if !awaited.is_empty() => (user.deadline(Some(due))),
            (None, Some(_)) => span.quiet { (t!(language, "no")) },
            (None, None) => span.quiet { (t!(language, "is-the-reporter")) },
        } },
        html! { @if work.is_empty() { span.quiet { "–" } } @for duty in work { div { (user.label(duty.kind)) @if let Some(due) = duty.due_at { " " (user.countdown(due)) } } } },
        html! { @for contact in theirs { (reach(contact)) } },
    ]
}
