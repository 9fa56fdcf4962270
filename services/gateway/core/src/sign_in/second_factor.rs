//! TOTP (RFC 6238), with recovery codes. Each code of either kind works once.

use anyhow::Context;
use quietband_runtime::{Result, Rows};
use quietband_schema::{
    Time,
    account::{SignInChange, TokenScope},
    actor::Actor,
    id::AccountId,
    reason,
    refusal::{ErrorCode, Refusal},
    secret::{Digest, Secret, legible_code, random_bytes},
    table::{Document, SecondFactor, account, organisation},
};
use totp_rs::Totp;

use super::{Admission, Visitor, store_change};
use crate::{Gateway, tokens};

const RECOVERY_CODES: usize = 10;

/// A key that is on offer to an authenticator app. Nothing is stored until a code proves that the
/// app has it.
pub struct Enrolment {
    pub key: Secret,
    /// The key as a person types it into the app.
    pub base32: String,
    /// The `otpauth:` address, for a QR code.
    pub url: String,
}

impl Enrolment {
    /// Offers `earlier` again after a mistyped code, or else a new key.
    pub fn offer(email: &str, earlier: Option<Secret>) -> Result<Self> {
        let key = earlier.filter(|key| generator(key, email).is_ok());
        let key = key.unwrap_or_else(|| hex::encode(random_bytes::<20>()).as_str().into());
        let totp = generator(&key, email)?;
        Ok(Self {
            key,
            base32: totp.secret().to_base32(),
            url: totp.to_url().context("an otpauth address")?,
        })
    }
}

impl Gateway {
    /// Returns the recovery codes, which are kept only as hashes.
    pub async fn enrol_second_factor(
        &self,
        actor: &Actor,
        key: Secret,
        code: &str,
    ) -> Result<Vec<String>> {
        let (mut work, account) =
            self.work_on(actor.account().ok_or_else(Refusal::unauthenticated)?).await?;
        if account.second_factor.is_some() {
            return Err(Refusal::conflict(reason!("second-factor-present")).into());
        }
        let last_step =
            step_of(&key, code, work.now).ok_or_else(|| reason!("code-wrong").at("code"))?;
        let new_code = |_| {
            [legible_code::<4>(), legible_code::<4>(), legible_code::<4>(), legible_code::<4>()]
                .join("-")
        };
        let codes: Vec<_> = (0..RECOVERY_CODES).map(new_code).collect();
        let factor = SecondFactor {
            key,
            last_step,
            recovery_codes: codes.iter().map(|code| digest(code)).collect(),
        };
        let account = account::Model { second_factor: Some(Document(factor)), ..account };
        store_change(&mut work, account, SignInChange::SecondFactorEnrolled).await?;
        work.commit().await?;
        Ok(codes)
    }

    /// Where the organisation requires one, the console then asks for a new one at once.
    pub async fn remove_second_factor(&self, actor: &Actor, code: &str) -> Result<()> {
        let (mut work, mut account) =
            self.work_on(actor.account().ok_or_else(Refusal::unauthenticated)?).await?;
        self.spend(&mut account, code, work.now)?;
        let account = account::Model { second_factor: None, ..account };
        store_change(&mut work, account, SignInChange::SecondFactorRemoved).await?;
        work.commit().await
    }

    pub async fn finish_sign_in(
        &self,
        half_session: Option<&Secret>,
        code: &str,
        visitor: &Visitor,
    ) -> Result<Admission> {
        let half =
            self.token_of(half_session, TokenScope::HalfSession, self.runtime.store.db()).await?;
        let half = half
            .ok_or_else(|| Refusal::new(ErrorCode::Unauthenticated, reason!("sign-in-expired")))?;
        let (mut work, mut account) = self.work_on(half.account_id).await?;
        match self.spend(&mut account, code, work.now)? {
            Some(change) => store_change(&mut work, account.clone(), change).await?,
            None => work.update(account.clone()).await?,
        }
        tokens::end(&mut work, half).await?;
        let admission = self.past_every_factor(&mut work, account, visitor).await?;
        work.commit().await?;
        Ok(admission)
    }

    /// Whether the console must have this person enrol before anything else.
    pub fn lacks_second_factor(
        account: &account::Model,
        organisation: &organisation::Model,
    ) -> bool {
        organisation.requires_second_factor && account.second_factor.is_none()
    }

    pub(super) fn count_proof(&self, account: AccountId) -> Result<(), Refusal> {
        let admitted = self.doors.proofs.admit(account, self.runtime.clock.now());
        admitted.then_some(()).ok_or_else(|| Refusal::over_limit(reason!("limit-sign-in")))
    }

    /// Uses up a code, and says if that is worth a log entry.
    fn spend(
        &self,
        account: &mut account::Model,
        code: &str,
        now: Time,
    ) -> Result<Option<SignInChange>, Refusal> {
        self.count_proof(account.id)?;
        let wrong = || Refusal::from(reason!("code-wrong").at("code"));
        let Document(factor) = account.second_factor.as_mut().ok_or_else(wrong)?;
        let change = match step_of(&factor.key, code, now).filter(|step| *step > factor.last_step) {
            Some(step) => {
                factor.last_step = step;
                None
            }
            None => {
                let place = factor.recovery_codes.iter().position(|known| *known == digest(code));
                factor.recovery_codes.remove(place.ok_or_else(wrong)?);
                Some(SignInChange::RecoveryCodeUsed)
            }
        };
        self.doors.proofs.refund(&account.id);
        Ok(change)
    }
}

fn generator(key: &Secret, email: &str) -> anyhow::Result<Totp> {
    let key: [u8; 20] = hex::FromHex::from_hex(key.reveal())?;
    let builder = totp_rs::Builder::new().with_secret(totp_rs::Secret::new_stack(key));
    Ok(builder.with_issuer(Some("Quietband")).with_account_name(email).build()?)
}

/// The time step for which `code` is right, allowing one step either way.
fn step_of(key: &Secret, code: &str, now: Time) -> Option<u64> {
    let code: String = code.split_whitespace().collect();
    generator(key, "check").ok()?.check(&code, now.timestamp().cast_unsigned())
}

fn digest(recovery_code: &str) -> Digest {
    let plain: String = recovery_code.chars().filter(char::is_ascii_alphanumeric).collect();
    Digest::of(plain.to_ascii_uppercase().as_bytes())
}
