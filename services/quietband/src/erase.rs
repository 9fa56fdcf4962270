//! `quietband erase`: the host removes a person's details, or somebody's words. Entries refer to
//! both by identifier and by hash, so the log still verifies, and it says what was done.

use anyhow::{Context, ensure};
use quietband_runtime::{NewEntry, Rows, Work};
use quietband_schema::{
    Service,
    event::AuditEvent,
    id::EntryId,
    notice::Recipient,
    table::{
        account, attempt, contact_point, log_entry, log_reader, mail, page, sent_text, telephone,
        text,
    },
};
use sea_orm::{
    ColumnTrait, EntityTrait, QueryFilter, QuerySelect, QueryTrait,
    sea_query::{Expr, ExprTrait, Func},
};

use crate::{cli::Erase, host};

const ERASED: &str = "[erased]";

pub async fn run(Erase { person, words_of, storage }: Erase) -> anyhow::Result<()> {
    let runtime = host::desk_of(&storage).await?;
    let mut work = runtime.begin(Service::Audit).await?;
    if let Some(address) = person {
        details(&mut work, &address.trim().to_lowercase()).await?;
    }
    if let Some(entry) = words_of {
        words(&mut work, entry).await?;
    }
    work.commit().await?;
    println!("Erased. Backups, and copies that others hold, are not changed.");
    Ok(runtime.store.close().await?)
}

async fn details(work: &mut Work, address: &str) -> anyhow::Result<()> {
    let accounts =
        account::Entity::find().filter(account::Column::Email.eq(address)).all(work.db()).await?;
    let contacts = contact_point::Entity::find()
        .filter(Func::lower(contact_point::Column::Email.into_expr()).eq(address))
        .all(work.db())
        .await?;
    ensure!(
        accounts.len() + contacts.len() > 0,
        "--person: no account and no contact point has that address"
    );
    let have_left = accounts.iter().all(|it| it.disabled_at.is_some())
        && contacts.iter().all(|it| it.removed_at.is_some());
    ensure!(
        have_left,
        "--person: their organisation must first close the account, and remove the contact point"
    );

    let (mut people, erased) = (Vec::new(), || (ERASED.to_owned(), String::new()));
    for it in accounts {
        people.push((Recipient::Account(it.id), it.organisation_id));
        let (name, email) = erased();
        work.update(account::Model {
            name,
            email,
            time_zone: None,
            password_hash: None,
            second_factor: None,
            provider_identity: None,
            ..it
        })
        .await?;
    }
    for it in contacts {
        people.push((Recipient::ContactPoint(it.id), it.organisation_id));
        let (name, email) = erased();
        work.update(contact_point::Model { name, email, telephone: None, ..it }).await?;
    }
    let nothing = || Expr::value(None::<String>);
    mail::Entity::update_many()
        .col_expr(mail::Column::Sender, nothing())
        .filter(mail::Column::Sender.eq(address))
        .exec(work.db())
        .await?;
    for (person, organisation) in people {
        // A mail server's answer often repeats the address.
        let theirs = page::Column::Recipient.eq(person);
        let pages = page::Entity::find()
            .select_only()
            .column(page::Column::Id)
            .filter(theirs.clone())
            .into_query();
        attempt::Entity::update_many()
            .col_expr(attempt::Column::Detail, nothing())
            .filter(attempt::Column::PageId.in_subquery(pages))
            .exec(work.db())
            .await?;
        page::Entity::update_many()
            .col_expr(page::Column::LastError, Expr::value(ERASED))
            .filter(theirs)
            .exec(work.db())
            .await?;
        let sent = sent_text::Entity::delete_many().filter(sent_text::Column::Recipient.eq(person));
        sent.exec(work.db()).await?;
        work.delete(telephone::Entity, person).await?;
        work.record(NewEntry::among([organisation], AuditEvent::PersonErased { person }));
    }
    Ok(())
}

/// Whoever could read the words learns that they are gone.
async fn words(work: &mut Work, id: EntryId) -> anyhow::Result<()> {
    let entry = work
        .find(log_entry::Entity, id)
        .await?
        .context("--words-of: there is no such entry")?
        .entry
        .0;
    let words = entry.event.text().context("--words-of: that entry has no free text")?;
    work.update(text::Model { id: words.id, salt: Vec::new(), body: ERASED.to_owned() }).await?;
    let readers = log_reader::Entity::find()
        .filter(log_reader::Column::EntryId.eq(id))
        .all(work.db())
        .await?;
    // The entry's notices quoted the words, and so may those of any call.
    let notices = page::Entity::find().select_only().column(page::Column::Id);
    let notices =
        notices.filter(page::Column::EntryId.eq(id).or(page::Column::CallId.is_not_null()));
    let notices = notices
        .filter(page::Column::OrganisationId.is_in(readers.iter().map(|it| it.organisation_id)));
    sent_text::Entity::delete_many()
        .filter(sent_text::Column::PageId.in_subquery(notices.into_query()))
        .exec(work.db())
        .await?;
    let (event, readers) = (
        AuditEvent::TextErased { entry: id }.into(),
        readers.iter().map(|it| it.organisation_id).collect(),
    );
    work.record(NewEntry { event, case: entry.case, audience: entry.audience, readers });
    Ok(())
}
