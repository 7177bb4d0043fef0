/** A problem whose message says all there is to say, so it is printed without a stack trace. */
export class Failure extends Error {
  override name = "Failure";
}

export function announce(step: string): void {
  console.error(`==> ${step}`);
}

/** The failure for something that setup cannot install by itself. */
export function missing(what: string, command: string): Failure {
  return new Failure(`${what} is missing and could not be installed. Install it with:\n\n    ${command}\n`);
}
