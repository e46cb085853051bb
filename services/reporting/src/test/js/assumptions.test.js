import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { differences } from "../../main/resources/META-INF/resources/dashboard/assumptions/differences.js";
import {
  documentOf,
  draftField,
  draftOf,
  repeatedName,
} from "../../main/resources/META-INF/resources/dashboard/assumptions/draft.js";

const read = (path) => JSON.parse(readFileSync(new URL(`../../../../../${path}`, import.meta.url), "utf8"));
const statutory = read("examples/bases/statutory.json");

test("a product or a basis with every field comes back from its draft unchanged", () => {
  const everyField = ["bases", "products"].flatMap((kind) =>
    read(`contracts/src/test/resources/every-field/${kind}.json`),
  );
  assert.ok(everyField.some((document) => document.defaults && document.lookups));
  for (const document of everyField) assert.deepEqual(documentOf(draftOf(document)), document);
});

test("an error finds its field in the draft, and a repeated name is noticed", () => {
  const draft = draftOf(statutory);
  assert.equal(draftField(draft, "decrements.accident.rate"), "decrements[1].rate");
  assert.equal(repeatedName(draft), undefined);
  draft.decrements.push({ name: "accident", rate: 0.1 });
  assert.equal(repeatedName(draft), "accident");
});

test("differences name each field, and each age of a table", () => {
  assert.deepEqual(differences({ interest: 0.05, lapse: [0.1] }, { interest: { spot: [0.05] }, lapse: [0.1] }), [
    { field: "interest", from: 0.05, to: undefined },
    { field: "interest.spot", from: undefined, to: [0.05] },
  ]);
  assert.deepEqual(
    differences({ male: { firstAge: 20, ultimate: [0.1, 0.2] } }, { male: { firstAge: 21, ultimate: [0.2] } }),
    [{ field: "male.q(20)", from: 0.1, to: undefined }],
  );
});

test("an error about a lookup or a default shows at its name", () => {
  const draft = draftOf({ lookups: { cash: "a", cashValue: "b" }, defaults: { age: 1 } });
  assert.equal(draftField(draft, "lookups.cashValue"), "lookups[1].name");
  assert.equal(draftField(draft, "defaults.age"), "defaults[0].name");
});

test("differences name each row of a lookup, and tell a text from a number", () => {
  const lookup = (bands, ...rows) => ({ lookups: { a: { keys: ["class", "year"], bands, rows } } });
  assert.deepEqual(differences(lookup([], ["A", 1, 5], ["B", 1, 6]), lookup(["year"], ["B", 1, 7], ["A", 1, 5])), [
    { field: "lookups.a.bands", from: undefined, to: "year" },
    { field: "lookups.a.(B, 1)", from: 6, to: 7 },
  ]);
  assert.deepEqual(differences({ lapse: 1, defaults: { code: 7 } }, { lapse: [1], defaults: { code: "7" } }), [
    { field: "defaults.code", from: 7, to: "7" },
  ]);
});
