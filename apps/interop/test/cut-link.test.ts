import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { $ } from "zx";
import { Daemons } from "../src/servers/daemon";

const rddjs = join(createRequire(import.meta.url).resolve("@rddjs/cli/package.json"), "../bin/rddjs.js");
const hasNamespaces =
  spawnSync("unshare", ["--net", "--mount", "ip", "link", "add", "probe", "type", "veth"]).status === 0;
const MASTER = "listen://10.9.0.1:7100";

// The namespaces are joined only to each other, so this machine's own network is untouched. They need root.
test.runIf(hasNamespaces)(
  "a job survives a cut link, and the worker is used when it comes back",
  { timeout: 180_000 },
  async () => {
    const [hub, ...nodes] = ["hub", "a", "b"].map((name) => `rddjs-${process.pid}-${name}`);
    const daemons = new Daemons();
    onTestFinished(async () => {
      await daemons.stop();
      for (const name of [hub, ...nodes]) await $({ nothrow: true })`ip netns delete ${name}`;
    });
    const secretFile = join(daemons.folder, "secret");
    writeFileSync(secretFile, crypto.randomUUID());
    const ip = (name: string, command: string) => $`ip -n ${name} ${command.split(" ")}`;
    for (const name of [hub, ...nodes]) await $`ip netns add ${name}`;
    for (const command of ["link add hub type bridge", "addr add 10.9.0.1/24 dev hub", "link set hub up"])
      await ip(hub, command);
    for (const [i, node] of nodes.entries()) {
      await ip(hub, `link add to${i} type veth peer name wire netns ${node}`);
      await ip(hub, `link set to${i} master hub up`);
      await ip(node, `addr add 10.9.0.${i + 2}/24 dev wire`);
      await ip(node, "link set wire up");
      const TMPDIR = join(daemons.folder, node);
      mkdirSync(TMPDIR);
      const worker = [process.execPath, rddjs, "worker", MASTER, "--secret-file", secretFile, "--cores", "1"];
      daemons.start(node, ["ip", "netns", "exec", node, ...worker], { ...process.env, TMPDIR });
    }

    const program = join(import.meta.dirname, "programs/cut-link.mjs");
    const run = await $({
      timeout: "150s",
    })`ip netns exec ${hub} ${process.execPath} ${program} ${MASTER} ${secretFile} to1`;
    expect(run.json()).toEqual({
      answer: [0, 1, 2, 3].map((key) => [key, 25_000 * key + 4 * ((25_000 * 24_999) / 2)]),
      losses: [expect.stringContaining("silent")],
      usesReturned: true,
    });
  },
);
