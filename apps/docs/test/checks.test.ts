// The documentation's checks, each shown to fail.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { blocksOfMarkdown, blocksOfSource } from "../src/examples/blocks.ts";
import { checkExamples } from "../src/examples/check.ts";
import { undocumented } from "../src/undocumented.ts";

const fenced = (code: string, flags = "") => `Text\n\`\`\`ts${flags}\n${code}\n\`\`\`\n`;

test("each kind of wrong example is reported at its line, and right ones are not", async () => {
  const pages = {
    right: fenced("const n = await sc.range(0, 2).count(); // => 2\n[n, hashKey(1)];\n// => [\n//   2, 1,\n// ]"),
    stopping: fenced("await sc.stop();"),
    inputs: fenced('await sc.textFile("books/one.txt").count(); // => 2'),
    empty: fenced('import { readdirSync } from "node:fs";\nreaddirSync("."); // => []'),
    server: fenced('throw new Error("no server");', " server"),
    mistyped: fenced('1;\nawait sc.parallelize(["a"]).sum();', " server"),
    incomplete: fenced('import { orderBy } from "rddjs";\nsc.range(0, 1);'),
    value: fenced("1;\nawait sc.range(0, 2).collect(); // => [0, 2]"),
    unreached: fenced("if (Date.now() < 0) {\n  1; // => 1\n}"),
    throwing: fenced("await sc.emptyRDD().first();"),
    exiting: fenced("process.exit(0);"),
  };
  const blocks = Object.entries(pages).flatMap(([file, text]) => blocksOfMarkdown(file, text, "@rddjs/codec"));
  expect(await checkExamples(blocks)).toEqual([
    expect.stringMatching(/^mistyped:4: [^]*The 'this' context/),
    "incomplete:4: Cannot find name 'sc'.",
    expect.stringMatching(/^value:4: Expected values to be strictly deep-equal/),
    expect.stringMatching(/^unreached:4: This value was never compared/),
    expect.stringMatching(/^throwing:3: It threw RDDError/),
    expect.stringMatching(/^exiting:3: The process ended here/),
  ]);
});

test("a doc comment's example is found, and refused without a fence", () => {
  const source = "/**\n * @example\n * ```ts\n * 2 * 3;\n * ```\n */";
  expect(blocksOfSource("a.ts", source, "rddjs")).toMatchObject([{ line: 4, code: "2 * 3;\n" }]);
  expect(() => blocksOfSource("a.ts", "/**\n * @example\n * 2 * 3;\n */", "rddjs")).toThrow(/would not be checked/);
});

function problemsOf(declarations: string) {
  const folder = mkdtempSync(join(tmpdir(), "rddjs-comments-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "index.d.ts"), declarations);
  return undocumented(join(folder, "index.d.ts")).sort();
}

test("a missing comment or example is reported, on inherited members too", () => {
  const full = "\n/** Text.\n * @example 1 */\n";
  const declarations = `
    declare class Base {
      inherited(): void;
      private secret;
    }
    ${full} export declare class Thing extends Base {
      /** Text. */
      constructor();
      ${full} good(): void;
      ${full} overloaded(): void;
      overloaded(n: number): void;
    }
    ${full} export interface Options {
      /** Text. */
      good: number;
      bare: number;
    }
    /** Text. */
    export declare function plain(): void;
    export {};`;
  expect(problemsOf(declarations)).toEqual([
    "Options.bare has no doc comment.",
    "Thing.inherited has no doc comment.",
    "Thing.overloaded has no doc comment.",
    "new Thing has no @example.",
    "plain has no @example.",
  ]);
});

test("a parameter without a description is reported, and so is a method without a known group", () => {
  const doc = (...tags: string[]) =>
    `\n/** Text.\n${[...tags, "@example 1"].map((tag) => ` * ${tag}\n`).join("")} */\n`;
  const declarations = `
    ${doc()} export declare class Thing {
      ${doc("@param n - Text.", "@group Numbers")} good(this: Thing, n: number): void;
      ${doc()} good(n: string): void;
      ${doc("@param a -", "@group Numbers")} bare(a: number, b: number): void;
      ${doc()} loose(): void;
      ${doc("@group Nmbers")} misspelt(): void;
    }
    ${doc()} export declare function plain(x: number): void;`;
  expect(problemsOf(declarations)).toEqual([
    "Thing.bare has no @param for a.",
    "Thing.bare has no @param for b.",
    "Thing.loose has no @group of those in apps/docs/src/groups.ts.",
    "Thing.misspelt has no @group of those in apps/docs/src/groups.ts.",
    "plain has no @param for x.",
  ]);
});
