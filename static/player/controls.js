// The player's buttons, timeline and keys.

import { byId, fill, isTyping, make, onClick } from "../runtime/dom.js";
import { modes } from "../runtime/link.js";

/** @typedef {import("./player.js").Player} Player */

const scrub = byId("scrub", HTMLInputElement);

/** @param {Player} player */
export function connectControls(player) {
  const back = () => player.go(player.index - 1);
  const forth = () => player.go(player.index + 1);
  const toggle = () => player.toggle();
  onClick("previous", () => player.obey(back));
  onClick("next", () => player.obey(forth));
  onClick("play", () => player.obey(toggle));
  scrub.addEventListener("input", () => {
    const step = scrub.valueAsNumber;
    player.obey(() => player.scrubTo(step));
  });
  const speed = byId("speed", HTMLSelectElement);
  speed.addEventListener("change", () => {
    player.speed = Number(speed.value);
  });
  /** @type {Record<string, () => void>} */
  const keys = {
    ArrowLeft: back,
    ArrowRight: forth,
    PageUp: back,
    PageDown: forth,
    Home: () => player.go(0),
    End: () => player.go(player.last),
    " ": toggle,
  };
  addEventListener("keydown", (event) => {
    const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    if (modified || event.defaultPrevented || isTyping(event) || !Object.hasOwn(keys, event.key))
      return;
    const pressable =
      event.target instanceof Element && event.target.closest("button, summary, label");
    if (event.key === " " && pressable) return;
    if (player.aside) return;
    // The map scrolls with these keys.
    if (player.looping && !event.key.startsWith("Arrow")) return;
    // The page around an embed scrolls by this key, and gets the next ones.
    if (modes.embed && leadsOut(player, event.key)) return parent.focus();
    event.preventDefault();
    player.obey(keys[event.key]);
  });
}

/** @type {(player: Player, key: string) => boolean} */
function leadsOut({ story, index, first, last }, key) {
  if (["ArrowLeft", "PageUp", "Home"].includes(key)) return !story || index === first;
  return key !== " " && (!story || index === last);
}

/** @param {Player} player */
export function showControls(player) {
  const { story, last, index, playing } = player;
  if (story) document.documentElement.dataset.step = String(index);
  const movable = last > player.first;
  for (const id of ["previous", "play", "next"]) byId(id, HTMLButtonElement).disabled = !movable;
  byId("play").ariaLabel = playing ? "Pause" : "Play";
  Object.assign(scrub, {
    min: String(player.first),
    max: String(last),
    value: String(story ? index : 0),
    disabled: !movable,
  });
  byId("position").textContent = story ? `${index} / ${last}` : "";
  const starts = [...player.timeline.beats.values()].map(({ first }) => first);
  fill(byId("ticks"), starts, () => starts.map((start) => make("option", { value: `${start}` })));
}
