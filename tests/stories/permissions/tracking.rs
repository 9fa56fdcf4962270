//! The scenes for positions, findings, evidence and the rarer orders. Their positions are old, so
//! that they set no other scene's case tracing again.

use quietband_schema::Time;

use super::scene::Scene;
use crate::{
    harness::*,
    registries::file,
    tracking::{FAR, NEAR, batch, send, ship_at},
};

fn long_ago() -> Time {
    "2026-01-04T12:00:00Z".parse().unwrap()
}

pub async fn to_read(it: &Installation, operation: &str) -> Option<Scene> {
    let by_id = format!("query ($id: ID!) {{ {operation}(id: $id) {{ id }} }}");
    let listed = format!("{{ {operation} {{ nodes {{ id }} }} }}");
    let (query, sought) = match operation {
        "finding" | "findings" => {
            send(it, &[ship_at(NEAR, it.clock.now() - chrono::TimeDelta::days(2))]).await;
            let id =
                it.operator.get("{ findings { nodes { id } } }").await["nodes"][0]["id"].take();
            (if operation == "finding" { by_id } else { listed }, id)
        }
        "positions" => {
            let query = "query ($id: ID!) { positions(filter: { esim: $id }) { nodes { time } } }";
            let variables = json!({ "id": it.world.ship });
            return Some(Scene { query: query.to_owned(), variables, sought: "time".to_owned() });
        }
        "positionFile" | "positionFiles" => {
            let id =
                it.operator.act("importPositions", input_of(it, "importPositions").await?).await;
            (if operation == "positionFile" { by_id } else { listed }, id)
        }
        "fleetOrders" => (listed, fleet_order(it).await),
        "controlCentres" => {
            ("{ controlCentres { networkId } }".to_owned(), json!(it.world.network))
        }
        _ => return None,
    };
    Some(Scene { query, variables: json!({ "id": sought }), sought: sought.as_str()?.to_owned() })
}

pub async fn input_of(it: &Installation, mutation: &str) -> Option<Value> {
    let (network, ship) = (it.world.network, it.world.ship);
    Some(match mutation {
        "sendPositions" => batch(it, &[ship_at(FAR, long_ago())]),
        "importPositions" => {
            let log = "mmsi,time,lat,lon\n999000101,2026-01-05T12:00:00Z,43,-20\n";
            json!({ "network": network, "file": file(&it.operator, log).await })
        }
        "setAutomaticDisable" => json!({ "network": network, "provisions": [] }),
        "sendHeartbeat" => json!({ "network": network }),
        "discloseEvidence" => {
            let periods = json!([{ "start": "2026-01-04T11:50:00Z", "end": long_ago() }]);
            let input = json!({ "case": it.open_case(json!({ "suspect": {}, "periods": periods })).await, "esim": ship });
            it.operator.act("identifyTerminal", input.clone()).await;
            send(it, &[ship_at(FAR, long_ago())]).await;
            input
        }
        "ruleOutTerminal" => json!({ "case": it.traced_case().await, "esim": it.world.ferry }),
        "requestOrder" => {
            json!({ "case": it.traced_case().await, "network": network, "action": "MUTE_TEST" })
        }
        "answerMuteTest" => {
            let case = it.traced_case().await;
            let test = json!({ "case": case, "esim": ship, "action": "MUTE_TEST", "terms": { "minutes": 60 } });
            let order = it.operator.act("issueOrder", test).await;
            it.ncmc.act("confirmOrder", json!({ "order": order })).await;
            it.settle().await;
            json!({ "case": case, "order": order, "paused": true })
        }
        "issueFleetOrder" => {
            json!({ "network": network, "action": "REDUCE_POWER", "terms": { "maxEirp": 60 } })
        }
        "liftFleetOrder" => json!({ "fleetOrder": fleet_order(it).await }),
        _ => return None,
    })
}

async fn fleet_order(it: &Installation) -> Value {
    let weaker = json!({ "network": it.world.network, "action": "REDUCE_POWER", "terms": { "maxEirp": 60 } });
    it.notifier.act("issueFleetOrder", weaker).await
}
