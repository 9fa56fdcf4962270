//! Each network's NCMC: whether its agent is there, and what it is told to do by itself.

use maud::{Markup, html};
use quietband_gateway::read::ControlCentre;
use quietband_language::{message, provision_title, t};
use quietband_runtime::Result;
use quietband_schema::{id::NetworkId, tracking::SetAutomaticDisable, units::Provision};
use quietband_workflows::{access::Right, tracking::inspect::can_disable_for};

use crate::{
    pages::At,
    parts::{Look, Table, Tone, aside, section, tag},
    web::{Form, Reply, User},
};

pub async fn list(user: &User) -> Result<Markup> {
    let (language, centres) = (user.language, user.reader.control_centres().await?);
    let is_operator = user.may(Right::CarryOutOrders);
    let rows = centres.iter().map(|it| {
        [
            html! { (it.network.name) },
            html! { @match &it.agent {
                Some(agent) if agent.silent => { (tag(Tone::Danger, t!(language, "agent-silent"))) (aside(user.time(agent.heard_at))) },
                Some(_) => (tag(Tone::Good, t!(language, "agent-running"))),
                None => span.quiet { (t!(language, "no-agent")) },
            } },
            html! {
                @if it.disables_for.is_empty() { span.quiet { (t!(language, "never")) } }
                @for &provision in &it.disables_for { div { (provision_title(language, provision)) } }
            },
            html! { @if is_operator && user.may(Right::ManageFleet) { a href={ "/orders/automatic/" (it.network.id) } { (t!(language, "change")) } } },
        ]
    });
    let headings = [
        t!(language, "network"),
        t!(language, "agent"),
        t!(language, "automatic-disable"),
        String::new(),
    ];
    let key = user.reader.order_key().await?.filter(|_| is_operator);
    Ok(
        html! { @if !centres.is_empty() { (section(t!(language, "control-centres"), html! {}, html! {
            #centres data-live { (Table::new(headings, rows, String::new())) }
            @if let Some(key) = key { details.command {
                summary { (t!(language, "agent-title")) }
                p { (t!(language, "agent-explained")) }
                pre { (agent_command(user, &key, &centres)) }
            } }
        })) } },
    )
}

/// How this operator would start `quietband ncmc`.
fn agent_command(user: &User, key: &str, centres: &[ControlCentre]) -> String {
    let command = "QUIETBAND_TOKEN_FILE=FILE quietband ncmc".to_owned();
    let mut words =
        vec![command, format!("--url {}", user.console.public_url), format!("--order-key {key}")];
    words.extend(centres.iter().map(|it| format!("--network {}", it.network.id)));
    words.push("--program PROGRAM".to_owned());
    words.join(" \\\n    ")
}

pub async fn set_automatic_disable(
    user: User,
    At(network): At<NetworkId>,
    mut form: Form,
) -> Reply {
    let language = user.language;
    let centre = user.reader.control_centre(network).await?;
    let setting = |form: &Form| {
        let provisions = form.all("provisions").filter_map(|name| name.parse().ok()).collect();
        Ok(SetAutomaticDisable { network, provisions })
    };
    if form.submit(&user, setting).await?.is_some() {
        return user.done(message!("done-saved"), "/orders");
    }
    centre.disables_for.iter().for_each(|provision| form.suggest("provisions", provision));
    let offered = Provision::ALL.iter().copied().filter(|&provision| can_disable_for(provision));
    let offered = offered.map(|it| (it.to_string(), provision_title(language, it))).collect();
    Ok(form.page(t!(language, "automatic-disable")).back("/orders", t!(language, "orders")).with(form.post(|fields| html! {
        p.lead { (t!(language, "automatic-disable-explained", network = centre.network.name.as_str())) }
        (fields.checkboxes("provisions", t!(language, "disable-for"), offered))
        (fields.submit(t!(language, "save"), Look::Primary))
    })))
}
