import { findBrowser, findProgram } from "../support/browsers.ts";
import { missing } from "../support/report.ts";
import type { BrowserName } from "../support/settings.ts";
import { aptCommand, aptInstall } from "./apt.ts";
import { ensureCargoTool } from "./cargo-tools.ts";

interface Package {
  title: string;
  debian: string[];
  homebrew: string;
}

// A bare server has no font, and text without one has no size.
const FONT = "fonts-dejavu-core";

const packages = {
  chrome: { title: "Chrome or Chromium", debian: ["chromium", FONT], homebrew: "google-chrome" },
  firefox: { title: "Firefox", debian: ["firefox-esr", FONT], homebrew: "firefox" },
  chromedriver: { title: "chromedriver", debian: ["chromium-driver"], homebrew: "chromedriver" },
};

function ensure({ title, debian, homebrew }: Package, find: () => string | undefined): string {
  const path = find() ?? (aptInstall(debian) ? find() : undefined);
  if (path) return path;
  const onMac = process.platform === "darwin";
  throw missing(title, onMac ? `brew install --cask ${homebrew}` : `${aptCommand(debian)}    # or the like`);
}

/** Makes sure that the browser is installed, and returns its executable. */
export function ensureBrowser(name: BrowserName): string {
  return ensure(packages[name], () => findBrowser(name));
}

/** Makes sure that the WebDriver server through which wasm-pack drives the browser is installed. */
export function ensureDriver(name: BrowserName): void {
  if (name === "firefox") ensureCargoTool("geckodriver");
  else ensure(packages.chromedriver, () => findProgram("chromedriver"));
}
