import { liveBook } from "../api/live-book.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { ask } from "../widgets/dialog.js";
import { previewView } from "./preview.js";

/** @import { Parameters } from "../shell/address.js" */

/** The parameters that ask for a preview at the date of the live book. */
export const dryRun = () => ({ dryRun: true, valuationDate: liveBook.update?.portfolio?.valuationDate });

/**
 * @typedef {object} Correction
 * @property {string} title also the text of the button that confirms
 * @property {string} about
 * @property {object} [draft]
 * @property {(form: import("../widgets/form.js").Form) => unknown} [fields] without any, the preview is asked for at once
 * @property {boolean} [needsReason]
 * @property {boolean} [needsChange] whether it is pointless when no policy would change
 * @property {(draft: any, parameters: Parameters) => Promise<Preview>} send for the dry run and then in earnest, when
 *   the draft has its `reason`
 * @property {(preview: Preview) => void} done
 */

/**
 * A dialog that confirms only what it has previewed: an edit of any field but the reason takes the preview away.
 * @param {Correction} correction
 */
export function askToCorrect({ title, about, draft = {}, fields, needsReason, needsChange, send, done }) {
  /** @type {{asked: string, preview: Preview} | undefined} */
  let latest;
  const asked = () => JSON.stringify({ ...draft, reason: undefined });
  const shown = () => (latest?.asked === asked() ? latest.preview : undefined);

  async function preview() {
    const request = asked();
    latest = { asked: request, preview: await send(JSON.parse(request), dryRun()) };
  }

  function worthSending() {
    const found = shown();
    return Boolean(found && (found.policies || !(needsChange || found.refused)));
  }

  ask({
    title,
    about,
    draft,
    wide: true,
    first: { text: t("Preview"), atOnce: !fields, run: preview, done: () => Boolean(shown()) },
    fields: (form) => {
      const found = shown();
      return html`${fields?.(form)} ${found ? previewView(found) : nothing}
      ${needsReason && worthSending() ? reasonField(form) : nothing}`;
    },
    ready: worthSending,
    confirm: async () => {
      const previewed = /** @type {Preview} */ (shown());
      await send(draft, {});
      done(previewed);
    },
  });
}

/** @param {import("../widgets/form.js").Form} form */
export const reasonField = (form) =>
  form.text("reason", t("Reason"), { required: true, hint: t("It stays in the history, with your name.") });
