import { get } from "../api/client.js";
import { hasRole } from "../api/session.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { notice } from "../widgets/layout.js";
import { redraw } from "./redraw.js";

const EVERY_MS = 5000;

/**
 * What each kind of fault means, in the reader's language. The API's own sentence, with the way out, follows it.
 * @type {Record<string, Phrase>}
 */
const HEADLINES = {
  TOPIC_MISSING: "The Kafka topic {topic} is missing.",
  TOPIC_REPLACED: "The Kafka topic {topic} is not the one that it was.",
  TOPIC_CUT: "The Kafka topic {topic} has lost records.",
  TOPIC_PARTITIONS: "The partitions of the Kafka topic {topic} do not fit the book.",
  TOPIC_SETTINGS: "The Kafka topic {topic} is set to lose history.",
  TOO_FEW_REPLICAS: "Too few Kafka brokers are running.",
  RECORD_TOO_LARGE: "A record is too large for Kafka.",
  KAFKA_REFUSED: "Kafka turns a service away.",
  KAFKA_WENT_BACK: "Kafka is older than the database.",
  KAFKA_AWAY: "Kafka is not answering.",
  RESTORING: "A database is catching up.",
  COUNTS_DIFFER: "The services disagree on the number of policies.",
  RUN_UNSOUND: "The book needs a new run.",
};

/** @type {Fault[]} */
let faults = [];
let watching = false;

/** Asks now and then while a user who may know is looking. The stream will not do: a halted service sends none. */
async function watch() {
  watching = true;
  while (hasRole("viewer") && !document.hidden) {
    // With no answer the last one stands, and the lost connection has a notice of its own.
    const now = await get("/status").then(
      (status) => status.faults,
      () => faults,
    );
    if (JSON.stringify(now) !== JSON.stringify(faults)) {
      faults = now;
      redraw();
    }
    await new Promise((resolve) => setTimeout(resolve, EVERY_MS));
  }
  watching = false;
}

/** @param {Fault} fault */
const headline = ({ kind, topic }) => t(HEADLINES[kind] ?? "Some work keeps failing.", { topic: topic ?? "" });

/** One cause may show in several places, and the first of them says enough. */
const causes = () =>
  faults.filter((fault, at) => faults.findIndex((other) => headline(other) === headline(fault)) === at);

/** @param {Fault} fault */
const line = (fault) =>
  html`<li>
    ${headline(fault)}
    <div class="muted" lang="en">${fault.message}</div>
  </li>`;

/** What keeps the platform from vouching for its book, for the top of every page. */
export function platformProblems() {
  if (!watching) void watch();
  if (!faults.length || !hasRole("viewer")) return nothing;
  return notice(
    "bad",
    html`<strong>${t("The platform has a problem. Do not report these figures until it is mended.")}</strong>
      <ul>
        ${causes().map(line)}
      </ul>`,
  );
}
