//! A number rings only after somebody has shown that they hold it.

use chrono::TimeDelta;
use quietband_schema::{
    Time,
    actor::Actor,
    id::EntryId,
    notice::Recipient,
    paging::{Challenge, SetTelephone},
    reason,
    refusal::{Reason, Refusal},
    secret::{Digest, random_bytes},
    table::{Document, telephone},
};

use crate::{access::Right, checks::Checks, typed};

const CODE_LIFE: TimeDelta = TimeDelta::minutes(15);
const MOST_WRONG_TRIES: u32 = 5;
/// Each costs money, and goes to a number that may be a stranger's.
const MOST_CODES_A_DAY: usize = 5;

pub fn may_change(actor: &Actor, person: Recipient) -> Result<(), Refusal> {
    let is_own = actor.account().map(Recipient::Account) == Some(person);
    if is_own { Right::ManageSelf } else { Right::ManageOrganisation }.check(actor)
}

/// As E.164 writes it. A `(0)` is dialled only from within its own country.
pub fn number(typed: &str) -> Result<String, Reason> {
    let readable = typed::telephone(typed)?.replace("(0)", "");
    let digits = String::from_iter(readable.chars().filter(char::is_ascii_digit));
    (!digits.starts_with('0')).then(|| format!("+{digits}")).ok_or(reason!("telephone-unreadable"))
}

/// The number that was confirmed before stays in use meanwhile.
pub fn challenge(
    row: &mut telephone::Model,
    input: &SetTelephone,
    entry: EntryId,
    now: Time,
) -> Result<(), Refusal> {
    let mut checks = Checks::default();
    let number = checks.required("number", Some(&input.number), number);
    checks.ensure(input.code_by.is_telephone(), "codeBy", reason!("code-by-telephone"));
    let number = checks.finish_with(number)?;
    row.codes_sent.0.retain(|&at| now - at < TimeDelta::days(1));
    if row.codes_sent.len() >= MOST_CODES_A_DAY {
        return Err(Refusal::over_limit(reason!("limit-codes", limit = MOST_CODES_A_DAY)));
    }
    row.codes_sent.0.push(now);
    let code = format!("{:06}", u64::from_le_bytes(random_bytes()) % 1_000_000).as_str().into();
    let expires_at = now + CODE_LIFE;
    row.challenge = Some(Document(Challenge { number, code, entry, expires_at, wrong_tries: 0 }));
    Ok(())
}

pub fn open_challenge(row: &telephone::Model, now: Time) -> Option<&Challenge> {
    row.challenge.as_deref().filter(|it| now < it.expires_at && it.wrong_tries < MOST_WRONG_TRIES)
}

/// The row is to be stored even if this fails.
pub fn confirm(row: &mut telephone::Model, typed: &str, now: Time) -> Result<(), Refusal> {
    let open = open_challenge(row, now).ok_or(reason!("telephone-code-spent").at("code"))?.clone();
    if String::from_iter(typed.split_whitespace()) != open.code.reveal() {
        row.challenge = Some(Document(Challenge { wrong_tries: open.wrong_tries + 1, ..open }));
        return Err(reason!("telephone-code-wrong").at("code").into());
    }
    (row.number, row.challenge) = (Some(open.number), None);
    Ok(())
}

/// What a reply to an SMS must hold, since the sender of an SMS can be forged.
pub fn reply_code(reply_token: &str) -> String {
    let digest = Digest::of(reply_token.as_bytes());
    let number = u64::from_str_radix(&digest.as_str()[..15], 16).unwrap_or_default();
    (10_000 + number % 90_000).to_string()
}

/// The codes in a reply. A long text that holds one has quoted it, as an automatic answer may.
pub fn codes_in(reply: &str) -> impl Iterator<Item = &str> {
    let short = if reply.split_whitespace().count() <= 6 { reply } else { "" };
    short.split(|c: char| !c.is_ascii_digit()).filter(|digits| digits.len() == 5).take(3)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_is_read_as_it_is_printed_on_a_card() {
        assert_eq!(number("+1 (202) 555-0169").unwrap(), "+12025550169");
        assert_eq!(number("+44 (0)20 7946 0169").unwrap(), "+442079460169");
        for local in ["020 7946 0169", "+020 7946 0169", "+44 20 7946 0169 ext. 5"] {
            assert!(number(local).is_err(), "{local}");
        }
    }
}
