import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { csvSource, jsonSource, textSource, wholeTextSource } from "../src/internal";
import { fileWith, linesOf } from "./fixtures";
import { splitRows } from "./table-fixtures";

const hex = (text) => Buffer.from(text, "hex");
const latin1 = (text) => Buffer.from(text, "latin1");
const failureOf = (source) => splitRows(source).then(JSON.stringify, (error) => error.message);

describe.each([
  ["textFile", textSource],
  ["csvFile", csvSource],
  ["jsonFile", jsonSource],
  ["wholeTextFiles", wholeTextSource],
])("%s", (_, source) => {
  // The first bytes of what fastavro, pyarrow, NumPy and Python's own modules write.
  test.each([
    ["an Avro file", hex("4f626a0106026ba00667")],
    ["an ORC file", hex("4f52431300000a07120508e8075000")],
    ["an ORC file", hex("4f52430a07120508904e50000a0712")],
    ["Arrow or Feather data", hex("4152524f57310000ffffffffa8")],
    ["Arrow or Feather data", hex("ffffffffa800000010000000")],
    ["a NumPy array", hex("934e554d505901007600")],
    ["a pickle", hex("80049516000000000000005d94")],
    ["an SQLite database", latin1("SQLite format 3\0\x10\0")],
    ["a tar archive", latin1(`${"a.csv".padEnd(257, "\0")}ustar\x0000`)],
    ["a PNG image", hex("89504e470d0a1a0a0000000d")],
  ])("names %s, whatever the encoding", async (name, bytes) => {
    for (const options of [{}, { encoding: "auto" }, { encoding: "latin1" }]) {
      expect(await failureOf(source(fileWith(bytes), options))).toContain(
        `is not text: at byte 0 it begins as ${name}`,
      );
    }
  });

  test("does not send a compressed file to a reader that cannot decompress it", async () => {
    expect(await failureOf(source(fileWith(gzipSync(latin1("PAR1\x15\0")), "a.gz")))).toContain(
      "a Parquet file, once decompressed. Decompress the file first. Read it with parquetFile.",
    );
  });

  test("guesses no encoding for binary data of an unknown format", async () => {
    const noise = Buffer.concat(Array.from({ length: 40 }, (_, i) => createHash("sha256").update(`${i}`).digest()));
    expect(await failureOf(source(fileWith(noise)))).toMatch(/\)\. It looks like binary data/);
  });

  test("does not advise an encoding that a byte-order mark would outrank", async () => {
    const text = '"caf\xe9 cr\xe8me br\xfbl\xe9e"\n';
    expect(await failureOf(source(fileWith(latin1(text))))).toContain("{ encoding");
    expect(await failureOf(source(fileWith(latin1(`\xef\xbb\xbf${text}`))))).toContain("It looks damaged there");
  });
});

test.each(["ORCID,name", "ORC", "ORCID\x01name", "Obj\x01name", "SEQ\x01name", "GIF89a is a format", "%PDF-1.7 too"])(
  "the text %j is read",
  async (line) => expect(await linesOf(fileWith(`${line}\nnext\n`))).toEqual([line, "next"]),
);

describe("csvFile", () => {
  const wide = Array.from({ length: 70 }, (_, i) => `c${i}`).join();

  test("shows a header whole, or marks its cut", async () => {
    expect(await failureOf(csvSource(fileWith("a,b,c,d\n1,2,3,4\n1,2")))).toContain("the header 'a,b,c,d' has 4");
    expect(await failureOf(csvSource(fileWith(`${wide}\n${wide}\n1,2`)))).toMatch(/the header 'c0,[^']*…' has 70/);
  });

  test("lists the columns, and suggests one only if it is near", async () => {
    const columns = { month: "number" } as const;
    expect(await failureOf(csvSource(fileWith("year,dest\n1,2"), { columns }))).toContain(
      `no column "month". The columns are 'year', 'dest'.`,
    );
    expect(await failureOf(csvSource(fileWith(wide), { columns }))).toContain("'c49' and 20 more.");
  });

  test("reads rows that are longer than the first samples", async () => {
    const rows = ["x", "y", "z"].map((letter) => ({ a: "1", b: letter.repeat(1_500_000) }));
    const text = `a,b\n${rows.map(({ a, b }) => `${a},${b}`).join("\n")}`;
    expect((await splitRows(csvSource(fileWith(text)))).flat()).toEqual(rows);
  });
});
