use quietband::demo::Client;
use quietband_schema::secret::Secret;

use super::{Value, json, socket::Socket};

/// Someone who uses the API. Whatever is not expected to fail must not.
#[derive(Clone)]
pub struct Party {
    pub client: Client,
    pub url: String,
    pub token: String,
}

impl Party {
    pub fn new(url: &str, token: &Secret) -> Self {
        Self {
            client: Client::new(url, token),
            url: url.to_owned(),
            token: token.reveal().to_owned(),
        }
    }

    pub async fn send(&self, query: &str, variables: Value) -> Value {
        self.client.send(query, variables).await.unwrap()
    }

    pub async fn ask(&self, query: &str, variables: Value) -> Value {
        self.client.ask(query, variables).await.unwrap()
    }

    pub async fn get(&self, query: &str) -> Value {
        self.ask(query, Value::Null).await
    }

    pub async fn act(&self, mutation: &str, input: Value) -> Value {
        self.client.act(mutation, input).await.unwrap()
    }

    /// The code and the reason with which a mutation is refused.
    pub async fn refused(&self, mutation: &str, input: Value) -> String {
        let response = self
            .send(&Client::mutation(mutation, "{ __typename }"), json!({ "input": input }))
            .await;
        let error = &response["errors"][0]["extensions"];
        format!(
            "{} {}",
            error["code"].as_str().expect("it was not refused"),
            error["reason"].as_str().unwrap()
        )
    }

    pub async fn case(&self, id: &Value, fields: &str) -> Value {
        self.ask(
            &format!("query ($id: ID!) {{ case(id: $id) {{ {fields} }} }}"),
            json!({ "id": id }),
        )
        .await
    }

    pub async fn status(&self, case: &Value) -> Value {
        self.case(case, "status").await["status"].take()
    }

    /// The types of a case's entries, less those about mail, whose order is not fixed.
    pub async fn steps(&self, case: &Value) -> Vec<String> {
        let query =
            "query ($id: ID!) { auditLog(filter: { case: $id }, first: 200) { nodes { type } } }";
        let mut types = column(&self.ask(query, json!({ "id": case })).await, "/type");
        types.retain(|name| !name.starts_with("page."));
        types
    }

    /// Returns once the server is listening.
    pub async fn subscribe(&self, query: &str, variables: Value) -> Socket {
        let mut socket = Socket::open(&self.url, &self.token).await.unwrap();
        socket.subscribe(query, variables).await;
        socket
    }

    pub async fn upload(&self, name: &str, bytes: Vec<u8>) -> (u16, Value) {
        let request = super::http()
            .post(format!("{}/uploads?name={name}", self.url))
            .bearer_auth(&self.token)
            .body(bytes);
        let response = request.send().await.unwrap();
        (response.status().as_u16(), response.json().await.unwrap())
    }

    pub async fn download(&self, file: &Value) -> reqwest::Response {
        let url = format!("{}/uploads/{}", self.url, file.as_str().unwrap());
        super::http().get(url).bearer_auth(&self.token).send().await.unwrap()
    }
}

/// The rows of a connection or of a plain list.
pub fn nodes(list: &Value) -> &[Value] {
    list.as_array().or(list["nodes"].as_array()).unwrap_or_else(|| panic!("not a list: {list}"))
}

/// One text from each row.
pub fn column(list: &Value, pointer: &str) -> Vec<String> {
    nodes(list)
        .iter()
        .map(|row| row.pointer(pointer).and_then(Value::as_str).unwrap_or("-").to_owned())
        .collect()
}
