// What the product's and the basis's screens need in order to hold formulas.
import { storedList } from "../api/stored.js";
import { documentOf } from "../assumptions/draft.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { callableLookups, lookupsCard, newerVersions } from "../lookups/document-lookups.js";
import { FormulaFields } from "./formula-fields.js";
import { attributesOf, formulasOf } from "./places.js";
import { distinct, sameName } from "./words.js";

/** @import { Form } from "../widgets/form.js" */
/** @import { Trial } from "./trial.js" */

export class FormulaEditing {
  /** @type {import("../api/query.js").Query<StoredLookup[]>} */
  #lookups = storedList();

  get #stored() {
    return this.#lookups.read("/lookups").value ?? [];
  }

  refresh = () => this.#lookups.refresh();

  /**
   * Sends the draft for trial, and gives the fields that show the outcome.
   * @type {(form: Form, trial: Trial, tried: import("./trial.js").Tried) => FormulaFields}
   */
  fields(form, trial, tried) {
    const { value: lookups, error } = this.#lookups.read("/lookups");
    if (lookups ?? error) trial.follow(form, { ...tried, lookups });
    const own = {
      lookups: callableLookups(form, this.#stored),
      attributes: distinct([...Object.keys(tried.product.defaults ?? {}), ...trial.attributes]).filter(Boolean),
    };
    return new FormulaFields(form, trial, own);
  }

  /** @type {(form: Form, stored: StoredProduct | StoredBasis | undefined) => unknown} */
  lookupsCard(form, stored) {
    return lookupsCard(form, this.#stored, stored?.lookupVersions);
  }

  /** @type {(form: Form, stored: StoredProduct | StoredBasis) => FieldChange[]} */
  newerLookups(form, stored) {
    return newerVersions(form, stored.lookupVersions, this.#stored);
  }
}

/**
 * The attributes that a draft's formulas ask of a policy.
 * @param {Form} form
 */
export function attributesNeeded(form) {
  const document = documentOf(form.draft);
  if (!formulasOf(document).length) return nothing;
  const defaults = Object.keys(document.defaults ?? {});
  const names = attributesOf(document).map((name) =>
    defaults.some(sameName(name)) ? t("{name} (has a default)", { name }) : name,
  );
  return html`<p class="muted">
    ${names.length ? t("The formulas read these attributes of a policy: {names}.", { names: names.join(", ") }) : t("The formulas read no attribute of a policy.")}
  </p>`;
}
