import assert from "node:assert/strict";
import { test } from "node:test";

import { ON_CALL, PHONE, fill, press, sees, useStage } from "./support/browser.js";
import { assertSound } from "./support/pages.js";

const stage = useStage();

const statusIs = (page, text) => page.locator("#status").getByText(text).waitFor();

test("the whole incident, by clicks alone, across its roles", async () => {
  const filed = async () => (await stage.demo.ask("reporter", "{ reports { nodes { id } } }")).nodes.length;
  const [reporter, earlier] = [await stage.signedIn("reporter"), await filed()];
  await press(reporter, "Report interference");
  await fill(reporter, {
    "Where the interference is received": `43°21'30"N 8 24.5 W`,
    "Start of period 1": "2025-11-04 10:00",
  });
  await reporter.locator("#field-frequency").fill("28,25 GHz");
  await press(reporter, "Continue");
  for (const understood of ["43.3583° N, 8.4083° W", "28250 MHz", "2025-11-04 09:00 UTC", "2025-11-04 10:00 CET"]) await sees(reporter, understood);
  await assertSound(reporter);
  await reporter.getByRole("button", { name: "File the report" }).dblclick();
  await sees(reporter, "Receipt");
  await press(reporter, "Go to the case");
  await statusIs(reporter, "Tracing");
  const reference = (await reporter.locator("h1").textContent()).match(/QB-\S+/)[0];
  assert.equal(await filed(), earlier + 1);
  const fromHome = (page) => page.locator("#debts tr", { hasText: reference }).getByRole("link").click();

  const operator = await stage.signedIn("operator");
  await fromHome(operator);
  await press(operator, "Acknowledge");
  await sees(operator, "Acknowledged.");
  await fill(operator, { "Name, MMSI, IMO number or ICAO address": "voyager" });
  await press(operator, "Find the terminal");
  await press(operator, /MV Example Voyager/);
  await press(operator, "Name it only");

  // The reporter's page has not been touched since, and follows by itself.
  await statusIs(reporter, "Terminal named");

  const authorizer = await stage.signedIn("authorizer");
  await fromHome(authorizer);
  await press(authorizer, "Disable MV Example Voyager");
  await press(authorizer, "Disable transmission");
  await sees(authorizer, "The order is given.");

  await statusIs(reporter, "Terminal silent");
  await press(reporter, "Close the case");
  await reporter.getByLabel("The interference has gone").check();
  await press(reporter, "Close the case");
  await statusIs(reporter, "Resolved");

  await statusIs(authorizer, "Resolved");
  await press(authorizer, "Lift the order");
  await sees(authorizer, "Unless another order");
  await press(authorizer, "Lift the order");
  await authorizer.locator("tr", { hasText: "Enable transmission" }).getByText("Confirmed").waitFor();
});

test("on a phone: one press from the mail's link to an acknowledgement, and three more to an order", async () => {
  const { id, reference } = await stage.demo.openCase();
  const logged = async () => {
    const query = "query ($id: ID) { auditLog(filter: { case: $id }) { nodes { type } } }";
    return (await stage.demo.ask("reporter", query, { id })).nodes.map(({ type }) => type);
  };
  const link = await stage.linkInMail(ON_CALL, reference, "/acknowledge/");
  const phone = await stage.visitor(PHONE);
  const tapWithoutScrolling = async (target) => {
    const box = await target.boundingBox();
    assert.ok(box.y + box.height <= 844 && box.height >= 44, `${await target.textContent()} is at ${JSON.stringify(box)}`);
    await assertSound(phone);
    await target.tap();
    await phone.waitForLoadState();
  };

  await fetch(link, { method: "HEAD" });
  await phone.goto(link);
  assert.ok(!(await logged()).includes("case.acknowledged"));

  await tapWithoutScrolling(phone.getByRole("button", { name: "Acknowledge" }));
  await sees(phone, "Acknowledged.");
  assert.ok((await logged()).includes("case.acknowledged"));

  await press(phone, /sign in with one press/);
  await press(phone, "Operator's contact point");

  await tapWithoutScrolling(phone.getByRole("button", { name: "Find the terminal" }));
  await tapWithoutScrolling(phone.getByRole("link", { name: /Suspected in the report/ }));
  await tapWithoutScrolling(phone.getByRole("button", { name: "Name it and disable transmission" }));
  await sees(phone, "The order is given.");
  assert.ok((await logged()).includes("order.issued"));
  await statusIs(phone, "Terminal silent");
});

test("an operator's draft, with its file, is filed by its administration", async () => {
  const operator = await stage.signedIn("operator");
  await press(operator, "Report interference");
  await fill(operator, { "Where the interference is received": "north of here", "Start of period 1": "2025-11-04 10:00" });
  await operator.getByText("Files", { exact: true }).click();
  await operator.getByLabel("Add files").setInputFiles({ name: "plot.svg", mimeType: "image/svg+xml", buffer: Buffer.from("<svg onload='alert(1)'/>") });
  await press(operator, "Continue");

  await sees(operator, "There is a problem");
  await assertSound(operator);
  await press(operator, /^Where the interference is received: Give latitude/);
  assert.equal(await operator.evaluate(() => document.activeElement.value), "north of here");
  assert.ok(await operator.getByLabel("plot.svg").isChecked());
  await fill(operator, { "Where the interference is received": "49.69, 6.33" });
  await operator.locator("#field-frequency").fill("28900");
  await press(operator, "Add another period");
  await fill(operator, { "Start of period 2": "2025-11-05 10:00", "End of period 2": "2025-11-05 11:00" });
  await press(operator, "Continue");
  await press(operator, "Send to your administration");
  await sees(operator, "The draft is with your administration");

  const notifier = await stage.signedIn("notifier");
  await notifier.getByRole("link", { name: "Check a draft report, and file it" }).last().click();
  await sees(notifier, "2025-11-05 09:00 – 10:00 UTC");
  await press(notifier, "File the report");
  await sees(notifier, "Receipt");
  await assertSound(notifier);
  const [download] = await Promise.all([notifier.waitForEvent("download"), press(notifier, "plot.svg")]);
  assert.equal(download.suggestedFilename(), "plot.svg");
});

test("what was typed survives the back button, a colleague's save and the end of a sign-in", async () => {
  const place = (page) => page.getByLabel("Where the interference is received");
  const page = await stage.signedIn("outsider");
  await press(page, "Report interference");
  await fill(page, { "Where the interference is received": "41.3 S 174.8 E", "Start of period 1": "2025-11-04 10:00" });
  await page.locator("#field-frequency").fill("28 GHz");
  await press(page, "Continue");
  await sees(page, "Nothing has been filed yet.");
  await page.goBack();
  assert.equal(await place(page).inputValue(), "41.3 S 174.8 E");

  const colleague = await stage.signedIn("outsider");
  await colleague.goto(page.url());
  await place(colleague).fill("36.8 S 174.7 E");
  await press(colleague, "Save for later");
  await sees(colleague, "Saved.");
  await place(page).fill("43.5 S 172.6 E");
  await press(page, "Continue");
  await sees(page, "A colleague has saved this draft");

  const otherTab = await page.context().newPage();
  await otherTab.goto("/");
  await otherTab.getByRole("button", { name: "Sign out" }).click();
  await sees(otherTab, "You have signed out.");
  await press(page, "Continue");
  await sees(page, "Your sign-in has ended");
  await assertSound(page);
  await press(otherTab, "Outsider");
  await sees(otherTab, "What you owe");
  await press(page, "Then send it again");
  await sees(page, "43.5000° S, 172.6000° E");
});

test("unauthorized operation is reported with no word about a victim", async () => {
  const reporter = await stage.signedIn("reporter");
  await press(reporter, "Report interference");
  await press(reporter, /a station transmits without your authorization/);
  assert.equal(await reporter.locator("main").getByText(/victim/i).count(), 0);
  await fill(reporter, { "Where the station transmits": "43.365, -8.39", "Start of period 1": "2025-11-04 10:00" });
  await reporter.locator("#field-frequency").fill("29 GHz");
  await assertSound(reporter);
  await press(reporter, "Continue");
  await sees(reporter, "Unauthorized operation");
  await press(reporter, "File the report");
  await press(reporter, "Go to the case");
  await statusIs(reporter, "Tracing");
  for (const shown of ["Unauthorized operation", "Governed by: Resolution 169"]) await sees(reporter, shown);
});
