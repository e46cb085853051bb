import { put } from "../api/client.js";
import { sameName } from "../formulas/words.js";
import { FileReading } from "../imports/file-reading.js";
import { t } from "../language/translate.js";
import { html, live } from "../libraries.js";
import { withQuery } from "../shell/address.js";
import { redraw } from "../shell/redraw.js";
import { afterTyping } from "../widgets/after-typing.js";
import { valueOf } from "../widgets/controls.js";
import { fileDrop } from "../widgets/file-drop.js";
import { lookupTable, sizeInWords } from "./lookup-table.js";

const OPTIONS = { layout: ["long", "grid"], keys: [], scale: ["fraction", "percent", "per-mille"] };

const PLACEHOLDER = "entryAge \\ year\t1\t2\t3\n30\t0\t29\t60\n31\t0\t28\t59";

/** A lookup that is pasted or dropped in, and read by the server without being stored. */
export class LookupIntake {
  #pasted = "";
  #pastedAndRead = "";
  #settled = afterTyping();
  /** @type {FileReading<LookupReceipt> | undefined} */
  #reading;
  /** @type {string[] | undefined} */
  #chosenBands;
  /** A dry run under a stored lookup's name would be judged against that lookup's bases. */
  #unusedName = `draft-${Date.now()}`;
  #onFile;

  /** @param {(file: File) => void} [onFile] */
  constructor(onFile) {
    this.#onFile = onFile;
  }

  /** @param {string} text */
  paste(text) {
    this.#pasted = text;
    redraw();
  }

  /** @param {File} file */
  #readingOf(file) {
    /** @param {Record<string, string>} options */
    const dryRun = (options) => put(withQuery(`/lookups/${this.#unusedName}`, { ...options, dryRun: true }), file);
    return new FileReading(file, dryRun, OPTIONS);
  }

  /** @param {File} file */
  #drop(file) {
    this.#pasted = this.#pastedAndRead = "";
    this.#settled = afterTyping();
    this.#reading = this.#readingOf(file);
    this.#onFile?.(file);
    redraw();
  }

  /** What was settled about a pasted text still holds when the text is mended. */
  #followPasted() {
    const text = this.#settled(this.#pasted);
    if (text === this.#pastedAndRead) return;
    this.#pastedAndRead = text;
    const options = this.#reading?.file.name === "" ? this.#reading.options : {};
    this.#reading = text.trim() ? Object.assign(this.#readingOf(new File([text], "")), { options }) : undefined;
  }

  /**
   * @param {(lookup: Lookup, preview: unknown, receipt: LookupReceipt) => unknown} drawFound
   * @param {Lookup} [replaced] its bands hold on if the file names none: by position, as a formula gives the keys
   */
  draw(drawFound, replaced) {
    this.#followPasted();
    const found = this.#reading?.draw((receipt) => {
      const { keys, rows } = receipt;
      const carried = keys.filter((_, index) => replaced?.bands?.some(sameName(replaced.keys[index] ?? "")));
      const bands = this.#chosenBands ?? (receipt.bands?.length ? receipt.bands : carried);
      const lookup = { keys, bands: keys.filter((key) => bands.some(sameName(key))), rows };
      return drawFound(lookup, this.#preview(lookup), receipt);
    });
    return html`<div class="halves">
        <div class="field">
          <label for="pasted-lookup">${t("Paste cells from a spreadsheet")}</label>
          <textarea
            id="pasted-lookup"
            class="pasted"
            wrap="off"
            spellcheck="false"
            aria-describedby="pasted-lookup-note"
            placeholder=${PLACEHOLDER}
            .value=${live(this.#pasted)}
            @input=${(/** @type {Event} */ event) => this.paste(valueOf(event))}
          ></textarea>
          <small id="pasted-lookup-note">
            ${t("With the headings: a grid, or a column for each key and then the value.")}
          </small>
        </div>
        ${fileDrop(this.#reading?.file.name || t("CSV, Excel or JSON"), (file) => this.#drop(file))}
      </div>
      ${found}`;
  }

  /** @param {Lookup & {bands: string[]}} lookup */
  #preview(lookup) {
    const { keys, bands, rows } = lookup;
    /** @param {string} key */
    const toggle = (key) => {
      this.#chosenBands = keys.filter((other) => bands.includes(other) !== (other === key));
      redraw();
    };
    const ofNumbers = keys.filter((key, index) => bands.includes(key) || typeof rows[0][index] === "number");
    return html`
      <p class="muted">${sizeInWords(lookup)}</p>
      ${ofNumbers.map(
        (key) =>
          html`<label class="check">
            <input type="checkbox" .checked=${live(bands.includes(key))} @change=${() => toggle(key)} />
            ${t("{key} is in bands: each row holds until the next", { key })}
          </label>`,
      )}
      ${lookupTable(lookup).drawing}
    `;
  }
}
