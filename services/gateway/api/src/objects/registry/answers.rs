//! What is worked out from the registries.

use async_graphql::{Context, Enum, Json, Result, SimpleObject};
use base64::{Engine, prelude::BASE64_STANDARD};
use quietband_gateway::read::{Callee, Export, Permission, Preview};
use quietband_geography::multi_polygon;
use quietband_language::explain;
use quietband_limits::Finding;
use quietband_schema::{
    Time,
    registry::{ImportReport, RowOutcome, RowResult},
    units::{Position, Provision},
};

use super::{Network, Organisation};
use crate::{batch, caller};

answer!(Responsible(Callee));

fields! {
    /// Who answers for a ship, an aircraft or a network.
    Responsible |it| {
        /// The network, with its permanent contact points and its notifying administration.
        network: Network = it.network.clone().into();
    }

    /// Those whose accepted authorization covers the ship or the aircraft now (resolves 4.1).
    async fn authorizing_administrations(&self, context: &Context<'_>) -> Result<Vec<Organisation>> {
        futures::future::try_join_all(self.0.authorizers.iter().map(|&id| batch::one(context, id))).await
    }
}

/// How a transmission stands with a provision.
#[derive(Clone, Copy, PartialEq, Eq, Enum)]
#[graphql(remote = "quietband_limits::Verdict")]
pub enum Verdict {
    /// It is permitted.
    Clear,
    /// The check rests on a declaration that has not been made.
    NotChecked,
    /// Annex 2 advises against it.
    Advisory,
    /// An input is missing or impossible, or the map cannot settle it.
    Uncertain,
    /// It is not permitted.
    Breach,
}

answer!(Transmission(Permission));

fields! {
    /// Whether a terminal may transmit at one place and time.
    Transmission |it| {
        /// `CLEAR`, `UNCERTAIN` or `BREACH`. Advice and what was not checked leave it as it is.
        verdict: Verdict = it.verdict().into();
        /// The time as of which the registries were read.
        at: Time = it.at;
        /// Whether an order to disable it stood, which makes any transmission a breach.
        held: bool = it.held;
        /// Whether it was out of service, which does too.
        retired: bool = it.retired;
        /// One for each provision and State, the gravest first.
        reasons: Vec<Ground> = it.assessment.findings.iter().cloned().map(Ground).collect();
    }
}

answer!(Ground(Finding));

fields! {
    /// How a transmission stands with one provision, towards one State.
    Ground |it| {
        /// Such as `annex3.2.1`.
        provision: Provision = it.provision;
        /// The ITU symbol of the State protected.
        administration: Option<&str> = it.administration.map(|symbol| symbol.as_str());
        /// The verdict.
        verdict: Verdict = it.verdict.into();
        /// The distance or the level.
        value: Option<f64> = it.measure.map(|measure| measure.value);
        /// Its limit, after any agreement.
        limit: Option<f64> = it.measure.map(|measure| measure.limit);
        /// The unit of both.
        unit: Option<&str> = it.measure.map(|measure| measure.unit.as_str());
        /// The nearest point of the coast, the worst on the ground, or the feeder link.
        place: Option<Position> = it.place;
        /// Why, where the figures do not tell, such as `no_pattern`.
        because: Option<&str> = it.reason.map(|reason| reason.as_str());
        /// The identifier of the authorization, the agreement or the order that was applied.
        relied_on: Option<&str> = it.relied_on.as_deref();
    }
}

answer!(AreaPreview(Preview));

fields! {
    /// An official area that has not taken effect.
    AreaPreview |it| {
        /// What was read, as GeoJSON.
        geometry: Json<serde_json::Value> = Json(multi_polygon(&it.polygons));
        /// A place on each of your State's built-in coasts or islands that it leaves out, and that would lose protection.
        left_out: &[Position] = &it.surprises.left_out;
        /// The States whose land it covers. They keep their protection.
        overlaps: Vec<&str> = it.surprises.overlaps.iter().map(|symbol| symbol.as_str()).collect();
    }
}

answer!(ExportedFile(Export));

fields! {
    /// A file to save.
    ExportedFile |it| {
        /// A name for it.
        name: &str = &it.name;
        /// Its bytes.
        base64: String = BASE64_STANDARD.encode(&it.content);
    }
}

answer!(Import(ImportReport));

fields! {
    /// What an import did, or would do.
    Import |it| {
        /// False after a dry run, and when invalid rows stopped it.
        applied: bool = it.applied;
        /// The headings that were not read.
        ignored_columns: &[String] = &it.ignored_columns;
        /// How many rows are new.
        created: usize = it.count(RowOutcome::Created);
        /// How many make a new version.
        updated: usize = it.count(RowOutcome::Updated);
        /// How many are there already.
        unchanged: usize = it.count(RowOutcome::Unchanged);
        /// How many cannot be used.
        invalid: usize = it.count(RowOutcome::Invalid);
    }

    /// The result of each row, or of those with one outcome.
    async fn rows(&self, outcome: Option<RowOutcome>) -> Vec<ImportedRow> {
        let rows = self.0.rows.iter().filter(|row| outcome.is_none_or(|it| it == row.outcome));
        rows.cloned().map(ImportedRow).collect()
    }
}

answer!(ImportedRow(RowResult));

fields! {
    /// The result of one row.
    ImportedRow |it| {
        /// From 1, as an editor or a spreadsheet numbers it.
        line: u64 = it.line;
        /// The network or the terminal that it names.
        name: &str = &it.name;
        /// What it comes to.
        outcome: RowOutcome = it.outcome;
    }

    /// Why it is invalid.
    async fn faults(&self, context: &Context<'_>) -> Result<Vec<RowFault>> {
        let language = caller(context)?.language;
        let faults = self.0.problems.iter().map(|it| RowFault {
            column: it.field.clone(),
            reason: it.reason.id.to_string(),
            message: explain(language, &it.reason),
        });
        Ok(faults.collect())
    }
}

/// One thing that is wrong with a row.
#[derive(SimpleObject)]
pub struct RowFault {
    /// The column at fault, if it is just one.
    pub column: Option<String>,
    /// A fixed code, as in an error's `extensions.reason`.
    pub reason: String,
    /// The same in words.
    pub message: String,
}
