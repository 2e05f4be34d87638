import { vendored } from "./vendor.js";

// No QR code holds more.
const MOST_BYTES = 2900;

/** @type {(button: HTMLElement, link: string) => Promise<void>} */
export async function showQr(button, link) {
  /** @type {typeof import("uqr")} */
  const { encode } = await vendored("uqr");
  const [canvas, words] = [button.querySelector("canvas"), button.querySelector("span")];
  const context = canvas?.getContext("2d");
  if (!canvas || !words || !context) return;
  canvas.hidden = link.length > MOST_BYTES;
  words.textContent = canvas.hidden ? "This link is too long for a QR code." : "";
  if (canvas.hidden) return;
  const { size, data } = encode(link, { border: 3 });
  canvas.width = canvas.height = size;
  data.forEach((row, y) => {
    row.forEach((dark, x) => {
      context.fillStyle = dark ? "#000" : "#fff";
      context.fillRect(x, y, 1, 1);
    });
  });
}
