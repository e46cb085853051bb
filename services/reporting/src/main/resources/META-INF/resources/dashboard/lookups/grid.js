/** A grid any wider is no easier to read than the rows. */
const MOST_COLUMNS = 130;

/**
 * Texts that differ only in letter case are one key.
 * @param {(number | string)[]} keys
 */
const identity = (keys) => JSON.stringify(keys).toLowerCase();

/**
 * A lookup with its last key across and the others down, unless it has one key or too many columns.
 * @param {Lookup} lookup
 */
export function gridOf({ keys, rows }) {
  const last = keys.length - 1;
  const across = [...new Map(rows.map((row) => [identity([row[last]]), row[last]])).values()];
  if (last < 1 || across.length > MOST_COLUMNS) return undefined;
  if (across.every((key) => typeof key === "number")) across.sort((one, other) => Number(one) - Number(other));
  const columns = new Map(across.map((key, column) => [identity([key]), column]));
  /** @type {Map<string, {down: (number | string)[], values: (number | string | undefined)[]}>} */
  const lines = new Map();
  for (const row of rows) {
    const down = row.slice(0, last);
    const line = lines.get(identity(down)) ?? { down, values: across.map(() => undefined) };
    lines.set(identity(down), line);
    line.values[Number(columns.get(identity([row[last]])))] = row[last + 1];
  }
  return { across, lines: [...lines.values()] };
}
