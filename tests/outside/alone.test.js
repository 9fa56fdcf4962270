import assert from "node:assert/strict";
import { test } from "node:test";

import { fill, press, sees, stageFor } from "./support/browser.js";
import { startEmpty } from "./support/empty.js";
import { assertSound, crawl } from "./support/pages.js";

const NOC = "noc@austral.example.org";
const SPAIN = "interferencias@spain.example.org";

const statusIs = (page, text) => page.locator("#status").getByText(text).waitFor();
const choose = (page, label, option) => page.getByLabel(label, { exact: true }).selectOption({ label: option });
const replyAddress = (mail) => mail.match(/quietband\+\S+?@example\.org/)[0];

/** Presses a button once the page has passed the checks of accessibility and width. */
async function checkAndPress(page, name) {
  await assertSound(page);
  await press(page, name);
}

/** Founds an empty installation in the browser, and counts the forms that are sent from then on. */
async function found(context, describe) {
  const stage = await stageFor(await startEmpty());
  context.after(() => stage.close());
  const [page, forms] = [await stage.visitor(), []];
  page.on("request", (request) => request.method() === "POST" && forms.push(request.url()));
  await page.goto(stage.demo.setupLink);
  await describe(page);
  await fill(page, { "Your name": "Duty desk", "E-mail address": "desk@example.org", "New password": "a long fictional phrase" });
  await checkAndPress(page, "Continue");
  await sees(page, "First steps");
  assert.equal((await page.request.get(stage.demo.setupLink)).status(), 404);
  return { server: stage.demo, page, forms };
}

async function assertEveryPageIsSound(page) {
  for await (const path of crawl(page)) await assert.doesNotReject(assertSound(page), path);
}

test("an administration alone: five forms to its first letter, and on to a resolved case", async (context) => {
  const { server, page, forms } = await found(context, async (page) => {
    await page.getByLabel("Administration", { exact: true }).check();
    await choose(page, "State, for an administration", "Spain (E)");
  });
  await checkAndPress(page, "Enter a network that could be the source");
  await fill(page, { "Name of the network": "AUSTRAL-20W", "Operator (optional)": "Austral (fictional)", "E-mail address of the operator": NOC });
  await page.locator("#field-longitude").fill("20 W");
  await choose(page, "Notifying administration", "Argentina (ARG)");
  await checkAndPress(page, "Save");
  await press(page, "File your first report");
  await fill(page, { "Where the interference is received": "43.358, -8.408", "Start of period 1": "2025-11-04 10:00" });
  await page.locator("#field-frequency").fill("28,25 GHz");
  await press(page, "Continue");
  await press(page, "File the report");
  await press(page, "Go to the case");
  await statusIs(page, "Tracing");
  await checkAndPress(page, "Write to Austral (fictional)");
  await checkAndPress(page, "Send by mail");
  const letter = await server.sentTo(NOC);
  assert.equal(forms.length, 5, forms.join("\n"));

  // Argentina has no address, so its letter goes by other means.
  await press(page, "Write to Argentina");
  assert.equal(await page.getByRole("button", { name: "Send by mail" }).count(), 0);
  await press(page, "Preview and download");
  const document = await page.request.get(await page.getByRole("link", { name: /\.docx$/ }).getAttribute("href"));
  assert.equal((await document.body()).subarray(0, 2).toString(), "PK");
  await fill(page, { "If you have sent it yourself: how?": "Fax" });
  await checkAndPress(page, "Record as sent");

  server.deliver("night.shift@austral.example.org", replyAddress(letter), "Re: your letter", "It was MV Pampero, MMSI 999000777. We muted it.");
  await press(page, "Read the mail from Austral (fictional)");
  await checkAndPress(page, "Record what was said");
  await page.getByLabel("Named and silenced the terminal").check();
  await fill(page, { "Name of the terminal, ship or aircraft": "MV Pampero" });
  assert.equal(await page.getByLabel("MMSI, IMO number or ICAO address (optional)").inputValue(), "999000777");
  await checkAndPress(page, "Record it");
  await statusIs(page, "Terminal silent");
  await sees(page, /recorded by Spain, from this mail/);

  await press(page, "Close the case");
  await page.getByLabel("The interference has gone").check();
  await press(page, "Close the case");
  await statusIs(page, "Resolved");
  await press(page, "Tell Austral (fictional) that the case is closed");
  await press(page, "Send by mail");
  await assertEveryPageIsSound(page);
});

test("an operator alone: a complaint by mail opens a case, which it traces, silences and answers", async (context) => {
  const { server, page } = await found(context, async (page) => {
    await page.getByLabel("Operator", { exact: true }).check();
    await fill(page, { "Company, for an operator": "Austral (fictional)" });
  });
  await press(page, "Enter your network");
  await fill(page, { "Name of the network": "AUSTRAL-20W" });
  await page.locator("#field-longitude").fill("20 W");
  await choose(page, "Notifying administration", "Argentina (ARG)");
  await checkAndPress(page, "Save");
  await press(page, "Enter your terminals");
  await press(page, "Register a terminal");
  await fill(page, { Name: "MV Pampero" });
  await page.getByLabel("Ship", { exact: true }).check();
  await press(page, "Register");

  await page.goto("/");
  server.deliver(SPAIN, NOC, "Interferencia", "Nuestro radioenlace en 43°21'30\"N 8°24'30\"W sufre interferencia en 28,25 GHz desde el 2025-11-04 09:00 UTC.");
  await page.locator('#debts a[href^="/mail"]').click();
  await press(page, "Interferencia");
  await checkAndPress(page, "Open a case from this mail");
  await choose(page, "Administration that complains", "Spain (E)");
  await checkAndPress(page, "Continue");
  for (const understood of ["43.3583° N, 8.4083° W", "28250 MHz", "2025-11-04 09:00 UTC"]) await sees(page, understood);
  await checkAndPress(page, "File the report");
  await press(page, "Go to the case");

  await press(page, "Acknowledge");
  await fill(page, { "Name, MMSI, IMO number or ICAO address": "pampero" });
  await press(page, "Find the terminal");
  await press(page, /MV Pampero/);
  await press(page, /disable/i);
  await press(page, "Confirm that it is silent");
  await press(page, "Confirm");
  await statusIs(page, "Terminal silent");
  await checkAndPress(page, "Answer Spain");
  assert.match(await page.getByLabel("Text of the letter").inputValue(), /MV Pampero.*not been allowed to transmit/s);
  await press(page, "Send by mail");

  server.deliver(SPAIN, replyAddress(await server.sentTo(SPAIN)), "Re: Interferencia", "Gracias. Ha desaparecido.");
  await press(page, "Read the mail from Spain");
  await press(page, "Record what was said");
  await page.getByLabel("Closed the matter").check();
  await choose(page, "Outcome, if the case was closed", "The interference has gone");
  await checkAndPress(page, "Record it");
  await statusIs(page, "Resolved");
  await assertEveryPageIsSound(page);
});
