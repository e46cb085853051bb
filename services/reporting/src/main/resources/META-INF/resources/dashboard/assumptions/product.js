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
import { count } from "../language/format.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { currentQuery, go, path, refine } from "../shell/address.js";
import { Form, submitting } from "../widgets/form.js";
import { card, notice, warnings } from "../widgets/layout.js";
import { loaded, problem } from "../widgets/states.js";
import { differences } from "./differences.js";
import { documentOf, draftField, draftOf } from "./draft.js";
import {
  edited,
  keptDraft,
  newHeading,
  pendingChanges,
  refuseTakenName,
  storedHeading,
  storedPath,
} from "./editing.js";
import { askToCorrectProduct, purposeFields, versionToCorrect } from "./product-correction.js";
import { productFields } from "./product-fields.js";
import { Review } from "./review.js";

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

/** @param {ProductReceipt} answer */
const publishedNotice = ({ version, corrects, policies }) =>
  notice(
    "good",
    html`${t("Version {version} is published.", { version })}
    ${corrects ? t("Policies that move to it: {n}.", { n: count(policies) }) : nothing}`,
  );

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
  const review = new Review();
  /** @type {Query<StoredProduct[]>} */
  const versions = storedList();
  const publication = new Form({ purpose: "new" });
  /** @type {Product | undefined} */
  let original;
  let form = new Form({});
  /** @type {ProductReceipt | undefined} */
  let published;
  let discard = () => {};

  /** @param {Product} product */
  const corrects = (product) =>
    isStored(product) ? versionToCorrect(publication, product, versions.value ?? []) : undefined;

  /** @param {Product} product the one that the draft began as */
  async function publish(product) {
    const address = path`/products/${code ?? publication.get("code")}`;
    if (!code) await refuseTakenName("products", publication.get("code"));
    if (!(await review.passes(form, address, edited(form)))) return;
    const wrong = corrects(product);
    if (code && wrong) askToCorrectProduct(code, wrong, edited(form), showPublished);
    else showPublished(await put(address, edited(form)));
  }

  /** @param {ProductReceipt} answer */
  function showPublished(answer) {
    if (!code) return go(path`#/products/${keyOf(answer)}`);
    published = answer;
    publication.set("purpose", "new");
    discard();
    refine({ version: null });
    source.refresh();
    versions.refresh();
  }

  /** @type {(product: Product, findings: unknown) => unknown} */
  function panel(product, findings) {
    const changes = isStored(product)
      ? [...differences(editable(product), documentOf(form.draft)), ...formulas.newerLookups(form, product)]
      : [];
    // The right benefits may be published already, with the policies still on the wrong ones.
    const correctsEarlier = (corrects(product) ?? product.version) !== product.version;
    const unchanged = Boolean(code) && !changes.length && !currentQuery().version && !correctsEarlier;
    return card(
      t("Publish"),
      html`
        ${published && unchanged ? publishedNotice(published) : nothing}
        <p class="muted">
          ${t("A policy keeps the benefits on which it was accepted. The method, floor and bases apply to the whole book at once.")}
        </p>
        ${attributesNeeded(form)} ${pendingChanges(changes, discard)}
        ${
          isStored(product)
            ? loaded(versions.read(path`/products/${product.code}/versions`), (all) =>
                purposeFields(publication, product, all),
              )
            : publication.text("code", t("Code"), { required: true, hint: t("As the policy files name it.") })
        }
        ${bases.value?.length === 0 ? notice("warning", t("A product needs a basis, and there is none yet."), html`<a href="#/new-basis">${t("New basis")}</a>`) : nothing}
        ${findings} ${problem(action.error)}
        <button class="primary" ?disabled=${action.busy || unchanged || review.unanswered(form)}>
          ${corrects(product) ? t("Preview the correction") : t("Publish")}
        </button>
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
    const findings = review.draw(form);
    return html`${stored ? nothing : missing(drafted)}
      <form class="with-side" @submit=${submitting(() => action.run(() => publish(product)))}>
        <fieldset class="stack assumptions" ?disabled=${!hasRole("actuary")}>
          ${productFields(form, fields, storedChoices(bases))} ${formulas.lookupsCard(form, stored)}
        </fieldset>
        <div class="sticky stack">
          ${warnings(stored?.warnings)}
          ${hasRole("actuary") ? panel(product, findings) : notice("info", t("Only an actuary can change this."))}
          ${trial.sampleCard()}
        </div>
      </form>`;
  }

  return () => {
    const { example = "DWIGUNA" } = currentQuery();
    source.read(code ? storedPath("products", code) : example);
    const stored = source.value && isStored(source.value) ? source.value : undefined;
    return html`
      ${code ? storedHeading("products", code, { value: stored, refresh: source.refresh }) : [newHeading("products"), examplePicker("products", example)]}
      ${loaded(source, (product) => loaded(bases.read("/bases"), () => editor(product)))}
    `;
  };
}
