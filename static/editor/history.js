// Undo and redo of drawings.

const DEPTH = 200;

export class History {
  /** @type {Place[]} */
  past = [];
  /** @type {Place[]} */
  future = [];

  /** @param {Place} place as it was before a change */
  record(place) {
    this.past = [...this.past.slice(1 - DEPTH), place];
    this.future = [];
  }

  /** @type {(direction: "undo" | "redo", current: Place) => Place | undefined} */
  travel(direction, current) {
    const [from, to] = direction === "undo" ? [this.past, this.future] : [this.future, this.past];
    if (from.length) to.push(current);
    return from.pop();
  }
}
