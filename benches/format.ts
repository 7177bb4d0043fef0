// Figures and tables, as docs/performance.md shows them.

import { median as middle } from "d3-array";
import type { Size } from "./jobs.ts";

export function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

export function rounded(value: number, digits = 2): string {
  return value.toLocaleString("en-US", { maximumSignificantDigits: digits });
}

export function duration(seconds: number): string {
  return seconds < 0.995 ? `${rounded(1000 * seconds)} ms` : `${rounded(seconds)} s`;
}

export function megabytes(bytes: number | null): string {
  return bytes === null ? "unknown" : `${rounded(bytes / 1e6, 3)} MB`;
}

/** Such as 3,000, 10⁵ and 1.2·10⁷. */
export function count(value: number): string {
  if (value < 1e5) return rounded(value, 3);
  const [digits, exponent] = value.toExponential(1).split("e+");
  const power = `10${String(exponent).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(Number(digit)))}`;
  return Math.log10(value) % 1 === 0 ? power : `${digits}·${power}`;
}

export function percent(share: number, digits = 2): string {
  return share > 0 && share < 1e-6 ? "< 0.0001%" : `${rounded(100 * share, digits)}%`;
}

export function inRoots(probes: number, { n }: Size): string {
  return `${rounded(probes / Math.sqrt(n))} √n`;
}

export function perVertex(probes: number, { n }: Size): string {
  return `${rounded(probes / n)} n`;
}

export function graphName({ n, d, k, kind }: Size): string {
  const rest = `${k === 3 ? "" : `, k = ${k}`}${kind === "stored" ? "" : ", implicit"}`;
  return `n = ${count(n)}, d = ${count(d).replace(".0·", "·")}${rest}`;
}

export function median(values: number[]): number {
  return middle(values) ?? Number.NaN;
}
