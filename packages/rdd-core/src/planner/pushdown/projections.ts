// A field that only a filter or a key needed is still in its row. This finds such fields, to drop them before a shuffle.
import { elementDemand, type Composition, type Demand } from "@rddjs/codec/internal";
import type { ResolvedNode } from "../../plan/node";
import type { Projection } from "../../plan/operations";
import { isConcatenation } from "../../plan/partition-reads";

/** Where a value has the rows of tables, unchanged, and with which fields. */
export type RowPlaces = Projection;

function partAt(places: RowPlaces, index: string | number): RowPlaces {
  return (places !== null && "items" in places ? places.items[Number(index)] : undefined) ?? null;
}

function composed(returns: Composition | undefined, argument: RowPlaces): RowPlaces {
  if (returns?.kind === "tuple") return { items: returns.items.map((item) => composed(item, argument)) };
  return returns?.index === 0 ? returns.path.reduce(partAt, argument) : null;
}

/** Of a step's rows, given those of its inputs. */
export function placesAfter({ op }: ResolvedNode, inputs: readonly RowPlaces[]): RowPlaces {
  const [first = null] = inputs;
  if (inputs.every((places) => places === null)) return null;
  if (op.kind === "join") {
    const sides = [op.leftOptional, op.rightOptional].map((isOptional, i) =>
      isOptional ? null : partAt(inputs[i], 1),
    );
    return { items: [null, { items: sides }] };
  }
  if (isConcatenation(op.kind) || ["sample", "randomSplit", "sort", "shuffleWrite"].includes(op.kind))
    return inputs.every((places) => JSON.stringify(places) === JSON.stringify(first)) ? first : null;
  if (op.kind !== "rowwise") return null;
  const through = (argument: RowPlaces): RowPlaces => composed(op.code.fn?.insight?.factsOf()?.returns, argument);
  switch (op.shape) {
    case "filter":
      return first;
    case "map":
      return through(first);
    case "keyBy":
      return { items: [null, first] };
    case "values":
      return partAt(first, 1);
    case "mapValues":
      return { items: [null, through(partAt(first, 1))] };
    default:
      return null;
  }
}

/** Null if there is nothing to drop. */
export function projectionFor(places: RowPlaces, demand: Demand): Projection {
  if (places === null || demand.whole !== undefined) return null;
  if ("items" in places) {
    const items = places.items.map((item, i) => projectionFor(item, elementDemand(demand, i)));
    return items.some((item) => item !== null) ? { items } : null;
  }
  const fields = [...(demand.fields?.keys() ?? [])];
  const isPlain = !demand.items && !demand.isPair && !fields.some((name) => name in Object.prototype);
  return isPlain && fields.length < places.fields.length ? { fields } : null;
}
