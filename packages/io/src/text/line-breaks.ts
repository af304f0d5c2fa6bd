// LF, CRLF and CR each end a line.

export function lineBreaksIn(text: string): number {
  let count = 0;
  for (let i = text.indexOf("\n"); i >= 0; i = text.indexOf("\n", i + 1)) count++;
  for (let i = text.indexOf("\r"); i >= 0; i = text.indexOf("\r", i + 1)) if (text[i + 1] !== "\n") count++;
  return count;
}

/** Counts them in text that comes in pieces. */
export class LineBreaks {
  count = 0;
  private endsInCr = false;

  add(text: string): void {
    if (text === "") return;
    this.count += lineBreaksIn(text) - Number(this.endsInCr && text[0] === "\n");
    this.endsInCr = text.endsWith("\r");
  }
}

/** Gives lines of a text by their index from 0, with their endings. */
export function linesByIndex(text: string): (first: number, end: number) => string {
  const starts = [0];
  const breaks = text.includes("\r") ? /\r\n?|\n/g : undefined;
  const startOf = (line: number): number => {
    while (starts.length <= line) {
      const next = breaks
        ? breaks.test(text)
          ? breaks.lastIndex
          : 0
        : text.indexOf("\n", starts[starts.length - 1]) + 1;
      if (next === 0) return text.length;
      starts.push(next);
    }
    return starts[line];
  };
  return (first, end) => text.slice(startOf(first), startOf(end));
}

export function withoutEnding(line: string): string {
  return line.slice(0, line.endsWith("\r\n") ? -2 : line.endsWith("\n") || line.endsWith("\r") ? -1 : undefined);
}
