import { formatCount } from "@rddjs/runtime/internal";
import { markup, type Content, type Html } from "./html";

export interface Column<Row> {
  readonly title: string;
  cell(row: Row): Content;
  /** A column of figures has one, and is set flush right. */
  figure?(row: Row): number;
}

const PAGE_ROWS = 100;

export function table<Row>(
  rows: readonly Row[],
  columns: readonly Column<Row>[],
  heading = (column: Column<Row>): Content => column.title,
): Html {
  const kinds = columns.map((column) => (column.figure === undefined ? "text" : "figure"));
  const line = (row: Row): Html =>
    markup`<tr>${columns.map((column, i) => markup`<td class="${kinds[i]}">${column.cell(row)}</td>`)}</tr>\n`;
  const head = columns.map((column, i) => markup`<th class="${kinds[i]}">${heading(column)}</th>`);
  return markup`<div class="panel"><table><thead><tr>${head}</tr></thead><tbody>${rows.map(line)}</tbody></table></div>`;
}

/** A page of rows, which a click on a column of figures sorts, largest first. A page has at most one such table. */
export function pagedTable<Row>(rows: readonly Row[], columns: readonly Column<Row>[], query: URLSearchParams): Html {
  const sort = columns.find((column) => column.figure !== undefined && column.title === query.get("sort"));
  const sorted = sort === undefined ? rows : rows.toSorted((a, b) => sort.figure!(b) - sort.figure!(a));
  const pages = Math.ceil(rows.length / PAGE_ROWS);
  const page = Math.max(1, Math.min(pages, Math.floor(Number(query.get("page"))) || 1));
  const link = (text: string, by: Column<Row> | undefined, to = 1): Html =>
    markup`<a href="?${new URLSearchParams({ ...(by && { sort: by.title }), page: String(to) }).toString()}#rows">${text}</a>`;
  const heading = (column: Column<Row>): Content =>
    column.figure === undefined
      ? column.title
      : column === sort
        ? link(`${column.title} ↓`, undefined)
        : link(column.title, column);
  const pager = markup`<p class="note">Page ${formatCount(page)} of ${formatCount(pages)}
    ${page > 1 && link("Previous", sort, page - 1)} ${page < pages && link("Next", sort, page + 1)}</p>`;
  return markup`<div id="rows">${table(sorted.slice((page - 1) * PAGE_ROWS, page * PAGE_ROWS), columns, heading)}${pages > 1 && pager}</div>`;
}
