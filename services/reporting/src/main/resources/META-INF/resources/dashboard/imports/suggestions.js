/**
 * The options that the API's words offer, as in "Give decimal=point or decimal=comma". A value in capitals, as in
 * "sheet=NAME", stands for one that the user must type, and gives an option with no values. The mode and the
 * attributes of an import have fields of their own.
 * @param {string[]} messages
 * @returns {Record<string, string[]>}
 */
export function suggestedOptions(messages) {
  /** @type {Map<string, Set<string>>} */
  const found = new Map();
  // What stands in double quotes is the file's own text.
  const words = messages.join(" ").replace(/"[^"]*"/g, "");
  for (const [, option, value] of words.matchAll(/\b([a-z]\w*(?:\.\w+)?)=([\w-]+)/g)) {
    if (option === "mode" || option === "attributes") continue;
    const values = found.get(option) ?? new Set();
    found.set(option, /^[A-Z]+$/.test(value) ? values : values.add(value));
  }
  return Object.fromEntries([...found].map(([option, values]) => [option, [...values]]));
}
