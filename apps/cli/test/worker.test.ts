import { once } from "node:events";
import { mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { RDDContext, TaskContext } from "rddjs";
import { expect, onTestFinished, test, vi } from "vitest";
import { BIN, start, temporaryFolder } from "./processes";

const secret = "a secret of some length";

const rddjs = (args: string[], options?, input = `${secret}\n`) => start([BIN, ...args], options, input);

/** In an empty folder, which is also its home for scratch files and caches. */
function startWorker(port: number, flags = ["--cores", "1"], input?: string) {
  const folder = temporaryFolder();
  const options = { cwd: folder, env: { ...process.env, TMPDIR: folder } };
  return { folder, ...rddjs(["worker", `listen://127.0.0.1:${port}`, "--secret-file", "-", ...flags], options, input) };
}

async function listenOnAnyPort(server = createServer()) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { server, port: (server.address() as any).port as number };
}

async function freePort() {
  const { server, port } = await listenOnAnyPort();
  await once(server.close(), "close");
  return port;
}

async function listeningContext(conf = {}) {
  const port = await freePort();
  const sc = new RDDContext({ master: `listen://127.0.0.1:${port}`, cluster: { secret, conf } });
  onTestFinished(() => sc.stop());
  return { sc, port };
}

test("a worker may join in the middle of a job, keeps its files private, and exits when the driver stops", async () => {
  const { sc, port } = await listeningContext();
  const release = join(temporaryFolder(), "release");
  const workers = [startWorker(port)];
  const job = sc
    .range(0, 2, 1, 2)
    .mapAsync(async (n) => {
      while (n === 0 && !statSync(release, { throwIfNoEntry: false })) await new Promise((go) => setTimeout(go, 20));
      writeFileSync(release, "");
      return [0, TaskContext.get()!.executorId] as [number, string];
    })
    .groupByKey()
    .collect();
  await new Promise((resolve) => sc.on("executorAdded", resolve));
  workers.push(startWorker(port));
  expect(await job).toEqual([[0, ["0", "1"]]]);
  for (const { folder } of workers) {
    const modes = readdirSync(folder).map((name) => statSync(join(folder, name)).mode & 0o777);
    expect(modes).toEqual([0o700, 0o700]);
  }
  await sc.stop();
  for (const { ended, folder } of workers) {
    expect(await ended).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(readdirSync(folder)).toEqual([expect.stringMatching(/^rddjs-cache/)]);
  }
});

test("a worker keeps its environment, borrows what a function or a preloaded module names, and is sent the modules", async () => {
  const [project, port] = [temporaryFolder(), await freePort()];
  mkdirSync(join(project, "node_modules/where"), { recursive: true });
  for (const [name, text] of Object.entries({
    "package.json": `{ "type": "module" }`,
    "node_modules/where/package.json": `{ "name": "where", "version": "1.0.0" }`,
    "node_modules/where/index.js": "module.exports = __dirname;",
    "key.ts": "export const key: string | undefined = process.env.KEY;",
    "client.ts": `import where from "where"; import { key } from "./key"; export const client = new WeakRef([where, key]); globalThis.kept = client.deref();`,
    "job.ts": `
      import { RDDContext } from "rddjs";
      import { client } from "./client";
      const sc = new RDDContext({ master: "listen://127.0.0.1:${port}", cluster: { secret: "${secret}" }, preload: ["./client.ts"] });
      const seen = () => [...client.deref(), process.env.NAMED, process.env.TMPDIR, Object.keys(process.env).includes("UNNAMED"), process.argv[2]];
      console.log(JSON.stringify(await sc.range(0, 1).map(seen).first()));
      await sc.stop();`,
  }))
    writeFileSync(join(project, name), text);
  const env = { ...process.env, KEY: "key", NAMED: "named", UNNAMED: "secret", TMPDIR: project };
  const { folder } = startWorker(port);
  const { stdout, stderr } = await rddjs(["submit", "job.ts", "argument"], { cwd: project, env }).ended;
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toEqual([expect.stringContaining(folder), "key", "named", folder, false, "argument"]);
});

test("a broadcast crosses to a worker once, however many executors it has", async () => {
  const { sc, port } = await listeningContext();
  let crossed = 0;
  const relay = await listenOnAnyPort(
    createServer((near) => {
      const far = connect(port, "127.0.0.1").on("data", (chunk) => (crossed += chunk.length));
      for (const [from, to] of [
        [near, far],
        [far, near],
      ])
        from
          .on("error", () => {})
          .on("close", () => to.destroy())
          .pipe(to);
    }),
  );
  onTestFinished(() => void relay.server.close());
  startWorker(relay.port, ["--cores", "3"]);
  await sc.range(0, 3, 1, 3).count();
  crossed = 0;
  const table = sc.broadcast(new Uint8Array(10e6).fill(7));
  const seen = await sc
    .range(0, 3, 1, 3)
    .map(() => [process.pid, table.value[9e6]])
    .collectAsMap();
  expect([...seen.values()]).toEqual([7, 7, 7]);
  expect(crossed / 10e6).toBeCloseTo(1, 1);
});

test("the packages that functions use are shipped, each with its own dependencies, and a killed driver ends the worker", async () => {
  const [project, port] = [temporaryFolder(), await freePort()];
  const install = (folder, name, version, code, dependencies = {}) => {
    const root = join(project, folder, "node_modules", name);
    mkdirSync(root, { recursive: true });
    writeFileSync(join(root, "package.json"), JSON.stringify({ name, version, dependencies }));
    writeFileSync(join(root, "index.js"), code);
  };
  install("", "mark", "1.0.0", 'exports.mark = "?";');
  install("", "shout", "1.0.0", 'exports.shout = (text) => [text + require("mark").mark, __filename];', { mark: "2" });
  install("node_modules/shout", "mark", "2.0.0", 'exports.mark = "!";');
  writeFileSync(
    join(project, "job.cjs"),
    `const { RDDContext } = require(${JSON.stringify(require.resolve("rddjs"))});
    const { shout } = require("shout");
    const sc = new RDDContext({ master: "listen://127.0.0.1:${port}", cluster: { secret: "${secret}" } });
    sc.parallelize(["a"]).map((text) => [...shout(text), require("mark").mark]).first().then((row) => {
      console.log(JSON.stringify(row));
      process.kill(process.pid, "SIGKILL");
    });`,
  );
  const worker = startWorker(port);
  const { stdout, stderr } = await start(["job.cjs"], { cwd: project }).ended;
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toEqual(["a!", expect.stringContaining(worker.folder), "?"]);
  expect((await worker.ended).status).toBe(0);
  await vi.waitFor(() => expect(readdirSync(worker.folder)).toHaveLength(1));
});

test("a worker with another secret is told so, and a job with no worker says how to start one", async () => {
  const { sc, port } = await listeningContext({ "spark.rddjs.waitSeconds": 1 });
  const worker = startWorker(port, [], "another secret altogether");
  await expect(sc.range(0, 1).count()).rejects.toMatchObject({
    code: "CLUSTER_UNAVAILABLE",
    message: expect.stringContaining(`rddjs worker listen://127.0.0.1:${port}`),
  });
  expect(await worker.ended).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^rddjs: .*another secret.*\n$/),
  });
});

test.each([
  [["worker", "listen://127.0.0.1:1"], /--secret-file/],
  [["worker", "nowhere", "--secret-file", "-"], /listen:\/\/host:port/],
  [["worker", "127.0.0.1:1", "--secret-file", "-", "--cores", "0"], /whole number/],
])("%j is a wrong command line", async (args, message) => {
  expect(await rddjs(args).ended).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});
