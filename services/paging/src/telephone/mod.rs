//! SMS and voice calls, through Twilio.

mod answers;
mod callbacks;
mod caps;
mod numbers;
mod script;
mod twilio;

pub(crate) use answers::follow_callback;
pub use caps::Caps;
pub(crate) use numbers::{confirm, remove, set};
use quietband_runtime::{Result, Rows, Work};
use quietband_schema::{
    notice::{Channel, Notice, Recipient},
    table::{page, telephone},
};
pub(crate) use twilio::Request;
pub use twilio::Twilio;

use crate::{Paging, Settings, notification::Notification, outcome::Undelivered};

pub(crate) async fn can_ring(work: &Work, person: Recipient) -> Result<bool> {
    Ok(work.equipment::<Paging>()?.settings.twilio.is_some()
        && work.find(telephone::Entity, person).await?.is_some_and(|it| it.number.is_some()))
}

/// Finds the number as it is now, and counts the page against the caps.
pub(crate) async fn prepare<'a>(
    work: &mut Work,
    settings: &'a Settings,
    page: &page::Model,
    notification: &Notification,
) -> Result<Result<Request<'a>, Undelivered>> {
    let refused = |cause| Ok(Err(Undelivered::for_good(cause)));
    let Some(twilio) = &settings.twilio else {
        return refused("this installation no longer has a telephone service");
    };
    let row = work.find(telephone::Entity, page.recipient).await?;
    let (number, challenge) = row.map_or((None, None), |it| (it.number, it.challenge));
    let (number, script) =
        match (challenge.filter(|_| page.notice == Notice::TelephoneCode), number) {
            (Some(it), _) => (it.number.clone(), script::Script::Code(it.0.code)),
            (None, Some(number)) => (number, script::Script::Page(notification)),
            (None, None) => return refused("the number has been removed"),
        };
    if !twilio.caps.charge(work, page).await? {
        return refused("today's cap on SMS and voice calls has been reached");
    }
    let (site, language) = (&settings.public_url, notification.to.language);
    let status_url = callbacks::status_url(site, page.id);
    Ok(Ok(match page.channel {
        Channel::Voice => {
            let twiml = script.spoken(language, &callbacks::key_url(site, page.id));
            twilio.call(number, twiml, status_url)
        }
        _ => twilio.message(number, script.written(language), status_url),
    }))
}
