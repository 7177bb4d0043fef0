import type { SpawnOptions } from "node:child_process";
import { once } from "node:events";
import { delimiter, join } from "node:path";
import spawn from "cross-spawn";
import { cacheDir, root } from "./paths.ts";
import { Failure } from "./report.ts";

export type Env = NodeJS.ProcessEnv;
export type Command = readonly [program: string, ...args: string[]];
type Options = Pick<SpawnOptions, "cwd" | "env">;

export function withPath(env: Env, ...folders: string[]): Env {
  // Windows spells it "Path".
  const { Path, PATH = Path, ...others } = env;
  return { ...others, PATH: [...folders, PATH].join(delimiter) };
}

/** The caller's environment, with the tools that setup installs ahead of any others. */
export const toolEnv = withPath(process.env, join(root, "node_modules/.bin"), join(cacheDir, "bin"));

const defaults = { cwd: root, env: toolEnv };

/** Runs a command in the terminal and tells whether it succeeded. */
export function attempt([program, ...args]: Command, options?: Options): boolean {
  return spawn.sync(program, args, { ...defaults, ...options, stdio: "inherit" }).status === 0;
}

/** Runs a command in the terminal, and throws unless it succeeds. */
export function run(command: Command, options?: Options): void {
  if (!attempt(command, options)) throw new Failure(`this command failed: ${command.join(" ")}`);
}

/** What a command prints, or undefined if it fails or does not exist. */
export function probe([program, ...args]: Command, options?: Options): string | undefined {
  const { status, stdout } = spawn.sync(program, args, { ...defaults, ...options, encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}

/** What a command prints. Throws, with all that it printed, unless it succeeds. */
export function read(command: Command, options?: Options): string {
  const [program, ...args] = command;
  const result = spawn.sync(program, args, {
    ...defaults,
    ...options,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (result.status === 0) return result.stdout.trim();
  const details = result.error?.message ?? result.stdout + result.stderr;
  throw new Failure(`this command failed: ${command.join(" ")}\n${details}`);
}

export type Echo = (text: string) => void;

/** Runs a command, and gives all that it printed. `echo` is also given each piece as it comes. */
export async function record([program, ...args]: Command, options?: Options, echo?: Echo) {
  const child = spawn(program, args, { ...defaults, ...options, stdio: ["ignore", "pipe", "pipe"] });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream?.setEncoding("utf8").on("data", (text: string) => {
      output += text;
      echo?.(text);
    });
  }
  const [status] = await once(child, "close").catch((error: Error) => {
    output += error.message;
    return [];
  });
  return { succeeded: status === 0, output };
}

/** Runs a command without a word. Throws, with all that it printed, unless it succeeds. */
export async function runQuietly(command: Command, options?: Options): Promise<void> {
  const { succeeded, output } = await record(command, options);
  if (!succeeded) throw new Failure(`this command failed: ${command.join(" ")}\n\n${output}`);
}
