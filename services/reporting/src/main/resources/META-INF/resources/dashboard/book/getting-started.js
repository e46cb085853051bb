import { Action } from "../api/query.js";
import { hasRole } from "../api/session.js";
import { storedList } from "../api/stored.js";
import { storeExamples } from "../examples/files.js";
import { count } from "../language/format.js";
import { t } from "../language/translate.js";
import { html } from "../libraries.js";
import { icon } from "../widgets/icons.js";
import { badge, card } from "../widgets/layout.js";
import { loaded, problem } from "../widgets/states.js";

/** Leads from an empty book to the first import. */
export function gettingStarted() {
  const products = storedList();
  const storing = new Action();
  const addExamples = () => storing.run(() => storeExamples().finally(products.refresh));

  /** @param {Stored[]} stored */
  const steps = (stored) =>
    html`<ol class="steps">
      <li>
        <h3>${t("Set up bases and products")}</h3>
        <p class="muted">
          ${t("Each policy names a product, and each product names the bases on which it is priced and valued.")}
        </p>
        <div class="row">
          ${
            stored.length
              ? html`${badge(t("Products ready: {n}", { n: count(stored.length) }), "good")}
                  <a href="#/products">${t("Products")}</a>`
              : html`<button class="primary" ?disabled=${storing.busy || !hasRole("actuary")} @click=${addExamples}>
                    ${t("Add the example bases and products")}
                  </button>
                  <a class="button" href="#/new-basis">${t("Write your own")}</a>`
          }
        </div>
        ${problem(storing.error)}
      </li>
      <li>
        <h3>${t("Import your policies")}</h3>
        <p class="muted">
          ${t("A CSV or Excel file with one row for each policy. You see how it was read before anything is stored.")}
        </p>
        <div class="row">
          <a class="button ${stored.length ? "primary" : ""}" href="#/import"
            >${icon("upload")}${t("Import policies")}</a
          >
          <a class="button" href="/examples/policies.csv" download>${icon("download")}${t("Sample file")}</a>
        </div>
      </li>
    </ol>`;

  return () =>
    card(t("The book is empty"), loaded(products.read("/products"), steps), {
      about: t("Two steps to your first valuation"),
    });
}
