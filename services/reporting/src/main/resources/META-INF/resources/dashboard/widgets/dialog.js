import { Action } from "../api/query.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { redraw } from "../shell/redraw.js";
import { Form, submitting } from "./form.js";
import { loading, problem } from "./states.js";

/**
 * @typedef {object} Question
 * @property {string} title also the text of the button that confirms
 * @property {string} about
 * @property {object} [draft]
 * @property {boolean} [wide]
 * @property {(form: Form) => unknown} fields
 * @property {() => boolean} [ready] whether there is anything to confirm, asked once the fields are drawn
 * @property {Step} [first] must be done before confirming, and takes the form's submission until it is
 * @property {(draft: any) => Promise<unknown>} confirm the dialog stays open if this is refused, or gives STAY_OPEN
 */

/** @typedef {{text: string, atOnce: boolean, run: () => Promise<void>, done: () => boolean}} Step */

export const STAY_OPEN = Symbol("stay open");

/** @type {Question & {form: Form, action: Action} | undefined} */
let open;

const element = () => document.querySelector("dialog");

addEventListener("hashchange", () => element()?.close());

export const isAsking = () => Boolean(open);

/** @param {Question} question */
export function ask(question) {
  open = { ...question, form: new Form(question.draft ?? {}), action: new Action() };
  redraw();
  queueMicrotask(() => element()?.showModal());
  if (question.first?.atOnce) void open.action.run(question.first.run);
}

/** The page's one modal dialog. */
export function dialog() {
  if (!open) return nothing;
  const { title, about, fields, ready, first, confirm, wide, form, action } = open;
  const close = () => element()?.close();
  const forget = () => {
    open = undefined;
    redraw();
  };
  const step = first?.done() === false ? first : undefined;
  const submit = async () => {
    await action.run(step?.run ?? (() => confirm(form.draft).then((outcome) => outcome === STAY_OPEN || close())));
    // The button that had the focus is gone once its step is done.
    if (step?.done()) /** @type {HTMLElement | null} */ (document.querySelector("dialog [tabindex='-1']"))?.focus();
    // What came back is at the foot of a form that may be longer than the window.
    element()?.querySelector("form > :last-child")?.scrollIntoView({ block: "nearest" });
  };
  form.errors = action.error?.errors ?? [];
  return html`<dialog class=${wide ? "wide" : ""} aria-labelledby="dialog-title" @close=${forget}>
    <form class="stack" @submit=${submitting(submit)}>
      <h2 id="dialog-title">${title}</h2>
      <p class="muted">${about}</p>
      ${fields(form)} ${step && action.busy ? loading() : problem(action.error)}
      <div class="row">
        ${step ? html`<button class="primary" ?disabled=${action.busy}>${step.text}</button>` : nothing}
        <button class=${step ? "" : "primary"} ?disabled=${action.busy || Boolean(step) || ready?.() === false}>
          ${title}
        </button>
        <button type="button" @click=${close}>${t("Cancel")}</button>
      </div>
    </form>
  </dialog>`;
}
