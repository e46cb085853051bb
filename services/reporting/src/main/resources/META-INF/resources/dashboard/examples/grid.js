/**
 * The lookup of an example's grid, which has plain numbers under a corner such as `entryAge \ year`. Users' files are
 * read by the server, but that takes an actuary, and any viewer may calculate an example.
 * @param {string} csv
 * @returns {Lookup}
 */
export function lookupOfGrid(csv) {
  const [[corner, ...across], ...lines] = csv
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  return {
    keys: corner.split("\\").map((key) => key.trim()),
    rows: lines.flatMap(([down, ...values]) => values.map((value, index) => [down, across[index], value].map(Number))),
  };
}
