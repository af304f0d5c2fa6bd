import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { RDDContext } from "rddjs";
import { describe, expect, test } from "vitest";
import { canMount } from "../../../scripts/can-mount.mts";
import { isFull } from "../../../scripts/effort.mts";
import { contextFor, failureOf, nodeIn, projectOf, record, recordWarnings, temporaryFolder } from "./harness";

/** Runs of programs that share a resume folder. `mark` leaves a trace of each time that it is computed. */
function runsWith(options = {}) {
  const root = temporaryFolder();
  const [dir, trace, out] = ["kept", "trace", "out"].map((name) => join(root, name));
  const mark = (rdd, name = "") => rdd.map((row) => (appendFileSync(trace, `${name}${String(row)}\n`), row));
  async function run(program, more = {}) {
    const sc = new RDDContext({ master: "inline", resume: dir, ...options, ...more });
    const jobs = record(sc, "jobEnd");
    writeFileSync(trace, "");
    try {
      const result = await program(sc);
      const computed = readFileSync(trace, "utf8").split("\n").filter(Boolean).sort();
      return { result, computed, resumed: jobs.reduce((sum, job) => sum + job.resumedTasks, 0) };
    } finally {
      await sc.stop();
    }
  }
  return { root, dir, out, mark, run };
}

const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(join(folder, name)).isFile())
    .sort();
const contentsOf = (path: string) =>
  statSync(path).isFile() ? readFileSync(path) : filesIn(path).map((name) => [name, readFileSync(join(path, name))]);
const sizeOf = (folder: string) => filesIn(folder).reduce((sum, name) => sum + statSync(join(folder, name)).size, 0);

describe.each(isFull ? ["inline", "local-cluster[2,1]"] : ["inline"])("on %s", (master) => {
  test("a new file is the only one that is read, wherever it sorts", async () => {
    const { root, mark, run } = runsWith({ master });
    mkdirSync(join(root, "in"));
    const add = (name) => writeFileSync(join(root, "in", name), `${name}\n`);
    const counts = (sc) =>
      mark(sc.textFile(join(root, "in"), 1))
        .map((line) => [line.length, line])
        .reduceByKey((a, b) => a + b, 2);
    ["b", "d"].forEach(add);
    await run((sc) => counts(sc).collect());
    ["a", "c"].forEach(add);
    const { result, ...rest } = await run(async (sc) => [await counts(sc).explain(), await counts(sc).collect()]);
    expect(result[0]).toMatch(
      /2 of 4 tasks are reused; the input of textFile at .* is new or changed: .*in\/a, .*in\/c\n/,
    );
    expect([result[1], rest]).toEqual([[[1, "abcd"]], { computed: ["a", "c"], resumed: 2 }]);
  });

  test("only the last step runs when it is edited after a cache or a shuffle", async () => {
    const { mark, run } = runsWith({ master });
    for (const [name, keep] of Object.entries({ cache: (rdd) => rdd.cache(), shuffle: (rdd) => rdd.repartition(1) })) {
      const rows = (sc, add) =>
        mark(
          keep(mark(sc.range(0, 2, 1, 2), name)).map((n) => n + add),
          "last",
        );
      await run((sc) => rows(sc, 1).collect());
      expect((await run((sc) => rows(sc, 5).explain())).result).toMatch(/; map at .* is new or changed/);
      expect(await run((sc) => rows(sc, 5).collect())).toMatchObject({ result: [5, 6], computed: ["last5", "last6"] });
    }
  });
});

test("what a fingerprint cannot cover runs again, with what follows from it", async () => {
  const { mark, run } = runsWith();
  const one = (sc) => sc.parallelize([1], 1);
  const programs = {
    "runs a command": (sc) => one(sc).pipe("cat"),
    "has no seed": (sc) => one(sc).sample(false, 1),
    "has a split without a version": (sc) => sc.read({ splits: () => [0], read: () => [1] }),
    "loads a module of yours": (sc) => one(sc).map((n) => (n > 5 ? require(`./${n}`) : n)),
  };
  for (const [reason, start] of Object.entries(programs)) {
    const rows = (sc) => mark(start(sc).repartition(1));
    await run((sc) => rows(sc).count());
    expect((await run((sc) => rows(sc).count())).computed).toEqual(["1"]);
    expect((await run((sc) => rows(sc).explain())).result).toContain(reason);
  }
  const actions = [
    (rdd) => rdd.foreach(() => {}),
    (rdd) => rdd.foreachPartition((rows) => void [...rows]),
    (rdd) =>
      rdd.write({
        write: async (batches) => {
          for await (const batch of batches) void batch;
        },
      }),
  ];
  for (const action of [...actions, ...actions])
    expect((await run((sc) => action(mark(one(sc))))).computed).toEqual(["1"]);
});

test("a source of the user's own is reused by its splits' versions", async () => {
  const { mark, run } = runsWith();
  const program = (versions) => (sc) =>
    mark(sc.read({ splits: () => [0, 1], version: (split) => versions[split], read: (split) => [split] })).collect();
  await run(program(["a", "b"]));
  expect(await run(program(["a", "c"]))).toEqual({ result: [0, 1], computed: ["1"], resumed: 1 });
});

test("what follows a function that gave other rows this time is not mixed with what followed it before", async () => {
  const { dir, run } = runsWith();
  const pairs = (sc) =>
    sc
      .range(0, 40, 1, 4)
      .map((n) => [n, Math.random()])
      .groupByKey(2);
  await run((sc) =>
    pairs(sc)
      .mapValues(([x]) => x)
      .partitionBy(3)
      .count(),
  );
  // The first map output.
  const [oldest] = readdirSync(dir)
    .filter((name) => /^[\da-f]{32}/.test(name))
    .sort((a, b) => a.slice(-8).localeCompare(b.slice(-8)));
  writeFileSync(join(dir, oldest), "damaged");
  const { result } = await run((sc) => {
    const both = pairs(sc);
    return both
      .mapValues(([x]) => x)
      .partitionBy(3)
      .join(both)
      .filter(([, [x, [y]]]) => x === y)
      .count();
  });
  expect(result).toBe(40);
});

describe.each([
  ["saveAsTextFile", { compression: "gzip" }],
  ["saveAsObjectFile", {}],
  ["saveAsCsvFile", { singleFile: true }],
  ["saveAsJsonFile", { partitionBy: ["kind"] }],
  ["saveAsParquetFile", {}],
  ["saveAsParquetFile", { singleFile: true }],
])("%s with %o", (method, options) => {
  const saving =
    ({ mark, out }) =>
    (sc) => {
      const rows = mark(sc.range(0, 6, 1, 3)).map((n) => (method === "saveAsTextFile" ? n : { n, kind: n % 2 }));
      return rows[method](out, options);
    };

  test("is done if its output is there, written from kept parts if not, and refused if that is another's", async () => {
    const runs = runsWith();
    const { run, out } = runs;
    await run(saving(runs));
    const written = contentsOf(out);
    expect(await run(saving(runs))).toEqual({ result: undefined, computed: [], resumed: 3 });
    rmSync(out, { recursive: true });
    expect((await run(saving(runs))).computed).toEqual([]);
    expect(contentsOf(out)).toEqual(written);
    appendFileSync(statSync(out).isFile() ? out : join(out, filesIn(out).at(-1)!), "x");
    expect((await failureOf(run(saving(runs)))).code).toBe("OUTPUT_EXISTS");
  });
});

test.each(["Json", "Parquet"])(
  "an append of %s is not repeated by a rerun, though its accumulators and rejects are, and one that is asked for twice happens twice",
  async (format) => {
    const { out, mark, run } = runsWith();
    const program = (ends) => async (sc) => {
      const [sum, rejects] = [sc.longAccumulator(), sc.rejects()];
      for (const end of ends) {
        const rows = mark(sc.range(0, end, 1, 2)).map((n) => (sum.add(n), n === 1 ? n.no.such : { n }), { rejects });
        await rows[`saveAs${format}File`](out, { append: true });
      }
      return [await sc[`${format.toLowerCase()}File`](out).count(), sum.value, rejects.count];
    };
    expect((await run(program([4]))).result).toEqual([3, 6, 1]);
    expect(await run(program([4]))).toMatchObject({ result: [3, 6, 1], computed: [] });
    expect((await run(program([5]))).result).toEqual([7, 10, 1]);
    expect((await run(program([4, 4]))).result).toEqual([10, 12, 2]);
    expect(readdirSync(join(out, "..")).sort()).toEqual(["kept", "out", "trace"]);
  },
);

test("a checkpoint is written once, and again if its files go", async () => {
  const { root, mark, run } = runsWith();
  const program = async (sc) => {
    sc.setCheckpointDir(join(root, "checkpoints"));
    const rows = mark(sc.range(0, 4, 1, 2)).checkpoint();
    return [await rows.sum(), rows.getCheckpointFile()];
  };
  const first = await run(program);
  expect(await run(program)).toMatchObject({ result: first.result, computed: [] });
  expect(readdirSync(join(root, "checkpoints"))).toHaveLength(1);
  rmSync(join(root, "checkpoints"), { recursive: true });
  const { result } = await run(program);
  expect([result[0], existsSync(result[1])]).toEqual([6, true]);
});

test.each(isFull ? ["", ".localCheckpoint()", ".checkpoint()"] : [""])(
  "PageRank%s that is killed in round 8 goes on from there",
  async (cut) => {
    const { root, node } = projectOf({
      "job.js": `import { appendFileSync } from "node:fs";
      import { RDDContext } from "rddjs";
      const sc = new RDDContext({ master: "local[2]", resume: process.argv[2] || undefined, localDir: "." });
      sc.setCheckpointDir("checkpoints");
      const links = sc.range(0, 200, 1, 2).flatMap((n) => [[n, (n * n) % 200], [n, (n + 7) % 200]]).groupByKey(2).cache();
      let ranks = links.mapValues(() => 1);
      for (let round = 1; round <= 10; round++) {
        const shares = links.join(ranks).flatMap(([n, [to, rank]]) => (n || appendFileSync("rounds", round + " "), to.map((m) => [m, rank / to.length])));
        ranks = shares.reduceByKey((a, b) => a + b, 2).mapValues((sum) => 0.15 + 0.85 * sum)${cut};
        if (round === 8 && process.argv[3]) sc.on("stageStart", () => process.kill(process.pid, "SIGKILL"));
        await ranks.count();
      }
      console.log(JSON.stringify(await ranks.collect()));`,
    });
    expect((await node("job.js", "kept", "dies")).ok).toBe(false);
    rmSync(join(root, "rounds"));
    const resumed = await node("job.js", "kept");
    expect(readFileSync(join(root, "rounds"), "utf8")).toBe("8 9 10 ");
    expect(resumed).toEqual(await node("job.js"));
  },
);

describe("the folder", () => {
  /** Its entries take about 100 kB. */
  const job = (mark, n) => (sc) =>
    mark(sc.parallelize([n], 1))
      .map(() => crypto.getRandomValues(new Uint8Array(50_000)))
      .repartition(1)
      .collect();

  test("is its user's alone", async () => {
    const { dir, mark, run } = runsWith();
    await run(job(mark, 0));
    const modes = ["", ...filesIn(dir)].map((name) => statSync(join(dir, name)).mode & 0o077);
    expect(new Set(modes)).toEqual(new Set([0]));
  });

  test("stays under maxSize by dropping what was used longest ago, but not what a running program needs", async () => {
    const { dir, mark, run } = runsWith();
    const resume = { dir, maxSize: 380_000 };
    const computes = async (n) => (await run(job(mark, n), { resume })).computed.length > 0;
    const running = contextFor({ master: "inline", resume });
    await job(mark, "held")(running);
    await expect.poll(() => readdirSync(dir).some((name) => name.startsWith("used-"))).toBe(true);
    for (const n of [1, 2, 1, 3, 1, 4]) {
      await computes(n);
      expect(sizeOf(dir)).toBeLessThanOrEqual(resume.maxSize);
    }
    expect([await computes("held"), await computes(1), await computes(2)]).toEqual([false, false, true]);
  });

  test("that is too small for one job, or cannot be made, costs only a warning", async () => {
    const { root, dir, run } = runsWith();
    const warnings = recordWarnings(undefined);
    const program = (sc) => sc.range(0, 100_000, 1, 8).repartition(2).sum();
    expect((await run(program, { resume: { dir, maxSize: "100k" } })).result).toBe(4_999_950_000);
    expect(sizeOf(dir)).toBeLessThanOrEqual(100 * 1024);
    expect((await run(program, { resume: join(root, "trace/below") })).result).toBe(4_999_950_000);
    expect(await warnings()).toEqual([expect.stringContaining("maxSize"), expect.stringContaining("ENOTDIR")]);
  });

  test("serves two programs at once", async () => {
    const { node } = projectOf({
      "job.js": `import { RDDContext } from "rddjs";
        const sc = new RDDContext({ master: "local[1]", resume: { dir: "kept", maxSize: "3m" } });
        for (let i = 0; i < 12; i++) console.log(await sc.range(0, 50_000 + i % 6, 1, 4).map((n) => [n % 9973, n]).groupByKey(3).values().map((ns) => ns.at(-1)).sum());`,
    });
    const [a, b] = await Promise.all([node("job.js"), node("job.js")]);
    const lastOfEachKey = (end) => (9973 * (2 * end - 9974)) / 2;
    const wanted = Array.from({ length: 12 }, (_, i) => `${lastOfEachKey(50_000 + (i % 6))}\n`).join("");
    expect([a.stdout, b.stdout]).toEqual([wanted, wanted]);
  });

  const SUM = `import { RDDContext } from "rddjs";
    const sc = new RDDContext({ master: "local[1]", resume: process.argv[2] });
    sc.on("jobEnd", ({ resumedTasks }) => console.log(resumedTasks));
    console.log(await sc.range(0, 1_000_000, 1, 8).repartition(2).cache().sum());`;

  test("gives nothing to another release", async () => {
    const { root, node } = projectOf({ "job.js": SUM });
    await node("job.js", "kept");
    expect((await node("job.js", "kept")).stdout).toBe("10\n499999500000\n");
    const other = projectOf({ "job.js": SUM }).root;
    rmSync(join(other, "node_modules/rddjs"));
    for (const [name, folder] of [
      ["rddjs", "rddjs"],
      ["@rddjs/runtime", "runtime"],
    ])
      copyPackage(folder, join(other, "node_modules", name));
    expect((await nodeIn(other, "job.js", join(root, "kept"))).stdout).toBe("10\n499999500000\n");
    appendFileSync(join(other, "node_modules/@rddjs/runtime/dist/index.js"), "\n;");
    expect((await nodeIn(other, "job.js", join(root, "kept"))).stdout).toBe("0\n499999500000\n");
  });

  test.runIf(canMount())("on a full disk costs only a warning", () => {
    const { root } = projectOf({ "job.js": SUM, "disk/empty": "" });
    const script =
      'mount -t tmpfs -o size=1m tmpfs disk && "$1" job.js disk/kept 2>warned && "$1" job.js disk/kept 2>/dev/null';
    const output = execFileSync("unshare", ["--mount", "sh", "-c", script, "sh", process.execPath], {
      cwd: root,
      encoding: "utf8",
    });
    expect(output).toMatch(/^0\n499999500000\n\d+\n499999500000\n$/);
    expect(readFileSync(join(root, "warned"), "utf8")).toContain("could not be kept");
  });
});

/** Its dependencies stay links to the workspace, but for the runtime. */
function copyPackage(name: string, to: string) {
  const from = join(__dirname, "../..", name);
  for (const part of ["dist", "package.json"]) cpSync(join(from, part), join(to, part), { recursive: true });
  const { dependencies } = JSON.parse(readFileSync(join(from, "package.json"), "utf8"));
  for (const dependency of Object.keys(dependencies).filter((one) => one !== "@rddjs/runtime"))
    cpSync(join(from, "node_modules", dependency), join(to, "node_modules", dependency));
}

test("a long job without the option mentions it when it fails or is interrupted", async () => {
  const { node } = projectOf({
    "job.js": `import { RDDContext } from "rddjs";
      const [how, resumeHintMs, resume] = process.argv.slice(2);
      const sc = new RDDContext({ master: "inline", resume, [Symbol.for("rddjs.tuning")]: { resumeHintMs: Number(resumeHintMs) } });
      await sc.range(0, 1).mapAsync(async () => {
        if (how === "fails") throw new Error("no");
        process.kill(process.pid, "SIGINT");
        await new Promise(() => {});
      }).count();`,
  });
  const mentions = async (...args) => (await node("job.js", ...args)).stderr.includes("--resume DIR");
  for (const how of ["fails", "is interrupted"])
    expect([await mentions(how, "0"), await mentions(how, "60000"), await mentions(how, "0", "kept")]).toEqual([
      true,
      false,
      false,
    ]);
});

test.each([[7], [""], [{}], [{ dir: "a", size: 1 }], [{ dir: "a", maxSize: "lots" }], ["https://example.test/a"]])(
  "resume: %j is refused",
  (resume) => {
    expect(() => new RDDContext({ master: "inline", resume } as never)).toThrow(/resume/);
  },
);
