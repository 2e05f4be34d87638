// The user's last drawing in each lesson, kept in the browser. They are stored as links, so that
// they open for as long as links do. The lessons that have been read are kept too.

import { writeLink } from "./link.js";

/** @typedef {{lesson: string, link: string}} Saved */

const SITE = new URL(".", location.href).pathname;
const KEY = `circumscribe drawings ${SITE}`;
const READ = `circumscribe read ${SITE}`;

/** The newest first. @returns {Saved[]} */
export function savedDrawings() {
  try {
    /** @type {Saved[]} */
    const saved = JSON.parse(localStorage.getItem(KEY) ?? "[]");
    return saved.filter(({ link }) => link.startsWith("#/"));
  } catch {
    // Storage can be switched off, in a frame above all.
    return [];
  }
}

/** A cleared page does not replace what was saved. @param {Place} place */
export async function saveDrawing(place) {
  if (place.example || !(place.s || place.params.graph)) return;
  const { lesson } = place;
  const link = await writeLink({ ...place, view: null }, {});
  const others = savedDrawings().filter((saved) => saved.lesson !== lesson);
  try {
    localStorage.setItem(KEY, JSON.stringify([{ lesson, link }, ...others]));
  } catch {
    // It is off or full. The address still holds the drawing.
  }
}

export function lessonsRead() {
  try {
    return localStorage.getItem(READ)?.split(" ") ?? [];
  } catch {
    return [];
  }
}

/** @param {string} lesson */
export function markRead(lesson) {
  try {
    localStorage.setItem(READ, [...new Set([...lessonsRead(), lesson])].join(" "));
  } catch {
    // The map then has no marks.
  }
}
