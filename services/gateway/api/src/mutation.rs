use async_graphql::{Context, Object, Result};
use quietband_runtime::Error;
use quietband_schema::{
    Command,
    account::*,
    case::{AcknowledgeCase, AskNetwork, IdentifyTerminal, ResolveCase, RuleOutNetwork},
    id::{ContactPointId, DraftId},
    order::*,
    registry::*,
    report::{DiscardDraft, FileDraft, FileReport, ReportInput, SaveDraft, SubmitDraft},
};

use crate::{batch, objects::*, reader};

pub struct Mutation;

async fn send<C: Command>(
    context: &Context<'_>,
    command: C,
    key: Option<String>,
) -> Result<C::Output> {
    let reader = reader(context)?;
    Ok(reader.gateway.send(&reader.actor, command, key).await.map_err(within_input)?)
}

/// Makes each field's path start at the argument that holds it.
pub fn within_input(mut error: Error) -> Error {
    if let Error::Refused(refusal) = &mut error {
        for field in refusal.problems.iter_mut().filter_map(|problem| problem.field.as_mut()) {
            field.insert_str(0, "input.");
        }
    }
    error
}

/// Each mutation sends its input as a command, and then reads what the command returned.
macro_rules! mutations {
    ($($(#[doc = $doc:literal])+ $name:ident($command:ty) -> $object:ty = $read:ident;)+) => {
        /// What you may change. Each mutation takes an `idempotencyKey` of your choosing: a repeat
        /// with the same key and input gives the first result, and with other input `CONFLICT`.
        #[Object]
        impl Mutation {
            /// Files a report of interference, as an administration. It is stored even while the
            /// broker or other services are down; its case opens when they return.
            async fn file_report(&self, context: &Context<'_>, input: ReportInput, idempotency_key: Option<String>) -> Result<Report> {
                let id = send(context, FileReport(input), idempotency_key).await?;
                Ok(reader(context)?.report(id).await?.into())
            }

            /// Throws a draft away, and returns its identifier.
            async fn discard_draft(&self, context: &Context<'_>, input: DiscardDraft, idempotency_key: Option<String>) -> Result<DraftId> {
                send(context, input, idempotency_key).await
            }

            /// Removes a contact point, and returns its identifier.
            async fn remove_contact_point(&self, context: &Context<'_>, input: RemoveContactPoint, idempotency_key: Option<String>) -> Result<ContactPointId> {
                send(context, input, idempotency_key).await
            }

            /// Makes a token for a program.
            async fn create_token(&self, context: &Context<'_>, input: CreateToken, idempotency_key: Option<String>) -> Result<NewToken> {
                let issued = send(context, input, idempotency_key).await?;
                let token = reader(context)?.token(issued.id).await?.into();
                Ok(NewToken { token, secret: issued.secret.map(|secret| secret.reveal().to_owned()) })
            }

            $($(#[doc = $doc])+
            async fn $name(&self, context: &Context<'_>, input: $command, idempotency_key: Option<String>) -> Result<$object> {
                let id = send(context, input, idempotency_key).await?;
                mutations!(@read context, id, $read)
            })+
        }
    };
    (@read $context:ident, $id:ident, by_reference) => { batch::one($context, $id).await };
    (@read $context:ident, $id:ident, $read:ident) => { Ok(reader($context)?.$read($id).await?.into()) };
}

mutations! {
    /// Keeps an unfinished report.
    save_draft(SaveDraft) -> Draft = draft;
    /// Hands an operator's draft to its administration, which alone can change or file it from then on.
    submit_draft(SubmitDraft) -> Draft = draft;
    /// Files a draft as a report, as an administration.
    file_draft(FileDraft) -> Report = report;

    /// Confirms that you have received a case. This admits no responsibility (No. 15.35).
    acknowledge_case(AcknowledgeCase) -> Case = case;
    /// Names a terminal as a source, as its operator or notifying administration. This also acknowledges.
    identify_terminal(IdentifyTerminal) -> Case = case;
    /// States that your network is not the source. You then see nothing further of the case.
    rule_out_network(RuleOutNetwork) -> Case = case;
    /// Asks a further network to trace the source, as the reporter.
    ask_network(AskNetwork) -> Case = case;
    /// Closes a case, as the reporter. Orders stay in force until their issuers lift them.
    resolve_case(ResolveCase) -> Case = case;

    /// Orders a terminal's NCMC to disable its transmission.
    issue_order(IssueOrder) -> Order = order;
    /// Records that the NCMC has received an order.
    take_order(TakeOrder) -> Order = order;
    /// Records that the NCMC has carried an order out.
    confirm_order(ConfirmOrder) -> Order = order;
    /// Lifts your order. If no other holds the terminal, an order to enable it follows.
    lift_order(LiftOrder) -> Order = order;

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
    /// Authorizes a terminal or a fleet, as a manager of an administration.
    grant_authorization(GrantAuthorization) -> Authorization = authorization;
    /// Accepts an authorization, which makes its grantor a party to the terminal's cases.
    accept_authorization(AcceptAuthorization) -> Authorization = authorization;
    /// Takes back an authorization that your administration granted.
    revoke_authorization(RevokeAuthorization) -> Authorization = authorization;

    /// Invites a person by mail, as a manager. Inviting them again sends a new link.
    invite_account(InviteAccount) -> Account = account_changed;
    /// Makes a colleague a manager or a member, as a manager.
    change_role(ChangeRole) -> Account = account_changed;
    /// Closes an account, with its sign-ins and personal tokens, as a manager.
    disable_account(DisableAccount) -> Account = account_changed;
    /// Sets your own name, language and time zone.
    update_profile(UpdateProfile) -> Account = account_changed;
    /// Ends a token or a sign-in at once.
    revoke_token(RevokeToken) -> Token = token;
}
