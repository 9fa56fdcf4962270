// Takes the pictures in docs/images.

import { join } from "node:path";

import { ON_CALL, PHONE, fill, openStage, press, sees } from "./support/browser.js";
import { repository } from "./support/demo.js";

const image = (name) => ({ path: join(repository, "docs/images", `${name}.png`) });
const stage = await openStage();

const notifier = await stage.signedIn("notifier");
await press(notifier, /Remove the interference/);
await sees(notifier, "Timeline");
await notifier.waitForLoadState("load");
await notifier.locator("main img").first().evaluate((map) => map.decode());
await notifier.screenshot(image("case"));

const reporter = await stage.signedIn("reporter", { viewport: { width: 1280, height: 760 } });
await press(reporter, "Report interference");
await fill(reporter, { "Where the interference is received": `43°21'30"N 8 24.5 W`, "Start of period 1": "24/11/2025 10:00" });
await reporter.locator("#field-frequency").fill("28,25 GHz");
await press(reporter, "Continue");
await sees(reporter, "Nothing has been filed yet.");
await reporter.screenshot(image("check-answers"));

const { reference } = await stage.demo.openCase();
const phone = await stage.signedIn("operator", { ...PHONE, viewport: { width: 390, height: 720 }, colorScheme: "dark" });
await phone.goto(await stage.linkInMail(ON_CALL, reference, "/acknowledge/"));
const screens = [];
for (const next of ["Acknowledge", "Find the terminal", /Suspected in the report/, "Name it and disable transmission"]) {
  await phone.locator("main :is(a, button)").getByText(next).first().waitFor();
  screens.push(`<img src="data:image/png;base64,${(await phone.screenshot()).toString("base64")}" style="border-radius: 14px">`);
  await press(phone, next);
}
const sheet = await stage.visitor({ viewport: { width: 4 * 390 + 3 * 16, height: 720 } });
await sheet.setContent(`<body style="margin: 0; display: flex; gap: 16px">${screens.join("")}`);
await sheet.screenshot({ ...image("phone"), omitBackground: true });

await stage.close();
