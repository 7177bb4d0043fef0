import { join } from "node:path";
import which from "which";
import { toolEnv } from "./process.ts";
import { Failure } from "./report.ts";
import type { BrowserName } from "./settings.ts";

/** Where Windows installs a program, for all users or for one. Elsewhere the list is empty. */
function onWindows(path: string): string[] {
  const folders = ["PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"].flatMap(
    (name) => process.env[name] ?? [],
  );
  return folders.map((folder) => join(folder, path));
}

const browsers = {
  chrome: {
    variable: "CHROME_BIN",
    programs: [
      "chromium",
      "chromium-browser",
      "google-chrome",
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      ...onWindows("Google/Chrome/Application/chrome.exe"),
    ],
  },
  firefox: {
    variable: "FIREFOX_BIN",
    programs: [
      // Ubuntu's `firefox` only starts this one, and geckodriver refuses such a wrapper.
      "/snap/firefox/current/usr/lib/firefox/firefox",
      "firefox",
      "firefox-esr",
      "/Applications/Firefox.app/Contents/MacOS/firefox",
      ...onWindows("Mozilla Firefox/firefox.exe"),
    ],
  },
};

export function findProgram(program: string): string | undefined {
  return which.sync(program, { nothrow: true, path: toolEnv.PATH }) ?? undefined;
}

/** The browser's executable: the one its variable names, or else the first in the usual places. */
export function findBrowser(name: BrowserName): string | undefined {
  const { variable, programs } = browsers[name];
  const chosen = process.env[variable];
  if (!chosen) return programs.map(findProgram).find(Boolean);
  const path = findProgram(chosen);
  if (!path) throw new Failure(`${variable} is "${chosen}", which is not a program`);
  return path;
}

/** Chromium will not start as root with its sandbox. Everyone else keeps that protection. */
export const isRoot = process.getuid?.() === 0;

/** Keeps Chromium from calling home, which stalls it on a closed network. */
export const chromiumFlags = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-quic",
  "--disable-sync",
  "--no-first-run",
  ...(isRoot ? ["--no-sandbox"] : []),
];

/** The same for Firefox, beyond what it turns off by itself under automation. */
export const firefoxPreferences = {
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
};
