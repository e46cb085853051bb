// In a draft of a policy's terms the attributes are a list, so that their names can be edited like any other field.

/** @typedef {{name?: string, value?: number | string}} Attribute */

/** @param {Policy} policy */
export const draftOfTerms = (policy) => ({
  ...structuredClone(policy),
  attributes: Object.entries(policy.attributes ?? {}).map(([name, value]) => ({ name, value })),
});

/** @param {{attributes: Attribute[]}} draft */
export const termsOfDraft = (draft) => ({
  ...draft,
  attributes: Object.fromEntries(draft.attributes.map(({ name = "", value }) => [name.trim(), value])),
});

/**
 * A name that two attributes share, of which the terms could keep only one.
 * @param {{attributes: Attribute[]}} draft
 */
export const repeatedAttribute = ({ attributes }) =>
  attributes.map(({ name = "" }) => name.trim()).find((name, index, names) => names.indexOf(name) !== index);
