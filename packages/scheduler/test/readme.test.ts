import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";

test("the README's example runs against the built package", () => {
  const cwd = join(__dirname, "..");
  const [, example] = /```js\n(.*?)```/s.exec(readFileSync(join(cwd, "README.md"), "utf8"))!;
  const printed = execFileSync(process.execPath, ["-e", example], { cwd, encoding: "utf8" });
  expect(printed).toBe("stage 0, partition 0\nstage 0, partition 1\nstage 1, partition 0\ndone\n");
});
