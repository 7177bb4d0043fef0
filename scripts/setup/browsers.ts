import { findBrowser, findProgram } from "../support/browsers.ts";
import { Failure, missing } from "../support/report.ts";
import type { BrowserName } from "../support/settings.ts";
import { aptCommand, aptInstall } from "./apt.ts";
import { ensureCargoTool } from "./cargo-tools.ts";

// A bare server has no font, and text without one has no size.
const FONT = "fonts-dejavu-core";

const packages = {
  chrome: {
    title: "Chrome or Chromium",
    debian: ["chromium", FONT],
    homebrew: "google-chrome",
    winget: "Google.Chrome",
  },
  firefox: {
    title: "Firefox",
    debian: ["firefox-esr", FONT],
    homebrew: "firefox",
    winget: "Mozilla.Firefox",
  },
};

/** Makes sure that the browser is installed, and returns its executable. */
export function ensureBrowser(name: BrowserName): string {
  const { title, debian, homebrew, winget } = packages[name];
  const path = findBrowser(name) ?? (aptInstall(debian) ? findBrowser(name) : undefined);
  if (path) return path;
  const commands: Partial<Record<NodeJS.Platform, string>> = {
    darwin: `brew install --cask ${homebrew}`,
    win32: `winget install ${winget}`,
  };
  throw missing(title, commands[process.platform] ?? `${aptCommand(debian)}    # or the like`);
}

/** Installs the WebDriver server for the browser. Outside Debian, wasm-pack downloads chromedriver itself. */
export async function ensureDriver(name: BrowserName): Promise<void> {
  if (name === "firefox") await ensureCargoTool("geckodriver");
  else if (!findProgram("chromedriver")) aptInstall(["chromium-driver"]);
}

/** WebKitGTK has no headless mode, so it needs a virtual screen. */
export function ensureWebKit(): void {
  if (["WebKitWebDriver", "xvfb-run"].every(findProgram)) return;
  if (process.platform !== "linux") throw new Failure("the webkit suite runs on Linux only, in WebKitGTK");
  const debian = ["webkit2gtk-driver", "xvfb", "xauth", FONT];
  if (!aptInstall(debian)) throw missing("WebKitGTK", `${aptCommand(debian)}    # or the like`);
}
