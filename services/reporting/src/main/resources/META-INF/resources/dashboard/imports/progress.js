import { Action, Query } from "../api/query.js";
import { hasRole } from "../api/session.js";
import { instant } from "../language/format.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { currentQuery, path, withQuery } from "../shell/address.js";
import { downloads } from "../widgets/controls.js";
import { card, heading, notice, warnings } from "../widgets/layout.js";
import { loaded, problem, progress } from "../widgets/states.js";
import { PAGE_SIZE, pager } from "../widgets/table.js";
import { howRead } from "./file-reading.js";
import { badRows, rowCounts } from "./outcome.js";
import { importBadge, isUnderWay, reversalState, reverseButton } from "./reversal.js";

/** @type {import("../shell/routes.js").Screen} */
export function importProgressScreen(id) {
  const address = path`/imports/${id}`;
  /** @type {Query<Import>} */
  const query = new Query({ unfinished: isUnderWay });
  /** @type {Query<Page<RowError>>} */
  const errors = new Query();
  const saving = new Action();

  /** @param {Import} job */
  function errorsCard(job) {
    errors.read(
      withQuery(`${address}/errors`, { after: currentQuery().after, limit: PAGE_SIZE }),
      `${job.rejected} ${job.status}`,
    );
    return card(
      t("Bad rows"),
      html`${problem(saving.error)}${loaded(errors, (page) => html`${badRows(page.items)}${pager(page)}`)}`,
      {
        about: t("Download them, mend them and import that file."),
        actions: downloads(saving, `${address}/rejected`, "bad-rows"),
      },
    );
  }

  return () => {
    const job = query.read(address).value;
    return html`
      ${heading(job?.name ?? t("Import"), { back: ["#/import", t("Import policies")], about: job && html`${importBadge(job)} ${[instant(job.startedAt), job.author, job.mode === "CORRECTIONS" && job.reason].filter(Boolean).join(" · ")}`, actions: job && reverseButton(job, query.refresh) })}
      ${loaded(
        query,
        (value) =>
          html`${state(value)} ${warnings(value.warnings)} ${rowCounts(value)}
            ${value.rejected ? errorsCard(value) : nothing}
            <div class="halves">${howRead(value)}</div>`,
      )}
    `;
  };
}

/** @param {Import} job */
function state({ status, failure, rejected, progress: share, reversal }) {
  const toBook = hasRole("viewer") ? html`<a href="#/">${t("Go to the book")}</a>` : nothing;
  if (reversal) return reversalState(reversal, toBook);
  if (status === "RUNNING") return html`<div class="card">${progress(t("Importing…"), share)}</div>`;
  if (status === "FAILED") {
    return notice(
      "bad",
      html`${t("The import stopped. It is safe to send the same file again.")} <span lang="en">${failure}</span>`,
    );
  }
  return rejected
    ? notice("warning", t("The import is complete, without its bad rows."), toBook)
    : notice("good", t("The import is complete."), toBook);
}
