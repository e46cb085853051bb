import assert from "node:assert/strict";
import { test } from "node:test";
import {
  readNumber,
  readNumberOrText,
  writeNumberOrText,
  readNumbers,
  writeNumber,
} from "../../main/resources/META-INF/resources/dashboard/language/typed-numbers.js";

test("numbers are read as each language writes them", () => {
  for (const [text, kind, language, value] of [
    ["5.75", "percent", "en", 0.0575],
    ["5,75 %", "percent", "id", 0.0575],
    ["5.125", "percent", "id", 0.05125],
    ["-0.5", "percent", "en", -0.005],
    ["1,741,513.50", "amount", "en", 1741513.5],
    ["Rp 1.741.513,50", "amount", "id", 1741513.5],
    ["5.125", "amount", "id", 5125],
    ["2.7e-6", "number", "en", 0.0000027],
  ]) {
    assert.equal(readNumber(text, kind, language), value, text);
  }
});

test("what could mean something else is not a number", () => {
  for (const [text, kind, language] of [
    ["5,75", "percent", "en"],
    ["1,00,000", "amount", "en"],
    ["1,000,000", "amount", "id"],
    ["25.5", "integer", "en"],
    ["0x10", "number", "en"],
    ["-", "number", "en"],
  ]) {
    assert.equal(readNumber(text, kind, language), NaN, text);
  }
});

test("a list may be typed or pasted from a spreadsheet", () => {
  assert.deepEqual(readNumbers("10; 7,5\t5;", "percent", "id"), [0.1, 0.075, 0.05]);
  assert.deepEqual(readNumbers("10, 7.5, 5", "percent", "en"), [0.1, 0.075, 0.05]);
});

test("what a field shows reads back as the same value", () => {
  for (const language of ["en", "id"]) {
    for (const kind of ["amount", "percent", "number"]) {
      for (const value of [0, 0.07, 1.1, 1.125, -0.0001, 2.7e-9, 360000, 1234.567]) {
        assert.equal(readNumber(writeNumber(value, kind, language), kind, language), value);
      }
    }
  }
});

test("an attribute is a number where it reads as one, and comes back as it was", () => {
  assert.deepEqual(
    ["12%", "0,12", "500.000", "Medan", "'007'"].map((text) => readNumberOrText(text, "id")),
    [0.12, 0.12, 500000, "Medan", "007"],
  );
  for (const language of ["en", "id"]) {
    for (const value of [1.125, 0.1 + 0.2, 2026, 1234567.5, -3, "12", "5%", " Y", "'a'", "", "Bank"]) {
      assert.equal(readNumberOrText(writeNumberOrText(value, language), language), value);
    }
  }
});
