import runBenchmarks from "../benches/run.ts";
import build from "./build.ts";

/** `npm run bench [-- part...]` */
export default async function bench(names: string[]): Promise<void> {
  await build();
  await runBenchmarks(names);
}
