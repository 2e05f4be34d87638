// The player's buttons, timeline and keys.

import { byId, isTyping, make, onClick } from "../runtime/dom.js";
import { modes } from "../runtime/link.js";

/** @typedef {import("./player.js").Player} Player */

const scrub = byId("scrub", HTMLInputElement);

/** @param {Player} player */
export function connectControls(player) {
  onClick("previous", () => player.go(player.index - 1));
  onClick("next", () => player.go(player.index + 1));
  onClick("play", () => player.toggle());
  scrub.addEventListener("input", () => player.go(scrub.valueAsNumber));
  const speed = byId("speed", HTMLSelectElement);
  speed.addEventListener("change", () => {
    player.speed = Number(speed.value);
  });
  /** @type {Record<string, () => void>} */
  const keys = {
    ArrowLeft: () => player.go(player.index - 1),
    ArrowRight: () => player.go(player.index + 1),
    PageUp: () => player.go(player.index - 1),
    PageDown: () => player.go(player.index + 1),
    Home: () => player.go(0),
    End: () => player.go(player.last),
    " ": () => player.toggle(),
  };
  addEventListener("keydown", (event) => {
    const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    if (modified || event.defaultPrevented || isTyping(event) || !Object.hasOwn(keys, event.key))
      return;
    const pressable =
      event.target instanceof Element && event.target.closest("button, summary, label");
    if (event.key === " " && pressable) return;
    // On a phone-sized page these keys scroll, unless a clicker is in use.
    if (event.key.startsWith("Page") && !modes.present && document.body.scrollHeight > innerHeight)
      return;
    event.preventDefault();
    keys[event.key]();
  });
}

/** @param {Player} player */
export function showControls(player) {
  const { story, index, last, playing } = player;
  if (story) document.documentElement.dataset.step = String(index);
  for (const id of ["previous", "play", "next"]) byId(id, HTMLButtonElement).disabled = !story;
  byId("play").ariaLabel = playing ? "Pause" : "Play";
  Object.assign(scrub, {
    min: String(player.first),
    max: String(last),
    value: String(story ? index : 0),
    disabled: !story,
  });
  byId("position").textContent = story ? `${index} / ${last}` : "";
  showPhases(player);
}

/** @type {Story | null} */
let marked = null;

/** @param {Player} player */
function showPhases(player) {
  const { story, index, last } = player;
  const phases = (story?.phases ?? []).filter(([, start]) => start <= last);
  const ends = phases.map((_, i) => phases[i + 1]?.[1] ?? last + 1);
  if (story !== marked) {
    marked = story;
    const marks = phases.map(([name, start], i) => {
      const mark = make("button", { type: "button", title: name, onclick: () => player.go(start) });
      mark.append(name);
      const shown = ends[i] - Math.max(start, player.first);
      mark.style.flexGrow = String(shown);
      mark.hidden = shown <= 0;
      return mark;
    });
    byId("phases").replaceChildren(...marks);
    byId("phases").classList.toggle("roomy", phases.length <= 7);
    byId("ticks").replaceChildren(
      ...phases.map(([, start]) => make("option", { value: `${start}` })),
    );
  }
  [...byId("phases").children].forEach((mark, i) => {
    mark.setAttribute("aria-current", String(phases[i][1] <= index && index < ends[i]));
  });
}
