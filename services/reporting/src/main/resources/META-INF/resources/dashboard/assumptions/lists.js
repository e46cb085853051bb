import { hasRole } from "../api/session.js";
import { keyOf, storedList, withArchived } from "../api/stored.js";
import { count, instant, percent } from "../language/format.js";
import { label } from "../language/labels.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { keysInWords } from "../lookups/lookup-table.js";
import { currentQuery, path } from "../shell/address.js";
import { picker } from "../widgets/controls.js";
import { icon } from "../widgets/icons.js";
import { heading, tabs } from "../widgets/layout.js";
import { empty, loaded } from "../widgets/states.js";
import { numbers, recordList } from "../widgets/table.js";
import { archivedBadge } from "./archiving.js";
import { SEXES } from "./rates-chart.js";

/** @typedef {{bases: StoredBasis, products: StoredProduct, tables: StoredTable, lookups: StoredLookup}} StoredOf */
/** @typedef {keyof StoredOf} Kind */

/** @type {Record<Kind, {name: Phrase, create: Phrase, at: string, advice: Phrase}>} */
export const KINDS = {
  bases: {
    name: "Bases",
    create: "New basis",
    at: "#/new-basis",
    advice: "A basis holds the mortality, interest, lapses and expenses on which policies are priced or valued.",
  },
  products: {
    name: "Products",
    create: "New product",
    at: "#/new-product",
    advice: "A product says what a policy pays and how it is reserved. Start from one of the examples.",
  },
  tables: {
    name: "Mortality tables",
    create: "Upload a table",
    at: "#/new-table",
    advice: "CSV, Excel, XTbML, the SOA's CSV export, or JSON",
  },
  lookups: {
    name: "Lookups",
    create: "New lookup",
    at: "#/new-lookup",
    advice: "A lookup is a tariff, a table of cash values or any other table that formulas call.",
  },
};

/**
 * @template {Kind} K
 * @param {K} kind
 * @param {() => import("../widgets/table.js").Column<StoredOf[K]>[]} columns
 */
function listScreen(kind, columns) {
  /** @type {import("../api/query.js").Query<StoredOf[K][]>} */
  const list = storedList();
  const { name, create, at, advice } = KINDS[kind];
  /** @param {Stored} stored */
  const address = (stored) => path`#/${kind}/${keyOf(stored)}`;
  /** @param {StoredOf[K][]} items */
  const rows = (items) =>
    recordList(t(name), items, [
      [
        t(kind === "products" ? "Code" : "Name"),
        (stored) => html`<a href=${address(stored)}>${keyOf(stored)}</a> ${archivedBadge(stored)}`,
      ],
      ...columns(),
      [t("Version"), (stored) => html`<a href="${address(stored)}/versions">v${stored.version}</a>`],
      [t("Stored"), (stored) => html`${instant(stored.storedAt)}<small>${stored.author}</small>`],
    ]);
  return () => {
    const button = hasRole("actuary")
      ? html`<a class="button primary" href=${at}>${icon("plus")}${t(create)}</a>`
      : nothing;
    return html`
      ${heading(t("Assumptions"), { actions: button })}
      ${tabs(
        t("Assumptions"),
        Object.entries(KINDS).map(([other, about]) => [`#/${other}`, t(about.name), other === kind]),
      )}
      <div class="card">
        <div class="row controls">
          ${picker("archived", t("Archived ones"), [
            ["", t("Hidden")],
            ["true", t("Shown")],
          ])}
        </div>
        ${loaded(list.read(currentQuery().archived ? withArchived(kind) : `/${kind}`), (items) => (items.length ? rows(items) : empty(t("Nothing here yet"), t(advice), button)))}
      </div>
    `;
  };
}

export const basesScreen = () =>
  listScreen("bases", () => [
    [
      t("Mortality"),
      ({ mortality }) =>
        `${mortality.law ? label(mortality.law.type) : mortality.table} × ${typeof mortality.multiplier === "string" ? t("a formula") : percent(mortality.multiplier)}`,
    ],
    [
      t("Interest"),
      ({ interest }) => (typeof interest === "number" ? percent(interest) : label(Object.keys(interest)[0])),
    ],
    [t("Reason"), (basis) => basis.reason, "prose"],
  ]);

export const productsScreen = () =>
  listScreen("products", () => [
    [t("Name"), (product) => product.name, "prose"],
    [
      t("Reserve method"),
      ({ reserveMethod }) => label(typeof reserveMethod === "string" ? reserveMethod : reserveMethod.type),
    ],
    [t("Pricing basis"), (product) => product.pricingBasis],
    [t("Valuation basis"), (product) => product.valuationBasis],
  ]);

export const tablesScreen = () =>
  listScreen("tables", () =>
    SEXES.map((sex) => [
      `${t("Ages")}: ${label(sex)}`,
      ({ [sex]: rates }) => (rates ? `${rates.firstAge}–${rates.firstAge + rates.ultimate.length - 1}` : "–"),
    ]),
  );

export const lookupsScreen = () =>
  listScreen("lookups", () => [
    [t("Keys"), keysInWords, "prose"],
    numbers(t("Rows"), (lookup) => count(lookup.rows.length)),
  ]);
