// Whatever a task throws must reach the driver, even if parts of it could not be a row.
import { ClosureError } from "@rddjs/closure/internal";
import {
  decodeBatch,
  encodeBatch,
  isPermanent,
  preview,
  RDDError,
  withoutInlineSource,
  type ErrorCode,
} from "@rddjs/codec/internal";
import { InputError } from "@rddjs/io/internal/light";

const OWN_CLASSES = { RDDError, InputError, ClosureError };
const MAX_CAUSES = 16;

export interface PackedError {
  /** The thrown value, or an error of its class with the fields that could be copied. */
  readonly bytes?: Uint8Array;
  readonly ownClass?: keyof typeof OWN_CLASSES;
  readonly code?: ErrorCode;
  readonly isPermanent?: boolean;
  /** These stand in when `bytes` cannot be decoded. */
  readonly name: string;
  readonly message: string;
  readonly stack?: string;
  readonly cause?: PackedError;
}

function tryEncode(value: unknown): Uint8Array | undefined {
  try {
    return new Uint8Array(encodeBatch([value]));
  } catch {
    return undefined;
  }
}

export function packError(error: unknown, depth = 0): PackedError {
  const { name, message, stack, cause } = Object(error) as Partial<Error>;
  const text = {
    name: typeof name === "string" ? name : "Error",
    message: typeof message === "string" ? message : preview(error),
    stack: typeof stack === "string" ? withoutInlineSource(stack) : undefined,
  };
  const packCause = (): PackedError | undefined =>
    cause === undefined || depth >= MAX_CAUSES ? undefined : packError(cause, depth + 1);
  const ownClass = text.name as keyof typeof OWN_CLASSES;
  if (error instanceof RDDError && Object.is(error.constructor, OWN_CLASSES[ownClass])) {
    return { ...text, ownClass, code: error.code, isPermanent: isPermanent(error), cause: packCause() };
  }
  const whole = tryEncode(error);
  return whole
    ? { ...text, bytes: whole }
    : { ...text, bytes: encodeCopyableFields(Object(error) as object, text), cause: packCause() };
}

function encodeCopyableFields(error: object, { name, message, stack }: PackedError): Uint8Array | undefined {
  const { code } = error as { code?: unknown };
  const fields = Object.entries({ ...error, ...(code === undefined ? {} : { code }) }).filter(([, value]) =>
    tryEncode(value),
  );
  const copy = Object.assign(new Error(message), Object.fromEntries(fields), { stack });
  const ofItsClass = tryEncode(Object.setPrototypeOf(copy, Object.getPrototypeOf(error) as object | null));
  return ofItsClass ?? tryEncode(Object.assign(Object.setPrototypeOf(copy, Error.prototype), { name }));
}

export function unpackError(packed: PackedError): unknown {
  const error = rebuild(packed);
  if (packed.cause === undefined) return error;
  return Object.defineProperty(error, "cause", {
    value: unpackError(packed.cause),
    writable: true,
    configurable: true,
  });
}

function rebuild({ bytes, ownClass, code, name, message, stack }: PackedError): unknown {
  if (ownClass !== undefined) {
    const error = new RDDError(code as ErrorCode, message);
    return Object.assign(Object.setPrototypeOf(error, OWN_CLASSES[ownClass].prototype), { stack });
  }
  try {
    if (bytes !== undefined) return decodeBatch(bytes)[0];
  } catch {
    // Its class could not be rebuilt here. The text below still tells the user what happened.
  }
  return Object.assign(new Error(message), { name, stack });
}
