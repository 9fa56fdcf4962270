mod call;
mod desk;
mod mail;

pub use call::{Call, Page};
pub use desk::{Desk, NewWebhook, bounced_at};
pub use mail::Mail;
