// Roles' looks, with their colours taken from the style sheet.

import { catalogue } from "../runtime/catalogue.js";

const LAYERS = new Map(Object.keys(catalogue.roles).map((role, i) => [role, i]));
/** @type {Map<string, string>} */
const known = new Map();

export const darkScheme = matchMedia("(prefers-color-scheme: dark)");
darkScheme.addEventListener("change", () => known.clear());

/** @type {(role: string) => Look} */
export const lookOf = (role) => catalogue.roles[role];

/** @type {(role: string) => number} */
export const layerOf = (role) => LAYERS.get(role) ?? 0;

/** A custom property of the page. @param {string} name */
export function themed(name) {
  const value =
    known.get(name) ?? getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
  known.set(name, value);
  return value;
}
