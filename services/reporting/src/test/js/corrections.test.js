import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { test } from "node:test";
import { eventIn } from "../../main/resources/META-INF/resources/dashboard/corrections/sent-event.js";
import {
  draftOfTerms,
  repeatedAttribute,
  termsOfDraft,
} from "../../main/resources/META-INF/resources/dashboard/corrections/terms-draft.js";
import { earlierTerms } from "../../main/resources/META-INF/resources/dashboard/policies/earlier-terms.js";

const ISSUED = "2020-01-01";

const terms = (sequence, revision, effectiveDate, retractedBy) => ({
  sequence,
  revision,
  date: effectiveDate ?? ISSUED,
  policy: { sumAssured: revision },
  event: effectiveDate ? { effectiveDate } : {},
  retractedBy,
});

test("an amendment is set against the terms that held at its own date when it came", () => {
  const events = [
    terms(1, 0),
    terms(2, 1, "2026-09-01"),
    terms(3, 2, "2026-07-01", 5),
    terms(4, 3, "2026-08-01"),
    { sequence: 5, date: "2026-07-01" },
    terms(6, 5, "2026-07-15"),
    terms(7, 4),
  ];
  const replaced = events.filter(({ policy }) => policy).map((event) => earlierTerms(events, event)?.sumAssured);
  assert.deepEqual(replaced, [undefined, 0, 0, 2, 0, 0]);
});

test("terms come back from their draft as they were, and a name that is used twice is found", () => {
  const policy = { policyId: "P-1", lives: [{ sex: "MALE", age: 30 }], attributes: { branch: "007", rate: 0.12 } };
  const draft = draftOfTerms(policy);
  assert.deepEqual(termsOfDraft(draft), policy);
  assert.equal(repeatedAttribute(draft), undefined);

  draft.lives[0].age = 31;
  draft.attributes.push({ name: "branch ", value: "Medan" });
  assert.equal(policy.lives[0].age, 30);
  assert.equal(repeatedAttribute(draft), "branch");
});

test("a waiting event is found in its record, bare or in an envelope", () => {
  const data = { policyId: "Pölis", date: "2026-05-01" };
  const event = { ...data, type: "policy-reinstated" };
  const envelope = { specversion: "1.0", type: "com.example.policy-reinstated" };
  const base64 = Buffer.from(JSON.stringify(data)).toString("base64");
  for (const record of [event, { ...envelope, data }, { ...envelope, data_base64: base64 }]) {
    assert.deepEqual(eventIn(JSON.stringify(record)), event);
  }
  assert.equal(eventIn("\0{\0}"), undefined);
});
