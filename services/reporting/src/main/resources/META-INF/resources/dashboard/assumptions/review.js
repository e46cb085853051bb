import { put } from "../api/client.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { withQuery } from "../shell/address.js";
import { Form } from "../widgets/form.js";
import { notice } from "../widgets/layout.js";
import { doubtInWords, doubtList } from "./doubts.js";
import { draftField } from "./draft.js";

/** @typedef {Partial<Pick<BasisReceipt, "doubts" | "hides">>} Findings */

/** The dry run before a basis or a product is published, and the user's answers to what it found. */
export class Review {
  /** @type {{form: Form, edits: number, address: string, findings: Findings, answers: Form} | undefined} */
  #latest;

  /**
   * Findings and answers hold only for the draft that was checked.
   * @param {Form} form
   */
  #of(form) {
    return this.#latest?.form === form && this.#latest.edits === form.edits ? this.#latest : undefined;
  }

  /**
   * Whether the document may be published: nothing was found in it, or the user has answered what was.
   * @type {(form: Form, address: string, content: object) => Promise<boolean>}
   */
  async passes(form, address, content) {
    if (this.#of(form)?.address === address) return !this.unanswered(form);
    const { edits } = form;
    /** @type {Findings} */
    const findings = await put(withQuery(address, { dryRun: true }), content);
    this.#latest = { form, edits, address, findings, answers: new Form({}) };
    // The panel scrolls by itself, and the findings may lie below its edge.
    requestAnimationFrame(() => document.querySelector(".findings")?.scrollIntoView({ block: "nearest" }));
    return form.edits === edits && !findings.doubts?.length && !findings.hides?.length;
  }

  /** @param {Form} form */
  unanswered(form) {
    const { findings, answers } = this.#of(form) ?? {};
    return Boolean(
      (findings?.doubts?.length && !answers?.get("meant")) || (findings?.hides?.length && !answers?.get("later")),
    );
  }

  /** @param {Form} form */
  keepsLater(form) {
    return this.#of(form)?.answers.get("later") === "keep";
  }

  /**
   * Also puts each doubt beside its field, so call it before the fields are drawn.
   * @type {(form: Form, laterVersions?: (numbers: number[]) => unknown) => unknown}
   */
  draw(form, laterVersions) {
    const latest = this.#of(form);
    const { doubts = [], hides = [] } = latest?.findings ?? {};
    form.cautions = doubts.map((doubt) => ({
      field: draftField(form.draft, doubt.field),
      message: doubtInWords(doubt),
    }));
    if (!latest || !(doubts.length || hides.length)) return nothing;
    const { answers } = latest;
    const doubted = () =>
      html`<div class="stack">
        <strong>${t("Nothing is published yet. Check these values.")}</strong> ${doubtList(doubts)}
        ${answers.checkbox("meant", t("I have checked them, and they are meant"))}
      </div>`;
    const hidden = () =>
      html`<div class="stack">
        <strong>${t("This would make these later versions void.")}</strong> ${laterVersions?.(hides)}
        ${answers.radios("later", t("What should become of them?"), [
          ["keep", t("Keep them"), t("They are issued again as they are, and hold from their dates.")],
          ["void", t("Let them become void"), t("This version holds at those dates too.")],
        ])}
      </div>`;
    return html`<div class="stack findings">
      ${doubts.length ? notice("warning", doubted()) : nothing} ${hides.length ? notice("warning", hidden()) : nothing}
    </div>`;
  }
}
