// The ways in for a whole drawing: a seed, a file, a paste or a drop.

import { catalogue } from "../runtime/catalogue.js";
import { byId, isTyping, onClick } from "../runtime/dom.js";
import { toBase64 } from "../runtime/packing.js";

/** @typedef {import("../page/session.js").Session} Session */

/** @param {Session} session */
export function connectRandom(session) {
  const form = byId("random-form", HTMLFormElement);
  const field = (/** @type {string} */ name) =>
    /** @type {HTMLInputElement} */ (form.elements.namedItem(name));
  field("n").max = String(catalogue.limits.segments);
  onClick("random", () => byId("random-dialog", HTMLDialogElement).showModal());
  form.addEventListener("submit", ({ submitter }) => {
    if (submitter?.getAttribute("value") !== "go") return;
    const [n, seed] = ["n", "seed"].map((name) => field(name).valueAsNumber);
    session.importDrawing({ call: "random", n, seed, lengths: field("lengths").value });
    field("seed").valueAsNumber = seed + 1;
  });
}

/** @param {Session} session */
export function connectFiles(session) {
  /** @param {File[]} given */
  const read = async (given) => {
    const limit = catalogue.limits.bytes;
    if (given.reduce((sum, file) => sum + file.size, 0) > limit) {
      return session.refuse(`the file is larger than the limit of ${limit / 2 ** 20} MB`);
    }
    const named = given.map(async (file) => [
      file.name,
      toBase64(new Uint8Array(await file.arrayBuffer())),
    ]);
    const files = Object.fromEntries(await Promise.all(named));
    if (given.length) session.importDrawing({ call: "read", files });
  };
  /** @param {DataTransfer | null} data */
  const receive = (data) => {
    const text = data?.getData("text") ?? "";
    // A spreadsheet puts a picture of its cells on the clipboard, beside their text.
    const files = [...(data?.files ?? [])].filter(
      (file) => !text || !file.type.startsWith("image/"),
    );
    read(files.length ? files : [new File([text], "")]);
  };
  const picker = byId("file", HTMLInputElement);
  onClick("open", () => picker.click());
  picker.addEventListener("change", async () => {
    await read([...(picker.files ?? [])]);
    picker.value = "";
  });
  addEventListener("paste", (event) => {
    if (!(event.target instanceof HTMLInputElement && isTyping(event)))
      receive(event.clipboardData);
  });
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    receive(event.dataTransfer);
  });
}
