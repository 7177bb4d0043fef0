import { existsSync, readFileSync } from "node:fs";
import { attempt, type Command, probe } from "../support/process.ts";
import { announce } from "../support/report.ts";

/** Derivatives do not count: they name or package these tools differently. */
export const isDebian =
  existsSync("/etc/os-release") && /^ID=debian$/m.test(readFileSync("/etc/os-release", "utf8"));

export function aptCommand(packages: string[]): string {
  return `sudo apt-get install ${packages.join(" ")}`;
}

function isInstalled(name: string): boolean {
  return probe(["dpkg-query", "--status", name])?.includes("Status: install ok installed") ?? false;
}

function aptGet(...args: string[]): boolean {
  const command: Command = ["env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-q", ...args];
  if (process.getuid?.() === 0) return attempt(command);
  // Without a terminal, a password prompt would wait forever.
  return attempt(["sudo", ...(process.stdin.isTTY ? [] : ["--non-interactive"]), ...command]);
}

/** Installs those of the Debian packages that are absent, and tells whether all are there now. */
export function aptInstall(packages: string[]): boolean {
  if (!isDebian) return false;
  const absent = packages.filter((name) => !isInstalled(name));
  if (absent.length === 0) return true;

  announce(`Installing with apt: ${absent.join(" ")}`);
  // One unreachable source fails the update, yet the packages may well come from another.
  aptGet("update");
  return aptGet("install", "--yes", "--no-install-recommends", "--no-remove", ...absent);
}
