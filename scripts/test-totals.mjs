// Reporters for both test runners. Each run adds a line `passed failed skipped` to the file that TEST_TOTALS names.
import { appendFileSync } from 'node:fs';

function record({ passed, failed, skipped }) {
  if (process.env.TEST_TOTALS) appendFileSync(process.env.TEST_TOTALS, `${passed} ${failed} ${skipped}\n`);
}

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

export function browserTotalsReporter() {
  return {
    onTestRunFinished({ sessions }) {
      const totals = { passed: 0, failed: 0, skipped: 0 };
      for (const session of sessions) {
        const outcomes = testsOf(session.testResults).map(
          (test) => (test.skipped ? 'skipped' : test.passed ? 'passed' : 'failed'),
        );
        // A file that did not load has no test to blame.
        if (!session.passed && !outcomes.includes('failed')) outcomes.push('failed');
        for (const outcome of outcomes) totals[outcome]++;
      }
      record(totals);
    },
  };
}

/** For `node --test-reporter`. */
export default async function* nodeTotalsReporter(events) {
  const totals = { passed: 0, failed: 0, skipped: 0 };
  for await (const { type, data } of events) {
    const isOwnFailure = type === 'test:fail' && data.details.error?.failureType !== 'subtestsFailed';
    if (isOwnFailure) totals.failed++;
    else if (type === 'test:pass' && data.details.type !== 'suite') totals[data.skip ? 'skipped' : 'passed']++;
  }
  record(totals);
  yield '';
}
