// What both a job's page and a stage's show, for some stages of the job.
import { formatCount } from "@rddjs/runtime/internal";
import type { Failure } from "../failures";
import type { JobData, StageData } from "../model";
import {
  accumulatorValue,
  callColumn,
  errorText,
  figureColumn,
  note,
  section,
  stageUrl,
  textColumn,
  type Request,
} from "./cells";
import { markup, type Content } from "./html";
import { table, type Column } from "./table";

export interface StagesView extends Request {
  readonly job: JobData;
  readonly stages: readonly StageData[];
}

const MAX_GROUPS = 20;
const MAX_PLANS = 60;

function stageColumn(job: JobData): Column<{ stage?: StageData }> {
  return {
    title: "Stage",
    value: ({ stage }) => stage?.plan.stageId ?? -1,
    cell: ({ stage }) => stage && markup`<a href="${stageUrl(job, stage)}">${stage.plan.stageId}</a>`,
  };
}

/** Two with one name are told apart by their ids. */
export function accumulatorNames({ stages, accumulators }: JobData): Map<number, string> {
  const names = new Map(accumulators.map(({ id, name }) => [id, name]));
  for (const stage of stages.values()) for (const [id, { name }] of stage.accumulators) names.set(id, name);
  const all = [...names.values()];
  const isShared = (name: string): boolean => all.indexOf(name) !== all.lastIndexOf(name);
  return new Map(Array.from(names, ([id, name]) => [id, isShared(name) ? `${name} #${id}` : name]));
}

export function accumulators({ job, stages, query }: StagesView): Content {
  const rows: { stage?: StageData; id: number; tasks: number; sum: number | undefined }[] = stages.flatMap((stage) =>
    stage.start === undefined ? [] : Array.from(stage.accumulators, ([id, added]) => ({ stage, id, ...added })),
  );
  if (stages.length === job.stages.size)
    for (const { id } of job.accumulators) if (!rows.some((row) => row.id === id)) rows.push({ id, tasks: 0, sum: 0 });
  if (rows.length === 0) return false;
  type Row = (typeof rows)[number];
  const names = accumulatorNames(job);
  const valueColumn = (title: string, value: (row: Row) => number | string): Column<Row> => ({
    title,
    value,
    isFigure: true,
    cell: (row) => accumulatorValue(value(row)),
  });
  const columns: Column<Row>[] = [
    textColumn("Name", ({ id }) => names.get(id)!),
    stageColumn(job),
    valueColumn("Tasks that added", ({ tasks }) => tasks),
    valueColumn("Added by the stage", ({ sum }) => sum ?? "see its tasks"),
    valueColumn("Value after the job", ({ id }) => job.accumulators.find((total) => total.id === id)?.value ?? ""),
  ];
  return section("Accumulators", table(rows, columns, { query, name: "accumulators" }));
}

export function calls({ job, stages, query }: StagesView): Content {
  const rows = stages.flatMap((stage) => stage.called.map((step) => ({ stage, ...step })));
  const columns: Column<(typeof rows)[number]>[] = [
    callColumn("Step"),
    stageColumn(job),
    figureColumn("Rows done", (step) => step.rows),
    figureColumn("Calls", (step) => step.calls),
    figureColumn("Calls a second", (step) => step.callsPerSecond),
    figureColumn("Retries", (step) => step.retries),
    figureColumn("Memo hits", (step) => step.memoHits),
  ];
  return rows.length > 0 && section("Calls", table(rows, columns, { query, name: "calls" }));
}

export function rejects({ job, stages, query }: StagesView): Content {
  const rows = stages.flatMap((stage) => stage.rejected.map((step) => ({ stage, ...step })));
  const columns: Column<(typeof rows)[number]>[] = [
    callColumn("Step"),
    stageColumn(job),
    figureColumn("Rows", ({ count }) => count),
  ];
  return rows.length > 0 && section("Rejected rows", table(rows, columns, { query, name: "rejects" }));
}

/** The fatal one first, and then the commonest. */
export function failedTasks({ job, stages }: StagesView): Content {
  const all = stages.reduce((sum, { totals }) => sum + totals.failed, 0);
  if (all === 0) return false;
  const fatal = stages.flatMap((stage) => {
    const { failures } = stage;
    return failures.fatal ? { stage, ...failures.fatal, count: failures.countLike(failures.fatal) } : [];
  });
  const others = stages.flatMap((stage) => stage.failures.others().map((group) => ({ stage, ...group })));
  const groups = [...fatal, ...others.sort((a, b) => b.count - a.count)].slice(0, MAX_GROUPS);
  const block = ({ stage, task, error, count }: Failure & { stage: StageData; count: number }, i: number): Content => [
    note([
      i < fatal.length && markup`<span class="bad">This failed the job.</span> `,
      `Stage ${stage.plan.stageId}, partition ${task.partitionId}, attempt ${task.attemptNumber}, executor ${task.executorId}`,
      count > 1 &&
        markup`, and <a href="${stageUrl(job, stage)}?status=failed#rows">${formatCount(count - 1)} more like it</a>`,
    ]),
    errorText(error),
  ];
  const rest = all - groups.reduce((sum, { count }) => sum + count, 0);
  return section("Failed tasks", [groups.map(block), rest > 0 && note(`${formatCount(rest)} more had other errors.`)]);
}

export function plans({ stages }: StagesView): Content {
  const texts = stages.slice(-MAX_PLANS).flatMap(({ plan: { stageId, steps, operators } }) => {
    if (steps === undefined) return [];
    const folders = new Set(operators.map(({ site }) => /^.*[/\\]/.exec(site)?.[0] ?? ""));
    const longestFirst = [...folders].sort((a, b) => b.length - a.length);
    const text = [`Stage ${stageId}`, ...steps].join("\n");
    return longestFirst.reduce((shorter, folder) => shorter.replaceAll(` at ${folder}`, " at "), text);
  });
  return texts.length > 0 && section("Plan", markup`<pre class="panel">${texts.join("\n")}</pre>`);
}
