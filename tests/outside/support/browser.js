import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { after, before } from "node:test";

import { chromium } from "playwright-core";

import { startDemo, until } from "./demo.js";

export const PHONE = { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true };
const DESK = { viewport: { width: 1280, height: 860 }, locale: "en-GB", timezoneId: "Europe/Madrid" };

/** By the demo's rota, that is one address in office hours, and another outside them. */
export const ON_CALL = /operator(\.desk)?@/;

export async function openStage(...demoOptions) {
  return stageFor(await startDemo(...demoOptions));
}

/** A server and a browser. It notes every script error, blocked resource and request to elsewhere. */
export async function stageFor(demo) {
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
    args: ["--disable-quic", "--disable-gpu"],
  });
  const stage = {
    demo,
    complaints: [],
    otherSites: [],

    /** A page in a browser of its own, with no cookies. */
    async visitor(options = {}) {
      const context = await browser.newContext({ ...DESK, baseURL: demo.url, ...options });
      context.setDefaultTimeout(30_000);
      context.on("weberror", (error) => stage.complaints.push(error.error().message));
      context.on("dialog", (dialog) => stage.complaints.push(`a dialog: ${dialog.message()}`) && dialog.dismiss());
      context.on("console", (message) => {
        if (message.text().includes("Content Security Policy")) stage.complaints.push(message.text());
      });
      context.on("request", (request) => {
        const known = [demo.url, ...stage.otherSites].some((site) => request.url().startsWith(site));
        if (!known) stage.complaints.push(`a request to ${request.url()}`);
      });
      return context.newPage();
    },

    /** A page that has pressed one of the demo's buttons: reporter, operator, bureau… */
    async signedIn(part, options) {
      const page = await stage.visitor(options);
      await page.goto("/");
      await page.locator(`form[action^="/demo/as/${part}"] button`).click();
      await page.locator("nav").first().waitFor();
      return page;
    },

    /** Finds a mail in the demo's mailbox, and returns its text. */
    async mail(to, subject) {
      const page = await stage.visitor({ javaScriptEnabled: false });
      const mail = page.locator("details", { has: page.locator("summary", { hasText: to }).filter({ hasText: subject }) });
      await until(async () => (await page.goto("/demo/mail")) && mail.count());
      const text = await mail.first().textContent();
      await page.context().close();
      return text;
    },

    async linkInMail(to, subject, path) {
      return (await stage.mail(to, subject)).match(new RegExp(`${demo.url}${path}\\S+`))[0];
    },

    async close() {
      await browser.close();
      await demo.stop();
      assert.deepEqual(stage.complaints, []);
    },
  };
  return stage;
}

/** One stage for all the tests of a file. */
export function useStage(...demoOptions) {
  const stage = {};
  before(async () => Object.assign(stage, await openStage(...demoOptions)));
  after(() => stage.close());
  return stage;
}

/** Presses the one button or link of the page's body that has this name. */
export async function press(page, name) {
  const main = page.locator("main");
  const options = { name, exact: typeof name === "string" };
  await main.getByRole("button", options).or(main.getByRole("link", options)).click();
  await page.waitForLoadState();
}

export function sees(page, text) {
  return page.locator("main").getByText(text).first().waitFor();
}

/** Fills fields in by their labels. */
export async function fill(page, answers) {
  for (const [label, text] of Object.entries(answers)) await page.getByLabel(label, { exact: true }).fill(text);
}
