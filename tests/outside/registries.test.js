import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";

import { fill, press, sees, useStage } from "./support/browser.js";
import { assertSound } from "./support/pages.js";

const stage = useStage();

function attach(page, label, name, content) {
  return page.getByLabel(label, { exact: true }).setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
}

function rectangle(west, south, east, north) {
  const ring = [[west, south], [east, south], [east, north], [west, north], [west, south]];
  return JSON.stringify({ type: "Polygon", coordinates: [ring] });
}

async function search(page, answers) {
  await fill(page, answers);
  await press(page, "Search");
}

async function downloaded(page, link) {
  const [download] = await Promise.all([page.waitForEvent("download"), link.click()]);
  return readFile(await download.path(), "utf8");
}

test("an agreement goes from proposal to force, and the ship may then transmit", async () => {
  const operator = await stage.signedIn("operator");
  await operator.goto("/terminals");
  await press(operator, "MV Example Voyager");
  await press(operator, "May it transmit?");
  await search(operator, { "Latitude and longitude": "58.3 N 5.0 E" });
  const coast = operator.locator("tr", { hasText: "Distance from the coast" });
  await coast.getByText("Breach").waitFor();
  const question = operator.url();

  await operator.goto("/agreements");
  await press(operator, "Propose an agreement");
  await operator.getByLabel("State", { exact: true }).selectOption({ label: "Norway (fictional)" });
  await attach(operator, "Area", "rogaland.geojson", rectangle(4, 57.5, 7, 59.5));
  await press(operator, "Propose");
  // The distance is missing, and the file need not be chosen again.
  await sees(operator, "rogaland.geojson is attached.");
  await assertSound(operator);
  await fill(operator, { "Least distance from the low-water mark, in km": "12,5" });
  await press(operator, "Propose");
  await sees(operator, "The proposal is with the State");

  const state = await stage.signedIn("authorizer");
  await state.goto(await stage.linkInMail("authorizer.desk", "Your agreement is asked for", "/agreements/"));
  await sees(state, "Down to 12.5 km");
  await state.locator(".map").waitFor();
  await press(state, "Accept");
  await press(state, "Agree");
  await sees(state, "Attach the signed document.");
  await attach(state, "Signed document", "signed.txt", "Signed by nobody.");
  await press(state, "Agree");
  await sees(state, "In force");

  await operator.goto(question);
  await coast.getByText("Clear").waitFor();
  await assertSound(operator);
  await coast.getByRole("link", { name: "Agreement" }).click();
  assert.equal(await downloaded(operator, operator.getByRole("link", { name: "signed.txt" })), "Signed by nobody.");

  await press(state, "Amend");
  await fill(state, { "Least distance from the low-water mark, in km": "65" });
  await press(state, "Agree");
  await sees(state, "Down to 65 km");
  assert.equal(await state.getByText("Backdated").count(), 0);
  await operator.goto(question);
  await sees(operator, "No, it may not transmit.");
});

test("a fleet is tried, imported without its bad row, and found by a State", async () => {
  const operator = await stage.signedIn("operator");
  await operator.goto("/sheets");
  const template = await downloaded(operator, operator.locator("a[href*='TERMINALS&format=CSV&template']"));
  await attach(operator, "File", "fleet.csv", `${template}EXAMPLESAT-30W,,MV New,ship,,999000301,,,,,\nEXAMPLESAT-30W,,MV Bad,boat,,,,,,,\n`);
  await press(operator, "Try it");
  await sees(operator, "Expected one of maritime");
  await assertSound(operator);
  await operator.getByLabel("Skip the invalid rows").check();
  await press(operator, "Import");
  await sees(operator, "The file is imported.");

  const reporter = await stage.signedIn("reporter");
  await reporter.goto("/directory");
  await search(reporter, { "Network, MMSI, IMO number or ICAO address": "999 000 301" });
  await sees(reporter, "operator.desk@example.org");
  await assertSound(reporter);
  assert.equal(await reporter.getByText("MV New").count(), 0);
});

test("a State sees its area on the map before it takes effect, and lists a station", async () => {
  const state = await stage.signedIn("reporter");
  await state.goto("/territories");
  await press(state, "Your territory");
  await press(state, "Upload an area");
  await attach(state, "File", "mainland.geojson", rectangle(-9.6, 35.9, 4.5, 43.9));
  await press(state, "Show it on the map");
  await sees(state, "would lose protection");
  await sees(state, "Portugal");
  await assertSound(state);
  await press(state, "Make it official");
  await press(state, "Remove");
  await press(state, "Remove");
  await sees(state, "Removed.");

  await press(state, "Add a station");
  await fill(state, { Name: "Gateway (fictional)", Place: "40 N 3 W" });
  await press(state, "Save");
  await press(state, "Remove");
  await sees(state, "No station is listed.");
});

test("a type is registered, filed, examined and published", async () => {
  const notifier = await stage.signedIn("notifier");
  await notifier.goto("/directory");
  await press(notifier, "EXAMPLESAT-30W");
  await press(notifier, "Add limits");
  await notifier.getByLabel("Coordination agreement").check();
  await fill(notifier, { Name: "Quiet neighbour", Band: "27.5-28 GHz", "Most e.i.r.p., in dBW": "40" });
  await press(notifier, "Save");
  await notifier.goto("/esim-types/new");
  await notifier.getByLabel("Aircraft").check();
  await fill(notifier, {
    Name: "Sky 45",
    Emissions: "27,9 GHz; 6 MHz; 47 dBW",
    "Pattern, in dB from boresight": "0\t0\n3\t-21\n48\t-47",
    "Lowest elevation, in degrees": "10",
  });
  await press(notifier, "Register");
  await press(notifier, "Send to the Bureau");
  await sees(notifier, "47.00, over the 40.00 of Quiet neighbour");
  await press(notifier, "Send to the Bureau");
  await sees(notifier, "With the Bureau");

  const bureau = await stage.signedIn("bureau");
  await press(bureau, "Examine a filing");
  await bureau.locator(".plot").first().waitFor();
  await assertSound(bureau);
  await press(bureau, "Record a finding");
  await bureau.getByLabel("Conforms").first().check();
  await bureau.getByLabel("Could not be examined").check();
  await press(bureau, "Save");
  await press(bureau, "Publish");
  await fill(bureau, { "Number of the BR IFIC": "9170" });
  await press(bureau, "Publish");
  await sees(bureau, "BR IFIC 9170");
  await sees(bureau, "Qualified favourable");
});

test("the area where a fleet may transmit downloads as GeoJSON", async () => {
  const operator = await stage.signedIn("operator");
  await operator.goto("/esim-types");
  await press(operator, "Example Sea 100");
  await press(operator, "Where it may transmit");
  await search(operator, { "One corner": "40 N 13 W", "The opposite corner": "46 N 5 W" });
  await assertSound(operator);
  const feature = JSON.parse(await downloaded(operator, operator.getByRole("link", { name: "Download as GeoJSON" })));
  assert.deepEqual(feature.bbox, [-13, 40, -5, 46]);
  assert.ok(feature.geometry.coordinates.length > 0);
});
