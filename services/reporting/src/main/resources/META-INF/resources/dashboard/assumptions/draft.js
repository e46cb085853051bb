// In a draft, whatever a document holds by name is a list, so that the names can be edited like any other field.

/** An entry of these has fields of its own beside its name. */
const WITH_FIELDS = ["decrements", "indices"];
/** An entry of these has a name and a `value`. */
const WITH_VALUES = ["defaults", "lookups"];
const NAMED = [...WITH_FIELDS, ...WITH_VALUES];

/**
 * @param {Record<string, any>} document a product or a basis
 * @returns {Record<string, any>}
 */
export function draftOf(document) {
  const draft = structuredClone(document);
  for (const list of NAMED)
    draft[list] = Object.entries(draft[list] ?? {}).map(([name, value]) =>
      WITH_FIELDS.includes(list) ? { name, ...value } : { name, value },
    );
  return draft;
}

/**
 * @param {Record<string, any>} draft
 * @returns {any} the product or the basis, which shares its parts with the draft
 */
export function documentOf(draft) {
  const document = { ...draft };
  for (const list of NAMED) {
    document[list] = Object.fromEntries(
      draft[list].map((/** @type {any} */ { name = "", ...entry }) => [
        name,
        WITH_FIELDS.includes(list) ? entry : entry.value,
      ]),
    );
    if (!draft[list].length) delete document[list];
  }
  return document;
}

/**
 * A name that two entries share, of which the document could keep only one.
 * @param {Record<string, any>} draft
 */
export const repeatedName = (draft) =>
  NAMED.map((list) => draft[list].map((/** @type {{name: string}} */ entry) => entry.name))
    .flatMap((names) =>
      names.filter((/** @type {string} */ name, /** @type {number} */ index) => names.indexOf(name) !== index),
    )
    .at(0);

/**
 * The field of the draft that an error about the document means. One about a whole entry shows at its name.
 * @param {Record<string, any>} draft
 * @param {string} field
 */
export function draftField(draft, field) {
  for (const list of NAMED) {
    for (const [index, { name }] of draft[list].entries()) {
      const entry = `${list}.${name}`;
      if (`${field}.`.startsWith(`${entry}.`)) return `${list}[${index}]${field.slice(entry.length) || ".name"}`;
    }
  }
  return field;
}
