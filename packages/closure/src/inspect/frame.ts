// Evaluates an expression where a function's body would, without running any of that body.
// It is the only way to an arrow's `this`, which is not among its scopes.
//
// The function is called with a conditional breakpoint at every place where it could start. The condition evaluates
// the expression and asks for a termination, which V8 carries out as it leaves the breakpoint. It does not pause:
// that takes milliseconds, and Node would then wait for any debugger that the user has attached.
import type { Debugger } from "node:inspector";
import { types } from "node:util";
import type { AnyFunction } from "../realm";
import { keyOfLocation } from "./internals";
import { wakeDebugger } from "./scripts";
import { inspecting, post, session, shownName, withGlobal } from "./session";

// Parameters are destructured before any breakpoint. This fits every pattern and leaves no default to evaluate.
const anything: object = new Proxy({}, { get: (_, key) => (key === Symbol.iterator ? () => many.values() : anything) });
const many = new Array<object>(64).fill(anything);

function enter(fn: AnyFunction): void {
  const result = fn(...many);
  if (types.isGeneratorFunction(fn)) (result as Generator).next();
}

/** Gives whether V8 refused. It answers a request that it accepts only later. */
function terminate(): boolean {
  let refused = false;
  session().post("Runtime.terminateExecution", (error) => (refused = error !== null));
  return refused;
}

function terminateFromPause(): void {
  post("Debugger.resume", { terminateOnResume: true });
}

/** A condition that throws counts as false and lets the body run, so whatever goes wrong here is true, and pauses. */
function conditionFor(expression: string): string {
  const answer = `try { ${shownName}.answer = { value: eval(${JSON.stringify(expression)}) } } catch {}`;
  return `${answer} try { ${shownName}.terminate() } catch { true }`;
}

const places = new Map<string, Debugger.BreakLocation[]>();

function placesIn(start: Debugger.Location): Debugger.BreakLocation[] {
  let distinct = places.get(keyOfLocation(start));
  if (distinct === undefined) {
    const { locations } = post<Debugger.GetPossibleBreakpointsReturnType>("Debugger.getPossibleBreakpoints", {
      start,
      restrictToFunction: true,
    });
    distinct = [...new Map(locations.map((location) => [keyOfLocation(location), location])).values()];
    places.set(keyOfLocation(start), distinct);
  }
  return distinct;
}

/** Adds the breakpoints' ids to `ids`, and gives whether they are sure to stop the function. */
function breakEverywhere(start: Debugger.Location, condition: string, ids: string[]): boolean {
  for (const location of placesIn(start)) {
    try {
      ids.push(post<Debugger.SetBreakpointReturnType>("Debugger.setBreakpoint", { location, condition }).breakpointId);
    } catch {
      // Newer V8s may not find the end of an arrow that is a class's last field. Whatever has an effect has an earlier place.
      if (location.type !== "return") return false;
    }
  }
  return ids.length > 0;
}

/** Undefined if the expression threw or the function could not be stopped. `fn` must not be a class. */
export function evaluateInside(
  fn: object,
  location: Debugger.Location,
  expression: string,
): { value: unknown } | undefined {
  // The answer comes back through a global, because the protocol passes no objects between realms.
  const exchange = { enter: () => enter(fn as AnyFunction), terminate, answer: undefined };
  inspecting((objectGroup) => {
    wakeDebugger();
    const breakpoints: string[] = [];
    session().on("Debugger.paused", terminateFromPause);
    try {
      if (!breakEverywhere(location, conditionFor(expression), breakpoints)) return;
      post("Debugger.setSkipAllPauses", { skip: false });
      // Called through the protocol, because that is where a termination stops unwinding.
      withGlobal(exchange, () => post("Runtime.evaluate", { expression: `${shownName}.enter()`, objectGroup }));
    } catch {
      // The protocol reports the termination as an error.
    } finally {
      post("Debugger.setSkipAllPauses", { skip: true });
      session().off("Debugger.paused", terminateFromPause);
      for (const breakpointId of breakpoints) post("Debugger.removeBreakpoint", { breakpointId });
    }
  });
  return exchange.answer;
}
