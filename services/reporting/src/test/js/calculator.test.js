import assert from "node:assert/strict";
import { test } from "node:test";
import {
  inputsOf,
  parametersOf,
  requestOf,
} from "../../main/resources/META-INF/resources/dashboard/calculator/inputs.js";
import { legMonths } from "../../main/resources/META-INF/resources/dashboard/calculator/leg-months.js";

test("attributes keep their kind in the address, and an emptied one leaves it", () => {
  const attributes = { loanRate: 0.125, limit: 1500000, branch: "007", smoker: "Y" };
  const parameters = parametersOf({ product: "P", attributes }, { "attributes.gone": "1" });
  assert.deepEqual({ ...inputsOf(JSON.parse(JSON.stringify(parameters))).attributes }, attributes);
  assert.ok("attributes.gone" in parameters);
});

test("a stored product is asked for by its version, so that it reads the lookups that it pinned", () => {
  assert.equal(requestOf({ attributes: {} }, { code: "P", version: 3 }, "pricing").product, "P@3");
});

// Halves and quarters, so that the products are exact.
const working = {
  month: 7,
  discount: [0.5, 0.5, 0.5],
  lapse: [0.5, 0, 0],
  curves: [
    { sign: 1, role: "STATUS", survival: [0.5, 0.75, 1] },
    { sign: 1, role: "OUTLIVING", survival: [1, 1, 1] },
  ],
};
const values = (leg, end) =>
  legMonths(working, { curve: 0, amount: [64, 64, 0], timing: [], nextTiming: [], ...leg }, end).map(
    ({ month, value }) => [month, value],
  );

test("a leg's months are seen from either end", () => {
  const death = { event: "EXIT", share: [1, 0.5, 1], timing: [0.5, 0.5, 1], nextTiming: [1, 0.25, 1] };
  assert.deepEqual(values(death, 0), [
    [7, 16],
    [8, 0.5],
  ]);
  assert.deepEqual(values(death, 1), [[8, 2]]);
  assert.deepEqual(values({ event: "LAPSE" }, 0), [[7, 16]]);
});

test("a payment that outlives the status loses only the status's lapses", () => {
  assert.deepEqual(values({ event: "DUE", curve: 1 }, 0), [
    [7, 64],
    [8, 24],
  ]);
});
