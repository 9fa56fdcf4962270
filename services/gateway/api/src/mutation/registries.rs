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
    /// Enters a new version of a network, as a manager of its notifying administration.
    update_network(UpdateNetwork) -> Network = by_reference;
    /// Sets the limits that a network's ESIM must stay within.
    set_envelopes(SetEnvelopes) -> Network = by_reference;
    /// Enters a type of ESIM, as a manager of its operator or notifying administration.
    register_esim_type(RegisterEsimType) -> EsimType = esim_type;
    /// Enters a new version of a terminal, or retires it.
    update_esim(UpdateEsim) -> Esim = own_esim;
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
    /// Suspends an authorization that your administration granted.
    suspend_authorization(SuspendAuthorization) -> Authorization = authorization;
    /// Ends a suspension.
    reinstate_authorization(ReinstateAuthorization) -> Authorization = authorization;
    /// Asks a State for its agreement, as a manager of a network's operator or notifying administration.
    propose_agreement(ProposeAgreement) -> Agreement = agreement;
    /// Agrees to a proposal, as a manager of the State concerned.
    accept_agreement(AcceptAgreement) -> Agreement = agreement;
    /// Agrees on the State's own terms, or changes those of an agreement from now on.
    amend_agreement(AmendAgreement) -> Agreement = agreement;
    /// Refuses a proposal, as a manager of the State concerned.
    refuse_agreement(RefuseAgreement) -> Agreement = agreement;
    /// Ends an agreement from now on, as either side, or withdraws your proposal.
    end_agreement(EndAgreement) -> Agreement = agreement;
    /// Sets your State's low-water line or territorial sea. See `previewOfficialArea` first.
    set_official_area(SetOfficialArea) -> Territory = territory;
    /// Declares the bands of your State's fixed and mobile services.
    declare_services(DeclareServices) -> Territory = territory;
    /// Lists your State's feeder-link stations.
    set_feeder_links(SetFeederLinks) -> Territory = territory;
    /// Gives the Bureau a commitment, as a manager of the notifying administration.
    make_commitment(MakeCommitment) -> Commitment = commitment;
    /// Withdraws a commitment from now on.
    withdraw_commitment(WithdrawCommitment) -> Commitment = commitment;
    /// Sends a type of ESIM to the Bureau, as a manager of the notifying administration.
    submit_filing(SubmitFiling) -> Examination = examination;
    /// Records a finding, or reviews one, as a manager of the Bureau.
    conclude_examination(ConcludeExamination) -> Examination = examination;
    /// Publishes the recorded finding, as a manager of the Bureau.
    publish_examination(PublishExamination) -> Examination = examination;
    /// Imports networks, terminals or authorizations, or says what that would do.
    import_sheet(ImportSheet) -> Import = as_returned;
}
