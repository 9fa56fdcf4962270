//! `graphql-transport-ws`. The token is checked when the connection opens, and again for each
//! operation on it.

use std::{future::ready, pin::pin, sync::Arc, time::Duration};

use async_graphql::{
    Data, Executor, Request, Response,
    http::{WebSocket, WebSocketProtocols, WsMessage},
};
use axum::extract::{
    WebSocketUpgrade,
    ws::{self, CloseFrame, Message},
};
use futures::{FutureExt, SinkExt, StreamExt, stream, stream::BoxStream};
use quietband_language::explain_all;
use quietband_schema::refusal::{ErrorCode, Refusal};
use tokio::sync::{OnceCell, Semaphore};

use super::{Client, bearer};
use crate::{Api, protocol};

/// How long a connection may stay open without saying who it is.
const GREETING_TIMEOUT: Duration = Duration::from_secs(10);
const OPERATIONS_PER_CONNECTION: usize = 100;

/// Close codes that the protocol defines.
const FORBIDDEN: u16 = 4403;
const GREETING_TIMED_OUT: u16 = 4408;

pub fn accept(api: Api, client: Client, upgrade: WebSocketUpgrade) -> axum::response::Response {
    upgrade
        .protocols([WebSocketProtocols::GraphQLWS.sec_websocket_protocol()])
        // Its operations take no turns.
        .max_message_size(api.gateway.limits.request_bytes.min(super::turns::LARGE_REQUEST_BYTES))
        .on_upgrade(move |socket| converse(api, client, socket))
}

async fn converse(api: Api, client: Client, socket: ws::WebSocket) {
    let (mut outgoing, incoming) = socket.split();
    let incoming = incoming.take_while(|message| ready(message.is_ok())).filter_map(|message| {
        ready(message.ok().filter(|it| matches!(it, Message::Text(_))).map(Message::into_data))
    });
    let session = Session {
        api,
        greeting: Arc::default(),
        operations: Arc::new(Semaphore::new(OPERATIONS_PER_CONNECTION)),
    };
    let greeter = session.clone();
    let replies = WebSocket::new(session.clone(), incoming, WebSocketProtocols::GraphQLWS)
        .on_connection_init(move |payload| greeter.greet(client, payload));

    let mut replies = pin!(replies.take_until(session.api.gateway.closing.cancelled()));
    let mut too_late = pin!(tokio::time::sleep(GREETING_TIMEOUT));
    loop {
        let reply = tokio::select! {
            reply = replies.next() => reply,
            () = &mut too_late, if !session.greeting.initialized() => Some(WsMessage::Close(GREETING_TIMED_OUT, String::new())),
        };
        let (code, reason) = match (reply, session.greeting.get()) {
            (Some(WsMessage::Text(text)), _) => match outgoing.send(text.into()).await {
                Ok(()) => continue,
                Err(_) => return,
            },
            (Some(WsMessage::Close(..)), Some(Err(ErrorCode::Unauthenticated))) => {
                (FORBIDDEN, "Forbidden".to_owned())
            }
            // A close frame has room for 123 bytes.
            (Some(WsMessage::Close(code, reason)), _) => (code, reason.chars().take(30).collect()),
            (None, _) => (ws::close_code::AWAY, String::new()),
        };
        // The client may have gone already.
        let _ =
            outgoing.send(Message::Close(Some(CloseFrame { code, reason: reason.into() }))).await;
        return;
    }
}

#[derive(Clone)]
struct Session {
    api: Api,
    greeting: Arc<OnceCell<Result<Client, ErrorCode>>>,
    operations: Arc<Semaphore>,
}

impl Session {
    /// A browser cannot set headers on a WebSocket, so the token may come in the first message.
    async fn greet(
        self,
        mut client: Client,
        payload: serde_json::Value,
    ) -> async_graphql::Result<Data> {
        let fields =
            [&payload, &payload["headers"]].into_iter().filter_map(|it| it.as_object()).flatten();
        for (name, value) in fields {
            if name.eq_ignore_ascii_case("authorization") {
                client.token = value.as_str().map(bearer);
            }
        }
        let admitted = client
            .admit(&self.api)
            .await
            .and_then(|actor| actor.ok_or_else(Refusal::unauthenticated));
        self.greeting
            .get_or_init(|| {
                ready(admitted.as_ref().map(|_| client.clone()).map_err(|refusal| refusal.code))
            })
            .await;
        admitted
            .map(|_| Data::default())
            .map_err(|refusal| explain_all(client.language, &refusal).into())
    }

    async fn run(self, mut request: Request) -> BoxStream<'static, Response> {
        let Some(Ok(client)) = self.greeting.get() else { return stream::empty().boxed() };
        let language = client.language;
        let only = |response| stream::once(ready(response)).boxed();
        let Ok(slot) = self.operations.clone().try_acquire_owned() else {
            let too_many = quietband_schema::reason!("too-many", limit = OPERATIONS_PER_CONNECTION);
            return only(protocol::refuse(Refusal::over_limit(too_many), language));
        };
        let actor = match client.admit(&self.api).await {
            Ok(actor) => actor,
            Err(refusal) => return only(protocol::refuse(refusal, language)),
        };
        if let Err(response) = self.api.prepare(&mut request, actor, language) {
            return only(*response);
        }
        let responses = self.api.schema.execute_stream(request).map(move |response| {
            let _held_while_it_runs = &slot;
            protocol::present(response, language)
        });
        responses.boxed()
    }
}

impl Executor for Session {
    async fn execute(&self, request: Request) -> Response {
        self.execute_stream(request, None).next().await.unwrap_or_default()
    }

    fn execute_stream(
        &self,
        request: Request,
        _: Option<Arc<Data>>,
    ) -> BoxStream<'static, Response> {
        self.clone().run(request).flatten_stream().boxed()
    }
}
