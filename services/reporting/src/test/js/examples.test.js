import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import {
  exampleFile,
  exampleNames,
  suitedPolicy,
} from "../../main/resources/META-INF/resources/dashboard/examples/catalogue.js";
import { lookupOfGrid } from "../../main/resources/META-INF/resources/dashboard/examples/grid.js";
import { gridOf } from "../../main/resources/META-INF/resources/dashboard/lookups/grid.js";

const examples = new URL("../../../../../examples/", import.meta.url);
const read = (kind, name) => readFileSync(new URL(exampleFile(kind, name), examples), "utf8");

test("the dashboard offers every example", () => {
  const files = readdirSync(examples, { recursive: true });
  for (const kind of ["lookups", "bases", "products"]) {
    assert.deepEqual(
      exampleNames(kind)
        .map((name) => exampleFile(kind, name))
        .sort(),
      files.filter((file) => file.startsWith(`${kind}/`) || file.startsWith(`as-sold/${kind}/`)).sort(),
    );
  }
});

test("the calculator takes an example to its own pricing basis", () => {
  const suited = exampleNames("products").filter((code) => suitedPolicy("products", code));
  assert.equal(suited.length, 9);
  for (const code of suited)
    assert.equal(suitedPolicy("products", code).basis, JSON.parse(read("products", code)).pricingBasis);
});

test("the example's grid is read cell for cell, and is shown as it was written", () => {
  const csv = read("lookups", "cash-values");
  const lookup = lookupOfGrid(csv);
  assert.deepEqual(lookup.keys, ["entryAge", "year"]);
  assert.deepEqual(lookup.rows[1], [20, 2, 29]);
  assert.deepEqual(
    gridOf(lookup).lines.map(({ down, values }) => [...down, ...values].join(",")),
    csv.trim().split("\n").slice(1),
  );
});

test("a grid has a gap where its lookup has no row, and needs two keys", () => {
  const { across, lines } = gridOf(JSON.parse(read("lookups", "lapses")));
  assert.deepEqual(across, [1, 2, 4, 5]);
  assert.deepEqual(lines[1], { down: ["Bank"], values: [0.12, undefined, 0.05, undefined] });
  assert.equal(gridOf({ keys: ["age"], rows: [[30, 1]] }), undefined);
});
