//! Points of a finer coast than the built-in land has. That coast drops many islets, so a point
//! proves that land is near, and the lack of one proves nothing.

use std::{collections::BTreeMap, sync::LazyLock};

use quietband_units::{Kilometres, Position};

use crate::{Holder, builtin, distance};

/// No degree of latitude is shorter.
const KM_PER_DEGREE: f64 = 110.5;

/// Each holder's, as latitude and longitude, from south to north.
static POINTS: LazyLock<BTreeMap<Holder, Box<[[f32; 2]]>>> = LazyLock::new(builtin::shores);

pub(crate) fn nearest(
    holder: Holder,
    from: Position,
    reach: Kilometres,
) -> Option<(Kilometres, Position)> {
    let (points, tall) = (POINTS.get(&holder)?, reach.0 / KM_PER_DEGREE);
    let [first, last] = [-tall, tall]
        .map(|offset| points.partition_point(|it| f64::from(it[0]) < from.lat + offset));
    let narrowing = from.lat.to_radians().cos();
    // A flat map is good enough to choose the point, which is then measured exactly.
    let gap = |&[lat, lon]: &[f32; 2]| {
        let east = (f64::from(lon) - from.lon).abs();
        (f64::from(lat) - from.lat).powi(2) + (east.min(360.0 - east) * narrowing).powi(2)
    };
    let gaps = points[first..last].iter().map(|point| (gap(point), point));
    let (_, &[lat, lon]) = gaps.min_by(|one, other| one.0.total_cmp(&other.0))?;
    let place = Position { lat: lat.into(), lon: lon.into() };
    Some((distance(from, place), place)).filter(|(apart, _)| *apart <= reach)
}
