// Random programs: a source, some steps and an action.
import fc from "fast-check";
import type { RDD, RDDContext } from "rddjs";
import { valueLists } from "../awkward-values";
import { exactText } from "../model/values";
import { ACTIONS, type Action } from "./actions";
import { sources, type Source } from "./sources";
import { keyBy, type Phrase, type Step } from "./step";
import { byKeySteps } from "./steps/by-key";
import { orderedSteps } from "./steps/ordered";
import { partitionSteps } from "./steps/partitions";
import { rowSteps } from "./steps/rows";
import { sampleSteps } from "./steps/samples";
import { twoInputSteps } from "./steps/two-inputs";

/** Each entry gets a law of its own, and takes part in every random program. */
export const STEPS: Record<string, fc.Arbitrary<Phrase>> = {
  ...rowSteps,
  ...partitionSteps,
  ...sampleSteps,
  ...byKeySteps,
  ...twoInputSteps,
  ...orderedSteps,
};

export interface Program {
  readonly source: Source;
  readonly steps: readonly Step[];
  readonly action: Action;
}

export interface ProgramShape {
  /** The most phrases, before `last`. */
  readonly length: number;
  /** The most rows in the source. */
  readonly rows?: number;
  readonly last?: fc.Arbitrary<Phrase>;
  readonly action?: (typeof ACTIONS)[string];
  /** Leaves out the steps whose rows depend on how their input is partitioned or ordered. */
  readonly isBlindToLayout?: boolean;
}

/** Much depends on whether an input already has a partitioner, and pipe is slow to start. The others weigh 4. */
const WEIGHTS: Record<string, number> = { partitionBy: 24, pipe: 1, "a wide shuffle": 2 };
const anyPhrase = fc.oneof(
  ...Object.entries(STEPS).map(([name, arbitrary]) => ({ arbitrary, weight: WEIGHTS[name] ?? 4 })),
);

export function programs({ length, rows = 30, last, action, isBlindToLayout }: ProgramShape): fc.Arbitrary<Program> {
  const phrases = isBlindToLayout ? anyPhrase.filter((make) => !make([0]).some((step) => step.seesLayout)) : anyPhrase;
  return fc
    .tuple(
      fc.array(phrases, { maxLength: length, size: "max" }),
      last ?? fc.constant<Phrase>(() => []),
      action ?? fc.oneof(...Object.values(ACTIONS)),
      // Left to its bias, fast-check would give many programs almost no rows or keys.
      fc.noBias(sources(rows)),
      fc.noBias(valueLists(1, rows / 2)),
    )
    .map(([before, ending, makeAction, makeSource, keys]) => {
      const [source, action] = [makeSource(keys), makeAction(keys)];
      const chosen = withFewMultipliers(
        [...before, ending].flatMap((make) => make(keys)),
        rows > 30 ? 0 : 2,
      );
      const steps: Step[] = [];
      let hasPairs = source.givesPairs;
      const makePairs = () => (hasPairs ||= steps.push(keyBy(keys)) > 0);
      for (const step of chosen) {
        if (step.needsPairs) makePairs();
        steps.push(step);
        hasPairs = step.givesPairs ?? hasPairs;
      }
      if (action.needsPairs) makePairs();
      const lines = [source, ...steps, action].map(({ text }) => `  .${text}`);
      const text = `\nkeys = ${exactText(keys)}\nsc\n${lines.join("\n")}\n`;
      return { source, steps, action, [fc.toStringMethod]: () => text };
    });
}

function withFewMultipliers(steps: Step[], most: number): Step[] {
  const dropped = steps
    .filter((step) => step.multiplies)
    .toReversed()
    .slice(most);
  return steps.filter((step) => !dropped.includes(step));
}

export function build(sc: RDDContext, source: Source, steps: readonly Step[]): RDD<any> {
  return steps.reduce((rdd, step) => step.run(rdd), source.run(sc));
}
