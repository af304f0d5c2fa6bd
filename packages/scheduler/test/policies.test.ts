import { describe, expect, test } from "vitest";
import { Scheduler, type Parent } from "../src/index";
import { footprint } from "./footprint";

/** Executors are named "worker.n". Each method returns the commands of its event. */
function start(executorIds, options = {}) {
  const scheduler = new Scheduler({ maxTaskFailures: 4, localityWaitMs: 100, speculation: false, ...options });
  const toParents = (parents) => parents.map((parent) => (typeof parent === "number" ? { stageId: parent } : parent));
  const driver = {
    scheduler,
    now: 0,
    running: new Map(),
    send(event) {
      const commands = scheduler.handle(event, driver.now);
      for (const command of only("launchTask", commands)) driver.running.set(command.executorId, command);
      return commands;
    },
    end(executorId, event) {
      const { taskId } = driver.running.get(executorId);
      driver.running.delete(executorId);
      return driver.send({ ...event, taskId });
    },
    succeed: (executorId, checksum?: number) => driver.end(executorId, { kind: "taskSucceeded", checksum }),
    define: (stageId, partitions, parents: (number | Parent)[] = []) =>
      driver.send({ kind: "mapStageDefined", stageId, partitions, parents: toParents(parents) }),
    submit(jobId, count, parents: (number | Parent)[] = []) {
      const partitions = [...Array(count).keys()];
      return driver.send({ kind: "jobSubmitted", jobId, stageId: jobId, partitions, parents: toParents(parents) });
    },
    tickAt(now) {
      driver.now = now;
      return driver.send({ kind: "tick" });
    },
    finishAll() {
      const commands = [];
      for (const executorId of driver.running.keys()) commands.push(...driver.succeed(executorId));
      return commands;
    },
  };
  for (const executorId of executorIds) {
    const [workerId] = executorId.split(".");
    driver.send({ kind: "executorAdded", executorId, workerId, host: workerId });
  }
  return driver;
}

const only = (kind, commands) => commands.filter((command) => command.kind === kind);
const launches = (commands) => only("launchTask", commands).map((c) => `${c.stageId}/${c.partition} ${c.executorId}`);

describe("order", () => {
  test("partitions launch in ascending order, spread over workers", () => {
    const driver = start(["a.0", "a.1", "b.0", "b.1"]);
    const commands = driver.send({ kind: "jobSubmitted", jobId: 1, stageId: 1, partitions: [7, 2, 9], parents: [] });
    expect(launches(commands)).toEqual(["1/2 a.0", "1/7 b.0", "1/9 a.1"]);
  });

  test("a job of no partitions succeeds at once and runs no ancestor", () => {
    const driver = start(["a.0"]);
    driver.define(0, 2);
    expect(driver.submit(1, 0, [0])).toEqual([{ kind: "jobSucceeded", jobId: 1 }]);
  });

  test("a job of short tasks keeps its share beside a job of long ones", () => {
    const driver = start(["a.0", "a.1"]);
    driver.submit(1, 100);
    driver.submit(2, 3);
    const next = () => launches(driver.succeed("a.1"))[0];
    expect([next(), next(), next(), next()]).toEqual(["2/0 a.1", "2/1 a.1", "2/2 a.1", "1/2 a.1"]);
  });

  test("jobs take turns on one executor, however many stages each has", () => {
    const driver = start(["a.0"]);
    for (const stageId of [10, 11, 12]) driver.define(stageId, 5);
    driver.submit(1, 1, [10, 11, 12]);
    driver.submit(2, 2);
    driver.submit(3, 2);
    const served = only("launchTask", driver.finishAll()).map(({ jobId }) => jobId);
    expect(served.slice(0, 7)).toEqual([1, 2, 3, 1, 2, 3, 1]);
  });
});

describe("locality", () => {
  test("tasks go to the executors that they prefer", () => {
    const driver = start(["a.0", "a.1"], { placement: (_, p) => ({ executors: [p < 2 ? "a.1" : "a.0"] }) });
    expect(launches(driver.submit(1, 4))).toEqual(["1/0 a.1", "1/2 a.0"]);
    expect(launches(driver.succeed("a.0"))).toEqual(["1/3 a.0"]);
  });

  test("after the wait a task takes its host, then anything", () => {
    const driver = start(["a.0", "b.0", "b.1"], { placement: () => ({ executors: ["b.0"], hosts: ["b"] }) });
    const commands = driver.submit(1, 3);
    expect(launches(commands)).toEqual(["1/0 b.0"]);
    expect(commands.at(-1)).toEqual({ kind: "wakeAt", time: 100 });
    expect(driver.tickAt(99)).toEqual([{ kind: "wakeAt", time: 100 }]);
    expect(launches(driver.tickAt(100))).toEqual(["1/1 b.1", "1/2 a.0"]);
  });

  test("a waiting task starts as soon as its executor is free", () => {
    const driver = start(["a.0", "a.1"], { placement: () => ({ executors: ["a.1"] }) });
    driver.submit(1, 2);
    expect(launches(driver.succeed("a.1"))).toEqual(["1/1 a.1"]);
  });

  test.each([() => ({ executors: ["gone"], hosts: ["far"] }), () => JSON.parse("throws")])(
    "useless advice costs no wait",
    (placement) => {
      expect(launches(start(["a.0"], { placement }).submit(1, 1))).toEqual(["1/0 a.0"]);
    },
  );
});

test("a straggler is copied to another worker, and the first success wins", () => {
  const driver = start(["a.0", "a.1", "b.0", "b.1"], { speculation: true });
  driver.submit(1, 4);
  driver.now = 50;
  driver.succeed("a.0");
  driver.succeed("a.1");
  expect(driver.succeed("b.0").at(-1)).toEqual({ kind: "wakeAt", time: 150 });
  expect(driver.tickAt(150)).toMatchObject([{ partition: 3, attemptNumber: 1, executorId: "a.0" }]);
  expect(driver.succeed("a.0").map(({ kind }) => kind)).toEqual([
    "killTask",
    "acceptResult",
    "stageEnded",
    "jobSucceeded",
  ]);
  expect(driver.succeed("b.1")).toEqual([]);
});

describe("failure", () => {
  test("a task that keeps killing its executor fails the job with the last reason", () => {
    const driver = start(["a.0", "a.1"], { maxTaskFailures: 2 });
    driver.submit(1, 1);
    driver.send({ kind: "executorLost", executorId: "a.0", reason: "first", blameTask: true });
    const commands = driver.send({ kind: "executorLost", executorId: "a.1", reason: "out of memory", blameTask: true });
    const failure = { kind: "executor", stageId: 1, partition: 0, attempts: 2, reason: "out of memory" };
    expect(commands.at(-1)).toEqual({ kind: "jobFailed", jobId: 1, failure });
  });

  test("many bad outputs found one by one are repaired, and one that stays bad fails the job", () => {
    const driver = start(["a.0"], { maxStageAttempts: 2 });
    driver.define(0, 20);
    driver.submit(1, 1, [0]);
    const write = () => only("registerMapOutput", driver.succeed("a.0"))[0];
    const report = (output) => driver.end("a.0", { kind: "fetchFailed", stageId: 0, outputs: [output] });
    const rewritten = Array.from({ length: 20 }, write).map((output) => {
      expect(launches(report(output))).toEqual([`0/${output.partition} a.0`]);
      return write();
    });
    const failure = { kind: "fetch", stageId: 1, partition: 0, attempts: 2, mapStageId: 0 };
    expect(report(rewritten[3]).at(-1)).toEqual({ kind: "jobFailed", jobId: 1, failure });
  });

  test.each([
    [7, { kind: "jobSucceeded", jobId: 1 }],
    [8, { kind: "jobFailed", jobId: 1, failure: { kind: "indeterminate", stageId: 0, partition: 0 } }],
  ])("a job with accepted results when checksum 7 is rebuilt as %i", (checksum, ending) => {
    const driver = start(["a.0"]);
    driver.define(0, 1);
    driver.submit(1, 2, [0]);
    const [output] = driver.succeed("a.0", 7);
    driver.succeed("a.0");
    driver.end("a.0", { kind: "fetchFailed", stageId: 0, outputs: [output] });
    expect([...driver.succeed("a.0", checksum), ...driver.finishAll()].at(-1)).toEqual(ending);
    expect(launches(driver.submit(2, 1, [0]))).toEqual(["2/0 a.0"]);
  });
});

test("a chain of 10,000 stages runs, is rebuilt from a changed root and is released", () => {
  const driver = start(["a.0"]);
  const empty = footprint(driver.scheduler);
  const length = 10_000;
  for (let id = 0; id < length; id++) driver.define(id, 1, id > 0 ? [id - 1] : []);
  driver.submit(length, 1, [length - 1]);
  const [root] = driver.succeed("a.0", 1);
  expect(driver.finishAll().at(-1)).toEqual({ kind: "jobSucceeded", jobId: length });

  driver.submit(length + 1, 1, [0]);
  driver.end("a.0", { kind: "fetchFailed", stageId: 0, outputs: [root] });
  expect(only("dropMapOutput", driver.succeed("a.0", 2))).toHaveLength(length - 1);
  driver.submit(length + 2, 1, [length - 1]);
  expect(only("registerMapOutput", driver.finishAll())).toHaveLength(length - 1);

  for (let stageId = 0; stageId < length; stageId++) driver.send({ kind: "mapStageReleased", stageId });
  expect(footprint(driver.scheduler)).toBe(empty);
});

test("malformed input is refused and changes nothing", () => {
  expect(() => start([], { maxTaskFailures: 0 })).toThrow("maxTaskFailures must be a whole number, 1 or more");
  expect(() => start([], { localityWaitMs: Infinity })).toThrow("localityWaitMs must be a finite number");
  const driver = start(["a.0"]);
  driver.define(0, 1);
  driver.submit(1, 1);
  const before = footprint(driver.scheduler);
  expect(() => driver.define(0, 1)).toThrow("Stage 0 already exists");
  expect(() => driver.define(2, 1.5)).toThrow("partitions must be a whole number");
  expect(() => driver.submit(1, 1)).toThrow("Job 1 is already running");
  expect(() => driver.submit(2, 1, [0, 99])).toThrow("Stage 2 reads 99, which is not a live map stage");
  expect(() => driver.send({ kind: "nap" })).toThrow("nap is not a kind of SchedulerEvent");
  expect(() => driver.scheduler.handle({ kind: "tick" }, undefined as never)).toThrow("now must be a finite number");
  expect(footprint(driver.scheduler)).toBe(before);
});

describe("bundles", () => {
  const launched = (commands) =>
    only("launchTask", commands).map((one) => `${one.executorId} ${one.partition}.${one.attemptNumber}`);

  test("are even shares, and a task that is returned loses no attempt", () => {
    const driver = start(["a.0", "b.0"], { bundleSize: () => 64 });
    const commands = only("launchTask", driver.submit(1, 4));
    expect(launched(commands)).toEqual(["a.0 0.0", "a.0 1.0", "b.0 2.0", "b.0 3.0"]);
    for (const { taskId } of commands.slice(2)) driver.send({ kind: "taskSucceeded", taskId });
    expect(launched(driver.send({ kind: "taskReturned", taskId: commands[1].taskId }))).toEqual(["b.0 1.0"]);
  });

  test("hold a whole stage that is too brief to share", () => {
    const driver = start(["a.0", "b.0"], { bundleSize: () => 64, isTooBriefToShare: () => true });
    expect(launched(driver.submit(1, 3))).toEqual(["a.0 0.0", "a.0 1.0", "a.0 2.0"]);
  });

  test("whose executor dies blame no task, and the stage goes on without them", () => {
    const driver = start(["a.0"], { bundleSize: () => 64, maxTaskFailures: 1 });
    const lose = (executorId) => driver.send({ kind: "executorLost", executorId, reason: "died", blameTask: true });
    driver.submit(1, 3);
    expect(only("jobFailed", lose("a.0"))).toEqual([]);
    expect(launched(driver.send({ kind: "executorAdded", executorId: "a.1", workerId: "a", host: "a" }))).toEqual([
      "a.1 0.1",
    ]);
    expect(only("jobFailed", lose("a.1"))).toHaveLength(1);
  });
});
