import { FREQUENCIES, METHODS } from "../api/constants.js";
import { choices, label } from "../language/labels.js";
import { t } from "../language/translate.js";
import { html, live, nothing } from "../libraries.js";
import { card } from "../widgets/layout.js";
import { repeated } from "./editing.js";

/** @import { FormulaFields } from "../formulas/formula-fields.js" */
/** @import { Form } from "../widgets/form.js" */

const TIMINGS = ["END_OF_YEAR", "END_OF_MONTH", "START_OF_MONTH", "IMMEDIATELY", "MID_YEAR"];
const CONDITIONS = ["STATUS", "LIFE_1", "LIFE_2", "CERTAIN"];

/**
 * The options that each type of benefit has.
 * @type {Record<string, string[]>}
 */
const OPTIONS = {
  DEATH: ["paid", "life", "indexed"],
  DECREMENT: ["cause", "paid", "endsPolicy"],
  MATURITY: ["while", "indexed"],
  SURVIVAL: ["year", "while"],
  ANNUITY: ["deferredYears", "guaranteedYears", "frequency", "while"],
  SURRENDER: [],
};

/** @type {(form: Form, formulas: FormulaFields, bases: import("../widgets/controls.js").Choices) => unknown} */
export function productFields(form, formulas, bases) {
  /** @type {(path: string, codes: string[]) => unknown} */
  const choice = (path, codes) => form.select(path, label(path), choices(codes));
  const zillmer = html`${form.number("reserveMethod.rate", t("Zillmer rate"), "percent", { required: true })}
  ${form.number("reserveMethod.years", t("Zillmer years"), "integer", { placeholder: t("All") })}`;
  return html`
    ${card(
      t("Product"),
      html`<div class="fields">
        ${form.text("name", t("Name"), { wide: true })} ${form.text("currency", t("Currency"), { required: true })}
        ${choice("status", ["SINGLE", "JOINT", "LAST_SURVIVOR"])}
        ${choice("ageBasis", ["LAST_BIRTHDAY", "NEAREST_BIRTHDAY"])}
      </div>`,
    )}
    ${card(
      t("Benefits"),
      repeated(form, "benefits", {
        title: (index) => t("Benefit {n}", { n: index + 1 }),
        add: t("Add a benefit"),
        blank: { type: "DEATH", ofSumAssured: 1 },
        fields: (at) => benefit(form, formulas, at),
      }),
      { about: t("By policy year, such as 10; 7; 5. The last entry repeats.") },
    )}
    ${card(
      t("Premiums"),
      html`<div class="fields">
        ${formulas.list("premiumPattern", label("premiumPattern"), { placeholder: "100" })}
      </div>`,
      { about: t("The share of the yearly premium that is due, for premiums that are not level.") },
    )}
    ${card(
      label("defaults"),
      repeated(form, "defaults", {
        title: (index) => `${t("Attribute")} ${index + 1}`,
        add: t("Add a default"),
        blank: {},
        fields: (at) =>
          html`${form.text(`${at}.name`, t("Name in formulas"), { required: true })}
          ${form.numberOrText(`${at}.value`, t("Value"), { required: true })}`,
      }),
      { about: t("The attributes of a policy that does not give them. The formulas of its bases read them too.") },
    )}
    ${card(
      t("Pricing and reserving"),
      html`<div class="fields">
        ${form.select("reserveMethod.type", t("Reserve method"), choices(METHODS), { choose: (type) => form.set("reserveMethod", { type }) })}
        ${form.get("reserveMethod.type") === "ZILLMER" ? zillmer : nothing}
        ${choice("reserveFloor", ["NONE", "ZERO", "SURRENDER_VALUE"])}
        ${["pricingBasis", "valuationBasis"].map((path) => form.select(path, label(path), bases, { required: true }))}
      </div>`,
    )}
    ${card(t("Index link"), indexLink(form))}
  `;
}

/** @type {(form: Form, formulas: FormulaFields, at: string) => unknown} */
function benefit(form, formulas, at) {
  const { type, amount, ofSumAssured } = form.get(at);
  /** @type {Record<string, (path: string, name: string) => unknown>} */
  const optionFields = {
    paid: (path, name) => form.select(path, name, choices(TIMINGS)),
    while: (path, name) => form.select(path, name, choices(CONDITIONS)),
    frequency: (path, name) => form.select(path, name, choices(FREQUENCIES)),
    cause: (path, name) => form.text(path, name, { required: true }),
    year: (path, name) => form.number(path, name, "integer", { required: true }),
    deferredYears: (path, name) => form.number(path, name, "integer"),
    guaranteedYears: (path, name) => form.number(path, name, "integer", { placeholder: t("None") }),
    endsPolicy: (path, name) => form.checkbox(path, name, true),
    life: (path, name) =>
      form.get("status") === "JOINT" || form.get(path)
        ? form.select(
            path,
            name,
            [
              ["", t("Either life")],
              [1, t("Life {n}", { n: 1 })],
              [2, t("Life {n}", { n: 2 })],
            ],
            { choose: (life) => form.set(path, Number(life) || undefined) },
          )
        : nothing,
    indexed: (path, name) => (form.get("indexLink") || form.get(path) ? form.checkbox(path, name) : nothing),
  };
  /** @param {string} field */
  const size = (field) => ({ hint: undefined, wide: form.get(`${at}.${field}`)?.length > 3 });
  return html`
    ${form.select(`${at}.type`, t("Type"), choices(Object.keys(OPTIONS)), { choose: (chosen) => form.set(at, { type: chosen, amount, ofSumAssured }) })}
    ${form.list(`${at}.ofSumAssured`, t("Of sum assured"), "percent", size("ofSumAssured"))}
    ${OPTIONS[type].map((option) => optionFields[option](`${at}.${option}`, label(option)))}
    ${formulas.list(`${at}.amount`, label("amount"), size("amount"))}
    ${typeof amount === "string" && [ofSumAssured].flat().some(Boolean) ? html`<small class="field wide caution">${t("The share of the sum assured is paid as well as this formula, and is not in its chart.")}</small>` : nothing}
  `;
}

/** @param {Form} form */
function indexLink(form) {
  const linked = Boolean(form.get("indexLink"));
  const toggle = () => form.set("indexLink", linked ? undefined : { participation: 1 });
  return html`
    <label class="check"
      ><input
        type="checkbox"
        .checked=${live(linked)}
        @change=${toggle}
      />${t("Benefits may follow a share index")}</label
    >
    ${
      linked
        ? html`<div class="fields">
            ${form.text("indexLink.index", t("Index"), { required: true })}
            ${["participation", "guaranteeShare", "guaranteeRate", "capRate"].map((name) => form.number(`indexLink.${name}`, label(name), "percent"))}
          </div>`
        : nothing
    }
  `;
}
