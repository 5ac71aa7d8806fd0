#!/usr/bin/env node
import { runCommand } from './commands.ts';
import { Failure } from './support/failure.ts';
import { say } from './support/terminal.ts';

// A reader such as `head` may close the pipe before all is written.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

try {
  await runCommand(process.argv.slice(2));
} catch (error) {
  // Anything else is a fault of this program, and its stack belongs in the report of it.
  if (!(error instanceof Failure)) throw error;
  say(error.message, 'red');
  process.exitCode = error.exitStatus;
}
