use maud::{Markup, html};
use quietband_check::Overlay;
use quietband_gateway::read::{FindingFilter, OrderFilter, Window};
use quietband_language::{message, provision_title, t, verdict_title};
use quietband_schema::{id::FindingId, table::finding, tracking::DiscloseFinding, units::Verdict};

use super::own_tabs;
use crate::{
    pages::{At, orders, press},
    parts::{Look, Names, ROWS, Table, aside, facts, link_button, map, pager, section, window},
    web::{Form, Reply, User, go_to},
};

pub async fn list(user: User, form: Form) -> Reply {
    let language = user.language;
    let filter = FindingFilter {
        verdict: form.text("verdict").parse().ok().map(|verdict| vec![verdict]),
        esim: form.optional_id("esim"),
        since: form.day("since")?,
        until: form.end_of_day("until")?,
        ..FindingFilter::default()
    };
    let page = user.reader.findings(filter, window(&form)?).await?;
    let mut names = Names::default();
    names.esims.extend(page.rows.iter().map(|it| it.esim_id));
    let names = names.load(&user.reader).await?;
    let rows = page.rows.iter().map(|it| {
        [
            html! { a href={ "/findings/" (it.id) } { (names.of(it.esim_id)) } },
            html! { (matter(&user, it)) (aside(user.measure(it.worst.measure))) },
            user.verdict(it.verdict),
            html! { (user.period(it.first_at, Some(it.last_at))) (aside(t!(language, "position-count", count = it.positions))) },
        ]
    });
    let headings = [
        t!(language, "terminal"),
        t!(language, "provision"),
        t!(language, "verdict"),
        t!(language, "period"),
    ];
    let verdicts = [Verdict::Breach, Verdict::Uncertain, Verdict::Advisory];
    let verdicts = verdicts.map(|it| (it.to_string(), verdict_title(language, it))).to_vec();
    Ok(user.page(t!(language, "findings")).with(html! {
        (own_tabs(&user))
        (form.filters(|fields| html! {
            (fields.select_or(t!(language, "any"), "verdict", t!(language, "verdict"), verdicts))
            (fields.input("date", "since", t!(language, "from")))
            (fields.input("date", "until", t!(language, "until")))
        }))
        #findings data-live { (Table::new(headings, rows, t!(language, "no-findings-yet"))) (pager(&form, &page, |it| it.id)) }
    }))
}

pub async fn show(user: User, At(id): At<FindingId>) -> Reply {
    let (reader, language) = (&user.reader, user.language);
    let it = reader.finding(id).await?;
    if let Some(whole) = it.merged_into {
        return go_to(&format!("/findings/{whole}"));
    }
    let given = OrderFilter { esim: Some(it.esim_id), binds: Some(true), ..OrderFilter::default() };
    let given = reader.orders(given, Window::newest(ROWS)).await?.rows;
    let mut names = Names::default().in_orders(&given);
    names.esims.push(it.esim_id);
    names.networks.push(it.network_id);
    let (names, worst) = (names.load(reader).await?, it.worst.0);
    let name = names.of(it.esim_id);
    let mark = Some((worst.position, it.verdict.max(Verdict::Uncertain)));
    let map = map(None, Overlay { title: name.to_owned(), areas: Vec::new(), mark }).await?;
    let rows = [
        (t!(language, "provision"), matter(&user, &it)),
        (t!(language, "network"), html! { (names.of(it.network_id)) }),
        (
            t!(language, "period"),
            html! { (user.period(it.first_at, Some(it.last_at))) (aside(t!(language, "position-count", count = it.positions))) },
        ),
        (
            t!(language, "worst-position"),
            html! {
                (user.measure(worst.measure)) (aside(worst.position.to_string())) (aside(user.time(worst.time)))
                @if let Some(reason) = worst.reason { (aside(user.because(reason))) }
            },
        ),
    ];
    let order = link_button(
        &format!("/orders/new?esim={}", it.esim_id),
        t!(language, "give-order"),
        Look::Secondary,
    );
    let untold = reader.state_to_tell(&it).await?.map(|state| {
        user.button(
            &format!("/findings/{id}/disclose"),
            t!(language, "tell-state", name = state.name),
            Look::Secondary,
        )
    });
    let beside =
        html! { (user.verdict(it.verdict)) @if let Some(button) = untold { (button) } (order) };
    Ok(user.page(name).back("/findings", t!(language, "findings")).beside(beside).with(html! {
        #finding.panel.particulars data-live { (facts(rows)) }
        #in-force data-live { @if !given.is_empty() {
            (section(t!(language, "orders"), html! {}, orders::table(&user, &given, &names, true)))
        } }
        (map)
    }))
}

pub async fn disclose(user: User, At(finding): At<FindingId>, form: Form) -> Reply {
    let done = |_| user.done(message!("done-state-told"), &format!("/findings/{finding}"));
    press(&user, form, DiscloseFinding { finding }, done).await
}

fn matter(user: &User, it: &finding::Model) -> Markup {
    html! { (provision_title(user.language, it.provision)) @if let Some(state) = &it.administration { " · " (state) } }
}
