import { parseArgs } from 'node:util';
import { generate } from './generate/generate.ts';
import { GENERATE_HELP, INSPECT_HELP, MAIN_HELP } from './help.ts';
import { inspect } from './inspect/inspect.ts';
import { reasonOf, UsageError } from './support/failure.ts';
import { VERSION } from './support/installation.ts';

const HELP = { type: 'boolean', short: 'h' } as const;

export async function runCommand([command, ...args]: readonly string[]): Promise<void> {
  switch (command) {
    case 'inspect':
      return runInspect(args);
    case 'generate':
      return runGenerate(args);
    case 'help':
    case '--help':
    case '-h':
      return print(MAIN_HELP);
    case '--version':
    case '-v':
      return print(`${VERSION}\n`);
    default: {
      // What stands there may be a URL or a header, with a secret in it.
      const isWord = command !== undefined && /^[\w-]{1,20}$/.test(command);
      const problem = isWord ? `There is no command "${command}".` : 'The command is missing.';
      throw new UsageError(`${problem} Use restchain inspect or restchain generate; restchain --help has examples.`);
    }
  }
}

async function runInspect(args: string[]): Promise<void> {
  const options = {
    header: { type: 'string', short: 'H', multiple: true },
    name: { type: 'string' },
    help: HELP,
  } as const;
  const { values, positionals } = parsed('inspect', () => parseArgs({ args, options, allowPositionals: true }));
  if (values.help) return print(INSPECT_HELP);
  const [url] = positionals;
  if (!url)
    throw new UsageError('The URL is missing. Give that of a list: restchain inspect https://shop.example/books');
  if (positionals.length > 1) {
    throw new UsageError("inspect takes one URL. Put quotes around it, and around each header: -H 'Name: value'.");
  }
  print(await inspect({ url, headers: values.header ?? [], name: values.name }));
}

async function runGenerate(args: string[]): Promise<void> {
  const options = {
    out: { type: 'string' },
    only: { type: 'string', multiple: true },
    check: { type: 'boolean' },
    help: HELP,
  } as const;
  const { values, positionals } = parsed('generate', () => parseArgs({ args, options, allowPositionals: true }));
  if (values.help) return print(GENERATE_HELP);
  const [location] = positionals;
  if (!location)
    throw new UsageError('The document is missing. Give its file or URL: restchain generate openapi.yaml --out api');
  if (positionals.length > 1) throw new UsageError('generate takes one document. For several prefixes, repeat --only.');
  if (!values.out) throw new UsageError('--out is missing. Name the folder to write to, as in --out src/api.');
  await generate({ location, out: values.out, only: values.only ?? [], check: values.check ?? false });
}

function parsed<T>(command: string, parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    const [problem] = reasonOf(error).split(/\.(?: |$)/);
    throw new UsageError(`${problem}. See restchain ${command} --help.`);
  }
}

function print(text: string): void {
  process.stdout.write(text);
}
