// The entry of every npm script: installs node_modules if need be, then runs scripts/<command>.ts.
// Plain JavaScript, because nothing that runs TypeScript is installed yet.

import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = realpathSync(fileURLToPath(new URL("..", import.meta.url)));
const [command, ...args] = process.argv.slice(2);

const TEST_NOTICE = `npm test first installs whichever of these are missing:
  - the npm packages, into node_modules
  - Rust's wasm32 target, with rustup
  - wasm-pack, wasm-bindgen-cli and geckodriver, compiled into ~/.cache/planted-coloring
  - on Debian, with apt and sudo: a C compiler, Chromium, chromedriver and Firefox
On two cores a first run takes about 25 minutes, and a later one up to 15. \`npm test -- native js\` needs no browser.
`;

/**
 * @param {string} lockFile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function lockedPackages(lockFile) {
  return existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, "utf8")).packages : {};
}

function nodeModulesAreCurrent() {
  const installed = lockedPackages(`${root}/node_modules/.package-lock.json`);
  return Object.entries(lockedPackages(`${root}/package-lock.json`)).every(
    ([path, { version, optional }]) => path === "" || optional || installed[path]?.version === version,
  );
}

/** npm runs `prepare` to pack the package, but also after it has filled the checkout's node_modules. */
function isPacking() {
  const { npm_command = "", npm_config_ignore_scripts, npm_config_local_prefix = root } = process.env;
  if (npm_config_ignore_scripts === "true") return false;
  const isDependency = realpathSync(npm_config_local_prefix) !== root;
  return isDependency || ["pack", "publish"].includes(npm_command);
}

/**
 * Runs Node with its output on stderr, since callers of `npm pack` read the tarball's name from stdout.
 * @param {string[]} nodeArgs
 */
function runAside(nodeArgs) {
  const { status } = spawnSync(process.execPath, nodeArgs, { cwd: root, stdio: [0, 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

function installNodeModules() {
  const npm = process.env.npm_execpath;
  if (!npm) throw new Error("The npm packages are missing. Install them with: npm ci");
  console.error("==> Installing the npm packages into node_modules");
  // These flags undo what an outer `npm pack --dry-run` or `npm install --global` hands down.
  const undo = ["--include=dev", "--no-dry-run", "--no-global"];
  runAside([npm, "ci", ...undo, "--ignore-scripts", "--no-audit", "--no-fund"]);
}

/** The tools' own errors on such a version do not name the cause. */
async function warnOfUnsupportedNode() {
  const { node } = JSON.parse(readFileSync(`${root}/package.json`, "utf8")).engines;
  const { default: semver } = await import("semver");
  if (semver.satisfies(process.version, node)) return;
  console.error(`warning: this is Node ${process.version}, but the build tools need Node ${node}`);
}

if (command === "prepare" && !isPacking()) process.exit(0);
if (command === "test" && args.length === 0) console.error(TEST_NOTICE);
if (!nodeModulesAreCurrent()) installNodeModules();
await warnOfUnsupportedNode();

if (command === "prepare") {
  runAside([fileURLToPath(import.meta.url), "build"]);
} else {
  process.chdir(root);
  (await import("tsx/esm/api")).register();
  try {
    await (await import(`./${command}.ts`)).default(args);
  } catch (error) {
    const explainsItself = error instanceof Error && error.name === "Failure";
    console.error(explainsItself ? `\nerror: ${error.message}` : error);
    process.exit(1);
  }
}
