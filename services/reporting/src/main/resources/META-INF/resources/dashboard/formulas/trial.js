import { post } from "../api/client.js";
import { Problem } from "../api/problem.js";
import { Query } from "../api/query.js";
import { fieldName } from "../assumptions/changes.js";
import { draftField } from "../assumptions/draft.js";
import { inputBehind, policyOf, today } from "../calculator/inputs.js";
import { attributeFields, policyFields, premiumFields, ratingFields } from "../calculator/policy-fields.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { afterTyping } from "../widgets/after-typing.js";
import { Form } from "../widgets/form.js";
import { card, notice } from "../widgets/layout.js";
import { formulaChart } from "./formula-chart.js";
import { attributesOf, formulasOf } from "./places.js";

/**
 * @typedef {object} Tried
 * @property {Product} product
 * @property {Basis} basis
 * @property {string} [storedBasis] the name and version under which the server has the basis
 * @property {StoredLookup[]} [lookups] those that are stored, since one more or a new version changes the result
 */

/** @typedef {{asked: string, formulas: FormulaWorking[], termMonths: number, errors: FieldError[]}} Outcome */

/** @returns {Record<string, any>} */
const samplePolicy = () => ({
  sex: "MALE",
  age: 35,
  age2: 32,
  sumAssured: 100_000_000,
  issueDate: today(),
});

/** @type {(asked: string) => Promise<Outcome>} */
async function calculate(asked) {
  try {
    const { formulas = [], termMonths } = await post("/calculations?explain=true", JSON.parse(asked).request);
    return { asked, formulas, termMonths, errors: [] };
  } catch (thrown) {
    const { errors } = Problem.from(thrown);
    if (!errors.length) throw thrown;
    return { asked, formulas: [], termMonths: 0, errors };
  }
}

/**
 * An attribute that the sample policy has not been given yet is no fault of the formula, unless it is nearly a known
 * name. The server then goes on to suggest that name.
 * @param {FieldError} error
 */
const lackedIn = ({ message }) => /the policy has no attribute (\S+), [^;]*$/.exec(message)?.[1];

/** The formulas of a draft, as the server works them out for a sample policy while they are typed. */
export class Trial {
  #side;
  #sample;
  #settled = afterTyping();
  /** @type {Query<Outcome>} */
  #outcome = new Query({ load: (_, asked) => calculate(asked) });
  #asked = "";
  #form = new Form({});
  /** @type {Tried | undefined} */
  #tried;

  /**
   * @param {"product" | "basis"} side which of the two is being edited
   * @param {Record<string, any>} [inputs] a policy that suits it, as the calculator's inputs
   */
  constructor(side, inputs = { termYears: 20 }) {
    this.#side = side;
    const attributes = Object.assign(Object.create(null), inputs.attributes);
    this.#sample = new Form({ ...samplePolicy(), ...inputs, attributes }, { submitted: false });
  }

  /**
   * @param {Form} form the one that holds the draft
   * @param {Tried} tried
   */
  follow(form, tried) {
    const { product, basis, storedBasis, lookups } = tried;
    this.#form = form;
    this.#tried = formulasOf(tried[this.#side]).length ? tried : undefined;
    if (!this.#tried) return;
    const policy = policyOf(this.#sample.draft, product, attributesOf(product, basis));
    // This method takes every kind of contract.
    const request = { product, basis: storedBasis ?? basis, policy, methods: ["GROSS_PREMIUM"] };
    this.#asked = JSON.stringify({ request, lookups: lookups?.map(({ version }) => version) });
    this.#outcome.read("trial", this.#settled(this.#asked));
  }

  get #isCurrent() {
    return this.#outcome.value?.asked === this.#asked;
  }

  /** @type {(field: string, path: string) => boolean} */
  #isAt(field, path) {
    const prefix = `${this.#side}.`;
    return field.startsWith(prefix) && draftField(this.#form.draft, field.slice(prefix.length)) === path;
  }

  /**
   * Why the formula is refused as it stands now. An earlier refusal would point at a place in another text.
   * @param {string} path
   */
  refusalOf(path) {
    const errors = this.#isCurrent ? this.#outcome.value?.errors : undefined;
    return errors?.find((error) => this.#isAt(error.field, path) && !lackedIn(error))?.message;
  }

  /** The attributes that the sample policy has a value for. */
  get attributes() {
    const { attributes } = this.#sample.draft;
    return Object.keys(attributes).filter((name) => attributes[name] !== undefined);
  }

  /** @type {(path: string, name: string) => unknown} */
  chartOf(path, name) {
    const { value, error } = this.#outcome;
    const workings = value?.formulas.filter(({ field }) => this.#isAt(field, path)) ?? [];
    const absence = () => {
      if (error) return error.message;
      if (!value || !this.#isCurrent || this.refusalOf(path)) return t("Working it out…");
      const lacked = value.errors.map(lackedIn).find(Boolean);
      if (lacked)
        return html`<button type="button" class="link" @click=${() => this.focusSample()}>
          ${t("For a chart, give the sample policy a value for {name}.", { name: lacked })}
        </button>`;
      return value.errors.length
        ? t("No chart until this is mended: {field}", { field: fieldName(value.errors[0].field) })
        : t("The sample policy uses this formula in no month.");
    };
    return html`<div class="formula-chart" aria-busy=${this.#isCurrent || error ? "false" : "true"}>
      ${value && workings.length && !error ? formulaChart(name, workings, value.termMonths, this.#tried?.product.currency ?? "IDR") : html`<small>${absence()}</small>`}
    </div>`;
  }

  /** Goes to the first attribute that has no value, or else to the first field. */
  focusSample() {
    const panel = document.querySelector(".sample");
    const lacking = panel?.querySelector("input:required:invalid");
    /** @type {HTMLElement | null | undefined} */ (lacking ?? panel?.querySelector("select"))?.focus();
  }

  /** The sample policy's form, while the draft has a formula. */
  sampleCard() {
    if (!this.#tried) return nothing;
    const { product, basis, storedBasis } = this.#tried;
    const sample = this.#sample;
    const errors = this.#outcome.value?.errors ?? [];
    sample.errors = errors
      .filter(({ field }) => field.startsWith("policy."))
      .map(({ field, message }) => ({ field: inputBehind(field), message }));
    const shownInPlace = (/** @type {FieldError} */ { field, message }) =>
      field.startsWith(`${this.#side}.`) && /^(at character|the formula)/.test(message);
    const others = errors.filter((error) => !shownInPlace(error) && !lackedIn(error));
    const attributes = attributeFields(sample, attributesOf(product, basis), product.defaults);
    const pricing = storedBasis
      ? t("Priced on {basis}.", { basis: storedBasis })
      : t("Priced on a stand-in basis, as the product's own is not stored.");
    return card(
      t("Sample policy"),
      html`<div class="stack sample">
        ${others.map(({ field, message }) => notice("warning", html`${fieldName(field)}: <span lang="en">${message}</span>`))}
        ${attributes.length ? html`<div class="fields pairs">${attributes}</div>` : nothing}
        <div class="fields pairs">${policyFields(sample, product)}</div>
        <details>
          <summary>${t("More options")}</summary>
          <div class="fields pairs">${premiumFields(sample, product)} ${ratingFields(sample, product)}</div>
        </details>
      </div>`,
      { about: `${t("For the charts of the formulas. It is not stored.")} ${this.#side === "product" ? pricing : ""}` },
    );
  }
}
