use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    account::{ChangeRole, DisableAccount, InviteAccount, Role, UpdateProfile},
    actor::Actor,
    event::AccountEvent,
    id::{AccountId, LinkId, OrganisationId},
    reason,
    refusal::Refusal,
    table::{
        account::{self, Column},
        organisation,
    },
};
use quietband_workflows::{access::Right, account as rules, checks::Checks, typed};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter};

pub async fn invite(work: &mut Work, actor: &Actor, input: InviteAccount) -> Result<AccountId> {
    Right::ManageOrganisation.check(actor)?;
    let organisation = input.organisation.unwrap_or(actor.organisation);
    staff_managed_by(work, actor, organisation).await?;
    if organisation != actor.organisation && input.role != Role::Manager {
        return Err(reason!("first-account-is-manager").at("role").into());
    }
    let invited = describe(work, organisation, input).await?;
    if invited.joined_at.is_some() {
        return Err(Refusal::conflict(reason!("email-taken")).into());
    }
    store_invitation(work, invited).await
}

/// For the installation's host: a new manager, or a way back in for one who is locked out.
pub async fn appoint_manager(
    work: &mut Work,
    organisation: OrganisationId,
    name: String,
    email: String,
) -> Result<account::Model> {
    let input =
        InviteAccount { organisation: None, name, email, role: Role::Manager, language: None };
    let manager =
        account::Model { second_factor: None, ..describe(work, organisation, input).await? };
    store_invitation(work, manager.clone()).await?;
    Ok(manager)
}

/// An invitation counts as accepted once its holder has a sign-in or a token. When the holder was
/// invited by a sponsor, the sponsor's other invitations end, or it would keep a way in.
pub async fn mark_joined(work: &mut Work, id: AccountId) -> Result<account::Model> {
    let account = work.get(account::Entity, id).await?;
    if account.joined_at.is_some() {
        return Ok(account);
    }
    let joined = account::Model { joined_at: Some(work.now), ..account };
    work.lock(joined.organisation_id).await?;
    work.update(joined.clone()).await?;
    let leftovers = account::Entity::find()
        .filter(Column::OrganisationId.eq(joined.organisation_id))
        .filter(Column::InvitedBy.ne(joined.organisation_id))
        .filter(Column::JoinedAt.is_null())
        .filter(Column::DisabledAt.is_null());
    for leftover in leftovers.all(work.db()).await? {
        let leftover =
            account::Model { disabled_at: Some(work.now), ..locked(work, leftover.id).await? };
        let event = AccountEvent::Disabled { account: leftover.id };
        store(work, leftover, event).await?;
    }
    Ok(joined)
}

pub async fn change_role(work: &mut Work, actor: &Actor, input: ChangeRole) -> Result<AccountId> {
    let (account, staff) = member_managed_by(work, actor, input.account).await?;
    if input.role != Role::Manager {
        rules::may_lose_manager(&account, &staff)?;
    }
    let event = AccountEvent::RoleChanged { account: account.id, role: input.role };
    store(work, account::Model { role: input.role, ..account }, event).await
}

pub async fn disable(work: &mut Work, actor: &Actor, input: DisableAccount) -> Result<AccountId> {
    let (account, staff) = member_managed_by(work, actor, input.account).await?;
    rules::may_lose_manager(&account, &staff)?;
    let event = AccountEvent::Disabled { account: account.id };
    store(work, account::Model { disabled_at: Some(work.now), ..account }, event).await
}

pub async fn update_profile(
    work: &mut Work,
    actor: &Actor,
    input: UpdateProfile,
) -> Result<AccountId> {
    let account = own_account(work, actor).await?;
    let mut checks = Checks::default();
    let name = checks.name("name", &input.name);
    let time_zone = checks.optional("timeZone", input.time_zone.as_deref(), typed::zone);
    checks.finish()?;
    let (language, time_zone) = (input.language, time_zone.map(|zone| zone.name().to_owned()));
    let event = AccountEvent::ProfileUpdated { account: account.id };
    store(work, account::Model { name, language, time_zone, ..account }, event).await
}

/// Every change to an account is made under its lock, since each writes the whole row.
pub async fn locked(work: &mut Work, id: AccountId) -> Result<account::Model> {
    work.lock(id).await?;
    let account = work.find(account::Entity, id).await?;
    Ok(account.filter(|account| account.disabled_at.is_none()).ok_or_else(Refusal::not_found)?)
}

pub async fn own_account(work: &mut Work, actor: &Actor) -> Result<account::Model> {
    Right::ManageSelf.check(actor)?;
    locked(work, actor.account().ok_or_else(Refusal::unauthenticated)?).await
}

pub async fn by_email(db: &impl ConnectionTrait, typed: &str) -> Result<Option<account::Model>> {
    let Ok(email) = typed::email(typed) else { return Ok(None) };
    Ok(account::Entity::find()
        .filter(Column::Email.eq(email))
        .filter(Column::DisabledAt.is_null())
        .one(db)
        .await?)
}

pub async fn store(
    work: &mut Work,
    account: account::Model,
    event: AccountEvent,
) -> Result<AccountId> {
    let readers = work.author.organisation.into_iter().chain([account.organisation_id]);
    work.record(NewEntry::among(readers, event));
    let id = account.id;
    work.put(vec![account]).await?;
    Ok(id)
}

async fn store_invitation(work: &mut Work, invited: account::Model) -> Result<AccountId> {
    let event = AccountEvent::Invited {
        account: invited.id,
        organisation: invited.organisation_id,
        role: invited.role,
    };
    store(work, invited, event).await
}

/// The account that an invitation describes: a new one, or the organisation's own at that address.
async fn describe(
    work: &mut Work,
    organisation_id: OrganisationId,
    input: InviteAccount,
) -> Result<account::Model> {
    let mut checks = Checks::default();
    let name = checks.name("name", &input.name);
    let email = checks.required("email", Some(&input.email), typed::email);
    let (email, role) = (checks.finish_with(email)?, input.role);
    match by_email(work.db(), &email).await? {
        Some(other) if other.organisation_id != organisation_id => {
            Err(Refusal::conflict(reason!("email-taken")).into())
        }
        Some(own) => {
            let own = locked(work, own.id).await?;
            let (language, invited_by) =
                (input.language.or(own.language), work.author.organisation);
            Ok(account::Model { name, role, language, invited_at: work.now, invited_by, ..own })
        }
        None => Ok(account::Model {
            id: AccountId::generate(),
            organisation_id,
            name,
            email,
            role,
            language: input.language,
            time_zone: None,
            invited_at: work.now,
            invited_by: work.author.organisation,
            joined_at: None,
            disabled_at: None,
            password_hash: None,
            links_valid_after: LinkId::UNKNOWN,
            second_factor: None,
            provider_identity: None,
        }),
    }
}

/// Under the organisation's lock, so that two managers cannot each remove the other.
async fn staff_managed_by(
    work: &mut Work,
    actor: &Actor,
    id: OrganisationId,
) -> Result<Vec<account::Model>> {
    work.lock(id).await?;
    let staff =
        account::Entity::find().filter(Column::OrganisationId.eq(id)).all(work.db()).await?;
    rules::may_staff(actor, &work.get(organisation::Entity, id).await?, &staff)?;
    Ok(staff)
}

async fn member_managed_by(
    work: &mut Work,
    actor: &Actor,
    id: AccountId,
) -> Result<(account::Model, Vec<account::Model>)> {
    Right::ManageOrganisation.check(actor)?;
    let organisation = work.get(account::Entity, id).await?.organisation_id;
    let staff = match staff_managed_by(work, actor, organisation).await {
        Err(quietband_runtime::Error::Refused(_)) => return Err(Refusal::not_found().into()),
        staff => staff?,
    };
    Ok((locked(work, id).await?, staff))
}
