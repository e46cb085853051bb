import { download } from "../api/client.js";
import { t } from "../language/translate.js";
import { html, live, nothing } from "../libraries.js";
import { currentQuery, refine, withQuery } from "../shell/address.js";
import { icon } from "./icons.js";

/** @typedef {[value: string | number, text: string][]} Choices */

/** @param {Event} event */
export const valueOf = (event) => /** @type {HTMLInputElement} */ (event.target).value;

/** @type {(choices: Choices, chosen: unknown) => unknown} */
export const options = (choices, chosen) =>
  choices.map(
    ([value, text]) =>
      html`<option value=${value} .selected=${live(String(value) === String(chosen ?? ""))}>${text}</option>`,
  );

/** @type {(names: string[]) => Choices} */
export const plainChoices = (names) => names.map((name) => [name, name]);

/**
 * A choice that is kept in the address. It goes back to the first page.
 * @param {string} parameter
 * @param {string} name
 * @param {Choices} choices
 * @param {string | number} [chosen]
 */
export const picker = (parameter, name, choices, chosen = currentQuery()[parameter]) =>
  html`<div class="field">
    <label for="pick-${parameter}">${name}</label>
    <select
      id="pick-${parameter}"
      @change=${(/** @type {Event} */ event) => refine({ [parameter]: valueOf(event), after: null })}
    >
      ${options(choices, chosen)}
    </select>
  </div>`;

/** @type {(parameter: string, name: string) => unknown} */
export const searchBox = (parameter, name) =>
  html`<div class="field">
    <label for="search-${parameter}">${name}</label>
    <input
      id="search-${parameter}"
      type="search"
      .value=${live(currentQuery()[parameter] ?? "")}
      @input=${(/** @type {Event} */ event) => refine({ [parameter]: valueOf(event), after: null })}
    />
  </div>`;

/**
 * The currency in view, and its picker where there are several. Nothing is added across currencies.
 * @param {{currency: string}[]} totals
 */
export function currencyChoice(totals) {
  const currencies = totals.map((total) => total.currency);
  const currency =
    [currentQuery().currency, "IDR"].find((code) => code && currencies.includes(code)) ?? currencies[0] ?? "IDR";
  return {
    currency,
    currencyPicker:
      currencies.length > 1 ? picker("currency", t("Currency"), plainChoices(currencies), currency) : nothing,
  };
}

/**
 * @param {import("../api/query.js").Action} action
 * @param {string} text
 * @param {string} path
 * @param {string} fileName
 * @param {unknown} [body] for a file that is the answer to a POST
 */
export const downloadButton = (action, text, path, fileName, body) =>
  html`<button type="button" ?disabled=${action.busy} @click=${() => action.run(() => download(path, fileName, body))}>
    ${icon("download")}${text}
  </button>`;

/**
 * A button for each file format.
 * @param {import("../api/query.js").Action} action
 * @param {string} path
 * @param {string} name of the file, without its extension
 * @param {import("../shell/address.js").Parameters} [parameters]
 */
export const downloads = (action, path, name, parameters = {}) =>
  ["csv", "xlsx"].map((format) =>
    downloadButton(action, format.toUpperCase(), withQuery(path, { ...parameters, format }), `${name}.${format}`),
  );
