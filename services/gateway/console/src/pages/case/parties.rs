use maud::{Markup, html};
use quietband_language::t;
use quietband_limits::{Reason, resolutions::Limits};
use quietband_runtime::Result;
use quietband_schema::{
    case::{CaseView, Duty, DutyKind, Inquiry, Party, PartyRole},
    id::NetworkId,
    paging::Desk,
};
use quietband_workflows::{
    access::sight::party_in,
    case::{law, open_inquiries},
    registry::network::is_urgent,
};

use super::{admissions, mute_tests};
use crate::{
    pages::{assistance, correspondents::Outsiders},
    parts::{Contacts, Look, Names, Table, Tone, aside, link_button, section, tag},
    web::User,
};

/// One section for each network that the reader knows to have been asked.
pub async fn sections(
    user: &User,
    view: &CaseView,
    names: &Names,
    outsiders: &Outsiders,
) -> Result<Markup> {
    let language = user.language;
    let desks = view
        .case
        .inquiries
        .iter()
        .flat_map(|inquiry| inquiry.parties.iter().map(|party| desk_of(inquiry, party)));
    let contacts = Contacts::at(user, desks.collect::<Vec<_>>()).await?;
    let urgent = urgent_networks(user, view).await?;
    Ok(html! { @for inquiry in &view.case.inquiries {
        @let standing = html! {
            @if inquiry.ruled_out_at.is_some() { (tag(Tone::Plain, t!(language, "network-ruled-out"))) }
            @else if view.case.resolution.is_none() && may_call(user, inquiry, outsiders) {
                (link_button(&format!("/calls/new?network={}&case={}", inquiry.network, view.case.id), t!(language, "request-urgently"), Look::Secondary))
            }
        };
        @let rows = inquiry.parties.iter().map(|party| row(user, view, inquiry, party, names, &contacts, outsiders));
        @let headings = [t!(language, "party"), t!(language, "acknowledged"), t!(language, "owes"), t!(language, "contact-point")];
        (section(t!(language, "network-named", name = inquiry.network_name.as_str()), standing, html! {
            @if urgent.contains(&inquiry.network) {
                p.notice.warning { strong { (t!(language, "urgent")) "." } " " (t!(language, "uncoordinated-explained", network = inquiry.network_name.as_str())) }
            }
            p.hint { (t!(language, "governed-by")) ": " (t!(language, "resolution-numbered", number = law::governing(inquiry).number)) "."
                @if law::governing(inquiry).limits == Limits::Unknown { " " (user.because(Reason::LimitsUnknown)) }
            }
            (assistance::clocks(user, &view.case, inquiry))
            (mute_tests::list(user, inquiry))
            (Table::new(headings, rows, String::new()))
            (admissions::links(user, &view.case, inquiry, outsiders))
        }))
    } })
}

fn desk_of(inquiry: &Inquiry, party: &Party) -> Desk {
    Desk {
        organisation: party.organisation,
        network: (party.role == PartyRole::Operator).then_some(inquiry.network),
    }
}

fn may_call(user: &User, inquiry: &Inquiry, outsiders: &Outsiders) -> bool {
    let is_paged = inquiry
        .parties
        .iter()
        .all(|it| it.role != PartyRole::Operator || !outsiders.has(it.organisation));
    let role = party_in(inquiry, user.me()).map(|party| party.role);
    is_paged
        && matches!(
            role,
            Some(PartyRole::NotifyingAdministration | PartyRole::AuthorizingAdministration)
        )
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
    contacts: &Contacts,
    outsiders: &Outsiders,
) -> [Markup; 4] {
    let language = user.language;
    let duties = view
        .duties
        .iter()
        .filter(|duty| duty.organisation == party.organisation && inquiry.ruled_out_at.is_none());
    let (awaited, work): (Vec<&Duty>, Vec<_>) =
        duties.partition(|duty| duty.kind == DutyKind::Acknowledge);

    [
        html! { (names.of(party.organisation)) (aside(user.label(party.role))) @if outsiders.has(party.organisation) { (tag(Tone::Plain, t!(language, "correspondent"))) " " } @if party.denied_at.is_some() { (tag(Tone::Danger, t!(language, "denies-responsibility"))) } },
        html! { @match (party.acknowledged_at, party.acknowledge_by) {
            (Some(at), _) => {
                (if party.missed_deadline { tag(Tone::Warning, t!(language, "late")) } else { tag(Tone::Good, t!(language, "yes")) })
                (aside(user.time(at)))
                @if let Some(recorder) = party.recorded_by { (aside(t!(language, "recorded-by", organisation = names.of(recorder)))) }
            },
            (None, Some(due)) if !awaited.is_empty() => (user.deadline(Some(due))),
            (None, Some(_)) => span.quiet { (t!(language, "no")) },
            (None, None) if party.organisation == view.case.reporter => span.quiet { (t!(language, "is-the-reporter")) },
            (None, None) if outsiders.has(party.organisation) => span.quiet { (t!(language, "no-letter-yet")) },
            (None, None) => span.quiet { "–" },
        } },
        html! { @if work.is_empty() { span.quiet { "–" } } @for duty in work { div { (user.label(duty.kind)) @if let Some(due) = duty.due_at { " " (user.countdown(due)) } } } },
        outsiders
            .contacts(user, party)
            .unwrap_or_else(|| contacts.of(Some(desk_of(inquiry, party)))),
    ]
}
