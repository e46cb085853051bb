import { label } from "../language/labels.js";
import { html, nothing } from "../libraries.js";
import { icon } from "./icons.js";

/** @typedef {"good" | "warning" | "bad" | "info" | ""} Tone */

/**
 * @param {string} title
 * @param {{back?: [address: string, name: string], about?: unknown, actions?: unknown}} [parts]
 */
export const heading = (title, { back, about, actions } = {}) =>
  html`<div class="heading">
    <div>
      ${back ? html`<a href=${back[0]}>‹ ${back[1]}</a>` : nothing}
      <h1>${title}</h1>
      <div class="row muted">${about}</div>
    </div>
    <div class="row">${actions}</div>
  </div>`;

/**
 * @param {string} title
 * @param {unknown} content
 * @param {{about?: unknown, actions?: unknown}} [parts]
 */
export const card = (title, content, { about, actions } = {}) =>
  html`<section class="card" aria-label=${title}>
    <header>
      <div>
        <h2>${title}</h2>
        ${about ? html`<small>${about}</small>` : nothing}
      </div>
      ${actions ? html`<div class="row">${actions}</div>` : nothing}
    </header>
    ${content}
  </section>`;

/**
 * Headline figures. One with an address opens into more.
 * @param {{name: string, value: string, note?: unknown, href?: string, current?: boolean}[]} items
 */
export const figures = (items) =>
  html`<div class="figures">
    ${items.map(({ name, value, note, href, current }) => {
      const content = html`<span class="muted">${name}</span> <strong>${value}</strong> <small>${note}</small>`;
      return href
        ? html`<a class="card figure" href=${href} aria-current=${current ? "true" : "false"}>${content}</a>`
        : html`<div class="card figure" role="group" aria-label=${name}>${content}</div>`;
    })}
  </div>`;

/**
 * Names and values, without those that have no value.
 * @param {[name: unknown, value: unknown][]} pairs
 */
export const facts = (pairs) =>
  html`<dl class="facts">
    ${pairs
      .filter(([, value]) => value != null && value !== "")
      .map(
        ([name, value]) =>
          html`<dt>${name}</dt>
            <dd>${value}</dd>`,
      )}
  </dl>`;

/** @type {(text: string, tone?: Tone) => unknown} */
export const badge = (text, tone = "") => html`<span class="badge ${tone}">${text}</span>`;

/** @type {Record<string, Tone>} */
const STATUS_TONES = { IN_FORCE: "good", COMPLETED: "good", RUNNING: "info", NOT_STARTED: "info", FAILED: "bad" };

/** @param {string} status of a policy, a run or an import */
export const statusBadge = (status) => badge(label(status), STATUS_TONES[status]);

/** @type {(tone: Tone, content: unknown, actions?: unknown) => unknown} */
export const notice = (tone, content, actions) =>
  html`<div class="notice ${tone}" role=${tone === "bad" ? "alert" : "status"}>
    ${icon(tone === "good" ? "check" : tone === "info" ? "info" : "alert")}
    <div>${content}</div>
    ${actions}
  </div>`;

/**
 * The API's own sentences, which are in English.
 * @param {string[] | undefined} messages
 */
export const warnings = (messages) =>
  messages?.length
    ? notice(
        "warning",
        [...new Set(messages)].map((message) => html`<p lang="en">${message}</p>`),
      )
    : nothing;

/**
 * @param {string} name
 * @param {[address: string, name: string, current: boolean][]} links
 */
export const tabs = (name, links) =>
  html`<nav class="tabs" aria-label=${name}>
    ${links.map(([href, text, current]) => html`<a href=${href} aria-current=${current ? "page" : "false"}>${text}</a>`)}
  </nav>`;
