// Random programs over a table, as source text, so that the functions can be written in any way.
import fc from "fast-check";
import { NAMES } from "./tables";

type Text = fc.Arbitrary<string>;

/** Picks a template, and fills each `$name` in it from the arbitrary of that name. */
function written(templates: readonly string[], holes: Record<string, () => Text>): Text {
  return fc.oneof(
    ...templates.map((template) => {
      const parts = template.split(/\$([A-Z]+)/);
      return fc
        .tuple(...parts.map((part, i) => (i % 2 === 0 ? fc.constant(part) : holes[part]())))
        .map((texts) => texts.join(""));
    }),
  );
}

const oneOf = (text: string): Text => fc.constantFrom(...text.split(" | "));

/** What the functions capture. */
const PRELUDE = `
  const cutoff = new Date("1975-06-01"), limit = 10, column = "price", kinds = new Set(["a", "Øst", 9, null]);
  const odd = { valueOf: () => 9 }, fake = Object.assign(new Date(0), { valueOf: () => 4e11 }), config = { max: 20, text: "9" };
  const moving = new Date(0), seen = new Set();
  let calls = 0;
  const priceOf = (row) => Number(row.price), same = (value) => value;
  const between = (value, low, high) => value >= low && value < high;
  const helpers = { dayOf({ day }) { return day; }, field: "kind", own(row) { return row[this.field]; } };
  const reader = (name) => (row) => row[name];
  function depth(value) { return value && typeof value === "object" ? 1 + Math.max(0, ...Object.values(value).map(depth)) : 0; }
`;

const names = oneOf(
  "id | n | big | price | cost | day | at | name | kind | ok | part | id | price | day | part | absent | place | tags",
);
const constants = fc.oneof(
  oneOf(
    "0 | 1 | 9 | 10 | 10.5 | 30 | -1 | NaN | null | undefined | true | 2n | limit | config.max | config.text | odd",
  ),
  oneOf('cutoff | new Date(0) | new Date("1980-01-01") | fake | moving | cutoff.getTime() | 1972'),
  fc.constantFrom(...NAMES, "10.00").map((name) => JSON.stringify(name)),
);
const orderings = oneOf("< | <= | > | >=");
const comparisons = fc.oneof(orderings, oneOf("=== | !== | == | !="));

const { value, test } = fc.letrec<{ field: string; value: string; test: string }>((tie) => {
  const holes = {
    F: () => tie("field"),
    V: () => tie("value"),
    T: () => tie("test"),
    N: () => names,
    C: () => constants,
    CMP: () => comparisons,
    OP: () => oneOf("+ | - | * | / | % | ?? | || | &&"),
    GETTER: () =>
      oneOf("getTime | getUTCFullYear | getUTCMonth | getUTCDate | getDay | getHours | toISOString | valueOf"),
  };
  const mostly = (simple: string[], nested: string[]): Text =>
    fc.oneof(
      { maxDepth: 2, depthIdentifier: "expression" },
      { arbitrary: written(simple, holes), weight: 3 },
      { arbitrary: written(nested, holes), weight: 2 },
    );
  return {
    field: written(
      [
        ...new Array<string>(12).fill("r.$N"),
        'r["$N"]',
        "r[column]",
        "r.place?.city",
        "r.place.zip",
        "r.tags?.[0]",
        "helpers.dayOf(r)",
        "same(r).$N",
        'reader("$N")(r)',
        "({ ...r, id: 1 }).$N",
        "({ n: 1, ...r }).$N",
      ],
      holes,
    ),
    value: mostly(
      [
        "$F",
        "$F",
        "Number($F)",
        "(+$F)",
        "parseFloat($F)",
        "priceOf(r)",
        "r.at.$GETTER()",
        "r.day?.$GETTER()",
        "r.day.$GETTER()",
        "$F?.length",
        "(typeof $F)",
        "Math.abs($F)",
      ],
      [
        "($V $OP $V)",
        "($V $OP $C)",
        "($T ? $V : $V)",
        "new Date($F)",
        "String($F)",
        "`${$V}`",
        "(-$V)",
        "helpers.own(r)",
        "Object.keys(r).length",
        "depth($F)",
        "r[r.kind]",
        '("$N" in r)',
        "[$V, $V][1]",
        "r.tags?.map((tag) => tag + r.$N).join()",
        "(({ id, ...rest }) => rest.$N)(r)",
        "JSON.stringify({ ...r.place, x: r.n })",
        "String($F).split(';')[1]",
      ],
    ),
    test: mostly(
      [
        "($F $CMP $C)",
        "(r.$N $CMP $C)",
        "($C $CMP r.$N)",
        "(Number(r.$N) $CMP $C)",
        "(r.part $CMP 1)",
        "(r.id $CMP 24)",
        "(r.at $CMP cutoff)",
        "($F $CMP $F)",
        "$F",
        "(!$F)",
        "kinds.has($F)",
        '["b", "東京", 3].includes(r.$N)',
        'r.name.startsWith("O")',
        "/^[a-z]/.test($F)",
        "between($F, $C, $C)",
        "(r.at.getUTCFullYear() $CMP 1972)",
      ],
      [
        "($T && $T)",
        "($T && $T)",
        "($T || $T)",
        "(!$T)",
        "($V $CMP $V)",
        "($V $CMP $C)",
        "(counted.add(1), $T)",
        "(calls++ % 2 === 0)",
        "($T && !seen.has(r.kind) && seen.add(r.kind))",
        "(r.at > moving && moving.setTime(+r.at + 2e10))",
        "(config.max-- > r.id)",
      ],
    ),
  };
});

const holes = { V: () => value, T: () => test, N: () => names, C: () => constants, CMP: () => comparisons };

/** Each takes rows and gives rows. */
const steps = written(
  [
    ...new Array<string>(6).fill(".filter((r) => $T)"),
    ".filter(function (r) { const v = $V; if (!$T) return false; return v $CMP $C; })",
    ".filter((r) => { const { day, price: p } = r; if (day === null) { return true; } else return day < cutoff && p > 9; })",
    ".filter((r) => { const d = new Date(r.id); return d === d && r.day === r.day && r.day !== r.at; })",
    ".filter((r) => { r.$N = $V; return $T; })",
    ".filter((r) => { r.at?.setTime?.(0); let v = r; if (r.id > 5) v = r.place; return v?.$N; })",
    ".map((r) => ({ ...r, $N: $V }))",
    ".map((r) => ({ id: r.id, $N: $V, $N: r.$N }))",
    ".map(({ name, ...rest }) => rest)",
    ".map((r) => ({ ...r, get $N() { return this.id; } }))",
    ".map((r) => { counted.add(1); return r; })",
    '.map((r) => { if (r.id === 40 && $T) throw new Error("row " + r.$N); return r; })',
    ".flatMap((r) => ($T ? [r, r] : []))",
    ".mapPartitions(function* (rows) { for (const r of rows) if ($T) yield r; })",
    ".keyBy((r) => r.part).values()",
    ".union(table)",
    ".repartition(2)",
    ".sortBy((r) => -r.id, true, 2)",
    ".zipWithIndex().map(([r, i]) => ({ ...r, n: i }))",
    ".sample(false, 0.5, 1)",
    ".cache()",
    ".keyBy((r) => r.id % 5).join(table.filter((r) => r.id < 4).keyBy((r) => r.id), 2).map(([, [r, o]]) => ({ ...r, $N: o.$N }))",
    ".map((r) => [r.id, r]).leftOuterJoin(table.map((r) => [r.id + 40, r]), 2).map(([, [r, o]]) => (o._tag === 'Some' ? o.value : r))",
    ".groupBy((r) => r.part, 2).flatMap(([, rows]) => rows.filter((r) => $T))",
    ".groupBy((r) => r.kind, 2).flatMap(([, rows]) => rows.sort((r, o) => o.id - $V).slice(0, 2))",
    ".map((r) => [r, { ...r, id: -r.id }]).map((two) => (two.sort((r, o) => r.id - o.id), two[0]))",
    ".keyBy((r) => r.part).reduceByKey((r, o) => (r.$N > o.$N ? r : o), 2).values()",
  ],
  holes,
);

const actions = written(
  [
    ".count()",
    ".collect()",
    ".map((r) => $V).collect()",
    ".map((r) => [$V, $V]).collect()",
    ".map((r) => Number($V)).sum()",
    ".map((r) => r.$N).countByValue()",
    ".map((r) => r.id).top(3)",
    ".keys().count()",
    ".flatMap((r) => r).count()",
    ".aggregate([], (all, r) => (all.push($V), all), (a, b) => a.concat(b))",
    ".keyBy((r) => r.part).aggregateByKey(0, (total, r) => total + Number($V), (a, b) => a + b, 2).collect()",
    ".keyBy((r) => r.kind).groupByKey(2).mapValues((rows) => rows.reduce((total, r) => total + $V, rows.length)).collect()",
    ".keyBy((r) => r.part).flatMapGroups((key, rows) => [...rows].map((r) => $V), 2).collect()",
    ".foreach((r) => { if ($T) counted.add(1); })",
    ".saveAsParquetFile(output, { overwrite: true }).then(() => table.context.parquetFile(output)).then((saved) => Promise.all([saved.getSchema(), saved.collect()]))",
  ],
  holes,
);

/** The body of a function of `table`, the accumulator `counted` and the path `output`. It gives actions, which share the shuffles of one RDD. */
export const tablePrograms: Text = fc
  .tuple(fc.array(steps, { maxLength: 3 }), fc.array(actions, { minLength: 1, maxLength: 2 }))
  .map(
    ([chain, endings]) =>
      `const rows = table${chain.map((step) => `\n  ${step}`).join("")};\nreturn [${endings.map((ending) => `\n  () => rows${ending},`).join("")}\n];`,
  );

export const withPrelude = (program: string): string => `(table, counted, output) => {${PRELUDE}${program}\n}`;
