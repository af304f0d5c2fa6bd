// Every operator that holds rows, as a job that passes rows of uneven size through it.
import { orderBy, type RDD } from "rddjs";

/** Rows are numbered from 0, and each holds its own number. */
export interface Plan {
  readonly count: number;
  readonly rowOf: (id: number) => any;
  readonly idOf: (row: any) => number;
}

export interface Given extends Plan {
  readonly rows: RDD<any>;
  /** Where nothing is yet. */
  readonly path: string;
}

export interface Holder {
  /** Gives each row once, in any order. */
  readonly job: (given: Given) => RDD<any> | Promise<RDD<any>>;
  /** For one that cannot spill: how it names what did not fit. */
  readonly refusal?: RegExp;
}

const push = (all: unknown[], one: unknown) => (all.push(one), all);
const concat = (a: unknown[], b: unknown[]) => a.concat(b);
const first = (a: unknown) => a;
const keyed = ({ rows, idOf }: Given, keys = Infinity) => rows.keyBy((row) => idOf(row) % keys);
const asKeys = ({ rows }: Given) => rows.map((row) => [row, 1]);
const ids = ({ rows }: Given, count: number) => rows.context.range(0, count, 1, 1).keyBy((id) => id);
const members = (groups: RDD<[number, unknown[]]>) => groups.flatMap(([, all]) => all);
const second = (joined: RDD<[number, [unknown, unknown]]>) => joined.map(([, [, row]]) => row);
const counted = async (rdd: RDD<any>) => (await rdd.count(), rdd);

const SPILLING: Record<string, Holder["job"]> = {
  distinct: ({ rows }) => rows.distinct(1),
  "reduceByKey of large keys": (given) =>
    asKeys(given)
      .reduceByKey((a, b) => a + b, 1)
      .keys(),
  "reduceByKey of large values": (given) => keyed(given).reduceByKey(first, 1).values(),
  "aggregateByKey into arrays": (given) => members(keyed(given, 4999).aggregateByKey([], push, concat, 1)),
  "combineByKey that makes the rows": (given) =>
    ids(given, given.count).combineByKey(given.rowOf, first, first, 1).values(),
  groupByKey: (given) => members(keyed(given, 4999).groupByKey(1)),
  flatMapGroups: (given) => keyed(given, 1).flatMapGroups((_, all) => all, 1),
  cogroup: (given) =>
    keyed(given)
      .cogroup(ids(given, given.count), 1)
      .flatMap(([, [all]]) => all),
  join: (given) => second(ids(given, given.count).join(keyed(given), 1)),
  "an outer join of one key": (given) => second(ids(given, 1).rightOuterJoin(keyed(given, 1), 1)),
  subtract: ({ rows }) => rows.subtract(rows.context.parallelize(["none"], 1), 1),
  subtractByKey: (given) => keyed(given).subtractByKey(ids(given, 0), 1).values(),
  intersection: ({ rows }) => rows.intersection(rows, 1),
  sortByKey: (given) => keyed(given).sortByKey(false, 2).values(),
  "a sort with a comparator of large keys": (given) => {
    const { idOf } = given;
    return asKeys(given)
      .sortByKey(true, 2, (a, b) => idOf(a) - idOf(b))
      .keys();
  },
  repartitionAndSortWithinPartitions: (given) => keyed(given).repartitionAndSortWithinPartitions(2).values(),
  repartition: ({ rows }) => rows.repartition(40),
  cartesian: ({ rows }) => rows.context.parallelize([0], 1).cartesian(rows).values(),
  zip: (given) => ids(given, given.count).zip(given.rows).values(),
  "mapPartitions after mapAsync": ({ rows }) => rows.mapAsync(async (row) => row).mapPartitions((all) => all),
  "mapAsync that makes the rows": (given) => {
    const { rowOf } = given;
    return ids(given, given.count).mapAsync(async ([id]) => rowOf(id));
  },
  "persist MEMORY_ONLY": ({ rows }) => counted(rows.persist("MEMORY_ONLY")),
  "persist MEMORY_ONLY_SER": ({ rows }) => counted(rows.persist("MEMORY_ONLY_SER")),
  "persist MEMORY_AND_DISK": ({ rows }) => counted(rows.persist("MEMORY_AND_DISK")),
  "persist OFF_HEAP": ({ rows }) => counted(rows.persist("OFF_HEAP")),
  checkpoint: ({ rows, path }) => (rows.context.setCheckpointDir(path), counted(rows.checkpoint())),
  "object files": async ({ rows, path }) => (await rows.saveAsObjectFile(path), rows.context.objectFile(path)),
  "Parquet files": async ({ rows, path }) => {
    await rows.map((row) => ({ row })).saveAsParquetFile(path);
    return rows.context.parquetFile<{ row: unknown }>(path).map(({ row }) => row);
  },
  "partition folders of Arrow files": async ({ rows, path, idOf }) => {
    await rows.map((row) => ({ row, key: idOf(row) % 7 })).saveAsArrowFile(path, { partitionBy: ["key"] });
    return rows.context.arrowFile<{ row: unknown }>(path).map(({ row }) => row);
  },
  "one Avro file": async ({ rows, path }) => {
    await rows.map((row) => ({ row })).saveAsAvroFile(path, { singleFile: true });
    return rows.context.avroFile<{ row: unknown }>(path).map(({ row }) => row);
  },
};

export const HOLDERS: Record<string, Holder> = {
  ...Object.fromEntries(Object.entries(SPILLING).map(([name, job]) => [name, { job }])),
  glom: { job: ({ rows }) => rows.glom().flatMap((all) => all), refusal: /Partition 0 is too large/ },
  "one group": { job: (given) => members(keyed(given, 1).groupByKey(1)), refusal: /The key 0 has too many values/ },
  "top of a few": {
    async job({ rows, idOf, count }) {
      const top = await rows.top(2, orderBy(idOf));
      return rows.filter((row) => idOf(row) < count - 2).union(rows.context.parallelize(top, 1));
    },
  },
  "top of them all": {
    job: async ({ rows, idOf, count }) => rows.context.parallelize(await rows.top(count, orderBy(idOf)), 100),
    refusal: /The first \d+ rows are too large/,
  },
};
