import { liveBook } from "../api/live-book.js";
import { hasRole, session, signOut } from "../api/session.js";
import { count, date } from "../language/format.js";
import { t } from "../language/translate.js";
import { html, keyed, nothing } from "../libraries.js";
import { dialog } from "../widgets/dialog.js";
import { icon } from "../widgets/icons.js";
import { badge, notice } from "../widgets/layout.js";
import { currentPath } from "./address.js";
import { preferences } from "./preferences.js";
import { platformProblems } from "./problems.js";
import { openScreen } from "./routes.js";

/** @type {{path: string, icon: Parameters<typeof icon>[0], name: Phrase, roles: Role[]}[]} */
const SECTIONS = [
  { path: "/", icon: "book", name: "Book", roles: ["viewer"] },
  { path: "/policies", icon: "file", name: "Policies", roles: ["viewer"] },
  { path: "/bases", icon: "sliders", name: "Assumptions", roles: ["viewer"] },
  { path: "/runs", icon: "clock", name: "Runs", roles: ["viewer"] },
  { path: "/calculator", icon: "calculator", name: "Calculator", roles: ["viewer"] },
  { path: "/import", icon: "upload", name: "Import", roles: ["viewer", "producer"] },
  { path: "/rejections", icon: "alert", name: "Rejections", roles: ["viewer"] },
];

/** @type {ReturnType<typeof openScreen> | undefined} */
let screen;
/** @type {User | undefined} */
let openedBy;

const focusContent = () => document.querySelector("main")?.focus({ preventScroll: true });

function currentScreen() {
  const path = currentPath() === "/" && !hasRole("viewer") ? "/import" : currentPath();
  if (screen?.path !== path || openedBy !== session.user) {
    if (screen) queueMicrotask(focusContent);
    scrollTo(0, 0);
    screen = openScreen(path);
    openedBy = session.user;
  }
  return screen;
}

/** The navigation, the state of the live book, and the screen that the address names. */
export function frame() {
  const shown = currentScreen();
  return html`
    <button class="skip" @click=${focusContent}>${t("Skip to the content")}</button>
    <div class="frame">
      <aside class="rail">
        <div class="brand"><img src="/logo.svg" alt="" width="28" height="28" />Cadangan</div>
        <nav aria-label=${t("Sections")}>
          ${SECTIONS.filter((s) => s.roles.some(hasRole)).map((s) => link(s, shown.section))}
        </nav>
      </aside>
      <div>
        <header class="top">
          ${bookState()}
          <div class="row preferences">
            ${preferences()}
            <span class="wide-only muted">${session.user?.name}</span>
            <button class="quiet" title=${t("Sign out")} aria-label=${t("Sign out")} @click=${signOut}>
              ${icon("exit")}
            </button>
          </div>
        </header>
        <main tabindex="-1">
          ${platformProblems()} ${liveBook.disconnected ? disconnected() : nothing} ${keyed(shown, shown.draw())}
        </main>
      </div>
    </div>
    ${dialog()}
  `;
}

/**
 * @param {(typeof SECTIONS)[number]} section
 * @param {string} current
 */
function link(section, current) {
  const rejected = section.path === "/rejections" ? liveBook.update?.events.rejected : 0;
  return html`<a href="#${section.path}" aria-current=${section.path === current ? "page" : "false"}>
    ${icon(section.icon)}${t(section.name)}${rejected ? badge(count(rejected), "warning") : nothing}
  </a>`;
}

function bookState() {
  if (!liveBook.update) return nothing;
  const { portfolio, running } = liveBook.update;
  const run = running.findLast((candidate) => candidate.live);
  return html`
    ${liveBook.disconnected ? badge(t("Disconnected"), "bad") : badge(t("Live"), "good")}
    ${portfolio ? html`<span class="wide-only muted">${t("Valuation date")} ${date(portfolio.valuationDate)}</span>` : nothing}
    ${portfolio?.failed ? html`<a href="#/policies?status=FAILED">${badge(t("{n} failed", { n: count(portfolio.failed) }), "bad")}</a>` : nothing}
    ${run ? html`<a class="row" href="#/runs/${run.id}"><span class="wide-only">${t("Revaluing")}</span> <progress aria-label=${t("Revaluing")} value=${run.progress}></progress></a>` : nothing}
  `;
}

const disconnected = () =>
  notice(
    "bad",
    t(
      "The connection is lost, so these figures may be out of date. Trying again; if this lasts, check the platform with “cadangan status”.",
    ),
  );
