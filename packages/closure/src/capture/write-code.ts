import { codeFor } from "../syntax/code";
import { markConstants } from "./constants";
import { type Draft, isClassCode } from "./draft";
import type { Graph } from "./graph";

export function writeCode(graph: Graph, draft: Draft): void {
  const { analysis, provenance, location, node, early, bindings } = draft;
  const at = { line: location.lineNumber, column: location.columnNumber ?? 0 };
  const strict = provenance.script.strict || (analysis.form !== "function" && isClassCode(graph, draft));
  if (draft.isUsers && node.identity === undefined) markConstants(draft);
  const wrapping = {
    early,
    bindings,
    strict,
    rebindable: node.identity !== undefined,
    mapped: provenance.author === "user",
  };
  node.code = codeFor(analysis, provenance.script, at, wrapping);
}
