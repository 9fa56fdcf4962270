use async_graphql::{Context, Object, Result};
use quietband_schema::{
    id::WebhookId,
    notice::Recipient,
    paging::{
        AddOverride, AddPagerDuty, AddWebhook, AnswerCall, ClearBounce, ConfirmTelephone,
        DiscardMail, PlaceMail, RemoveOverride, RemoveTelephone, RemoveWebhook, RequestUrgently,
        ResetRotaFeed, SetEscalation, SetRota, SetTelephone, StartDrill,
    },
};

use super::{send, within_input};
use crate::{objects::*, reader};

mutations! {
    Paging:
    /// Pages a network's permanent contact point until it answers (resolves 5.4).
    request_urgently(RequestUrgently) -> Call = call;
    /// Sends a test page through a desk's steps, and records how long the answer takes.
    start_drill(StartDrill) -> Call = call;
    /// Takes up an urgent request or a drill, or says that you are still at work on a case.
    answer_call(AnswerCall) -> Call = call;
    /// Replaces a desk's rota from the end of the present shift, as a manager.
    set_rota(SetRota) -> Desk = desk;
    /// Puts somebody on call for a time, whatever the rota says.
    add_override(AddOverride) -> Desk = desk;
    /// Takes that back.
    remove_override(RemoveOverride) -> Desk = desk;
    /// Replaces a desk's steps and its schedule of drills, as a manager.
    set_escalation(SetEscalation) -> Desk = desk;
    /// Gives a desk's calendar feed a new address, and ends the old one, as a manager.
    reset_rota_feed(ResetRotaFeed) -> Desk = desk;
    /// Has a PagerDuty service alerted of each matter that wakes somebody at a desk, as a manager.
    add_pager_duty(AddPagerDuty) -> Webhook = webhook;
    /// Sends a code to a number, which `confirmTelephone` then needs.
    set_telephone(SetTelephone) -> Telephone = telephone;
    /// Forgets somebody's number.
    remove_telephone(RemoveTelephone) -> Recipient = itself;
    /// Stops calling a webhook or a PagerDuty service, as a manager.
    remove_webhook(RemoveWebhook) -> WebhookId = itself;
    /// Has the steps wait for somebody again, after their mail bounced.
    clear_bounce(ClearBounce) -> Recipient = itself;
    /// Shows a quarantined mail to a case. It acknowledges nothing.
    place_mail(PlaceMail) -> Mail = mail;
    /// Takes a mail out of quarantine. It is still kept.
    discard_mail(DiscardMail) -> Mail = mail;
}

#[derive(Default)]
pub struct Channels;

#[Object]
impl Channels {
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

    /// Puts a number to use. Its code lasts for 15 minutes, and for five tries.
    async fn confirm_telephone(
        &self,
        context: &Context<'_>,
        input: ConfirmTelephone,
        idempotency_key: Option<String>,
    ) -> Result<Telephone> {
        let checked = send(context, input, idempotency_key).await?;
        let person = checked.map_err(|wrong| within_input(wrong.into()))?;
        Ok(reader(context)?.telephone(person).await?.into())
    }
}
