//! An aircraft's pfd from each altitude, against the masks of Annex 3.

use maud::{Markup, html};
use quietband_language::{provision_title, t};
use quietband_limits::masks::PfdMask;
use quietband_schema::{registry::AltitudeResult, units::Degrees};
use quietband_workflows::registry::calculations::arrival_angles;

use crate::{
    parts::{Tone, tag},
    web::User,
};

const LEFT: f64 = 46.0;
const RIGHT: f64 = 470.0;
const TOP: f64 = 10.0;
const BOTTOM: f64 = 280.0;
/// How far under the mask's lowest level the plot goes.
const DEPTH_DB: f64 = 30.0;

pub fn pfd(user: &User, results: &[AltitudeResult]) -> Markup {
    let language = user.language;
    html! {
        @if results.is_empty() { p.empty { (t!(language, "pfd-not-computed")) } } @else {
            p.hint { (t!(language, "pfd-plot-explained")) }
            .plots {
                @for mask in [PfdMask::UpTo3Km, PfdMask::Above3Km] {
                    (figure(user, mask, &Vec::from_iter(results.iter().filter(|it| PfdMask::at_altitude(it.altitude) == mask))))
                }
            }
        }
    }
}

fn figure(user: &User, mask: PfdMask, results: &[&AltitudeResult]) -> Markup {
    let (language, title) = (user.language, provision_title(user.language, mask.provision()));
    let levels = results.iter().flat_map(|it| &it.pfd).map(|it| it.level);
    let high = (levels.fold(mask.limit(Degrees(90.0)), f64::max) / 10.0 + 0.2).ceil() * 10.0;
    let low = ((mask.limit(Degrees(0.0)) - DEPTH_DB) / 10.0).floor() * 10.0;
    let x = |angle: f64| LEFT + (RIGHT - LEFT) * (angle / 0.01).log(9000.0);
    let y = |level: f64| TOP + (BOTTOM - TOP) * (high - level) / (high - low);
    let line = |points: &mut dyn Iterator<Item = (Degrees, f64)>| {
        Vec::from_iter(points.map(|(angle, level)| format!("{:.1},{:.1}", x(angle.0), y(level))))
            .join(" ")
    };
    html! {
        figure.panel.plot {
            figcaption { strong { (title) } span.aside { (mask.unit()) } }
            svg viewBox="0 0 480 320" role="img" aria-label=(title) {
                @for level in (low as i32..=high as i32).step_by(10) {
                    @let at = y(level.into()).round();
                    path.rule d={ "M" (LEFT) " " (at) "H" (RIGHT) } {}
                    text x=(LEFT - 6.0) y=(at + 4.0) text-anchor="end" { (level) }
                }
                @for angle in [0.01, 0.1, 1.0, 10.0, 90.0] {
                    path.rule d={ "M" (x(angle).round()) " " (TOP) "V" (BOTTOM) } {}
                    text x=(x(angle).round()) y=(BOTTOM + 16.0) text-anchor="middle" { (angle) "°" }
                }
                text x=((LEFT + RIGHT) / 2.0) y=(BOTTOM + 34.0) text-anchor="middle" { (t!(language, "arrival-angle")) }
                svg width=(RIGHT) height=(BOTTOM) {
                    @for (index, it) in results.iter().enumerate() {
                        polyline class={ "series-" (index) } points=(line(&mut it.pfd.iter().map(|it| (it.angle, it.level)))) {}
                    }
                    polyline.mask points=(line(&mut arrival_angles(300).map(|angle| (angle, mask.limit(angle))))) {}
                }
            }
            ul.key {
                li { span.swatch.mask {} (t!(language, "the-mask")) }
                @for (index, it) in results.iter().enumerate() {
                    li {
                        span class={ "swatch series-" (index) } {}
                        (it.altitude)
                        (tag(if it.margin.0 < 0.0 { Tone::Danger } else { Tone::Good }, t!(language, "margin-of", margin = format!("{:+.1}", it.margin.0))))
                    }
                }
            }
        }
    }
}
