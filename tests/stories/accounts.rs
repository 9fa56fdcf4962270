use chrono::TimeDelta;
use futures::future::join_all;
use quietband_runtime::identity;
use quietband_schema::{
    refusal::ErrorCode,
    table::{idempotency_key, token},
};
use sea_orm::EntityTrait;

use crate::harness::*;

embedded! {
    a_sponsor_gives_an_organisation_its_first_manager_and_no_more,
    a_token_is_shown_once_stored_as_a_hash_and_expires,
    tokens_that_are_checked_together_each_get_their_own_answer,
    registrations_are_checked,
}

async fn a_sponsor_gives_an_organisation_its_first_manager_and_no_more(it: &mut Installation) {
    let invite = |organisation: &Value, role| json!({ "organisation": organisation, "name": "Desk", "email": "new@example.org", "role": role, "language": "EN" });
    let portugal = it.bureau.act("registerAdministration", json!({ "symbol": "por" })).await;

    assert_eq!(
        it.bureau.refused("inviteAccount", invite(&portugal, "MEMBER")).await,
        "INVALID_INPUT first-account-is-manager"
    );
    it.bureau.act("inviteAccount", invite(&portugal, "MANAGER")).await;
    it.expect_mail(&["new: Your Quietband account"]).await;

    let (spain, operator) =
        (json!(it.world.cast.reporter.organisation), json!(it.world.cast.operator.organisation));
    assert_eq!(
        it.bureau.refused("inviteAccount", invite(&spain, "MANAGER")).await,
        "FORBIDDEN forbidden-has-manager"
    );
    assert_eq!(
        it.bureau.refused("inviteAccount", invite(&operator, "MANAGER")).await,
        "FORBIDDEN forbidden-other-organisation"
    );
    assert_eq!(
        it.reporter.refused("inviteAccount", invite(&spain, "MEMBER")).await,
        "CONFLICT email-taken"
    );
    let own = json!({ "account": it.world.cast.reporter.account });
    assert_eq!(it.reporter.refused("disableAccount", own).await, "CONFLICT last-manager");
}

async fn a_token_is_shown_once_stored_as_a_hash_and_expires(it: &mut Installation) {
    let create = "mutation ($until: DateTime) {
        createToken(input: { label: \"Script\", scope: READ_ONLY, expiresAt: $until }, idempotencyKey: \"k\") { secret token { id } }
    }";
    let until = json!({ "until": it.clock.now() + TimeDelta::hours(1) });
    let created = it.reporter.ask(create, until.clone()).await;
    assert_eq!(
        it.reporter.ask(create, until).await,
        json!({ "secret": null, "token": created["token"] })
    );

    let db = it.store.db();
    let stored = format!(
        "{:?}",
        (token::Entity::find().all(db).await, idempotency_key::Entity::find().all(db).await)
    );
    assert!(stored.contains("Script") && !stored.contains(created["secret"].as_str().unwrap()));

    let script = it.party(&created["secret"]);
    assert_eq!(
        script.get("{ viewer { organisation { symbol } } }").await["organisation"]["symbol"],
        "E"
    );
    it.advance(TimeDelta::hours(1)).await;
    assert_eq!(
        script.send("{ viewer { __typename } }", Value::Null).await["errors"][0]["extensions"]["code"],
        "UNAUTHENTICATED"
    );
}

async fn tokens_that_are_checked_together_each_get_their_own_answer(it: &mut Installation) {
    let (runtime, cast) = (&it.gateway().runtime, &it.world.cast);
    let asked = [
        (it.reporter.token.as_str(), identity::API, Ok(cast.reporter.organisation)),
        (it.reporter.token.as_str(), identity::CONSOLE, Err(ErrorCode::Unauthenticated)),
        ("no token", identity::API, Err(ErrorCode::Unauthenticated)),
        (it.operator.token.as_str(), identity::API, Ok(cast.operator.organisation)),
    ];
    join_all(asked.iter().cycle().take(100).map(async |&(token, scopes, expected)| {
        let actor = runtime.authenticate(&token.into(), scopes).await;
        assert_eq!(actor.map(|it| it.organisation).map_err(|it| it.into_refusal().code), expected);
    }))
    .await;
}

async fn registrations_are_checked(it: &mut Installation) {
    let register = "mutation { registerAdministration(input: { symbol: \"NL\" }) { id } }";
    let message = &it.bureau.send(register, Value::Null).await["errors"][0]["message"];
    assert_eq!(message, "input.symbol: This is an ISO code. The ITU symbol of Netherlands is HOL.");
    assert_eq!(
        it.bureau.refused("registerAdministration", json!({ "symbol": "E" })).await,
        "CONFLICT already-registered"
    );

    let in_gigahertz = json!({ "name": "X", "operator": it.world.cast.operator.organisation, "longitude": 0, "bands": [{ "low": 27.5, "high": 29.5 }] });
    assert_eq!(
        it.notifier.refused("registerNetwork", in_gigahertz).await,
        "INVALID_INPUT band-outside"
    );
    let twin =
        json!({ "network": it.world.network, "name": "MV Example Ferry", "kind": "MARITIME" });
    assert_eq!(it.operator.refused("registerEsim", twin).await, "CONFLICT already-registered");
    let smuggled = json!({ "name": "Desk", "email": "a@example.org>\r\nRCPT TO:<b@example.org" });
    assert_eq!(
        it.reporter.refused("addContactPoint", smuggled).await,
        "INVALID_INPUT email-unreadable"
    );
}
