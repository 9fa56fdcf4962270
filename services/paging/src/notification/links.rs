use chrono::TimeDelta;
use quietband_runtime::Work;
use quietband_schema::{
    id::{AccountId, LinkId},
    notice::LinkPurpose,
    secret::Secret,
    table::{Document, link},
};
use url::Url;

pub const LINK_LIFE: TimeDelta = TimeDelta::days(7);
pub const RESET_LINK_LIFE: TimeDelta = TimeDelta::hours(1);

/// Stores a link, and returns its address, whose key is kept nowhere.
pub fn issue(work: &Work, purpose: LinkPurpose, life: TimeDelta, site: &Url) -> String {
    let key = Secret::generate();
    let (id, digest, expires_at) = (LinkId::generate(), key.digest(), work.now + life);
    work.insert_at_commit(link::Model { id, digest, purpose: Document(purpose), expires_at });
    let path = match purpose {
        LinkPurpose::Acknowledge { .. } => "acknowledge",
        LinkPurpose::SetPassword { .. } => "password",
    };
    format!("{site}{path}/{}", key.reveal())
}

/// The address at which an account's holder chooses a password.
pub fn password_link(work: &Work, account: AccountId, site: &Url) -> String {
    issue(work, LinkPurpose::SetPassword { account }, LINK_LIFE, site)
}
