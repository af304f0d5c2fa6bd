// A job's stages as boxes of operators, with an arrow for each shuffle.
import type * as Dagre from "@dagrejs/dagre";
import { formatCount, type Operator } from "@rddjs/runtime/internal";
import type { JobData, StageData } from "../model";
import { classOf, note, shortSite, stageUrl } from "./cells";
import { markup, type Content, type Html } from "./html";
import type { StagesView } from "./sections";

const [WIDTH, HEAD, ROW, MARGIN] = [272, 34, 22, 12];
/** In characters of the fixed-width font. */
const ROW_LENGTH = 34;
const MAX_STAGES = 60;

const cut = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, Math.max(0, length - 1))}…` : text;

function operatorRow({ operation, site, name, level, isCached }: Operator, y: number): Html {
  const mark = level !== undefined && (isCached ? "cached" : "persisted");
  const label = cut(
    `${mark ? (isCached ? "● " : "○ ") : ""}${operation}${name === undefined ? "" : ` “${name}”`}`,
    ROW_LENGTH - 10,
  );
  const place = shortSite(site);
  const room = ROW_LENGTH - label.length - 1;
  return markup`<g class="operator ${mark}"><title>${operation} at ${site}${name !== undefined && `\n${name}`}${mark && `\n${mark}, ${level}`}</title>
    <rect x="5" y="${y}" width="${WIDTH - 10}" height="${ROW - 2}" rx="4"/><text x="12" y="${y + 14}">${label}</text>
    <text class="site" x="${WIDTH - 12}" y="${y + 14}" text-anchor="end">${place.length > room ? `…${place.slice(1 - room)}` : place}</text></g>`;
}

function rowsOf({ plan: { operators, omitted } }: StageData): (Operator | string)[] {
  // One call may make several RDDs in a row.
  const isRepeat = (row: Operator | string, next: Operator | string | undefined): boolean =>
    typeof row === "object" &&
    typeof next === "object" &&
    row.operation === next.operation &&
    row.site === next.site &&
    row.level === undefined &&
    row.name === undefined;
  const rows: (Operator | string)[] = [...operators];
  if (omitted > 0) rows.splice(operators.length / 2, 0, `… ${formatCount(omitted)} more`);
  return rows.filter((row, i) => !isRepeat(row, rows.at(i + 1)));
}

const heightOf = (stage: StageData): number => HEAD + rowsOf(stage).length * ROW + 4;

function box(job: JobData, stage: StageData, { x = 0, y = 0 }: { x?: number; y?: number }): Html {
  const rows = rowsOf(stage).map((row, i) =>
    typeof row === "string"
      ? markup`<text class="site" x="12" y="${HEAD + i * ROW + 14}">${row}</text>`
      : operatorRow(row, HEAD + i * ROW),
  );
  return markup`<a href="${stageUrl(job, stage)}" tabindex="-1"><g class="stage ${classOf(stage.status)}" transform="translate(${x - WIDTH / 2} ${y - heightOf(stage) / 2})">
    <rect class="frame" width="${WIDTH}" height="${heightOf(stage)}" rx="8"/><text class="name" x="12" y="21">Stage ${stage.plan.stageId}</text>
    <text class="status" x="${WIDTH - 12}" y="21" text-anchor="end">${stage.status}</text>${rows}</g></a>`;
}

/** The stages are in order of id, so parents come first. The keyboard reaches them through their table. */
export function stageGraph({ job, stages: all }: StagesView): Content {
  // A context with a UI that nobody opens need not load it.
  const { graphlib, layout } = require("@dagrejs/dagre") as typeof Dagre;
  const stages = all.slice(-MAX_STAGES);
  const graph = new graphlib.Graph().setGraph({
    rankdir: "LR",
    nodesep: 16,
    ranksep: 40,
    marginx: MARGIN,
    marginy: MARGIN,
  });
  for (const stage of stages) {
    const { stageId, parents } = stage.plan;
    graph.setNode(String(stageId), { width: WIDTH, height: heightOf(stage) });
    for (const parent of parents) if (graph.hasNode(String(parent))) graph.setEdge(String(parent), String(stageId), {});
  }
  layout(graph);
  const arrows = (graph.edges() as { v: string; w: string }[]).map((edge) => {
    const { points } = graph.edge(edge) as { points: { x: number; y: number }[] };
    return markup`<polyline class="shuffle" points="${points.map(({ x, y }) => `${x},${y}`).join(" ")}" marker-end="url(#head)"/>`;
  });
  const { width, height } = graph.graph() as { width: number; height: number };
  const boxes = stages.map((stage) =>
    box(job, stage, graph.node(String(stage.plan.stageId)) as { x: number; y: number }),
  );
  return [
    markup`<div class="panel" id="graph" tabindex="0" role="img" aria-label="The stages of the job"><svg class="graph" width="${width}" height="${height}">
      <marker id="head" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="6" markerHeight="6" orient="auto"><path d="M0 0L8 4L0 8z"/></marker>${arrows}${boxes}</svg></div>`,
    note([
      "An arrow is a shuffle. ● was cached when the job began, and ○ is to be cached. A skipped stage's work was there already, and a resumed one's is an earlier run's.",
      all.length > stages.length && ` These are the last ${stages.length} stages.`,
    ]),
  ];
}
