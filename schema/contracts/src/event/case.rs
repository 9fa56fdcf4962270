use crate::{
    Time,
    case::{Mitigation, Outcome, PartyRole},
    id::{EsimId, NetworkId, OrganisationId, ReportId},
    log::SealedText,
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
    "case.terminal_identified" => TerminalIdentified {
        network: NetworkId,
        esim: EsimId,
        name: String,
        authorized_by: Vec<OrganisationId>,
    },
    "case.network_ruled_out" => NetworkRuledOut { network: NetworkId },
    /// No network is being asked, so the reporter must act.
    "case.triage_needed" => TriageNeeded {},
    "case.mitigation_changed" => MitigationChanged {
        esim: EsimId,
        mitigation: Mitigation,
        confirm_by: Option<Time>,
    },
    /// Words that go with the step before, within one inquiry or for all who are involved.
    "case.remark_added" => RemarkAdded { network: Option<NetworkId>, text: SealedText },
    "case.resolved" => Resolved { outcome: Outcome },
});
