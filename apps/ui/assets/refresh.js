// Keeps a page up to date, at a pace that leaves the driver most of its time. It goes on asking after the program has
// ended, since another may take its port.
import morphdom from "/morphdom.js";

const INTERVAL_MS = 1000;

/** The latest answer that is not shown yet. */
let pending;
/** Why the server cannot be asked, if it cannot. */
let trouble;
let awaitsEnd = false;

// Someone may be copying a stack.
const isPaused = () => !getSelection().isCollapsed;

function show() {
  if (pending !== undefined && !isPaused()) {
    const [focused, fresh] = [document.activeElement, new DOMParser().parseFromString(pending, "text/html")];
    const holder = focused.closest("[tabindex='-1']");
    pending = undefined;
    document.title = fresh.title;
    morphdom(document.body, fresh.body, { onBeforeElUpdated: (shown, next) => !shown.isEqualNode(next) });
    // An element loses the focus when it moves, and may have left the page.
    if (document.activeElement !== focused) (focused.isConnected ? focused : holder)?.focus({ preventScroll: true });
  }
  const { state } = document.body.dataset;
  const isCutOff = trouble !== undefined && pending === undefined && state !== "ended";
  const label = isCutOff ? trouble : state === "live" && isPaused() ? "paused while text is selected" : state;
  const shown = document.getElementById("state");
  if (shown.textContent !== label) shown.textContent = label;
  document.body.classList.toggle("cut-off", isCutOff);
}

async function ask(headers) {
  const response = await fetch(location.href, { cache: "no-store", headers });
  if (response.headers.get("Content-Type")?.startsWith("text/html")) pending = await response.text();
  return response;
}

/** The server answers this as the program ends, or sooner if too many tabs are waiting. */
async function awaitEnd() {
  if (awaitsEnd || trouble !== undefined || document.body.dataset.state !== "live") return;
  awaitsEnd = true;
  await ask({ Prefer: "final" }).catch(() => undefined);
  show();
  awaitsEnd = false;
}

async function refresh() {
  const response = await ask({ "If-None-Match": `"${document.body.dataset.version}"` }).catch(() => undefined);
  trouble =
    response === undefined ? "ended" : response.status === 401 ? "ended; open the new run's address" : undefined;
  show();
}

document.addEventListener("selectionchange", show);
void awaitEnd();
for (let wait = INTERVAL_MS; ;) {
  await new Promise((resolve) => setTimeout(resolve, wait));
  if (document.hidden) continue;
  const started = performance.now();
  await refresh();
  void awaitEnd();
  wait = Math.max(INTERVAL_MS, 10 * (performance.now() - started));
}
