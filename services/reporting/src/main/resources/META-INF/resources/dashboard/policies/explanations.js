import { liveBook } from "../api/live-book.js";
import { Action, Query } from "../api/query.js";
import { referenceOf } from "../api/stored.js";
import { bothEnds, interpolation } from "../calculator/at-date.js";
import { calculationQuery } from "../calculator/calculation.js";
import { methodFacts } from "../calculator/working.js";
import { count, moneyToTheCent, significant } from "../language/format.js";
import { label, legLabel } from "../language/labels.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { currentQuery, path, withQuery } from "../shell/address.js";
import { downloadButton } from "../widgets/controls.js";
import { card, facts, notice } from "../widgets/layout.js";
import { loaded, problem } from "../widgets/states.js";

/** Draws the explanation of the figure that the address names. */
export function explanations() {
  /** @type {Query<StoredProduct>} */
  const product = new Query();
  const pricing = calculationQuery();
  const saving = new Action();

  /**
   * Prices the policy again: the legs of a gross premium reserve at issue are the two sides of the premium's equation.
   * @type {(answer: PolicyAnswer, basis: string) => unknown}
   */
  function priced({ policy, productVersion, currency }, basis) {
    const asIssued = {
      ...policy,
      sumAssured: Number(policy.sumAssured),
      annualPremium: undefined,
      lives: policy.lives.map((life) => ({ ...life, deathDate: undefined })),
    };
    pricing.read(
      JSON.stringify({
        product: `${policy.product}@${productVersion}`,
        basis,
        policy: asIssued,
        methods: ["GROSS_PREMIUM"],
      }),
    );
    if (pricing.error?.status === 422)
      return notice(
        "warning",
        html`${t("This policy cannot be priced:")} <span lang="en">${pricing.error.message}</span>`,
      );
    return loaded(pricing, (calculation) => premiumWorking(calculation, basis, currency));
  }

  /** @type {(answer: PolicyAnswer, monthly: Query<Calculation>, history: Query<PolicyHistory>) => unknown} */
  return (answer, monthly, history) => {
    const book = liveBook.update?.portfolio;
    /** @param {(rules: StoredProduct) => unknown} draw */
    const withProduct = (draw) =>
      loaded(product.read(path`/products/${answer.policy.product}`, String(answer.runId)), draw);
    switch (currentQuery().explain) {
      case "reserve":
        return card(
          t("How the reserve is reached"),
          html`${problem(saving.error)}${loaded(monthly, ({ reserves }) => reserveWorking(reserves[0], answer))}`,
          {
            actions:
              monthly.value?.reserves[0].explanation?.dateWorking &&
              downloadButton(
                saving,
                t("Workbook"),
                path`/policies/${answer.policyId}/schedule?explain=true&format=xlsx`,
                `${answer.policyId}-explanation.xlsx`,
              ),
          },
        );
      case "held":
        return card(
          t("How the held reserve is reached"),
          withProduct(({ reserveFloor }) =>
            facts([
              [t("Reserve"), moneyToTheCent(answer.reserve, answer.currency)],
              [t("Reserve floor"), label(reserveFloor)],
              [t("Held reserve"), moneyToTheCent(answer.heldReserve, answer.currency)],
            ]),
          ),
          { about: t("The book holds the calculated reserve or the product's floor, whichever is larger.") },
        );
      case "contract":
        return card(
          t("How the contract premium is reached"),
          loaded(history, ({ events }) => {
            const basis = events.findLast(
              (event) => event.policy && !event.retracted && event.revision === answer.revision,
            )?.pricedOn;
            return basis ? priced(answer, basis) : html`<p>${t("It was given with the policy, not priced here.")}</p>`;
          }),
          { about: t("It is set once, and does not move when a basis does.") },
        );
      case "current":
        return card(
          t("How the current premium is reached"),
          withProduct(({ pricingBasis }) => priced(answer, `${pricingBasis}@${book?.bases[pricingBasis] ?? 1}`)),
          { about: t("What the same policy would cost on today's pricing basis.") },
        );
      default:
        return nothing;
    }
  };
}

/** @type {(reserve: Reserve, answer: PolicyAnswer) => unknown} */
function reserveWorking(reserve, { currency, status, reserve: booked, policy }) {
  /** @type {[string, Amount][]} */
  const results =
    policy.count && policy.count > 1
      ? [
          [t("Reserve for one"), reserve.reserveAtDate ?? 0],
          [t("Reserve for all {n}", { n: count(policy.count) }), booked],
        ]
      : [[t("Reserve"), booked]];
  const atDate =
    status === "IN_FORCE"
      ? interpolation(reserve, currency, results)
      : html`<p>${t("The policy is not in force at the valuation date, so its reserve is 0.")}</p>`;
  return html`<p lang="en">${reserve.reason}</p>
    <div class="halves">
      <div class="stack">${atDate}</div>
      <div>${methodFacts(reserve, currency)}</div>
    </div>
    ${bothEnds(reserve, currency)}`;
}

/** @type {(calculation: Calculation, basis: string, currency: string) => unknown} */
function premiumWorking({ premiums, reserves }, basis, currency) {
  const { presentValues, reserve } = reserves[0].schedule[0];
  const { name, version } = referenceOf(basis);
  return html`<div class="halves">
    <div class="stack">
      <h3>${t("Present values at issue, which sum to 0")}</h3>
      ${facts([
        ...Object.entries(presentValues).map(
          ([leg, value]) => /** @type {[string, string]} */ ([legLabel(leg), moneyToTheCent(value, currency)]),
        ),
        [t("Profit margin"), moneyToTheCent(-reserve, currency)],
      ])}
    </div>
    <div>
      ${facts([
        [t("Pricing basis"), html`<a href=${withQuery(path`#/bases/${name}`, { version })}>${name} v${version}</a>`],
        [t("Net single premium"), moneyToTheCent(premiums.netSingle, currency)],
        [t("Premium annuity"), significant(premiums.annuity, 8)],
        [t("Net premium"), moneyToTheCent(premiums.net, currency)],
        [t("Gross premium"), html`<strong>${moneyToTheCent(premiums.gross, currency)}</strong>`],
      ])}
    </div>
  </div>`;
}
