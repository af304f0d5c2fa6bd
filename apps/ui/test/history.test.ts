import { expect, test } from "vitest";
import { History, LIMITS } from "../src/history";

const metrics = { durationMs: 1, inputBytes: 2, shuffleReadBytes: 0, shuffleWriteBytes: 0, spilledBytes: 0 };
const origin = { operation: "count", site: "job.ts:1:1" };

function runJob(history: History, jobId: number, tasks: number) {
  const add = (event, fields) => history.add({ event, time: 0, jobId, stageId: jobId, ...fields });
  add("jobStart", origin);
  const operators = [{ rddId: 0, ...origin }];
  add("stagePlanned", { stage: { stageId: jobId, partitions: tasks, parents: [], operators, omitted: 0 } });
  add("stageStart", { tasks });
  for (let taskId = 0; taskId < tasks; taskId++) {
    add("taskStart", { taskId, partitionId: taskId, attemptNumber: 0, executorId: "0" });
    add("taskEnd", { taskId, status: "succeeded", metrics });
  }
  add("stageEnd", { ok: true });
  add("jobEnd", { ok: true, accumulators: [] });
}

test("the oldest jobs are forgotten", () => {
  const history = new History("live");
  for (let jobId = 0; jobId < LIMITS.live.jobs + 5; jobId++) runJob(history, jobId, 1);
  expect([history.jobs.size, history.forgottenJobs, [...history.jobs.keys()][0]]).toEqual([LIMITS.live.jobs, 5, 5]);
});

test("the oldest tasks are forgotten, and their totals stay", () => {
  const [history, tasks] = [new History("live"), LIMITS.live.tasks + 50_000];
  runJob(history, 0, tasks);
  const stage = history.jobs.get(0)!.stages.get(0)!;
  expect(stage.tasks.length).toBeLessThanOrEqual(LIMITS.live.tasks);
  expect(stage.tasks.length + stage.forgottenTasks).toBe(tasks);
  expect(stage.totals).toMatchObject({ succeeded: tasks, inputBytes: 2 * tasks });
});
