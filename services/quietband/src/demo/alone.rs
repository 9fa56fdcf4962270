//! The demo's worlds in which one organisation signs in, and all the others stay on mail.

use anyhow::{Context, ensure};
use quietband_console::{FirstOrganisation, FirstUser, Part};
use quietband_runtime::{Result, Runtime};
use quietband_schema::{
    Service, Time,
    account::{CreateToken, TokenScope},
    id::{AccountId, NetworkId},
    registry::*,
    units::Degrees,
};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::{
    Client, Member, outsiders, play, settle,
    voyages::Fleet,
    world::{self, SHIP_MMSI, Stage},
};
use crate::{cli, host};

const OPERATOR: &str = "Example Satellite (fictional)";

#[derive(Serialize, Deserialize)]
pub struct Alone {
    member: Member,
    network: NetworkId,
    /// An operator's.
    pub fleet: Option<Fleet>,
}

impl Alone {
    pub async fn seed(runtime: &Runtime, who: cli::Alone) -> Result<Self> {
        let (stage, is_operator) = (Stage(runtime.clone()), who == cli::Alone::Operator);
        let (organisation, part) = match who {
            cli::Alone::Administration => (FirstOrganisation::Symbol("E".to_owned()), "reporter"),
            cli::Alone::Operator => (FirstOrganisation::Operator(OPERATOR.to_owned()), "operator"),
        };
        let ((name, email), mut work) =
            (world::manager_of(part), runtime.begin(Service::Gateway).await?);
        let manager = host::appoint(&mut work, FirstUser { organisation, name, email }).await?;
        work.commit().await?;
        let member = stage.hand_token(manager.organisation_id, manager.id).await?;

        let note = NoteNetwork {
            name: "EXAMPLESAT-30W".to_owned(),
            longitude: Some(Degrees(-30.0)),
            administration: "LUX".to_owned(),
            administration_email: Some("spectrum@luxembourg.example.org".to_owned()),
            operator: Some(OPERATOR.to_owned()),
            operator_email: (!is_operator).then(|| "noc@satellite.example.org".to_owned()),
            ..NoteNetwork::default()
        };
        let network = stage.act(&member.token, note).await?;
        stage
            .act(&member.token, world::contact_point(is_operator.then_some(network), part))
            .await?;
        let fleet = if is_operator { Some(fleet(&stage, &member, network).await?) } else { None };
        Ok(Self { member, network, fleet })
    }

    pub fn who(&self) -> cli::Alone {
        if self.fleet.is_some() { cli::Alone::Operator } else { cli::Alone::Administration }
    }

    pub fn parts(&self) -> Vec<(Part, AccountId)> {
        let part =
            if self.fleet.is_some() { Part::OperatorAlone } else { Part::AdministrationAlone };
        vec![(part, self.member.account)]
    }

    /// The contents of `demo.json`.
    pub fn describe(&self, url: &str, now: Time) -> Value {
        let tokens = match &self.fleet {
            Some(fleet) => json!({ "operator": self.member.token, "ncmc": fleet.ncmc }),
            None => json!({ "reporter": self.member.token }),
        };
        json!({ "url": url, "exampleReport": world::example_report(self.network, now), "tokens": tokens })
    }

    /// One incident, through the public API and by mail.
    pub async fn play(&self, url: &str, runtime: &Runtime) -> anyhow::Result<()> {
        let player = Player { user: Client::new(url, &self.member.token), runtime };
        let case = match &self.fleet {
            Some(fleet) => player.answer_complaint(fleet, &Client::new(url, &fleet.ncmc)).await?,
            None => player.report(world::example_report(self.network, runtime.clock.now())).await?,
        };
        print!("{}", play::timeline(&player.user, &case).await?);
        Ok(())
    }
}

async fn fleet(stage: &Stage, member: &Member, network: NetworkId) -> Result<Fleet> {
    let ship = |name: &str, mmsi: &str| RegisterEsim {
        network,
        name: name.to_owned(),
        kind: EsimKind::Maritime,
        mmsi: Some(mmsi.to_owned()),
        imo_number: None,
        icao_address: None,
        esim_type: None,
        flag: None,
        safety_of_life: false,
    };
    let (label, networks) = ("NCMC (fictional)".to_owned(), vec![network]);
    let ncmc = CreateToken { label, scope: TokenScope::Ncmc, networks, expires_at: None };
    Ok(Fleet {
        network,
        ship: stage.act(&member.token, ship(outsiders::SHIP, SHIP_MMSI)).await?,
        ferry: stage.act(&member.token, ship("MV Example Ferry", "999000102")).await?,
        ncmc: stage.act(&member.token, ncmc).await?.secret.unwrap_or_default(),
    })
}

struct Player<'a> {
    user: Client,
    runtime: &'a Runtime,
}

impl Player<'_> {
    async fn report(&self, mut report: Value) -> anyhow::Result<Value> {
        report["separateCase"] = json!(true);
        let case = self.case_of(self.step("fileReport", report).await?).await?;
        let parties = self.user.ask("{ correspondents { id kind } }", Value::Null).await?;
        let parties = parties.as_array().context("no correspondents")?;
        let parties = Vec::from_iter(parties.iter().filter(|it| it["kind"] != "BUREAU"));
        for party in &parties {
            let to = &party["id"];
            let mail = self.write(json!({ "case": case, "to": to, "kind": "REPORT" })).await?;
            let mut statement =
                json!({ "case": case, "correspondent": to, "mail": mail, "said": "ACKNOWLEDGED" });
            if party["kind"] == "OPERATOR" {
                statement["said"] = json!("SILENCED");
                statement["terminal"] =
                    json!({ "name": outsiders::SHIP, "kind": "MARITIME", "identifier": SHIP_MMSI });
            }
            self.step("recordStatement", statement).await?;
        }
        self.step("resolveCase", json!({ "case": case, "outcome": "ELIMINATED" })).await?;
        for party in parties {
            self.write(json!({ "case": case, "to": party["id"], "kind": "CLOSING" })).await?;
        }
        Ok(case)
    }

    async fn answer_complaint(&self, fleet: &Fleet, ncmc: &Client) -> anyhow::Result<Value> {
        let positions =
            json!({ "input": fleet.positions(Time::UNIX_EPOCH, self.runtime.clock.now()) });
        ncmc.ask(&Client::mutation("sendPositions", "{ stored }"), positions).await?;
        outsiders::complain(self.runtime).await?;
        self.pause().await?;
        let mails =
            self.user.ask("{ mails(first: 200) { nodes { id subject } } }", Value::Null).await?;
        let is_new =
            |mail: &&Value| mail["subject"].as_str().is_some_and(|it| !it.starts_with("Re:"));
        let mail =
            mails["nodes"].as_array().into_iter().flatten().find(is_new).context("no complaint")?;
        // A complaint that an earlier play has dealt with gives no second case.
        let earlier =
            self.user.ask("{ cases(first: 1) { nodes { id status } } }", Value::Null).await?;
        let draft = self
            .step("draftComplaint", json!({ "administration": "E", "mail": mail["id"] }))
            .await?;
        let case = self.case_of(self.step("fileDraft", json!({ "draft": draft })).await?).await?;
        if earlier["nodes"][0] == json!({ "id": case, "status": "RESOLVED" }) {
            return Ok(case);
        }

        self.step("acknowledgeCase", json!({ "case": case })).await?;
        let query =
            "query ($id: ID!) { case(id: $id) { reporter { id } suspects { nodes { id } } } }";
        let seen = self.user.ask(query, json!({ "id": case })).await?;
        let (reporter, esim) = (&seen["reporter"]["id"], &seen["suspects"]["nodes"][0]["id"]);
        ensure!(esim.is_string(), "tracing points to no terminal");
        println!("{}", play::ranking(&self.user, &case).await?);
        self.step("identifyTerminal", json!({ "case": case, "esim": esim })).await?;
        let order = self
            .step(
                "issueOrder",
                json!({ "case": case, "esim": esim, "action": "DISABLE_TRANSMISSION" }),
            )
            .await?;
        ncmc.act("confirmOrder", json!({ "order": order })).await?;
        self.pause().await?;
        let mail = self.write(json!({ "case": case, "to": reporter, "kind": "ANSWER" })).await?;
        let closed = json!({ "case": case, "correspondent": reporter, "mail": mail, "said": "CLOSED", "outcome": "ELIMINATED" });
        self.step("recordStatement", closed).await?;
        self.step("liftOrder", json!({ "order": order })).await?;
        Ok(case)
    }

    /// Mails a letter, and returns the case's latest mail once its addressee has had time to answer.
    async fn write(&self, mut letter: Value) -> anyhow::Result<Value> {
        letter["send"] = json!(true);
        self.step("writeLetter", letter.clone()).await?;
        outsiders::answer_letters(self.runtime).await?;
        self.pause().await?;
        let query = "query ($id: ID!) { case(id: $id) { replies { id } } }";
        let seen = self.user.ask(query, json!({ "id": letter["case"] })).await?;
        Ok(seen["replies"]
            .as_array()
            .and_then(|it| it.last())
            .map_or(Value::Null, |it| it["id"].clone()))
    }

    async fn case_of(&self, report: Value) -> anyhow::Result<Value> {
        let query = "query ($id: ID!) { report(id: $id) { case { id } } }";
        Ok(self.user.ask(query, json!({ "id": report })).await?["case"]["id"].take())
    }

    async fn step(&self, mutation: &str, input: Value) -> anyhow::Result<Value> {
        let id = self.user.act(mutation, input).await?;
        self.pause().await.map(|()| id)
    }

    async fn pause(&self) -> anyhow::Result<()> {
        settle(&self.runtime.store, &self.runtime.clock).await
    }
}
