// Evaluates an expression where a function's body would, without running any of that body.
// It is the only way to an arrow's `this`, which is not among its scopes.
import type { Debugger, InspectorNotification } from "node:inspector";
import { types } from "node:util";
import { compileFunction } from "node:vm";
import type { AnyFunction } from "../realm";
import { wakeDebugger } from "./scripts";
import { inspecting, post, session, shownName, withGlobal } from "./session";

// Parameters are destructured before any breakpoint, so the arguments themselves pause when touched.
// Built from text because minifiers drop `debugger`.
function tripwires(): unknown[] {
  const trap = compileFunction("debugger; throw new Error('not paused')") as () => never;
  return new Array<unknown>(64).fill(new Proxy({}, { get: trap, ownKeys: trap }));
}

function enter(fn: AnyFunction): void {
  const result = fn(...tripwires());
  if (types.isGeneratorFunction(fn)) (result as Generator).next();
}

function isAt(frame: Debugger.CallFrame, { scriptId, lineNumber, columnNumber }: Debugger.Location): boolean {
  const start = frame.functionLocation;
  return start?.scriptId === scriptId && start.lineNumber === lineNumber && start.columnNumber === columnNumber;
}

/** Gives the ids of the breakpoints. */
function breakEverywhere(start: Debugger.Location): string[] {
  const { locations } = post<Debugger.GetPossibleBreakpointsReturnType>("Debugger.getPossibleBreakpoints", {
    start,
    restrictToFunction: true,
  });
  const distinct = new Map(locations.map((location) => [`${location.lineNumber}:${location.columnNumber}`, location]));
  return Array.from(
    distinct.values(),
    (location) => post<Debugger.SetBreakpointReturnType>("Debugger.setBreakpoint", { location }).breakpointId,
  );
}

/** Undefined if the expression threw or the function could not be stopped. `fn` must not be a class. */
export function evaluateInside(
  fn: object,
  location: Debugger.Location,
  expression: string,
): { value: unknown } | undefined {
  // The answer comes back through a global, because the protocol passes no objects between realms.
  const exchange: { enter(): void; answer?: { value: unknown } } = { enter: () => enter(fn as AnyFunction) };
  inspecting((objectGroup) => {
    const onPause = ({ params }: InspectorNotification<Debugger.PausedEventDataType>): void => {
      try {
        const callFrameId = params.callFrames.find((frame) => isAt(frame, location))?.callFrameId;
        const statement = `void (${shownName}.answer = { value: ${expression} })`;
        if (callFrameId === undefined) return;
        post("Debugger.evaluateOnCallFrame", { callFrameId, expression: statement, objectGroup, silent: true });
      } finally {
        post("Debugger.resume", { terminateOnResume: true });
      }
    };
    wakeDebugger();
    const breakpoints = breakEverywhere(location);
    if (breakpoints.length === 0) return;
    session().on("Debugger.paused", onPause);
    try {
      post("Debugger.setSkipAllPauses", { skip: false });
      // Called through the protocol, because that is where a termination stops unwinding.
      withGlobal(exchange, () => post("Runtime.evaluate", { expression: `${shownName}.enter()`, objectGroup }));
    } catch {
      // The protocol reports the termination as an error.
    } finally {
      post("Debugger.setSkipAllPauses", { skip: true });
      session().off("Debugger.paused", onPause);
      for (const breakpointId of breakpoints) post("Debugger.removeBreakpoint", { breakpointId });
    }
  });
  return exchange.answer;
}
