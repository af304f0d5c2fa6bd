// A lane of tasks for each executor. Tasks too short to see apart share a bar, so the size of the picture is bounded.
import { formatCount, formatDuration } from "@rddjs/runtime/internal";
import type { StageData, TaskData } from "../model";
import { note, stageUrl } from "./cells";
import { markup, type Content, type Html } from "./html";
import type { StagesView } from "./sections";

/** Bars are merged as for this many pixels, and placed in shares of it, so that text keeps its size at any width. */
const WIDTH = 1100;
const [LANE, AXIS] = [24, 24];
const MAX_LANES = 200;
const MAX_BARS = 4000;
const COLOURS = 5;

interface Bar {
  readonly stage: StageData;
  /** The first of them, or one that failed. */
  task: TaskData;
  count: number;
  readonly from: number;
  to: number;
}

function barsOf(
  tasks: { stage: StageData; task: TaskData }[],
  xOf: (time: number | undefined) => number,
  narrowest: number,
): Bar[] {
  const bars: Bar[] = [];
  for (const { stage, task } of tasks.sort((a, b) => a.task.start - b.task.start)) {
    const [last, from, to] = [bars.at(-1), xOf(task.start), xOf(task.end)];
    if (last === undefined || to - last.from > narrowest) bars.push({ stage, task, count: 1, from, to });
    else
      Object.assign(last, {
        to,
        count: last.count + 1,
        task: task.status === "failed" && stage === last.stage ? task : last.task,
      });
  }
  return bars;
}

const share = (x: number): string => `${((100 * x) / WIDTH).toFixed(2)}%`;

function drawBar({ stage, task, count, from, to }: Bar, y: number, now: number): Html {
  const { stageId } = stage.plan;
  const what =
    count > 1
      ? `${formatCount(count)} tasks`
      : `partition ${task.partitionId}, attempt ${task.attemptNumber}: ${task.status}, ${formatDuration((task.end ?? now) - task.start)}`;
  const width = count > 1 ? to - from + 0.5 : to - from - 0.7;
  return markup`<rect class="task colour-${stageId % COLOURS} ${task.status}" x="${share(from)}" y="${y + 3}" width="${share(Math.max(1, width))}" height="${LANE - 6}"><title>Stage ${stageId}, ${what}</title></rect>`;
}

function ticksUpTo(ms: number): number[] {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, ms / 8)));
  const step = power * ([1, 2, 5].find((times) => ms / (times * power) <= 8) ?? 10);
  return Array.from({ length: Math.floor(ms / step) + 1 }, (_, i) => i * step);
}

export function timeline({ job, stages, now }: StagesView, linksToStages = true): Content {
  const lanes = new Map<string, { stage: StageData; task: TaskData }[]>();
  let [start, end] = [Infinity, 0];
  for (const stage of stages) {
    for (const task of stage.tasks) {
      if (!lanes.has(task.executorId)) lanes.set(task.executorId, []);
      lanes.get(task.executorId)?.push({ stage, task });
      [start, end] = [Math.min(start, task.start), Math.max(end, task.end ?? now)];
    }
  }
  const forgotten = stages.reduce((sum, stage) => sum + stage.forgottenTasks, 0);
  const gone =
    forgotten > 0 && ` The first ${formatCount(forgotten)} tasks are no longer kept, but count in the totals.`;
  if (lanes.size === 0) return note(gone || "No task has run.");

  const span = Math.max(1, end - start);
  const xOf = (time = now): number => (WIDTH * (time - start)) / span;
  const shown = [...lanes].sort(([a], [b]) => Number(a) - Number(b)).slice(0, MAX_LANES);
  const narrowest = Math.max(3, (2 * WIDTH * shown.length) / MAX_BARS);
  const bottom = 6 + shown.length * LANE;
  const ticks = ticksUpTo(span).map((ms, i) => {
    const x = share(xOf(start + ms));
    return markup`<line class="tick" x1="${x}" x2="${x}" y1="6" y2="${bottom}"/><text class="${i % 2 === 1 && "minor"}" x="${x}" y="${bottom + 15}" text-anchor="middle">${formatDuration(ms)}</text>`;
  });
  const labels = shown.map(
    ([executorId], i) => markup`<text x="12" y="${22 + i * LANE}">Executor ${executorId}</text>`,
  );
  const bars = shown.map(([, tasks], i) =>
    barsOf(tasks, xOf, narrowest).map((bar) => {
      const drawn = drawBar(bar, 6 + i * LANE, now);
      return linksToStages ? markup`<a href="${stageUrl(job, bar.stage)}" tabindex="-1">${drawn}</a>` : drawn;
    }),
  );
  return [
    markup`<div class="panel timeline" id="timeline" tabindex="0" role="img" aria-label="The tasks of each executor over time">
      <svg width="100" height="${bottom + AXIS}">${labels}</svg><svg class="lanes" height="${bottom + AXIS}">${ticks}${bars}</svg></div>`,
    note([
      "Colours tell stages apart, and failed tasks are red.",
      gone,
      lanes.size > shown.length && ` These are the first ${shown.length} executors.`,
    ]),
  ];
}
