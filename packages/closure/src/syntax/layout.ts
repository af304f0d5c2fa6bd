// Writes a function out token by token, each at the line and column that it has in the user's own file.
// V8 then reports the user's positions by itself, in any process, with no source map and no stack hook.
import { lastIndexAtMost } from "@rddjs/codec/internal";
import type { Analysis } from "./analysis";
import type { Edit } from "./isolate";

/** Both count from 0. */
export interface Position {
  line: number;
  column: number;
}

/** Where the token at an offset should go, if that is known. */
export type Placement = (offset: number) => Position | undefined;

interface Piece extends Edit {
  label: string;
}

const lineBreak = /\r\n|[\n\r\u2028\u2029]/g;
const endsLine = /^(?:return|throw|break|continue|yield|async|await|using)$/;
const templateText = new Set(["template", "invalidTemplate"]);

/** The positions of a function's own text, given the position of its anchor. */
export function positionsIn({ text, start, anchor }: Analysis, at: Position): (offset: number) => Position {
  const lineStarts = [start, ...Array.from(text.matchAll(lineBreak), (match) => match.index + match[0].length)];
  const anchorLine = lastIndexAtMost(lineStarts, anchor);
  return (offset) => {
    const line = lastIndexAtMost(lineStarts, offset);
    const column = line === anchorLine ? at.column + offset - anchor : offset - lineStarts[line];
    return { line: Math.max(0, at.line + line - anchorLine), column: Math.max(0, column) };
  };
}

function piecesOf({ text, tokens }: Analysis, edits: Edit[]): Piece[] {
  const editAt = new Map(edits.map((edit) => [edit.start, edit]));
  const pieces: Piece[] = [];
  let editedUntil = 0;
  for (const token of tokens) {
    if (token.start < editedUntil) continue;
    const edit = templateText.has(token.label) ? undefined : editAt.get(token.start);
    if (edit !== undefined) editedUntil = edit.end;
    pieces.push(edit ? { ...edit, label: "edit" } : { ...token, text: text.slice(token.start, token.end) });
  }
  return pieces;
}

/** The function's text with the edits made, for a file in which it starts at `origin`. */
export function layOut(analysis: Analysis, edits: Edit[], origin: Position, place: Placement): string {
  let output = "";
  let { line, column } = origin;
  let previous: Piece | undefined;
  const write = (text: string): void => {
    output += text;
    const lines = text.split(lineBreak);
    line += lines.length - 1;
    column = (lines.length > 1 ? 0 : column) + lines.at(-1)!.length;
  };
  for (const piece of piecesOf(analysis, edits)) {
    if (previous !== undefined && !templateText.has(piece.label) && !templateText.has(previous.label)) {
      const target = piece.text === "" ? undefined : place(piece.start);
      const mayBreak = !endsLine.test(previous.text) && piece.label !== "=>" && piece.label !== "++/--";
      if (target !== undefined && target.line > line && mayBreak) write("\n".repeat(target.line - line));
      // An edit can put a name where none could touch a keyword, as in `return#x in y`.
      const wouldJoin = /\w$/.test(previous.text) && /^[\w$]/.test(piece.text);
      const needsSpace = column > 0 && (piece.start > previous.end || wouldJoin);
      write(" ".repeat(Math.max(needsSpace ? 1 : 0, target?.line === line ? target.column - column : 0)));
    }
    write(piece.text);
    // Line breaks move, so none may be left to stand for a semicolon.
    if (analysis.semicolons.has(piece.end) && piece.end > piece.start) write(";");
    previous = piece;
  }
  return output;
}
