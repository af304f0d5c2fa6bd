import { createReadStream } from "node:fs";

const counts = new Map<string, number>();

function countWords(line: string): void {
  for (const word of line.split(" ")) counts.set(word, (counts.get(word) ?? 0) + 1);
}

// By chunks, because readline would add a promise or an event to every line.
let unfinished = "";
for await (const chunk of createReadStream(process.argv[2], "utf8") as AsyncIterable<string>) {
  const lines = (unfinished + chunk).split("\n");
  unfinished = lines.pop() ?? "";
  for (const line of lines) countWords(line);
}
if (unfinished !== "") countWords(unfinished);

console.log(JSON.stringify([...counts].sort((a, b) => b[1] - a[1]).slice(0, 10)));
