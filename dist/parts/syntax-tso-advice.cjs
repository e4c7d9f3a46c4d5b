"use strict";
const {
  didYouMean,
  hintForName
} = require("../core.cjs");

// src/syntax/tso/c-habits.ts
var TYPE = "(void|int|long|short|char|bool|_Bool|float|double|unsigned|signed|volatile|static|extern|inline|register|auto|_Atomic|atomic_\\w+|\\w+_t|[us](8|16|32|64)|var|let|reg)";
var IN_FULL = "An assignment is written in full, as in 'r <- r + 1' or 'mem[x] <- mem[x] + 1'.";
var FIELDS = "There are no structs. Name each offset with 'const NEXT = 1', and write 'mem[p + NEXT]'.";
var NO_TYPES = "There are no types. Declare names with 'regs a, b;' or 'shared x, y', and constants with 'const N = 2'.";
var BRACES = "A body needs its braces, even an empty one: '{}'.";
var DECLARATIONS = [
  ["\\b(struct|union|class)\\b", FIELDS],
  ["^\u2038?(typedef )?enum\\b", "There is no 'enum'. Write 'const IDLE = 0, BUSY = 1'."],
  ["^\u2038?typedef\\b", NO_TYPES],
  [`^\u2038?(${TYPE}[ *\u2038]+)+main ?\\(`, "There is no 'main'. Each 'thread name { }' runs from the start."],
  [
    `^\u2038?((${TYPE}|fn|func|function|def|procedure)[ *\u2038]+)+\\w+ ?\\(`,
    "A function is written 'proc name(a, b) { regs r; \u2026 return r; }', with no types, outside the threads."
  ],
  ["^proc \u2038\\w+ ?\\(", "A 'proc' is declared outside the threads."],
  ["^proc \\w+ ?\u2038\\{", "A procedure needs its brackets, even with no parameter: 'proc name() { }'."],
  ["^proc .*\u2038", "A procedure has no types: 'proc name(a, b) { }'."],
  [
    "^thread \\w+ ?\u2038\\(",
    "A thread has no parameters. 'thread name[2] { }' makes two copies, which 'self' tells apart."
  ],
  ["^\u2038?(__)?asm(__)?\\b", "Write 'mfence;' for a full fence. A compiler barrier needs nothing."]
];
var STATEMENTS = [
  ["^(case|default)\\b", "There is no 'switch'. Use 'if' and 'else if'."],
  ["^(elif|elsif|elseif)\\b", "Write 'else if'."],
  ["^(else|do|loop|atomic) \u2038\\w", BRACES],
  ["^(if|while|for) \u2038[\\w!]", "The head of an 'if', 'while' or 'for' goes in brackets."],
  ["^critical ?\\(", "Write 'critical name { }'."],
  ["^finally \u2038\\{", "'finally' takes a condition, as in 'finally mem[done] == 1;'."],
  ["^(finally|require) \u2038", "'finally' and 'require' stand outside the threads."],
  ["^(expect|assert|assume) ?\\(.*\u2038,", "It takes one condition and no message: 'expect e;'."],
  [
    "\\b(cas|xchg|xadd) ?\\(.*memory_order",
    "A locked instruction takes no memory order: it is always a full fence."
  ],
  [
    `\\( ?${TYPE}[ *]*(\\) ?\u2038|\u2038\\))`,
    "There are no casts. Every value is an integer of 32 bits, and can be an address."
  ],
  [`(^|\\(|\\b(const|shared) )\u2038?${TYPE}\\b[ *\u2038(]|^\u2038?(std\u2038?::|atomic ?\u2038?<)|^std:\u2038:`, NO_TYPES],
  ["\u2038(\\+\\+|--|([-+*/%&|^]|<<|>>)=)|(\\+\\+|--) ?\u2038|[-+*/%&|^]\u2038=", IN_FULL],
  ["\u2038->|-\u2038>|[\\w\\])]\u2038\\.[A-Za-z_]", FIELDS],
  [
    "(^|[-=(,!&|+<>[]) ?\u2038\\*[\\w(]|^(return|await|expect) \u2038\\*",
    "What an address holds is written 'mem[address]'."
  ],
  ["[-=(,] ?\u2038&\\w", "A shared name is an address already, and needs no '&'."],
  ["^shared .*\\[ ?\u2038]", "An array needs its length, as in 'shared k[2] = {3, 5}'."],
  ["] ?\u2038\\[", "An array has one dimension. Write 'mem[a + row * WIDTH + column]'."],
  ["^regs .*\u2038\\[", "A register holds one value. An array is declared with 'shared a[N]'."],
  ["\u2038(0x[\\da-fA-F]+|\\d+)[uUlL]+\\b", "A number takes no suffix."],
  ["\u20380[bB][01]+\\b|\\d\u2038\\.\\d", "A number is a decimal or hexadecimal integer."],
  [`\u2038["']`, "There are no strings or characters. Use a number."],
  ["\\bsizeof \u2038", "Each value takes one address. Name a length with 'const N = 4'."],
  ["^\\w+ ?<-[^(]*\u2038,", "Each assignment is a statement of its own, which ends in ';'."],
  ["^\u2038\\{", "A block belongs to a statement such as 'if' or 'atomic'. Leave these braces out."],
  ["\\b(program|thread|shared|regs) \\w+\u2038[-.]\\w", "A name has only letters, digits and '_'."],
  ["\\bshared [^;{]*\\w \u2038\\w+ ?([,;[]|thread\\b|$)", "Shared names are separated by commas."]
];
var CONTEXT = 120;
var OWN_WORDS = /^(assert|assume|else|do|loop|atomic|critical|either)$/i;
function statementAt({ text, start, after }) {
  const plain = (part) => part.replace(/(#|\/\/).*|\/\*.*?\*\//g, " ");
  const lead = plain(text.slice(Math.max(0, after - CONTEXT), after)) + text.slice(after, start).replace(/[^\r\n]+/g, " ");
  const before = /(\bfor\s*\([^{}\r\n]*|[^;{}\r\n]*)$/.exec(lead.slice(-CONTEXT))?.[0] ?? "";
  const rest = /^[^]?[^;{}\r\n]*/.exec(plain(text.slice(start, start + CONTEXT)))?.[0] ?? "";
  return `${before}\u2038${rest}`.replace(/\s+/g, " ").trim();
}
function firstFit(habits, statement) {
  return habits.find(([pattern]) => new RegExp(pattern).test(statement))?.[1];
}
function hintForHabit(statement, text) {
  const names = Array.from(statement.replace("\u2038", "").matchAll(/(\w+) ?\(/g), ([, name]) => name).filter(
    (name) => !OWN_WORDS.test(name) && !new RegExp(`\\bproc\\s+${name}\\b`).test(text)
  );
  const fromMismatch = statement.slice(statement.indexOf("\u2038"));
  return firstFit(DECLARATIONS, statement) ?? firstFit(DECLARATIONS, fromMismatch) ?? names.map(hintForName).find(Boolean) ?? firstFit(STATEMENTS, statement) ?? (new RegExp(`^\u2038${TYPE}\\b`).test(fromMismatch) ? NO_TYPES : void 0);
}

// src/syntax/tso/tso.recipe.generated.ts
var tso_recipe_generated_default = `["grammar",{},"Tso",null,"Program",{"Program":["define",{},null,[],["seq",{},["app",{},"program",[]],["app",{},"label",[]],["opt",{},["terminal",{},";"]],["star",{},["app",{},"Declaration",[]]],["star",{},["alt",{},["app",{},"Thread",[]],["app",{},"Anywhere",[]]]]]],"Declaration":["define",{},null,[],["alt",{},["app",{},"Constants",[]],["app",{},"SharedNames",[]],["app",{},"Anywhere",[]]]],"Anywhere":["define",{},null,[],["alt",{},["app",{},"Procedure",[]],["app",{},"Finally",[]],["app",{},"Require",[]]]],"Constants":["define",{},null,[],["seq",{},["app",{},"const",[]],["app",{},"NonemptyListOf",[["app",{},"Constant",[]],["terminal",{},","]]],["opt",{},["terminal",{},";"]]]],"Constant":["define",{},null,[],["seq",{},["app",{},"name",[]],["terminal",{},"="],["app",{},"Expression",[]]]],"SharedNames":["define",{},null,[],["seq",{},["app",{},"shared",[]],["app",{},"NonemptyListOf",[["app",{},"Shared",[]],["terminal",{},","]]],["opt",{},["terminal",{},";"]]]],"Shared":["define",{},null,[],["seq",{},["app",{},"name",[]],["opt",{},["app",{},"Length",[]]],["opt",{},["app",{},"Address",[]]],["opt",{},["alt",{},["app",{},"Elements",[]],["app",{},"Initial",[]]]]]],"Length":["define",{},null,[],["seq",{},["terminal",{},"["],["app",{},"Expression",[]],["terminal",{},"]"]]],"Address":["define",{},null,[],["seq",{},["terminal",{},"@"],["app",{},"Expression",[]]]],"Initial":["define",{},null,[],["seq",{},["terminal",{},"="],["app",{},"Expression",[]]]],"Elements":["define",{},null,[],["seq",{},["terminal",{},"="],["terminal",{},"{"],["app",{},"Expression",[]],["star",{},["seq",{},["terminal",{},","],["app",{},"Expression",[]]]],["opt",{},["terminal",{},","]],["terminal",{},"}"]]],"Finally":["define",{},null,[],["seq",{},["app",{},"finally",[]],["app",{},"Expression",[]],["opt",{},["terminal",{},";"]]]],"Require":["define",{},null,[],["seq",{},["app",{},"require",[]],["alt",{},["app",{},"safe",[]],["app",{},"robust",[]]],["opt",{},["terminal",{},";"]]]],"Procedure":["define",{},null,[],["seq",{},["app",{},"proc",[]],["app",{},"name",[]],["terminal",{},"("],["app",{},"ListOf",[["app",{},"Parameter",[]],["terminal",{},","]]],["terminal",{},")"],["app",{},"Structured",[]],["opt",{},["terminal",{},";"]]]],"Parameter":["define",{},null,[],["app",{},"name",[]]],"Thread":["define",{},null,[],["seq",{},["app",{},"thread",[]],["app",{},"label",[]],["opt",{},["app",{},"Copies",[]]],["alt",{},["app",{},"Structured",[]],["app",{},"Labelled",[]]],["opt",{},["terminal",{},";"]]]],"Copies":["define",{},null,[],["seq",{},["terminal",{},"["],["alt",{},["app",{},"anyNumber",[]],["app",{},"Expression",[]]],["terminal",{},"]"]]],"Register":["define",{},null,[],["seq",{},["app",{},"name",[]],["opt",{},["app",{},"Initial",[]]],["opt",{},["terminal",{},","]]]],"Labelled":["define",{},null,[],["seq",{},["opt",{},["seq",{},["app",{},"regs",[]],["star",{},["seq",{},["not",{},["app",{},"AfterRegisters",[]]],["app",{},"Register",[]]]],["opt",{},["terminal",{},";"]]]],["app",{},"init",[]],["app",{},"label",[]],["opt",{},["terminal",{},";"]],["app",{},"begin",[]],["star",{},["alt",{},["app",{},"Line",[]],["app",{},"CriticalLabels",[]]]],["app",{},"endThread",[]]]],"AfterRegisters_init":["define",{},null,[],["seq",{},["app",{},"init",[]],["app",{},"label",[]],["app",{},"begin",[]]]],"AfterRegisters_noBegin":["define",{},null,[],["seq",{},["app",{},"init",[]],["app",{},"label",[]],["app",{},"label",[]],["terminal",{},":"]]],"AfterRegisters_noInit":["define",{},null,[],["seq",{},["app",{},"begin",[]],["app",{},"label",[]],["terminal",{},":"]]],"AfterRegisters":["define",{},null,[],["alt",{},["app",{},"AfterRegisters_init",[]],["app",{},"AfterRegisters_noBegin",[]],["app",{},"AfterRegisters_noInit",[]]]],"Line":["define",{},null,[],["seq",{},["not",{},["seq",{},["app",{},"endThread",[]],["not",{},["terminal",{},":"]]]],["app",{},"label",[]],["terminal",{},":"],["lookahead",{},["app",{},"instruction",[]]],["app",{},"Instruction",[]],["terminal",{},";"],["app",{},"goto",[]],["app",{},"label",[]],["terminal",{},";"]]],"CriticalLabels":["define",{},null,[],["seq",{},["app",{},"critical",[]],["opt",{},["app",{},"label",[]]],["terminal",{},"{"],["app",{},"NonemptyListOf",[["app",{},"Member",[]],["terminal",{},","]]],["terminal",{},"}"],["opt",{},["terminal",{},";"]]]],"Member":["define",{},null,[],["app",{},"label",[]]],"Instruction":["define",{},null,[],["alt",{},["app",{},"Store",[]],["app",{},"Assign",[]],["app",{},"Assert",[]],["app",{},"Expect",[]],["app",{},"mfence",[]],["app",{},"membarrier",[]],["app",{},"skip",[]],["app",{},"lock",[]],["app",{},"unlock",[]]]],"Store":["define",{},null,[],["seq",{},["app",{},"Memory",[]],["app",{},"arrow",[]],["app",{},"Expression",[]]]],"Assign":["define",{},null,[],["seq",{},["app",{},"name",[]],["app",{},"arrow",[]],["app",{},"Expression",[]]]],"Assert":["define",{},null,[],["seq",{},["app",{},"assert",[]],["app",{},"Expression",[]]]],"Expect":["define",{},null,[],["seq",{},["app",{},"expect",[]],["app",{},"Expression",[]]]],"Structured":["define",{},null,[],["seq",{},["terminal",{},"{"],["star",{},["seq",{},["app",{},"regs",[]],["star",{},["app",{},"Register",[]]],["terminal",{},";"]]],["star",{},["app",{},"Statement",[]]],["app",{},"Close",[]]]],"Block":["define",{},null,[],["seq",{},["terminal",{},"{"],["star",{},["app",{},"Statement",[]]],["app",{},"Close",[]]]],"Close":["define",{},null,[],["seq",{},["star",{},["app",{},"Label",[]]],["app",{},"closingBrace",[]]]],"Label":["define",{},null,[],["seq",{},["app",{},"label",[]],["not",{},["terminal",{},":="]],["terminal",{},":"]]],"Statement":["define",{},null,[],["seq",{},["lookahead",{},["app",{},"statement",[]]],["star",{},["app",{},"Label",[]]],["app",{},"Action",[]]]],"Action_while":["define",{},null,[],["seq",{},["app",{},"while",[]],["app",{},"Bracketed",[]],["app",{},"Block",[]]]],"Action_do":["define",{},null,[],["seq",{},["app",{},"do",[]],["app",{},"Block",[]],["app",{},"while",[]],["app",{},"Bracketed",[]],["terminal",{},";"]]],"Action_for":["define",{},null,[],["seq",{},["app",{},"for",[]],["terminal",{},"("],["app",{},"Steps",[]],["terminal",{},";"],["opt",{},["app",{},"Expression",[]]],["terminal",{},";"],["app",{},"Steps",[]],["terminal",{},")"],["app",{},"Block",[]]]],"Action_loop":["define",{},null,[],["seq",{},["app",{},"loop",[]],["app",{},"Block",[]]]],"Action_either":["define",{},null,[],["seq",{},["app",{},"either",[]],["app",{},"Block",[]],["plus",{},["seq",{},["app",{},"or",[]],["app",{},"Block",[]]]]]],"Action_atomic":["define",{},null,[],["seq",{},["app",{},"atomic",[]],["app",{},"Block",[]]]],"Action_critical":["define",{},null,[],["seq",{},["app",{},"critical",[]],["opt",{},["app",{},"label",[]]],["app",{},"Block",[]]]],"Action_simple":["define",{},null,[],["seq",{},["opt",{},["alt",{},["app",{},"Call",[]],["app",{},"Instruction",[]],["app",{},"Await",[]],["app",{},"Return",[]],["app",{},"Locked",[]],["app",{},"Goto",[]],["app",{},"break",[]],["app",{},"continue",[]]]],["terminal",{},";"]]],"Action":["define",{},null,[],["alt",{},["app",{},"If",[]],["app",{},"Action_while",[]],["app",{},"Action_do",[]],["app",{},"Action_for",[]],["app",{},"Action_loop",[]],["app",{},"Action_either",[]],["app",{},"Action_atomic",[]],["app",{},"Action_critical",[]],["app",{},"Action_simple",[]]]],"If":["define",{},null,[],["seq",{},["app",{},"if",[]],["app",{},"Bracketed",[]],["app",{},"Block",[]],["star",{},["seq",{},["app",{},"else",[]],["app",{},"if",[]],["app",{},"Bracketed",[]],["app",{},"Block",[]]]],["opt",{},["seq",{},["app",{},"else",[]],["app",{},"Block",[]]]]]],"Goto":["define",{},null,[],["seq",{},["app",{},"goto",[]],["app",{},"label",[]]]],"Await":["define",{},null,[],["seq",{},["app",{},"await",[]],["app",{},"Expression",[]]]],"Return":["define",{},null,[],["seq",{},["app",{},"return",[]],["opt",{},["app",{},"Expression",[]]]]],"Steps":["define",{},null,[],["app",{},"ListOf",[["app",{},"Step",[]],["terminal",{},","]]]],"Step":["define",{},null,[],["alt",{},["app",{},"Call",[]],["app",{},"Store",[]],["app",{},"Assign",[]],["app",{},"Locked",[]]]],"Expression":["define",{},null,[],["seq",{},["app",{},"Operand",[]],["star",{},["seq",{},["app",{},"operator",[]],["app",{},"Operand",[]]]],["opt",{},["app",{},"Arms",[]]]]],"Arms":["define",{},null,[],["seq",{},["app",{},"question",[]],["app",{},"Expression",[]],["terminal",{},":"],["app",{},"Expression",[]]]],"Operand":["define",{},null,[],["seq",{},["star",{},["app",{},"prefix",[]]],["lookahead",{},["app",{},"operand",[]]],["alt",{},["app",{},"number",[]],["app",{},"Memory",[]],["app",{},"Locked",[]],["app",{},"Call",[]],["app",{},"true",[]],["app",{},"false",[]],["app",{},"self",[]],["app",{},"name",[]],["app",{},"Bracketed",[]]]]],"Bracketed":["define",{},null,[],["seq",{},["terminal",{},"("],["app",{},"Expression",[]],["terminal",{},")"]]],"Memory":["define",{},null,[],["seq",{},["app",{},"mem",[]],["terminal",{},"["],["app",{},"Expression",[]],["terminal",{},"]"]]],"Locked_cas":["define",{},null,[],["seq",{},["app",{},"cas",[]],["terminal",{},"("],["app",{},"Expression",[]],["terminal",{},","],["app",{},"Expression",[]],["terminal",{},","],["app",{},"Expression",[]],["terminal",{},")"]]],"Locked_xchg":["define",{},null,[],["seq",{},["app",{},"xchg",[]],["terminal",{},"("],["app",{},"Expression",[]],["terminal",{},","],["app",{},"Expression",[]],["terminal",{},")"]]],"Locked_xadd":["define",{},null,[],["seq",{},["app",{},"xadd",[]],["terminal",{},"("],["app",{},"Expression",[]],["terminal",{},","],["app",{},"Expression",[]],["terminal",{},")"]]],"Locked":["define",{},null,[],["alt",{},["app",{},"Locked_cas",[]],["app",{},"Locked_xchg",[]],["app",{},"Locked_xadd",[]]]],"Call":["define",{},null,[],["seq",{},["app",{},"callee",[]],["terminal",{},"("],["app",{},"ListOf",[["app",{},"Expression",[]],["terminal",{},","]]],["terminal",{},")"]]],"callee":["define",{},"a name",[],["seq",{},["lookahead",{},["seq",{},["app",{},"name",[]],["app",{},"spaces",[]],["terminal",{},"("]]],["not",{},["alt",{},["app",{},"if",[]],["app",{},"while",[]],["app",{},"for",[]],["app",{},"assert",[]],["app",{},"expect",[]],["app",{},"await",[]],["app",{},"return",[]],["app",{},"cas",[]],["app",{},"xchg",[]],["app",{},"xadd",[]]]],["app",{},"name",[]]]],"instruction":["define",{},"an instruction",[],["app",{},"nameStart",[]]],"statement":["define",{},"a statement",[],["alt",{},["app",{},"namePart",[]],["terminal",{},";"]]],"operand":["define",{},"an expression",[],["alt",{},["app",{},"nameStart",[]],["app",{},"number",[]],["terminal",{},"("]]],"operator":["define",{},"an operator",[],["alt",{},["terminal",{},"&&"],["terminal",{},"||"],["terminal",{},"=="],["terminal",{},"!="],["terminal",{},"<="],["terminal",{},">="],["terminal",{},"<<"],["terminal",{},">>"],["seq",{},["terminal",{},"/"],["not",{},["terminal",{},"*"]]],["terminal",{},"*"],["terminal",{},"%"],["terminal",{},"+"],["terminal",{},"-"],["terminal",{},"<"],["terminal",{},">"],["terminal",{},"&"],["terminal",{},"^"],["terminal",{},"|"]]],"question":["define",{},"an operator",[],["terminal",{},"?"]],"prefix":["define",{},"an expression",[],["alt",{},["terminal",{},"!"],["terminal",{},"-"],["terminal",{},"+"],["terminal",{},"~"]]],"arrow":["define",{},"'<-'",[],["alt",{},["terminal",{},"<-"],["terminal",{},"\u2190"]]],"anyNumber":["define",{},"'*'",[],["terminal",{},"*"]],"closingBrace":["define",{},"'}'",[],["terminal",{},"}"]],"number":["define",{},"a number",[],["seq",{},["alt",{},["app",{},"hexadecimal",[]],["plus",{},["app",{},"digit",[]]]],["not",{},["app",{},"namePart",[]]]]],"hexadecimal":["define",{},null,[],["seq",{},["terminal",{},"0"],["alt",{},["terminal",{},"x"],["terminal",{},"X"]],["plus",{},["app",{},"hexDigit",[]]]]],"name":["define",{},"a name",[],["seq",{},["app",{},"nameStart",[]],["star",{},["app",{},"namePart",[]]],["star",{},["seq",{},["app",{},"prime",[]],["star",{},["app",{},"namePart",[]]]]]]],"label":["define",{},"a name",[],["seq",{},["plus",{},["app",{},"namePart",[]]],["star",{},["seq",{},["app",{},"prime",[]],["star",{},["app",{},"namePart",[]]]]]]],"nameStart":["define",{},null,[],["alt",{},["app",{},"letter",[]],["terminal",{},"_"]]],"namePart":["define",{},null,[],["alt",{},["app",{},"nameStart",[]],["app",{},"digit",[]],["range",{},"\u0300","\u036F"],["range",{},"\u0591","\u167F"],["range",{},"\u1700","\u1DFF"],["range",{},"\u2080","\u2089"],["range",{},"\u3099","\u309A"]]],"prime":["define",{},null,[],["alt",{},["terminal",{},"'"],["terminal",{},"\u2019"],["terminal",{},"\u2032"]]],"program":["define",{},"'program'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"program"]]]]]],"const":["define",{},"'const'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"const"]]]]]],"shared":["define",{},"'shared'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"shared"]]]]]],"thread":["define",{},"'thread'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"thread"]]]]]],"regs":["define",{},"'regs'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"regs"]]]]]],"init":["define",{},"'init'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"init"]]]]]],"begin":["define",{},"'begin'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"begin"]]]]]],"endThread":["define",{},"'end'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"end"]]]]]],"goto":["define",{},"'goto'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"goto"]]]]]],"mem":["define",{},"'mem'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"mem"]]]]]],"assert":["define",{},"'assert'",[],["alt",{},["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"assert"]]]]],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"assume"]]]]]]],"mfence":["define",{},"'mfence'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"mfence"]]]]]],"skip":["define",{},"'skip'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"skip"]]]]]],"lock":["define",{},"'lock'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"lock"]]]]]],"unlock":["define",{},"'unlock'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"unlock"]]]]]],"if":["define",{},"'if'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"if"]]]]]],"else":["define",{},"'else'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"else"]]]]]],"while":["define",{},"'while'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"while"]]]]]],"do":["define",{},"'do'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"do"]]]]]],"loop":["define",{},"'loop'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"loop"]]]]]],"either":["define",{},"'either'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"either"]]]]]],"or":["define",{},"'or'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"or"]]]]]],"atomic":["define",{},"'atomic'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"atomic"]]]]]],"break":["define",{},"'break'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"break"]]]]]],"continue":["define",{},"'continue'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"continue"]]]]]],"cas":["define",{},"'cas'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"cas"]]]]]],"xchg":["define",{},"'xchg'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"xchg"]]]]]],"xadd":["define",{},"'xadd'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"xadd"]]]]]],"true":["define",{},"'true'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"true"]]]]]],"false":["define",{},"'false'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"false"]]]]]],"self":["define",{},"'self'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"self"]]]]]],"expect":["define",{},"'expect'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"expect"]]]]]],"critical":["define",{},"'critical'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"critical"]]]]]],"finally":["define",{},"'finally'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"finally"]]]]]],"require":["define",{},"'require'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"require"]]]]]],"safe":["define",{},"'safe'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"safe"]]]]]],"robust":["define",{},"'robust'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"robust"]]]]]],"membarrier":["define",{},"'membarrier'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"membarrier"]]]]]],"proc":["define",{},"'proc'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"proc"]]]]]],"return":["define",{},"'return'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"return"]]]]]],"await":["define",{},"'await'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"await"]]]]]],"for":["define",{},"'for'",[],["app",{},"keyword",[["app",{},"caseInsensitive",[["terminal",{},"for"]]]]]],"keyword":["define",{},null,["word"],["seq",{},["param",{},0],["not",{},["alt",{},["app",{},"namePart",[]],["app",{},"prime",[]]]]]],"space":["override",{},null,[],["alt",{},["plus",{},["app",{},"blank",[]]],["app",{},"lineComment",[]],["app",{},"blockComment",[]]]],"blank":["define",{},null,[],["alt",{},["range",{},"\\t","\\r"],["terminal",{}," "],["terminal",{},"\\u001a"],["terminal",{},"\xA0"],["range",{},"\u2000","\u200B"],["terminal",{},"\u202F"],["terminal",{},"\u3000"],["terminal",{},"\uFEFF"]]],"lineComment":["define",{},null,[],["seq",{},["alt",{},["terminal",{},"#"],["terminal",{},"//"]],["star",{},["seq",{},["not",{},["alt",{},["terminal",{},"\\n"],["terminal",{},"\\r"]]],["app",{},"any",[]]]]]],"blockComment":["define",{},null,[],["seq",{},["terminal",{},"/*"],["star",{},["seq",{},["not",{},["terminal",{},"*/"]],["app",{},"any",[]]]],["terminal",{},"*/"]]]}]`;

// src/syntax/tso/advice.ts
var KEYWORDS = "if else while do for loop either atomic critical break continue goto return assert assume expect await mfence membarrier skip mem cas xchg xadd";
var SIGNS = {
  "\u2260": "!=",
  "\u2264": "<=",
  "\u2265": ">=",
  "\u2212": "-",
  "\u2013": "-",
  "\xAC": "!",
  "\u2227": "&&",
  "\u2228": "||",
  and: "&&",
  or: "||"
};
var DECLARATION = /^(regs|shared|const)$/i;
var LONGEST_WORD = 40;
function misspelt(word, words) {
  return /^\w{3}/.test(word) && !words.includes(word.toLowerCase()) ? didYouMean(word, words).trim() : "";
}
function advise(mismatch) {
  const { text, start, after, found, expected } = mismatch;
  const previous = /[\w']*$/.exec(text.slice(Math.max(0, after - LONGEST_WORD), after))?.[0] ?? "";
  const expects = (token) => expected.includes(`'${token}'`);
  if (text.startsWith("/*", start)) return "This comment has no closing '*/'.";
  if (expects("program")) return "A .tso file starts with 'program NAME'.";
  if (Object.hasOwn(SIGNS, found)) return `Write '${SIGNS[found]}'.`;
  if (/^thread$/i.test(previous) && expects(":")) return "The thread above has no closing '}' or 'end'.";
  if (DECLARATION.test(previous) && expects("<-") || DECLARATION.test(found) && expects("thread")) {
    return "'shared' and 'const' come before the threads, and 'regs' comes first in its thread.";
  }
  const statement = statementAt(mismatch);
  const habit = hintForHabit(statement, text);
  if (habit !== void 0) return habit;
  if (found === "=" || found === ":=") {
    return "An assignment is written with '<-', as in 'r <- 1' or 'mem[x] <- 1', and a comparison with '=='.";
  }
  if (found === "[" && previous !== "" && !expects("{")) {
    return didYouMean(previous, ["mem"]).trim() || `An element of an array is written 'mem[${previous} + index]'.`;
  }
  if (expected.join() === "'{'" && previous === "" && found !== "") {
    return "A body needs its braces, even an empty one: '{}'.";
  }
  const keywords = expected.filter((word) => /^'\w+'$/.test(word)).map((word) => word.slice(1, -1));
  const first = expects("<-") ? previous : /^(\w+) ?\(.*\u2038\{/.exec(statement)?.[1] ?? "";
  return misspelt(found, keywords) || misspelt(first, KEYWORDS.split(" "));
}
module.exports = {
  advise,
  recipe: tso_recipe_generated_default
};
