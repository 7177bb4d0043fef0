import { ensureRust } from "./setup/rust.ts";
import { run } from "./support/process.ts";

/** `npm run test:slow [-- filter]`: the Rust tests marked `#[ignore]`. */
export default function testSlow(filters: string[]): void {
  ensureRust();
  run(["cargo", "test", "--no-fail-fast", "--", "--ignored", ...filters]);
}
