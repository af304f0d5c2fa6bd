// What a program needs of a value. The closure package finds this for a function's arguments, the planner carries it
// from an action back to the sources, and the readers of tables leave out the rest.

/** The cheaper forms that a value may have with no function able to tell. They are bits of a mask. */
export const Form = {
  /** Only the value itself will do. */
  EXACT: 0,
  DATE_AS_NUMBER: 1,
  DECIMAL_AS_NUMBER: 2,
  /** An object with the getters of a `Date`. It cannot be encoded. */
  DATE_AS_VIEW: 4,
  /** For a value that is only converted to a number, or not looked at. */
  ANY: 7,
} as const;

export interface Demand {
  /** Why every part of the value is needed, if it is. It is empty where no function is to blame. */
  readonly whole?: string;
  readonly forms: number;
  /** The members that are read, with indexes as strings. */
  readonly fields?: ReadonlyMap<string, Demand>;
  /** Set if the value is iterated over: what is needed of each item. */
  readonly items?: Demand;
  /** Anything but a pair is an error here, whose message shows the value. */
  readonly isPair?: boolean;
  /** The value may be encoded, with all its parts, whether or not they are read. */
  readonly isStored?: boolean;
}

export const NOTHING: Demand = { forms: Form.ANY };
export const STORED: Demand = { forms: Form.ANY, isStored: true };

export function whole(reason: string, forms: number = Form.EXACT): Demand {
  return { whole: reason, forms };
}

export function withField(name: string, demand: Demand): Demand {
  return { forms: Form.EXACT, fields: new Map([[name, demand]]) };
}

export function withItems(items: Demand): Demand {
  return { forms: Form.EXACT, items };
}

export function pairOf(key: Demand, value: Demand): Demand {
  return { forms: Form.EXACT, fields: new Map(Object.entries([key, value])), isPair: true };
}

/** What satisfies both. */
export function joinDemands(a: Demand, b: Demand): Demand {
  if (a === NOTHING || b === NOTHING) return a === NOTHING ? b : a;
  const forms = a.forms & b.forms;
  const isStored = a.isStored || b.isStored;
  if (a.whole !== undefined || b.whole !== undefined)
    return { whole: b.whole === "" ? "" : (a.whole ?? b.whole), forms, isStored };
  const fields = new Map(a.fields);
  for (const [name, demand] of b.fields ?? []) fields.set(name, joinDemands(fields.get(name) ?? NOTHING, demand));
  const items = a.items && b.items ? joinDemands(a.items, b.items) : (a.items ?? b.items);
  return { forms, fields, items, isPair: a.isPair || b.isPair, isStored };
}

/** Whether a value that satisfies `a` satisfies `b`. */
export function covers(a: Demand, b: Demand): boolean {
  if (a.whole !== undefined && a.forms === Form.EXACT) return true;
  if ((a.forms & ~b.forms) !== 0 || (b.isStored && !a.isStored)) return false;
  if (a.whole !== undefined || b.whole !== undefined) return a.whole !== undefined;
  if ((b.isPair && !a.isPair) || (b.items && !(a.items && covers(a.items, b.items)))) return false;
  return [...(b.fields ?? [])].every(([name, demand]) => a.fields?.has(name) && covers(a.fields.get(name)!, demand));
}

/** What a demand on an object asks of one member. */
export function fieldDemand(demand: Demand, name: string): Demand {
  if (demand.whole !== undefined) return whole(demand.whole);
  return joinDemands(demand.fields?.get(name) ?? NOTHING, demand.isStored ? STORED : NOTHING);
}

/** What a demand on an array asks of an element whose index is not known. */
export function itemDemand(demand: Demand): Demand {
  if (demand.isPair) return whole(demand.whole ?? "it is used as a pair");
  const names = [...(demand.fields?.keys() ?? [])].filter((name) => name !== "length");
  return ["0", ...names].reduce((all, name) => joinDemands(all, fieldDemand(demand, name)), demand.items ?? NOTHING);
}

/** What a demand on an array asks of the element at `index`. Code that iterates over it may also reorder it. */
export function elementDemand(demand: Demand, index: number): Demand {
  return demand.items ? itemDemand(demand) : fieldDemand(demand, String(index));
}
