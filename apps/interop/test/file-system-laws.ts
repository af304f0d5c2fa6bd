// What every remote file system owes, through the public API.
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { RDDContext, TaskContext } from "rddjs";
import { expect, onTestFinished, test } from "vitest";

export function freshContext(options = {}) {
  const sc = new RDDContext({ master: "local[2]", ...options });
  onTestFinished(() => sc.stop());
  return sc;
}

/** Passes connections on to `port`, and cuts each once `cutAfter` bytes have come back over it. */
export async function startRelay(port: number, cutAfter: number, rewrite = (chunk: Buffer) => chunk) {
  const seen = { cuts: 0 };
  const server = createServer((near) => {
    let left = cutAfter;
    const far = connect(port, "127.0.0.1").on("data", (chunk: Buffer) => {
      if ((left -= chunk.length) >= 0) near.write(rewrite(chunk));
      else if (!near.destroyed) seen.cuts += Number(near.destroy().destroyed);
    });
    near
      .on("error", () => {})
      .on("close", () => far.destroy())
      .pipe(far);
    far.on("error", () => {}).on("close", () => near.end());
  });
  onTestFinished(() => void server.close());
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { seen, port: (server.address() as any).port as number };
}

export const wideLines = (sc: RDDContext, partitions: number) =>
  sc.range(0, 100_000, 1, partitions).map((n) => `${n}`.padEnd(200, "é"));

/** `namesIn` lists a directory, hidden entries included. */
export function fileSystemLaws(root: () => string, namesIn: (uri: string) => Promise<string[]>) {
  test("100,000 rows make the round trip as text, in parts, and as Parquet", async () => {
    const sc = freshContext();
    const lines = wideLines(sc, 3);
    await lines.saveAsTextFile(`${root()}/trip/text`);
    expect(await sc.textFile(`${root()}/trip/text`, 7).collect()).toEqual(await lines.collect());
    await sc
      .range(0, 100_000, 1, 3)
      .map((n) => ({ n }))
      .saveAsParquetFile(`${root()}/trip/table`);
    expect(
      await sc
        .parquetFile<{ n: number }>(`${root()}/trip/t?ble`)
        .map(({ n }) => n)
        .sum(),
    ).toBe(4_999_950_000);
    expect(await namesIn(`${root()}/trip`)).toEqual(["table", "text"]);
  });

  test("a memo serves a later program on a cluster, and its small files are merged", async () => {
    const dir = `${root()}/memo`;
    const run = async (rows: number, master: string) => {
      const sc = freshContext({ master });
      const calls = sc.longAccumulator();
      const squares = sc.range(0, rows).mapAsync(async (n) => (calls.add(1), { square: n * n }), { memo: { dir } });
      expect(await squares.collect()).toEqual(Array.from({ length: rows }, (_, n) => ({ square: n * n })));
      return calls.value;
    };
    expect([await run(400, "local[2]"), await run(450, "local-cluster[2,1]"), await run(450, "inline")]).toEqual([
      400, 50, 0,
    ]);
    expect(await namesIn(dir)).toHaveLength(2);
  });

  test("a resume folder serves a later program on a cluster, and stays under its size", async () => {
    const [dir, out] = [`${root()}/resume/kept`, `${root()}/resume/out`];
    const run = async (last: number, maxSize = "1g") => {
      const sc = freshContext({ master: "local-cluster[2,1]", resume: { dir, maxSize } });
      let resumed = 0;
      sc.on("jobEnd", ({ resumedTasks }) => (resumed += resumedTasks));
      const sums = sc
        .range(0, 9000, 1, 3)
        .map((n): [number, number] => [n % 2, n])
        .reduceByKey((a, b) => a + b, 2);
      await sums.map(([, sum]) => sum + last).saveAsTextFile(out, { overwrite: true });
      await sc.stop();
      return [resumed, (await freshContext({ master: "inline" }).textFile(out).map(Number).collect()).sort()];
    };
    expect(await run(0)).toEqual([0, [20_245_500, 20_250_000]]);
    expect(await run(1)).toEqual([3, [20_245_501, 20_250_001]]);
    expect(await run(0)).toEqual([5, [20_245_500, 20_250_000]]);
    const before = (await namesIn(dir)).length;
    expect(await run(0, "1k")).toEqual([2, [20_245_500, 20_250_000]]);
    expect((await namesIn(dir)).length).toBeLessThan(before / 2);
  });

  test("an empty result reads as empty, and a missing path is an error", async () => {
    const sc = freshContext();
    await sc.parallelize<string>([], 2).saveAsTextFile(`${root()}/empty`);
    expect(await namesIn(`${root()}/empty`)).toEqual(["_SUCCESS", "part-00000", "part-00001"]);
    expect(await sc.textFile(`${root()}/empty`).collect()).toEqual([]);
    await expect(sc.textFile(`${root()}/emp`).count()).rejects.toMatchObject({ code: "INPUT_NOT_FOUND" });
  });

  test("an output with an odd name is refused a second time, and replaced when asked", async () => {
    const [sc, path] = [freshContext(), `${root()}/odd/a b+c%41;d=é😀#`];
    await sc.range(0, 12, 1, 12).saveAsTextFile(path, { compression: "gzip" });
    expect(await sc.textFile(path).count()).toBe(12);
    await expect(sc.range(0, 1).saveAsTextFile(path)).rejects.toMatchObject({ code: "OUTPUT_EXISTS" });
    await sc.parallelize(["new"], 1).saveAsTextFile(path, { overwrite: true });
    expect(await sc.wholeTextFiles(path).collect()).toEqual([[`${path}/part-00000`, "new\n"]]);
  });

  test("a checkpoint is read by a later context", async () => {
    const sc = freshContext();
    sc.setCheckpointDir(`${root()}/checkpoints`);
    const rdd = sc.range(0, 1000).map(BigInt).checkpoint();
    const rows = await rdd.collect();
    expect(await freshContext().objectFile(rdd.getCheckpointFile()!).collect()).toEqual(rows);
  });

  test("a task killed mid-write leaves each row once, and a failed save leaves nothing", async () => {
    const sc = freshContext();
    const killedOnce = wideLines(sc, 1).map((line) => {
      if (line.startsWith("70000é") && TaskContext.get()!.attemptNumber === 0) process.kill(process.pid, "SIGKILL");
      return line;
    });
    let losses = 0;
    sc.on("executorLost", () => losses++);
    await killedOnce.saveAsTextFile(`${root()}/faults/killed`);
    expect([losses, await sc.textFile(`${root()}/faults/killed`).map(parseFloat).sum()]).toEqual([1, 4_999_950_000]);
    const failing = sc.range(0, 4, 1, 4).map((n) => (n === 3 ? JSON.parse("{") : n));
    await expect(failing.saveAsTextFile(`${root()}/faults/failed`)).rejects.toMatchObject({ code: "TASK_FAILED" });
    expect(await namesIn(`${root()}/faults`)).toEqual(["killed"]);
  });
}
