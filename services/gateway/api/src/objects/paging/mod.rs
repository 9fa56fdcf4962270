mod call;
mod desk;
mod mail;

pub use call::{Call, Page};
pub use desk::{Desk, NewWebhook, Telephone, Webhook, bounced_at};
pub use mail::Mail;
