use async_graphql::{Context, Result};
use quietband_schema::tracking::{
    DiscloseEvidence, DiscloseFinding, ImportPositions, SendPositions, SetAutomaticDisable, Tally,
};

use super::send;
use crate::{objects::*, reader};

mutations! {
    Positions:
    /// Stores positions and checks them, as a network's NCMC or its operator. Late, repeated and
    /// unordered ones are welcome. Once this answers, they are on disk.
    send_positions(SendPositions) -> Tally = itself;
    /// Hands in an uploaded track. Ask for its `status` until it is no longer `READING`.
    import_positions(ImportPositions) -> PositionFile = position_file;
    /// Has your terminals disabled at once when a recent position shows a certain breach.
    set_automatic_disable(SetAutomaticDisable) -> ControlCentre = control_centre;
    /// Shows the parties a named terminal's positions around the reported periods, as its operator.
    disclose_evidence(DiscloseEvidence) -> Evidence = disclosure;
    /// Shows a finding to the State that it concerns, and mails that State.
    disclose_finding(DiscloseFinding) -> Finding = finding;
}
