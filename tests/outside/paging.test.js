import assert from "node:assert/strict";
import { test } from "node:test";

import { PHONE, fill, press, sees, useStage } from "./support/browser.js";
import { assertSound } from "./support/pages.js";

const stage = useStage();

test("a manager previews a rota with a gap, saves it, and the directory shows the gap", async () => {
  const page = await stage.signedIn("notifier");
  await page.goto("/on-call");
  await press(page, "Change the rota");
  await page.getByLabel("Turn 1").selectOption({ index: 2 });
  await fill(page, { "Ends at (empty for all hours)": "17:00" });
  await press(page, "Preview");
  await sees(page, "Gap in the rota");
  assert.ok((await page.locator(".calendar .shift", { hasText: "09:00 Demo notifier" }).count()) >= 20);
  await assertSound(page);
  await press(page, "Save");

  await press(page, "Add a stand-in");
  await fill(page, { Until: "2001-01-01T09:00" });
  await press(page, "Save");
  await sees(page, "There is a problem");

  await page.goto("/on-call");
  await press(page, "Change the steps");
  await page.getByLabel("Step 1", { exact: true }).selectOption("");
  await fill(page, { "Minutes to wait after step 2": "0" });
  await press(page, "Save");
  await fill(page, { "Minutes to wait after step 1": "45" });
  await press(page, "Save");
  await sees(page, "then wait 45 min");

  await page.goto("/directory/administrations");
  await page.locator("tr", { hasText: "Luxembourg" }).getByText("Gap in the rota").waitFor();
});

test("an urgent request is answered from a phone in one press, and its caller sees that", async () => {
  const caller = await stage.signedIn("authorizer");
  await caller.goto("/calls");
  await press(caller, "Urgent request");
  await caller.getByLabel("Network").selectOption({ label: "EXAMPLESAT-30W (30° W)" });
  await fill(caller, { Request: "Silence <b>Example Air 169</b> now." });
  await press(caller, "Page them now");

  const phone = await stage.visitor(PHONE);
  await phone.goto(await stage.linkInMail("operator", "Urgent request", "/acknowledge/"));
  await sees(phone, "Silence <b>Example Air 169</b> now.");
  await assertSound(phone);
  await press(phone, "I am on it");

  await sees(caller, "Answered within");
  await assertSound(caller);
});
