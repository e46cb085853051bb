import { hasRole } from "../api/session.js";
import { editTerms, makePaidUp } from "../corrections/amendments.js";
import { recordDeath, recordReinstatement, recordTermination } from "../corrections/events.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";

/**
 * What a producer can do to this policy as it stands.
 * @type {(answer: PolicyAnswer, sent: () => void) => unknown}
 */
export function policyActions(answer, sent) {
  if (!hasRole("producer")) return nothing;
  const { policy, terminations } = answer;
  const terminated = terminations.some(({ reinstatedOn }) => !reinstatedOn);
  /** @type {[offered: boolean, text: string, command: import("../corrections/events.js").Command][]} */
  const actions = [
    [true, t("Edit the terms"), editTerms],
    [policy.lives.some(({ deathDate }) => !deathDate), t("Record a death"), recordDeath],
    [!terminated, t("Record a termination"), recordTermination],
    [terminated, t("Record a reinstatement"), recordReinstatement],
    [policy.premiumFrequency !== "SINGLE", t("Make it paid-up"), makePaidUp],
  ];
  return actions.map(([offered, text, command]) =>
    offered ? html`<button @click=${() => command(answer, sent)}>${text}</button>` : nothing,
  );
}
