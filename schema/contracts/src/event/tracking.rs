use crate::{
    Time,
    id::{DisclosureId, EsimId, FindingId, NetworkId, OrderId, PositionFileId},
    secret::Digest,
    tracking::{PositionFileStatus, Tally},
    units::{Provision, Verdict},
};

events!(TrackingEvent {
    /// The first position of an episode. `administration` is the ITU symbol of the State protected.
    "finding.opened" => FindingOpened {
        finding: FindingId,
        esim: EsimId,
        provision: Provision,
        administration: Option<String>,
        order: Option<OrderId>,
        verdict: Verdict,
        position_at: Time,
    },
    /// Late positions joined two episodes into one.
    "finding.merged" => FindingMerged { finding: FindingId, esim: EsimId, into: FindingId },
    /// The network's side has shown a finding to the State that it concerns.
    "finding.disclosed" => FindingDisclosed { finding: FindingId, esim: EsimId, to: crate::id::OrganisationId },
    /// A terminal is now in a breach for which its operator wants it disabled.
    "finding.calls_for_silence" => FindingCallsForSilence { finding: FindingId, esim: EsimId },
    "network.automatic_disable_set" => AutomaticDisableSet { network: NetworkId, provisions: Vec<Provision> },
    "position_file.received" => FileReceived { file: PositionFileId, network: NetworkId, sha256: Digest },
    "position_file.finished" => FileFinished {
        file: PositionFileId,
        network: NetworkId,
        status: PositionFileStatus,
        tally: Tally,
    },
    /// Tracing has a new result for one network. Its suspects are in order, the likeliest first.
    "tracing.ranked" => Ranked { network: NetworkId, suspects: Vec<EsimId> },
    /// `sha256` is of a random salt followed by the stored evidence.
    "evidence.disclosed" => EvidenceDisclosed {
        disclosure: DisclosureId,
        esim: EsimId,
        positions: usize,
        sha256: Digest,
    },
});
