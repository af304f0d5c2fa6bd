// The pages that are one table each.
import { formatBytes, formatCount, formatDuration, type StoredRdd } from "@rddjs/runtime/internal";
import type { History } from "../history";
import { totalsOf, type ExecutorData, type JobData } from "../model";
import { badge, byteColumns, call, durationColumn, figureColumn, note, taskProgress } from "./cells";
import { markup, type Content } from "./html";
import { pagedTable, type Column } from "./table";

function stageCount({ stages }: JobData): string {
  const count = (wanted: string): number => [...stages.values()].filter(({ status }) => status === wanted).length;
  const skipped = count("skipped") + count("resumed");
  return `${count("succeeded")}/${stages.size - skipped}${skipped > 0 ? `, ${skipped} skipped` : ""}`;
}

function rejectsOf({ stages }: JobData): number {
  return [...stages.values()].flatMap(({ rejected }) => rejected).reduce((sum, { count }) => sum + count, 0);
}

const resumedOf = ({ resumedTasks = 0 }: JobData): number => resumedTasks;

export function jobsPage({ jobs, forgottenJobs, now }: History, query: URLSearchParams): Content {
  const columns: Column<JobData>[] = [
    {
      title: "Job",
      cell: (job) => markup`<a href="/jobs/${job.jobId}">${job.jobId}: ${call(job)}</a> ${job.description}`,
    },
    { title: "Status", cell: ({ status }) => badge(status) },
    { title: "Started (UTC)", cell: ({ start = 0 }) => new Date(start).toISOString().slice(5, 19).replace("T", " ") },
    { title: "Stages", cell: stageCount },
    { title: "Tasks", cell: ({ stages }) => taskProgress(stages.values()) },
    durationColumn(now),
    ...([...jobs.values()].some((job) => rejectsOf(job) > 0) ? [figureColumn("Rejected", rejectsOf)] : []),
    ...([...jobs.values()].some(resumedOf) ? [figureColumn("Resumed tasks", resumedOf)] : []),
    ...byteColumns(totalsOf),
  ];
  return [
    markup`<h1>Jobs</h1>`,
    jobs.size === 0 ? note("No action has run yet.") : pagedTable([...jobs.values()].reverse(), columns, query),
    forgottenJobs > 0 && note(`The first ${formatCount(forgottenJobs)} jobs are no longer kept.`),
  ];
}

export function storagePage({ storage }: History, query: URLSearchParams): Content {
  const columns: Column<StoredRdd>[] = [
    { title: "RDD", cell: (rdd) => markup`${rdd.rddId}: ${call(rdd)}` },
    { title: "Name", cell: ({ name }) => name },
    { title: "Level", cell: ({ level }) => level },
    {
      title: "Cached partitions",
      cell: ({ cachedPartitions: cached, partitions }) =>
        markup`<progress value="${cached}" max="${partitions}"></progress> ${formatCount(cached)}/${formatCount(partitions)}`,
    },
    figureColumn("In memory", ({ memoryBytes }) => memoryBytes, formatBytes),
    figureColumn("On disk", ({ diskBytes }) => diskBytes, formatBytes),
  ];
  const rows = [
    pagedTable(storage, columns, query),
    note("As of the end of the last stage. Sizes count replicas, and those of objects in memory are estimates."),
  ];
  return [markup`<h1>Storage</h1>`, storage.length === 0 ? note("Nothing is cached.") : rows];
}

export function executorsPage({ executors, isLive }: History, query: URLSearchParams): Content {
  const columns: Column<ExecutorData>[] = [
    { title: "Executor", cell: ({ executorId }) => executorId },
    { title: "Host", cell: ({ host }) => host },
    {
      title: "Status",
      cell: ({ lostBecause }) =>
        lostBecause === undefined
          ? isLive
            ? "alive"
            : "ended"
          : markup`<span class="bad">lost:</span> ${lostBecause}`,
    },
    figureColumn("Tasks done", ({ totals }) => totals.succeeded),
    figureColumn("Tasks failed", ({ totals }) => totals.failed),
    figureColumn("Time in tasks", ({ totals }) => totals.durationMs, formatDuration),
    ...byteColumns<ExecutorData>(({ totals }) => totals),
  ];
  return [
    markup`<h1>Executors</h1>`,
    executors.size === 0 ? note("None has started yet.") : pagedTable([...executors.values()], columns, query),
  ];
}
