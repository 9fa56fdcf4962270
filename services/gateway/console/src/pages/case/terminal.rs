//! From a case to a disable order in three presses: find, choose, confirm.

use maud::html;
use quietband_gateway::read::{EsimFilter, OrderFilter, Window};
use quietband_language::{message, t, utc};
use quietband_schema::{
    case::{DutyKind, IdentifyTerminal},
    id::{CaseId, EsimId},
    order::{IssueOrder, OrderAction, OrderStatus, OrderTerms},
    refusal::Refusal,
};
use quietband_workflows::case::traced_by;

use crate::{
    pages::{At, terminals},
    parts::{ROWS, Tone, aside, tag},
    web::{Form, Reply, User},
};

pub async fn find_terminal(user: User, At(case): At<CaseId>, form: Form) -> Reply {
    let (reader, language) = (&user.reader, user.language);
    let seen = reader.case(case).await?.view.0.case;
    let suspicion =
        reader.report(seen.report).await?.particulars.map(|it| it.suspect).unwrap_or_default();
    let suspected = reader.suspected_terminals(&suspicion).await?;

    let (mut found, mut has_more) = (Vec::new(), false);
    for inquiry in traced_by(&seen, user.me()) {
        if form.given("search").is_none() {
            found.extend(
                suspected.iter().filter(|terminal| terminal.network_id == inquiry.network).cloned(),
            );
        }
        let filter = EsimFilter {
            as_of: None,
            network: Some(inquiry.network),
            search: form.given("search"),
            kind: None,
        };
        let mut page = reader.esims(filter, Window::oldest(ROWS)).await?;
        page.rows.retain(|terminal| !found.contains(terminal));
        has_more |= page.has_more;
        found.extend(page.rows);
    }
    Ok(form.page(user.label(DutyKind::Trace)).back(&format!("/cases/{case}"), &seen.reference).with(html! {
        (form.filters(|fields| html! { (fields.input("search", "search", t!(language, "search-terminals"))) }))
        @if found.is_empty() { p.empty { (t!(language, "no-terminals")) } }
        ul.cards { @for terminal in &found { li { a href={ "/cases/" (case) "/terminals/" (terminal.id) } {
            strong { (terminal.name) } " "
            @if suspected.contains(terminal) { (tag(Tone::Warning, t!(language, "suspected-in-report"))) }
            (aside(terminals::description(&user, terminal)))
        } } } }
        @if has_more { p.hint { (t!(language, "more-terminals")) } }
    }))
}

/// Names the terminal if nobody has yet, and orders it silent if that button was pressed.
pub async fn act_on_terminal(
    user: User,
    At(case): At<CaseId>,
    At(esim): At<EsimId, 1>,
    mut form: Form,
) -> Reply {
    let (reader, language, back) = (&user.reader, user.language, format!("/cases/{case}"));
    let seen = reader.case(case).await?.view.0.case;
    let mut named = seen
        .inquiries
        .iter()
        .flat_map(|inquiry| &inquiry.suspects)
        .any(|suspect| suspect.esim == esim);
    let terminal = if named {
        reader.esims_named(&[esim]).await?.pop().ok_or_else(Refusal::not_found)?
    } else {
        reader.own_esim(esim).await?
    };

    let (mut remarks, disables) = (form.given("remarks"), form.text("then") == "disable");
    if form.text("step") == "naming" {
        let naming = IdentifyTerminal { case, esim, remarks: remarks.clone() };
        if form.submit(&user, |_| Ok(naming)).await?.is_some() {
            (named, remarks) = (true, None);
        } else if named && disables {
            // Someone else named it meanwhile. The order still stands, and takes the remarks.
            form.refusal = None;
        }
    }
    if named && user.is_post && form.refusal.is_none() {
        if !disables {
            return user.done(message!("done-named"), &back);
        }
        let order = IssueOrder {
            esim,
            action: OrderAction::DisableTransmission,
            terms: OrderTerms::default(),
            case: Some(case),
            remarks,
        };
        if form.submit(&user, |_| Ok(order)).await?.is_some() {
            return user.done(message!("done-ordered"), &back);
        }
    }
    let holding = OrderFilter {
        esim: Some(esim),
        status: Some(vec![OrderStatus::Confirmed]),
        action: Some(OrderAction::DisableTransmission),
        ..OrderFilter::default()
    };
    let silent_since = reader
        .orders(holding, Window::oldest(1))
        .await?
        .rows
        .pop()
        .and_then(|order| order.confirmed_at);
    let takes_orders = reader.network(terminal.network_id).await?.operator_id.is_some();
    Ok(form.page(&terminal.name).back(&back, &seen.reference).with(form.post(|fields| html! {
        p.quiet { (terminals::description(&user, &terminal)) }
        @if let Some(since) = silent_since { p.notice.warning { (t!(language, "already-silent", time = utc(since))) } }
        p.lead {
            @if !named { (t!(language, "naming-explained")) " " }
            @if takes_orders { (t!(language, "disabling-explained")) } @else { (t!(language, "takes-no-orders")) }
        }
        @if !named { input type="hidden" name="step" value="naming"; }
        @if takes_orders || !named { (fields.area("remarks", t!(language, "remarks-optional"))) }
        .buttons {
            @if takes_orders { button.button.danger name="then" value="disable" {
                @if named { (user.label(OrderAction::DisableTransmission)) } @else { (t!(language, "name-and-disable")) }
            } }
            @if !named { button.button.secondary { (t!(language, "name-only")) } }
        }
    })))
}
