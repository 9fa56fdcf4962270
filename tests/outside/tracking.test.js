import assert from "node:assert/strict";
import { test } from "node:test";

import { PHONE, fill, press, sees, useStage } from "./support/browser.js";
import { assertSound } from "./support/pages.js";

const stage = useStage();

// Yesterday, for which the demo's NCMC has sent nothing.
const YESTERDAY = Date.now() - 24 * 3_600_000;
const ago = (minutes) => new Date(YESTERDAY - minutes * 60_000).toISOString();

// The ferry is nearer, but sends all morning. The Voyager sends just when the link fails.
const VOYAGER = (minutes) => `999000101,${ago(minutes)},43.47,-8.63,${minutes <= 120 && minutes >= 90}`;
const FERRY = (minutes) => `mv example ferry,${ago(minutes)},43.42,-8.40,true`;

async function upload(page, terminal, ...more) {
  const rows = Array.from({ length: 90 }, (_, step) => terminal(2 * step + 1));
  const text = ["terminal,time,lat,lon,transmitting", ...more, ...rows].join("\n");
  await page.getByLabel("The NCMC's log").setInputFiles({ name: "ncmc.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
  await press(page, "Store the positions");
  await sees(page, "Stored and checked: 90");
}

async function onCase(part, { id }, options) {
  const page = await stage.signedIn(part, options);
  await page.goto(`/cases/${id}`);
  return page;
}

const card = (page, name) => page.locator(".suspects > li", { hasText: name });

test("an uploaded log points to the terminal that switched with the interference, not to the nearest", async () => {
  const opened = await stage.demo.openCase({
    victim: { location: "43.358, -8.408" },
    periods: [{ start: ago(120), end: ago(90) }],
    interferer: {},
    suspect: {},
  });
  const [watching, page] = [await onCase("operator", opened), await onCase("operator", opened)];
  await sees(page, "No data: EXAMPLESAT-30W has sent no position");
  await press(page, "Upload a log");
  await press(page, "Store the positions");
  await sees(page, "Choose a file");

  await upload(page, FERRY, `<b>stranger,${ago(100)},43,-9,true`, "999000101,noon,43,-9,true");
  assert.match(await page.locator("section", { hasText: "Bad rows" }).locator("tbody").textContent(), /^2"<b>stranger".*3.*noon/);
  await assertSound(page);
  await sees(watching, "No terminal of EXAMPLESAT-30W fits the report well");

  await page.goto("/positions");
  await upload(page, VOYAGER);
  await card(watching, "MV Example Voyager").waitFor();
  assert.match(await watching.locator("#suspects > li").first().textContent(), /MV Example Voyager.*frequency for 100 %/);
  await sees(watching, /not cleared.*Example Air 169/);
  await assertSound(watching);

  await card(watching, "MV Example Ferry").getByRole("link", { name: "Rule it out" }).click();
  await press(watching, "Rule it out");
  await card(watching, "MV Example Ferry").getByText("Ruled out").waitFor();
});

test("from a phone: a mute test, the reporter's answer, the name and the evidence", async () => {
  const opened = await stage.demo.openCase({ suspect: {} });
  const [operator, reporter] = [await onCase("operator", opened, PHONE), await onCase("reporter", opened)];
  const ship = card(operator, "MV Example Voyager");
  await ship.getByText("Likely").waitFor();
  await ship.getByRole("link", { name: "Mute test" }).click();
  await assertSound(operator);
  await press(operator, "Give an order");

  await press(reporter, "Did the interference pause?");
  await reporter.getByLabel("The interference paused").check();
  await assertSound(reporter);
  await press(reporter, "Send the answer");
  assert.doesNotMatch(await reporter.content(), /Voyager/);

  await operator.locator(".mute-test").getByText("The interference paused").waitFor();
  await ship.getByRole("link", { name: "It is the source" }).click();
  await press(operator, "Name it only");
  await card(reporter, "MV Example Voyager").waitFor();
  assert.equal(await reporter.locator(".chart").count(), 0);

  await press(operator, "Disclose its positions");
  await assertSound(operator);
  await press(operator, "Disclose its positions");
  await reporter.locator(".chart").getByText("MV Example Voyager").waitFor();
  const map = await reporter.request.get(await reporter.locator(".incident img").getAttribute("src"));
  assert.match(await map.text(), /MV Example Voyager/);
  assert.doesNotMatch(await map.text(), /Ferry/);
  await assertSound(reporter);
});

test("a fleet is kept out of an area, and let in again", async () => {
  const page = await stage.signedIn("notifier");
  await page.goto("/orders");
  await press(page, "Order for a fleet");
  await page.getByLabel("Network").selectOption({ index: 1 });
  await page.getByLabel("Do not transmit in an area").check();
  assert.equal(await page.getByLabel("Band to avoid").isVisible(), false);
  await fill(page, { "Centre of the area": "10 N 30 W", "Its radius, in km": "9000" });
  await press(page, "Give an order");
  await sees(page, "Give a value from 0.1 to 5000");
  await fill(page, { "Its radius, in km": "80" });
  await press(page, "Give an order");

  const fleet = page.locator("#fleet-orders");
  await fleet.getByText("within 80 km of 10.0000° N, 30.0000° W").waitFor();
  await fleet.getByText("Confirmed 4").waitFor();
  await fleet.getByRole("link", { name: "Lift" }).click();
  await assertSound(page);
  await press(page, "Lift the order");
  await fleet.getByText("Lifted 4").waitFor();
});

test("an operator opts in to automatic disabling, and sees the choice again", async () => {
  const page = await stage.signedIn("operator");
  await page.goto("/orders");
  await page.locator("#centres").getByRole("link", { name: "Change" }).click();
  await page.getByLabel("Pointing accuracy").check();
  await press(page, "Save");
  await page.locator("#centres").getByText("Pointing accuracy").waitFor();
  await page.locator("#centres").getByRole("link", { name: "Change" }).click();
  assert.ok(await page.getByLabel("Pointing accuracy").isChecked());
});
