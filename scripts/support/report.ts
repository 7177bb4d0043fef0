/** A problem whose message says all there is to say, so it is printed without a stack trace. */
export class Failure extends Error {
  override name = "Failure";
}

export function announce(step: string): void {
  console.error(`==> ${step}`);
}

/** Announces silent work. A terminal counts its seconds on the same line, to show that it goes on. */
export async function stage<T>(step: string, work: () => Promise<T>): Promise<T> {
  if (!process.stderr.isTTY) {
    announce(step);
    return work();
  }
  const start = Date.now();
  const show = () => process.stderr.write(`\r==> ${step} (${Math.round((Date.now() - start) / 1000)} s)`);
  const timer = setInterval(show, 1000);
  show();
  try {
    return await work();
  } finally {
    clearInterval(timer);
    process.stderr.write("\n");
  }
}

/** The failure for something that setup cannot install by itself. */
export function missing(what: string, command: string): Failure {
  return new Failure(`${what} is missing and could not be installed. Install it with:\n\n    ${command}\n`);
}
