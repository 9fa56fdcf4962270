//! Areas, and perhaps one position, on the map.

use maud::html;
use quietband_geography::{Atlas, Polygon};
use quietband_limits::Verdict;
use quietband_units::Position;

use super::{DOTS, dot_path, picture, view::View};

const AREA_COLOUR: &str = "#0b7a53";

#[derive(Clone, Debug, Default)]
pub struct Overlay {
    pub title: String,
    pub areas: Vec<Polygon>,
    /// The map is then of its surroundings, whatever the areas.
    pub mark: Option<(Position, Verdict)>,
}

/// SVG, or `None` with nothing to show. It blocks while it draws.
pub fn draw_overlay(atlas: &Atlas, overlay: &Overlay) -> Option<String> {
    let view = match overlay.mark {
        Some((position, _)) => View::around([position].into_iter()),
        None => View::around(overlay.areas.iter().flatten().flatten().copied()),
    }?;
    let outline = |polygon: &Polygon| {
        let mut path = String::new();
        for ring in polygon {
            view.trace(ring.iter().chain(ring.first()).copied(), &mut path);
        }
        path
    };
    let drawing = html! {
        g fill=(AREA_COLOUR) fill-opacity="0.18" fill-rule="evenodd" stroke=(AREA_COLOUR) stroke-width="1.5" {
            @for polygon in &overlay.areas { path d=(outline(polygon)) {} }
        }
        @if let Some((position, verdict)) = overlay.mark {
            @let [x, y] = view.pixel(position);
            @let dot = format!("M{x:.0} {y:.0}h0");
            (dot_path(&dot, "#ffffff", 22.0))
            @for (_, colour, _) in DOTS.iter().filter(|dot| dot.0 == verdict) { (dot_path(&dot, colour, 16.0)) }
        }
    };
    Some(picture(atlas, &view, &overlay.title, &drawing, overlay.mark.is_some()))
}
