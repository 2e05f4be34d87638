// A classic script: modules do not load from file://, so this is all that runs there.
if (location.protocol === "file:" || !document.getElementById("catalogue")) {
  document.documentElement.dataset.state = "error";
  document.getElementById("problem")?.removeAttribute("hidden");
  document
    .getElementById("error")
    ?.append(
      "This page has to be built and then opened through a web server. Run “python build.py serve” ",
      "in the project's folder, or “circumscribe serve” if it is installed.",
    );
}
