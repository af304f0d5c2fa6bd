// TPC-H Q1 on DuckDB from Node, with the arithmetic of each row in JavaScript: what it costs to run one's own code there.
// Arguments: the folder where DuckDB's package is installed, the number of threads, then five for each run.
import { createRequire } from "node:module";
import { join } from "node:path";

// The package is not a dependency, so these declare the little of it that is used.
interface Vector {
  getItem(row: number): number;
  setItem(row: number, value: number): void;
  flush(): void;
}

interface ScalarFunction {
  name: string;
  parameterTypes: unknown[];
  returnType: unknown;
  mainFunction(info: unknown, input: { rowCount: number; getColumnVector(i: number): Vector }, output: Vector): void;
}

interface Connection {
  registerScalarFunction(created: unknown): void;
  runAndReadAll(sql: string, values: Record<string, string>): Promise<{ getRows(): unknown[][] }>;
  closeSync(): void;
}

interface DuckDb {
  DOUBLE: unknown;
  DuckDBInstance: { create(path: string, options: object): Promise<{ connect(): Promise<Connection> }> };
  DuckDBScalarFunction: { create(definition: ScalarFunction): unknown };
}

const QUERY = `SELECT l_returnflag, l_linestatus, sum(l_quantity)::DOUBLE, sum(l_extendedprice)::DOUBLE,
    sum(discounted), sum(adjust(discounted, l_tax)), avg(l_quantity), avg(l_extendedprice), avg(l_discount), count(*)::DOUBLE
  FROM (SELECT *, adjust(l_extendedprice, -l_discount) AS discounted
    FROM read_parquet($input) WHERE l_shipdate <= DATE '1998-09-02')
  GROUP BY ALL ORDER BY ALL`;

const [folder, threads, ...args] = process.argv.slice(2);
const duckdb = createRequire(join(folder, "package.json"))("@duckdb/node-api") as DuckDb;
const connection = await (await duckdb.DuckDBInstance.create(":memory:", { threads })).connect();
connection.registerScalarFunction(
  duckdb.DuckDBScalarFunction.create({
    name: "adjust",
    parameterTypes: [duckdb.DOUBLE, duckdb.DOUBLE],
    returnType: duckdb.DOUBLE,
    mainFunction(_, input, output) {
      const [amounts, rates, rows] = [input.getColumnVector(0), input.getColumnVector(1), input.rowCount];
      for (let row = 0; row < rows; row++) output.setItem(row, amounts.getItem(row) * (1 + rates.getItem(row)));
      output.flush();
    },
  }),
);
while (args.length > 0) {
  const [, , input] = args.splice(0, 5);
  const started = performance.now();
  const answer = (await connection.runAndReadAll(QUERY, { input })).getRows();
  console.log(JSON.stringify({ seconds: (performance.now() - started) / 1000, answer }));
}
connection.closeSync();
