// Whether two texts that clang wrote are one program. Each rewriting here keeps the meaning, so a yes is sure. A no may
// only be that clang laid the code out in another way.
import { PLACE_MARKER } from '../source-view.js';

const FENCE = '  fence seq_cst';
const MARKER = new RegExp(String.raw`^  call void @${PLACE_MARKER}\(i32 (?:noundef )?(\d+)\).*\n`, 'gm');
/** Lines that tell only where the code came from. */
const NOTES = new RegExp(
  String.raw`^(?:;|source_filename |attributes | +#dbg_|  call void @llvm\.dbg\.|declare (?:dso_local )?void @(?:llvm\.dbg\.|${PLACE_MARKER}\()).*\n|^\n`,
  'gm',
);
/** The numbers of debug information and of attributes. They end a line, so none lies in a string. */
const NUMBERS = /(?:,? !(?:dbg|llvm\.loop|srcloc) !\d+| #\d+){1,4}( \{)?$/gm;
const PREDECESSORS = /^(\d+:) +; preds = .*/gm;
/** An inserted line moves every `assert` below it. */
const ASSERTED_LINE =
  /^( +call void @__assert_fail\([^"\n]{0,999}, i32 (?:noundef )?)\d+(, (?:ptr|i8\*) [^"\n]*)$/gm;
const FUNCTION = /^define .*\n[^]*?^}$/gm;
const FORWARDER = /^(\d+):\n {2}br label %(\d+)\n/gm;
const NAME = /"[^"]*"|%\d+|^\d+(?=:)/gm;

/** A marker keeps a block from being empty, and clang may use an empty one in place of the next. */
function canonicalFunction(text: string): string {
  const inPhis = new Set(text.match(/%\d+(?= \])/g));
  const targets = new Map<string, string>();
  const pastForwarders = (name: string): string => {
    let last = name;
    for (let next; (next = targets.get(last)) !== undefined;) last = next;
    if (last !== name) targets.set(name, last);
    return last;
  };
  const direct = text.replace(FORWARDER, (block, label: string, target: string) => {
    if (inPhis.has(`%${label}`) || pastForwarders(`%${target}`) === `%${label}`) return block;
    targets.set(`%${label}`, `%${target}`);
    return '';
  });
  const numbers = new Map<string, string>();
  return direct.replace(NAME, (written) => {
    if (written[0] === '"') return written;
    const name = pastForwarders(written[0] === '%' ? written : `%${written}`);
    let number = numbers.get(name);
    if (number === undefined) numbers.set(name, (number = `%${numbers.size}`));
    return number;
  });
}

/** What lies outside the functions, and then each of them. */
function partsOf(ir: string): string[] {
  const metadata = ir.indexOf('\n!');
  const code = (metadata < 0 ? ir : ir.slice(0, metadata + 1))
    .replace(NOTES, '')
    .replace(NUMBERS, '$1')
    .replace(PREDECESSORS, '$1')
    .replace(ASSERTED_LINE, '$1?$2');
  return [code.replace(FUNCTION, ''), ...(code.match(FUNCTION) ?? [])];
}

/** Whether `other` is `marked` with a fence in place of the `fenced` markers, and without the rest. */
export function isSameCode(marked: string, fenced: ReadonlySet<number>, other: string): boolean {
  const expected = partsOf(
    marked.replace(MARKER, (_, marker: string) => (fenced.has(Number(marker)) ? `${FENCE}\n` : '')),
  );
  const actual = partsOf(other);
  return (
    expected.length === actual.length &&
    expected.every(
      (part, index) =>
        part === actual[index] || (index > 0 && canonicalFunction(part) === canonicalFunction(actual[index])),
    )
  );
}
