// The fields of one policy, for the calculator and for the sample on which formulas are tried.
import { PREMIUM_FREQUENCIES } from "../api/constants.js";
import { sameName } from "../formulas/words.js";
import { choices, label } from "../language/labels.js";
import { language, t } from "../language/translate.js";
import { writeNumberOrText } from "../language/typed-numbers.js";
import { html, nothing } from "../libraries.js";
import { hasTwoLives, PREMIUM_TERMS, TERMS } from "./inputs.js";

/** @import { Form } from "../widgets/form.js" */

/** @type {(form: Form, product: Product | undefined) => unknown} */
export function policyFields(form, product) {
  const sexes = choices(["MALE", "FEMALE"]);
  return html`
    ${form.select("sex", t("Sex"), sexes)} ${form.number("age", t("Age at issue"), "integer", { required: true })}
    ${
      hasTwoLives(product)
        ? html`${form.select("sex2", t("Sex, life 2"), sexes.toReversed())}
          ${form.number("age2", t("Age, life 2"), "integer", { required: true })}`
        : nothing
    }
    ${form.number("sumAssured", t("Sum assured"), "amount", { required: true })}
    ${form.select("premiumFrequency", t("Frequency"), choices(PREMIUM_FREQUENCIES))}
    ${termFields(form, TERMS, t("Term given in"), t("For life"))}
    ${termFields(form, PREMIUM_TERMS, t("Premiums given in"), t("Whole term"))}
  `;
}

/**
 * A term has one of three forms, so the draft holds only the chosen one's field.
 * @type {(form: Form, forms: string[], name: string, placeholder: string, under?: string) => unknown}
 */
export function termFields(form, forms, name, placeholder, under = "") {
  const at = under && `${under}.`;
  const chosen = forms.find((field) => field in form.get(under)) ?? forms[0];
  const units = [t("Years"), t("Months"), t("To age")];
  /** @param {string} field */
  const choose = (field) => {
    delete form.get(under)[chosen];
    form.set(at + field, undefined);
  };
  return html`
    ${form.select(
      `${forms[0]}-unit`,
      name,
      forms.map((field, index) => [field, units[index]]),
      { chosen, choose },
    )}
    ${form.number(at + chosen, label(chosen), "integer", { placeholder })}
  `;
}

/** @type {(form: Form, names: string[], defaults: Product["defaults"]) => unknown[]} */
export const attributeFields = (form, names, defaults = {}) =>
  names.map((name) => {
    const fallback = Object.keys(defaults).find(sameName(name));
    const value = fallback === undefined ? undefined : defaults[fallback];
    return form.numberOrText(`attributes.${name}`, name, {
      placeholder: value === undefined ? undefined : writeNumberOrText(value, language()),
      hint: value === undefined ? t("A formula needs this attribute.") : t("Empty for the product's default."),
      required: value === undefined,
    });
  });

/** @type {(form: Form, product: Product | undefined) => unknown} */
export const premiumFields = (form, product) => html`
  ${form.text("issueDate", t("Issue date"), { type: "date" })}
  ${form.number("annualPremium", t("Contract premium"), "amount", { placeholder: t("Gross premium") })}
  ${product?.indexLink ? form.number("indexAtIssue", t("Index at issue"), "amount") : nothing}
`;

/** @type {(form: Form, product: Product | undefined) => unknown} */
export const ratingFields = (form, product) =>
  (hasTwoLives(product) ? ["", "2"] : [""]).map((life) => {
    /** @param {string} field */
    const name = (field) => (life ? t("{name}, life 2", { name: label(field) }) : label(field));
    return html`${form.number(`mortalityFactor${life}`, name("mortalityFactor"), "percent", { placeholder: "100" })}
    ${form.number(`extraRate${life}`, name("extraRate"), "percent", { placeholder: "0" })}`;
  });
