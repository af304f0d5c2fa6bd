import fc from "fast-check";
import { upTo } from "../../model/dataset";
import { digest } from "../../model/values";
import { map, narrow, phrase, type Step } from "../step";

const draws = fc.tuple(fc.boolean(), fc.constantFrom(0.3, 0.8), fc.nat(99));

function sampler(text: string, withReplacement: boolean, run: Step["run"]): Step {
  const agreement = withReplacement ? "some rows, repeated" : "some rows";
  return narrow(text, run, (rows) => rows, { agreement, keepsPartitioner: true, seesLayout: true });
}

function byKey(method: "sampleByKey" | "sampleByKeyExact") {
  return phrase(draws, ([withReplacement, fraction, seed]) => [
    map((row) => [[digest(row) % 3], row], { givesPairs: true }),
    sampler(`${method}(${withReplacement}, ${fraction}, ${seed})`, withReplacement, (rdd) =>
      rdd[method](withReplacement, new Map(upTo(3).map((key) => [[key], fraction])), seed),
    ),
  ]);
}

export const sampleSteps = {
  sample: phrase(draws, (draw) => sampler(`sample(${draw.join(", ")})`, draw[0], (rdd) => rdd.sample(...draw))),
  randomSplit: phrase(fc.tuple(fc.nat(1), fc.nat(99)), ([part, seed]) =>
    sampler(`randomSplit([1, 2], ${seed})[${part}]`, false, (rdd) => rdd.randomSplit([1, 2], seed)[part]),
  ),
  sampleByKey: byKey("sampleByKey"),
  sampleByKeyExact: byKey("sampleByKeyExact"),
};
