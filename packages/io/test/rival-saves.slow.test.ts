// Saves to one path, whose calls to the store are interleaved at random, and which may stop for good at any call.
import fc from "fast-check";
import { existsSync, readdirSync } from "node:fs";
import { setImmediate as turn, setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { cases } from "../../../scripts/effort.mts";
import { localFileSystem as local } from "../src/files/local-file-system";
import { beginSave, textSink, writePartition } from "../src/internal";
import { directoryWith, linesOf, mountRemote, task } from "./fixtures";

const LEASE_MS = 1500;
const OLD = { "out/part-00000": "old\n", "out/part-00001": "old\n", "out/part-00002": "old\n", "out/_SUCCESS": "" };
const RENAMING_CALLS = ["stat", "list", "delete", "create", "rename"] as const;
let stores = 0;

/** A scheme of its own, with `before` ahead of each call. */
function mount(canRename: boolean, before: (path: string) => Promise<unknown> = async () => {}) {
  const onDisk = (uri) => uri.replace(/^\w+:\/\/host/, "");
  const guarded = (calls, map = (uri) => uri) =>
    Object.fromEntries(
      Object.entries<any>(calls).map(([name, call]) => [
        name,
        (...args) => before(args[0]).then(() => call(...args.map((arg) => (typeof arg === "string" ? map(arg) : arg)))),
      ]),
    );
  return mountRemote(`rival${stores++}`, (base) =>
    canRename
      ? {
          ...guarded(Object.fromEntries(RENAMING_CALLS.map((name) => [name, Reflect.get(local, name)])), onDisk),
          directories: guarded(local.directories, onDisk) as any,
        }
      : guarded(base),
  );
}

async function stage(path: string, rows: string[], overwrite = true) {
  const save = await beginSave(textSink(path, { overwrite }), [], LEASE_MS);
  const receipts = [];
  for (const [partitionId, row] of rows.entries()) {
    const attempt = { ...task, partitionId, partitionCount: rows.length, taskId: 0 };
    const write = () =>
      writePartition(
        save.target,
        (async function* () {
          yield [row];
        })(),
        attempt,
      );
    receipts.push(await write());
    await write();
  }
  return () => save.commit(receipts);
}

/** The rows at a path, or where its error says that they are. */
async function rowsFound(path: string) {
  return linesOf(path).catch(({ message }) => linesOf(/ in "(.*?)"/.exec(message)?.[1] ?? message));
}

const saver = fc.record({
  parts: fc.integer({ min: 1, max: 4 }),
  pauses: fc.array(fc.nat(6), { minLength: 1, maxLength: 20 }),
  dies: fc.option(fc.nat(24), { freq: 2 }),
});

test.each([true, false])(
  "rival saves, killed anywhere, leave one whole output (rename: %s)",
  async (canRename) => {
    const races = fc.sample(fc.array(saver, { minLength: 2, maxLength: 3 }), cases(7));
    const check = async (savers) => {
      const root = directoryWith(OLD);
      const versions = savers.map(({ parts }, i) => Array(parts).fill(`saver ${i}`));
      const staged = [];
      for (const [i, { pauses, dies }] of savers.entries()) {
        let [calls, die] = [-Infinity, () => {}];
        const death = new Promise((resolve) => (die = () => resolve("killed")));
        const store = mount(canRename, async () => {
          if (calls++ >= (dies ?? Infinity)) await new Promise(() => die());
          for (let turns = pauses[calls % pauses.length] ?? 0; turns > 0; turns--) await turn();
        });
        const commit = await stage(`${store}${root}/out`, versions[i]);
        staged.push(
          () => (
            (calls = 0),
            Promise.race([
              death,
              commit().then(
                () => "saved",
                ({ code }) => code,
              ),
            ])
          ),
        );
      }
      const outcomes = await Promise.all(staged.map((commit) => commit()));
      const about = JSON.stringify([savers, outcomes]);
      const path = `${mount(canRename)}${root}/out`;
      expect(["saved", "killed", "OUTPUT_FAILED"], about).toEqual(expect.arrayContaining(outcomes));
      if (!outcomes.includes("killed")) expect(outcomes, about).toContain("saved");
      const allowed = versions.filter((_, i) => outcomes[i] !== "OUTPUT_FAILED");
      if (!outcomes.includes("saved")) allowed.push(["old", "old", "old"]);
      expect(allowed, about).toContainEqual(await rowsFound(path));
      await (
        await stage(path, ["last"])
      )();
      expect([await linesOf(path), readdirSync(root)], about).toEqual([["last"], ["out"]]);
    };
    for (let at = 0; at < races.length; at += 25) await Promise.all(races.slice(at, at + 25).map(check));
  },
  300_000,
);

test.each([true, false])("of two first saves, one is refused (rename: %s)", async (canRename) => {
  const path = `${mount(canRename, () => turn())}${directoryWith()}/out`;
  const versions = [["a", "a"], ["b"]];
  const commits = [await stage(path, versions[0], false), await stage(path, versions[1], false)];
  const outcomes = (await Promise.allSettled(commits.map((commit) => commit()))).map(({ status }) => status);
  expect(outcomes.toSorted()).toEqual(["fulfilled", "rejected"]);
  expect(await linesOf(path)).toEqual(versions[outcomes.indexOf("fulfilled")]);
});

test("a save that stalls past its lease changes nothing once a rival has taken over", async () => {
  const root = directoryWith(OLD);
  let stall: Promise<void> | undefined;
  const rivalPath = `${mount(false)}${root}/out`;
  const stalling = mount(false, async (path) => {
    if (path.includes("_COPYING")) stall ??= stage(rivalPath, ["rival"]).then((commit) => commit());
    await stall;
  });
  await expect((await stage(`${stalling}${root}/out`, ["a", "a"]))()).rejects.toThrow(/stalled.*took over/);
  expect(await linesOf(rivalPath)).toEqual(["rival"]);
});

test("a save that is merely slow keeps its lease", async () => {
  const root = directoryWith(OLD);
  let rival: Promise<unknown> | undefined;
  const slow = mount(false, async (path) => {
    if (!path.endsWith("/out/_SUCCESS")) return;
    rival ??= stage(`${mount(false)}${root}/out`, ["rival"]).then((commit) => commit().catch(({ code }) => code));
    if (!existsSync(`${root}/out/_SUCCESS`)) await sleep(1.5 * LEASE_MS);
  });
  await (
    await stage(`${slow}${root}/out`, ["slow"])
  )();
  expect([await rival, await linesOf(`${root}/out`)]).toEqual(["OUTPUT_FAILED", ["slow"]]);
});
