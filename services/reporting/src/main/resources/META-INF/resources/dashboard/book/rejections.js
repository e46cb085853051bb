import { liveBook } from "../api/live-book.js";
import { Query } from "../api/query.js";
import { hasRole } from "../api/session.js";
import { takeBack } from "../corrections/events.js";
import { eventIn } from "../corrections/sent-event.js";
import { instant } from "../language/format.js";
import { label } from "../language/labels.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { currentQuery, path, withQuery } from "../shell/address.js";
import { picker, searchBox } from "../widgets/controls.js";
import { badge, heading } from "../widgets/layout.js";
import { empty, loaded } from "../widgets/states.js";
import { PAGE_SIZE, pager, recordList } from "../widgets/table.js";

/** @type {import("../shell/routes.js").Screen} */
export function rejectionsScreen() {
  /** @type {Query<Page<Rejection>>} */
  const rejections = new Query();
  return () => {
    const { policyId, waiting, after } = currentQuery();
    rejections.read(withQuery("/rejections", { policyId, waiting, after, limit: PAGE_SIZE }), liveBook.bookKey);
    const none =
      policyId || waiting
        ? empty(t("Nothing matches"), t("Change the search or the filters."))
        : empty(t("Nothing was rejected"), t("An event that the platform cannot take shows here, with its cause."));
    return html`
      ${heading(t("Rejections"), { about: t("Mend these events at their source and send them again. One that is waiting is applied by itself when its policy or product arrives.") })}
      <div class="card">
        <div class="row controls">
          ${searchBox("policyId", t("Policy id"))}
          ${picker("waiting", t("Status"), [
            ["", t("All")],
            ["true", t("Waiting")],
            ["false", t("Rejected")],
          ])}
        </div>
        ${loaded(rejections, (page) => (page.items.length ? html`${list(page.items, rejections.refresh)}${pager(page)}` : none))}
      </div>
    `;
  };
}

/** @param {Origin} origin */
export const source = ({ importId, row, author, partition, offset }) =>
  importId
    ? html`<a href=${path`#/imports/${importId}`}>${row ? t("Import, row {row}", { row }) : t("Import")}</a
        >${author ? ` · ${author}` : nothing}`
    : (author ?? `Kafka ${partition}:${offset}`);

/** @type {(rejection: Rejection, done: () => void) => unknown} */
function takeBackButton({ waiting, text, policyId }, done) {
  const event = waiting && eventIn(text);
  if (!event || event.type === "event-retracted") return nothing;
  const name = `${policyId}: ${label(event.type)}`;
  return html`<button aria-label="${t("Take back")}: ${name}" @click=${() => takeBack(event, name, done)}>
    ${t("Take back")}
  </button>`;
}

/** @type {(items: Rejection[], done: () => void) => unknown} */
const list = (items, done) =>
  recordList(t("Rejections"), items, [
    [t("Received"), ({ origin }) => html`${instant(origin.receivedAt)}<small>${source(origin)}</small>`],
    [t("Policy id"), (item) => item.policyId ?? "–"],
    [
      t("Status"),
      (item) =>
        html`${item.waiting ? badge(t("Waiting"), "warning") : badge(t("Rejected"), "bad")}<small>${item.code}</small>`,
    ],
    [
      t("Cause"),
      (item) =>
        html`<span lang="en">${item.message}</span>${
            item.text
              ? html`<details>
                  <summary>${t("As sent")}</summary>
                  <pre>${item.text}</pre>
                </details>`
              : nothing
          }`,
      "prose",
    ],
    hasRole("producer") && items.some((item) => item.waiting) && [t("Action"), (item) => takeBackButton(item, done)],
  ]);
