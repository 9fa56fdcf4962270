//! The fictional world. The administrations need real ITU symbols; all else is invented, and
//! nothing here describes anything that a State or a company has done.

use chrono::{SecondsFormat, TimeDelta};
use quietband_console::Part;
use quietband_runtime::{Clock, Result, Runtime, Store, identity};
use quietband_schema::{
    Command, Service, Time,
    account::{CreateToken, InviteAccount, Role, TokenScope},
    id::{AccountId, EsimId, NetworkId, OrganisationId},
    registry::*,
    secret::Secret,
    units::{Band, Degrees},
};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use crate::host;

/// No State has the digits 999.
pub(super) const SHIP_MMSI: &str = "999000101";

/// An organisation, and its one manager.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Member {
    pub organisation: OrganisationId,
    pub account: AccountId,
    pub token: Secret,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Cast {
    pub bureau: Member,
    pub reporter: Member,
    pub authorizer: Member,
    pub notifier: Member,
    pub operator: Member,
    /// Another operator, whose network can also be seen from the reporter's coast.
    pub competitor: Member,
    pub competitors_notifier: Member,
    /// Party to nothing.
    pub outsider: Member,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct World {
    pub cast: Cast,
    /// The token of the operator's NCMC.
    pub ncmc: Secret,
    pub network: NetworkId,
    pub competing_network: NetworkId,
    /// The terminal that the example report points to.
    pub ship: EsimId,
    pub ferry: EsimId,
    pub aircraft: EsimId,
}

impl World {
    /// Past the first manager and the managers' tokens, everything is entered by ordinary commands.
    pub async fn seed(store: &Store, clock: &Clock) -> Result<Self> {
        let stage = Stage(host::desk(store.clone(), clock.clone()));
        let bureau = stage.bureau().await?;
        let reporter = stage.administration(&bureau, "E", "reporter").await?;
        let authorizer = stage.administration(&bureau, "NOR", "authorizer").await?;
        let notifier = stage.administration(&bureau, "LUX", "notifier").await?;
        let competitors_notifier = stage.administration(&bureau, "F", "other-notifier").await?;
        let outsider = stage.administration(&bureau, "NZL", "outsider").await?;
        let operator =
            stage.operator(&notifier, "Example Satellite (fictional)", "operator").await?;
        let competitor = stage
            .operator(&competitors_notifier, "Sample Orbital (fictional)", "competitor")
            .await?;

        let network =
            stage.network(&notifier, &operator, "EXAMPLESAT-30W", -30.0, "operator").await?;
        let competing_network = stage
            .network(&competitors_notifier, &competitor, "SAMPLESAT-13E", 13.0, "competitor")
            .await?;
        stage
            .network(&competitors_notifier, &competitor, "SAMPLESAT-160E", 160.0, "competitor")
            .await?;

        let terminal = |name: &str, kind, mmsi: Option<&str>| RegisterEsim {
            network,
            name: name.to_owned(),
            kind,
            mmsi: mmsi.map(str::to_owned),
            imo_number: None,
            esim_type: None,
            flag: None,
            safety_of_life: false,
            icao_address: (kind == EsimKind::Aeronautical).then(|| "F00169".to_owned()),
        };
        let ship = stage
            .act(
                &operator.token,
                terminal("MV Example Voyager", EsimKind::Maritime, Some(SHIP_MMSI)),
            )
            .await?;
        let ferry = stage
            .act(
                &operator.token,
                terminal("MV Example Ferry", EsimKind::Maritime, Some("999000102")),
            )
            .await?;
        let aircraft = stage
            .act(&operator.token, terminal("Example Air 169", EsimKind::Aeronautical, None))
            .await?;
        stage.act(&operator.token, terminal("Example Coach 7", EsimKind::Land, None)).await?;
        for esim in [ship, ferry, aircraft] {
            let grant = GrantAuthorization {
                network,
                esim: Some(esim),
                valid_from: None,
                valid_until: None,
                terms: AuthorizationTerms::default(),
            };
            let authorization = stage.act(&authorizer.token, grant).await?;
            stage.act(&operator.token, AcceptAuthorization { authorization }).await?;
        }

        let wanted = CreateToken {
            label: "NCMC (fictional)".to_owned(),
            scope: TokenScope::Ncmc,
            networks: vec![network],
            expires_at: None,
        };
        let ncmc = stage.act(&operator.token, wanted).await?.secret.unwrap_or_default();
        let cast = Cast {
            bureau,
            reporter,
            authorizer,
            notifier,
            operator,
            competitor,
            competitors_notifier,
            outsider,
        };
        Ok(Self { cast, ncmc, network, competing_network, ship, ferry, aircraft })
    }

    /// A `ReportInput`: a fixed link on the coast of Galicia, which suspects a passing ship.
    pub fn example_report(&self, now: Time) -> Value {
        example_report(self.network, now)
    }

    /// The accounts into which the demo's first page lets anyone.
    pub fn parts(&self) -> Vec<(Part, AccountId)> {
        let cast = &self.cast;
        vec![
            (Part::Reporter, cast.reporter.account),
            (Part::Operator, cast.operator.account),
            (Part::Notifier, cast.notifier.account),
            (Part::Authorizer, cast.authorizer.account),
            (Part::Competitor, cast.competitor.account),
            (Part::Bureau, cast.bureau.account),
            (Part::Outsider, cast.outsider.account),
        ]
    }

    /// The contents of `demo.json`.
    pub fn describe(&self, url: &str, now: Time) -> Value {
        let cast = &self.cast;
        json!({
            "url": url,
            "exampleReport": self.traceable_report(now),
            "tokens": {
                "reporter": cast.reporter.token,
                "authorizer": cast.authorizer.token,
                "notifier": cast.notifier.token,
                "operator": cast.operator.token,
                "ncmc": self.ncmc,
                "bureau": cast.bureau.token,
                "outsider": cast.outsider.token,
                "competitor": cast.competitor.token,
            },
        })
    }
}

/// Sends commands as whoever holds a token.
pub(super) struct Stage(pub Runtime);

impl Stage {
    pub async fn act<C: Command>(&self, token: &Secret, command: C) -> Result<C::Output> {
        let actor = self.0.authenticate(token, identity::API).await?;
        self.0.send(actor.credential, command, None).await
    }

    async fn bureau(&self) -> Result<Member> {
        let mut work = self.0.begin(Service::Gateway).await?;
        let organisation = quietband_registry::found(&mut work, "BR").await?;
        let (name, email) = manager_of("bureau");
        let account =
            quietband_gateway::appoint_manager(&mut work, organisation, name, email).await?.id;
        work.commit().await?;
        self.hand_token(organisation, account).await
    }

    async fn administration(&self, bureau: &Member, symbol: &str, part: &str) -> Result<Member> {
        let name = symbol.parse().ok().map(|state: quietband_schema::units::ItuSymbol| {
            format!("{} (fictional)", state.name())
        });
        let organisation = self
            .act(&bureau.token, RegisterAdministration { symbol: symbol.to_owned(), name })
            .await?;
        let member = self.staff(bureau, organisation, part).await?;
        self.act(&member.token, contact_point(None, part)).await?;
        Ok(member)
    }

    async fn operator(&self, sponsor: &Member, name: &str, part: &str) -> Result<Member> {
        let organisation =
            self.act(&sponsor.token, RegisterOperator { name: name.to_owned() }).await?;
        self.staff(sponsor, organisation, part).await
    }

    async fn network(
        &self,
        notifier: &Member,
        operator: &Member,
        name: &str,
        longitude: f64,
        part: &str,
    ) -> Result<NetworkId> {
        let bands = vec![Band::ESIM_UPLINK, Band::ESIM_DOWNLINK];
        let filing = RegisterNetwork {
            name: name.to_owned(),
            operator: Some(operator.organisation),
            particulars: NetworkParticulars::default(),
            longitude: Some(Degrees(longitude)),
            orbit: Default::default(),
            bands,
        };
        let network = self.act(&notifier.token, filing).await?;
        self.act(&operator.token, contact_point(Some(network), part)).await?;
        Ok(network)
    }

    async fn staff(
        &self,
        sponsor: &Member,
        organisation: OrganisationId,
        part: &str,
    ) -> Result<Member> {
        let (name, email) = manager_of(part);
        let invitation = InviteAccount {
            organisation: Some(organisation),
            name,
            email,
            role: Role::Manager,
            language: None,
        };
        self.hand_token(organisation, self.act(&sponsor.token, invitation).await?).await
    }

    pub async fn hand_token(
        &self,
        organisation: OrganisationId,
        account: AccountId,
    ) -> Result<Member> {
        let mut work = self.0.begin(Service::Gateway).await?;
        let token = host::token_for(&mut work, account).await?;
        work.commit().await?;
        Ok(Member { organisation, account, token })
    }
}

pub(super) fn manager_of(part: &str) -> (String, String) {
    (format!("Demo {part}"), format!("{part}@example.org"))
}

pub(super) fn contact_point(network: Option<NetworkId>, part: &str) -> AddContactPoint {
    AddContactPoint {
        network,
        name: if network.is_some() { "Network operations, 24 hours" } else { "Interference desk" }
            .to_owned(),
        email: format!("{part}.desk@example.org"),
        // From the range that is kept for fiction.
        telephone: Some("+1 202 555 0169".to_owned()),
        language: None,
    }
}

pub(super) fn example_report(network: NetworkId, now: Time) -> Value {
    let ago =
        |minutes| (now - TimeDelta::minutes(minutes)).to_rfc3339_opts(SecondsFormat::Secs, true);
    json!({
        "victim": { "name": "Harbour link 12 (fictional)", "location": "43°21'30\"N 8°24'30\"W", "service": "FIXED", "bearings": "305" },
        "frequency": "28,25 GHz",
        "periods": [{ "start": ago(95), "end": ago(70) }, { "start": ago(40) }],
        "interferer": { "emission": "6M00G7W", "level": "-98,5", "levelUnit": "DBW_PER_SQUARE_METRE" },
        "suspect": { "network": network, "mmsi": SHIP_MMSI },
        "nature": "Bursts of errors, then loss of the link. This report is fictional.",
        "actionRequested": "Please identify the terminal and stop its transmission.",
    })
}
