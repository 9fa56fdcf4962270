//! The scenes of the registries. What is acted on belongs to the operator's network, and the State
//! concerned is the authorizer.

use quietband_schema::secret::legible_code;

use super::scene::Scene;
use crate::{
    harness::*,
    registries::{file, rectangle, type_of},
};

pub async fn to_read(it: &Installation, operation: &str) -> Option<Scene> {
    let world = &it.world;
    let (field, sought) = match operation {
        "network" => (format!("network(id: \"{}\") {{ id }}", world.network), json!(world.network)),
        "esim" => (format!("esim(id: \"{}\") {{ id }}", world.ship), json!(world.ship)),
        "esimTypes" => listed(operation, esim_type(it).await),
        "authorization" => single(operation, authorization(it).await),
        "agreement" => single(operation, proposal(it).await),
        "agreements" => listed(operation, proposal(it).await),
        "commitments" => listed(operation, commitment(it).await),
        "examination" => single(operation, examination(it).await),
        "examinations" => listed(operation, examination(it).await),
        "territories" => {
            listed(operation, it.authorizer.act("declareServices", json!({ "bands": [] })).await)
        }
        "whomToCall" => (
            "whomToCall(search: \"999000101\") { network { id } }".to_owned(),
            json!(world.network),
        ),
        "missingCommitments" => {
            ("missingCommitments { network { id } }".to_owned(), json!(world.competing_network))
        }
        "mayTransmit" => {
            let input = format!(
                "{{ esim: \"{}\", latitude: 30, longitude: -40, frequency: 28250 }}",
                world.ship
            );
            (format!("mayTransmit(input: {input}) {{ verdict }}"), json!("verdict"))
        }
        "permittedArea" => {
            let bounds = "{ west: -40, south: 30, east: -39, north: 30.02 }";
            (
                format!("permittedArea(esimType: {}, bounds: {bounds})", esim_type(it).await),
                json!("MultiPolygon"),
            )
        }
        "previewOfficialArea" => {
            let area = file(&it.authorizer, rectangle([0.0, 0.0, 1.0, 1.0])).await;
            (
                format!("previewOfficialArea(kind: LAND, file: {}) {{ overlaps }}", area["id"]),
                json!("overlaps"),
            )
        }
        "exportSheet" => {
            let field = "exportSheet(sheet: TERMINALS, format: CSV) { base64 }";
            (field.to_owned(), it.operator.get(&format!("{{ {field} }}")).await["base64"].take())
        }
        _ => return None,
    };
    Some(Scene {
        query: format!("{{ {field} }}"),
        variables: json!({}),
        sought: sought.as_str()?.to_owned(),
    })
}

fn single(operation: &str, id: Value) -> (String, Value) {
    (format!("{operation}(id: {id}) {{ id }}"), id)
}

fn listed(operation: &str, id: Value) -> (String, Value) {
    (format!("{operation} {{ nodes {{ id }} }}"), id)
}

pub async fn input_of(it: &Installation, mutation: &str) -> Option<Value> {
    let (world, name) = (&it.world, legible_code::<8>());
    let (network, bands) = (json!(world.network), json!([{ "low": 27500, "high": 29500 }]));
    Some(match mutation {
        "updateNetwork" => {
            json!({ "network": network, "operator": world.cast.operator.organisation, "bands": bands, "particulars": {} })
        }
        "setEnvelopes" => json!({ "network": network, "envelopes": [] }),
        "registerEsimType" => type_of(&network, &name, "MARITIME", 47.0),
        "updateEsim" => {
            let description = json!({ "network": network, "name": name, "kind": "LAND" });
            json!({ "esim": it.operator.act("registerEsim", description.clone()).await, "description": description })
        }
        "suspendAuthorization" => json!({ "authorization": authorization(it).await }),
        "reinstateAuthorization" => {
            let step = json!({ "authorization": authorization(it).await });
            json!({ "authorization": it.authorizer.act("suspendAuthorization", step).await })
        }
        "proposeAgreement" => proposing(it),
        "acceptAgreement" | "refuseAgreement" => json!({ "agreement": proposal(it).await }),
        "amendAgreement" => json!({ "agreement": proposal(it).await, "terms": {} }),
        "endAgreement" => {
            let step = json!({ "agreement": proposal(it).await });
            json!({ "agreement": it.authorizer.act("acceptAgreement", step).await })
        }
        "setOfficialArea" => json!({ "kind": "LAND" }),
        "declareServices" => json!({ "bands": bands }),
        "setFeederLinks" => json!({ "stations": [] }),
        "makeCommitment" => json!({ "network": bare_network(it).await, "kind": "CONFORMITY" }),
        "withdrawCommitment" => json!({ "commitment": commitment(it).await }),
        "submitFiling" => json!({ "esimType": esim_type(it).await }),
        "concludeExamination" => {
            json!({ "examination": examination(it).await, "withinEnvelope": true })
        }
        "publishExamination" => {
            let finding = json!({ "examination": examination(it).await, "withinEnvelope": true });
            json!({ "examination": it.bureau.act("concludeExamination", finding).await, "ificNumber": 1 })
        }
        "importSheet" => {
            let fleet = format!("network,terminal,kind\nEXAMPLESAT-30W,{name},land");
            json!({ "sheet": "TERMINALS", "file": file(&it.operator, fleet).await })
        }
        _ => return None,
    })
}

pub async fn authorization(it: &Installation) -> Value {
    it.authorizer
        .act("grantAuthorization", json!({ "network": it.world.network, "esim": it.world.ship }))
        .await
}

fn proposing(it: &Installation) -> Value {
    json!({ "network": it.world.network, "grantor": it.world.cast.authorizer.organisation, "kind": "AIRSPACE", "terms": {} })
}

async fn proposal(it: &Installation) -> Value {
    let mut input = proposing(it);
    input["document"] = file(&it.operator, "signed").await;
    it.operator.act("proposeAgreement", input).await
}

/// Without bands, so that no report in a later scene asks it.
async fn bare_network(it: &Installation) -> Value {
    let filing = json!({ "name": legible_code::<8>(), "operator": it.world.cast.operator.organisation, "longitude": 0, "bands": [] });
    it.notifier.act("registerNetwork", filing).await
}

async fn commitment(it: &Installation) -> Value {
    it.notifier
        .act("makeCommitment", json!({ "network": bare_network(it).await, "kind": "CONFORMITY" }))
        .await
}

async fn esim_type(it: &Installation) -> Value {
    let network = json!(it.world.network);
    let made = it
        .notifier
        .get(&format!("{{ commitments(filter: {{ network: {network} }}) {{ nodes {{ id }} }} }}"))
        .await;
    if nodes(&made).is_empty() {
        it.notifier
            .act("makeCommitment", json!({ "network": network, "kind": "CONFORMITY" }))
            .await;
    }
    it.operator
        .act("registerEsimType", type_of(&network, &legible_code::<8>(), "MARITIME", 47.0))
        .await
}

async fn examination(it: &Installation) -> Value {
    it.notifier.act("submitFiling", json!({ "esimType": esim_type(it).await })).await
}
