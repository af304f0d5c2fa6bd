// Runs the engine on several machines. Spark or YARN only starts the workers. They then dial the driver over TLS, get
// the program's packages from it, and fetch map outputs and blocks from each other.
export { runWorker, type WorkerOptions } from "./worker/run-worker";
