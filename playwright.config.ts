import { defineConfig } from '@playwright/test';
import { launchOptions } from './test/support/chromium';

const port = Number(process.env.ANNEAL_TEST_PORT ?? 4317);

export default defineConfig({
  testDir: 'test/browser',
  testMatch: '*.spec.ts',
  fullyParallel: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 30_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    baseURL: `http://localhost:${port}/`,
    viewport: { width: 1366, height: 650 },
    serviceWorkers: 'block',
    launchOptions,
  },
  webServer: { command: `node dist/cli/anneal-lab.js serve --port ${port}`, port },
});
