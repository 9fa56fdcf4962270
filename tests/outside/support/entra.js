// An OpenID provider on loopback, whose documents and tokens have the shape of Entra ID's version 2.

import { createHash, generateKeyPairSync, randomUUID, sign } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";

export const CLIENT = { id: "00000000-0000-4000-8000-000000000169", secret: "fictional~secret.A+b" };

/** It believes whoever is typed in. `claims` are added to every ID token. */
export async function startEntra(claims = {}) {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const [origin, tenant] = [`http://127.0.0.1:${server.address().port}`, randomUUID()];
  const issuer = `${origin}/${tenant}/v2.0`;
  const { publicKey, privateKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });
  const grants = new Map();

  const idToken = (who, nonce) => {
    const now = Math.floor(Date.now() / 1000);
    const sub = createHash("sha256").update(who).digest("base64url");
    const email = `${who}@example.org`;
    const payload = { aud: CLIENT.id, iss: issuer, iat: now, nbf: now, exp: now + 3900, aio: "x", email, nonce, oid: randomUUID(), preferred_username: email, rh: "1.x", sub, tid: tenant, uti: "x", ver: "2.0", ...claims };
    const signed = [{ typ: "JWT", alg: "RS256", kid: "1" }, payload].map((part) => Buffer.from(JSON.stringify(part)).toString("base64url")).join(".");
    return `${signed}.${sign("sha256", Buffer.from(signed), privateKey).toString("base64url")}`;
  };

  const documents = {
    "openid-configuration": () => ({
      issuer,
      authorization_endpoint: `${origin}/${tenant}/oauth2/v2.0/authorize`,
      token_endpoint: `${origin}/${tenant}/oauth2/v2.0/token`,
      jwks_uri: `${origin}/${tenant}/discovery/v2.0/keys`,
      userinfo_endpoint: `${origin}/oidc/userinfo`,
      token_endpoint_auth_methods_supported: ["client_secret_post", "private_key_jwt", "client_secret_basic"],
      response_modes_supported: ["query", "fragment", "form_post"],
      response_types_supported: ["code", "id_token", "code id_token", "id_token token"],
      subject_types_supported: ["pairwise"],
      id_token_signing_alg_values_supported: ["RS256"],
      tenant_region_scope: "EU",
    }),
    keys: () => ({ keys: [{ ...publicKey.export({ format: "jwk" }), use: "sig", kid: "1", x5t: "1", issuer }] }),
    token: async (request) => {
      const form = new URLSearchParams(await text(request));
      const asked = grants.get(form.get("code"));
      const credentials = atob(request.headers.authorization.split(" ")[1]).split(":").map(decodeURIComponent);
      const challenge = createHash("sha256").update(form.get("code_verifier")).digest("base64url");
      const isGranted = asked?.get("code_challenge") === challenge && asked.get("redirect_uri") === form.get("redirect_uri");
      if (!isGranted || credentials[1] !== CLIENT.secret) return { error: "invalid_grant" };
      return { token_type: "Bearer", scope: "email openid", expires_in: 3599, ext_expires_in: 3599, access_token: "x", id_token: idToken(asked.get("who"), asked.get("nonce")) };
    },
  };

  server.on("request", async (request, response) => {
    const { pathname, searchParams: asked } = new URL(request.url, origin);
    const name = pathname.split("/").pop();
    if (name !== "authorize") {
      const answer = (await documents[name]?.(request)) ?? { error: "not_found" };
      return response.writeHead(answer.error ? 400 : 200, { "content-type": "application/json; charset=utf-8" }).end(JSON.stringify(answer));
    }
    if (!asked.has("who")) {
      const kept = [...asked].map(([key, value]) => `<input type=hidden name="${key}" value="${value}">`);
      return response.setHeader("content-type", "text/html").end(`<form>${kept.join("")}<input name=who aria-label=Who></form>`);
    }
    const code = randomUUID();
    grants.set(code, asked);
    const back = new URLSearchParams({ code, state: asked.get("state"), session_state: randomUUID() });
    response.writeHead(302, { location: `${asked.get("redirect_uri")}?${back}` }).end();
  });
  return { origin, issuer, close: () => server.close() };
}
