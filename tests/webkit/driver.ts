/** WebKitGTK on a virtual screen, through the three WebDriver commands that the tests need. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { vi } from "vitest";

export interface WebKit {
  goto(url: string): Promise<void>;
  /** Runs a function in the page. It may use nothing outside itself. */
  evaluate<T>(work: () => T): Promise<T>;
  close(): Promise<void>;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

export async function launchWebKit(): Promise<WebKit> {
  const port = await freePort();
  // In a process group of its own, so that the screen, the driver and the browser can be ended together.
  const driver = spawn("xvfb-run", ["--auto-servernum", "WebKitWebDriver", `--port=${port}`], {
    detached: true,
    stdio: "ignore",
  });
  await once(driver, "spawn");
  const stop = (): void => void process.kill(-Number(driver.pid));

  async function command(method: string, path: string, body?: object) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }

  try {
    await vi.waitFor(() => command("GET", "/status"), { timeout: 60_000, interval: 250 });
    const session = `/session/${(await command("POST", "/session", { capabilities: {} })).sessionId}`;
    return {
      goto: (url) => command("POST", `${session}/url`, { url }),
      evaluate: (work) =>
        command("POST", `${session}/execute/sync`, { script: `return (${work})()`, args: [] }),
      close: () => command("DELETE", session).finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}
