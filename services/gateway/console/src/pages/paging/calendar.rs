//! A rota as weeks on a page, and as a feed for other calendars.

use axum::{extract::Path, http::header, response::IntoResponse};
use chrono::{Datelike, Days, NaiveDate, TimeDelta, Weekday as Day};
use chrono_tz::Tz;
use icalendar::{Calendar, Component, Event, EventLike};
use maud::{Markup, html};
use quietband_gateway::read::SeenDesk;
use quietband_language::{message, t};
use quietband_schema::{
    Choice, Time,
    id::DeskId,
    paging::{ResetRotaFeed, Shift, Weekday},
    refusal::Refusal,
};
use quietband_workflows::{access::Right, paging::rota::on_the_wall};

use super::address;
use crate::{
    pages::At,
    parts::Look,
    web::{Form, Reply, User, Visit},
};

pub const DAYS: Days = Days::new(21);
const COLOURS: usize = 6;
const FEED_PAST: TimeDelta = TimeDelta::days(30);
const FEED_AHEAD: TimeDelta = TimeDelta::days(183);

fn zone(visit: &Visit) -> Tz {
    visit.zone.unwrap_or(Tz::UTC)
}

pub fn this_monday(visit: &Visit) -> NaiveDate {
    visit.now.with_timezone(&zone(visit)).date_naive().week(Day::Mon).first_day()
}

/// The days from `first`, by the reader's clock.
pub fn weeks(visit: &Visit, desk: &SeenDesk, first: NaiveDate) -> Result<Markup, Refusal> {
    let (language, zone) = (visit.language, zone(visit));
    let dawn = |day: NaiveDate| on_the_wall(zone, day.into()).unwrap_or_default();
    let shifts = desk.shifts(dawn(first)..dawn(first + DAYS))?;
    let part = |shift: &Shift, from: Time| {
        let begins = shift.from.max(from).with_timezone(&zone);
        let member = desk.people.iter().enumerate().find(|(_, it)| Some(it.id) == shift.member);
        html! { @match member {
            Some((index, person)) => div class={ "shift member-" (index % COLOURS) } { span.quiet { (begins.format("%H:%M")) } " " (person.name) },
            None => .shift.gap[visit.now < shift.until] { (begins.format("%H:%M ")) (t!(language, "nobody")) },
        } }
    };
    Ok(html! {
        ol.calendar { @for day in first.iter_days().take_while(|day| *day < first + DAYS) {
            @let hours = dawn(day)..dawn(day + Days::new(1));
            li aria-current=[hours.contains(&visit.now).then_some("date")] {
                strong { (visit.label(Weekday::ALL[day.weekday().num_days_from_monday() as usize])) } " " span.quiet.unbroken { (day) }
                @for shift in shifts.iter().filter(|it| it.from < hours.end && hours.start < it.until) { (part(shift, hours.start)) }
            }
        } }
        p.hint { (t!(language, "times-are-in", zone = zone.name())) }
    })
}

/// The key in the address is the proof. A shift keeps its UID for as long as its start stays.
pub async fn feed(visit: Visit, Path(file): Path<String>, form: Form) -> Reply {
    let desk = visit.gateway().desk_of_feed(file.trim_end_matches(".ics")).await?;
    let (language, only) = (visit.language, form.given("member"));
    let mut calendar = Calendar::new();
    calendar.name(&format!("Quietband: {}", t!(language, "on-call")));
    for shift in desk.shifts(visit.now - FEED_PAST..visit.now + FEED_AHEAD)? {
        let Some(person) = desk
            .person(shift.member)
            .filter(|it| only.as_ref().is_none_or(|only| *only == it.id.to_string()))
        else {
            continue;
        };
        let mut event = Event::new();
        event
            .uid(&format!("{}-{}@quietband", desk.settings.id, shift.from.timestamp()))
            .timestamp(visit.now)
            .summary(&t!(
                language,
                "name-and-value",
                name = t!(language, "on-call"),
                value = person.name.as_str()
            ))
            .starts(shift.from)
            .ends(shift.until)
            .add_property("TRANSP", "TRANSPARENT");
        calendar.push(event);
    }
    Ok(([(header::CONTENT_TYPE, "text/calendar; charset=utf-8")], calendar.to_string())
        .into_response())
}

pub async fn reset_feed(user: User, At(desk): At<DeskId>, mut form: Form) -> Reply {
    let language = user.language;
    user.must(Right::ManageContactPoints)?;
    user.reader.desk(desk).await?;
    if form.submit(&user, |_| Ok(ResetRotaFeed { desk })).await?.is_some() {
        return user.done(message!("done-saved"), &address(desk));
    }
    Ok(form.page(t!(language, "reset-feed")).back(&address(desk), t!(language, "on-call")).with(
        form.post(|fields| {
            html! {
                p.lead { (t!(language, "reset-feed-explained")) }
                (fields.submit(t!(language, "reset-feed"), Look::Danger))
            }
        }),
    ))
}
