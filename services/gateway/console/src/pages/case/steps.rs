//! The steps that a party takes in a case, other than naming and silencing a terminal.

use maud::html;
use quietband_language::{message, t};
use quietband_schema::{
    Choice,
    case::{
        AcknowledgeCase, AskNetwork, Outcome, ReportPersistence, ResolveCase, RuleOutNetwork,
        WithdrawTerminal,
    },
    id::{CaseId, EsimId, NetworkId},
    refusal::Refusal,
};

use quietband_workflows::case::open_inquiries;

use crate::{
    pages::{At, directory::network_options},
    parts::{Look, choices},
    web::{Form, Reply, User},
};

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
        Ok(ResolveCase { case, outcome: form.chosen("outcome")?, remarks: form.given("remarks") })
    };
    if form.submit(&user, resolve).await?.is_some() {
        return user.done(message!("done-resolved"), &back);
    }
    let reference = user.reader.case(case).await?.view.0.case.reference;
    Ok(form.page(t!(language, "close-case")).back(&back, reference).with(form.post(|fields| {
        html! {
            p.lead { (t!(language, "close-case-explained")) }
            (fields.radios("outcome", t!(language, "outcome"), choices(language, Outcome::ALL)))
            (fields.area("remarks", t!(language, "remarks-optional")))
            (fields.submit(t!(language, "close-case"), Look::Primary))
        }
    })))
}
