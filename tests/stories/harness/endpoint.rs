//! A web server on loopback that notes each request, and answers when the test says how.

use axum::{
    Router,
    http::{HeaderMap, StatusCode},
};
use tokio::sync::{mpsc, oneshot};

use super::{PATIENCE, Value};

pub struct Endpoint {
    pub url: String,
    requests: mpsc::UnboundedReceiver<Request>,
}

pub struct Request {
    pub headers: Value,
    pub body: String,
    answer: oneshot::Sender<u16>,
}

impl Endpoint {
    pub async fn start() -> Self {
        let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
        let (url, (note, requests)) = (
            format!("http://{}/secret", listener.local_addr().unwrap()),
            mpsc::unbounded_channel(),
        );
        let take = async move |headers: HeaderMap, body: String| {
            let (answer, answered) = oneshot::channel();
            let headers = headers
                .iter()
                .map(|(name, value)| (name.as_str(), value.to_str().unwrap()))
                .collect();
            note.send(Request { headers, body, answer }).ok();
            StatusCode::from_u16(answered.await.unwrap_or(200)).unwrap()
        };
        tokio::spawn(axum::serve(listener, Router::new().fallback(take)).into_future());
        Self { url, requests }
    }

    pub fn is_quiet(&self) -> bool {
        self.requests.is_empty()
    }

    /// Its sender is kept waiting until it is answered or dropped.
    pub async fn next(&mut self) -> Request {
        tokio::time::timeout(PATIENCE, self.requests.recv())
            .await
            .expect("no request came")
            .unwrap()
    }
}

impl Request {
    pub fn answer(self, status: u16) {
        self.answer.send(status).unwrap();
    }
}
