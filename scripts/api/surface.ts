import { isIdentifier, isModuleDeclaration, isSourceFile, type Node, type SourceFile } from 'typescript/ast';
import { type Checker, type Program, SymbolFlags, type Symbol as TsSymbol } from 'typescript/sync';
import type { EntryPoint } from './entry-points.ts';

export interface Export {
  readonly name: string;
  /** False for a type, and for a value that is exported as a type only. */
  readonly atRunTime: boolean;
  readonly documented: boolean;
}

/** What a user of one package can see. */
export interface Surface {
  /** By the specifier of their entry point. */
  readonly exports: ReadonlyMap<string, readonly Export[]>;
  /** The top-level statements that the exports lead to, each with the name that it declares. */
  readonly statements: ReadonlyMap<Node, string>;
}

/** Follows the exports of `entryPoints` to every declaration that they mention, as far as it lies in `folder`. */
export function surfaceOf(program: Program, entryPoints: readonly EntryPoint[], folder: string): Surface {
  const { checker } = program.getProject();
  const statements = new Map<Node, string>();

  const add = (statement: Node, name: string): void => {
    if (statements.has(statement)) return;
    statements.set(statement, name);
    for (const symbol of checker.getSymbolAtLocation(identifiersIn(statement))) if (symbol) follow(symbol);
  };
  const follow = (symbol: TsSymbol): void => {
    for (const handle of targetOf(symbol, checker).declarations) {
      if (!handle.path.toLowerCase().startsWith(`${folder.toLowerCase()}/`)) continue;
      const declaration = handle.resolve();
      if (!declaration || isSourceFile(declaration)) continue;
      const statement = statementAround(declaration);
      add(statement, nameOf(statement));
    }
  };

  const exports = new Map<string, Export[]>();
  for (const { specifier, file } of entryPoints) {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    if (!source || !module) throw new Error(`${specifier} has no declarations at ${file}. Run npm run build.`);
    const symbols = checker.getExportsOfModule(module);
    const values = checker.getPropertiesOfType(checker.getTypeOfSymbol(module)).map(({ name }) => name);
    for (const symbol of symbols) follow(symbol);
    for (const statement of augmentationsIn(source)) add(statement, nameOf(statement));
    exports.set(
      specifier,
      symbols.map((symbol) => ({
        name: symbol.name,
        atRunTime: values.includes(symbol.name),
        documented: targetOf(symbol, checker).getDocumentationComment(checker).trim() !== '',
      })),
    );
  }
  return { exports, statements };
}

/** What an import or a re-export stands for. */
function targetOf(symbol: TsSymbol, checker: Checker): TsSymbol {
  return symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** `declare module` and `declare global`, which take effect without being exported. */
function augmentationsIn(source: SourceFile): Node[] {
  return source.statements.filter(isModuleDeclaration);
}

function statementAround(node: Node): Node {
  return isSourceFile(node.parent) ? node : statementAround(node.parent);
}

function nameOf(statement: Node): string {
  return (isModuleDeclaration(statement) ? statement.name : identifiersIn(statement)[0])?.getText() ?? '';
}

function identifiersIn(node: Node): Node[] {
  return isIdentifier(node) ? [node] : [...node.childrenIter()].flatMap(identifiersIn);
}
