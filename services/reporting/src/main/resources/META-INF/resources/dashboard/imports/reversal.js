import { post } from "../api/client.js";
import { hasRole } from "../api/session.js";
import { askToCorrect } from "../corrections/confirmation.js";
import { count, instant } from "../language/format.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { path, withQuery } from "../shell/address.js";
import { badge, notice, statusBadge } from "../widgets/layout.js";
import { progress } from "../widgets/states.js";

/** @param {Import} job */
export const isUnderWay = ({ status, reversal }) => status === "RUNNING" || reversal?.status === "RUNNING";

/** @param {Import} job */
export function importBadge({ status, reversed, reversal }) {
  if (reversed) return badge(t("Reversed"), "warning");
  return reversal ? badge(t("Being reversed"), "info") : statusBadge(status);
}

/** @type {(job: Import, done: () => void) => unknown} */
export function reverseButton(job, done) {
  if (!hasRole("producer") || job.status === "RUNNING" || job.reversal) return nothing;
  const reverse = () =>
    askToCorrect({
      title: t("Reverse the import"),
      about: t(
        "Every event that this import added is taken back. Earlier runs keep their figures, and the file can be imported again.",
      ),
      needsReason: true,
      send: (request, parameters) =>
        post(withQuery(path`/imports/${job.id}/reverse`, parameters), request.reason ? request : undefined),
      done,
    });
  return html`<button @click=${reverse}>${t("Reverse the import")}</button>`;
}

/** @type {(reversal: NonNullable<Import["reversal"]>, toBook: unknown) => unknown} */
export function reversalState({ status, progress: share, events, author, reason, requestedAt }, toBook) {
  if (status === "RUNNING") return html`<div class="card">${progress(t("Reversing…"), share)}</div>`;
  return notice(
    "info",
    html`<p>${t("This import was reversed. Events taken back: {n}.", { n: count(events) })}</p>
      <small>${instant(requestedAt)} · ${author} · ${reason}</small>`,
    toBook,
  );
}
