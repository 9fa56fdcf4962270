use async_graphql::{Context, Object, Result};
use quietband_gateway::read::Gap;
use quietband_schema::{
    Time,
    account::Language,
    id::{ContactPointId, DeskId, NetworkId, OrganisationId},
    notice::Recipient,
    paging::Desk,
    registry::{Envelope, NetworkParticulars, OrganisationKind},
    table::{contact_point, network, organisation},
    units::{Band, Degrees},
};
use quietband_workflows::access;

use super::history::{Version, history};

use crate::{
    batch::{self, ContactPointsOf, GapAt},
    objects::bounced_at,
    reader,
};

node!(Organisation(organisation::Model), id);

/// An administration, an operator or the Bureau.
#[Object]
impl Organisation {
    /// Its identifier.
    async fn id(&self) -> OrganisationId {
        self.0.id
    }

    /// Which of the three it is.
    async fn kind(&self) -> OrganisationKind {
        self.0.kind
    }

    /// Its name.
    async fn name(&self) -> &str {
        &self.0.name
    }

    /// An administration's ITU symbol, or `BR` for the Bureau.
    async fn symbol(&self) -> Option<&str> {
        self.0.stated_symbol()
    }

    /// The organisation whose note it is, if it is only a correspondent.
    async fn correspondent_of(&self, context: &Context<'_>) -> Result<Option<Organisation>> {
        batch::maybe(context, self.0.owner_id).await
    }

    /// An operator's notifying administration.
    async fn sponsor(&self, context: &Context<'_>) -> Result<Option<Organisation>> {
        batch::maybe(context, self.0.sponsor_id).await
    }

    /// Its contact points.
    async fn contact_points(&self, context: &Context<'_>) -> Result<Vec<ContactPoint>> {
        batch::all(context, ContactPointsOf(self.0.id)).await
    }

    /// For an administration with a rota: when it next has nobody on call, if that is within 14 days.
    async fn rota_gap_at(&self, context: &Context<'_>) -> Result<Option<Time>> {
        gap_at(context, Desk::of(self.0.id)).await
    }

    /// Whether its people need a second factor. Null unless it is your own.
    async fn requires_second_factor(&self, context: &Context<'_>) -> Result<Option<bool>> {
        Ok((reader(context)?.actor.organisation == self.0.id)
            .then_some(self.0.requires_second_factor))
    }
}

node!(Network(network::Model), id);

/// A geostationary network with which ESIM communicate.
#[Object]
impl Network {
    /// Its identifier.
    async fn id(&self) -> NetworkId {
        self.0.id
    }

    /// Its name, as filed.
    async fn name(&self) -> &str {
        &self.0.name
    }

    /// The administration that filed it.
    async fn notifying_administration(&self, context: &Context<'_>) -> Result<Organisation> {
        batch::one(context, self.0.notifying_administration_id).await
    }

    /// Who runs it.
    async fn operator(&self, context: &Context<'_>) -> Result<Option<Organisation>> {
        batch::maybe(context, self.0.operator_id).await
    }

    /// The organisation whose note it is, if no notifying administration has registered it.
    async fn noted_by(&self, context: &Context<'_>) -> Result<Option<Organisation>> {
        batch::maybe(context, self.0.owner_id).await
    }

    /// The state of its filing.
    async fn particulars(&self) -> &NetworkParticulars {
        &self.0.particulars
    }

    /// Its typical earth stations and, for its own side and the Bureau, its coordination agreements.
    async fn envelopes(&self, context: &Context<'_>) -> Result<Vec<&Envelope>> {
        Ok(access::envelopes_for(&reader(context)?.actor, &self.0))
    }

    /// Its versions, oldest first.
    async fn history(&self, context: &Context<'_>) -> Result<Vec<Version<Network>>> {
        history(context, &self.0).await
    }

    /// Whether it is geostationary.
    async fn orbit(&self) -> quietband_schema::registry::Orbit {
        self.0.orbit
    }

    /// The satellite's longitude, east positive. Zero, and meaningless, unless `orbit` is `GSO`.
    async fn longitude(&self) -> Degrees {
        Degrees(self.0.longitude_degrees)
    }

    /// The bands that its ESIM use.
    async fn bands(&self) -> &[Band] {
        &self.0.bands
    }

    /// Where its operator is paged, for `startDrill`.
    async fn desk_id(&self) -> Option<DeskId> {
        access::permanent_desk(&self.0).map(Desk::id)
    }

    /// When the rota there next has nobody on call, if that is within 14 days.
    async fn rota_gap_at(&self, context: &Context<'_>) -> Result<Option<Time>> {
        let Some(desk) = access::permanent_desk(&self.0) else { return Ok(None) };
        gap_at(context, desk).await
    }

    /// Whom to call at any hour (resolves 5.4).
    async fn permanent_contact_points(&self, context: &Context<'_>) -> Result<Vec<ContactPoint>> {
        let Some(operator) = self.0.operator_id else { return Ok(Vec::new()) };
        let mut contacts: Vec<ContactPoint> =
            batch::all(context, ContactPointsOf(operator)).await?;
        contacts.retain(|contact| contact.0.network_id == Some(self.0.id));
        Ok(contacts)
    }
}

node!(ContactPoint(contact_point::Model), id);

/// Where an organisation is reached (resolves 4.1 and 5.4).
#[Object]
impl ContactPoint {
    /// Its identifier.
    async fn id(&self) -> ContactPointId {
        self.0.id
    }

    /// For whom it answers.
    async fn organisation(&self, context: &Context<'_>) -> Result<Organisation> {
        batch::one(context, self.0.organisation_id).await
    }

    /// The network whose permanent contact point it is.
    async fn network(&self, context: &Context<'_>) -> Result<Option<Network>> {
        batch::maybe(context, self.0.network_id).await
    }

    /// The desk or the person.
    async fn name(&self) -> &str {
        &self.0.name
    }

    /// Where notices go.
    async fn email(&self) -> &str {
        &self.0.email
    }

    /// With its country code.
    async fn telephone(&self) -> Option<&str> {
        self.0.telephone.as_deref()
    }

    /// The language of its notices.
    async fn language(&self) -> Language {
        self.0.language
    }

    /// Since when its mail does not arrive.
    async fn bounced_at(&self, context: &Context<'_>) -> Result<Option<Time>> {
        bounced_at(context, Recipient::ContactPoint(self.0.id)).await
    }
}

async fn gap_at(context: &Context<'_>, desk: Desk) -> Result<Option<Time>> {
    let gap: Option<Gap> = batch::maybe(context, Some(GapAt(desk.id()))).await?;
    Ok(gap.map(|gap| gap.from))
}
