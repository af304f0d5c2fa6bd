import type { OptionalPackage } from "./optional-package";
import type { OutputSettings } from "./output/save-options";
import type { TableSettings } from "./table/table-options";

/** Names a format in a way that can be sent to executors. */
export interface FormatSpec {
  /** One in the table of built-in formats, "packaged" for that of `package`, or "custom" for the one in `code`. */
  readonly format: string;
  /** `file` is where the driver found it. */
  readonly package?: OptionalPackage & { readonly file: string };
  /** The user's functions. Unlike the rest, this is no plain data, and is shipped as a closure is. */
  readonly code?: unknown;
}

/** Which files to read and how. */
export interface SourceSpec extends TableSettings, FormatSpec {
  /** CSV's option of this name. */
  readonly columns?: readonly (readonly [name: string, type: string])[];
  /** Whether a zip archive is one file, rather than its members. */
  readonly keepsArchives?: boolean;
}

/** Where to save and how. */
export interface SinkSpec extends OutputSettings, FormatSpec {}
