// Finds the centres of four clusters of points, by Lloyd's algorithm.
import { RDDContext } from "rddjs";
import { generatePoints, type Point } from "./data/points.js";

const CLUSTERS = 4;
const MAX_ROUNDS = 50;

function distance(a: Point, b: Point): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

function nearest(centres: Point[], point: Point): number {
  const distances = centres.map((centre) => distance(centre, point));
  return distances.indexOf(Math.min(...distances));
}

const sc = new RDDContext();
const points = sc.parallelize(generatePoints()).cache();

let centres = await points.take(CLUSTERS);
for (let round = 0, moved = Infinity; round < MAX_ROUNDS && moved > 1e-9; round++) {
  const means = await points
    .map(([x, y]) => [nearest(centres, [x, y]), { x, y, count: 1 }])
    .reduceByKey((a, b) => ({ x: a.x + b.x, y: a.y + b.y, count: a.count + b.count }))
    .mapValues(({ x, y, count }): Point => [x / count, y / count])
    .collectAsMap();
  const next = centres.map((centre, i) => means.get(i) ?? centre);
  moved = Math.max(...next.map((centre, i) => distance(centre, centres[i])));
  centres = next;
}

for (const [x, y] of centres) console.log(`${x.toFixed(6)}\t${y.toFixed(6)}`);
await sc.stop();
