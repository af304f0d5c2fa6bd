import type { Address } from "../wire/address";

/** What a worker needs to join. The secret must go by a private way: no command line, environment or log. */
export interface Invitation {
  readonly driver: Address;
  readonly secret: string;
}

/** Gets workers started. None of its methods is called after `stop`, and nothing of it keeps the driver alive. */
export interface Launcher {
  /** Once the driver listens. `fail` says that no worker will come. It may also throw. */
  start(invitation: Invitation, fail: (error: Error) => void): void | Promise<void>;
  /** There is work, so workers that have ended should be replaced. */
  wake?(): void;
  /** The driver has given up on the worker in this process. */
  onWorkerLost?(pid: number): void;
  /** Why there is no worker, and what the user can do, as whole sentences. */
  explainAbsence(): string;
  /** Does all that it must before the first await. The promise is for those who can wait until everything is gone. */
  stop(): Promise<void>;
}

/** One kind of master. */
export interface LaunchPlan {
  /** Where the driver listens. Port 0 is any that is free. */
  address(): Address | Promise<Address>;
  /** Whether the workers see the driver's own files, so that no code need be shipped. */
  readonly sharesFiles: boolean;
  readonly launcher: Launcher;
}
