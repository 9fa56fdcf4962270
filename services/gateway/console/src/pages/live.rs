use std::convert::Infallible;

use axum::response::{
    IntoResponse, Sse,
    sse::{Event, KeepAlive},
};
use futures::{StreamExt, future::ready, stream};

use crate::web::User;

/// Tells an open page that something has changed, and no more: the page then reads itself again.
/// The first event covers whatever happened before the connection.
pub async fn changes(user: User) -> impl IntoResponse {
    let changes =
        user.reader.changes(|_| true).take_while(|change| ready(change.is_ok())).map(drop);
    let events = stream::once(ready(()))
        .chain(changes)
        .map(|()| Ok::<_, Infallible>(Event::default().data("changed")));
    ([("x-accel-buffering", "no")], Sse::new(events).keep_alive(KeepAlive::default()))
}
