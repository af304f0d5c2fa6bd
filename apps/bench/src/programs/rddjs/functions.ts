import { basename } from "node:path";
import { RDDContext, type RDD } from "rddjs";

const [calls, iterations] = process.argv.slice(2).map(Number);
const sc = new RDDContext({ master: "local" });
const numbers = sc.parallelize([1], 1);

class Scaler {
  constructor(readonly factor: number) {}
  scale(rdd: RDD<number>): RDD<number> {
    return rdd.map((n) => n * this.factor);
  }
}

const weights = Array.from({ length: 64 }, (_, i) => i * i);
const modulus = 1_000_003;

function mix(hash: number, n: number): number {
  return (hash * 31 + weights[n & 63]) % modulus;
}

// Each call makes a new closure, as a round of an iterative program does.
const transformations: Record<string, (round: number) => RDD<unknown>> = {
  "no variables": () => numbers.map((n) => n + 1),
  "a number": (round) => numbers.map((n) => n + round),
  "a helper, an array and an import": (round) => numbers.map((n) => basename(`/${mix(round, n)}`)),
  "this.field": (round) => new Scaler(round).scale(numbers),
};

function timed<T>(work: () => T): { ms: number; result: T } {
  const started = performance.now();
  const result = work();
  return { ms: performance.now() - started, result };
}

function median(values: number[]): number {
  return values.sort((a, b) => a - b)[values.length >> 1];
}

// The first capture is timed once the executor has started, so that they do not compete.
await numbers.count();
console.log(`first transformation: ${timed(() => numbers.map((n) => -n)).ms.toFixed(1)} ms`);
for (const [captured, transform] of Object.entries(transformations)) {
  const times = Array.from({ length: 2 * calls }, (_, round) => timed(() => transform(round)).ms);
  console.log(`warm transformation, ${captured}: ${median(times.slice(calls)).toFixed(3)} ms`);
}

function hashAll(): number {
  let hash = 0;
  for (let n = 0; n < iterations; n++) hash = mix(hash, n);
  return hash;
}

function fastestOfFive(): { ms: number; result: number } {
  return Array.from({ length: 5 }, () => timed(hashAll)).sort((a, b) => a.ms - b.ms)[0];
}

const original = fastestOfFive();
const shipped = await numbers.map(fastestOfFive).first();
for (const [name, { ms }] of Object.entries({ original, shipped })) {
  console.log(`${name} function: ${((ms * 1e6) / iterations).toFixed(2)} ns a call`);
}
console.log(JSON.stringify({ sameResult: shipped.result === original.result }));
await sc.stop();
