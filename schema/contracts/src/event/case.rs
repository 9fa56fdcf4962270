use crate::{
    Time,
    case::{Mitigation, Outcome, PartyRole},
    id::{EsimId, NetworkId, OrderId, OrganisationId, ReportId},
    log::SealedText,
    order::OrderAction,
    report::Observation,
};

events!(CaseEvent {
    "case.opened" => Opened {
        report: ReportId,
        reference: String,
        reporter: OrganisationId,
        observation: Observation,
    },
    /// A network was asked to trace the source.
    "case.network_asked" => NetworkAsked { network: NetworkId, name: String, named_in_report: bool },
    "case.party_joined" => PartyJoined {
        network: NetworkId,
        organisation: OrganisationId,
        role: PartyRole,
        acknowledge_by: Option<Time>,
    },
    /// An authorizing administration left, because the terminal found is not the one it licensed.
    "case.party_released" => PartyReleased { network: NetworkId, organisation: OrganisationId },
    "case.acknowledged" => Acknowledged { network: NetworkId, organisation: OrganisationId },
    /// A party did not acknowledge within the installation's deadline.
    "case.deadline_missed" => DeadlineMissed { network: NetworkId, organisation: OrganisationId },
    /// Tracing found a terminal to be the likely source. Its network has yet to say so.
    "case.terminal_suspected" => TerminalSuspected {
        network: NetworkId,
        esim: EsimId,
        authorized_by: Vec<OrganisationId>,
    },
    /// Later positions no longer point to it.
    "case.suspicion_dropped" => SuspicionDropped { network: NetworkId, esim: EsimId },
    /// A network stated that one of its terminals is not the source.
    "case.terminal_ruled_out" => TerminalRuledOut { network: NetworkId, esim: EsimId, remarks: Option<SealedText> },
    "case.terminal_identified" => TerminalIdentified {
        network: NetworkId,
        esim: EsimId,
        name: String,
        authorized_by: Vec<OrganisationId>,
    },
    /// A network took back a terminal that it had named.
    "case.terminal_withdrawn" => TerminalWithdrawn { network: NetworkId, esim: EsimId },
    /// The reporter said that the interference went on while this terminal was silent.
    "case.interference_persists" => InterferencePersists { network: NetworkId, esim: EsimId },
    "case.network_ruled_out" => NetworkRuledOut { network: NetworkId },
    /// No network is being asked, so the reporter must act.
    "case.triage_needed" => TriageNeeded {},
    "case.mitigation_changed" => MitigationChanged {
        esim: EsimId,
        mitigation: Mitigation,
        confirm_by: Option<Time>,
    },
    /// A terminal of the network is silent for a time. The reporter is not told which.
    "case.mute_test_begun" => MuteTestBegun { network: NetworkId, order: OrderId, from: Time, until: Time },
    "case.mute_test_cut_short" => MuteTestCutShort { network: NetworkId, order: OrderId, until: Time },
    /// The reporter said whether the interference paused.
    "case.mute_test_answered" => MuteTestAnswered {
        network: NetworkId,
        order: OrderId,
        paused: bool,
        remarks: Option<SealedText>,
    },
    /// The reporter asked for an order, which it cannot give itself.
    "case.order_requested" => OrderRequested { network: NetworkId, action: OrderAction, remarks: Option<SealedText> },
    /// A position shows that a named terminal transmitted against a confirmed order of this case.
    "case.order_breached" => OrderBreached { esim: EsimId, order: OrderId },
    /// Words that go with a step: about one terminal, one network, or else the whole case.
    "case.remark_added" => RemarkAdded { network: Option<NetworkId>, esim: Option<EsimId>, text: SealedText },
    "case.resolved" => Resolved { outcome: Outcome },
});
