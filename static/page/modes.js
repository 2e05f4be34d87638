// Present, predict and embed: ways of showing any lesson.

import { byId, onClick } from "../runtime/dom.js";
import { modes } from "../runtime/link.js";

/** @typedef {import("./session.js").Session} Session */

const PROJECTOR_BOLDNESS = 1.6;

/** @param {Session} session */
export function connectModes(session) {
  /** @type {(mode: "present" | "predict", on: boolean) => void} */
  const set = (mode, on) => {
    modes[mode] = on ? "1" : undefined;
    session.change(session.place);
  };
  onClick("predict", () => set("predict", !modes.predict));
  onClick("present", () => {
    set("present", !modes.present);
    byId("present").blur();
    // A refusal only leaves the browser's own bars in sight.
    if (modes.present) document.documentElement.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) document.exitFullscreen();
  });
  document.addEventListener("fullscreenchange", () => {
    if (!document.fullscreenElement && modes.present) set("present", false);
  });
  onClick("qr", () => byId("qr").classList.toggle("large"));
  session.address.onWrite = showCode;
}

/** @param {Session} session */
export function showModes({ pictures }) {
  for (const mode of /** @type {const} */ (["embed", "present", "predict"])) {
    document.documentElement.toggleAttribute(`data-${mode}`, Boolean(modes[mode]));
    document.getElementById(mode)?.setAttribute("aria-pressed", String(Boolean(modes[mode])));
  }
  pictures.main.boldness = pictures.side.boldness = modes.present ? PROJECTOR_BOLDNESS : 1;
  showCode(location.hash);
}

/** The audience gets the link without the mode. @param {string} fragment */
async function showCode(fragment) {
  byId("qr").hidden = !modes.present;
  if (!modes.present) return;
  const link = new URL(fragment.replace(/([?&])present(=1)?(&|$)/, "$1"), location.href).href;
  (await import("../sharing/qr.js")).showQr(byId("qr"), link);
}
