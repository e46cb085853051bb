import { getAll } from "./client.js";
import { Query } from "./query.js";

/**
 * Every table, lookup, basis or product, or every version of one.
 * @template {Stored} [T=Stored]
 * @returns {Query<T[]>}
 */
export const storedList = () => new Query({ load: getAll });

/**
 * The path of a list that also has the archived documents, whose names are still taken.
 * @param {string} kind
 */
export const withArchived = (kind) => `/${kind}?archived=true`;

/**
 * What a stored document is addressed by. A product's `name` is only for people.
 * @param {Stored} stored
 */
export const keyOf = (stored) => ("code" in stored ? stored.code : stored.name);

/**
 * Only a basis, and a product that corrects another version, are stored with a reason.
 * @param {Stored} stored
 */
export const reasonOf = (stored) => ("reason" in stored ? stored.reason : undefined);

/**
 * For a picker; empty until the list is there.
 * @type {(list: {value?: Stored[]}) => import("../widgets/controls.js").Choices}
 */
export const storedChoices = (list) => (list.value ?? []).map((stored) => [keyOf(stored), keyOf(stored)]);

/**
 * The parts of `name` or `name@2`.
 * @param {string} reference
 */
export function referenceOf(reference) {
  const [, name = "", version] = /(.*?)(?:@(\d+))?$/.exec(reference) ?? [];
  return { name, version: version ? Number(version) : undefined };
}

const ADDED_BY_STORING = [
  "version",
  "author",
  "storedAt",
  "tables",
  "reason",
  "lookupVersions",
  "attributes",
  "warnings",
  "archived",
  "corrects",
];

/**
 * A document without what storing it added.
 * @param {Stored} stored
 */
export function contentOf(stored) {
  const added = [...ADDED_BY_STORING, "code" in stored ? "code" : "name"];
  return Object.fromEntries(Object.entries(stored).filter(([field]) => !added.includes(field)));
}
