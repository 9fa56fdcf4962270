//! A case: its state, what one party sees of it, and the commands that move it.

mod assistance;
mod correspondence;
mod statement;
mod steps;

pub use assistance::*;
use async_graphql::SimpleObject;
pub use correspondence::*;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
pub use statement::*;
pub use steps::*;

use crate::{
    Time,
    id::{CaseId, EsimId, NetworkId, OrderId, OrganisationId, ReportId},
    report::{Observation, Period},
};

choice! {
    /// Where a case stands, as far as the reader may know.
    pub enum CaseStatus {
        /// No network is being asked. The reporter must choose one, or close the case.
        Triage,
        /// Networks are looking for the terminal.
        Tracing,
        /// A terminal has been named, and is not under an order.
        Identified,
        /// An order waits for the NCMC.
        Mitigating,
        /// The terminal transmits under a restriction. The reporter must say whether that is enough.
        Restricted,
        /// The terminal is silent. The reporter must say whether the interference has gone.
        Silenced,
        /// The reporter has closed the case.
        Resolved,
        /// Your network or terminal is not the source. You see nothing further.
        RuledOut,
    }
}

choice! {
    /// Why an organisation is a party.
    pub enum PartyRole {
        /// It runs the network, and answers through its permanent contact point (resolves 5.4).
        Operator,
        /// It filed the network (resolves 4.2).
        NotifyingAdministration,
        /// It licensed the terminal (resolves 4.1 and 4.2).
        AuthorizingAdministration,
        /// Another administration has called it in.
        ConcernedAdministration,
        /// It runs the station that suffers, and both administrations have agreed to direct dealing (No. 15.26).
        VictimOperator,
    }
}

choice! {
    /// How far a named terminal is from silence.
    pub enum Mitigation {
        /// No order of this case holds it.
        Transmitting,
        /// An order waits for the NCMC.
        Ordered,
        /// The NCMC has confirmed an order on its power, its band or its area.
        Restricted,
        /// The NCMC has confirmed that it is silent.
        Silenced,
    }
}

choice! {
    /// How a case ended.
    pub enum Outcome {
        /// The interference has gone.
        Eliminated,
        /// It was reduced to an acceptable level.
        Reduced,
        /// The source was not an ESIM.
        NotAnEsim,
        /// The victim is a receiving ESIM, which can claim no protection from this source.
        NoProtection,
        /// The reporter took the report back.
        Withdrawn,
    }
}

choice! {
    /// A service from which a receiving ESIM can claim no protection.
    pub enum ProtectedService {
        /// A non-geostationary system of the fixed-satellite service, in 17.8–18.6 GHz (resolves 1.1.8).
        NonGsoFixedSatellite,
        /// A feeder link of the broadcasting-satellite service, in 17.7–18.4 GHz (resolves 1.1.9).
        BssFeederLink,
        /// A terrestrial service, in 17.7–19.7 GHz (resolves 1.2.1).
        Terrestrial,
    }
}

choice! {
    /// What a party owes.
    pub enum DutyKind {
        /// Confirm receipt. This admits no responsibility (No. 15.35).
        Acknowledge,
        /// Name the terminal, or rule the network out (resolves 5.4).
        Trace,
        /// Remove or reduce the interference (resolves 4.2).
        RemoveInterference,
        /// Have the NCMC carry out an order (resolves 5.2).
        CarryOutOrder,
        /// Say whether the interference paused during a mute test.
        AnswerMuteTest,
        /// Say whether the interference has gone.
        ConfirmResult,
        /// Choose a network to ask, or close the case.
        Triage,
        /// Answer a request for information, or say why not (resolves 4.1).
        AnswerRequest,
        /// Take up a request for assistance (instructs 1).
        TakeUpRequest,
        /// Assist the parties, until the request is closed.
        Assist,
        /// Remind a notifying administration to send its list (Resolution 123, instructs 4.3).
        RemindOfList,
        /// Submit the case to the next meeting of the Radio Regulations Board (Resolution 123).
        SubmitToBoard,
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Case {
    pub id: CaseId,
    pub report: ReportId,
    pub reference: String,
    pub reporter: OrganisationId,
    pub observation: Observation,
    pub opened_at: Time,
    /// When the reporter last said what it observes. A period without an end lasted until then.
    pub observed_at: Time,
    /// Those of `observation` that came after the first report, and so outlast its amendment.
    pub later_periods: Vec<Period>,
    /// Whether a further report has said that the victim is a safety service, which outlasts it too.
    pub later_safety_service: bool,
    /// The reports of the same interference that have joined it.
    pub further_reports: Vec<ReportId>,
    pub allowances: Allowances,
    pub inquiries: Vec<Inquiry>,
    pub information_requests: Vec<InformationRequest>,
    pub assistance: Vec<Assistance>,
    pub lapses: Vec<Lapse>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub statements: Vec<Statement>,
    pub resolution: Option<Resolution>,
}

/// The installation's policy as the case opened, for the duties that no event gives a deadline.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Allowances {
    /// For an administration to act on a terminal that transmits.
    pub remedy_seconds: i64,
    /// For the reporter to say whether that helped.
    pub result_seconds: i64,
}

/// A deadline that passed in silence. Acknowledgements and orders keep their own record of that.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lapse {
    /// The inquiry in which it was owed, if any.
    pub network: Option<NetworkId>,
    pub duty: Duty,
}

/// Who has agreed that the two operators may deal with each other (No. 15.26).
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct DirectDealing {
    /// The reporter agrees by naming its operator.
    pub victim_operator: Option<OrganisationId>,
    pub notifier_agrees: bool,
}

/// The part of a case that concerns one network. Its parties see no other inquiry.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Inquiry {
    pub network: NetworkId,
    pub network_name: String,
    pub named_in_report: bool,
    pub asked_at: Time,
    /// When the search or the remedy last moved on. Words do not move it.
    pub moved_at: Time,
    pub direct_dealing: DirectDealing,
    pub parties: Vec<Party>,
    pub suspects: Vec<Suspect>,
    /// Those that tracing finds likely, while none is named. The reporter does not see them.
    pub traced: Vec<Traced>,
    /// Those that the network has ruled out or withdrawn. Only the network sees them.
    pub cleared: Vec<EsimId>,
    pub mute_tests: Vec<MuteTest>,
    /// The number of the Resolution that governs it, unless that is 169.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub governed_by: Option<u16>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub clocks: Vec<LegalClock>,
    pub ruled_out_at: Option<Time>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Traced {
    pub esim: EsimId,
    pub authorized_by: Vec<OrganisationId>,
}

/// A time for which one of a network's terminals was silent, to see whether the interference paused.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, SimpleObject)]
pub struct MuteTest {
    /// The order behind it.
    #[graphql(name = "orderId")]
    pub order: OrderId,
    /// When the NCMC confirmed the silence.
    pub from: Time,
    /// When the terminal may transmit again.
    pub until: Time,
    /// The reporter's answer, once it has given one.
    pub paused: Option<bool>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Party {
    pub organisation: OrganisationId,
    pub role: PartyRole,
    pub joined_at: Time,
    /// `None` for the reporter, and for a correspondent until it is sent a letter.
    pub acknowledge_by: Option<Time>,
    pub acknowledged_at: Option<Time>,
    pub missed_deadline: bool,
    /// When it put on record that it denies responsibility.
    pub denied_at: Option<Time>,
    /// Who recorded its acknowledgement, if it is a correspondent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub recorded_by: Option<OrganisationId>,
}

/// A terminal that its network has named as a source.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Suspect {
    pub esim: EsimId,
    pub name: String,
    pub named_at: Time,
    pub authorized_by: Vec<OrganisationId>,
    pub mitigation: Mitigation,
    /// When that last changed, or the case was reopened.
    pub since: Time,
    /// When it first fell silent.
    pub silenced_at: Option<Time>,
    /// While `Ordered`: when the NCMC must have confirmed.
    pub confirm_by: Option<Time>,
    /// The reporter has said that the interference went on while this terminal was silent.
    pub silence_did_not_help: bool,
    /// The orders of this case against which it has transmitted.
    pub breached: Vec<OrderId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Resolution {
    pub outcome: Outcome,
    pub source: Option<ProtectedService>,
    pub at: Time,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Duty {
    pub organisation: OrganisationId,
    pub kind: DutyKind,
    pub due_at: Option<Time>,
}

/// A case as one party may know it. Every read of a case is a read of this, never of the whole.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CaseView {
    pub case: Case,
    pub status: CaseStatus,
    pub duties: Vec<Duty>,
    pub sees_particulars: bool,
}
