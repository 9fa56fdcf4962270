//! A letter's content for another installation to read. `docs/letters.md` defines the format.
//!
//! The signature shows that the file is as the holder of its key wrote it. It does not show who
//! that is: the reader compares the key with the one that it had from that sender before.

use anyhow::Context;
use base64::{Engine, prelude::BASE64_STANDARD};
use ed25519_dalek::{Signature, Signer, SigningKey, VerifyingKey};
use quietband_schema::{
    Time,
    account::Language,
    letter::{LetterKind, Stated},
    registry::OrganisationKind,
    report::ReportInput,
    secret::{Digest, Secret, random_bytes},
};
use serde::{Deserialize, Serialize};

pub const NAME: &str = "quietband-letter.json";
pub const LONGEST: u64 = 256 << 10;
const FORMAT: &str = "quietband-letter";
const VERSION: u32 = 1;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Content {
    /// No two letters have the same.
    pub id: String,
    pub kind: LetterKind,
    pub written_at: Time,
    pub from: Party,
    pub to: Party,
    pub language: Language,
    pub our_reference: String,
    pub your_reference: Option<String>,
    pub report: Option<ReportInput>,
    pub statement: Option<Stated>,
    /// The hashes of the letter's other files.
    #[serde(default)]
    pub files: Vec<Digest>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Party {
    pub kind: OrganisationKind,
    pub name: String,
    pub symbol: Option<String>,
}

#[derive(Serialize, Deserialize)]
struct Envelope {
    format: String,
    version: u32,
    key: String,
    signature: String,
    /// As text, so that a program which lays the file out anew changes no signed byte.
    content: String,
}

#[derive(Clone, Debug)]
pub struct Verified {
    pub content: Content,
    /// In base 64.
    pub key: String,
    /// Of the signed text.
    pub digest: Digest,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fault {
    Altered,
    TooNew,
}

pub fn new_key() -> Secret {
    BASE64_STANDARD.encode(random_bytes::<32>()).as_str().into()
}

pub fn public_key(secret: &Secret) -> anyhow::Result<String> {
    Ok(BASE64_STANDARD.encode(signing_key(secret)?.verifying_key()))
}

/// Short enough to compare on the telephone.
pub fn fingerprint(public_key: &str) -> String {
    let digest = Digest::of(public_key.as_bytes());
    Vec::from_iter((0..6).map(|group| &digest.as_str()[4 * group..][..4])).join(" ")
}

pub fn sign(content: &Content, secret: &Secret) -> anyhow::Result<Vec<u8>> {
    let content = serde_json::to_string(content)?;
    let signature = BASE64_STANDARD.encode(signing_key(secret)?.sign(&signed(&content)).to_bytes());
    let (format, key) = (FORMAT.to_owned(), public_key(secret)?);
    Ok(serde_json::to_vec_pretty(&Envelope { format, version: VERSION, key, signature, content })?)
}

pub fn verify(file: &[u8]) -> Result<Verified, Fault> {
    let loose: serde_json::Value = serde_json::from_slice(file).map_err(|_| Fault::Altered)?;
    if loose["format"] == FORMAT && loose["version"].as_u64() > Some(VERSION.into()) {
        return Err(Fault::TooNew);
    }
    let verified = || {
        let it = Envelope::deserialize(&loose)
            .ok()
            .filter(|it| it.format == FORMAT && it.version == VERSION)?;
        let key = VerifyingKey::from_bytes(&decoded(&it.key)?).ok()?;
        key.verify_strict(&signed(&it.content), &Signature::from_bytes(&decoded(&it.signature)?))
            .ok()?;
        let digest = Digest::of(it.content.as_bytes());
        Some(Verified { content: serde_json::from_str(&it.content).ok()?, key: it.key, digest })
    };
    verified().ok_or(Fault::Altered)
}

fn signed(content: &str) -> Vec<u8> {
    format!("{FORMAT} {VERSION}\n{content}").into_bytes()
}

fn signing_key(secret: &Secret) -> anyhow::Result<SigningKey> {
    Ok(SigningKey::from_bytes(&decoded(secret.reveal()).context("the key for letters is damaged")?))
}

fn decoded<const N: usize>(text: &str) -> Option<[u8; N]> {
    BASE64_STANDARD.decode(text).ok()?.try_into().ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_byte_can_be_changed_without_that_showing() {
        let party =
            Party { kind: OrganisationKind::Operator, name: "Étoile".into(), symbol: None };
        let content = Content {
            id: "1".into(),
            kind: LetterKind::Answer,
            written_at: Time::UNIX_EPOCH,
            from: party.clone(),
            to: party,
            language: Language::Fr,
            our_reference: "A".into(),
            your_reference: None,
            report: None,
            statement: None,
            files: Vec::new(),
        };
        let file = sign(&content, &new_key()).unwrap();
        assert_eq!(verify(&file).unwrap().content, content);
        for index in (0..file.len()).filter(|&index| file[index].is_ascii_alphanumeric()) {
            let mut changed = file.clone();
            changed[index] ^= 1;
            assert!(verify(&changed).is_err(), "byte {index}");
        }
        let later = String::from_utf8(file).unwrap().replace("\"version\": 1", "\"version\": 2");
        assert_eq!(verify(later.as_bytes()).unwrap_err(), Fault::TooNew);
    }
}
