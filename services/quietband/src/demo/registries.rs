//! An example of each registry. All of it is fictional, and no figure is a real terminal's.

use chrono::TimeDelta;
use quietband_gateway::{Gateway, Purpose};
use quietband_runtime::{Result, identity};
use quietband_schema::{
    id::{EsimId, EsimTypeId},
    registry::*,
    units::{Band, Dbw, Decibels, Degrees, Kilometres, Megahertz},
};

use super::{Member, World, world::Stage};

const OFF_GALICIA: &str = r#"{"type": "Polygon", "coordinates": [[[-11, 41.5], [-8, 41.5], [-8, 44.6], [-11, 44.6], [-11, 41.5]]]}"#;
/// An invented islet in empty ocean, so that no real coast is drawn wrongly.
const ISLET: &str = r#"{"type": "Polygon", "coordinates": [[[-130, -41], [-129.6, -41.1], [-129.4, -40.8], [-129.8, -40.6], [-130, -41]]]}"#;

struct Clerk<'a> {
    stage: Stage,
    gateway: &'a Gateway,
    world: &'a World,
}

pub async fn enter(gateway: &Gateway, world: &World) -> Result<()> {
    let clerk = Clerk { stage: Stage(gateway.runtime.clone()), gateway, world };
    clerk.network().await?;
    clerk.fleet().await?;
    clerk.grants().await?;
    clerk.territories().await
}

fn curve(points: &[(f64, f64)]) -> Vec<CurvePoint> {
    points.iter().map(|&(angle, level)| CurvePoint { angle: Degrees(angle), level }).collect()
}

fn characteristics(kind: EsimKind) -> Characteristics {
    let flies = kind == EsimKind::Aeronautical;
    let carrier = |frequency| Carrier {
        frequency: Megahertz(frequency),
        bandwidth: Megahertz(6.0),
        eirp: Dbw(if flies { 47.0 } else { 52.0 }),
    };
    Characteristics {
        emissions: vec![carrier(28_250.0), carrier(29_250.0)],
        peak_gain: Some(Decibels(if flies { 38.0 } else { 46.0 })),
        pattern: curve(if flies {
            &[
                (0.0, 0.0),
                (1.0, -4.0),
                (3.0, -21.0),
                (7.0, -30.0),
                (20.0, -41.0),
                (48.0, -47.0),
                (180.0, -47.0),
            ]
        } else {
            &[
                (0.0, 0.0),
                (1.0, -12.0),
                (3.0, -28.0),
                (7.0, -37.0),
                (20.0, -47.0),
                (48.0, -55.0),
                (180.0, -55.0),
            ]
        }),
        fuselage_loss: curve(if flies {
            &[(0.0, 3.5), (10.0, 6.0), (34.0, 25.0), (50.0, 35.0)]
        } else {
            &[]
        }),
        lowest_elevation: Some(Degrees(10.0)),
        pointing_accuracy: None,
        meets_off_axis_rule: Some(true),
        duty_cycle_percent: Some(20.0),
        terminals_per_channel: Some(8),
        out_of_band_evidence: Some("Test report EX-1541 (fictional)".to_owned()),
    }
}

impl Clerk<'_> {
    async fn network(&self) -> Result<()> {
        let (cast, network) = (&self.world.cast, self.world.network);
        let particulars = NetworkParticulars {
            recording: Some(RecordingStatus::Recorded),
            ncmc: Some("Example Teleport (fictional)".to_owned()),
            ..NetworkParticulars::default()
        };
        let (operator, bands) =
            (Some(cast.operator.organisation), vec![Band::ESIM_UPLINK, Band::ESIM_DOWNLINK]);
        self.stage
            .act(&cast.notifier.token, UpdateNetwork { network, operator, bands, particulars })
            .await?;
        let typical = Envelope {
            kind: EnvelopeKind::TypicalEarthStation,
            name: "Typical 1.2 m (fictional)".to_owned(),
            band: Band::ESIM_UPLINK,
            bandwidth: Some(Megahertz(36.0)),
            eirp: Some(Dbw(58.0)),
            power_density: Some(Dbw(5.0)),
            off_axis_density: curve(&[(3.0, 16.0), (7.0, 7.0), (48.0, -11.0)]),
        };
        let agreed = Envelope {
            kind: EnvelopeKind::CoordinationAgreement,
            name: "With a neighbour at 28° W (fictional)".to_owned(),
            band: Band::new(28_000.0, 28_500.0),
            eirp: Some(Dbw(54.0)),
            bandwidth: None,
            power_density: None,
            off_axis_density: Vec::new(),
        };
        self.stage
            .act(&cast.notifier.token, SetEnvelopes { network, envelopes: vec![typical, agreed] })
            .await?;
        for kind in [
            CommitmentKind::Conformity,
            CommitmentKind::InterferenceProcedure,
            CommitmentKind::PfdLimits,
        ] {
            let reference = Some("Letter EX/169 (fictional)".to_owned());
            self.stage
                .act(&cast.notifier.token, MakeCommitment { network, kind, dated: None, reference })
                .await?;
        }
        Ok(())
    }

    async fn fleet(&self) -> Result<()> {
        let (world, bureau) = (self.world, &self.world.cast.bureau.token);
        for (name, kind, terminals) in [
            ("Example Sea 100", EsimKind::Maritime, &[world.ship, world.ferry][..]),
            ("Example Sky 30", EsimKind::Aeronautical, &[world.aircraft]),
        ] {
            let new = RegisterEsimType {
                network: world.network,
                name: name.to_owned(),
                kind,
                characteristics: characteristics(kind),
                safety_of_life: false,
            };
            let esim_type = self.stage.act(&world.cast.operator.token, new).await?;
            for &esim in terminals {
                self.give_type(esim, esim_type).await?;
            }
            let examination =
                self.stage.act(&world.cast.notifier.token, SubmitFiling { esim_type }).await?;
            let pfd = (kind == EsimKind::Aeronautical).then_some(Conformity::NotExamined);
            let remarks = Some("This finding is fictional.".to_owned());
            self.stage
                .act(
                    bureau,
                    ConcludeExamination { examination, within_envelope: true, pfd, remarks },
                )
                .await?;
            self.stage
                .act(bureau, PublishExamination { examination, ific_number: 9169, date: None })
                .await?;
        }
        Ok(())
    }

    async fn give_type(&self, esim: EsimId, esim_type: EsimTypeId) -> Result<()> {
        let operator = &self.world.cast.operator;
        let it = self.gateway.reader(self.actor(operator).await?).own_esim(esim).await?;
        let description = RegisterEsim {
            network: it.network_id,
            name: it.name,
            kind: it.kind,
            esim_type: Some(esim_type),
            mmsi: it.mmsi,
            imo_number: it.imo_number,
            icao_address: it.icao_address,
            flag: Some("NOR".to_owned()),
            safety_of_life: false,
        };
        self.stage
            .act(&operator.token, UpdateEsim { esim, description, retired: false })
            .await
            .map(drop)
    }

    async fn grants(&self) -> Result<()> {
        let (cast, network) = (&self.world.cast, self.world.network);
        let valid_until = Some(self.stage.0.clock.now() + TimeDelta::days(365));
        let terms = AuthorizationTerms {
            reference: Some("EX-2 (fictional)".to_owned()),
            kinds: vec![EsimKind::Maritime],
            bands: vec![Band::new(28_000.0, 29_500.0)],
            recorded_network_only: true,
            conditions: Some("Not within a harbour. This condition is fictional.".to_owned()),
        };
        let fleet =
            GrantAuthorization { network, esim: None, valid_from: None, valid_until, terms };
        let authorization = self.stage.act(&cast.authorizer.token, fleet).await?;
        self.stage.act(&cast.operator.token, AcceptAuthorization { authorization }).await?;

        let terms = AgreementTerms {
            reference: Some("EX-1 (fictional)".to_owned()),
            valid_until,
            ..AgreementTerms::default()
        };
        let coastal = ProposeAgreement {
            network,
            grantor: cast.reporter.organisation,
            kind: AgreementKind::Coastal,
            terms: AgreementTerms { distance: Some(Kilometres(30.0)), ..terms },
            area: Some(self.upload(&cast.operator, "area.geojson", OFF_GALICIA).await?),
            document: None,
        };
        let agreement = self.stage.act(&cast.operator.token, coastal.clone()).await?;
        let document = Some(
            self.upload(&cast.reporter, "agreement.txt", "This agreement is fictional.\n").await?,
        );
        self.stage.act(&cast.reporter.token, AcceptAgreement { agreement, document }).await?;
        let terms = AgreementTerms { excess: Some(Decibels(3.0)), ..AgreementTerms::default() };
        let pfd = ProposeAgreement { kind: AgreementKind::Pfd, terms, area: None, ..coastal };
        self.stage.act(&cast.operator.token, pfd).await.map(drop)
    }

    async fn territories(&self) -> Result<()> {
        let cast = &self.world.cast;
        self.stage
            .act(
                &cast.reporter.token,
                DeclareServices { bands: vec![Band::new(27_800.0, 28_450.0)] },
            )
            .await?;
        let station = FeederLinkStation {
            name: "Example gateway (fictional)".to_owned(),
            latitude: Degrees(69.0),
            longitude: Degrees(18.5),
            bands: vec![Band::new(29_100.0, 29_300.0)],
        };
        self.stage.act(&cast.authorizer.token, SetFeederLinks { stations: vec![station] }).await?;
        let file = Some(self.upload(&cast.outsider, "fictional-islet.geojson", ISLET).await?);
        self.stage
            .act(&cast.outsider.token, SetOfficialArea { kind: OfficialAreaKind::Land, file })
            .await
            .map(drop)
    }

    async fn actor(&self, member: &Member) -> Result<quietband_schema::actor::Actor> {
        self.gateway.runtime.authenticate(&member.token, identity::API).await
    }

    async fn upload(&self, member: &Member, name: &str, text: &str) -> Result<Upload> {
        let content = futures::stream::iter([Ok::<_, ()>(text)]);
        let file = self
            .gateway
            .upload(&self.actor(member).await?, Purpose::Attachment, name, content)
            .await?;
        Ok(Upload { id: file.id, sha256: file.sha256.as_str().to_owned() })
    }
}
