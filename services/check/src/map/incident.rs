//! A case on the map: the victim, where its measurements point, and the suspects' tracks.

use chrono::TimeDelta;
use maud::{Markup, html};
use quietband_geography::{Atlas, destination};
use quietband_units::{Degrees, Fix, Kilometres, Position};

use super::{
    INK, dot_path, picture,
    view::{View, WIDTH, add_line},
};
use crate::wording::printable;

/// One for each track, far enough apart for readers who see few colours.
const TRACK_COLOURS: [&str; 5] = ["#c1121f", "#0072b2", "#9a5b00", "#00795a", "#a03a7c"];
/// A line is not drawn across a longer gap in a log.
const LONGEST_GAP: TimeDelta = TimeDelta::minutes(90);

#[derive(Clone, Debug)]
pub struct Incident {
    pub title: String,
    /// Where it stands, and what to call it. A satellite has no place on the map.
    pub victim: Option<(Position, String)>,
    pub bearings: Vec<Degrees>,
    /// The edge of a geolocation ellipse.
    pub located_within: Vec<Position>,
    pub courses: Vec<Course>,
}

#[derive(Clone, Debug)]
pub struct Course {
    pub name: String,
    /// In order, each with whether it was on the reported frequency.
    pub fixes: Vec<(Fix, bool)>,
}

/// SVG, or `None` with nothing to show. It blocks while it draws.
pub fn draw_incident(atlas: &Atlas, incident: &Incident) -> Option<String> {
    let tracked = incident.courses.iter().flat_map(|it| &it.fixes).map(|(fix, _)| fix.position);
    let victim = incident.victim.iter().map(|(place, _)| *place);
    let view = View::around(victim.chain(incident.located_within.iter().copied()).chain(tracked))?;
    let drawing = html! {
        path d=(line(&view, incident.located_within.iter().copied())) stroke=(INK) fill=(INK) fill-opacity="0.08" {}
        @for (course, colour) in incident.courses.iter().zip(TRACK_COLOURS).rev() { (track(&view, course, colour)) }
        @if let Some((place, name)) = &incident.victim {
            @for &bearing in &incident.bearings {
                @let reach = |step| destination(*place, bearing, Kilometres(f64::from(step) * 20.0 * view.km_per_pixel()));
                path d=(line(&view, (0..=15).map(reach))) stroke=(INK) stroke-width="1.5" stroke-dasharray="2 5" stroke-linecap="round" {}
            }
            @let [x, y] = view.pixel(*place);
            path d={ "M" (x.round()) " " (y.round() - 11.0) "l10 17h-20z" } fill=(INK) stroke="#ffffff" stroke-width="2" {}
            (label([x, y + 20.0], name, INK))
        }
    };
    Some(picture(atlas, &view, &incident.title, &drawing, false))
}

/// Thin throughout, thick while on the frequency, and named at its last position.
fn track(view: &View, course: &Course, colour: &str) -> Markup {
    let joined =
        |a: &Fix, b: &Fix| b.time - a.time <= LONGEST_GAP && !view.parts(a.position, b.position);
    let runs = |only_on_air: bool| -> String {
        let runs = course.fixes.chunk_by(|a, b| joined(&a.0, &b.0) && (!only_on_air || a.1 == b.1));
        let wanted = runs.filter(|run| !only_on_air || run[0].1);
        // The last point is given twice, so that a run of one is a dot.
        wanted
            .map(|run| line(view, run.iter().chain(run.last()).map(|(fix, _)| fix.position)))
            .collect()
    };
    html! {
        path d=(runs(false)) stroke=(colour) stroke-width="1.5" {}
        (dot_path(&runs(true), colour, 7.0))
        @if let Some((last, _)) = course.fixes.last() {
            @let [x, y] = view.pixel(last.position);
            circle cx=(x.round()) cy=(y.round()) r="5" fill="#ffffff" stroke=(colour) stroke-width="2.5" {}
            (label([x, y - 14.0], &course.name, colour))
        }
    }
}

fn line(view: &View, positions: impl Iterator<Item = Position>) -> String {
    let mut path = String::new();
    add_line(positions.map(|position| view.pixel(position)), &mut path);
    path
}

fn label([x, y]: [f64; 2], text: &str, colour: &str) -> Markup {
    let anchor = match x / WIDTH {
        ..0.15 => "start",
        0.85.. => "end",
        _ => "middle",
    };
    html! {
        text x=(x.round()) y=(y.round() + 4.0) text-anchor=(anchor) font-size="17" font-weight="bold"
            fill=(colour) stroke="#ffffff" stroke-width="4" paint-order="stroke" { (printable(text)) }
    }
}
