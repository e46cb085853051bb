import { getAll, put } from "../api/client.js";
import { EXAMPLES } from "../api/constants.js";
import { Problem } from "../api/problem.js";
import { keyOf } from "../api/stored.js";

/** @param {string} path such as `/bases/pricing` */
async function loadExample(path) {
  const response = await fetch(`/examples${path}.json`);
  if (!response.ok) throw await Problem.of(response);
  return response.json();
}

/** @type {(path: string) => Promise<Product>} */
export const loadExampleProduct = loadExample;

/** Stores the example bases and products, leaving alone any that has the same name. */
export async function storeExamples() {
  for (const [kind, names] of Object.entries(EXAMPLES)) {
    const taken = (await getAll(`/${kind}`)).map(keyOf);
    for (const name of names.filter((candidate) => !taken.includes(candidate))) {
      await put(`/${kind}/${name}`, await loadExample(`/${kind}/${name}`));
    }
  }
}
