import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { withQuery } from "../shell/address.js";
import { redraw } from "../shell/redraw.js";
import { notice } from "../widgets/layout.js";

const POLL_MS = 500;
const PATIENCE_MS = 20_000;

/** The wait between Kafka's taking an event and its showing in the policy's history. */
export class Arrival {
  /** @type {{known: number, since: number} | undefined} */
  #awaited;
  #scheduled = false;

  /** Goes up with each look, as a key for the queries that are to be read again. */
  looks = 0;

  /** @param {number} known how many events the history had before this one was sent */
  expect(known) {
    this.#awaited = { known, since: Date.now() };
    scrollTo(0, 0);
    redraw();
  }

  #look = () => {
    this.#scheduled = false;
    this.looks++;
    redraw();
  };

  /**
   * Looks again shortly, for as long as it is drawn and the event is missing.
   * @param {PolicyHistory | undefined} history
   */
  draw(history) {
    if (!this.#awaited || !history) return nothing;
    if (history.events.length > this.#awaited.known) return notice("good", t("The change is in the book."));
    const late = Date.now() - this.#awaited.since > PATIENCE_MS;
    if (!this.#scheduled) setTimeout(this.#look, late ? POLL_MS * 6 : POLL_MS);
    this.#scheduled = true;
    return late
      ? notice(
          "warning",
          t("The change was sent, but is not in the book yet. The platform may be busy, or may have rejected it."),
          html`<a href=${withQuery("#/rejections", { policyId: history.policyId })}>${t("Rejections")}</a>`,
        )
      : notice("info", t("The change was sent. Waiting for it to reach the book…"));
  }
}
