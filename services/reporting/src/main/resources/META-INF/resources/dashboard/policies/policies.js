import { POLICY_STATUSES } from "../api/constants.js";
import { liveBook } from "../api/live-book.js";
import { Action, Query } from "../api/query.js";
import { storedChoices, storedList } from "../api/stored.js";
import { count, date, money } from "../language/format.js";
import { choices } from "../language/labels.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { currentQuery, path, withQuery } from "../shell/address.js";
import { downloads, picker, searchBox } from "../widgets/controls.js";
import { heading, statusBadge } from "../widgets/layout.js";
import { empty, loaded, problem } from "../widgets/states.js";
import { numbers, PAGE_SIZE, pager, recordList } from "../widgets/table.js";

/** @param {{policyId: string}} policy */
export const policyLink = ({ policyId }) => html`<a href=${path`#/policies/${policyId}`}>${policyId}</a>`;

/** @type {import("../shell/routes.js").Screen} */
export function policiesScreen() {
  /** @type {Query<Page<PolicyAnswer>>} */
  const policies = new Query();
  const products = storedList();
  const saving = new Action();
  return () => {
    const { q, product, status, after } = currentQuery();
    const filter = { q: q?.trim(), product, status };
    policies.read(withQuery("/policies", { ...filter, after, limit: PAGE_SIZE }), liveBook.bookKey);
    const none =
      q || product || status
        ? empty(
            t("Nothing matches"),
            t("The search looks at the beginning of the policy id. Change it or the filters."),
          )
        : empty(
            t("No policies yet"),
            t("Import a file, and its policies are valued as they arrive."),
            html`<a class="button primary" href="#/import">${t("Import policies")}</a>`,
          );
    return html`
      ${heading(t("Policies"), { actions: policies.value?.items.length ? downloads(saving, "/policies", "policies", filter) : undefined })}
      ${problem(saving.error)}
      <div class="card">
        <div class="row controls" role="search">
          ${searchBox("q", t("Policy id"))}
          ${picker("product", t("Product"), [["", t("All")], ...storedChoices(products.read("/products"))])}
          ${picker("status", t("Status"), [["", t("All")], ...choices(POLICY_STATUSES)])}
        </div>
        ${loaded(policies, (page) => (page.items.length ? html`${list(page.items)}${pager(page)}` : none))}
      </div>
    `;
  };
}

/** @param {PolicyAnswer[]} items */
const list = (items) =>
  recordList(t("Policies"), items, [
    [t("Policy id"), policyLink],
    [t("Product"), (item) => item.policy.product],
    [t("Status"), (item) => statusBadge(item.status)],
    items.some((item) => item.failure) && [t("Cause"), (item) => item.failure, "prose"],
    [t("Issue date"), (item) => date(item.policy.issueDate)],
    numbers(
      t("Sum assured"),
      ({ policy, currency }) =>
        html`${money(policy.sumAssured, currency)}${policy.count && policy.count > 1 ? html`<small>× ${count(policy.count)}</small>` : nothing}`,
    ),
    numbers(t("Contract premium"), (item) => money(item.premium.contract, item.currency)),
    numbers(t("Reserve"), (item) => money(item.failure ? null : item.reserve, item.currency)),
  ]);
