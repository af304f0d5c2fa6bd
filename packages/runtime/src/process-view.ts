// Gives tasks the arguments, environment and working directory of the user's program.

type Environment = Readonly<Record<string, string | undefined>>;

/** The driver's process at the start of an action. */
export interface ProcessView {
  readonly argv: readonly string[];
  readonly env: Environment;
  /** Undefined if the folder has been removed. */
  readonly cwd: string | undefined;
}

/** An executor on another machine keeps its own folder and environment, and borrows only variables that it lacks. */
export type ProcessUpdate = ProcessView | { readonly argv: readonly string[]; readonly borrowed: Environment };

let latest: { view: ProcessView; parts: readonly unknown[] } | undefined;

function workingDirectory(): string | undefined {
  try {
    return process.cwd();
  } catch {
    return undefined;
  }
}

/** The same object for as long as nothing changes, so that it is sent once. */
export function viewProcess(): ProcessView {
  const { argv, env } = process;
  // Every action comes here, and a copy of the environment costs three times as much as this.
  const [names, cwd] = [Object.getOwnPropertyNames(env), workingDirectory()];
  const parts = [cwd, argv.length, ...argv, ...names, ...names.map((name) => env[name])];
  if (latest?.parts.length !== parts.length || latest.parts.some((part, i) => part !== parts[i]))
    latest = { view: { argv: [...argv], env: { ...env }, cwd }, parts };
  return latest.view;
}

export function remoteUpdateOf({ argv, env }: ProcessView, variables: readonly string[]): ProcessUpdate {
  return { argv, borrowed: Object.fromEntries(variables.map((name) => [name, env[name]])) };
}

function setVariable(name: string, value: string | undefined): void {
  if (value === undefined) delete process.env[name];
  else process.env[name] = value;
}

/** Applies only what the driver changed, so the variables that a preloaded module set are kept. */
export function processUpdater(): (update: ProcessUpdate) => void {
  let drivers: Environment | undefined;
  const borrowed = new Map<string, string | undefined>();
  return (update) => {
    process.argv.splice(0, Infinity, ...update.argv);
    if ("borrowed" in update) {
      for (const [name, value] of Object.entries(update.borrowed)) {
        if (process.env[name] !== borrowed.get(name)) continue;
        borrowed.set(name, value);
        setVariable(name, value);
      }
      return;
    }
    const before = drivers ?? { ...process.env };
    for (const name of Object.keys({ ...before, ...update.env }))
      if (before[name] !== update.env[name]) setVariable(name, update.env[name]);
    drivers = update.env;
    if (update.cwd !== undefined && update.cwd !== workingDirectory()) process.chdir(update.cwd);
  };
}
