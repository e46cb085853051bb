import { get } from "../api/client.js";
import { Action, Query } from "../api/query.js";
import { storedChoices, storedList } from "../api/stored.js";
import { aboutExample, exampleNames, suitedPolicy } from "../examples/catalogue.js";
import { loadSelfContained } from "../examples/files.js";
import { attributesOf } from "../formulas/places.js";
import { choices, label } from "../language/labels.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { currentQuery, go, here, path } from "../shell/address.js";
import { Form, submitting } from "../widgets/form.js";
import { heading } from "../widgets/layout.js";
import { loaded } from "../widgets/states.js";
import { calculationQuery } from "./calculation.js";
import { details, summary } from "./comparison.js";
import { EXAMPLE, inputBehind, inputsOf, parametersOf, PREMIUM_TERMS, requestOf, TERMS, today } from "./inputs.js";
import { attributeFields, policyFields, premiumFields, ratingFields } from "./policy-fields.js";

/** @param {string | undefined} name */
const exampleIn = (name) => (name?.startsWith(EXAMPLE) ? name.slice(EXAMPLE.length) : undefined);

/** @type {(kind: "products" | "bases", name: string) => Promise<any>} */
function load(kind, name) {
  const example = exampleIn(name);
  return example === undefined ? get(path`/${kind}/${name}`) : loadSelfContained(kind, example);
}

/**
 * A query that is read with the JSON of a product's and a basis's names.
 * @returns {Query<{product: Product, basis: Basis | undefined}>}
 */
const documentsQuery = () =>
  new Query({
    load: async (names) => {
      const [code, name] = JSON.parse(names);
      const [product, basis] = await Promise.all([load("products", code), name ? load("bases", name) : undefined]);
      return { product, basis };
    },
  });

/** @param {Record<string, any>} inputs */
const namesIn = ({ product, basis }) => JSON.stringify([product, basis]);

/** @type {(kind: "products" | "bases") => import("../widgets/controls.js").Choices} */
const exampleChoices = (kind) => exampleNames(kind).map((code) => [EXAMPLE + code, t("{code} (example)", { code })]);

/** @type {import("../shell/routes.js").Screen} */
export function calculatorScreen() {
  const [products, bases, tables] = [storedList(), storedList(), storedList()];
  const [chosen, calculated] = [documentsQuery(), documentsQuery()];
  const calculation = calculationQuery();
  const saving = new Action();
  let form = new Form({});
  let shownInputs = "";

  /**
   * An example that needs a policy and a basis of its own kind brings them along.
   * @param {string} product
   */
  function chooseProduct(product) {
    const suited = suitedPolicy("products", exampleIn(product));
    if (suited) {
      for (const field of [...TERMS, ...PREMIUM_TERMS]) delete form.draft[field];
      const { attributes, basis, ...inputs } = suited;
      Object.assign(form.draft.attributes, attributes);
      form = new Form({ ...form.draft, ...inputs, basis: EXAMPLE + basis });
      form.draft.issueDate ??= today();
    }
    form.set("product", product);
  }

  /** @type {(kind: "products" | "bases", name: string | undefined) => string | undefined} */
  function about(kind, name) {
    const line = aboutExample(kind, exampleIn(name));
    return line && t(line);
  }

  function fields() {
    const { product, basis } = chosen.read(namesIn(form.draft)).value ?? {};
    const ownBasis = !form.get("basis");
    return html`
      <div class="fields pairs">
        ${form.select("product", t("Product"), [...storedChoices(products.read("/products")), ...exampleChoices("products")], { wide: true, hint: about("products", form.get("product")) ?? product?.name, choose: chooseProduct })}
        ${policyFields(form, product)} ${attributeFields(form, attributesOf(product, basis), product?.defaults)}
      </div>
      <div class="fields pairs">
        ${form.select("basis", t("Basis"), [["", t("A table and a rate")], ...storedChoices(bases.read("/bases")), ...exampleChoices("bases")], { wide: true, hint: about("bases", form.get("basis")) })}
        ${
          ownBasis
            ? html`${form.select("table", t("Table"), storedChoices(tables.read("/tables")), { required: true })}
              ${form.number("interest", t("Interest"), "percent", { required: true })}`
            : nothing
        }
      </div>
      <details>
        <summary>${t("More options")}</summary>
        <div class="fields pairs">
          ${
            ownBasis
              ? html`${form.number("multiplier", label("multiplier"), "percent", { placeholder: "100" })}
                ${form.select("fractionalAges", label("fractionalAges"), choices(["UDD", "CONSTANT_FORCE", "WOOLHOUSE"]))}`
              : nothing
          }
          ${form.number("zillmerRate", t("Zillmer rate"), "percent", { placeholder: "0" })}
          ${form.number("zillmerYears", t("Zillmer years"), "integer", { placeholder: t("All") })}
          ${ratingFields(form, product)} ${premiumFields(form, product)}
          ${form.text("valuationDate", t("Valuation date"), { type: "date", hint: t("Explains the reserve at that date.") })}
          ${form.number("count", label("count"), "integer", { placeholder: "1" })}
        </div>
      </details>
    `;
  }

  function calculate() {
    const { draft } = form;
    const needed = chosen.value
      ? attributesOf(chosen.value.product, chosen.value.basis)
      : Object.keys(draft.attributes);
    const attributes = Object.fromEntries(needed.map((name) => [name, draft.attributes[name]]));
    go(here(parametersOf({ ...draft, attributes, table: draft.table ?? tables.value?.[0]?.name }, currentQuery())));
  }

  return () => {
    const inputs = inputsOf(currentQuery());
    if (JSON.stringify(inputs) !== shownInputs) {
      shownInputs = JSON.stringify(inputs);
      form = new Form(inputsOf(currentQuery()));
    }
    /** @type {unknown} */
    let below = nothing;
    const results = loaded(calculated.read(namesIn(inputs)), ({ product, basis }) => {
      const request = requestOf(inputs, product, exampleIn(inputs.basis) ? basis : inputs.basis);
      const currency = product.currency ?? "IDR";
      return loaded(calculation.read(JSON.stringify(request), currentQuery().step), (value) => {
        below = details(value, request, currency, saving);
        return summary(value, currency, inputs.count);
      });
    });
    form.errors = (calculation.error?.errors ?? []).map(({ field, message }) => ({
      field: inputBehind(field),
      message,
    }));
    return html`
      ${heading(t("Calculator"), { about: t("One contract under every reserve method. Nothing is stored.") })}
      <div class="side-first">
        <form class="card" @submit=${submitting(calculate)}>
          ${fields()}
          <button class="primary">${t("Calculate")}</button>
        </form>
        <div class="stack">${results}</div>
      </div>
      ${below}
    `;
  };
}
