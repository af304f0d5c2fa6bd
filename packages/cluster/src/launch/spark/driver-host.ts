import { RDDError } from "@rddjs/codec/internal";
import { connect } from "node:net";
import { networkInterfaces } from "node:os";
import { parseAddress } from "../../wire/address";
import type { Submission } from "./submission";

const CONNECT_MS = 10_000;

function localAddressTowards(master: string): Promise<string> {
  return new Promise((resolve, reject) => {
    const socket = connect(parseAddress(master) ?? { port: NaN }, () => {
      resolve(socket.localAddress as string);
      socket.destroy();
    });
    socket
      .setTimeout(CONNECT_MS, () => socket.destroy(new Error("no answer")))
      .on("error", reject)
      .unref();
  });
}

/** The address at which nodes reach this machine. For a standalone master, finding it also shows that it is there. */
export async function findDriverHost({ master, driverHost, conf }: Submission): Promise<string> {
  const towardsMaster = !master.startsWith("spark://")
    ? undefined
    : await Promise.any(master.slice("spark://".length).split(",").map(localAddressTowards)).catch(
        (failure: AggregateError) => {
          const problem = `The Spark master at ${master} cannot be reached (${(failure.errors[0] as Error).message}).`;
          throw new RDDError("CLUSTER_UNAVAILABLE", `${problem} Check its address, and that it is running.`);
        },
      );
  const external = Object.values(networkInterfaces())
    .flat()
    .find((found) => found?.family === "IPv4" && !found.internal);
  return (
    driverHost ??
    conf["spark.driver.host"] ??
    process.env.SPARK_LOCAL_IP ??
    towardsMaster ??
    external?.address ??
    "127.0.0.1"
  );
}
