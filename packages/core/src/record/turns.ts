import { getOrCreate } from '../support/objects.ts';
import { stateOf } from './state.ts';

/** Runs tasks one after another. The first starts at once. */
class Line {
  #last: Promise<unknown> | undefined;

  join<T>(task: () => Promise<T>): Promise<T> {
    const result = this.#last ? this.#last.then(task) : task();
    const leave = (): void => {
      if (this.#last === last) this.#last = undefined;
    };
    const last = result.then(leave, leave);
    this.#last = last;
    return result;
  }
}

const turns = new WeakMap<object, { writes: Line; requests: Line; preparing: number }>();

/** Writes of one record run one after another, so that two quick saves create one row. */
export function inTurn<T>(record: object, prepare: () => Promise<void>, send: () => Promise<T>): Promise<T> {
  const state = stateOf(record);
  const turn = getOrCreate(turns, record, () => ({ writes: new Line(), requests: new Line(), preparing: 0 }));
  const request = (): Promise<T> =>
    turn.requests.join(() => {
      state.errors = state.warnings = undefined;
      return send();
    });
  // Without callbacks nothing is awaited, so what is sent is the record as it is now.
  if (!state.model.settings.callbacks) return request();
  const write = async (): Promise<T> => {
    turn.preparing++;
    await prepare().finally(() => turn.preparing--);
    return request();
  };
  // A callback may write the record itself, and would then wait for the write that waits for it.
  return turn.preparing > 0 && state.persisted ? write() : turn.writes.join(write);
}
