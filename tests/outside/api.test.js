import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { after, before, test } from "node:test";

import { buildClientSchema, buildSchema, getIntrospectionQuery, lexicographicSortSchema, printSchema, validateSchema } from "graphql";
import { auditServer } from "graphql-http";
import { createClient } from "graphql-ws";
import WebSocket from "ws";

import { repository, startDemo } from "./support/demo.js";

let demo;
before(async () => (demo = await startDemo()));
after(() => demo.stop());

test("the audits of graphql-http pass every MUST and every SHOULD", async (t) => {
  const results = await auditServer({ url: `${demo.url}/graphql` });
  const failed = results.filter(({ status }) => status !== "ok");
  t.diagnostic(`${results.length - failed.length} of ${results.length} audits pass`);
  assert.ok(results.some(({ name }) => name.startsWith("MUST")));
  assert.deepEqual(failed.filter(({ name }) => !name.startsWith("MAY")).map(({ name, reason }) => `${name}: ${reason}`), []);
});

test("the graphql-ws client receives a case's updates", async () => {
  const { id } = await demo.openCase();
  const client = createClient({
    url: `${demo.url.replace("http", "ws")}/graphql`,
    webSocketImpl: WebSocket,
    connectionParams: { Authorization: `Bearer ${demo.tokens.reporter}` },
  });
  const updates = client.iterate({ query: "subscription ($id: ID) { caseUpdated(id: $id) { status } }", variables: { id } });
  const nextStatus = async () => (await updates.next()).value.data.caseUpdated.status;
  assert.equal(await nextStatus(), "TRACING");

  await demo.ask("reporter", "mutation ($id: ID!) { resolveCase(input: { case: $id, outcome: WITHDRAWN }) { id } }", { id });

  assert.equal(await nextStatus(), "RESOLVED");
  await client.dispose();
});

test("graphql-js finds the committed schema valid, and the same by introspection", async () => {
  const committed = buildSchema(await readFile(join(repository, "schema/quietband.graphql"), "utf8"));
  const served = buildClientSchema({ __schema: await demo.ask("outsider", getIntrospectionQuery()) });
  assert.deepEqual(validateSchema(committed), []);
  const types = (schema) => printSchema(lexicographicSortSchema(schema)).match(/^(type|input|enum) [^]*?^}/gm).join("\n");
  assert.equal(types(served), types(committed));
});
