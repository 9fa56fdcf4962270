import assert from "node:assert/strict";
import { test } from "node:test";

import { sees, useStage } from "./support/browser.js";
import { assertAccessible, assertFitsPhone, assertSound, crawl } from "./support/pages.js";

const stage = useStage();

test("axe-core finds nothing serious on any page, and each fits a phone", async (t) => {
  const seen = new Set();
  const visited = [];
  for (const part of ["operator", "notifier", "reporter", "authorizer", "competitor", "bureau"]) {
    const page = await stage.signedIn(part);
    for await (const path of crawl(page, seen)) {
      await assertSound(page);
      visited.push(path);
    }
    await page.context().close();
  }
  const guest = await stage.visitor();
  for (const path of ["/", "/sign-in", "/sign-in/code", "/password", "/password/spent", "/nowhere"]) {
    await guest.goto(path);
    await assertSound(guest);
  }
  t.diagnostic(`${visited.length} pages of ${seen.size} kinds`);
  assert.ok(seen.size > 35);
});

test("so it is in the dark, in Spanish and in French", async () => {
  for (const [locale, part, heading] of [["es-ES", "operator", "Lo que le corresponde hacer"], ["fr-CH", "reporter", "Ce que vous avez à faire"]]) {
    const page = await stage.signedIn(part, { locale, colorScheme: "dark" });
    assert.equal(await page.locator("h1").textContent(), heading);
    for await (const path of crawl(page)) {
      assert.equal(await page.locator("html").getAttribute("lang"), locale.slice(0, 2));
      await assertFitsPhone(page);
      if (/^\/($|cases|reports|acknowledge)/.test(path)) await assertAccessible(page);
    }
    await page.context().close();
  }
});

test("a report is filed by keyboard, with scripts off", async () => {
  const page = await stage.signedIn("reporter", { javaScriptEnabled: false });
  const tabTo = async (target) => {
    for (let presses = 0; presses < 60; presses++) {
      await page.keyboard.press("Tab");
      if (await target.and(page.locator(":focus")).count()) return;
    }
    assert.fail(`the keyboard never reaches ${target}`);
  };
  const enter = async (heading) => {
    await page.keyboard.press("Enter");
    await page.getByRole("heading", { name: heading }).waitFor();
  };

  await tabTo(page.getByRole("link", { name: "Report interference" }));
  await enter("Report interference");
  await tabTo(page.getByLabel("Where the interference is received"));
  for (const answer of ["43.358, -8.408", "28.4 GHz", "2025-11-04 10:00"]) {
    await page.keyboard.type(answer);
    await page.keyboard.press("Tab");
  }
  await tabTo(page.locator("summary", { hasText: "The victim receiver" }));
  await page.keyboard.press("Space");
  await page.keyboard.press("Tab");
  await page.keyboard.type("Keyboard link");
  await enter("Check your answers");
  await tabTo(page.getByRole("button", { name: "File the report" }));
  await enter(/^Report QB-/);

  await sees(page, "Keyboard link");
  await sees(page, "28400 MHz");
});
