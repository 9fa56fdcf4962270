//! Calling others into a case: an administration, the victim's operator, or the Bureau.

use maud::{Markup, html};
use quietband_gateway::read::{OrganisationFilter, Window};
use quietband_language::t;
use quietband_runtime::Result;
use quietband_schema::{
    Choice,
    case::{AddParty, AssistanceKind, Case, Inquiry, RequestAssistance, SetDirectDealing},
    id::{CaseId, NetworkId},
    refusal::Refusal,
    registry::OrganisationKind,
};
use quietband_workflows::{
    access::sight,
    case::{has_notified, open_inquiries},
};

use super::{correspondence::thread_field, steps::step};
use crate::{
    pages::{At, correspondents::Outsiders},
    parts::{self, Look, Options, choices},
    web::{Form, Reply, User},
};

/// Beneath an inquiry's parties.
pub fn links(user: &User, case: &Case, inquiry: &Inquiry, outsiders: &Outsiders) -> Markup {
    let (language, me, here) = (user.language, user.me(), format!("/cases/{}", case.id));
    let notifies = has_notified(inquiry, me);
    html! { @if case.resolution.is_none() && inquiry.ruled_out_at.is_none() && (notifies || sight::oversees(case, me)) { p.further {
        a href={ (here) "/add-party/" (inquiry.network) } { (t!(language, "add-party")) }
        @if (notifies || me == case.reporter) && !outsiders.have_all_of(inquiry) && !outsiders.has(case.reporter) { span {
            a href={ (here) "/direct-dealing/" (inquiry.network) } { (t!(language, "direct-dealing")) }
            " " span.quiet { (parts::direct_dealing(user, inquiry.direct_dealing)) }
        } }
    } } }
}

async fn organisations(user: &User, filter: OrganisationFilter) -> Result<Options> {
    let mut all = user.reader.organisations(filter, Window::ALL).await?.rows;
    all.sort_by(|one, other| one.name.cmp(&other.name));
    Ok(all.into_iter().map(|it| (it.id.to_string(), it.name)).collect())
}

pub async fn add_party(
    user: User,
    At(case): At<CaseId>,
    At(network): At<NetworkId, 1>,
    form: Form,
) -> Reply {
    let (language, seen) = (user.language, user.reader.case(case).await?.view.0.case);
    let states = OrganisationFilter {
        kind: Some(OrganisationKind::Administration),
        ..OrganisationFilter::default()
    };
    let mut all = organisations(&user, states).await?;
    if user.reader.networks_named(&[network]).await?.iter().any(|it| it.owner_id == Some(user.me()))
    {
        let own = user.reader.correspondents().await?.into_iter();
        all.extend(
            own.filter(|it| it.kind == OrganisationKind::Administration)
                .map(|it| (it.id.to_string(), it.name)),
        );
    }
    all.retain(|(id, _)| *id != user.me().to_string());
    let add = |form: &Form| {
        Ok(AddParty {
            case,
            network,
            administration: form.id("administration"),
            remarks: form.text("remarks").to_owned(),
        })
    };
    step(&user, form, &seen, t!(language, "add-party"), add, |_, fields| html! {
        p.lead { (t!(language, "add-party-explained")) }
        (fields.select_or(t!(language, "choose"), "administration", user.label(OrganisationKind::Administration), all))
        (fields.area("remarks", t!(language, "why")))
        (fields.submit(t!(language, "add-party"), Look::Primary))
    }).await
}

pub async fn direct_dealing(
    user: User,
    At(case): At<CaseId>,
    At(network): At<NetworkId, 1>,
    form: Form,
) -> Reply {
    let (language, seen) = (user.language, user.reader.case(case).await?.view.0.case);
    let agreement = open_inquiries(&seen)
        .find(|it| it.network == network)
        .ok_or_else(Refusal::not_found)?
        .direct_dealing;
    let is_reporter = user.me() == seen.reporter;
    let has_agreed =
        if is_reporter { agreement.victim_operator.is_some() } else { agreement.notifier_agrees };
    let own = organisations(
        &user,
        OrganisationFilter { sponsor: Some(user.me()), ..OrganisationFilter::default() },
    )
    .await?;
    let set = |form: &Form| {
        Ok(SetDirectDealing {
            case,
            network,
            agreed: form.given("agreed").is_some(),
            operator: form.optional_id("operator"),
        })
    };
    step(&user, form, &seen, t!(language, "direct-dealing"), set, |_, fields| html! {
        p.lead { (t!(language, "direct-dealing-explained")) }
        p { strong { (parts::direct_dealing(&user, agreement)) } }
        @if has_agreed { (fields.submit(t!(language, "withdraw"), Look::Danger)) } @else {
            input type="hidden" name="agreed" value="yes";
            @if is_reporter { (fields.select_or(t!(language, "choose"), "operator", t!(language, "operator"), own)) }
            (fields.submit(t!(language, "agree"), Look::Primary))
        }
    }).await
}

pub async fn request_assistance(user: User, At(case): At<CaseId>, form: Form) -> Reply {
    let (language, seen) = (user.language, user.reader.case(case).await?.view.0.case);
    let ask = |form: &Form| {
        Ok(RequestAssistance {
            case,
            kind: form.chosen("kind")?,
            network: form.optional_id("network"),
            text: form.text("text").to_owned(),
        })
    };
    step(&user, form, &seen, t!(language, "turn-to-bureau"), ask, |_, fields| {
        html! {
            p.lead { (t!(language, "turn-to-bureau-explained")) }
            (fields.radios("kind", t!(language, "kind"), choices(language, AssistanceKind::ALL)))
            (thread_field(&user, &seen, fields))
            (fields.area("text", t!(language, "request")))
            (fields.submit(t!(language, "send"), Look::Primary))
        }
    })
    .await
}
