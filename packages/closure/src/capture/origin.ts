/** The call that a value was passed to. */
export interface Origin {
  operation: string;
  /** "file:line:column" of the user's call. */
  site: string;
}

export function describeCall({ operation, site }: Origin): string {
  return site === "" ? operation : `${operation} at ${site}`;
}
