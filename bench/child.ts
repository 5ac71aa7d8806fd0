import { type ChildProcess, fork } from 'node:child_process';

/** A process that answers with messages, and exits when it is disconnected. */
export class Child {
  readonly #process: ChildProcess;
  readonly #exit: Promise<number | string | null>;
  readonly #name: string;

  constructor(module: URL, args: readonly string[] = [], execArgv: string[] = []) {
    // Some peers would send their requests to the proxy that the environment names.
    const env = { ...process.env, no_proxy: '127.0.0.1', NO_PROXY: '127.0.0.1' };
    this.#process = fork(module, args, { execArgv, env });
    this.#exit = new Promise((resolve) => this.#process.once('exit', (code, signal) => resolve(code ?? signal)));
    this.#name = args.join(' ') || module.pathname;
  }

  /** Its next message. */
  receive<T>(): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      this.#process.once('message', resolve);
      this.#exit.then((code) => reject(new Error(`The process of ${this.#name} ended with ${code}.`)));
    });
  }

  /** Sends a message, and gives the answer. */
  ask<T>(message: string): Promise<T> {
    this.#process.send(message);
    return this.receive();
  }

  async stop(): Promise<void> {
    if (this.#process.connected) this.#process.disconnect();
    await this.#exit;
  }
}
