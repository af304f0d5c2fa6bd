import { isDeepStrictEqual } from "node:util";
import { NUMBER_ACTIONS } from "./actions/numbers";
import { PAIR_ACTIONS } from "./actions/pairs";
import { ROW_ACTIONS } from "./actions/rows";
import { Draw } from "./draw";
import { JOIN_OPERATORS } from "./operators/joins";
import type { Input, Planning } from "./operators/operator";
import { PAIR_OPERATORS } from "./operators/pairs";
import { PARTITION_OPERATORS } from "./operators/partitions";
import { ROW_OPERATORS } from "./operators/rows";
import { SET_OPERATORS } from "./operators/sets";
import { drawSource } from "./operators/sources";
import type { Action, Program, Step } from "./program";
import { isPair, type RowType } from "./row-types";

export const OPERATORS = {
  ...ROW_OPERATORS,
  ...PARTITION_OPERATORS,
  ...SET_OPERATORS,
  ...PAIR_OPERATORS,
  ...JOIN_OPERATORS,
};
export const ACTIONS = { ...ROW_ACTIONS, ...PAIR_ACTIONS, ...NUMBER_ACTIONS };

const MAX_ROWS = 10_000;

class ProgramBuilder implements Planning {
  readonly steps: Step[] = [];

  constructor(readonly draw: Draw) {}

  /** The steps that others may be built on. */
  inputs(): Input[] {
    return this.steps.flatMap(({ shape, dead }, index) => (dead ? [] : [{ ...shape, index }]));
  }

  addSource(type: RowType): Input {
    const source = this.add(drawSource(this.draw, type));
    return (this.draw.chance(30) && this.tryOperator("partitionBy", source)) || source;
  }

  another = (type: RowType): Input => this.findOrAdd((other) => isDeepStrictEqual(other, type), type);

  anotherKeyedBy = (key: RowType): Input =>
    this.findOrAdd((other) => isPair(other) && isDeepStrictEqual(other[0], key), [key, this.draw.scalarType()]);

  tryOperator(name: string, input: Input): Input | undefined {
    const before = this.steps.length;
    const plan = OPERATORS[name](input, this);
    if (plan === undefined || plan.shape.maxRows > MAX_ROWS) {
      this.steps.length = before;
      return undefined;
    }
    const { args = {}, others = [], run, ...rest } = plan;
    const inputs = [input, ...others].map(({ index }) => index);
    return this.add({ ...rest, name, inputs, args, run: ([first, ...more]) => run(first, more) });
  }

  private add(step: Step): Input {
    return { ...step.shape, index: this.steps.push(step) - 1 };
  }

  private findOrAdd(fits: (type: RowType) => boolean, type: RowType): Input {
    const found = this.inputs().filter((input) => fits(input.type));
    return found.length > 0 && this.draw.chance(40) ? this.draw.pick(found) : this.addSource(type);
  }
}

/** The same seed gives the same program. */
export function generateProgram(seed: number): Program {
  const draw = new Draw(seed);
  const builder = new ProgramBuilder(draw);
  // Mostly a chain, with some branches.
  const pickInput = (): Input => (draw.chance(70) ? builder.inputs().at(-1)! : draw.pick(builder.inputs()));

  builder.addSource(draw.rowType());
  for (let left = draw.int(3, 7); left > 0;) {
    const name = draw.pick(Object.keys(OPERATORS));
    // Operators that ask much of their input get a second chance, or they would be rare.
    if (builder.tryOperator(name, pickInput()) ?? builder.tryOperator(name, draw.pick(builder.inputs()))) left--;
  }

  const actions: Action[] = [];
  while (actions.length < 4) {
    const [name, input] = [draw.pick(Object.keys(ACTIONS)), pickInput()];
    const plan = ACTIONS[name](input, draw);
    if (plan !== undefined) actions.push({ name, inputs: [input.index], args: {}, ...plan });
  }
  return { seed, defaultParallelism: draw.chance(25) ? 3 : undefined, steps: builder.steps, actions };
}
