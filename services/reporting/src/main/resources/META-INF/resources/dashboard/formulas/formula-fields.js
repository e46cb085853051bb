import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { labelled } from "../widgets/form.js";
import { vocabulary } from "./completion.js";
import { FormulaBox } from "./formula-box.js";
import { isOfBenefit, spelledOut } from "./places.js";
import { faultIn } from "./words.js";

/** @import { FieldOptions, Form } from "../widgets/form.js" */
/** @import { Trial } from "./trial.js" */

/**
 * What each field held before it was switched between figures and a formula, by the object that has the field.
 * @type {WeakMap<object, Record<string, unknown>>}
 */
const setAside = new WeakMap();

/** The fields of a product's or a basis's form that take either figures or a formula. */
export class FormulaFields {
  #form;
  #trial;
  #own;

  /**
   * @param {Form} form
   * @param {Trial} trial of the form's draft
   * @param {import("./completion.js").OwnNames} own
   */
  constructor(form, trial, own) {
    this.#form = form;
    this.#trial = trial;
    this.#own = own;
  }

  /** @type {(path: string, name: string, field?: FieldOptions) => unknown} */
  number = (path, name, field) => this.#either("number", path, name, field);

  /** @type {(path: string, name: string, field?: FieldOptions) => unknown} */
  list = (path, name, field) => this.#either("list", path, name, field);

  /** @type {(figures: "number" | "list", path: string, name: string, field?: FieldOptions) => unknown} */
  #either(figures, path, name, field) {
    const isFormula = typeof this.#form.get(path) === "string";
    const toggle = html`<button
      type="button"
      class="quiet toggle"
      aria-label=${t("{name} as a formula", { name })}
      aria-pressed=${isFormula ? "true" : "false"}
      @click=${() => this.#switch(path)}
    >
      ${t("Formula")}
    </button>`;
    return isFormula
      ? this.#formula(path, name, toggle)
      : this.#form[figures](path, name, isOfBenefit(path) ? "amount" : "percent", {
          ...field,
          beside: toggle,
          beginFormula: (text) => this.#switch(path, text),
        });
  }

  /**
   * @param {string} path
   * @param {string} [typed] the beginning of a formula
   */
  #switch(path, typed) {
    const form = this.#form;
    const dot = path.lastIndexOf(".");
    const held = form.get(path);
    const holder = () => form.get(path.slice(0, Math.max(dot, 0)));
    const earlier = setAside.get(holder()) ?? {};
    const key = path.slice(dot + 1);
    form.set(
      path,
      typeof held === "string" ? earlier[key] : (typed ?? earlier[key] ?? spelledOut(held, !isOfBenefit(path))),
    );
    setAside.set(holder(), { ...earlier, [key]: held });
    // The other control is there only after the redraw that setting the value has queued.
    queueMicrotask(() => {
      const control = /** @type {HTMLInputElement} */ (document.getElementById(form.idOf(path)));
      control.focus();
      control.setSelectionRange(control.value.length, control.value.length);
    });
  }

  /** @type {(path: string, name: string, toggle: unknown) => unknown} */
  #formula(path, name, toggle) {
    const form = this.#form;
    /** @type {string} */
    const text = form.get(path);
    const id = form.idOf(path);
    const names = vocabulary(this.#own, isOfBenefit(path));
    const box = new FormulaBox(id, text, names, (changed) => form.set(path, changed));
    // A name that is half typed is no fault yet.
    const refusal = text.trim() && !box.isSuggesting ? this.#trial.refusalOf(path) : undefined;
    const fault = refusal === undefined ? undefined : faultIn(text, refusal);
    const invalid = Boolean(fault && !fault.ofPolicy);
    const control = html`
      ${box.draw({ place: fault?.place, invalid })}
      <div class="row formula-note">
        <small id="${id}-note" aria-live="polite" class=${fault ? (invalid ? "error" : "caution") : ""}>
          ${
            fault
              ? html`${fault.ofPolicy ? t("For the sample policy:") : nothing} <span lang="en">${fault.cause}</span>`
              : t("Write 5% or 0.05, with commas between values. Ctrl+Space lists the names.")
          }
        </small>
        ${fault ? this.#remedies(box, fault) : nothing}
        <button type="button" class="quiet" @click=${() => box.suggest(true)}>${t("Names")}</button>
      </div>
      ${fault || !text.trim() ? nothing : this.#trial.chartOf(path, name)}
    `;
    return labelled(id, name, control, { wide: true, beside: toggle });
  }

  /** @type {(box: FormulaBox, fault: ReturnType<typeof faultIn>) => unknown} */
  #remedies(box, { place, nearest, ofPolicy }) {
    /** @type {(text: string, act: () => void) => unknown} */
    const button = (text, act) => html`<button type="button" @click=${act}>${text}</button>`;
    return [
      place && nearest
        ? button(t("Use {name}", { name: nearest }), () => box.replace(place, { name: nearest }))
        : nothing,
      ofPolicy ? button(t("Edit the sample policy"), () => this.#trial.focusSample()) : nothing,
      place && !ofPolicy ? button(t("Go to the place"), () => box.select(place)) : nothing,
    ];
  }
}
