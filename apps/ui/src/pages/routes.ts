import type { History } from "../history";
import { note, type Page } from "./cells";
import { Html, markup, type Content } from "./html";
import { jobPage } from "./job";
import { executorsPage, jobsPage, storagePage } from "./lists";
import { stagePage } from "./stage";

// In a tagged template, this closing tag would make the bundler ask for a run-time helper.
const REFRESH = new Html('<script type="module" src="/refresh.js"></script>');
const TABS = [
  { path: "/", title: "Jobs", page: jobsPage },
  { path: "/storage", title: "Storage", page: storagePage },
  { path: "/executors", title: "Executors", page: executorsPage },
];
const NOT_FOUND: Page = {
  title: "Not found",
  body: [markup`<h1>Not found</h1>`, note("There is no such page, or its job is no longer kept.")],
};

function detailAt({ jobs, now }: History, { pathname, searchParams: query }: URL): Page | undefined {
  const match = /^\/jobs\/(\d+)(?:\/stages\/(\d+))?$/.exec(pathname);
  const job = jobs.get(Number(match?.[1]));
  if (job === undefined || match?.[2] === undefined) return job && jobPage(job, { now, query });
  const stage = job.stages.get(Number(match[2]));
  return stage && stagePage(job, stage, { now, query });
}

const quoted = (path: string): string => (/^[\w/.:\\-]+$/.test(path) ? path : `'${path.replaceAll("'", `'\\''`)}'`);

/** Every page has it, hidden, in case the program is killed. */
function endNotice({ source, eventLog }: History): Content {
  if (source === "replay") return markup`<p id="ended">This replay is no longer served.</p>`;
  const advice =
    eventLog === undefined
      ? markup`To look through a later run afterwards, give it <code>--event-log run.jsonl</code> or the option <code>eventLog</code>, and then run <code>npx rddjs ui run.jsonl</code>.`
      : markup`To look through it, run <code>npx rddjs ui ${quoted(eventLog)}</code>`;
  return markup`<p id="ended">The program has ended. <b>This page is from before that. </b>${advice}</p>`;
}

export function pageAt(history: History, url: URL): { isFound: boolean; text: string } {
  const tab = TABS.find(({ path }) => path === url.pathname);
  const found = tab
    ? { title: tab.title, body: [markup`<h1>${tab.title}</h1>`, tab.page(history, url.searchParams)] }
    : detailAt(history, url);
  const { title, body } = found ?? NOT_FOUND;
  const links = TABS.map(
    (one) => markup`<a href="${one.path}" aria-current="${String(one === (tab ?? TABS[0]))}">${one.title}</a>`,
  );
  const state = history.source === "live" && !history.isLive ? "ended" : history.source;
  const { text } = markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · ${history.appName} · rddjs</title><link rel="icon" href="data:,"><link rel="stylesheet" href="/style.css">${REFRESH}</head>
<body data-version="${history.version}" data-state="${state}"><nav><b>rddjs</b>${links}<span>${history.appName} · ${history.master} · <span id="state" role="status">${state}</span></span></nav>
${endNotice(history)}<main>${history.notices.map(note)}${body}</main></body></html>`;
  return { isFound: found !== undefined, text };
}
