//! Who is on call, who was paged, and what came back.

mod calls;
mod desks;
mod mails;
mod telephones;

pub use calls::{CallFilter, PageFilter};
pub use desks::{Gap, SeenDesk};
pub use mails::{MailFilter, SeenMail};
pub use quietband_records::Person;
pub use telephones::SeenTelephone;
