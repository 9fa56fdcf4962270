import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";

import { fill, press, sees, useStage } from "./support/browser.js";
import { binary } from "./support/demo.js";
import { assertSound } from "./support/pages.js";

const stage = useStage();

test("a party ignores a case, the Bureau works it to its end, and its case file verifies and prints", async (t) => {
  const { id, reference } = await stage.demo.openCase();
  const reporter = await stage.signedIn("reporter");
  await reporter.goto(`/cases/${id}`);
  await press(reporter, "Write");
  await reporter.getByLabel("Files").setInputFiles({ name: "spectrum.txt", mimeType: "text/plain", buffer: Buffer.from("-98.5") });
  await press(reporter, "Send");
  await sees(reporter, "There is a problem");
  await fill(reporter, { Text: "Our link is still down. The plot is attached." });
  await press(reporter, "Send");
  await sees(reporter, "spectrum.txt");
  await press(reporter, "Turn to the Bureau");
  await reporter.getByLabel("For action").check();
  await fill(reporter, { Request: "Nobody has answered." });
  await press(reporter, "Send");

  const bureau = await stage.signedIn("bureau");
  await bureau.goto("/assistance");
  await bureau.locator("tr", { hasText: reference }).getByRole("link", { name: "Work on the request" }).click();
  await press(bureau, "Record this step");
  await sees(bureau, "Taken up by the Bureau");
  await press(bureau, "Ask for information");
  await bureau.getByLabel("Party").selectOption({ label: "Luxembourg (fictional)" });
  await fill(bureau, { Request: "What has your operator found?" });
  await press(bureau, "Send");

  const notifier = await stage.signedIn("notifier");
  await notifier.goto(`/cases/${id}`);
  await press(notifier, "Answer a request");
  await fill(notifier, { "The information, or why you decline": "Its logs are confidential." });
  await notifier.getByLabel("We decline this request").check();
  await assertSound(notifier);
  await press(notifier, "Send");
  await sees(bureau, "Declined");

  for (const [step, text] of [
    [/^Remind/, "Please acknowledge."],
    [/^Record a recommendation/, "Run a mute test."],
    [/^Flag a difficulty/, "No rule makes an operator share its logs."],
    [/^Note a referral/, "For the Board's next meeting."],
    [/^Close the request/, "The Board has decided."],
  ]) {
    await bureau.locator("#next").getByRole("link", { name: "Work on the request" }).click();
    await bureau.getByLabel(step).check();
    await fill(bureau, { Text: text });
    await press(bureau, "Record this step");
    await sees(bureau, text);
  }
  await sees(reporter, "Request closed by the Bureau");
  await assertSound(bureau);

  const folder = await mkdtemp(join(tmpdir(), "quietband-"));
  t.after(() => rm(folder, { recursive: true }));
  const [download] = await Promise.all([reporter.waitForEvent("download"), press(reporter, "Case file")]);
  const zip = join(folder, download.suggestedFilename());
  await download.saveAs(zip);
  const key = await (await reporter.request.get("/checkpoint.key")).text();
  assert.match(execFileSync(binary, ["audit", "verify", zip, "--key", key], { encoding: "utf8" }), /^Verified: .*\nIts 3 files are unchanged/);

  execFileSync("python3", ["-m", "zipfile", "--extract", zip, folder]);
  const paper = await stage.visitor();
  stage.otherSites.push("file:", "data:");
  await paper.goto(`file://${folder}/case.html`);
  const words = await paper.locator("main").textContent();
  assert.match(words, /\(b\) .*\(r\) .*\(x\) .*Correspondence.*Run a mute test.*Timeline/s);
  assert.doesNotMatch(words, /No rule makes/);
  const pdf = await paper.pdf({ format: "A4", margin: { top: "15mm", bottom: "15mm", left: "15mm", right: "15mm" } });
  assert.ok(pdf.length > 20_000);
  if (process.env.QUIETBAND_KEEP_PDF) await writeFile(process.env.QUIETBAND_KEEP_PDF, pdf);

  await bureau.goto("/statistics");
  await sees(bureau, "No rule makes an operator share its logs.");
});

test("a report is amended, a further one joins its case, and the case reopens", async () => {
  const { id, reference } = await stage.demo.openCase({ frequency: "28.7 GHz" });
  const page = await stage.signedIn("reporter");
  await page.goto(`/cases/${id}`);
  await press(page, /whole report/i);
  await press(page, "Amend");
  await page.locator("#field-frequency").fill("28.8 GHz");
  await page.locator("main .buttons").getByRole("button", { name: "Continue" }).click();
  await press(page, "File the report");
  await sees(page, `Report ${reference}`);
  await page.goto(`/cases/${id}`);
  await sees(page, "28800 MHz");

  assert.equal((await stage.demo.openCase({ frequency: "28.8 GHz", separateCase: false })).id, id);
  await sees(page, "Further report 1");

  await press(page, "Close the case");
  await page.getByLabel("Withdrawn").check();
  await press(page, "Close the case");
  await press(page, "Reopen the case");
  await assertSound(page);
  await press(page, "Reopen the case");
  await sees(page, "Case reopened");
});
