import { execFileSync } from "node:child_process";
import { symlinkSync, truncateSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { describeSource, planSplits, textSource } from "../src/internal";
import { directoryWith, fileWith, linesOf, mountRemote } from "./fixtures";

/** Each file holds its own name. */
const tree = (...names: string[]) => directoryWith(Object.fromEntries(names.map((name) => [name, name])));
const NAMES = ["b.txt", "a.txt", "a,b.txt", "[x].txt", "x.txt", "_a.txt", ".a.txt", "d/1.log", "d/_SUCCESS"];
const NESTED = ["e/2.log", "e/f/3.log", "e/_tmp/4.log", "g[1]/5.log"];

const CASES: [string, string[]][] = [
  ["a.txt", ["a.txt"]],
  ["a,b.txt", ["a,b.txt"]],
  ["[x].txt", ["[x].txt"]],
  ["_a.txt", ["_a.txt"]],
  ["_*", ["_a.txt"]],
  ["d", ["d/1.log"]],
  ["d/", ["d/1.log"]],
  ["*.txt", ["[x].txt", "a,b.txt", "a.txt", "b.txt", "x.txt"]],
  ["?.txt", ["a.txt", "b.txt", "x.txt"]],
  ["[^a-b].txt", ["x.txt"]],
  ["{b,a,a}.txt", ["a.txt", "b.txt"]],
  ["{d/1,e/f/3}.log", ["d/1.log", "e/f/3.log"]],
  ["*/*.log", ["d/1.log", "e/2.log", "g[1]/5.log"]],
  ["e/*", ["e/2.log", "e/f/3.log"]],
  ["e/**", ["e/2.log", "e/f/3.log"]],
  ["**/[13].log", ["d/1.log", "e/f/3.log"]],
  ["g[1]/*.log", ["g[1]/5.log"]],
];

test.each(CASES)("%s names the same files in any store", async (pattern, expected) => {
  const root = tree(...NAMES, ...NESTED);
  for (const prefix of ["", "file://", mountRemote("remote")]) {
    expect(await linesOf(`${prefix}${root}/${pattern}`)).toEqual(expected);
  }
});

test("lists and arrays keep their order and their repeats", async () => {
  const root = tree(...NAMES);
  const paths = [`${root}/x.txt,${root}/{a,b}.txt,`, `${root}/a.txt`];
  expect(await linesOf(paths)).toEqual(["x.txt", "a.txt", "b.txt", "a.txt"]);
  expect(describeSource(textSource([...paths, "c", "d"]))).toBe(`${paths.join("")} and 2 more`);
});

test("a file: URI is decoded", async () => {
  const root = tree("a b#é%.txt");
  expect(await linesOf(pathToFileURL(join(root, "a b#é%.txt")).href)).toEqual(["a b#é%.txt"]);
  expect(await linesOf(`file:${root}/a b#é%.txt`)).toEqual(["a b#é%.txt"]);
});

test("a relative path is fixed at the call, whatever the working directory is named", async () => {
  const before = process.cwd();
  const home = join(tree("a,[b]/1.txt", "a,[b]/2.txt"), "a,[b]");
  process.chdir(home);
  const spec = textSource("2.txt,*.txt");
  process.chdir(before);
  expect((await planSplits(spec, 1)).map((split) => split.path)).toEqual([2, 1, 2].map((n) => `${home}/${n}.txt`));
});

test("a nested directory needs recursive", async () => {
  const root = join(tree(...NESTED), "e");
  await expect(linesOf(root)).rejects.toThrow("{ recursive: true }");
  expect(await linesOf(root, { recursive: true })).toEqual(["e/2.log", "e/f/3.log"]);
});

test("a loop of links never gives a file twice", async () => {
  const root = tree("a.txt");
  symlinkSync(root, join(root, "loop"));
  expect(await linesOf(`${root}/**/*.txt`)).toEqual(["a.txt"]);
  await expect(linesOf(root, { recursive: true })).rejects.toThrow("circular link");
});

test.each([
  ["missing.txt", "INPUT_NOT_FOUND"],
  ["a.txt/b", "INPUT_NOT_FOUND"],
  ["*.csv", "INPUT_NOT_FOUND"],
  ["missing/*", "INPUT_NOT_FOUND"],
  ["b.ZIP", "INPUT_MALFORMED"],
])("%s is an InputError that names it", async (name, code) => {
  const path = join(tree("a.txt", "b.ZIP"), name);
  await expect(linesOf(path)).rejects.toMatchObject({ name: "InputError", code });
  await expect(linesOf(path)).rejects.toThrow(path);
});

test.each<[unknown, unknown, string]>([
  ["", undefined, "expected a path"],
  [[], undefined, "empty"],
  [[7], undefined, "got number"],
  ["ftp://user:secret@host/a", undefined, "ftp:// paths are not supported. Use a local path"],
  ["file://elsewhere/a", undefined, "not the URI of a local file"],
  ["a", 0, "minPartitions"],
  ["a", { minPartitions: 1.5 }, "minPartitions"],
  ["a", { recursiv: true }, "recursive"],
  ["a", { recursive: 1 }, "recursive"],
  ["a", { encoding: "utf-7" }, "gbk"],
  ["a", { delimiter: "" }, "delimiter"],
  ["a", { invalidBytes: "skip" }, "invalidBytes"],
  ["a", null, "options"],
])("textSource(%j, %j) is refused at the call", (paths, options, message) => {
  const call = () => textSource(paths as string, options as number);
  expect(call).toThrow(message);
  expect(call).toThrow(expect.objectContaining({ code: "INVALID_ARGUMENT" }));
});

test("splits fall where Hadoop's do", async () => {
  const sizes = async (path: string, count: number) =>
    (await planSplits(textSource(path), count)).map((split) => split.bytes);
  expect(await sizes(fileWith("x".repeat(100)), 3)).toEqual([33, 33, 34]);
  expect(await sizes(fileWith("x".repeat(11)), 3)).toEqual([3, 3, 3, 2]);
  expect(await sizes(fileWith("xx"), 5)).toEqual([1, 1]);
  expect(await sizes(directoryWith({ a: "x".repeat(90), b: "", c: "x".repeat(10) }), 2)).toEqual([50, 40, 10]);
  expect(await sizes(directoryWith(), 2)).toEqual([]);
  const large = fileWith("");
  truncateSync(large, 66 * 2 ** 20);
  expect(await sizes(large, 1)).toEqual([32 * 2 ** 20, 34 * 2 ** 20]);
});

test("a store's blocks become splits with their hosts", async () => {
  const prefix = mountRemote("blocks", () => ({
    stat: async () => ({ kind: "file", bytes: 20, blockBytes: 10 }),
    blocks: async () => ["a", "b"].map((host, i) => ({ start: 10 * i, bytes: 10, hosts: [host] })),
  }));
  expect((await planSplits(textSource(`${prefix}/f`), 1)).map((split) => split.hosts)).toEqual([["a"], ["b"]]);
});

test("10,000 files are read with 256 descriptors, and without the glob library", () => {
  const root = directoryWith(Object.fromEntries(Array.from({ length: 10_000 }, (_, i) => [i, "\uFEFFa\n"])));
  const script = `(async () => {
    let text = "";
    for await (const line of require(process.argv[1]).readLines(process.argv[2])) text += line;
    console.log(text.length, Object.keys(require.cache).some((file) => file.includes("minimatch")));
  })()`;
  const limited = ["-c", 'ulimit -n 256 && exec "$@"', "sh", process.execPath, "-e", script, resolve(__dirname, "..")];
  const env = { ...process.env, FORCE_COLOR: "0" };
  expect(execFileSync("sh", [...limited, root], { encoding: "utf8", env })).toBe("10000 false\n");
});
