import { put } from "../api/client.js";
import { askToCorrect } from "../corrections/confirmation.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { path, withQuery } from "../shell/address.js";

/** @import { Form } from "../widgets/form.js" */

/**
 * A version that was corrected has no policies left to move.
 * @param {StoredProduct[]} versions oldest first
 */
const correctable = (versions) =>
  versions.map(({ version }) => version).filter((version) => !versions.some(({ corrects }) => corrects === version));

/**
 * The version that the user wants to correct, if any: at first the one that is shown.
 * @type {(choice: Form, shown: StoredProduct, versions: StoredProduct[]) => number | undefined}
 */
export function versionToCorrect(choice, shown, versions) {
  if (choice.get("purpose") !== "correction") return undefined;
  const offered = correctable(versions);
  return [Number(choice.get("corrects")), shown.version].find((version) => offered.includes(version)) ?? offered.at(-1);
}

/** @type {(choice: Form, shown: StoredProduct, versions: StoredProduct[]) => unknown} */
export function purposeFields(choice, shown, versions) {
  const corrects = versionToCorrect(choice, shown, versions);
  /** @type {import("../widgets/controls.js").Choices} */
  const offered = correctable(versions).map((version) => [String(version), `v${version}`]);
  return html`${choice.radios("purpose", t("Publish it as"), [
    ["new", t("A new version, for new policies"), t("Policies in the book keep their benefits.")],
    ["correction", t("A correction"), t("The policies of a wrong version move to this one.")],
  ])}
  ${corrects ? choice.select("corrects", t("Version to correct"), offered, { chosen: String(corrects) }) : nothing}`;
}

/** @type {(code: string, corrects: number, product: object, done: (answer: ProductReceipt) => void) => void} */
export function askToCorrectProduct(code, corrects, product, done) {
  /** @type {ProductReceipt & {preview: Preview}} */
  let answer;
  askToCorrect({
    title: t("Correct version {version}", { version: corrects }),
    about: t(
      "Its policies move to the new version, as if they had been issued on it. Stated premiums stay, and the others are priced again. Earlier runs keep their figures.",
    ),
    needsReason: true,
    send: async ({ reason }, parameters) => {
      answer = await put(withQuery(path`/products/${code}`, { ...parameters, corrects, reason }), product);
      return answer.preview;
    },
    done: () => done(answer),
  });
}
