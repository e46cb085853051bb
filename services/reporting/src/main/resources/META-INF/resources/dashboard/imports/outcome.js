import { count } from "../language/format.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { figures } from "../widgets/layout.js";
import { table } from "../widgets/table.js";

/** @param {{rows: number, accepted: number, rejected: number, changes?: Import["changes"], mode?: string}} counts */
export const rowCounts = ({ rows, accepted, rejected, changes, mode }) => html`
  ${figures([
    { name: t("Rows"), value: count(rows) },
    { name: t("Good rows"), value: count(accepted) },
    { name: t("Bad rows"), value: count(rejected) },
  ])}
  ${changes ? (mode === "CORRECTIONS" ? correctionCounts(changes) : extractCounts(changes)) : nothing}
`;

/** @param {NonNullable<Import["changes"]>} changes */
const correctionCounts = ({ amended, unchanged }) =>
  figures([
    { name: t("Corrected"), value: count(amended) },
    { name: t("Unchanged"), value: count(unchanged) },
  ]);

/** @param {NonNullable<Import["changes"]>} changes */
const extractCounts = (changes) =>
  figures([
    { name: t("Issued"), value: count(changes.issued) },
    { name: t("Amended"), value: count(changes.amended) },
    { name: t("Reinstated"), value: count(changes.reinstated) },
    {
      name: t("Terminated"),
      value: count(changes.terminated),
      note: changes.withheld ? t("{n} held back because of bad rows", { n: count(changes.withheld) }) : undefined,
    },
    { name: t("Unchanged"), value: count(changes.unchanged) },
  ]);

/** @param {RowError[]} errors */
export const badRows = (errors) =>
  table(
    t("Bad rows"),
    errors,
    [
      [t("Row"), ({ sheet, row }) => [sheet, row].filter(Boolean).join(" · ")],
      [t("Policy id"), (error) => error.policyId],
      [t("Column"), (error) => error.column],
      [t("Value"), (error) => error.value, "wrapped"],
      [t("Cause"), (error) => html`<span lang="en">${error.message}</span>`, "prose"],
    ],
    { tall: true },
  );
