//! The four ways of asking whether a terminal may transmit, given the same facts.

use quietband_geography::read_region;
use quietband_schema::units::Position;

use super::*;

embedded!(
    a_question_an_area_a_position_and_check_agree,
    power_and_elevation_are_held_to_the_filing_and_to_the_bureaus_finding,
);

const STATION: &str = "kind = 'maritime'
satellite_longitude = -30
[emission]
frequency_mhz = 28250
bandwidth_mhz = 6
eirp_dbw = 52
[antenna]
pattern = [[0, 0], [3, -28], [20, -47], [180, -55]]
[[order]]
keep_out = { lat = 44, lon = -11, radius_km = 60 }
";

/// A ship of a type that is filed as `STATION` is, and that type.
async fn typed_ship(it: &Installation) -> [Value; 2] {
    let pattern = [[0, 0], [3, -28], [20, -47], [180, -55]]
        .map(|[angle, level]| json!({ "angle": angle, "level": level }));
    let characteristics = json!({
        "emissions": [{ "frequency": 28250, "bandwidth": 6, "eirp": 52 }], "pattern": pattern, "lowestElevation": 10,
    });
    let (network, kind) = (it.world.network, "MARITIME");
    let filed = json!({ "network": network, "name": "Filed", "kind": kind, "characteristics": characteristics });
    let filed = it.operator.act("registerEsimType", filed).await;
    let ship = json!({ "network": network, "name": "Typed", "kind": kind, "esimType": filed });
    [it.operator.act("registerEsim", ship).await, filed]
}

/// The verdict, and the provisions that are in breach.
async fn asked(
    it: &Installation,
    esim: &Value,
    (latitude, longitude): (f64, f64),
    eirp: Option<f64>,
) -> (String, Vec<String>) {
    let query = "query ($input: PermissionInput!) { mayTransmit(input: $input) { verdict reasons { provision verdict } } }";
    let input = json!({ "esim": esim, "latitude": latitude, "longitude": longitude, "eirp": eirp });
    let answer = it.operator.ask(query, json!({ "input": input })).await;
    let broken = nodes(&answer["reasons"]).iter().filter(|it| it["verdict"] == "BREACH");
    let mut broken = column(&json!(Vec::from_iter(broken)), "/provision");
    broken.sort();
    (answer["verdict"].as_str().unwrap().to_owned(), broken)
}

async fn a_question_an_area_a_position_and_check_agree(it: &mut Installation) {
    let [esim, filed] = typed_ship(it).await;
    let area = json!({ "latitude": 44, "longitude": -11, "radius": 60 });
    let order = it
        .operator
        .act("issueOrder", json!({ "esim": esim, "action": "KEEP_OUT", "terms": { "area": area } }))
        .await;
    it.ncmc.act("confirmOrder", json!({ "order": order })).await;
    it.advance(TimeDelta::days(20)).await;
    let query = "query ($type: ID!, $esim: ID) { permittedArea(esimType: $type, esim: $esim, bounds: { west: -12, south: 42, east: -9, north: 45 }) }";
    let permitted = it.operator.ask(query, json!({ "type": filed, "esim": esim })).await;
    let permitted = read_region(&permitted["geometry"].to_string()).unwrap();

    // On the area's own samples, and so far apart in time that each has its own findings.
    let mut random = fastrand::Rng::with_seed(17);
    let places = Vec::from_iter((0..40).map(|_| {
        (f64::from(random.u32(4205..4495)) / 100.0, f64::from(random.i32(-1195..-905)) / 100.0)
    }));
    let times = Vec::from_iter((0..40).map(|index| ago(it, 8 * 60 * index + 5)));
    let rows = places
        .iter()
        .zip(&times)
        .map(|((lat, lon), time)| format!("{},{lat},{lon},true\n", time.to_rfc3339()));
    let [track, station] = ["track.csv", "station.toml"].map(|name| it.site.path(name));
    std::fs::write(&track, format!("time,lat,lon,transmitting\n{}", String::from_iter(rows)))
        .unwrap();
    std::fs::write(&station, STATION).unwrap();
    let printed =
        run(&format!("check {} --station {} --format json", track.display(), station.display()))
            .await
            .1;
    let checked = Vec::from_iter(printed.lines().filter_map(|line| line.parse::<Value>().ok()));

    let mut seen = std::collections::BTreeSet::new();
    for (index, (&place, &time)) in places.iter().zip(&times).enumerate() {
        send(it, &[with(ship_at(place, time), "terminal", json!("Typed"))]).await;
        let query =
            "query ($filter: FindingFilter) { findings(filter: $filter) { nodes { verdict } } }";
        let filter = json!({ "esim": esim, "since": time - TimeDelta::minutes(1), "until": time + TimeDelta::minutes(1) });
        let found = column(&it.operator.ask(query, json!({ "filter": filter })).await, "/verdict");
        let found = ["BREACH", "UNCERTAIN"]
            .into_iter()
            .find(|it| found.contains(&it.to_string()))
            .unwrap_or("CLEAR");
        let (verdict, broken) = asked(it, &esim, place, None).await;
        assert_eq!(
            [found, &checked[index]["verdict"].as_str().unwrap().to_uppercase()],
            [&verdict; 2],
            "{place:?}"
        );
        // The area stops a sample short of its edge.
        let is_inside = permitted.contains(Position { lat: place.0, lon: place.1 });
        assert!(!is_inside || verdict == "CLEAR", "{place:?}");
        seen.extend(broken.into_iter().chain(is_inside.then(|| "inside".to_owned())));
    }
    assert!(
        ["annex3.2.1", "resolves5.2", "inside"].iter().all(|it| seen.contains(*it)),
        "{seen:?}"
    );
}

async fn power_and_elevation_are_held_to_the_filing_and_to_the_bureaus_finding(
    it: &mut Installation,
) {
    let ([esim, filed], network) = (typed_ship(it).await, it.world.network);
    let envelope = |kind, eirp| json!({ "kind": kind, "name": kind, "band": { "low": 27500, "high": 29500 }, "eirp": eirp });
    let envelopes = [envelope("TYPICAL_EARTH_STATION", 58), envelope("COORDINATION_AGREEMENT", 54)];
    it.notifier.act("setEnvelopes", json!({ "network": network, "envelopes": envelopes })).await;
    assert_eq!(asked(it, &esim, FAR, None).await.0, "CLEAR");
    assert_eq!(asked(it, &esim, FAR, Some(57.0)).await.1, ["resolves1.1.2", "resolves1.1.3"]);
    assert_eq!(asked(it, &esim, (-45.0, 38.0), None).await.1, ["resolves1.1.2"]);

    let strong = with(ship_at(FAR, it.clock.now()), "eirp", json!(70));
    send(it, &[with(strong, "terminal", json!("Typed"))]).await;
    let found = it
        .operator
        .get("{ findings(filter: { verdict: [BREACH] }) { nodes { provision } } }")
        .await;
    let mut found = column(&found, "/provision");
    found.sort();
    assert_eq!(found, asked(it, &esim, FAR, Some(70.0)).await.1);
    assert!(
        ["resolves1.1.1", "resolves1.1.2", "resolves1.1.3"]
            .iter()
            .all(|it| found.contains(&it.to_string()))
    );

    let commitment = json!({ "network": network, "kind": "CONFORMITY" });
    it.notifier.act("makeCommitment", commitment).await;
    let examination = it.notifier.act("submitFiling", json!({ "esimType": filed })).await;
    it.bureau
        .act("concludeExamination", json!({ "examination": examination, "withinEnvelope": false }))
        .await;
    assert_eq!(asked(it, &esim, FAR, None).await.0, "CLEAR");
    it.bureau
        .act("publishExamination", json!({ "examination": examination, "ificNumber": 3000 }))
        .await;
    assert_eq!(asked(it, &esim, FAR, None).await.1, ["resolves1.1.5"]);

    let order = json!({ "esim": esim, "action": "REDUCE_POWER", "terms": { "maxEirp": 40 } });
    it.operator.act("issueOrder", order).await;
    assert_eq!(asked(it, &esim, FAR, None).await.1, ["resolves1.1.5", "resolves5.2"]);
    assert_eq!(asked(it, &esim, FAR, Some(40.0)).await.1, ["resolves1.1.5"]);
}
