import { Failure } from "./report.ts";

/** The steps named on the command line, or all of them if none is, in the order they are declared. */
export function select<Step>(steps: Record<string, Step>, names: string[]): [string, Step][] {
  const unknown = names.find((name) => !Object.hasOwn(steps, name));
  if (unknown !== undefined) {
    throw new Failure(`"${unknown}" is not one of: ${Object.keys(steps).join(", ")}`);
  }
  return Object.entries(steps).filter(([name]) => names.length === 0 || names.includes(name));
}
