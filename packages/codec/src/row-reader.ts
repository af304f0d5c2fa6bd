// Builds the rows of encoded columns one at a time. Inlined into the loop that uses a row, it need not allocate the
// row at all, and what it does allocate is used while it is still in the nearest cache.
import { CodeCache } from "./code-cache";
import { ListColumn, StructColumn, type Column } from "./columns";
import { valuesOf, type Values } from "./values";

export type RowReader = (index: number) => unknown;

export interface RowPlan {
  readonly factory: (leaves: Values[]) => RowReader;
  readonly leaves: readonly Column[];
}

const MAX_CACHED_SHAPES = 1000;
/** V8 does not inline a function that reads more. */
const MAX_READS = 40;
const factories = new CodeCache<RowPlan["factory"]>(MAX_CACHED_SHAPES);

/** Of one column of rows, or of keys and values. Undefined if there is nothing to gain over their arrays. */
export function rowPlanOf(columns: readonly Column[]): RowPlan | undefined {
  if (!columns.some((column) => column instanceof StructColumn || column instanceof ListColumn)) return undefined;
  const leaves: Column[] = [];
  const kinds: string[] = [];
  let reads = 0;
  const leaf = (column: Column): string => {
    kinds.push(column.constructor.name);
    return `p${leaves.push(column) - 1}`;
  };
  const expressionOf = (column: Column): string => {
    if (column instanceof StructColumn && column.maker.literal)
      return column.maker.literal(column.parts.map(expressionOf));
    const width = column instanceof ListColumn ? column.width : undefined;
    reads += width ?? 1;
    if (width === undefined) return `${leaf(column)}[i]`;
    const data = leaf((column as ListColumn).elements);
    return `[${Array.from({ length: width }, (_, j) => `${data}[${width} * i + ${j}]`).join()}]`;
  };
  const parts = columns.map(expressionOf);
  if (leaves.every((one, i) => one === columns[i]) || reads > MAX_READS) return undefined;
  // The kinds keep apart shapes whose arrays differ, so that each reader's loads see one kind.
  const source = `const [${leaves.map((_, i) => `p${i}`).join()}] = leaves; // ${kinds.join()}
    return (i) => (${parts.length === 1 ? parts[0] : `[${parts.join()}]`});`;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- field names are only ever quoted literals in it
  return { factory: factories.get(source, () => new Function("leaves", source) as RowPlan["factory"]), leaves };
}

export function rowReaderOf({ factory, leaves }: RowPlan): RowReader {
  return factory(leaves.map(valuesOf));
}
