// Keys are stored as digests of a canonical text, which is part of the format: docs/memo-format.md specifies it.
import { contentOf, refuseKey, registrationOf } from "@rddjs/codec/internal";
import type * as Crypto from "node:crypto";
import { KEY_BYTES } from "./format";

let hash: typeof Crypto.hash | undefined;

/** Ids of classes last only as long as a program, so a class stands by its name. */
function classNameOf(key: object): string {
  const prototype = Object.getPrototypeOf(key) as object;
  return registrationOf(prototype)?.id ?? prototype.constructor.name;
}

function objectText(key: object, depth: number): string {
  const { type, classId, parts } = contentOf(key, depth);
  const text = classId === "" ? type : type + JSON.stringify(classNameOf(key));
  if (parts instanceof Uint8Array) return `${text}(${Buffer.from(parts).toString("base64")})`;
  const texts: string[] = [];
  for (let i = 0; i < parts.length; i++) texts.push(keyText(parts[i], depth + 1));
  return `${text}(${(type === "Set" || type === "Map" ? texts.sort() : texts).join()})`;
}

export function keyText(key: unknown, depth = 0): string {
  switch (typeof key) {
    case "string":
      return JSON.stringify(key);
    case "bigint":
      return `${key}n`;
    case "number":
    case "boolean":
    case "undefined":
      return String(key);
    case "object":
      return key === null ? "null" : objectText(key, depth);
    default:
      return refuseKey(key, `a ${typeof key} has no content to compare`);
  }
}

/** Equal for equal keys, in every run and release. Each character is a byte. */
export function keyDigest(key: unknown): string {
  // Loading it would add to the start of every program.
  hash ??= (require("node:crypto") as typeof Crypto).hash;
  return hash("sha256", keyText(key), "binary").slice(0, KEY_BYTES);
}
