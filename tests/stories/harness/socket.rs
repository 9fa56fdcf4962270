//! A `graphql-transport-ws` client.

use std::collections::VecDeque;

use futures::{SinkExt, StreamExt};
use tokio::net::TcpStream;
use tokio_tungstenite::{
    MaybeTlsStream, WebSocketStream,
    tungstenite::{ClientRequestBuilder, Message},
};

use super::{PATIENCE, Value, json};

pub struct Socket {
    stream: WebSocketStream<MaybeTlsStream<TcpStream>>,
    received: VecDeque<Value>,
}

impl Socket {
    /// The close code, if the server turns the token away.
    pub async fn open(url: &str, token: &str) -> Result<Self, u16> {
        let address = format!("{}/graphql", url.replace("http", "ws")).parse().unwrap();
        let request = ClientRequestBuilder::new(address).with_sub_protocol("graphql-transport-ws");
        let mut socket = Self {
            stream: tokio_tungstenite::connect_async(request).await.unwrap().0,
            received: VecDeque::new(),
        };
        socket.send(json!({ "type": "connection_init", "payload": { "Authorization": format!("Bearer {token}") } })).await;
        assert_eq!(socket.read().await?["type"], "connection_ack");
        Ok(socket)
    }

    pub async fn subscribe(&mut self, query: &str, variables: Value) {
        self.send(json!({ "type": "subscribe", "id": "story", "payload": { "query": query, "variables": variables } })).await;
        // The protocol has no word for "listening", but an operation that was sent later and has
        // more to do finishes later.
        self.run("{ viewer { organisation { id } } }").await;
    }

    /// The response to a query or a mutation on the same connection.
    pub async fn run(&mut self, query: &str) -> Value {
        self.send(json!({ "type": "subscribe", "id": "aside", "payload": { "query": query } }))
            .await;
        let mut response = Value::Null;
        loop {
            let mut message = self.read().await.unwrap();
            match (message["id"] == "aside", message["type"] == "complete") {
                (true, true) => return response,
                (true, false) => response = message["payload"].take(),
                (false, _) => self.received.push_back(message),
            }
        }
    }

    /// The subscription's next response, or null when it has ended.
    pub async fn next(&mut self) -> Value {
        let mut message = match self.received.pop_front() {
            Some(message) => message,
            None => self.read().await.unwrap(),
        };
        message["payload"].take()
    }

    async fn send(&mut self, message: Value) {
        self.stream.send(message.to_string().into()).await.unwrap();
    }

    async fn read(&mut self) -> Result<Value, u16> {
        match tokio::time::timeout(PATIENCE, self.stream.next())
            .await
            .expect("no message came")
            .unwrap()
            .unwrap()
        {
            Message::Close(frame) => Err(frame.unwrap().code.into()),
            message => Ok(serde_json::from_slice(&message.into_data()).unwrap()),
        }
    }
}
