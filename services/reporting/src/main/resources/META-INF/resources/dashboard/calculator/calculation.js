import { post } from "../api/client.js";
import { Problem } from "../api/problem.js";
import { Query } from "../api/query.js";

/** @typedef {Calculation & {refusals: {method: string, problem: Problem}[]}} Comparison */
/** @typedef {{methods: (string | {type: string})[]}} Request */

/** @param {Request["methods"][number]} method */
export const methodName = (method) => (typeof method === "string" ? method : method.type);

/**
 * A query that is read with the JSON of a calculation request in place of a path, and with the step as its key.
 * @returns {Query<Comparison>}
 */
export const calculationQuery = () =>
  new Query({ load: (json, step) => calculate({ ...JSON.parse(json), step: step || undefined }) });

/**
 * The API refuses a whole request if one of its methods cannot apply. The others are then asked for one by one.
 * @param {Request} request
 * @returns {Promise<Comparison>}
 */
async function calculate(request) {
  /** @type {(methods: unknown[]) => Promise<Calculation>} */
  const by = (methods) => post("/calculations?explain=true", { ...request, methods });
  try {
    return { ...(await by(request.methods)), refusals: [] };
  } catch (thrown) {
    if (Problem.from(thrown).status !== 422 || request.methods.length === 1) throw thrown;
  }
  const [first, ...others] = request.methods;
  /** @type {Comparison} */
  const comparison = { ...(await by([first])), refusals: [] };
  for (const method of others) {
    await by([method]).then(
      ({ reserves }) => comparison.reserves.push(...reserves),
      (thrown) =>
        comparison.refusals.push({
          method: methodName(method),
          problem: Problem.from(thrown),
        }),
    );
  }
  return comparison;
}
