import type { InputSettings } from "../files/input-options";
import type { TextSettings } from "../text/text-options";
import type { ColumnType, Conventions } from "./cell-types";

/** The checked options of a CSV source, as they are sent to tasks. */
export interface CsvSourceSpec extends InputSettings, TextSettings {
  readonly format: "csv";
  readonly header: boolean;
  readonly separator: string | undefined;
  readonly columns: readonly (readonly [name: string, type: ColumnType])[];
  readonly conventions: Conventions | undefined;
}
