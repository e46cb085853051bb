import { put } from "../api/client.js";
import { BUILT_IN_TABLE, LAW_PARAMETERS } from "../api/constants.js";
import { liveBook } from "../api/live-book.js";
import { Action, Query } from "../api/query.js";
import { hasRole } from "../api/session.js";
import { contentOf, keyOf, storedChoices, storedList } from "../api/stored.js";
import { suitedPolicy } from "../examples/catalogue.js";
import { loadExample } from "../examples/files.js";
import { examplePicker, missingExamplesNotice } from "../examples/starting.js";
import { attributesNeeded, FormulaEditing } from "../formulas/formula-editing.js";
import { standInProduct, withSomeInterest } from "../formulas/trial-request.js";
import { Trial } from "../formulas/trial.js";
import { date } from "../language/format.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { currentQuery, go, path, refine, withQuery } from "../shell/address.js";
import { Form, submitting } from "../widgets/form.js";
import { card, notice, warnings } from "../widgets/layout.js";
import { loaded, problem } from "../widgets/states.js";
import { basisFields } from "./basis-fields.js";
import { differences } from "./differences.js";
import { documentOf, draftField, draftOf } from "./draft.js";
import {
  edited,
  keptDraft,
  newHeading,
  pendingChanges,
  refuseTakenName,
  storedHeading,
  storedPath,
} from "./editing.js";
import { Impact } from "./impact.js";
import { Review } from "./review.js";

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
 * The screen opens on the newest version, which is not the one to edit if today's is to be corrected.
 * @param {StoredBasis} basis
 */
function notYetEffective({ name, version: shown, effectiveFrom }) {
  const book = liveBook.update?.portfolio;
  const version = book?.bases[name];
  if (!book || !version || version === shown || !effectiveFrom || effectiveFrom <= book.valuationDate) return nothing;
  return notice(
    "info",
    t("This version holds only from {date}. The book is valued on version {version}.", {
      date: date(effectiveFrom),
      version,
    }),
    html`<a href=${withQuery(path`#/bases/${name}`, { version })}>${t("Open version {version}", { version })}</a>`,
  );
}

/**
 * Edits a basis, previews it on the book, and publishes it.
 * @param {string} [name] absent for a new one
 */
export function basisScreen(name) {
  /** @type {Query<StoredBasis>} */
  const stored = new Query();
  /** @type {Query<Form>} */
  const fresh = new Query({
    load: async (json) => {
      const { example } = JSON.parse(json);
      return new Form(draftOf(example ? { ...(await loadExample("bases", example)), reason: undefined } : newBasis()));
    },
  });
  const formulas = new FormulaEditing();
  let trial = new Trial("basis", suitedPolicy("bases", name));
  const missing = missingExamplesNotice(formulas.refresh);
  const tables = storedList();
  /** @type {Query<StoredBasis[]>} */
  const versions = storedList();
  const action = new Action();
  const review = new Review();
  /** @type {StoredBasis | undefined} */
  let original;
  let form = new Form({});
  const publication = new Form({});
  let impact = new Impact();
  /** @type {number | undefined} */
  let published;
  let discard = () => {};

  async function publish() {
    const basis = { ...edited(form), reason: publication.get("reason") };
    const address = path`/bases/${name ?? publication.get("name")}`;
    if (!name) await refuseTakenName("bases", publication.get("name"));
    if (!(await review.passes(form, address, basis))) return;
    const answer = await put(withQuery(address, { keepLater: review.keepsLater(form) || undefined }), basis);
    if (!name) return go(path`#/bases/${keyOf(answer)}`);
    published = answer.version;
    publication.set("reason", undefined);
    discard();
    refine({ version: null });
    stored.refresh();
  }

  /** @param {MouseEvent} event */
  function preview(event) {
    const fields =
      /** @type {HTMLElement} */ (event.target)
        .closest("form")
        ?.querySelectorAll(".assumptions :is(input, select, textarea)") ?? [];
    if (name && [...fields].every((field) => /** @type {HTMLInputElement} */ (field).reportValidity())) {
      void action.run(async () => {
        await impact.start(name, edited(form), form.edits);
        await review.passes(form, path`/bases/${name}`, edited(form));
      });
    }
  }

  /** @param {number[]} numbers */
  function laterVersions(numbers) {
    const all = versions.read(path`/bases/${name ?? ""}/versions`, numbers.join()).value;
    return numbers.map((version) => {
      const from = all?.find((one) => one.version === version)?.effectiveFrom;
      return html`<p>${t("Version {version}, effective from {date}", { version, date: date(from) })}</p>`;
    });
  }

  /** @param {unknown} findings */
  function panel(findings) {
    const changes = original
      ? [...differences(contentOf(original), documentOf(form.draft)), ...formulas.newerLookups(form, original)]
      : [];
    const restoring = Boolean(currentQuery().version);
    const unchanged = Boolean(name) && !changes.length && !restoring;
    return card(
      t("Publish"),
      html`
        ${published && unchanged ? notice("good", t("Version {version} is published.", { version: published }), html`<a href="#/">${t("Go to the book")}</a>`) : nothing}
        ${restoring ? notice("info", t("Publishing makes a new version from this one.")) : nothing}
        ${unchanged ? html`<p class="muted">${t("Change a field, preview what it does to the book, then publish it with a reason.")}</p>` : nothing}
        ${attributesNeeded(form)} ${pendingChanges(changes, discard)}
        ${
          name
            ? html`<button type="button" ?disabled=${action.busy || unchanged} @click=${preview}>
                  ${t("Preview the impact")}</button
                >${impact.draw(form.edits)}`
            : publication.text("name", t("Name"), { required: true })
        }
        ${form.text("effectiveFrom", t("Effective from"), { type: "date", hint: t("Empty for every valuation date.") })}
        ${publication.text("reason", t("Reason"), { required: true })} ${findings} ${problem(action.error)}
        <button class="primary" ?disabled=${action.busy || unchanged || review.unanswered(form)}>
          ${t("Publish")}
        </button>
      `,
    );
  }

  /** @param {StoredBasis | Form} shown a stored version, or the form of a new basis */
  function editor(shown) {
    if (shown instanceof Form) {
      if (shown !== form) trial = new Trial("basis", suitedPolicy("bases", currentQuery().example));
      form = shown;
    } else {
      const kept = keptDraft("bases", shown, () => draftOf(contentOf(shown)));
      if (kept.form !== form) impact = new Impact();
      ({ form, discard } = kept);
      original = shown;
    }
    form.errors = (action.error?.errors ?? []).map(({ field, message }) => ({
      field: draftField(form.draft, field.replace(`whatIf.bases.${name}.`, "")),
      message,
    }));
    const basis = documentOf(form.draft);
    const fields = formulas.fields(form, trial, { product: standInProduct(basis), basis: withSomeInterest(basis) });
    const findings = review.draw(form, laterVersions);
    return html`${original ? notYetEffective(original) : missing(basis)}
      <form class="with-side" @submit=${submitting(() => action.run(publish))}>
        <fieldset class="stack assumptions" ?disabled=${!hasRole("actuary")}>
          ${basisFields(form, fields, storedChoices(tables.read("/tables")))} ${formulas.lookupsCard(form, original)}
        </fieldset>
        <div class="sticky stack">
          ${warnings(original?.warnings)}
          ${hasRole("actuary") ? panel(findings) : notice("info", t("Only an actuary can change this."))}
          ${trial.sampleCard()}
        </div>
      </form>`;
  }

  return () => {
    const { example } = currentQuery();
    const content = name
      ? loaded(stored.read(storedPath("bases", name)), editor)
      : html`${examplePicker("bases", example)}${loaded(fresh.read(JSON.stringify({ example })), editor)}`;
    return html`${name ? storedHeading("bases", name, stored) : newHeading("bases")}${content}`;
  };
}
