import type { History } from "../history";
import { note } from "./cells";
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

function detailAt({ jobs, now }: History, { pathname, searchParams }: URL): Content {
  const match = /^\/jobs\/(\d+)(?:\/stages\/(\d+))?$/.exec(pathname);
  const job = jobs.get(Number(match?.[1]));
  if (job === undefined || match?.[2] === undefined) return job && jobPage(job, now, searchParams);
  const stage = job.stages.get(Number(match[2]));
  return stage && stagePage(job, stage, now, searchParams);
}

export function pageAt(history: History, url: URL): { isFound: boolean; text: string } {
  const tab = TABS.find(({ path }) => path === url.pathname);
  const body = tab?.page(history, url.searchParams) ?? detailAt(history, url);
  const links = TABS.map(
    (one) => markup`<a href="${one.path}" class="${one === (tab ?? TABS[0]) && "current"}">${one.title}</a>`,
  );
  const { text } = markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${history.appName} · rddjs</title><link rel="icon" href="data:,"><link rel="stylesheet" href="/style.css">
${history.isLive && REFRESH}</head>
<body><nav><b>rddjs</b>${links}<span>${history.appName} · ${history.master} · <span id="state">${history.source}</span></span></nav>
<main data-version="${history.version}">${history.notices.map(note)}${body ?? [markup`<h1>Not found</h1>`, note("There is no such page, or its job is no longer kept.")]}</main></body></html>`;
  return { isFound: body !== undefined, text };
}
