import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { currentQuery, here } from "../shell/address.js";

/**
 * @template Row
 * @typedef {[heading: string, cell: (row: Row) => unknown, kind?: "number" | "prose" | "wrapped", sort?: string]} Column
 */

export const PAGE_SIZE = 25;

/**
 * A table that scrolls within its card, by keyboard too.
 * @template Row
 * @param {string} name
 * @param {Row[]} rows
 * @param {(Column<Row> | false)[]} columns
 * @param {{tall?: boolean, records?: boolean, isTotal?: (row: Row) => boolean}} [options] on a phone, each row of
 *   `records` is a block of its own
 */
export function table(name, rows, columns, { tall, records, isTotal } = {}) {
  const shown = columns.filter((column) => column !== false);
  return html`<div class="scroller ${tall ? "tall" : ""}" tabindex="0" role="group" aria-label=${name}>
    <table aria-label=${name} class=${records ? "records" : ""}>
      <thead>
        <tr>
          ${shown.map(([heading, , kind, sort]) => (sort ? sortingHeading(heading, kind, sort) : html`<th scope="col" class=${kind ?? ""}>${heading}</th>`))}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          (row) =>
            html`<tr class=${isTotal?.(row) ? "total" : ""}>
              ${shown.map(([heading, cell, kind]) => html`<td class=${kind ?? ""} data-heading=${heading}>${cell(row)}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}

/**
 * A heading that keeps the order in the address. Figures begin with the largest.
 * @type {(heading: string, kind: string | undefined, sort: string) => unknown}
 */
function sortingHeading(heading, kind, sort) {
  const current = currentQuery().sort;
  const order = current === sort ? "ascending" : current === `-${sort}` ? "descending" : "none";
  const descendNext = order === "none" ? kind === "number" : order === "ascending";
  return html`<th scope="col" class=${kind ?? ""} aria-sort=${order}>
    <a href=${here({ sort: descendNext ? `-${sort}` : sort, after: null })}>${heading}</a>
  </th>`;
}

/**
 * A table of things that are read one by one, not compared down a column.
 * @template Row
 * @param {string} name
 * @param {Row[]} rows
 * @param {(Column<Row> | false)[]} columns
 */
export const recordList = (name, rows, columns) => table(name, rows, columns, { records: true });

/**
 * A column of figures, with their digits aligned.
 * @template Row
 * @param {string} heading
 * @param {(row: Row) => unknown} cell
 * @param {string} [sort] the API's name for its order
 * @returns {Column<Row>}
 */
export const numbers = (heading, cell, sort) => [heading, cell, "number", sort];

/** The cursor that led to each cursor seen, since the API only pages forward. */
const pageBefore = new Map();

/** @param {Page<unknown>} page */
export function pager({ next }) {
  const { after } = currentQuery();
  if (next) pageBefore.set(here({ after: next }), after);
  if (!after && !next) return nothing;
  const previous = pageBefore.get(here({ after }));
  return html`<nav class="row" aria-label=${t("Pages")}>
    ${after ? html`<a class="button" href=${here({ after: null })}>${t("First page")}</a>` : nothing}
    ${previous ? html`<a class="button" href=${here({ after: previous })}>‹ ${t("Previous")}</a>` : nothing}
    ${next ? html`<a class="button" href=${here({ after: next })}>${t("Next")} ›</a>` : nothing}
  </nav>`;
}
