// Installs the package outside the checkout, from a tarball and from the last commit, and uses each.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const scratch = mkdtempSync(join(tmpdir(), 'anneal-package-'));

async function installAndUse(name: string, from: string) {
  const cwd = join(scratch, name);
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{}');
  writeFileSync(join(cwd, 'chain.txt'), '4 3 2 3\n2 0 1\n2 1 2\n2 2 3\n');
  execFileSync('npm', ['install', from], { cwd });
  const program = join(cwd, 'node_modules/.bin/anneal-lab');
  const json = (...args: string[]) => JSON.parse(execFileSync(program, [...args, '--json'], { cwd, encoding: 'utf8' }));
  assert.equal(json('run', 'chain.txt').cost, 3);
  assert.equal(json('sweep', 'chain.txt', '--seeds', '2').runs.length, 2);

  const server = spawn(program, ['--port', '0'], { cwd });
  try {
    const [address] = /http\S+/.exec(String(await once(server.stdout, 'data')))!;
    const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(address)).text())!;
    assert.match((await fetch(new URL(script, address))).headers.get('content-type')!, /javascript/);
  } finally {
    server.kill();
  }
  console.log(`from ${name}: anneals, sweeps and serves the page`);
}

try {
  execFileSync('npm', ['pack', '--pack-destination', scratch], { stdio: 'ignore' });
  await installAndUse('tarball', join(scratch, readdirSync(scratch)[0]));
  await installAndUse('git', `git+${pathToFileURL(process.cwd()).href}`);
} finally {
  rmSync(scratch, { recursive: true });
}
