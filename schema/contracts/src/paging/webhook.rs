use async_graphql::InputObject;
use serde::{Deserialize, Serialize};

use crate::{
    Command, Service,
    id::{DeskId, WebhookId},
    notice::Recipient,
    secret::Secret,
};

/// A gateway that is to be told of each page that wakes somebody.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "AddWebhookInput")]
pub struct AddWebhook {
    /// The desk.
    pub desk: DeskId,
    /// A public `https` address, unless this installation allows others.
    pub url: String,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct AddedWebhook {
    pub id: WebhookId,
    /// Given once.
    pub secret: Option<Secret>,
}

impl Command for AddWebhook {
    const NAME: &'static str = "AddWebhook";
    const OWNER: Service = Service::Paging;
    type Output = AddedWebhook;

    fn remembered(added: &AddedWebhook) -> AddedWebhook {
        AddedWebhook { id: added.id, secret: None }
    }
}

/// A PagerDuty service that is to get an alert for each matter that wakes somebody.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "AddPagerDutyInput")]
pub struct AddPagerDuty {
    /// The desk.
    pub desk: DeskId,
    /// The 32 characters of the service's Events API v2 integration.
    #[graphql(secret)]
    pub integration_key: String,
    /// For an account in Europe, `https://events.eu.pagerduty.com/v2/enqueue`.
    pub url: Option<String>,
}

/// A webhook that is no longer wanted.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "RemoveWebhookInput")]
pub struct RemoveWebhook {
    /// The webhook.
    pub webhook: WebhookId,
}

/// Somebody of yours whose mail bounced, and whose mailbox works again.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "ClearBounceInput")]
pub struct ClearBounce {
    /// The account or the contact point.
    pub recipient: Recipient,
}

commands! {
    Paging:
    AddPagerDuty -> WebhookId,
    RemoveWebhook -> WebhookId,
    ClearBounce -> Recipient,
}
