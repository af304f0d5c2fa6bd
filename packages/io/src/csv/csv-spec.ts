import type { TableSettings } from "../table/table-options";
import type { TextSettings } from "../text/text-options";
import type { ColumnType, Conventions } from "./cell-types";

/** The checked options of a CSV source, as they are sent to tasks. */
export interface CsvSourceSpec extends TableSettings, TextSettings {
  readonly format: "csv";
  readonly header: boolean;
  readonly separator: string | undefined;
  readonly quote: string | false | undefined;
  readonly escape: string | undefined;
  readonly comment: string | undefined;
  readonly skipRows: number;
  readonly ragged: boolean;
  readonly columns: readonly (readonly [name: string, type: ColumnType])[];
  readonly conventions: Conventions | undefined;
}

/** The columns that the options name, in order. */
export function namedColumns({ fields, columns }: CsvSourceSpec): readonly string[] {
  return fields ?? columns.map(([name]) => name);
}
