import { format } from "d3-format";

/** 12,345. */
export const count: (value: number) => string = format(",.0f");

/** With a true minus sign. */
export function fixed(value: number, digits = 2): string {
  return format(`.${digits}f`)(value);
}

/** +0.67 or −0.33. */
export const signed: (value: number) => string = format("+.2f");

const MAGNITUDES = [
  [1e15, " quadrillion", "Q"],
  [1e12, " trillion", "T"],
  [1e9, " billion", "B"],
  [1e6, " million", "M"],
  [1e3, "", "k"],
] as const;

const rounded: (value: number) => string = format(",.3~r");

/** For sentences: 12,345 or 1.23 million. */
export function amount(value: number): string {
  const magnitude = MAGNITUDES.find(([size]) => value >= 0.9995 * size);
  return magnitude?.[1] ? rounded(value / magnitude[0]) + magnitude[1] : count(value);
}

/** For axes: 12.3k. */
export function short(value: number): string {
  const magnitude = MAGNITUDES.find(([size]) => value >= 0.9995 * size);
  return magnitude ? rounded(value / magnitude[0]) + magnitude[2] : rounded(value);
}

/** Never rounds a share below 1 up to 100%, or one above 0 down to 0%. */
export function percent(share: number): string {
  if (share > 0.9 && share < 1) return `${format(".1~f")(Math.floor(share * 1000) / 10)}%`;
  return `${format(share >= 0.1 ? ",.0f" : ".2~r")(100 * share)}%`;
}

/** 1.4 times, or 157 times. */
export function times(ratio: number): string {
  return `${ratio < 10 ? format(".1~f")(ratio) : vast(ratio)} times`;
}

export function plural(value: number, one: string, many = `${one}s`): string {
  return `${vast(value)} ${Math.round(value) === 1 ? one : many}`;
}

export const vertices = (value: number): string => plural(value, "vertex", "vertices");

/** Colors are called A, B, C and so on. */
export function colorName(color: number): string {
  return String.fromCharCode(65 + (color % 26)) + (color < 26 ? "" : Math.floor(color / 26) + 1);
}

export function clipped(text: string, length: number): string {
  const characters = [...text];
  return characters.length > length ? `${characters.slice(0, length - 1).join("")}…` : text;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** 10²³, with the exponent rounded. */
export function powerOfTen(exponent: number): string {
  const digits = [...String(Math.round(exponent))];
  return `10${digits.map((digit) => (digit === "-" ? "⁻" : "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)])).join("")}`;
}

/** The power of ten nearest to `value`, as for a tick on a logarithmic axis. */
export const nearestPower = (value: number): string => powerOfTen(Math.log10(value));

/** Like {@link amount}, for numbers that may be beyond words. */
export function vast(value: number): string {
  return value < 1e15 ? amount(value) : `about ${nearestPower(Math.min(value, Number.MAX_VALUE))}`;
}

/** To two significant digits, or as a power of ten where those would be lost among zeros. */
export function significant(value: number): string {
  if (value > 0 && value < 1e-6) return `about ${nearestPower(value)}`;
  return value >= 100 ? vast(value) : format(".2~r")(value);
}

/** Makes a sentence of an error message. One that starts with the name of a setting keeps its case. */
export function sentence(message: string): string {
  const text = message.replace(
    /^(the|an?|this|these|line|no|there|only|it)\b/,
    (word) => word.charAt(0).toUpperCase() + word.slice(1),
  );
  return /[.?]$/.test(text) ? text : `${text}.`;
}

/** Joins those of the sentences that there are. */
export function sentences(...parts: (string | undefined | false)[]): string {
  return parts.filter(Boolean).join(" ");
}

/** λ/d = 0.26, on one line. */
export const ratioText = (ratio: number): string => `λ/d\u00a0=\u00a0${fixed(ratio)}`;
