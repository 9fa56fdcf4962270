// Takes a picture of every kind of page, on a desk and on a phone:
//   node screenshots.js FOLDER [PATTERN]
// With PATTERN, only of the pages whose path matches it.

import { join } from "node:path";

import { openStage } from "./support/browser.js";
import { crawl, kindOf } from "./support/pages.js";

const [folder, pattern = ""] = process.argv.slice(2);
const stage = await openStage();
const seen = new Set();
let number = 0;
for (const part of ["operator", "notifier", "reporter", "authorizer", "bureau"]) {
  const page = await stage.signedIn(part);
  for await (const path of crawl(page, seen)) {
    if (!new RegExp(pattern).test(path)) continue;
    const name = `${String(++number).padStart(3, "0")}-${part}${kindOf(path).replaceAll("/", "-")}`;
    for (const [screen, width] of [["phone", 390], ["desk", 1280]]) {
      await page.setViewportSize({ width, height: 640 });
      await page.screenshot({ path: join(folder, screen, `${name}.png`), fullPage: true });
    }
  }
}
await stage.close();
