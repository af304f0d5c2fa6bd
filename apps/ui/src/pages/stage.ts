import { formatDuration } from "@rddjs/runtime/internal";
import type { JobData, StageData, TaskData } from "../model";
import {
  accumulatorValue,
  badge,
  byteColumns,
  call,
  durationColumn,
  elapsed,
  failures,
  lastOperator,
  note,
  section,
  taskProgress,
} from "./cells";
import { markup, type Content } from "./html";
import { accumulatorsByStage, callsByStep, rejectsByStep } from "./job";
import { spreadTable } from "./spread";
import { pagedTable, type Column } from "./table";
import { timeline } from "./timeline";

function accumulatorColumns({ accumulators }: StageData): Column<TaskData>[] {
  return Array.from(accumulators, ([id, { name, sum }]) => {
    const added = ({ updates }: TaskData): number | string | undefined =>
      updates?.find((update) => update.id === id)?.value;
    return {
      title: name,
      cell: (task) => accumulatorValue(added(task) ?? ""),
      ...(sum !== undefined && { figure: (task) => Number(added(task) ?? 0) }),
    };
  });
}

export function stagePage(job: JobData, stage: StageData, now: number, query: URLSearchParams): Content {
  const { stageId, operators, omitted } = stage.plan;
  const columns: Column<TaskData>[] = [
    { title: "Partition", cell: ({ partitionId }) => partitionId },
    { title: "Attempt", cell: ({ attemptNumber }) => attemptNumber },
    { title: "Executor", cell: ({ executorId }) => executorId },
    { title: "Status", cell: ({ status }) => badge(status) },
    durationColumn(now),
    ...byteColumns<TaskData>(({ metrics }) => metrics),
    ...accumulatorColumns(stage),
  ];
  const chain = operators.map((operator, i) => [
    i > 0 && (omitted > 0 && i === operators.length / 2 ? " → … → " : " → "),
    call(operator),
  ]);
  return [
    markup`<h1><a href="/jobs/${job.jobId}">Job ${job.jobId}</a>, stage ${stageId}: ${call(lastOperator(stage))} ${badge(stage.status)}
      <small>${stage.start !== undefined && formatDuration(elapsed(stage, now))}</small></h1><p>${chain}</p><p>${taskProgress([stage])}</p>`,
    callsByStep([stage]),
    rejectsByStep([stage]),
    spreadTable(stage),
    section("Timeline", timeline([stage], now)),
    accumulatorsByStage([stage], job.accumulators),
    failures([stage]),
    stage.tasks.length > 0 &&
      section("Tasks", [
        pagedTable(stage.tasks, columns, query),
        note("A duration runs from the task's launch to its report."),
      ]),
  ];
}
