import assert from "node:assert/strict";

import axe from "axe-core";

/** Whatever axe-core finds that is serious or critical. */
export async function assertAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => globalThis.axe.run({ resultTypes: ["violations"] }));
  const grave = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
  assert.deepEqual(grave.map(({ id, nodes }) => `${page.url()} ${id}: ${nodes[0].html}`), []);
}

/** At 390 px, nothing makes the page scroll sideways. */
export async function assertFitsPhone(page) {
  const size = page.viewportSize();
  await page.setViewportSize({ width: 390, height: 844 });
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  await page.setViewportSize(size);
  assert.ok(width <= 390, `${page.url()} is ${width} px wide on a phone`);
}

export async function assertSound(page) {
  await page.waitForLoadState();
  await assertAccessible(page);
  await assertFitsPhone(page);
}

/** A path without its identifiers. */
export function kindOf(path) {
  return path.replace(/[?#].*/, "").replace(/[a-z]+_[\w-]{32,}/g, "ID");
}

/** Pages that differ most from one reader to the next, so each reader's are visited. */
const PERSONAL = ["/", "/cases/ID", "/organisation"];

/**
 * Opens every kind of page that links and search forms lead to from the home page, and yields its
 * path. `seen` is shared between readers, to skip the kinds that an earlier one has covered.
 */
export async function* crawl(page, seen = new Set()) {
  const queue = ["/"];
  const opened = new Set();
  for (const path of queue) {
    const kind = kindOf(path);
    if (opened.has(path) || (seen.has(kind) && !PERSONAL.includes(kind))) continue;
    opened.add(path);
    seen.add(kind);
    // A download is no page.
    const probe = await page.request.get(path);
    assert.equal(probe.status(), 200, path);
    if (!probe.headers()["content-type"].startsWith("text/html")) continue;
    await page.goto(path);
    const targets = await page.evaluate(() =>
      [...document.querySelectorAll("a[href], form[method=get][action]")].map((it) => new URL(it.href ?? it.action)).map(String),
    );
    const own = targets.map((url) => new URL(url)).filter((url) => url.origin === new URL(page.url()).origin);
    // A mailed link is for its recipient, who may be someone else.
    if (kind !== "/demo" && kind !== "/demo/mail") queue.push(...own.map((url) => url.pathname + url.search));
    yield path;
  }
}
