// An inspector session on this very thread. Its replies arrive before `post` returns.
import type { Runtime, Session } from "node:inspector";
import { RDDError } from "@rddjs/codec/internal";
import { mainGlobal } from "../realm";

const objectGroup = "rddjs";

/** Values cross between the program and the protocol as the `value` of this object. */
const bridge: { value: unknown } = { value: undefined };
let connection: { session: Session; bridgeId: string } | undefined;

export function unsupportedRuntime(problem: string, cause?: unknown): RDDError {
  return new RDDError(
    "UNSUPPORTED_RUNTIME",
    `Functions cannot be shipped from Node ${process.version}: ${problem}. ` +
      `Use an official build of a current Node release, without the permission model.`,
    { cause },
  );
}

/** The name under which `withGlobal` shows a value to evaluated code. */
export const shownName = "__rddjsInspected";

export function withGlobal<Result>(value: unknown, work: () => Result): Result {
  const globals = [mainGlobal, globalThis];
  for (const global of globals) Object.defineProperty(global, shownName, { value, configurable: true });
  try {
    return work();
  } finally {
    for (const global of globals) Reflect.deleteProperty(global, shownName);
  }
}

function connect(): { session: Session; bridgeId: string } {
  try {
    const session = new (require("node:inspector") as typeof import("node:inspector")).Session();
    session.connect();
    const evaluate = (): Runtime.EvaluateReturnType => send(session, "Runtime.evaluate", { expression: shownName });
    return { session, bridgeId: withGlobal(bridge, evaluate).result.objectId! };
  } catch (cause) {
    throw unsupportedRuntime("its inspector is not available", cause);
  }
}

function send<Reply>(session: Session, method: string, parameters: object): Reply {
  let outcome: { error: Error | null; reply: unknown } | undefined;
  session.post(method, parameters, (error, reply) => (outcome = { error, reply }));
  if (outcome === undefined) throw unsupportedRuntime(`its inspector did not answer ${method} at once`);
  if (outcome.error) throw outcome.error;
  return outcome.reply as Reply;
}

export function session(): Session {
  return (connection ??= connect()).session;
}

export function post<Reply>(method: string, parameters: object = {}): Reply {
  return send(session(), method, parameters);
}

function callOnBridge(functionDeclaration: string, parameters: Runtime.CallArgument[]): Runtime.RemoteObject {
  const objectId = (connection ??= connect()).bridgeId;
  const call = { objectId, functionDeclaration, arguments: parameters, objectGroup };
  return post<Runtime.CallFunctionOnReturnType>("Runtime.callFunctionOn", call).result;
}

/** The protocol's id for an object, valid until the enclosing `inspecting` ends. */
export function idOf(object: object): string {
  bridge.value = object;
  return callOnBridge("function(){return this.value}", []).objectId!;
}

/** The real value behind the protocol's description of it. */
export function valueOf({ objectId, unserializableValue, value }: Runtime.RemoteObject): unknown {
  if (objectId === undefined && unserializableValue === undefined) return value;
  callOnBridge("function(value){this.value=value}", [objectId === undefined ? { unserializableValue } : { objectId }]);
  return bridge.value;
}

/** Runs `work`, then lets go of the objects that the protocol described for it. */
export function inspecting<Result>(work: (objectGroup: string) => Result): Result {
  try {
    return work(objectGroup);
  } finally {
    bridge.value = undefined;
    if (connection !== undefined) post("Runtime.releaseObjectGroup", { objectGroup });
  }
}
