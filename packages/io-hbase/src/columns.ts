// A qualifier may be any bytes. In a column's name, those that are not text are written \xNN, as in HBase's shell.
import { isUtf8 } from "node:buffer";

const escaped = (character: string): string =>
  `\\x${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;

export function columnName(family: Buffer, qualifier: Buffer): string {
  const text = isUtf8(qualifier)
    ? qualifier
        .toString()
        .replace(/[\p{Cc}\\]/gu, (character) => Buffer.from(character).toString("latin1").replace(/./gs, escaped))
    : qualifier.toString("latin1").replace(/[^ -[\]-~]/g, escaped);
  return `${family.toString()}:${text}`;
}

/** A name without a colon is a whole family, and has no qualifier. */
export function parseColumn(name: string): { family: Buffer; qualifier: Buffer | undefined } {
  const colon = name.indexOf(":");
  if (colon < 0) return { family: Buffer.from(name), qualifier: undefined };
  const parts = name.slice(colon + 1).split(/\\x([\dA-Fa-f]{2})/);
  const qualifier = Buffer.concat(parts.map((part, i) => Buffer.from(part, i % 2 === 0 ? "utf8" : "hex")));
  return { family: Buffer.from(name.slice(0, colon)), qualifier };
}
