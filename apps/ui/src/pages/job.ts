import { formatCount, formatDuration } from "@rddjs/runtime/internal";
import type { JobData, StageData } from "../model";
import {
  accumulatorValue,
  badge,
  byteColumns,
  call,
  durationColumn,
  elapsed,
  failures,
  figureColumn,
  lastOperator,
  section,
  stageUrl,
  taskProgress,
} from "./cells";
import { stageGraph } from "./graph";
import { markup, type Content } from "./html";
import { skew } from "./spread";
import { pagedTable, table } from "./table";
import { timeline } from "./timeline";

export function accumulatorsByStage(stages: readonly StageData[], totals: JobData["accumulators"]): Content {
  const rows = stages.flatMap((stage) => Array.from(stage.accumulators, ([id, added]) => ({ stage, id, ...added })));
  const totalOf = (id: number): string => accumulatorValue(totals.find((total) => total.id === id)?.value ?? "");
  return (
    rows.length > 0 &&
    section(
      "Accumulators",
      table(rows, [
        { title: "Name", cell: ({ name }) => name },
        { title: "Stage", cell: ({ stage }) => markup`<a href="${stageUrl(stage)}">${stage.plan.stageId}</a>` },
        { title: "Tasks that added", cell: ({ tasks }) => formatCount(tasks) },
        {
          title: "Added by the stage",
          cell: ({ sum }) => (sum === undefined ? "see its tasks" : accumulatorValue(sum)),
        },
        { title: "Value after the job", cell: ({ id }) => totalOf(id) },
      ]),
    )
  );
}

export function callsByStep(stages: readonly StageData[]): Content {
  const rows = stages.flatMap((stage) => stage.called.map((step) => ({ stage, ...step })));
  return (
    rows.length > 0 &&
    section(
      "Calls",
      table(rows, [
        { title: "Step", cell: call },
        { title: "Stage", cell: ({ stage }) => markup`<a href="${stageUrl(stage)}">${stage.plan.stageId}</a>` },
        figureColumn("Rows done", ({ rows: done }) => done),
        figureColumn("Calls", ({ calls }) => calls),
        figureColumn("Calls a second", ({ callsPerSecond }) => callsPerSecond),
        figureColumn("Retries", ({ retries }) => retries),
        figureColumn("Memo hits", ({ memoHits }) => memoHits),
      ]),
    )
  );
}

export function rejectsByStep(stages: readonly StageData[]): Content {
  const rows = stages.flatMap((stage) => stage.rejected.map((step) => ({ stage, ...step })));
  return (
    rows.length > 0 &&
    section(
      "Rejected rows",
      table(rows, [
        { title: "Step", cell: call },
        { title: "Stage", cell: ({ stage }) => markup`<a href="${stageUrl(stage)}">${stage.plan.stageId}</a>` },
        figureColumn("Rows", ({ count }) => count),
      ]),
    )
  );
}

export function jobPage(job: JobData, now: number, query: URLSearchParams): Content {
  const stages = [...job.stages.values()].sort((a, b) => a.plan.stageId - b.plan.stageId);
  const skews = new Map(stages.map((stage) => [stage, skew(stage)]));
  return [
    markup`<h1>Job ${job.jobId}: ${call(job)} ${badge(job.status)} <small>${formatDuration(elapsed(job, now))}</small></h1>`,
    job.description !== undefined && markup`<p>${job.description}</p>`,
    job.error !== undefined && markup`<pre class="panel">${job.error}</pre>`,
    stages.length > 0 && stageGraph(stages),
    section(
      "Stages",
      pagedTable<StageData>(
        stages,
        [
          {
            title: "Stage",
            cell: (stage) =>
              markup`<a href="${stageUrl(stage)}">${stage.plan.stageId}: ${call(lastOperator(stage))}</a>`,
          },
          { title: "Status", cell: ({ status }) => badge(status) },
          { title: "Tasks", cell: (stage) => taskProgress([stage]) },
          durationColumn(now),
          { title: "Skew", figure: (stage) => skews.get(stage)?.figure ?? 0, cell: (stage) => skews.get(stage)?.cell },
          ...byteColumns<StageData>(({ totals }) => totals),
        ],
        query,
      ),
    ),
    callsByStep(stages),
    rejectsByStep(stages),
    section("Timeline", timeline(stages, now)),
    accumulatorsByStage(stages, job.accumulators),
    failures(stages),
  ];
}
