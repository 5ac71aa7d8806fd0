/** Runs tasks one after another. The first starts at once. */
export class TaskQueue {
  #last: Promise<unknown> | undefined;

  add<T>(task: () => Promise<T>): Promise<T> {
    const result = this.#last ? this.#last.then(task) : task();
    const leave = (): void => {
      if (this.#last === last) this.#last = undefined;
    };
    const last = result.then(leave, leave);
    this.#last = last;
    return result;
  }
}
