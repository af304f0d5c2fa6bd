// An arrow's `super` starts from the object that its method was defined on, which not even the inspector shows.
// That object is among the prototypes of `this`, and has a method whose text encloses the arrow.
import { internalsOf } from "../inspect/internals";
import { descriptorOf, isNativeSource, isObject, prototypesOf, sourceOf } from "../realm";
import { analyse, type Use } from "../syntax/analysis";
import { type Position, positionsIn } from "../syntax/layout";
import { receiverUses } from "./narrowing";
import { Refusal } from "./path";
import type { Subject } from "./variables";

function isBefore(a: Position, b: Position): boolean {
  return a.line < b.line || (a.line === b.line && a.column < b.column);
}

function encloses(method: unknown, { fn, location }: Subject): boolean {
  if (typeof method !== "function") return false;
  const source = sourceOf(method);
  if (isNativeSource(source) || !source.includes(sourceOf(fn))) return false;
  const [analysis, at] = [analyse(source), internalsOf(method).location];
  if (analysis.form === "arrow" || analysis.form === "function" || at?.scriptId !== location.scriptId) return false;
  const positionOf = positionsIn(analysis, { line: at.lineNumber, column: at.columnNumber ?? 0 });
  const arrow = { line: location.lineNumber, column: location.columnNumber ?? 0 };
  return isBefore(positionOf(analysis.start), arrow) && isBefore(arrow, positionOf(analysis.end));
}

function isHomeOf(arrow: Subject, holder: object): boolean {
  const members = Reflect.ownKeys(holder).flatMap((key) => Object.values(descriptorOf(holder, key)!) as unknown[]);
  return [holder, ...members].some((member) => encloses(member, arrow));
}

/** What an arrow needs to use `super`: the base, or those members of it that are named, and their uses of `this`. */
export function baseOf(arrow: Subject, receiver: unknown): { base: object | null; uses: Use[] } {
  const homes = isObject(receiver) ? [receiver, ...prototypesOf(receiver)].filter((it) => isHomeOf(arrow, it)) : [];
  if (homes.length !== 1) {
    throw new Refusal(
      { parent: arrow.path, step: { variable: "super" } },
      "cannot be traced to one class. Move that call into a method, and call the method through `this`",
    );
  }
  const chain = prototypesOf(homes[0]);
  const whole = { base: chain.at(0) ?? null, uses: [{ members: [], called: false }] };
  const named = { base: {}, uses: [] as Use[] };
  for (const { members } of arrow.analysis.superUses) {
    const descriptor = members.length > 0 && chain.map((link) => descriptorOf(link, members[0])).find(Boolean);
    if (!descriptor) return whole;
    for (const member of [descriptor.value, descriptor.get, descriptor.set]) {
      const uses = receiverUses(member);
      if (uses === undefined) return whole;
      named.uses.push(...uses);
    }
    Object.defineProperty(named.base, members[0], descriptor);
  }
  return named;
}
