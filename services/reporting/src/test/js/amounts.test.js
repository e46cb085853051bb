import assert from "node:assert/strict";
import { test } from "node:test";
import {
  difference,
  parseKeepingAmounts,
  stringifyKeepingAmounts,
} from "../../main/resources/META-INF/resources/dashboard/api/amounts.js";

test("an amount past 2^53 keeps every digit, and other numbers stay numbers", () => {
  const parsed = parseKeepingAmounts('{"total": -100000000000000001.25, "rate": 0.10000000000000003, "n": 1e21}');
  assert.deepEqual(parsed, { total: "-100000000000000001.25", rate: 0.10000000000000003, n: 1e21 });
});

test("digits inside a string are left alone", () => {
  const text = { policyId: 'a "12345678901234567890" \\', next: 1 };
  assert.deepEqual(parseKeepingAmounts(JSON.stringify(text)), text);
});

test("a difference is exact to the cent", () => {
  assert.equal(difference("100000000000000001.25", "100000000000000001.3"), "-0.05");
  assert.equal(difference(0.3, 0.1), "0.20");
  assert.equal(difference(-0.5, "10000000000000"), "-10000000000000.50");
});

test("terms that were read go back digit for digit, with each attribute of the type that it had", () => {
  const sent =
    '{"sumAssured":999999999999999.99,"attributes":{"card":317123456789012,"note":"}","sumAssured":"12345678901234567"},' +
    '"policyId":"12345678901234567","annualPremium":12345678901234}';
  const terms = parseKeepingAmounts(sent);
  assert.equal(terms.sumAssured, "999999999999999.99");
  assert.equal(terms.attributes.card, 317123456789012);
  assert.equal(stringifyKeepingAmounts(terms), sent);
});
