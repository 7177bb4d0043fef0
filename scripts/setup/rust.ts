import semver from "semver";
import which from "which";
import { attempt, type Env, probe, toolEnv } from "../support/process.ts";
import { announce, missing } from "../support/report.ts";
import { minimumRustVersion } from "../support/settings.ts";
import { aptCommand, aptInstall } from "./apt.ts";

/** Makes sure that Rust can build for this machine. */
export function ensureRust(): void {
  const minimum = minimumRustVersion();
  const version = semver.coerce(probe(["rustc", "--version"]));
  if (!version) throw missing("Rust", "rustup default stable    # rustup is at https://rustup.rs");
  if (!semver.satisfies(version, `>=${minimum}`)) {
    throw missing(`Rust ${minimum} or newer (found ${version})`, "rustup update stable");
  }

  // rustup brings no linker, and build scripts need one.
  if (process.platform === "linux" && !which.sync("cc", { nothrow: true })) {
    const packages = ["gcc", "libc6-dev"];
    if (!aptInstall(packages)) throw missing("A C compiler", aptCommand(packages));
  }
}

export function ensureComponent(component: "clippy" | "rustfmt", env: Env = toolEnv): void {
  const subcommand = component === "rustfmt" ? "fmt" : component;
  if (probe(["cargo", subcommand, "--version"], { env })) return;

  announce(`Installing ${component} with rustup`);
  if (!attempt(["rustup", "component", "add", component])) {
    throw missing(component, `rustup component add ${component}`);
  }
}
