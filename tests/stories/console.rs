//! The console's guards. What people see and press is tested in a real browser, in `tests/outside`.

use chrono::TimeDelta;

use crate::harness::*;

embedded! {
    a_form_from_elsewhere_or_without_its_token_does_nothing,
    cookies_and_headers_are_strict with ["--public-url=https://quietband.example.org"],
    sign_in_is_throttled_alike_for_every_address_and_locks_nobody_out with ["--trusted-proxy=127.0.0.1"],
    a_reset_link_works_once_and_ends_other_sign_ins,
    a_sponsors_other_invitations_end_when_a_manager_joins_and_a_lapsed_one_stays_shut,
    a_token_cannot_make_one_that_outlasts_it,
    each_code_of_a_second_factor_works_once,
    a_mailed_link_acknowledges_its_own_case_for_a_week_and_does_nothing_else,
    pages_errors_and_mail_follow_the_readers_language,
    the_demos_shortcuts_do_not_exist_in_a_real_installation,
}

on_both_stacks!(a_double_click_acts_once);

const PASSWORD: &str = "four unrelated harbour words";

async fn reset_link(it: &Installation, email: &str) -> String {
    Browser::new(&it.url).submit("/password", &[("email", email)]).await;
    let subject = format!("{}: Choose a new password", email.trim_end_matches("@example.org"));
    it.expect_mail(&[&subject]).await[0].link("/password/")
}

pub async fn signed_in(it: &Installation, part: &str) -> Browser {
    let mut browser = Browser::new(&it.url);
    let link = reset_link(it, &format!("{part}@example.org")).await;
    assert_eq!(browser.submit(&link, &[("password", PASSWORD)]).await.status, 303);
    browser
}

async fn a_form_from_elsewhere_or_without_its_token_does_nothing(it: &mut Installation) {
    let (mut victim, mut other) =
        (signed_in(it, "reporter").await, signed_in(it, "outsider").await);
    let foreign = other.get("/account").await;
    assert_eq!(victim.post("/account", &[("name", "Forged")]).await.status, 403);
    assert_eq!(
        victim
            .post("/account", &[("name", "Forged"), ("form-token", foreign.value("form-token"))])
            .await
            .status,
        403
    );
    victim.headers.push(("sec-fetch-site", "cross-site"));
    assert_eq!(victim.submit("/account", &[("name", "Forged")]).await.status, 403);
    assert_eq!(victim.get("/account?name=Forged").await.status, 200);
    assert_eq!(
        it.reporter.get("{ viewer { account { name } } }").await["account"]["name"],
        "Demo reporter"
    );

    let session = it.party(&json!(victim.cookies["quietband-session"]));
    assert_eq!(
        session.send("{ viewer { __typename } }", Value::Null).await["errors"][0]["extensions"]["code"],
        "UNAUTHENTICATED"
    );
    for (next, lands) in [
        ("/cases", "/cases"),
        ("//example.org", "/"),
        ("/%5Cexample.org", "/"),
        ("https://example.org", "/"),
    ] {
        let credentials = [("email", "reporter@example.org"), ("password", PASSWORD)];
        assert_eq!(
            Browser::new(&it.url)
                .submit(&format!("/sign-in?next={next}"), &credentials)
                .await
                .header("location"),
            lands
        );
    }
}

async fn cookies_and_headers_are_strict(it: &mut Installation) {
    signed_in(it, "reporter").await;
    let answer = Browser::new(&it.url).sign_in("reporter@example.org", PASSWORD).await;
    let cookies = answer.header("set-cookie");
    assert!(cookies.contains("__Host-quietband-session="));
    assert!(
        cookies.lines().all(|cookie| cookie.contains("; HttpOnly; SameSite=Lax; Secure")),
        "{cookies}"
    );
    let policy = answer.header("content-security-policy");
    assert!(
        policy.starts_with("default-src 'none'")
            && policy.contains("frame-ancestors 'none'")
            && !policy.contains("unsafe")
    );
    assert_eq!(answer.header("cache-control"), "no-store");
}

async fn sign_in_is_throttled_alike_for_every_address_and_locks_nobody_out(it: &mut Installation) {
    let mut familiar = signed_in(it, "operator").await;
    familiar.cookies.remove("quietband-session");
    let mut guesser = Browser::new(&it.url);
    let mut guess = async |email| {
        let page = guesser.sign_in(email, "a wrong guess at it").await;
        (page.status, page.html.replace(page.value("form-nonce"), "").replace(email, ""))
    };
    for _ in 0..5 {
        let (real, absent) =
            (guess("operator@example.org").await, guess("nobody@example.org").await);
        assert!(real.0 == 401 && real == absent);
    }
    let (real, absent) = (guess("operator@example.org").await, guess("nobody@example.org").await);
    assert!(real.0 == 429 && real == absent);

    // Behind the guesser's own address, and anywhere else.
    assert_eq!(familiar.sign_in("operator@example.org", PASSWORD).await.status, 303);
    let mut abroad = Browser::new(&it.url);
    abroad.headers.push(("x-forwarded-for", "192.0.2.7"));
    assert_eq!(abroad.sign_in("operator@example.org", PASSWORD).await.status, 303);

    it.advance(TimeDelta::minutes(1)).await;
    assert_eq!(guess("operator@example.org").await.0, 401);
}

async fn a_reset_link_works_once_and_ends_other_sign_ins(it: &mut Installation) {
    let (mut old, mut new) = (signed_in(it, "reporter").await, Browser::new(&it.url));
    assert_eq!(
        new.submit("/password", &[("email", "nobody@example.org")]).await.header("location"),
        "/sign-in"
    );
    let lapsed = reset_link(it, "reporter@example.org").await;
    it.advance(TimeDelta::hours(1)).await;
    assert_eq!(new.get(&lapsed).await.status, 404);

    let (earlier, link) = (
        reset_link(it, "reporter@example.org").await,
        reset_link(it, "reporter@example.org").await,
    );
    assert!(old.is_signed_in().await);
    new.submit(&link, &[("password", "some other unrelated words")]).await;

    assert!(new.is_signed_in().await && !old.is_signed_in().await);
    assert_eq!((old.get(&link).await.status, old.get(&earlier).await.status), (404, 404));
    assert_eq!(old.sign_in("reporter@example.org", PASSWORD).await.status, 401);
    it.advance(TimeDelta::days(14)).await;
    assert!(!new.is_signed_in().await);
}

async fn a_sponsors_other_invitations_end_when_a_manager_joins_and_a_lapsed_one_stays_shut(
    it: &mut Installation,
) {
    let portugal = it.bureau.act("registerAdministration", json!({ "symbol": "POR" })).await;
    for email in ["real@example.org", "typo@example.org"] {
        it.bureau.act("inviteAccount", json!({ "organisation": portugal, "name": "Desk", "email": email, "role": "MANAGER" })).await;
    }
    it.reporter
        .act(
            "inviteAccount",
            json!({ "name": "Desk", "email": "slow@example.org", "role": "MEMBER" }),
        )
        .await;
    let links: Vec<_> = it.mail().await.iter().map(|mail| mail.link("/password/")).collect();
    let mut browser = Browser::new(&it.url);

    Browser::new(&it.url).submit(&links[0], &[("password", PASSWORD)]).await;

    assert_eq!(
        (browser.get(&links[1]).await.status, browser.get(&links[2]).await.status),
        (200, 404)
    );
    browser.submit("/password", &[("email", "typo@example.org")]).await;
    it.advance(TimeDelta::days(7)).await;
    browser.submit("/password", &[("email", "slow@example.org")]).await;
    // This expects its own mail and no other.
    reset_link(it, "real@example.org").await;
}

async fn a_token_cannot_make_one_that_outlasts_it(it: &mut Installation) {
    let create = "mutation ($until: DateTime) { createToken(input: { label: \"Script\", scope: FULL, expiresAt: $until }) { secret } }";
    let for_hours = |hours| json!({ "until": it.clock.now() + TimeDelta::hours(hours) });
    let script = it.party(&it.reporter.ask(create, for_hours(2)).await["secret"]);
    for longer in [json!({}), for_hours(3)] {
        assert_eq!(
            script.send(create, longer).await["errors"][0]["extensions"]["reason"],
            "token-outlives"
        );
    }
    script.ask(create, for_hours(1)).await;
}

async fn each_code_of_a_second_factor_works_once(it: &mut Installation) {
    let mut browser = signed_in(it, "reporter").await;
    let key = browser.get("/account/second-factor").await.value("key").to_owned();
    let secret = totp_rs::Secret::new_stack(hex::FromHex::from_hex(&key).unwrap());
    let app =
        totp_rs::Builder::new().with_secret(secret).with_account_name("test").build().unwrap();
    let code_now = || app.generate(it.clock.now().timestamp().cast_unsigned()).to_string();
    let first = code_now();
    let enrolled =
        browser.submit("/account/second-factor", &[("key", &key), ("code", &first)]).await;
    let recovery = enrolled.html.split("<li><code>").nth(1).unwrap().split('<').next().unwrap();

    let with_code = async |code: &str| {
        let mut browser = Browser::new(&it.url);
        browser.sign_in("reporter@example.org", PASSWORD).await;
        assert!(!browser.is_signed_in().await);
        browser.submit("/sign-in/code", &[("code", code)]).await.status
    };
    assert_eq!(with_code(&first).await, 400);
    it.advance(TimeDelta::seconds(30)).await;
    assert_eq!(with_code(&code_now()).await, 303);
    assert_eq!([with_code(recovery).await, with_code(recovery).await], [303, 400]);
    for _ in 0..3 {
        with_code("guess").await;
    }
    assert_eq!(with_code("guess").await, 429);

    let mut by_mail = Browser::new(&it.url);
    let answer = by_mail
        .submit(&reset_link(it, "reporter@example.org").await, &[("password", PASSWORD)])
        .await;
    assert!(
        answer.header("location").starts_with("/sign-in/code") && !by_mail.is_signed_in().await
    );
}

async fn a_mailed_link_acknowledges_its_own_case_for_a_week_and_does_nothing_else(
    it: &mut Installation,
) {
    let case = it.open_case(json!({})).await;
    let links: Vec<_> = it.mail().await.iter().map(|mail| mail.link("/acknowledge/")).collect();
    let [authorizers, _, operators] = &links[..] else { panic!("{links:?}") };
    let mut phone = Browser::new(&it.url);

    let page = phone.get(operators).await;
    assert!(page.html.contains("28250 MHz") && !page.html.contains("Harbour link"));
    phone.post(operators, &[]).await;
    phone.post(operators, &[]).await;

    let acknowledgements = "{ auditLog(filter: { types: [\"case.acknowledged\"] }) { nodes { organisation { name } } } }";
    assert_eq!(
        column(&it.reporter.get(acknowledgements).await, "/organisation/name"),
        ["Example Satellite (fictional)"]
    );
    assert_eq!(phone.get(&format!("/cases/{}", case.as_str().unwrap())).await.status, 303);
    assert_eq!(phone.get(&operators.replace("acknowledge", "password")).await.status, 404);
    it.advance(TimeDelta::days(7)).await;
    assert_eq!(phone.post(authorizers, &[]).await.status, 404);
}

async fn pages_errors_and_mail_follow_the_readers_language(it: &mut Installation) {
    let mut browser = signed_in(it, "reporter").await;
    browser.headers.push(("accept-language", "fr-BE, en;q=0.5"));
    assert!(browser.get("/").await.html.contains("<html lang=\"fr\""));
    browser
        .submit(
            "/account",
            &[("name", "Mesa"), ("language", "ES"), ("timeZone", "America/Santiago")],
        )
        .await;
    let refused = browser.submit("/account", &[("name", "")]).await;
    assert!(
        refused.html.contains("<html lang=\"es\"") && refused.html.contains("obligatorio"),
        "{}",
        refused.html
    );

    let query = json!({ "query": "{ case(id: \"none\") { id } }" });
    let request = http()
        .post(format!("{}/graphql", it.url))
        .bearer_auth(&it.reporter.token)
        .header("accept-language", "fr");
    assert!(
        request.json(&query).send().await.unwrap().text().await.unwrap().contains("existe pas")
    );

    let contact = json!({ "network": it.world.network, "name": "Guardia", "email": "guardia@example.org", "language": "ES" });
    it.operator.act("addContactPoint", contact).await;
    it.open_case(json!({})).await;
    let mail = it.mail().await.into_iter().find(|mail| mail.to == "guardia@example.org").unwrap();
    assert!(
        mail.body.contains("ETEM") && mail.body.contains("Frecuencia: 28250 MHz"),
        "{}",
        mail.body
    );
    assert!(mail.header_names.contains(&"Auto-Submitted".to_owned()));
}

async fn the_demos_shortcuts_do_not_exist_in_a_real_installation(it: &mut Installation) {
    let mut browser = Browser::new(&it.url);
    let form = browser.get("/sign-in").await;
    assert_eq!(
        browser.post("/demo/as/reporter", &[("form-token", form.value("form-token"))]).await.status,
        404
    );
    assert_eq!(
        (browser.get("/demo").await.status, browser.get("/demo/mail").await.status),
        (404, 404)
    );
    assert!(browser.get("/").await.header("location").starts_with("/sign-in"));
}

async fn a_double_click_acts_once(it: &mut Installation) {
    let mut browser = signed_in(it, "operator").await;
    let case = it.open_case(json!({})).await;
    let path = format!("/cases/{}/terminals/{}", case.as_str().unwrap(), it.world.ship);
    let form = browser.get(&path).await;
    let fields = ["form-token", "form-nonce", "step"].map(|name| (name, form.value(name)));
    let fields = [&fields[..], &[("then", "disable"), ("remarks", "Ours.")]].concat();
    let mut twin = Browser::new(&it.url);
    twin.cookies = browser.cookies.clone();

    let (one, other) = tokio::join!(browser.post(&path, &fields), twin.post(&path, &fields));

    assert_eq!([one.status, other.status, browser.post(&path, &fields).await.status], [303; 3]);
    let mut steps = it.reporter.steps(&case).await;
    steps.retain(|step| {
        ["case.terminal_identified", "case.remark_added", "order.issued"].contains(&&**step)
    });
    assert_eq!(steps.len(), 3);
}
