import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import {
  completed,
  matching,
  vocabulary,
} from "../../main/resources/META-INF/resources/dashboard/formulas/completion.js";
import {
  BENEFIT_VALUES,
  FUNCTIONS,
  RESERVED,
  VALUES,
} from "../../main/resources/META-INF/resources/dashboard/formulas/names.js";
import { attributesOf, spelledOut } from "../../main/resources/META-INF/resources/dashboard/formulas/places.js";
import { resultsByMonth, workingAt } from "../../main/resources/META-INF/resources/dashboard/formulas/results.js";
import { faultIn, nameAt } from "../../main/resources/META-INF/resources/dashboard/formulas/words.js";

const language = new URL(
  "../../../../../libs/actuarial/src/main/java/id/cadangan/actuarial/internal/formula/",
  import.meta.url,
);
const declared = (file, pattern) =>
  [...readFileSync(new URL(file, language), "utf8").matchAll(pattern)].map((match) => match.slice(1));

test("the names are the server's, each in its places", () => {
  const names = declared("Name.java", /\("(\w+)",[^)]*Reach\.(\w+)\)/g);
  const where = (wanted) => names.filter(([, reach]) => wanted(reach)).map(([name]) => name);
  assert.deepEqual(
    Object.keys(VALUES),
    where((reach) => reach === "ANYWHERE"),
  );
  assert.deepEqual(
    Object.keys(BENEFIT_VALUES),
    where((reach) => reach === "BENEFITS"),
  );
  assert.deepEqual(
    RESERVED,
    where((reach) => reach !== "ANYWHERE" && reach !== "BENEFITS"),
  );
});

test("the functions are the server's, with its parameters", () => {
  assert.deepEqual(
    Object.entries(FUNCTIONS).map(([name, [parameters]]) => [name, parameters]),
    declared("BuiltInFunction.java", /[A-Z]\("(\w+)", [^"]*"([^"]*)"\)/g),
  );
});

test("an attribute is a name that is not built in, called, quoted or part of a number", () => {
  const product = { benefits: [{ amount: "if(Smoker = 'it''s x', 1e6, SUMASSURED) * rate (age)" }, { amount: [1] }] };
  const basis = { mortality: { multiplier: "smoker" }, decrements: { ill: { rate: "class_2" } } };
  assert.deepEqual(attributesOf(product, basis), ["Smoker", "class_2"]);
});

test("completion offers the premium only in a benefit, and the closest name first", () => {
  const own = { lookups: [{ name: "premiumRate", keys: ["age"] }], attributes: ["agent"] };
  const offered = (typed, inBenefit) => matching(vocabulary(own, inBenefit), typed).map(({ name }) => name);
  assert.deepEqual(offered("PREMIUM", true), ["premium", "premiumRate", "premiumsPaid", "premiumMonths"]);
  assert.deepEqual(offered("premium", false), ["premiumRate", "premiumMonths"]);
  assert.deepEqual(offered("age", false), ["age", "age2", "agent", "entryAge", "entryAge2"]);
});

test("completion replaces the whole name at the caret, and leaves texts and numbers alone", () => {
  const call = { name: "loanBalance", parameters: "rate" };
  assert.deepEqual(completed("2 * loen + 1", nameAt("2 * loen + 1", 6), call), {
    text: "2 * loanBalance() + 1",
    caret: 16,
  });
  assert.equal(completed("lo(5%)", nameAt("lo(5%)", 2), call).text, "loanBalance(5%)");
  assert.equal(nameAt("sex = 'ma", 9), undefined);
  assert.equal(nameAt("1e6", 3), undefined);
});

test("a refusal gives the word at fault and the nearest name", () => {
  const slip = faultIn(
    "2*loanBalanse(1)",
    "at character 3: loanBalanse is unknown; the nearest known name is loanBalance",
  );
  assert.deepEqual([slip.place, slip.nearest, slip.ofPolicy], [{ from: 2, to: 13 }, "loanBalance", false]);
  assert.deepEqual(faultIn("2 *", "at character 4: expected a number").place, { from: 3, to: 3 });

  const formula = "x = 'at character 9: '";
  const lacking = faultIn(formula, `the formula "${formula}" fails in month 0 (policy year 1): at character 1: no x`);
  assert.deepEqual([lacking.place, lacking.ofPolicy], [{ from: 0, to: 1 }, true]);
});

test("figures are spelled out as the formula that gives the same", () => {
  assert.equal(spelledOut([0.07, 0.05, 0], true), "if(year = 1, 7%, if(year = 2, 5%, 0%))");
  assert.equal(spelledOut(1500000, false), "1500000");
  assert.equal(spelledOut(undefined, true), "");
});

test("a yearly result holds for its own year only", () => {
  const working = { yearly: true, months: [0, 24].map((month) => ({ month, values: {}, result: month + 1 })) };
  const byMonth = resultsByMonth(working, 30);
  assert.deepEqual(
    [11, 12, 29, 30].map((month) => byMonth.get(month)),
    [1, undefined, 25, undefined],
  );
  const at = (month, yearly) => workingAt({ ...working, yearly }, month);
  assert.deepEqual([at(30, true).month, at(30, true).used], [24, true]);
  assert.deepEqual([at(13, true).month, at(13, true).used], [24, false]);
  assert.deepEqual([at(30, false).month, at(30, false).used], [24, false]);
});
