//! A desk's steps of escalation, and its drills.

use maud::{Markup, html};
use quietband_gateway::read::SeenDesk;
use quietband_language::{message, t};
use quietband_runtime::Result;
use quietband_schema::{
    Choice,
    id::DeskId,
    notice::Channel,
    paging::{EscalationStep, SetEscalation, StepTarget},
    table::desk,
};
use quietband_workflows::{
    access::Right,
    paging::{desk::MOST_STEPS, escalation::Ladder},
};

use super::{address, people, rota::person};
use crate::{
    pages::At,
    parts::{Look, aside, button_if, choices, section},
    web::{
        Form, Reply, User,
        answers::{Answers, whole_number},
    },
};

const GROUPS: [StepTarget; 3] =
    [StepTarget::OnCall, StepTarget::ContactPoints, StepTarget::Managers];

/// Once through, as they apply to a case that is no safety service's.
fn in_force(user: &User, desk: &SeenDesk) -> Ladder {
    Ladder::new(
        &desk::Model { repeats: 0, ..desk.settings.clone() },
        &user.gateway().runtime.policy,
        false,
    )
}

pub async fn list(user: &User, desk: &SeenDesk) -> Result<Markup> {
    let (language, settings, ladder) = (user.language, &desk.settings, in_force(user, desk));
    let change = button_if(
        user.may(Right::ManageContactPoints),
        &format!("{}/steps", address(settings.id)),
        t!(language, "change-steps"),
    );
    let (hooks, numbers) =
        (user.reader.webhooks(settings.id).await?, user.reader.telephones().await?);
    let rings = user.console.has_telephones && numbers.iter().any(|it| it.number.is_some());
    let is_set_up = |channel: Channel| match channel {
        Channel::Mail | Channel::Letter => true,
        Channel::Sms | Channel::Voice => rings,
        Channel::Webhook | Channel::PagerDuty => hooks.iter().any(|it| it.channel == channel),
    };
    let ways = |chosen: &[Channel]| {
        let shown = Channel::FOR_STEPS
            .iter()
            .copied()
            .filter(|it| chosen.contains(it) || chosen.is_empty() && is_set_up(*it));
        let name = |it| {
            if is_set_up(it) {
                user.label(it)
            } else {
                t!(language, "channel-not-set-up", channel = user.label(it))
            }
        };
        Vec::from_iter(shown.map(name)).join(", ")
    };
    Ok(section(
        t!(language, "escalation"),
        change,
        html! {
            ol.steps {
                @for (index, step) in ladder.steps.iter().enumerate() { li {
                    strong { (desk.person(step.person).map_or_else(|| user.label(step.target), |it| it.name.clone())) }
                    " " span.quiet { (t!(language, "then-wait", span = user.span(step.wait))) }
                    (aside(ways(ladder.channels(index))))
                } }
                @if settings.repeats > 0 { li { (t!(language, "steps-repeat", count = settings.repeats)) } }
                li { (if settings.network_id.is_some() { t!(language, "steps-end-above") } else { t!(language, "steps-end-with-managers") }) }
            }
            p.hint { (t!(language, "steps-explained")) }
            @if let Some(due) = settings.next_drill_at { p { (t!(language, "next-drill")) " " (user.time(due)) } }
        },
    ))
}

pub async fn edit(user: User, At(id): At<DeskId>, mut form: Form) -> Reply {
    let (language, desk) = (user.language, user.reader.desk(id).await?);
    user.must(Right::ManageContactPoints)?;
    let ladder = in_force(&user, &desk);
    let shown = &ladder.steps;
    for (index, step) in shown.iter().enumerate() {
        for channel in ladder.channels(index) {
            form.suggest(&format!("steps.{index}.channels"), channel);
        }
        form.suggest(
            &format!("steps.{index}.person"),
            step.person.map_or(step.target.to_string(), |it| it.to_string()),
        );
        form.suggest(&format!("steps.{index}.waitMinutes"), step.wait.num_minutes());
    }
    form.suggest("repeats", desk.settings.repeats);
    form.suggest(
        "drillEveryDays",
        desk.settings.drill_every_days.map(|it| it.to_string()).unwrap_or_default(),
    );
    let count = form.close_up("steps", "person").min(MOST_STEPS);
    let set = |form: &Form| {
        let mut answers = Answers::of(form);
        let step = |index| {
            let (whom, wait) =
                (format!("steps.{index}.person"), format!("steps.{index}.waitMinutes"));
            let group = form.choice(&whom);
            let person = if group.is_none() { answers.required(&whom, person) } else { None };
            Some(EscalationStep {
                target: group.unwrap_or(StepTarget::Person),
                person,
                wait_minutes: answers.required(&wait, whole_number)?,
                channels: form
                    .all(&format!("steps.{index}.channels"))
                    .filter_map(Channel::from_code)
                    .collect(),
            })
        };
        let mut steps: Option<Vec<_>> = Vec::from_iter((0..count).map(step)).into_iter().collect();
        // A desk that leaves the usual steps as they are goes on following the installation's policy.
        if let Some(typed) = steps.as_mut().filter(|_| desk.settings.steps.is_empty()) {
            let usual = shown.iter().map(|it| (it.target, it.wait.num_minutes()));
            if typed.iter().all(|it| it.channels.is_empty())
                && usual.eq(typed.iter().map(|it| (it.target, it.wait_minutes.into())))
            {
                typed.clear();
            }
        }
        let (repeats, drill_every_days) = (
            answers.optional("repeats", whole_number),
            answers.optional("drillEveryDays", whole_number),
        );
        answers.finish(steps.map(|steps| SetEscalation {
            desk: id,
            steps,
            repeats: repeats.unwrap_or(0),
            drill_every_days,
        }))
    };
    if form.submit(&user, set).await?.is_some() {
        return user.done(message!("done-saved"), &address(id));
    }
    let targets = [choices(language, &GROUPS), people(&desk)].concat();
    Ok(form.page(t!(language, "change-steps")).back(&address(id), t!(language, "on-call")).with(form.post(|fields| html! {
        p.lead { (t!(language, "steps-explained")) }
        p.hint { (t!(language, "channels-explained")) }
        @for index in 0..(count + 2).min(MOST_STEPS) { .pair {
            (fields.select_or("–".to_owned(), &format!("steps.{index}.person"), t!(language, "step", number = index + 1), targets.clone()))
            (fields.text(&format!("steps.{index}.waitMinutes"), t!(language, "minutes-after-step", number = index + 1)))
        } .weekdays {
            (fields.checkboxes(&format!("steps.{index}.channels"), t!(language, "channels-of-step", number = index + 1), choices(language, &Channel::FOR_STEPS)))
        } }
        (fields.text("repeats", t!(language, "repeats")).hint(t!(language, "hint-repeats")).short())
        (fields.text("drillEveryDays", t!(language, "days-between-drills")).hint(t!(language, "hint-drills")).short())
        (fields.submit(t!(language, "save"), Look::Primary))
    })))
}
