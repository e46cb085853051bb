import { get } from "../api/client.js";
import { EXAMPLES, PREMIUM_FREQUENCIES } from "../api/constants.js";
import { Query } from "../api/query.js";
import { storedChoices, storedList } from "../api/stored.js";
import { loadExampleProduct } from "../assumptions/examples.js";
import { choices, label } from "../language/labels.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { currentQuery, go, here, path } from "../shell/address.js";
import { Form, submitting } from "../widgets/form.js";
import { heading } from "../widgets/layout.js";
import { loaded } from "../widgets/states.js";
import { calculationQuery } from "./calculation.js";
import { details, summary } from "./comparison.js";
import { EXAMPLE, hasTwoLives, inputBehind, inputsOf, NO_INPUTS, requestOf } from "./inputs.js";

/** @type {() => Query<Product>} */
const productQuery = () =>
  new Query({
    load: (code) =>
      code.startsWith(EXAMPLE)
        ? loadExampleProduct(path`/products/${code.slice(EXAMPLE.length)}`)
        : get(path`/products/${code}`),
  });

/** @type {import("../shell/routes.js").Screen} */
export function calculatorScreen() {
  const [products, bases, tables] = [storedList(), storedList(), storedList()];
  const [chosenProduct, calculatedProduct] = [productQuery(), productQuery()];
  const calculation = calculationQuery();
  let form = new Form({});
  let shownInputs = "";

  function policyFields() {
    const product = chosenProduct.read(form.get("product")).value;
    const sexes = choices(["MALE", "FEMALE"]);
    /** @type {import("../widgets/controls.js").Choices} */
    const examples = EXAMPLES.products.map((code) => [EXAMPLE + code, t("{code} (example)", { code })]);
    return html`<div class="fields pairs">
      ${form.select("product", t("Product"), [...storedChoices(products.read("/products")), ...examples], { wide: true, hint: product?.name })}
      ${form.select("sex", t("Sex"), sexes)} ${form.number("age", t("Age at issue"), "integer", { required: true })}
      ${
        hasTwoLives(product)
          ? html`${form.select("sex2", t("Sex, life 2"), sexes.toReversed())}
            ${form.number("age2", t("Age, life 2"), "integer", { required: true })}`
          : nothing
      }
      ${form.number("sumAssured", t("Sum assured"), "amount", { required: true })}
      ${form.select("premiumFrequency", t("Frequency"), choices(PREMIUM_FREQUENCIES))}
      ${form.number("termYears", t("Term in years"), "integer", { placeholder: t("For life") })}
      ${form.number("premiumYears", t("Premium years"), "integer", { placeholder: t("Whole term") })}
    </div>`;
  }

  const basisFields = () =>
    html`<div class="fields pairs">
      ${form.select("basis", t("Basis"), [["", t("A table and a rate")], ...storedChoices(bases.read("/bases"))], { wide: true })}
      ${
        form.get("basis")
          ? nothing
          : html`${form.select("table", t("Table"), storedChoices(tables.read("/tables")), { required: true })}
            ${form.number("interest", t("Interest"), "percent", { required: true })}`
      }
    </div>`;

  const furtherFields = () =>
    html`<details>
      <summary>${t("More options")}</summary>
      <div class="fields pairs">
        ${
          form.get("basis")
            ? nothing
            : html`${form.number("multiplier", label("multiplier"), "percent", { placeholder: "100" })}
              ${form.select("fractionalAges", label("fractionalAges"), choices(["UDD", "CONSTANT_FORCE", "WOOLHOUSE"]))}`
        }
        ${form.number("zillmerRate", t("Zillmer rate"), "percent", { placeholder: "0" })}
        ${form.number("zillmerYears", t("Zillmer years"), "integer", { placeholder: t("All") })}
        ${form.text("issueDate", t("Issue date"), { type: "date" })}
        ${form.text("valuationDate", t("Valuation date"), { type: "date" })}
        ${form.number("annualPremium", t("Contract premium"), "amount", { placeholder: t("Gross premium") })}
        ${chosenProduct.value?.indexLink ? form.number("indexAtIssue", t("Index at issue"), "amount") : nothing}
      </div>
    </details>`;

  function calculate() {
    const chosen = { ...NO_INPUTS, ...form.draft };
    go(here({ ...chosen, table: chosen.table ?? tables.value?.[0]?.name }));
  }

  return () => {
    const inputs = inputsOf(currentQuery());
    if (JSON.stringify(inputs) !== shownInputs) {
      shownInputs = JSON.stringify(inputs);
      form = new Form({ ...inputs });
    }
    const results = loaded(calculatedProduct.read(inputs.product), (product) => {
      calculation.read(JSON.stringify(requestOf(inputs, product)), currentQuery().step);
      return loaded(calculation, (value) => summary(value, product.currency ?? "IDR"));
    });
    form.errors = (calculation.error?.errors ?? []).map(({ field, message }) => ({
      field: inputBehind(field),
      message,
    }));
    return html`
      ${heading(t("Calculator"), { about: t("One contract under every reserve method. Nothing is stored.") })}
      <div class="side-first">
        <form class="card" @submit=${submitting(calculate)}>
          ${policyFields()} ${basisFields()} ${furtherFields()}
          <button class="primary">${t("Calculate")}</button>
        </form>
        <div class="stack">${results}</div>
      </div>
      ${calculation.value && calculatedProduct.value ? details(calculation.value, calculatedProduct.value.currency ?? "IDR") : nothing}
    `;
  };
}
