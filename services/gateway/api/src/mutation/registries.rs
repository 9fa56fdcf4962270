use async_graphql::{Context, Result};
use quietband_schema::{id::ContactPointId, registry::*};

use super::send;
use crate::{objects::*, reader};

mutations! {
    Registries:
    /// Enters an administration, as a manager of the Bureau.
    register_administration(RegisterAdministration) -> Organisation = by_reference;
    /// Enters an operator, as a manager of its notifying administration.
    register_operator(RegisterOperator) -> Organisation = by_reference;
    /// Sets whether your organisation's people need a second factor, as a manager.
    require_second_factor(RequireSecondFactor) -> Organisation = by_reference;
    /// Enters a network, as a manager of its notifying administration.
    register_network(RegisterNetwork) -> Network = by_reference;
    /// Enters a terminal, as a manager of its operator or notifying administration.
    register_esim(RegisterEsim) -> Esim = own_esim;
    /// Enters a contact point of your organisation, as a manager.
    add_contact_point(AddContactPoint) -> ContactPoint = contact_point;
    /// Removes a contact point, and returns its identifier.
    remove_contact_point(RemoveContactPoint) -> ContactPointId = itself;
    /// Authorizes a terminal or a fleet, as a manager of an administration.
    grant_authorization(GrantAuthorization) -> Authorization = authorization;
    /// Accepts an authorization, which makes its grantor a party to the terminal's cases.
    accept_authorization(AcceptAuthorization) -> Authorization = authorization;
    /// Takes back an authorization that your administration granted.
    revoke_authorization(RevokeAuthorization) -> Authorization = authorization;
}
