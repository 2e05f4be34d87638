// A student's answers, kept in the browser. A course page can keep them too; see splice.js.

/**
 * @typedef {{answer: string, right?: boolean}} Entry `right` is known once it has been checked
 *
 * @typedef {object} Kept
 * @property {number} version
 * @property {string} student
 * @property {Record<string, number>} seeds of each exercise, the problem that was last open
 * @property {Record<string, Entry>} answers
 */

const VERSION = 1;

/** @returns {Kept} */
const blank = () => ({ version: VERSION, student: "", seeds: {}, answers: {} });

export class Work {
  kept = blank();
  /** Whether the browser took the last change. */
  safe = true;
  /** @type {Set<() => void>} */
  listeners = new Set();
  #key;
  #stored = "";

  /** @param {string} scope nothing is stored for an empty one */
  constructor(scope) {
    this.#key = scope && `circumscribe work ${new URL(".", location.href).pathname} ${scope}`;
    this.#read();
  }

  /** @param {(kept: Kept) => void} edit */
  change(edit) {
    // Another tab may have written meanwhile.
    this.#read();
    edit(this.kept);
    try {
      if (this.#key) localStorage.setItem(this.#key, JSON.stringify(this.kept));
      this.#stored = JSON.stringify(this.kept);
      this.safe = true;
    } catch {
      this.safe = false;
    }
    for (const listener of this.listeners) listener();
  }

  clear() {
    this.change((kept) => Object.assign(kept, blank()));
  }

  #read() {
    try {
      const stored = (this.#key && localStorage.getItem(this.#key)) || "";
      if (stored !== this.#stored) this.kept = readKept(stored) ?? this.kept;
      this.#stored = stored;
    } catch {
      // Storage can be switched off, in a frame above all.
      this.safe = false;
    }
  }
}

/** Whatever is not of the right form is left out. @type {(given: unknown) => Kept | null} */
export function readKept(given) {
  try {
    const { version, student, seeds, answers } =
      typeof given === "string" ? JSON.parse(given) : given;
    if (version !== VERSION) return null;
    /** @type {(record: object, sound: (value: any) => boolean) => any} */
    const only = (record, sound) =>
      Object.fromEntries(Object.entries(record).filter(([, value]) => sound(value)));
    return {
      version,
      student: String(student),
      seeds: only(seeds, Number.isSafeInteger),
      answers: only(answers, (entry) => typeof entry?.answer === "string"),
    };
  } catch {
    return null;
  }
}
