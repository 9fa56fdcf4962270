import assert from "node:assert/strict";
import { after, before, test } from "node:test";

import { fill, openStage, press, sees } from "./support/browser.js";
import { CLIENT, startEntra } from "./support/entra.js";
import { assertSound } from "./support/pages.js";

let stage;
let providers;

/** The competitor's provider claims to have verified every address, as its manager could make it. */
before(async () => {
  providers = { installation: await startEntra(), operator: await startEntra(), competitor: await startEntra({ email_verified: true }) };
  const own = ["--oidc-issuer", providers.installation.issuer, "--oidc-client-id", CLIENT.id, "--oidc-client-secret", CLIENT.secret, "--oidc-name", "Shared ID"];
  stage = await openStage(...own, "--allow-webhooks-to", "127.0.0.1");
  stage.otherSites.push(...Object.values(providers).map((it) => it.origin));
});

after(async () => {
  await stage.close();
  for (const provider of Object.values(providers)) provider.close();
});

async function beAt(page, who) {
  await page.getByLabel("Who").fill(who);
  await page.keyboard.press("Enter");
  await page.waitForURL((url) => url.origin === stage.demo.url);
  return page;
}

async function signIn(providerName, who) {
  const page = await stage.visitor();
  await page.goto("/account");
  await page.locator("li, .buttons", { hasText: providerName }).getByRole("link").click();
  return beAt(page, who);
}

const isSignedInAs = async (page, name) => assert.match(await page.locator(".who").textContent(), new RegExp(name));

test("Entra ID verifies no address, so a person links it while signed in", async () => {
  await sees(await signIn("Shared ID", "notifier"), "No account here is linked");
  const page = await stage.signedIn("notifier");
  await page.goto("/account");
  await press(page, "Link Shared ID");
  await sees(await beAt(page, "another.name"), "You can now sign in");
  await isSignedInAs(await signIn("Shared ID", "another.name"), "Demo notifier");

  const other = await stage.signedIn("outsider");
  await other.goto("/account");
  await press(other, "Link Shared ID");
  await sees(await beAt(other, "another.name"), "Another account here is already linked");

  await press(page, "Remove");
  await sees(page, "Removed");
  await sees(await signIn("Shared ID", "another.name"), "No account here is linked");
});

test("two organisations sign in through two providers, and neither opens the other's accounts", async () => {
  for (const name of ["operator", "competitor"]) {
    const page = await stage.signedIn(name);
    await page.goto("/organisation/provider");
    const settings = { Name: `ID of the ${name}`, "Client ID": CLIENT.id, "Client secret": CLIENT.secret };
    await fill(page, { ...settings, Issuer: `${providers[name].issuer}/` });
    await press(page, "Save");
    await sees(page, "Nobody can sign in through this service");
    await fill(page, { ...settings, Issuer: providers[name].issuer });
    await press(page, "Save");
    await sees(page, "The service answers");
    await assertSound(page);
    assert.ok(!(await page.content()).includes(CLIENT.secret));
    await page.goto("/account");
    await press(page, `Link ID of the ${name}`);
    await sees(await beAt(page, "same.subject"), "You can now sign in");
  }
  await isSignedInAs(await signIn("ID of the operator", "same.subject"), "Demo operator");
  await isSignedInAs(await signIn("ID of the competitor", "same.subject"), "Demo competitor");
  await sees(await signIn("ID of the competitor", "operator"), "No account here is linked");

  await stage.demo.ask("operator", 'mutation { inviteAccount(input: { name: "Night desk", email: "night@example.org", role: MEMBER }) { id } }');
  const invitation = await stage.linkInMail("night@", "Your Quietband account", "/password/");
  const member = await stage.visitor();
  await member.goto(invitation);
  await assertSound(member);
  const own = await member.getByRole("link", { name: "Link ID of the operator" }).getAttribute("href");
  const competitor = (await stage.demo.ask("competitor", "{ viewer { organisation { id } } }")).organisation.id;
  await member.goto(own.replace(/org_\w+/, competitor));
  await sees(await beAt(member, "night"), "belongs to another organisation");
  await member.goto(own);
  await isSignedInAs(await beAt(member, "night"), "Night desk");
  assert.equal((await member.goto(invitation)).status(), 404);
});
