use async_graphql::{Context, Result, SimpleObject};
use quietband_gateway::read::{self, position_cursor};
use quietband_language::explain;
use quietband_schema::{
    Time,
    id::{FindingId, NetworkId, OrderId, PositionFileId},
    table::{finding, position_file},
    tracking::{PositionFileStatus, Tally},
    units::{Dbw, Degrees, Fix, Megahertz, Metres, Position, Provision},
};

use super::{Esim, Verdict};
use crate::{batch, caller, connection::Node};

node!(Finding(finding::Model), id);

fields! {
    /// An episode: one terminal's positions with the same verdict on one provision towards one
    /// State, none more than six hours after the last.
    Finding |it| {
        /// Its identifier.
        id: FindingId = it.id;
        /// The terminal's network.
        network_id: NetworkId = it.network_id;
        /// What it is about. `resolves5.2` is transmission against a confirmed order.
        provision: Provision = it.provision;
        /// The ITU symbol of the State that is protected.
        administration: Option<&str> = it.administration.as_deref();
        /// The order that was disobeyed.
        order_id: Option<OrderId> = it.order_id;
        /// `BREACH`, `UNCERTAIN` or `ADVISORY`.
        verdict: Verdict = it.verdict.into();
        /// The time of its first position.
        from: Time = it.first_at;
        /// The time of its last position so far.
        until: Time = it.last_at;
        /// How many positions it has.
        positions: i64 = it.positions;
        /// The time of the position with the least margin, or of the first where nothing is measured.
        worst_at: Time = it.worst.time;
        /// Where the terminal was then.
        worst_position: Position = it.worst.position;
        /// What was calculated there.
        value: Option<f64> = it.worst.measure.map(|measure| measure.value);
        /// The limit, after any agreement.
        limit: Option<f64> = it.worst.measure.map(|measure| measure.limit);
        /// Of the value and the limit.
        unit: Option<&str> = it.worst.measure.map(|measure| measure.unit.as_str());
        /// Why it has its verdict, where the figures do not tell.
        because: Option<&str> = it.worst.reason.map(|reason| reason.as_str());
        /// The episode of which late positions showed this to be a part. Lists leave this one out.
        merged_into_id: Option<FindingId> = it.merged_into;
    }

    /// The terminal.
    async fn esim(&self, context: &Context<'_>) -> Result<Esim> {
        batch::one(context, self.0.esim_id).await
    }
}

answer!(StoredPosition(Fix));

impl Node for StoredPosition {
    fn cursor(&self) -> String {
        position_cursor(self.0.time).simple().to_string()
    }
}

fields! {
    /// Where a terminal was at one moment, and what it was doing, as its NCMC sent it.
    StoredPosition |it| {
        /// The moment.
        time: Time = it.time;
        /// North positive.
        latitude: Degrees = Degrees(it.position.lat);
        /// East positive.
        longitude: Degrees = Degrees(it.position.lon);
        /// Above sea level.
        altitude: Option<Metres> = it.altitude;
        /// Whether it transmitted.
        transmitting: Option<bool> = it.transmitting;
        /// The centre frequency.
        frequency: Option<Megahertz> = it.frequency;
        /// The emission's width.
        bandwidth: Option<Megahertz> = it.bandwidth;
        /// On axis, in the whole emission.
        eirp: Option<Dbw> = it.eirp;
        /// How far its antenna pointed from the satellite.
        pointing_error: Option<Degrees> = it.pointing_error;
    }
}

node!(PositionFile(position_file::Model), id);

fields! {
    /// An uploaded track, and how far it has been stored.
    PositionFile |it| {
        /// Its identifier.
        id: PositionFileId = it.id;
        /// The file's name.
        name: &str = &it.name;
        /// The network of its terminals.
        network_id: NetworkId = it.network_id;
        /// When it was handed in.
        received_at: Time = it.received_at;
        /// Where it stands.
        status: PositionFileStatus = it.status;
        /// What has become of its sound rows so far.
        tally: Tally = it.progress.tally;
        /// How many rows were left out so far.
        bad_rows: u64 = it.progress.bad_rows;
    }

    /// The first hundred rows that were left out.
    async fn first_bad_rows(&self, context: &Context<'_>) -> Result<Vec<BadRow>> {
        let (language, rows) = (caller(context)?.language, &self.0.progress.first_bad_rows);
        Ok(rows.iter().map(|it| BadRow { line: it.line, message: explain(language, &it.cause) }).collect())
    }

    /// Why it is `UNREADABLE`.
    async fn fault(&self, context: &Context<'_>) -> Result<Option<String>> {
        let language = caller(context)?.language;
        Ok(self.0.progress.unreadable.as_ref().map(|reason| explain(language, reason)))
    }
}

/// A row of a track that was left out.
#[derive(SimpleObject)]
struct BadRow {
    /// Its line in the file.
    line: u64,
    /// Why, in your language.
    message: String,
}

answer!(ControlCentre(read::ControlCentre));

fields! {
    /// A network's control and monitoring centre (resolves 5.2).
    ControlCentre |it| {
        /// The network.
        network_id: NetworkId = it.network.id;
        /// The network's name.
        network_name: &str = &it.network.name;
        /// Its agent's last heartbeat. Null for a centre without an agent.
        heard_at: Option<Time> = it.agent.as_ref().map(|agent| agent.heard_at);
        /// Whether its agent has stopped answering.
        silent: bool = it.agent.as_ref().is_some_and(|agent| agent.silent);
        /// The provisions for whose breach its terminals are disabled at once.
        automatic_disable: &[Provision] = &it.disables_for;
    }
}
