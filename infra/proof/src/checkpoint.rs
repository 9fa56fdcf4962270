//! Checkpoints and keys, as C2SP's signed notes.

use std::{fmt, str::FromStr};

use base64::{Engine, prelude::BASE64_STANDARD};
use ed25519_dalek::{Signer as _, SigningKey};
use quietband_schema::secret::{Secret, random_bytes};
use signed_note::{Note, Signature, StandardVerifier, VerifierList};

use crate::Hash;

const ED25519: u8 = 1;
/// No checkpoint begins so, since an origin has no space.
const HAND_OVER: &str = "quietband hands its log over\n";

#[derive(Clone, Debug, PartialEq)]
pub struct Checkpoint {
    pub origin: String,
    pub size: u64,
    pub root: Hash,
    /// The whole of it, with its signature.
    pub note: String,
}

impl Checkpoint {
    /// This does not check the signature.
    pub fn read(note: &str) -> Option<Self> {
        let body =
            tlog_tiles::Checkpoint::from_bytes(Note::from_bytes(note.as_bytes()).ok()?.text())
                .ok()?;
        Some(Self {
            origin: body.origin().to_owned(),
            size: body.size(),
            root: *body.hash(),
            note: note.to_owned(),
        })
    }

    /// The last one in a text, such as a notice that was saved.
    pub fn find_in(text: &str) -> Option<Self> {
        let lines =
            Vec::from_iter(text.lines().map(|line| line.trim_matches([' ', '>', '\u{feff}'])));
        // In a mail's HTML, the first line would begin with a tag.
        let names_its_signer = |note: &&[&str]| note[4].split(' ').nth(1) == Some(note[0]);
        let mut notes = lines.windows(5).rev().filter(names_its_signer);
        notes.find_map(|note| Self::read(&(note.join("\n") + "\n")))
    }

    pub fn tree(&self) -> (u64, Hash) {
        (self.size, self.root)
    }
}

/// A verifier key. Its name is the log's origin.
#[derive(Clone, Debug, PartialEq)]
pub struct Key(String);

impl Key {
    pub fn origin(&self) -> &str {
        self.0.split('+').next().unwrap_or_default()
    }

    pub fn has_signed(&self, note: &str) -> bool {
        let verifier =
            StandardVerifier::new(&self.0).map(|it| VerifierList::new(vec![Box::new(it)]));
        Note::from_bytes(note.as_bytes())
            .ok()
            .zip(verifier.ok())
            .is_some_and(|(note, known)| note.verify(&known).is_ok())
    }

    /// The two keys of a hand-over, if both have signed it.
    pub fn in_hand_over(note: &str) -> Option<(Self, Self)> {
        let mut keys = note.strip_prefix(HAND_OVER)?.lines().map(|line| line.parse::<Self>().ok());
        let (old, new) = (keys.next()??, keys.next()??);
        (old.has_signed(note) && new.has_signed(note)).then_some((old, new))
    }
}

impl FromStr for Key {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let text = text.trim();
        StandardVerifier::new(text)
            .map(|_| Self(text.to_owned()))
            .map_err(|_| "expected what /checkpoint.key gives: NAME+HASH+KEY")
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

pub struct Signer {
    origin: String,
    key: SigningKey,
}

impl Signer {
    pub fn new_secret() -> Secret {
        BASE64_STANDARD.encode(random_bytes::<32>()).as_str().into()
    }

    /// `None` unless the secret is 32 bytes in base 64.
    pub fn new(origin: &str, secret: &Secret) -> Option<Self> {
        let seed = BASE64_STANDARD.decode(secret.reveal().trim()).ok()?.try_into().ok()?;
        signed_note::is_key_name_valid(origin)
            .then(|| Self { origin: origin.to_owned(), key: SigningKey::from_bytes(&seed) })
    }

    pub fn key(&self) -> Key {
        Key(format!("{}+{:08x}+{}", self.origin, self.id(), BASE64_STANDARD.encode(self.public())))
    }

    pub fn sign(&self, size: u64, root: Hash) -> Checkpoint {
        let origin = self.origin.clone();
        Checkpoint {
            note: signed(&format!("{origin}\n{size}\n{root}\n"), &[self]),
            origin,
            size,
            root,
        }
    }

    /// A note by which whoever trusts this key can trust the next.
    pub fn hand_over(&self, next: &Self) -> String {
        signed(&format!("{HAND_OVER}{}\n{}\n", self.key(), next.key()), &[self, next])
    }

    fn public(&self) -> Vec<u8> {
        [&[ED25519][..], self.key.verifying_key().as_bytes()].concat()
    }

    fn id(&self) -> u32 {
        signed_note::key_id(&self.origin, &self.public())
    }
}

fn signed(text: &str, signers: &[&Signer]) -> String {
    let signature = |it: &&Signer| {
        Signature::new(it.origin.clone(), it.id(), it.key.sign(text.as_bytes()).to_vec())
    };
    let signatures: Result<Vec<_>, _> = signers.iter().map(signature).collect();
    let note = signatures.and_then(|signatures| Note::new(text.as_bytes(), &signatures));
    String::from_utf8_lossy(&note.expect("a signer's origin is a valid name").to_bytes())
        .into_owned()
}
