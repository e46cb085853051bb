import { hasRole } from "../api/session.js";
import { editTerms } from "../corrections/amendments.js";
import { changedTerms, fromTo } from "../corrections/preview.js";
import { date, money } from "../language/format.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { notice } from "../widgets/layout.js";

/**
 * Each change that is dated after the valuation date, against the terms before it.
 * @type {(answer: PolicyAnswer, sent: () => void) => unknown}
 */
export const laterTerms = ({ policy, premium, currency, later = [] }, sent) =>
  later.map((next, index) => {
    const last = later[index - 1] ?? { policy, contractPremium: premium.contract };
    const [before, after] = [last, next].map(({ contractPremium }) => money(contractPremium, currency));
    const changes = changedTerms(last.policy, next.policy, currency);
    if (before !== after) changes.push({ name: t("Contract premium"), before, after });
    const terms = /** @type {Policy} */ (next.policy);
    const edit = () => editTerms({ policy: terms, revision: next.revision, later: later.slice(index + 1) }, sent);
    return notice(
      "info",
      html`<strong>${t("The terms change on {date}.", { date: date(next.effectiveDate) })}</strong>
        ${changes.map(fromTo)}`,
      hasRole("producer") ? html`<button @click=${edit}>${t("Edit these terms")}</button>` : nothing,
    );
  });
