// A wasm32 toolchain for machines that reach package registries but not rustup's server.
//
// Debian packages a recent compiler (rustc-web) with the source of its standard library, though with no
// wasm32 build of it. We compile that source into a sysroot of our own and wrap the tools to use it.

import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { cacheDir } from "../support/paths.ts";
import { read, run, toolEnv } from "../support/process.ts";
import { announce } from "../support/report.ts";
import { WASM_TARGET } from "../support/settings.ts";
import { aptInstall } from "./apt.ts";

const PACKAGES = ["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy"];
const RUSTC = "/usr/bin/rustc";
const CARGO = "/usr/bin/cargo";

const sysroot = join(cacheDir, "toolchain");
export const debianToolchainBin = join(sysroot, "bin");

function link(target: string, path: string): void {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path);
}

/** Cargo builds the standard library only on behalf of a crate, so it is given an empty one. */
function compileStandardLibrary(destination: string): void {
  const crate = join(sysroot, "scratch");
  mkdirSync(crate, { recursive: true });
  writeFileSync(join(crate, "lib.rs"), "");
  writeFileSync(
    join(crate, "Cargo.toml"),
    'package = { name = "empty", edition = "2024" }\nlib = { path = "lib.rs" }\n[workspace]\n',
  );

  const flags = [
    "-Zforce-unstable-if-unmarked", // keeps the library's own dependencies apart from a program's
    "-Cembed-bitcode=yes", // for link-time optimization
    `--remap-path-prefix=${read([RUSTC, "--print", "sysroot"])}/lib/rustlib/src/rust=/rustc`,
  ];
  const env = {
    ...toolEnv,
    RUSTC,
    RUSTC_BOOTSTRAP: "1",
    RUSTFLAGS: flags.join(" "),
    CARGO_TARGET_DIR: crate,
  };
  run([CARGO, "build", "--release", "--target", WASM_TARGET, "-Zbuild-std=std,panic_abort,test"], {
    cwd: crate,
    env,
  });

  const built = join(crate, WASM_TARGET, "release/deps");
  mkdirSync(destination, { recursive: true });
  for (const file of readdirSync(built).filter((name) => /^lib(?!empty-).*\.(rlib|rmeta)$/.test(name))) {
    copyFileSync(join(built, file), join(destination, file));
  }
  rmSync(crate, { recursive: true });
}

function writeWrappers(): void {
  link(CARGO, join(debianToolchainBin, "cargo"));
  const quoted = `'${sysroot.replaceAll("'", "'\\''")}'`;
  const wrappers = {
    "cargo-clippy": `env SYSROOT=${quoted} /usr/bin/cargo-clippy`,
    rustdoc: `/usr/bin/rustdoc --sysroot=${quoted}`,
    // Last, so that an interrupted installation is not taken for a working one.
    rustc: `${RUSTC} --sysroot=${quoted}`,
  };
  for (const [name, command] of Object.entries(wrappers)) {
    writeFileSync(join(debianToolchainBin, name), `#!/bin/sh\nexec ${command} "$@"\n`, { mode: 0o755 });
  }
}

/** Assembles the toolchain in the cache, and tells whether its parts could be had. */
export function installDebianToolchain(): boolean {
  // Debian leaves out the wasm linker. Every rustup toolchain has it, whatever its targets.
  const linker = join(read(["rustc", "--print", "target-libdir"]), "../bin/rust-lld");
  if (!existsSync(linker) || !aptInstall(PACKAGES)) return false;

  announce(`Compiling the ${WASM_TARGET} standard library into ${sysroot} (a few minutes, once)`);
  rmSync(sysroot, { recursive: true, force: true });
  const rustlib = join(sysroot, "lib/rustlib");
  compileStandardLibrary(join(rustlib, WASM_TARGET, "lib"));

  const host = join(rustlib, read([RUSTC, "--print", "host-tuple"]));
  link(read([RUSTC, "--print", "target-libdir"]), join(host, "lib"));
  link(linker, join(host, "bin/rust-lld"));
  writeWrappers();
  return true;
}
