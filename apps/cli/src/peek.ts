import { printable } from "@rddjs/rdd-core/internal";
import { Option, type Command } from "commander";
import type * as Rddjs from "rddjs";
import { integerUpTo } from "./flags";
import { formatOf, FORMATS, type Format } from "./formats";

interface PeekFlags {
  rows: number;
  format?: Format;
  encoding?: string;
}

const TABLES: readonly Format[] = ["csv", "json", "parquet", "arrow", "avro"];
const OF_TEXT: readonly Format[] = ["csv", "json", "text"];

const quoted = (text: string): string => printable(JSON.stringify(text));

/** As source code. */
function literalOf(value: unknown, indent = ""): string {
  if (typeof value === "string") return quoted(value);
  if (Array.isArray(value)) return `[${literalOf(value[0], indent)}]`;
  const keyOf = (name: string): string =>
    name === "__proto__" ? `[${quoted(name)}]` : /^[a-z_$][\w$]*$/i.test(name) ? name : quoted(name);
  const lines = Object.entries(value as object).map(
    ([name, part]) => `${indent}  ${keyOf(name)}: ${literalOf(part, `${indent}  `)},\n`,
  );
  return `{\n${lines.join("")}${indent}}`;
}

async function peek(path: string, { rows, encoding, ...flags }: PeekFlags): Promise<void> {
  const format = flags.format ?? (await formatOf(path, encoding));
  const options = encoding !== undefined && OF_TEXT.includes(format) ? { encoding } : {};
  // Starting an executor would take longer than the reading.
  const sc = new (require("rddjs") as typeof Rddjs).RDDContext({
    master: "inline",
    progress: false,
    maxTaskFailures: 1,
  });
  try {
    const rdd = (sc[`${format}File`] as (path: string, options: object) => Rddjs.RDD<unknown>).call(sc, path, options);
    const schema = TABLES.includes(format) ? await rdd.getSchema().catch((error: Error) => error) : undefined;
    const shown = { ...options, ...(schema && !(schema instanceof Error) && { schema }) };
    console.log(`sc.${format}File(${quoted(path)}${Object.keys(shown).length > 0 ? `, ${literalOf(shown)}` : ""})\n`);
    await rdd.show(rows);
    if (schema instanceof Error) console.log(`\nIt has no schema: ${printable(reasonOf(schema))}`);
  } finally {
    await sc.stop();
  }
}

/** Without the task and the call site, which are this command's own. */
function reasonOf({ message, cause, name }: Error): string {
  return name === "TaskError" && cause instanceof Error ? cause.message : message;
}

export function addPeekCommand(program: Command): void {
  program
    .command("peek")
    .summary("print a file's schema and its first rows")
    .description("Recognise a file's format, and print the call that reads it, with its schema, and its first rows.")
    .argument("<file>", "a file, folder, glob or URL")
    .option("-n, --rows <n>", "how many rows to show", integerUpTo(10_000), 10)
    .addOption(new Option("--format <format>", "read it as this, whatever it looks like").choices(FORMATS))
    .option("--encoding <name>", 'of text, such as windows-1252, or "auto" to guess')
    .action((path: string, flags: PeekFlags) =>
      peek(path, flags).catch((error: Error) => {
        throw Object.assign(error, { message: printable(reasonOf(error)) });
      }),
    );
}
