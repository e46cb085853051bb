import { basesScreen, lookupsScreen, productsScreen, tablesScreen } from "../assumptions/lists.js";
import { basisScreen } from "../assumptions/basis.js";
import { productScreen } from "../assumptions/product.js";
import { tableUploadScreen } from "../assumptions/table-upload.js";
import { tableScreen } from "../assumptions/table.js";
import { versionsScreen } from "../assumptions/versions.js";
import { bookScreen } from "../book/book.js";
import { rejectionsScreen } from "../book/rejections.js";
import { calculatorScreen } from "../calculator/calculator.js";
import { importProgressScreen } from "../imports/progress.js";
import { importScreen } from "../imports/import.js";
import { t } from "../language/translate.js";
import { html } from "../libraries.js";
import { lookupUploadScreen } from "../lookups/lookup-upload.js";
import { lookupScreen } from "../lookups/lookup.js";
import { policiesScreen } from "../policies/policies.js";
import { policyScreen } from "../policies/policy.js";
import { runScreen } from "../runs/run.js";
import { runsScreen } from "../runs/runs.js";
import { sensitivitiesScreen } from "../runs/sensitivities.js";
import { heading } from "../widgets/layout.js";

/**
 * A screen is made when its path is entered. It keeps its state in a closure, and returns the function that draws it.
 * @typedef {(...segments: string[]) => () => unknown} Screen
 */

/** @type {[pattern: string, section: string, screen: Screen][]} */
const ROUTES = [
  ["/", "/", bookScreen],
  ["/policies", "/policies", policiesScreen],
  ["/policies/*", "/policies", policyScreen],
  ["/bases", "/bases", basesScreen],
  ["/bases/*", "/bases", basisScreen],
  ["/bases/*/versions", "/bases", (name) => versionsScreen("bases", name)],
  ["/new-basis", "/bases", basisScreen],
  ["/tables", "/bases", tablesScreen],
  ["/tables/*", "/bases", tableScreen],
  ["/tables/*/versions", "/bases", (name) => versionsScreen("tables", name)],
  ["/new-table", "/bases", tableUploadScreen],
  ["/lookups", "/bases", lookupsScreen],
  ["/lookups/*", "/bases", lookupScreen],
  ["/lookups/*/versions", "/bases", (name) => versionsScreen("lookups", name)],
  ["/new-lookup", "/bases", lookupUploadScreen],
  ["/products", "/bases", productsScreen],
  ["/products/*", "/bases", productScreen],
  ["/products/*/versions", "/bases", (code) => versionsScreen("products", code)],
  ["/new-product", "/bases", productScreen],
  ["/runs", "/runs", runsScreen],
  ["/runs/*", "/runs", runScreen],
  ["/sensitivities/*", "/runs", sensitivitiesScreen],
  ["/calculator", "/calculator", calculatorScreen],
  ["/import", "/import", importScreen],
  ["/imports/*", "/import", importProgressScreen],
  ["/rejections", "/rejections", rejectionsScreen],
];

/** @param {string} path */
export function openScreen(path) {
  for (const [pattern, section, screen] of ROUTES) {
    const segments = new RegExp(`^${pattern.replaceAll("*", "([^/]+)")}$`).exec(path)?.slice(1);
    if (segments) return { path, section, draw: screen(...segments.map(decode)) };
  }
  const draw = () => html`${heading(t("There is no such page"))} <a href="#/">${t("Go to the book")}</a>`;
  return { path, section: "", draw };
}

/**
 * An address typed by hand may hold a bare percent sign.
 * @param {string} segment
 */
function decode(segment) {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}
