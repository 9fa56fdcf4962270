use super::Document;
use crate::{
    Time,
    id::*,
    log::Author,
    tracking::{Evidence, FileProgress, ImportPositions, PositionFileStatus, Ranking, Worst},
    units::{Dbw, Degrees, Fix, Megahertz, Metres, Position, Provision, Verdict},
};

table! {
    /// Never changed: of two for the same terminal and time, the first stands.
    position "positions" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub esim_id: EsimId,
        #[sea_orm(primary_key, auto_increment = false)]
        pub time: Time,
        pub latitude: f64,
        pub longitude: f64,
        /// The square of the globe that it lies in, by which tracing finds it.
        pub cell: i32,
        pub transmitting: Option<bool>,
        pub altitude_metres: Option<f64>,
        pub frequency_mhz: Option<f64>,
        pub bandwidth_mhz: Option<f64>,
        pub eirp_dbw: Option<f64>,
        pub pointing_error_degrees: Option<f64>,
    }
}

impl position::Model {
    pub fn new(esim_id: EsimId, fix: &Fix, cell: i32) -> Self {
        Self {
            esim_id,
            time: fix.time,
            latitude: fix.position.lat,
            longitude: fix.position.lon,
            cell,
            transmitting: fix.transmitting,
            altitude_metres: fix.altitude.map(|it| it.0),
            frequency_mhz: fix.frequency.map(|it| it.0),
            bandwidth_mhz: fix.bandwidth.map(|it| it.0),
            eirp_dbw: fix.eirp.map(|it| it.0),
            pointing_error_degrees: fix.pointing_error.map(|it| it.0),
        }
    }

    pub fn fix(&self) -> Fix {
        Fix {
            time: self.time,
            position: Position { lat: self.latitude, lon: self.longitude },
            altitude: self.altitude_metres.map(Metres),
            transmitting: self.transmitting,
            frequency: self.frequency_mhz.map(Megahertz),
            bandwidth: self.bandwidth_mhz.map(Megahertz),
            eirp: self.eirp_dbw.map(Dbw),
            pointing_error: self.pointing_error_degrees.map(Degrees),
        }
    }
}

table! {
    /// An uploaded track, which is stored one batch at a time.
    position_file "position_files" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: PositionFileId,
        pub network_id: NetworkId,
        pub attachment_id: AttachmentId,
        pub name: String,
        pub request: Document<ImportPositions>,
        pub author: Document<Author>,
        pub status: PositionFileStatus,
        pub received_at: Time,
        /// Until then, one replica has it to itself.
        pub resume_at: Time,
        /// Those that are stored, and counted in `progress`.
        pub batches: i32,
        pub progress: Document<FileProgress>,
    }
}

table! {
    /// An episode: one terminal's positions with the same verdict on the same matter.
    finding "findings" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: FindingId,
        pub esim_id: EsimId,
        pub network_id: NetworkId,
        /// Whoever may read the entry that opened it may see it.
        pub entry_id: EntryId,
        pub provision: Provision,
        /// The ITU symbol of the State that is protected.
        pub administration: Option<String>,
        /// The order that was disobeyed.
        pub order_id: Option<OrderId>,
        pub verdict: Verdict,
        pub first_at: Time,
        pub last_at: Time,
        pub positions: i64,
        pub worst: Document<Worst>,
        /// Late positions showed it to be part of this other episode.
        pub merged_into: Option<FindingId>,
    }
}

table! {
    /// The breaches for which an operator wants its terminals disabled at once.
    disable_policy "disable_policies" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub network_id: NetworkId,
        pub provisions: Document<Vec<Provision>>,
    }
}

table! {
    /// An open case, and the time for which new positions could change its tracing.
    watch "watches" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub case_id: CaseId,
        pub first_at: Time,
        pub last_at: Time,
        /// How often something has happened that could change its tracing.
        pub changes: i64,
        /// How many of those its stored rankings take in.
        pub traced: i64,
    }
}

table! {
    /// What tracing made of one network's positions. No other network's have a part in it.
    ranking "rankings" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub case_id: CaseId,
        #[sea_orm(primary_key, auto_increment = false)]
        pub network_id: NetworkId,
        pub traced_at: Time,
        pub ranking: Document<Ranking>,
    }
}

table! {
    /// Positions that a case has relied on, which outlast the retention period.
    kept_track "kept_tracks" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub esim_id: EsimId,
        #[sea_orm(primary_key, auto_increment = false)]
        pub case_id: CaseId,
        #[sea_orm(primary_key, auto_increment = false)]
        pub first_at: Time,
        #[sea_orm(primary_key, auto_increment = false)]
        pub last_at: Time,
    }
}

table! {
    /// Never changed. The log holds the hash of the salt and the evidence.
    disclosure "disclosures" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: DisclosureId,
        pub case_id: CaseId,
        pub esim_id: EsimId,
        /// Whoever may read the entry that disclosed it may see it.
        pub entry_id: EntryId,
        pub disclosed_at: Time,
        pub salt: Vec<u8>,
        pub evidence: Document<Evidence>,
    }
}
