mod forms;

pub use forms::{add_envelope, register, remove_envelope, update};
use maud::{Markup, html};
use quietband_gateway::read::{CommitmentFilter, ExaminationFilter, Window};
use quietband_language::t;
use quietband_schema::{id::NetworkId, table::network};
use quietband_workflows::{access, registry::network::speaks_for};

use super::{
    commitments,
    directory::orbital_position,
    examinations,
    parts::{bands, curve, history, known, shown, typed_bands},
};
use crate::{
    pages::{At, paging},
    parts::{Contacts, Look, Names, Table, aside, button_if, section},
    web::{Reply, User, with_query},
};

pub async fn show(user: User, At(id): At<NetworkId>) -> Reply {
    let (reader, language) = (&user.reader, user.language);
    let it = reader.network(id).await?;
    let mut names = Names::default();
    names.organisations.extend(access::responsible_for(&it));
    let names = names.load(reader).await?;
    let contacts = Contacts::at(&user, access::permanent_desk(&it)).await?;
    let (stated, may_edit) = (&it.particulars, speaks_for(&reader.actor, &it).is_ok());
    let facts = known([
        (t!(language, "source"), it.owner_id.map(|_| html! { (t!(language, "only-a-note")) })),
        (t!(language, "satellite-longitude"), shown(Some(orbital_position(language, &it)))),
        (
            t!(language, "notifying-administration"),
            shown(names.find(it.notifying_administration_id)),
        ),
        (t!(language, "on-behalf-of"), shown(stated.on_behalf_of.as_ref())),
        (t!(language, "operator"), shown(it.operator_id.map(|id| names.of(id)))),
        (t!(language, "bands"), Some(bands(&it.bands, t!(language, "no-esim-bands")))),
        (t!(language, "recording"), shown(stated.recording.map(|it| user.label(it)))),
        (
            t!(language, "uncoordinated-with"),
            shown(Some(stated.uncoordinated_with.join(", ")).filter(|it| !it.is_empty())),
        ),
        (t!(language, "ncmc"), shown(stated.ncmc.as_ref())),
        (t!(language, "permanent-contact-point"), Some(contacts.of(access::permanent_desk(&it)))),
    ]);
    let made = reader
        .commitments(CommitmentFilter { network: Some(id), as_of: None }, Window::ALL)
        .await?
        .rows;
    let filed = reader
        .examinations(ExaminationFilter { network: Some(id), as_of: None }, Window::ALL)
        .await?
        .rows;
    let history = history(&user, &reader.history(&it).await?, |it| {
        html! {
            (typed_bands(&it.bands))
            @if let Some(status) = it.particulars.recording { div { (user.label(status)) } }
            @for envelope in access::envelopes_for(&reader.actor, it) { (aside(&envelope.name)) }
        }
    })
    .await?;
    let here = format!("/networks/{id}");
    let edit = button_if(may_edit, &format!("{here}/edit"), t!(language, "change"));
    Ok(user.page(&it.name).back("/directory", t!(language, "directory")).beside(html! { (paging::ways_to_call(&user, &it).await?) (edit) }).with(html! {
        (facts)
        (section(t!(language, "envelopes"), button_if(may_edit, &format!("{here}/envelopes/new"), t!(language, "add-envelope")), envelopes(&user, &it, may_edit)))
        (section(t!(language, "commitments"), button_if(may_edit, &format!("/commitments/new?network={id}"), t!(language, "make-commitment")), commitments::table(&user, &made).await?))
        (section(t!(language, "examinations"), html! {}, examinations::table(&user, &filed).await?))
        (history)
    }))
}

fn envelopes(user: &User, network: &network::Model, may_edit: bool) -> Markup {
    let language = user.language;
    let rows = access::envelopes_for(&user.reader.actor, network).into_iter().map(|it| {
        let remove =
            with_query(&format!("/networks/{}/envelopes/remove", network.id), [("name", &it.name)]);
        [
            html! { (it.name) (aside(user.label(it.kind))) },
            html! { (it.band) },
            html! {
                @for (name, limit) in [
                    (t!(language, "widest-emission"), shown(it.bandwidth)),
                    (t!(language, "most-eirp"), shown(it.eirp.map(|it| it.0))),
                    (t!(language, "most-power-density"), shown(it.power_density.map(|it| it.0))),
                    (t!(language, "most-off-axis-density"), curve(&it.off_axis_density)),
                ] {
                    @if let Some(limit) = limit { div { span.quiet { (name) } " " (limit) } }
                }
            },
            html! { @if may_edit { (user.button(&remove, t!(language, "remove"), Look::Link)) } },
        ]
    });
    let headings =
        [t!(language, "name"), t!(language, "band"), t!(language, "limits"), String::new()];
    html! { (Table::new(headings, rows, t!(language, "no-envelopes"))) }
}
