import { Action, Query } from "../api/query.js";
import { hasRole } from "../api/session.js";
import { keyOf, referenceOf, storedList } from "../api/stored.js";
import { storedHeading, storedPath } from "../assumptions/editing.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { currentQuery, path, withQuery } from "../shell/address.js";
import { downloads, picker } from "../widgets/controls.js";
import { card } from "../widgets/layout.js";
import { loaded, problem } from "../widgets/states.js";
import { pager, recordList } from "../widgets/table.js";
import { gridFor, lookupTable, sizeInWords } from "./lookup-table.js";

/** @type {import("../shell/routes.js").Screen} */
export function lookupScreen(name) {
  /** @type {Query<StoredLookup>} */
  const stored = new Query();
  /** @type {Query<StoredProduct[]>} */
  const products = storedList();
  /** @type {Query<StoredBasis[]>} */
  const bases = storedList();
  const saving = new Action();

  /** @param {StoredLookup} lookup */
  function values(lookup) {
    const { view, after } = currentQuery();
    const { drawing, next } = lookupTable(lookup, { asRows: view === "rows", from: Math.max(Number(after) || 0, 0) });
    return card(t("Values"), html`${drawing}${pager({ items: [], next })}`, {
      about: sizeInWords(lookup),
      actions:
        gridFor(lookup) &&
        picker("view", t("Show"), [
          ["", t("Grid")],
          ["rows", t("Rows")],
        ]),
    });
  }

  function readers() {
    const documents = [...(bases.read("/bases").value ?? []), ...(products.read("/products").value ?? [])];
    const pins = documents.flatMap((document) =>
      Object.entries(document.lookupVersions ?? {})
        .filter(([reference]) => referenceOf(reference).name === name)
        .map(([, version]) => ({ kind: "code" in document ? "products" : "bases", key: keyOf(document), version })),
    );
    if (!pins.length) return nothing;
    return card(
      t("Used by"),
      recordList(t("Used by"), pins, [
        [t("Name"), ({ kind, key }) => html`<a href=${path`#/${kind}/${key}`}>${key}</a>`],
        [t("Type"), ({ kind }) => t(kind === "products" ? "Product" : "Basis")],
        [t("Pinned version"), ({ version }) => `v${version}`],
      ]),
    );
  }

  return () => {
    const lookup = stored.read(storedPath("lookups", name)).value;
    const actions =
      lookup &&
      html`${downloads(saving, path`/lookups/${name}`, name, { version: lookup.version })}
      ${hasRole("actuary") ? html`<a class="button" href=${withQuery("#/new-lookup", { name })}>${t("New version")}</a>` : nothing}`;
    return html`${storedHeading("lookups", name, stored, actions)} ${problem(saving.error)} ${loaded(stored, values)}
    ${readers()}`;
  };
}
