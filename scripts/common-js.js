// Turns one of esbuild's ES modules into CommonJS, which Node starts much faster. esbuild could do that too, but would
// pass each imported name through a getter, in case it is assigned to later, and drop the comments that name the sources.
import { Script } from 'node:vm';

const REWRITES = [
  [/^import ("[^"]+");$/gm, 'require($1);'],
  [/^import (?:\* as )?([\w$]+) from ("[^"]+");$/gm, 'const $1 = require($2);'],
  [
    /^import (\{[^}]*\}) from ("[^"]+");$/gm,
    (_, names, from) => `const ${names.replaceAll(' as ', ': ')} = require(${from});`,
  ],
  [/\bimport\(("[^"]+")\)/g, '(async () => require($1))()'],
  [/^export default (.*);$/m, 'exports.default = $1;'],
  [
    /^export (\{[^}]*\});$/m,
    (_, names) => `module.exports = ${names.replace(/([\w$]+) as ([\w$]+)/g, '$2: $1')};`,
  ],
  // Pure ASCII loads faster. esbuild escapes everything but comments and regular expressions.
  [/[\u0080-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`],
];

/** Throws if a form of import or export is left. */
export function asCommonJs(text, filename) {
  const code = REWRITES.reduce((result, [from, to]) => result.replace(from, to), `"use strict";\n${text}`);
  new Script(code, { filename });
  return code;
}
