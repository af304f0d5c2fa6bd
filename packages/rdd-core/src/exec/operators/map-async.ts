import { CallPass } from "../../calls/task/pass";
import { fromAsync, toAsync } from "../flow";
import type { Operator } from "../operator";
import { failOnRow } from "../row-failure";

/** Both `mapAsync` and `mapBatches`. */
export const awaitEach: Operator<"mapAsync"> = {
  *flow(run) {
    const { task, read } = run;
    const pass = new CallPass(run);
    task.defer(() => pass.finish());
    try {
      yield* fromAsync(pass.over(toAsync(read(), task)), task);
    } catch (error) {
      if (pass.failure === undefined || !Object.is(pass.failure.error, error)) throw error;
      yield* failOnRow(run, pass.failure);
    }
  },
};
