//! The `paging` service: resolves 5.4. It turns events into pages, one for each person, and sends
//! them until the mail server has accepted each.
//!
//! A mail can be repeated in one case: when the process dies after the server accepted it and
//! before that is recorded. The repeat has the same Message-ID.

mod grounds;
mod letter;
mod post;
mod sender;
mod summon;

use std::sync::Arc;

pub use letter::password_link;
pub use post::Post;
use quietband_runtime::{Router, Runtime};
use quietband_schema::Service;
use tokio::sync::Notify;
use url::Url;

pub struct Paging {
    post: Post,
    /// Where the links in a mail lead.
    public_url: Url,
    pages_waiting: Arc<Notify>,
}

impl Paging {
    pub fn new(post: Post, public_url: Url) -> Self {
        Self { post, public_url, pages_waiting: Arc::default() }
    }

    pub fn router(&self) -> Router {
        let pages_waiting = self.pages_waiting.clone();
        Router::new(Service::Paging).on_entry(move |work, entry| {
            work.wake_on_commit(&pages_waiting);
            Box::pin(summon::for_entry(work, entry))
        })
    }

    pub fn start(self, runtime: &Runtime) {
        runtime.spawn(sender::run(runtime.clone(), self));
    }
}
