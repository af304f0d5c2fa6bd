import { realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import { TaskError } from "rddjs";
import { afterEach, expect, test, vi } from "vitest";
import { failureOf, openContext } from "./contexts";

const sc = openContext({ master: "local[2]", maxTaskFailures: 1 });
const one = sc.parallelize(["row"], 1);
const node = (script: string) => [process.execPath, "-e", script];

/** Keeps what commands write to stderr out of the test's own output. */
const muteStderr = () => vi.spyOn(process.stderr, "write").mockReturnValue(true);
afterEach(() => void vi.restoreAllMocks());

test("each partition, even an empty one, goes through a process of its own, a line for each row", async () => {
  expect((await sc.parallelize([1, 2, 3], 5).pipe("wc -l").collect()).map(Number)).toEqual([0, 1, 0, 1, 1]);
});

test("a string is run by the shell, and an array is not", async () => {
  expect(await one.pipe("tr a-z A-Z | sed 's/$/ !/'").collect()).toEqual(["ROW !"]);
  expect(await one.pipe(["echo", "$HOME | a  b"]).collect()).toEqual(["$HOME | a  b"]);
});

test("env adds to the environment, and cwd sets the directory", async () => {
  const cwd = realpathSync(tmpdir());
  const lines = one.pipe('echo "$GREETING"; pwd; echo "${PATH:+has a path}"', { env: { GREETING: "héllo" }, cwd });
  expect(await lines.collect()).toEqual(["héllo", cwd, "has a path"]);
});

test("a failing command is an error with the command, its status and its stderr", async () => {
  muteStderr();
  const error = await failureOf(one.pipe("false").collect());
  expect(error).toBeInstanceOf(TaskError);
  expect(error.message).toMatch(/false.*\b1\b/s);
  const { message } = await failureOf(one.pipe("echo $((6 * 7)) reasons >&2; exit $((70 + 3))").collect());
  expect(message).toMatch(/\b73\b.*42 reasons/s);
});

test("a command that does not exist, or is killed, is an error", async () => {
  expect((await failureOf(one.pipe(["rddjs-no-such-command"]).collect())).message).toContain("rddjs-no-such-command");
  expect((await failureOf(one.pipe("kill -9 $$").collect())).message).toContain("SIGKILL");
});

test("okExitCodes lets grep find nothing", async () => {
  expect(await one.pipe("grep absent", { okExitCodes: [0, 1] }).collect()).toEqual([]);
});

test("a command may write 1 MB to stderr and to stdout before it reads", async () => {
  muteStderr();
  const command = node(`
    const text = ("x".repeat(999) + "\\n").repeat(1000);
    process.stderr.write(text, () => process.stdout.write(text, () => process.stdin.pipe(process.stdout)));`);
  expect(await sc.range(0, 200_000, 1, 1).pipe(command).count()).toBe(201_000);
});

test("a command may exit before it has read its input", async () => {
  expect(
    await sc
      .range(0, 2 ** 50, 1, 1)
      .pipe("head -n 2")
      .collect(),
  ).toEqual(["0", "1"]);
});

test("take ends a command that would write for ever", async () => {
  expect(await one.pipe("yes").take(2)).toEqual(["y", "y"]);
});

test("an error upstream fails the job, rather than looking like the end of the input", async () => {
  const rows = sc.range(0, 5000, 1, 1).map((i) => (i < 4000 ? i : (JSON.parse("{") as number)));
  expect((await failureOf(rows.pipe("cat").count())).cause.name).toBe("SyntaxError");
});

test("characters survive any cut of the output, and a last line needs no newline", async () => {
  const line = "中😀\u2028é".repeat(30_000);
  expect(
    (await sc.parallelize([line, ""], 1).pipe("cat; printf end").collect()).map((text) => text === line || text),
  ).toEqual([true, "", "end"]);
});
