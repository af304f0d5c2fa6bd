// The pages that list jobs, cached RDDs and executors.
import { formatBytes, formatCount, formatDuration, type StoredRdd } from "@rddjs/runtime/internal";
import type { History } from "../history";
import { totalsOf, type ExecutorData, type JobData, type Status } from "../model";
import {
  byteColumns,
  call,
  durationColumn,
  figureColumn,
  note,
  progress,
  purposeOf,
  section,
  statusColumn,
  statusOf,
  tasksColumn,
  textColumn,
} from "./cells";
import { markup, type Content } from "./html";
import { table, type Column } from "./table";

function stageCount({ stages }: JobData): Content {
  const count = (wanted: Status): number => [...stages.values()].filter(({ status }) => status === wanted).length;
  const skipped = count("skipped") + count("resumed");
  return (
    stages.size > 0 && `${count("succeeded")}/${stages.size - skipped}${skipped > 0 ? `, ${skipped} skipped` : ""}`
  );
}

function rejectsOf({ stages }: JobData): number {
  return [...stages.values()].flatMap(({ rejected }) => rejected).reduce((sum, { count }) => sum + count, 0);
}

const resumedOf = ({ resumedTasks = 0 }: JobData): number => resumedTasks;

/** A `TaskError` opens with what the row has already, so its cause says more. */
function reasonOf({ error = "" }: JobData): string {
  const cause = error.startsWith("TaskError") ? /^Caused by (.*)/m.exec(error)?.[1] : undefined;
  return (cause ?? error).split("\n", 1)[0].slice(0, 300);
}

function jobCell(job: JobData): Content {
  const error = job.status === "failed" && markup`<span class="reason">${reasonOf(job)}</span>`;
  return markup`<a href="/jobs/${job.jobId}">${job.jobId}: ${call(job)}</a> ${job.description} ${purposeOf(job)}${error}`;
}

export function jobsPage({ jobs, forgottenJobs, now }: History, query: URLSearchParams): Content {
  const rows = [...jobs.values()].reverse();
  const columns: Column<JobData>[] = [
    { title: "Job", value: ({ jobId }) => jobId, cell: jobCell },
    statusColumn(),
    {
      title: "Started (UTC)",
      value: ({ start = 0 }) => start,
      cell: ({ start = 0 }) => markup`<time>${new Date(start).toISOString().slice(5, 19).replace("T", " ")}</time>`,
    },
    { title: "Stages", value: ({ stages }) => stages.size, cell: stageCount },
    tasksColumn(({ stages }) => stages.values()),
    durationColumn(now),
    ...(rows.some(rejectsOf) ? [figureColumn("Rejected", rejectsOf)] : []),
    ...(rows.some(resumedOf) ? [figureColumn("Resumed tasks", resumedOf)] : []),
    ...byteColumns(totalsOf),
  ];
  return [
    rows.length === 0
      ? note("No action has run yet.")
      : table<JobData>(rows, columns, { query, keyOf: ({ jobId }) => jobId, statusOf }),
    forgottenJobs > 0 && note(`The first ${formatCount(forgottenJobs)} jobs are no longer kept.`),
  ];
}

const RDD_COLUMN: Column<Pick<StoredRdd, "rddId" | "operation" | "site">> = {
  title: "RDD",
  value: ({ rddId }) => rddId,
  cell: (rdd) => markup`${rdd.rddId}: ${call(rdd)}`,
};

function placesTable({ storage, executors }: History, query: URLSearchParams): Content {
  const rows = storage.flatMap((rdd) => rdd.places?.map((place) => ({ ...rdd, ...place })) ?? []);
  const columns: Column<(typeof rows)[number]>[] = [
    RDD_COLUMN,
    textColumn("Executor", ({ executorIds }) => executorIds.join(", ")),
    textColumn("Host", ({ executorIds }) => executors.get(executorIds[0])?.host ?? ""),
    textColumn("In", ({ medium }) => medium),
    figureColumn("Partitions", ({ partitions }) => partitions),
    figureColumn("Size", ({ bytes }) => bytes, formatBytes),
  ];
  return rows.length > 0 && section("By executor", table(rows, columns, { query, name: "places" }));
}

export function storagePage(history: History, query: URLSearchParams): Content {
  if (history.storage.length === 0) return note("Nothing is cached.");
  const columns: Column<StoredRdd>[] = [
    RDD_COLUMN,
    textColumn("Name", ({ name = "" }) => name),
    textColumn("Level", ({ level = "" }) => level),
    {
      title: "Cached partitions",
      value: ({ cachedPartitions }) => cachedPartitions,
      cell: ({ cachedPartitions, partitions }) => markup`<span>${progress(cachedPartitions, partitions)}</span>`,
    },
    figureColumn("In memory", ({ memoryBytes }) => memoryBytes, formatBytes),
    figureColumn("On disk", ({ diskBytes }) => diskBytes, formatBytes),
  ];
  return [
    table(history.storage, columns, { query }),
    placesTable(history, query),
    note(
      "As of the end of the last stage. Sizes count replicas, and those of objects in memory are estimates. The executors of a worker share its disk.",
    ),
  ];
}

export function executorsPage({ executors, isLive }: History, query: URLSearchParams): Content {
  const stateOf = ({ lostBecause }: ExecutorData): string =>
    lostBecause !== undefined ? "lost" : isLive ? "alive" : "ended";
  const columns: Column<ExecutorData>[] = [
    textColumn("Executor", ({ executorId }) => executorId),
    textColumn("Host", ({ host }) => host),
    {
      title: "Status",
      value: stateOf,
      cell: (executor) =>
        executor.lostBecause === undefined
          ? stateOf(executor)
          : markup`<span><span class="bad">lost:</span> ${executor.lostBecause}</span>`,
    },
    figureColumn("Tasks done", ({ totals }) => totals.succeeded),
    figureColumn("Tasks failed", ({ totals }) => totals.failed),
    figureColumn("Time in tasks", ({ totals }) => totals.durationMs, formatDuration),
    ...byteColumns<ExecutorData>(({ totals }) => totals),
  ];
  return executors.size === 0
    ? note("None has started yet.")
    : table([...executors.values()], columns, { query, statusOf: stateOf });
}
