// The checker's remedies name the command line's options. A workflow has inputs of the same names instead.
import type { FileReport } from '../check/report.js';
import { INPUTS } from './inputs.js';

const OPTION = /(?<= )--(?:engine (\w+)|([a-z-]+)(?:=(\S*\w))?)(?: \(in the Action, '[a-z-]+'\))?/g;

function reword<T extends { readonly message: string }>(item: T): T {
  const message = item.message.replace(
    OPTION,
    (option, engine: string | undefined, name: string, value: string | undefined) => {
      if (engine !== undefined) return `\`engine: ${engine}\``;
      if (!Object.hasOwn(INPUTS, name)) return option;
      return value === undefined ? `the input \`${name}\`` : `\`${name}: ${value}\``;
    },
  );
  return { ...item, message };
}

export function namingInputs(file: FileReport): FileReport {
  return {
    ...file,
    diagnostics: file.diagnostics.map(reword),
    ...(file.limit && { limit: reword(file.limit) }),
    ...(file.spin && { spin: reword(file.spin) }),
  };
}
