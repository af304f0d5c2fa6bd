import { formatDuration } from "@rddjs/runtime/internal";
import type { JobData, StageData } from "../model";
import {
  badge,
  byteColumns,
  call,
  durationColumn,
  elapsed,
  errorText,
  lastOperator,
  purposeOf,
  rowColumns,
  section,
  stageUrl,
  statusColumn,
  statusOf,
  tasksColumn,
  type Page,
  type Request,
} from "./cells";
import { stageGraph } from "./graph";
import { markup, type Content } from "./html";
import { accumulators, calls, failedTasks, plans, rejects, type StagesView } from "./sections";
import { skew } from "./spread";
import { table, type Column } from "./table";
import { timeline } from "./timeline";

function stageTable({ job, stages, now, query }: StagesView): Content {
  const skews = new Map(stages.map((stage) => [stage, skew(stage, now)]));
  const columns: Column<StageData>[] = [
    {
      title: "Stage",
      value: ({ plan }) => plan.stageId,
      cell: (stage) =>
        markup`<a href="${stageUrl(job, stage)}">${stage.plan.stageId}: ${call(lastOperator(stage))}</a>`,
    },
    statusColumn(),
    tasksColumn((stage) => [stage]),
    durationColumn(now),
    {
      title: "Skew",
      isFigure: true,
      value: (stage) => skews.get(stage)!.figure,
      cell: (stage) => skews.get(stage)!.cell,
    },
    ...rowColumns<StageData>(({ totals }) => totals),
    ...byteColumns<StageData>(({ totals }) => totals),
  ];
  return table<StageData>(stages, columns, { query, keyOf: ({ plan }) => plan.stageId, statusOf });
}

export function jobPage(job: JobData, request: Request): Page {
  const stages = [...job.stages.values()].sort((a, b) => a.plan.stageId - b.plan.stageId);
  const view = { ...request, job, stages };
  const body = [
    markup`<header><h1>Job ${job.jobId}: ${call(job)} ${badge(job.status)} <small>${formatDuration(elapsed(job, view.now))}</small></h1>`,
    (job.description ?? job.purpose) !== undefined && markup`<p>${job.description} ${purposeOf(job)}</p>`,
    job.error !== undefined && errorText(job.error, job.status === "failed"),
    markup`</header>`,
    stages.length > 0 && [
      section("Stages", [stageGraph(view), stageTable(view)]),
      calls(view),
      rejects(view),
      section("Timeline", timeline(view)),
      accumulators(view),
      failedTasks(view),
      plans(view),
    ],
  ];
  return { title: `Job ${job.jobId}: ${job.operation}`, body };
}
