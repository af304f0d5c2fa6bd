import { orderBy } from "rddjs";
import type { Job } from "../job";

interface ArchivedEvent {
  type: string;
  repo: { name: string };
}

export const jsonEvents: Job = (sc, { input }) =>
  sc
    .jsonFile<ArchivedEvent>(input)
    .filter((event) => event.type === "PushEvent")
    .map((event) => [event.repo.name, 1])
    .reduceByKey((a, b) => a + b)
    .takeOrdered(
      10,
      orderBy(([name, pushes]) => [-pushes, name]),
    );
