// Starting a new document from an example.
import { Action, Query } from "../api/query.js";
import { hasRole } from "../api/session.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { picker, plainChoices } from "../widgets/controls.js";
import { notice } from "../widgets/layout.js";
import { problem } from "../widgets/states.js";
import { aboutExample, exampleNames } from "./catalogue.js";
import { missingExamples, storeExample } from "./files.js";

/** @import { ExampleKind } from "./catalogue.js" */

/** @type {(kind: ExampleKind, chosen: string | undefined) => unknown} */
export function examplePicker(kind, chosen) {
  const about = aboutExample(kind, chosen);
  const offered = plainChoices(exampleNames(kind));
  return html`<div class="row controls">
    ${picker("example", t("Start from the example"), kind === "products" ? offered : [["", t("None")], ...offered], chosen)}
    ${about ? html`<p class="muted beside-field">${t(about)}</p>` : nothing}
  </div>`;
}

/**
 * Draws an offer to store the example bases and lookups that a draft names, while there are any.
 * @param {() => void} onStored
 */
export function missingExamplesNotice(onStored) {
  /** @type {Query<[ExampleKind, string][]>} */
  const missing = new Query({ load: (json) => missingExamples(JSON.parse(json)) });
  const storing = new Action();

  async function store() {
    // Asked again, since storing one that somebody has just made would replace it.
    for (const [kind, name] of await missingExamples(JSON.parse(named))) await storeExample(kind, name);
  }

  function finish() {
    missing.refresh();
    onStored();
  }

  let named = "";
  return (/** @type {EitherDocument} */ { pricingBasis, valuationBasis, lookups = {} }) => {
    const stored = Object.values(lookups).filter((lookup) => typeof lookup === "string");
    named = JSON.stringify({ pricingBasis, valuationBasis, lookups: stored });
    const names = missing.read(named).value?.map(([, name]) => name);
    if (!names?.length || !hasRole("actuary")) return nothing;
    return html`${notice(
      "info",
      t("This example needs others that are not stored yet: {names}.", { names: names.join(", ") }),
      html`<button type="button" ?disabled=${storing.busy} @click=${() => storing.run(() => store().finally(finish))}>
        ${t("Store them")}
      </button>`,
    )}${problem(storing.error)}`;
  };
}
