import { download, post } from "../api/client.js";
import { LAW_PARAMETERS } from "../api/constants.js";
import { Action, Query } from "../api/query.js";
import { hasRole } from "../api/session.js";
import { storedChoices, storedList } from "../api/stored.js";
import { significant } from "../language/format.js";
import { choices, label } from "../language/labels.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { currentQuery, path, withQuery } from "../shell/address.js";
import { downloads, picker } from "../widgets/controls.js";
import { ask } from "../widgets/dialog.js";
import { card, facts } from "../widgets/layout.js";
import { loaded, problem } from "../widgets/states.js";
import { storedHeading, storedPath } from "./editing.js";
import { curvesOf, ratesBySex, ratesChart, sexesOf } from "./rates-chart.js";

/** The laws describe adult mortality, so a fit leaves out childhood and the table's closing ages unless asked. */
const ADULT_AGES = [30, 90];

/** @type {(firstAge: number, length: number) => import("../widgets/controls.js").Choices} */
const ages = (firstAge, length) => Array.from({ length }, (_, index) => [firstAge + index, String(firstAge + index)]);

/** @type {import("../shell/routes.js").Screen} */
export function tableScreen(name) {
  const address = path`/tables/${name}`;
  /** @type {Query<StoredTable>} */
  const stored = new Query();
  /** @type {Query<StoredTable[]>} */
  const tables = storedList();
  /** @type {Query<Fit>} */
  const fit = new Query({
    load: (json) => post(withQuery(`${address}/fit`, { version: currentQuery().version }), JSON.parse(json)),
  });
  const saving = new Action();

  /** @param {StoredTable} table */
  function view(table) {
    const { law, compare, entry, ...query } = currentQuery();
    const sexes = sexesOf(table);
    const sex =
      sexes.find((candidate) => candidate === query.sex) ?? (law || sexes.length === 1 ? sexes[0] : undefined);
    const { firstAge, ultimate, select } = ratesBySex(table)[sex ? sexes.indexOf(sex) : 0];
    /** @param {string | number} age */
    const within = (age) => Math.min(Math.max(Number(age), firstAge), firstAge + ultimate.length - 1);
    const [fromAge, toAge] = [within(query.fromAge ?? ADULT_AGES[0]), within(query.toAge ?? ADULT_AGES[1])];
    const apiSex = sex === "unisex" ? undefined : sex?.toUpperCase();
    const fitted = law
      ? fit.read(JSON.stringify({ law, sex: apiSex, fromAge, toAge }), String(table.version)).value
      : undefined;
    const other = tables.read("/tables").value?.find((candidate) => candidate.name === compare);
    const selectRow = sex && select?.rates[Number(entry) - select.firstAge];

    const curves = [...curvesOf(table, name, sex), ...(other ? curvesOf(other, other.name, sex) : [])];
    if (selectRow) curves.push({ name: t("Select rates"), firstAge: Number(entry), rates: selectRow });
    if (fitted)
      curves.push({
        name: label(fitted.law.type),
        shape: "dashed",
        firstAge: fitted.residuals[0].age,
        rates: fitted.residuals.map((row) => row.fitted),
      });
    const none = /** @type {[string, string]} */ (["", t("None")]);
    return html`
      ${card(
        t("Yearly rate of death, on a log scale"),
        html`
          <div class="row controls">
            ${picker("sex", t("Sex"), [...(law || sexes.length === 1 ? [] : [/** @type {[string, string]} */ (["", t("All")])]), ...choices(sexes)], sex)}
            ${sex && select ? picker("entry", t("Select rates from age"), [none, ...ages(select.firstAge, select.rates.length)]) : nothing}
            ${picker("compare", t("Compare with"), [none, ...storedChoices(tables)])}
            ${picker("law", t("Fit a law"), [none, ...choices(Object.keys(LAW_PARAMETERS))])}
            ${law ? [picker("fromAge", t("From age"), ages(firstAge, ultimate.length), fromAge), picker("toAge", t("To age"), ages(firstAge, ultimate.length), toAge)] : nothing}
          </div>
          ${ratesChart(curves)}
        `,
      )}
      ${law ? card(t("Fitted law"), loaded(fit, fitFacts)) : nothing}
    `;
  }

  /** @param {StoredTable} table */
  const askForCommutation = (table) =>
    ask({
      title: t("Download commutation columns"),
      about: "l, d, D, N, S, C, M, R",
      draft: { sex: table.unisex ? undefined : sexesOf(table)[0].toUpperCase() },
      fields: (form) => html`
        ${table.unisex ? nothing : form.select("sex", t("Sex"), choices(sexesOf(table).map((sex) => sex.toUpperCase())))}
        ${form.number("interest", t("Interest rate"), "percent", { required: true })}
      `,
      confirm: (draft) =>
        download(
          withQuery(`${address}/commutation`, { ...draft, version: table.version, format: "xlsx" }),
          `${name}-commutation.xlsx`,
        ),
    });

  return () => {
    const table = stored.read(storedPath("tables", name)).value;
    const actions =
      table &&
      html`
        ${downloads(saving, address, name, { version: table.version })}
        <button @click=${() => askForCommutation(table)}>${t("Commutation columns")}</button>
        ${hasRole("actuary") ? html`<a class="button" href=${withQuery("#/new-table", { name })}>${t("New version")}</a>` : nothing}
      `;
    return html`${storedHeading("tables", name, stored, actions)} ${problem(saving.error)} ${loaded(stored, view)}`;
  };
}

/** @param {Fit} fit */
function fitFacts({ law, rSquared, rootMeanSquareError, maxAbsoluteError }) {
  const values = /** @type {Record<string, any>} */ (law);
  return html`
    <div class="halves">
      ${facts(LAW_PARAMETERS[law.type].map((parameter) => [parameter, significant(values[parameter], 8)]))}
      ${facts([
        ["R²", significant(rSquared)],
        [t("Root mean square error"), significant(rootMeanSquareError, 4)],
        [t("Largest error"), significant(maxAbsoluteError, 4)],
      ])}
    </div>
    ${hasRole("actuary") ? html`<div class="row"><a class="button" href=${withQuery("#/new-basis", values)}>${t("Use it in a new basis")}</a></div>` : nothing}
  `;
}
