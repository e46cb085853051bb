// The lookups that a product or a basis holds.
import { referenceOf } from "../api/stored.js";
import { repeated } from "../assumptions/editing.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { path, withQuery } from "../shell/address.js";
import { plainChoices } from "../widgets/controls.js";
import { ask } from "../widgets/dialog.js";
import { card, notice } from "../widgets/layout.js";
import { LookupIntake } from "./lookup-intake.js";
import { keysInWords, lookupTable, sizeInWords } from "./lookup-table.js";

/** @import { Form } from "../widgets/form.js" */
/** @typedef {{name?: string, value?: Lookup | string}} Entry */

/** @type {(reference: string, stored: StoredLookup[]) => StoredLookup | undefined} */
const newestOf = (reference, stored) => stored.find(({ name }) => name === referenceOf(reference).name);

/**
 * The names by which the draft's formulas can call its lookups, with their keys.
 * @type {(form: Form, stored: StoredLookup[]) => {name: string, keys: string[]}[]}
 */
export const callableLookups = (form, stored) =>
  form.get("lookups").flatMap((/** @type {Entry} */ { name, value }) => {
    const lookup = typeof value === "string" ? newestOf(value, stored) : value;
    return name ? [{ name, keys: lookup?.keys ?? [] }] : [];
  });

/**
 * Publishing pins the newest version of a lookup that is named without one. That is a change, though no field shows it.
 * @type {(form: Form, pinned: Record<string, number> | undefined, stored: StoredLookup[]) => FieldChange[]}
 */
export const newerVersions = (form, pinned, stored) =>
  Object.entries(pinned ?? {})
    .filter(([name]) => form.get("lookups").some((/** @type {Entry} */ { value }) => value === name))
    .map(([name, from]) => ({
      field: `lookupVersions.${name}`,
      from,
      to: referenceOf(name).version ?? newestOf(name, stored)?.version ?? from,
    }))
    .filter(({ from, to }) => from !== to);

/**
 * @param {Form} form
 * @param {StoredLookup[]} stored
 * @param {Record<string, number>} [pinned] the versions that the stored document reads
 */
export function lookupsCard(form, stored, pinned = {}) {
  /** @param {string} at */
  const fields = (at) => {
    /** @type {Entry["value"]} */
    const value = form.get(`${at}.value`);
    const inPlace = typeof value === "object";
    return html`
      ${form.text(`${at}.name`, t("Name in formulas"), { required: true })}
      ${form.select(`${at}.value`, t("Source"), [["", inPlace ? t("In this document") : t("Choose…")], ...plainChoices(stored.map(({ name }) => name))], { chosen: typeof value === "string" ? referenceOf(value).name : "", required: !inPlace })}
      ${typeof value === "string" ? storedFields(form, `${at}.value`, newestOf(value, stored), pinned) : nothing}
      <div class="field wide">
        <div class="row">
          <button type="button" @click=${() => askForLookup(form, `${at}.value`, value, stored)}>
            ${t("Paste or drop one in…")}
          </button>
        </div>
        ${
          inPlace
            ? html`<details>
                <summary>${sizeInWords(value)}</summary>
                ${lookupTable(value).drawing}
              </details>`
            : nothing
        }
      </div>
    `;
  };
  return card(
    t("Lookups"),
    repeated(form, "lookups", {
      title: (index) => `${t("Lookup")} ${index + 1}`,
      add: t("Add a lookup"),
      blank: {},
      fields,
    }),
    { about: t("Tables that this document's formulas call by name, as in cashValue(entryAge, year).") },
  );
}

/** @type {(form: Form, at: string, newest: StoredLookup | undefined, pinned: Record<string, number>) => unknown} */
function storedFields(form, at, newest, pinned) {
  if (!newest) return nothing;
  /** @type {string} */
  const reference = form.get(at);
  const { name, version } = referenceOf(reference);
  const pin = Object.hasOwn(pinned, reference) ? pinned[reference] : undefined;
  const shown = version ?? pin ?? newest.version;
  /** @param {number | string} chosen */
  const choose = (chosen) => form.set(at, chosen ? `${name}@${chosen}` : name);
  /** @type {import("../widgets/controls.js").Choices} */
  const versions = Array.from({ length: newest.version }, (_, index) => [String(index + 1), `v${index + 1}`]);
  return html`
    ${form.select(`${at}.version`, t("Version"), [["", t("Newest")], ...versions.toReversed()], { chosen: String(version ?? ""), choose })}
    <div class="field wide">
      <small>
        <a href=${withQuery(path`#/lookups/${name}`, { version: shown })} target="_blank">${name} v${shown}</a>
        ${pin ? `· ${t("Pinned version")}` : nothing} ${shown === newest.version ? `· ${keysInWords(newest)}` : nothing}
      </small>
      ${
        pin && !version && pin < newest.version
          ? notice(
              "warning",
              t("Version {version} is newer, and publishing takes it.", { version: newest.version }),
              html`<button type="button" @click=${() => choose(pin)}>
                ${t("Keep version {version}", { version: pin })}
              </button>`,
            )
          : nothing
      }
    </div>
  `;
}

/** @type {(form: Form, at: string, held: Entry["value"], stored: StoredLookup[]) => void} */
function askForLookup(form, at, held, stored) {
  const intake = new LookupIntake();
  const replaced = typeof held === "string" ? newestOf(held, stored) : held;
  /** @type {Lookup | undefined} */
  let read;
  ask({
    title: t("Use this lookup"),
    about: t("It is kept in this document, and has no versions of its own."),
    wide: true,
    fields: () => {
      read = undefined;
      return intake.draw((lookup, preview) => {
        read = lookup;
        return preview;
      }, replaced);
    },
    ready: () => read !== undefined,
    confirm: async () => form.set(at, read),
  });
}
