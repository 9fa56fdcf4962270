// A program that was written against any release must keep working.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { buildSchema, findBreakingChanges } from "graphql";

import { repository } from "./support/demo.js";

const read = (...path) => readFileSync(join(repository, ...path), "utf8");
const releases = readdirSync(join(repository, "tests/releases")).filter((name) => /^\d/.test(name));

/** The paths at which a JSON Schema no longer says what it did. It may say more, and in other words. */
function lost(old, now, path = "") {
  if (Array.isArray(old)) {
    const isKept = (item) => Array.isArray(now) && now.some((other) => lost(item, other).length === 0);
    return old.flatMap((item, index) => (isKept(item) ? [] : [`${path}/${index}`]));
  }
  if (old === null || typeof old !== "object") return old === now ? [] : [path];
  const isProse = (key, value) => key === "description" && typeof value === "string";
  return Object.entries(old).flatMap(([key, value]) => (isProse(key, value) ? [] : lost(value, now?.[key], `${path}/${key}`)));
}

test("there is a release, and a field that is renamed counts as lost", () => {
  assert.notEqual(releases.length, 0);
  const events = read("schema/events.json");
  assert.notDeepEqual(lost(JSON.parse(events), JSON.parse(events.replaceAll('"reporter"', '"sender"'))), []);
});

for (const release of releases) {
  const thenAndNow = (file) => [read("tests/releases", release, file), read("schema", file)];

  test(`the GraphQL schema breaks nothing of ${release}`, () => {
    assert.deepEqual(findBreakingChanges(...thenAndNow("quietband.graphql").map((sdl) => buildSchema(sdl))), []);
  });

  test(`the events keep all that ${release} promised`, () => {
    assert.deepEqual(lost(...thenAndNow("events.json").map((json) => JSON.parse(json))), []);
  });

  test(`every command and option of ${release} is still there`, () => {
    const [old, now] = thenAndNow("commands.txt").map((list) => list.split("\n"));
    assert.deepEqual(old.filter((line) => !now.includes(line)), []);
  });
}
