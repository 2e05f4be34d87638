// Has the service worker keep a whole copy of the site. It is in worker/service.js.

/** @type {(onProgress?: (share: number) => void) => Promise<void>} */
export async function saveForOffline(onProgress) {
  if (!navigator.serviceWorker) throw new Error("it needs https, and not a private window");
  navigator.serviceWorker.onmessage = ({ data }) => onProgress?.(data);
  const registration = await navigator.serviceWorker.register("sw.js", { updateViaCache: "none" });
  if (!registration.installing && navigator.onLine) await registration.update();
  const worker = registration.installing ?? registration.waiting ?? registration.active;
  while (worker?.state !== "activated") {
    if (!worker || worker.state === "redundant") throw new Error("the download was interrupted");
    await new Promise((changed) => worker.addEventListener("statechange", changed, { once: true }));
  }
}
