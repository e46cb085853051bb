/** @param {number} month */
export const policyYear = (month) => Math.floor(month / 12) + 1;

/**
 * A formula's results in the months that the server lists. A yearly result is carried on to the end of its year or
 * of the term, so that a chart has a point to show for each month.
 * @param {FormulaWorking} working
 * @param {number} termMonths
 * @returns {Map<number, number>}
 */
export const resultsByMonth = ({ yearly, months }, termMonths) =>
  new Map(
    months.flatMap(({ month, result }, index) => {
      const until = yearly ? Math.min(12 * policyYear(month), months[index + 1]?.month ?? termMonths) : 0;
      return Array.from({ length: Math.max(1, until - month) }, (_, later) => [month + later, result]);
    }),
  );

/**
 * How a formula was worked out for a month. If that month does not use it, this is the next month that does, or else
 * the last.
 * @param {FormulaWorking} working
 * @param {number} wanted
 */
export function workingAt({ yearly, months }, wanted) {
  const used =
    months.find(({ month }) => month === wanted) ??
    months.find(({ month }) => yearly && policyYear(month) === policyYear(wanted));
  const shown = used ?? months.find(({ month }) => month > wanted) ?? months[months.length - 1];
  return { ...shown, used: used !== undefined };
}
