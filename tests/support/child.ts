import { fork } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';

/**
 * Runs a script for as long as the test. The script sends one message when it is ready, and one for each that it gets.
 * This gives the function that asks it, which rejects if the process has ended.
 */
export async function startChild(script: string, args: string[]) {
  const child = fork(script, args, { execArgv: ['--no-warnings'] });
  onTestFinished(() => void child.kill('SIGKILL'));
  const ended = once(child, 'exit').then(([code]) => Promise.reject(new Error(`The process ended with ${code}.`)));
  const answer = async (): Promise<any> => (await Promise.race([ended, once(child, 'message')]))[0];
  await answer();
  return (message: object = {}) => {
    if (child.connected) child.send(message);
    return answer();
  };
}
