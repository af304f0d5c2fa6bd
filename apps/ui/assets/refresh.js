// Keeps a live page up to date, at a pace that leaves the driver most of its time.
const INTERVAL_MS = 1000;

async function refresh() {
  const shown = document.querySelector("main");
  const response = await fetch(location.href, { headers: { "If-None-Match": `"${shown.dataset.version}"` } });
  if (response.status !== 200) return;
  const fresh = new DOMParser().parseFromString(await response.text(), "text/html").querySelector("main");
  const scrolled = Array.from(shown.querySelectorAll(".panel"), (panel) => [panel.scrollLeft, panel.scrollTop]);
  shown.replaceWith(fresh);
  fresh.querySelectorAll(".panel").forEach((panel, i) => panel.scrollTo(...(scrolled[i] ?? [0, 0])));
}

for (let wait = INTERVAL_MS; ;) {
  await new Promise((resolve) => setTimeout(resolve, wait));
  // Someone may be copying a stack.
  if (document.hidden || !getSelection().isCollapsed) continue;
  const started = performance.now();
  const state = await refresh().then(
    () => "live",
    () => "the program has ended",
  );
  document.getElementById("state").textContent = state;
  wait = Math.max(INTERVAL_MS, 10 * (performance.now() - started));
}
