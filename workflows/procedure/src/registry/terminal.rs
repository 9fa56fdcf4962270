//! Terminals and their types, which are for the network's side alone.

use quietband_limits::{Antenna, Emission, Station, StationKind, annex2::Declaration};
use quietband_schema::{
    actor::Actor,
    case::StatedTerminal,
    id::*,
    reason,
    refusal::{Reason, Refusal},
    registry::*,
    table::{Document, esim, esim_type, network},
    units::{Band, Megahertz},
};

use super::values::{curve, symbol};
use crate::{
    access::{self, Right},
    checks::{Checks, DECIBELS, SHORT_TEXT},
    typed,
};

fn admission(
    actor: &Actor,
    network: Option<&network::Model>,
    safety_of_life: bool,
) -> Result<Checks, Refusal> {
    Right::ManageFleet.check(actor)?;
    let mut checks = Checks::default();
    let own = network.is_some_and(|network| access::answers_for(actor, network));
    checks.ensure(own, "network", reason!("network-not-yours"));
    // Resolves 2.
    checks.ensure(!safety_of_life, "safetyOfLife", reason!("safety-of-life-refused"));
    Ok(checks)
}

pub fn esim(
    input: &RegisterEsim,
    network: Option<&network::Model>,
    its_type: Option<&esim_type::Model>,
    actor: &Actor,
) -> Result<esim::Model, Refusal> {
    describe(input, its_type, admission(actor, network, input.safety_of_life)?)
}

/// One that a correspondent has named, on a network that its recorder has noted.
pub fn stated(terminal: &StatedTerminal, network: NetworkId) -> Result<esim::Model, Refusal> {
    let given = terminal.identifier.clone().filter(|it| !it.trim().is_empty());
    let read_as =
        |read: fn(&str) -> Result<String, Reason>| given.clone().filter(|it| read(it).is_ok());
    let (mmsi, imo_number, icao_address) =
        (read_as(typed::mmsi), read_as(typed::imo_number), read_as(typed::icao_address));
    let mut checks = Checks::default();
    let is_read =
        given.is_none() || mmsi.is_some() || imo_number.is_some() || icao_address.is_some();
    checks.ensure(is_read, "identifier", reason!("identifier-unreadable"));
    let (name, kind) = (terminal.name.clone(), terminal.kind);
    let input = RegisterEsim {
        network,
        name,
        kind,
        mmsi,
        imo_number,
        icao_address,
        esim_type: None,
        flag: None,
        safety_of_life: false,
    };
    describe(&input, None, checks)
}

fn describe(
    input: &RegisterEsim,
    its_type: Option<&esim_type::Model>,
    mut checks: Checks,
) -> Result<esim::Model, Refusal> {
    let name = checks.name("name", &input.name);
    let fits = its_type.is_some_and(|it| it.network_id == input.network && it.kind == input.kind);
    checks.ensure(fits || input.esim_type.is_none(), "esimType", reason!("type-does-not-fit"));
    let mmsi = checks.optional("mmsi", input.mmsi.as_deref(), typed::mmsi);
    let imo_number = checks.optional("imoNumber", input.imo_number.as_deref(), typed::imo_number);
    let icao_address =
        checks.optional("icaoAddress", input.icao_address.as_deref(), typed::icao_address);
    let flag = checks.optional("flag", input.flag.as_deref(), symbol);
    checks.finish()?;
    let words = [Some(&name), mmsi.as_ref(), imo_number.as_ref(), icao_address.as_ref()];
    Ok(esim::Model {
        search: words.into_iter().flatten().map(|word| word.to_lowercase() + "\n").collect(),
        id: EsimId::generate(),
        network_id: input.network,
        name,
        kind: input.kind,
        mmsi,
        imo_number,
        icao_address,
        type_id: input.esim_type,
        flag: flag.map(|symbol| symbol.to_string()),
        retired: false,
    })
}

pub fn esim_type(
    input: RegisterEsimType,
    network: Option<&network::Model>,
    actor: &Actor,
) -> Result<esim_type::Model, Refusal> {
    let mut checks = admission(actor, network, input.safety_of_life)?;
    let name = checks.name("name", &input.name);
    let mut it = input.characteristics;
    let field = |name: &str| format!("characteristics.{name}");
    checks.ensure(!it.emissions.is_empty(), &field("emissions"), reason!("required"));
    checks.few(&field("emissions"), &mut it.emissions);
    for (index, carrier) in it.emissions.iter().enumerate() {
        let field = |name| field(&format!("emissions.{index}.{name}"));
        let Band { low, high } = crate::sources::uplink_span();
        checks.within(&field("frequency"), Some(carrier.frequency.0), low.0..=high.0);
        checks.within(&field("bandwidth"), Some(carrier.bandwidth.0), 0.001..=2000.0);
        checks.within(&field("eirp"), Some(carrier.eirp.0), DECIBELS);
    }
    checks.within(&field("peakGain"), it.peak_gain.map(|it| it.0), 0.0..=100.0);
    checks.curve(&field("pattern"), &it.pattern);
    let is_relative =
        it.pattern.first().is_none_or(|first| (first.angle.0, first.level) == (0.0, 0.0))
            && it.pattern.iter().all(|point| point.level <= 0.0);
    checks.ensure(is_relative, &field("pattern"), reason!("pattern-not-relative"));
    checks.curve(&field("fuselageLoss"), &it.fuselage_loss);
    let least_loss = it.fuselage_loss.iter().map(|point| point.level).reduce(f64::min);
    checks.within(&field("fuselageLoss"), least_loss, 0.0..=200.0);
    checks.within(&field("lowestElevation"), it.lowest_elevation.map(|it| it.0), 0.0..=90.0);
    checks.within(&field("pointingAccuracy"), it.pointing_accuracy.map(|it| it.0), 0.0..=180.0);
    checks.within(&field("dutyCyclePercent"), it.duty_cycle_percent, 0.0..=100.0);
    it.out_of_band_evidence =
        checks.text(&field("outOfBandEvidence"), it.out_of_band_evidence.as_deref(), SHORT_TEXT);
    checks.finish()?;
    Ok(esim_type::Model {
        id: EsimTypeId::generate(),
        network_id: input.network,
        name,
        kind: input.kind,
        characteristics: Document(it),
    })
}

pub fn station_kind(kind: EsimKind) -> StationKind {
    match kind {
        EsimKind::Maritime => StationKind::Maritime,
        EsimKind::Aeronautical => StationKind::Aeronautical,
        EsimKind::Land => StationKind::Land,
    }
}

pub fn emissions(it: &Characteristics) -> impl Iterator<Item = Emission> {
    it.emissions.iter().map(|&Carrier { frequency, bandwidth, eirp }| Emission {
        frequency,
        bandwidth,
        eirp: Some(eirp),
    })
}

/// The declared carrier nearest to a frequency; or with none declared, that frequency alone.
pub fn carrier_nearest(it: &Characteristics, frequency: Megahertz) -> Emission {
    let offset = |emission: &Emission| (emission.frequency.0 - frequency.0).abs();
    let nearest = emissions(it).min_by(|one, other| offset(one).total_cmp(&offset(other)));
    nearest.unwrap_or(Emission { frequency, bandwidth: Megahertz(0.0), eirp: None })
}

/// A terminal with one of its emissions, as the limits know it.
pub fn station(
    kind: EsimKind,
    it: &Characteristics,
    emission: Emission,
    network: &network::Model,
) -> Station {
    Station {
        kind: station_kind(kind),
        satellite_longitude: network.longitude(),
        emission,
        antenna: Antenna {
            pattern: curve(&it.pattern),
            fuselage_loss: curve(&it.fuselage_loss),
            pointing_accuracy: it.pointing_accuracy,
        },
        annex2: Declaration {
            meets_22_32: it.meets_off_axis_rule,
            duty_cycle_percent: it.duty_cycle_percent,
            terminals_per_channel: it.terminals_per_channel,
        },
    }
}
