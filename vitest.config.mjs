import { configDefaults, defineConfig } from 'vitest/config';
import { BRIEF_RUN_FLAGS } from './test/support/engine-flags.mjs';
import { quickBrowserEnv } from './test/support/quick-browser.mjs';

const testsNamed = (pattern) => [`{apps,packages}/*/test/**/${pattern}`, `test/**/${pattern}`];
const SOAK_TESTS = testsNamed('*.soak.test.ts');
/** These depend on the browser's own ways, so the soak runs them again, in the whole Chromium that users have. */
const BROWSER_TESTS = [
  'test/{browser-downloads,sign-in-flows}.test.ts',
  'packages/core/test/{page-state,traffic}.test.ts',
];
/** These set what a library reads only as it loads, so each needs a process of its own. */
const ISOLATED_TESTS = ['test/set-up.test.ts'];

const project = (name, include, exclude, settings) => ({
  test: {
    name,
    include,
    exclude: [...configDefaults.exclude, ...exclude],
    // Tests start real servers, worker threads and processes; the limits only catch hangs.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    server: { deps: { external: [/\/dist\//] } },
    ...settings,
  },
});
const SHARING = {
  isolate: false,
  setupFiles: ['test/support/each-file.ts'],
  execArgv: BRIEF_RUN_FLAGS,
  env: quickBrowserEnv(),
};

// `npm run test:soak` runs the long tests, and `npm test` all the others.
export default defineConfig(({ mode }) => ({
  test: {
    // Tests also wait for servers and pages, so three workers keep two cores busy.
    maxWorkers: mode === 'soak' ? 2 : 3,
    globalSetup: ['test/support/mongo-server.mjs'],
    projects:
      mode === 'soak'
        ? [project('soak', [...SOAK_TESTS, ...BROWSER_TESTS], [])]
        : [
            project('shared', testsNamed('*.test.ts'), [...SOAK_TESTS, ...ISOLATED_TESTS], SHARING),
            project('isolated', ISOLATED_TESTS, []),
          ],
  },
}));
