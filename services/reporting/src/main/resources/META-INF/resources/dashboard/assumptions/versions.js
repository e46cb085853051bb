import { contentOf, reasonOf, storedList } from "../api/stored.js";
import { date, instant } from "../language/format.js";
import { t } from "../language/translate.js";
import { html } from "../libraries.js";
import { currentQuery, here, path } from "../shell/address.js";
import { picker } from "../widgets/controls.js";
import { card, heading } from "../widgets/layout.js";
import { loaded } from "../widgets/states.js";
import { table } from "../widgets/table.js";
import { changesTable } from "./changes.js";
import { differences } from "./differences.js";
import { correctionBadge } from "./editing.js";

/**
 * Every version of a table, lookup, basis or product, and what differs between any two.
 * @param {import("./lists.js").Kind} kind
 * @param {string} name
 */
export function versionsScreen(kind, name) {
  const address = path`/${kind}/${name}`;
  const versions = storedList();

  /** @param {Stored[]} oldestFirst */
  const list = (oldestFirst) =>
    table(
      t("Versions"),
      oldestFirst.toReversed(),
      [
        [t("Version"), ({ version }) => html`<a href="#${address}?version=${version}">v${version}</a>`],
        [t("Stored"), (stored) => html`${instant(stored.storedAt)}<small>${stored.author}</small>`],
        kind === "bases" && [
          t("Effective from"),
          (stored) => date("tables" in stored ? stored.effectiveFrom : undefined),
        ],
        oldestFirst.some(reasonOf) && [
          t("Reason"),
          (stored) => html`${correctionBadge(stored)} ${reasonOf(stored)}`,
          "prose",
        ],
        [
          t("Differences"),
          ({ version }) =>
            version > 1
              ? html`<a href=${here({ from: version - 1, to: version })}>v${version - 1} → v${version}</a>`
              : "–",
        ],
      ],
      { tall: true },
    );

  return () => html`
    ${heading(t("Versions of {name}", { name }), { back: [`#${address}`, name] })}
    ${loaded(versions.read(`${address}/versions`), (all) => html`${comparison(all)}${card(t("Versions"), list(all))}`)}
  `;
}

/**
 * A document also differs by the versions of the tables and lookups that it reads.
 * @param {Stored} stored
 */
const compared = (stored) => ({
  ...contentOf(stored),
  tables: "tables" in stored ? stored.tables : undefined,
  lookupVersions: "lookupVersions" in stored ? stored.lookupVersions : undefined,
});

/** @param {Stored[]} oldestFirst */
function comparison(oldestFirst) {
  if (oldestFirst.length < 2)
    return card(t("Differences"), html`<p class="muted">${t("There is only one version so far.")}</p>`);
  /** @type {(parameter: string, fromEnd: number) => Stored} */
  const chosen = (parameter, fromEnd) =>
    oldestFirst.find(({ version }) => String(version) === currentQuery()[parameter]) ??
    oldestFirst[oldestFirst.length - fromEnd];
  const [from, to] = [chosen("from", 2), chosen("to", 1)];
  const changes = differences(compared(from), compared(to));
  /** @type {import("../widgets/controls.js").Choices} */
  const offered = oldestFirst.map(({ version }) => [version, `v${version}`]);
  return card(
    t("Differences"),
    changes.length
      ? changesTable(changes)
      : html`<p class="muted">${t("These versions hold the same assumptions.")}</p>`,
    {
      about: reasonOf(to),
      actions: [picker("from", t("Before"), offered, from.version), picker("to", t("After"), offered, to.version)],
    },
  );
}
