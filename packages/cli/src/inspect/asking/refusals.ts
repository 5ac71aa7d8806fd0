// What to tell the user when the URL gives no list.

import { isRow } from '../../support/data.ts';
import { decode, shown } from '../../support/download.ts';
import { Failure } from '../../support/failure.ts';
import { shorten } from '../../support/terminal.ts';
import type { Call } from './call.ts';
import { isOpenApi } from './layout.ts';
import { type Answer, isSuccess } from './server.ts';

const REASON_NAME = /^(error_?(message|description)?s?|message|msg|details?|title|reason|description)$/i;

/** The texts in which a body says what went wrong. */
export function reasonsIn(body: unknown, depth = 0): string[] {
  if (depth > 4) return [];
  if (typeof body === 'string') return [body];
  if (Array.isArray(body)) return body.flatMap((item) => reasonsIn(item, depth + 1));
  if (!isRow(body)) return [];
  const named = Object.keys(body).filter((name) => REASON_NAME.test(name));
  // Errors by field have the field's name as their key.
  const names = named.length > 0 ? named : Object.keys(body).filter((name) => Array.isArray(body[name]));
  return names.flatMap((name) => reasonsIn(body[name], depth + 1));
}

export function noListFailure(answer: Answer, call: Call): Failure {
  const problem = isSuccess(answer) ? problemOfBody(answer, call) : problemOfStatus(answer, call);
  return new Failure(`${shown(call.url)} ${problem}`);
}

function quotedReason({ body }: Answer, { secrets }: Call): string {
  const [reason] = reasonsIn(body);
  return reason ? ` ("${shorten(secrets.hide(reason), 120)}")` : '';
}

function problemOfStatus(answer: Answer, call: Call): string {
  return `answered ${answer.status}${quotedReason(answer, call)}. ${remedyFor(answer.status, call)}`;
}

function remedyFor(status: number, { headers, login }: Call): string {
  if (status === 401 || status === 403) {
    const hasCredentials = login !== undefined || Object.keys(headers).length > 0;
    return hasCredentials
      ? 'Check the credentials that you gave, and that they may read this list.'
      : "Give your credentials, as in -H 'Authorization: Bearer …'.";
  }
  if (status === 404) return 'Check the path: it must be that of a list.';
  if (status === 405) return 'inspect reads only a list that answers GET.';
  if (status === 429) return 'Try again later.';
  return status >= 500 ? 'Check the server, and try again.' : 'Check the URL, and add the parameters that it needs.';
}

function problemOfBody(answer: Answer, call: Call): string {
  const { body, bytes } = answer;
  const text = decode(bytes.subarray(0, 1024)).trim();
  if (text === '') return 'gave an empty body. Give the URL of a list that has rows.';
  if (text.startsWith('<')) {
    return "gave HTML or XML, and no JSON. Give the URL of the API's list, and with -H the credentials that it needs.";
  }
  if (body === undefined) return 'gave no valid JSON. Give the URL of a list in JSON.';
  if (isOpenApi(body)) return 'is an OpenAPI document. Use restchain generate for it.';
  const reason = isRow(body) && (body.error ?? body.errors ?? body.message) ? quotedReason(answer, call) : '';
  return `gave no list of objects${reason}. Give the URL of a list, such as /books, and not that of one record.`;
}
