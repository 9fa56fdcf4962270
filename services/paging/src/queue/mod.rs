//! Finds the people at a desk, and queues a page for each by each way that reaches them.

mod insert;

use std::collections::BTreeSet;

use quietband_records::{Person, Post};
use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    Time,
    account::Role,
    event::PageEvent,
    id::{CallId, CaseId, EntryId, OrganisationId, WebhookId},
    log::Audience,
    notice::{Channel, Notice, PageStatus, Recipient},
    paging::{Desk, StepTarget},
    table::{self, bounce, desk, page, webhook},
};
use quietband_workflows::{
    access::sight,
    paging::{
        escalation::{Ladder, Step},
        schedule::Schedule,
    },
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use self::insert::insert;
use crate::{Paging, letters, telephone};

pub const TOKEN_LENGTH: usize = 20;

/// What is to be said, and why.
#[derive(Clone, Copy, Debug)]
pub struct Cause {
    pub notice: Notice,
    pub entry: EntryId,
    pub at: Time,
    pub case: Option<CaseId>,
    /// The call for which it must still be needed when its turn comes.
    pub call: Option<CallId>,
    pub safety_service: bool,
}

impl Cause {
    pub fn new(notice: Notice, entry: EntryId, at: Time) -> Self {
        Self { notice, entry, at, case: None, call: None, safety_service: false }
    }

    fn of(page: &page::Model) -> Self {
        let (case, call) = (page.case_id, page.call_id);
        Self { case, call, ..Self::new(page.notice, page.entry_id, page.caused_at) }
    }
}

/// Whom a step pages, and how.
#[derive(Clone, PartialEq)]
pub struct Whom {
    target: StepTarget,
    person: Option<Recipient>,
    /// None means all.
    channels: Vec<Channel>,
}

impl Whom {
    pub const MANAGERS: Self =
        Self { target: StepTarget::Managers, person: None, channels: Vec::new() };

    pub fn person(id: Recipient) -> Self {
        Self { target: StepTarget::Person, person: Some(id), channels: Vec::new() }
    }

    pub fn of_step(ladder: &Ladder, index: usize) -> Self {
        let Step { target, person, .. } = ladder.steps[index];
        Self { target, person, channels: ladder.channels(index).to_vec() }
    }

    fn takes(&self, channel: Channel) -> bool {
        self.channels.is_empty() || self.channels.contains(&channel)
    }
}

/// A channel, with the webhook if it goes by one.
#[derive(Clone, Copy, PartialEq)]
pub struct Way(pub Channel, pub Option<WebhookId>);

impl Way {
    const MAIL: Self = Self(Channel::Mail, None);

    pub fn of(page: &page::Model) -> Self {
        Self(page.channel, page.webhook_id)
    }
}

/// A desk, with everybody of its organisation.
pub struct Staff {
    pub desk: desk::Model,
    pub people: Vec<Person>,
}

impl Staff {
    pub async fn at(work: &Work, desk: Desk) -> Result<Self> {
        Ok(Self {
            desk: quietband_records::desk(work.db(), desk).await?,
            people: quietband_records::people(work.db(), desk.organisation).await?,
        })
    }

    /// Such an organisation gets letters, and no page.
    pub async fn is_a_correspondent(&self, work: &Work) -> Result<bool> {
        Ok(self.people.iter().all(|it| !it.has_joined)
            && !quietband_records::unpaged(work.db(), [self.desk.organisation_id])
                .await?
                .is_empty())
    }

    pub fn present(&self) -> BTreeSet<Recipient> {
        self.people.iter().map(|person| person.id).collect()
    }

    pub fn person(&self, id: Recipient) -> Option<&Person> {
        self.people.iter().find(|person| person.id == id)
    }

    pub fn addressed_by(&self, whom: &Whom, now: Time) -> Vec<&Person> {
        let named = match whom.target {
            StepTarget::OnCall => Schedule::of(&self.desk, &self.present()).on_call(now),
            _ => whom.person,
        };
        let is_meant = |person: &&Person| match whom.target {
            StepTarget::ContactPoints => person.post == Post::ContactPoint(self.desk.network_id),
            StepTarget::Managers => person.post == Post::Account(Role::Manager),
            StepTarget::OnCall | StepTarget::Person => Some(person.id) == named,
        };
        self.people.iter().filter(is_meant).collect()
    }

    /// Whether that reaches anybody. Somebody whose mail has bounced is mailed, but does not count.
    pub async fn page(&self, work: &mut Work, cause: Cause, whom: &Whom) -> Result<bool> {
        let (people, wakes) = (self.addressed_by(whom, work.now), cause.notice.wakes());
        if people.is_empty() {
            return Ok(false);
        }
        let hooks = if wakes { webhooks_of(work, self.desk.desk()).await? } else { Vec::new() };
        let mut reaches = false;
        for (index, person) in people.into_iter().enumerate() {
            let mut ways = [&[Way::MAIL], &hooks[..]].concat();
            if wakes && telephone::can_ring(work, person.id).await? {
                ways.extend([Way(Channel::Sms, None), Way(Channel::Voice, None)]);
            }
            ways.retain(|way| whom.takes(way.0));
            if ways.is_empty() {
                ways.push(Way::MAIL);
            }
            reaches |= ways != [Way::MAIL] || work.find(bounce::Entity, person.id).await?.is_none();
            // PagerDuty has a rota of its own, so a step raises one alert.
            for way in ways.into_iter().filter(|way| way.0 != Channel::PagerDuty || index == 0) {
                self.add(work, cause, person, way).await?;
            }
        }
        Ok(reaches)
    }

    pub async fn add(&self, work: &mut Work, cause: Cause, to: &Person, way: Way) -> Result<()> {
        work.wake_on_commit(&work.equipment::<Paging>()?.pages_waiting.clone());
        insert(work, cause, self.desk.desk(), to, way).await
    }
}

/// For what needs no answer: pages the first of a desk's steps that reaches anybody, and failing
/// those, its managers.
pub async fn tell(work: &mut Work, cause: Cause, desk: Desk) -> Result<()> {
    let staff = Staff::at(work, desk).await?;
    if staff.is_a_correspondent(work).await? || tell_among(work, cause, staff).await? {
        return Ok(());
    }
    let (notice, organisation) = (cause.notice, desk.organisation);
    record(work, cause.case, organisation, PageEvent::Unreachable { notice, organisation }).await
}

/// Such a notice has failed for good. If that was its last hope, it goes on to those not yet tried.
pub async fn tell_another(work: &mut Work, failed: &page::Model) -> Result<()> {
    use {Notice::*, page::Column};
    let &page::Model { notice, entry_id, organisation_id, network_id, .. } = failed;
    if let Some(case) = failed.case_id.filter(|_| notice == Letter) {
        return letters::tell_writer(work, LetterFailed, entry_id, case, organisation_id).await;
    }
    let is_personal = matches!(
        notice,
        Invitation | PasswordReset | TelephoneCode | ShiftBegun | ShiftEnded | StandInLeftBehind
    );
    if is_personal || matches!(notice, RotaGap | TelephoneCapReached | AlertResolved) {
        return Ok(());
    }
    // Of two that fail together, the second must see the first.
    work.lock(entry_id).await?;
    let tried = page::Entity::find()
        .filter(Column::OrganisationId.eq(organisation_id))
        .filter(Column::EntryId.eq(entry_id))
        .filter(Column::Notice.eq(notice));
    let mut tried = tried.all(work.db()).await?;
    tried.retain(|it| it.network_id == network_id);
    if may_yet_reach(work, &tried).await? {
        return Ok(());
    }
    mail_instead(work, failed, &tried).await?;
    let mut staff = Staff::at(work, failed.desk()).await?;
    staff.people.retain(|person| tried.iter().all(|it| it.recipient != person.id));
    tell_among(work, Cause::of(failed), staff).await.map(drop)
}

pub async fn may_yet_reach(work: &Work, pages: &[page::Model]) -> Result<bool> {
    for it in pages.iter().filter(|it| it.status != PageStatus::Failed) {
        if it.channel != Channel::Mail || work.find(bounce::Entity, it.recipient).await?.is_none() {
            return Ok(true);
        }
    }
    Ok(false)
}

/// Every page of a step has failed. Those whom it did not mail are mailed now.
pub async fn mail_instead(
    work: &mut Work,
    failed: &page::Model,
    tried: &[page::Model],
) -> Result<()> {
    let staff = Staff::at(work, failed.desk()).await?;
    for person in &staff.people {
        let ways = Vec::from_iter(tried.iter().filter(|it| it.recipient == person.id).map(Way::of));
        if !ways.is_empty() && !ways.contains(&Way::MAIL) {
            staff.add(work, Cause::of(failed), person, Way::MAIL).await?;
        }
    }
    Ok(())
}

/// Whether it reaches anybody.
async fn tell_among(work: &mut Work, cause: Cause, staff: Staff) -> Result<bool> {
    let ladder = Ladder::new(&staff.desk, &work.policy, false);
    let steps = (0..ladder.steps.len()).map(|index| Whom::of_step(&ladder, index));
    let mut tried = Vec::<Whom>::new();
    for whom in Vec::from_iter(steps.chain([Whom::MANAGERS])) {
        let is_new = tried.iter().all(|it| (it.target, it.person) != (whom.target, whom.person));
        if is_new && staff.page(work, cause, &whom).await? {
            return Ok(true);
        }
        tried.push(whom);
    }
    Ok(false)
}

/// The fate of a page is for its organisation, and for the reporter and the Bureau, who may need to
/// show that the other side was told.
pub async fn record(
    work: &mut Work,
    case: Option<CaseId>,
    organisation: OrganisationId,
    event: PageEvent,
) -> Result<()> {
    let mut entry = NewEntry { case, ..NewEntry::among([organisation], event) };
    if let Some(whole) = work.follow(table::case::Entity, case).await? {
        entry.audience = Audience::Between(organisation);
        entry.readers.extend(sight::overseers(&whole.state));
    }
    work.record(entry);
    Ok(())
}

async fn webhooks_of(work: &Work, desk: Desk) -> Result<Vec<Way>> {
    let own = webhook::Entity::find()
        .filter(webhook::Column::DeskId.eq(desk.id()))
        .filter(webhook::Column::OrganisationId.eq(desk.organisation))
        .filter(webhook::Column::RemovedAt.is_null());
    Ok(own.all(work.db()).await?.into_iter().map(|it| Way(it.channel, Some(it.id))).collect())
}
