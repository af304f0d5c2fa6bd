export interface Address {
  readonly host: string;
  readonly port: number;
}

export function describeAddress({ host, port }: Address): string {
  return `${host.includes(":") ? `[${host}]` : host}:${port}`;
}

/** Of "host:port", with or without a scheme. */
export function parseAddress(text: string): Address | undefined {
  const [, bracketed, plain, port] = /^(?:[a-z]+:\/\/)?(?:\[([\da-f:.]+)\]|([\w.-]+)):(\d{1,5})\/?$/i.exec(text) ?? [];
  return Number(port) < 2 ** 16 ? { host: bracketed ?? plain, port: Number(port) } : undefined;
}
