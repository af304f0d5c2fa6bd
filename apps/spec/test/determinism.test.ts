import { describe, expect, test } from "vitest";
import { openContext, partitionsOf } from "./contexts";
import { forAllAsync } from "./effort";
import { exactText } from "./model/values";
import { build, programs, type Program } from "./programs/program";
import { SETTINGS } from "./programs/settings";

const sc = openContext();

describe.each(SETTINGS)("with $name", (setting) => {
  const other = setting.open();

  async function outcome(context: typeof sc, { source, steps, action }: Program) {
    const rdd = build(context, source, steps);
    const answer = exactText(await action.run(rdd));
    return { answer, partitions: (await partitionsOf(rdd)).map((rows) => rows.map(exactText)) };
  }

  test("a program gives the same rows in the same partitions and order", () =>
    forAllAsync(programs({ length: 6 }), setting.programs, async (program) => {
      expect(await outcome(other, program)).toEqual(await outcome(sc, program));
    }));
});
