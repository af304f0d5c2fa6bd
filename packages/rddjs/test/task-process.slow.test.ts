import { perExecutor, TaskContext } from "rddjs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { contextFor, failureOf, projectOf, record, recordWarnings } from "./harness";

test.each(["inline", "local", "local-cluster[1,1]"])(
  "under %s a task sees the process as each action starts",
  async (master) => {
    const { root, node } = projectOf({
      "data/least.txt": "70",
      "job.mjs": `
      import { readFileSync } from "node:fs";
      import { RDDContext } from "rddjs";
      process.env.GONE = "here";
      const sc = new RDDContext({ master: process.argv[3] });
      const numbers = sc.range(0, 100);
      const least = numbers.filter((n) => n >= Number(process.env.LEAST ?? 0));
      const seen = [await numbers.filter((n) => n >= Number(process.argv[2])).count(), await least.count()];
      process.env.LEAST = "20";
      const counting = least.count();
      seen.push(await counting);
      delete process.env.GONE;
      process.chdir("data");
      seen.push(await numbers.filter((n) => n >= Number(readFileSync("least.txt", "utf8"))).count());
      seen.push(await numbers.map(() => [process.argv[1], "GONE" in process.env, process.cwd()]).first());
      console.log(JSON.stringify(seen));`,
    });
    const { stdout, stderr } = await node("job.mjs", "10", master);
    expect(stderr).toBe("");
    expect(JSON.parse(stdout)).toEqual([90, 100, 80, 30, [`${root}/job.mjs`, false, `${root}/data`]]);
  },
);

describe("a rejection that nothing awaits", () => {
  test("fails its task, and the executor lives", async () => {
    const sc = contextFor({ master: "local", maxTaskFailures: 2 });
    const lost = record(sc, "executorLost");
    const error = await failureOf(sc.range(0, 1).foreach(() => void Promise.reject(new RangeError("left behind"))));
    expect(error).toMatchObject({ code: "TASK_FAILED", cause: { name: "RangeError", message: "left behind" } });
    expect(await sc.range(0, 5).count()).toBe(5);
    expect(lost).toEqual([]);
  });

  test("is a warning once its task has ended, and spares the task that then runs", async () => {
    const sc = contextFor({ master: "local", maxTaskFailures: 1 });
    const warnings = recordWarnings(undefined);
    await sc.range(0, 1, 1, 1).foreach(() => {
      void new Promise((resolve) => Reflect.set(globalThis, "release", resolve)).then(() => {
        throw new Error("too late");
      });
    });
    const next = sc.range(0, 1, 1, 1).mapAsync(async () => {
      Reflect.get(globalThis, "release")();
      await new Promise((resolve) => setTimeout(resolve, 10));
      return TaskContext.get()!.attemptNumber;
    });
    expect(await next.collect()).toEqual([0]);
    expect(await warnings()).toEqual([
      expect.stringMatching(/after the task had ended: Error: too late.*task-process.slow.test/),
    ]);
  });

  test("under inline fails its task, while the program's own still ends the program", async () => {
    const { node } = projectOf({
      "job.mjs": `
        import { RDDContext } from "rddjs";
        const sc = new RDDContext({ master: "inline" });
        await sc.range(0, 1).foreach(() => void Promise.reject(new Error("a task's"))).catch((error) => console.log(error.code));
        Promise.reject(new Error("the program's"));`,
    });
    expect(await node("job.mjs")).toEqual({
      ok: false,
      stdout: "TASK_FAILED\n",
      stderr: expect.stringContaining("the program's"),
    });
  });
});

test("a perExecutor value whose builder rejected is built again", async () => {
  const flaky = perExecutor(async () => {
    if (TaskContext.get()!.attemptNumber === 0) throw new Error("not yet");
    return "built";
  });
  const rows = contextFor({ master: "local" }).range(0, 1, 1, 1);
  expect(await rows.mapAsync(() => flaky.value).collect()).toEqual(["built"]);
});

test.each(["inline", "local"])("%s runs under fake timers", async (master) => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const sc = contextFor({ master });
  const pairs = sc.range(0, 100, 1, 3).map((n) => [n % 2, n]);
  expect(
    await pairs
      .reduceByKey((a, b) => a + b)
      .sortByKey()
      .collect(),
  ).toEqual([
    [0, 2450],
    [1, 2500],
  ]);
  await sc.stop();
});
