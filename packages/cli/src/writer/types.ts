import type { Member, Type, TypeDeclaration } from '../description/types.ts';
import { docComment, INDENT, LINE_WIDTH, propertyName, quote } from './syntax.ts';

export function writeDeclaration({ name, type, doc }: TypeDeclaration): string {
  if (type.kind === 'object') return `${docComment(doc)}export interface ${name} ${writeType(type, '')}\n`;
  return `${docComment(doc)}${writeAssigned(`export type ${name} =`, type, '')}`;
}

function writeType(type: Type, indent: string): string {
  switch (type.kind) {
    case 'name':
      return type.name;
    case 'literal':
      return typeof type.value === 'string' ? quote(type.value) : String(type.value);
    case 'array':
      return type.item.kind === 'union' ? `(${writeType(type.item, indent)})[]` : `${writeType(type.item, indent)}[]`;
    case 'map':
      // Unlike `Record`, an index signature may name the type that is being declared.
      return `{ [key: string]: ${writeType(type.value, indent)} }`;
    case 'object':
      return `{\n${type.members.map((member) => writeMember(member, indent + INDENT)).join('')}${indent}}`;
    case 'union':
      return type.options.map((option) => writeType(option, indent)).join(' | ');
  }
}

function writeMember({ name, type, optional, doc, deprecated }: Member, indent: string): string {
  const start = `${indent}${propertyName(name)}${optional ? '?' : ''}:`;
  return docComment(doc, indent, deprecated) + writeAssigned(start, type, indent);
}

/** `start` with the type after it. A union that is too long gets a line for each option. */
function writeAssigned(start: string, type: Type, indent: string): string {
  const text = `${start} ${writeType(type, indent)};\n`;
  if (text.indexOf('\n') <= LINE_WIDTH) return text;

  const inner = indent + INDENT;
  const lines = (options: readonly Type[]): string =>
    options.map((option) => `\n${inner}| ${writeType(option, inner + INDENT)}`).join('');
  if (type.kind === 'union') return `${start}${lines(type.options)};\n`;
  if (type.kind === 'array' && type.item.kind === 'union')
    return `${start} (${lines(type.item.options)}\n${indent})[];\n`;
  return text;
}
