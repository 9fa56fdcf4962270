//! The steps that a party takes in a case, other than naming and silencing a terminal.

use maud::{Markup, html};
use quietband_language::{message, t};
use quietband_schema::{
    Choice, Command,
    case::{
        AcknowledgeCase, AskNetwork, Case, Outcome, ProtectedService, ReopenCase,
        ReportPersistence, ResolveCase, RuleOutNetwork, WithdrawTerminal,
    },
    id::{CaseId, EsimId, NetworkId},
    refusal::Refusal,
    report::VictimService,
};

use quietband_workflows::{access::Right, case::open_inquiries, typed};

use crate::{
    pages::{At, correspondents::NEW_NETWORK, directory::network_options},
    parts::{Fields, Look, choices},
    web::{Form, Reply, User, answers::Answers, with_query},
};

/// A form for one step in a case, which leads back to the case once it is taken.
pub async fn step<C: Command>(
    user: &User,
    mut form: Form,
    case: &Case,
    title: String,
    build: impl FnOnce(&Form) -> Result<C, Refusal>,
    body: impl FnOnce(&Form, &Fields) -> Markup,
) -> Reply {
    if let Some(done) = take(user, &mut form, case.id, message!("done-recorded"), build).await {
        return done;
    }
    ask(&form, case, title, |fields| body(&form, fields))
}

/// The first half of [`step`], for one that may end its taker's sight of what the form shows.
/// `None` if the form is yet to be sent, or is to be shown again.
pub async fn take<C: Command>(
    user: &User,
    form: &mut Form,
    case: CaseId,
    done: &'static str,
    build: impl FnOnce(&Form) -> Result<C, Refusal>,
) -> Option<Reply> {
    let taken = form.submit(user, build).await.transpose()?;
    Some(taken.and_then(|_| user.done(done, &format!("/cases/{case}"))))
}

/// The second half.
pub fn ask(form: &Form, case: &Case, title: String, body: impl FnOnce(&Fields) -> Markup) -> Reply {
    Ok(form.page(title).back(&format!("/cases/{}", case.id), &case.reference).with(form.post(body)))
}

pub async fn reopen(user: User, At(case): At<CaseId>, mut form: Form) -> Reply {
    let (language, seen, zone) = (
        user.language,
        user.reader.case(case).await?.view.0.case,
        user.zone.unwrap_or(chrono_tz::UTC),
    );
    form.suggest("since", user.now.with_timezone(&zone).format("%Y-%m-%d %H:%M:%S %:z"));
    let reopen = |form: &Form| {
        let mut answers = Answers::of(form);
        let since = answers.required("since", |text| typed::instant(text, Some(zone)));
        answers.finish(since.map(|since| ReopenCase {
            case,
            since,
            remarks: form.given("remarks"),
        }))
    };
    step(&user, form, &seen, t!(language, "reopen-case"), reopen, |_, fields| {
        html! {
            p.lead { (t!(language, "reopen-explained")) }
            (fields.text("since", t!(language, "back-since")))
            (fields.area("remarks", t!(language, "remarks-optional")))
            (fields.submit(t!(language, "reopen-case"), Look::Primary))
        }
    })
    .await
}

pub async fn acknowledge(user: User, At(case): At<CaseId>, mut form: Form) -> Reply {
    form.submit(&user, |_| Ok(AcknowledgeCase { case })).await?;
    form.refusal.map_or(Ok(()), Err)?;
    user.done(message!("done-acknowledged"), &format!("/cases/{case}"))
}

pub async fn rule_out(
    user: User,
    At(case): At<CaseId>,
    At(network): At<NetworkId, 1>,
    mut form: Form,
) -> Reply {
    let rule_out = |form: &Form| {
        Ok(RuleOutNetwork { case, network, remarks: form.text("remarks").to_owned() })
    };
    if let Some(done) = take(&user, &mut form, case, message!("done-ruled-out"), rule_out).await {
        return done;
    }
    let (language, seen) = (user.language, user.reader.case(case).await?.view.0.case);
    let inquiry = seen.inquiries.iter().find(|inquiry| inquiry.network == network);
    let name = inquiry.ok_or_else(Refusal::not_found)?.network_name.as_str();
    ask(&form, &seen, t!(language, "rule-out-named", name = name), |fields| {
        html! {
            p.lead { (t!(language, "rule-out-explained")) }
            (fields.area("remarks", t!(language, "rule-out-why")).hint(t!(language, "rule-out-why-hint")))
            (fields.submit(t!(language, "rule-out"), Look::Primary))
        }
    })
}

pub async fn withdraw_terminal(
    user: User,
    At(case): At<CaseId>,
    At(esim): At<EsimId, 1>,
    mut form: Form,
) -> Reply {
    let withdraw =
        |form: &Form| Ok(WithdrawTerminal { case, esim, remarks: form.text("remarks").to_owned() });
    if let Some(done) = take(&user, &mut form, case, message!("done-withdrawn"), withdraw).await {
        return done;
    }
    let (language, seen) = (user.language, user.reader.case(case).await?.view.0.case);
    let mut suspects = seen.inquiries.iter().flat_map(|inquiry| &inquiry.suspects);
    let name = &suspects.find(|suspect| suspect.esim == esim).ok_or_else(Refusal::not_found)?.name;
    ask(&form, &seen, t!(language, "withdraw-named", name = name.as_str()), |fields| {
        html! {
            p.lead { (t!(language, "withdraw-explained")) }
            (fields.area("remarks", t!(language, "rule-out-why")).hint(t!(language, "rule-out-why-hint")))
            (fields.submit(t!(language, "withdraw-terminal"), Look::Primary))
        }
    })
}

pub async fn report_persistence(user: User, At(case): At<CaseId>, mut form: Form) -> Reply {
    let report = |form: &Form| Ok(ReportPersistence { case, remarks: form.given("remarks") });
    if let Some(done) = take(&user, &mut form, case, message!("done-goes-on"), report).await {
        return done;
    }
    let (language, seen) = (user.language, user.reader.case(case).await?.view.0.case);
    ask(&form, &seen, t!(language, "it-goes-on"), |fields| {
        html! {
            p.lead { (t!(language, "it-goes-on-explained")) }
            (fields.area("remarks", t!(language, "remarks-optional")))
            (fields.submit(t!(language, "ask-to-look-again"), Look::Primary))
        }
    })
}

pub async fn ask_network(user: User, At(case): At<CaseId>, mut form: Form) -> Reply {
    let chosen = |form: &Form| Ok(AskNetwork { case, network: form.id("network") });
    if let Some(done) = take(&user, &mut form, case, message!("done-asked"), chosen).await {
        return done;
    }
    let (language, seen) = (user.language, user.reader.case(case).await?.view.0.case);
    let being_asked = |id| open_inquiries(&seen).any(|inquiry| inquiry.network == id);
    let networks = network_options(&user, |network| !being_asked(network.id)).await?;
    ask(&form, &seen, t!(language, "ask-network"), |fields| {
        html! {
            p.lead { (t!(language, "ask-network-explained")) }
            (fields.select_or(t!(language, "choose"), "network", t!(language, "network"), networks))
            (fields.submit(t!(language, "ask-to-trace"), Look::Primary))
            @if user.may(Right::ManageCorrespondents) { p { a href=(with_query(NEW_NETWORK, [("next", &user.path)])) { (t!(language, "network-not-listed")) } } }
        }
    })
}

pub async fn resolve(user: User, At(case): At<CaseId>, mut form: Form) -> Reply {
    let resolve = |form: &Form| {
        let outcome = form.chosen("outcome")?;
        let source = form.choice("source").filter(|_| outcome == Outcome::NoProtection);
        Ok(ResolveCase { case, outcome, source, remarks: form.given("remarks") })
    };
    if let Some(done) = take(&user, &mut form, case, message!("done-resolved"), resolve).await {
        return done;
    }
    let (language, seen) = (user.language, user.reader.case(case).await?.view.0.case);
    let report = user.reader.report(seen.report).await?;
    let is_an_esim =
        report.particulars.is_some_and(|it| it.victim.service == Some(VictimService::Esim));
    let outcomes = Vec::from_iter(
        Outcome::ALL.iter().copied().filter(|it| is_an_esim || *it != Outcome::NoProtection),
    );
    ask(&form, &seen, t!(language, "close-case"), |fields| {
        html! {
            p.lead { (t!(language, "close-case-explained")) }
            (fields.radios("outcome", t!(language, "outcome"), choices(language, &outcomes)))
            @if is_an_esim { (fields.radios("source", t!(language, "protected-source"), choices(language, ProtectedService::ALL)).hint(t!(language, "hint-protected-source"))) }
            (fields.area("remarks", t!(language, "remarks-optional")))
            (fields.submit(t!(language, "close-case"), Look::Primary))
        }
    })
}
