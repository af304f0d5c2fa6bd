import type { Job } from "../job";
import { LINEITEM } from "./tpch";

export const csvToParquet: Job = async (sc, { input, output }) => {
  await sc
    .csvFile(input, { schema: LINEITEM })
    .filter((row) => row.l_shipmode === "AIR")
    .saveAsParquetFile(output);
  return null;
};
