/**
 * The policies in force on each curve in each month, as a share of those at one end. `DateWorking` in the contract
 * gives the rule.
 * @type {(working: DateWorking, end: number) => number[][]}
 */
function inForceFrom({ curves, lapse }, end) {
  const months = [curves.map(() => 1)];
  for (let place = end; place < lapse.length - 1; place++) {
    const survivors = curves.map((curve, index) => months[place - end][index] * curve.survival[place]);
    const onStatus = curves.reduce(
      (sum, { role, sign }, index) => sum + (role === "STATUS" ? sign * survivors[index] : 0),
      0,
    );
    months.push(
      curves.map(
        ({ role }, index) => survivors[index] - lapse[place] * (role === "OUTLIVING" ? onStatus : survivors[index]),
      ),
    );
  }
  return months;
}

/** @type {(working: DateWorking, leg: DateLeg, place: number) => number} */
function claimsOf({ curves, lapse }, { curve, event, share }, place) {
  const survival = curves[curve].survival[place];
  switch (event) {
    case "DUE":
      return 1;
    case "EXIT":
      return (1 - survival) * share[place];
    case "LAPSE":
      return survival * lapse[place];
    case "INCIDENT":
    case "CONTINUOUS":
      return share[place];
  }
}

/**
 * The factors of a leg in each month that adds to it, and their product, seen from one end of the running month.
 * @param {DateWorking} working
 * @param {DateLeg} leg
 * @param {0 | 1} end 0 for m, and 1 for m + 1
 */
export function legMonths(working, leg, end) {
  const inForce = inForceFrom(working, end);
  const timings = end === 1 && leg.nextTiming.length ? leg.nextTiming : leg.timing;
  const rows = [];
  let discount = 1;
  for (let place = end; place < leg.amount.length; place++) {
    const row = {
      month: working.month + place,
      amount: leg.amount[place],
      inForce: inForce[place - end][leg.curve],
      claims: claimsOf(working, leg, place),
      discount,
      timing: timings[place] ?? 1,
    };
    const value = working.curves[leg.curve].sign * row.amount * row.inForce * row.claims * discount * row.timing;
    if (value !== 0) rows.push({ ...row, value });
    discount *= working.discount[place];
  }
  return rows;
}
