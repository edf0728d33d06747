#!/usr/bin/env node
import { program } from 'commander';
import { serve } from './serve';

program
  .command('serve', { isDefault: true })
  .option('--port <n>')
  .action(async (options: { port?: string }) =>
    console.log(await serve(options.port ? Number(options.port) : undefined)),
  );
await program.parseAsync();
