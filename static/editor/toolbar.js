// The toolbar, its keys, and the ways in for a whole drawing: examples, random, files.

import { byId, isTyping, make, onClick } from "../page/dom.js";
import { catalogue, findExample, findLesson } from "../runtime/catalogue.js";
import { toBase64 } from "../runtime/packing.js";

/**
 * @typedef {import("../page/session.js").Session} Session
 * @typedef {import("./editor.js").Tool} Tool
 */

const examples = byId("examples", HTMLSelectElement);
const tools = [...byId("tools").querySelectorAll("button")];

/** @param {Session} session */
export function connectToolbar(session) {
  const { editor } = session;
  /** @param {Tool} tool */
  const use = (tool) => {
    editor.tool = tool;
    showToolbar(session);
  };
  for (const button of tools) button.onclick = () => use(/** @type {Tool} */ (button.dataset.tool));
  onClick("undo", () => session.travel("undo"));
  onClick("redo", () => session.travel("redo"));
  onClick("clear", () => {
    session.replaceDrawing("");
    use("draw");
  });
  onClick("snap", () => {
    editor.snapping = byId("snap", HTMLInputElement).checked;
    editor.forget();
  });
  examples.addEventListener("change", () => {
    session.openExample(examples.value);
    use("move");
  });
  connectKeys(session, use);
  connectRandom(session);
  connectFiles(session);
}

/** @param {Session} session */
export function showToolbar({ editor, history, place }) {
  byId("toolbar").dataset.mode = editor.mode;
  for (const button of tools) button.ariaPressed = String(button.dataset.tool === editor.tool);
  byId("undo", HTMLButtonElement).disabled = !history.past.length;
  byId("redo", HTMLButtonElement).disabled = !history.future.length;
  const names = new Set([...(findLesson(place.lesson)?.examples ?? []), place.example ?? ""]);
  const options = [...names].map((value) => {
    return make("option", { value, hidden: !value }, findExample(value)?.title ?? "Your drawing");
  });
  examples.replaceChildren(...options);
  examples.value = place.example ?? "";
}

/** @type {(session: Session, use: (tool: Tool) => void) => void} */
function connectKeys(session, use) {
  const { editor } = session;
  /** @type {Record<string, () => void>} */
  const keys = {
    m: () => use("move"),
    d: () => use("draw"),
    e: () => use("erase"),
    escape: () => editor.forget(),
    delete: () => editor.eraseHovered(),
    backspace: () => editor.eraseHovered(),
    "ctrl+z": () => session.travel("undo"),
    "ctrl+shift+z": () => session.travel("redo"),
    "ctrl+y": () => session.travel("redo"),
  };
  addEventListener("keydown", (event) => {
    const control = event.ctrlKey || event.metaKey ? "ctrl+" : "";
    const key = `${control}${event.shiftKey ? "shift+" : ""}${event.key?.toLowerCase()}`;
    if (!editor.enabled || event.altKey || isTyping(event) || !Object.hasOwn(keys, key)) return;
    event.preventDefault();
    keys[key]();
  });
}

/** @param {Session} session */
function connectRandom(session) {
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
function connectFiles(session) {
  /** @param {DataTransfer | null} data */
  const receive = (data) => read(data?.files[0] ?? new Blob([data?.getData("text") ?? ""]));
  /** @param {Blob | undefined} file */
  const read = async (file) => {
    if (!file) return;
    // One byte over the limit is enough for Python to refuse it.
    const bytes = await file.slice(0, catalogue.limits.bytes + 1).arrayBuffer();
    session.importDrawing({ call: "read", base64: toBase64(new Uint8Array(bytes)) });
  };
  const picker = byId("file", HTMLInputElement);
  onClick("open", () => picker.click());
  picker.addEventListener("change", async () => {
    await read(picker.files?.[0]);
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
