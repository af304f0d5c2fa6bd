import type { Result } from "./run";

export const time = (seconds: number): string => seconds.toFixed(seconds < 10 ? 2 : 1);

export const memory = ({ peakMb }: Result): string => (peakMb === undefined ? "?" : (peakMb / 1024).toFixed(1));

export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const widths = header.map((_, i) => Math.max(...[header, ...rows].map((cells) => cells[i].length)));
  const lines = [header, widths.map((width) => "-".repeat(width)), ...rows];
  return lines.map((cells) => `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |`).join("\n");
}
