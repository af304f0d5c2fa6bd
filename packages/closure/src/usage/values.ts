// The abstract values over which a function is interpreted, and what a demand on one asks of the arguments.
import {
  elementDemand,
  fieldDemand,
  Form,
  itemDemand,
  joinDemands,
  NOTHING,
  whole,
  withField,
  withItems,
  type Composition,
  type Demand,
} from "@rddjs/codec/internal";
import type { Primitive } from "../plan";
import type { Binding, FunctionSyntax, Unit } from "./shipped-code";

/** The step of a path that stands for any item of an iterable. */
export const EACH = null;

export interface Entry {
  /** Undefined for a spread. */
  readonly name: string | undefined;
  readonly value: Value;
}

/** The variables of one call. */
export interface Frame {
  readonly unit: Unit;
  readonly owner: FunctionSyntax | undefined;
  readonly values: Map<Binding, Value>;
  readonly outer: Frame | undefined;
  /** What the call returns, or for a generator, yields. */
  readonly results: Value[];
}

export type Value =
  | { readonly kind: "argument"; readonly index: number; readonly path: readonly (string | typeof EACH)[] }
  /** Holds no part of an argument, other than one that is already demanded whole. */
  | { readonly kind: "other"; readonly isNumeric?: boolean }
  | { readonly kind: "primitive"; readonly value: Primitive }
  | { readonly kind: "captured"; readonly index: number }
  | { readonly kind: "global"; readonly name: string }
  | { readonly kind: "closure"; readonly syntax: FunctionSyntax; readonly frame: Frame }
  | { readonly kind: "record"; readonly entries: readonly Entry[] }
  | { readonly kind: "tuple"; readonly items: readonly Value[] }
  | { readonly kind: "list"; readonly item: Value }
  | { readonly kind: "either"; readonly options: readonly Value[] };

export const OTHER: Value = { kind: "other" };
/** A number, and not a bigint. */
export const NUMBER: Value = { kind: "other", isNumeric: true };

export function either(options: readonly Value[]): Value {
  const distinct = [...new Set(options.flatMap((option) => (option.kind === "either" ? option.options : [option])))];
  return distinct.length <= 1 ? (distinct[0] ?? OTHER) : { kind: "either", options: distinct };
}

/** Calls `onLeaf` for each part of a value that is no literal, with what `demand` asks of that part. */
export function distribute(value: Value, demand: Demand, onLeaf: (leaf: Value, demand: Demand) => void): void {
  const pass = (part: Value, asked: Demand): void => void (asked === NOTHING || distribute(part, asked, onLeaf));
  switch (value.kind) {
    case "either":
      return value.options.forEach((option) => pass(option, demand));
    case "list":
      return pass(value.item, itemDemand(demand));
    case "tuple": {
      const isRefused = demand.isPair && value.items.length !== 2;
      return value.items.forEach((item, i) => pass(item, isRefused ? itemDemand(demand) : elementDemand(demand, i)));
    }
    case "record": {
      // It is no array, and the error that says so may show it.
      const asked = demand.isPair || demand.items ? whole("an object is used as an array") : demand;
      const fields = new Map(asked.fields);
      for (const { name, value: part } of value.entries.toReversed()) {
        if (name === undefined) pass(part, { ...asked, forms: Form.EXACT, fields: new Map(fields) });
        else pass(part, fieldDemand({ ...asked, fields }, name));
        // A later entry hides an earlier one.
        if (name !== undefined) fields.delete(name);
      }
      return;
    }
    default:
      onLeaf(value, demand);
  }
}

/** Adds a demand on a part of an argument to `demands`, which has one for each argument. */
export function addDemand(demands: Demand[], { index, path }: Value & { kind: "argument" }, demand: Demand): void {
  const outer = path.reduceRight((inner, step) => (step === EACH ? withItems(inner) : withField(step, inner)), demand);
  demands[index] = joinDemands(demands[index] ?? NOTHING, outer);
}

export function compositionOf(value: Value): Composition | undefined {
  if (value.kind === "tuple") return { kind: "tuple", items: value.items.map(compositionOf) };
  return value.kind === "argument" && !value.path.includes(EACH) ? (value as Composition) : undefined;
}
