// Finds the separator and the header in the first rows. Every split does, and so they all agree.
import { MORE, TextFault, type TextReading } from "../text-parser";
import type { CsvSourceSpec } from "./csv-spec";
import { countTitles, type SampleRow } from "./title-rows";
import { MAX_RECORD, rowTooLong, Tokenizer, type Syntax } from "./tokenizer";

export interface TableHead extends Syntax {
  readonly header: SampleRow | undefined;
  /** The first rows of data. */
  readonly rows: readonly SampleRow[];
  readonly dataStart: number;
}

interface Sample {
  readonly text: string;
  readonly isWhole: boolean;
  /** Past any `sep=` line. */
  readonly start: number;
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

function tokenize({ text, isWhole, start }: Sample, syntax: Syntax): Pick<Reading, "rows" | "isCut" | "fault"> {
  const tokenizer = new Tokenizer(syntax);
  const rows: SampleRow[] = [];
  tokenizer.push(text.slice(start));
  if (isWhole) tokenizer.push(undefined);
  try {
    while (rows.length < SAMPLE_ROWS && tokenizer.next()) {
      const cells = tokenizer.cells.slice(0, tokenizer.width);
      rows.push({ cells, start: start + tokenizer.start, end: start + tokenizer.end });
    }
    return { rows, isCut: !isWhole && rows.length < 3, fault: undefined };
  } catch (error) {
    if (!(error instanceof TextFault)) throw error;
    return { rows, isCut: false, fault: new TextFault(start + error.offset, error.message) };
  }
}

function usualWidth(rows: readonly SampleRow[]): [width: number, rows: number] {
  const counts = new Map<number, number>();
  for (const { cells } of rows) if (cells.length > 1) counts.set(cells.length, 1 + (counts.get(cells.length) ?? 0));
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best), [1, 0]);
}

/** A separator that the header lacks is text inside cells. So is one that leaves a quoted cell inside another. */
function isDivided({ text }: Sample, { cells, start, end }: SampleRow): boolean {
  return cells.length > 1 && !cells.some((cell) => /[,;\t|]"/.test(cell) && text.slice(start, end).includes(cell));
}

function readAs(sample: Sample, spec: CsvSourceSpec, syntax: Syntax): Reading {
  const { rows, isCut, fault } = tokenize(sample, syntax);
  const [width, count] = usualWidth(rows);
  const named = spec.columns.map(([name]) => name);
  const titles = spec.header ? countTitles(rows, width, named, syntax.separator) : 0;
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
  const read = (separator: string): Reading => readAs(sample, spec, { separator, isPadded: false });
  if (declared !== undefined) return read(declared);
  const readings = SEPARATORS.filter((separator) => sample.text.includes(separator)).map(read);
  const [best, second] = readings.filter(({ support }) => support > 0).sort((a, b) => b.support - a.support);
  if (best === undefined) return readings.find(({ isCut }) => isCut) ?? oneColumn(readings) ?? read(",");
  if (second?.support !== best.support) return best;
  const tied = readings.filter(({ support }) => support === best.support);
  const naming = tied.filter(({ header }) => spec.columns.some(([name]) => header?.cells.includes(name)));
  const chosen = naming.length === 1 ? naming[0] : tied.find(({ separator }) => separator === "\t");
  if (chosen !== undefined) return chosen;
  const [one, other] = [best, second].map(({ separator }) => JSON.stringify(separator));
  throw new TextFault(sample.start, `the separator could be ${one} or ${other}. Pass it as { separator }.`);
}

/** No separator divides the first row. If one divides most others, reading with it names them as ragged. */
function oneColumn(readings: readonly Reading[]): Reading | undefined {
  return readings.find(({ rows }) => 2 * usualWidth(rows)[1] > rows.length);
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
    const declaration = /^("?)sep=([^\r\n"])\1\2*(?:\r\n?|\n|$)/i.exec(text);
    const sample = {
      text: text.slice(0, length),
      isWhole: isWhole && text.length <= length,
      start: declaration?.[0].length ?? 0,
    };
    const reading = bestReading(sample, spec, spec.separator ?? declaration?.[2]);
    if (reading.fault !== undefined) throw reading.fault;
    if (!reading.isCut || (length > MAX_RECORD && (reading.header ?? reading.rows[0]))) return reading;
    if (length > MAX_RECORD) throw new TextFault(0, "the file begins with too many blank rows. Remove them.");
  }
}
