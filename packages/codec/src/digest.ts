import type * as Crypto from "node:crypto";
import { types } from "node:util";
import { bytesOf } from "./object-kind";

const FLUSH_LENGTH = 2 ** 16;

/** A value that is no plain data, and so has no digest. */
export class Undigestible extends Error {}

/**
 * A SHA-256 of plain data that depends only on what a program can observe of it, unlike one of V8's serialisation. An
 * object's fields count in order of name, and one that is undefined does not count.
 */
export class Digest {
  // Loading it would add to the start of every program.
  private readonly hash = (require("node:crypto") as typeof Crypto).createHash("sha256");
  private text = "";

  add(value: unknown): this {
    if (typeof value === "string") this.text += JSON.stringify(value);
    else if (typeof value === "object" && value !== null) this.addObject(value);
    else if (typeof value === "function" || typeof value === "symbol") throw new Undigestible(`a ${typeof value}`);
    else this.text += Object.is(value, -0) ? "-0," : `${value as number}${typeof value === "bigint" ? "n" : ""},`;
    if (this.text.length > FLUSH_LENGTH) this.flush();
    return this;
  }

  /** 128 bits, in hexadecimal. */
  end(): string {
    this.flush();
    return this.hash.digest("hex").slice(0, 32);
  }

  private flush(): void {
    this.hash.update(this.text);
    this.text = "";
  }

  private addList(name: string, items: Iterable<unknown>): void {
    this.text += `${name}[`;
    for (const item of items) this.add(item);
    this.text += "]";
  }

  private addObject(value: object): void {
    if (Array.isArray(value)) return this.addList("", value);
    const name = Object.prototype.toString.call(value);
    if (ArrayBuffer.isView(value) || types.isArrayBuffer(value)) {
      this.text += `${name}${value.byteLength}:`;
      this.flush();
      return void this.hash.update(bytesOf(value));
    }
    if (types.isDate(value)) return this.addList(name, [value.getTime()]);
    if (types.isRegExp(value)) return this.addList(name, [value.source, value.flags]);
    if (types.isMap(value) || types.isSet(value)) return this.addList(name, value);
    const prototype: unknown = Object.getPrototypeOf(value);
    if (prototype !== null && Object.getPrototypeOf(prototype) !== null) throw new Undigestible(name);
    this.text += "{";
    for (const key of Object.keys(value).sort()) {
      const field = (value as Record<string, unknown>)[key];
      if (field !== undefined) this.add(key).add(field);
    }
    this.text += "}";
  }
}

export function digestOf(...values: unknown[]): string {
  return new Digest().add(values).end();
}
