import { MORE, TextFault, type TextReading } from "../text-parser";
import type { Syntax } from "./syntax";
import { MAX_SPANNING_CELL, Tokenizer } from "./tokenizer";

/** Without quotes, the first line may still go on from an escaped line break, and the next record does not. */
function* firstRecordEnd(syntax: Syntax): TextReading<number> {
  const records = new Tokenizer({ ...syntax, comment: undefined, keepsBlankRows: true, recovers: false });
  for (let more: string | undefined = ""; more !== undefined;) {
    records.push((more = yield MORE));
    try {
      if (records.next()) break;
    } catch (error) {
      if (error instanceof TextFault) return Infinity;
      throw error;
    }
  }
  return records.end;
}

/**
 * How far into the open text the first certain start of a record is. The text begins a line, which either begins a
 * record or lies inside a quoted cell. Both readings are followed until they end a record at the same place, or one
 * breaks the grammar. So nothing is guessed: in a valid file the true reading never breaks, and in any other file
 * the split before this one, which reads up to the same place, fails. Where the syntax `recovers`, only the cell that
 * the second reading began in can break it, since a record never goes on past the line of a stray quote.
 */
export function* firstRecordStart(syntax: Syntax): TextReading<number> {
  const { quote } = syntax;
  if (quote === undefined) return syntax.escape === undefined ? 0 : yield* firstRecordEnd(syntax);
  const ahead: (string | undefined)[] = [];
  for (let length = 0; !ahead.at(-1)?.includes(quote); length += ahead.at(-1)!.length) {
    if (length > MAX_SPANNING_CELL) return 0;
    ahead.push(yield MORE);
    if (ahead.at(-1) === undefined) return 0;
  }

  const [outside, inside] = [new Tokenizer(syntax), new Tokenizer(syntax)];
  inside.push(quote);
  let [outsideEnd, insideEnd, firstInsideEnd] = [0, 0, 0];
  for (let hasEnded = false; ;) {
    const isInsideBehind = insideEnd <= outsideEnd;
    let hasRecord: boolean;
    try {
      hasRecord = (isInsideBehind ? inside : outside).next();
    } catch (error) {
      if (error instanceof TextFault) return isInsideBehind ? 0 : firstInsideEnd;
      throw error;
    }
    if (hasRecord) {
      if (isInsideBehind && inside.fault?.offset === 0) return 0;
      if (isInsideBehind) insideEnd = inside.end - 1;
      else outsideEnd = outside.end;
      firstInsideEnd ||= insideEnd;
      if (insideEnd === outsideEnd) return insideEnd;
    } else if (hasEnded) {
      // Only blank rows are left in this reading, so no quote is, and the other has ended its last record too.
      return Math.max(insideEnd, outsideEnd);
    } else {
      const more: string | undefined = ahead.length > 0 ? ahead.shift() : yield MORE;
      hasEnded = more === undefined;
      for (const reading of [outside, inside]) reading.push(more);
    }
  }
}
