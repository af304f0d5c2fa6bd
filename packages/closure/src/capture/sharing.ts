// When one function assigns a variable that another reads, their copies must share it too.
// The inspector shows copies of scopes, with no identity, so sharing is found by experiment.
import { evaluateInside } from "../inspect/frame";
import { internalsOf } from "../inspect/internals";
import type { CapturedVariable, Draft } from "./draft";
import type { Graph } from "./graph";

interface Holder {
  draft: Draft;
  captured: CapturedVariable;
}

const verdicts = new WeakMap<object, WeakMap<object, Map<string, boolean>>>();

/** Changes the variable as one function sees it, looks at it through the other, and puts it back. */
function observe(through: Holder, other: Holder): boolean | undefined {
  const { name } = through.captured.variable;
  if (through.draft.analysis.form === "class") return undefined;
  const setter = `(${name}$) => { ${name} = ${name}$; }`;
  const assign = evaluateInside(through.draft.fn, through.draft.location, setter)?.value as
    ((value: unknown) => void) | undefined;
  const sees = ({ draft }: Holder, value: unknown): boolean =>
    internalsOf(draft.fn).scopes.find(({ object }) => name in object)?.object[name] === value;
  if (assign === undefined) return undefined;
  const marker = {};
  try {
    assign(marker);
  } catch {
    // An import cannot be assigned.
    return undefined;
  }
  try {
    return sees(through, marker) ? sees(other, marker) : undefined;
  } finally {
    assign(through.captured.value);
  }
}

function isSameVariable(writer: Holder, other: Holder): boolean {
  const [mine, theirs] = [writer.captured.scope, other.captured.scope];
  if (!Object.is(writer.captured.value, other.captured.value)) return false;
  if (mine === undefined || theirs === undefined) return mine === theirs;
  const inSameScript = writer.draft.location.scriptId === other.draft.location.scriptId;
  if (mine.description !== theirs.description) return false;
  if (mine.description === "Script" || (mine.description === "Module" && inSameScript)) return true;
  if (mine.description !== "Module" && !inSameScript) return false;

  const byFunction = verdicts.get(writer.draft.fn) ?? new WeakMap<object, Map<string, boolean>>();
  const byName = byFunction.get(other.draft.fn) ?? new Map<string, boolean>();
  verdicts.set(writer.draft.fn, byFunction.set(other.draft.fn, byName));
  const { name } = writer.captured.variable;
  if (!byName.has(name)) byName.set(name, observe(writer, other) ?? observe(other, writer) ?? inSameScript);
  return byName.get(name)!;
}

/** Moves each such variable into a cell that all its functions hold. */
export function shareVariables(graph: Graph, drafts: Draft[]): void {
  const holders = drafts.flatMap((draft) => draft.captured.map((captured) => ({ draft, captured })));
  for (const writer of holders) {
    const { variable, binding, position } = writer.captured;
    if (binding.mode !== "let") continue;
    const sharers = holders.filter(
      (other) =>
        other !== writer &&
        other.captured.variable.name === variable.name &&
        other.captured.binding.mode !== "cell" &&
        isSameVariable(writer, other),
    );
    if (sharers.length === 0) continue;
    const cell = graph.add([["value"], writer.draft.node.variables[position]]);
    for (const { draft, captured } of [writer, ...sharers]) {
      captured.binding.mode = "cell";
      draft.node.variables[captured.position] = cell;
    }
  }
}
