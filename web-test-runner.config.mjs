import { esbuildPlugin } from '@web/dev-server-esbuild';
import { playwrightLauncher } from '@web/test-runner-playwright';

export default {
  files: 'test/**/*.test.js',
  nodeResolve: true,
  plugins: [esbuildPlugin({ ts: true, target: 'es2022' })],
  browsers: [playwrightLauncher({ launchOptions: { executablePath: '/usr/bin/chromium' } })],
  testFramework: { config: { timeout: 30000 } },
  testsStartTimeout: 90000,
};
