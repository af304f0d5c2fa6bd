// V8 writes the name of every field of every object, so the messages of a bundle's tasks travel as tuples.
import type { BriefReport, Follower, Launch, TaskEnded } from "./protocol";

const NONE: readonly never[] = [];
const NO_ROWS = new Uint8Array(0);
const NO_KEY_TYPES = new Map<number, never>();

export function launchesOf(first: Launch, followers: readonly Follower[]): Launch[] {
  const { stageId, partitions } = first;
  const launches = [first];
  for (const follower of followers) {
    const { 0: taskId, 1: partition, 2: attemptNumber, 3: splits, 4: persisted, 5: resume } = follower;
    // With the fields of a deserialised launch, in their order, so that V8 sees one shape.
    launches.push({
      taskId,
      stageId,
      partition,
      partitions,
      attemptNumber,
      steps: undefined,
      shuffles: undefined,
      splits: splits ?? (new Map() as Launch["splits"]),
      persisted: persisted ?? (new Map() as Launch["persisted"]),
      classes: NONE,
      resume,
      process: undefined,
      preload: undefined,
      describe: undefined,
      endedStages: NONE,
    });
  }
  return launches;
}

export function packReport(report: TaskEnded): TaskEnded | BriefReport {
  const { outcome, metrics } = report;
  if (outcome.kind !== "succeeded" || report.resume !== undefined) return report;
  if (outcome.updates.length + outcome.keyTypes.size + report.blockEvents.length + report.classes.length > 0)
    return report;
  return [
    report.taskId,
    report.continues,
    metrics.durationMs,
    metrics.inputBytes,
    metrics.shuffleReadBytes,
    metrics.shuffleWriteBytes,
    metrics.spilledBytes,
    report.inputRows,
    report.outputRows,
    outcome.rows.length > 0 ? outcome.rows : undefined,
    outcome.mapOutput,
    outcome.lineCounts,
  ];
}

export function unpackReport(report: TaskEnded | BriefReport): TaskEnded {
  if ("outcome" in report) return report;
  const { 0: taskId, 1: continues, 7: inputRows, 8: outputRows, 9: rows = NO_ROWS } = report;
  const { 2: durationMs, 3: inputBytes, 4: shuffleReadBytes, 5: shuffleWriteBytes, 6: spilledBytes } = report;
  const { 10: mapOutput, 11: lineCounts } = report;
  return {
    taskId,
    outcome: { kind: "succeeded", rows, mapOutput, updates: NONE, keyTypes: NO_KEY_TYPES, lineCounts },
    metrics: { durationMs, inputBytes, shuffleReadBytes, shuffleWriteBytes, spilledBytes },
    inputRows,
    outputRows,
    blockEvents: NONE,
    classes: NONE,
    continues,
  };
}
