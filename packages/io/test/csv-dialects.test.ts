// CSV and JSON as other tools write them.
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { cases } from "../../../scripts/effort.mts";
import { csvSource, jsonSource } from "../src/internal";
import { directoryWith, fileWith } from "./fixtures";
import { splitRows } from "./table-fixtures";

const rowsOf = async (text: string, options = {}, splitBytes?: number) =>
  (await splitRows(csvSource(fileWith(text), options), splitBytes)).flat();
const day = (text) => new Date(text);

test.each<[string, string, object, object[]]>([
  [
    "Spark's backslashes",
    'id,t\n1,"say \\"hi\\", then go"\n2,"a\\\\b,"\n',
    {},
    [
      { id: "1", t: 'say "hi", then go' },
      { id: "2", t: "a\\b," },
    ],
  ],
  ["a backslash and a quote before the separator", 'id,t\n1,"5\\", tall"\n', {}, [{ id: "1", t: '5", tall' }]],
  [
    "a path that ends in a backslash",
    'a,b\n"C:\\",x\n"D:\\","y"\n',
    {},
    [
      { a: "C:\\", b: "x" },
      { a: "D:\\", b: "y" },
    ],
  ],
  [
    "a quote in a TSV cell",
    'a\tb\n"Blue" river\t1\n"Red"\t2\n',
    {},
    [
      { a: '"Blue" river', b: "1" },
      { a: '"Red"', b: "2" },
    ],
  ],
  ["a comment as wide as the table", "# station 12, hourly\nhour,temp\n1,5\n", {}, [{ hour: "1", temp: "5" }]],
  ["a comment above only text", "# pets, 2024\nname,kind\nrex,dog\n", {}, [{ name: "rex", kind: "dog" }]],
  [
    "comments throughout",
    '# a,"b\n#\nn,t\n1,x\n# later, on\n#c\n2,y\n',
    {},
    [
      { n: "1", t: "x" },
      { n: "2", t: "y" },
    ],
  ],
  ["a header that begins with #", "#id,name\n1,ann\n", {}, [{ "#id": "1", name: "ann" }]],
  ["rows that begin with #", "colour,name\n#f00,red\n", {}, [{ colour: "#f00", name: "red" }]],
  [
    "no header, and rows that begin with #",
    "#f00,red\n#0f0,green\n",
    { header: false },
    [
      { _c0: "#f00", _c1: "red" },
      { _c0: "#0f0", _c1: "green" },
    ],
  ],
  ["a comment prefix", '//x,"y\na,b\n//1,2\n#3,4\n', { comment: "//" }, [{ a: "#3", b: "4" }]],
  ["rows to skip", 'x,"y\np,q\na,b\n1,2\n', { skipRows: 2 }, [{ a: "1", b: "2" }]],
  [
    "a long separator",
    '1::Up: Again::5\n2::"a::b"::6\n',
    { separator: "::", header: false },
    [
      { _c0: "1", _c1: "Up: Again", _c2: "5" },
      { _c0: "2", _c1: "a::b", _c2: "6" },
    ],
  ],
  [
    "short rows",
    "a,b,c\n1,2,3\n4\n",
    { ragged: true, columns: { c: "number" } },
    [
      { a: "1", b: "2", c: 3 },
      { a: "4", b: null, c: null },
    ],
  ],
  ["another quote", "a,b\n'x,''y''',\"\n", { quote: "'" }, [{ a: "x,'y'", b: '"' }]],
  ["no quote", 'a,b\n"x,y"\n', { quote: false }, [{ a: '"x', b: 'y"' }]],
  [
    "PostgreSQL's text",
    "1\ta\\tb\\\\\\n\n2\t\\N\n3\t\\\\N\n",
    { header: false, schema: { id: "int32", t: "string?" } },
    [
      { id: 1, t: "a\tb\\\n" },
      { id: 2, t: null },
      { id: 3, t: "\\N" },
    ],
  ],
  [
    "MySQL's OUTFILE",
    "1\ta\\\nb\\\tc\n2\t\\N\n",
    { header: false, schema: { id: "int32", t: "string?" } },
    [
      { id: 1, t: "a\nb\tc" },
      { id: 2, t: null },
    ],
  ],
  [
    "R's write.csv",
    '"","t","n"\n"1","NA",1e+05\n"2",NA,NA\n',
    { schema: { t: "string?", n: "int32?" } },
    [
      { t: "NA", n: 100_000 },
      { t: null, n: null },
    ],
  ],
  ["R's write.table", '"t" "n"\n"1" "a b" 2.5\n', {}, [{ _c0: "1", t: "a b", n: "2.5" }]],
  [
    "null and empty text",
    'a,b\n,""\nNA,\n',
    { schema: { a: "string?", b: "string" } },
    [
      { a: null, b: "" },
      { a: "NA", b: "" },
    ],
  ],
  [
    "one column with nulls",
    "n\r\n1\r\n\r\n2\r\n\r\n",
    { schema: { n: "int32?" } },
    [{ n: 1 }, { n: null }, { n: 2 }, { n: null }],
  ],
  [
    "a row of nulls",
    "a,b\n,\n\n1,2\n",
    { schema: { a: "int32?", b: "int32?" } },
    [
      { a: null, b: null },
      { a: 1, b: 2 },
    ],
  ],
  [
    "one column with decimal commas",
    "price\n1,5\n2,25\n",
    { schema: { price: "decimal(4,2)" } },
    [{ price: "1.50" }, { price: "2.25" }],
  ],
  ["one column with bars", "tags\na|b\nc|d\n", { schema: { tags: "string" } }, [{ tags: "a|b" }, { tags: "c|d" }]],
  [
    "short years, month first",
    "a,d\n1,1/2/24\n2,3-Feb-69\n",
    { locale: "en-US", schema: { d: "date" } },
    [{ d: day("2024-01-02") }, { d: day("1969-02-03") }],
  ],
  [
    "short years, day first",
    "a;d\n1;01.02.24\n",
    { locale: "de-DE", columns: { d: "date" } },
    [{ a: "1", d: day("2024-02-01") }],
  ],
  [
    "short years, year first",
    "a,d\n1,24/02/01\n",
    { locale: "ja-JP", schema: { d: "date" } },
    [{ d: day("2024-02-01") }],
  ],
])("%s", async (_, text, options, expected) => {
  for (const size of [undefined, 1, 7]) expect(await rowsOf(text, options, size)).toEqual(expected);
});

test.each<[string, object, RegExp]>([
  ["year,n\n1969,1\n,2\n", { schema: { year: "int32" } }, /line 3: .*'year' is a missing value.*"\?"/],
  ["a,n\n1,92233720368547758070\n1,0.1\n", { columns: { n: "number" } }, /line 2: .*decimal/],
  ["a,n\n1,9007199254740993\n", { schema: { n: "int64" } }, /"bigint"/],
  ["a,n\n1,1.005\n", { schema: { n: "decimal(9,2)" } }, /more than 2 decimal places/],
  ["a,d\n1,2024-01-01 12:00\n", { schema: { d: "date" } }, /"timestamp"/],
  ["a,d\n1,1/2/24\n", { schema: { d: "date" } }, /locale/],
  ["n,t\n1,a\n#DIV/0!,b\n", { schema: { n: "number" } }, /line 3/],
  ["a,b\n1,2\n3\n", {}, /ragged: true/],
  ["a,b\n1,2\n'x,y',3\n", {}, /quote: "'"/],
  ["price,n\n1,2\n", { schema: { prise: "number" } }, /no column "prise". Did you mean "price"/],
])("%j with %j is refused, with the way out", async (text, options, message) => {
  await expect(rowsOf(text, options)).rejects.toThrow(message);
});

test("a backslash or a stray quote that first comes far down is read, wherever the splits fall", async () => {
  for (const [separator, cell, value] of [
    [",", '"say \\"hi\\", go"', 'say "hi", go'],
    ["\t", '"Blue" river', '"Blue" river'],
  ]) {
    const text = `a${separator}b\n${`1${separator}x\n`.repeat(900)}2${separator}${cell}\n3${separator}y\n`;
    for (const size of [undefined, 905])
      expect((await rowsOf(text, {}, size)).slice(899)).toEqual([
        { a: "1", b: "x" },
        { a: "2", b: value },
        { a: "3", b: "y" },
      ]);
  }
});

test("each syntax gives back what was written in it, for any split size", async () => {
  const cell = fc.string({ unit: fc.constantFrom(..."an:,\"'\\\n\t#"), maxLength: 4 });
  const writers = fc.constantFrom<[object, string, (text: string) => string]>(
    [{ escape: "\\" }, ",", (text) => `"${text.replace(/["\\]/g, "\\$&")}"`],
    [{ quote: "'" }, "::", (text) => `'${text.replaceAll("'", "''")}'`],
    [{ quote: false, escape: "\\" }, "\t", (text) => `x${text.replace(/[\\\n\t]/g, "\\$&")}`],
  );
  const property = fc.asyncProperty(
    fc.array(fc.tuple(cell, cell)),
    writers,
    fc.integer({ min: 1, max: 20 }),
    async (rows, [options, separator, write], size) => {
      const text = [["a", "b"], ...rows.map((row) => row.map(write))]
        .map((cells) => `${cells.join(separator)}\n`)
        .join("");
      const prefix = separator === "\t" ? "x" : "";
      expect(await rowsOf(text, { ...options, separator }, size)).toEqual(
        rows.map(([a, b]) => ({ a: prefix + a, b: prefix + b })),
      );
    },
  );
  await fc.assert(property, cases(40));
});

test("a column that only later files have is null in the earlier ones, and one that none has is refused", async () => {
  const folder = directoryWith({ "1.csv": "a,z\n1,x\n", "2.csv": "a,b\n2,3\n" });
  const read = async (options) => (await splitRows(csvSource(join(folder, "*.csv"), options))).flat();
  expect(await read({ columns: { b: "number" } })).toEqual([
    { a: "1", z: "x", b: null },
    { a: "2", b: 3 },
  ]);
  expect(await read({ schema: { b: "int32?", a: "int32" } })).toEqual([
    { b: null, a: 1 },
    { b: 3, a: 2 },
  ]);
  await expect(read({ schema: { b: "int32" } })).rejects.toThrow(/1.csv.*no column "b".*"\?"/);
  await expect(read({ columns: { c: "number" } })).rejects.toThrow('no column "c"');
});

test.each<[string, object, object[]]>([
  ['{"a":1}{"a":"}{"} {"a":2}', {}, [{ a: 1 }, { a: "}{" }, { a: 2 }]],
  ['{"a":0}\n{"a":1}{"a":2}\n', {}, [{ a: 0 }, { a: 1 }, { a: 2 }]],
  ['{"fee":12345678901234567.89,"x":1}', { schema: { fee: "decimal(20,2)" } }, [{ fee: "12345678901234567.89" }]],
  [
    '[{"at":1704067200000},{"at":"2024-01-01"}]',
    { schema: { at: "timestamp" } },
    Array(2).fill({ at: day("2024-01-01") }),
  ],
])("the JSON %s", async (text, options, expected) => {
  for (const size of [undefined, 3])
    expect((await splitRows(jsonSource(fileWith(text), options), size)).flat()).toEqual(expected);
});
