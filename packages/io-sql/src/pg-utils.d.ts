// pg exports this file, and its types leave it out.
declare module "pg/lib/utils" {
  export function prepareValue(value: unknown): string | Buffer | null;
}
