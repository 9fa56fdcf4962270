//! What tracing has found, and what the network's side can do about each terminal.

use maud::{Markup, html};
use quietband_gateway::read::{NetworkTracing, Tracing};
use quietband_language::{explain, message, t};
use quietband_runtime::Result;
use quietband_schema::{
    case::{Case, CaseView, Inquiry, RuleOutTerminal},
    id::{CaseId, EsimId},
    order::OrderAction,
    table::disclosure,
    tracking::{Confidence, DiscloseEvidence, Ranked, SuspectStanding},
};
use quietband_workflows::{
    access::{Right, sight::traces, suspects::SeenSuspect},
    case::{discloser, open_inquiries},
};

use super::steps::{ask, take};
use crate::{
    pages::{At, cases, correspondents::Outsiders},
    parts::{Look, Names, Status, Tone, aside, link_button, section, tag},
    web::{Form, Reply, User},
};

/// Those after it are folded away.
const SHOWN_AT_ONCE: usize = 3;

impl Status for Confidence {
    fn tone(self) -> Tone {
        match self {
            Self::Likely => Tone::Danger,
            Self::Possible => Tone::Warning,
            Self::Unlikely => Tone::Plain,
        }
    }
}

pub async fn list(
    user: &User,
    view: &CaseView,
    tracing: &Tracing,
    outsiders: &Outsiders,
) -> Result<Markup> {
    let (language, case) = (user.language, &view.case);
    let disclosures = user.reader.disclosures_in(&[case.id]).await?;
    let mut names = Names::default();
    names.esims.extend(tracing.suspects.iter().map(|suspect| suspect.esim));
    let rankings = tracing.networks.iter().filter_map(|it| it.ranking.as_ref());
    names.esims.extend(rankings.flat_map(|it| &it.first_without_data));
    names
        .organisations
        .extend(case.statements.iter().flat_map(|it| [it.correspondent, it.recorded_by]));
    let names = names.load(&user.reader).await?;

    let namings =
        user.reader.namings_of(&Vec::from_iter(tracing.suspects.iter().map(|it| it.esim))).await?;
    let elsewhere =
        |esim| namings.iter().filter(|it| it.esim_id == esim && it.case_id != case.id).count();
    let card = |suspect: &SeenSuspect| {
        card(user, view, suspect, elsewhere(suspect.esim), &disclosures, &names)
    };
    let (first, others) = tracing.suspects.split_at(tracing.suspects.len().min(SHOWN_AT_ONCE));
    let searching = open_inquiries(case)
        .filter(|it| cases::OPEN.contains(&view.status) && !outsiders.have_all_of(it));
    let gaps = html! { @for inquiry in searching {
        (coverage(user, inquiry, tracing.networks.iter().find(|it| it.network == inquiry.network), &names))
    } };
    if first.is_empty() && gaps.0.is_empty() {
        return Ok(html! {});
    }
    Ok(section(
        t!(language, "suspects"),
        html! {},
        html! {
            @if !first.is_empty() { ul.suspects #suspects { @for suspect in first { (card(suspect)) } } }
            @if !others.is_empty() { details {
                summary { (t!(language, "more-suspects", count = others.len())) }
                ul.suspects { @for suspect in others { (card(suspect)) } }
            } }
            (gaps)
        },
    ))
}

/// What a network's positions leave open. Having none clears nobody.
fn coverage(
    user: &User,
    inquiry: &Inquiry,
    traced: Option<&NetworkTracing>,
    names: &Names,
) -> Markup {
    let (language, network) = (user.language, inquiry.network_name.as_str());
    let upload = html! { @if traces(inquiry, user.me()) && user.may(Right::CarryOutOrders) {
        " " a href={ "/positions?network=" (inquiry.network) } { (t!(language, "upload-log")) }
    } };
    let ranking = traced.and_then(|it| it.ranking.as_ref()).filter(|_| inquiry.suspects.is_empty());
    html! {
        @if !traced.is_some_and(|it| it.has_data) {
            p.notice.no-data { (t!(language, "network-without-data", network = network)) (upload) }
        } @else if let Some(ranking) = ranking {
            @if ranking.suspects.first().is_none_or(|best| best.share < ranking.unexplained) {
                p.notice.warning { (t!(language, "no-terminal-fits", network = network)) }
            }
            @if ranking.without_data > 0 {
                @let listed = Vec::from_iter(ranking.first_without_data.iter().map(|&esim| names.of(esim))).join(", ");
                @let more = if ranking.without_data > ranking.first_without_data.len() { ", …" } else { "" };
                p.notice.no-data { (t!(language, "terminals-without-data", count = ranking.without_data, names = listed + more)) (upload) }
            }
        }
    }
}

fn card(
    user: &User,
    view: &CaseView,
    suspect: &SeenSuspect,
    other_cases: usize,
    disclosures: &[disclosure::Model],
    names: &Names,
) -> Markup {
    let language = user.language;
    let disclosed = disclosures.iter().rfind(|it| it.esim_id == suspect.esim);
    let ranked: Option<&Ranked> = suspect.ranked.as_ref().map(|(_, ranked)| ranked);
    let ranked = ranked.or(disclosed.and_then(|it| it.evidence.ranked.as_ref()));
    html! { li.panel {
        h3 {
            (names.of(suspect.esim)) " "
            @match (&suspect.named, ranked) {
                (Some(named), _) => { (tag(Tone::Warning, user.label(suspect.standing))) " " (user.status(named.mitigation)) },
                (None, Some(ranked)) if suspect.standing == SuspectStanding::Traced => (user.status(ranked.confidence)),
                (None, _) => (tag(Tone::Plain, user.label(suspect.standing))),
            }
            @if other_cases > 0 { " " (tag(Tone::Warning, t!(language, "named-elsewhere", count = other_cases))) }
            @if let Some(named) = &suspect.named {
                @if named.silence_did_not_help { " " (tag(Tone::Warning, t!(language, "silence-did-not-help"))) }
                @if !named.breached.is_empty() { " " (tag(Tone::Danger, t!(language, "transmitted-against-order"))) }
            }
        }
        @if let Some(it) = view.case.statements.iter().rfind(|it| it.esim == Some(suspect.esim)) { p {
            (t!(language, "according-to", name = names.of(it.correspondent)))
            @if let Some(at) = it.silenced_at { " · " (t!(language, "silent-since")) " " (user.time(at)) }
            (aside(t!(language, "recorded-by", organisation = names.of(it.recorded_by))))
        } }
        @if let Some(ranked) = ranked { ul.reasons { @for reason in &ranked.reasons { li { (explain(language, reason)) } } } }
        @if let Some(it) = disclosed { p { (aside(html! { (t!(language, "positions-disclosed", count = it.evidence.fixes.len())) " · " (user.time(it.disclosed_at)) })) } }
        @if cases::OPEN.contains(&view.status) { .buttons { (steps(user, &view.case, suspect, disclosed.is_some())) } }
    } }
}

fn steps(user: &User, case: &Case, suspect: &SeenSuspect, is_disclosed: bool) -> Markup {
    let (language, me, esim) = (user.language, user.me(), suspect.esim);
    let here = format!("/cases/{}/terminals/{esim}", case.id);
    let order = format!("/orders/new?esim={esim}&case={}", case.id);
    let is_own = open_inquiries(case).any(|it| it.network == suspect.network && traces(it, me));
    let is_first =
        suspect.ranked.as_ref().is_some_and(|(_, it)| it.confidence == Confidence::Likely);
    html! { @match &suspect.named {
        Some(named) => {
            @if is_own || named.authorized_by.contains(&me) { (link_button(&order, t!(language, "another-order"), Look::Secondary)) }
            @if discloser(case, me, esim).is_ok() {
                @let text = if is_disclosed { t!(language, "disclose-again") } else { t!(language, "disclose-evidence") };
                (link_button(&format!("{here}/disclose"), text, Look::Secondary))
            }
        },
        None if is_own && suspect.standing == SuspectStanding::Traced => {
            (link_button(&here, t!(language, "it-is-the-source"), if is_first { Look::Primary } else { Look::Secondary }))
            (link_button(&format!("{order}&action={}", OrderAction::MuteTest), user.label(OrderAction::MuteTest), Look::Secondary))
            (link_button(&format!("{here}/rule-out"), t!(language, "rule-out"), Look::Secondary))
        },
        None => {},
    } }
}

pub async fn rule_out_terminal(
    user: User,
    At(case): At<CaseId>,
    At(esim): At<EsimId, 1>,
    mut form: Form,
) -> Reply {
    let rule_out = |form: &Form| Ok(RuleOutTerminal { case, esim, remarks: form.given("remarks") });
    if let Some(done) =
        take(&user, &mut form, case, message!("done-terminal-ruled-out"), rule_out).await
    {
        return done;
    }
    let (language, seen) = (user.language, user.reader.case(case).await?.view.0.case);
    let name = user.reader.own_esim(esim).await?.name;
    ask(&form, &seen, t!(language, "rule-out-named", name = name), |fields| {
        html! {
            p.lead { (t!(language, "rule-out-terminal-explained")) }
            (fields.area("remarks", t!(language, "remarks-optional")))
            (fields.submit(t!(language, "rule-out"), Look::Primary))
        }
    })
}

pub async fn disclose(
    user: User,
    At(case): At<CaseId>,
    At(esim): At<EsimId, 1>,
    mut form: Form,
) -> Reply {
    let disclose = |_: &Form| Ok(DiscloseEvidence { case, esim });
    if let Some(done) = take(&user, &mut form, case, message!("done-disclosed"), disclose).await {
        return done;
    }
    let (language, seen) = (user.language, user.reader.case(case).await?.view.0.case);
    let name = user.reader.own_esim(esim).await?.name;
    ask(&form, &seen, t!(language, "disclose-evidence"), |fields| {
        html! {
            p.lead { (t!(language, "disclose-explained", name = name)) }
            (fields.submit(t!(language, "disclose-evidence"), Look::Primary))
        }
    })
}
