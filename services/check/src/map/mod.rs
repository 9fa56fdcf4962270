//! The track on a map, as SVG that a page can inline under a strict content security policy:
//! presentation attributes only, and no identifiers to clash with the page's.

mod ground;
mod incident;
mod overlay;
mod sketch;
mod view;

use std::{collections::BTreeSet, fmt::Write};

use chrono::TimeDelta;
use maud::{Markup, html};
use quietband_geography::{Atlas, MAP_CREDIT, MAP_DISCLAIMER};
use quietband_limits::Verdict;

use self::{
    ground::Ground,
    sketch::Dot,
    view::{HEIGHT, View, WIDTH, add_line},
};
pub use self::{
    incident::{Course, Incident, draw_incident},
    overlay::{Overlay, draw_overlay},
    sketch::Sketch,
};
use crate::wording::printable;

const FOOTER: f64 = 60.0;
const INK: &str = "#28323c";
const LIMIT_COLOUR: &str = "#5b3f9e";
/// The worst is drawn last. Sizes differ too, for readers who cannot tell the colours apart.
const DOTS: [(Verdict, &str, f64); 3] = [
    (Verdict::Clear, "#0072b2", 4.0),
    (Verdict::Uncertain, "#e69f00", 5.5),
    (Verdict::Breach, "#c1121f", 7.0),
];

pub fn draw(atlas: &Atlas, sketch: Sketch, name: &str, longest_gap: TimeDelta) -> Option<String> {
    let (dots, complete) = sketch.finish();
    let view = View::around(dots.iter().map(|dot| dot.position))?;
    let track = html! {
        @if complete {
            path d=(course(&view, &dots, longest_gap)) stroke=(INK) stroke-width="0.6" {}
        }
        @for (verdict, colour, size) in DOTS {
            (dot_path(&marks(&view, &dots, verdict), colour, size))
        }
    };
    Some(picture(atlas, &view, name, &track, true))
}

/// The ground, with something drawn on it.
fn picture(atlas: &Atlas, view: &View, name: &str, drawing: &Markup, has_dots: bool) -> String {
    let ground = Ground::new(atlas, view);
    let [top, bottom] = view.poles();
    let map = html! {
        svg xmlns="http://www.w3.org/2000/svg" viewBox={ "0 0 " (WIDTH) " " (HEIGHT + FOOTER) }
            role="img" font-family="sans-serif" font-size="13" stroke-linejoin="round" {
            title { (printable(name)) }
            rect width=(WIDTH) height=(HEIGHT + FOOTER) fill="#ffffff" {}
            svg width=(WIDTH) height=(HEIGHT) fill="none" {
                rect y=(top) width=(WIDTH) height=(bottom - top) fill="#e3eff6" {}
                path d=(ground.land) fill="#f3efe4" {}
                path d=(ground.disputed) fill="#d9d9d9" {}
                path d=(ground.borders) stroke="#b5ad9c" stroke-width="0.7" {}
                path d=(ground.coast) stroke="#66747f" stroke-width="0.8" stroke-linecap="round" {}
                (limit_line(&ground.limit))
                @for (symbol, [x, y]) in &ground.labels {
                    text x=(x) y=(y + 4.0) fill="#6f6757" text-anchor="middle" { (symbol) }
                }
                (drawing)
            }
            (legend(view, has_dots))
        }
    };
    map.into_string()
}

fn limit_line(path: &str) -> Markup {
    html! { path d=(path) fill="none" stroke=(LIMIT_COLOUR) stroke-width="1.2" stroke-dasharray="6 3" {} }
}

fn dot_path(path: &str, colour: &str, size: f64) -> Markup {
    html! { path d=(path) stroke=(colour) stroke-width=(size) stroke-linecap="round" {} }
}

/// The line through each terminal's positions, broken where its log is.
fn course(view: &View, dots: &[Dot], longest_gap: TimeDelta) -> String {
    let joined = |a: &Dot, b: &Dot| {
        a.terminal == b.terminal
            && b.time - a.time <= longest_gap
            && !view.parts(a.position, b.position)
    };
    let mut path = String::new();
    for run in dots.chunk_by(joined).filter(|run| run.len() > 1) {
        add_line(run.iter().map(|dot| view.pixel(dot.position)), &mut path);
    }
    path
}

/// A stroke of no length with round ends is a dot, in far fewer bytes than a circle.
fn marks(view: &View, dots: &[Dot], verdict: Verdict) -> String {
    let chosen = dots.iter().filter(|dot| dot.verdict == verdict);
    let pixels: BTreeSet<_> =
        chosen.map(|dot| view.pixel(dot.position).map(|p| p.round() as i32)).collect();
    pixels.into_iter().fold(String::new(), |mut path, [x, y]| {
        _ = write!(path, "M{x} {y}h0");
        path
    })
}

fn legend(view: &View, has_dots: bool) -> Markup {
    let lengths = [5000.0, 2000.0, 1000.0, 500.0, 200.0, 100.0, 50.0];
    let km = lengths.into_iter().find(|km| km / view.km_per_pixel() <= 170.0).unwrap_or(20.0);
    let bar = (km / view.km_per_pixel()).round();
    html! {
        g transform={ "translate(16 " (HEIGHT + 20.0) ")" } fill=(INK) {
            @for ((verdict, colour, size), x) in DOTS.into_iter().rev().zip([4, 90, 194]).filter(|_| has_dots) {
                (dot_path(&format!("M{x} 0h0"), colour, size))
                text x=(x + 10) y="4" { (verdict) }
            }
            (limit_line("M270 0h26"))
            text x="304" y="4" { "70 km from the mapped coast" }
            rect x="520" y="-6" width="14" height="12" fill="#d9d9d9" {}
            text x="541" y="4" { "disputed" }
            path d={ "M" (WIDTH - 32.0) " -4v6h" (-bar) "v-6" } fill="none" stroke=(INK) {}
            text x=(WIDTH - 40.0 - bar) y="4" text-anchor="end" { (km) " km" }
            text y="28" font-size="11" { "Map: " (MAP_CREDIT) ". " (MAP_DISCLAIMER) }
        }
    }
}
