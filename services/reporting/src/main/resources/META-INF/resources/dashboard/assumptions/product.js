import { put } from "../api/client.js";
import { Action, Query } from "../api/query.js";
import { hasRole } from "../api/session.js";
import { contentOf, keyOf, storedChoices, storedList } from "../api/stored.js";
import { suitedPolicy } from "../examples/catalogue.js";
import { loadExample } from "../examples/files.js";
import { examplePicker, missingExamplesNotice } from "../examples/starting.js";
import { attributesNeeded, FormulaEditing } from "../formulas/formula-editing.js";
import { standInBasis } from "../formulas/trial-request.js";
import { Trial } from "../formulas/trial.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { currentQuery, go, path, refine } from "../shell/address.js";
import { Form, submitting } from "../widgets/form.js";
import { card, notice, warnings } from "../widgets/layout.js";
import { loaded, problem } from "../widgets/states.js";
import { differences } from "./differences.js";
import { documentOf, draftField, draftOf } from "./draft.js";
import { create, edited, keptDraft, pendingChanges, storedHeading, storedPath } from "./editing.js";
import { productFields } from "./product-fields.js";

/**
 * An example is a bare document.
 * @param {Product} product
 * @returns {product is StoredProduct}
 */
const isStored = (product) => product.code !== undefined;

/**
 * In a draft the method is always an object, so that Zillmer's fields have a place.
 * @param {Product} product
 */
function editable(product) {
  const { reserveMethod = "NET_LEVEL" } = product;
  const content = isStored(product) ? contentOf(product) : product;
  return {
    currency: "IDR",
    ...content,
    reserveMethod: typeof reserveMethod === "string" ? { type: reserveMethod } : reserveMethod,
  };
}

/** @param {string} [code] absent for a new product, which starts from an example */
export function productScreen(code) {
  /** @type {Query<Product>} */
  const source = new Query(code ? {} : { load: (name) => loadExample("products", name) });
  /** @type {Query<StoredBasis[]>} */
  const bases = storedList();
  const formulas = new FormulaEditing();
  let trial = new Trial("product", suitedPolicy("products", code));
  const missing = missingExamplesNotice(() => [bases, formulas].forEach((list) => list.refresh()));
  const action = new Action();
  const publication = new Form({});
  /** @type {Product | undefined} */
  let original;
  let form = new Form({});
  /** @type {number | undefined} */
  let published;
  let discard = () => {};

  async function publish() {
    if (!code)
      return create("products", publication.get("code"), edited(form)).then((answer) =>
        go(path`#/products/${keyOf(answer)}`),
      );
    published = (await put(path`/products/${code}`, edited(form))).version;
    discard();
    refine({ version: null });
    source.refresh();
  }

  /** @param {Product} product */
  function panel(product) {
    const changes = isStored(product)
      ? [...differences(editable(product), documentOf(form.draft)), ...formulas.newerLookups(form, product)]
      : [];
    const unchanged = Boolean(code) && !changes.length && !currentQuery().version;
    return card(
      t("Publish"),
      html`
        ${published && unchanged ? notice("good", t("Version {version} is published.", { version: published })) : nothing}
        <p class="muted">
          ${t("A policy keeps the benefits on which it was accepted. The method, floor and bases apply to the whole book at once.")}
        </p>
        ${attributesNeeded(form)} ${pendingChanges(changes, discard)}
        ${code ? nothing : publication.text("code", t("Code"), { required: true, hint: t("As the policy files name it.") })}
        ${bases.value?.length === 0 ? notice("warning", t("A product needs a basis, and there is none yet."), html`<a href="#/new-basis">${t("New basis")}</a>`) : nothing}
        ${problem(action.error)}
        <button class="primary" ?disabled=${action.busy || unchanged}>${t("Publish")}</button>
      `,
    );
  }

  /** @param {Product} product */
  function editor(product) {
    if (isStored(product)) {
      ({ form, discard } = keptDraft("products", product, () => draftOf(editable(product))));
    } else if (product !== original) {
      original = product;
      form = new Form(draftOf(editable(product)));
      trial = new Trial("product", suitedPolicy("products", currentQuery().example));
    }
    form.errors = (action.error?.errors ?? []).map((error) => ({
      ...error,
      field: draftField(form.draft, error.field),
    }));
    const stored = isStored(product) ? product : undefined;
    const drafted = documentOf(form.draft);
    const pricing = bases.value?.find(({ name }) => name === drafted.pricingBasis);
    const fields = formulas.fields(form, trial, {
      product: drafted,
      basis: pricing ?? standInBasis(drafted),
      storedBasis: pricing && `${pricing.name}@${pricing.version}`,
    });
    return html`${stored ? nothing : missing(drafted)}
      <form class="with-side" @submit=${submitting(() => action.run(publish))}>
        <fieldset class="stack assumptions" ?disabled=${!hasRole("actuary")}>
          ${productFields(form, fields, storedChoices(bases))} ${formulas.lookupsCard(form, stored)}
        </fieldset>
        <div class="sticky stack">
          ${warnings(stored?.warnings)}
          ${hasRole("actuary") ? panel(product) : notice("info", t("Only an actuary can change this."))}
          ${trial.sampleCard()}
        </div>
      </form>`;
  }

  return () => {
    const { example = "DWIGUNA" } = currentQuery();
    source.read(code ? storedPath("products", code) : example);
    return html`
      ${storedHeading("products", code, source.value && isStored(source.value) ? source.value : undefined)}
      ${code ? nothing : examplePicker("products", example)}
      ${loaded(source, (product) => loaded(bases.read("/bases"), () => editor(product)))}
    `;
  };
}
