// For each kind of step, what it needs of its inputs' rows, given what is needed of its own. A kind that is not named
// here needs them whole.
import {
  elementDemand,
  fieldDemand,
  Form,
  itemDemand,
  joinDemands,
  NOTHING,
  pairOf,
  STORED,
  whole,
  withItems,
  type Demand,
} from "@rddjs/codec/internal";
import type { ResolvedNode } from "../../plan/node";
import { rejectStoreOf, type AggregationKind, type Operation } from "../../plan/operations";
import { isConcatenation } from "../../plan/partition-reads";
import type { Shipped } from "../../plan/shipped";
import { parentsFirst } from "../../plan/traversal";

/** No function is to blame, so there is nothing to explain. */
export const EVERYTHING = whole("");
const VERDICT: Demand = { forms: Form.DATE_AS_VIEW };

/** What a step asks of the arguments of one of its functions. */
type Ask = (code: Shipped | undefined, result: Demand, count?: number, member?: string) => Demand[];

const stored = (demand: Demand): Demand => joinDemands(demand, STORED);
const keyed = (value: Demand): Demand => pairOf(EVERYTHING, value);

/** Of the two halves of a pair that a step makes. */
function halves(demand: Demand): [Demand, Demand] {
  return [elementDemand(demand, 0), elementDemand(demand, 1)];
}

/** Of what a function returns, if its items become rows. */
const flattened = (demand: Demand): Demand => withItems(stored(demand));

function rowwiseDemand({ shape, code: { fn } }: Operation<"rowwise">, demand: Demand, ask: Ask): Demand {
  const [key, value] = halves(demand);
  switch (shape) {
    case "map":
      return ask(fn, demand)[0];
    case "filter":
      return joinDemands(ask(fn, VERDICT)[0], demand);
    case "keyBy":
      return joinDemands(ask(fn, key)[0], value);
    case "flatMap":
      return ask(fn, flattened(demand))[0];
    case "keys":
      return pairOf(demand, NOTHING);
    case "values":
      return pairOf(NOTHING, demand);
    case "mapValues":
      return pairOf(key, ask(fn, value)[0]);
    case "flatMapValues":
      return pairOf(key, ask(fn, flattened(value))[0]);
  }
}

/** Combiners are taken to be needed whole, so a shuffle of them serves any later job. */
function foldedDemand(kind: AggregationKind, code: Shipped | undefined, ask: Ask): Demand {
  const insight = kind === "user" ? code?.insight : undefined;
  // Without `create` or a zero, a value is itself a combiner.
  if (!insight?.hasMember("create") && !insight?.hasMember("zero")) return EVERYTHING;
  const created = insight.hasMember("create") ? ask(code, EVERYTHING, 1, "create")[0] : NOTHING;
  return joinDemands(created, ask(code, EVERYTHING, 2, "mergeValue")[1]);
}

function joinedSide(side: Demand, isOptional: boolean): Demand {
  return keyed(stored(isOptional ? (side.items || side.isPair ? EVERYTHING : fieldDemand(side, "value")) : side));
}

/** Whether the rows are those of their tables still, so that a reader can give the whole of one that is rejected. */
function givesTableRows(root: ResolvedNode): boolean {
  const passesRowsOn = ({ op }: ResolvedNode): boolean =>
    isConcatenation(op.kind) || (op.kind === "rowwise" && op.shape === "filter");
  const nodes = parentsFirst(root, (node) => (passesRowsOn(node) ? node.inputs : []));
  return nodes.every((node) => passesRowsOn(node) || node.op.kind === "scan" || !node.readsTable);
}

export function inputDemands({ op, inputs, rdd }: ResolvedNode, demand: Demand): Demand[] {
  const name = `${rdd.origin.operation} at ${rdd.origin.site}`;
  const ask: Ask = (code, result, count = 1, member) =>
    code?.insight?.factsOf(member)?.demands(result, count, name) ??
    new Array<Demand>(count).fill(whole(`${name} is given a function whose code is not at hand`));
  const each = (asked: Demand): Demand[] => inputs.map(() => asked);
  const [key, value] = halves(demand);
  if (rejectStoreOf(op) !== undefined && !(op.kind === "rowwise" && inputs.every(givesTableRows)))
    return each(whole(`${name} keeps the rows that it rejects`));
  switch (op.kind) {
    case "sideBySide":
    case "append":
    case "select":
    case "coalesce":
    case "sample":
    case "randomSplit":
    case "takeSample":
    case "take":
      return each(demand);
    case "count":
      return [NOTHING];
    case "rowwise":
      return [rowwiseDemand(op, demand, ask)];
    case "reshape":
      return [op.name === "nothing" ? NOTHING : op.name === "countOnePerKey" ? pairOf(key, NOTHING) : EVERYTHING];
    case "zipWithIndex":
    case "zipWithSource":
    case "zipWithUniqueId":
      return [key];
    case "zip":
    case "cartesian":
      return [stored(key), stored(value)];
    case "glom":
      return [stored(itemDemand(demand))];
    case "filterByRange":
    case "sampleByKey":
    case "sampleByKeyExact":
    case "sort":
      return [joinDemands(keyed(NOTHING), stored(demand))];
    case "sampleRanks":
      return [keyed(NOTHING)];
    case "shuffleWrite":
      if (op.combine !== undefined) return [keyed(foldedDemand(op.combine, op.code.aggregation, ask))];
      return [stored(op.placement === "roundRobin" ? demand : joinDemands(keyed(NOTHING), demand))];
    case "combine":
      return [
        op.input === "values" ? keyed(stored(foldedDemand(op.aggregation, op.code.aggregation, ask))) : EVERYTHING,
      ];
    case "fold":
      return [op.merges === "mergeValue" ? foldedDemand("user", op.code.aggregation, ask) : EVERYTHING];
    case "join":
      return halves(value).map((side, i) => joinedSide(side, i === 0 ? op.leftOptional : op.rightOptional));
    case "group":
      return inputs.map((_, i) => keyed(stored(itemDemand(op.isCogroup ? elementDemand(value, i) : value))));
    case "flatMapGroups": {
      const { fn, order } = op.code;
      const ranked =
        order &&
        (order.insight?.hasMember("by") ? ask(order, EVERYTHING, 1, "by") : ask(order, EVERYTHING, 2, "compare"));
      return [
        keyed(stored((ranked ?? []).reduce((a, b) => joinDemands(a, b), itemDemand(ask(fn, flattened(demand), 2)[1])))),
      ];
    }
    case "compareSides":
      return [keyed(stored(op.keeps.endsWith("Pairs") ? value : demand)), keyed(STORED)];
    case "broadcastJoin":
      if (op.keeps.endsWith("Pairs")) return [keyed(stored(value)), keyed(STORED)];
      return halves(value).map((side, i) => joinedSide(side, i === 1 && op.keeps === "matchesOrNone"));
    case "mapPartitions":
      return ask(op.code.fn, flattened(demand), inputs.length + Number(op.withIndex))
        .slice(Number(op.withIndex))
        .map((rows) => stored(itemDemand(rows)));
    case "mapAsync": {
      if (op.memoDir !== undefined) return [whole(`${name} keeps a memo`)];
      const [argument] = ask(op.code.call, EVERYTHING, 1, "f");
      return [stored(op.size === undefined ? argument : itemDemand(argument))];
    }
    case "foreach":
      return [stored(ask(op.code.fn, EVERYTHING)[0])];
    case "foreachPartition":
      return [stored(itemDemand(ask(op.code.fn, EVERYTHING)[0]))];
    default:
      return each(EVERYTHING);
  }
}
