import { put } from "../api/client.js";
import { EXAMPLES } from "../api/constants.js";
import { Action, Query } from "../api/query.js";
import { hasRole } from "../api/session.js";
import { contentOf, keyOf, storedChoices, storedList } from "../api/stored.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { currentQuery, go, path, refine } from "../shell/address.js";
import { picker, plainChoices } from "../widgets/controls.js";
import { Form, submitting } from "../widgets/form.js";
import { card, notice } from "../widgets/layout.js";
import { loaded, problem } from "../widgets/states.js";
import { differences } from "./differences.js";
import { create, keptDraft, pendingChanges, storedHeading, storedPath } from "./editing.js";
import { loadExampleProduct } from "./examples.js";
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
function draftOf(product) {
  const { reserveMethod = "NET_LEVEL" } = product;
  const content = isStored(product) ? contentOf(product) : structuredClone(product);
  return {
    currency: "IDR",
    ...content,
    reserveMethod: typeof reserveMethod === "string" ? { type: reserveMethod } : { ...reserveMethod },
  };
}

/** @param {string} [code] absent for a new product, which starts from an example */
export function productScreen(code) {
  /** @type {Query<Product>} */
  const source = new Query(code ? {} : { load: loadExampleProduct });
  const bases = storedList();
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
      return create("products", publication.get("code"), form.draft).then((answer) =>
        go(path`#/products/${keyOf(answer)}`),
      );
    published = (await put(path`/products/${code}`, form.draft)).version;
    discard();
    refine({ version: null });
    source.refresh();
  }

  /** @param {Product} product */
  function panel(product) {
    const changes = code ? differences(draftOf(product), form.draft) : [];
    const unchanged = Boolean(code) && !changes.length && !currentQuery().version;
    return card(
      t("Publish"),
      html`
        ${published && unchanged ? notice("good", t("Version {version} is published.", { version: published })) : nothing}
        <p class="muted">
          ${t("A policy keeps the benefits on which it was accepted. The method, floor and bases apply to the whole book at once.")}
        </p>
        ${pendingChanges(changes, discard)}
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
      ({ form, discard } = keptDraft("products", product, () => draftOf(product)));
    } else if (product !== original) {
      original = product;
      form = new Form(draftOf(product));
    }
    form.errors = action.error?.errors ?? [];
    return html`<form class="with-side" @submit=${submitting(() => action.run(publish))}>
      <fieldset class="stack assumptions" ?disabled=${!hasRole("actuary")}>
        ${productFields(form, storedChoices(bases.read("/bases")))}
      </fieldset>
      <div class="sticky">
        ${hasRole("actuary") ? panel(product) : notice("info", t("Only an actuary can change this."))}
      </div>
    </form>`;
  }

  return () => {
    const { example = "DWIGUNA" } = currentQuery();
    source.read(code ? storedPath("products", code) : path`/products/${example}`);
    return html`
      ${storedHeading("products", code, source.value && isStored(source.value) ? source.value : undefined)}
      ${code ? nothing : html`<div class="row">${picker("example", t("Start from the example"), plainChoices(EXAMPLES.products), example)}</div>`}
      ${loaded(source, editor)}
    `;
  };
}
