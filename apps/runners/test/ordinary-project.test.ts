import { execFile } from "node:child_process";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { isFull } from "../../../scripts/effort.mts";
import { createOrdinaryProject } from "./ordinary-project";

const tsx = join(__dirname, "../../../node_modules/tsx/dist/cli.mjs");
const cli = join(__dirname, "../../cli/bin/rddjs.js");

describe.runIf(isFull)("a project with popular packages", () => {
  let root: string;
  const api = createServer((request, response) => {
    const choices = [{ message: { content: `${request.method} ${request.url}` } }];
    response.setHeader("content-type", "application/json").end(JSON.stringify({ choices }));
  });
  beforeAll(async () => {
    root = createOrdinaryProject();
    await once(api.listen(0, "127.0.0.1"), "listening");
  }, 900_000);
  afterAll(() => {
    api.close();
    rmSync(root, { recursive: true });
  });

  function node(...args) {
    const env = {
      PATH: process.env.PATH,
      TZ: "UTC",
      TEST_API: `http://127.0.0.1:${(api.address() as AddressInfo).port}`,
    };
    return new Promise<{ stdout: string; stderr: string }>((resolve) =>
      execFile(process.execPath, args, { cwd: root, env }, (_, stdout, stderr) => resolve({ stdout, stderr })),
    );
  }

  const starts = {
    tsx: [[tsx, "src/job.ts"], "./src/services.ts"],
    "rddjs submit": [[cli, "submit", "src/job.ts"], "./src/services.ts"],
    "plain Node": [["built/job.js"], "./built/services.js"],
  } as const;

  function expectRows({ stdout, stderr }) {
    const row = {
      label: "POST /chat/completions",
      day: "5 March",
      third: "0.333",
      html: "<p>a<br>b</p>\n",
      zone: "Asia/Tokyo",
    };
    expect(stderr).toBe("");
    expect(JSON.parse(/^rows (.*)/m.exec(stdout)![1])).toEqual([
      { owner: "Ada", ...row },
      { owner: "Grace", ...row },
      null,
    ]);
    expect(stdout).toContain(`{"level":40,"id":2,"msg":"bad ticket"}`);
  }

  describe.each(Object.entries(starts))("from %s", (_, [start, module]) => {
    test("is told of every offender at once, and of the line to add", async () => {
      const { stderr } = await node(...start, "{}");
      for (const name of ["zod", "pino", "lru-cache", "openai", "(libsql|better-sqlite3)"])
        expect(stderr).toMatch(new RegExp(`^  .* from ${name}\\b`, "m"));
      expect(stderr).toContain(`preload: ["${module}"]`);
    });

    test.each(["inline", "local[2]", "local-cluster[2,1]"])("runs with that line on %s", async (master) => {
      expectRows(await node(...start, JSON.stringify({ master, preload: [module] })));
    });
  });

  test("runs with --preload", async () => {
    expectRows(await node(cli, "submit", "--preload", "src/services.ts", "src/job.ts", "{}"));
  });

  test.each(["none", "0", "1"])("is warned of just the packages that it set up, in round %s", async (round) => {
    const { stdout, stderr } = await node("packages.mjs", round);
    expect(stdout, stderr).not.toBe("");
    const { setUp, warnings } = JSON.parse(stdout);
    expect(
      warnings.map((text) => /the package (\S+)/.exec(text)![1]),
      warnings.join("\n"),
    ).toEqual(setUp);
  });

  test("has instances of value classes as rows and keys", async () => {
    const { stdout, stderr } = await node("rows.mjs");
    expect(stderr).toBe("");
    const report: Record<string, { sum; isAsLocal; keys }> = JSON.parse(stdout);
    expect(report["decimal.js"].sum).toBe("0.3");
    for (const [name, { isAsLocal, keys }] of Object.entries(report)) {
      // These two hold functions or caches that differ between equal values.
      expect([name, isAsLocal, keys]).toEqual([
        name,
        true,
        /^(moment|currency)/.test(name) ? "VALUE_NOT_ENCODABLE" : 2,
      ]);
    }
  });
});
