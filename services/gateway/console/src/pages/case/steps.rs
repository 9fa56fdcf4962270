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

use quietband_workflows::{case::open_inquiries, typed};

use crate::{
    pages::{At, directory::network_options},
    parts::{Fields, Look, choices},
    web::{Form, Reply, User, answers::Answers},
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
    let back = format!("/cases/{}", case.id);
    if form.submit(user, build).await?.is_some() {
        return user.done(message!("done-recorded"), &back);
    }
    let fields = form.post(|fields| body(&form, fields));
    Ok(form.page(title).back(&back, &case.reference).with(fields))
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
    let (language, back) = (user.language, format!("/cases/{case}"));
    if form
        .submit(&user, |form| {
            Ok(RuleOutNetwork { case, network, remarks: form.text("remarks").to_owned() })
        })
        .await?
        .is_some()
    {
        return user.done(message!("done-ruled-out"), &back);
    }
    let seen = user.reader.case(case).await?.view.0.case;
    let inquiry = seen
        .inquiries
        .iter()
        .find(|inquiry| inquiry.network == network)
        .ok_or_else(Refusal::not_found)?;
    let title = t!(language, "rule-out-named", name = inquiry.network_name.as_str());
    Ok(form.page(title).back(&back, &seen.reference).with(form.post(|fields| html! {
        p.lead { (t!(language, "rule-out-explained")) }
        (fields.area("remarks", t!(language, "rule-out-why")).hint(t!(language, "rule-out-why-hint")))
        (fields.submit(t!(language, "rule-out"), Look::Primary))
    })))
}

pub async fn withdraw_terminal(
    user: User,
    At(case): At<CaseId>,
    At(esim): At<EsimId, 1>,
    mut form: Form,
) -> Reply {
    let (language, back) = (user.language, format!("/cases/{case}"));
    if form
        .submit(&user, |form| {
            Ok(WithdrawTerminal { case, esim, remarks: form.text("remarks").to_owned() })
        })
        .await?
        .is_some()
    {
        return user.done(message!("done-withdrawn"), &back);
    }
    let seen = user.reader.case(case).await?.view.0.case;
    let mut suspects = seen.inquiries.iter().flat_map(|inquiry| &inquiry.suspects);
    let name = &suspects.find(|suspect| suspect.esim == esim).ok_or_else(Refusal::not_found)?.name;
    Ok(form.page(t!(language, "withdraw-named", name = name.as_str())).back(&back, &seen.reference).with(form.post(|fields| html! {
        p.lead { (t!(language, "withdraw-explained")) }
        (fields.area("remarks", t!(language, "rule-out-why")).hint(t!(language, "rule-out-why-hint")))
        (fields.submit(t!(language, "withdraw-terminal"), Look::Primary))
    })))
}

pub async fn report_persistence(user: User, At(case): At<CaseId>, mut form: Form) -> Reply {
    let (language, back) = (user.language, format!("/cases/{case}"));
    if form
        .submit(&user, |form| Ok(ReportPersistence { case, remarks: form.given("remarks") }))
        .await?
        .is_some()
    {
        return user.done(message!("done-goes-on"), &back);
    }
    let reference = user.reader.case(case).await?.view.0.case.reference;
    Ok(form.page(t!(language, "it-goes-on")).back(&back, reference).with(form.post(|fields| {
        html! {
            p.lead { (t!(language, "it-goes-on-explained")) }
            (fields.area("remarks", t!(language, "remarks-optional")))
            (fields.submit(t!(language, "ask-to-look-again"), Look::Primary))
        }
    })))
}

pub async fn ask_network(user: User, At(case): At<CaseId>, mut form: Form) -> Reply {
    let (language, back) = (user.language, format!("/cases/{case}"));
    if form
        .submit(&user, |form| Ok(AskNetwork { case, network: form.id("network") }))
        .await?
        .is_some()
    {
        return user.done(message!("done-asked"), &back);
    }
    let seen = user.reader.case(case).await?.view.0.case;
    let being_asked = |id| open_inquiries(&seen).any(|inquiry| inquiry.network == id);
    let networks = network_options(&user, |network| !being_asked(network.id)).await?;
    Ok(form
        .page(t!(language, "ask-network"))
        .back(&back, &seen.reference)
        .with(form.post(|fields| {
        html! {
            p.lead { (t!(language, "ask-network-explained")) }
            (fields.select_or(t!(language, "choose"), "network", t!(language, "network"), networks))
            (fields.submit(t!(language, "ask-to-trace"), Look::Primary))
        }
    })))
}

pub async fn resolve(user: User, At(case): At<CaseId>, mut form: Form) -> Reply {
    let (language, back) = (user.language, format!("/cases/{case}"));
    let resolve = |form: &Form| {
        Ok(ResolveCase {
            case,
            outcome: form.chosen("outcome")?,
            source: form
                .choice("source")
                .filter(|_| form.choice("outcome") == Some(Outcome::NoProtection)),
            remarks: form.given("remarks"),
        })
    };
    if form.submit(&user, resolve).await?.is_some() {
        return user.done(message!("done-resolved"), &back);
    }
    let report = user.reader.report(user.reader.case(case).await?.view.case.report).await?;
    let is_an_esim =
        report.particulars.is_some_and(|it| it.victim.service == Some(VictimService::Esim));
    let outcomes = Vec::from_iter(
        Outcome::ALL.iter().copied().filter(|it| is_an_esim || *it != Outcome::NoProtection),
    );
    Ok(form.page(t!(language, "close-case")).back(&back, report.reference).with(form.post(|fields| {
        html! {
            p.lead { (t!(language, "close-case-explained")) }
            (fields.radios("outcome", t!(language, "outcome"), choices(language, &outcomes)))
            @if is_an_esim { (fields.radios("source", t!(language, "protected-source"), choices(language, ProtectedService::ALL)).hint(t!(language, "hint-protected-source"))) }
            (fields.area("remarks", t!(language, "remarks-optional")))
            (fields.submit(t!(language, "close-case"), Look::Primary))
        }
    })))
}
