import { put } from "../api/client.js";
import { BUILT_IN_TABLE, LAW_PARAMETERS } from "../api/constants.js";
import { Problem } from "../api/problem.js";
import { Action, Query } from "../api/query.js";
import { hasRole } from "../api/session.js";
import { contentOf, keyOf, storedChoices, storedList } from "../api/stored.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { currentQuery, go, path, refine } from "../shell/address.js";
import { Form, submitting } from "../widgets/form.js";
import { card, notice } from "../widgets/layout.js";
import { loaded, problem } from "../widgets/states.js";
import { basisOf, draftField, draftOf, repeatedName } from "./basis-draft.js";
import { basisFields } from "./basis-fields.js";
import { differences } from "./differences.js";
import { create, keptDraft, pendingChanges, storedHeading, storedPath } from "./editing.js";
import { Impact } from "./impact.js";

/** A basis on the built-in table, or on the fitted law that the address carries. */
function newBasis() {
  const query = currentQuery();
  const parameters = Object.hasOwn(LAW_PARAMETERS, query.type ?? "") ? LAW_PARAMETERS[query.type ?? ""] : undefined;
  const law = parameters && {
    type: query.type,
    ...Object.fromEntries(parameters.map((name) => [name, Number(query[name])])),
  };
  return { mortality: { ...(law ? { law } : { table: BUILT_IN_TABLE }), multiplier: 1 } };
}

/**
 * Edits a basis, previews it on the book, and publishes it.
 * @param {string} [name] absent for a new one
 */
export function basisScreen(name) {
  /** @type {Query<StoredBasis>} */
  const stored = new Query();
  const tables = storedList();
  const action = new Action();
  /** @type {StoredBasis | undefined} */
  let original;
  let form = new Form(draftOf(newBasis()));
  const publication = new Form({});
  let impact = new Impact();
  /** @type {number | undefined} */
  let published;
  let discard = () => {};

  function edited() {
    const twice = repeatedName(form.draft);
    if (twice) throw new Problem(t("The name “{name}” is used twice.", { name: twice }));
    return basisOf(form.draft);
  }

  async function publish() {
    const basis = { ...edited(), reason: publication.get("reason") };
    if (!name)
      return create("bases", publication.get("name"), basis).then((answer) => go(path`#/bases/${keyOf(answer)}`));
    published = (await put(path`/bases/${name}`, basis)).version;
    publication.set("reason", undefined);
    discard();
    refine({ version: null });
    stored.refresh();
  }

  /** @param {MouseEvent} event */
  function preview(event) {
    const fields =
      /** @type {HTMLElement} */ (event.target).closest("form")?.querySelectorAll(".assumptions input") ?? [];
    if (name && [...fields].every((field) => /** @type {HTMLInputElement} */ (field).reportValidity())) {
      void action.run(() => impact.start(name, edited(), form.edits));
    }
  }

  function panel() {
    const changes = original ? differences(contentOf(original), basisOf(form.draft)) : [];
    const restoring = Boolean(currentQuery().version);
    const unchanged = Boolean(name) && !changes.length && !restoring;
    return card(
      t("Publish"),
      html`
        ${published && unchanged ? notice("good", t("Version {version} is published.", { version: published }), html`<a href="#/">${t("Go to the book")}</a>`) : nothing}
        ${restoring ? notice("info", t("Publishing makes a new version from this one.")) : nothing}
        ${unchanged ? html`<p class="muted">${t("Change a field, preview what it does to the book, then publish it with a reason.")}</p>` : nothing}
        ${pendingChanges(changes, discard)}
        ${
          name
            ? html`<button type="button" ?disabled=${action.busy || unchanged} @click=${preview}>
                  ${t("Preview the impact")}</button
                >${impact.draw(form.edits)}`
            : publication.text("name", t("Name"), { required: true })
        }
        ${form.text("effectiveFrom", t("Effective from"), { type: "date", hint: t("Empty for every valuation date.") })}
        ${publication.text("reason", t("Reason"), { required: true })} ${problem(action.error)}
        <button class="primary" ?disabled=${action.busy || unchanged}>${t("Publish")}</button>
      `,
    );
  }

  /** @param {StoredBasis} [shown] */
  function editor(shown) {
    if (shown) {
      const kept = keptDraft("bases", shown, () => draftOf(contentOf(shown)));
      if (kept.form !== form) impact = new Impact();
      ({ form, discard } = kept);
      original = shown;
    }
    form.errors = (action.error?.errors ?? []).map(({ field, message }) => ({
      field: draftField(form.draft, field.replace(`whatIf.bases.${name}.`, "")),
      message,
    }));
    return html`<form class="with-side" @submit=${submitting(() => action.run(publish))}>
      <fieldset class="stack assumptions" ?disabled=${!hasRole("actuary")}>
        ${basisFields(form, storedChoices(tables.read("/tables")))}
      </fieldset>
      <div class="sticky">${hasRole("actuary") ? panel() : notice("info", t("Only an actuary can change this."))}</div>
    </form>`;
  }

  return () => {
    const content = name ? loaded(stored.read(storedPath("bases", name)), editor) : editor();
    return html`${storedHeading("bases", name, stored.value)}${content}`;
  };
}
