import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { after, before, test } from "node:test";

import Provider from "oidc-provider";
import { TOTP } from "otpauth";

import { fill, openStage, press, sees } from "./support/browser.js";
import { assertSound } from "./support/pages.js";

const PASSWORD = "four unrelated harbour words";
let stage;
let providerServer;

/** An OpenID provider that believes whoever is typed in, and has verified every address but one. */
before(async () => {
  providerServer = createServer().listen(0, "127.0.0.1");
  await once(providerServer, "listening");
  const issuer = `http://127.0.0.1:${providerServer.address().port}`;
  stage = await openStage("--oidc-issuer", issuer, "--oidc-client-id", "quietband", "--oidc-client-secret", "fictional", "--oidc-name", "Example ID");
  stage.otherSites.push(issuer);

  const provider = new Provider(issuer, {
    clients: [{ client_id: "quietband", client_secret: "fictional", redirect_uris: [`${stage.demo.url}/sign-in/provider/return`] }],
    claims: { email: ["email", "email_verified"] },
    features: { devInteractions: { enabled: false } },
    findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, email: `${sub}@example.org`, email_verified: sub !== "bureau" }) }),
  });
  const protocol = provider.callback();
  providerServer.on("request", async (request, response) => {
    if (!request.url.startsWith("/interaction/")) return protocol(request, response);
    const accountId = new URL(request.url, issuer).searchParams.get("who");
    if (!accountId) return response.setHeader("content-type", "text/html").end("<form><input name=who aria-label=Who></form>");
    const grant = new provider.Grant({ accountId, clientId: "quietband" });
    grant.addOIDCScope("openid email");
    await provider.interactionFinished(request, response, { login: { accountId }, consent: { grantId: await grant.save() } });
  });
});

after(async () => {
  await stage.close();
  providerServer.close();
});

async function throughProvider(who) {
  const page = await stage.visitor();
  await page.goto("/orders");
  await press(page, "Sign in with Example ID");
  await page.getByLabel("Who").fill(who);
  await page.keyboard.press("Enter");
  return page;
}

test("an OpenID provider signs in an account whose address it has verified, and nobody else", async () => {
  for (const page of [await throughProvider("notifier"), await throughProvider("notifier")]) {
    await page.getByRole("heading", { name: "Orders" }).waitFor();
    assert.match(await page.locator(".who").textContent(), /Demo notifier/);
  }
  await sees(await throughProvider("stranger"), "No account here");
  await sees(await throughProvider("bureau"), "No account here");
});

test("an invited member chooses a password, enrols the required second factor, and can be signed out", async () => {
  const manager = await stage.signedIn("outsider");
  await manager.goto("/organisation");
  await press(manager, "Invite a person");
  await fill(manager, { Name: "Night desk", "E-mail address": "night@example.org" });
  await press(manager, "Send the invitation");
  await sees(manager, "Invited");
  await stage.demo.ask("outsider", "mutation { requireSecondFactor(input: { required: true }) { id } }");

  const member = await stage.visitor();
  await member.goto(await stage.linkInMail("night@", "Your Quietband account", "/password/"));
  await fill(member, { "New password": "short" });
  await press(member, "Continue");
  await sees(member, "at least 12");
  await assertSound(member);
  await fill(member, { "New password": PASSWORD });
  await press(member, "Continue");

  await sees(member, "requires an authenticator app");
  await member.goto("/cases");
  const app = new TOTP({ secret: await member.locator(".secret").textContent() });
  await fill(member, { "Code from your authenticator app": app.generate() });
  await press(member, "Continue");
  await sees(member, "Your recovery codes");
  await assertSound(member);
  const [recoveryCode] = await member.locator(".codes code").allTextContents();
  await press(member, "Continue");
  await sees(member, "No case matches.");

  const elsewhere = await stage.visitor();
  await elsewhere.goto("/account");
  await fill(elsewhere, { "E-mail address": "Night@example.org", Password: PASSWORD });
  await press(elsewhere, "Sign in");
  await fill(elsewhere, { "Code from your authenticator app": recoveryCode.toLowerCase() });
  await press(elsewhere, "Sign in");
  await sees(elsewhere, "9 recovery codes are left.");

  await elsewhere.locator("tbody tr", { hasNotText: "This browser" }).getByRole("link", { name: "Revoke" }).click();
  await press(elsewhere, "Revoke");
  await sees(elsewhere, "Revoked.");
  await member.reload();
  await member.getByRole("heading", { name: "Sign in" }).waitFor();

  await press(elsewhere, "Create a token");
  await fill(elsewhere, { Name: "Wall display" });
  await press(elsewhere, "Create a token");
  stage.demo.tokens.display = await elsewhere.locator(".secret").textContent();
  await assertSound(elsewhere);
  assert.equal((await stage.demo.ask("display", "{ viewer { account { name } } }")).account.name, "Night desk");
});
