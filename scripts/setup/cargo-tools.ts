import semver from "semver";
import { cacheDir } from "../support/paths.ts";
import { type Command, probe, record, toolEnv } from "../support/process.ts";
import { missing, stage } from "../support/report.ts";
import { lockedVersion, settings } from "../support/settings.ts";

const tools = {
  "wasm-pack": { crate: "wasm-pack", version: settings.tools["wasm-pack"], locked: true },
  // Not locked: its lock file names a crate version that not every registry serves.
  "wasm-bindgen": { crate: "wasm-bindgen-cli", version: lockedVersion("wasm-bindgen"), locked: false },
  geckodriver: { crate: "geckodriver", version: settings.tools.geckodriver, locked: true },
};

// The tools run for seconds and compile for minutes, so optimizing them fully does not pay.
const env = { ...toolEnv, CARGO_PROFILE_RELEASE_OPT_LEVEL: "1", CARGO_PROFILE_RELEASE_LTO: "off" };

/** Compiles a tool that the tests need into the cache, unless the right version is there or on PATH. */
export async function ensureCargoTool(program: keyof typeof tools): Promise<void> {
  const { crate, version, locked } = tools[program];
  const found = semver.coerce(probe([program, "--version"]));
  if (found && semver.satisfies(found, version)) return;

  const install: Command = ["cargo", "install", crate, ...(locked ? ["--locked"] : [])];
  const { succeeded, output } = await stage(
    `Installing ${crate} ${version} into the cache, which takes a few minutes once`,
    () => record([...install, "--version", version, "--force", "--root", cacheDir], { env }),
  );
  if (succeeded) return;
  console.error(output);
  throw missing(`${crate} ${version}`, `${install.join(" ")} --version '${version}'`);
}
