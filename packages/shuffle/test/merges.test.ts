import { MemoryBudget, Workspace } from "@rddjs/storage/internal";
import fc from "fast-check";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { cases } from "../../../scripts/effort.mts";
import {
  EVERY_PARTITION,
  MapOutputWriter,
  mergeMapOutputs,
  placesInMerged,
  placesInStream,
  rangeOf,
  readPlaces,
  readStretches,
  streamOfMerged,
} from "../src/internal";

const PARTITIONS = 4;
const directory = mkdtempSync(join(tmpdir(), "merge-test-"));
afterAll(() => rmSync(directory, { recursive: true }));
const pathOf = (id) => join(directory, `map-${id}`);

/** Letters that do not compress. */
let state = 1;
const NOISE = Array.from({ length: 9000 }, () =>
  String.fromCharCode((state = (state * 48271) % 2147483647) % 256),
).join("");
/** A row begins with its partition. */
const rowOf = (partition, length) => partition + NOISE.slice(0, length);

function merge(maps) {
  const assign = (rows, into, at) =>
    into.set(
      rows.map((row) => Number(row[0])),
      at,
    );
  const inputs = maps.map((rows, map) => {
    const workspace = new Workspace(new MemoryBudget(2 ** 26), directory);
    const writer = new MapOutputWriter(workspace, pathOf(map), PARTITIONS, assign);
    writer.add([rows]);
    return { map, id: map, ...writer.finish() };
  });
  const steps = mergeMapOutputs(inputs, pathOf, PARTITIONS, join(directory, "merged"));
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}

const streamOf = (merged, range) => Buffer.concat([...readStretches(streamOfMerged(merged, range, pathOf), 5000)]);
const rowsAt = (places) => [...readPlaces(places)].flatMap((batch) => batch.rows());

function placesAfterFetch(stream, range) {
  const path = join(directory, "fetched");
  writeFileSync(path, Buffer.concat([Buffer.from("before"), stream, Buffer.from("after")]));
  return placesInStream(path, { start: 6, end: 6 + stream.length }, range);
}

function expectRows(maps, range) {
  const merged = merge(maps);
  for (const places of [placesInMerged(merged, range, pathOf), placesAfterFetch(streamOf(merged, range), range)]) {
    for (let partition = 0; partition < PARTITIONS; partition++) {
      const isWanted = partition >= range.first && partition < range.first + range.count;
      expect(rowsAt(places.filter((place) => place.partition === partition))).toEqual(
        maps.flat().filter((row) => isWanted && Number(row[0]) === partition),
      );
    }
  }
  return merged;
}

test("a merge and its stream give each partition's rows in map order, whether frames are copied or pointed to", () => {
  const row = fc.tuple(fc.nat(PARTITIONS - 1), fc.constantFrom(0, 1, 300, 9000)).map(([at, size]) => rowOf(at, size));
  const ranges = fc.constantFrom([0, 1], [3, 1], [1, 2], [1, 3], [EVERY_PARTITION, 1]);
  fc.assert(
    fc.property(fc.array(fc.array(row, { maxLength: 4 }), { maxLength: 6 }), ranges, (maps, [first, count]) => {
      expectRows(maps, rangeOf(first, count, PARTITIONS));
    }),
    cases(40),
  );
});

test.each([8000, 9000])("so do those of several runs, too large to hold, whose last row has %i letters", (length) => {
  const maps = Array.from({ length: 400 }, (_, map) => [0, 1, 2, 3].map((at) => rowOf(at, 8100 - (map % 50))));
  const merged = expectRows([...maps, [rowOf(2, length)]], { first: 1, count: 2 });
  expect([merged.runs.length, merged.hasPointers]).toEqual([2, length === 9000]);
});

test("a stream that is cut, damaged or of other partitions is refused", () => {
  const range = { first: 1, count: 2 };
  const stream = streamOf(merge([[rowOf(1, 3), rowOf(2, 5)], [rowOf(1, 9000)]]), range);
  const read =
    (bytes, wanted = range) =>
    () =>
      rowsAt(placesAfterFetch(bytes, wanted));
  expect(read(stream)()).toHaveLength(3);
  for (let at = 0; at < stream.length; at += at < 80 || at > stream.length - 500 ? 1 : 450) {
    if (at > 0) expect(read(stream.subarray(0, at))).toThrow("damaged");
    expect(read(stream.map((byte, i) => (i === at ? byte ^ 0x10 : byte)))).toThrow("damaged");
  }
  expect(read(stream, { first: 0, count: 2 })).toThrow("damaged");
});
