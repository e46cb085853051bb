import { put } from "../api/client.js";
import { Action } from "../api/query.js";
import { storedList, withArchived } from "../api/stored.js";
import { FileReading, howRead } from "../imports/file-reading.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { currentQuery, go, path, withQuery } from "../shell/address.js";
import { fileDrop } from "../widgets/file-drop.js";
import { Form, submitting } from "../widgets/form.js";
import { card, notice } from "../widgets/layout.js";
import { problem } from "../widgets/states.js";
import { newHeading } from "./editing.js";
import { KINDS } from "./lists.js";
import { curvesOf, ratesChart } from "./rates-chart.js";

const OPTIONS = {
  sex: ["male", "female"],
  scale: ["fraction", "percent", "per-mille"],
  select: ["entry", "attained", "mixed"],
  close: ["true"],
};

/** @type {import("../shell/routes.js").Screen} */
export function tableUploadScreen() {
  const form = new Form({ name: currentQuery().name });
  const tables = storedList();
  const storing = new Action();
  /** @type {FileReading<TableReceipt> | undefined} */
  let reading;

  /** @type {(file: File, options: import("../shell/address.js").Parameters) => Promise<TableReceipt>} */
  const send = (file, options) => put(withQuery(path`/tables/${form.get("name") ?? file.name}`, options), file);

  /** @param {File} file */
  function take(file) {
    form.set("name", form.get("name") ?? file.name.replace(/\.\w+$/, ""));
    reading = new FileReading(file, (options) => send(file, { ...options, dryRun: true }), OPTIONS);
  }

  /** @type {(read: FileReading<TableReceipt>, table: TableReceipt) => unknown} */
  function preview({ file, options }, table) {
    const store = () => storing.run(() => send(file, options).then((stored) => go(path`#/tables/${stored.name}`)));
    const replaces = tables.read(withArchived("tables")).value?.some(({ name }) => name === form.get("name"));
    return html`<div class="with-side">
      ${card(t("Yearly rate of death, on a log scale"), ratesChart(curvesOf(table, "")))}
      <div class="stack">
        <form class="card" @submit=${submitting(store)}>
          ${form.text("name", t("Name"), { required: true })}
          ${replaces ? notice("warning", t("This makes a new version of that table and of every basis on it, and revalues the book.")) : nothing}
          ${problem(storing.error)}
          <button class="primary" ?disabled=${storing.busy}>${t("Store the table")}</button>
        </form>
        ${howRead(table)}
      </div>
    </div>`;
  }

  return () => {
    const current = reading;
    return html`${newHeading("tables")} ${fileDrop(current?.file.name ?? t(KINDS.tables.advice), take)}
    ${current?.draw((table) => preview(current, table))}`;
  };
}
