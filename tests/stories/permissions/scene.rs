use quietband::demo::Client;
use quietband_runtime::{Rows, identity};
use quietband_schema::{
    Service,
    account::{CreateToken, RevokeToken, TokenScope},
    actor::Credential,
    id::{AccountId, TokenId},
    secret::legible_code,
    table::token,
    units::ItuSymbol,
};

use super::{
    correspondents, dealings, paging,
    registries::{self, authorization},
    tracking,
};
use crate::harness::*;

/// One call of one operation, with fresh things to act on.
pub struct Scene {
    pub query: String,
    pub variables: Value,
    /// What an answer holds when the caller is shown the thing.
    pub sought: String,
}

pub async fn callers(it: &Installation) -> Vec<(&'static str, Party)> {
    let read_only =
        token_for(it, it.world.cast.reporter.account, TokenScope::ReadOnly, vec![]).await.0;
    vec![
        ("reporter", it.reporter.clone()),
        (
            "its member",
            token_for(it, member_of(&it.reporter).await, TokenScope::Full, vec![]).await.0,
        ),
        ("read-only", read_only),
        ("operator", it.operator.clone()),
        (
            "its member",
            token_for(it, member_of(&it.operator).await, TokenScope::Full, vec![]).await.0,
        ),
        ("NCMC", it.ncmc.clone()),
        ("notifier", it.notifier.clone()),
        ("authorizer", it.authorizer.clone()),
        ("competitor", it.competitor.clone()),
        ("Bureau", it.bureau.clone()),
        ("outsider", it.outsider.clone()),
    ]
}

impl Scene {
    pub async fn set(it: &Installation, operation: &str) -> Self {
        match Self::to_read(it, operation).await {
            Some(scene) => scene,
            None => {
                let selection = if [
                    "discardDraft",
                    "discardLetter",
                    "removeContactPoint",
                    "removeWebhook",
                    "removeTelephone",
                    "clearBounce",
                ]
                .contains(&operation)
                {
                    ""
                } else {
                    "{ __typename }"
                };
                let variables = json!({ "input": input_of(it, operation).await });
                Self {
                    query: Client::mutation(operation, selection),
                    variables,
                    sought: String::new(),
                }
            }
        }
    }

    async fn to_read(it: &Installation, operation: &str) -> Option<Self> {
        let scene = |query: &str, variables, sought: &Value| {
            Some(Self { query: query.to_owned(), variables, sought: sought.as_str()?.to_owned() })
        };
        let (world, ids) =
            (&it.world, format!("{{ {operation}(first: 200) {{ nodes {{ id }} }} }}"));
        let target = match operation {
            "viewer" => {
                return scene("{ viewer { organisation { id } } }", json!({}), &json!("org_"));
            }
            "identityProvider" => {
                it.operator.act("setIdentityProvider", provider(it)).await;
                return scene(
                    "{ identityProvider { clientId } }",
                    json!({}),
                    &provider(it)["clientId"],
                );
            }
            "checkReport" => {
                let query = "query ($input: ReportInput!) { checkReport(input: $input) { observation { frequency } } }";
                return scene(query, json!({ "input": it.report(json!({})) }), &json!("28250"));
            }
            "auditLog" => {
                let query =
                    "query ($id: ID) { auditLog(filter: { case: $id }) { nodes { caseId } } }";
                let case = it.traced_case().await;
                return scene(query, json!({ "id": case }), &case);
            }
            "caseUpdated" => {
                return scene(
                    "subscription { caseUpdated { id } }",
                    json!({}),
                    &it.traced_case().await,
                );
            }
            "entryLogged" => {
                return scene(
                    "subscription { entryLogged { caseId } }",
                    json!({}),
                    &it.traced_case().await,
                );
            }
            "orderUpdated" => {
                return scene(
                    "subscription { orderUpdated { caseId } }",
                    json!({}),
                    &it.traced_case().await,
                );
            }
            "case" | "cases" => it.traced_case().await,
            "report" | "reports" => {
                it.reporter.case(&it.traced_case().await, "report { id }").await["report"]["id"]
                    .take()
            }
            "order" | "orders" => order(it).await,
            "draft" | "drafts" => draft(it).await,
            "organisations" => json!(world.cast.operator.organisation),
            "networks" => json!(world.network),
            "contactPoints" => contact_point(it).await,
            "esims" => json!(world.ship),
            "authorizations" => authorization(it).await,
            "accounts" => json!(world.cast.operator.account),
            "tokens" => json!(id_of(it, &it.ncmc).await),
            _ => {
                return match tracking::to_read(it, operation)
                    .await
                    .or(paging::to_read(it, operation).await)
                    .or(dealings::to_read(it, operation).await)
                    .or(correspondents::to_read(it, operation).await)
                {
                    None => registries::to_read(it, operation).await,
                    scene => scene,
                };
            }
        };
        if operation.ends_with('s') {
            scene(&ids, json!({}), &target)
        } else {
            scene(
                &format!("query ($id: ID!) {{ {operation}(id: $id) {{ id }} }}"),
                json!({ "id": target }),
                &target,
            )
        }
    }
}

async fn input_of(it: &Installation, mutation: &str) -> Value {
    let (world, name) = (&it.world, legible_code::<8>());
    let email = format!("{name}@example.org");
    match mutation {
        "fileReport" => it.report(json!({})),
        "discloseFinding" => {
            // Each is a day before the last, and so an episode of its own.
            static DAYS: std::sync::atomic::AtomicI64 = std::sync::atomic::AtomicI64::new(2);
            let days = DAYS.fetch_add(1, std::sync::atomic::Ordering::Relaxed);
            json!({ "finding": crate::resolutions::finding_in_port(it, days * 24 * 60).await })
        }
        "saveDraft" => json!({ "report": {} }),
        "submitDraft" | "discardDraft" => json!({ "draft": draft(it).await }),
        "fileDraft" => {
            json!({ "draft": it.operator.act("submitDraft", json!({ "draft": draft(it).await })).await })
        }
        "acknowledgeCase" => json!({ "case": it.open_case(json!({ "suspect": {} })).await }),
        "identifyTerminal" => json!({ "case": it.traced_case().await, "esim": world.ferry }),
        "withdrawTerminal" => {
            json!({ "case": it.traced_case().await, "esim": world.ship, "remarks": "No." })
        }
        "reportPersistence" => json!({ "case": it.silenced_case().await }),
        "ruleOutNetwork" => {
            json!({ "case": it.open_case(json!({ "suspect": {} })).await, "network": world.network, "remarks": "No." })
        }
        "askNetwork" => {
            let beyond_horizon = it
                .reporter
                .get("{ networks(filter: { search: \"160E\" }) { nodes { id } } }")
                .await;
            json!({ "case": it.traced_case().await, "network": beyond_horizon["nodes"][0]["id"] })
        }
        "resolveCase" => json!({ "case": it.traced_case().await, "outcome": "ELIMINATED" }),
        "issueOrder" => it.disable_ship(&it.traced_case().await),
        "takeOrder" | "confirmOrder" | "liftOrder" => json!({ "order": order(it).await }),
        "refuseOrder" => json!({ "order": order(it).await, "remarks": "No." }),
        "registerAdministration" => {
            let taken = column(
                &it.bureau.get("{ organisations(first: 200) { nodes { symbol } } }").await,
                "/symbol",
            );
            json!({ "symbol": ItuSymbol::all().find(|symbol| !taken.contains(&symbol.to_string())) })
        }
        "registerOperator" | "updateProfile" => json!({ "name": name }),
        "requireSecondFactor" => json!({ "required": false }),
        "registerNetwork" => {
            json!({ "name": name, "operator": world.cast.operator.organisation, "longitude": 0, "bands": [] })
        }
        "registerEsim" => json!({ "network": world.network, "name": name, "kind": "LAND" }),
        "addContactPoint" => json!({ "network": world.network, "name": name, "email": email }),
        "removeContactPoint" => json!({ "contactPoint": contact_point(it).await }),
        "grantAuthorization" => json!({ "network": world.network }),
        "acceptAuthorization" | "revokeAuthorization" => {
            json!({ "authorization": authorization(it).await })
        }
        "inviteAccount" => {
            json!({ "organisation": world.cast.operator.organisation, "name": name, "email": email, "role": "MANAGER" })
        }
        "changeRole" => json!({ "account": member_of(&it.operator).await, "role": "MANAGER" }),
        "disableAccount" => json!({ "account": member_of(&it.operator).await }),
        "setIdentityProvider" => json!({ "name": name, "issuer": it.url, "clientId": name }),
        "removeIdentityProvider" => {
            json!({ "organisation": it.operator.act("setIdentityProvider", provider(it)).await })
        }
        "unlinkProvider" => json!({ "account": member_of(&it.operator).await }),
        "createToken" => json!({ "label": name, "scope": "FULL" }),
        "revokeToken" => json!({ "token": twin_of(it, &it.operator).await.1 }),
        _ => (tracking::input_of(it, mutation).await)
            .or(paging::input_of(it, mutation).await)
            .or(dealings::input_of(it, mutation).await)
            .or(correspondents::input_of(it, mutation).await)
            .or(registries::input_of(it, mutation).await)
            .unwrap_or_else(|| panic!("{mutation} has no access test: give it a scene here")),
    }
}

fn provider(it: &Installation) -> Value {
    json!({ "name": "Own", "issuer": it.url, "clientId": "the-operators-client" })
}

async fn order(it: &Installation) -> Value {
    it.notifier.act("issueOrder", it.disable_ship(&it.traced_case().await)).await
}

async fn draft(it: &Installation) -> Value {
    it.operator.act("saveDraft", json!({ "report": it.report(json!({})) })).await
}

async fn contact_point(it: &Installation) -> Value {
    it.operator
        .act(
            "addContactPoint",
            json!({ "network": it.world.network, "name": "Desk", "email": "night@example.org" }),
        )
        .await
}

async fn member_of(manager: &Party) -> AccountId {
    let invitation = json!({ "name": "Member", "email": format!("{}@example.org", legible_code::<8>()), "role": "MEMBER" });
    serde_json::from_value(manager.act("inviteAccount", invitation).await).unwrap()
}

async fn token_for(
    it: &Installation,
    account: AccountId,
    scope: TokenScope,
    networks: Vec<quietband_schema::id::NetworkId>,
) -> (Party, TokenId) {
    let mut work = it.gateway().runtime.begin(Service::Gateway).await.unwrap();
    let owner = quietband_gateway::mark_joined(&mut work, account).await.unwrap();
    let wanted = CreateToken { label: "Test".into(), scope, networks, expires_at: None };
    let (id, secret) = quietband_gateway::issue_token(&mut work, &owner, wanted).await.unwrap();
    work.commit().await.unwrap();
    (Party::new(&it.url, &secret), id)
}

async fn id_of(it: &Installation, caller: &Party) -> TokenId {
    let actor = it
        .gateway()
        .runtime
        .authenticate(&caller.token.as_str().into(), identity::API)
        .await
        .unwrap();
    let Credential::Token(id) = actor.credential else { unreachable!() };
    id
}

/// A second token with the same rights.
pub async fn twin_of(it: &Installation, caller: &Party) -> (Party, TokenId) {
    let original = it.store.db().get(token::Entity, id_of(it, caller).await).await.unwrap();
    token_for(it, original.account_id, original.scope, original.networks.0).await
}

pub async fn revoke(it: &Installation, token: TokenId) {
    let owner = it.store.db().get(token::Entity, token).await.unwrap().account_id;
    let (_, full) = token_for(it, owner, TokenScope::Full, vec![]).await;
    it.gateway().runtime.send(Credential::Token(full), RevokeToken { token }, None).await.unwrap();
}
