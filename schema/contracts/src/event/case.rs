use crate::{
    Time,
    case::{
        Allowances, AssistanceKind, ClockKind, DirectDealing, DutyKind, Mitigation, Outcome,
        PartyRole, ProtectedService, Said,
    },
    id::{
        AccountId, AssistanceId, EsimId, InformationRequestId, MailId, NetworkId, OrderId,
        OrganisationId, ReportId,
    },
    log::{SealedFile, SealedText},
    order::OrderAction,
    report::Observation,
    secret::Digest,
};

events!(CaseEvent {
    "case.opened" => Opened {
        report: ReportId,
        reference: String,
        reporter: OrganisationId,
        observation: Observation,
        allowances: Allowances,
    },
    /// A further report of the same interference joined the case, or one of its reports was amended.
    /// `sha256` and `files` are those of `report.filed` or `report.amended`.
    "case.report_taken_in" => ReportTakenIn { report: ReportId, observation: Observation, sha256: Digest, files: Vec<Digest> },
    /// A network was asked to trace the source.
    "case.network_asked" => NetworkAsked { network: NetworkId, name: String, named_in_report: bool },
    /// A report now names a network that had only been asked to trace.
    "case.network_named" => NetworkNamed { network: NetworkId },
    /// A network's inquiry is under another Resolution than 169.
    "case.resolution_applies" => ResolutionApplies { network: NetworkId, resolution: u16 },
    /// A time limit of that Resolution has begun.
    "case.clock_started" => ClockStarted { network: NetworkId, clock: ClockKind, due_at: Time },
    /// It has run out.
    "case.clock_expired" => ClockExpired { network: NetworkId, clock: ClockKind },
    "case.party_joined" => PartyJoined {
        network: NetworkId,
        organisation: OrganisationId,
        role: PartyRole,
        acknowledge_by: Option<Time>,
    },
    /// An authorizing administration left, because the terminal found is not the one it licensed; or
    /// a victim's operator, because direct dealing has ended.
    "case.party_released" => PartyReleased { network: NetworkId, organisation: OrganisationId },
    "case.acknowledged" => Acknowledged { network: NetworkId, organisation: OrganisationId },
    /// A correspondent has been sent its first letter, so its time to acknowledge has begun.
    "case.deadline_set" => DeadlineSet { network: NetworkId, organisation: OrganisationId, acknowledge_by: Time },
    /// `recordedBy` put on record what its correspondent said. The entries that follow from that
    /// have the same author. `mailSha256` is of the whole original.
    "case.statement_recorded" => StatementRecorded {
        correspondent: OrganisationId,
        recorded_by: OrganisationId,
        said: Said,
        network: Option<NetworkId>,
        esim: Option<EsimId>,
        silenced_at: Option<Time>,
        mail: Option<MailId>,
        mail_sha256: Option<Digest>,
        their_reference: Option<String>,
        text: Option<SealedText>,
    },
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
    "case.resolved" => Resolved { outcome: Outcome, source: Option<ProtectedService> },
    /// The interference has returned.
    "case.reopened" => Reopened { since: Time },
    /// A deadline other than to acknowledge passed in silence. Nothing is concluded from that.
    "case.duty_lapsed" => DutyLapsed { network: Option<NetworkId>, organisation: OrganisationId, duty: DutyKind, due_at: Time },
    "case.direct_dealing_set" => DirectDealingSet { network: NetworkId, agreement: DirectDealing },
    /// For one inquiry, or else for every party.
    "case.message_posted" => MessagePosted { network: Option<NetworkId>, text: SealedText, files: Vec<SealedFile> },
    /// For its own organisation alone.
    "case.note_added" => NoteAdded { organisation: OrganisationId, text: SealedText, files: Vec<SealedFile> },
    /// A party denies that it is responsible. Its duties stay.
    "case.responsibility_denied" => ResponsibilityDenied { network: NetworkId, organisation: OrganisationId, text: SealedText, files: Vec<SealedFile> },
    /// Without a network, it is between the reporter and the Bureau.
    "case.information_requested" => InformationRequested {
        request: InformationRequestId,
        network: Option<NetworkId>,
        from: OrganisationId,
        to: OrganisationId,
        due_at: Time,
        text: SealedText,
    },
    "case.information_given" => InformationGiven { request: InformationRequestId, text: SealedText, files: Vec<SealedFile> },
    "case.information_declined" => InformationDeclined { request: InformationRequestId, text: SealedText, files: Vec<SealedFile> },
    /// About one inquiry, or else about the whole case.
    "assistance.requested" => AssistanceRequested {
        request: AssistanceId,
        network: Option<NetworkId>,
        requester: OrganisationId,
        bureau: OrganisationId,
        kind: AssistanceKind,
        take_up_by: Option<Time>,
        text: SealedText,
    },
    "assistance.taken_up" => AssistanceTakenUp { request: AssistanceId },
    /// For the Bureau alone.
    "assistance.assigned" => AssistanceAssigned { request: AssistanceId, assignee: AccountId },
    /// The Bureau reminded a party of what it owes.
    "assistance.party_reminded" => PartyReminded { request: AssistanceId, organisation: OrganisationId, remarks: Option<SealedText> },
    "assistance.recommended" => Recommended { request: AssistanceId, text: SealedText },
    /// The Bureau noted that the case has gone to the Radio Regulations Board.
    "assistance.referred" => ReferredToBoard { request: AssistanceId, text: SealedText },
    /// For the Bureau alone, and its report to the conference (instructs 2).
    "assistance.difficulty_flagged" => DifficultyFlagged { request: AssistanceId, text: SealedText },
    "assistance.closed" => AssistanceClosed { request: AssistanceId, text: SealedText },
});
