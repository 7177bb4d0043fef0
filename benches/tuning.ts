import { read } from "../scripts/support/process.ts";

/** What halving and doubling each tuned number changes. `tuning/main.rs` says how to choose the trials. */
export function tuning(): string {
  return read(["cargo", "bench", "--quiet", "--features", "tuning", "--bench", "tuning"]);
}
