import { post } from "../api/client.js";
import { Problem } from "../api/problem.js";
import { hasRole } from "../api/session.js";
import { keyOf } from "../api/stored.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { path } from "../shell/address.js";
import { ask, STAY_OPEN } from "../widgets/dialog.js";
import { badge, notice } from "../widgets/layout.js";

/** @param {Stored} stored */
export const archivedBadge = (stored) => (stored.archived ? badge(t("Archived"), "warning") : nothing);

/** @type {(kind: import("./lists.js").Kind, stored: Stored, done: () => void) => unknown} */
export function archiveButton(kind, stored, done) {
  if (!hasRole("actuary")) return nothing;
  const name = keyOf(stored);
  const [verb, title, about] = stored.archived
    ? ["unarchive", t("Unarchive"), t("“{name}” returns to the lists.", { name })]
    : [
        "archive",
        t("Archive"),
        t("“{name}” is hidden from the lists. Its versions are kept, and you can bring it back.", { name }),
      ];
  const refusal = t("“{name}” is in use, so it cannot be archived.", { name });

  function open() {
    /** @type {string | undefined} */
    let obstacle;
    ask({
      title,
      about,
      fields: () =>
        obstacle
          ? notice(
              "bad",
              html`<strong>${refusal}</strong>
                <p lang="en">${obstacle}</p>`,
            )
          : nothing,
      ready: () => !obstacle,
      confirm: () =>
        post(path`/${kind}/${name}/${verb}`, undefined).then(done, (thrown) => {
          if (Problem.from(thrown).status !== 409) throw thrown;
          obstacle = thrown.message;
          return STAY_OPEN;
        }),
    });
  }
  return html`<button type="button" @click=${open}>${title}</button>`;
}
