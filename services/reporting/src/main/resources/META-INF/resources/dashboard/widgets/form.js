import { language, t } from "../language/translate.js";
import {
  readNumber,
  readNumberOrText,
  readNumbers,
  writeNumber,
  writeNumberOrText,
} from "../language/typed-numbers.js";
import { html, ifDefined, live, nothing } from "../libraries.js";
import { redraw } from "../shell/redraw.js";
import { options, valueOf } from "./controls.js";

/** @import { NumberKind } from "../language/typed-numbers.js" */
/**
 * @typedef {object} FieldOptions
 * @property {string} [hint]
 * @property {string} [placeholder]
 * @property {boolean} [required]
 * @property {boolean} [wide]
 * @property {unknown} [beside] a control at the end of the label's line
 * @property {(text: string) => void} [beginFormula] takes over from a field of figures when = is typed first
 */

let formsMade = 0;

/**
 * A submit listener that keeps the browser on the page.
 * @param {(form: HTMLFormElement) => unknown} submit
 */
export const submitting = (submit) => (/** @type {Event} */ event) => {
  event.preventDefault();
  submit(/** @type {HTMLFormElement} */ (event.target));
};

/** @param {string} path such as `benefits[0].amount` */
const keysOf = (path) => path.split(/[.[\]]+/).filter(Boolean);

/**
 * Fields bound to a draft of a document. A field is named by its path in the document, as the API names it in an error,
 * so that a refusal shows beside its field.
 */
export class Form {
  /** @type {FieldError[]} */
  errors = [];
  /**
   * Values that are allowed, but hardly meant.
   * @type {FieldError[]}
   */
  cautions = [];
  /** Counts the edits, so that a screen can tell whether a result is still that of the draft. */
  edits = 0;
  #id = `form${formsMade++}`;
  /**
   * Numbers as they were typed, so that "5." is not tidied into "5" under the user's fingers.
   * @type {Map<string, {text: string, language: string, valid: boolean}>}
   */
  #typed = new Map();

  /** Naming a form that is not there takes a field out of the form that lies around it. */
  #owner;

  /**
   * @param {any} draft
   * @param {{submitted?: boolean}} [options] false for fields that neither submit the form around them nor hold it back
   */
  constructor(draft, { submitted = true } = {}) {
    this.draft = draft;
    this.#owner = submitted ? undefined : "none";
  }

  /**
   * The id of a field's control.
   * @param {string} path
   */
  idOf(path) {
    return `${this.#id}-${path}`;
  }

  /** @param {string} path */
  get(path) {
    return keysOf(path).reduce((parent, key) => parent?.[key], this.draft);
  }

  /**
   * @param {string} path
   * @param {unknown} value undefined leaves the field out of the document
   */
  set(path, value) {
    const keys = keysOf(path);
    const last = /** @type {string} */ (keys.pop());
    keys.reduce((parent, key) => (parent[key] ??= {}), this.draft)[last] = value;
    for (const typed of this.#typed.keys()) {
      if (typed.startsWith(path) && /^($|[.[])/.test(typed.slice(path.length))) this.#typed.delete(typed);
    }
    this.edits++;
    redraw();
  }

  /** @type {(path: string, name: string, field?: FieldOptions & {type?: string}) => unknown} */
  text(path, name, { type = "text", ...field } = {}) {
    const onInput = (/** @type {Event} */ event) => this.set(path, valueOf(event) || undefined);
    return this.#input(path, name, field, { type, text: this.get(path) ?? "", onInput });
  }

  /** @type {(path: string, name: string, kind: NumberKind, field?: FieldOptions) => unknown} */
  number(path, name, kind, field = {}) {
    return this.#numeric(path, name, kind, field, (text) => readNumber(text, kind, language()));
  }

  /** @type {(path: string, name: string, kind: NumberKind, field?: FieldOptions) => unknown} */
  list(path, name, kind, field = {}) {
    const hint = t("By policy year, such as 10; 7; 5. The last entry repeats.");
    return this.#numeric(path, name, kind, { hint, wide: true, ...field }, (text) =>
      readNumbers(text, kind, language()),
    );
  }

  /** @type {(path: string, name: string, field?: FieldOptions) => unknown} */
  numberOrText(path, name, field = {}) {
    const value = this.get(path);
    const text = this.#typedAt(path)?.text ?? (value === undefined ? "" : writeNumberOrText(value, language()));
    const onInput = (/** @type {Event} */ event) => {
      this.set(path, valueOf(event).trim() ? readNumberOrText(valueOf(event), language()) : undefined);
      this.#typed.set(path, { text: valueOf(event), language: language(), valid: true });
    };
    const reading =
      typeof value === "number" ? t("The number {n}", { n: writeNumberOrText(value, language()) }) : t("A text");
    return this.#input(
      path,
      name,
      { ...field, hint: value === undefined ? field.hint : reading },
      { type: "text", text, onInput },
    );
  }

  /** @param {string} path */
  #typedAt(path) {
    const held = this.#typed.get(path);
    return held?.language === language() ? held : undefined;
  }

  /**
   * @param {string} path
   * @param {string} name
   * @param {import("./controls.js").Choices} choices
   * @param {FieldOptions & {chosen?: string, choose?: (value: string) => void}} [field] `chosen` and `choose` are for
   *   a choice that is not simply the value at the path
   */
  select(
    path,
    name,
    choices,
    { chosen = this.get(path), choose = (value) => this.set(path, value || undefined), ...field } = {},
  ) {
    // A value that is not on offer must still show: else the form would say one thing and send another.
    const offered =
      chosen == null || choices.some(([value]) => value === chosen) ? choices : [...choices, [chosen, chosen]];
    const id = `${this.idOf(path)}-choice`;
    const error = this.errors.find((candidate) => candidate.field === path)?.message;
    const control = html`<select
      id=${id}
      form=${ifDefined(this.#owner)}
      aria-describedby="${id}-note"
      aria-invalid=${error ? "true" : "false"}
      ?required=${field.required}
      @change=${(/** @type {Event} */ event) => choose(valueOf(event))}
    >
      ${options(/** @type {typeof choices} */ (offered), chosen)}
    </select>`;
    return labelled(id, name, control, field, error);
  }

  /** @type {(path: string, name: string, whenAbsent?: boolean) => unknown} */
  checkbox(path, name, whenAbsent = false) {
    const checked = this.get(path) ?? whenAbsent;
    const toggle = () => this.set(path, checked === whenAbsent ? !checked : undefined);
    return html`<label class="check"
      ><input type="checkbox" .checked=${live(checked)} @change=${toggle} />${name}</label
    >`;
  }

  /** @type {(path: string, name: string, choices: [value: string, text: string, hint: string][]) => unknown} */
  radios(path, name, choices) {
    return html`<fieldset class="radios">
      <legend>${name}</legend>
      ${choices.map(
        ([value, text, hint]) =>
          html`<label class="check">
            <input
              type="radio"
              required
              name=${this.idOf(path)}
              .checked=${live(this.get(path) === value)}
              @change=${() => this.set(path, value)}
            />
            <span>${text}<small>${hint}</small></span>
          </label>`,
      )}
    </fieldset>`;
  }

  /**
   * @param {string} path
   * @param {string} name
   * @param {NumberKind} kind
   * @param {FieldOptions} field
   * @param {(text: string) => number | number[]} read
   */
  #numeric(path, name, kind, field, read) {
    const typed = this.#typedAt(path);
    const text =
      typed?.text ??
      [this.get(path) ?? []]
        .flat()
        .map((value) => writeNumber(value, kind, language()))
        .join("; ");
    const example = writeNumber(
      kind === "integer" ? 25 : kind === "amount" ? 1500000 : 5.75,
      kind === "amount" ? kind : "number",
      language(),
    );
    const advice = field.beginFormula
      ? t("Write a number such as {example}, or begin with = for a formula.", { example })
      : t("Write a number such as {example}.", { example });
    const complaint = typed?.valid === false ? advice : undefined;
    const onInput = (/** @type {Event} */ event) => {
      if (field.beginFormula && valueOf(event).startsWith("=")) return field.beginFormula(valueOf(event).slice(1));
      const value = valueOf(event).trim() ? read(valueOf(event)) : undefined;
      const valid = ![value].flat().some(Number.isNaN);
      this.set(path, valid ? value : this.get(path));
      this.#typed.set(path, { text: valueOf(event), language: language(), valid });
    };
    return this.#input(path, kind === "percent" ? `${name} (%)` : name, field, {
      type: "text",
      text,
      onInput,
      complaint,
      inPercent: kind === "percent",
    });
  }

  /**
   * @param {string} path
   * @param {string} name
   * @param {FieldOptions} field
   * @param {{type: string, text: string, onInput: (event: Event) => void, complaint?: string, inPercent?: boolean}} input
   */
  #input(path, name, field, { type, text, onInput, complaint, inPercent }) {
    const id = this.idOf(path);
    /** @param {FieldError[]} notes */
    const own = (notes) => notes.find((note) => note.field.replace(/\[\d+\]$/, "") === path)?.message;
    const refusal = own(this.errors);
    // The API speaks of fractions.
    const error = complaint ?? (refusal && inPercent ? `${refusal} (1 = 100%)` : refusal);
    // A pattern that nothing matches makes the browser hold back a form with an unreadable number.
    const control = html`<input
      id=${id}
      form=${ifDefined(this.#owner)}
      type=${type}
      autocomplete="off"
      aria-describedby="${id}-note"
      aria-invalid=${error ? "true" : "false"}
      placeholder=${ifDefined(field.placeholder)}
      pattern=${ifDefined(complaint && "(?!)")}
      title=${ifDefined(complaint)}
      ?required=${field.required}
      .value=${live(text)}
      @input=${onInput}
    />`;
    return labelled(id, name, control, field, error, own(this.cautions));
  }
}

/** @type {(id: string, name: string, control: unknown, field: FieldOptions, error?: string, caution?: string) => unknown} */
export function labelled(id, name, control, { hint, wide, beside }, error, caution) {
  const note = error ?? caution ?? hint;
  return html`<div class="field ${wide ? "wide" : ""}">
    <label for=${id}>${name}</label>
    ${beside} ${control}
    ${note ? html`<small id="${id}-note" class=${error ? "error" : caution ? "caution" : ""}>${note}</small>` : nothing}
  </div>`;
}
