// Folders named key=value, as Hive laid them out and as Spark, pyarrow and DuckDB read and write them.
import { nameOf, parentPath } from "./paths";

const NULL_VALUE = "__HIVE_DEFAULT_PARTITION__";
/** Spark's list. It decodes each escape as one character, so letters outside ASCII stay as they are. */
// eslint-disable-next-line no-control-regex -- these are what is escaped
const ESCAPED = /[\0-\x1f"#%'*/:=?\\\x7f{[\]^]/g;

export type FolderValue = readonly [key: string, value: string | null];

/** Unlike other names that begin with "_", such a one is not hidden. */
export function isPartitionFolder(name: string): boolean {
  return name.indexOf("=") > 0 && !name.startsWith(".");
}

const escaped = (character: string): string =>
  `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;

function unescaped(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return run;
    }
  });
}

export function folderName([key, value]: FolderValue): string {
  // DuckDB takes NULL for null too.
  const text = value?.replace(ESCAPED, escaped).replace(/^(?:_(?=_HIVE_DEFAULT_PARTITION__$)|n(?=ull$))/i, escaped);
  return `${key.replace(ESCAPED, escaped).replace(/^\./, escaped)}=${text ?? NULL_VALUE}`;
}

export function parseFolderName(name: string): FolderValue {
  const at = name.indexOf("=");
  const value = name.slice(at + 1);
  return [unescaped(name.slice(0, at)), value === NULL_VALUE ? null : unescaped(value)];
}

/** The key=value folders in the path of a file, outermost first. */
export function folderValuesIn(path: string): FolderValue[] {
  return path.includes("=") ? path.split(/[/\\]/).slice(0, -1).filter(isPartitionFolder).map(parseFolderName) : [];
}

/** The nearest directory above a file that is not a partition folder. */
export function tableRootOf(file: string): string {
  let directory = parentPath(file);
  while (isPartitionFolder(nameOf(directory)) && directory !== parentPath(directory)) directory = parentPath(directory);
  return directory;
}
