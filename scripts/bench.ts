import build from "./build.ts";
import { run } from "./support/process.ts";

/** `npm run bench [-- argument...]` */
export default async function bench(args: string[]): Promise<void> {
  await build();
  run(["tsx", "benches/run.ts", ...args]);
}
