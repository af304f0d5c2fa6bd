// Tables, whose sorting, filter and page are in the address.
import { formatCount } from "@rddjs/runtime/internal";
import { markup, type Content, type Html } from "./html";

export interface Column<Row> {
  readonly title: string;
  /** Names it in the address, if its title is not unique. */
  readonly id?: string;
  cell(row: Row): Content;
  /** What it sorts by. */
  value(row: Row): number | string;
  /** Figures are set flush right, and sort largest first. */
  readonly isFigure?: boolean;
}

export interface TableOptions<Row> {
  readonly query: URLSearchParams;
  /** A page's main table has none. */
  readonly name?: string;
  /** Lets a live page keep a row's elements, and so the focus, as rows move. */
  keyOf?(row: Row): number | string;
  statusOf?(row: Row): string;
}

type Setting = "sort" | "order" | "status" | "page";
type Cells<Row> = Omit<Column<Row>, "value">;

const PAGE_ROWS = 100;
const COLLATOR = new Intl.Collator("en", { numeric: true });

const kindOf = ({ isFigure }: { isFigure?: boolean }): string => (isFigure ? "figure" : "text");

function frame<Row>(
  rows: readonly Row[],
  columns: readonly Cells<Row>[],
  head: Content,
  idOf?: (row: Row) => string,
): Html {
  const cells = (row: Row): Content =>
    columns.map(
      (column) => markup`<td class="${kindOf(column)}" data-title="${column.title}">${column.cell(row)}</td>`,
    );
  const lines = rows.map((row) => markup`<tr${idOf && markup` id="${idOf(row)}"`}>${cells(row)}</tr>\n`);
  return markup`<div class="panel"><table><thead><tr>${head}</tr></thead><tbody>${lines}</tbody></table></div>`;
}

export function fixedTable<Row>(rows: readonly Row[], columns: readonly Cells<Row>[]): Html {
  return frame(
    rows,
    columns,
    columns.map((column) => markup`<th class="${kindOf(column)} fixed">${column.title}</th>`),
  );
}

/** One table's part of the address. */
class View {
  readonly id: string;

  constructor(
    private readonly query: URLSearchParams,
    private readonly name: string | undefined,
  ) {
    this.id = name ?? "rows";
  }

  get(setting: Setting): string | undefined {
    return this.query.get(this.keyOf(setting)) ?? undefined;
  }

  /** It leads to the first page, unless it names another. */
  link(role: string, text: Content, changes: Partial<Record<Setting, string>>, isCurrent = false): Html {
    const query = new URLSearchParams(this.query);
    query.delete("token");
    for (const [setting, value] of Object.entries({ page: undefined, ...changes })) {
      if (value === undefined) query.delete(this.keyOf(setting));
      else query.set(this.keyOf(setting), value);
    }
    return markup`<a id="${this.id}-${role}" href="?${query.toString()}#${this.id}" aria-current="${String(isCurrent)}">${text}</a>`;
  }

  private keyOf(setting: string): string {
    return this.name === undefined ? setting : `${this.name}-${setting}`;
  }
}

function filters(view: View, statuses: readonly string[]): Html {
  const wanted = view.get("status");
  const counts = new Map<string, number>(wanted === undefined ? [] : [[wanted, 0]]);
  for (const status of statuses) counts.set(status, (counts.get(status) ?? 0) + 1);
  const links = [[undefined, statuses.length] as const, ...[...counts].sort()].map(([status, count]) =>
    view.link(
      `is-${encodeURIComponent(status ?? "any")}`,
      `${status ?? "all"} ${formatCount(count)}`,
      { status },
      status === wanted,
    ),
  );
  return markup`<p class="filters" aria-label="Filter by status">${links}</p>`;
}

function sorted<Row>(rows: readonly Row[], column: Column<Row>, isDescending: boolean): Row[] {
  const values = rows.map((row) => column.value(row));
  // Few texts are distinct, and collating is slow.
  const texts = [...new Set(values.filter((value) => typeof value === "string"))].sort((a, b) =>
    COLLATOR.compare(a, b),
  );
  const rankOf = new Map(texts.map((text, i) => [text, i]));
  const ranks = values.map(
    (value) => (isDescending ? -1 : 1) * (typeof value === "string" ? rankOf.get(value)! : value),
  );
  return [...rows.keys()].sort((a, b) => ranks[a] - ranks[b]).map((i) => rows[i]);
}

function pager(view: View, page: number, pages: number): Html {
  const step = 10 ** Math.floor(Math.log10(pages / 2));
  const near = [1, page - step, page - 2, page - 1, page, page + 1, page + 2, page + step, pages];
  const numbers = [...new Set(near)].filter((to) => to >= 1 && to <= pages).sort((a, b) => a - b);
  const link = (to: number, text = formatCount(to)): Html =>
    view.link(`page-${text}`, text, { page: String(to) }, to === page);
  return markup`<p class="pager">Page ${formatCount(page)} of ${formatCount(pages)} ${page > 1 && link(page - 1, "Previous")}
    ${numbers.map((to, i) => [i > 0 && to > numbers[i - 1] + 1 && "…", link(to)])} ${page < pages && link(page + 1, "Next")}</p>`;
}

export function table<Row>(all: readonly Row[], columns: readonly Column<Row>[], options: TableOptions<Row>): Html {
  const view = new View(options.query, options.name);
  const statuses = options.statusOf && all.map((row) => options.statusOf!(row));
  const wanted = view.get("status");
  const rows = statuses && wanted !== undefined ? all.filter((_, i) => statuses[i] === wanted) : all;
  const by = columns.find(({ title, id = title }) => id === view.get("sort"));
  const isDescending = (view.get("order") ?? (by?.isFigure ? "descending" : "ascending")) === "descending";
  const head = columns.map((column, i) => {
    const turns = column === by ? (isDescending ? "ascending" : "descending") : undefined;
    const text = [column.title, column === by && (isDescending ? " ↓" : " ↑")];
    const link = view.link(`sort-${i}`, text, { sort: column.id ?? column.title, order: turns });
    const order = column !== by ? "none" : isDescending ? "descending" : "ascending";
    return markup`<th class="${kindOf(column)}" aria-sort="${order}">${link}</th>`;
  });
  const pages = Math.ceil(rows.length / PAGE_ROWS);
  const page = Math.max(1, Math.min(pages, Math.floor(Number(view.get("page"))) || 1));
  const shown = (by ? sorted(rows, by, isDescending) : rows).slice((page - 1) * PAGE_ROWS, page * PAGE_ROWS);
  const body = frame(shown, columns, head, options.keyOf && ((row) => `${view.id}-${options.keyOf!(row)}`));
  return markup`<div id="${view.id}" tabindex="-1">${statuses && filters(view, statuses)}${body}${pages > 1 && pager(view, page, pages)}</div>`;
}
