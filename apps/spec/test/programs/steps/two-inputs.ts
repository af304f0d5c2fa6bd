import fc from "fast-check";
import type { RDD } from "rddjs";
import {
  asKeys,
  defaultPlacement,
  groupsOf,
  hashed,
  rowsOf,
  sliced,
  type Dataset,
  type Pair,
} from "../../model/dataset";
import { digest, keyText, sortedBy } from "../../model/values";
import { optionalTargets, targets, type Target } from "../partitioners";
import { pairSources } from "../sources";
import { anywhere, mapValues, phrase, type Step } from "../step";

/** The second input of a step, which may be made from its first. */
interface Other {
  readonly text: string;
  readonly run: (rdd: RDD<any>) => RDD<any>;
  readonly model: (input: Dataset) => Dataset;
}

const isShared = (row: unknown) => digest(row) % 3 === 0;

const partOfItself: Other = {
  text: "a third of itself",
  run: (rdd) => rdd.filter(isShared),
  model: ({ partitions, placement }) => ({ partitions: partitions.map((rows) => rows.filter(isShared)), placement }),
};

type OtherOfKeys = (keys: unknown[]) => Other;

const plainOthers = fc.oneof(
  fc.constant<OtherOfKeys>(() => partOfItself),
  pairSources(8).map((source): OtherOfKeys => (keys) => {
    const { text, run, model } = source(keys);
    return { text, run: (rdd) => run(rdd.context as never), model: () => model };
  }),
);

const placedOthers = fc.tuple(pairSources(8), targets).map(([source, target]): OtherOfKeys => (keys) => {
  const { text, run, model } = source(keys);
  return {
    text: `${text}.partitionBy(${target.text})`,
    run: (rdd) => run(rdd.context as never).partitionBy(target.argument),
    model: () => anywhere(rowsOf(model), target.placement),
  };
});

const inputsAndTargets = fc.tuple(fc.oneof({ arbitrary: plainOthers, weight: 2 }, placedOthers), optionalTargets);

type Method = "cogroup" | "groupWith" | "join" | `${"left" | "right" | "full"}OuterJoin` | "subtractByKey" | "semiJoin";

/** A step that brings the values of each key together from both inputs, and makes values of its own from them. */
function keyed(
  method: Method,
  other: Other,
  target: Target | undefined,
  valuesOf: (sides: any[][]) => unknown[],
): Step {
  return {
    text: `${method}(${other.text}) into ${target?.text ?? "the default"}`,
    run: (rdd) => (rdd as any)[method](other.run(rdd), ...(target ? [target.argument] : [])),
    model: (left) => {
      const right = other.model(left);
      const groups = groupsOf(rowsOf(left), rowsOf(right));
      const fallback = ["subtractByKey", "semiJoin"].includes(method)
        ? (left.placement ?? hashed(left.partitions.length))
        : defaultPlacement(left, right);
      const pairs = groups.flatMap(([key, sides]) => valuesOf(sides).map((value) => [key, value]));
      return anywhere(pairs, target?.placement ?? fallback);
    },
    agreement: "same order within each key",
    needsPairs: true,
  };
}

export const optional = (values: unknown[]) =>
  values.length === 0 ? [{ _tag: "None" }] : values.map((value) => ({ _tag: "Some", value }));
const required = (values: unknown[]) => values;
export const product = (left: unknown[], right: unknown[]) => left.flatMap((a) => right.map((b): Pair => [a, b]));

function join(method: Method, leftSide: typeof required, rightSide: typeof required) {
  return phrase(inputsAndTargets, ([other, target], keys) => ({
    ...keyed(method, other(keys), target, ([left, right]) => product(leftSide(left), rightSide(right))),
    multiplies: true,
  }));
}

function cogroup(method: Method) {
  return phrase(fc.tuple(inputsAndTargets, fc.boolean()), ([[other, target], isSorted], keys) => {
    const step = keyed(method, other(keys), target, (sides) => [sides]);
    const sorting = mapValues((sides: unknown[][]) => sides.map((values) => sortedBy(values, keyText)));
    return isSorted ? [step, sorting] : { ...step, seesLayout: true };
  });
}

/** What a value on the left becomes, given those of its key on the right. */
const MATCHES: Record<string, (value: unknown, others: unknown[]) => unknown[]> = {
  join: (value, others) => product([value], others),
  leftOuterJoin: (value, others) => product([value], optional(others)),
  semiJoin: (value, others) => (others.length > 0 ? [value] : []),
  subtractByKey: (value, others) => (others.length > 0 ? [] : [value]),
};

export const twoInputSteps = {
  join: join("join", required, required),
  leftOuterJoin: join("leftOuterJoin", required, optional),
  rightOuterJoin: join("rightOuterJoin", optional, required),
  fullOuterJoin: join("fullOuterJoin", optional, optional),
  cogroup: cogroup("cogroup"),
  groupWith: cogroup("groupWith"),
  subtractByKey: phrase(inputsAndTargets, ([other, target], keys) =>
    keyed("subtractByKey", other(keys), target, ([left, right]) => (right.length === 0 ? left : [])),
  ),
  semiJoin: phrase(inputsAndTargets, ([other, target], keys) =>
    keyed("semiJoin", other(keys), target, ([left, right]) => (right.length > 0 ? left : [])),
  ),
  "a broadcast join": phrase(
    fc.tuple(plainOthers, fc.constantFrom(...Object.keys(MATCHES))),
    ([other, method], keys) => ({
      text: `${method}(${other(keys).text}, { broadcast: true })`,
      run: (rdd) => rdd[method](other(keys).run(rdd), { broadcast: true }),
      model: (left) => {
        const right = rowsOf(other(keys).model(left));
        const valuesOf = (key: unknown) =>
          right.filter(([theirs]) => keyText(theirs) === keyText(key)).map(([, value]) => value);
        const joined = ([key, value]) => MATCHES[method](value, valuesOf(key)).map((result) => [key, result]);
        return { partitions: left.partitions.map((pairs) => pairs.flatMap(joined)), placement: left.placement };
      },
      agreement: "same partitions",
      needsPairs: true,
      multiplies: true,
    }),
  ),
  union: phrase(plainOthers, (other, keys) => ({
    text: `union(${other(keys).text})`,
    run: (rdd) => rdd.union(other(keys).run(rdd)),
    model: (left) => {
      const inputs = [left, other(keys).model(left)].filter(({ partitions }) => partitions.length > 0);
      const placement = inputs[0]?.placement;
      if (placement === undefined || inputs.some((input) => input.placement?.id !== placement.id)) {
        return { partitions: inputs.flatMap(({ partitions }) => partitions) };
      }
      const partitions = inputs[0].partitions.map((_, i) => inputs.flatMap((input) => input.partitions[i]));
      return { partitions, placement };
    },
    agreement: "same partitions",
  })),
  cartesian: phrase(plainOthers, (other, keys) => ({
    text: `cartesian(${other(keys).text}.coalesce(2))`,
    run: (rdd) => rdd.cartesian(other(keys).run(rdd).coalesce(2)),
    model: (left) => {
      const { partitions } = other(keys).model(left);
      const right = sliced(partitions, Math.min(2, partitions.length)).map((neighbours) => neighbours.flat());
      return { partitions: left.partitions.flatMap((a) => right.map((b) => product(a, b))) };
    },
    agreement: "same partitions",
    givesPairs: true,
    multiplies: true,
  })),
  intersection: phrase(inputsAndTargets, ([other, target], keys) => ({
    text: `intersection(${other(keys).text}) into ${target?.text ?? "the default"}`,
    run: (rdd) => rdd.intersection(other(keys).run(rdd), target?.argument),
    model: (left) => {
      const right = other(keys).model(left);
      const groups = groupsOf(asKeys(rowsOf(left)), asKeys(rowsOf(right)));
      return anywhere(
        groups.filter(([, sides]) => sides.every((rows) => rows.length > 0)).map(([row]) => row),
        target?.placement.count ?? Math.max(left.partitions.length, right.partitions.length),
      );
    },
    agreement: "same rows",
  })),
  subtract: phrase(inputsAndTargets, ([other, target], keys) => ({
    text: `subtract(${other(keys).text}) into ${target?.text ?? "the default"}`,
    run: (rdd) => rdd.subtract(other(keys).run(rdd), target?.argument),
    model: (left) => {
      const removed = new Set(rowsOf(other(keys).model(left)).map(keyText));
      const rows = rowsOf(left).filter((row) => !removed.has(keyText(row)));
      return anywhere(rows, target?.placement.count ?? left.partitions.length);
    },
    agreement: "same rows",
  })),
};
