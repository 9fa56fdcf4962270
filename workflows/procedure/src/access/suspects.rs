//! Which terminals a party may know to be under suspicion, and why they are.

use quietband_schema::{
    case::{Case, Inquiry, Suspect},
    id::{EsimId, NetworkId, OrganisationId},
    table::ranking,
    tracking::{Ranked, SuspectStanding},
};

use super::sight::traces;

#[derive(Clone, Debug)]
pub struct SeenSuspect {
    pub esim: EsimId,
    pub network: NetworkId,
    pub standing: SuspectStanding,
    /// Once its network has named it.
    pub named: Option<Suspect>,
    /// Its place in its network's ranking, from 1, and the reasons. For the network's side alone.
    pub ranked: Option<(usize, Ranked)>,
}

/// `seen` is the viewer's own view of the case. The named come first, then those that tracing
/// points to, the likeliest first, and last those that are ruled out.
pub fn suspects(
    seen: &Case,
    viewer: OrganisationId,
    rankings: &[ranking::Model],
) -> Vec<SeenSuspect> {
    let mut suspects = Vec::new();
    for inquiry in &seen.inquiries {
        let own = rankings.iter().find(|it| it.network_id == inquiry.network);
        let own = own.filter(|_| traces(inquiry, viewer) && inquiry.ruled_out_at.is_none());
        suspects.extend(of_inquiry(inquiry, own.map_or(&[], |it| &it.ranking.suspects)));
    }
    suspects.sort_by_key(|suspect| suspect.standing);
    suspects
}

fn of_inquiry(inquiry: &Inquiry, ranking: &[Ranked]) -> Vec<SeenSuspect> {
    let mut terminals = Vec::new();
    let named = inquiry.suspects.iter().map(|it| it.esim);
    let traced = ranking.iter().map(|it| it.esim).chain(inquiry.traced.iter().map(|it| it.esim));
    for esim in named.chain(traced).chain(inquiry.cleared.iter().copied()) {
        if !terminals.contains(&esim) {
            terminals.push(esim);
        }
    }
    let seen = |esim| {
        let named = inquiry.suspects.iter().find(|it| it.esim == esim).cloned();
        let standing = match named {
            Some(_) => SuspectStanding::Identified,
            None if inquiry.cleared.contains(&esim) => SuspectStanding::RuledOut,
            None => SuspectStanding::Traced,
        };
        let ranked = (1..).zip(ranking.iter().cloned()).find(|(_, it)| it.esim == esim);
        SeenSuspect { esim, network: inquiry.network, standing, named, ranked }
    };
    terminals.into_iter().map(seen).collect()
}
