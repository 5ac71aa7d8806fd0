import { UsageError } from '../support/failure.ts';
import { say } from '../support/terminal.ts';
import { counted, singularWords } from '../support/words.ts';
import { typeName } from '../writer/names.ts';
import { parseCall } from './asking/call.ts';
import { nounOf } from './asking/layout.ts';
import { openList, requiredSize } from './asking/open-list.ts';
import { withoutParameters } from './asking/query.ts';
import { Server } from './asking/server.ts';
import { describeModule } from './model/describe.ts';
import { findPreset } from './model/preset.ts';
import { checkPresetQuerying, findQuerying } from './model/querying.ts';
import { findRecord } from './model/record.ts';
import { findPaging } from './paging/find-paging.ts';

export interface InspectOptions {
  readonly url: string;
  /** Each as `Name: value`. */
  readonly headers: readonly string[];
  readonly name: string | undefined;
}

/** Gives the module for a live list, and says what it found. */
export async function inspect({ url, headers, name }: InspectOptions): Promise<string> {
  if (name !== undefined) checkClassName(name);
  const server = new Server(parseCall(url, headers));
  const opened = await openList(server);
  const { list } = opened;
  const paging = await findPaging(list);

  const { positionParameter, sizeParameter } = paging.paging || {};
  const required = { ...opened.required, ...(await requiredSize(list, sizeParameter)) };
  const pagingNames = [positionParameter, sizeParameter].filter((each) => each !== undefined);
  const listUrl = withoutParameters(list.url, [...pagingNames, ...Object.keys(required)]);
  const preset = await findPreset(list, listUrl, paging);
  const record = await findRecord(list, listUrl, preset?.trial.name);
  const querying = preset ? await checkPresetQuerying(list, preset) : await findQuerying(list, paging);

  const className = name ?? typeName(singularWords(nounOf(list.url)).join(' '));
  const { module, findings } = describeModule({ list, listUrl, required, paging, preset, record, querying }, className);
  for (const { text, isDoubt } of findings) say(text, isDoubt ? 'yellow' : undefined);
  say(`Printed the class ${className}, after ${counted(server.sent, 'request')}.`, 'green');
  return module;
}

function checkClassName(name: string): void {
  // An underscore may stand in a name, although none is made with one.
  const plain = name.replace(/(?<=.)_(.?)/g, (_, next: string) => next.toUpperCase());
  if (typeName(plain) !== plain) {
    throw new UsageError(`--name must be fit for a class, and hide no built-in one. Try --name ${typeName(name)}.`);
  }
}
