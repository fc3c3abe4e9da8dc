// Runs before every test file: a warning that a test has not claimed fails it.
import { cleanUps, warnings } from './warnings.js';

for (const level of ['warn', 'error']) console[level] = (...values) => warnings.push(values);

afterEach(async function failOnUnexpectedWarnings() {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
  const unexpected = warnings.splice(0).map(([message]) => String(message));
  // Through the hook's own runner, so that this test fails and the rest of the file still runs.
  if (unexpected.length) this.test.error(new Error(`Unexpected warnings:\n${unexpected.join('\n')}`));
});
