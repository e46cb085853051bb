import { put } from "../api/client.js";
import { Action, Query } from "../api/query.js";
import { hasRole } from "../api/session.js";
import { storedList, withArchived } from "../api/stored.js";
import { newHeading } from "../assumptions/editing.js";
import { exampleText } from "../examples/files.js";
import { examplePicker } from "../examples/starting.js";
import { howRead } from "../imports/file-reading.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { currentQuery, go, path } from "../shell/address.js";
import { Form, submitting } from "../widgets/form.js";
import { card, notice } from "../widgets/layout.js";
import { loaded, problem } from "../widgets/states.js";
import { LookupIntake } from "./lookup-intake.js";

/** @type {import("../shell/routes.js").Screen} */
export function lookupUploadScreen() {
  const form = new Form({});
  const chosenName = () => currentQuery().name ?? form.get("name");
  /** @type {Query<StoredLookup[]>} */
  const lookups = storedList();
  const storing = new Action();
  const intake = new LookupIntake((file) => form.set("name", form.get("name") ?? file.name.replace(/\.\w+$/, "")));
  /** @type {Query<LookupReceipt>} */
  const reach = new Query({
    load: (json) => {
      const [name, lookup] = JSON.parse(json);
      return put(path`/lookups/${name}?dryRun=true`, lookup);
    },
  });
  const example = new Query({
    load: async (name) => {
      intake.paste(await exampleText("lookups", name));
      form.set("name", name);
    },
  });

  /** @type {(lookup: Lookup, preview: unknown, receipt: LookupReceipt, replaces: boolean) => unknown} */
  function found(lookup, preview, receipt, replaces) {
    const name = chosenName();
    const store = () =>
      storing.run(() => put(path`/lookups/${name}`, lookup).then((stored) => go(path`#/lookups/${stored.name}`)));
    if (replaces) reach.read(JSON.stringify([name, lookup]));
    form.errors = storing.error?.errors ?? [];
    return html`<div class="with-side">
      ${card(t("As read"), preview)}
      <div class="stack">
        <form class="card" @submit=${submitting(store)}>
          ${currentQuery().name ? nothing : form.text("name", t("Name"), { required: true })}
          ${replaces ? loaded(reach, consequences) : nothing} ${problem(storing.error)}
          <button class="primary" ?disabled=${storing.busy || (replaces && !reach.value?.changed)}>
            ${t("Store the lookup")}
          </button>
        </form>
        ${howRead(receipt)}
      </div>
    </div>`;
  }

  return () => {
    const query = currentQuery();
    const title = newHeading("lookups", query.name && t("New version of {name}", { name: query.name }));
    if (!hasRole("actuary")) return html`${title}${notice("info", t("Only an actuary can change this."))}`;
    const replaced = lookups.read(withArchived("lookups")).value?.find(({ name }) => name === chosenName());
    return html`${title} ${query.name ? nothing : examplePicker("lookups", query.example)}
    ${query.example ? problem(example.read(query.example).error) : nothing}
    ${intake.draw((...read) => found(...read, Boolean(replaced)), replaced)}`;
  };
}

/** @param {LookupReceipt} receipt of a dry run */
function consequences({ changed, version, reissuedBases, productsOnEarlierVersions }) {
  if (!changed) return notice("info", t("This is the same as the stored version {version}.", { version }));
  /** @type {(phrase: Phrase, names: string[]) => unknown} */
  const line = (phrase, names) => (names.length ? html`<p>${t(phrase, { names: names.join(", ") })}</p>` : nothing);
  return notice(
    "warning",
    html`<p>${t("This makes version {version} of a stored lookup.", { version })}</p>
      ${line("These bases are issued again on it, and the book is revalued: {names}.", reissuedBases)}
      ${line("These products keep their version until they are published again: {names}.", productsOnEarlierVersions)}`,
  );
}
