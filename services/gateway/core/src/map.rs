//! A case's map, for a page and for a letter alike.

use quietband_check::{Course, Incident};
use quietband_geography::destination;
use quietband_language::t;
use quietband_schema::{
    account::Language,
    report::{Ellipse, Observation},
    units::{Degrees, Kilometres, Position},
};

pub fn incident(
    language: Language,
    observed: &Observation,
    bearings: Vec<Degrees>,
    courses: Vec<Course>,
) -> Incident {
    Incident {
        title: t!(language, "case-map"),
        victim: (!observed.satellite_victim).then(|| (observed.location, t!(language, "victim"))),
        bearings,
        located_within: observed.ellipse.map(outline).unwrap_or_default(),
        courses,
    }
}

fn outline(ellipse: Ellipse) -> Vec<Position> {
    let at = |step: i32| {
        let (sine, cosine) = f64::from(step * 5).to_radians().sin_cos();
        let (along, across) = (ellipse.semi_major.0 * cosine, ellipse.semi_minor.0 * sine);
        let bearing = Degrees(ellipse.orientation.0 + across.atan2(along).to_degrees());
        destination(ellipse.centre, bearing, Kilometres(along.hypot(across)))
    };
    (0..=72).map(at).collect()
}
