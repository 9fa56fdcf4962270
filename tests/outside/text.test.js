import assert from "node:assert/strict";
import { test } from "node:test";

import { fill, press, sees, useStage } from "./support/browser.js";
import { crawl } from "./support/pages.js";

const stage = useStage();

/** Closes an attribute, a text area and a title, opens an element, and starts like a formula. */
const MARKUP = `=1+1 "'></textarea></title><u id=injected>&amp; {$x}`;
const WITH_BREAKS = `${MARKUP}\nBcc: thief@example.org\n\nhttp://example.org/`;

/** The fields of the report that take any text. The others are read as values, or refused. */
const FREE_TEXT = /name$|^nature|^method|Requested$|antenna|facility|Class$|carrierId|^(interferer|wanted)\.location/;

test("markup, quotes and line breaks stay text in pages, mail and exports", async () => {
  const { demo } = stage;
  const mutate = (role, name, input) => {
    const type = `${name[0].toUpperCase()}${name.slice(1)}Input`;
    return demo.ask(role, `mutation ($input: ${type}!) { ${name}(input: $input) { id } }`, { input }).then(({ id }) => id);
  };
  // A one-line field takes no line break from a browser, but it can from a program.
  const operatorId = (await demo.ask("operator", "{ viewer { organisation { id } } }")).organisation.id;
  const network = await mutate("notifier", "registerNetwork", { name: WITH_BREAKS, operator: operatorId, longitude: -20, bands: [{ low: 17700, high: 19700 }] });
  await mutate("operator", "addContactPoint", { network, name: WITH_BREAKS, email: "night@example.org" });
  await mutate("operator", "registerEsim", { network, name: WITH_BREAKS, kind: "MARITIME" });
  await mutate("operator", "updateProfile", { name: WITH_BREAKS });
  await mutate("operator", "inviteAccount", { name: WITH_BREAKS, email: "colleague@example.org", role: "MEMBER" });
  const sponsored = await mutate("notifier", "registerOperator", { name: WITH_BREAKS });
  await mutate("notifier", "inviteAccount", { organisation: sponsored, name: WITH_BREAKS, email: "first@example.org", role: "MANAGER" });
  await mutate("bureau", "registerAdministration", { symbol: "POR", name: WITH_BREAKS });
  await demo.ask("operator", "mutation ($label: String!) { createToken(input: { label: $label, scope: FULL }) { secret } }", { label: WITH_BREAKS });

  const reporter = await stage.signedIn("reporter");
  await press(reporter, "Report interference");
  for (const summary of await reporter.locator("summary").all()) await summary.click();
  const fields = await reporter.locator("main :is(input[type=text], textarea)").all();
  const typedInto = async (field) => ((await field.evaluate((it) => it.tagName)) === "TEXTAREA" ? WITH_BREAKS : MARKUP);
  for (const field of fields) await field.fill(await typedInto(field));
  await reporter.getByLabel("Add files").setInputFiles({ name: "<u id=injected>.html", mimeType: "text/html", buffer: Buffer.from(MARKUP) });
  await reporter.getByLabel("Network", { exact: true }).selectOption(network);
  await press(reporter, "Continue");

  await sees(reporter, "There is a problem");
  let kept = 0;
  for (const field of fields) {
    assert.equal(await field.inputValue(), await typedInto(field));
    if (FREE_TEXT.test(await field.getAttribute("name"))) kept++;
    else await field.fill("");
  }
  await fill(reporter, { "Where the interference is received": "43 N 8 W", "Start of period 1": "2025-11-04 10:00" });
  await reporter.locator("#field-frequency").fill("28 GHz");
  await press(reporter, "Continue");
  await press(reporter, "File the report");
  await sees(reporter, "Receipt");
  const shown = await reporter.locator(".answers .typed").allTextContents();
  assert.equal(shown.filter((text) => [MARKUP, WITH_BREAKS].includes(text)).length, kept + 1, "each free text, and the network");
  await press(reporter, "Go to the case");
  await sees(reporter, "Timeline");

  const operator = await stage.signedIn("operator");
  await operator.goto(reporter.url());
  await press(operator, "Find the terminal");
  await press(operator, /injected/);
  await fill(operator, { "Remarks (optional)": WITH_BREAKS });
  await press(operator, "Name it and disable transmission");
  assert.equal(await operator.locator("blockquote").textContent(), WITH_BREAKS);

  for (const page of [reporter, operator, await stage.signedIn("notifier"), await stage.signedIn("bureau")]) {
    for await (const path of crawl(page)) assert.equal(await page.locator("#injected").count(), 0, path);
  }

  const onOneLine = WITH_BREAKS.replace(/\n+/g, " ");
  assert.ok((await stage.mail("night@", "please acknowledge")).includes(`\nNetwork: ${onOneLine}\n`));
  assert.ok((await stage.mail("first@", "account")).includes(`for ${onOneLine}.`));

  const exported = await (await reporter.request.get("/cases.csv?search=injected")).text();
  const cell = (text) => `"'${text.replaceAll('"', '""')}"`;
  assert.ok(exported.includes(`,${cell(MARKUP)},43.00000,-8.00000,28000,${cell(WITH_BREAKS)},${cell(WITH_BREAKS)},`), exported);
});
