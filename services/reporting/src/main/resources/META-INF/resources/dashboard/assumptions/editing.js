// What the screens that edit a stored document share.
import { getAll } from "../api/client.js";
import { Problem } from "../api/problem.js";
import { keyOf, reasonOf, withArchived } from "../api/stored.js";
import { instant } from "../language/format.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { currentQuery, path, withQuery } from "../shell/address.js";
import { redraw } from "../shell/redraw.js";
import { Form } from "../widgets/form.js";
import { icon } from "../widgets/icons.js";
import { badge, heading } from "../widgets/layout.js";
import { archiveButton, archivedBadge } from "./archiving.js";
import { changesTable } from "./changes.js";
import { documentOf, repeatedName } from "./draft.js";
import { KINDS } from "./lists.js";

/** @import { Kind } from "./lists.js" */

/** @type {Map<string, Form>} */
const drafts = new Map();

/**
 * The form for one version of a document. It outlives its screen, so that a look at another loses no edits.
 * @type {(kind: Kind, stored: Stored, draft: () => object) => {form: Form, discard: () => void}}
 */
export function keptDraft(kind, stored, draft) {
  const key = JSON.stringify([kind, keyOf(stored), stored.version]);
  const form = drafts.get(key) ?? new Form(draft());
  drafts.set(key, form);
  const discard = () => {
    drafts.delete(key);
    redraw();
  };
  return { form, discard };
}

/**
 * The document that a form holds, to be sent.
 * @param {Form} form
 */
export function edited(form) {
  const twice = repeatedName(form.draft);
  if (twice) throw new Problem(t("The name “{name}” is used twice.", { name: twice }));
  return documentOf(form.draft);
}

/** @type {(changes: FieldChange[], discard: () => void) => unknown} */
export const pendingChanges = (changes, discard) =>
  changes.length
    ? html`${changesTable(changes)}
        <div class="row">
          <button type="button" class="quiet" @click=${discard}>${t("Discard the changes")}</button>
        </div>`
    : nothing;

/**
 * The path of the version that the address asks for, or else the newest.
 * @type {(kind: Kind, name: string) => string}
 */
export const storedPath = (kind, name) => withQuery(path`/${kind}/${name}`, { version: currentQuery().version });

/** @type {(kind: Kind) => [string, string]} */
const backToList = (kind) => [`#/${kind}`, t(KINDS[kind].name)];

/** @type {(kind: Kind, title?: string) => unknown} */
export const newHeading = (kind, title) => heading(title || t(KINDS[kind].create), { back: backToList(kind) });

/** @type {(kind: Kind, name: string, query: {value?: Stored, refresh: () => void}, actions?: unknown) => unknown} */
export const storedHeading = (kind, name, { value: stored, refresh }, actions) =>
  heading(name, {
    back: backToList(kind),
    about:
      stored &&
      html`${badge(`v${stored.version}`)} ${archivedBadge(stored)} ${correctionBadge(stored)}
      ${[instant(stored.storedAt), stored.author, reasonOf(stored)].filter(Boolean).join(" · ")}`,
    actions:
      stored &&
      html`${actions}${archiveButton(kind, stored, refresh)}
        <a class="button" href=${path`#/${kind}/${name}/versions`}>${icon("clock")}${t("Versions")}</a>`,
  });

/** @param {Stored} stored */
export const correctionBadge = (stored) =>
  "corrects" in stored && stored.corrects
    ? badge(t("Corrects v{version}", { version: stored.corrects }), "info")
    : nothing;

/**
 * Comes before storing a first version. A PUT alone would quietly make a new version of whatever has that name.
 * @type {(kind: Kind, name: string) => Promise<void>}
 */
export async function refuseTakenName(kind, name) {
  /** @type {Stored | undefined} */
  const taken = (await getAll(withArchived(kind))).find((stored) => keyOf(stored) === name);
  if (!taken) return;
  throw new Problem(
    taken.archived
      ? t("“{name}” exists already, and is archived. Choose another name, or unarchive it.", { name })
      : t("“{name}” exists already. Choose another name, or open it and publish a new version.", { name }),
  );
}

/**
 * Groups of fields for a list in the draft, with buttons to add and remove one.
 * @param {Form} form
 * @param {string} list its path
 * @param {{title: (index: number) => string, add: string, blank: object, fields: (at: string) => unknown}} parts
 */
export function repeated(form, list, { title, add, blank, fields }) {
  /** @type {object[]} */
  const items = form.get(list);
  return html`
    ${items.map(
      (_, index) =>
        html`<fieldset>
          <legend>
            ${title(index)}
            <button type="button" class="quiet" @click=${() => form.set(list, items.toSpliced(index, 1))}>
              ${t("Remove")}
            </button>
          </legend>
          <div class="fields">${fields(`${list}[${index}]`)}</div>
        </fieldset>`,
    )}
    <div class="row">
      <button type="button" @click=${() => form.set(list, [...items, structuredClone(blank)])}>
        ${icon("plus")}${add}
      </button>
    </div>
  `;
}
