// The Export dialog. It is loaded on first use.

import { copyText } from "../runtime/clipboard.js";
import { byId, make } from "../runtime/dom.js";
import { modes, writeLink } from "../runtime/link.js";
import { saveForOffline } from "../runtime/offline.js";
import { gif, pdf, png, vector } from "./files.js";

/** @typedef {import("../page/session.js").Session} Session */

const dialog = byId("share-dialog", HTMLDialogElement);
const [first, last] = ["first-step", "last-step"].map((id) => byId(id, HTMLInputElement));
const html = byId("iframe", HTMLTextAreaElement);

/** @param {string} text */
function say(text) {
  byId("share-news").textContent = text;
}

/** @type {(label: string, work: () => Promise<string>) => () => Promise<void>} */
const reporting = (label, work) => async () => {
  say(`${label}…`);
  try {
    say(await work());
  } catch (error) {
    say(`${label} failed: ${error instanceof Error ? error.message : error}`);
  }
};

/** @type {(content: BlobPart, name: string) => string} */
function download(content, name) {
  const href = URL.createObjectURL(new Blob([content]));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return `Saved ${name}.`;
}

/** @param {Session} session */
export function openSharing(session) {
  session.player.go(session.player.index);
  offerPictures(session);
  offerSegments(session);
  offerEmbedding(session);
  byId("offline").onclick = reporting("Saving for offline", async () => {
    await saveForOffline((share) => say(`Saving for offline: ${Math.round(100 * share)}%`));
    return "Saved. Every lesson now works with the network off.";
  });
  say("");
  dialog.showModal();
}

/** @type {(id: string, buttons: HTMLElement[]) => void} */
function fill(id, buttons) {
  byId(id).replaceChildren(byId(id).children[0], ...buttons);
  byId(id).hidden = !buttons.length;
}

/** @param {Session} session */
function offerPictures(session) {
  const { story, index } = session.player;
  /** @type {(label: string, ending: string, maker: import("./files.js").Maker) => HTMLElement[]} */
  const offer = (label, ending, maker) => {
    if (!story) return [];
    /** @param {number} done */
    const stepDone = async (done) => {
      say(`${label}: step ${done} of ${story.steps.length - 1}`);
      await new Promise((resume) => setTimeout(resume));
      if (!dialog.open) throw new Error("it was cancelled");
    };
    const save = async () =>
      download(await maker({ session, story, stepDone }), session.place.lesson + ending);
    return [make("button", { type: "button", onclick: reporting(label, save) }, label)];
  };
  fill("step-files", [
    ...offer("SVG", `-${index}.svg`, vector("svg")),
    ...offer("PNG", `-${index}.png`, png),
    ...offer("Ipe", `-${index}.ipe`, vector("ipe")),
    ...offer("TikZ", `-${index}.tex`, vector("tikz")),
  ]);
  fill("run-files", [...offer("PDF", ".pdf", pdf), ...offer("GIF", ".gif", gif)]);
}

/** @param {Session} session */
function offerSegments({ place: { s }, python }) {
  const buttons = ["json", "csv", "wkt", "geojson", "poly"].map((to) => {
    const save = async () => {
      const [text, notice] = await python.call({ call: "write", s, to });
      return `${download(text, `segments.${to}`)} ${notice}`;
    };
    return make("button", { type: "button", onclick: reporting(to, save) }, `.${to}`);
  });
  fill("drawing-files", s ? buttons : []);
}

/** @param {Session} session */
function offerEmbedding({ place, player }) {
  const write = async () => {
    const { timeline } = player;
    /** A bare name would mean a whole beat. @param {HTMLInputElement} field */
    const chosen = (field) => {
      const index = Math.max(0, Math.min(field.valueAsNumber | 0, timeline.steps.length - 1));
      const step = field.value && timeline.steps[index];
      return step ? `${step.beat}.${timeline.within(index)}` : undefined;
    };
    const [from, to] = [first, last].map(chosen);
    const shown = { ...modes, present: undefined, embed: "1", from, to };
    const fragment = await writeLink({ ...place, at: from ?? place.at }, shown);
    const frame = make("iframe", { title: document.title, width: "760", height: "520" });
    frame.setAttribute("src", new URL(fragment, location.href).href);
    html.value = frame.outerHTML;
  };
  for (const field of [first, last])
    Object.assign(field, { value: "", max: player.last, oninput: write });
  byId("copy-iframe").onclick = reporting("Copying", async () => {
    if (await copyText(html.value, byId("copy-iframe"))) return "Copied.";
    html.select();
    return "The browser refused. The HTML is selected, so copy it from there.";
  });
  write();
}
