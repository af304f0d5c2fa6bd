import type { InputSettings } from "./files/input-options";
import type { OptionalPackage } from "./optional-package";
import type { OutputSettings } from "./output/save-options";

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
export interface SourceSpec extends InputSettings, FormatSpec {
  /** The fields that are read, if not all. */
  readonly fields?: readonly string[];
}

/** Where to save and how. */
export interface SinkSpec extends OutputSettings, FormatSpec {}
