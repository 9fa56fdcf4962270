use async_graphql::{Context, Object, Result};
use quietband_schema::{
    id::WebhookId,
    notice::Recipient,
    paging::{
        AddOverride, AddWebhook, AnswerCall, ClearBounce, DiscardMail, PlaceMail, RemoveOverride,
        RemoveWebhook, RequestUrgently, ResetRotaFeed, SetEscalation, SetRota, StartDrill,
    },
};

use super::send;
use crate::{objects::*, reader};

mutations! {
    Paging:
    /// Pages a network's permanent contact point until it answers (resolves 5.4).
    request_urgently(RequestUrgently) -> Call = call;
    /// Sends a test page through a desk's steps, and records how long the answer takes.
    start_drill(StartDrill) -> Call = call;
    /// Takes up an urgent request or a drill, or says that you are still at work on a case.
    answer_call(AnswerCall) -> Call = call;
    /// Replaces a desk's rota, as a manager.
    set_rota(SetRota) -> Desk = desk;
    /// Puts somebody on call for a time, whatever the rota says.
    add_override(AddOverride) -> Desk = desk;
    /// Takes that back.
    remove_override(RemoveOverride) -> Desk = desk;
    /// Replaces a desk's steps and its schedule of drills, as a manager.
    set_escalation(SetEscalation) -> Desk = desk;
    /// Gives a desk's calendar feed a new address, and ends the old one, as a manager.
    reset_rota_feed(ResetRotaFeed) -> Desk = desk;
    /// Stops calling a webhook, as a manager.
    remove_webhook(RemoveWebhook) -> WebhookId = itself;
    /// Has the steps wait for somebody again, after their mail bounced.
    clear_bounce(ClearBounce) -> Recipient = itself;
    /// Shows a quarantined mail to a case. It acknowledges nothing.
    place_mail(PlaceMail) -> Mail = mail;
    /// Takes a mail out of quarantine. It is still kept.
    discard_mail(DiscardMail) -> Mail = mail;
}

#[derive(Default)]
pub struct Webhooks;

#[Object]
impl Webhooks {
    /// Has a gateway told of each page that wakes somebody at a desk, as a manager.
    async fn add_webhook(
        &self,
        context: &Context<'_>,
        input: AddWebhook,
        idempotency_key: Option<String>,
    ) -> Result<NewWebhook> {
        let added = send(context, input, idempotency_key).await?;
        let webhook = reader(context)?.webhook(added.id).await?.into();
        Ok(NewWebhook { webhook, secret: added.secret.map(|secret| secret.reveal().to_owned()) })
    }
}
