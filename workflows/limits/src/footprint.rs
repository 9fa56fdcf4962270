//! The pfd that an aircraft lays on the ground, and the worst point of it in a region.
//!
//! On a ring round the point under the aircraft, only the antenna's gain varies. Sliding along
//! its ring towards a peak of the pattern, any point of a region gets worse until it reaches
//! that peak or the region's outline. So the worst point is on the outline, or on one of the few
//! curves that the peaks draw on the ground, and only those are searched.

use std::f64::consts::PI;

use quietband_geography::{MEAN_RADIUS, Patch, Region, Vector};
use quietband_units::{Dbw, Decibels, Degrees, Megahertz, Metres, Position};

use crate::{
    Curve, Look,
    curve::{blend, locate},
    gas::GasLoss,
    masks::PfdMask,
};

const RADIUS_KM: f64 = MEAN_RADIUS.0;
/// The search stops once nothing can be worse than its answer by this much.
const SLACK_DB: f64 = 0.03;
/// Water vapour thins out by a factor of e in this height, and oxygen more slowly.
const VAPOUR_SCALE_HEIGHT: Metres = Metres(2000.0);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Propagation {
    #[default]
    WithGasLoss,
    FreeSpace,
}

/// An aircraft's transmission at one moment.
#[derive(Clone, Copy, Debug)]
pub struct Beam<'a> {
    pub look: Look,
    /// On axis, in the reference bandwidth of the mask for the look's altitude.
    pub eirp: Dbw,
    pub frequency: Megahertz,
    pub pattern: &'a Curve,
    pub fuselage_loss: Option<&'a Curve>,
    pub propagation: Propagation,
}

/// The pfd at a place and the limit there, both in the unit of the mask.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct GroundPoint {
    pub place: Position,
    pub arrival: Degrees,
    pub pfd: f64,
    pub limit: f64,
}

impl GroundPoint {
    pub fn margin(&self) -> Decibels {
        Decibels(self.limit - self.pfd)
    }
}

/// The points that one arrival angle reaches.
#[derive(Debug)]
struct Ring {
    chord_km: f64,
    /// The margin that the boresight would leave.
    on_axis_margin: f64,
}

#[derive(Debug)]
pub struct Footprint<'a> {
    beam: Beam<'a>,
    mask: PfdMask,
    gas: Option<GasLoss>,
    /// The share of the loss at sea level that the air above this ground has.
    air: f64,
    /// From under the aircraft out to the horizon.
    rings: Vec<Ring>,
    /// Margins along the curves of the pattern's peaks, the worst first.
    ridges: Vec<(f64, Position)>,
}

impl<'a> Footprint<'a> {
    pub fn new(beam: Beam<'a>) -> Self {
        Self::over(Metres(0.0), beam, PfdMask::at_altitude(Metres(beam.look.height_km * 1000.0)))
    }

    /// Over level ground of this height. The beam's own height is then above that ground.
    pub(crate) fn over(ground: Metres, beam: Beam<'a>, mask: PfdMask) -> Self {
        let gas = (beam.propagation == Propagation::WithGasLoss)
            .then(|| GasLoss::new(beam.frequency, Metres(beam.look.height_km * 1000.0)));
        let air = (-ground.0 / VAPOUR_SCALE_HEIGHT.0).exp();
        let mut footprint = Self { beam, mask, gas, air, rings: Vec::new(), ridges: Vec::new() };
        for arrival in footprint.arrival_angles() {
            let (depression, chord_km) = footprint.path(arrival);
            let on_axis_margin = mask.limit(arrival) - footprint.on_axis_pfd(arrival, depression);
            footprint.rings.push(Ring { chord_km, on_axis_margin });
            footprint.add_ridges(chord_km, on_axis_margin);
        }
        footprint.ridges.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
        footprint
    }

    pub fn mask(&self) -> PfdMask {
        self.mask
    }

    /// `None` beyond the horizon.
    pub fn at(&self, place: Position) -> Option<GroundPoint> {
        let chord_km = self.beam.look.chord_km(Vector::up(place));
        (chord_km <= self.horizon_chord_km()).then(|| self.ground_point(place))
    }

    /// The worst point anywhere in sight, whoever's it is.
    pub fn worst(&self) -> GroundPoint {
        self.ground_point(self.ridges[0].1)
    }

    /// The most pfd that arrives at an angle, for a satellite at any elevation from `lowest` up.
    pub fn strongest_at(&self, arrival: Degrees, lowest: Degrees) -> f64 {
        let (depression, _) = self.path(arrival);
        let nearest = (lowest.0 + depression.0).to_radians().cos();
        self.on_axis_pfd(arrival, depression) + self.beam.pattern.highest([-1.0, nearest]).0
    }

    /// The worst point of a region, if any of it is in sight with a margin under `below`.
    pub fn worst_in(&self, region: &Region, below: Decibels) -> Option<GroundPoint> {
        let mut ridges = self.ridges.iter().take_while(|(margin, _)| *margin < below.0);
        let inside = ridges.find(|(_, place)| region.contains(*place));
        let to_beat = inside.map_or(below.0, |(margin, _)| *margin);
        let on_outline = region.lowest_on_outline(|patch| self.floor(patch), to_beat, SLACK_DB);
        let place = on_outline.map(|lowest| lowest.up.position()).or(inside.map(|ridge| ridge.1));
        place.map(|place| self.ground_point(place))
    }

    fn ground_point(&self, place: Position) -> GroundPoint {
        let chord_km = self.beam.look.chord_km(Vector::up(place));
        let [sin_depression, cos_depression] = self.depression(chord_km);
        let depression = sin_depression.atan2(cos_depression);
        let at_centre = 2.0 * (chord_km / (2.0 * RADIUS_KM)).asin();
        let arrival = Degrees((depression - at_centre).to_degrees().max(0.0));
        let gain = self.beam.pattern.at(self.beam.look.off_axis_to(place));
        let pfd = self.on_axis_pfd(arrival, Degrees(depression.to_degrees())) + gain.0;
        GroundPoint { place, arrival, pfd, limit: self.mask.limit(arrival) }
    }

    /// The pfd if the antenna pointed at the place.
    fn on_axis_pfd(&self, arrival: Degrees, depression: Degrees) -> f64 {
        let height = self.beam.look.height_km;
        let rise = RADIUS_KM * arrival.0.to_radians().sin();
        let slant_m = ((rise * rise + height * (2.0 * RADIUS_KM + height)).sqrt() - rise) * 1000.0;
        let spreading = 10.0 * (4.0 * PI * slant_m * slant_m).log10();
        let fuselage = self.beam.fuselage_loss.map_or(0.0, |loss| loss.at(depression).0);
        let gas = self.gas.as_ref().map_or(0.0, |gas| gas.at(arrival).0 * self.air);
        self.beam.eirp.0 - fuselage - spreading - gas
    }

    /// From 90° down to 0°: a ladder that is finest near the horizon, and every angle at which
    /// the mask, the fuselage loss or the pattern has a corner.
    fn arrival_angles(&self) -> Vec<Degrees> {
        let Beam { look, pattern, fuselage_loss, .. } = self.beam;
        let step = |angle: &f64| Some(angle + (angle * 0.12).min(2.0));
        let ladder = std::iter::successors(Some(0.01), step).take_while(|&angle| angle < 90.0);
        let joints = self.mask.pieces().iter().flat_map(|piece| [piece.up_to, piece.up_to + 1e-4]);
        let elevation = look.elevation().0;
        let fuselage = fuselage_loss.into_iter().flat_map(Curve::points).map(|point| point[0]);
        let depressions = pattern.points().iter().map(|point| point[0] - elevation).chain(fuselage);
        let corners = depressions.filter(|depression| (0.0..90.0).contains(depression)).map(|d| {
            (d.to_radians().cos() * (1.0 + look.height_km / RADIUS_KM)).acos().to_degrees()
        });
        let angles = ladder.chain(joints).chain(corners).chain([0.0]);
        // Above the horizon a corner has no arrival angle, and its NaN drops out here.
        let mut angles: Vec<_> = angles.filter(|&angle| angle <= 90.0).map(Degrees).collect();
        angles.sort_unstable_by(|a, b| b.0.total_cmp(&a.0));
        angles
    }

    /// The angle below the horizontal, and the chord on the ground, of the ray that arrives so.
    fn path(&self, arrival: Degrees) -> (Degrees, f64) {
        let arrival = arrival.0.to_radians();
        let depression = (arrival.cos() / (1.0 + self.beam.look.height_km / RADIUS_KM)).acos();
        let chord_km = 2.0 * RADIUS_KM * ((depression - arrival) / 2.0).sin();
        (Degrees(depression.to_degrees()), chord_km.max(0.0))
    }

    /// The sine and cosine of the angle below the horizontal to the end of a chord.
    fn depression(&self, chord_km: f64) -> [f64; 2] {
        let (out, sag) = out_and_sag(chord_km);
        let down = self.beam.look.height_km + sag;
        let slant = (out * out + down * down).sqrt();
        [down / slant, out / slant]
    }

    fn add_ridges(&mut self, chord_km: f64, on_axis_margin: f64) {
        let Beam { look, pattern, .. } = self.beam;
        let [sin_depression, cos_depression] = self.depression(chord_km);
        let level = look.cos_elevation * cos_depression + f64::MIN_POSITIVE;
        let upright = look.sin_elevation * sin_depression;
        let (out, sag) = out_and_sag(chord_km);
        for peak in pattern.peaks() {
            let cos_turn = ((peak.0.to_radians().cos() + upright) / level).clamp(-1.0, 1.0);
            let margin = on_axis_margin - pattern.highest([level * cos_turn - upright; 2]).0;
            let sin_turn = (1.0 - cos_turn * cos_turn).sqrt();
            for side in [sin_turn, -sin_turn].into_iter().take(if sin_turn > 0.0 { 2 } else { 1 }) {
                let heading = look.ahead * cos_turn + look.up.cross(look.ahead) * side;
                self.ridges
                    .push((margin, (look.up * (RADIUS_KM - sag) + heading * out).position()));
            }
        }
    }

    fn horizon_chord_km(&self) -> f64 {
        self.rings[self.rings.len() - 1].chord_km
    }

    /// No point of the patch has a smaller margin than this.
    fn floor(&self, patch: Patch) -> f64 {
        let look = &self.beam.look;
        let chord_km = look.chord_km(patch.up);
        let near = (chord_km - patch.radius.0).max(0.0);
        let far = (chord_km + patch.radius.0).min(self.horizon_chord_km());
        if near > far {
            return f64::INFINITY;
        }
        let [(first, at_near), (last, at_far)] = [near, far].map(|chord_km| {
            let (index, share) = locate(&self.rings, |ring| ring.chord_km, chord_km);
            let [inner, outer] = [index, index + 1].map(|ring| self.rings[ring].on_axis_margin);
            (index, blend(inner, outer, share))
        });
        let between = self.rings.iter().take(last + 1).skip(first + 1);
        let on_axis = between.map(|ring| ring.on_axis_margin).fold(at_near.min(at_far), f64::min);

        let ([sin_near, cos_near], [sin_far, cos_far]) =
            (self.depression(near), self.depression(far));
        let [low, high] = look.turn_cosines(patch).map(|turn| turn * look.cos_elevation);
        let (steep, shallow) = (look.sin_elevation * sin_near, look.sin_elevation * sin_far);
        let off_axis_cosines = [
            (low * cos_near).min(low * cos_far) - steep.max(shallow),
            (high * cos_near).max(high * cos_far) - steep.min(shallow),
        ];
        on_axis - self.beam.pattern.highest(off_axis_cosines).0
    }
}

/// How far out, and how far down, the end of a chord lies from the plane that touches its start.
fn out_and_sag(chord_km: f64) -> (f64, f64) {
    let sag = chord_km * chord_km / (2.0 * RADIUS_KM);
    ((chord_km * chord_km - sag * sag).sqrt(), sag)
}
