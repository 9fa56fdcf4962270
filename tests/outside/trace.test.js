import assert from "node:assert/strict";
import { test } from "node:test";

import { press, sees, useStage } from "./support/browser.js";
import { assertSound } from "./support/pages.js";

const stage = useStage();

const NOW = Date.now();
const ago = (minutes) => new Date(NOW - minutes * 60_000).toISOString();

// The ferry is nearer, but sends all morning. The Voyager sends just when the link fails.
const VOYAGER = (minutes) => `999000101,${ago(minutes)},43.47,-8.63,${minutes <= 120 && minutes >= 90}`;
const FERRY = (minutes) => `mv example ferry,${ago(minutes)},43.42,-8.40,true`;

function log(terminals, ...more) {
  const rows = terminals.flatMap((row) => Array.from({ length: 90 }, (_, step) => row(2 * step + 1)));
  const text = ["terminal,time,lat,lon,transmitting", ...more, ...rows].join("\n");
  return { name: "ncmc.csv", mimeType: "text/csv", buffer: Buffer.from(text) };
}

async function tracingPage() {
  const input = {
    victim: { location: "43.358, -8.408" },
    frequency: "28250",
    periods: [{ start: ago(120), end: ago(90) }],
  };
  const filing = "mutation ($input: ReportInput!) { fileReport(input: $input) { reference } }";
  const { reference } = await stage.demo.ask("reporter", filing, { input });
  const page = await stage.signedIn("operator");
  await page.locator("#debts tr", { hasText: reference }).getByRole("link").click();
  await press(page, "Trace EXAMPLESAT-30W from a log");
  return page;
}

async function rank(page, file) {
  await page.getByLabel("The NCMC's log").setInputFiles(file);
  await press(page, "Rank the terminals");
}

test("a log points to the terminal that switched with the interference, not to the nearest", async () => {
  const page = await tracingPage();
  await rank(page, log([FERRY, VOYAGER], `<b>stranger,${ago(100)},43,-9,true`, "999000101,noon,43,-9,true"));

  assert.match(await page.locator("#suspects li").first().textContent(), /MV Example Voyager.*frequency for 100 %/);
  assert.match(await page.locator("#suspects li").last().textContent(), /MV Example Ferry.*off the frequency for 0 %/);
  assert.match(await page.locator("#without-data").textContent(), /not cleared.*Example Air 169/);
  await sees(page, "<b>stranger");
  assert.match(await page.locator("section", { hasText: "Bad rows" }).locator("tbody").textContent(), /^3.*noon/);
  await assertSound(page);

  await press(page, /MV Example Voyager/);
  await press(page, "Name it only");
  await page.locator("#status").getByText("Terminal named").waitFor();
});

test("a log without the source blames nobody, and other parties have no such page", async () => {
  const page = await tracingPage();
  await press(page, "Rank the terminals");
  await sees(page, "Choose a file");

  await rank(page, log([FERRY]));
  await sees(page, "No terminal in this log fits the report well");

  for (const part of ["reporter", "competitor"]) {
    const other = await stage.signedIn(part);
    assert.equal((await other.goto(page.url())).status(), 404);
  }
});
