/** Generated code, by what it was made for. It empties when full, so that endless new shapes cannot fill the heap. */
export class CodeCache<Code> {
  private readonly entries = new Map<string, Code>();

  constructor(private readonly capacity: number) {}

  get(key: string, compile: () => Code): Code {
    let code = this.entries.get(key);
    if (code === undefined) {
      if (this.entries.size >= this.capacity) this.entries.clear();
      this.entries.set(key, (code = compile()));
    }
    return code;
  }
}
