// Which of the key=value folders above a listing's files become fields, and with which values.
import type { Field } from "@rddjs/codec/internal";
import type { InputFile } from "../files/listing";
import { folderValuesIn } from "../files/partition-folders";

const PLAIN_INTEGER = /^(?:0|-?[1-9]\d*)$/;

export type FolderField = readonly [name: string, value: string | number | null];

/** An absent value fits a column of integers too. */
export function isIntegerText(text?: string | null): boolean {
  return typeof text !== "string" || (PLAIN_INTEGER.test(text) && Number.isSafeInteger(Number(text)));
}

/**
 * A folder counts if it lies under the path that was given. One in that path itself counts if it is `named`, or if it
 * differs between the files. The values of `typed` fields stay text, for their schema to convert. The paths of
 * `skipped` folders also decide which values are numbers.
 */
export function withFolderFields(
  files: InputFile[],
  named: readonly string[],
  typed: readonly string[],
  skipped: readonly string[] = [],
): InputFile[] {
  const found = files.map(({ path }) => new Map(folderValuesIn(path)));
  const under = new Set(
    files.flatMap(({ path, base }) => folderValuesIn(path.slice(base?.length ?? Infinity)).map(([key]) => key)),
  );
  const keys = [...new Set(found.flatMap((values) => [...values.keys()]))].filter(
    (key) => under.has(key) || named.includes(key) || found.some((values) => values.get(key) !== found[0].get(key)),
  );
  if (keys.length === 0) return files;
  const all = [...found, ...skipped.map((path) => new Map(folderValuesIn(path)))];
  const areNumbers = keys.map((key) => !typed.includes(key) && all.every((values) => isIntegerText(values.get(key))));
  return files.map((file, i) => ({
    ...file,
    folderFields: keys.map((key, k): FolderField => {
      const text = found[i].get(key) ?? null;
      return [key, text !== null && areNumbers[k] ? Number(text) : text];
    }),
  }));
}

export function folderFieldTypes(files: readonly Pick<InputFile, "folderFields">[]): Field[] {
  return (files[0]?.folderFields ?? []).map(([name], k) => {
    const values = files.map(({ folderFields }) => folderFields![k][1]);
    const nullable = values.includes(null);
    const isInteger = values.some((value) => typeof value === "number");
    return { name, type: isInteger ? { kind: "integer", bits: 64, nullable } : { kind: "string", nullable } };
  });
}
