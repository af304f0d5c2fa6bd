import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { RDDContext } from "rddjs";

interface Sale {
  id: number;
  title: string;
  price: number;
  tags: string[];
}

const folder = mkdtempSync(join(tmpdir(), "rddjs-bench-"));
const sc = new RDDContext();
try {
  await sc
    .range(0, Number(process.argv[2]), 1, 8)
    .map((id): Sale => ({ id, title: `Title ${id % 5000}`, price: (id % 997) / 4, tags: ["book", `shelf ${id % 40}`] }))
    .saveAsTextFile(join(folder, "sales"));
  const sales = sc
    .textFile(join(folder, "sales"))
    .map((line) => JSON.parse(line) as Sale)
    .cache();
  const passes = [];
  for (let pass = 0; pass < 2; pass++) {
    const started = performance.now();
    const total = await sales.map(({ price }) => price).sum();
    passes.push({ total, ms: performance.now() - started });
  }
  const [first, second] = passes;
  console.log(
    `first pass ${first.ms.toFixed(0)} ms, second ${second.ms.toFixed(0)} ms: ${(first.ms / second.ms).toFixed(1)} times as fast`,
  );
  console.log(JSON.stringify({ sameResult: first.total === second.total }));
} finally {
  await sc.stop();
  rmSync(folder, { recursive: true });
}
