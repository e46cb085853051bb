import { getAll, put } from "../api/client.js";
import { Problem } from "../api/problem.js";
import { keyOf, withArchived } from "../api/stored.js";
import { exampleFile, exampleNames } from "./catalogue.js";
import { lookupOfGrid } from "./grid.js";

/** @import { ExampleKind } from "./catalogue.js" */

/**
 * Each kind names only those before it.
 * @type {ExampleKind[]}
 */
const IN_ORDER = ["lookups", "bases", "products"];

/** @type {(kind: ExampleKind, name: string) => Promise<string>} */
export async function exampleText(kind, name) {
  const response = await fetch(`/examples/${exampleFile(kind, name)}`);
  if (!response.ok) throw await Problem.of(response);
  return response.text();
}

/** @type {(kind: ExampleKind, name: string) => Promise<any>} */
export async function loadExample(kind, name) {
  const text = await exampleText(kind, name);
  return exampleFile(kind, name).endsWith(".csv") ? lookupOfGrid(text) : JSON.parse(text);
}

/**
 * An example with its lookups in place, so that it needs nothing stored.
 * @type {(kind: "products" | "bases", name: string) => Promise<any>}
 */
export async function loadSelfContained(kind, name) {
  const document = await loadExample(kind, name);
  for (const [called, stored] of Object.entries(document.lookups ?? {})) {
    document.lookups[called] = await loadExample("lookups", stored);
  }
  return document;
}

/**
 * The examples that a document names, directly or through a basis, and that are not stored.
 * @type {(document: EitherDocument) => Promise<[ExampleKind, string][]>}
 */
export async function missingExamples(document) {
  /** @type {(kind: ExampleKind, named: unknown[]) => Promise<string[]>} */
  const missing = async (kind, named) => (await unstored(kind)).filter((name) => named.includes(name));
  const bases = await missing("bases", [document.pricingBasis, document.valuationBasis]);
  const documents = [document, ...(await Promise.all(bases.map((name) => loadExample("bases", name))))];
  const lookups = await missing(
    "lookups",
    documents.flatMap((one) => Object.values(one.lookups ?? {})),
  );
  return [
    ...lookups.map((name) => /** @type {[ExampleKind, string]} */ (["lookups", name])),
    ...bases.map((name) => /** @type {[ExampleKind, string]} */ (["bases", name])),
  ];
}

/** @param {ExampleKind} kind */
async function unstored(kind) {
  const taken = (await getAll(withArchived(kind))).map(keyOf);
  return exampleNames(kind).filter((name) => !taken.includes(name));
}

/** @type {(kind: ExampleKind, name: string) => Promise<unknown>} */
export const storeExample = async (kind, name) => put(`/${kind}/${name}`, await loadExample(kind, name));

/** Stores every example, leaving alone any document that has the same name. */
export async function storeExamples() {
  for (const kind of IN_ORDER) {
    for (const name of await unstored(kind)) await storeExample(kind, name);
  }
}
