import { formatDuration } from "@rddjs/runtime/internal";
import type { JobData, StageData, TaskData } from "../model";
import {
  accumulatorValue,
  badge,
  byteColumns,
  call,
  durationColumn,
  elapsed,
  lastOperator,
  note,
  rowColumns,
  section,
  statusColumn,
  statusOf,
  taskProgress,
  textColumn,
  type Page,
  type Request,
} from "./cells";
import { markup, type Content } from "./html";
import { accumulatorNames, accumulators, calls, failedTasks, plans, rejects } from "./sections";
import { spreadTable } from "./spread";
import { table, type Column } from "./table";
import { timeline } from "./timeline";

function accumulatorColumns(job: JobData, stage: StageData): Column<TaskData>[] {
  const names = accumulatorNames(job);
  return Array.from(stage.accumulators, ([id, { sum }]) => {
    const added = ({ updates }: TaskData): number | string | undefined =>
      updates?.find((update) => update.id === id)?.value;
    return {
      title: names.get(id)!,
      id: `accumulator-${id}`,
      isFigure: sum !== undefined,
      value: (task) => added(task) ?? (sum === undefined ? "" : 0),
      cell: (task) => accumulatorValue(added(task) ?? ""),
    };
  });
}

function taskTable(job: JobData, stage: StageData, { now, query }: Request): Content {
  const columns: Column<TaskData>[] = [
    textColumn("Partition", ({ partitionId }) => partitionId),
    textColumn("Attempt", ({ attemptNumber }) => attemptNumber),
    textColumn("Executor", ({ executorId }) => executorId),
    statusColumn(),
    durationColumn(now),
    ...rowColumns<TaskData>(({ figures }) => figures),
    ...byteColumns<TaskData>(({ figures }) => figures),
    ...accumulatorColumns(job, stage),
  ];
  return [
    table(stage.tasks, columns, { query, statusOf }),
    note("A duration runs from the task's launch to its report. A running task has its figures so far."),
  ];
}

function sharers({ jobId }: JobData, { jobIds }: StageData): Content {
  const links = [...jobIds]
    .filter((id) => id !== jobId)
    .map((id, i) => markup`${i > 0 && ", "}<a href="/jobs/${id}">job ${id}</a>`);
  return links.length > 0 && [" Shared with ", links, "."];
}

export function stagePage(job: JobData, stage: StageData, request: Request): Page {
  const { stageId, operators, omitted } = stage.plan;
  const view = { ...request, job, stages: [stage] };
  const chain = operators.map((operator, i) => [
    i > 0 && (omitted > 0 && i === operators.length / 2 ? " → … → " : " → "),
    call(operator),
  ]);
  const spread = spreadTable(stage, view.now);
  const body = [
    markup`<header><h1><a href="/jobs/${job.jobId}">Job ${job.jobId}</a>, stage ${stageId}: ${call(lastOperator(stage))} ${badge(stage.status)}
      <small>${stage.start !== undefined && formatDuration(elapsed(stage, view.now))}</small></h1><p>${chain}</p>
      <p>${taskProgress([stage])}${sharers(job, stage)}</p></header>`,
    calls(view),
    rejects(view),
    spread && section("Spread", spread),
    section("Timeline", timeline(view, false)),
    accumulators(view),
    failedTasks(view),
    plans(view),
    stage.tasks.length > 0 && section("Tasks", taskTable(job, stage, request)),
  ];
  return { title: `Stage ${stageId} of job ${job.jobId}: ${lastOperator(stage).operation}`, body };
}
