//! An order as the NCMC receives it: signed with Ed25519, so that nothing between `mitigation` and
//! the control centre can forge or alter one.

use std::{fmt, str::FromStr};

use async_graphql::SimpleObject;
use base64::{Engine, prelude::BASE64_STANDARD};
use ed25519_dalek::{Signature, Signer, SigningKey, VerifyingKey};
use serde::{Deserialize, Serialize};

use crate::{
    Time,
    id::{EsimId, NetworkId, OrderId, OrganisationId},
    order::{OrderAction, OrderTerms},
    secret::{Secret, random_bytes},
};

/// Signed before the text, so that a signature made for anything else is never taken for an order.
const CONTEXT: &str = "quietband order\n";

/// What is signed, and what the operator's program reads.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Instruction {
    pub order: OrderId,
    pub sequence: i32,
    /// Never a mute test, which reaches the NCMC as an order to disable and then one to enable.
    pub action: OrderAction,
    /// Those of the restriction that it imposes, or ends.
    #[serde(flatten)]
    pub terms: OrderTerms,
    /// The restriction that it ends.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub ends: Option<OrderId>,
    pub network: NetworkId,
    pub esim: EsimId,
    /// What the NCMC calls the terminal.
    pub esim_name: String,
    pub issuer: OrganisationId,
    pub issued_at: Time,
}

/// An order under the installation's signature.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, SimpleObject)]
pub struct SignedOrder {
    /// The order as JSON. Act on this, not on the unsigned fields beside it.
    pub instruction: String,
    /// Ed25519, in base 64, over `quietband order`, a line feed and the instruction.
    pub signature: String,
}

impl SignedOrder {
    /// `None` unless one of the keys signed exactly this.
    pub fn verified(&self, trusted: &[OrderKey]) -> Option<Instruction> {
        let signature = Signature::from_bytes(&decode(&self.signature)?);
        let message = [CONTEXT, &self.instruction].concat();
        let holds =
            trusted.iter().any(|key| key.0.verify_strict(message.as_bytes(), &signature).is_ok());
        holds.then(|| serde_json::from_str(&self.instruction).ok())?
    }
}

/// The public key against which orders are verified, written in base 64.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct OrderKey(VerifyingKey);

impl fmt::Display for OrderKey {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&BASE64_STANDARD.encode(self.0.as_bytes()))
    }
}

impl FromStr for OrderKey {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let key = decode(text).and_then(|bytes| VerifyingKey::from_bytes(&bytes).ok());
        key.map(Self).ok_or("expected the key that the console shows under Orders")
    }
}

/// The private key.
pub struct OrderSigner(SigningKey);

impl OrderSigner {
    /// A new private key: 32 random bytes, in base 64.
    pub fn new_secret() -> Secret {
        BASE64_STANDARD.encode(random_bytes::<32>()).as_str().into()
    }

    pub fn from_secret(secret: &Secret) -> Option<Self> {
        decode(secret.reveal()).map(|bytes| Self(SigningKey::from_bytes(&bytes)))
    }

    pub fn key(&self) -> OrderKey {
        OrderKey(self.0.verifying_key())
    }

    pub fn sign(&self, instruction: &Instruction) -> serde_json::Result<SignedOrder> {
        let instruction = serde_json::to_string(instruction)?;
        let signature = self.0.sign([CONTEXT, &instruction].concat().as_bytes());
        Ok(SignedOrder { instruction, signature: BASE64_STANDARD.encode(signature.to_bytes()) })
    }
}

fn decode<const N: usize>(text: &str) -> Option<[u8; N]> {
    BASE64_STANDARD.decode(text.trim()).ok()?.try_into().ok()
}
