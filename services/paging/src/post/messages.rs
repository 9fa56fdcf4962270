//! The headers and the parts of each kind of mail.

use lettre::{
    Address, Message,
    address::Envelope,
    message::{
        Attachment, Body, Mailbox, MessageBuilder, MultiPart, SinglePart,
        header::{ContentTransferEncoding, HeaderName, HeaderValue},
    },
};
use quietband_schema::id::{CaseId, PageId};

use super::Post;
use crate::{
    letters::Outgoing,
    notification::{Notification, one_line},
};

impl Post {
    pub(super) fn notice(&self, it: &Notification) -> anyhow::Result<Message> {
        let reply_to = self.address_with(&it.reply_token)?;
        let head = self
            .head(it.id, it.thread, std::slice::from_ref(&it.to.email), &reply_to)?
            .from(self.from.clone())
            .reply_to(Mailbox::new(self.from.name.clone(), reply_to))
            .subject(one_line(&it.subject))
            .raw_header(automatic());
        Ok(head.multipart(MultiPart::alternative_plain_html(it.sheet.text(), it.sheet.html()))?)
    }

    pub(super) fn letter(&self, it: Outgoing) -> anyhow::Result<Message> {
        let (name, token) = (Some(one_line(&it.sender)), self.address_with(&it.page.reply_token)?);
        let reply_to = if self.takes_replies { token.clone() } else { it.writer.parse()? };
        let references = [Some(&it.row.our_reference), it.row.input.their_reference.as_ref()];
        let references =
            Vec::from_iter(references.into_iter().flatten().map(String::as_str)).join(" / ");
        let mut head = self
            .head(it.page.id, Some(it.row.case_id), &it.row.addresses, &token)?
            .from(Mailbox::new(name.clone(), self.from.email.clone()))
            .reply_to(Mailbox::new(name, reply_to))
            .subject(one_line(&format!("[{references}] {}", it.row.subject)));
        if it.row.is_automatic {
            head = head.raw_header(automatic());
        }
        let mut parts = MultiPart::mixed().singlepart(SinglePart::plain(it.text));
        for (name, content) in it.files {
            // In any other encoding a server may change a file's line ends, and so its hash.
            let body = Body::new_with_encoding(content, ContentTransferEncoding::Base64);
            let (kind, body) = (
                media_type(&name).parse()?,
                body.map_err(|_| anyhow::anyhow!("cannot encode a file"))?,
            );
            parts = parts.singlepart(Attachment::new(one_line(&name)).body(body, kind));
        }
        Ok(head.multipart(parts)?)
    }

    fn address_with(&self, token: &str) -> anyhow::Result<Address> {
        let user = format!("{}+{}", self.reply_address.user(), token.to_lowercase());
        Ok(Address::new(user, self.reply_address.domain())?)
    }

    fn head(
        &self,
        id: PageId,
        thread: Option<CaseId>,
        to: &[String],
        token: &Address,
    ) -> anyhow::Result<MessageBuilder> {
        let message_id =
            |id: &dyn std::fmt::Display| format!("<{id}@{}>", self.from.email.domain());
        let to: Vec<Address> = to.iter().map(|it| it.parse()).collect::<Result<_, _>>()?;
        let mut head = Message::builder().message_id(Some(message_id(&id)));
        for address in &to {
            head = head.to(Mailbox::new(None, address.clone()));
        }
        if self.takes_replies {
            // A bounce then comes to the token too.
            head = head.envelope(Envelope::new(Some(token.clone()), to)?);
        }
        Ok(thread.iter().fold(head, |head, case| {
            head.in_reply_to(message_id(case)).references(message_id(case))
        }))
    }
}

/// RFC 3834: out-of-office replies must not answer this.
fn automatic() -> HeaderValue {
    HeaderValue::new(HeaderName::new_from_ascii_str("Auto-Submitted"), "auto-generated".into())
}

fn media_type(name: &str) -> &'static str {
    match name.rsplit('.').next().unwrap_or_default().to_lowercase().as_str() {
        "docx" => "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
        "json" => "application/json",
        "pdf" => "application/pdf",
        "png" => "image/png",
        "jpg" | "jpeg" => "image/jpeg",
        _ => "application/octet-stream",
    }
}
