import { fork } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import ts from "typescript";
import { exportsOf, packages, root, USERS_OPTIONS } from "../packages.ts";
import type { Block } from "./blocks.ts";
import { copyInputs } from "./inputs.ts";
import { moduleOf, type ExampleModule } from "./module.ts";
import type { Outcome, Run } from "./runner.ts";

type Example = Block & ExampleModule & { name: string };

/** Compiles and runs the blocks in a project that has the built packages. It returns what is wrong with them. */
export async function checkExamples(blocks: readonly Block[]): Promise<string[]> {
  const project = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "rddjs-examples-")));
  try {
    linkPackages(project);
    const names = exportedNames();
    const examples = blocks.map((block, index) => ({ ...block, ...moduleOf(block, names), name: `example-${index}` }));
    const errors = compile(project, examples);
    const runnable = examples.filter(({ needsServer }, index) => !needsServer && errors[index].length === 0);
    return [...errors.flat(), ...(await run(project, runnable))];
  } finally {
    fs.rmSync(project, { recursive: true, force: true });
  }
}

function linkPackages(project: string): void {
  const others = [
    { name: "fp-ts", directory: join(root, "node_modules/fp-ts") },
    ...["decimal.js", "exceljs"].map((name) => ({ name, directory: join(root, "apps/docs/node_modules", name) })),
  ];
  for (const { name, directory } of [...packages, ...others]) {
    const link = join(project, "node_modules", name);
    fs.mkdirSync(dirname(link), { recursive: true });
    fs.symlinkSync(directory, link, "junction");
  }
}

function exportedNames(): Map<string, string[]> {
  const entries = packages.map(({ entry }) => entry);
  const program = ts.createProgram(entries, { ...USERS_OPTIONS, lib: [], types: [] });
  return new Map(packages.map(({ name, entry }) => [name, exportsOf(program, entry).map((symbol) => symbol.name)]));
}

function problem(block: Block, line: number, message: string): string {
  return `${block.file}:${block.line + line}: ${message}`;
}

/** The compiler's errors in each example. */
function compile(project: string, examples: readonly Example[]): string[][] {
  fs.copyFileSync(join(import.meta.dirname, "runner.ts"), join(project, "runner.mts"));
  const paths = examples.map(({ name }) => join(project, `${name}.mts`));
  examples.forEach(({ text }, index) => fs.writeFileSync(paths[index], text));
  const program = ts.createProgram(paths, USERS_OPTIONS);
  const errors = examples.map((example, index) => {
    const file = program.getSourceFile(paths[index])!;
    const diagnostics = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
    return diagnostics.map(({ start = 0, messageText }) =>
      problem(
        example,
        file.getLineAndCharacterOfPosition(start).line,
        ts.flattenDiagnosticMessageText(messageText, "\n"),
      ),
    );
  });
  program.emit();
  return errors;
}

function prepare(project: string, { name, code, promised }: Example): Run {
  const folder = join(project, name);
  fs.mkdirSync(folder);
  copyInputs(code, folder);
  return { module: `./${name}.mjs`, folder, promised, changesContext: /\bsc\s*\.(stop|on|set\w+)\(/.test(code) };
}

async function run(project: string, examples: readonly Example[]): Promise<string[]> {
  fs.writeFileSync(join(project, "runs.json"), JSON.stringify(examples.map((example) => prepare(project, example))));
  // Some results show the number of partitions, which must not follow the machine.
  const env = { ...process.env, RDDJS_MASTER: "local[2]" };
  const child = fork("runner.mjs", { cwd: project, env, execArgv: [], stdio: ["ignore", "ignore", "pipe", "ipc"] });
  const outcomes: Outcome[] = [];
  let stderr = "";
  child.on("message", (outcome: Outcome) => outcomes.push(outcome));
  child.stderr?.on("data", (text) => (stderr += String(text)));
  await once(child, "close");

  const ranAll = outcomes.length === examples.length;
  if (!ranAll) outcomes.push([{ line: 0, message: `The process ended here, so no later example ran.\n${stderr}` }]);
  return outcomes.flatMap((outcome, index) =>
    outcome.map(({ line, message }) => problem(examples[index], line, message)),
  );
}
