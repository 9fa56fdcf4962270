//! A case: its state, what one party sees of it, and the commands that move it.

use async_graphql::{InputObject, SimpleObject};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{
    Time,
    id::{CaseId, EsimId, NetworkId, OrderId, OrganisationId, ReportId},
    order::OrderAction,
    report::Observation,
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
        /// The reporter took the report back.
        Withdrawn,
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
    pub inquiries: Vec<Inquiry>,
    pub resolution: Option<Resolution>,
}

/// The part of a case that concerns one network. Its parties see no other inquiry.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Inquiry {
    pub network: NetworkId,
    pub network_name: String,
    pub named_in_report: bool,
    pub asked_at: Time,
    pub parties: Vec<Party>,
    pub suspects: Vec<Suspect>,
    /// Those that tracing finds likely, while none is named. The reporter does not see them.
    pub traced: Vec<Traced>,
    /// Those that the network has ruled out or withdrawn. Only the network sees them.
    pub cleared: Vec<EsimId>,
    pub mute_tests: Vec<MuteTest>,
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
    /// `None` for the reporter, who need not acknowledge its own report.
    pub acknowledge_by: Option<Time>,
    pub acknowledged_at: Option<Time>,
    pub missed_deadline: bool,
}

/// A terminal that its network has named as a source.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Suspect {
    pub esim: EsimId,
    pub name: String,
    pub named_at: Time,
    pub authorized_by: Vec<OrganisationId>,
    pub mitigation: Mitigation,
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

/// A case whose notice you have received.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "AcknowledgeCaseInput")]
pub struct AcknowledgeCase {
    /// The case.
    pub case: CaseId,
}

/// The terminal that you found to be a source.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "IdentifyTerminalInput")]
pub struct IdentifyTerminal {
    /// The case.
    pub case: CaseId,
    /// A terminal of your network. The reporter and its authorizing administrations will see it.
    pub esim: EsimId,
    /// How you found it.
    pub remarks: Option<String>,
}

/// A terminal of yours that you have not named, and that is not a source.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "RuleOutTerminalInput")]
pub struct RuleOutTerminal {
    /// The case.
    pub case: CaseId,
    /// The terminal.
    pub esim: EsimId,
    /// Why not. The reporter does not read this.
    pub remarks: Option<String>,
}

/// What you observed during a mute test.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "AnswerMuteTestInput")]
pub struct AnswerMuteTest {
    /// A case that you reported.
    pub case: CaseId,
    /// The test's `orderId`.
    pub order: OrderId,
    /// Whether the interference paused.
    pub paused: bool,
    /// What you measured.
    pub remarks: Option<String>,
}

/// An order that you want a network to give.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "RequestOrderInput")]
pub struct RequestOrder {
    /// A case that you reported.
    pub case: CaseId,
    /// A network that is being asked.
    pub network: NetworkId,
    /// The kind of order.
    pub action: OrderAction,
    /// The power, band or area that you need, and why.
    pub remarks: Option<String>,
}

/// A terminal that you named, and that is not a source after all.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "WithdrawTerminalInput")]
pub struct WithdrawTerminal {
    /// The case.
    pub case: CaseId,
    /// The terminal.
    pub esim: EsimId,
    /// Why not. The reporter reads this.
    pub remarks: String,
}

/// A case of yours whose interference goes on, although a terminal is silent.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "ReportPersistenceInput")]
pub struct ReportPersistence {
    /// The case.
    pub case: CaseId,
    /// What you measured.
    pub remarks: Option<String>,
}

/// A network of yours that is not the source.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "RuleOutNetworkInput")]
pub struct RuleOutNetwork {
    /// The case.
    pub case: CaseId,
    /// The network.
    pub network: NetworkId,
    /// Why not. The reporter reads this.
    pub remarks: String,
}

/// A further network that should look for the source.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "AskNetworkInput")]
pub struct AskNetwork {
    /// A case that you reported.
    pub case: CaseId,
    /// Any network, even one that has ruled itself out.
    pub network: NetworkId,
}

/// The end of a case that you reported.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "ResolveCaseInput")]
pub struct ResolveCase {
    /// The case.
    pub case: CaseId,
    /// How it ended.
    pub outcome: Outcome,
    /// What you measured. Networks that were only asked to trace do not read this.
    pub remarks: Option<String>,
}

commands! {
    Cases:
    AcknowledgeCase -> CaseId,
    IdentifyTerminal -> CaseId,
    RuleOutTerminal -> CaseId,
    WithdrawTerminal -> CaseId,
    AnswerMuteTest -> CaseId,
    RequestOrder -> CaseId,
    ReportPersistence -> CaseId,
    RuleOutNetwork -> CaseId,
    AskNetwork -> CaseId,
    ResolveCase -> CaseId,
}
