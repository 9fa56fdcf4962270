//! What the audit log's line for an event mentions.

use chrono::TimeDelta;
use quietband_language::{t, utc};
use quietband_schema::{
    event::{DeskEvent, MailEvent, PageEvent},
    notice::{Channel, Recipient},
    paging::CallKind,
};

use crate::{
    parts::Detail::{self, *},
    web::User,
};

pub fn page_details(user: &User, event: PageEvent) -> Vec<Detail> {
    match event {
        PageEvent::Sent { notice, organisation, webhook, channel, .. }
        | PageEvent::Failed { notice, organisation, webhook, channel, .. } => {
            let channel = channel.or(webhook.map(|_| Channel::Webhook));
            let way = channel.filter(|&it| it != Channel::Mail).map(|it| Words(user.label(it)));
            [Organisation(organisation), Words(user.label(notice))].into_iter().chain(way).collect()
        }
        PageEvent::Answered { channel, .. } => vec![Words(user.label(channel))],
        PageEvent::Unreachable { notice, organisation } => {
            vec![Organisation(organisation), Words(user.label(notice))]
        }
        PageEvent::CallUnanswered { kind: CallKind::Case, organisation, .. } => {
            vec![Organisation(organisation)]
        }
        PageEvent::CallBegun { kind, organisation, .. }
        | PageEvent::CallUnanswered { kind, organisation, .. } => {
            vec![Words(user.label(kind)), Organisation(organisation)]
        }
        PageEvent::CallAnswered { kind: CallKind::Case, .. } => {
            vec![Words(t!(user.language, "still-on-it"))]
        }
        PageEvent::CallAnswered { kind, seconds, .. } => {
            vec![Words(user.label(kind)), Words(user.span(TimeDelta::seconds(seconds)))]
        }
    }
}

pub fn desk_details(event: DeskEvent) -> Vec<Detail> {
    match event {
        DeskEvent::OverrideAdded { member: Recipient::Account(person), .. }
        | DeskEvent::OverrideLeftBehind { member: Recipient::Account(person), .. }
        | DeskEvent::HandedOver { to: Some(Recipient::Account(person)), .. }
        | DeskEvent::TelephoneEntered { recipient: Recipient::Account(person) }
        | DeskEvent::TelephoneConfirmed { recipient: Recipient::Account(person) }
        | DeskEvent::TelephoneRemoved { recipient: Recipient::Account(person) }
        | DeskEvent::AddressBounced { recipient: Recipient::Account(person) }
        | DeskEvent::AddressCleared { recipient: Recipient::Account(person) } => {
            vec![Person(person)]
        }
        DeskEvent::GapFound { from, .. } => vec![Words(utc(from))],
        _ => Vec::new(),
    }
}

pub fn mail_details(user: &User, event: MailEvent) -> Vec<Detail> {
    match event {
        MailEvent::Quarantined { reason, .. } => vec![Words(user.label(reason))],
        _ => Vec::new(),
    }
}
