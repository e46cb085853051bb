import { count, date, numberOrText, percent, significant } from "../language/format.js";
import { label } from "../language/labels.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { table } from "../widgets/table.js";

const PERCENTAGES =
  /(^|\.)(interest|forward|spot|multiplier|rate|lapse|commission|inflation|profitMargin|volatility|participation|of[A-Z]\w+|guarantee(Share|Rate)|capRate|premiumPattern|mortalityFactor|extraRate)(\[\d+\])?$/;
const AS_WRITTEN = /(^|\.)(name|table|cause|index|\w+ingBasis|valuationBasis|currency|product|keys|bands)$/;
const FORMULAS = /(^|\.)(amount|premiumPattern|multiplier|lapse|commission|rate)$/;
/** What stands under these has a name of the user's own, and a value that is no constant or percentage of ours. */
const USERS_OWN = /^((?:\w+\.)?(?:defaults|attributes|lookups|lookupVersions))\.([^.]+)(?:\.(.*))?$/s;
const LONGEST_LIST = 30;
const MOST_CHANGES = 200;

/**
 * @param {string} field such as `benefits[0].ofSumAssured`, or `(30, 1)` for a lookup's row
 * @returns {string}
 */
export function fieldName(field) {
  if (field.startsWith("(")) return field;
  const [, holder, name, rest] = USERS_OWN.exec(field) ?? [];
  if (holder) return [fieldName(holder), name, ...(rest ? [fieldName(rest)] : [])].join(" › ");
  return field
    .split(".")
    .map((part) =>
      part
        .replace(/^benefits(?=\[)/, "benefit")
        .replace(/^\w+/, label)
        .replace(/\[(\d+)\]/, (_, index) => ` ${Number(index) + 1}`),
    )
    .join(" › ");
}

/**
 * A field's value in words.
 * @param {string} field
 * @param {unknown} value
 * @returns {string}
 */
export function fieldValue(field, value) {
  if (value == null) return "–";
  if (USERS_OWN.test(field) && (typeof value === "number" || typeof value === "string")) return numberOrText(value);
  if (typeof value === "number") return PERCENTAGES.test(field) ? percent(value, 10) : significant(value, 12);
  if (Array.isArray(value))
    return (
      value
        .slice(0, LONGEST_LIST)
        .map((item) => fieldValue(field, item))
        .join("; ") + (value.length > LONGEST_LIST ? "; …" : "")
    );
  if (typeof value === "object")
    return Object.entries(value)
      .map(([name, child]) => `${label(name)}: ${fieldValue(name, child)}`)
      .join(", ");
  if (/(^effectiveFrom|Date)$/.test(field)) return date(String(value));
  return AS_WRITTEN.test(field) || FORMULAS.test(field) ? String(value) : label(String(value));
}

/** @type {(field: string, value: unknown) => unknown} */
const shown = (field, value) =>
  typeof value === "string" && FORMULAS.test(field) ? html`<code>${value}</code>` : fieldValue(field, value);

/** @param {FieldChange[]} changes */
export const changesTable = (changes) => html`
  ${table(
    t("Differences"),
    changes.slice(0, MOST_CHANGES),
    [
      [t("Field"), (change) => fieldName(change.field), "wrapped"],
      [t("Before"), (change) => shown(change.field, change.from), "wrapped"],
      [t("After"), (change) => html`<strong>${shown(change.field, change.to)}</strong>`, "wrapped"],
    ],
    { tall: true },
  )}
  ${changes.length > MOST_CHANGES ? html`<small>${t("And {n} more", { n: count(changes.length - MOST_CHANGES) })}</small>` : nothing}
`;
