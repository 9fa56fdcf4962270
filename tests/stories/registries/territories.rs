use super::*;

on_both_stacks!(claiming_a_neighbours_coast_leaves_its_protection);
embedded!(
    a_preview_warns_of_what_an_area_leaves_out_and_covers,
    a_states_services_and_feeder_links_count_from_their_declaration
);

async fn claiming_a_neighbours_coast_leaves_its_protection(it: &mut Installation) {
    // The reporter claims all of Portugal and the sea beside it, and lets ships come right up.
    draw_land(&it.reporter, [-11.0, 36.0, -6.0, 43.0]).await;
    let ship = Fleet {
        network: json!(it.world.network),
        esim_type: Value::Null,
        esim: json!(it.world.ship),
    };
    ship.agreed(it, "COASTAL", json!({ "distance": 0 })).await;
    let off_porto = ship.ask(it, (41.0, -9.1), json!({ "frequency": 28250 })).await;
    assert_eq!(verdicts(&off_porto, COAST), ["E CLEAR", "POR BREACH"]);
}

async fn a_preview_warns_of_what_an_area_leaves_out_and_covers(it: &mut Installation) {
    let mainland = file(&it.reporter, rectangle([-9.6, 35.9, 4.5, 43.9])).await;
    let query = "query ($file: ID!) { previewOfficialArea(kind: LAND, file: $file) { leftOut { lat: latitude lon: longitude } overlaps } }";
    let preview = it.reporter.ask(query, json!({ "file": mainland["id"] })).await;
    let in_canaries = |place: &Value| place["lat"].as_f64() < Some(30.0);
    assert!(nodes(&preview["leftOut"]).iter().any(in_canaries));
    assert!(nodes(&preview["overlaps"]).contains(&json!("POR")));
    assert_eq!(it.reporter.get("{ territories { nodes { id } } }").await["nodes"], json!([]));

    let shapefile =
        std::fs::read(repository().join("workflows/geography/tests/islands.zip")).unwrap();
    let input = json!({ "kind": "LAND", "file": file(&it.reporter, shapefile).await });
    let territory =
        mutate(&it.reporter, "setOfficialArea", input, "officialArea(kind: LAND)").await;
    assert_eq!(nodes(&territory["officialArea"]["coordinates"]).len(), 2);
}

async fn a_states_services_and_feeder_links_count_from_their_declaration(it: &mut Installation) {
    draw_neighbours(it).await;
    let aircraft = Fleet::enter(it, "AERONAUTICAL", 47.0).await;
    let overhead = async |provision, frequency, at| {
        let more = json!({ "altitude": 10_000, "frequency": frequency, "at": at });
        verdicts(&aircraft.ask(it, (-40.5, -129.5), more).await, provision)
    };
    let undeclared = it.clock.now();
    it.reporter.act("declareServices", json!({ "bands": [{ "low": 28000, "high": 28500 }] })).await;
    assert_eq!(overhead("annex3.3.3", 28250, undeclared).await, ["E NOT_CHECKED"]);
    assert_eq!(overhead("annex3.3.3", 28250, it.clock.now()).await, ["E BREACH"]);
    assert_eq!(overhead("annex3.3.3", 29250, it.clock.now()).await, ["E CLEAR"]);
    aircraft.agreed(it, "AIRSPACE", json!({})).await;
    assert_eq!(overhead("annex3.3.3", 28250, it.clock.now()).await, ["E CLEAR"]);

    let mut class_b = type_of(&aircraft.network, "Class B", "LAND", 47.0);
    for (name, value) in [("meetsOffAxisRule", json!(true)), ("terminalsPerChannel", json!(8))] {
        class_b["characteristics"][name] = value;
    }
    let esim_type = it.operator.act("registerEsimType", class_b).await;
    let coach = json!({ "network": aircraft.network, "name": "Coach", "kind": "LAND", "esimType": esim_type });
    let coach = Fleet {
        esim: it.operator.act("registerEsim", coach).await,
        network: aircraft.network.clone(),
        esim_type,
    };
    let station = json!({ "name": "Gateway", "latitude": -40.5, "longitude": -129.9, "bands": [{ "low": 29100, "high": 29300 }] });
    it.reporter.act("setFeederLinks", json!({ "stations": [station] })).await;
    let advice = async || {
        verdicts(&coach.ask(it, (-40.5, -129.5), json!({ "frequency": 29250 })).await, "annex2")
    };
    assert_eq!(advice().await, ["E ADVISORY"]);
    coach.agreed(it, "FEEDER_LINKS", json!({})).await;
    assert_eq!(advice().await, ["E CLEAR"]);
}
