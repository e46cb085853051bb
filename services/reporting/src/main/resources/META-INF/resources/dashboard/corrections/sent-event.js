import { parseKeepingAmounts } from "../api/amounts.js";

/** @param {string} base64 */
const decoded = (base64) => new TextDecoder().decode(Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)));

/**
 * The policy event that a record holds, bare or in a CloudEvents envelope.
 * @param {string} text
 * @returns {{type: string} | undefined} nothing for JSON in another encoding than the one that the text was read in
 */
export function eventIn(text) {
  try {
    const record = parseKeepingAmounts(text.trim());
    if (!record.specversion) return record;
    const event = record.data ?? parseKeepingAmounts(decoded(record.data_base64));
    return { ...event, type: event.type ?? record.type.split(".").at(-1) };
  } catch {
    return undefined;
  }
}
