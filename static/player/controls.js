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
    player.obey(() => player.go(step));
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
    // On a phone-sized page these keys scroll, unless a clicker is in use.
    if (event.key.startsWith("Page") && !modes.present && document.body.scrollHeight > innerHeight)
      return;
    event.preventDefault();
    player.obey(keys[event.key]);
  });
}

/** @type {(player: Player, state?: {index: number, playing: boolean}) => void} */
export function showControls(player, { index, playing } = player) {
  const { story, last } = player;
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
  showPhases(player, index);
}

/** @type {(player: Player, index: number) => void} */
function showPhases(player, index) {
  const { story, last } = player;
  const phases = (story?.phases ?? []).filter(([, start]) => start <= last);
  const ends = phases.map((_, i) => phases[i + 1]?.[1] ?? last + 1);
  fill("phases", [phases, player.first, last], () =>
    phases.map(([name, start], i) => {
      const onclick = () => player.obey(() => player.go(start));
      const mark = make("button", { type: "button", title: name, onclick });
      mark.append(name);
      const shown = ends[i] - Math.max(start, player.first);
      mark.style.flexGrow = String(shown);
      mark.hidden = shown <= 0;
      return mark;
    }),
  );
  byId("phases").classList.toggle("roomy", phases.length <= 7);
  fill("ticks", phases, () => phases.map(([, start]) => make("option", { value: `${start}` })));
  [...byId("phases").children].forEach((mark, i) => {
    mark.setAttribute("aria-current", String(phases[i][1] <= index && index < ends[i]));
  });
}
