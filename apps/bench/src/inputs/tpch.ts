import { execFileSync } from "node:child_process";
import { programWith } from "../python";
import { cachedFile } from "./cache";

type Table = "lineitem" | "orders" | "customer" | "part";

const VERSION = "4.0.0";

/** About how many rows lineitem has at scale 1. */
export const SCALE_ONE = 6e6;

/** Gives a comma list of these TPC-H tables, at the scale where lineitem has about `rows` rows. */
export function tpch(format: "csv" | "parquet", ...tables: Table[]): (rows: number) => Promise<string> {
  return async (rows) => {
    const generator = await programWith(`tpchgen-cli==${VERSION}`, "tpchgen-cli");
    const scale = String(rows / SCALE_ONE);
    const fileOf = (table: Table): string =>
      cachedFile(`${table}-scale-${scale}-tpchgen-${VERSION}.${format}`, (file) => {
        execFileSync(generator, [format, "-s", scale, "--tables", table, "--stdout"], {
          stdio: ["ignore", file, "inherit"],
        });
      });
    return tables.map(fileOf).join();
  };
}
