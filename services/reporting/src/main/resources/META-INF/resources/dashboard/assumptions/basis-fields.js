import { post } from "../api/client.js";
import { FREQUENCIES, LAW_PARAMETERS } from "../api/constants.js";
import { FileReading } from "../imports/file-reading.js";
import { percent } from "../language/format.js";
import { choices, label } from "../language/labels.js";
import { t } from "../language/translate.js";
import { html } from "../libraries.js";
import { withQuery } from "../shell/address.js";
import { ask } from "../widgets/dialog.js";
import { fileButton } from "../widgets/file-drop.js";
import { card, facts } from "../widgets/layout.js";
import { fieldValue } from "./changes.js";
import { repeated } from "./editing.js";

/** @import { FormulaFields } from "../formulas/formula-fields.js" */
/** @import { Form } from "../widgets/form.js" */
/** @import { Choices } from "../widgets/controls.js" */

/**
 * A number that is labelled by the last name in its path.
 * @type {(form: Form, path: string, kind: import("../language/typed-numbers.js").NumberKind, required?: boolean) => unknown}
 */
const number = (form, path, kind, required) =>
  form.number(path, label(path.split(".").at(-1) ?? ""), kind, { required });

/** @type {(form: Form, formulas: FormulaFields, tables: Choices) => unknown} */
export const basisFields = (form, formulas, tables) => html`
  ${card(t("Interest"), interest(form))} ${card(t("Mortality"), mortality(form, formulas, tables))}
  ${card(t("Lapses and margin"), html`<div class="fields">${formulas.list("lapse", t("Lapse"))}${number(form, "profitMargin", "percent")}</div>`)}
  ${card(t("Expenses"), expenses(form, formulas))} ${card(t("Other decrements"), decrements(form, formulas, tables))}
  ${card(t("Indices"), indices(form))}
`;

/**
 * Reads a file on the server, shows what it found, and hands that over once the user agrees.
 * @param {File} file
 * @param {string} route
 * @param {(found: any) => [string, unknown][]} describe
 * @param {(found: any) => void} use
 */
function readFile(file, route, describe, use) {
  const reading = new FileReading(file, (options) => post(withQuery(route, options), file));
  ask({
    title: t("Use this file"),
    about: file.name,
    fields: () => reading.draw((found) => facts(describe(found))),
    confirm: async () => use(await post(withQuery(route, reading.options), file)),
  });
}

/** @param {Form} form */
function interest(form) {
  const value = form.get("interest");
  const curve = typeof value === "object" ? Object.keys(value)[0] : "";
  const hints = {
    forward: t("For years 1, 2, 3 and so on, set apart by semicolons."),
    spot: t("For years 1, 2, 3 and so on, set apart by semicolons."),
    discountFactors: t("For months 0, 1, 2 and so on, set apart by semicolons."),
  };
  /** @param {string} kind */
  const choose = (kind) =>
    form.set(
      "interest",
      kind ? { [kind]: typeof value === "number" && kind !== "discountFactors" ? [value] : [] } : undefined,
    );
  /** @param {File} file */
  const readCurve = (file) =>
    readFile(
      file,
      "/curves",
      (found) => Object.entries(found.interest).map(([kind, rates]) => [label(kind), fieldValue(kind, rates)]),
      (found) => form.set("interest", found.interest),
    );
  return html`
    <div class="fields">
      ${form.select("interest.kind", t("Type"), [["", t("Flat rate")], ...choices(Object.keys(hints))], { chosen: curve, choose })}
      ${
        curve
          ? form.list(`interest.${curve}`, label(curve), curve === "discountFactors" ? "number" : "percent", {
              required: true,
              hint: hints[/** @type {keyof typeof hints} */ (curve)],
            })
          : form.number("interest", t("Interest rate"), "percent", { required: true })
      }
    </div>
    <div class="row">${fileButton(t("Read a curve from a file"), readCurve)}</div>
  `;
}

/** @type {(form: Form, formulas: FormulaFields, tables: Choices) => unknown} */
function mortality(form, formulas, tables) {
  const law = form.get("mortality.law.type");
  /** @param {string} type */
  const choose = (type) => {
    form.set("mortality.law", type ? { type } : undefined);
    form.set("mortality.table", type ? undefined : tables[0]?.[0]);
  };
  return html`<div class="fields">
    ${form.select("mortality.law.type", t("Source"), [["", t("Table")], ...choices(Object.keys(LAW_PARAMETERS))], { choose })}
    ${
      law
        ? html`${LAW_PARAMETERS[law].map((name) => form.number(`mortality.law.${name}`, name, "number", { required: true }))}
          ${number(form, "mortality.law.lastAge", "integer")}`
        : form.select("mortality.table", t("Table"), tables)
    }
    ${number(form, "mortality.ageShift", "integer")}
    ${form.select("fractionalAges", label("fractionalAges"), choices(["UDD", "CONSTANT_FORCE", "WOOLHOUSE"]))}
    ${formulas.number("mortality.multiplier", label("multiplier"))}
  </div>`;
}

/** @type {(form: Form, formulas: FormulaFields) => unknown} */
function expenses(form, formulas) {
  /** @type {(group: string, shares: string[], more?: unknown) => unknown} */
  const charges = (group, shares, more) =>
    html`<fieldset>
      <legend>${label(group)}</legend>
      <div class="fields">
        ${number(form, `expenses.${group}.perPolicy`, "amount")}
        ${shares.map((share) => number(form, `expenses.${group}.${share}`, "percent"))} ${more}
      </div>
    </fieldset>`;
  return html`
    ${charges("initial", ["ofSumAssured", "ofPremium"])}
    ${charges("recurring", ["ofSumAssured", "ofPremium"], form.select("expenses.recurring.frequency", t("Frequency"), choices(FREQUENCIES)))}
    ${charges("claim", ["ofBenefit"])}
    <div class="fields">
      ${formulas.list("expenses.commission", t("Commission"))} ${number(form, "expenses.inflation", "percent")}
    </div>
  `;
}

/** @type {(form: Form, formulas: FormulaFields, tables: Choices) => unknown} */
function decrements(form, formulas, tables) {
  const sources = ["ofMortality", "rate", "table"];
  /** @param {string} at */
  const fields = (at) => {
    const source = sources.find((name) => name in form.get(at)) ?? "rate";
    /** @param {string} chosen */
    const choose = (chosen) =>
      form.set(at, { name: form.get(`${at}.name`), [chosen]: chosen === "table" ? tables[0]?.[0] : undefined });
    return html`
      ${form.text(`${at}.name`, t("Cause"), { required: true })}
      ${form.select(`${at}.source`, t("Source"), choices(sources), { chosen: source, choose })}
      ${
        source === "table"
          ? html`${form.select(`${at}.table`, t("Table"), tables)} ${number(form, `${at}.multiplier`, "percent")}
            ${number(form, `${at}.ageShift`, "integer")}`
          : source === "rate"
            ? formulas.number(`${at}.rate`, label("rate"), { required: true })
            : number(form, `${at}.${source}`, "percent", true)
      }
    `;
  };
  return repeated(form, "decrements", {
    title: (index) => `${t("Cause")} ${index + 1}`,
    add: t("Add a cause"),
    blank: {},
    fields,
  });
}

/** @param {Form} form */
function indices(form) {
  /** @param {string} at */
  const fields = (at) => {
    /** @param {File} file */
    const readPrices = (file) =>
      readFile(
        file,
        "/volatility",
        ({ level, volatility }) => [
          [t("Level"), fieldValue("level", level)],
          [t("Volatility"), percent(volatility)],
        ],
        ({ level, volatility }) => form.set(at, { ...form.get(at), level, volatility }),
      );
    return html`
      ${form.text(`${at}.name`, t("Name"), { required: true })} ${number(form, `${at}.level`, "amount", true)}
      ${number(form, `${at}.volatility`, "percent", true)}
      <div class="field wide"><div class="row">${fileButton(t("Work out from a price file"), readPrices)}</div></div>
    `;
  };
  return repeated(form, "indices", {
    title: (index) => `${t("Index")} ${index + 1}`,
    add: t("Add an index"),
    blank: {},
    fields,
  });
}
