// What a correction would change, as every dry run tells it.
import { difference } from "../api/amounts.js";
import { fieldName, fieldValue } from "../assumptions/changes.js";
import { differences } from "../assumptions/differences.js";
import { count, date, money, moneyChange } from "../language/format.js";
import { label } from "../language/labels.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { badge, notice, warnings } from "../widgets/layout.js";
import { numbers, recordList, table } from "../widgets/table.js";

/** @typedef {{name: string, before: string, after: string}} Line */

/**
 * The fields in which two sets of terms differ, in words.
 * @type {(before: object, after: object, currency?: string) => Line[]}
 */
export function changedTerms(before, after, currency) {
  /** @type {(field: string, value: unknown) => string} */
  const shown = (field, value) =>
    currency && (field === "sumAssured" || field === "annualPremium")
      ? money(/** @type {Amount} */ (value), currency)
      : fieldValue(field, value);
  return differences(before, after).map(({ field, from, to }) => ({
    name: field === "annualPremium" ? t("Stated premium") : fieldName(field),
    before: shown(field, from),
    after: shown(field, to),
  }));
}

/** @param {Line} line */
export const fromTo = ({ name, before, after }) => html`<div>${name}: ${before} → ${after}</div>`;

/** @param {PolicyState} state */
const endings = ({ terminations }) =>
  terminations
    .map(({ reason, date: from, reinstatedOn }) =>
      [`${label(reason)} ${date(from)}`, reinstatedOn && t("reinstated {date}", { date: date(reinstatedOn) })]
        .filter(Boolean)
        .join(", "),
    )
    .join("; ") || "–";

/** @type {(change: PolicyChange, name: string, read: (state: PolicyState) => string, absent?: string) => Line} */
const line = ({ before, after }, name, read, absent = "–") => ({
  name,
  before: before ? read(before) : absent,
  after: after ? read(after) : absent,
});

/** @param {PolicyChange} change */
function changedFields(change) {
  const { before, after } = change;
  if (!before || !after) return [];
  return [
    ...changedTerms(before.policy, after.policy, after.currency),
    line(change, t("Product version"), (state) => `v${state.productVersion}`),
    line(change, t("Terms effective from"), (state) => date(state.effectiveDate ?? state.policy.issueDate)),
    line(change, t("Terminated"), endings),
  ].filter((one) => one.before !== one.after);
}

/** @param {PolicyChange} change */
const outcomes = (change) => [
  line(change, t("Status"), (state) => label(state.status), t("Not in the book")),
  line(change, t("Contract premium"), (state) => money(state.contractPremium, state.currency)),
  line(change, t("Reserve"), (state) => money(state.status === "FAILED" ? null : state.reserve, state.currency)),
];

/** @param {PolicyChange} change */
function reserveChange({ before, after }) {
  const currency = (after ?? before)?.currency;
  if (!currency || (before && before.currency !== currency)) return nothing;
  const change = difference(after?.reserve ?? 0, before?.reserve ?? 0);
  return Number(change) ? html`<small>${moneyChange(change, currency)}</small>` : nothing;
}

/** @param {PolicyChange} change */
const onePolicy = (change) =>
  recordList(
    t("What would change"),
    [...changedFields(change), ...outcomes(change)],
    [
      [change.policyId, (one) => one.name, "wrapped"],
      [t("Before"), (one) => one.before, "wrapped"],
      [t("After"), (one) => (one.after === one.before ? one.after : html`<strong>${one.after}</strong>`), "wrapped"],
    ],
  );

/** @param {Line} one */
const stacked = ({ before, after }) =>
  before === after ? after : html`<span class="muted">${before}</span><br />→ ${after}`;

/** @param {PolicyChange} change */
function summary(change) {
  if (!change.before) return badge(t("Enters the book"), "info");
  return change.after ? changedFields(change).map(fromTo) : badge(t("Leaves the book"), "warning");
}

/** @param {PolicyChange[]} changes */
const manyPolicies = (changes) =>
  table(
    t("What would change"),
    changes,
    [
      [t("Policy id"), (change) => change.policyId],
      [t("Change"), summary, "prose"],
      [t("Status"), (change) => stacked(outcomes(change)[0])],
      numbers(t("Contract premium"), (change) => stacked(outcomes(change)[1])),
      numbers(t("Reserve"), (change) => html`${stacked(outcomes(change)[2])}${reserveChange(change)}`),
    ],
    { tall: true, records: true },
  );

/** @param {Preview} preview */
const refusalNotice = ({ refused, refusals }) =>
  refused
    ? notice(
        "warning",
        html`<strong>${t("Would not be applied: {n}", { n: count(refused) })}</strong>
          <ul class="scroller short">
            ${refusals.map(({ policyId, message }) => html`<li lang="en">${policyId}: ${message}</li>`)}
          </ul>`,
      )
    : nothing;

/** @param {Preview} preview */
export function previewView(preview) {
  const { policies, examples, valuationDate } = preview;
  const about = [
    examples.length < policies && t("The first {n} are shown.", { n: count(examples.length) }),
    t("Status and reserve are at {date}.", { date: date(valuationDate) }),
  ];
  return html`<div class="stack" role="group" tabindex="-1" aria-label=${t("Preview")}>
    <p role="status">
      <strong
        >${policies ? t("Policies that would change: {n}", { n: count(policies) }) : t("No policy would change.")}</strong
      >
      ${examples.length ? html`<br /><small>${about.filter(Boolean).join(" ")}</small>` : nothing}
    </p>
    ${refusalNotice(preview)} ${warnings(preview.warnings)}
    ${examples.length === 1 ? onePolicy(examples[0]) : examples.length ? manyPolicies(examples) : nothing}
  </div>`;
}
