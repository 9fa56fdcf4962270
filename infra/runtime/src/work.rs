use std::{
    any::{Any, type_name},
    collections::{BTreeMap, BTreeSet},
    ops::Deref,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use anyhow::Context;
use quietband_schema::{
    Service, Time,
    event::Event,
    id::{CaseId, EntryId, Id, OrganisationId, TextId},
    log::{Audience, Author, Entry, SealedText},
    policy::Policy,
    secret::{Digest, random_bytes},
    table::{Document, log_entry, log_reader, outbox, text, timer, unsealed},
};
use sea_orm::{ConnectionTrait, DatabaseTransaction, DbBackend, EntityTrait, Statement};
use tokio::sync::Notify;
use uuid::Uuid;

use crate::{
    Change, Result, Row, Rows, Runtime,
    store::{Deferred, Key},
};

/// One transaction of one service. Dropping it undoes everything, the log entries included.
pub struct Work {
    /// When it began, or last took a lock.
    pub now: Time,
    pub policy: Policy,
    /// To whom its log entries are attributed.
    pub author: Author,
    service: Service,
    runtime: Runtime,
    transaction: DatabaseTransaction,
    locks: BTreeSet<u64>,
    /// Pairs of a key and what was found under it.
    recalled: Vec<Box<dyn Any + Send + Sync>>,
    unwritten: Mutex<Unwritten>,
    changes: Vec<Change>,
    to_wake: Vec<Arc<Notify>>,
}

#[derive(Default)]
struct Unwritten {
    rows: Deferred,
    timers: BTreeMap<Uuid, Option<Time>>,
}

pub struct NewEntry {
    pub event: Event,
    pub case: Option<CaseId>,
    pub audience: Audience,
    /// The audience's present members.
    pub readers: BTreeSet<OrganisationId>,
}

impl NewEntry {
    /// An entry for exactly these organisations.
    pub fn among(
        organisations: impl IntoIterator<Item = OrganisationId>,
        event: impl Into<Event>,
    ) -> Self {
        let readers: BTreeSet<_> = organisations.into_iter().collect();
        let audience = Audience::Organisations(readers.iter().copied().collect());
        Self { event: event.into(), case: None, audience, readers }
    }
}

impl Runtime {
    /// Begins work that no command or message asked for.
    pub async fn begin(&self, service: Service) -> Result<Work> {
        Ok(Work {
            transaction: self.store.begin().await?,
            now: self.clock.now(),
            policy: self.policy,
            author: Author::default(),
            service,
            runtime: self.clone(),
            locks: BTreeSet::new(),
            recalled: Vec::new(),
            unwritten: Mutex::default(),
            changes: Vec::new(),
            to_wake: Vec::new(),
        })
    }
}

impl Deref for Work {
    type Target = DatabaseTransaction;

    fn deref(&self) -> &DatabaseTransaction {
        &self.transaction
    }
}

impl Work {
    pub fn db(&self) -> &DatabaseTransaction {
        &self.transaction
    }

    /// When this process started.
    pub fn running_since(&self) -> Time {
        self.runtime.running_since
    }

    /// What [`crate::Router::equipped_with`] was given.
    pub fn equipment<T: 'static>(&self) -> Result<&T> {
        let found = self
            .runtime
            .routers
            .get(&self.service)
            .and_then(|router| router.equipment.downcast_ref());
        Ok(found.with_context(|| format!("{} has no {}", self.service, type_name::<T>()))?)
    }

    /// Like [`Rows::follow`], but the commands of a convoy share one answer. So it suits only
    /// another service's rows.
    pub async fn recall<E>(&mut self, table: E, key: Option<Key<E>>) -> Result<Option<E::Model>>
    where
        E: EntityTrait<Model: Sync + 'static>,
        Key<E>: Copy + Sync + 'static,
    {
        let mut of_table =
            self.recalled.iter().filter_map(|it| it.downcast_ref::<(Option<Key<E>>, Option<_>)>());
        if let Some((_, found)) = of_table.find(|(asked, _)| *asked == key) {
            return Ok(Option::clone(found));
        }
        let found = self.follow(table, key).await?;
        self.recalled.push(Box::new((key, found.clone())));
        Ok(found)
    }

    /// Waits until no other transaction is working on `subject`, and keeps them out until the end.
    pub async fn lock(&mut self, subject: impl Id) -> Result<()> {
        let (_, random_half) = Into::<Uuid>::into(subject).as_u64_pair();
        self.lock_number(random_half).await
    }

    /// The same, for something that has no identifier.
    pub async fn lock_name(&mut self, name: &str) -> Result<()> {
        self.lock_number(
            u64::from_str_radix(&Digest::of(name.as_bytes()).as_str()[..16], 16)
                .unwrap_or_default(),
        )
        .await
    }

    async fn lock_number(&mut self, number: u64) -> Result<()> {
        if self.runtime.store.is_concurrent() && self.locks.insert(number) {
            let (sql, key) = ("SELECT pg_advisory_xact_lock($1)", number.cast_signed().into());
            self.execute_raw(Statement::from_sql_and_values(DbBackend::Postgres, sql, [key]))
                .await?;
            // What follows must not be dated before what it waited for.
            self.now = self.runtime.clock.now();
        }
        Ok(())
    }

    /// Adds an entry to the audit log, and publishes it, when this commits.
    pub fn record(&mut self, new: NewEntry) -> EntryId {
        let NewEntry { event, case, audience, readers } = new;
        let (id, at, by) = (EntryId::generate(), self.now, self.author.clone());
        let (event_type, author) = (event.type_name().to_owned(), by.organisation);
        let entry = Document(Entry { id, at, service: self.service, by, case, audience, event });
        let message =
            outbox::Model { id: id.into(), topic: event_type.clone(), body: entry.to_json() };
        self.insert_at_commit(message);
        self.insert_at_commit(log_entry::Model {
            id,
            at,
            event_type: event_type.clone(),
            organisation_id: author,
            case_id: case,
            entry,
            salt: random_bytes::<16>().to_vec(),
        });
        self.insert_at_commit(unsealed::Model { entry_id: id });
        for &organisation_id in &readers {
            self.insert_at_commit(log_reader::Model {
                organisation_id,
                entry_id: id,
                case_id: case,
            });
        }
        self.changes.push(Change { entry: id, event_type, case, readers: Vec::from_iter(readers) });
        id
    }

    /// Stores free text beside the log, and returns what an event may hold of it.
    pub async fn seal(&self, text: Option<String>) -> Result<Option<SealedText>> {
        let Some(body) = text else { return Ok(None) };
        let (id, salt) = (TextId::generate(), random_bytes::<16>().to_vec());
        let sha256 = Digest::salted(&salt, &body);
        self.insert(text::Model { id, salt, body }).await?;
        Ok(Some(SealedText { id, sha256 }))
    }

    /// Saves a trip to the database, for a row that nothing reads before [`Self::flush`] or the commit.
    pub fn insert_at_commit(&self, row: impl Row) {
        self.unwritten().rows.insert(row);
    }

    /// Sets, moves or clears the one timer that this service keeps for `subject`.
    pub fn set_timer(&self, subject: impl Id, due_at: Option<Time>) {
        self.unwritten().timers.insert(subject.into(), due_at);
    }

    /// Has this service go on with `subject` at once, in another transaction.
    pub fn look_again(&mut self, subject: impl Id) {
        self.to_wake.push(self.runtime.timer_due.clone());
        self.set_timer(subject, Some(self.now));
    }

    /// Wakes a loop of this process once the work is visible to it.
    pub fn wake_on_commit(&mut self, sleeper: &Arc<Notify>) {
        self.to_wake.push(sleeper.clone());
    }

    /// Writes the entries, timers and rows that were waiting for the commit.
    pub async fn flush(&self) -> Result<()> {
        let Unwritten { mut rows, timers } = std::mem::take(&mut *self.unwritten());
        for (subject, due_at) in timers {
            let service = self.service;
            match due_at {
                Some(due_at) => rows.put(timer::Model { subject, service, due_at }),
                None => drop(self.delete(timer::Entity, (subject, service)).await?),
            }
        }
        rows.write(self.db()).await
    }

    /// When this returns, the change, its entries and its messages are on disk.
    pub async fn commit(self) -> Result<()> {
        self.flush().await?;
        self.transaction.commit().await?;

        for change in &self.changes {
            let case = change.case.map(tracing::field::display);
            tracing::info!(service = %self.service, entry = %change.entry, case, "{}", change.event_type);
        }
        if !self.changes.is_empty() {
            self.runtime.outbox_filled.notify_one();
            self.runtime.announce(self.changes);
        }
        self.to_wake.iter().for_each(|sleeper| sleeper.notify_one());
        Ok(())
    }

    fn unwritten(&self) -> MutexGuard<'_, Unwritten> {
        self.unwritten.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
