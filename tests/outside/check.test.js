import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";

import { fill, press, sees, useStage } from "./support/browser.js";
import { repository } from "./support/demo.js";
import { assertSound } from "./support/pages.js";

const stage = useStage();

const csv = (text) => ({ name: "<b>track.csv", mimeType: "text/csv", buffer: Buffer.from(text) });

async function checkPage() {
  const page = await stage.signedIn("bureau");
  await page.getByRole("link", { name: "Check a track" }).click();
  return page;
}

test("a track and a station file give the map and the episodes", async () => {
  const page = await checkPage();
  await page.getByLabel("Track", { exact: true }).setInputFiles(join(repository, "examples/voyage.csv"));
  await page.getByLabel("Station file", { exact: true }).setInputFiles(join(repository, "examples/ship.toml"));
  await press(page, "Check the track");

  const episode = await page.locator("tr", { hasText: "Distance from the coast" }).textContent();
  assert.match(episode, /Breach.*Spain \(E\).*08:36 – 11:30 UTC.*12\.4 km, against a limit of 70\.0/);
  assert.ok(await page.locator(".map > svg").isVisible());
  await assertSound(page);
});

test("without a station file, power is not checked; a doubtful date is asked about, and a bad row listed", async () => {
  const page = await checkPage();
  const track = csv("time;lat;lon\n04/01/2026 08:00;43,5;-8,6\n04/01/2026 09:00;north;-8,6\n");
  await page.getByLabel("Track", { exact: true }).setInputFiles(track);
  await fill(page, { Frequency: "28,25 GHz", Bandwidth: "6 MHz", "Authorized by": "e" });
  await press(page, "Check the track");
  await sees(page, "This file cannot be used");

  await page.getByLabel("Track", { exact: true }).setInputFiles(track);
  await page.getByLabel("Date order").selectOption("day");
  await press(page, "Check the track");

  await sees(page, "2026-01-04 08:00 UTC");
  await sees(page, "The e.i.r.p. is not given.");
  assert.match(await page.locator("section", { hasText: "Bad rows" }).locator("tbody").textContent(), /^3.*north/);
  assert.equal(await page.locator("h1").textContent(), "<b>track.csv");
});
