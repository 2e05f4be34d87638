// The lessons' texts, as the build compiled them. They are the only HTML that the page parses.

import { Problem } from "../runtime/problem.js";

/** @type {Map<string, Promise<DocumentFragment>>} */
const files = new Map();
/** @type {Map<string, HTMLTemplateElement>} Of the lesson on screen, and the shared ones. */
const sentences = new Map();

/** @param {string} name */
async function download(name) {
  try {
    const response = await fetch(new URL(`../../text/${name}.html`, import.meta.url));
    if (!response.ok) throw new Error(response.statusText);
    const holder = document.createElement("template");
    holder.innerHTML = await response.text();
    return holder.content;
  } catch {
    files.delete(name);
    throw new Problem({
      message: "the text could not be downloaded; if the site has been updated, reload the page",
      fix: { label: "Try again" },
    });
  }
}

/** @param {string} name a lesson, or "shared" */
export function fetchText(name) {
  const file = files.get(name) ?? download(name);
  files.set(name, file);
  return file;
}

/** Keys mean the sentences of these files from now on. @param {DocumentFragment[]} texts */
export function useSentences(texts) {
  sentences.clear();
  for (const template of texts.flatMap((text) => [...text.querySelectorAll("template")])) {
    sentences.set(template.dataset.say ?? "", template);
  }
}

/** A copy to fill in. @param {string} key */
export function sentence(key) {
  const template = sentences.get(key);
  if (!template) throw new Error(`the text has no sentence ${key}`);
  return document.importNode(template.content, true);
}
