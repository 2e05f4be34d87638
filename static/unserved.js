// A classic script, which runs where modules do not: from file://, with a wrong type, and in a
// sandboxed frame. It puts the cause into #unstarted, which main.js removes if it gets to run.
{
  /** @param {string} cause */
  const say = (cause) => {
    const box = document.getElementById("unstarted");
    if (!box) return;
    document.documentElement.dataset.state = "error";
    box.setAttribute("role", "alert");
    box.firstElementChild?.replaceChildren(cause);
  };

  /** @param {string} address of the script that failed */
  const causeOf = async (address) => {
    const response = await fetch(address, { cache: "reload" }).catch(() => null);
    const type = response?.headers.get("Content-Type") ?? "no type";
    if (!response && self.origin === "null")
      return `This frame may not load the page's scripts. Open the link in a tab of its own.
        Whoever made the frame can add allow-same-origin to its sandbox.`;
    if (!response?.ok || type.includes("javascript"))
      return "The page's scripts did not arrive. Check the network, and reload.";
    if (type.includes("html"))
      return "Another page came in place of a script. Sign in to the network, and reload.";
    return `The host sends scripts as ${type}. Whoever runs it has to make that text/javascript.`;
  };

  const isBuilt = document.querySelector("meta[http-equiv]");
  if (location.protocol === "file:" || !isBuilt) {
    addEventListener("DOMContentLoaded", () => {
      say(`This page has to be built and then opened through a web server. Run “python build.py
        serve” in the project's folder, or “circumscribe serve” if it is installed.`);
      if (!isBuilt) document.querySelector("#unstarted a")?.remove();
    });
  } else {
    /** @param {ErrorEvent} event */
    const failed = async ({ target, message }) => {
      if (target instanceof HTMLScriptElement) say(await causeOf(target.src));
      else if (message) say(`The page could not start (${message}). Try a newer browser.`);
    };
    addEventListener("error", failed, true);
  }
}
