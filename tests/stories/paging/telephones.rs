//! SMS and voice calls, against a mock of Twilio.

use chrono::TimeDelta;

use super::*;

const NUMBER: &str = "+12025550169";

on_both_stacks!(an_unanswered_sms_escalates_to_a_call_and_the_key_acknowledges);

embedded! {
    a_forged_callback_does_nothing,
    a_reply_acknowledges_only_with_its_code_and_from_its_number,
    a_number_is_not_used_until_it_is_confirmed_and_its_code_cannot_be_guessed,
    what_does_not_arrive_gives_way_to_the_next_step_and_to_a_mail,
    a_busy_service_is_tried_again_and_a_refusal_is_not,
    the_daily_cap_raises_an_alarm_and_mail_takes_over with ["--telephone-cap-per-organisation=2"],
    a_name_stays_text_in_a_call,
}

/// The operator's steps page a colleague with a confirmed number, each by one channel.
async fn night_desk(it: &mut Installation, channels: &[&str]) -> (Twilio, Value) {
    let (twilio, night) = (Twilio::serve(it).await, colleague(it, "night").await);
    twilio.confirm(it, &night, "+1 (202) 555-0169").await;
    set_steps(it, &night, channels).await;
    (twilio, night)
}

async fn set_steps(it: &Installation, person: &Value, channels: &[&str]) {
    let step = |channel| json!({ "target": "PERSON", "person": person, "waitMinutes": 3, "channels": [channel] });
    let steps = Vec::from_iter(channels.iter().map(step));
    it.operator.act("setEscalation", json!({ "desk": desk(it), "steps": steps })).await;
}

async fn mail_to_night(it: &Installation) -> usize {
    it.mail().await.iter().filter(|mail| mail.to.starts_with("night@")).count()
}

fn elements(twiml: &str) -> Value {
    serde_json::from_str(&second_opinion(&["twiml", twiml])).unwrap()
}

fn key_url(twiml: &str) -> String {
    let gather = &elements(twiml)[1];
    assert_eq!((&gather[0], &gather[1]["numDigits"]), (&json!("Gather"), &json!("1")));
    gather[1]["action"].as_str().unwrap().to_owned()
}

/// Of the latest page by that channel.
async fn history(it: &Installation, channel: &str) -> Vec<String> {
    let pages =
        it.operator.get("{ pages { nodes { channel attempts { outcome detail } } } }").await;
    let attempts =
        &nodes(&pages).iter().find(|page| page["channel"] == channel).unwrap()["attempts"];
    let details = column(attempts, "/detail");
    let line = |(outcome, detail)| format!("{outcome} {detail}").trim_end_matches(" -").to_owned();
    column(attempts, "/outcome").into_iter().zip(details).map(line).collect()
}

async fn an_unanswered_sms_escalates_to_a_call_and_the_key_acknowledges(it: &mut Installation) {
    let (twilio, _) = night_desk(it, &["SMS", "VOICE", "MAIL"]).await;
    let case = it.open_case(json!({})).await;
    let sms = twilio.only(it).await;
    assert!(
        sms["To"] == NUMBER
            && sms["Body"].contains(NEW_CASE)
            && sms["Body"].contains("/acknowledge/")
    );
    Twilio::call_back(it, &sms["StatusCallback"], json!({ "MessageStatus": "sent" })).await;
    Twilio::call_back(it, &sms["StatusCallback"], json!({ "MessageStatus": "delivered" })).await;
    assert_eq!(history(it, "SMS").await, ["ACCEPTED", "DELIVERED"]);

    it.advance(TimeDelta::minutes(3)).await;
    let call = twilio.only(it).await;
    assert!(call["Twiml"].contains("Press 1 to acknowledge."));
    let again = Twilio::call_back(it, &key_url(&call["Twiml"]), json!({ "Digits": "2" })).await;
    assert!(!has_acknowledged(it, &case).await);
    let thanks = Twilio::call_back(it, &key_url(&again), json!({ "Digits": "1" })).await;
    Twilio::call_back(it, &call["StatusCallback"], json!({ "CallStatus": "completed" })).await;

    assert!(thanks.contains("recorded your answer") && has_acknowledged(it, &case).await);
    assert_eq!(history(it, "VOICE").await, ["ACCEPTED", "ANSWERED", "DELIVERED"]);
    it.advance(TimeDelta::minutes(10)).await;
    assert!(twilio.take(it).await.is_empty() && mail_to_night(it).await == 0);
}

async fn a_forged_callback_does_nothing(it: &mut Installation) {
    let (twilio, _) = night_desk(it, &["VOICE"]).await;
    let case = it.open_case(json!({})).await;
    let call = twilio.only(it).await;
    let url = key_url(&call["Twiml"]);
    let key = json!({ "Digits": "1", "ToCity": "São Tomé & +1", "Caller": "", "called": "x" });
    for forged in [
        String::new(),
        "not base 64".to_owned(),
        Twilio::sign("another token", &url, &key),
        Twilio::sign(Twilio::TOKEN, &call["StatusCallback"], &key),
        Twilio::sign(Twilio::TOKEN, &url, &json!({ "Digits": "2" })),
    ] {
        assert_eq!(Twilio::post(&url, &key, &forged).await.0, 403);
    }
    it.settle().await;
    assert!(!has_acknowledged(it, &case).await && history(it, "VOICE").await == ["ACCEPTED"]);

    let (url, without_port) =
        (format!("{url}?a=1&b=%C3%A9"), |url: &str| url.replace(it.address(), "127.0.0.1"));
    for signed in [url.clone(), without_port(&url)] {
        assert_eq!(
            Twilio::post(&url, &key, &Twilio::sign(Twilio::TOKEN, &signed, &key)).await.0,
            200
        );
    }
    it.settle().await;
    assert!(
        has_acknowledged(it, &case).await && history(it, "VOICE").await == ["ACCEPTED", "ANSWERED"]
    );
}

async fn a_reply_acknowledges_only_with_its_code_and_from_its_number(it: &mut Installation) {
    let (twilio, _) = night_desk(it, &["SMS"]).await;
    let case = it.open_case(json!({})).await;
    let sms = twilio.only(it).await.remove("Body").unwrap();
    let code = sms.split_once("Reply ").unwrap().1.split(' ').next().unwrap();
    let reply = async |from: &str, words: &str| {
        let fields = json!({ "From": from, "Body": words });
        elements(&Twilio::call_back(it, &format!("{}/twilio/sms", it.url), fields).await)[1][2]
            .clone()
    };

    assert_eq!(reply("+12025550170", code).await, Value::Null);
    assert!(reply(NUMBER, "ok").await.as_str().unwrap().contains("acknowledged nothing"));
    assert_eq!(reply(NUMBER, &format!("I am driving. You wrote: {sms}")).await, Value::Null);
    assert!(!has_acknowledged(it, &case).await);

    assert!(reply(NUMBER, &format!("Ack {code}.")).await.as_str().unwrap().contains("recorded"));
    assert!(has_acknowledged(it, &case).await);
}

async fn a_number_is_not_used_until_it_is_confirmed_and_its_code_cannot_be_guessed(
    it: &mut Installation,
) {
    let night = colleague(it, "night").await;
    let entry = json!({ "person": night, "number": NUMBER });
    assert_eq!(
        it.operator.refused("setTelephone", entry.clone()).await,
        "CONFLICT no-telephone-service"
    );
    let twilio = Twilio::serve(it).await;
    set_steps(it, &night, &["SMS"]).await;
    let confirm = async |code: &str| {
        it.operator.refused("confirmTelephone", json!({ "person": night, "code": code })).await
    };

    let code = twilio.code_for(it, &it.operator, &night, NUMBER).await;
    it.operator.act("startDrill", json!({ "desk": desk(it) })).await;
    assert!(twilio.take(it).await.is_empty() && mail_to_night(it).await == 1);
    for _ in 0..5 {
        assert_eq!(confirm("1").await, "INVALID_INPUT telephone-code-wrong");
    }
    assert_eq!(confirm(&code).await, "INVALID_INPUT telephone-code-spent");

    let code = twilio.code_for(it, &it.operator, &night, NUMBER).await;
    it.advance(TimeDelta::minutes(15)).await;
    assert_eq!(confirm(&code).await, "INVALID_INPUT telephone-code-spent");

    twilio.confirm(it, &night, NUMBER).await;
    for _ in 0..2 {
        twilio.code_for(it, &it.operator, &night, "+12025550170").await;
    }
    assert!(it.operator.refused("setTelephone", entry).await.ends_with("limit-codes"));
    it.operator.act("startDrill", json!({ "desk": desk(it) })).await;
    assert_eq!(twilio.only(it).await["To"], NUMBER);
}

async fn what_does_not_arrive_gives_way_to_the_next_step_and_to_a_mail(it: &mut Installation) {
    let (twilio, _) = night_desk(it, &["SMS", "VOICE"]).await;
    it.open_case(json!({})).await;
    let lost = json!({ "MessageStatus": "undelivered", "ErrorCode": "30003" });
    Twilio::call_back(it, &twilio.only(it).await["StatusCallback"], lost).await;
    assert_eq!(
        history(it, "SMS").await,
        ["ACCEPTED", "UNDELIVERED undelivered (Twilio error 30003)"]
    );
    assert_eq!(mail_to_night(it).await, 1);

    let call = twilio.only(it).await;
    Twilio::call_back(it, &call["StatusCallback"], json!({ "CallStatus": "no-answer" })).await;
    let told = it.notifier.get("{ pages { nodes { notice } } }").await;
    assert_eq!(column(&told, "/notice")[0], "ESCALATION");
    let people = it.operator.get("{ desks { people { bouncedAt } } }").await;
    assert!(column(&people[0]["people"], "/bouncedAt").iter().all(|it| it == "-"));
}

async fn a_busy_service_is_tried_again_and_a_refusal_is_not(it: &mut Installation) {
    let (twilio, _) = night_desk(it, &["SMS"]).await;
    twilio.fail_next(&[(429, 20429), (503, 20503)]);
    it.operator.act("startDrill", json!({ "desk": desk(it) })).await;
    for seconds in [2, 4] {
        assert!(twilio.take(it).await.is_empty());
        it.advance(TimeDelta::seconds(seconds)).await;
    }
    assert!(twilio.take(it).await.len() == 1 && mail_to_night(it).await == 0);

    // The person has replied STOP.
    twilio.fail_next(&[(400, 21610)]);
    it.open_case(json!({})).await;
    assert_eq!(history(it, "SMS").await, ["REFUSED 400 Bad Request Twilio error 21610: No."]);
    assert_eq!(mail_to_night(it).await, 1);
}

async fn the_daily_cap_raises_an_alarm_and_mail_takes_over(it: &mut Installation) {
    let midnight = it.clock.now().date_naive().succ_opt().unwrap().and_hms_opt(0, 0, 0).unwrap();
    it.advance(midnight.and_utc() - it.clock.now()).await;
    let (twilio, night) = night_desk(it, &[]).await;
    let by_sms =
        json!({ "target": "PERSON", "person": night, "waitMinutes": 3, "channels": ["SMS"] });
    let steps = [by_sms, step(&colleague(it, "day").await, 3)];
    it.operator.act("setEscalation", json!({ "desk": desk(it), "steps": steps })).await;
    let drill = async || {
        let call = it.operator.act("startDrill", json!({ "desk": desk(it) })).await;
        let sent = twilio.take(it).await.len();
        it.operator.act("answerCall", json!({ "call": call })).await;
        let metrics = Browser::new(&it.url).get("/metrics").await.html;
        (sent, metrics.contains("\nquietband_telephone_caps_reached 1"))
    };

    assert_eq!(drill().await, (1, true));
    it.expect_mail(&["operator: Your telephones will not ring again today"]).await;
    assert_eq!(drill().await, (0, true));
    assert_eq!(mail_to_night(it).await, 1);
    let home = crate::console::signed_in(it, "operator").await.get("/").await;
    assert!(home.html.contains("The daily cap is reached"));

    it.advance(TimeDelta::days(1)).await;
    assert_eq!(drill().await, (1, false));
}

async fn a_name_stays_text_in_a_call(it: &mut Installation) {
    let (twilio, name) = (Twilio::serve(it).await, "A & B</Say><Dial>+12025550199</Dial><Say>");
    let operator = it.notifier.act("registerOperator", json!({ "name": name })).await;
    let network = json!({ "name": "N", "operator": operator, "longitude": 0, "bands": [] });
    it.notifier.act("registerNetwork", network).await;
    let invitation = json!({ "organisation": operator, "name": "M", "email": "m@example.org", "role": "MANAGER" });
    let account = it.notifier.act("inviteAccount", invitation).await;
    let manager = it.party_of(account.clone()).await;
    let code = twilio.code_for(it, &manager, &account, NUMBER).await;
    let confirm =
        "mutation ($input: ConfirmTelephoneInput!) { confirmTelephone(input: $input) { number } }";
    manager.ask(confirm, json!({ "input": { "person": account, "code": code } })).await;

    manager
        .act("startDrill", json!({ "desk": manager.get("{ desks { id } }").await[0]["id"] }))
        .await;

    // A step that chooses no channel uses them all.
    let [_, call] = &twilio.take(it).await[..] else { panic!("expected an SMS and a call") };
    let spoken = elements(&call["Twiml"]);
    assert_eq!(column(&spoken, "/0"), ["Response", "Gather", "Say"]);
    assert!(spoken[2][2].as_str().unwrap().contains(name), "{spoken}");
}
