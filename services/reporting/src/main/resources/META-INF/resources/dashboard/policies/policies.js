import { POLICY_STATUSES } from "../api/constants.js";
import { liveBook } from "../api/live-book.js";
import { Action, Query } from "../api/query.js";
import { storedChoices, storedList } from "../api/stored.js";
import { count, date, money } from "../language/format.js";
import { choices } from "../language/labels.js";
import { language, t } from "../language/translate.js";
import { readNumberOrText } from "../language/typed-numbers.js";
import { html, nothing } from "../libraries.js";
import { currentQuery, path, withQuery } from "../shell/address.js";
import { afterTyping } from "../widgets/after-typing.js";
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
  const [settledId, settledAttribute] = [afterTyping(), afterTyping()];
  return () => {
    const { product, status, sort, after, ...typed } = currentQuery();
    const q = settledId(typed.q?.trim() ?? "");
    const attribute = settledAttribute(attributeFilter(typed.attribute?.trim(), typed.value?.trim()));
    const filter = { q, product, status, attribute, sort };
    policies.read(withQuery("/policies", { ...filter, after, limit: PAGE_SIZE }), liveBook.bookKey);
    const none =
      q || product || status || attribute
        ? empty(t("Nothing matches"), t("Change the search or the filters."))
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
          ${searchBox("attribute", t("Attribute"))} ${typed.attribute ? searchBox("value", t("Its value")) : nothing}
          <div class="narrow-only">${picker("sort", t("Sort by"), orders())}</div>
        </div>
        ${loaded(policies, (page) => (page.items.length ? html`${list(page.items)}${pager(page)}` : none))}
      </div>
    `;
  };
}

/**
 * The API reads a number with a decimal point. Bare digits go as they are, since they may be a code such as 007.
 * @type {(name?: string, value?: string) => string}
 */
const attributeFilter = (name, value) =>
  name && value ? `${name}:${/^\d+$/.test(value) ? value : readNumberOrText(value, language())}` : "";

/**
 * For a phone, where the list has no headings to sort by.
 * @returns {import("../widgets/controls.js").Choices}
 */
const orders = () => [
  ["", t("Policy id")],
  ...[
    ["reserve", t("Reserve")],
    ["sumAssured", t("Sum assured")],
    ["issueDate", t("Issue date")],
  ].flatMap(
    ([sort, name]) =>
      /** @type {[string, string][]} */ ([
        [`-${sort}`, `${name} ↓`],
        [sort, `${name} ↑`],
      ]),
  ),
];

/** @param {PolicyAnswer[]} items */
const list = (items) =>
  recordList(t("Policies"), items, [
    [t("Policy id"), policyLink, undefined, "policyId"],
    [t("Product"), (item) => item.policy.product],
    [t("Status"), (item) => statusBadge(item.status)],
    items.some((item) => item.failure) && [t("Cause"), (item) => item.failure, "prose"],
    [t("Issue date"), (item) => date(item.policy.issueDate), undefined, "issueDate"],
    numbers(
      t("Sum assured"),
      ({ policy, currency }) =>
        html`${money(policy.sumAssured, currency)}${policy.count && policy.count > 1 ? html`<small>× ${count(policy.count)}</small>` : nothing}`,
      "sumAssured",
    ),
    numbers(t("Contract premium"), (item) => money(item.premium.contract, item.currency)),
    numbers(t("Reserve"), (item) => money(item.failure ? null : item.reserve, item.currency), "reserve"),
  ]);
