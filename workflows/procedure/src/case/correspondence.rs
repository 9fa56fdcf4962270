//! Messages, notes, denials, and requests for information (resolves 4.1).

use quietband_schema::{
    case::{Case, Inquiry, MessageKind},
    event::CaseEvent,
    id::{InformationRequestId, NetworkId, OrganisationId},
    log::{SealedFile, SealedText},
    reason,
    refusal::Refusal,
};

use super::{decide::acknowledgement, open_inquiries};
use crate::{
    Moment,
    access::sight::{oversees, party_in},
};

/// Unanswered ones, from one party.
const MOST_REQUESTS: usize = 20;

#[derive(Clone, Debug)]
pub struct Words {
    pub text: SealedText,
    pub files: Vec<SealedFile>,
}

pub(super) fn post(
    seen: &Case,
    me: OrganisationId,
    kind: MessageKind,
    network: Option<NetworkId>,
    Words { text, files }: Words,
) -> Result<Vec<CaseEvent>, Refusal> {
    Ok(match kind {
        MessageKind::Note => vec![CaseEvent::NoteAdded { organisation: me, text, files }],
        MessageKind::Message => {
            vec![CaseEvent::MessagePosted { network: thread(seen, me, network)?, text, files }]
        }
        MessageKind::Denial => {
            let mut own = open_inquiries(seen)
                .filter(|it| party_in(it, me).is_some_and(|party| party.acknowledge_by.is_some()));
            let inquiry = own.find(|it| network.is_none_or(|network| network == it.network));
            let inquiry = inquiry.ok_or_else(|| Refusal::forbidden(reason!("forbidden-denial")))?;
            let denied = CaseEvent::ResponsibilityDenied {
                network: inquiry.network,
                organisation: me,
                text,
                files,
            };
            acknowledgement(inquiry, me).into_iter().chain([denied]).collect()
        }
    })
}

/// The inquiry that somebody writes to. `None` is for the reporter and the Bureau, who are in all.
pub(super) fn thread(
    seen: &Case,
    me: OrganisationId,
    wanted: Option<NetworkId>,
) -> Result<Option<NetworkId>, Refusal> {
    let mut open = open_inquiries(seen).map(|inquiry| inquiry.network);
    match wanted {
        Some(network) if open.any(|it| it == network) => Ok(wanted),
        Some(_) => Err(reason!("network-not-asked").at("network").into()),
        None if oversees(seen, me) => Ok(None),
        None => match (open.next(), open.next()) {
            (only, None) => Ok(only),
            _ => Err(reason!("choose-one").at("network").into()),
        },
    }
}

pub(super) fn request(
    seen: &Case,
    me: OrganisationId,
    (request, to, wanted): (InformationRequestId, OrganisationId, Option<NetworkId>),
    text: SealedText,
    moment: Moment,
) -> Result<Vec<CaseEvent>, Refusal> {
    let has_it = |it: &&Inquiry| {
        party_in(it, to).is_some() && wanted.is_none_or(|network| network == it.network)
    };
    let network = match open_inquiries(seen).find(has_it) {
        _ if to == me => return Err(reason!("party-unknown").at("to").into()),
        _ if oversees(seen, to) => thread(seen, me, wanted)?,
        Some(inquiry) => Some(inquiry.network),
        None => return Err(reason!("party-unknown").at("to").into()),
    };
    if seen.information_requests.iter().filter(|it| it.from == me && it.answer.is_none()).count()
        >= MOST_REQUESTS
    {
        return Err(reason!("too-many", limit = MOST_REQUESTS).at("text").into());
    }
    let due_at = moment.now + moment.deadlines.information;
    Ok(vec![CaseEvent::InformationRequested { request, network, from: me, to, due_at, text }])
}

pub(super) fn answer(
    seen: &Case,
    me: OrganisationId,
    request: InformationRequestId,
    declined: bool,
    Words { text, files }: Words,
) -> Result<Vec<CaseEvent>, Refusal> {
    let asked = seen
        .information_requests
        .iter()
        .find(|it| it.id == request)
        .ok_or_else(Refusal::not_found)?;
    if asked.to != me {
        return Err(Refusal::forbidden(reason!("forbidden-other-organisation")));
    }
    if asked.answer.is_some() {
        return Err(Refusal::conflict(reason!("request-answered")));
    }
    let inquiry = open_inquiries(seen).find(|it| Some(it.network) == asked.network);
    let answer = if declined {
        CaseEvent::InformationDeclined { request, text, files }
    } else {
        CaseEvent::InformationGiven { request, text, files }
    };
    Ok(inquiry.and_then(|it| acknowledgement(it, me)).into_iter().chain([answer]).collect())
}
