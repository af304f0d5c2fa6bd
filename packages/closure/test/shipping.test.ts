import { basename } from "node:path";
import { expect, test } from "vitest";
import { startReceiver } from "./receiver";

const remotely = startReceiver();

test("a function takes its variables, helpers and imports to another process", async () => {
  const stop = new Set(["the"]);
  const keep = (word) => !stop.has(word);
  expect(await remotely((paths) => paths.map((path) => basename(path)).filter(keep), ["/a/the", "/a/cat"])).toEqual([
    "cat",
  ]);
});
