import { t } from "../language/translate.js";
import { html, ifDefined, live, nothing } from "../libraries.js";
import { redraw } from "../shell/redraw.js";
import { completed, matching } from "./completion.js";
import { nameAt } from "./words.js";

/** @import { Suggestion } from "./completion.js" */
/** @import { Span } from "./words.js" */

/**
 * The list of names that is open. Only the box that has the focus can have one.
 * @type {{id: string, word: Span, found: Suggestion[], active: number} | undefined}
 */
let open;

function close() {
  open = undefined;
  redraw();
}

/** The text of a formula, with completion of names and a mark under the place of a fault. */
export class FormulaBox {
  #id;
  #text;
  #names;
  #change;

  /**
   * @param {string} id
   * @param {string} text
   * @param {Suggestion[]} names
   * @param {(text: string) => void} change
   */
  constructor(id, text, names, change) {
    this.#id = id;
    this.#text = text;
    this.#names = names;
    this.#change = change;
  }

  get #element() {
    return /** @type {HTMLTextAreaElement} */ (document.getElementById(this.#id));
  }

  get #list() {
    return open?.id === this.#id ? open : undefined;
  }

  get isSuggesting() {
    return this.#list !== undefined;
  }

  /** @param {Span} span */
  select({ from, to }) {
    this.#element.focus();
    this.#element.setSelectionRange(from, to);
  }

  /** @type {(word: Span, suggestion: {name: string, parameters?: string}) => void} */
  replace(word, suggestion) {
    const { text, caret } = completed(this.#text, word, suggestion);
    this.#element.value = text;
    this.select({ from: caret, to: caret });
    this.#change(text);
    close();
  }

  /** @param {boolean} asked whether the user asked for the list, which then opens between words too */
  suggest(asked) {
    this.#element.focus();
    const { value, selectionStart: caret } = this.#element;
    const word = nameAt(value, caret);
    const typed = value.slice(word?.from, caret);
    const found = word && (typed || asked) ? matching(this.#names, typed) : [];
    const finished = !asked && found.length === 1 && found[0].name === typed && found[0].parameters === undefined;
    // A new attribute's name may be a part of a known one, and Tab must not then turn it into that.
    const active = found[0]?.name.toLowerCase().startsWith(typed.toLowerCase()) ? 0 : -1;
    open = word && found.length && !finished ? { id: this.#id, word, found, active } : undefined;
    redraw();
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const list = this.#list;
    const { key } = event;
    if (event.isComposing) return;
    if (key === " " && event.ctrlKey) this.suggest(true);
    else if (!list) return;
    else if (key === "ArrowDown") this.#activate(list, list.active + 1);
    else if (key === "ArrowUp") this.#activate(list, Math.max(list.active, 0) - 1);
    else if (key === "Escape") close();
    else if ((key === "Enter" || (key === "Tab" && !event.shiftKey)) && list.active >= 0)
      this.replace(list.word, list.found[list.active]);
    else return ["ArrowLeft", "ArrowRight", "Home", "End"].includes(key) ? close() : undefined;
    event.preventDefault();
  }

  /** @type {(list: NonNullable<typeof open>, index: number) => void} */
  #activate(list, index) {
    list.active = (index + list.found.length) % list.found.length;
    document.getElementById(`${this.#id}-name${list.active}`)?.scrollIntoView({ block: "nearest" });
    redraw();
  }

  /** @param {{place?: Span, invalid: boolean}} fault */
  draw({ place, invalid }) {
    const [id, text, list] = [this.#id, this.#text, this.#list];
    const onInput = () => {
      this.#change(this.#element.value);
      this.suggest(false);
    };
    // A textarea cannot mark a part of its text, so a copy lies under it. The copy also gives the box its height.
    const copy = place
      ? [
          text.slice(0, place.from),
          html`<mark>${text.slice(place.from, place.to) || " "}</mark>`,
          text.slice(place.to),
          " ",
        ]
      : [text, " "];
    return html`<div class="formula-box ${invalid ? "bad" : "warning"}">
      <pre aria-hidden="true">${copy}</pre>
      <textarea
        id=${id}
        role="combobox"
        rows="1"
        required
        spellcheck="false"
        autocapitalize="off"
        autocomplete="off"
        aria-autocomplete="list"
        aria-expanded=${list ? "true" : "false"}
        aria-controls="${id}-names"
        aria-activedescendant=${ifDefined(list && list.active >= 0 ? `${id}-name${list.active}` : undefined)}
        aria-describedby="${id}-note"
        aria-invalid=${invalid ? "true" : "false"}
        .value=${live(text)}
        @input=${onInput}
        @keydown=${(/** @type {KeyboardEvent} */ event) => this.#onKey(event)}
        @click=${close}
        @blur=${close}
      ></textarea>
      <ul
        id="${id}-names"
        role="listbox"
        tabindex="-1"
        aria-label=${t("Names")}
        ?hidden=${!list}
        @mousedown=${keepFocus}
      >
        ${list?.found.map(
          (suggestion, index) =>
            html`<li
              id="${id}-name${index}"
              role="option"
              aria-selected=${index === list.active ? "true" : "false"}
              @click=${() => this.replace(list.word, suggestion)}
            >
              <code
                >${suggestion.name}${suggestion.parameters === undefined ? nothing : `(${suggestion.parameters})`}</code
              >
              <small>${t(suggestion.meaning)}</small>
            </li>`,
        )}
      </ul>
    </div>`;
  }
}

/** @param {Event} event */
const keepFocus = (event) => event.preventDefault();
