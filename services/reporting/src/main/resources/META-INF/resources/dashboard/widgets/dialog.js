import { Action } from "../api/query.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { redraw } from "../shell/redraw.js";
import { Form, submitting } from "./form.js";
import { problem } from "./states.js";

/**
 * @typedef {object} Question
 * @property {string} title also the text of the button that confirms
 * @property {string} about
 * @property {object} [draft]
 * @property {boolean} [wide]
 * @property {(form: Form) => unknown} fields
 * @property {() => boolean} [ready] whether there is anything to confirm, asked once the fields are drawn
 * @property {(draft: any) => Promise<unknown>} confirm the dialog stays open if this is refused
 */

/** @type {Question & {form: Form, action: Action} | undefined} */
let open;

const element = () => document.querySelector("dialog");

addEventListener("hashchange", () => element()?.close());

/** @param {Question} question */
export function ask(question) {
  open = { ...question, form: new Form(question.draft ?? {}), action: new Action() };
  redraw();
  queueMicrotask(() => element()?.showModal());
}

/** The page's one modal dialog. */
export function dialog() {
  if (!open) return nothing;
  const { title, about, fields, ready, confirm, wide, form, action } = open;
  const close = () => element()?.close();
  const forget = () => {
    open = undefined;
    redraw();
  };
  form.errors = action.error?.errors ?? [];
  return html`<dialog class=${wide ? "wide" : ""} aria-labelledby="dialog-title" @close=${forget}>
    <form class="stack" @submit=${submitting(() => action.run(() => confirm(form.draft).then(close)))}>
      <h2 id="dialog-title">${title}</h2>
      <p class="muted">${about}</p>
      ${fields(form)} ${problem(action.error)}
      <div class="row">
        <button class="primary" ?disabled=${action.busy || ready?.() === false}>${title}</button>
        <button type="button" @click=${close}>${t("Cancel")}</button>
      </div>
    </form>
  </dialog>`;
}
