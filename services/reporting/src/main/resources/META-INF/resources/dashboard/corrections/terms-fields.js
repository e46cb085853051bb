import { PREMIUM_FREQUENCIES } from "../api/constants.js";
import { repeated } from "../assumptions/editing.js";
import { PREMIUM_TERMS, TERMS } from "../calculator/inputs.js";
import { termFields } from "../calculator/policy-fields.js";
import { choices, label } from "../language/labels.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";

/** @import { Form } from "../widgets/form.js" */

/**
 * Every term of a policy in the book but its id. The draft holds them under `policy`, as the request does.
 * @type {(form: Form, original: Policy, products: import("../widgets/controls.js").Choices) => unknown}
 */
export const termsFields = (form, original, products) => html`
  <div class="fields">
    ${form.select("policy.product", t("Product"), products)}
    ${form.text("policy.issueDate", t("Issue date"), { type: "date", required: true })}
    ${form.number("policy.sumAssured", t("Sum assured"), "amount", { required: true })}
    ${form.number("policy.annualPremium", t("Stated premium"), "amount", { placeholder: t("Not stated"), hint: t("For a year.") })}
    ${termFields(form, TERMS, t("Term given in"), t("For life"), "policy")}
    ${termFields(form, PREMIUM_TERMS, t("Premiums given in"), t("Whole term"), "policy")}
    ${form.select("policy.premiumFrequency", t("Frequency"), choices(PREMIUM_FREQUENCIES))}
    ${form.number("policy.count", label("count"), "integer", { placeholder: "1" })}
    ${form.number("policy.indexAtIssue", t("Index at issue"), "amount")}
  </div>
  ${lives(form, original)}
  <details ?open=${Boolean(original.attributes)}>
    <summary>${t("Attributes")}</summary>
    <div class="stack">
      ${repeated(form, "policy.attributes", {
        title: (index) => `${t("Attribute")} ${index + 1}`,
        add: t("Add an attribute"),
        blank: {},
        fields: (at) =>
          html`${form.text(`${at}.name`, t("Name"), { required: true })}
          ${form.numberOrText(`${at}.value`, t("Value"), { required: true })}`,
      })}
    </div>
  </details>
`;

/** @type {(form: Form, original: Policy) => unknown} */
function lives(form, original) {
  /** @type {Life[]} */
  const all = form.get("policy.lives");
  const [text, others] =
    all.length > 1 ? [t("Remove life 2"), all.slice(0, 1)] : [t("Add a second life"), [...all, { sex: "FEMALE" }]];
  // Only another product can insure another number of lives.
  const offered = form.get("policy.product") !== original.product || all.length !== original.lives.length;
  return html`${all.map(
    (_, index) =>
      html`<fieldset>
        <legend>${all.length > 1 ? t("Life {n}", { n: index + 1 }) : t("Life")}</legend>
        <div class="fields">${lifeFields(form, `policy.lives[${index}]`, original.lives[index])}</div>
      </fieldset>`,
  )}
  ${offered ? html`<div class="row"><button type="button" @click=${() => form.set("policy.lives", others)}>${text}</button></div>` : nothing}`;
}

/** @type {(form: Form, at: string, original: Life | undefined) => unknown} */
function lifeFields(form, at, original) {
  const given = "birthDate" in form.get(at) ? "birthDate" : "age";
  /** @param {string} field */
  const choose = (field) => {
    delete form.get(at)[given];
    form.set(`${at}.${field}`, original?.[field === "age" ? "age" : "birthDate"]);
  };
  return html`
    ${form.select(`${at}.sex`, t("Sex"), choices(["MALE", "FEMALE"]))}
    ${form.select(`${at}.given`, t("Age given as"), choices(["age", "birthDate"]), { chosen: given, choose })}
    ${
      given === "age"
        ? form.number(`${at}.age`, label("age"), "integer", { required: true })
        : form.text(`${at}.birthDate`, label("birthDate"), { type: "date", required: true })
    }
    ${form.number(`${at}.mortalityFactor`, label("mortalityFactor"), "percent", { placeholder: "100" })}
    ${form.number(`${at}.extraRate`, label("extraRate"), "percent", { placeholder: "0" })}
    ${original?.deathDate ? form.text(`${at}.deathDate`, label("deathDate"), { type: "date" }) : nothing}
  `;
}
