// No database runs here, so a refused connection is what shows that a task loaded the connector and its client.
import { sqlQuery } from "@rddjs/io-sql";
import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { RDDContext } from "rddjs";

const server = createServer();
await once(server.listen(0, "127.0.0.1"), "listening");
const url = `postgres://user@127.0.0.1:${(server.address() as AddressInfo).port}/none`;
server.close();

const query = sqlQuery({ url, query: "SELECT ?, ?", lowerBound: 0, upperBound: 1, partitions: 1 });
const sc = new RDDContext();
let hasRunTask = false;
sc.on("taskEnd", () => (hasRunTask = true));
await sc
  .read(query)
  .count()
  .catch((error: Error) => console.log(hasRunTask, error.message));
