// Installs what is missing: the npm packages and, with --browser, a Chromium for the tests.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { findChromium } from './find-browser.js';

const run = (command) => execSync(command, { stdio: 'inherit' });
const changedAt = (path) => (existsSync(path) ? statSync(path).mtimeMs : 0);

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  run('npm ci --include=dev --ignore-scripts');
}

if (process.argv.includes('--browser') && !findChromium()) {
  const debian = existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));
  const root = process.getuid?.() === 0;
  run(debian && root ? 'apt-get update -qq && apt-get install -y -qq chromium' : 'npx playwright install chromium');
}
