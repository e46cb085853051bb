// Recording a policy's events and taking them back, for a person.
import { post } from "../api/client.js";
import { TERMINATION_REASONS } from "../api/constants.js";
import { choices } from "../language/labels.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { withQuery } from "../shell/address.js";
import { askToCorrect } from "./confirmation.js";

/** @import { Form } from "../widgets/form.js" */
/** @typedef {(answer: PolicyAnswer, done: () => void) => void} Command */

/**
 * Without `again`, an event that was once taken back would count as a duplicate of itself.
 * @type {(event: object, parameters: import("../shell/address.js").Parameters) => Promise<Preview>}
 */
const record = (event, parameters) => post(withQuery("/policy-events", { ...parameters, again: true }), event);

/** @type {(form: Form, name: string) => unknown} */
const dateField = (form, name) => form.text("date", name, { type: "date", required: true });

/** @type {Command} */
export function recordDeath({ policyId, policy: { lives } }, done) {
  const alive = lives.flatMap((life, index) => (life.deathDate ? [] : [String(index + 1)]));
  /** @type {import("../widgets/controls.js").Choices} */
  const offered = alive.map((n) => [n, t("Life {n}", { n })]);
  askToCorrect({
    title: t("Record a death"),
    about: t("The life is dead from this date."),
    draft: { life: alive[0] },
    fields: (form) =>
      html`<div class="fields">
        ${lives.length > 1 ? form.select("life", t("Life"), offered) : nothing} ${dateField(form, t("Date of death"))}
      </div>`,
    needsChange: true,
    send: ({ life, date }, parameters) => record({ type: "life-died", policyId, life: Number(life), date }, parameters),
    done,
  });
}

/** @type {Command} */
export const recordTermination = ({ policyId }, done) =>
  askToCorrect({
    title: t("Record a termination"),
    about: t("The policy is out of the book from this date."),
    draft: { cause: TERMINATION_REASONS[0] },
    fields: (form) =>
      html`<div class="fields">
        ${form.select("cause", t("Cause"), choices(TERMINATION_REASONS))} ${dateField(form, t("Effective from"))}
      </div>`,
    needsChange: true,
    send: ({ cause, date }, parameters) =>
      record({ type: "policy-terminated", policyId, date, reason: cause }, parameters),
    done,
  });

/** @type {Command} */
export const recordReinstatement = ({ policyId }, done) =>
  askToCorrect({
    title: t("Record a reinstatement"),
    about: t(
      "The policy is back in the book from this date. If the termination was a mistake, take it back in the history instead.",
    ),
    fields: (form) => html`<div class="fields">${dateField(form, t("Effective from"))}</div>`,
    needsChange: true,
    send: ({ date }, parameters) => record({ type: "policy-reinstated", policyId, date }, parameters),
    done,
  });

/**
 * @param {object} event as it was sent
 * @param {string} name of the event, for the user
 * @param {() => void} done
 */
export const takeBack = (event, name, done) =>
  askToCorrect({
    title: t("Take the event back"),
    about: t("{event}. The book will be as if it had never been sent. Earlier runs keep their figures.", {
      event: name,
    }),
    needsReason: true,
    send: ({ reason = "Preview" }, parameters) =>
      post(withQuery("/policy-events", parameters), { type: "event-retracted", event, reason }),
    done,
  });

/** @type {typeof takeBack} */
export const recordAgain = (event, name, done) =>
  askToCorrect({
    title: t("Record the event again"),
    about: t("{event}. It was taken back, and will count again.", { event: name }),
    needsChange: true,
    send: (_, parameters) => record(event, parameters),
    done,
  });
