import type { FromExecutor, ToExecutor } from "../protocol";

/** An executor as its worker holds it. */
export interface ExecutorHandle {
  /** Of a process that leads its own group, if it has one. */
  readonly pid: number | undefined;
  send(message: ToExecutor): void;
  setPaused?(isPaused: boolean): void;
  /** Takes effect at once. The promise is for those who can wait until it is gone. */
  kill(): Promise<void>;
}

export interface ExecutorListener {
  onMessage(message: FromExecutor): void;
  /** After its last message. */
  onExit(reason: string): void;
}
