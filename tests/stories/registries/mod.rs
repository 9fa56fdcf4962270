//! The registries. The land is two invented neighbours in empty ocean,
//! which the reporter (E) and the authorizer (NOR) make their official areas.

mod agreements;
mod authorizations;
mod examinations;
mod imports;
mod notices;
mod territories;

use quietband::demo::Client;

use crate::harness::*;

const COAST: &str = "annex3.2.1";
/// 40 km south of where the two coasts meet.
const OFFSHORE: (f64, f64) = (-41.36, -129.0);

pub async fn file(owner: &Party, content: impl AsRef<[u8]>) -> Value {
    let (_, stored) = owner.upload("file", content.as_ref().to_vec()).await;
    json!({ "id": stored["id"], "sha256": stored["sha256"] })
}

pub fn rectangle([west, south, east, north]: [f64; 4]) -> String {
    let ring = [[west, south], [east, south], [east, north], [west, north], [west, south]];
    json!({ "type": "Polygon", "coordinates": [ring] }).to_string()
}

async fn draw_land(state: &Party, edges: [f64; 4]) {
    state
        .act(
            "setOfficialArea",
            json!({ "kind": "LAND", "file": file(state, rectangle(edges)).await }),
        )
        .await;
}

async fn draw_neighbours(it: &Installation) {
    draw_land(&it.reporter, [-130.0, -41.0, -129.0, -40.0]).await;
    draw_land(&it.authorizer, [-129.0, -41.0, -128.0, -40.0]).await;
}

fn points(curve: &[(f64, f64)]) -> Value {
    curve.iter().map(|(angle, level)| json!({ "angle": angle, "level": level })).collect()
}

/// With the antenna of `examples/aircraft.toml`.
pub fn type_of(network: &Value, name: &str, kind: &str, eirp: f64) -> Value {
    json!({ "network": network, "name": name, "kind": kind, "characteristics": {
        "emissions": [{ "frequency": 28250, "bandwidth": 6, "eirp": eirp }],
        "pattern": points(&[(0., 0.), (1., -4.), (2., -14.), (3., -21.), (7., -30.), (10., -34.), (20., -41.), (48., -47.), (180., -47.)]),
        "fuselageLoss": points(&[(0., 3.5), (10., 6.), (34., 25.), (50., 35.), (90., 35.)]),
        "lowestElevation": 10,
    } })
}

/// A terminal on a network whose satellite the invented land can see.
struct Fleet {
    network: Value,
    esim_type: Value,
    esim: Value,
}

impl Fleet {
    async fn enter(it: &Installation, kind: &str, eirp: f64) -> Self {
        let bands = json!([{ "low": 27500, "high": 29500 }]);
        let filing = json!({ "name": kind, "operator": it.world.cast.operator.organisation, "longitude": -150, "bands": bands });
        let network = it.notifier.act("registerNetwork", filing).await;
        let esim_type =
            it.operator.act("registerEsimType", type_of(&network, "Model", kind, eirp)).await;
        let terminal =
            json!({ "network": network, "name": "One", "kind": kind, "esimType": esim_type });
        Self { esim: it.operator.act("registerEsim", terminal).await, network, esim_type }
    }

    async fn ask(
        &self,
        it: &Installation,
        (latitude, longitude): (f64, f64),
        more: Value,
    ) -> Value {
        let mut input = json!({ "esim": self.esim, "latitude": latitude, "longitude": longitude });
        input.as_object_mut().unwrap().extend(more.as_object().cloned().unwrap_or_default());
        let query = "query ($input: PermissionInput!) { mayTransmit(input: $input) {
            verdict held reasons { provision administration verdict value limit because reliedOn } } }";
        it.operator.ask(query, json!({ "input": input })).await
    }

    /// The reporter's agreement, from proposal to force.
    async fn agreed(&self, it: &Installation, kind: &str, terms: Value) -> Value {
        let agreement = it.operator.act("proposeAgreement", self.proposal(it, kind, terms)).await;
        let document = file(&it.reporter, "signed").await;
        it.reporter
            .act("acceptAgreement", json!({ "agreement": agreement, "document": document }))
            .await
    }

    fn proposal(&self, it: &Installation, kind: &str, terms: Value) -> Value {
        json!({ "network": self.network, "grantor": it.world.cast.reporter.organisation, "kind": kind, "terms": terms })
    }
}

/// Each State's verdict under one provision, such as `E CLEAR`.
fn verdicts(answer: &Value, provision: &str) -> Vec<String> {
    let reasons = nodes(&answer["reasons"]).iter().filter(|it| it["provision"] == provision);
    let word = |it: &Value, field: &str| it[field].as_str().unwrap().to_owned();
    let mut verdicts: Vec<_> =
        reasons.map(|it| word(it, "administration") + " " + &word(it, "verdict")).collect();
    verdicts.sort();
    verdicts
}

async fn mutate(party: &Party, mutation: &str, input: Value, fields: &str) -> Value {
    party
        .ask(&Client::mutation(mutation, &format!("{{ {fields} }}")), json!({ "input": input }))
        .await
}

async fn one(party: &Party, what: &str, id: &Value, fields: &str) -> Value {
    party
        .ask(&format!("query ($id: ID!) {{ {what}(id: $id) {{ {fields} }} }}"), json!({ "id": id }))
        .await
}
