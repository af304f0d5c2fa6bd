import { renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runInThisContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { RDDContext } from "rddjs";
import { afterAll, expect, test } from "vitest";
import { project, rddjs, temporaryFolder } from "./processes";

const sc = new RDDContext({ master: "inline" });
afterAll(() => sc.stop());

const ROWS = [
  { "the\u001b city": "Oslo", people: 717710 },
  { "the\u001b city": "\u001b[2JLima", people: 10092000 },
];

test.each(["Csv", "Json", "Parquet", "Arrow", "Avro", "Object", "Pickle"])(
  "peek knows %s without an extension, and prints a call that reads its rows",
  async (format) => {
    const folder = temporaryFolder();
    const rows = format === "Avro" ? ROWS.map((row) => ({ city: row["the\u001b city"], people: row.people })) : ROWS;
    await sc.parallelize<object>(rows, 1)[`saveAs${format}File`](join(folder, "saved"));
    const [part] = await sc.binaryFiles(join(folder, "saved")).keys().collect();
    renameSync(part, join(folder, "data"));
    const { status, stdout } = await rddjs(["peek", join(folder, "data")]).ended;
    const [call, table] = stdout.split("\n\n");
    expect([status, call]).toEqual([0, expect.stringContaining(`sc.${format.toLowerCase()}File(`)]);
    expect(table).toMatch(/city +people\n─+ +─+\nOslo +717710\n\\u001b\[2JLima +10092000\n$/);
    expect(stdout).not.toContain("\u001b");
    expect(await runInThisContext(`(sc) => ${call}`)(sc).collect()).toEqual(rows);
  },
);

test("peek tells a log from a table, reads through compression, and says what it cannot read", async () => {
  const options = project({
    log: "12:00:00,123 started\n12:00:01,456 [done]\n",
    "a.pdf": "%PDF-1.7\n\0",
    list: "[1, 2]",
  });
  writeFileSync(join(options.cwd, "table"), gzipSync("a;b\n1;x\n2;y\n3;z\n"));
  const [log, table, list, pdf, none] = await Promise.all(
    [["log"], ["table", "-n", "2"], ["list"], ["a.pdf"], ["none"]].map(
      (args) => rddjs(["peek", ...args], options).ended,
    ),
  );
  expect(log.stdout).toMatch(/^sc.textFile\("log"\)\n\nvalue/);
  expect(table.stdout).toMatch(/a: "int64",[^]*\n2 +y\n\(the first 2 rows\)\n$/);
  expect(list.stdout).toMatch(/^sc.jsonFile\("list"\)[^]* 2\n\nIt has no schema: .*must be an object/);
  expect([pdf.status, pdf.stderr]).toEqual([1, expect.stringMatching(/a PDF document. Read it with binaryFiles/)]);
  expect([none.status, none.stderr]).toEqual([1, expect.stringMatching(/^rddjs: .*none.*\n$/)]);
});
