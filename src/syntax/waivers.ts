import { quote } from './nearest.js';

export type ParsedWaiver =
  /** `names` are as written, such as `head`, `slot[1]`, `node->next` or `10`. `*` comes alone. */
  | { readonly kind: 'waiver'; readonly names: readonly string[]; readonly reason: string }
  /** `message` is for a warning with the code `malformed-waiver`. */
  | { readonly kind: 'malformed'; readonly message: string };

const FORM = "Write 'tso-lint: allow NAMES -- REASON'.";
const DIRECTIVE = /^tso-lint\s*:\s*(\S*)\s*/i;
/** Without its colon or its hyphen, or after other words. */
const NEAR_MISS = /\btso[-_ ]?lint(\s*:\s*|\s+)allow\b/i;

/**
 * Reads one comment, with or without the marks that open and close it. Gives nothing for a comment that is
 * not addressed to tso-lint. A format with more directives than `allow` must look for those first.
 */
export function parseWaiver(comment: string): ParsedWaiver | undefined {
  const text = withoutMarks(comment);
  const directive = DIRECTIVE.exec(text);
  if (directive === null) {
    return NEAR_MISS.test(text) ? malformed(`Its text must start with 'tso-lint:'. ${FORM}`) : undefined;
  }
  const [head, word] = directive;
  if (word.toLowerCase() !== 'allow') {
    return malformed(
      `${word === '' ? 'It says nothing' : `tso-lint does not know ${quote(word)} here`}. ${FORM}`,
    );
  }
  const rest = text.slice(head.length);
  const dashes = rest.indexOf('--');
  const reason = dashes < 0 ? '' : rest.slice(dashes + 2).trim();
  if (/^[\s-]*$/.test(reason)) return malformed(`It needs a reason after '--'. ${FORM}`);
  const names = rest
    .slice(0, dashes)
    .split(',')
    .map((name) => name.trim());
  if (names.some((name) => name === '' || /\s/.test(name))) {
    return malformed(
      "Before '--' it needs the variables whose loads may pass the store, parted by commas, or '*' for any.",
    );
  }
  if (names.length > 1 && names.includes('*'))
    return malformed("'*' stands for all variables, so it comes alone.");
  return { kind: 'waiver', names, reason };
}

function malformed(problem: string): ParsedWaiver {
  return { kind: 'malformed', message: `This comment waives nothing. ${problem}` };
}

/** The words of a comment on one line, without the stars that decorate a block. */
function withoutMarks(comment: string): string {
  const isBlock = /^\s*[/(]\*/.test(comment);
  let end = comment.trimEnd().length;
  if (isBlock && /^\*[/)]$/.test(comment.slice(end - 2, end))) {
    end -= 2;
    while (comment[end - 1] === '*') end--;
  }
  return comment
    .slice(0, end)
    .replace(/^\s*(#+|\/\/+|[/(]\*+)!?/, '')
    .split(/[\r\n]+/)
    .map((line, index) => (index > 0 ? line.replace(/^\s*\*+/, '') : line))
    .join(' ')
    .replace(/\s+/g, ' ')
    .trim();
}
