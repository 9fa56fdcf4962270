//! Stands in for the parties that never sign in. They answer each letter by ordinary mail.

use std::future::pending;

use quietband_runtime::{POLL, Result, Rows, Runtime};
use quietband_schema::{
    Time,
    case::Said,
    id::LetterId,
    letter::LetterKind,
    notice::{Channel, PageStatus},
    registry::OrganisationKind,
    table::{letter, mail, organisation, page},
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use super::{voyages, world::SHIP_MMSI};
use crate::cli::Alone;

pub const SHIP: &str = "MV Example Voyager";

pub async fn simulate(runtime: Runtime, who: Alone) {
    let mut outcome = Ok(());
    if who == Alone::Operator {
        outcome = complain(&runtime).await;
    }
    loop {
        if let Err(error) = outcome {
            tracing::warn!(%error, "the simulated correspondents will try again");
        }
        if !runtime.idle(POLL, pending::<()>()).await {
            return;
        }
        outcome = answer_letters(&runtime).await;
    }
}

pub async fn complain(runtime: &Runtime) -> Result<()> {
    let now = runtime.clock.now();
    let [first, second] = voyages::on_air(now).map(|(start, end)| {
        format!("from {} to {} UTC", start.format("%-d %B %Y %H:%M"), end.format("%-d %B %Y %H:%M"))
    });
    let words = format!(
        "Dear Sir or Madam,\n\nOur harbour link at 43°21'30\"N 8°24'30\"W suffers interference on 28.25 GHz, \
        with a bandwidth of 6 MHz. We observed it {first}, and again {second}. \
        We suspect a terminal on a ship. Please find it and stop it.\n\nThis complaint is fictional."
    );
    deliver(
        runtime,
        "interference@spain.example.org",
        "quietband",
        "Interference at A Coruña",
        &words,
    )
    .await
}

pub async fn answer_letters(runtime: &Runtime) -> Result<()> {
    let db = runtime.store.db();
    let sent = page::Entity::find()
        .filter(page::Column::Channel.eq(Channel::Letter))
        .filter(page::Column::Status.eq(PageStatus::Sent));
    for page in sent.all(db).await? {
        let letter = db.get(letter::Entity, LetterId::carried_by(page.id)).await?;
        let to = db.get(organisation::Entity, letter.correspondent_id).await?;
        let is_answered =
            mail::Entity::find().filter(mail::Column::PageId.eq(page.id)).one(db).await?.is_some();
        let (Some(words), Some(address), false) =
            (answer(&letter, to.kind, page.caused_at), letter.addresses.first(), is_answered)
        else {
            continue;
        };
        // A colleague answers, from another address.
        let from = format!("duty.officer@{}", address.rsplit('@').next().unwrap_or_default());
        let words = format!("{words}\n\nThis answer is fictional.");
        deliver(
            runtime,
            &from,
            &format!("quietband+{}", page.reply_token),
            &format!("Re: {}", letter.subject),
            &words,
        )
        .await?;
    }
    Ok(())
}

fn answer(letter: &letter::Model, from: OrganisationKind, at: Time) -> Option<String> {
    let is_silent = letter.statement.as_ref().is_some_and(|it| it.said == Said::Silenced);
    Some(match (letter.kind, from) {
        (LetterKind::Report, OrganisationKind::Operator) => format!(
            "We acknowledge receipt. The source was {SHIP} (MMSI {SHIP_MMSI}). We muted it at {} UTC.",
            at.format("%Y-%m-%d %H:%M")
        ),
        (LetterKind::Report | LetterKind::Reminder | LetterKind::BureauRequest, _) => {
            "We acknowledge receipt of your letter, and are looking into the matter.".to_owned()
        }
        (LetterKind::InformationRequest, _) => {
            "We have nothing to add to what we have told you.".to_owned()
        }
        (LetterKind::Answer, _) if is_silent => {
            "Thank you. The interference has gone, and we are closing the case.".to_owned()
        }
        (LetterKind::Answer | LetterKind::Closing, _) => return None,
    })
}

async fn deliver(
    runtime: &Runtime,
    from: &str,
    to: &str,
    subject: &str,
    words: &str,
) -> Result<()> {
    let mail = format!(
        "From: {from}\nTo: {to}@example.org\nSubject: {subject}\nContent-Type: text/plain; charset=utf-8\n\n{words}\n"
    );
    let limit = mail.len();
    quietband_paging::keep_mail(runtime, mail.into_bytes(), limit).await.map(drop)
}
