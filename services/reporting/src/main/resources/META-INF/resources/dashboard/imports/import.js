import { post } from "../api/client.js";
import { Action, Query } from "../api/query.js";
import { hasRole } from "../api/session.js";
import { dryRun, reasonField } from "../corrections/confirmation.js";
import { previewView } from "../corrections/preview.js";
import { count, date, decimal, instant } from "../language/format.js";
import { label } from "../language/labels.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { attributeFacts, describeLife, premiumTerm, term } from "../policies/terms.js";
import { currentQuery, go, path, withQuery } from "../shell/address.js";
import { redraw } from "../shell/redraw.js";
import { afterTyping } from "../widgets/after-typing.js";
import { fileButton, fileDrop } from "../widgets/file-drop.js";
import { Form, submitting } from "../widgets/form.js";
import { icon } from "../widgets/icons.js";
import { card, heading, notice } from "../widgets/layout.js";
import { loaded, problem } from "../widgets/states.js";
import { numbers, PAGE_SIZE, pager, recordList, table } from "../widgets/table.js";
import { FileReading, howRead } from "./file-reading.js";
import { badRows, rowCounts } from "./outcome.js";
import { importBadge, isUnderWay } from "./reversal.js";

const COLUMNS = [
  "policy_id",
  "product",
  "issue_date",
  "sex",
  "age",
  "birth_date",
  "sum_assured",
  "term_years",
  "term_months",
  "term_to_age",
  "premium_years",
  "premium_months",
  "premium_to_age",
  "premium_frequency",
  "annual_premium",
  "index_at_issue",
  "count",
  "mortality_factor",
  "extra_rate",
  "sex_2",
  "age_2",
  "birth_date_2",
  "mortality_factor_2",
  "extra_rate_2",
];

const OPTIONS = {
  dateOrder: ["day-first", "month-first"],
  sexP: ["female", "male"],
  frequencyNumbers: ["per-year", "months-apart"],
  product: [],
  ...Object.fromEntries(COLUMNS.map((column) => [`column.${column}`, []])),
};

/** @typedef {ImportPreview | CorrectionsPreview} DryRun */

/** @type {import("../shell/routes.js").Screen} */
export function importScreen() {
  const form = new Form({});
  /** @type {Query<Page<Import>>} */
  const earlier = new Query({ unfinished: ({ items }) => items.some(isUnderWay) });
  const sending = new Action();
  /** @type {FileReading<DryRun> | undefined} */
  let reading;

  const isExtract = () => form.get("mode") === "snapshot";
  const mode = () => ({ mode: form.get("mode"), date: isExtract() ? form.get("date") : undefined });
  const settled = afterTyping();
  const attributes = () =>
    settled(form.get("attributes") ?? "")
      .split(/[,;]/)
      .map((name) => name.trim())
      .filter(Boolean)
      .join(",");
  const choices = () => ({ ...mode(), attributes: attributes() });

  /** @param {File} file */
  function take(file) {
    /** @param {Record<string, string>} options */
    const read = (options) => {
      // A confirmation holds only for the counts that were shown.
      form.set("confirm", undefined);
      return post(
        withQuery("/imports", {
          ...options,
          ...choices(),
          ...(form.get("mode") === "corrections" ? dryRun() : { dryRun: true }),
        }),
        file,
      );
    };
    reading = new FileReading(file, read, OPTIONS);
    sending.error = undefined;
    redraw();
  }

  /** @type {(read: FileReading<DryRun>, answers: import("../shell/address.js").Parameters) => unknown} */
  function send({ file, options }, answers) {
    const address = withQuery("/imports", { ...options, ...choices(), name: file.name, ...answers });
    return sending.run(() => post(address, file).then(({ id }) => go(path`#/imports/${id}`)));
  }

  /** @type {(found: DryRun, ready: boolean) => unknown} */
  const confirmButton = (found, ready) =>
    html`${problem(sending.error)}
      <div class="row">
        <button class="primary" ?disabled=${sending.busy || !ready}>
          ${sending.busy ? t("Sending…") : t("Confirm the import")}
        </button>
        <span class="muted"
          >${found.rejected ? t("Bad rows are left out, and can be downloaded afterwards.") : t("Nothing is stored until you confirm.")}</span
        >
      </div>`;

  /** @type {(read: FileReading<DryRun>, found: CorrectionsPreview) => unknown} */
  const corrections = (read, found) => html`
    ${rowCounts({ ...found, changes: undefined })}
    <form class="card" @submit=${submitting(() => send(read, { reason: form.get("reason") }))}>
      ${previewView({ ...found, warnings: [] })} ${found.policies ? reasonField(form) : nothing}
      ${confirmButton(found, found.policies > 0)}
    </form>
    ${found.errors.length ? card(t("Bad rows"), badRows(found.errors)) : nothing}
    <div class="halves">${howRead(found)}</div>
  `;

  /** @type {(read: FileReading<DryRun>, found: DryRun) => unknown} */
  function preview(read, found) {
    if ("examples" in found) return corrections(read, found);
    const { changes } = found;
    const unconfirmed = changes?.needsConfirmation && !form.get("confirm");
    const confirmation = () =>
      notice(
        "warning",
        form.checkbox(
          "confirm",
          t("Yes, end {n} of the {inForce} policies in force", {
            n: count(changes?.terminated),
            inForce: count(changes?.inForce),
          }),
        ),
      );
    return html`
      ${rowCounts(found)}
      <form class="stack" @submit=${submitting(() => send(read, { confirm: form.get("confirm") }))}>
        ${changes?.needsConfirmation ? confirmation() : nothing}
        ${confirmButton(found, !unconfirmed && found.accepted > 0)}
      </form>
      ${found.errors.length ? card(t("Bad rows"), badRows(found.errors)) : nothing}
      <div class="with-side">${card(t("The first policies, as read"), policies(found.policies))} ${howRead(found)}</div>
    `;
  }

  /** @param {FileReading<DryRun>} current */
  const chosenFile = (current) => html`
    ${card(
      current.file.name,
      html`<div class="fields">
        ${form.select(
          "mode",
          t("The file holds"),
          [
            ["", t("New policies")],
            ["snapshot", t("Every policy in force")],
            ["corrections", t("Corrections only")],
          ],
          {
            hint:
              form.get("mode") === "corrections" ? t("It needs only policy_id and the columns to change.") : undefined,
          },
        )}
        ${isExtract() ? form.text("date", t("Date of the extract"), { type: "date", hint: t("A policy that is missing ends on this date.") }) : nothing}
        ${form.text("attributes", t("Further attribute columns"), { wide: true, placeholder: "branch, channel", hint: t("Columns to keep with each policy, with commas between them. Those that a formula reads are kept anyway. Write loanRate:Bunga to read one from another heading.") })}
      </div>`,
      { actions: fileButton(t("Choose another file"), take) },
    )}
    ${isExtract() && !form.get("date") ? notice("info", t("Give the date of the extract, to see what it would change.")) : current.draw((found) => preview(current, found), JSON.stringify(choices()))}
  `;

  return () => {
    earlier.read(withQuery("/imports", { after: currentQuery().after, limit: PAGE_SIZE }));
    const intake = hasRole("producer")
      ? fileDrop(
          t("A CSV or Excel file with one row for each policy. You see how it was read before anything is stored."),
          take,
        )
      : notice("info", t("Only a producer or an admin can import policies."));
    return html`
      ${heading(t("Import policies"), { actions: html`<a class="button" href="/examples/policies.csv" download>${icon("download")}${t("Sample file")}</a>` })}
      ${reading ? chosenFile(reading) : html`${intake}${loaded(earlier, history)}`}
    `;
  };
}

/** @param {Policy[]} items */
const policies = (items) =>
  table(
    t("Policies"),
    items,
    [
      [t("Policy id"), (policy) => html`${policy.policyId}<small>${policy.product}</small>`],
      [
        t("Issue date"),
        (policy) =>
          html`${date(policy.issueDate)}${policy.lives.map((life) => html`<small>${describeLife(life)}</small>`)}`,
        "prose",
      ],
      [t("Term"), (policy) => html`${term(policy)}<small>${premiumTerm(policy)}</small>`],
      numbers(t("Sum assured"), (policy) => decimal(policy.sumAssured, 2)),
      items.some((policy) => policy.annualPremium) &&
        numbers(t("Contract premium"), (policy) => decimal(policy.annualPremium, 2)),
      items.some((policy) => policy.count) && numbers(label("count"), (policy) => count(policy.count ?? 1)),
      items.some((policy) => attributeFacts(policy).length) && [
        t("Attributes"),
        (policy) => attributeFacts(policy).map(([name, value]) => html`<small>${name}: ${value}</small>`),
      ],
    ],
    { tall: true },
  );

/** @param {Page<Import>} page */
const history = (page) =>
  page.items.length
    ? card(
        t("Earlier imports"),
        html`${recordList(t("Earlier imports"), page.items, [
          [t("File"), (job) => html`<a href=${path`#/imports/${job.id}`}>${job.name ?? job.id}</a>`],
          [t("Status"), importBadge],
          numbers(t("Rows"), (job) => count(job.rows)),
          numbers(t("Bad rows"), (job) => count(job.rejected)),
          [t("Started"), (job) => html`${instant(job.startedAt)}<small>${job.author}</small>`],
        ])}${pager(page)}`,
      )
    : nothing;
