// A shuffle may give its rows in any order, and later steps can see that order. So the model follows the engine a
// step at a time: it is given the partitions that the engine really had, and says what must come of them.
import type { RDD, RDDContext } from "rddjs";
import { expect } from "vitest";
import { partitionsOf } from "../contexts";
import { rowsOf, type Dataset } from "../model/dataset";
import { exactText, keyText, sortedBy } from "../model/values";
import type { Program } from "./program";
import type { Agreement } from "./step";

const texts = (rows: unknown[]) => rows.map(exactText);
const byKey = (pairs: any[]) => sortedBy(pairs, ([key]) => keyText(key));

function isSubsequence(part: string[], whole: string[], mayRepeat: boolean): boolean {
  let at = 0;
  return part.every((text) => {
    const found = whole.indexOf(text, at);
    at = mayRepeat ? found : found + 1;
    return found >= 0;
  });
}

function expectAgreement(agreement: Agreement, actual: any[][], model: Dataset, label: string): void {
  expect(actual.length, `${label}: partitions`).toBe(model.partitions.length);
  const [rows, wanted] = [actual.flat(), rowsOf(model)];
  switch (agreement) {
    case "same partitions":
      return expect(actual.map(texts), label).toEqual(model.partitions.map(texts));
    case "same order":
      return expect(texts(rows), label).toEqual(texts(wanted));
    case "same order within each key":
      return expect(texts(byKey(rows)), label).toEqual(texts(byKey(wanted)));
    case "same rows":
      return expect(texts(rows).sort(), label).toEqual(texts(wanted).sort());
    case "same order within each partition":
      expect(texts(rows).sort(), label).toEqual(texts(wanted).sort());
      return actual.forEach((part) => expect(isSubsequence(texts(part), texts(wanted), false), label).toBe(true));
    case "some rows":
    case "some rows, repeated":
      return actual.forEach((part, i) => {
        expect(isSubsequence(texts(part), texts(model.partitions[i]), agreement !== "some rows"), label).toBe(true);
      });
  }
}

/** An RDD has a partitioner when the model says so, and then each key is where that partitioner puts it. */
async function expectPlacement(rdd: RDD<any>, actual: any[][], { placement }: Dataset, label: string) {
  const partitioner = await rdd.getPartitioner();
  expect(partitioner?.numPartitions, `${label}: partitioner`).toBe(placement?.count);
  if (partitioner === undefined) return;
  const misplaced = actual.flatMap((pairs, i) => pairs.filter(([key]) => partitioner.getPartition(key) !== i));
  expect(texts(misplaced), `${label}: misplaced rows`).toEqual([]);
}

export async function expectModelAnswer(sc: RDDContext, { source, steps, action }: Program): Promise<void> {
  let rdd = source.run(sc);
  let data = source.model;
  for (const { text, run, model, agreement } of steps) {
    rdd = run(rdd);
    const [partitions, wanted] = [await partitionsOf(rdd), model(data)];
    expectAgreement(agreement, partitions, wanted, text);
    await expectPlacement(rdd, partitions, wanted, text);
    data = { partitions, placement: wanted.placement };
  }
  expect(exactText(await action.run(rdd)), action.text).toBe(exactText(action.model(data)));
}
