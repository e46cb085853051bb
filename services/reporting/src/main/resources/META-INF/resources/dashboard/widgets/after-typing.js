import { redraw } from "../shell/redraw.js";

const PAUSE_MS = 300;

/**
 * Makes a function that is given a text at each redraw, and returns it as it last stood still. So the server is asked
 * once for a word, not once for each letter.
 */
export function afterTyping() {
  /** @type {string | undefined} */
  let latest;
  let settled = "";
  let timer = 0;
  return (/** @type {string} */ text) => {
    if (latest === undefined) settled = text;
    else if (text !== latest) {
      clearTimeout(timer);
      timer = setTimeout(() => {
        settled = text;
        redraw();
      }, PAUSE_MS);
    }
    latest = text;
    return settled;
  };
}
