import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { isFull } from "../../../scripts/effort.mts";
import { contextFor, failureOf, temporaryFolder } from "./harness";

/** A gzip file may hold several members, so 600 MiB of text takes one compression of 1 MiB. */
function gzipWith(head, unit) {
  const path = join(temporaryFolder(), "long.gz");
  const member = gzipSync(unit.repeat(2 ** 20 / unit.length));
  writeFileSync(path, Buffer.concat([gzipSync(head), ...Array(600).fill(member)]));
  return path;
}

const manyRows = `a,b\n${"1,2\n".repeat(30_000)}`;
const twoByteText = `${"x".repeat(1023)}€`;
const cases = [
  ["csvFile", "the first row", "a,b\n1,", "x"],
  ["csvFile", "a late row that is not Latin-1", `${manyRows}1,`, twoByteText],
  ["csvFile", "the header", "", "x"],
  ["csvFile", "a quoted cell", 'a,b\n1,"', "x,"],
  ["csvFile", "a quoted cell that spans lines", 'a,b\n1,"', "xxxxxxx\n"],
  ["csvFile", "a row of many cells that span lines", "a,b\n", `"${"x".repeat(2 ** 19 - 4)}\n",`],
  ["textFile", "a line", "a\n", "x"],
  ["jsonFile", "a line", '{"a":1}\n{"a":"', twoByteText],
  ["jsonFile", "an element", '[1,"', "x"],
];

test.each(isFull ? cases : cases.slice(0, 1))(
  "%s refuses 600 MiB in %s at its limit, and keeps a small executor",
  async (method, _, head, unit) => {
    const sc = contextFor({ master: "local[1]", executorMemory: "256m" });
    const losses = [];
    sc.on("executorLost", (loss) => losses.push(loss));
    const error = await failureOf(sc[method](gzipWith(head, unit)).count());
    expect([error.code, error.message, losses]).toEqual(["INPUT_MALFORMED", expect.stringMatching(/6?4 Mi/), []]);
  },
);
