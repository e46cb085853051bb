// Changing a policy's terms. The server chooses the revisions.
import { post } from "../api/client.js";
import { Problem } from "../api/problem.js";
import { storedChoices, storedList } from "../api/stored.js";
import { date } from "../language/format.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { withQuery } from "../shell/address.js";
import { notice } from "../widgets/layout.js";
import { askToCorrect } from "./confirmation.js";
import { draftOfTerms, repeatedAttribute, termsOfDraft } from "./terms-draft.js";
import { termsFields } from "./terms-fields.js";

/** @type {(request: object, parameters: import("../shell/address.js").Parameters) => Promise<Preview>} */
const amend = (request, parameters) => post(withQuery("/amendments", parameters), request);

/** @param {import("../widgets/form.js").Form} form */
const effectiveDateField = (form) => form.text("effectiveDate", t("Effective from"), { type: "date", required: true });

/**
 * An amendment holds whole terms, so it does not combine with another.
 * @type {(from: string | undefined, later: NonNullable<PolicyAnswer["later"]>) => unknown}
 */
function otherChanges(from, later) {
  if (!from) return nothing;
  const passed = later.findLast(({ effectiveDate = "" }) => effectiveDate <= from);
  const next = later.find(({ effectiveDate = "" }) => effectiveDate > from);
  return [
    passed
      ? notice(
          "warning",
          t("The terms below lack the change of {date}, and would replace it. To keep it, edit those terms instead.", {
            date: date(passed.effectiveDate),
          }),
        )
      : nothing,
    next
      ? notice(
          "info",
          t("These terms hold until {date}, when the policy changes again.", { date: date(next.effectiveDate) }),
        )
      : nothing,
  ];
}

/** @type {(terms: Pick<PolicyAnswer, "policy" | "revision" | "later">, done: () => void) => void} */
export function editTerms({ policy, revision, later = [] }, done) {
  const products = storedList();
  askToCorrect({
    title: t("Save the terms"),
    about: policy.policyId,
    draft: { policy: draftOfTerms(policy) },
    fields: (form) => html`
      ${form.radios("kind", t("Why do the terms change?"), [
        ["correction", t("They were recorded wrongly"), t("The book will be as if they had always been right.")],
        ["change", t("The policy changes from a date"), t("A valuation before that date keeps the old terms.")],
      ])}
      ${
        form.get("kind") === "change"
          ? html`<div class="fields">${effectiveDateField(form)}</div>
              ${otherChanges(form.get("effectiveDate"), later)}`
          : nothing
      }
      ${termsFields(form, policy, storedChoices(products.read("/products")))}
    `,
    needsReason: true,
    needsChange: true,
    send: async (draft, parameters) => {
      const twice = repeatedAttribute(draft.policy);
      if (twice) throw new Problem(t("The name “{name}” is used twice.", { name: twice }));
      const effectiveDate = draft.kind === "change" ? draft.effectiveDate : undefined;
      return amend({ policy: termsOfDraft(draft.policy), revision, effectiveDate, reason: draft.reason }, parameters);
    },
    done,
  });
}

/** @type {import("./events.js").Command} */
export const makePaidUp = ({ policyId }, done) =>
  askToCorrect({
    title: t("Make it paid-up"),
    about: t("No premium falls due from this date, and the cover goes on."),
    draft: { paidUp: { policyId } },
    fields: (form) =>
      html`<div class="fields">
        ${effectiveDateField(form)}
        ${form.number("paidUp.sumAssured", t("Reduced sum assured"), "amount", { hint: t("Empty to leave it as it is.") })}
      </div>`,
    needsReason: true,
    needsChange: true,
    send: amend,
    done,
  });
