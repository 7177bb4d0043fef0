export interface Tally {
  passed: number;
  failed: number;
}

export function sum(tallies: Tally[]): Tally {
  return tallies.reduce((a, b) => ({ passed: a.passed + b.passed, failed: a.failed + b.failed }), {
    passed: 0,
    failed: 0,
  });
}

/** A suite that crashed, did not compile or ran no test counts as one failure, whatever it reported. */
export function settle({ passed, failed }: Tally, succeeded: boolean): Tally {
  return { passed, failed: succeeded && passed > 0 ? failed : Math.max(failed, 1) };
}

export function format({ passed, failed }: Tally): string {
  return `${passed} passed, ${failed} failed`;
}
