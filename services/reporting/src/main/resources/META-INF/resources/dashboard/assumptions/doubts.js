// The API's warnings about a basis or a product, in the user's language and in the units of the form.
import { percent, significant } from "../language/format.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { fieldName, fieldValue } from "./changes.js";

const USUAL_INTEREST = [0.005, 0.2];

/**
 * A usual rate from which this one is a slip of the decimal mark away.
 * @param {number} rate
 */
const likelyRate = (rate) =>
  [rate * 100, rate / 10, rate / 100].find((other) => other >= USUAL_INTEREST[0] && other <= USUAL_INTEREST[1]);

/** @param {number | undefined} meant */
const perhaps = (meant) => (meant === undefined ? "" : ` ${t("Did you mean {value}?", { value: percent(meant) })}`);

/**
 * Absent for a kind that only the API has words for.
 * @param {Doubt} doubt
 */
function translated({ field, kind, value = 0, before, subject = "" }) {
  /** @param {number | undefined} number a curve's doubts are about yearly rates, whatever the curve is given in */
  const shown = (number) => (field.startsWith("interest") ? percent(number) : fieldValue(field, number));
  switch (kind) {
    case "INTEREST":
      return (
        t("{value} a year is outside the usual 0.5% to 20%.", { value: percent(value) }) + perhaps(likelyRate(value))
      );
    case "MULTIPLIER":
      return t("{value} of the table is outside the usual 30% to 300%.", { value: percent(value) });
    case "TOO_LARGE":
      return t("{value} is unusually high.", { value: percent(value) }) + perhaps(value / 100);
    case "TOO_SMALL":
      return t("{value} is unusually low.", { value: percent(value) }) + perhaps(value * 100);
    case "TENFOLD":
      return t("It changes tenfold or more, from {before} to {value}.", { before: shown(before), value: shown(value) });
    case "EXPENSE_SCALE":
      return t("{value} is out of scale with {currency}, the currency of a product on this basis.", {
        value: significant(value, 12),
        currency: subject,
      });
    case "CURRENCY":
      return t("“{name}” has an expense of {value} a policy, which is out of scale with this product's currency.", {
        name: subject,
        value: significant(value, 12),
      });
    case "NO_BENEFIT":
      return t("No benefit pays anything on death, on a claim or on survival.");
    case "ARCHIVED":
      return t("“{name}” is archived. Publishing brings it back.", { name: subject });
    default:
      return undefined;
  }
}

/** @param {Doubt} doubt */
export const doubtInWords = (doubt) => translated(doubt) ?? doubt.message;

/** @param {Doubt[]} doubts */
export const doubtList = (doubts) =>
  html`<ul>
    ${doubts.map(
      (doubt) =>
        html`<li>
          ${doubt.field && doubt.kind !== "ARCHIVED" ? `${fieldName(doubt.field)}:` : nothing}
          ${translated(doubt) ?? html`<span lang="en">${doubt.message}</span>`}
        </li>`,
    )}
  </ul>`;
