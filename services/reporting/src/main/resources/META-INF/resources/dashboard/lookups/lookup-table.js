import { count, numberOrText } from "../language/format.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { numbers, table } from "../widgets/table.js";
import { gridOf } from "./grid.js";

/** @typedef {(number | string | undefined)[]} Cells */

/** Every age of a life table fits on one page. */
const MOST_LINES = 125;
/** A wide grid has fewer lines to a page, or typing beside it would lag. */
const MOST_CELLS = 3000;

/**
 * A screen is drawn again at each keystroke, and a lookup may have tens of thousands of rows.
 * @type {WeakMap<Lookup["rows"], ReturnType<typeof gridOf>>}
 */
const grids = new WeakMap();

/** @param {Lookup} lookup */
export function gridFor(lookup) {
  if (!grids.has(lookup.rows)) grids.set(lookup.rows, gridOf(lookup));
  return grids.get(lookup.rows);
}

/** @type {(lookup: Lookup, key: string) => string} */
const keyName = ({ bands }, key) => (bands?.includes(key) ? t("{key} (from)", { key }) : key);

/** @param {Lookup} lookup */
export const keysInWords = (lookup) => lookup.keys.map((key) => keyName(lookup, key)).join(", ");

/** @param {Lookup} lookup */
export const sizeInWords = (lookup) =>
  t("Keys: {keys}. Rows: {n}.", { keys: keysInWords(lookup), n: count(lookup.rows.length) });

/**
 * One page of a lookup, as a grid where it can be one unless rows are asked for.
 * @param {Lookup} lookup
 * @param {{asRows?: boolean, from?: number}} [view]
 */
export function lookupTable(lookup, { asRows, from = 0 } = {}) {
  const grid = asRows ? undefined : gridFor(lookup);
  const keys = lookup.keys.map((key) => keyName(lookup, key));
  const down = grid ? [...keys.slice(0, -2), keys.slice(-2).join(" \\ ")] : keys;
  const across = grid ? grid.across.map(numberOrText) : [t("Value")];
  const end = from + Math.min(MOST_LINES, Math.floor(MOST_CELLS / across.length));
  const total = (grid?.lines ?? lookup.rows).length;
  /** @type {Cells[]} */
  const lines = grid
    ? grid.lines.slice(from, end).map((line) => [...line.down, ...line.values])
    : lookup.rows.slice(from, end);
  const to = from + lines.length;
  const drawing = html`
    ${table(
      t("Values"),
      lines,
      [
        ...down.map(
          (heading, index) =>
            /** @type {import("../widgets/table.js").Column<Cells>} */ ([
              heading,
              (line) => html`<strong>${numberOrText(line[index])}</strong>`,
            ]),
        ),
        ...across.map((heading, index) =>
          numbers(heading, (/** @type {Cells} */ line) => numberOrText(line[down.length + index])),
        ),
      ],
      { tall: true },
    )}
    ${lines.length < total ? html`<small>${t("Lines {from} to {to} of {total}", { from: count(from + 1), to: count(to), total: count(total) })}</small>` : nothing}
  `;
  return { drawing, next: to < total ? String(to) : null };
}
