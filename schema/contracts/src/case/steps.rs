//! The commands that take a case from its opening to its end.

use async_graphql::InputObject;
use serde::{Deserialize, Serialize};

use super::{Outcome, ProtectedService};
use crate::{
    Time,
    id::{CaseId, EsimId, NetworkId, OrderId, OrganisationId},
    order::OrderAction,
};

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
    /// For `NO_PROTECTION`: what the source is. `remarks` must then say how you know that it operates in conformity.
    pub source: Option<ProtectedService>,
    /// What you measured. Networks that were only asked to trace do not read this.
    pub remarks: Option<String>,
}

/// A case that you closed, and whose interference has returned.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "ReopenCaseInput")]
pub struct ReopenCase {
    /// The case.
    pub case: CaseId,
    /// Since when you observe it again.
    pub since: Time,
    /// What you measured.
    pub remarks: Option<String>,
}

/// An administration that should take part in one network's inquiry.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "AddPartyInput")]
pub struct AddParty {
    /// A case that you reported, in which your network is asked, or in which you assist.
    pub case: CaseId,
    /// The network.
    pub network: NetworkId,
    /// It will read all that the inquiry's parties have read, except about terminals that are not its own.
    pub administration: OrganisationId,
    /// Why.
    pub remarks: String,
}

/// Your administration's word on whether two operators may deal with each other (No. 15.26).
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "SetDirectDealingInput")]
pub struct SetDirectDealing {
    /// A case that you reported, or in which your network is asked.
    pub case: CaseId,
    /// The network.
    pub network: NetworkId,
    /// False takes an agreement back.
    pub agreed: bool,
    /// From the reporter: the operator of the station that suffers.
    pub operator: Option<OrganisationId>,
}

/// Two of your cases that belong together. Only those who are parties to both see the link.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "LinkCasesInput")]
pub struct LinkCases {
    /// One case.
    pub case: CaseId,
    /// The other.
    pub other: CaseId,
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
    ReopenCase -> CaseId,
    AddParty -> CaseId,
    SetDirectDealing -> CaseId,
    LinkCases -> CaseId,
}
