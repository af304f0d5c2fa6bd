// Finds the separator and the header in the first rows. Every split does, and so they all agree.
import { UNDECODABLE } from "../bad-records";
import { MORE, TextFault, type TextReading } from "../text-parser";
import { fitsTable, hashLineStarts } from "./comments";
import { namedColumns, type CsvSourceSpec } from "./csv-spec";
import type { Syntax } from "./syntax";
import { countTitles, isSpelling, MAX_TITLE_ROWS, type SampleRow } from "./title-rows";
import { MAX_RECORD, rowTooLong, Tokenizer } from "./tokenizer";

export interface TableHead extends Syntax {
  readonly header: SampleRow | undefined;
  /** The first rows of data. */
  readonly rows: readonly SampleRow[];
  readonly dataStart: number;
  /** Whether "#" comments stand above the table. */
  readonly hasComments?: boolean;
}

interface Sample {
  readonly text: string;
  readonly isWhole: boolean;
  /** Past any skipped rows, and any `sep=` line. */
  readonly start: number;
  /** Whether records with a stray quote are passed over. */
  readonly recovers?: boolean;
}

interface Reading extends TableHead {
  /** How many rows have the table's width, and more if most do and none had to be taken for a title. */
  readonly support: number;
  /** The sample ended before enough rows did. */
  readonly isCut: boolean;
  readonly fault: TextFault | undefined;
}

const SEPARATORS = [",", ";", "\t", "|"];
const SAMPLE_LENGTH = 2 ** 16;
const MAX_SAMPLE_LENGTH = MAX_RECORD + SAMPLE_LENGTH;
const MAX_UNCHECKED_LENGTH = 2 ** 20;
const SAMPLE_ROWS = 500;
/** What R's write.table begins with. */
const QUOTED_AND_SPACED = /"[^"\r\n]*"( "[^"\r\n]*")+[\r\n]/y;

type Tokenized = Pick<Reading, "rows" | "isCut" | "fault"> & Pick<Tokenizer, "neededBackslash" | "neededPlainQuote">;

function tokenize({ text, isWhole, start }: Sample, syntax: Syntax, hasHeader = false): Tokenized {
  const tokenizer = new Tokenizer(syntax);
  const rows: SampleRow[] = [];
  let fault: TextFault | undefined;
  tokenizer.push(text.slice(start));
  if (isWhole) tokenizer.push(undefined);
  try {
    while (rows.length < SAMPLE_ROWS && tokenizer.next()) {
      // Without its first record, a table would take another for its header.
      if (tokenizer.fault !== undefined && rows.length === 0 && hasHeader)
        throw new TextFault(tokenizer.fault.offset, tokenizer.fault.message);
      if (tokenizer.fault !== undefined) continue;
      const cells = tokenizer.cells.slice(0, tokenizer.width);
      rows.push({
        cells,
        isQuoted: cells.map((_, i) => tokenizer.isQuoted(i)),
        start: start + tokenizer.start,
        end: start + tokenizer.end,
      });
    }
  } catch (error) {
    if (!(error instanceof TextFault)) throw error;
    fault = new TextFault(start + error.offset, error.message, error.isOfRecord && (rows.length > 0 || !hasHeader));
  }
  const { neededBackslash, neededPlainQuote } = tokenizer;
  return { rows, fault, isCut: !fault && !isWhole && rows.length < 3, neededBackslash, neededPlainQuote };
}

function usualWidth(rows: readonly SampleRow[]): [width: number, rows: number] {
  const counts = new Map<number, number>();
  for (const { cells } of rows) if (cells.length > 1) counts.set(cells.length, 1 + (counts.get(cells.length) ?? 0));
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best), [1, 0]);
}

/** Without a header the first row sets the width, so it must not be a ragged one. */
function ofUsualWidth(rows: readonly SampleRow[]): readonly SampleRow[] {
  const [width, count] = usualWidth(rows);
  return 2 * count > rows.length ? rows.filter(({ cells }) => cells.length === width) : rows;
}

/** A separator that the header lacks is text inside cells. So is one that leaves a quoted cell inside another. */
function isDivided({ text }: Sample, { cells, start, end }: SampleRow): boolean {
  return cells.length > 1 && !cells.some((cell) => /[,;\t|]"/.test(cell) && text.slice(start, end).includes(cell));
}

/** The text format of PostgreSQL and MySQL shows by a null, `\N`, and by having no backslash that is not an escape. */
function hasTextEscapes({ text, start }: Sample): boolean {
  const body = text.slice(start, SAMPLE_LENGTH + start);
  return /(^|\t)\\N(\t|$)/m.test(body) && !/\\[^]/.test(body.replace(/\\[\\Nnrtbfv0Z\t\n]/g, ""));
}

/** Another syntax, if the rows that this one gave show that it is the file's and the options leave it open. */
function revised(sample: Sample, spec: CsvSourceSpec, syntax: Syntax, found: Tokenized): Syntax | undefined {
  const { rows, fault } = found;
  if (syntax.quote === undefined || syntax.escape !== undefined) return undefined;
  if (syntax.isQuoteOptional && !rows[0]?.isQuoted.includes(true)) {
    if (hasTextEscapes(sample)) return { ...syntax, quote: undefined, escape: "\\" };
    if (found.neededPlainQuote) return { ...syntax, quote: undefined };
  }
  const escaped = { ...syntax, escape: "\\" };
  if (found.neededBackslash) return escaped;
  const isEven = (all: readonly SampleRow[]): boolean => all.every(({ cells }) => cells.length === all[0].cells.length);
  if (spec.ragged || (!fault && isEven(rows)) || !sample.text.includes(`\\${syntax.quote}`)) return undefined;
  const other = tokenize(sample, escaped);
  return !other.fault && isEven(other.rows) ? escaped : undefined;
}

/** R's write.table gives each row a name, and its header no cell for that. */
function lacksRowNames([header, ...rows]: readonly SampleRow[]): boolean {
  const isNamed = ({ cells, isQuoted }: SampleRow): boolean => cells.length === header.cells.length + 1 && isQuoted[0];
  return (
    rows.length > 0 &&
    header.cells.length > 1 &&
    !header.isQuoted.includes(false) &&
    rows.every(isNamed) &&
    rows.some(({ cells }) => cells.at(-1))
  );
}

/** A schema's field may be absent from a file, or be that of a folder, so only those that some row spells count. */
function headerClues(spec: CsvSourceSpec, rows: readonly SampleRow[]): readonly string[] {
  const cells = rows
    .slice(0, MAX_TITLE_ROWS + 1)
    .map((row) => new Set(row.cells.map((cell) => cell.trim().toLowerCase())));
  const spelled = cells.map((row) => namedColumns(spec).filter((name) => row.has(name.trim().toLowerCase())));
  return spelled.reduce((most, names) => (names.length > most.length ? names : most), []);
}

function readAs(sample: Sample, spec: CsvSourceSpec, syntax: Syntax): Reading {
  let found = tokenize(sample, syntax, spec.header);
  const other = revised(sample, spec, syntax, found);
  if (other !== undefined) return readAs(sample, spec, other);
  if (found.fault && sample.recovers) found = tokenize(sample, { ...syntax, recovers: true }, spec.header);
  const { isCut, fault } = found;
  let { rows } = found;
  if (spec.header && lacksRowNames(rows)) rows = [{ ...rows[0], cells: ["", ...rows[0].cells] }, ...rows.slice(1)];
  const [width, count] = usualWidth(rows);
  const titles = spec.header ? countTitles(rows, width, headerClues(spec, rows), syntax.separator) : 0;
  const header = spec.header ? rows.at(titles) : undefined;
  if (header !== undefined && !syntax.isPadded && header.cells.length > 1 && syntax.separator !== " ") {
    const gaps = sample.text.slice(header.start, header.end).split(syntax.separator).slice(1);
    if (gaps.every((gap) => gap.startsWith(" "))) return readAs(sample, spec, { ...syntax, isPadded: true });
  }
  const agreeing = rows.length > titles && isDivided(sample, rows[titles]) ? count : 0;
  const support = titles === 0 && 2 * agreeing > rows.length ? agreeing + SAMPLE_ROWS : agreeing;
  const dataStart = header?.end ?? sample.start;
  return { ...syntax, header, rows: rows.slice(header ? titles + 1 : 0), dataStart, support, isCut, fault };
}

function bestReading(sample: Sample, spec: CsvSourceSpec, declared: string | undefined): Reading {
  const { escape, comment } = spec;
  const quote = spec.quote === false ? undefined : (spec.quote ?? '"');
  const read = (separator: string): Reading => {
    const isQuoteOptional = separator === "\t" && spec.quote === undefined;
    return readAs(sample, spec, {
      separator,
      isPadded: false,
      quote,
      escape,
      isQuoteOptional,
      comment,
      keepsBlankRows: false,
      recovers: false,
    });
  };
  if (declared !== undefined) return read(declared);
  QUOTED_AND_SPACED.lastIndex = sample.start;
  if (quote === '"' && QUOTED_AND_SPACED.test(sample.text)) return read(" ");
  const readings = SEPARATORS.filter((separator) => sample.text.includes(separator)).map(read);
  const [best, second] = readings.filter(({ support }) => support > 0).sort((a, b) => b.support - a.support);
  if (best === undefined) {
    const doubtful = oneColumn(readings);
    const isNamed = namedColumns(spec).some((name) => isSpelling(doubtful?.header?.cells[0] ?? "", name));
    const absent = isNamed
      ? [";", "\t", "|", ",", "\0"].find((separator) => !sample.text.includes(separator))
      : undefined;
    return readings.find(({ isCut }) => isCut) ?? (absent === undefined ? (doubtful ?? read(",")) : read(absent));
  }
  if (second?.support !== best.support) return best;
  const tied = readings.filter(({ support }) => support === best.support);
  const naming = tied.filter(({ header }) => namedColumns(spec).some((name) => header?.cells.includes(name)));
  const chosen = naming.length === 1 ? naming[0] : tied.find(({ separator }) => separator === "\t");
  if (chosen !== undefined) return chosen;
  const [one, other] = [best, second].map(({ separator }) => JSON.stringify(separator));
  throw new TextFault(sample.start, `the separator could be ${one} or ${other}. Pass it as { separator }.`);
}

/** No separator divides the first row. If one divides most others, reading with it names them as ragged. */
function oneColumn(readings: readonly Reading[]): Reading | undefined {
  return readings.find(({ rows }) => 2 * usualWidth(rows)[1] > rows.length);
}

/** Leaves out the "#" lines at the top that are not part of the table. */
function readingBelowComments(sample: Sample, spec: CsvSourceSpec, declared: string | undefined): Reading {
  const starts = spec.comment === undefined ? hashLineStarts(sample.text, sample.start) : [];
  const from = (start: number): Reading => ({
    ...bestReading({ ...sample, start }, spec, declared),
    hasComments: start > sample.start,
  });
  if (starts.length < 2) return from(sample.start);
  let below: Reading;
  try {
    below = from(starts.at(-1)!);
  } catch (error) {
    if (error instanceof TextFault) return from(sample.start);
    throw error;
  }
  const rows = below.header ? [below.header, ...below.rows] : below.rows;
  if (rows.length === 0) return below.isCut ? below : from(sample.start);
  const first = starts.slice(0, -1).find((start, i) => {
    const [line] = tokenize({ text: sample.text.slice(start, starts[i + 1]), start: 0, isWhole: true }, below).rows;
    return line?.cells.length === rows[0].cells.length && fitsTable(line, rows, namedColumns(spec), spec.header);
  });
  return first === undefined ? below : from(first);
}

/** Where the line after the first `count` begins, or the end of the text. */
function afterLines(text: string, count: number): number {
  const breaks = /\r\n?|\n/g;
  for (let i = 0; i < count; i++) if (!breaks.test(text)) return text.length;
  return breaks.lastIndex;
}

/** The open text must be the top of the file. */
export function* readTableHead(spec: CsvSourceSpec): TextReading<TableHead> {
  let text = "";
  let lineStart = 0;
  for (
    let length = SAMPLE_LENGTH, isWhole = false;
    ;
    length = 4 * length < MAX_RECORD ? 4 * length : MAX_SAMPLE_LENGTH
  ) {
    // Tokenizing a sample takes several copies of it, so a large one first shows that its last line ends in time.
    while (!isWhole && (length > MAX_UNCHECKED_LENGTH ? lineStart : text.length) <= length) {
      const more = yield MORE;
      isWhole = more === undefined;
      if (more === undefined) break;
      const lastBreak = Math.max(more.lastIndexOf("\n"), more.lastIndexOf("\r"));
      if (lastBreak >= 0) lineStart = text.length + lastBreak + 1;
      text += more;
      if (text.length - lineStart > MAX_RECORD) throw rowTooLong(lineStart);
    }
    const skipped = afterLines(text.slice(0, length), spec.skipRows);
    const declaration = /^("?)sep=([^\r\n"])\1\2*(?:\r\n?|\n|$)/i.exec(text.slice(skipped));
    const sample = {
      text: text.slice(0, length),
      isWhole: isWhole && text.length <= length,
      start: skipped + (declaration?.[0].length ?? 0),
    };
    const [declared, recovers] = [spec.separator ?? declaration?.[2], spec.rejects !== undefined];
    let reading = readingBelowComments(sample, spec, declared);
    if (reading.fault && recovers) reading = readingBelowComments({ ...sample, recovers }, spec, declared);
    if (reading.fault !== undefined) throw reading.fault;
    if (reading.header?.cells.some((cell) => !cell.isWellFormed()))
      throw new TextFault(reading.header.start, UNDECODABLE);
    if (recovers)
      reading = { ...reading, recovers, rows: spec.header || spec.ragged ? reading.rows : ofUsualWidth(reading.rows) };
    if (!reading.isCut || (length > MAX_RECORD && (reading.header ?? reading.rows[0]))) return reading;
    if (length > MAX_RECORD)
      throw new TextFault(0, "the file begins with more than 64 Mi characters that are not rows. Remove them.");
  }
}
