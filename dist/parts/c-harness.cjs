"use strict";
const {
  compileEdited,
  endsBody,
  isSameCode,
  spanOf
} = require("./c-places-same-code.shared.cjs");
const {
  HarnessError,
  PLACE_MARKER,
  directivesOf
} = require("./c-clang-errors.shared.cjs");
require("./syntax-waivers.shared.cjs");
const {
  HEADS,
  LEADS_ON,
  LIMITS,
  OUT_OF_TIME,
  SPLICE,
  ToolError,
  accessPathOf,
  applyBinary,
  applyUnary,
  callChain,
  drainsBuffer,
  endsIn,
  evaluate,
  fileDiagnostic,
  hasLineEnd,
  indexAt,
  isCode,
  leavesOf,
  operandsOf,
  placesOf,
  quote,
  registersOf,
  signed,
  toValue,
  tuneForLongWork,
  unsigned
} = require("../core.cjs");

// src/c/ir/limits.ts
var IR_LIMITS = {
  characters: 64 * 1024 * 1024,
  /** Of types, initialisers, scopes and inlined calls, on all of which we recurse. */
  nesting: 200
};
var UnreadableIr = class extends Error {
};
function checkNesting(depth) {
  if (depth > IR_LIMITS.nesting)
    throw new UnreadableIr(`something is nested more than ${IR_LIMITS.nesting} deep`);
}

// src/c/ir/c-types.ts
var UNKNOWN = { kind: "scalar", size: 1, unsigned: false };
var CTypeReader = class {
  types = /* @__PURE__ */ new Map();
  /** Nothing for `void`, a function, or a struct that is only declared. */
  read(node, depth = 0) {
    if (node === void 0) return void 0;
    checkNesting(depth);
    if (!this.types.has(node.id)) this.types.set(node.id, this.build(node, depth + 1));
    return this.types.get(node.id);
  }
  build(node, depth) {
    const size = Math.ceil(node.count("size") / 8);
    const base = node.node("baseType");
    if (node.kind === "DIBasicType")
      return size === 0 ? void 0 : { kind: "scalar", size, unsigned: /unsigned|bool/.test(node.word("encoding")) };
    switch (node.word("tag")) {
      case "DW_TAG_pointer_type":
        return { kind: "pointer", size: 8, target: () => this.read(base) };
      case "DW_TAG_array_type":
        return node.list("elements").reduceRight(
          (element, range, index) => {
            checkNesting(depth + index);
            return { kind: "array", element, size: element.size * (range.count("count") || Infinity) };
          },
          this.read(base, depth) ?? UNKNOWN
        );
      case "DW_TAG_structure_type":
      case "DW_TAG_union_type": {
        if (size === 0) return void 0;
        const members = node.list("elements").flatMap((member) => this.member(member, depth));
        return { kind: node.word("tag") === "DW_TAG_union_type" ? "union" : "struct", size, members };
      }
      default:
        return this.read(base, depth);
    }
  }
  member(node, depth) {
    const type = this.read(node.node("baseType"), depth);
    if (type === void 0 || node.word("tag") !== "DW_TAG_member") return [];
    const isBitField = node.word("flags").includes("DIFlagBitField");
    const offset = Math.floor(node.count("offset") / 8);
    const size = isBitField ? Math.ceil((node.count("offset") + node.count("size")) / 8) - offset : type.size;
    return [{ name: node.text("name"), offset, size, type, isBitField }];
  }
};

// src/c/ir/debug-info.ts
var NAMED_TYPE = /tag: DW_TAG_(?:structure_type|union_type|typedef), name: "([^"]*)"/;
var DebugInfo = class {
  constructor(metadata) {
    this.metadata = metadata;
  }
  metadata;
  types = new CTypeReader();
  typesByName;
  /** Of a `DILocation`, or of a function's head. */
  location(id) {
    const node = this.metadata.node(id);
    const scope = node.kind === "DISubprogram" ? node : node.node("scope");
    const file = scope?.node("file");
    return {
      directory: file?.text("directory") ?? "",
      file: file?.text("filename") ?? "",
      line: node.count("line"),
      column: node.count("column"),
      function: functionAround(scope),
      inlinedAt: node.node("inlinedAt")?.id
    };
  }
  /** Of a local or a global. */
  variable(id) {
    const outer = this.metadata.node(id);
    const node = outer.node("var") ?? outer;
    return { name: node.text("name"), type: this.types.read(node.node("type")) };
  }
  /** The C type that clang calls `struct.node` or `union.word.3`. */
  typeNamed(irName, size) {
    if (this.typesByName === void 0) {
      this.typesByName = /* @__PURE__ */ new Map();
      for (const [id, line] of this.metadata.lines) {
        const name = NAMED_TYPE.exec(line)?.[1];
        if (name !== void 0)
          this.typesByName.set(name, [id, ...(this.typesByName.get(name) ?? []).slice(0, 7)]);
      }
    }
    return this.typesByName.get(irName.split(".")[1])?.map((id) => this.types.read(this.metadata.node(id))).find((type) => type?.size === size && "members" in type);
  }
};
function functionAround(innermost) {
  let scope = innermost;
  for (let depth = 0; scope !== void 0 && scope.kind !== "DISubprogram"; depth++) {
    checkNesting(depth / 100);
    scope = scope.node("scope");
  }
  return scope?.text("name") ?? "";
}

// src/c/ir/instruction.ts
var BINARY_OPCODES = /* @__PURE__ */ new Set([
  "add",
  "sub",
  "mul",
  "udiv",
  "sdiv",
  "urem",
  "srem",
  "shl",
  "lshr",
  "ashr",
  "and",
  "or",
  "xor"
]);
var CAST_OPCODES = /* @__PURE__ */ new Set([
  "trunc",
  "zext",
  "sext",
  "ptrtoint",
  "ptrtoaddr",
  "inttoptr",
  "bitcast"
]);
var FLOATING_POINT = /^(f(add|sub|mul|div|rem|neg|cmp|p[a-z]+)|[su]itofp)$/;

// src/c/ir/tokens.ts
var TOKEN = /[c%@!$]?"[^"]*"|[%@!#]?[-+\w.$]+|\S/g;
var OPENERS = /* @__PURE__ */ new Set(["(", "[", "{", "<"]);
var CLOSERS = /* @__PURE__ */ new Set([")", "]", "}", ">"]);
var Tokens = class {
  position = 0;
  tokens;
  constructor(line) {
    this.tokens = line.match(TOKEN) ?? [];
  }
  /** Empty past the end. */
  at(position) {
    return this.tokens[position] ?? "";
  }
  peek(ahead = 0) {
    return this.at(this.position + ahead);
  }
  next() {
    if (this.position >= this.tokens.length) throw new UnreadableIr("a line ends too early");
    return this.tokens[this.position++];
  }
  accept(token) {
    if (this.peek() !== token) return false;
    this.position++;
    return true;
  }
  expect(token) {
    if (!this.accept(token)) throw new UnreadableIr(`a line lacks "${token}"`);
  }
  count() {
    const token = this.next();
    if (!/^\d+$/.test(token)) throw new UnreadableIr("a line lacks a number");
    return Number(token);
  }
  /** The token after the next `word`, wherever that is. */
  following(word) {
    const index = this.tokens.indexOf(word, this.position);
    return index < 0 ? void 0 : this.at(index + 1);
  }
  /** The position after the token at `start`, or after the bracket that closes it. */
  endOfGroup(start) {
    let depth = 0;
    for (let position = start; position < this.tokens.length; position++) {
      if (OPENERS.has(this.tokens[position])) depth++;
      else if (CLOSERS.has(this.tokens[position])) depth--;
      if (depth <= 0) return position + 1;
    }
    throw new UnreadableIr("a line ends too early");
  }
  skipGroup() {
    this.position = this.endOfGroup(this.position);
  }
  /** Items between commas, up to and including `closer`. */
  list(closer, item) {
    const items = [];
    if (this.accept(closer)) return items;
    do
      items.push(item());
    while (this.accept(","));
    this.expect(closer);
    return items;
  }
};
function bytesOf(token) {
  const escaped = Buffer.from(token.slice(token.indexOf('"') + 1, -1)).toString("latin1");
  const plain = escaped.replace(
    /\\([0-9A-Fa-f]{2}|\\)/g,
    (_, code) => code === "\\" ? code : String.fromCharCode(parseInt(code, 16))
  );
  return Buffer.from(plain, "latin1");
}
function textOf(token) {
  return token.includes("\\") ? bytesOf(token).toString() : token.slice(token.indexOf('"') + 1, -1);
}
function nameOf(token) {
  return token.endsWith('"') ? textOf(token).replace("", "") : token.slice(1);
}

// src/c/ir/types.ts
var VOID = { kind: "void", size: 0, align: 1 };
var BOOLEAN = { kind: "integer", bits: 1, size: 1, align: 1 };
var INT = { kind: "integer", bits: 32, size: 4, align: 4 };
var POINTER = { kind: "integer", bits: 64, size: 8, align: 8 };
var OPAQUE = { kind: "other", size: 0, align: 1 };
var float = (size) => ({
  kind: size > 8 ? "other" : "float",
  bits: 8 * size,
  size,
  align: size
});
var WORDS = new Map([
  ["void", VOID],
  ["ptr", POINTER],
  ...Object.entries({ half: 2, bfloat: 2, float: 4, double: 8, x86_mmx: 8, x86_fp80: 16, fp128: 16 }).map(
    ([word, size]) => [word, float(size)]
  ),
  ...["opaque", "metadata", "label", "token"].map((word) => [word, OPAQUE])
]);
function alignUp(offset, align) {
  return Math.ceil(offset / align) * align;
}
function structOf(fields, packed = false) {
  let size = 0;
  let align = 1;
  const offsets = fields.map((field) => {
    if (!packed) align = Math.max(align, field.align);
    const offset = packed ? size : alignUp(size, field.align);
    size = offset + field.size;
    return offset;
  });
  return { kind: "struct", fields, offsets, size: alignUp(size, align), align };
}
function partOf(type, index) {
  if (type.kind === "array") return { type: type.element, offset: index * type.element.size };
  if (type.kind !== "struct" || !(index in type.fields)) throw new UnreadableIr("a type lacks a field");
  return { type: type.fields[index], offset: type.offsets[index] };
}
function startsType(token) {
  return WORDS.has(token) || /^(i\d+$|[%[{<])/.test(token);
}
var TypeReader = class {
  /** `widestAlign` is that of a 128-bit integer, which changed between releases. */
  constructor(definitions, widestAlign) {
    this.definitions = definitions;
    this.widestAlign = widestAlign;
  }
  definitions;
  widestAlign;
  known = new Map(WORDS);
  /** The type of a function is read as that of its result. */
  read(tokens, depth = 0) {
    checkNesting(depth);
    let end = tokens.endOfGroup(tokens.position);
    while (["*", "(", "addrspace"].includes(tokens.at(end))) end = tokens.endOfGroup(end);
    const type = tokens.at(end - 1) === "*" ? POINTER : this.base(tokens, depth + 1);
    tokens.position = end;
    return type;
  }
  base(tokens, depth) {
    const token = tokens.next();
    const known2 = this.known.get(token);
    if (known2 !== void 0) return known2;
    if (token === "{" || token === "<" && tokens.accept("{")) {
      const fields = tokens.list("}", () => this.read(tokens, depth));
      return structOf(fields, token === "<");
    }
    if (token === "[" || token === "<") {
      const count = tokens.count();
      tokens.expect("x");
      const element = this.read(tokens, depth);
      const size = count * element.size;
      if (token === "[") return { kind: "array", count, element, size, align: element.align };
      return { kind: "other", size: powerOfTwo(size), align: powerOfTwo(size) };
    }
    const type = token.startsWith("%") ? this.named(token, depth) : this.integer(token);
    this.known.set(token, type);
    return type;
  }
  named(token, depth) {
    const definition = this.definitions.get(token);
    if (definition === void 0) throw new UnreadableIr("a type has no definition");
    const type = this.read(new Tokens(definition), depth);
    return type.kind === "struct" ? { ...type, name: nameOf(token) } : type;
  }
  integer(token) {
    if (!/^i[1-9]\d{0,6}$/.test(token)) throw new UnreadableIr("a line lacks a type");
    const bits = Number(token.slice(1));
    const bytes = Math.ceil(bits / 8);
    const align = Math.min(powerOfTwo(bytes), this.widestAlign);
    return { kind: "integer", bits, size: alignUp(bytes, align), align };
  }
};
function powerOfTwo(atLeast) {
  return 2 ** Math.ceil(Math.log2(Math.max(1, atLeast)));
}

// src/c/ir/line-reader.ts
var CONSTANT_OPCODES = /* @__PURE__ */ new Set([...BINARY_OPCODES, ...CAST_OPCODES, "getelementptr", "icmp", "select"]);
var VALUE_WORDS = /^(true|false|null|undef|poison|zeroinitializer|asm|blockaddress|splat|addrspacecast)$/;
function startsValue(token) {
  return /^([^a-z]|c")/.test(token) || VALUE_WORDS.test(token) || CONSTANT_OPCODES.has(token);
}
function floatBits(token, bits) {
  const view = new DataView(new ArrayBuffer(8));
  if (/^0x[0-9A-F]{1,16}$/.test(token)) view.setBigUint64(0, BigInt(token));
  else if (/^-?\d+\.\d*(e[-+]\d+)?$/.test(token)) view.setFloat64(0, Number(token));
  else return void 0;
  if (bits === 64) return view.getBigInt64(0);
  view.setFloat32(0, view.getFloat64(0));
  return bits === 32 ? BigInt(view.getInt32(0)) : void 0;
}
var LineReader = class {
  constructor(line, types) {
    this.types = types;
    this.tokens = new Tokens(line);
  }
  types;
  tokens;
  depth = 0;
  /** The next type, past any flags and attributes. */
  type() {
    while (!startsType(this.tokens.peek())) this.tokens.skipGroup();
    return this.types.read(this.tokens);
  }
  /** The number of the debug information that is attached to the line. */
  debugNode() {
    const marked = this.tokens.following("!dbg");
    return marked === void 0 ? void 0 : Number(marked.slice(1));
  }
  /** A type, its attributes and a value. */
  operand() {
    const { tokens } = this;
    const type = this.type();
    let byValue;
    while (!startsValue(tokens.peek())) {
      const attribute = tokens.next();
      if (attribute === "byval" && tokens.accept("(")) {
        byValue = this.type();
        tokens.expect(")");
      } else if (attribute === "align" || tokens.peek() === "(") tokens.skipGroup();
    }
    return byValue === void 0 ? this.value(type) : { ...this.value(type), byValue };
  }
  value(type) {
    checkNesting(++this.depth);
    const value = this.nestedValue(type);
    this.depth--;
    return value;
  }
  nestedValue(type) {
    const { tokens } = this;
    const token = tokens.next();
    if (token[0] === "%") return { type, kind: "local", name: nameOf(token) };
    if (token[0] === "@") return { type, kind: "global", name: nameOf(token) };
    if (/^-?\d{1,1300}$/.test(token)) return { type, kind: "integer", value: BigInt(token) };
    if (token === "true") return { type, kind: "integer", value: 1n };
    if (token === "false" || token === "null" || token === "zeroinitializer") return { type, kind: "zero" };
    if (token === "undef" || token === "poison") return { type, kind: "undefined" };
    if (token.startsWith('c"')) return { type, kind: "bytes", bytes: bytesOf(token) };
    if (token === "asm") return this.assembly(type);
    if (token === "[" || token === "{" || token === "<") {
      const packed = token === "<" && tokens.accept("{");
      const closer = token === "[" ? "]" : token === "{" || packed ? "}" : ">";
      const elements = tokens.list(closer, () => this.operand());
      if (packed) tokens.expect(">");
      return closer === ">" ? { type, kind: "unknown" } : { type, kind: "aggregate", elements };
    }
    if (CONSTANT_OPCODES.has(token))
      return { type, kind: "expression", instruction: this.constant(token, type) };
    const value = type.kind === "float" ? floatBits(token, type.bits) : void 0;
    if (value !== void 0) return { type, kind: "integer", value };
    if (tokens.peek() === "(") tokens.skipGroup();
    return { type, kind: "unknown" };
  }
  assembly(type) {
    const { tokens } = this;
    let intel = false;
    while (!tokens.peek().startsWith('"')) intel = tokens.next() === "inteldialect" || intel;
    const template = textOf(tokens.next());
    tokens.expect(",");
    return { type, kind: "assembly", template, constraints: textOf(tokens.next()), intel };
  }
  constant(opcode, type) {
    const { tokens } = this;
    const operation = opcode === "icmp" ? tokens.next() : void 0;
    while (!tokens.accept("(")) tokens.next();
    const element = opcode === "getelementptr" ? this.type() : void 0;
    const operands = [this.operand(), ...this.moreOperands()];
    if (tokens.accept("to")) this.type();
    tokens.expect(")");
    return { opcode, type, operands, operation, element };
  }
  moreOperands() {
    const operands = [];
    while (this.tokens.peek() === "," && startsType(this.tokens.peek(1))) operands.push(this.operand());
    return operands;
  }
};

// src/c/ir/instruction-reader.ts
var ORDERINGS = /* @__PURE__ */ new Set(["unordered", "monotonic", "acquire", "release", "acq_rel", "seq_cst"]);
var InstructionReader = class extends LineReader {
  /** Whatever is wrong with the line matters only if a thread gets there. */
  instruction() {
    const { tokens } = this;
    const result = tokens.peek(1) === "=" ? nameOf(tokens.next()) : void 0;
    tokens.accept("=");
    if (tokens.peek().endsWith("tail")) tokens.next();
    const opcode = tokens.following("!nontemporal") === void 0 ? tokens.next() : "nontemporal";
    const location = this.debugNode();
    try {
      return { opcode, result, location, ...this.details(opcode) };
    } catch (error) {
      if (!(error instanceof UnreadableIr)) throw error;
      return { opcode, result, location, type: VOID, operands: [], unread: true };
    }
  }
  operands(count) {
    return Array.from({ length: count }, () => this.operand());
  }
  pair() {
    const left = this.operand();
    this.tokens.expect(",");
    return [left, this.value(left.type)];
  }
  label() {
    this.tokens.accept(",");
    this.tokens.expect("label");
    return nameOf(this.tokens.next());
  }
  details(opcode) {
    const { tokens } = this;
    if (BINARY_OPCODES.has(opcode)) {
      const operands = this.pair();
      return { type: operands[0].type, operands };
    }
    if (CAST_OPCODES.has(opcode)) return { operands: [this.operand()], type: this.type() };
    if (FLOATING_POINT.test(opcode)) {
      if (/to|trunc|ext/.test(opcode)) this.operand();
      return { type: opcode === "fcmp" ? BOOLEAN : this.type(), operands: [] };
    }
    switch (opcode) {
      case "icmp":
        tokens.accept("samesign");
        return { type: BOOLEAN, operation: tokens.next(), operands: this.pair() };
      case "select":
      case "freeze": {
        const operands = this.operands(opcode === "select" ? 3 : 1);
        return { type: operands[operands.length - 1].type, operands };
      }
      case "alloca":
        return { type: POINTER, element: this.type(), operands: this.moreOperands(), align: this.align() };
      case "getelementptr":
        return { type: POINTER, element: this.type(), operands: [this.operand(), ...this.moreOperands()] };
      case "extractvalue":
      case "insertvalue": {
        const operands = this.operands(opcode === "insertvalue" ? 2 : 1);
        const indices = [];
        while (tokens.accept(",") && /^\d/.test(tokens.peek())) indices.push(tokens.count());
        const part = indices.reduce((type, index) => partOf(type, index).type, operands[0].type);
        return { type: opcode === "insertvalue" ? operands[0].type : part, operands, indices };
      }
      case "call": {
        const type = this.type();
        const callee = this.value(POINTER);
        tokens.expect("(");
        return { type, operands: [callee, ...tokens.list(")", () => this.operand())] };
      }
      case "load":
      case "store":
      case "cmpxchg":
      case "atomicrmw":
      case "fence":
        return this.access(opcode);
      default:
        return this.control(opcode);
    }
  }
  align() {
    return Number(this.tokens.following("align")) || 1;
  }
  access(opcode) {
    const { tokens } = this;
    if (!tokens.accept("atomic")) tokens.accept("weak");
    const volatile = tokens.accept("volatile");
    const operation = opcode === "atomicrmw" ? tokens.next() : void 0;
    let type = opcode === "load" ? this.type() : VOID;
    const operands = this.operands({ fence: 0, load: 1, cmpxchg: 3 }[opcode] ?? 2);
    if (opcode === "atomicrmw") type = operands[1].type;
    if (opcode === "cmpxchg") type = structOf([operands[1].type, BOOLEAN]);
    const singleThread = tokens.accept("syncscope") && tokens.peek(1) === '"singlethread"';
    if (tokens.peek() === "(") tokens.skipGroup();
    const ordering = ORDERINGS.has(tokens.peek()) ? tokens.next() : void 0;
    return { type, operands, volatile, operation, ordering, singleThread, align: this.align() };
  }
  control(opcode) {
    const { tokens } = this;
    const operands = [];
    const labels = [];
    let type = VOID;
    if (opcode === "ret") {
      if (tokens.peek() !== "void" || tokens.peek(1) === "(") operands.push(this.operand());
    } else if (opcode === "br") {
      if (tokens.peek() === "label") labels.push(this.label());
      else {
        operands.push(this.operand());
        labels.push(this.label(), this.label());
      }
    } else if (opcode === "switch") {
      do {
        operands.push(this.operand());
        labels.push(this.label());
        tokens.accept("[");
      } while (!tokens.accept("]"));
    } else if (opcode === "phi") {
      type = this.type();
      while (tokens.accept("[")) {
        operands.push(this.value(type));
        tokens.expect(",");
        labels.push(nameOf(tokens.next()));
        tokens.expect("]");
        tokens.accept(",");
      }
    } else if (opcode !== "unreachable") throw new UnreadableIr("an opcode is unknown");
    return { type, operands, labels };
  }
};

// src/c/ir/metadata.ts
var FIELD = /(\w+): ("[^"]*"|[^,)]*)/g;
var MetadataNode = class {
  constructor(id, line, all) {
    this.id = id;
    this.line = line;
    this.all = all;
    this.kind = /!(DI\w+)\(/.exec(line)?.[1] ?? "";
    for (let field; (field = FIELD.exec(line)) !== null; ) this.fields.set(field[1], field[2]);
  }
  id;
  line;
  all;
  kind;
  fields = /* @__PURE__ */ new Map();
  word(field) {
    return this.fields.get(field) ?? "";
  }
  text(field) {
    return textOf(this.word(field));
  }
  /** 0 unless it is a natural number. */
  count(field) {
    return /^\d{1,15}$/.test(this.word(field)) ? Number(this.word(field)) : 0;
  }
  node(field) {
    return /^!\d+$/.test(this.word(field)) ? this.all.node(Number(this.word(field).slice(1))) : void 0;
  }
  /** The nodes of the list that the field names. */
  list(field) {
    const items = this.node(field)?.line.match(/!\d+/g) ?? [];
    return items.slice(1).map((item) => this.all.node(Number(item.slice(1))));
  }
};
var Metadata = class {
  constructor(lines) {
    this.lines = lines;
  }
  lines;
  nodes = /* @__PURE__ */ new Map();
  node(id) {
    let node = this.nodes.get(id);
    if (node === void 0) this.nodes.set(id, node = new MetadataNode(id, this.lines.get(id) ?? "", this));
    return node;
  }
};

// src/c/ir/module.ts
var SYMBOL = /@(?:"[^"]*"|[-\w.$]+)/;
var LABEL = /^("[^"]*"|[-\w.$]+):/;
var DEBUG_LINE = /^\s*(#dbg_|(tail )?call void @llvm\.dbg\.)/;
var DECLARED_VARIABLE = /declare\(.* (%(?:"[^"]*"|[-\w.$]+)), (?:metadata )?!(\d+),/;
var IrModule = class {
  debug;
  globals;
  lines;
  types;
  functionLines = /* @__PURE__ */ new Map();
  functions = /* @__PURE__ */ new Map();
  constructor(text) {
    if (text.length > IR_LIMITS.characters)
      throw new UnreadableIr(`it is longer than ${IR_LIMITS.characters / 2 ** 20} MiB`);
    const target = /^target triple = "(.*)"/m.exec(text)?.[1] ?? "";
    if (!target.startsWith("x86_64") || /x32$|windows/.test(target))
      throw new UnreadableIr("it is not for x86-64 with 64-bit pointers and longs");
    this.lines = text.split(/\r?\n/);
    const definitions = /* @__PURE__ */ new Map();
    const nodes = /* @__PURE__ */ new Map();
    const globals = [];
    this.lines.forEach((line, index) => {
      if (line[0] === "!") nodes.set(parseInt(line.slice(1, 12)), line);
      else if (line[0] === "@") globals.push(line);
      else if (line[0] === "%") {
        const [name, definition = ""] = line.split(" = type ");
        definitions.set(name, definition);
      } else if (line.startsWith("define ") || line.startsWith("declare "))
        this.functionLines.set(nameOf(SYMBOL.exec(line)?.[0] ?? ""), index);
    });
    this.types = new TypeReader(definitions, /^target datalayout = .*i128:128/m.test(text) ? 16 : 8);
    this.debug = new DebugInfo(new Metadata(nodes));
    this.globals = globals.map((line) => this.readGlobal(line));
  }
  hasFunction(name) {
    return this.functionLines.has(name);
  }
  /** Whether a function is declared so that it may be missing, with the address 0. */
  mayBeMissing(name) {
    return /^declare [^@]*\bextern_weak\b/.test(this.lines[this.functionLines.get(name) ?? -1] ?? "");
  }
  function(name) {
    const line = this.functionLines.get(name);
    if (line !== void 0 && !this.functions.has(name))
      this.functions.set(name, this.readFunction(name, line));
    return this.functions.get(name);
  }
  /** On how many lines a function is called or has its address taken. Its name must need no quotes. */
  mentionsOf(name) {
    const own = this.functionLines.get(name);
    if (own === void 0) return 0;
    const mention = new RegExp(`@${name}(?![-\\w.$])`);
    return this.lines.filter((line, index) => index !== own && mention.test(line)).length;
  }
  /** The functions that are named other than to call them, and other than in a call of one of `except`. */
  addressTaken(except) {
    const taken = /* @__PURE__ */ new Set();
    const mention = new RegExp(`(${SYMBOL.source})(\\(?)`, "g");
    for (const line of this.lines) {
      if (line[0] === "!" || line.startsWith("@llvm.") || !line.includes("@")) continue;
      if (except.some((callee) => line.includes(`@${callee}(`))) continue;
      for (const [, symbol, called] of line.matchAll(mention)) if (called === "") taken.add(nameOf(symbol));
    }
    return [...taken].filter((name) => this.hasFunction(name));
  }
  readGlobal(line) {
    const reader = new LineReader(line, this.types);
    const { tokens } = reader;
    const name = nameOf(tokens.next());
    const words = /* @__PURE__ */ new Set();
    while (!["global", "constant", "alias", "ifunc"].includes(tokens.peek())) words.add(tokens.next());
    const word = tokens.next();
    const kind = word === "constant" || word === "alias" ? word : "global";
    const type = reader.type();
    const isDeclared = words.has("external") || words.has("extern_weak") || word === "ifunc";
    return {
      name,
      type,
      kind,
      initializer: isDeclared ? void 0 : kind === "alias" ? reader.operand() : reader.value(type),
      threadLocal: words.has("thread_local"),
      align: Number(tokens.following("align")) || type.align,
      section: tokens.following("section"),
      debug: reader.debugNode()
    };
  }
  readFunction(name, start) {
    const reader = new LineReader(this.lines[start], this.types);
    const { tokens } = reader;
    const isDefined = tokens.next() === "define";
    const result = reader.type();
    tokens.next();
    tokens.expect("(");
    const written = tokens.list(")", () => {
      if (tokens.accept("...")) return [];
      const type = reader.type();
      while (tokens.peek() !== "," && tokens.peek() !== ")") tokens.skipGroup();
      return [{ name: nameOf(tokens.peek(-1)), type }];
    });
    const parameters = written.flat();
    const entry2 = `${parameters.filter((parameter) => /^\d+$/.test(parameter.name)).length}`;
    return {
      name,
      result,
      parameters,
      variadic: written.length > parameters.length,
      debug: reader.debugNode(),
      ...isDefined ? this.readBody(start + 1, entry2) : { blocks: /* @__PURE__ */ new Map(), variables: /* @__PURE__ */ new Map() }
    };
  }
  readBody(start, entry2) {
    const blocks = /* @__PURE__ */ new Map();
    const variables = /* @__PURE__ */ new Map();
    let block;
    let index = start;
    const nextLine = () => {
      if (index >= this.lines.length) throw new UnreadableIr("a function has no end");
      return this.lines[index++];
    };
    for (let line = nextLine(); line !== "}"; line = nextLine()) {
      const label = LABEL.exec(line);
      if (label !== null) blocks.set(nameOf(`%${label[1]}`), block = []);
      else if (DEBUG_LINE.test(line)) {
        const declared = DECLARED_VARIABLE.exec(line);
        if (declared !== null) variables.set(nameOf(declared[1]), Number(declared[2]));
      } else if (!/^\s*(;|$)/.test(line)) {
        const parts = [line];
        if (line.endsWith("[")) while (!/^\s*]/.test(parts[parts.length - 1])) parts.push(nextLine());
        if (block === void 0) blocks.set(entry2, block = []);
        block.push(new InstructionReader(parts.join(" "), this.types).instruction());
      }
    }
    return { blocks, variables };
  }
};

// src/c/lower/limits.ts
var C_LIMITS = {
  /** With `main`. A set of waiting threads is one 64-bit cell. */
  threads: 62,
  /** From one `pthread_create` in a loop whose count we can work out, and in one where we cannot. */
  threadsPerLoop: 32,
  threadsPerUnknownLoop: 4,
  /** How often a function may be active at once: the first of these for which the code stays small. */
  recursion: [24, 8, 4, 2, 1],
  recursiveSteps: 1e4,
  callDepth: 128,
  /** In all threads together, once every call is expanded. */
  steps: 5e5,
  objectBytes: 16 * 2 ** 20,
  /** Of all objects that have been written before the threads start. */
  imageBytes: 256 * 2 ** 20,
  /** From one call in a loop, in one thread. */
  blocksPerCall: 256,
  /** Of a block whose size differs between executions. */
  varyingBytes: 16383,
  alignment: 4096,
  keys: 8,
  atomicDepth: 8
};
var Refusal = class extends Error {
};
var TooLarge = class extends Error {
};

// src/c/lower/flow.ts
function newBlock() {
  return { steps: [], exits: [] };
}
function blocksFrom(start) {
  const order2 = [];
  const seen = /* @__PURE__ */ new Set([start]);
  const stack = [start];
  const left = [start.exits.length];
  for (let top = 0; top >= 0; ) {
    if (left[top] === 0) {
      order2.push(stack[top--]);
      continue;
    }
    const { to } = stack[top].exits[--left[top]];
    if (seen.has(to)) continue;
    seen.add(to);
    stack[++top] = to;
    left[top] = to.exits.length;
  }
  return order2.reverse();
}
function stepsOf(flow) {
  const all = [];
  blocksFrom(flow.entry).forEach(({ steps }) => steps.forEach((step) => all.push(step)));
  return all;
}
function predecessorsOf(blocks) {
  const predecessors = /* @__PURE__ */ new Map();
  blocks.forEach((block) => predecessors.set(block, []));
  blocks.forEach((block) => block.exits.forEach(({ to }) => predecessors.get(to)?.push(block)));
  return predecessors;
}
function blocksBefore(flow, isSought) {
  const blocks = blocksFrom(flow.entry);
  const predecessors = predecessorsOf(blocks);
  const found = new Set(blocks.filter(({ steps }) => steps.some(isSought)));
  for (const block of found) for (const before of predecessors.get(block) ?? []) found.add(before);
  return found;
}
function isInLoop(block) {
  return blocksFrom(block).some(({ exits }) => exits.some(({ to }) => to === block));
}
function copyOf(flow) {
  const copies = new Map(blocksFrom(flow.entry).map((block) => [block, newBlock()]));
  const copy2 = (block) => copies.get(block);
  for (const [block, twin] of copies) {
    twin.steps = [...block.steps];
    twin.exits = block.exits.map((exit3) => ({ ...exit3, to: copy2(exit3.to) }));
  }
  return { ...flow, entry: copy2(flow.entry), registers: [...flow.registers] };
}

// src/c/lower/terms.ts
var FIRST_ADDRESS = 268435456;
var END_OF_ADDRESSES = 2 ** 45;
var FARTHEST_STEP = 2 ** 24;
var FRESH_BYTE = 165;
var ZERO = constant(0);
var ONE = constant(1);
var TESTS = /* @__PURE__ */ new Set(["!", "<", "<=", ">", ">=", "==", "!=", "<u", "<=u", "&&", "||"]);
var COMMUTATIVE = /* @__PURE__ */ new Set(["+", "*", "&", "|", "^", "==", "!="]);
var KEPT_BY_ZERO = /* @__PURE__ */ new Set(["+", "-", "|", "^", "<<", ">>", ">>u"]);
function constant(value) {
  return { kind: "constant", value };
}
function fresh(bits) {
  return bits === 1 ? ONE : constant(signed(0x0101010101010101n * BigInt(FRESH_BYTE), bits));
}
function valueOf(term) {
  return term.kind === "constant" ? term.value : void 0;
}
function numberOf(term) {
  return term.kind === "constant" && typeof term.value === "number" ? term.value : void 0;
}
function isTest(term) {
  return (term.kind === "unary" || term.kind === "binary") && TESTS.has(term.operator);
}
function isComparison(term) {
  return term.kind === "binary" && isTest(term) && term.operator !== "&&" && term.operator !== "||";
}
function mayBeAddress(value) {
  return value >= FIRST_ADDRESS && value < END_OF_ADDRESSES;
}
function disguises(operator, operand, result) {
  if (!mayBeAddress(operand) || TESTS.has(operator)) return false;
  return !mayBeAddress(result) || Math.abs(result - operand) > FARTHEST_STEP;
}
function unary(operator, operand, bits = 64) {
  const isCast = operator === "signed" || operator === "unsigned";
  if (isCast && (bits === 64 || bits > 1 && isTest(operand))) return operand;
  if (operand.kind === "constant") {
    const result = applyUnary(operator, operand.value, bits);
    if (!disguises(operator, operand.value, result)) return constant(result);
  }
  if (isCast && operand.kind === "unary" && operand.operator.endsWith("signed") && (operand.bits ?? 32) >= bits)
    return unary(operator, operand.operand, bits);
  if (operator === "!" && operand.kind === "unary" && operand.operator === "!" && isTest(operand.operand))
    return operand.operand;
  return { kind: "unary", operator, operand, bits };
}
function binary(operator, left, right, bits = 64) {
  if (left.kind === "constant" && right.kind === "constant") {
    const result = applyBinary(operator, left.value, right.value, bits);
    if (!disguises(operator, left.value, result) && !disguises(operator, right.value, result))
      return constant(result);
    return { kind: "binary", operator, left, right, bits };
  }
  if (left.kind === "constant" && COMMUTATIVE.has(operator)) return binary(operator, right, left, bits);
  const known2 = valueOf(right);
  if (known2 === 0 && KEPT_BY_ZERO.has(operator)) return left;
  if (known2 === 0 && (operator === "*" || operator === "&")) return ZERO;
  if (known2 === 0 && operator === "==") return not(left);
  if (known2 === 1 && operator === "*") return left;
  if (isTest(left) && (known2 === 0 && operator === "!=" || known2 === 1 && operator === "&")) return left;
  if (isTest(left) && known2 === 1 && operator === "^") return not(left);
  if (operator === "&&" || operator === "||") {
    const [fixed, other] = known2 === void 0 ? [valueOf(left), right] : [known2, left];
    if (fixed !== void 0)
      return fixed !== 0 === (operator === "||") ? constant(+(fixed !== 0)) : binary("!=", other, ZERO);
  }
  if (operator === "+" && bits === 64) {
    const [a, aOffset] = splitSum(left);
    const [b, bOffset] = known2 === void 0 ? splitSum(right) : [ZERO, right];
    const offset = binary("+", aOffset, bOffset);
    if (offset.kind === "constant" && (a !== left || known2 === void 0 && b !== right))
      return binary("+", binary("+", a, b), offset);
  }
  return { kind: "binary", operator, left, right, bits };
}
function splitSum(term) {
  const isSum = term.kind === "binary" && term.operator === "+" && term.bits === 64;
  return isSum && term.right.kind === "constant" && term.left.kind !== "constant" ? [term.left, term.right] : [term, ZERO];
}
function conditional(condition, ifTrue, ifFalse) {
  if (condition.kind === "constant") return condition.value === 0 ? ifFalse : ifTrue;
  return { kind: "conditional", condition, ifTrue, ifFalse };
}
function not(term) {
  return unary("!", term);
}
function plus(term, offset) {
  return binary("+", term, constant(offset));
}
function equals(term, value) {
  return binary("==", term, constant(value));
}
function anyOf(tests) {
  if (tests.length <= 1) return tests[0] ?? ZERO;
  const half = tests.length >> 1;
  return binary("||", anyOf(tests.slice(0, half)), anyOf(tests.slice(half)));
}
function isOneOf(term, values) {
  return anyOf(values.map((value) => equals(term, value)));
}
function substitute(term, known2) {
  switch (term.kind) {
    case "register":
      return known2(term.register) ?? term;
    case "unary": {
      const operand = substitute(term.operand, known2);
      return operand === term.operand ? term : unary(term.operator, operand, term.bits);
    }
    case "binary": {
      const left = substitute(term.left, known2);
      const right = substitute(term.right, known2);
      return left === term.left && right === term.right ? term : binary(term.operator, left, right, term.bits);
    }
    case "conditional":
      return conditional(
        substitute(term.condition, known2),
        substitute(term.ifTrue, known2),
        substitute(term.ifFalse, known2)
      );
    default:
      return term;
  }
}
function assemble(pieces, offset, bytes) {
  let value = ZERO;
  for (const piece of pieces) {
    const start = Math.max(offset, piece.offset);
    const length = Math.min(offset + bytes, piece.offset + piece.bytes) - start;
    if (length <= 0) continue;
    if (piece.offset === offset && piece.bytes === bytes) return piece.term;
    const part = unary(
      "unsigned",
      binary(">>", piece.term, constant(8 * (start - piece.offset))),
      8 * length
    );
    value = binary("|", value, binary("<<", part, constant(8 * (start - offset))));
  }
  return unary("signed", value, 8 * bytes);
}

// src/c/lower/builder.ts
var Builder = class {
  constructor(flow, block = flow.entry) {
    this.flow = flow;
    this.block = block;
    this.origin = flow.origin;
    this.first = block;
    this.reached.add(block);
  }
  flow;
  block;
  origin;
  /** How many steps and exits it has added. */
  size = 0;
  first;
  reached = /* @__PURE__ */ new Set();
  /** Those that are meant to have no way out. */
  stopped = /* @__PURE__ */ new Set();
  get isReached() {
    return this.reached.has(this.block);
  }
  /** Whether a path just breaks off. A thread would wait there for ever, and all that should follow would pass unseen. */
  get hasLooseEnd() {
    return blocksFrom(this.first).some(
      (block) => block.exits.length === 0 && block !== this.block && !this.stopped.has(block)
    );
  }
  emit(action, operands = [], register) {
    this.size++;
    this.block.steps.push({ operands, register, origin: this.origin, ...action });
  }
  /** Emits a step, and gives its result. */
  compute(action, operands = []) {
    const result = this.register();
    this.emit(action, operands, result.register);
    return result;
  }
  register(name = "") {
    return { kind: "register", register: this.flow.registers.push(name) - 1 };
  }
  variable(initial) {
    return this.compute({ kind: "assign" }, [initial]);
  }
  /** What a function or an instruction gives, where the program must not depend on that. */
  unknown(name) {
    const refusal = `What ${quote(name)} gives cannot be modelled, and the code depends on it.`;
    return this.compute({ kind: "unknown", refusal });
  }
  set({ register }, value) {
    this.emit({ kind: "assign" }, [value], register);
  }
  /** The term's value as of now. */
  keep(term) {
    return term.kind === "constant" ? term : this.variable(term);
  }
  load(address, bytes, traits) {
    return this.compute({ kind: "load", bytes, ...traits }, [address]);
  }
  store(address, bytes, value, traits) {
    this.emit({ kind: "store", bytes, ...traits }, [address, value]);
  }
  locked(body, traits) {
    this.emit({ kind: "lock", ...traits });
    const result = body();
    this.emit({ kind: "unlock", ...traits });
    return result;
  }
  /** Adds a way out of the current block, and tells whether control may take it. */
  exit(to, guard = ONE, traits) {
    if (!this.isReached || valueOf(guard) === 0) return false;
    this.size++;
    this.block.exits.push({
      to,
      origin: this.origin,
      guard: guard.kind === "constant" ? void 0 : guard,
      holds: traits?.holds,
      synthetic: traits?.synthetic,
      spurious: traits?.spurious,
      waits: traits?.waits
    });
    this.reached.add(to);
    return true;
  }
  /** Leaves the current block as it is. Nothing that follows is reached, until `block` is set. */
  stop() {
    if (this.block.exits.length === 0) this.stopped.add(this.block);
    this.block = newBlock();
  }
  jump(to) {
    this.exit(to);
    this.stop();
  }
  /** Goes on in `block`, although the exits that lead to it may be yet to come. */
  resumeAt(block) {
    this.continueAt(block);
    this.reached.add(block);
  }
  /** Goes on in `block`, which other exits may lead to as well. */
  continueAt(block) {
    this.exit(block);
    this.block = block;
  }
  /** Runs any one of the arms whose guard holds. */
  choose(arms) {
    const { origin } = this;
    const after = newBlock();
    const starts = arms.map(({ guard, holds, synthetic, spurious, waits }) => {
      const start = newBlock();
      return this.exit(start, guard, { holds, synthetic, spurious, waits }) ? start : void 0;
    });
    this.stop();
    starts.forEach((start, index) => {
      if (start === void 0) return;
      this.block = start;
      const { body } = arms[index];
      if (body !== void 0) this.refusing(body);
      this.origin = origin;
      this.exit(after);
    });
    this.block = after;
  }
  when(condition, body, otherwise) {
    if (condition.kind === "constant") return (condition.value === 0 ? otherwise : body)?.();
    this.choose([
      { guard: condition, body },
      { guard: not(condition), body: otherwise }
    ]);
  }
  /** Repeats the body until it jumps to `done`. */
  loop(body) {
    const [head, done] = [newBlock(), newBlock()];
    this.continueAt(head);
    this.refusing(() => body(done));
    this.exit(head);
    this.block = done;
  }
  while(condition, body) {
    this.loop((done) => this.when(condition, body, () => this.jump(done)));
  }
  /**
   * Spins on a locked section until the condition that `look` gives holds, and then runs `act` in that section.
   * `giveUp` may run in place of any further try.
   */
  waitUntil(look, act, {
    giveUp = [],
    synthetic
  } = {}) {
    this.loop((done) => {
      const leaving = (body) => () => {
        body();
        this.jump(done);
      };
      if (giveUp.length > 0) this.choose([{}, ...giveUp.map((way) => ({ ...way, body: leaving(way.body) }))]);
      this.emit({ kind: "lock", synthetic });
      const isReady = look();
      const unlock = () => this.emit({ kind: "unlock", synthetic });
      const succeed = () => {
        act?.();
        unlock();
      };
      this.choose([
        { guard: isReady, body: leaving(succeed) },
        { guard: not(isReady), waits: true, body: unlock }
      ]);
    });
  }
  fail(kind, message) {
    this.emit({ kind: "fail", failure: { kind, message } });
    this.stop();
  }
  /**
   * Where `build` meets what cannot be modelled, the thread fails on getting there. Whatever opens several paths
   * builds each under this, since a refusal that left it would leave the others unfinished.
   */
  refusing(build) {
    try {
      build();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.fail("unsupported", error.message);
    }
  }
  /** Puts all that it has built in front of the flow. */
  prepend() {
    this.exit(this.flow.entry);
    this.flow.entry = this.first;
  }
  /** Notes that the program exits with this status. */
  complainIf(status) {
    const body = () => this.emit({ kind: "complaint" });
    if (status.kind === "constant") return this.when(status, body);
    this.choose([
      { guard: status, holds: true, synthetic: true, body },
      { guard: not(status), holds: false, synthetic: true }
    ]);
  }
  failIf(condition, kind, message) {
    this.when(condition, () => this.fail(kind, message));
  }
};
function expandSteps(flow, expand) {
  const plans = blocksFrom(flow.entry).map((block) => ({ block, bodies: block.steps.map((step) => expand(step, block)) })).filter(({ bodies }) => bodies.some((body) => body !== void 0));
  for (const { block, bodies } of plans) {
    const { steps, exits } = block;
    Object.assign(block, newBlock());
    const builder = new Builder(flow, block);
    steps.forEach((step, index) => {
      builder.origin = step.origin;
      const body = bodies[index];
      if (body === void 0) builder.block.steps.push(step);
      else body(builder);
    });
    builder.block.exits = exits;
  }
  return plans.length > 0;
}
function setResult(builder, { register }, value) {
  if (register !== void 0) builder.set({ kind: "register", register }, value);
}

// src/c/lower/translate/datum.ts
var MOST_SCALARS = 64;
function bitsOf(type) {
  if (type.kind === "integer" || type.kind === "float") return type.bits;
  throw new Refusal("Vectors, complex numbers and long double cannot be modelled.");
}
var scalars = /* @__PURE__ */ new WeakMap();
function scalarsOf(type) {
  let known2 = scalars.get(type);
  if (known2 === void 0) scalars.set(type, known2 = scalarsAt(type, 0));
  return known2;
}
function scalarsAt(type, offset) {
  if (type.kind === "void") return [];
  if (type.kind === "array" || type.kind === "struct") {
    const length = type.kind === "array" ? type.count : type.fields.length;
    if (Math.max(length, type.size / 8) > MOST_SCALARS)
      throw new Refusal("So large a value cannot be modelled.");
    const parts = Array.from({ length }, (_, index) => partOf(type, index));
    return parts.flatMap((part) => part.type.size === 0 ? [] : scalarsAt(part.type, offset + part.offset));
  }
  const bits = bitsOf(type);
  if (bits > 64 * MOST_SCALARS) throw new Refusal("So large a value cannot be modelled.");
  return Array.from({ length: Math.ceil(bits / 64) }, (_, digit) => ({
    offset: offset + 8 * digit,
    bits: Math.min(64, bits - 64 * digit)
  }));
}
function scalar(type, term, view) {
  return { type, terms: [term], view };
}
function zeroed(type) {
  return { type, terms: scalarsOf(type).map(() => ZERO) };
}
function undefinedDatum(type) {
  return { type, terms: scalarsOf(type).map(({ bits }) => fresh(bits)) };
}
function datumOf(operand, resolve) {
  const datum = uncheckedDatum(operand, resolve);
  if (datum.terms.length === 0 || datum.terms.length !== scalarsOf(operand.type).length)
    throw new UnreadableIr("a value does not fit its type");
  return datum;
}
function uncheckedDatum(operand, resolve) {
  const { type } = operand;
  switch (operand.kind) {
    case "integer": {
      const terms = scalarsOf(type).map(
        ({ offset, bits }) => constant(bits === 1 ? Number(operand.value & 1n) : signed(operand.value >> BigInt(8 * offset), bits))
      );
      return { type, terms };
    }
    case "zero":
      return zeroed(type);
    case "undefined":
      return undefinedDatum(type);
    case "aggregate":
      return { type, terms: operand.elements.flatMap((element) => datumOf(element, resolve).terms) };
    default: {
      const datum = resolve(operand);
      if (datum !== void 0) return datum;
      scalarsOf(type);
      throw new Refusal("This kind of constant, such as the address of a label, cannot be modelled.");
    }
  }
}

// src/c/lower/assembly/operands.ts
var UnknownAssembly = class extends Refusal {
  constructor() {
    super("This assembly cannot be modelled.");
  }
};
var MODIFIER_BITS = new Map(Object.entries({ b: 8, w: 16, k: 32, q: 64 }));
function physical(name) {
  const numbered = /^(r(?:[89]|1[0-5]))([bwd]?)$/.exec(name);
  if (numbered !== null) return { family: numbered[1], bits: { b: 8, w: 16, d: 32 }[numbered[2]] ?? 64 };
  if (/^[abcd]l$/.test(name)) return { family: `${name[0]}x`, bits: 8 };
  const classic = /^([re]?)([abcd]x|[sd]i)$/.exec(name);
  return classic === null ? void 0 : { family: classic[2], bits: { r: 64, e: 32 }[classic[1]] ?? 16 };
}
var Operands = class {
  /** `start` builds what runs before the first instruction. */
  constructor(start, constraints, args, result) {
    this.start = start;
    const [given, results] = [[...args], [...scalarsOf(result)]];
    for (const constraint of constraints.split(",").filter((each) => each !== "" && each[0] !== "~")) {
      const isResult = constraint[0] === "=" && !constraint.includes("*");
      const [output, input] = isResult ? [results.shift()] : [void 0, given.shift()];
      if (output !== void 0)
        this.outputs.push({ place: this.register(constraint, output.bits), bits: output.bits });
      else if (input === void 0 || input.terms.length !== 1) throw new UnknownAssembly();
      this.places.push(
        input === void 0 ? this.outputs[this.outputs.length - 1].place : this.input(constraint, input)
      );
    }
    if (results.length > 0) throw new UnknownAssembly();
  }
  start;
  places = [];
  outputs = [];
  /** The outputs that may be in a register, and are then stored. */
  spilled = [];
  named = /* @__PURE__ */ new Map();
  /** A register that the statement has not been given holds rubbish. */
  family(name, bits) {
    let variable2 = this.named.get(name);
    if (variable2 === void 0) {
      this.named.set(name, variable2 = this.start.register());
      this.start.set(variable2, fresh(64));
    }
    return { kind: "register", variable: variable2, bits };
  }
  /** An operand as the template has it. */
  parse(text, code) {
    const numbered = /^\$(?:(\d+)|\{(\d+):([a-zA-Z])\})$/.exec(text);
    if (numbered !== null) return this.numbered(Number(numbered[1] ?? numbered[2]), numbered[3]);
    const literal = /^\$\$(-?)(0x[\da-f]+|[1-9]\d*|0)$/i.exec(text);
    if (literal !== null)
      return {
        kind: "immediate",
        value: constant(signed(BigInt(literal[2]) * (literal[1] === "" ? 1n : -1n), 64))
      };
    const indirect = /^(-?(?:0x[\da-f]+|[1-9]\d*|0))?\(([^(),]*)\)$/i.exec(text);
    if (indirect !== null) {
      if (/^%[er]sp$/.test(indirect[2])) return { kind: "stack" };
      const base = this.parse(indirect[2].trim(), code);
      if (base.kind !== "register" || base.bits !== 64) throw new UnknownAssembly();
      return { kind: "memory", address: plus(code.keep(base.variable), parseInt(indirect[1] ?? "0")) };
    }
    const register = text[0] === "%" ? physical(text.slice(1).trim().toLowerCase()) : void 0;
    if (register === void 0) throw new UnknownAssembly();
    return this.family(register.family, register.bits);
  }
  /** Stores the outputs that go to memory, and gives the others. */
  results(code, holds) {
    for (const { place: place2, address } of this.spilled)
      code.store(address, place2.bits / 8, unary("signed", place2.variable, place2.bits));
    return this.outputs.map(({ place: place2, bits }) => {
      if (place2.kind === "condition") return holds(place2.condition);
      if (place2.kind !== "register") throw new UnknownAssembly();
      return bits === 1 ? binary("&", place2.variable, ONE) : unary("signed", place2.variable, bits);
    });
  }
  numbered(index, modifier) {
    const place2 = this.places.at(index);
    const bits = MODIFIER_BITS.get(modifier ?? "");
    if (place2 === void 0 || modifier !== void 0 && bits === void 0) throw new UnknownAssembly();
    return place2.kind === "register" && bits !== void 0 ? { ...place2, bits } : place2;
  }
  register(constraint, bits) {
    const [, name] = /\{(.*)\}/.exec(constraint) ?? [];
    if (name?.startsWith("@cc")) return { kind: "condition", condition: name.slice(3) };
    const width = Math.max(8, bits);
    if (name === void 0 && !/^=?&?%?[A-Za-z|]*[rqQRlgX][A-Za-z|]*$|^\d+$/.test(constraint))
      throw new UnknownAssembly();
    if (name === void 0)
      return { kind: "register", variable: this.start.variable(fresh(64)), bits: width };
    const family = physical(name)?.family;
    if (family === void 0) throw new UnknownAssembly();
    return this.family(family, width);
  }
  input(constraint, { type, terms: [value], view }) {
    if (constraint.includes("*")) return { kind: "memory", address: value, view };
    if (/^[ineIJKLMNOZ]+$/.test(constraint)) return { kind: "immediate", value };
    const tied = /^\d+$/.test(constraint) ? this.places.at(Number(constraint)) : void 0;
    const place2 = tied?.kind === "register" ? tied : this.register(constraint, bitsOf(type));
    if (place2.kind !== "register") throw new UnknownAssembly();
    if (tied?.kind === "memory") {
      this.spilled.push({ place: place2, address: tied.address });
      this.places[Number(constraint)] = place2;
    }
    this.start.set(place2.variable, unary("unsigned", value, bitsOf(type)));
    return { ...place2, bits: Math.max(8, bitsOf(type)) };
  }
};

// src/c/lower/count-bits.ts
function shiftedDown(term, count) {
  return binary(">>u", term, constant(count));
}
function countOnes(code, term, bits) {
  let sums = code.keep(unary("unsigned", term, bits));
  for (let run2 = 1; run2 < bits; run2 *= 2) {
    const mask = constant(signed((2n ** 64n - 1n) / (2n ** BigInt(run2) + 1n), 64));
    sums = code.keep(binary("+", binary("&", sums, mask), binary("&", shiftedDown(sums, run2), mask)));
  }
  return sums;
}
function trailingZeros(code, term, bits) {
  return countOnes(code, binary("&", unary("~", term), plus(term, -1)), bits);
}
function leadingZeros(code, term, bits) {
  let smeared = unary("unsigned", term, bits);
  for (let run2 = 1; run2 < bits; run2 *= 2)
    smeared = code.keep(binary("|", smeared, shiftedDown(smeared, run2)));
  return countOnes(code, unary("~", smeared), bits);
}

// src/c/lower/assembly/operations.ts
function combining(operator, writes = true) {
  return {
    operands: 2,
    run(processor, bits, source, target) {
      const result = processor.calculate(
        operator,
        processor.read(target, bits),
        processor.read(source, bits),
        bits
      );
      if (writes) processor.write(target, bits, result);
    }
  };
}
function changing(change) {
  return {
    operands: 1,
    run: (processor, bits, target) => processor.write(target, bits, change(processor, processor.read(target, bits), bits))
  };
}
function testingBit(change) {
  return {
    operands: 2,
    run(processor, bits, source, string) {
      const index = processor.read(source, bits);
      const words = source.kind === "register" ? binary(">>", index, constant(Math.log2(bits))) : ZERO;
      const target = string.kind === "memory" ? { ...string, address: binary("+", string.address, binary("*", words, constant(bits / 8))) } : string;
      const mask = binary("<<", ONE, binary("&", index, constant(bits - 1)), bits);
      const old = processor.read(target, bits);
      processor.setFlags({
        carry: binary("!=", binary("&", old, mask), ZERO),
        sign: void 0,
        overflow: void 0
      });
      if (change !== void 0) processor.write(target, bits, change(old, mask));
    }
  };
}
function exchangingPair() {
  return {
    operands: 1,
    run(processor, bits, target) {
      if (target.kind !== "memory" || bits !== 64) throw new UnknownAssembly();
      processor.code.failIf(
        binary("&", target.address, constant(15)),
        "invalid-access",
        "This access of 16 bytes is not aligned to 16."
      );
      const halves = [0, bits / 8].map((offset) => ({
        kind: "memory",
        address: plus(target.address, offset)
      }));
      const pair = (...names) => names.map((name) => processor.operands.family(name, bits));
      const [expected, desired] = [pair("ax", "dx"), pair("bx", "cx")];
      const old = halves.map((half) => processor.read(half, bits));
      const [low, high] = old.map((half, index) => binary("==", half, processor.read(expected[index], bits)));
      processor.setFlags({ zero: binary("&&", low, high) });
      processor.code.when(
        processor.flag("zero"),
        () => halves.forEach((half, index) => processor.write(half, bits, processor.read(desired[index], bits))),
        () => expected.forEach((register, index) => processor.write(register, bits, old[index]))
      );
    }
  };
}
function shifting(operator) {
  return {
    operands: 2,
    run(processor, bits, count, target) {
      processor.write(
        target,
        bits,
        binary(operator, processor.read(target, bits), processor.read(count, 8), bits)
      );
      processor.setFlags({ zero: void 0, sign: void 0, carry: void 0, overflow: void 0 });
    }
  };
}
function scanning(indexOf) {
  return {
    operands: 2,
    run(processor, bits, source, target) {
      const { code } = processor;
      const value = processor.read(source, bits);
      processor.setFlags({ zero: not(value), sign: void 0, carry: void 0, overflow: void 0 });
      code.when(value, () => processor.write(target, bits, indexOf(code, value, bits)));
    }
  };
}
var OPERATIONS = new Map(
  Object.entries({
    mov: {
      operands: 2,
      run: (processor, bits, source, target) => processor.write(target, bits, processor.read(source, bits))
    },
    add: combining("+"),
    sub: combining("-"),
    and: combining("&"),
    or: combining("|"),
    xor: combining("^"),
    cmp: combining("-", false),
    test: combining("&", false),
    inc: changing((processor, old, bits) => processor.calculate("+", old, ONE, bits, false)),
    dec: changing((processor, old, bits) => processor.calculate("-", old, ONE, bits, false)),
    neg: changing((processor, old, bits) => processor.calculate("-", ZERO, old, bits)),
    not: changing((_, old) => unary("~", old)),
    shl: shifting("<<"),
    sar: shifting(">>"),
    shr: shifting(">>u"),
    bsf: scanning(trailingZeros),
    bsr: scanning((code, value, bits) => binary("-", constant(bits - 1), leadingZeros(code, value, bits))),
    bt: testingBit(),
    bts: testingBit((old, mask) => binary("|", old, mask)),
    btr: testingBit((old, mask) => binary("&", old, unary("~", mask))),
    btc: testingBit((old, mask) => binary("^", old, mask)),
    cmpxchg16b: exchangingPair(),
    sbb: {
      operands: 2,
      run(processor, bits, source, target) {
        const difference2 = binary("-", processor.read(target, bits), processor.read(source, bits), bits);
        const result = processor.code.keep(binary("-", difference2, processor.flag("carry"), bits));
        processor.setFlags({
          zero: equals(result, 0),
          sign: binary("<", result, ZERO),
          carry: void 0,
          overflow: void 0
        });
        processor.write(target, bits, result);
      }
    },
    xchg: {
      operands: 2,
      run(processor, bits, source, target) {
        const [first, second] = [processor.read(source, bits), processor.read(target, bits)];
        processor.write(target, bits, first);
        processor.write(source, bits, second);
      }
    },
    xadd: {
      operands: 2,
      run(processor, bits, source, target) {
        const old = processor.read(target, bits);
        const sum = processor.calculate("+", old, processor.read(source, bits), bits);
        processor.write(source, bits, old);
        processor.write(target, bits, sum);
      }
    },
    cmpxchg: {
      operands: 2,
      run(processor, bits, source, target) {
        const accumulator = processor.operands.family("ax", bits);
        const [old, expected] = [processor.read(target, bits), processor.read(accumulator, bits)];
        processor.calculate("-", expected, old, bits);
        processor.code.when(
          not(processor.flag("zero")),
          () => {
            if (!processor.isLocked && target.kind === "memory") processor.write(target, bits, old);
            processor.write(accumulator, bits, old);
          },
          () => processor.write(target, bits, processor.read(source, bits))
        );
      }
    }
  })
);

// src/c/lower/assembly/processor.ts
function unknownFlag(code, name) {
  const refusal = `The assembly depends on the ${name} flag where its value cannot be modelled.`;
  return code.compute({ kind: "unknown", refusal });
}
var Processor = class {
  /** `start` builds what runs before the first instruction. */
  constructor(code, start, operands) {
    this.code = code;
    this.start = start;
    this.operands = operands;
  }
  code;
  start;
  operands;
  /** Whether the instruction at hand is. */
  isLocked = false;
  flags = /* @__PURE__ */ new Map();
  read(place2, bits) {
    if (place2.kind === "memory") return this.code.load(place2.address, bits / 8, { view: place2.view });
    if (place2.kind === "immediate") return unary("signed", place2.value, bits);
    if (place2.kind !== "register") throw new UnknownAssembly();
    return this.code.keep(unary("signed", place2.variable, bits));
  }
  write(place2, bits, value) {
    if (place2.kind === "memory") return this.code.store(place2.address, bits / 8, value, { view: place2.view });
    if (place2.kind !== "register") throw new UnknownAssembly();
    const kept = bits < 32 ? binary("&", place2.variable, constant(-1 << bits)) : ZERO;
    this.code.set(place2.variable, binary("|", kept, unary("unsigned", value, bits)));
  }
  results() {
    return this.operands.results(this.code, (condition) => this.holds(condition));
  }
  flag(name) {
    const flag = this.flags.get(name) ?? unknownFlag(this.start, name);
    this.flags.set(name, flag);
    return flag;
  }
  /** The code must not depend on those that are `undefined`. */
  setFlags(values) {
    for (const [name, value] of Object.entries(values))
      this.code.set(this.flag(name), value ?? unknownFlag(this.code, name));
  }
  /** Sets the flags for `a operator b`, and gives it. */
  calculate(operator, a, b, bits, setsCarry = true) {
    const result = this.code.keep(binary(operator, a, b, bits));
    const differ = (x, y) => binary("<", binary("^", x, y), ZERO);
    let [carry, overflow] = [ZERO, ZERO];
    if (operator === "+")
      [carry, overflow] = [binary("<u", result, a), binary("&&", differ(a, result), differ(b, result))];
    if (operator === "-")
      [carry, overflow] = [binary("<u", a, b), binary("&&", differ(a, b), differ(a, result))];
    this.setFlags({
      zero: not(result),
      sign: binary("<", result, ZERO),
      overflow,
      ...setsCarry && { carry }
    });
    return result;
  }
  /** A condition code, as it follows `j`, `set` or `cmov`. */
  holds(condition) {
    const opposite = { a: "be", ae: "b", g: "le", ge: "l" }[condition] ?? /^n(.+)/.exec(condition)?.[1];
    if (opposite !== void 0) return not(this.holds(opposite));
    switch (condition) {
      case "e":
      case "z":
        return this.flag("zero");
      case "b":
      case "c":
        return this.flag("carry");
      case "s":
        return this.flag("sign");
      case "o":
        return this.flag("overflow");
      case "l":
        return binary("!=", this.flag("sign"), this.flag("overflow"));
      case "be":
      case "le":
        return binary("||", this.holds(condition[0]), this.flag("zero"));
      default:
        throw new UnknownAssembly();
    }
  }
};

// src/c/lower/assembly/statements.ts
var LABEL2 = /^([\w.]+(?:\$\{:uid\})?):\s*(.*)/;
var OTHER_SECTION = /\.pushsection\b.*?(?:[;\n]|$)([^]*?)\.popsection|\.(?:sub)?section\b.*?(?:[;\n]|$)([^]*?)\.previous/g;
function outOfLine(whole, pushed, switched, at) {
  if (/^\S+\s+(\.text|0)(?![\w.])/.test(whole)) return whole;
  const content = pushed ?? switched ?? "";
  return content.includes(":") ? `
jmp .past.${at}
${content}
.previous
.past.${at}:
` : "";
}
function statementsOf(template) {
  const statements = template.replace(/\/\*[^]*?\*\/|#.*/g, "").replace(/\$\(([^]*?)(\$\|[^]*?)?\$\)/g, "$1").replace(OTHER_SECTION, outOfLine).replace(/\brep[\s;]+nop\b|\.byte\s+0xf3,\s*0x90\b(?!\s*,)/gi, "pause").replace(/\.byte\s+0x0f,\s*0xae,\s*0xf0\b(?!\s*,)/gi, "mfence").replace(/\block\b[\s;]*/gi, "lock ").split(/[;\n]/);
  return statements.flatMap(splitLabels).filter((statement) => statement !== "");
}
function splitLabels(statement) {
  const labelled = LABEL2.exec(statement.trim());
  return labelled === null ? [statement.trim()] : [`${labelled[1]}:`, ...splitLabels(labelled[2])];
}
function asWritten(statement) {
  return statement.replace(
    /\$\$|%|\$\{(\d+):(\w)\}|\$/g,
    (mark, number, modifier) => number === void 0 ? { $$: "$", "%": "%%" }[mark] ?? "%" : `%${modifier}${number}`
  ).replace(/\s+/g, " ");
}

// src/c/lower/assembly/assembly.ts
var SUFFIX_BITS = new Map(Object.entries({ b: 8, w: 16, l: 32, q: 64 }));
var IDLE = /^(pause|nop|lfence|sfence|prefetch\w*|\.(p2align|balign|align))$/;
var TRAPS = /^(ud2|int3|hlt)$/;
var INQUIRIES = new Map(
  Object.entries({ rdtsc: ["ax", "dx"], rdtscp: ["ax", "cx", "dx"], cpuid: ["ax", "bx", "cx", "dx"] })
);
var KERNEL_REGISTERS = ["ax", "di", "si", "dx", "r10", "r8", "r9"];
var Assembler = class {
  constructor(processor, statements, kernel) {
    this.processor = processor;
    this.statements = statements;
    this.kernel = kernel;
  }
  processor;
  statements;
  kernel;
  labels = /* @__PURE__ */ new Map();
  /** A statement that we don't know is refused on its own path, as others may jump past it. */
  run() {
    const { code } = this.processor;
    this.statements.forEach((statement, index) => {
      if (statement.endsWith(":")) code.resumeAt(this.label(index));
      else if (code.isReached) code.refusing(() => naming(statement, () => this.translate(index)));
    });
  }
  translate(index) {
    const { processor } = this;
    const { code } = processor;
    const [, lock, written = "", rest] = /^(lock )?(\S+)\s*(.*)/.exec(this.statements[index]) ?? [];
    const mnemonic = written.toLowerCase();
    if (lock !== void 0) return this.compute(mnemonic, rest, true);
    if (IDLE.test(mnemonic)) return;
    if (mnemonic === "mfence") return code.emit({ kind: "mfence" });
    if (INQUIRIES.has(mnemonic)) return this.inquire(mnemonic);
    if (mnemonic === "syscall") return this.callKernel();
    if (TRAPS.test(mnemonic)) return code.fail("assertion", "The program traps.");
    if (mnemonic[0] === "j") {
      const target = this.label(this.find(rest, index));
      return code.when(
        mnemonic === "jmp" ? ONE : processor.holds(mnemonic.slice(1)),
        () => code.jump(target)
      );
    }
    this.compute(mnemonic, rest, false);
  }
  compute(mnemonic, written, hasLock) {
    const { code, operands } = this.processor;
    const places = written.split(",").map((text) => operands.parse(text.trim(), code));
    const isLocked = hasLock || mnemonic.startsWith("xchg") && places.some(({ kind }) => kind === "memory");
    this.processor.isLocked = isLocked;
    if (!isLocked) this.execute(mnemonic, places);
    else if (isFence(mnemonic, places)) code.emit({ kind: "mfence" });
    else code.locked(() => this.execute(mnemonic, places));
  }
  inquire(mnemonic) {
    const { code, operands } = this.processor;
    if (mnemonic === "cpuid") code.emit({ kind: "mfence" });
    for (const name of INQUIRIES.get(mnemonic) ?? [])
      code.set(operands.family(name, 64).variable, code.unknown(mnemonic));
  }
  callKernel() {
    const { processor } = this;
    const registers = KERNEL_REGISTERS.map((name) => processor.operands.family(name, 64));
    processor.write(registers[0], 64, this.kernel(registers.map((each) => processor.read(each, 64))));
  }
  execute(mnemonic, places) {
    const { processor } = this;
    const widening = /^mov([sz])([bwl])([wlq])$/.exec(mnemonic);
    if (widening !== null && places.length === 2) {
      const [from, to] = widening.slice(2).map((suffix) => SUFFIX_BITS.get(suffix));
      const value = unary(widening[1] === "s" ? "signed" : "unsigned", processor.read(places[0], from), from);
      return processor.write(places[1], to, value);
    }
    if (mnemonic.startsWith("set") && places.length === 1)
      return processor.write(places[0], 8, processor.holds(mnemonic.slice(3)));
    const isBare = OPERATIONS.has(mnemonic);
    const operation = OPERATIONS.get(isBare ? mnemonic : mnemonic.slice(0, -1));
    const sized = (/^s(h[lr]|ar)$/.test(mnemonic) ? places.slice(1) : places).findLast(
      (place2) => place2.kind === "register"
    );
    const bits = mnemonic === "cmpxchg16b" ? 64 : isBare ? sized?.bits : SUFFIX_BITS.get(mnemonic.slice(-1));
    if (operation?.operands !== places.length || bits === void 0) throw new UnknownAssembly();
    operation.run(processor, bits, ...places);
  }
  label(index) {
    if (!this.labels.has(index)) this.labels.set(index, newBlock());
    return this.labels.get(index);
  }
  /** `1b` is the last label `1` so far, and `1f` the next. */
  find(target, from) {
    const [, name = target, direction] = /^(\d+)([bf])$/.exec(target) ?? [];
    const { statements } = this;
    const index = direction === "b" ? statements.lastIndexOf(`${name}:`, from) : statements.indexOf(`${name}:`, direction ? from : 0);
    if (index < 0) throw new UnknownAssembly();
    return index;
  }
};
function isFence(mnemonic, [source, target]) {
  const isZero2 = source?.kind === "immediate" && valueOf(source.value) === 0;
  return isZero2 && target?.kind === "stack" && /^(add|sub|or|xor)[bwlq]?$/.test(mnemonic);
}
function naming(statement, build) {
  try {
    return build();
  } catch (error) {
    if (!(error instanceof UnknownAssembly)) throw error;
    throw new Refusal(`The assembly ${quote(asWritten(statement))} cannot be modelled.`);
  }
}
function translateAssembly(code, kernel, { template, constraints, intel }, args, type) {
  if (template === "" && args.length === 0 && type.kind === "void") return { type, terms: [] };
  const statements = statementsOf(template);
  return naming(statements.join("; "), () => {
    if (intel) throw new UnknownAssembly();
    const start = new Builder(code.flow, code.block);
    start.origin = code.origin;
    code.continueAt(newBlock());
    const processor = new Processor(code, start, new Operands(start, constraints, args, type));
    new Assembler(processor, statements, kernel).run();
    return { type, terms: processor.results() };
  });
}

// src/c/lower/memory/views.ts
function viewOf(type) {
  return type && { type, offset: 0 };
}
function shifted(view, bytes) {
  return view === void 0 || view.offset + bytes < 0 ? void 0 : { ...view, offset: view.offset + bytes };
}
function membersAt(type, offset) {
  if (!("members" in type)) return [];
  return type.members.filter((member) => offset >= member.offset && offset < member.offset + member.size);
}
function isOpenEnded(type) {
  const last = "members" in type ? type.members.at(-1) : void 0;
  return type.size === Infinity || last !== void 0 && isOpenEnded(last.type);
}
function wrapped(view) {
  const { type, offset } = view;
  return offset < type.size || isOpenEnded(type) ? view : { type, offset: offset % type.size };
}
function inner({ type, offset }, fits2 = () => true) {
  if (type.kind === "array") return { type: type.element, offset: offset % type.element.size };
  const views = membersAt(type, offset).filter(({ isBitField }) => !isBitField).map((member) => ({ type: member.type, offset: offset - member.offset }));
  return (views.length > 1 ? views.find(fits2) : void 0) ?? views[0];
}
function scalarAt(outermost, bytes) {
  if (outermost === void 0) return void 0;
  const view = wrapped(outermost);
  if (view.type.kind === "scalar" || view.type.kind === "pointer")
    return view.offset === 0 && view.type.size === bytes ? view.type : void 0;
  return scalarAt(
    inner(view, (member) => scalarAt(member, bytes) !== void 0),
    bytes
  );
}
function elementView(outermost, size) {
  for (let view = outermost && wrapped(outermost); view !== void 0; view = inner(view))
    if (view.type.kind === "array" && view.type.element.size === size) return inner(view);
  return outermost;
}
function spansFields(view, bytes) {
  if (view?.type.kind !== "struct" || scalarAt(view, bytes) !== void 0) return false;
  const isInField = (place2) => place2 !== void 0 && (place2.type.kind !== "struct" && place2.type.kind !== "array" || isInField(inner(place2)));
  return Array.from({ length: bytes }, (_, byte) => wrapped({ ...view, offset: view.offset + byte })).some(
    isInField
  );
}
function isWithinBytes(outermost) {
  for (let view = outermost && wrapped(outermost); view !== void 0; view = inner(view))
    if (view.type.kind === "array" && view.type.element.size === 1) return view.offset > 0;
  return false;
}

// src/c/lower/translate/wide.ts
function digitsOf(digits, bits, extension) {
  const top = digits.length - 1;
  return (digit) => {
    if (digit < top) return digits[digit] ?? ZERO;
    if (extension === "signed") return digit === top ? digits[top] : binary(">>", digits[top], constant(63));
    return digit === top ? unary("unsigned", digits[top], bits - 64 * top) : ZERO;
  };
}
function shift(operator, bits, digits, count) {
  const digitAt = digitsOf(digits, bits, operator === ">>" ? "signed" : "unsigned");
  const within = binary("&", count, constant(63));
  const whole = binary(">>u", count, constant(6));
  const [direction, toward, away] = operator === "<<" ? [-1, "<<", ">>u"] : [1, ">>u", "<<"];
  const from = (digit) => {
    const carried = binary(away, digitAt(digit + direction), binary("-", constant(64), within));
    return binary("|", binary(toward, digitAt(digit), within), conditional(within, carried, ZERO));
  };
  const known2 = numberOf(whole);
  if (known2 !== void 0) return digits.map((_, digit) => from(digit + direction * known2));
  if (digits.length > 2) throw new Refusal(`A shift of ${bits} bits by a varying count cannot be modelled.`);
  return digits.map((_, digit) => conditional(equals(whole, 0), from(digit), from(digit + direction)));
}
function upperProduct(a, b) {
  const lower2 = (term) => unary("unsigned", term, 32);
  const upper = (term) => binary(">>u", term, constant(32));
  const first = binary("+", binary("*", upper(a), lower2(b)), upper(binary("*", lower2(a), lower2(b))));
  const second = binary("+", binary("*", lower2(a), upper(b)), lower2(first));
  return binary("+", binary("*", upper(a), upper(b)), binary("+", upper(first), upper(second)));
}
function unwrapped(operator, bits, left, right) {
  if (operator === "<<" || operator === ">>" || operator === ">>u")
    return shift(operator, bits, left, right[0]);
  const digitwise = left.map((digit, index) => binary(operator, digit, right[index]));
  if (operator === "&" || operator === "|" || operator === "^") return digitwise;
  if (left.length > 2) throw new Refusal(`Arithmetic on ${bits} bits cannot be modelled.`);
  const [low, high] = digitwise;
  if (operator === "+") return [low, binary("+", high, binary("<u", low, left[0]))];
  if (operator === "-") return [low, binary("-", high, binary("<u", left[0], right[0]))];
  if (operator !== "*") throw new Refusal(`Division on ${bits} bits cannot be modelled.`);
  const across = binary("+", binary("*", left[0], right[1]), binary("*", left[1], right[0]));
  return [low, binary("+", across, upperProduct(left[0], right[0]))];
}
function wideArithmetic(operator, bits, left, right) {
  return unwrapped(operator, bits, left, right).map(
    (digit, index) => unary("signed", digit, Math.min(64, bits - 64 * index))
  );
}

// src/c/lower/translate/arithmetic.ts
var OPERATORS = new Map(Object.entries({
  add: "+",
  sub: "-",
  mul: "*",
  sdiv: "/",
  udiv: "/u",
  srem: "%",
  urem: "%u",
  shl: "<<",
  ashr: ">>",
  lshr: ">>u",
  and: "&",
  or: "|",
  xor: "^"
}));
function arithmetic(opcode, bits, left, right) {
  const operator = OPERATORS.get(opcode);
  if (operator === void 0) throw new Refusal("This operation cannot be modelled.");
  if (bits > 64) return wideArithmetic(operator, bits, left, right);
  if (bits > 1 || "&|^".includes(operator))
    return [binary(operator, left[0], right[0], bits === 1 ? 64 : bits)];
  return [binary("&", binary(operator, left[0], right[0]), ONE)];
}
function compare(predicate, left, right) {
  if (predicate === "ne") return not(compare("eq", left, right));
  if (predicate === "eq")
    return left.map((term, index) => binary("==", term, right[index])).reduce((a, b) => binary("&&", a, b));
  if (predicate[1] === "g") return compare(`${predicate[0]}l${predicate[2]}`, right, left);
  const isUnsigned = predicate[0] === "u";
  if (left.length === 1) {
    if (predicate[2] === "t") return binary(isUnsigned ? "<u" : "<", left[0], right[0]);
    return binary(isUnsigned ? "<=u" : "<=", left[0], right[0]);
  }
  const top = left.length - 1;
  return conditional(
    binary("==", left[top], right[top]),
    compare(`ul${predicate[2]}`, left.slice(0, top), right.slice(0, top)),
    compare(predicate, [left[top]], [right[top]])
  );
}
function convert(datum, type, extension) {
  const [from, to] = [bitsOf(datum.type), bitsOf(type)];
  if (from === to) return { ...datum, type };
  if (to === 1) return { type, terms: [binary("&", datum.terms[0], ONE)] };
  if (from === 1) {
    const bit = extension === "signed" ? unary("-", datum.terms[0]) : datum.terms[0];
    return convert({ type: POINTER, terms: [bit] }, type, "signed");
  }
  const digitAt = digitsOf(datum.terms, from, extension);
  const terms = scalarsOf(type).map(
    ({ bits }, digit) => to < from ? unary("signed", datum.terms[digit], bits) : digitAt(digit)
  );
  return { type, terms };
}
function elementAddress({ element, type }, [base, ...indices], debug) {
  let stepped = element;
  const isStruct = stepped.kind === "struct";
  const name = stepped.kind === "struct" ? stepped.name : void 0;
  let view = viewOf(name === void 0 ? void 0 : debug.typeNamed(name, stepped.size)) ?? base.view;
  let [address] = base.terms;
  indices.forEach(({ terms: [index] }, position) => {
    const known2 = numberOf(index);
    if (position > 0 && stepped.kind !== "array") {
      const field = partOf(stepped, known2 ?? -1);
      [address, view, stepped] = [plus(address, field.offset), shifted(view, field.offset), field.type];
      return;
    }
    if (position > 0) stepped = partOf(stepped, 0).type;
    const { size } = stepped;
    address = binary("+", address, binary("*", index, constant(size)));
    if (position > 0 || view?.type.size !== size)
      view = known2 === 0 && position === 0 ? view : elementView(view, size);
    if (view?.type.size !== size) view = known2 === void 0 ? void 0 : shifted(view, known2 * size);
  });
  return { type, terms: [address], view, coerced: isStruct && name === void 0 };
}
function firstScalar(type, indices) {
  const { offset } = indices.reduce(
    (outer, index) => {
      const part = partOf(outer.type, index);
      return { type: part.type, offset: outer.offset + part.offset };
    },
    { type, offset: 0 }
  );
  return scalarsOf(type).filter((each) => each.offset < offset).length;
}
function isPure({ opcode }) {
  const others = ["icmp", "select", "freeze", "getelementptr", "extractvalue", "insertvalue"];
  return BINARY_OPCODES.has(opcode) || CAST_OPCODES.has(opcode) || others.includes(opcode);
}
function evaluatePure(instruction, operands, debug) {
  const { opcode, type, operation = "", indices = [] } = instruction;
  const [first, second, third] = operands;
  if (CAST_OPCODES.has(opcode)) return convert(first, type, opcode === "sext" ? "signed" : "unsigned");
  if (opcode === "freeze") return first;
  if (opcode === "getelementptr") return elementAddress(instruction, operands, debug);
  if (opcode === "extractvalue") {
    const start = firstScalar(first.type, indices);
    return {
      type,
      terms: first.terms.slice(start, start + scalarsOf(type).length),
      isOutcome: first.isOutcome
    };
  }
  if (operands.length < (opcode === "select" ? 3 : 2)) throw new UnreadableIr("an operand is missing");
  switch (opcode) {
    case "insertvalue":
      return {
        type,
        terms: first.terms.toSpliced(firstScalar(type, indices), second.terms.length, ...second.terms)
      };
    case "select":
      return {
        type,
        terms: second.terms.map((term, index) => conditional(first.terms[0], term, third.terms[index]))
      };
    case "icmp": {
      const flips = bitsOf(first.type) === 1 && operation[0] === "s";
      const [left, right] = flips ? [second, first] : [first, second];
      return { type, terms: [compare(operation, left.terms, right.terms)] };
    }
    default:
      return { type, terms: arithmetic(opcode, bitsOf(type), first.terms, second.terms) };
  }
}

// src/c/lower/translate/accesses.ts
var WIDE_ACCESS = { ifUnused: false };
function loadScalars(code, pointer, type, traits) {
  return scalarsOf(type).map(({ offset, bits }) => {
    const view = shifted(pointer.view, offset);
    const value = code.load(plus(pointer.terms[0], offset), Math.ceil(bits / 8), { ...traits, view });
    return bits % 8 === 0 || bits === 1 ? value : unary("signed", value, bits);
  });
}
function storeScalars(code, pointer, { type, terms }, traits) {
  scalarsOf(type).forEach(({ offset, bits }, index) => {
    const view = shifted(pointer.view, offset);
    code.store(plus(pointer.terms[0], offset), Math.ceil(bits / 8), terms[index], { ...traits, view });
  });
}
function traitsOf({ view, coerced }, type, { ordering, volatile, align = 1 }) {
  const plain = ordering === void 0 && !volatile;
  const isWords = coerced || type.kind === "struct" || align < type.size && spansFields(view, Math.ceil(bitsOf(type) / 8));
  return { plain, loose: plain && isWords };
}
function targetOf(type) {
  return type?.kind === "pointer" ? type.target() : void 0;
}
function noteAssignment({ allocation }, target) {
  if (allocation !== void 0 && (allocation.type?.size ?? 1) === 1)
    allocation.type = target ?? allocation.type;
}
function load(code, pointer, type, manner) {
  const read = () => loadScalars(code, pointer, type, traitsOf(pointer, type, manner));
  const isWide = manner.ordering !== void 0 && type.size > 8;
  const terms = isWide ? code.locked(read, { removable: WIDE_ACCESS }) : read();
  if (type.size !== 8) return { type, terms };
  const declared = scalarAt(pointer.view, 8);
  const address = numberOf(pointer.terms[0]);
  const source = address === void 0 ? void 0 : { address, type: declared };
  return { type, terms, view: viewOf(targetOf(declared)), source };
}
function store(code, pointer, value, manner) {
  const write = () => storeScalars(code, pointer, value, traitsOf(pointer, value.type, manner));
  if (value.allocation !== void 0) noteAssignment(value, targetOf(scalarAt(pointer.view, 8)));
  if (manner.ordering === "seq_cst") code.locked(write);
  else if (manner.ordering !== void 0 && value.type.size > 8)
    code.locked(write, { removable: WIDE_ACCESS });
  else write();
}
function compareExchange(code, pointer, expected, desired) {
  return code.locked(() => {
    const old = loadScalars(code, pointer, expected.type);
    const isEqual = compare("eq", old, expected.terms);
    code.when(isEqual, () => storeScalars(code, pointer, desired));
    return [...old, isEqual];
  });
}
var EXTREMES = new Map(Object.entries({ max: "sgt", min: "slt", umax: "ugt", umin: "ult" }));
function modified(operation, old, { type, terms }) {
  if (operation === "xchg") return terms;
  if (operation === "nand")
    return arithmetic("and", bitsOf(type), old, terms).map((term) => unary("~", term));
  const predicate = EXTREMES.get(operation);
  if (predicate === void 0) return arithmetic(operation, bitsOf(type), old, terms);
  return old.map((term, index) => conditional(compare(predicate, old, terms), term, terms[index]));
}
function remainderOf(operation, value, { ordering, volatile }) {
  if (volatile || ordering === "seq_cst" || ordering === "acq_rel" || value.terms.length > 1)
    return void 0;
  const known2 = valueOf(value.terms[0]);
  const isIdle2 = operation === "and" ? known2 === -1 : known2 === 0 && ["add", "sub", "or", "xor"].includes(operation);
  if (isIdle2) return ordering === "release" ? void 0 : "load";
  const overwrites = operation === "xchg" || (operation === "and" ? known2 === 0 : operation === "or" && known2 === -1);
  return overwrites && ordering !== "acquire" ? "store" : void 0;
}
function readModifyWrite(code, operation, pointer, value, manner) {
  const { type } = value;
  const remainder = remainderOf(operation, value, manner);
  const removable = remainder && { ifUnused: remainder === "store" };
  const exchange = () => {
    const terms = loadScalars(code, pointer, type, remainder === "store" ? { removable } : {});
    storeScalars(
      code,
      pointer,
      { type, terms: modified(operation, terms, value) },
      remainder === "load" ? { removable } : {}
    );
    return { type, terms };
  };
  return code.locked(exchange, { removable });
}

// src/c/lower/library/atomics.ts
var SEQ_CST = 5;
var BUFFER = { plain: true, loose: true };
function typeOf(bytes) {
  const size = numberOf(bytes) ?? 0;
  if (![1, 2, 4, 8, 16].includes(size))
    throw new Refusal("An atomic object that does not have 1, 2, 4, 8 or 16 bytes cannot be modelled.");
  return { kind: "integer", bits: 8 * size, size, align: size };
}
function buffered({ code, args }, index) {
  const type = typeOf(args[0].terms[0]);
  return { type, terms: loadScalars(code, args[index], type, BUFFER) };
}
var ATOMICS = {
  __atomic_load({ code, args }, size) {
    storeScalars(code, args[2], load(code, args[1], typeOf(size), { ordering: "acquire" }), BUFFER);
  },
  __atomic_store(call2, _size, _object, _value, order2) {
    const { code, args } = call2;
    const value = buffered(call2, 2);
    code.when(
      equals(order2, SEQ_CST),
      () => store(code, args[1], value, { ordering: "seq_cst" }),
      () => store(code, args[1], value, { ordering: "release" })
    );
  },
  __atomic_exchange(call2) {
    const { code, args } = call2;
    const old = readModifyWrite(code, "xchg", args[1], buffered(call2, 2), { ordering: "seq_cst" });
    storeScalars(code, args[3], old, BUFFER);
  },
  __atomic_compare_exchange(call2) {
    const { code, args } = call2;
    const expected = buffered(call2, 2);
    const terms = compareExchange(code, args[1], expected, buffered(call2, 3));
    const succeeded = terms.pop();
    code.when(not(succeeded), () => storeScalars(code, args[2], { ...expected, terms }, BUFFER));
    return succeeded;
  }
};

// src/c/lower/library/bits.ts
function widthOf({ args }) {
  const bits = bitsOf(args[0].type);
  if (bits > 64 || bits === 1) throw new Refusal(`This builtin cannot be modelled on ${bits} bits.`);
  return bits;
}
function reversed(unit) {
  return (call2, term) => {
    const bits = widthOf(call2);
    let result = ZERO;
    for (let from = 0; from < bits; from += unit) {
      const part = unary("unsigned", shiftedDown(term, from), unit);
      result = call2.code.keep(binary("|", result, binary("<<", part, constant(bits - unit - from))));
    }
    return result;
  };
}
function funnelShift(direction) {
  return (call2, high, low, amount) => {
    const bits = widthOf(call2);
    const count = call2.code.keep(binary("%u", unary("unsigned", amount, bits), constant(bits)));
    const rest = binary("-", constant(bits), count);
    const [up, down] = direction === "left" ? [count, rest] : [rest, count];
    const joined = binary("|", binary("<<", high, up, bits), binary(">>u", low, down, bits));
    return conditional(equals(count, 0), direction === "left" ? high : low, joined);
  };
}
function withOverflow(operator, overflows) {
  return (call2, a, b) => {
    const bits = widthOf(call2);
    const result = call2.code.keep(binary(operator, a, b, bits));
    return { type: call2.type, terms: [result, overflows(a, b, result, bits)] };
  };
}
function differInSign(a, b) {
  return binary("<", binary("^", a, b), ZERO);
}
function productOverflows(division) {
  return (a, b, result, bits) => {
    const isLost = binary("&&", not(equals(a, 0)), binary("!=", binary(division, result, a, bits), b));
    if (division === "/u") return isLost;
    return binary("||", isLost, binary("&&", equals(a, -1), equals(b, signed(1n << BigInt(bits - 1), bits))));
  };
}
function extreme(operator, which) {
  return (call2, a, b) => {
    widthOf(call2);
    return conditional(binary(operator, a, b), which === "least" ? a : b, which === "least" ? b : a);
  };
}
var BITS = {
  "llvm.ctpop": (call2, term) => countOnes(call2.code, term, widthOf(call2)),
  "llvm.cttz": (call2, term) => trailingZeros(call2.code, term, widthOf(call2)),
  "llvm.ctlz": (call2, term) => leadingZeros(call2.code, term, widthOf(call2)),
  "ffs ffsl ffsll": (call2, term) => conditional(term, binary("+", trailingZeros(call2.code, term, widthOf(call2)), ONE), ZERO),
  "llvm.bswap htonl ntohl htons ntohs": reversed(8),
  "llvm.bitreverse": reversed(1),
  "llvm.fshl": funnelShift("left"),
  "llvm.fshr": funnelShift("right"),
  "llvm.abs abs labs llabs": (call2, term) => conditional(binary("<", term, ZERO), unary("-", term, widthOf(call2)), term),
  "llvm.smin": extreme("<", "least"),
  "llvm.smax": extreme("<", "greatest"),
  "llvm.umin": extreme("<u", "least"),
  "llvm.umax": extreme("<u", "greatest"),
  "llvm.ptrmask": (_, pointer, mask) => binary("&", pointer, mask),
  "llvm.uadd.with.overflow": withOverflow("+", (a, _, sum) => binary("<u", sum, a)),
  "llvm.usub.with.overflow": withOverflow("-", (a, b) => binary("<u", a, b)),
  "llvm.sadd.with.overflow": withOverflow(
    "+",
    (a, b, sum) => binary("&&", differInSign(a, sum), differInSign(b, sum))
  ),
  "llvm.ssub.with.overflow": withOverflow(
    "-",
    (a, b, rest) => binary("&&", differInSign(a, b), differInSign(a, rest))
  ),
  "llvm.umul.with.overflow": withOverflow("*", productOverflows("/u")),
  "llvm.smul.with.overflow": withOverflow("*", productOverflows("/"))
};

// src/c/lower/library/model.ts
var ERRORS = { EPERM: 1, EAGAIN: 11, EBUSY: 16, EINVAL: 22, EDEADLK: 35, ETIMEDOUT: 110 };
var SYNTHETIC = { synthetic: true };
var nothing = () => void 0;
function errnoOf(thread) {
  return thread.libraryLocal("errno", 4);
}
function reportInErrno({ code, thread }, error) {
  const result = code.variable(constant(0));
  code.when(error, () => {
    code.store(errnoOf(thread), 4, error, SYNTHETIC);
    code.set(result, constant(-1));
  });
  return result;
}

// src/c/lower/library/acquire.ts
function patienceOf(name) {
  return name.includes("try") ? "tries" : /timed|clock/.test(name) ? "times-out" : "waits";
}
function acquire({ code }, patience, look, take2) {
  const error = code.variable(ZERO);
  if (patience === "waits") code.waitUntil(look, take2);
  else {
    const refuse = () => code.set(error, constant(patience === "tries" ? ERRORS.EBUSY : ERRORS.ETIMEDOUT));
    const attempt = () => code.locked(() => code.when(look(), take2, refuse));
    code.when(patience === "tries" ? look() : ONE, attempt, refuse);
  }
  return error;
}
var C11_STATUS = { busy: 1, error: 2, timedOut: 4 };
function statusOf({ name }, error) {
  if (name.startsWith("pthread_")) return error;
  const other = conditional(
    equals(error, ERRORS.EBUSY),
    constant(C11_STATUS.busy),
    constant(C11_STATUS.error)
  );
  return conditional(
    error,
    conditional(equals(error, ERRORS.ETIMEDOUT), constant(C11_STATUS.timedOut), other),
    ZERO
  );
}

// src/c/lower/library/mutexes.ts
var DEPTH = 4;
var KIND = 16;
var RECURSIVE = 1;
var ERROR_CHECKING = 2;
function byOwner({ code, thread }, mutex, owned, otherwise) {
  const handle = constant(thread.identity.handle);
  const kind = code.load(plus(mutex, KIND), 4, SYNTHETIC);
  const knowsOwner = isOneOf(kind, [RECURSIVE, ERROR_CHECKING]);
  const isOwner = code.variable(ZERO);
  code.when(knowsOwner, () => code.set(isOwner, binary("==", code.load(mutex, 4), handle)));
  code.when(
    isOwner,
    () => owned(kind),
    () => otherwise(knowsOwner, conditional(knowsOwner, handle, ONE))
  );
}
function depthOf({ code }, mutex) {
  return code.load(plus(mutex, DEPTH), 4, SYNTHETIC);
}
function setDepth({ code }, mutex, depth) {
  code.store(plus(mutex, DEPTH), 4, depth, SYNTHETIC);
}
function lockMutex(call2, mutex, patience) {
  const { code } = call2;
  const error = code.variable(ZERO);
  const again = (kind) => code.when(
    equals(kind, RECURSIVE),
    () => setDepth(call2, mutex, plus(depthOf(call2, mutex), 1)),
    () => code.set(error, constant(patience === "tries" ? ERRORS.EBUSY : ERRORS.EDEADLK))
  );
  const isFree = () => not(code.load(mutex, 4));
  byOwner(
    call2,
    mutex,
    again,
    (_, mark) => code.set(
      error,
      acquire(call2, patience, isFree, () => code.store(mutex, 4, mark))
    )
  );
  return error;
}
function unlockMutex(call2, mutex) {
  const { code } = call2;
  const error = code.variable(ZERO);
  const release = () => code.locked(() => code.store(mutex, 4, ZERO));
  const leave = () => {
    const depth = depthOf(call2, mutex);
    code.when(depth, () => setDepth(call2, mutex, plus(depth, -1)), release);
  };
  byOwner(
    call2,
    mutex,
    leave,
    (knowsOwner) => code.when(knowsOwner, () => code.set(error, constant(ERRORS.EPERM)), release)
  );
  return error;
}
function initialize(call2, mutex, kind) {
  call2.code.store(mutex, 4, ZERO);
  setDepth(call2, mutex, ZERO);
  call2.code.store(plus(mutex, KIND), 4, kind, SYNTHETIC);
}
var MUTEXES = {
  pthread_mutex_init(call2, mutex, attributes) {
    const { code } = call2;
    const kind = code.variable(ZERO);
    code.when(attributes, () => code.set(kind, code.load(attributes, 4, SYNTHETIC)));
    initialize(call2, mutex, kind);
  },
  mtx_init: (call2, mutex, type) => initialize(call2, mutex, binary("&", type, constant(RECURSIVE))),
  "pthread_mutex_destroy mtx_destroy": ({ code }, mutex) => conditional(code.load(mutex, 4), constant(ERRORS.EBUSY), ZERO),
  "pthread_mutex_lock pthread_mutex_trylock pthread_mutex_timedlock pthread_mutex_clocklock mtx_lock mtx_trylock mtx_timedlock": (call2, mutex) => statusOf(call2, lockMutex(call2, mutex, patienceOf(call2.name))),
  "pthread_mutex_unlock mtx_unlock": (call2, mutex) => statusOf(call2, unlockMutex(call2, mutex)),
  pthread_mutexattr_init: ({ code }, attributes) => code.store(attributes, 4, ZERO, SYNTHETIC),
  pthread_mutexattr_settype: ({ code }, attributes, kind) => code.store(attributes, 4, kind, SYNTHETIC),
  pthread_mutexattr_gettype: ({ code }, attributes, target) => code.store(target, 4, code.load(attributes, 4, SYNTHETIC)),
  "pthread_mutexattr_destroy pthread_mutexattr_setpshared pthread_mutexattr_setprotocol": nothing
};

// src/c/lower/library/waiters.ts
var Waiters = class {
  constructor(call2, cell, visitors) {
    this.call = call2;
    this.cell = cell;
    this.visitors = visitors;
    this.own = constant(toValue(1n << BigInt(call2.thread.identity.handle - 1)));
  }
  call;
  cell;
  visitors;
  own;
  /** Not 0 if any thread sleeps. A store may be overtaken by this load, so a witness shows it. */
  look() {
    return this.call.code.load(this.cell, 8);
  }
  /** These three belong in a locked section. */
  enlist() {
    this.call.code.emit({ kind: "note" });
    this.write(binary("|", this.read(), this.own));
    this.countVisitors(1);
  }
  wakeAll() {
    this.call.code.emit({ kind: "note" });
    this.write(ZERO);
  }
  /** Wakes any `most` of them, or all if there are fewer. Gives how many. */
  wake(most) {
    const { code } = this.call;
    code.emit({ kind: "note" });
    const [asleep, woken] = [code.variable(this.read()), code.variable(ZERO)];
    code.while(binary("&&", asleep, binary("<", woken, most)), () => {
      const rest = code.variable(asleep);
      const others = binary("&", rest, plus(rest, -1));
      code.loop(
        (done) => code.choose([{ body: () => code.jump(done) }, { guard: others, body: () => code.set(rest, others) }])
      );
      code.set(asleep, binary("^", asleep, binary("&", rest, unary("-", rest))));
      code.set(woken, plus(woken, 1));
    });
    code.when(woken, () => this.write(asleep));
    return woken;
  }
  /** Waits until the thread is woken. Where `timesOut` holds it may give up, and then sets `error`. */
  sleep(wakesSpuriously, timesOut = ZERO, error) {
    const { code } = this.call;
    const withdraw = (onStillAsleep) => () => code.locked(() => {
      const asleep = this.read();
      this.write(binary("&", asleep, unary("~", this.own)));
      this.countVisitors(-1);
      if (onStillAsleep !== void 0) code.when(binary("&", asleep, this.own), onStillAsleep);
    }, SYNTHETIC);
    const giveUp = [
      ...wakesSpuriously ? [{ spurious: true, body: withdraw() }] : [],
      ...error === void 0 ? [] : [{ guard: timesOut, body: withdraw(() => code.set(error, constant(ERRORS.ETIMEDOUT))) }]
    ];
    code.waitUntil(
      () => not(binary("&", this.read(), this.own)),
      () => this.countVisitors(-1),
      { giveUp, ...SYNTHETIC }
    );
  }
  /** For a new object, whose memory may hold anything. */
  initialize() {
    this.wakeAll();
    if (this.visitors !== void 0) this.call.code.store(this.visitors, 4, ZERO, SYNTHETIC);
  }
  /** Waits until no thread sleeps here or is yet to notice that it was woken. */
  awaitDeparture() {
    const {
      call: { code },
      visitors
    } = this;
    if (visitors !== void 0)
      code.waitUntil(
        () => not(code.load(visitors, 4, SYNTHETIC)),
        () => code.emit({ kind: "note" }),
        SYNTHETIC
      );
  }
  countVisitors(change) {
    const {
      call: { code },
      visitors
    } = this;
    if (visitors !== void 0)
      code.store(visitors, 4, plus(code.load(visitors, 4, SYNTHETIC), change), SYNTHETIC);
  }
  read() {
    return this.call.code.load(this.cell, 8, SYNTHETIC);
  }
  write(asleep) {
    this.call.code.store(this.cell, 8, asleep, SYNTHETIC);
  }
};

// src/c/lower/library/conditions.ts
var BARRIER_SIZE = 8;
var BARRIER_ARRIVED = 12;
var VISITORS = 16;
var SERIAL_THREAD = -1;
var DESTROYING = ["pthread_cond_destroy", "cnd_destroy", "pthread_barrier_destroy"];
function waitersOf(call2, object) {
  const isAsked = DESTROYING.some((name) => call2.thread.unit.module.hasFunction(name));
  return new Waiters(call2, object, isAsked ? plus(object, VISITORS) : void 0);
}
var wait = (call2, condition, mutex) => {
  const { code, name } = call2;
  const waiters = waitersOf(call2, condition);
  const error = code.variable(ZERO);
  code.locked(() => {
    code.set(error, unlockMutex(call2, mutex));
    code.when(not(error), () => waiters.enlist());
  }, SYNTHETIC);
  code.when(not(error), () => {
    waiters.sleep(true, patienceOf(name) === "waits" ? ZERO : ONE, error);
    lockMutex(call2, mutex, "waits");
  });
  return statusOf(call2, error);
};
var waitAtBarrier = (call2, barrier) => {
  const { code } = call2;
  const waiters = waitersOf(call2, barrier);
  const counter = plus(barrier, BARRIER_ARRIVED);
  const isLast = code.locked(() => {
    const arrived = plus(code.load(counter, 4, SYNTHETIC), 1);
    const isFull = binary("==", arrived, code.load(plus(barrier, BARRIER_SIZE), 4, SYNTHETIC));
    code.store(counter, 4, conditional(isFull, ZERO, arrived), SYNTHETIC);
    code.when(
      isFull,
      () => waiters.wakeAll(),
      () => waiters.enlist()
    );
    return isFull;
  }, SYNTHETIC);
  code.when(not(isLast), () => waiters.sleep(false));
  return conditional(isLast, constant(SERIAL_THREAD), ZERO);
};
function notifying(wake) {
  return (call2, condition) => {
    const { code } = call2;
    const waiters = waitersOf(call2, condition);
    code.when(waiters.look(), () => code.locked(() => wake(waiters), SYNTHETIC));
  };
}
var CONDITIONS = {
  "pthread_cond_init cnd_init": (call2, condition) => waitersOf(call2, condition).initialize(),
  "pthread_cond_broadcast cnd_broadcast": notifying((waiters) => waiters.wakeAll()),
  "pthread_cond_signal cnd_signal": notifying((waiters) => waiters.wake(ONE)),
  "pthread_cond_wait pthread_cond_timedwait pthread_cond_clockwait cnd_wait cnd_timedwait": wait,
  // As in the GNU C library, so the object may be freed at once, and a sleeper that nobody wakes holds this up for ever.
  [DESTROYING.join(" ")]: (call2, object) => waitersOf(call2, object).awaitDeparture(),
  pthread_barrier_init(call2, barrier, _attributes, size) {
    const { code } = call2;
    waitersOf(call2, barrier).initialize();
    code.store(plus(barrier, BARRIER_SIZE), 4, size, SYNTHETIC);
    code.store(plus(barrier, BARRIER_ARRIVED), 4, ZERO, SYNTHETIC);
    return conditional(size, ZERO, constant(ERRORS.EINVAL));
  },
  pthread_barrier_wait: waitAtBarrier,
  "pthread_condattr_init pthread_condattr_destroy pthread_condattr_setclock pthread_condattr_setpshared": nothing,
  "pthread_barrierattr_init pthread_barrierattr_destroy pthread_barrierattr_setpshared": nothing
};

// src/c/lower/memory/address-space.ts
var FIRST_HEAP_ADDRESS = 1342177280;
var FIRST_VARYING_ADDRESS = 2 ** 40;
var MARGIN = 8192;
var SIZE_CELL_DISTANCE = 4088;
var VARYING_STRIDE = 2 ** 15;
var AddressSpace = class {
  areas = [
    { next: FIRST_ADDRESS, end: FIRST_HEAP_ADDRESS, objects: [] },
    { next: FIRST_HEAP_ADDRESS, end: FIRST_VARYING_ADDRESS, objects: [] },
    { next: FIRST_VARYING_ADDRESS, end: END_OF_ADDRESSES, objects: [] }
  ];
  add(traits) {
    const { kind, size, row, align = 1 } = traits;
    if (!(size >= 0 && size <= C_LIMITS.objectBytes))
      throw new Refusal(`An object of more than ${C_LIMITS.objectBytes / 2 ** 20} MiB cannot be modelled.`);
    const area = this.areas[row === "varying" ? 2 : kind === "heap" || row !== void 0 ? 1 : 0];
    const stride = row === "varying" ? VARYING_STRIDE : alignUp(size, C_LIMITS.alignment) + 2 * MARGIN;
    const blocks = row === void 0 ? 1 : C_LIMITS.blocksPerCall * (row === "varying" ? size + 1 : 1);
    const address = alignUp(area.next + MARGIN, Math.max(align, C_LIMITS.alignment));
    area.next = address - MARGIN + blocks * stride;
    if (!(area.next <= area.end)) throw new TooLarge("The program has too many objects in memory.");
    const object = { ...traits, address, stride, blocks };
    area.objects.push(object);
    return object;
  }
  locate(address) {
    if (!mayBeAddress(address)) return void 0;
    const { objects } = this.areas.find(({ end }) => address < end);
    let [low, high] = [0, objects.length];
    while (low < high) {
      const middle = low + high >>> 1;
      if (address < objects[middle].address - MARGIN) high = middle;
      else low = middle + 1;
    }
    if (low === 0) return void 0;
    const object = objects[low - 1];
    const index = Math.floor((address - object.address + MARGIN) / object.stride);
    if (index >= object.blocks) return void 0;
    const start = object.address + index * object.stride;
    const size = object.row === "varying" ? Math.floor(index / C_LIMITS.blocksPerCall) : object.size;
    return { object, start, size, offset: address - start, turn: index % C_LIMITS.blocksPerCall };
  }
};
function contains({ offset, size }, bytes) {
  return offset >= 0 && offset + bytes <= size;
}

// src/c/lower/library/strings.ts
var PLAIN = { plain: true };
var NO_LIMIT = constant(-1);
var LONGEST_COPIED = 128;
function scan(code, limit, body) {
  const index = code.variable(ZERO);
  code.loop((done) => {
    const stop = () => code.jump(done);
    if (limit !== NO_LIMIT) code.when(binary("==", index, limit), stop);
    body(index, stop);
    code.set(index, plus(index, 1));
  });
  return index;
}
function byteAt(code, text, index) {
  return code.load(binary("+", text, index), 1, PLAIN);
}
function lengthOf(code, text, limit = NO_LIMIT) {
  return scan(code, limit, (index, stop) => code.when(not(byteAt(code, text, index)), stop));
}
function difference(code, [a, b], limit, endsAtZero) {
  const result = code.variable(ZERO);
  scan(code, limit, (index, stop) => {
    const [left, right] = [a, b].map((text) => unary("unsigned", byteAt(code, text, index), 8));
    code.set(result, binary("-", left, right));
    code.when(endsAtZero ? binary("||", result, not(left)) : result, stop);
  });
  return result;
}
function compareMemory({ code, thread, args }, a, b, length) {
  const bytes = numberOf(length) ?? -1;
  if (bytes < 0 || bytes > LONGEST_COPIED) return difference(code, [a, b], length, false);
  const copies = [a, b].map((original, index) => {
    const copy2 = thread.scratch(bytes);
    code.emit({ kind: "copy", views: [args[index].view, args[index].view] }, [copy2, original, length]);
    return copy2;
  });
  const result = code.variable(ZERO);
  for (let index = 0; index < bytes; index++) {
    const [left, right] = copies.map((copy2) => unary("unsigned", byteAt(code, copy2, constant(index)), 8));
    code.set(result, conditional(result, result, binary("-", left, right)));
  }
  return result;
}
function copy(overlaps) {
  return ({ code, args }, to, from, length) => {
    code.emit({ kind: "copy", views: [args[0].view, args[1].view], overlaps }, [to, from, length]);
    return args[0];
  };
}
function fill({ code, args }, to, byte, length) {
  code.emit({ kind: "fill", views: [args[0].view] }, [to, unary("unsigned", byte, 8), length]);
  return to;
}
function copyString(code, to, from, limit) {
  return scan(code, limit, (index, stop) => {
    const byte = byteAt(code, from, index);
    code.store(binary("+", to, index), 1, byte, PLAIN);
    code.when(not(byte), stop);
  });
}
function find(code, text, wanted, limit) {
  const found = code.variable(ZERO);
  scan(code, limit, (index, stop) => {
    const byte = byteAt(code, text, index);
    code.when(binary("==", byte, unary("signed", wanted, 8)), () => {
      code.set(found, binary("+", text, index));
      stop();
    });
    if (limit === NO_LIMIT) code.when(equals(byte, 0), stop);
  });
  return found;
}
var STRINGS = {
  "llvm.memcpy llvm.memcpy.inline memcpy": copy(false),
  "llvm.memmove memmove": copy(true),
  "llvm.memset llvm.memset.inline memset": fill,
  "bzero explicit_bzero": (call2, to, length) => fill(call2, to, ZERO, length),
  "memcmp bcmp": compareMemory,
  memchr: ({ code }, text, wanted, length) => find(code, text, wanted, length),
  strchr: ({ code }, text, wanted) => find(code, text, wanted, NO_LIMIT),
  strlen: ({ code }, text) => lengthOf(code, text),
  strnlen: ({ code }, text, limit) => lengthOf(code, text, limit),
  strcmp: ({ code }, a, b) => difference(code, [a, b], NO_LIMIT, true),
  strncmp: ({ code }, a, b, limit) => difference(code, [a, b], limit, true),
  strcpy({ code }, to, from) {
    copyString(code, to, from, NO_LIMIT);
    return to;
  },
  strncpy({ code }, to, from, limit) {
    const copied = copyString(code, to, from, limit);
    scan(
      code,
      binary("-", limit, copied),
      (index) => code.store(binary("+", binary("+", to, copied), index), 1, ZERO, PLAIN)
    );
    return to;
  }
};

// src/c/lower/library/heap.ts
var PAGE_BYTES = 4096;
var MMAP = { readAndWrite: 3, fixed: 16, anonymous: 32, fixedUnlessTaken: 1048576 };
function allocate({ code, name }, size, kind = "heap") {
  const allocation = { name, kind };
  return { type: POINTER, terms: [code.compute({ kind: "malloc", allocation }, [size])], allocation };
}
function allocateAligned(call2, align, size) {
  const message = `An alignment above ${C_LIMITS.alignment} cannot be modelled.`;
  call2.code.failIf(binary("<u", constant(C_LIMITS.alignment), align), "unsupported", message);
  return allocate(call2, size);
}
function checkOnHeap({ code }, pointer) {
  const isElsewhere = binary("<u", pointer, constant(FIRST_HEAP_ADDRESS));
  code.failIf(isElsewhere, "invalid-access", "This frees memory that does not come from the heap.");
}
function sizeOf({ code }, block) {
  return code.load(plus(block, -SIZE_CELL_DISTANCE), 8, SYNTHETIC);
}
function inPages(size) {
  return binary("&", plus(size, PAGE_BYTES - 1), constant(-PAGE_BYTES));
}
var map = (call2, _hint, size, protection, flags) => {
  const kind = binary("&", flags, constant(MMAP.anonymous | MMAP.fixed | MMAP.fixedUnlessTaken));
  const isPlain = binary("&&", equals(kind, MMAP.anonymous), equals(protection, MMAP.readAndWrite));
  const message = "Only an 'mmap' of new, anonymous memory for reading and writing can be modelled.";
  call2.code.failIf(not(binary("&&", isPlain, size)), "unsupported", message);
  return allocate(call2, inPages(size), "zeroed");
};
var unmap = (call2, block, size) => {
  checkOnHeap(call2, block);
  const isPart = binary("!=", sizeOf(call2, block), inPages(size));
  call2.code.failIf(isPart, "unsupported", "A 'munmap' of less or more than one mapping cannot be modelled.");
  call2.code.emit({ kind: "free" }, [block]);
};
function reallocate(call2, old, size) {
  const { code, args } = call2;
  const block = allocate(call2, size);
  code.when(old, () => {
    checkOnHeap(call2, old);
    const oldSize = sizeOf(call2, old);
    const length = conditional(binary("<u", size, oldSize), size, oldSize);
    code.emit({ kind: "copy", views: [args[0].view, args[0].view] }, [block.terms[0], old, length]);
    code.emit({ kind: "free" }, [old]);
  });
  return { ...block, terms: [conditional(binary("&&", old, not(size)), ZERO, block.terms[0])] };
}
var HEAP = {
  "malloc valloc": (call2, size) => allocate(call2, size),
  calloc(call2, count, size) {
    const mayOverflow = binary(">>u", binary("|", count, size), constant(32));
    return allocate(call2, conditional(mayOverflow, constant(-1), binary("*", count, size)), "zeroed");
  },
  "aligned_alloc memalign": allocateAligned,
  posix_memalign(call2, _, align, size) {
    const { code, args } = call2;
    const isInvalid = binary("||", binary("<u", align, constant(8)), binary("&", align, plus(align, -1)));
    code.when(not(isInvalid), () => store(code, args[0], allocateAligned(call2, align, size), {}));
    return conditional(isInvalid, constant(ERRORS.EINVAL), ZERO);
  },
  realloc: reallocate,
  "mmap mmap64": map,
  munmap: unmap,
  strdup(call2, text) {
    const size = plus(lengthOf(call2.code, text), 1);
    const block = allocate(call2, size);
    call2.code.emit({ kind: "copy", views: [call2.args[0].view, call2.args[0].view] }, [
      block.terms[0],
      text,
      size
    ]);
    return block;
  },
  free(call2, pointer) {
    call2.code.when(pointer, () => {
      checkOnHeap(call2, pointer);
      call2.code.emit({ kind: "free" }, [pointer]);
    });
  }
};

// src/c/lower/library/intrinsics.ts
var INTEGER_REGISTERS_END = 48;
var VECTOR_REGISTERS_END = 176;
var VA_LIST_BYTES = 24;
function startArguments({ thread, code, args: [{ terms }] }) {
  const { args, definition } = thread.frame;
  const further = args.slice(definition.parameters.length);
  if (further.some(({ type, copiedBytes }) => copiedBytes !== void 0 || bitsOf(type) > 64))
    throw new Refusal("A struct among the arguments for a '...' cannot be modelled.");
  const area = thread.scratch(8 * further.length);
  further.forEach(({ type, terms: [term] }, index) => code.store(plus(area, 8 * index), type.size, term));
  code.store(terms[0], 4, constant(INTEGER_REGISTERS_END));
  code.store(plus(terms[0], 4), 4, constant(VECTOR_REGISTERS_END));
  code.store(plus(terms[0], 8), 8, area);
}
var INTRINSICS = {
  "llvm.expect llvm.expect.with.probability llvm.threadlocal.address llvm.annotation llvm.ptr.annotation": ({
    args
  }) => args[0],
  "llvm.lifetime.start llvm.lifetime.end llvm.assume llvm.donothing llvm.var.annotation llvm.va_end": nothing,
  "llvm.prefetch llvm.is.constant llvm.experimental.noalias.scope.decl": nothing,
  "llvm.x86.sse2.pause llvm.x86.sse2.lfence llvm.x86.sse.sfence": nothing,
  "llvm.x86.sse2.mfence": ({ code }) => code.emit({ kind: "mfence" }),
  "llvm.objectsize": (_, _pointer, wantsLeast) => conditional(wantsLeast, ZERO, unary("~", ZERO)),
  "llvm.trap llvm.debugtrap llvm.ubsantrap": ({ code }) => code.fail("assertion", "The program traps."),
  "llvm.stacksave": ({ thread }) => thread.frame.locals.saveStack(),
  "llvm.stackrestore": ({ thread }, saved) => thread.frame.locals.restoreStack(saved),
  "llvm.va_start": startArguments,
  "llvm.va_copy": ({ code, args }, to, from) => code.emit({ kind: "copy", views: [args[0].view, args[1].view] }, [to, from, constant(VA_LIST_BYTES)])
};

// src/c/lower/translate/callees.ts
var THREAD_STARTERS = ["pthread_create", "thrd_create"];
var reachable = /* @__PURE__ */ new WeakMap();
function reachableFrom(start, module) {
  const known2 = reachable.get(start);
  if (known2 !== void 0) return known2;
  const found = /* @__PURE__ */ new Set([start]);
  for (const { blocks } of found) {
    for (const { opcode, operands } of [...blocks.values()].flat()) {
      const [target] = operands;
      const callee = opcode === "call" && target?.kind === "global" ? module.function(target.name) : void 0;
      if (callee !== void 0) found.add(callee);
    }
  }
  reachable.set(start, found);
  return found;
}
function fits({ parameters, variadic, result }, { args, type }) {
  const hasCount = variadic ? args.length >= parameters.length : args.length === parameters.length;
  return hasCount && parameters.every((parameter, index) => parameter.type.size === args[index].type.size) && (type.kind === "void" || type.size === result.size);
}
function needsCast({ parameters, result }, { args, type }) {
  const differ = (a, b) => a.kind !== b.kind || a === POINTER !== (b === POINTER);
  return differ(result, type) || parameters.some((parameter, index) => differ(parameter.type, args[index].type));
}
function calleesOf(thread, request) {
  const { unit } = thread;
  const reenters = (callee) => [...reachableFrom(callee, unit.module)].some((each) => thread.isRunning(each));
  return unit.addressTaken(THREAD_STARTERS).filter((callee) => fits(callee, request) && !(needsCast(callee, request) && reenters(callee)));
}
function routinesOf({ unit }) {
  return unit.addressTaken([]).filter(({ parameters, blocks }) => parameters.length <= 1 && blocks.size > 0);
}

// src/c/lower/translate/calls.ts
var CHANGED = "This calls a pointer that was overwritten as if it had another type, which cannot be modelled.";
var UNFITTING = "This calls a pointer that leads to no function of a fitting type.";
function callPointer(thread, { terms: [pointer], source }, request, startsThread = false) {
  const { code, unit } = thread;
  const known2 = unit.globals.functionAt(numberOf(pointer) ?? 0);
  if (known2 !== void 0) return thread.call(known2, request);
  const guessed = source && unit.guessCallee(source.address);
  const candidates = guessed ? [guessed] : startsThread ? routinesOf(thread) : calleesOf(thread, request);
  const terms = scalarsOf(request.type).map(() => code.register());
  const arms = candidates.map(({ name }) => ({
    guard: binary("==", pointer, unit.globals.address(name).terms[0]),
    body: () => {
      const result = thread.call(name, request);
      terms.forEach((register, index) => code.set(register, result.terms[index]));
    }
  }));
  const refuse = () => {
    if (guessed) code.emit({ kind: "wrong-guess", source });
    code.failIf(equals(pointer, 0), "invalid-access", "This calls a null pointer.");
    code.fail("unsupported", guessed ? CHANGED : UNFITTING);
  };
  code.choose([...arms, { guard: not(anyOf(arms.map(({ guard }) => guard))), body: refuse }]);
  return { type: request.type, terms };
}

// src/c/lower/library/keys.ts
var VALUES = "specific values";
var DESTRUCTOR_ROUNDS = 4;
function entry(table, key) {
  return binary("+", table, binary("*", key, constant(8)));
}
function valueAt(thread, key) {
  return entry(thread.libraryLocal(VALUES, 8 * C_LIMITS.keys), key);
}
function destructorAt({ unit }, key) {
  return entry(constant(unit.internal("the destructors of keys", 8 * C_LIMITS.keys).address), key);
}
function runKeyDestructors(thread) {
  const { code } = thread;
  if (!thread.threadLocals.has(VALUES)) return;
  const turn = code.variable(ZERO);
  code.while(binary("<", turn, constant(DESTRUCTOR_ROUNDS * C_LIMITS.keys)), () => {
    const key = code.keep(binary("%", turn, constant(C_LIMITS.keys)));
    const value = code.load(valueAt(thread, key), 8, SYNTHETIC);
    code.when(value, () => {
      code.store(valueAt(thread, key), 8, ZERO, SYNTHETIC);
      const destructor = code.load(destructorAt(thread, key), 8, SYNTHETIC);
      code.when(
        destructor,
        () => callPointer(thread, scalar(POINTER, destructor), { args: [scalar(POINTER, value)], type: VOID })
      );
    });
    code.set(turn, plus(turn, 1));
  });
}
var KEYS = {
  "pthread_key_create tss_create"({ code, thread }, target, destructor) {
    const count = constant(thread.unit.internal("the number of keys", 4).address);
    code.locked(() => {
      const key = code.load(count, 4, SYNTHETIC);
      code.failIf(
        equals(key, C_LIMITS.keys),
        "unsupported",
        `More than ${C_LIMITS.keys} keys cannot be modelled.`
      );
      code.store(count, 4, plus(key, 1), SYNTHETIC);
      code.store(destructorAt(thread, key), 8, destructor, SYNTHETIC);
      code.store(target, 4, key);
    });
  },
  "pthread_key_delete tss_delete": ({ code, thread }, key) => code.store(destructorAt(thread, key), 8, ZERO, SYNTHETIC),
  "pthread_getspecific tss_get": ({ code, thread }, key) => code.load(valueAt(thread, key), 8, SYNTHETIC),
  "pthread_setspecific tss_set": ({ code, thread }, key, value) => code.store(valueAt(thread, key), 8, value, SYNTHETIC)
};

// src/c/lower/library/locks.ts
var WRITER = constant(-1);
function take(call2, lock, isFree, taken) {
  const { code, name } = call2;
  let word = ZERO;
  return acquire(
    call2,
    patienceOf(name),
    () => isFree(word = code.load(lock, 4)),
    () => code.store(lock, 4, taken(word))
  );
}
function update(next) {
  return ({ code }, lock) => code.locked(() => code.store(lock, 4, next(code.load(lock, 4))));
}
var readers = "rdlock tryrdlock timedrdlock clockrdlock".replace(/\w+/g, "pthread_rwlock_$&");
var LOCKS = {
  sem_init: ({ code }, semaphore, _shared, count) => code.store(semaphore, 4, count),
  sem_post: update((count) => binary("+", count, ONE, 32)),
  "sem_wait sem_trywait sem_timedwait sem_clockwait"(call2, semaphore) {
    const error = take(
      call2,
      semaphore,
      (count) => binary(">", count, ZERO),
      (count) => plus(count, -1)
    );
    return reportInErrno(call2, conditional(equals(error, ERRORS.EBUSY), constant(ERRORS.EAGAIN), error));
  },
  sem_getvalue: ({ code }, semaphore, target) => code.store(target, 4, code.load(semaphore, 4)),
  pthread_rwlock_init: ({ code }, lock) => code.store(lock, 4, ZERO),
  [readers]: (call2, lock) => take(
    call2,
    lock,
    (word) => binary(">=", word, ZERO),
    (word) => plus(word, 1)
  ),
  [readers.replaceAll("rdlock", "wrlock")]: (call2, lock) => take(call2, lock, not, () => WRITER),
  pthread_rwlock_unlock: update((word) => conditional(binary(">", word, ZERO), plus(word, -1), ZERO)),
  // On x86 the GNU C library has 1 for a free spin lock, so one that is only zeroed is taken. An ordinary store releases it.
  "pthread_spin_lock pthread_spin_trylock": (call2, lock) => take(
    call2,
    lock,
    (word) => equals(word, 1),
    () => ZERO
  ),
  "pthread_spin_init pthread_spin_unlock": ({ code }, lock) => code.store(lock, 4, ONE),
  "sem_destroy pthread_rwlock_destroy pthread_spin_destroy": nothing,
  "pthread_rwlockattr_init pthread_rwlockattr_destroy pthread_rwlockattr_setpshared": nothing
};

// src/c/lower/library/mathematics.ts
var TOTAL = "fabs floor ceil trunc round rint fmin fmax copysign".split(" ");
var PARTIAL = "lround llround lrint fma sqrt pow exp exp2 log log2 log10 sin cos fmod".split(" ");
var INTRINSICS2 = [...TOTAL, ...PARTIAL, "fmuladd", "minnum", "maxnum", "is.fpclass"];
function unknown({ code }) {
  return code.compute({ kind: "unknown", refusal: "Floating-point arithmetic cannot be modelled." });
}
function standard(call2) {
  const { thread, name, type } = call2;
  const declared = thread.unit.module.function(name);
  const takesNumbers = declared?.parameters.every((each) => each.type.kind === "float");
  if (!takesNumbers || declared?.variadic || type.kind === "void")
    throw new Refusal(`${quote(name)} is declared with a wrong type.`);
  return unknown(call2);
}
function forBothWidths(names) {
  return names.map((name) => `${name} ${name}f`).join(" ");
}
var MATHEMATICS = {
  [INTRINSICS2.map((name) => `llvm.${name}`).join(" ")]: unknown,
  [forBothWidths(TOTAL)]: standard,
  [forBothWidths(PARTIAL)](call2) {
    const { code, thread, name } = call2;
    const refusal = `Whether ${quote(name)} sets 'errno' cannot be modelled, and the code may read it. Set it to 0 after the call.`;
    code.store(errnoOf(thread), 4, code.compute({ kind: "unknown", refusal }), SYNTHETIC);
    return standard(call2);
  }
};

// src/c/lower/library/process.ts
var SC_PAGESIZE = 30;
var PR_SET_NAME = 15;
var SIGACTION_BYTES = 152;
function unknown2({ code, name }) {
  return code.unknown(name);
}
function forget(call2, argument, size) {
  const { terms, view } = call2.args[argument];
  call2.code.emit({ kind: "fill", views: [view] }, [terms[0], unknown2(call2), size]);
}
function print(call2, format) {
  const conversions = call2.thread.unit.globals.stringAt(numberOf(format) ?? 0)?.match(/%[^a-zA-Z%]*[hljztq]*./g);
  if (conversions?.some((each) => each.endsWith("n")))
    throw new Refusal(`The store that '%n' makes in ${quote(call2.name)} cannot be modelled.`);
  return unknown2(call2);
}
function tellTime(call2, target) {
  for (const offset of [0, 8]) call2.code.store(plus(target, offset), 8, unknown2(call2));
}
function exit(runsDestructors) {
  return ({ code, thread, name }, status) => {
    code.complainIf(status);
    if (thread.isMain && runsDestructors) return code.jump(thread.programExit);
    if (runsDestructors && thread.unit.globals.declaration("llvm.global_dtors") !== void 0)
      throw new Refusal(`Outside main, ${quote(name)} cannot be modelled in a program that has destructors.`);
    if (thread.isMain) code.emit({ kind: "end" }, [ZERO]);
    code.stop();
  };
}
var PROCESS = {
  "__assert_fail __assert __assert_rtn"({ code, thread }, text) {
    const condition = thread.unit.globals.stringAt(numberOf(text) ?? 0);
    code.fail(
      "assertion",
      condition === void 0 ? "An assertion fails." : `The assertion ${quote(condition)} fails.`
    );
  },
  "abort __assert_perror_fail": ({ code }) => code.fail("assertion", "The program aborts."),
  "exit err errx": exit(true),
  "_exit _Exit quick_exit": exit(false),
  __errno_location: ({ thread }) => errnoOf(thread),
  "printf vprintf warn warnx": print,
  "fprintf dprintf vfprintf syslog": (call2, _target, format) => print(call2, format),
  "puts fputs putchar putc fputc fwrite perror": unknown2,
  "clock get_nprocs sched_getcpu llvm.x86.rdtsc llvm.readcyclecounter": unknown2,
  "llvm.returnaddress llvm.frameaddress __atomic_is_lock_free": unknown2,
  sysconf: (call2, name) => conditional(equals(name, SC_PAGESIZE), constant(PAGE_BYTES), unknown2(call2)),
  rand_r(call2, seed) {
    call2.code.store(seed, 4, unknown2(call2));
    return unknown2(call2);
  },
  "snprintf vsnprintf"(call2, _buffer, size, format) {
    forget(call2, 0, size);
    return print(call2, format);
  },
  // The environment is empty.
  "getenv secure_getenv": nothing,
  time(call2, target) {
    call2.code.when(target, () => call2.code.store(target, 8, unknown2(call2)));
    return unknown2(call2);
  },
  clock_gettime: (call2, _clock, target) => tellTime(call2, target),
  gettimeofday: tellTime,
  timespec_get(call2, target, base) {
    tellTime(call2, target);
    return base;
  },
  "fflush setbuf setvbuf setlinebuf": nothing,
  "sched_yield pthread_yield thrd_yield sleep usleep nanosleep clock_nanosleep thrd_sleep": nothing,
  poll: ({ code }, _files, count) => code.failIf(count, "unsupported", "A 'poll' that waits for files cannot be modelled."),
  // No signal ever comes, and no process forks.
  "sigemptyset sigfillset sigaddset sigdelset sigprocmask pthread_sigmask pthread_atfork": nothing,
  // So a handler never runs. Whatever would send a signal or cancel a thread is refused.
  signal: unknown2,
  sigaction: (call2, _signal, _action, old) => call2.code.when(old, () => forget(call2, 2, constant(SIGACTION_BYTES))),
  "pthread_setcancelstate pthread_setcanceltype": (call2, _value, old) => call2.code.when(old, () => call2.code.store(old, 4, unknown2(call2))),
  pthread_testcancel: nothing,
  prctl: ({ code }, option) => code.failIf(
    not(equals(option, PR_SET_NAME)),
    "unsupported",
    "Of the options of 'prctl', only PR_SET_NAME can be modelled."
  ),
  // The name of an error is good only for output.
  strerror: ({ thread }) => constant(thread.unit.internal("the text of an error", 1).address),
  getpagesize: () => constant(PAGE_BYTES)
};

// src/c/lower/library/random.ts
var SEEDERS = ["srand", "srandom", "srand48"];
var FIRST_SEED = 1n;
var repeating = /* @__PURE__ */ new WeakMap();
function mayRepeat(module) {
  const mentions = SEEDERS.reduce((sum, name) => sum + module.mentionsOf(name), 0);
  const blocks = module.function("main")?.blocks;
  if (mentions !== 1 || blocks === void 0) return mentions > 0;
  const calls = [...blocks].flatMap(
    ([label, instructions]) => instructions.flatMap(({ opcode, operands: [callee, seed] }) => {
      const name = callee?.kind === "global" ? callee.name : "";
      return opcode === "call" && name !== PLACE_MARKER ? { label, name, seed } : [];
    })
  );
  const seeding = calls.find(({ name }) => SEEDERS.includes(name));
  if (seeding === void 0) return true;
  const isFirstSeed = seeding.seed?.kind === "integer" && seeding.seed.value <= FIRST_SEED;
  if (isFirstSeed && seeding !== calls[0]) return true;
  const targets = (label) => blocks.get(label)?.at(-1)?.labels ?? [];
  const later = new Set(targets(seeding.label));
  for (const label of later) for (const target of targets(label)) later.add(target);
  return later.has(seeding.label);
}
var RANDOM = {
  "rand random lrand48"({ code, thread, name }) {
    const { module } = thread.unit;
    if (!repeating.has(module)) repeating.set(module, mayRepeat(module));
    const isRandom = !repeating.get(module);
    const reason = isRandom ? "That has too many values to try, unless only a small remainder is used, as in '% 4' or '% 100 < 30'." : "That cannot be modelled if the seed may be set twice. Set it once, at the start of 'main'.";
    const refusal = `The code depends on what ${quote(name)} gives. ${reason}`;
    return code.compute({ kind: "unknown", refusal, isRandom });
  },
  [SEEDERS.join(" ")]: nothing
};

// src/c/lower/library/sorting.ts
function order({ code, thread }, comparison, ...pointers) {
  const args = pointers.map((pointer) => scalar(POINTER, code.keep(pointer)));
  return code.keep(callPointer(thread, comparison, { args, type: INT }).terms[0]);
}
var sort = (call2, base, count, size) => {
  const { code, thread, args } = call2;
  const bytes = numberOf(size);
  if (bytes === void 0) throw new Refusal("A 'qsort' needs a constant for the size of an element.");
  const spare = thread.scratch(bytes);
  const move = (to, from) => code.emit({ kind: "copy", views: [args[0].view, args[0].view] }, [to, from, size]);
  const sorted = code.variable(ONE);
  code.while(binary("<u", sorted, count), () => {
    const index = code.variable(sorted);
    const right = binary("+", base, binary("*", index, size));
    const left = plus(right, -bytes);
    code.loop((done) => {
      code.when(not(index), () => code.jump(done));
      code.when(binary("<=", order(call2, args[3], left, right), ZERO), () => code.jump(done));
      move(spare, left);
      move(left, right);
      move(right, spare);
      code.set(index, plus(index, -1));
    });
    code.set(sorted, plus(sorted, 1));
  });
};
var search = (call2, key, base, count, size) => {
  const { code, args } = call2;
  const [low, high, found] = [code.variable(ZERO), code.variable(count), code.variable(ZERO)];
  code.while(binary("&&", not(found), binary("<u", low, high)), () => {
    const middle = code.keep(binary(">>u", binary("+", low, high), constant(1)));
    const element = binary("+", base, binary("*", middle, size));
    const sign = order(call2, args[4], key, element);
    code.choose([
      { guard: binary("<", sign, ZERO), body: () => code.set(high, middle) },
      { guard: binary(">", sign, ZERO), body: () => code.set(low, plus(middle, 1)) },
      { guard: not(sign), body: () => code.set(found, element) }
    ]);
  });
  return found;
};
var SORTING = { qsort: sort, bsearch: search };

// src/c/lower/memory/futex-queues.ts
var FIRST_QUEUE = 2 * END_OF_ADDRESSES;
var WORD_BYTES = 4;
var QUEUE_BYTES = 8;
var SCALE = 2 * QUEUE_BYTES / WORD_BYTES;
function futexQueue(word, isPrivate) {
  const offset = conditional(isPrivate, constant(QUEUE_BYTES), ZERO);
  return binary("+", binary("*", word, constant(SCALE)), plus(offset, FIRST_QUEUE));
}
function isFutexQueue(address) {
  return address >= FIRST_QUEUE && address < FIRST_QUEUE + SCALE * END_OF_ADDRESSES;
}
function futexOf(queue) {
  return WORD_BYTES * Math.floor((queue - FIRST_QUEUE) / (SCALE * WORD_BYTES));
}

// src/c/lower/identity.ts
var MAIN_HANDLE = 1;

// src/c/lower/library/system-calls.ts
var SYS = { schedYield: 24, getpid: 39, gettid: 186, futex: 202, membarrier: 324 };
var FUTEX = { wait: 0, wake: 1, waitBitset: 9, wakeBitset: 10, private: 128, realTime: 256 };
var MEMBARRIER = {
  query: 0,
  global: 1,
  globalExpedited: 2,
  privateExpedited: [8, 32],
  registrations: [4, 16, 64],
  all: 127
};
function dispatch(code, cases, refusal) {
  const result = code.register();
  code.choose([
    ...cases.map(([guard, run2]) => ({ guard, body: () => code.set(result, run2()) })),
    { guard: not(anyOf(cases.map(([guard]) => guard))), body: () => code.fail("unsupported", refusal) }
  ]);
  return result;
}
function int(term) {
  return unary("signed", term, 32);
}
function futex(call2, [word, operation, value, timeout, , bitset]) {
  const { code } = call2;
  const waiters = new Waiters(call2, futexQueue(word, binary("&", operation, constant(FUTEX.private))));
  const command = binary("&", int(operation), constant(~FUTEX.private));
  const is = (plain, withBitset) => binary("||", equals(command, plain), binary("&&", equals(command, withBitset), equals(int(bitset), -1)));
  const wait3 = () => {
    const error = code.variable(ZERO);
    const refuse = () => code.set(error, constant(ERRORS.EAGAIN));
    code.locked(
      () => code.when(binary("==", code.load(word, 4), int(value)), () => waiters.enlist(), refuse)
    );
    code.when(not(error), () => waiters.sleep(true, timeout, error));
    return unary("-", error);
  };
  const wake = () => code.locked(() => waiters.wake(conditional(binary(">", int(value), ZERO), int(value), ONE)), SYNTHETIC);
  return dispatch(
    code,
    [
      [anyOf([is(FUTEX.wait, FUTEX.waitBitset), is(FUTEX.wait, FUTEX.waitBitset | FUTEX.realTime)]), wait3],
      [is(FUTEX.wake, FUTEX.wakeBitset), wake]
    ],
    "Of the operations of 'futex', only waiting and waking with every bit of the set can be modelled."
  );
}
function membarrier({ code, thread }, written) {
  const command = int(written);
  const registered = constant(thread.unit.internal("the registrations for membarrier", 4).address);
  const barrier = () => {
    code.emit({ kind: "membarrier" });
    return ZERO;
  };
  const expedited = (unregistered) => () => {
    const result = code.variable(ZERO);
    const isRegistered = binary("&", code.load(registered, 4), binary("*", command, constant(2)));
    code.when(isRegistered, barrier, () => code.set(result, constant(unregistered)));
    return result;
  };
  const register = () => {
    code.locked(() => code.store(registered, 4, binary("|", code.load(registered, 4, SYNTHETIC), command)));
    return ZERO;
  };
  return dispatch(
    code,
    [
      [equals(command, MEMBARRIER.query), () => constant(MEMBARRIER.all)],
      [equals(command, MEMBARRIER.global), barrier],
      // This one succeeds all the same, and leaves out the processes that have not registered.
      [equals(command, MEMBARRIER.globalExpedited), expedited(0)],
      [isOneOf(command, MEMBARRIER.privateExpedited), expedited(-ERRORS.EPERM)],
      [isOneOf(command, MEMBARRIER.registrations), register]
    ],
    "This command of 'membarrier' cannot be modelled."
  );
}
function systemCall(call2, [number, ...args]) {
  return dispatch(
    call2.code,
    [
      [equals(number, SYS.futex), () => futex(call2, args)],
      [equals(number, SYS.membarrier), () => membarrier(call2, args[0])],
      [equals(number, SYS.gettid), () => constant(call2.thread.identity.handle)],
      [equals(number, SYS.getpid), () => constant(MAIN_HANDLE)],
      [equals(number, SYS.schedYield), () => ZERO]
    ],
    "Of the calls that 'syscall' can make, only futex, membarrier, gettid, getpid and sched_yield can be modelled."
  );
}
function wrapped2(call2, result) {
  const hasFailed = binary("<", result, ZERO);
  return conditional(
    hasFailed,
    reportInErrno(call2, conditional(hasFailed, unary("-", result), ZERO)),
    result
  );
}
var SYSTEM_CALLS = {
  futex: (call2, ...args) => wrapped2(call2, futex(call2, args)),
  membarrier: (call2, command) => wrapped2(call2, membarrier(call2, command)),
  getpid: () => constant(MAIN_HANDLE),
  syscall: (call2, ...args) => wrapped2(call2, systemCall(call2, args))
};

// src/c/lower/library/threads.ts
var ONCE = { running: 1, done: 2 };
function create({ code, args }, routine, argument) {
  const creation = { ...code.origin };
  const handle = code.compute({ kind: "reserve", creation });
  code.store(args[0].terms[0], POINTER.size, handle, { view: args[0].view });
  code.emit({ kind: "spawn", creation }, [routine, argument]);
}
function join(bytes) {
  return ({ code, args }, handle, target) => {
    if (valueOf(target) === 0) return code.emit({ kind: "join" }, [handle]);
    const result = unary("signed", code.compute({ kind: "join" }, [handle]), 8 * bytes);
    code.when(target, () => code.store(target, bytes, result, { view: args[1].view }));
  };
}
var once = ({ code, thread, args }, flag) => {
  code.when(binary("!=", code.load(flag, 4), constant(ONCE.done)), () => {
    const state = code.variable(ZERO);
    code.waitUntil(
      () => {
        code.set(state, code.load(flag, 4));
        return binary("!=", state, constant(ONCE.running));
      },
      () => code.when(equals(state, 0), () => code.store(flag, 4, constant(ONCE.running)))
    );
    code.when(equals(state, 0), () => {
      callPointer(thread, args[1], { args: [], type: VOID });
      code.locked(() => code.store(flag, 4, constant(ONCE.done)));
    });
  });
};
var REGISTER_HANDLER = "__pthread_register_cancel";
function countHandlers({ code, thread }, change) {
  const cell = thread.libraryLocal("the number of clean-up handlers", 4);
  const count = plus(code.load(cell, 4, SYNTHETIC), change);
  code.store(cell, 4, count, SYNTHETIC);
  return count;
}
var exit2 = (call2, result) => {
  const message = "An exit between 'pthread_cleanup_push' and 'pthread_cleanup_pop' cannot be modelled.";
  if (call2.thread.unit.module.hasFunction(REGISTER_HANDLER))
    call2.code.failIf(countHandlers(call2, 0), "unsupported", message);
  call2.thread.exitThread(result);
};
var ATTRIBUTES = "init destroy setdetachstate setstacksize setguardsize setscope setinheritsched setschedpolicy setschedparam setaffinity_np";
var THREADS = {
  pthread_create: (call2, _handle, _attributes, routine, argument) => create(call2, routine, argument),
  thrd_create: (call2, _handle, routine, argument) => create(call2, routine, argument),
  pthread_join: join(8),
  thrd_join: join(4),
  "pthread_exit thrd_exit": exit2,
  [REGISTER_HANDLER]: (call2) => countHandlers(call2, 1),
  __pthread_unregister_cancel: (call2) => countHandlers(call2, -1),
  // They return only once, as `longjmp` and cancellation are refused.
  "setjmp _setjmp __sigsetjmp": nothing,
  "pthread_self thrd_current gettid": ({ thread }) => constant(thread.identity.handle),
  "pthread_equal thrd_equal": (_, a, b) => binary("==", a, b),
  "pthread_once call_once": once,
  "pthread_detach thrd_detach pthread_setname_np pthread_setaffinity_np sched_setaffinity pthread_setconcurrency": nothing,
  [ATTRIBUTES.replace(/\w+/g, "pthread_attr_$&")]: nothing
};

// src/c/lower/library/verifier.ts
function anyBits(code, bits) {
  const value = code.variable(ZERO);
  for (let bit = 0; bit < bits; bit++)
    code.choose([{}, { body: () => code.set(value, binary("|", value, constant(1 << bit))) }]);
  return value;
}
var anyInteger = ({ code, name, isOnlyTested: isOnlyTested2 }) => {
  if (isOnlyTested2) return anyBits(code, 1);
  if (name.endsWith("char")) return anyBits(code, 8);
  const refusal = `${quote(name)} has too many values to try. Build the ones that matter from '__VERIFIER_nondet_bool'.`;
  return code.compute({ kind: "unknown", refusal });
};
var INTEGERS = "char uchar short ushort int uint unsigned long ulong longlong ulonglong size_t u32".split(
  " "
);
var VERIFIER = {
  __VERIFIER_assume: ({ code }, condition) => code.choose([{ guard: condition }]),
  "__VERIFIER_assert assert": ({ code }, condition) => code.failIf(not(condition), "assertion", "An assertion fails."),
  "__VERIFIER_error reach_error": ({ code, name }) => code.fail("assertion", `The program calls ${quote(name)}.`),
  "__VERIFIER_nondet_bool __VERIFIER_nondet__Bool": ({ code }) => anyBits(code, 1),
  [INTEGERS.map((type) => `__VERIFIER_nondet_${type}`).join(" ")]: anyInteger,
  __VERIFIER_atomic_begin: ({ code }) => code.emit({ kind: "lock" }),
  __VERIFIER_atomic_end: ({ code }) => code.emit({ kind: "unlock" }),
  "__VERIFIER_loop_begin __VERIFIER_loop_bound __VERIFIER_spin_start __VERIFIER_spin_end": nothing
};

// src/c/lower/library/library.ts
var MOST_ARGUMENTS = 7;
var UNUSED = Array(MOST_ARGUMENTS).fill(zeroed(POINTER));
var models;
function modelOf(name) {
  models ??= new Map(
    [
      ATOMICS,
      BITS,
      CONDITIONS,
      HEAP,
      INTRINSICS,
      KEYS,
      LOCKS,
      MATHEMATICS,
      MUTEXES,
      PROCESS,
      RANDOM,
      SORTING,
      STRINGS,
      SYSTEM_CALLS,
      THREADS,
      VERIFIER
    ].flatMap((group) => Object.entries(group)).flatMap(([names, model]) => names.split(" ").map((each) => [each, model]))
  );
  return models.get(name.startsWith("llvm.") ? name.replace(/(\.([if]\d+|p\d+\w*))+$/, "") : name);
}
function overridesDefinition(name) {
  return /^(__VERIFIER_(assume|atomic_begin|atomic_end|error)|reach_error)$/.test(name);
}
function isAtomicFunction(name) {
  return name.startsWith("__VERIFIER_atomic_");
}
function refusalOf(name) {
  if (name.startsWith("llvm."))
    return `The builtin ${quote(name.slice(5).replace(/(\.[a-z]\d\w*)+$/, ""))} cannot be modelled.`;
  return `The function ${quote(name)} has no body and cannot be modelled. Define it in the harness, or include the file that does.`;
}
function callLibrary(thread, name, request) {
  const model = modelOf(name);
  if (model === void 0) throw new Refusal(refusalOf(name));
  const { type, isOnlyTested: isOnlyTested2 } = request;
  const args = request.args.concat(UNUSED.slice(request.args.length));
  const call2 = { args, type, isOnlyTested: isOnlyTested2, name, thread, code: thread.code };
  const result = model(call2, ...args.map(({ terms }) => terms[0]));
  if (result === void 0 || type.kind === "void") return zeroed(type);
  if (!("terms" in result)) return convert(scalar(POINTER, result), type, "signed");
  if (result.terms.length !== scalarsOf(type).length)
    throw new Refusal(`${quote(name)} is declared with a wrong type.`);
  return { ...result, type };
}
var LIBRARY = {
  hasModel: (name) => modelOf(name) !== void 0,
  overrides: overridesDefinition,
  isAtomic: isAtomicFunction,
  call: callLibrary,
  assembly: (thread, ...statement) => translateAssembly(thread.code, (args) => systemCall({ thread, code: thread.code }, args), ...statement),
  finishThread: runKeyDestructors
};

// src/c/lower/memory/image.ts
var NULL_PAGE = 65536;
function isSizeCell({ object, offset }, bytes) {
  return object.kind === "heap" && offset === -SIZE_CELL_DISTANCE && bytes === 8;
}
function writeValue(content, offset, bytes, value) {
  if (typeof value === "number" && bytes <= 4) {
    for (let index = 0; index < bytes; index++) content[offset + index] = value >> 8 * index;
    return;
  }
  for (let index = 0, rest = BigInt(value); index < bytes; index++, rest >>= 8n)
    content[offset + index] = Number(rest & 0xffn);
}
var Image = class {
  constructor(space) {
    this.space = space;
  }
  space;
  freed = /* @__PURE__ */ new Set();
  written = /* @__PURE__ */ new Map();
  writtenBytes = 0;
  /** As `ByteMemory.fault`. */
  fault(address, bytes, access2) {
    if (isFutexQueue(address)) return void 0;
    if (address > -NULL_PAGE && address < NULL_PAGE) return "a null pointer";
    const located = this.space.locate(address);
    if (located === void 0) return "an address that belongs to no object";
    const { object } = located;
    if (object.kind === "function") return `the code of ${object.name()}`;
    if (object.kind === "undefined") return `${object.name()}, which has no definition`;
    if (this.freed.has(object))
      return `${object.name()} after ${object.kind === "heap" ? "it was freed" : "its life has ended"}`;
    if (access2 === "load" && isSizeCell(located, bytes)) return void 0;
    if (!contains(located, bytes)) return `memory outside the bounds of ${object.name()}`;
    return access2 === "store" && object.kind === "constant" ? `${object.name()}, which is read-only` : void 0;
  }
  /** Only where there is no fault. */
  read(address, bytes) {
    const located = this.space.locate(address);
    if (located === void 0) return 0;
    if (isSizeCell(located, bytes)) return located.size;
    const { object, offset } = located;
    const content = this.written.get(object) ?? object.content;
    const word = (from, to) => {
      let value = 0;
      for (let index = to - 1; index >= from; index--)
        value = value * 256 + (content?.[offset + index] ?? object.fill);
      return value;
    };
    if (bytes <= 4) return signed(word(0, bytes), 8 * bytes);
    const high = word(4, bytes);
    return high === 0 ? word(0, 4) : signed(BigInt(high) << 32n | BigInt(word(0, 4)), 8 * bytes);
  }
  /** A window on bytes without a fault, through which they can be changed. */
  bytesAt(address, length) {
    const { object, offset } = this.space.locate(address);
    let content = this.written.get(object);
    if (content === void 0) {
      this.writtenBytes += object.size;
      if (this.writtenBytes > C_LIMITS.imageBytes)
        throw new TooLarge(`The program sets up more than ${C_LIMITS.imageBytes / 2 ** 20} MiB of memory.`);
      content = object.content?.slice() ?? new Uint8Array(object.size).fill(object.fill);
      this.written.set(object, content);
    }
    return content.subarray(offset, offset + length);
  }
};

// src/c/lower/memory/names.ts
function pathIn(type, offset, bytes, isWanted) {
  if (offset === 0 && isWanted(type)) return "";
  if (type.kind === "array") {
    const { element } = type;
    return `[${Math.floor(offset / element.size)}]${pathIn(element, offset % element.size, bytes, isWanted)}`;
  }
  const members = membersAt(type, offset);
  const member = members.find((each) => scalarAt({ type: each.type, offset: offset - each.offset }, bytes)) ?? members.at(0);
  if (member === void 0) return offset === 0 ? "" : `+${offset}`;
  if (member.name.startsWith("__")) return "";
  const rest = member.isBitField ? "" : pathIn(member.type, offset - member.offset, bytes, isWanted);
  return member.name === "" ? rest : `.${member.name}${rest}`;
}
function nameOf2(located, bytes, isWanted) {
  const { object, offset, size, turn } = located;
  const name = object.row === void 0 ? object.name() : `${object.name()}.${turn + 1}`;
  const { type } = object;
  if (type === void 0 || offset < 0) return offset <= 0 ? name : `${name}+${offset}`;
  if (object.kind !== "heap") return name + pathIn(type, offset, bytes, isWanted);
  const isArray = size >= 2 * type.size && !isOpenEnded(type);
  const path = pathIn(isArray ? { kind: "array", element: type, size } : type, offset, bytes, isWanted);
  return name + path.replace(/^\./, "->");
}
function cellName(space, address, bytes) {
  if (isFutexQueue(address)) return `the waiters on ${cellName(space, futexOf(address), 4) ?? "a futex"}`;
  const located = space.locate(address);
  return located && nameOf2(located, bytes, (type) => type.size <= bytes && type.kind === "scalar");
}
function pointerName(space, value, target) {
  const located = space.locate(value);
  if (located === void 0 || !contains(located, 0)) return void 0;
  const { object, offset, size } = located;
  if (object.kind === "function") return object.name();
  const tag = offset === size ? offset : offset % Math.min(8, lowestBit(target?.size ?? 1));
  const isWanted = (type) => target === void 0 || type === target || type.size < target.size;
  const name = nameOf2({ ...located, offset: offset - tag }, target?.size ?? 1, isWanted);
  const isBlock = object.kind === "heap" && !/->|\[\d+](\.|$)/.test(name);
  return `${isBlock ? "" : "&"}${name}${tag === 0 ? "" : ` + ${tag}`}`;
}
function lowestBit(size) {
  return size & -size || 1;
}
function show(space, address, bytes, value) {
  const located = space.locate(address);
  const type = located?.object.type && scalarAt({ type: located.object.type, offset: located.offset }, bytes);
  if (type?.kind === "pointer" && value === 0) return "NULL";
  const target = type?.kind === "pointer" ? type.target() : void 0;
  const pointer = bytes === 8 ? pointerName(space, value, target) : void 0;
  if (pointer !== void 0) return pointer;
  if (type?.kind === "pointer" && (value < 0 || value > 65535))
    return `0x${unsigned(value, 64).toString(16)}`;
  return type?.kind === "scalar" && type.unsigned && value < 0 ? `${unsigned(value, 8 * bytes)}` : void 0;
}
function byteMemoryOf(image) {
  const { space } = image;
  return {
    fault: (address, bytes, access2) => image.fault(address, bytes, access2),
    initial: (address, bytes) => image.read(address, bytes),
    name: (address, bytes) => cellName(space, address, bytes),
    show: (address, bytes, value) => show(space, address, bytes, value),
    blockOf(address) {
      const located = space.locate(address);
      if (located === void 0 || image.freed.has(located.object)) return void 0;
      return located.object.kind === "heap" || located.object.kind === "local" ? located.start : void 0;
    }
  };
}

// src/c/lower/memory/shapes.ts
var WORD = 8;
var Shapes = class {
  /** By type, the size of the cell at each offset. */
  used = /* @__PURE__ */ new Map();
  /** The arrays of bytes that are used as such. Any other is padding, and a word at a time makes fewer steps. */
  usedByByte = /* @__PURE__ */ new Set();
  /** Set once a byte is accessed of which we cannot tell what it is part of. */
  hasStrayBytes = false;
  /** Some bytes at the place are accessed in a way that need not respect words. */
  noteBytes(outermost) {
    this.hasStrayBytes ||= (outermost?.type.size ?? 1) === 1;
    for (let view = outermost && wrapped(outermost); view !== void 0; view = inner(view))
      this.usedByByte.add(view.type);
  }
  note(outermost, bytes) {
    let view = wrapped(outermost);
    for (let next = inner(view); next !== void 0 && view.type.kind !== "union"; next = inner(view)) {
      if (next.offset + bytes > next.type.size) break;
      view = next;
    }
    if (view.type.kind === "scalar" || view.type.kind === "pointer") return;
    const cells2 = this.used.get(view.type) ?? /* @__PURE__ */ new Map();
    for (const [start, size] of cells2)
      if (start < view.offset + bytes && view.offset < start + size) cells2.delete(start);
    this.used.set(view.type, cells2.set(view.offset, bytes));
  }
  /** How many bytes from the place on belong to its cell. Padding counts as cells too. */
  cellAt(outermost) {
    if (outermost === void 0) return WORD;
    const view = wrapped(outermost);
    const { type, offset } = view;
    let end = offset < type.size ? type.size : Infinity;
    for (const [start, bytes] of this.used.get(type) ?? []) {
      if (start > offset) end = Math.min(end, start);
      else if (offset < start + bytes) return start + bytes - offset;
    }
    const isPadding = type.kind === "array" && type.element.size === 1 && !this.hasStrayBytes && !this.usedByByte.has(type);
    const next = isPadding ? void 0 : inner(view);
    if (next !== void 0) return Math.min(end - offset, this.cellAt(next));
    for (const member of "members" in type ? type.members : [])
      if (member.offset > offset && !member.isBitField) end = Math.min(end, member.offset);
    return Math.min(end - offset, WORD - offset % WORD);
  }
};

// src/c/lower/passes/pointers.ts
var EXPOSED = "exposed";
function strideOf(term) {
  if (term.kind !== "binary" || term.bits !== 64) return 1;
  if (term.operator === "*") return Math.abs(numberOf(term.right) ?? 1) || 1;
  if (term.operator !== "+") return 1;
  let [a, b] = [strideOf(term.left), strideOf(term.right)];
  while (b !== 0) [a, b] = [b, a % b];
  return a;
}
function pointersOf(flow, space) {
  const steps = stepsOf(flow);
  const held = /* @__PURE__ */ new Map();
  const collect = (term, targets) => {
    if (term.kind === "register") held.get(term.register)?.forEach((target) => targets.add(target));
    else if (term.kind === "constant") {
      const located = space.locate(term.value);
      if (located !== void 0) targets.add(located.object);
    } else if (!isTest(term)) {
      const [index, base] = splitSum(term);
      const isElement = strideOf(index) > 1 && space.locate(numberOf(base) ?? 0) !== void 0;
      const operands = isElement ? [base] : operandsOf(term).slice(term.kind === "conditional" ? 1 : 0);
      for (const operand of operands) collect(operand, targets);
    }
    return targets;
  };
  const definitions = steps.flatMap(
    (step) => step.register === void 0 ? [] : [{ step, register: step.register }]
  );
  for (let grown = true; grown; ) {
    grown = false;
    for (const { step, register } of definitions) {
      const targets = held.get(register) ?? /* @__PURE__ */ new Set();
      const before = targets.size;
      if (step.kind === "assign") collect(step.operands[0], targets);
      else if (step.kind === "load" || step.kind === "join") targets.add(EXPOSED);
      held.set(register, targets);
      grown ||= targets.size > before;
    }
  }
  const accesses = [];
  const exposed = /* @__PURE__ */ new Set();
  for (const step of steps) {
    const { kind, operands } = step;
    const add = (access2, address, bytes) => {
      accesses.push({ step, kind: access2, address, bytes, targets: collect(address, /* @__PURE__ */ new Set()) });
    };
    if (kind === "load" || kind === "store") add(kind, operands[0], step.bytes);
    if (kind === "free") add(kind, operands[0]);
    if (kind === "copy") add("load", operands[1], numberOf(operands[2]));
    if (kind === "copy" || kind === "fill") add("store", operands[0], numberOf(operands[2]));
    if (kind === "store" || kind === "fill") collect(operands[1], exposed);
    if (kind === "spawn" || kind === "end") for (const operand of operands) collect(operand, exposed);
  }
  return { accesses, exposed };
}

// src/c/lower/passes/cells.ts
function cut(length, runAt) {
  const runs = [];
  for (let offset = 0; offset < length; ) {
    const bytes = Math.min(length - offset, runAt(offset));
    runs.push({ offset, bytes });
    offset += bytes;
  }
  return runs;
}
function baseOf(space, address) {
  return space.locate(numberOf(address.kind === "constant" ? address : splitSum(address)[1]) ?? 0);
}
function viewAt(space, address, view) {
  const located = baseOf(space, address);
  const type = located?.object.type;
  if (located === void 0 || type === void 0 || located.offset < 0) return view;
  return (view?.type.size ?? 1) > 1 ? view : { type, offset: located.offset };
}
function declaredCells() {
  const shapes = new Shapes();
  return (_, view, length) => cut(length, (offset) => shapes.cellAt(shifted(view, offset)));
}
function recastBytes(flows, space) {
  const copies = flows.some((flow) => stepsOf(flow).some(({ kind }) => kind === "copy"));
  const accesses = copies ? flows.flatMap((flow) => pointersOf(flow, space).accesses) : [];
  return (address, { type }) => {
    const object = baseOf(space, address)?.object;
    const own = accesses.filter(({ targets }) => object !== void 0 && targets.has(object));
    const isField = ({ step, address: at }) => "bytes" in step && step.bytes > 1 && !step.loose && step.view?.type === type && at.kind !== "constant";
    const agrees = ({ step }) => !("views" in step) || step.views.some((view, side) => viewAt(space, step.operands[side], view)?.type === type);
    return own.some(isField) && own.every(agrees);
  };
}
function usedCells(flows, space) {
  const steps = flows.flatMap(stepsOf);
  const accesses = steps.filter(
    (step) => (step.kind === "load" || step.kind === "store") && !step.loose
  );
  const rankOf = ({ operands }) => baseOf(space, operands[0])?.object.kind === "local" ? 0 : 1;
  const shapes = new Shapes();
  const sizes = /* @__PURE__ */ new Map();
  for (const {
    operands: [address],
    bytes,
    view
  } of accesses.sort((a, b) => rankOf(a) - rankOf(b))) {
    sizes.set(numberOf(address) ?? -1, bytes);
    if (bytes === 1) shapes.noteBytes(viewAt(space, address, view));
    for (const each of [view, viewAt(space, address)]) if (each !== void 0) shapes.note(each, bytes);
  }
  for (const step of steps) {
    if (step.kind !== "copy" && step.kind !== "fill") continue;
    step.views.forEach((given, side) => {
      const view = viewAt(space, step.operands[side], given);
      const length = numberOf(step.operands[2]);
      if (view?.type.size === 1 || length === void 0) shapes.noteBytes(void 0);
      else if (view !== void 0) {
        for (const offset of [0, length])
          if (isWithinBytes(shifted(view, offset))) shapes.noteBytes(shifted(view, offset));
      }
    });
  }
  const isRecast = recastBytes(flows, space);
  return (address, own, length, other) => {
    const view = other?.type.kind === "struct" && scalarAt(own, 1) && isRecast(address, other) ? other : own;
    return cut(length, (offset) => {
      const declared = shapes.cellAt(shifted(view, offset));
      const start = numberOf(address);
      if (start === void 0) return declared;
      let free = 1;
      while (free < declared && !sizes.has(start + offset + free)) free++;
      return sizes.get(start + offset) ?? free;
    });
  };
}

// src/c/lower/passes/liveness.ts
var NONE = /* @__PURE__ */ new Set();
function addRegisters(term, registers) {
  if (term.kind === "register") registers.add(term.register);
  else if (term.kind === "unary") addRegisters(term.operand, registers);
  else if (term.kind === "binary") {
    addRegisters(term.left, registers);
    addRegisters(term.right, registers);
  } else if (term.kind === "conditional") {
    for (const operand of [term.condition, term.ifTrue, term.ifFalse]) addRegisters(operand, registers);
  }
}
function settle(order2, first, visit) {
  const due = new Set(first);
  for (let at = 0; due.size > 0; at = (at + 1) % order2.length) {
    if (!due.delete(order2[at])) continue;
    const others = visit(order2[at]);
    for (let i = 0; i < others.length; i++) due.add(others[i]);
  }
}
var Liveness = class {
  live = /* @__PURE__ */ new Map();
  constructor(blocks) {
    const predecessors = predecessorsOf(blocks);
    settle(blocks.toReversed(), blocks, (block) => {
      const before = this.at(block).size;
      this.live.set(block, this.walkBack(block));
      return this.at(block).size > before ? predecessors.get(block) ?? [] : [];
    });
  }
  /** At the block's start. */
  at(block) {
    return this.live.get(block) ?? NONE;
  }
  /** Tells `visit` of each step, last first, whether its result is used. */
  walkBack({ steps, exits }, visit) {
    const live = new Set(exits.length > 0 ? this.at(exits[0].to) : NONE);
    for (let index = 0; index < exits.length; index++) {
      const { to, guard } = exits[index];
      if (index > 0) this.at(to).forEach((register) => live.add(register));
      if (guard !== void 0) addRegisters(guard, live);
    }
    for (let index = steps.length - 1; index >= 0; index--) {
      const step = steps[index];
      const { register, operands } = step;
      const isUsed = register !== void 0 && live.delete(register);
      if (isUsed || step.kind !== "assign")
        for (let i = 0; i < operands.length; i++) addRegisters(operands[i], live);
      visit?.(step, isUsed);
    }
    return live;
  }
};

// src/c/lower/passes/merge-blocks.ts
function soleSuccessor({ exits }) {
  const exit3 = exits[0];
  return exits.length === 1 && exit3.guard === void 0 && !exit3.spurious && !exit3.waits ? exit3.to : void 0;
}
function areComplements(exits) {
  return exits.length === 2 && exits[0].holds === true && exits[1].holds === false && exits[0].to === exits[1].to;
}
function mergeBlocks(flow) {
  const pastEmpty = (block) => block.steps.length === 0 ? soleSuccessor(block) ?? block : block;
  for (const block of blocksFrom(flow.entry).reverse()) {
    block.exits = block.exits.map(
      (exit3) => pastEmpty(exit3.to) === exit3.to ? exit3 : { ...exit3, to: pastEmpty(exit3.to) }
    );
    if (areComplements(block.exits)) block.exits = [{ to: block.exits[0].to, origin: block.exits[0].origin }];
  }
  const blocks = blocksFrom(flow.entry);
  const predecessors = predecessorsOf(blocks);
  const absorbed = /* @__PURE__ */ new Set();
  for (const block of blocks) {
    if (absorbed.has(block)) continue;
    for (let next = soleSuccessor(block); next !== void 0; next = soleSuccessor(block)) {
      if (next === block || next === flow.entry || predecessors.get(next)?.length !== 1) break;
      for (const step of next.steps) block.steps.push(step);
      block.exits = next.exits;
      absorbed.add(next);
    }
  }
}

// src/c/lower/passes/propagate.ts
var UNSEEN = ["assign", "place", "note"];
function isSame(a, b) {
  if (a.kind === "register") return b?.kind === "register" && a.register === b.register;
  return b !== void 0 && valueOf(a) === valueOf(b);
}
function specialize(block, given, fixed) {
  const facts = /* @__PURE__ */ new Map();
  const copies = /* @__PURE__ */ new Map();
  const learn = (register, value) => {
    if (value.kind === "register" && !copies.get(value.register)?.push(register))
      copies.set(value.register, [register]);
    if (value.kind === "register" || value.kind === "constant") facts.set(register, value);
  };
  const forget2 = (register) => {
    facts.delete(register);
    const stale = copies.get(register);
    if (stale === void 0) return;
    for (const copy2 of stale) if (isSame({ kind: "register", register }, facts.get(copy2))) facts.delete(copy2);
    copies.delete(register);
  };
  given.forEach((value, register) => learn(register, value));
  const known2 = (register) => facts.get(register);
  const steps = [];
  let probed;
  const substituted = (operand) => substitute(operand, known2);
  for (let index = 0; index < block.steps.length; index++) {
    const original = block.steps[index];
    const operands = original.operands.map(substituted);
    let step = original;
    for (let i = 0; i < operands.length && step === original; i++)
      if (operands[i] !== original.operands[i]) step = { ...original, operands };
    const { register, origin } = step;
    const cell = step.kind === "load" ? fixed(numberOf(operands[0]) ?? 0, step.bytes) : void 0;
    if (cell !== void 0) {
      if (cell.mayBeFreed !== void 0 && cell.mayBeFreed !== probed) {
        steps.push({ ...step, register: void 0 });
        probed = cell.mayBeFreed;
      }
      if (register === void 0) continue;
      step = { operands: [constant(cell.value)], register, origin, kind: "assign" };
    }
    if (!UNSEEN.includes(step.kind)) probed = void 0;
    if (register !== void 0) {
      if (step.kind === "assign" && isSame({ kind: "register", register }, step.operands[0])) continue;
      forget2(register);
      if (step.kind === "assign") learn(register, step.operands[0]);
    }
    steps.push(step);
  }
  const exits = [];
  block.exits.forEach((exit3) => {
    const guard = exit3.guard && substitute(exit3.guard, known2);
    if (guard?.kind !== "constant") exits.push(guard === exit3.guard ? exit3 : { ...exit3, guard });
    else if (guard.value !== 0) exits.push({ ...exit3, guard: void 0, holds: void 0 });
  });
  return { steps, exits, facts };
}
function hasLoadToFold(flow, fixed) {
  return stepsOf(flow).some((step) => {
    const cell = step.kind === "load" ? fixed(numberOf(step.operands[0]) ?? 0, step.bytes) : void 0;
    return cell !== void 0 && (step.register !== void 0 || cell.mayBeFreed === void 0);
  });
}
function restricted(facts, registers) {
  const kept = /* @__PURE__ */ new Map();
  for (const register of registers) {
    const value = facts.get(register);
    if (value !== void 0) kept.set(register, value);
  }
  return kept;
}
function propagate(flow, fixed) {
  const blocks = blocksFrom(flow.entry);
  const liveness = new Liveness(blocks);
  const factsAt = /* @__PURE__ */ new Map([[flow.entry, /* @__PURE__ */ new Map()]]);
  const specialized = /* @__PURE__ */ new Map();
  settle(blocks, [flow.entry], (block) => {
    const { steps, exits, facts } = specialize(block, factsAt.get(block), fixed);
    specialized.set(block, { steps, exits });
    const changed = [];
    for (const { to } of exits) {
      const common = factsAt.get(to);
      const before = common?.size;
      if (common === void 0) factsAt.set(to, restricted(facts, liveness.at(to)));
      else common.forEach((value, register) => isSame(value, facts.get(register)) || common.delete(register));
      if (common === void 0 || common.size !== before) changed.push(to);
    }
    return changed;
  });
  specialized.forEach((result, block) => Object.assign(block, result));
  return factsAt;
}

// src/c/lower/passes/peel-rows.ts
var LONGEST_TRACE = 1e3;
function isInvisible({ kind }) {
  return kind === "assign" || kind === "place";
}
function peelRows(flow, fixed, row, factsAt) {
  const before = blocksBefore(flow, row.mayBeMember);
  let hasPeeled = false;
  for (const block of before) {
    const first = soleSuccessor(block);
    if (first === void 0 || !before.has(first)) continue;
    let last = specialize(block, factsAt?.get(block) ?? /* @__PURE__ */ new Map(), fixed);
    const trace = [];
    let length = block.steps.length;
    let [members, needed] = [0, 0];
    for (let next = first; next !== void 0; next = soleSuccessor(last)) {
      if ((length += next.steps.length + 1) > LONGEST_TRACE) break;
      last = specialize(next, last.facts, fixed);
      const more = row.count(last.steps);
      if (more === void 0) break;
      members += more;
      trace.push(last);
      if (more > 0) needed = trace.length;
    }
    if (members < 2) continue;
    trace.length = needed;
    block.steps = [...block.steps, ...trace.flatMap(({ steps }) => steps.map((step) => ({ ...step })))];
    block.exits = trace[trace.length - 1].exits;
    hasPeeled = true;
  }
  return hasPeeled;
}

// src/c/lower/passes/widths.ts
function widthsIn(flow) {
  const definitions = /* @__PURE__ */ new Map();
  for (const step of stepsOf(flow))
    if (!definitions.get(step.register)?.push(step)) definitions.set(step.register, [step]);
  return (start, bits) => {
    const terms = [start];
    const seen = /* @__PURE__ */ new Set();
    for (const term of terms) {
      if (term.kind === "register") {
        if (seen.has(term.register)) continue;
        seen.add(term.register);
        for (const step of definitions.get(term.register) ?? []) {
          if (step.kind === "assign") terms.push(step.operands[0]);
          else if (step.kind !== "load" || 8 * step.bytes > bits) return false;
        }
      } else if (term.kind === "conditional") {
        terms.push(term.ifTrue, term.ifFalse);
      } else if (term.kind === "binary" && "&|^".includes(term.operator)) {
        terms.push(term.left, term.right);
      } else if (!isNarrow(term, bits)) {
        return false;
      }
    }
    return true;
  };
}
function isNarrow(term, bits) {
  if (term.kind === "constant") return signed(term.value, bits) === term.value;
  if (term.kind !== "unary" && term.kind !== "binary") return false;
  const own = (term.bits ?? 32) + (term.operator === "unsigned" ? 1 : 0);
  return isTest(term) || own <= bits && term.operator !== "~";
}

// src/c/lower/passes/cut-delays.ts
var MOST_ASSIGNMENTS = 6;
function run({ steps }, effect) {
  for (const { register, operands } of steps)
    if (register !== void 0)
      effect.set(
        register,
        substitute(operands[0], (each) => effect.get(each))
      );
}
function countingBits(register, next) {
  if (next?.kind !== "binary" || next.operator !== "+" && next.operator !== "-") return void 0;
  const counts = next.left.kind === "register" && next.left.register === register;
  return counts && Math.abs(numberOf(next.right) ?? 0) === 1 ? next.bits : void 0;
}
function changedIn(term, effect) {
  return [...new Set(registersOf(term))].filter((register) => effect.has(register));
}
function sidesOf(test) {
  if (test.kind === "unary") return sidesOf(test.operand);
  return test.kind === "binary" ? [test.left, test.right] : [];
}
function atEquality(test, counter) {
  if (test.kind === "unary" && test.operator === "!") {
    const inner2 = atEquality(test.operand, counter);
    return inner2 && not(inner2);
  }
  if (test.kind !== "binary" || !isComparison(test)) return void 0;
  const isBare = [test.left, test.right].some(
    (side) => side.kind === "register" && side.register === counter
  );
  return isBare ? binary(test.operator, ZERO, ZERO) : void 0;
}
function endingOf(condition, effect, fits2) {
  const [counter, ...others] = changedIn(condition, effect);
  const bits = others.length === 0 ? countingBits(counter, effect.get(counter)) : void 0;
  if (bits === void 0) return void 0;
  const bound = sidesOf(condition).find((side) => changedIn(side, effect).length === 0);
  const atBound = bound && bound.kind !== "constant" ? atEquality(condition, counter) : void 0;
  if (bound && atBound && fits2(bound, bits)) return not(atBound);
  const last = unary("signed", bound ?? ZERO, bits);
  return not(substitute(condition, (register) => register === counter ? last : void 0));
}
function cut2(head, enter, leave, isLive, fits2) {
  const { origin } = enter;
  const body = enter.to === head ? { steps: [], exits: [{ to: head, origin }] } : enter.to;
  const steps = [...head.steps, ...body.steps];
  if (enter.guard === void 0 || soleSuccessor(body) !== head || !steps.every(isInvisible)) return false;
  if (steps.filter(({ kind }) => kind === "assign").length > MOST_ASSIGNMENTS) return false;
  const effect = /* @__PURE__ */ new Map();
  run(head, effect);
  const condition = substitute(enter.guard, (register) => effect.get(register));
  run(body, effect);
  const ends = endingOf(condition, effect, fits2);
  if (ends === void 0 || [...effect.keys()].some(isLive)) return false;
  head.exits = head.exits.map((exit3) => exit3 === enter ? { ...exit3, to: body } : exit3);
  body.exits = [
    { to: leave.to, guard: ends, origin },
    { to: head, guard: not(ends), origin }
  ];
  return true;
}
function cutDelays(flow) {
  const blocks = blocksFrom(flow.entry);
  let liveness;
  let widths;
  const fits2 = (term, bits) => (widths ??= widthsIn(flow))(term, bits);
  const isCut = (head, enter, leave) => cut2(
    head,
    enter,
    leave,
    (register) => (liveness ??= new Liveness(blocks)).at(leave.to).has(register),
    fits2
  );
  const delays = blocks.filter((head) => {
    const [first, second] = head.exits;
    const isBranch = head.exits.length === 2 && first.holds === true && second.holds === false;
    return isBranch && (isCut(head, first, second) || isCut(head, second, first));
  });
  return delays.length > 0;
}

// src/c/lower/passes/draw-residues.ts
var LONGEST_PERIOD = 1e4;
var MOST_OUTCOMES = 16;
var LONGEST_CHAIN = 32;
function variableOperands(term) {
  return operandsOf(term).filter(({ kind }) => kind !== "constant");
}
function chainOf(term, chains) {
  let root = term;
  for (let inner2; (inner2 = variableOperands(root)).length === 1; ) [root] = inner2;
  const chain = root.kind === "register" ? chains.get(root.register) : void 0;
  return chain && { draw: chain.draw, term: substitute(term, () => chain.term), length: chain.length + 1 };
}
function isDraw(term) {
  if (term.kind !== "unary") return term.kind === "register";
  return term.operator.endsWith("signed") && (term.bits ?? 32) >= 32 && isDraw(term.operand);
}
function periodOf(term) {
  if (term.kind === "register") return Infinity;
  if (term.kind !== "binary" || !isDraw(term.left))
    return Math.max(1, ...variableOperands(term).map(periodOf));
  const right = numberOf(term.right) ?? 0;
  if (right <= 0 || right > LONGEST_PERIOD) return Infinity;
  if (term.operator === "&") return 2 ** (32 - Math.clz32(right));
  return term.operator.startsWith("%") ? right : Infinity;
}
function outcomesOf(draw, observed) {
  const periods = observed.map(periodOf);
  const outcomes = /* @__PURE__ */ new Map();
  const registers = [];
  for (let number = 0; number < LONGEST_PERIOD; number++) {
    registers[draw] = number;
    const key = observed.map((term) => evaluate(term, registers, 0)).join();
    if (!outcomes.has(key)) outcomes.set(key, number);
    if (outcomes.size > MOST_OUTCOMES || periods.includes(Infinity)) return void 0;
    if (periods.every((period) => (number + 1) % period === 0)) return [...outcomes.values()];
  }
  return void 0;
}
function observations(flow) {
  const steps = stepsOf(flow);
  const definitions = /* @__PURE__ */ new Map();
  for (const { register } of steps) definitions.set(register, (definitions.get(register) ?? 0) + 1);
  const chains = /* @__PURE__ */ new Map();
  const observed = /* @__PURE__ */ new Map();
  for (const step of steps) {
    const { register, operands } = step;
    if (register === void 0 || definitions.get(register) !== 1) continue;
    const chain = step.kind === "assign" ? chainOf(operands[0], chains) : void 0;
    if (chain !== void 0 && chain.length < LONGEST_CHAIN) chains.set(register, chain);
    if (step.kind !== "unknown" || !step.isRandom) continue;
    chains.set(register, { draw: register, term: { kind: "register", register }, length: 0 });
    observed.set(register, []);
  }
  const observe = (term) => {
    const chain = chainOf(term, chains);
    if (chain === void 0) variableOperands(term).forEach(observe);
    else observed.get(chain.draw)?.push(chain.term);
  };
  for (const { register, operands } of steps)
    if (register === void 0 || !chains.has(register)) operands.forEach(observe);
  for (const { exits } of blocksFrom(flow.entry)) for (const { guard } of exits) if (guard) observe(guard);
  return observed;
}
function drawResidues(flow) {
  if (!stepsOf(flow).some((step) => step.kind === "unknown" && step.isRandom)) return;
  const observed = observations(flow);
  expandSteps(flow, (step) => {
    const draw = step.register ?? -1;
    const terms = observed.get(draw);
    const numbers = terms && outcomesOf(draw, terms);
    return numbers && ((code) => code.choose(numbers.map((each) => ({ body: () => setResult(code, step, constant(each)) }))));
  });
}

// src/c/lower/passes/drop-first-entries.ts
function dropFirstEntries(flow) {
  const steps = stepsOf(flow);
  expandSteps(flow, (step, block) => {
    if (step.kind !== "enter" || isInLoop(block)) return void 0;
    const hasEnded = steps.slice(0, steps.indexOf(step)).some((each) => each.kind === "leave" && each.local === step.local);
    return hasEnded ? void 0 : () => void 0;
  });
}

// src/c/lower/passes/emit.ts
var SKIP = { kind: "skip" };
function inSourceOrder({ span: a }, { span: b }) {
  return a.path === b.path ? a.start - b.start : (a.path ?? "") < (b.path ?? "") ? -1 : 1;
}
function widthOf2(term) {
  return isTest(term) ? void 0 : term.bits;
}
var Emitter = class {
  constructor(flow, unit) {
    this.flow = flow;
    this.unit = unit;
    const used = stepsOf(flow).flatMap(
      (step) => step.kind === "load" && step.register !== void 0 && step.removable?.ifUnused ? [step.removable] : []
    );
    this.needed = new Set(used);
    const blocks = blocksFrom(flow.entry);
    for (const block of blocks) this.starts.set(block, this.labels++);
    for (const block of blocks) this.emitBlock(block);
  }
  flow;
  unit;
  transitions = [];
  sites = [];
  registers = [];
  labels = 0;
  numbers = /* @__PURE__ */ new Map();
  accesses = /* @__PURE__ */ new Map();
  starts = /* @__PURE__ */ new Map();
  /** Those whose loaded value is used after all. */
  needed;
  emitBlock(block) {
    const { steps, exits } = block;
    const successor = soleSuccessor(block);
    let label = this.starts.get(block);
    const add = (instruction, origin, marks, to) => {
      const from = label;
      label = (to && this.starts.get(to)) ?? this.labels++;
      this.add(from, label, instruction, origin, marks);
    };
    for (const [index, step] of steps.entries()) {
      if (step.kind === "place" || step.kind === "end") {
        if (this.sites.at(-1)?.label === label) add(SKIP, step.origin, { synthetic: true });
        if (step.kind === "end") return;
        this.addSite(label, step.marker, step.origin);
        continue;
      }
      const to = index === steps.length - 1 ? successor : void 0;
      add(this.instruction(step), step.origin, this.marksOf(step), to);
      if (to !== void 0) return;
    }
    if (exits.length === 0)
      this.add(label, label, { kind: "assert", condition: ZERO }, steps.at(-1)?.origin ?? this.flow.origin, {
        synthetic: true
      });
    for (const { to, guard, origin, holds, synthetic, spurious, waits, skipsTurns } of exits) {
      const instruction = guard === void 0 ? SKIP : { kind: "assert", condition: this.term(guard) };
      this.add(label, this.starts.get(to), instruction, origin, {
        synthetic: synthetic || holds === void 0 && !spurious && !skipsTurns,
        spurious,
        waits,
        skipsTurns,
        holds
      });
    }
  }
  add(from, to, instruction, origin, { synthetic, holds, spurious, waits, skipsTurns, plain, removable, beginsEpilogue, complains }) {
    const { span, call: call2 } = this.unit.positions.of(origin);
    this.transitions.push({
      from,
      to,
      instruction,
      span,
      call: call2,
      access: "address" in instruction ? this.accessOf(origin) : void 0,
      holds,
      synthetic: synthetic || void 0,
      spurious: spurious || void 0,
      waits: waits || void 0,
      skipsTurns,
      plain: plain || void 0,
      removable: removable || void 0,
      beginsEpilogue: beginsEpilogue || void 0,
      complains: complains || void 0
    });
  }
  accessOf(origin) {
    if (!this.accesses.has(origin)) this.accesses.set(origin, this.accesses.size);
    return this.accesses.get(origin);
  }
  addSite(label, marker, origin) {
    const place2 = this.unit.source.place(marker);
    if (place2 !== void 0)
      this.sites.push({ ...place2, label, procedure: this.unit.positions.of(origin).function });
  }
  marksOf(step) {
    const isGlue = ["assign", "enter", "leave", "wrong-guess", "epilogue", "complaint"].includes(step.kind);
    return {
      synthetic: isGlue || "synthetic" in step && step.synthetic,
      beginsEpilogue: step.kind === "epilogue",
      complains: step.kind === "complaint",
      plain: "plain" in step && step.plain,
      removable: "removable" in step && step.removable !== void 0 && !this.needed.has(step.removable)
    };
  }
  /** Loads whose value is unused share one register. */
  register(original) {
    let number = this.numbers.get(original);
    if (number === void 0) {
      this.numbers.set(original, number = this.registers.length);
      this.registers.push({
        name: `${this.flow.registers[original ?? -1] || "value"}_${number}`,
        initial: 0
      });
    }
    return number;
  }
  /** With its registers renumbered, and with names for a listing. An address is that of so many `bytes`. */
  term(term, bytes) {
    switch (term.kind) {
      case "register":
        return { kind: "register", register: this.register(term.register) };
      case "constant": {
        const { space } = this.unit;
        const cell = bytes === void 0 || !mayBeAddress(term.value) ? void 0 : cellName(space, term.value, bytes);
        const name = cell === void 0 ? pointerName(space, term.value) : `&${cell}`;
        return name === void 0 ? term : { ...term, name };
      }
      case "unary":
        return { ...term, bits: widthOf2(term), operand: this.term(term.operand) };
      case "binary":
        return { ...term, bits: widthOf2(term), left: this.term(term.left), right: this.term(term.right) };
      case "conditional":
        return {
          ...term,
          condition: this.term(term.condition),
          ifTrue: this.term(term.ifTrue),
          ifFalse: this.term(term.ifFalse)
        };
      default:
        return term;
    }
  }
  instruction(step) {
    const [first, second] = step.operands.map(
      (operand, index) => this.term(operand, index === 0 && "bytes" in step ? step.bytes : void 0)
    );
    switch (step.kind) {
      case "assign":
        return { kind: "assign", register: this.register(step.register), value: first };
      case "load":
        return { kind: "load", register: this.register(step.register), address: first, bytes: step.bytes };
      case "store":
        return { kind: "store", address: first, value: second, bytes: step.bytes };
      case "enter":
      case "leave":
        return {
          kind: step.kind === "enter" ? "allocate" : "free",
          block: this.term(constant(step.local.address))
        };
      case "free":
        return { kind: "free", block: first };
      case "note":
      case "epilogue":
      case "complaint":
      case "wrong-guess":
        return SKIP;
      case "fail":
        return { kind: "expect", condition: ZERO, failure: step.failure };
      case "lock":
      case "unlock":
      case "mfence":
      case "membarrier":
        return { kind: step.kind };
      default:
        throw new Error(`No pass has expanded a step of the kind ${step.kind}.`);
    }
  }
};
function emit(name, flow, unit) {
  const { transitions, sites, registers, labels } = new Emitter(flow, unit);
  return {
    name,
    span: unit.positions.of(flow.origin).span,
    registers,
    labels: Array.from({ length: labels }, (_, label) => `l${label}`),
    initial: 0,
    transitions,
    sites: sites.sort(inSourceOrder)
  };
}

// src/c/lower/passes/expand-copies.ts
var LONGEST_UNROLLED = 512;
var WORD2 = 8;
var PLAIN2 = { plain: true };
function viewsOf({ kind, operands, views }, space) {
  const to = viewAt(space, operands[0], views[0]);
  const from = kind === "copy" ? viewAt(space, operands[1], views[1]) : void 0;
  return [to ?? from, from ?? to];
}
function moveOf(code, step, views, cutter) {
  const [to, source] = step.operands;
  return (index, length) => {
    const unread = step.kind === "copy" ? cutter(source, views[1], length, views[0]).reverse() : [];
    const pieces = [];
    const read = ({ offset, bytes }) => {
      if (step.kind === "fill")
        return unary("signed", binary("*", source, constant(0x0101010101010101n)), 8 * bytes);
      for (let run2 = unread.at(-1); run2 && (step.overlaps || run2.offset < offset + bytes); run2 = unread.at(-1)) {
        pieces.push({
          ...run2,
          term: code.load(plus(binary("+", source, index), run2.offset), run2.bytes, PLAIN2)
        });
        unread.pop();
      }
      return assemble(pieces, offset, bytes);
    };
    for (const run2 of cutter(to, views[0], length, views[1]))
      code.store(plus(binary("+", to, index), run2.offset), run2.bytes, read(run2), PLAIN2);
  };
}
function unitOf(views) {
  const sizes = views.map((view) => {
    let type = view?.type;
    while (type?.kind === "array") type = type.element;
    return type === void 0 || type.size > LONGEST_UNROLLED ? WORD2 : type.size;
  });
  return Math.max(...sizes);
}
function moveInLoops(code, step, unit, move) {
  const [to, from, length] = step.operands;
  const whole = code.keep(binary("-", length, binary("%u", length, constant(unit))));
  const parts = [
    { start: ZERO, end: whole, bytes: unit },
    { start: whole, end: length, bytes: 1 }
  ];
  const upward = () => {
    for (const { start, end, bytes } of parts) {
      const index = code.variable(start);
      code.while(binary("!=", index, end), () => {
        move(index, bytes);
        code.set(index, plus(index, bytes));
      });
    }
  };
  const downward = () => {
    for (const { start, end, bytes } of parts.toReversed()) {
      const index = code.variable(end);
      code.while(binary("!=", index, start), () => {
        code.set(index, plus(index, -bytes));
        move(index, bytes);
      });
    }
  };
  code.when(step.overlaps ? binary("<u", from, to) : ZERO, downward, upward);
}
function expandCopy(code, step, space, cutter) {
  const views = viewsOf(step, space);
  const move = moveOf(code, step, views, cutter);
  const length = numberOf(step.operands[2]) ?? -1;
  if (length >= 0 && length <= LONGEST_UNROLLED) move(ZERO, length);
  else moveInLoops(code, step, unitOf(views), move);
}
function cellsAround(cutter, address, view, bytes) {
  const from = (back2) => cutter(plus(address, -back2), shifted(view, -back2), back2 + bytes + WORD2);
  let back = Math.min(WORD2 - 1, view.offset);
  while (back > 0 && from(back)[0].bytes <= back) back--;
  return from(back).map((run2) => ({ ...run2, offset: run2.offset - back })).filter(({ offset }) => offset < bytes);
}
function expandLoose(code, step, runs) {
  const [address, term] = step.operands;
  if (step.kind === "store") {
    const whole = [{ offset: 0, bytes: step.bytes, term }];
    for (const { offset, bytes } of runs)
      code.store(plus(address, offset), bytes, assemble(whole, offset, bytes), PLAIN2);
  } else {
    const pieces = runs.map((run2) => ({
      ...run2,
      term: code.load(plus(address, run2.offset), run2.bytes, PLAIN2)
    }));
    setResult(code, step, assemble(pieces, 0, step.bytes));
  }
}
function expandCopies(flow, space, cutter) {
  return expandSteps(flow, (step) => {
    if (step.kind === "copy" || step.kind === "fill") return (code) => expandCopy(code, step, space, cutter);
    if (step.kind !== "load" && step.kind !== "store" || !step.loose) return void 0;
    const [address] = step.operands;
    const view = viewAt(space, address, step.view);
    const mayWiden = step.kind === "load" && view?.type.kind === "struct";
    const runs = mayWiden ? cellsAround(cutter, address, view, step.bytes) : cutter(address, view, step.bytes);
    return (code) => expandLoose(code, step, runs);
  });
}

// src/c/lower/passes/flatten-sections.ts
function refusalOf2({ kind }, depth) {
  if (kind === "unlock" && depth === 0) return "This ends an atomic section that has not begun.";
  if (kind === "lock" && depth === C_LIMITS.atomicDepth)
    return `Atomic sections are nested more than ${depth} deep.`;
  return kind === "membarrier" && depth > 0 ? "A 'membarrier' in an atomic section cannot be modelled." : void 0;
}
function closeSection(steps, unlock) {
  const at = steps.findLastIndex(({ kind }) => kind !== "assign");
  const lock = at < 0 ? void 0 : steps[at];
  if (lock?.kind === "lock" && lock.removable === void 0) steps[at] = { ...lock, kind: "mfence" };
  else steps.push(unlock);
}
function flatten(code, { steps }, initialDepth) {
  let depth = initialDepth;
  for (const step of steps) {
    const { kind } = step;
    const refusal = refusalOf2(step, depth);
    code.origin = step.origin;
    if (depth > 0 && (refusal !== void 0 || kind === "fail" || kind === "end"))
      code.emit({ kind: "unlock", synthetic: true });
    if (refusal !== void 0) {
      code.fail("unsupported", refusal);
      return void 0;
    }
    if (kind === "unlock") depth--;
    if (depth === 0 && kind === "unlock") closeSection(code.block.steps, step);
    else if (depth === 0 || !["lock", "unlock", "mfence", "place", "epilogue"].includes(kind))
      code.block.steps.push(step);
    if (kind === "lock") depth++;
  }
  return depth;
}
function flattenSections(flow) {
  const copies = /* @__PURE__ */ new Map();
  const work = [];
  const copyAt = (block, depth) => {
    const byDepth = copies.get(block) ?? [];
    copies.set(block, byDepth);
    if (!(depth in byDepth)) work.push([block, depth, byDepth[depth] = newBlock()]);
    return byDepth[depth];
  };
  flow.entry = copyAt(flow.entry, 0);
  for (const [block, initialDepth, copy2] of work) {
    const depth = flatten(new Builder(flow, copy2), block, initialDepth);
    if (depth !== void 0)
      copy2.exits = block.exits.map((exit3) => ({ ...exit3, to: copyAt(exit3.to, depth) }));
  }
}

// src/c/lower/translate/condition-point.ts
function isZero(operand) {
  return operand.kind === "zero" || operand.kind === "integer" && operand.value === 0n;
}
function isImplicit(instruction, source, debug) {
  const { opcode, operation, operands, type } = instruction;
  if (opcode === "zext" || opcode === "sext") return true;
  if (opcode === "trunc") return "bits" in type && type.bits === 1;
  if (opcode !== "icmp" || operation !== "ne" || !isZero(operands[1])) return false;
  const [own, left] = [instruction, source].map(({ location }) => debug.location(location));
  return (own.line - left.line || own.column - left.column) <= 0;
}
function conditionPoint(branch, block, debug) {
  let test;
  let operand = branch.operands.at(0);
  for (let index = block.length - 1; index >= 0 && operand?.kind === "local"; index--) {
    const { result, opcode, location } = block[index];
    if (result !== operand.name) continue;
    if (location === void 0 || opcode === "phi") break;
    const source = block[index];
    if (test !== void 0 && !isImplicit(test, source, debug)) break;
    [test, operand] = [source, source.operands.at(0)];
  }
  return (test ?? branch).location;
}

// src/c/lower/translate/function-facts.ts
var known = /* @__PURE__ */ new WeakMap();
function storageOf({ element, operands }, uses) {
  if (element === void 0 || !("bits" in element) || element.bits > 64 || operands.length > 0)
    return "memory";
  const isWhole = ({ instruction: { opcode, type, operands: operands2, ordering }, position }) => {
    const accessed = opcode === "store" ? operands2[0].type : type;
    const isAccess = (opcode === "load" || opcode === "store" && position === 1) && ordering === void 0;
    return isAccess && accessed.kind === element.kind && accessed.bits === element.bits;
  };
  if (!uses.every(isWhole)) return "memory";
  const isSetOnce = uses.every(
    ({ instruction, block }, index) => instruction.opcode === "store" === (index === 0) && (uses[0].block === 0 || block === uses[0].block)
  );
  return isSetOnce ? "alias" : "register";
}
function factsOf(definition) {
  let facts = known.get(definition);
  if (facts !== void 0) return facts;
  const uses = /* @__PURE__ */ new Map();
  const allocas = [];
  let returns = 0;
  [...definition.blocks.values()].forEach((instructions2, block) => {
    for (const instruction of instructions2) {
      if (instruction.opcode === "alloca") allocas.push(instruction);
      if (instruction.opcode === "ret") returns++;
      instruction.operands.forEach((operand, position) => {
        if (operand.kind !== "local") return;
        if (!uses.has(operand.name)) uses.set(operand.name, []);
        uses.get(operand.name)?.push({ instruction, position, block });
      });
    }
  });
  const storage = new Map(
    allocas.map((alloca) => [alloca.result ?? "", storageOf(alloca, uses.get(alloca.result ?? "") ?? [])])
  );
  const sizedAllocas = allocas.filter(({ operands }) => operands.length > 0);
  const instructions = [...definition.blocks.values()].reduce((sum, block) => sum + block.length, 0);
  known.set(definition, facts = { storage, uses, sizedAllocas, returns, instructions });
  return facts;
}

// src/c/lower/translate/instructions.ts
var CONSTRUCTS = new Map(
  Object.entries({
    callbr: "An 'asm goto'",
    indirectbr: "A computed 'goto'",
    invoke: "A call that may throw",
    nontemporal: "A non-temporal access"
  })
);
function constructOf({ opcode, operation = "" }) {
  if (FLOATING_POINT.test(opcode) || operation.startsWith("f")) return "Floating-point arithmetic";
  return CONSTRUCTS.get(opcode) ?? (/element$|vector$/.test(opcode) ? "A vector" : "This operation");
}
function checkDivision(code, opcode, [dividend, divisor]) {
  const bits = bitsOf(divisor.type);
  if (bits > 64) return;
  code.failIf(equals(divisor.terms[0], 0), "assertion", "This divides by zero.");
  if (opcode.startsWith("u")) return;
  const isLeast = equals(dividend.terms[0], signed(1n << BigInt(bits - 1), bits));
  code.failIf(binary("&&", isLeast, equals(divisor.terms[0], -1)), "assertion", "This division overflows.");
}
function isOnlyTested({ definition }, { result = "" }) {
  const uses = factsOf(definition).uses.get(result) ?? [];
  return uses.length > 0 && uses.every(({ instruction: { opcode, operation, operands } }) => {
    const isEquality = opcode === "icmp" && (operation === "eq" || operation === "ne");
    return isEquality && operands[1].kind === "integer" && operands[1].value === 0n;
  });
}
function call(frame, instruction) {
  const callee = instruction.operands[0];
  const operands = instruction.operands.slice(1);
  if (callee.kind === "global" && callee.name === PLACE_MARKER) {
    const marker = operands.at(0);
    frame.thread.code.emit({ kind: "place", marker: marker?.kind === "integer" ? Number(marker.value) : -1 });
    return void 0;
  }
  const args = operands.map((operand) => ({ ...frame.datum(operand), copiedBytes: operand.byValue?.size }));
  if (callee.kind === "assembly")
    return frame.thread.library.assembly(frame.thread, callee, args, instruction.type);
  const request = { args, type: instruction.type, isOnlyTested: isOnlyTested(frame, instruction) };
  const isFunction = callee.kind === "global" && frame.thread.unit.module.hasFunction(callee.name);
  if (isFunction) return frame.thread.call(callee.name, request);
  return callPointer(frame.thread, frame.datum(callee), request);
}
function translateInstruction(frame, instruction) {
  const { opcode, operands, type, operation = "" } = instruction;
  const { locals, thread } = frame;
  const { code } = thread;
  if (opcode === "call" && !instruction.unread) return call(frame, instruction);
  if (FLOATING_POINT.test(opcode) && !instruction.unread) {
    const refusal = `${constructOf(instruction)} cannot be modelled.`;
    return { type, terms: scalarsOf(type).map(() => code.compute({ kind: "unknown", refusal })) };
  }
  if (instruction.unread || opcode === "atomicrmw" && operation.startsWith("f"))
    throw new Refusal(`${constructOf(instruction)} cannot be modelled.`);
  if (opcode === "load") {
    const [pointer] = operands;
    const direct = pointer.kind === "local" ? locals.read(pointer.name, type) : void 0;
    return direct ?? load(code, frame.datum(pointer), type, instruction);
  }
  if (opcode === "store") {
    const [value, pointer] = [frame.datum(operands[0]), operands[1]];
    if (pointer.kind !== "local" || !locals.write(pointer.name, value))
      store(code, frame.datum(pointer), value, instruction);
    return void 0;
  }
  const data = operands.map((operand) => frame.datum(operand));
  if (/^[su](div|rem)$/.test(opcode)) checkDivision(code, opcode, data);
  if (isPure(instruction)) return evaluatePure(instruction, data, thread.unit.module.debug);
  if (opcode === "alloca") return locals.declare(instruction, data.at(0));
  if (opcode === "cmpxchg")
    return { type, terms: compareExchange(code, data[0], data[1], data[2]), isOutcome: true };
  if (opcode === "atomicrmw") return readModifyWrite(code, operation, data[0], data[1], instruction);
  if (instruction.ordering === "seq_cst" && !instruction.singleThread) code.emit({ kind: "mfence" });
  return void 0;
}

// src/c/lower/translate/globals.ts
var STREAMS = /* @__PURE__ */ new Set(["stdin", "stdout", "stderr"]);
function addressOf(object) {
  return scalar(POINTER, constant(object.address), viewOf(object.type));
}
var Globals = class {
  constructor(module, space) {
    this.module = module;
    this.space = space;
    this.declarations = new Map(module.globals.map((global) => [global.name, global]));
  }
  module;
  space;
  /** The objects whose address some initialiser holds. */
  exposed = /* @__PURE__ */ new Set();
  declarations;
  objects = /* @__PURE__ */ new Map();
  functions = /* @__PURE__ */ new Map();
  /** Initialisers wait here, so that a long list of nodes that point to each other takes no deep recursion. */
  unwritten = [];
  contentBytes = 0;
  refusal;
  declaration(name) {
    return this.declarations.get(name);
  }
  functionAt(address) {
    return this.functions.get(address);
  }
  /** The address of a global that all threads share, or of a function. */
  address(name) {
    const datum = this.named(name, 0);
    const object = this.objects.get(name);
    if (object?.kind === "undefined")
      throw new Refusal(`The variable ${quote(name)} has no definition. Include the file that defines it.`);
    this.writeInitializers();
    return datum;
  }
  /** A new copy of a thread-local. */
  instance(global, owner) {
    if (global.initializer === void 0)
      throw new Refusal(`The variable ${quote(global.name)} has no definition.`);
    const traits = this.traitsOf(global);
    const object = this.space.add({
      ...traits,
      kind: "local",
      owner: owner.handle,
      name: () => `${owner.name}::${traits.name()}`
    });
    this.writeInitializers();
    return object;
  }
  /** The text of the constant string at an address. */
  stringAt(address) {
    const located = this.space.locate(address);
    if (located?.object.kind !== "constant" || located.object.content === void 0) return void 0;
    return Buffer.from(located.object.content.subarray(located.offset)).toString().split("\0")[0];
  }
  named(name, depth) {
    checkNesting(depth);
    const global = this.declarations.get(name);
    if (global?.kind === "alias") return this.constant(global.initializer, depth + 1);
    let object = this.objects.get(name);
    if (object === void 0) {
      if (global === void 0 && !this.module.hasFunction(name))
        throw new UnreadableIr("a name is not declared");
      object = this.space.add(
        global ? this.traitsOf(global) : { kind: "function", name: () => name, size: 1, fill: 0 }
      );
      this.objects.set(name, object);
      if (global === void 0) this.functions.set(object.address, name);
    }
    return addressOf(object);
  }
  constant(operand, depth) {
    return datumOf(operand, (inner2) => {
      if (inner2.kind === "global") return this.named(inner2.name, depth);
      if (inner2.kind !== "expression") return void 0;
      const operands = inner2.instruction.operands.map((each) => this.constant(each, depth));
      return evaluatePure(inner2.instruction, operands, this.module.debug);
    });
  }
  traitsOf({ name, kind, initializer, type: { size }, align, debug }) {
    const variable2 = debug === void 0 ? void 0 : this.module.debug.variable(debug);
    const unnamed = initializer?.kind === "bytes" ? "a string" : "a literal";
    const shown = variable2?.name || (/^\w+$/.test(name) ? name : unnamed);
    const traits = { name: () => shown, size, align, type: variable2?.type };
    if (initializer === void 0)
      return { ...traits, kind: STREAMS.has(name) ? "constant" : "undefined", fill: FRESH_BYTE };
    let content;
    if (initializer.kind !== "zero" && size <= C_LIMITS.objectBytes) {
      if ((this.contentBytes += size) > C_LIMITS.imageBytes)
        throw new TooLarge(`The program sets up more than ${C_LIMITS.imageBytes / 2 ** 20} MiB of memory.`);
      this.unwritten.push([initializer, content = new Uint8Array(size)]);
    }
    return { ...traits, kind: kind === "constant" ? kind : "global", fill: 0, content };
  }
  writeInitializers() {
    try {
      for (let next = this.unwritten.pop(); next !== void 0; next = this.unwritten.pop())
        this.write(...next, 0);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.refusal = new Refusal(`An initialiser that this depends on is refused. ${error.message}`);
    }
    if (this.refusal !== void 0) throw this.refusal;
  }
  write(operand, content, offset) {
    if (operand.kind === "zero" || operand.kind === "undefined") return;
    if (operand.kind === "bytes") operand.bytes.forEach((byte, index) => content[offset + index] = byte);
    else if (operand.kind === "aggregate")
      operand.elements.forEach(
        (part, index) => this.write(part, content, offset + partOf(operand.type, index).offset)
      );
    else {
      const { terms } = this.constant(operand, 0);
      scalarsOf(operand.type).forEach(({ offset: at, bits }, index) => {
        writeValue(content, offset + at, Math.ceil(bits / 8), evaluate(terms[index], [], 0));
        for (const leaf of leavesOf(terms[index])) {
          const target = this.space.locate(valueOf(leaf) ?? 0);
          if (target !== void 0) this.exposed.add(target.object);
        }
      });
    }
  }
};

// src/c/lower/translate/locals.ts
var Locals = class {
  constructor(thread, definition) {
    this.thread = thread;
    this.definition = definition;
    const { code } = thread;
    for (const alloca of factsOf(definition).sizedAllocas)
      this.arrays.set(alloca, { address: code.variable(ZERO), height: code.variable(ZERO) });
    if (this.arrays.size > 0) this.height = code.variable(ZERO);
  }
  thread;
  definition;
  direct = /* @__PURE__ */ new Map();
  objects = [];
  /** For each array of variable length: its address, and `height` as of its making, or 0 while there is none. */
  arrays = /* @__PURE__ */ new Map();
  /** How many such arrays there are. */
  height = ZERO;
  /** Gives the local's address, if it has one. */
  declare(alloca, count) {
    const { result = "", element = POINTER, align } = alloca;
    const storage = factsOf(this.definition).storage.get(result);
    if (count !== void 0)
      return this.declareArray(alloca, binary("*", count.terms[0], constant(element.size)));
    if (storage === "memory") return this.object(element.size, this.variable(result), align);
    const { code } = this.thread;
    const { name = "", type } = this.variable(result) ?? {};
    const register = storage === "register" ? code.register(name) : void 0;
    if (register !== void 0) code.set(register, fresh("bits" in element ? element.bits : 64));
    this.direct.set(result, { register, target: targetOf(type) });
    return void 0;
  }
  /** What the source calls the local at this address. */
  variable(address) {
    const id = this.definition.variables.get(address);
    return id === void 0 ? void 0 : this.thread.unit.module.debug.variable(id);
  }
  /** New memory that lives as long as the call. */
  object(size, variable2, align) {
    const { unit, code, identity } = this.thread;
    const name = () => `${identity.name}::${variable2?.name || "temporary"}`;
    const local = unit.space.add({
      kind: "local",
      name,
      owner: identity.handle,
      size,
      align,
      type: variable2?.type,
      fill: FRESH_BYTE
    });
    this.objects.push(local);
    code.emit({ kind: "enter", local });
    return addressOf(local);
  }
  /** Nothing, if the local is in memory. */
  read(address, type) {
    const local = this.direct.get(address);
    if (local === void 0) return void 0;
    const { register, target, last } = local;
    const terms = register === void 0 ? (last ?? undefinedDatum(type)).terms : [this.thread.code.keep(register)];
    const view = (target?.size ?? 1) > 1 ? viewOf(target) : last?.view ?? viewOf(target);
    return { type, terms, view, allocation: last?.allocation, source: last?.source };
  }
  /** False, if the local is in memory. */
  write(address, value) {
    const local = this.direct.get(address);
    if (local === void 0) return false;
    if (local.register !== void 0) this.thread.code.set(local.register, value.terms[0]);
    noteAssignment(value, local.target);
    local.last = value;
    return true;
  }
  saveStack() {
    return this.thread.code.keep(this.height);
  }
  /** Ends the arrays of variable length that were made after `saveStack` gave this. */
  restoreStack(saved) {
    const { code } = this.thread;
    for (const { address, height } of this.arrays.values()) {
      code.when(binary(">", height, saved), () => {
        code.emit({ kind: "free" }, [address]);
        code.set(height, ZERO);
      });
    }
    if (this.height.kind === "register") code.set(this.height, saved);
  }
  /** Ends them all. */
  leave() {
    this.restoreStack(ZERO);
    for (const local of this.objects) this.thread.code.emit({ kind: "leave", local });
  }
  declareArray(alloca, size) {
    const { code } = this.thread;
    const { name, type } = this.variable(alloca.result ?? "") ?? {};
    const array = this.arrays.get(alloca);
    const address = code.compute(
      { kind: "malloc", allocation: { name: name ?? "alloca", kind: "stack", type } },
      [size]
    );
    code.set(this.height, plus(this.height, 1));
    code.set(array.address, address);
    code.set(array.height, this.height);
    return scalar(POINTER, address, viewOf(type));
  }
};

// src/c/lower/translate/frame.ts
var LARGEST_TERM = 32;
var MAY_ACCESS = /* @__PURE__ */ new Set(["load", "store", "cmpxchg", "atomicrmw", "call"]);
function sizeOf2(term) {
  if (term.kind === "constant" || term.kind === "register") return 1;
  return operandsOf(term).reduce((size, operand) => size + sizeOf2(operand), 1);
}
function isTooLarge(term) {
  return sizeOf2(term) > LARGEST_TERM;
}
var Frame = class {
  constructor(thread, definition, args) {
    this.thread = thread;
    this.definition = definition;
    this.args = args;
    this.code = thread.code;
    this.sizeBefore = thread.code.size;
    this.caller = { ...this.code.origin };
    this.code.origin = { location: definition.debug, caller: this.caller };
    this.locals = new Locals(thread, definition);
  }
  thread;
  definition;
  args;
  locals;
  /** That of the thread's code when the call began. */
  sizeBefore;
  code;
  caller;
  values = /* @__PURE__ */ new Map();
  /** Only those that control reaches, each after one that leads to it, so that values come before their uses. */
  blocks = /* @__PURE__ */ new Map();
  after = newBlock();
  result;
  expand() {
    const { code, definition } = this;
    const head = code.origin;
    definition.parameters.forEach(({ name }, index) => this.values.set(name, this.parameter(index)));
    const [entry2] = definition.blocks.keys();
    this.blocks.set(entry2, code.block);
    for (const [label, block] of this.blocks) {
      code.block = block;
      code.origin = head;
      code.refusing(() => this.translateBlock(label));
    }
    code.block = this.after;
    return this.result ?? undefinedDatum(definition.result);
  }
  datum(operand) {
    return datumOf(operand, (inner2) => {
      if (inner2.kind === "global") return this.thread.address(inner2.name);
      if (inner2.kind === "expression") {
        const operands = inner2.instruction.operands.map((each) => this.datum(each));
        return evaluatePure(inner2.instruction, operands, this.thread.unit.module.debug);
      }
      if (inner2.kind !== "local") return void 0;
      const value = this.values.get(inner2.name);
      if (value === void 0) throw new UnreadableIr("a value is not defined");
      return value;
    });
  }
  parameter(index) {
    const { name, type } = this.definition.parameters[index];
    const given = this.args.at(index);
    if (given === void 0) return undefinedDatum(type);
    const variable2 = this.locals.variable(name);
    if (given.copiedBytes === void 0) {
      const value = "bits" in type ? convert(given, type, "unsigned") : given;
      return { ...value, view: value.view ?? viewOf(variable2?.type) };
    }
    const copy2 = this.locals.object(given.copiedBytes, variable2, POINTER.align);
    const operands = [copy2.terms[0], given.terms[0], constant(given.copiedBytes)];
    this.code.emit({ kind: "copy", views: [copy2.view, given.view] }, operands);
    return copy2;
  }
  translateBlock(label) {
    const { code } = this;
    const instructions = this.instructionsAt(label);
    for (const instruction of instructions) {
      const { opcode, result } = instruction;
      const location = opcode === "br" ? conditionPoint(instruction, instructions, this.thread.unit.module.debug) : instruction.location;
      if (location !== void 0 && (location !== code.origin.location || MAY_ACCESS.has(opcode)))
        code.origin = { location, caller: this.caller };
      if (opcode === "phi" && !instruction.unread) continue;
      if (instruction.labels !== void 0) return this.finishBlock(label, instruction);
      const value = translateInstruction(this, instruction);
      if (!code.isReached) return;
      if (result === void 0 || value === void 0) continue;
      const isLarge = value.terms.some(isTooLarge);
      this.values.set(
        result,
        isLarge ? { ...value, terms: value.terms.map((term) => code.keep(term)) } : value
      );
    }
    throw new UnreadableIr("a block has no end");
  }
  instructionsAt(label) {
    const instructions = this.definition.blocks.get(label);
    if (instructions === void 0) throw new UnreadableIr("a jump has no target");
    return instructions;
  }
  finishBlock(from, { opcode, operands, labels = [] }) {
    if (opcode === "unreachable")
      return this.code.fail("assertion", "Control reaches a point that the code declares unreachable.");
    if (opcode !== "ret" && operands.length === 0) return this.goTo(labels[0], from);
    const [value, ...cases] = operands.map((operand) => this.datum(operand));
    if (opcode === "ret") return this.leave(value);
    if (opcode === "br") {
      const [condition] = value.terms;
      const synthetic = value.isOutcome;
      return this.branch(from, [
        { label: labels[0], guard: condition, holds: true, synthetic },
        { label: labels[1], guard: not(condition), holds: false, synthetic }
      ]);
    }
    const arms = cases.map(({ terms }, index) => ({
      label: labels[index + 1],
      guard: compare("eq", value.terms, terms)
    }));
    this.branch(from, [...arms, { label: labels[0], guard: not(anyOf(arms.map(({ guard }) => guard))) }]);
  }
  branch(from, arms) {
    this.code.choose(
      arms.map(({ label, guard, holds, synthetic }) => ({
        guard,
        holds,
        synthetic,
        body: () => this.goTo(label, from)
      }))
    );
  }
  goTo(label, from) {
    const { code } = this;
    const phis = this.instructionsAt(label).filter(({ opcode, unread }) => opcode === "phi" && !unread);
    const incoming = phis.map(({ operands, labels = [] }) => {
      if (!labels.includes(from)) throw new UnreadableIr("a phi lacks an operand");
      const value = this.datum(operands[labels.indexOf(from)]);
      return { ...value, terms: value.terms.map((term) => code.keep(term)) };
    });
    phis.forEach(
      ({ result = "" }, index) => this.values.set(result, this.merge(this.values.get(result), incoming[index]))
    );
    if (!this.blocks.has(label)) this.blocks.set(label, newBlock());
    code.jump(this.blocks.get(label));
  }
  /** Puts a value into the registers in which several paths meet, which the first one makes. */
  merge(merged, value) {
    const terms = merged?.terms ?? value.terms.map(() => this.code.register());
    if (terms.length !== value.terms.length || terms.some(({ kind }) => kind !== "register"))
      throw new Refusal("Values of different types meet here.");
    terms.forEach((register, index) => this.code.set(register, value.terms[index]));
    return { ...value, terms, view: merged?.view ?? value.view };
  }
  leave(value) {
    if (value !== void 0)
      this.result = factsOf(this.definition).returns === 1 ? value : this.merge(this.result, value);
    if (!this.thread.outlivesProgram(this)) this.locals.leave();
    this.code.jump(this.after);
  }
};

// src/c/lower/translate/thread.ts
var TooMuchRecursion = class extends Error {
  /** Any limit above `deepest` would give the same code. */
  constructor(deepest) {
    super();
    this.deepest = deepest;
  }
  deepest;
};
var ThreadTranslator = class {
  constructor(unit, library, identity, origin, recursion) {
    this.unit = unit;
    this.library = library;
    this.identity = identity;
    this.recursion = recursion;
    this.code = new Builder({ entry: newBlock(), registers: [], origin });
    this.result = this.code.variable(ZERO);
  }
  unit;
  library;
  identity;
  recursion;
  code;
  /** Where the thread goes when its function returns or it calls `pthread_exit`, with its `result`. */
  threadExit = newBlock();
  result;
  programExit = newBlock();
  frames = [];
  /** The most calls of one function that were active when it was called again. */
  deepest = 0;
  threadLocals = /* @__PURE__ */ new Map();
  get isMain() {
    return this.identity.handle === MAIN_HANDLE;
  }
  get frame() {
    const frame = this.frames.at(-1);
    if (frame === void 0) throw new Refusal("This function cannot be the start of a thread.");
    return frame;
  }
  isRunning(definition) {
    return this.frames.some((frame) => frame.definition === definition);
  }
  outlivesProgram(frame) {
    return this.isMain && frame === this.frames[0] && frame.definition.name === "main";
  }
  address(name) {
    const { globals, module } = this.unit;
    if (module.mayBeMissing(name) && !this.library.hasModel(name))
      throw new Refusal(`The weak function ${quote(name)} has no body, so its address cannot be modelled.`);
    const global = globals.declaration(name);
    if (!global?.threadLocal) return globals.address(name);
    const object = this.threadLocals.get(name) ?? globals.instance(global, this.identity);
    this.threadLocals.set(name, object);
    return addressOf(object);
  }
  libraryLocal(name, size) {
    const object = this.threadLocals.get(name) ?? this.unit.space.add({
      kind: "local",
      owner: this.identity.handle,
      name: () => `${this.identity.name}::${name}`,
      size,
      fill: 0
    });
    this.threadLocals.set(name, object);
    return addressOf(object).terms[0];
  }
  scratch(size) {
    const { handle: owner } = this.identity;
    const name = () => `${this.identity.name}::temporary`;
    return constant(this.unit.space.add({ kind: "internal", name, owner, size, fill: 0 }).address);
  }
  call(name, request) {
    const definition = this.unit.module.function(name);
    if (definition === void 0 || definition.blocks.size === 0 || this.library.overrides(name))
      return this.library.call(this, name, request);
    const expand = () => this.expand(definition, request);
    const result = this.library.isAtomic(name) ? this.code.locked(expand) : expand();
    const { type } = request;
    if ("bits" in type && "bits" in result.type) return convert(result, type, "signed");
    return result.terms.length === scalarsOf(type).length ? result : undefinedDatum(type);
  }
  exitThread(result) {
    this.code.set(this.result, result);
    for (const frame of this.frames) frame.locals.leave();
    this.code.jump(this.threadExit);
  }
  expand(definition, { args }) {
    const { code, frames } = this;
    const { length: active, 0: outermost } = frames.filter((frame2) => frame2.definition === definition);
    if (active >= this.recursion)
      throw new Refusal(
        `The recursion of ${quote(definition.name)} goes deeper than the ${active} calls that can be modelled here.`
      );
    this.deepest = Math.max(this.deepest, active);
    if (active > 0 && code.size - outermost.sizeBefore > C_LIMITS.recursiveSteps)
      throw new TooMuchRecursion(this.deepest);
    if (frames.length >= C_LIMITS.callDepth)
      throw new Refusal(`Calls are nested more than ${C_LIMITS.callDepth} deep.`);
    this.unit.charge(definition);
    const { origin } = code;
    const frame = new Frame(this, definition, args);
    frames.push(frame);
    try {
      return frame.expand();
    } finally {
      frames.pop();
      code.origin = origin;
    }
  }
};

// src/c/lower/translate/translate.ts
function translate(unit, library, identity, origin, build) {
  for (let recursion = C_LIMITS.recursion[0]; ; ) {
    const thread = new ThreadTranslator(unit, library, identity, origin, recursion);
    try {
      build(thread);
      if (thread.code.hasLooseEnd) throw new Error(`A path of ${identity.name} was left unfinished.`);
      return thread.code.flow;
    } catch (error) {
      if (!(error instanceof TooMuchRecursion)) throw error;
      recursion = C_LIMITS.recursion.find((limit) => limit <= error.deepest);
    }
  }
}
function listed(unit, list) {
  const partsOf = (operand) => operand?.kind === "aggregate" ? operand.elements : [];
  const nameOf3 = (operand) => {
    if (operand?.kind === "expression") return nameOf3(operand.instruction.operands[0]);
    return operand?.kind === "global" ? [operand.name] : [];
  };
  const priorityOf = ([first]) => first?.kind === "integer" ? Number(first.value) : 0;
  return partsOf(unit.globals.declaration(list)?.initializer).map(partsOf).sort((a, b) => priorityOf(a) - priorityOf(b)).flatMap((entry2) => nameOf3(entry2[1]));
}
function refuseLoaderLists({ module }, code) {
  const list = module.globals.find(
    ({ section }) => /^"\.((pre)?init_array|fini_array|[cd]tors)\b/.test(section ?? "")
  );
  if (list === void 0) return;
  const advice = "Use the attribute 'constructor' or 'destructor'.";
  code.fail(
    "unsupported",
    `The loader calls what ${quote(list.name)} holds, which cannot be modelled. ${advice}`
  );
}
function argumentVector({ space, globals }) {
  const text = Uint8Array.from(Buffer.from("harness\0"));
  const name = space.add({
    kind: "global",
    name: () => "*argv[0]",
    size: text.length,
    fill: 0,
    content: text
  });
  globals.exposed.add(name);
  const content = new Uint8Array(16);
  writeValue(content, 0, 8, name.address);
  return space.add({ kind: "global", name: () => "argv", size: content.length, fill: 0, content }).address;
}
function finishThread(thread) {
  const { code } = thread;
  code.block = thread.threadExit;
  if (!code.isReached) return;
  code.refusing(() => thread.library.finishThread(thread));
  for (const local of thread.threadLocals.values()) code.emit({ kind: "leave", local });
}
function translateMain(unit, library, identity) {
  const argv = argumentVector(unit);
  const args = [scalar(INT, ONE), scalar(POINTER, constant(argv)), scalar(POINTER, constant(argv + 8))];
  const origin = { location: unit.module.function("main")?.debug };
  return translate(unit, library, identity, origin, (thread) => {
    const { code } = thread;
    const run2 = (name) => {
      code.origin = { ...origin, isThreadStart: true };
      code.refusing(() => {
        if (!code.isReached) return;
        const hasStatus = name === "main" && unit.module.function(name)?.result.kind === "integer";
        const { terms } = thread.call(name, { args, type: hasStatus ? INT : VOID });
        code.origin = origin;
        if (hasStatus) code.complainIf(terms[0]);
      });
      code.origin = origin;
    };
    refuseLoaderLists(unit, code);
    [...listed(unit, "llvm.global_ctors"), "main"].forEach(run2);
    code.jump(thread.programExit);
    finishThread(thread);
    code.emit({ kind: "join-all" });
    code.continueAt(thread.programExit);
    [thread.programExit, thread.threadExit] = [newBlock(), newBlock()];
    listed(unit, "llvm.global_dtors").reverse().forEach(run2);
    code.jump(thread.programExit);
    code.block = thread.threadExit;
    code.fail("unsupported", "A destructor that ends its thread cannot be modelled.");
    code.block = thread.programExit;
    code.emit({ kind: "end" }, [ZERO]);
  });
}
function translateThread(unit, library, identity, creation, begin) {
  const origin = { location: creation.location };
  return translate(unit, library, identity, origin, (thread) => {
    const { code } = thread;
    const { routine, argument } = begin(code);
    code.origin = { ...origin, isThreadStart: true };
    code.refusing(() => {
      const request = { args: [scalar(POINTER, argument)], type: POINTER };
      code.set(thread.result, callPointer(thread, scalar(POINTER, routine), request, true).terms[0]);
    });
    code.origin = origin;
    code.jump(thread.threadExit);
    finishThread(thread);
    code.emit({ kind: "end" }, [thread.result]);
  });
}

// src/c/lower/passes/drop-dead-code.ts
function dropDeadCode(flow) {
  const blocks = blocksFrom(flow.entry);
  const liveness = new Liveness(blocks);
  for (const block of blocks) {
    const kept = [];
    liveness.walkBack(block, (step, isUsed) => {
      if (isUsed || step.register === void 0) kept.push(step);
      else if (step.kind !== "assign" && step.kind !== "unknown") kept.push({ ...step, register: void 0 });
    });
    block.steps = kept.reverse();
  }
}

// src/c/lower/passes/simplify.ts
function readOnlyCells(image) {
  return (address, bytes) => image.space.locate(address)?.object.kind === "constant" && image.fault(address, bytes, "load") === void 0 ? { value: image.read(address, bytes) } : void 0;
}
function simplify(flow, fixed) {
  mergeBlocks(flow);
  propagate(flow, fixed);
  dropDeadCode(flow);
  mergeBlocks(flow);
}

// src/c/lower/passes/count-launches.ts
var MOST_STATES = 4e3;
function constantsOf({ operands }) {
  return operands.map((operand) => operand.kind === "constant" ? operand : void 0);
}
function explore(flow, isSpawn, fixed) {
  const relevant = blocksBefore(flow, isSpawn);
  const liveness = new Liveness(blocksFrom(flow.entry));
  const launches = [];
  const seen = new Map([...relevant].map((block) => [block, /* @__PURE__ */ new Set()]));
  const states = [[flow.entry, /* @__PURE__ */ new Map(), 0]];
  for (const [block, given, started] of states) {
    const { steps, exits, facts } = specialize(block, given, fixed);
    let count = started;
    for (const found of steps.filter(isSpawn).map(constantsOf)) {
      const earlier = launches.at(count) ?? found;
      launches[count++] = found.map(
        (term, index) => term && earlier[index] && valueOf(term) === valueOf(earlier[index]) ? term : void 0
      );
    }
    if (count > C_LIMITS.threadsPerLoop || states.length > MOST_STATES) return void 0;
    for (const { to } of exits) {
      const known2 = [...restricted(facts, liveness.at(to))].filter(([, term]) => term.kind === "constant");
      const key = `${count} ${known2.map(([register, term]) => `${register}=${valueOf(term)}`).join()}`;
      if (seen.get(to)?.has(key) !== false) continue;
      seen.get(to)?.add(key);
      states.push([to, new Map(known2), count]);
    }
  }
  return launches;
}
function countLaunches(flow, creation, image) {
  const isSpawn = (step) => step.kind === "spawn" && step.creation === creation;
  const blocks = blocksFrom(flow.entry).filter(({ steps }) => steps.some(isSpawn));
  const spawns = blocks.flatMap(({ steps }) => steps.filter(isSpawn));
  if (spawns.length === 1 && !isInLoop(blocks[0])) return [constantsOf(spawns[0])];
  const exact = explore(flow, isSpawn, readOnlyCells(image));
  if (exact !== void 0) return exact;
  const asAtStart = (address, bytes) => image.fault(address, bytes, "load") === void 0 ? { value: image.read(address, bytes) } : void 0;
  const length = explore(flow, isSpawn, asAtStart)?.length || C_LIMITS.threadsPerUnknownLoop;
  return Array.from({ length }, () => spawns.length === 1 ? constantsOf(spawns[0]) : []);
}

// src/c/lower/passes/sharing.ts
function wholeOf(object) {
  return { object, start: -Infinity, end: Infinity };
}
var Sharing = class {
  constructor(flows, space, exposedAtStart, folded) {
    this.folded = folded;
    for (const load2 of folded) this.add(load2.object, { ...load2, kind: "load" });
    this.exposed = new Set(exposedAtStart);
    for (const flow of flows) {
      const { accesses, exposed } = pointersOf(flow, space);
      for (const target of exposed) this.exposed.add(target);
      for (const { step, kind, address, bytes, targets } of accesses) {
        const known2 = numberOf(address);
        const [start, end] = known2 === void 0 || bytes === void 0 ? [-Infinity, Infinity] : [known2, known2 + bytes];
        for (const target of targets) this.add(target, { flow, kind, step, start, end });
      }
      for (const step of stepsOf(flow))
        if ("local" in step) this.add(step.local, { flow, kind: "free", ...wholeOf(step.local) });
    }
  }
  folded;
  uses = /* @__PURE__ */ new Map();
  exposed;
  /** Whether some use of these bytes passes the test. */
  some({ object, start, end }, test) {
    const overlaps = (use) => use.start < end && start < use.end && test(use);
    const mayReach = (use) => (use.kind !== "free" || object.kind === "heap") && test(use);
    return (this.uses.get(object) ?? []).some(overlaps) || this.exposed.has(object) && (this.uses.get(EXPOSED) ?? []).some(mayReach);
  }
  isStoredTo(extent) {
    return extent.object.kind !== "constant" && this.some(extent, ({ kind }) => kind === "store");
  }
  isPrivate(object, flow) {
    return !this.exposed.has(object) && !this.some(wholeOf(object), (use) => use.flow !== flow);
  }
  /** The cells that no thread stores to. Adds those that the flow asks for to `folded`. */
  fixedCells(image, flow) {
    const known2 = /* @__PURE__ */ new Map();
    const judge = (address, bytes) => {
      const object = image.space.locate(address)?.object;
      if (object === void 0 || image.fault(address, bytes, "load") !== void 0) return void 0;
      const extent = { object, start: address, end: address + bytes };
      if (this.isStoredTo(extent)) return void 0;
      this.folded.push({ ...extent, flow });
      return {
        value: image.read(address, bytes),
        mayBeFreed: this.some(extent, ({ kind }) => kind === "free") ? object : void 0
      };
    };
    return (address, bytes) => {
      const key = `${address} ${bytes}`;
      if (!known2.has(key)) known2.set(key, judge(address, bytes));
      return known2.get(key);
    };
  }
  add(target, use) {
    if (!this.uses.has(target)) this.uses.set(target, []);
    this.uses.get(target)?.push(use);
  }
};

// src/c/lower/passes/dormant-launches.ts
var ROUNDS = 4;
function startsThreads(flow) {
  return stepsOf(flow).some(({ kind }) => kind === "reserve");
}
function areDormant(starters, others, image, exposed) {
  let folded = [];
  let sharing = new Sharing(others, image.space, exposed, folded);
  for (let round = 0; round < ROUNDS; round++) {
    const pruned = starters.map(copyOf);
    for (const flow of pruned) simplify(flow, sharing.fixedCells(image, flow));
    if (pruned.some(startsThreads)) return false;
    const assumed = folded;
    sharing = new Sharing([...others, ...pruned], image.space, exposed, folded = []);
    if (!assumed.some((load2) => sharing.isStoredTo(load2))) return true;
  }
  return false;
}
function dropDormantLaunches(flows, image, exposed) {
  const starters = flows.filter(startsThreads);
  const others = flows.filter((flow) => !starters.includes(flow));
  if (starters.length === 0 || !areDormant(starters, others, image, exposed)) return;
  for (const flow of starters)
    expandSteps(
      flow,
      ({ kind }) => kind === "reserve" ? (code) => code.fail("unsupported", "This start of a thread cannot be modelled.") : void 0
    );
}

// src/c/lower/passes/launches.ts
var cells = /* @__PURE__ */ new WeakMap();
function cellOf(unit, identity, cell) {
  const name = () => cell.startsWith("has") ? `${identity.name} ${cell}` : `the ${cell} of ${identity.name}`;
  const own = cells.get(identity) ?? /* @__PURE__ */ new Map();
  const object = own.get(cell) ?? unit.space.add({ kind: "internal", name, size: 8, fill: 0 });
  cells.set(identity, own.set(cell, object));
  return constant(object.address);
}
var Launches = class {
  /** `prepare` runs on each thread but `main`, before the threads that it starts are counted. */
  constructor(unit, start, main, prepare2) {
    this.unit = unit;
    this.prepare = prepare2;
    this.all = [main];
    start.launches.forEach(
      ({ routine, argument, creation }, launch) => this.add(creation, [routine, argument], true, launch)
    );
    const { image, exposed } = start.interpreter;
    const flows = this.all.map(({ flow }) => flow);
    dropDormantLaunches(flows, image, [...unit.globals.exposed, ...exposed]);
    for (const thread of this.all) this.expandCreations(thread, image);
    this.numberNames();
  }
  unit;
  prepare;
  all;
  add(creation, [routine, argument], isStarted, launch) {
    const name = this.unit.globals.functionAt((routine && numberOf(routine)) ?? 0) ?? "thread";
    const identity = { handle: MAIN_HANDLE + this.all.length, name };
    const flow = translateThread(this.unit, LIBRARY, identity, creation, (code) => {
      const read = (cell) => code.load(cellOf(this.unit, identity, cell), 8, SYNTHETIC);
      const launched = { routine: routine ?? ZERO, argument: argument ?? ZERO };
      const readLaunch = () => void Object.assign(launched, {
        routine: routine ?? read("routine"),
        argument: argument ?? read("argument")
      });
      if (!isStarted) code.waitUntil(() => read("has started"), readLaunch, SYNTHETIC);
      return launched;
    });
    const thread = { identity, flow, isStarted, launch };
    this.prepare(thread);
    this.all.push(thread);
    return identity;
  }
  expandCreations({ flow, launch }, image) {
    const entry2 = new Builder(flow, newBlock());
    const pools = /* @__PURE__ */ new Map();
    for (const step of stepsOf(flow)) {
      if (step.kind !== "reserve" || pools.has(step.creation)) continue;
      const launches = countLaunches(flow, step.creation, image).slice(0, C_LIMITS.threads - this.all.length);
      const children = launches.map((known2) => ({
        identity: this.add(step.creation, known2, false, launch),
        known: known2
      }));
      pools.set(step.creation, { started: entry2.variable(ZERO), children });
    }
    expandSteps(flow, (step) => {
      const pool = "creation" in step ? pools.get(step.creation) : void 0;
      if (pool === void 0) return void 0;
      const { started, children } = pool;
      return (code) => {
        if (step.kind === "reserve") {
          const message = `This starts more threads than the ${children.length} that can be modelled here. Give its loop a constant bound of at most ${C_LIMITS.threadsPerLoop}, and start at most ${C_LIMITS.threads - 1} in all.`;
          code.failIf(equals(started, children.length), "unsupported", message);
          return setResult(code, step, plus(started, children.at(0)?.identity.handle ?? 0));
        }
        code.choose(
          children.map(({ identity, known: known2 }, index) => ({
            guard: equals(started, index),
            body: () => this.release(code, step, identity, known2)
          }))
        );
        code.set(started, plus(started, 1));
      };
    });
    entry2.prepend();
  }
  /** A witness shows the call, and nothing of the cells behind it. */
  release(code, { operands }, child, known2) {
    const store2 = (cell, value) => code.store(cellOf(this.unit, child, cell), 8, value, SYNTHETIC);
    code.emit({ kind: "note" });
    code.locked(() => {
      ["routine", "argument"].forEach((cell, index) => {
        if (known2[index] === void 0) store2(cell, operands[index]);
      });
      store2("has started", ONE);
    }, SYNTHETIC);
  }
  numberNames() {
    const identities = this.all.map(({ identity }) => identity);
    for (const name of new Set(identities.map((identity) => identity.name))) {
      const namesakes = identities.filter((identity) => identity.name === name);
      if (namesakes.length > 1) namesakes.forEach((identity, index) => identity.name = `${name}[${index}]`);
    }
  }
};

// src/c/lower/passes/gather-starts.ts
function addressOf2({ operands }) {
  return numberOf(operands[0]);
}
var Starts = class {
  /** The names of the threads, by the address of their flag. */
  flags;
  constructor(threads, unit) {
    const waiting = threads.filter(({ isStarted }) => !isStarted);
    this.flags = new Map(
      waiting.map(({ identity }) => [numberOf(cellOf(unit, identity, "has started")), identity.name])
    );
  }
  mayBeMember = (step) => step.kind === "store" && this.flags.has(addressOf2(step));
  count = (steps) => {
    const rows = this.rowsIn(steps);
    return rows.length === 1 ? rows[0].length : void 0;
  };
  threadOf(store2) {
    return this.flags.get(addressOf2(store2));
  }
  /** Writes out the loops that only start threads. Tells whether the flow has several starts. */
  peel(flow, fixed) {
    if (this.flags.size < 2 || stepsOf(flow).filter(this.mayBeMember).length < 2) return false;
    if (peelRows(flow, fixed, this, propagate(flow, fixed))) simplify(flow, fixed);
    return true;
  }
  /** The stores to flags, with a new row after each step that is in the way. */
  rowsIn(steps) {
    const rows = [[]];
    for (let at = 0; at < steps.length; at++) {
      if (steps[at].kind === "lock" && steps.at(at + 2)?.kind === "unlock" && this.mayBeMember(steps[at + 1])) {
        rows[rows.length - 1].push(steps[at + 1]);
        at += 2;
      } else if (!isInvisible(steps[at]) && steps[at].kind !== "note") {
        rows.push([]);
      }
    }
    return rows;
  }
};
function rowsOf(flow, starts, fixed) {
  if (!starts.peel(flow, fixed)) return [];
  const flags = stepsOf(flow).filter(starts.mayBeMember).map(addressOf2);
  const isSole = (store2) => flags.filter((flag) => flag === addressOf2(store2)).length === 1;
  return blocksFrom(flow.entry).flatMap(({ steps }) => starts.rowsIn(steps)).filter((row) => row.length > 1 && row.every(isSole));
}
function redirect(flow, common, early) {
  for (const block of blocksFrom(flow.entry)) {
    block.steps = block.steps.flatMap((step, at, steps) => {
      if (early.has(steps[at - 1]) || early.has(steps[at + 1])) return [];
      if (early.has(step))
        return [{ operands: [], register: void 0, origin: step.origin, kind: "mfence", synthetic: true }];
      const flag = step.kind === "load" || step.kind === "store" ? common.get(addressOf2(step)) : void 0;
      return [flag === void 0 ? step : { ...step, operands: step.operands.with(0, constant(flag)) }];
    });
  }
}
function gatherStarts(threads, unit, fixed) {
  const starts = new Starts(threads, unit);
  const rows = threads.flatMap(({ flow }) => rowsOf(flow, starts, fixed));
  if (rows.length === 0) return;
  const common = /* @__PURE__ */ new Map();
  for (const row of rows) {
    const names = row.map((store2) => starts.threadOf(store2));
    const name = () => `${names[0]} ${row.length > 2 ? "to" : "and"} ${names.at(-1)} have started`;
    const { address } = unit.space.add({ kind: "internal", name, size: 8, fill: 0 });
    for (const store2 of row) common.set(addressOf2(store2), address);
  }
  const early = new Set(rows.flatMap((row) => row.slice(0, -1)));
  for (const { flow } of threads) redirect(flow, common, early);
}

// src/c/lower/passes/guesses.ts
function mayReplace(step, { type }, { globals }) {
  if (step.kind !== "store") return step.kind === "copy";
  if (step.bytes !== POINTER.size) return false;
  const [address, value] = step.operands;
  if (address.kind === "constant" || globals.functionAt(numberOf(value) ?? 0) !== void 0) return true;
  const stored = scalarAt(step.view, step.bytes);
  return stored === void 0 || type === void 0 || stored === type;
}
function hasDoubtfulGuess(flows, sharing, unit) {
  return flows.flatMap(stepsOf).some((guess) => {
    if (guess.kind !== "wrong-guess") return false;
    const { source } = guess;
    const object = unit.space.locate(source.address)?.object;
    return object === void 0 || sharing.some(
      { object, start: source.address, end: source.address + POINTER.size },
      ({ kind, step }) => kind === "store" && (step === void 0 || mayReplace(step, source, unit))
    );
  });
}

// src/c/lower/passes/idle-arms.ts
var MOST_BLOCKS = 64;
function isMark({ kind }) {
  return kind === "place" || kind === "complaint";
}
function isIdle(step) {
  return isMark(step) || step.kind === "assign" || step.kind === "unknown";
}
function leadsTo(block, next) {
  return block.exits.some(({ to }) => to === next);
}
function idleArmsIn(flow) {
  const ranks = new Map(blocksFrom(flow.entry).map((block, rank) => [block, rank]));
  const byRank = (a, b) => ranks.get(a) - ranks.get(b);
  return (branch) => {
    const passed = /* @__PURE__ */ new Set([branch]);
    const ahead = new Set(branch.exits.flatMap(({ to }) => to === branch ? [] : to));
    while (ahead.size > 1) {
      const next = [...ahead].sort(byRank).find(({ steps, exits }) => exits.length > 0 && steps.every(isIdle));
      if (next === void 0 || passed.size > MOST_BLOCKS) return [];
      ahead.delete(next);
      passed.add(next);
      for (const { to } of next.exits) if (!passed.has(to)) ahead.add(to);
    }
    return [...passed].slice(1);
  };
}
function dropMarks(blocks) {
  const marked = blocks.filter(({ steps }) => steps.some(isMark));
  for (const block of marked) block.steps = block.steps.filter((step) => !isMark(step));
  return marked.length > 0;
}
function clearIdleLoops(flow) {
  const idleArms = idleArmsIn(flow);
  const inner2 = blocksFrom(flow.entry).flatMap((head) => {
    const body = head.exits.length === 2 && head.steps.every(isIdle) ? idleArms(head) : [];
    if (!body.some((block) => leadsTo(block, head))) return [];
    return body.filter((block) => !leadsTo(head, block) && !leadsTo(block, head));
  });
  return dropMarks(inner2);
}
function clearIdleRows(flow) {
  const isMember = ({ kind }) => kind === "join" || kind === "spawn";
  const before = blocksBefore(flow, isMember);
  const between = new Set([...before].filter(({ steps }) => steps.some(isMember)));
  for (const { exits } of between) for (const { to } of exits) if (before.has(to)) between.add(to);
  const idleArms = idleArmsIn(flow);
  const isEmpty = (block) => between.has(block) && block.steps.every(isMark);
  return dropMarks(
    [...between].map(idleArms).filter((arms) => arms.every(isEmpty)).flat()
  );
}

// src/c/lower/passes/join-groups.ts
function handleOf({ operands }) {
  return operands.length > 0 ? numberOf(operands[0]) : void 0;
}
function isKnownJoin(step) {
  return step.kind === "join" && handleOf(step) !== void 0;
}
var JOINS = {
  mayBeMember: ({ kind }) => kind === "join",
  count: (steps) => steps.every((step) => isInvisible(step) || isKnownJoin(step) || step.kind === "load") ? steps.filter(isKnownJoin).length : void 0
};
function joinableBy(thread, threads) {
  return threads.filter((other) => other !== thread && other.identity.handle !== MAIN_HANDLE);
}
function groupJoins(threads, image, sharing) {
  const groups = /* @__PURE__ */ new Map();
  const canWait = (step, joins, joiner) => {
    const address = step.kind === "load" ? numberOf(step.operands[0]) : void 0;
    if (step.kind !== "load" || address === void 0) return false;
    const object = image.space.locate(address)?.object;
    if (object === void 0 || image.fault(address, step.bytes, "load") !== void 0) return false;
    const handles = joins.map(handleOf);
    const still = [
      joiner,
      ...threads.flatMap(({ identity, flow }) => handles.includes(identity.handle) ? [flow] : [])
    ];
    return !sharing.some(
      { object, start: address, end: address + step.bytes },
      ({ kind, flow }) => kind === "free" || kind === "store" && !still.includes(flow)
    );
  };
  const add = (joins, joiner) => {
    const handles = new Set(joins.map(handleOf));
    const members = joinableBy(joiner, threads).filter(
      ({ identity: { handle } }) => handles.has(handle) && !groups.has(handle)
    );
    if (joins.length < 2 || members.length < joins.length) return;
    const name = () => "the number of ended threads";
    const { address } = image.space.add({ kind: "internal", name, size: 8, fill: 0 });
    const group = { joins, count: constant(address) };
    for (const handle of handles) groups.set(handle, group);
  };
  for (const thread of threads) {
    for (const { steps } of blocksFrom(thread.flow.entry)) {
      let row = [];
      for (const step of steps) {
        if (isKnownJoin(step)) row.push(step);
        else if (row.length > 0 && !isInvisible(step) && !canWait(step, row, thread.flow)) {
          add(row, thread);
          row = [];
        }
      }
      add(row, thread);
    }
  }
  return groups;
}

// src/c/lower/passes/last-joins.ts
function lastJoins(flow, handles, awaitedBy) {
  const last = /* @__PURE__ */ new Set();
  const runningAt = /* @__PURE__ */ new Map([[flow.entry, new Set(handles)]]);
  settle(blocksFrom(flow.entry), [flow.entry], (block) => {
    const running = new Set(runningAt.get(block));
    for (const step of block.steps) {
      if (step.kind !== "join") continue;
      const before = running.size;
      for (const handle of awaitedBy(step)) running.delete(handle);
      if (before > 0 && running.size === 0) last.add(step);
      else last.delete(step);
    }
    return block.exits.flatMap(({ to }) => {
      const known2 = runningAt.get(to);
      const all = /* @__PURE__ */ new Set([...known2 ?? [], ...running]);
      runningAt.set(to, all);
      return all.size === known2?.size ? [] : [to];
    });
  });
  return last;
}

// src/c/lower/passes/joins.ts
function wait2(code, look) {
  code.waitUntil(look, () => code.emit({ kind: "note" }), SYNTHETIC);
}
var Joins = class {
  constructor(threads, groups, unit) {
    this.threads = threads;
    this.groups = groups;
    this.unit = unit;
    this.all = threads.flatMap(({ flow }) => stepsOf(flow)).filter(({ kind }) => kind === "join" || kind === "join-all");
  }
  threads;
  groups;
  unit;
  all;
  expand(thread) {
    const others = joinableBy(thread, this.threads);
    const last = thread.identity.handle === MAIN_HANDLE ? lastJoins(
      thread.flow,
      others.map(({ identity }) => identity.handle),
      (step) => (this.groupOf(step)?.joins ?? [step]).map(handleOf)
    ) : void 0;
    expandSteps(thread.flow, (step) => {
      if (step.kind === "join") return (code) => this.join(code, step, others, last?.has(step));
      if (step.kind === "join-all")
        return (code) => others.forEach((other) => this.awaitEnd(code, other, !other.isStarted));
      return step.kind === "end" ? (code) => this.end(code, step, thread) : void 0;
    });
  }
  groupOf(step) {
    const group = step.kind === "join" ? this.groups.get(handleOf(step)) : void 0;
    return group?.joins.includes(step) ? group : void 0;
  }
  awaitEnd(code, { identity }, mayNotStart) {
    wait2(code, () => {
      const hasEnded = code.load(cellOf(this.unit, identity, "has ended"), 8, SYNTHETIC);
      if (!mayNotStart) return hasEnded;
      return binary("||", hasEnded, not(code.load(cellOf(this.unit, identity, "has started"), 8, SYNTHETIC)));
    });
  }
  join(code, step, others, isLast = false) {
    const [handle] = step.operands;
    const group = this.groupOf(step);
    const isValid = isOneOf(
      handle,
      others.map(({ identity }) => identity.handle)
    );
    code.failIf(
      not(isValid),
      "unsupported",
      "This joins 'main', itself, or what is no thread, which cannot be modelled."
    );
    const joinOne = (other) => {
      if (group === void 0) this.awaitEnd(code, other, false);
      else if (step === group.joins[0])
        wait2(code, () => equals(code.load(group.count, 8, SYNTHETIC), group.joins.length));
      if (isLast) code.emit({ kind: "epilogue" });
      if (step.register !== void 0)
        setResult(code, step, code.load(cellOf(this.unit, other.identity, "result"), 8, SYNTHETIC));
    };
    code.choose(
      others.map((other) => ({ guard: equals(handle, other.identity.handle), body: () => joinOne(other) }))
    );
  }
  end(code, { operands: [result] }, { identity }) {
    const { handle } = identity;
    const joins = this.all.filter((step) => (handleOf(step) ?? handle) === handle);
    const count = this.groups.get(handle)?.count;
    const announce = () => {
      if (count !== void 0) code.store(count, 8, plus(code.load(count, 8, SYNTHETIC), 1), SYNTHETIC);
      if (joins.some(({ register }) => register !== void 0))
        code.store(cellOf(this.unit, identity, "result"), 8, result, SYNTHETIC);
      if (joins.some((step) => this.groupOf(step) === void 0))
        code.store(cellOf(this.unit, identity, "has ended"), 8, ONE, SYNTHETIC);
    };
    if (handle !== MAIN_HANDLE) code.locked(announce, SYNTHETIC);
    code.emit({ kind: "end" });
  }
};
function expandJoins(threads, groups, unit) {
  const joins = new Joins(threads, groups, unit);
  for (const thread of threads) joins.expand(thread);
}

// src/c/lower/passes/place-blocks.ts
const { basename } = require("node:path");
var Allocator = class {
  constructor(unit) {
    this.unit = unit;
  }
  unit;
  counts = /* @__PURE__ */ new Map();
  add({ allocation, origin }, size, row) {
    const { file, span } = this.unit.positions.of(origin);
    const call2 = `${allocation.name}@${basename(file)}:${span.line}`;
    const count = (this.counts.get(call2) ?? 0) + 1;
    this.counts.set(call2, count);
    const { kind, type } = allocation;
    const name = kind === "stack" && count === 1 && row === void 0 ? allocation.name : `${call2}#${count}`;
    const fill2 = kind === "zeroed" ? 0 : FRESH_BYTE;
    return this.unit.space.add({
      kind: kind === "stack" ? "local" : "heap",
      name: () => name,
      size,
      type,
      fill: fill2,
      row
    });
  }
};
function place(code, step, allocator, turn) {
  const [size] = step.operands;
  const { blocksPerCall, varyingBytes } = C_LIMITS;
  const known2 = size.kind === "constant" ? numberOf(size) ?? Infinity : void 0;
  if (known2 !== void 0 && turn === void 0)
    return setResult(code, step, constant(allocator.add(step, known2).address));
  const row = allocator.add(step, known2 ?? varyingBytes, known2 === void 0 ? "varying" : "fixed");
  let index = turn ?? ZERO;
  if (known2 === void 0) {
    const message2 = `A block whose size is not the same in all executions can have at most ${varyingBytes} bytes.`;
    code.failIf(binary("<u", constant(varyingBytes), size), "unsupported", message2);
    index = binary("+", index, binary("*", size, constant(blocksPerCall)));
  }
  const message = `One thread allocates more than ${blocksPerCall} blocks here, which cannot be modelled. Bound the loop.`;
  code.failIf(equals(turn ?? ZERO, blocksPerCall), "unsupported", message);
  setResult(code, step, plus(binary("*", index, constant(row.stride)), row.address));
  if (turn !== void 0) code.set(turn, plus(turn, 1));
}
function placeBlocks(flow, allocator) {
  const start = new Builder(flow, newBlock());
  const hasBlocks = expandSteps(flow, (step, block) => {
    if (step.kind !== "malloc") return void 0;
    const turn = isInLoop(block) ? start.variable(ZERO) : void 0;
    return (code) => code.refusing(() => place(code, step, allocator, turn));
  });
  start.prepend();
  return hasBlocks;
}

// src/c/lower/origin.ts
var NOWHERE = { span: { line: 1, column: 1, start: 0, end: 0 }, file: "", function: "" };
function runsWithin(origin, call2) {
  for (let outer = origin.caller; outer !== call2; outer = outer.caller) if (outer === void 0) return false;
  return true;
}
var Positions = class {
  constructor(debug, source) {
    this.debug = debug;
    this.source = source;
  }
  debug;
  source;
  locations = /* @__PURE__ */ new Map();
  calls = /* @__PURE__ */ new Map();
  positions = /* @__PURE__ */ new Map();
  of(origin) {
    return this.find(origin) ?? NOWHERE;
  }
  find(origin) {
    if (origin === void 0) return void 0;
    if (!this.positions.has(origin)) {
      const { location, caller } = origin;
      const position = this.at(location, caller?.isThreadStart ? void 0 : this.find(caller), 0);
      this.positions.set(origin, position ?? this.find(caller));
    }
    return this.positions.get(origin);
  }
  at(id, outer, depth) {
    if (id === void 0) return outer;
    checkNesting(depth);
    const [location, span] = this.located(id);
    const site = this.at(location.inlinedAt, outer, depth + 1);
    if (span === void 0) return site;
    const call2 = site && this.callAt(site, location.function);
    return { span, call: call2, file: location.file, function: location.function };
  }
  /** All steps of one expanded call get the same object. */
  callAt(site, callee) {
    const known2 = this.calls.get(site);
    if (known2?.callee === callee) return known2;
    const call2 = { callee, span: site.span, ...site.call && { caller: site.call } };
    this.calls.set(site, call2);
    return call2;
  }
  located(id) {
    let entry2 = this.locations.get(id);
    if (entry2 === void 0) {
      const location = this.debug.location(id);
      this.locations.set(
        id,
        entry2 = [location, location.line > 0 ? this.source.spanAt(location) : void 0]
      );
    }
    return entry2;
  }
};

// src/c/lower/passes/promote.ts
var MOST_ELEMENTS = 32;
function reachOf(space, address, bytes) {
  const index = address.kind === "constant" ? ZERO : splitSum(address)[0];
  const located = baseOf(space, address);
  if (located === void 0) return void 0;
  const { object, offset: base, size } = located;
  if (address.kind === "constant")
    return base >= 0 && base + bytes <= size ? { object, index, base, offsets: [base] } : void 0;
  const stride = strideOf(index);
  const first = (base % stride + stride) % stride;
  const length = Math.floor((size - bytes - first) / stride) + 1;
  if (length < 1 || length > MOST_ELEMENTS) return void 0;
  return { object, index, base, offsets: Array.from({ length }, (_, element) => first + element * stride) };
}
function promotable(flow, space, isPrivate) {
  const { accesses, exposed } = pointersOf(flow, space);
  const calls = /* @__PURE__ */ new Map();
  for (const step of stepsOf(flow))
    if ("local" in step && (step.kind === "enter" || !calls.has(step.local)))
      calls.set(step.local, step.origin.caller);
  const fits2 = ({ step, kind, address, bytes = Infinity }, object) => kind !== "free" && bytes <= LONGEST_UNROLLED && reachOf(space, address, bytes)?.object === object && runsWithin(step.origin, calls.get(object));
  const verdicts = new Map([...calls.keys()].map((object) => [object, true]));
  for (const access2 of accesses) {
    const objects2 = [...access2.targets].filter((target) => target !== EXPOSED);
    for (const object of objects2)
      verdicts.set(object, verdicts.get(object) !== false && objects2.length === 1 && fits2(access2, object));
  }
  const objects = new Set(
    [...verdicts.keys()].filter(
      (object) => verdicts.get(object) && !exposed.has(object) && isPrivate(object)
    )
  );
  const copies = accesses.flatMap(
    ({ step, kind }) => step.kind === "copy" && kind === "store" ? [step.operands] : []
  );
  for (let size = Infinity; objects.size < size; ) {
    size = objects.size;
    for (const operands of copies) {
      const [to, from] = [0, 1].map((side) => baseOf(space, operands[side])?.object);
      if (to !== void 0 && objects.has(to) && from !== void 0 && (objects.has(from) || from.kind === "constant"))
        continue;
      for (const side of [to, from]) if (side !== void 0) objects.delete(side);
    }
  }
  return objects;
}
function cellsFor(code, ranges) {
  const cuts = [...new Set(ranges.flat())].sort((a, b) => a - b);
  const covered = new Set(
    ranges.flatMap(([start, end]) => Array.from({ length: end - start }, (_, byte) => start + byte))
  );
  return cuts.flatMap(
    (offset, index) => covered.has(offset) ? [{ offset, bytes: cuts[index + 1] - offset, term: code.register() }] : []
  );
}
function access(code, step, reach, cells2) {
  const { object, base, offsets } = reach;
  const { bytes } = step;
  const index = code.keep(reach.index);
  const isInside = isOneOf(
    index,
    offsets.map((offset) => offset - base)
  );
  code.failIf(
    not(isInside),
    "invalid-access",
    `This accesses memory outside the bounds of ${object.name()}.`
  );
  if (step.kind === "load") {
    const [first, ...others] = offsets;
    const choose = (rest, offset) => conditional(equals(index, offset - base), assemble(cells2, offset, bytes), rest);
    return setResult(code, step, others.reduce(choose, assemble(cells2, first, bytes)));
  }
  const term = code.keep(step.operands[1]);
  for (const offset of offsets) {
    for (const cell of cells2.filter((each) => each.offset >= offset && each.offset < offset + bytes)) {
      const part = assemble([{ offset, bytes, term }], cell.offset, cell.bytes);
      code.set(cell.term, conditional(equals(index, offset - base), part, cell.term));
    }
  }
}
function promote(flow, image, isPrivate) {
  const { space } = image;
  const objects = promotable(flow, space, (object) => isPrivate(object) && !image.freed.has(object));
  if (objects.size === 0) return false;
  const promotedAt = (address, bytes) => {
    const reach = reachOf(space, address, bytes);
    return reach !== void 0 && objects.has(reach.object) ? reach : void 0;
  };
  const isPromotedCopy = ({ kind, operands }) => operands.slice(0, kind === "copy" ? 2 : 1).some((address) => promotedAt(address, numberOf(operands[2]) ?? 0));
  expandSteps(
    flow,
    (step) => (step.kind === "copy" || step.kind === "fill") && isPromotedCopy(step) ? (code) => expandCopy(code, step, space, declaredCells()) : void 0
  );
  const reaches = /* @__PURE__ */ new Map();
  const ranges = new Map([...objects].map((object) => [object, []]));
  for (const step of stepsOf(flow)) {
    if (step.kind !== "load" && step.kind !== "store") continue;
    const reach = promotedAt(step.operands[0], step.bytes);
    if (reach === void 0) continue;
    reaches.set(step, reach);
    for (const offset of reach.offsets) ranges.get(reach.object)?.push([offset, offset + step.bytes]);
  }
  const start = new Builder(flow, newBlock());
  const cells2 = new Map([...ranges].map(([object, used]) => [object, cellsFor(start, used)]));
  const initialize2 = (code, object) => {
    for (const { offset, bytes, term } of cells2.get(object) ?? [])
      code.set(term, constant(image.read(object.address + offset, bytes)));
  };
  expandSteps(flow, (step) => {
    if ("local" in step && objects.has(step.local))
      return (code) => step.kind === "enter" ? initialize2(code, step.local) : void 0;
    const reach = reaches.get(step);
    return reach && ((code) => access(code, step, reach, cells2.get(reach.object) ?? []));
  });
  for (const object of objects) initialize2(start, object);
  start.prepend();
  return true;
}

// src/c/lower/passes/refuse-unknowns.ts
function clearUnknownBranches(flow) {
  const steps = stepsOf(flow);
  const unknown3 = new Set(steps.filter(({ kind }) => kind === "unknown").map(({ register }) => register));
  const isUnknown = (term) => registersOf(term).some((register) => unknown3.has(register));
  if (unknown3.size === 0) return false;
  for (const { kind, register, operands } of steps)
    if (kind === "assign" && isUnknown(operands[0])) unknown3.add(register);
  const branches = blocksFrom(flow.entry).filter(
    ({ exits }) => exits.some(({ guard }) => guard && isUnknown(guard))
  );
  dropMarks(branches.flatMap(idleArmsIn(flow)));
  return true;
}
function refuseUnknowns(flow) {
  expandSteps(
    flow,
    (step) => step.kind === "unknown" ? (code) => code.fail("unsupported", step.refusal) : void 0
  );
}

// src/c/lower/passes/interpreter.ts
var Interpreter = class {
  constructor(image, observer) {
    this.image = image;
    this.observer = observer;
  }
  image;
  observer;
  registers = [];
  /** The objects whose address has been stored or disguised. */
  exposed = /* @__PURE__ */ new Set();
  evaluate(term) {
    switch (term.kind) {
      case "constant":
        return term.value;
      case "register":
        return this.registers[term.register] ?? 0;
      case "unary": {
        const operand = this.evaluate(term.operand);
        const result = applyUnary(term.operator, operand, term.bits);
        if (disguises(term.operator, operand, result)) this.expose(operand);
        return result;
      }
      case "binary": {
        const left = this.evaluate(term.left);
        const right = this.evaluate(term.right);
        const result = applyBinary(term.operator, left, right, term.bits);
        if (disguises(term.operator, left, result)) this.expose(left);
        if (disguises(term.operator, right, result)) this.expose(right);
        return result;
      }
      case "conditional":
        return this.evaluate(this.evaluate(term.condition) === 0 ? term.ifFalse : term.ifTrue);
      default:
        return 0;
    }
  }
  /** False, with nothing changed, for a step that fails or is of another kind. */
  execute(step) {
    const { image, observer } = this;
    if (step.kind === "assign") return this.give(step, this.evaluate(step.operands[0]));
    const [first, second, third] = step.operands.map((operand) => this.evaluate(operand));
    switch (step.kind) {
      case "load":
        return this.touch(first, step.bytes, "load") && this.give(step, image.read(first, step.bytes));
      case "store":
        if (!this.touch(first, step.bytes, "store")) return false;
        this.expose(second);
        writeValue(image.bytesAt(first, step.bytes), 0, step.bytes, second);
        return true;
      case "copy":
      case "fill": {
        if (third === 0) return true;
        if (typeof third !== "number" || third < 0 || !this.touch(first, third, "store")) return false;
        if (step.kind === "fill") image.bytesAt(first, third).fill(Number(second));
        else if (this.touch(second, third, "load"))
          image.bytesAt(first, third).set(image.bytesAt(second, third));
        else return false;
        return true;
      }
      case "malloc":
        return first >= 0 && first <= C_LIMITS.objectBytes && this.give(step, observer.allocate(step, Number(first)).address);
      case "free": {
        const object = image.space.locate(first)?.object;
        return object?.address === first && !image.freed.has(object) && this.setAlive(object, false);
      }
      case "enter":
      case "leave":
        return this.setAlive(step.local, step.kind === "enter");
      default:
        return step.kind === "place" || step.kind === "note" || step.kind === "mfence";
    }
  }
  give({ register }, value) {
    if (register !== void 0) this.registers[register] = value;
    return true;
  }
  setAlive(object, isAlive) {
    this.observer.touch(wholeOf(object), true);
    if (isAlive) this.image.freed.delete(object);
    else this.image.freed.add(object);
    return true;
  }
  touch(address, bytes, access2) {
    if (this.image.fault(address, bytes, access2) !== void 0 || isFutexQueue(address)) return false;
    const { object } = this.image.space.locate(address);
    this.observer.touch({ object, start: Number(address), end: Number(address) + bytes }, access2 === "store");
    return true;
  }
  expose(value) {
    const located = this.image.space.locate(value);
    if (located !== void 0) this.exposed.add(located.object);
  }
};

// src/c/lower/passes/run-start.ts
var MOST_STEPS = 2e6;
var MOST_STEPS_BETWEEN_EVENTS = 1e4;
var MOST_BYTES_TOUCHED = 2 ** 30;
var MOST_BLOCKS2 = 2e4;
var MOST_LAUNCHES = 48;
var Start = class {
  constructor(main, heap, limit = MOST_STEPS) {
    this.main = main;
    this.heap = heap;
    this.interpreter = new Interpreter(new Image(heap.space), this);
    this.block = main.entry;
    const beforeEvents = blocksBefore(main, ({ kind }) => kind === "spawn" || kind === "join");
    const isWorthwhile = () => this.launches.length === 0 || this.steps - this.restingPoint < MOST_STEPS_BETWEEN_EVENTS && beforeEvents.has(this.block);
    while (this.steps < limit && this.bytesTouched < MOST_BYTES_TOUCHED && isWorthwhile() && this.advance()) {
      this.steps++;
      if (this.depth === 0 && this.launches.length === 0) this.restingPoint = this.steps;
    }
  }
  main;
  heap;
  interpreter;
  /** The first has the handle after that of `main`. */
  launches = [];
  /** The threads that `main` must have seen end before it goes on, by their handles. */
  awaited = /* @__PURE__ */ new Map();
  touches = [];
  steps = 0;
  /** The number of steps after the last event, or without one, after the last step outside any section. */
  restingPoint = 0;
  block;
  index = 0;
  depth = 0;
  allocations = 0;
  bytesTouched = 0;
  touch(extent, writes) {
    const launches = this.launches.length;
    if (extent.end !== Infinity) this.bytesTouched += extent.end - extent.start;
    if (launches > 0) this.touches.push({ ...extent, writes, launches, lastEvent: this.restingPoint });
  }
  allocate(step, size) {
    return this.heap.blocks[this.allocations++] ??= this.heap.allocator.add(step, size);
  }
  /** What is left of `main`. Takes the locals that will live again out of the image's freed objects. */
  rest() {
    const { registers, image } = this.interpreter;
    const steps = this.block.steps.slice(this.index).map((step) => ({ ...step }));
    const flow = copyOf({ ...this.main, entry: { steps, exits: this.block.exits } });
    const code = new Builder(flow, newBlock());
    registers.forEach((value, register) => code.set({ kind: "register", register }, constant(value)));
    for (const step of stepsOf(flow))
      if (step.kind === "enter" && image.freed.delete(step.local))
        code.emit({ kind: "leave", local: step.local });
    for (const [handle, origin] of this.awaited) {
      code.origin = origin;
      code.emit({ kind: "join" }, [constant(handle)]);
    }
    code.prepend();
    return flow;
  }
  advance() {
    const { steps, exits } = this.block;
    if (this.index < steps.length) {
      if (!this.execute(steps[this.index])) return false;
      this.index++;
      return true;
    }
    const open = exits.filter(({ guard }) => guard === void 0 || this.interpreter.evaluate(guard) !== 0);
    if (open.length !== 1 || open[0].waits) return false;
    [this.block, this.index] = [open[0].to, 0];
    return true;
  }
  execute(step) {
    const { interpreter, launches, awaited } = this;
    switch (step.kind) {
      case "lock":
        this.depth++;
        return true;
      case "unlock":
        return this.depth > 0 && this.depth-- > 0;
      case "reserve":
        if (this.depth > 0 || awaited.size > 0 || launches.length === MOST_LAUNCHES) return false;
        this.depth++;
        return interpreter.give(step, MAIN_HANDLE + launches.length + 1);
      case "spawn": {
        const [routine, argument] = step.operands.map((operand) => constant(interpreter.evaluate(operand)));
        launches.push({ routine, argument, creation: step.creation });
        this.depth--;
        return this.noteEvent();
      }
      case "join": {
        const handle = Number(interpreter.evaluate(step.operands[0]));
        const isRunning = handle > MAIN_HANDLE && handle <= MAIN_HANDLE + launches.length && !awaited.has(handle);
        if (this.depth > 0 || step.register !== void 0 || !isRunning) return false;
        awaited.set(handle, step.origin);
        return this.noteEvent();
      }
      case "membarrier":
        return launches.length === 0 && this.depth === 0;
      case "malloc":
        return this.allocations < MOST_BLOCKS2 && interpreter.execute(step);
      default:
        return interpreter.execute(step);
    }
  }
  noteEvent() {
    this.restingPoint = this.steps + 1;
    return true;
  }
};

// src/c/lower/passes/spins.ts
var MOST_DERIVED = 6;
function variable(register) {
  return { kind: "register", register };
}
function termsOf(item) {
  return "kind" in item ? item.operands : item.guard ? [item.guard] : [];
}
function countIn(term, counter) {
  if (term.kind === "register") return term.register === counter ? { offset: 0, bits: 64 } : void 0;
  if (term.kind !== "unary" && term.kind !== "binary") return void 0;
  const inner2 = countIn(term.kind === "unary" ? term.operand : term.left, counter);
  if (inner2 === void 0) return void 0;
  const bits = Math.min(inner2.bits, term.bits ?? 32);
  if (term.kind === "unary") return term.operator.endsWith("signed") ? { ...inner2, bits } : void 0;
  const added = numberOf(term.right);
  if (added === void 0 || inner2.offset !== 0 || !["+", "-"].includes(term.operator)) return void 0;
  return { offset: term.operator === "+" ? added : -added, bits };
}
function comparisonIn(test, counter, stride) {
  if (test.kind === "unary" && test.operator === "!") return comparisonIn(test.operand, counter, stride);
  const compares = test.kind === "binary" && isComparison(test);
  const sides = compares ? [test.left, test.right] : [test, ZERO];
  const [own, bound] = registersOf(sides[0]).includes(counter) ? sides : sides.toReversed();
  const count = countIn(own, counter);
  if (!count || ![0, stride].includes(count.offset) || registersOf(bound).includes(counter)) return void 0;
  return { bound, bits: count.bits, isOrder: compares && test.operator !== "==" && test.operator !== "!=" };
}
function spinsOn(turn, counter, changed, live) {
  const derived = /* @__PURE__ */ new Map([[counter, variable(counter)]]);
  const conditions = [];
  const rest = [];
  for (const [index, item] of turn.entries()) {
    const terms = termsOf(item);
    const used = terms.flatMap(registersOf);
    const register = "kind" in item ? item.register : void 0;
    if (!used.some((each) => derived.has(each))) {
      if (register === counter) return [];
      if (register !== void 0) derived.delete(register);
      rest.push(item);
      continue;
    }
    if (index - rest.length > MOST_DERIVED || used.some((each) => changed.has(each) && !derived.has(each)))
      return [];
    const term = substitute(terms[0], (each) => derived.get(each));
    if (!("kind" in item)) conditions.push(term);
    else if (item.kind === "assign") derived.set(register, term);
    else return [];
  }
  const next = countIn(derived.get(counter), counter);
  if (next === void 0 || Math.abs(next.offset) !== 1) return [];
  const stride = next.offset;
  const carried = live.filter((each) => each !== counter);
  const comparisons = conditions.flatMap((condition) => comparisonIn(condition, counter, stride) ?? []);
  if (comparisons.length < conditions.length || carried.some((each) => derived.has(each))) return [];
  const isRising = stride === 1;
  const highest = 2 ** (Math.min(32, next.bits, ...comparisons.map(({ bits }) => bits)) - 1) - 2;
  return comparisons.filter((own) => comparisons.every((other) => other === own || other.isOrder)).map(({ bound }) => ({
    counter: variable(counter),
    isRising,
    highest,
    conditions,
    bound,
    rest,
    carried: carried.map(variable)
  }));
}
function mayCount({ kind, operands }) {
  const [source] = kind === "assign" && "operator" in operands[0] ? registersOf(operands[0]) : [];
  return source !== void 0 && Math.abs(countIn(operands[0], source)?.offset ?? 0) === 1;
}
function spinsOf(turn, liveAtHead) {
  const steps = turn.filter((item) => "kind" in item);
  if (!steps.some(({ kind }) => kind === "load") || !steps.some(mayCount)) return [];
  let depth = 0;
  for (const { kind } of steps) {
    depth += kind === "lock" ? 1 : kind === "unlock" ? -1 : 0;
    if (depth < 0 || kind === "store" && depth === 0) return [];
  }
  const changed = new Set(steps.flatMap(({ register }) => register ?? []));
  const live = depth === 0 ? [...changed].filter((register) => liveAtHead().has(register)) : [];
  return live.flatMap((counter) => spinsOn(turn, counter, changed, live));
}

// src/c/lower/passes/turns.ts
var MOST_TURNS = 8;
var MOST_VISITS = 200;
var Turns = class {
  /** `mayTake` picks the steps and exits that a turn may have. */
  constructor(flow, mayTake) {
    this.mayTake = mayTake;
    this.ranks = new Map(blocksFrom(flow.entry).map((block, rank) => [block, rank]));
    this.idleArms = idleArmsIn(flow);
  }
  mayTake;
  ranks;
  exits = /* @__PURE__ */ new Map();
  idleArms;
  heads() {
    const heads = /* @__PURE__ */ new Set();
    for (const block of this.ranks.keys())
      for (const { to } of block.exits) if (!this.isBefore(block, to)) heads.add(to);
    return heads;
  }
  /** Some of them. None goes round an inner loop. */
  from(head) {
    const turns = [];
    let visits = 0;
    const visit = (block, before) => {
      if (turns.length === MOST_TURNS || ++visits > MOST_VISITS || !block.steps.every(this.mayTake)) return;
      const exits = this.exits.get(block) ?? this.exitsOf(block);
      this.exits.set(block, exits);
      for (const exit3 of exits) {
        if (!this.mayTake(exit3)) continue;
        const turn = [...before, ...block.steps, exit3];
        if (exit3.to === head) turns.push(turn);
        else if (this.isBefore(block, exit3.to)) visit(exit3.to, turn);
      }
    };
    visit(head, []);
    return turns;
  }
  isBefore(a, b) {
    return this.ranks.get(a) < this.ranks.get(b);
  }
  /** A branch whose arms have only places, as one between pausing and yielding does, is one exit. */
  exitsOf(branch) {
    const arms = branch.exits.length > 1 ? this.idleArms(branch) : [];
    if (arms.length === 0) return branch.exits;
    const exits = [branch, ...arms].flatMap((block) => block.exits);
    const ends = new Set(exits.map(({ to }) => to).filter((to) => !arms.includes(to)));
    const goesOn = (block) => (block.exits.length > 1 || block.exits[0].guard === void 0) && block.exits.every(({ to }) => ends.has(to) || this.isBefore(block, to));
    const isEmpty = (arm) => goesOn(arm) && arm.steps.every(({ kind }) => kind === "place");
    return ends.size === 1 && arms.every(isEmpty) ? [{ to: [...ends][0], origin: branch.exits[0].origin }] : branch.exits;
  }
};

// src/c/lower/passes/skip-spins.ts
var FEWEST_SKIPPED = 16;
var KINDS = ["assign", "load", "store", "lock", "unlock", "mfence", "place"];
function skipOf({ counter, isRising, highest, conditions, bound }) {
  const target = plus(bound, isRising ? -2 : 2);
  const [low, high] = isRising ? [counter, target] : [target, counter];
  const guard = [
    binary("<=", constant(isRising ? 0 : 1), low),
    binary("<=", low, constant(highest)),
    binary("<=", plus(low, FEWEST_SKIPPED), high),
    binary("<=", high, constant(highest)),
    ...conditions,
    ...conditions.map(
      (each) => substitute(each, (register) => register === counter.register ? target : void 0)
    )
  ].reduce((a, b) => binary("&&", a, b));
  return { target, guard };
}
function repeat(code, { rest, carried }) {
  const demand = (guard) => code.choose([{ guard }]);
  const before = carried.map((each) => code.variable(each));
  for (const item of rest) {
    const [first, second] = termsOf(item);
    code.origin = item.origin;
    if (!("kind" in item)) demand(first ?? constant(1));
    else if (item.kind === "assign") code.emit({ kind: "assign" }, [first], item.register);
    else if (item.kind === "load")
      code.emit({ kind: "load", bytes: item.bytes, synthetic: item.synthetic }, [first], item.register);
    else if (item.kind === "store") demand(binary("==", code.load(first, item.bytes, SYNTHETIC), second));
  }
  carried.forEach((each, index) => demand(binary("==", each, before[index])));
}
function addWays(flow, head, spins) {
  const loop = { ...head };
  const { origin } = loop.steps[0] ?? loop.exits[0];
  Object.assign(head, { steps: [], exits: [{ to: loop, origin }] });
  for (const spin of spins) {
    const { target, guard } = skipOf(spin);
    const code = new Builder(flow, newBlock());
    head.exits.push({ to: code.block, origin, guard, skipsTurns: true });
    code.origin = origin;
    code.locked(() => repeat(code, spin), SYNTHETIC);
    code.origin = origin;
    code.set(spin.counter, target);
    code.jump(head);
  }
}
function skipSpins(flow) {
  if (!stepsOf(flow).some(mayCount)) return;
  const turns = new Turns(
    flow,
    (item) => "kind" in item ? KINDS.includes(item.kind) : !item.spurious && !item.waits
  );
  let liveness;
  const found = [...turns.heads()].map((head) => {
    const liveAtHead = () => (liveness ??= new Liveness(blocksFrom(flow.entry))).at(head);
    return { head, spins: turns.from(head).flatMap((turn) => spinsOf(turn, liveAtHead)) };
  });
  for (const { head, spins } of found) {
    const long = spins.filter(
      ({ isRising, bound }) => !isRising || (valueOf(bound) ?? Infinity) > FEWEST_SKIPPED
    );
    if (long.length > 0) addWays(flow, head, long);
  }
}

// src/c/lower/pipeline.ts
var ROUNDS2 = 4;
function keepInRegisters(flow, image, isPrivate) {
  simplify(flow, readOnlyCells(image));
  for (let round = 0; round < ROUNDS2 && promote(flow, image, isPrivate); round++)
    simplify(flow, readOnlyCells(image));
  if (clearIdleLoops(flow)) simplify(flow, readOnlyCells(image));
  if (cutDelays(flow)) simplify(flow, readOnlyCells(image));
}
function prepare({ flow, identity }, unit) {
  const image = new Image(unit.space);
  keepInRegisters(flow, image, ({ owner }) => owner === identity.handle);
  for (let round = 0; round < ROUNDS2 && clearUnknownBranches(flow); round++)
    simplify(flow, readOnlyCells(image));
  drawResidues(flow);
  refuseUnknowns(flow);
  if (clearIdleRows(flow)) simplify(flow, readOnlyCells(image));
}
function exploitSharing(threads, unit, { interpreter: { image, exposed } }) {
  const flows = threads.map(({ flow }) => flow);
  const starts = new Starts(threads, unit);
  const folded = [];
  const blockCounts = /* @__PURE__ */ new Map();
  for (let round = 1; ; round++) {
    const sharing = new Sharing(flows, unit.space, [...unit.globals.exposed, ...exposed], folded);
    if (round > ROUNDS2) return sharing;
    const before = folded.length;
    let isSettled = true;
    for (const flow of flows) {
      unit.checkTime();
      const fixed = sharing.fixedCells(image, flow);
      const { length: blocks } = blocksFrom(flow.entry);
      if (blocks === blockCounts.get(flow) && !hasLoadToFold(flow, fixed)) continue;
      blockCounts.set(flow, blocks);
      isSettled = false;
      simplify(flow, fixed);
      starts.peel(flow, fixed);
      if (peelRows(flow, fixed, JOINS)) simplify(flow, fixed);
    }
    if (isSettled || folded.length === before) return sharing;
  }
}
function firstConflict({ touches }, threads, sharing) {
  const launchOf = new Map(threads.map(({ flow, launch }) => [flow, launch ?? Infinity]));
  return touches.find(
    (touch) => sharing.some(
      touch,
      ({ flow, kind }) => launchOf.get(flow) < touch.launches && (touch.writes || kind !== "load")
    )
  );
}
function startProgram(unit, heap) {
  const identity = { handle: MAIN_HANDLE, name: "main" };
  const main = translateMain(unit, LIBRARY, identity);
  prepare({ identity, flow: main, isStarted: true }, unit);
  let start = new Start(main, heap);
  let limit = start.restingPoint;
  if (start.steps > limit) start = new Start(main, heap, limit);
  for (let mayGuess = true; ; ) {
    const { image } = start.interpreter;
    const flow = start.rest();
    unit.guesses = mayGuess ? image : void 0;
    simplify(flow, readOnlyCells(image));
    const threads = new Launches(
      unit,
      start,
      { identity, flow, isStarted: true },
      (other) => prepare(other, unit)
    ).all;
    const flows = threads.map((thread) => thread.flow);
    const sharing = exploitSharing(threads, unit, start);
    const conflict = firstConflict(start, threads, sharing);
    if (conflict !== void 0) limit = conflict.lastEvent;
    else if (hasDoubtfulGuess(flows, sharing, unit)) mayGuess = false;
    else return { image, threads, sharing };
    start = new Start(main, heap, limit);
  }
}
function lower(unit) {
  const allocator = new Allocator(unit);
  const { image, threads, sharing } = startProgram(unit, { space: unit.space, allocator, blocks: [] });
  const flows = threads.map(({ flow }) => flow);
  expandJoins(threads, groupJoins(threads, image, sharing), unit);
  const cutter = usedCells(flows, unit.space);
  for (const flow of flows) {
    unit.checkTime();
    if (placeBlocks(flow, allocator)) simplify(flow, readOnlyCells(image));
    expandCopies(flow, unit.space, cutter);
    keepInRegisters(
      flow,
      image,
      (object) => (object.kind === "global" || object.owner !== void 0) && sharing.isPrivate(object, flow)
    );
    dropFirstEntries(flow);
  }
  gatherStarts(threads, unit, readOnlyCells(image));
  flows.forEach(skipSpins);
  flows.forEach(flattenSections);
  return {
    name: unit.source.name,
    shared: [],
    threads: threads.map(({ identity, flow, isStarted }) => ({
      ...emit(identity.name, flow, unit),
      waitsToStart: !isStarted
    })),
    memory: byteMemoryOf(image),
    main: 0
  };
}

// src/c/lower/translate/unit.ts
var LONG = 3e4;
var Unit = class {
  constructor(module, source, isLate) {
    this.module = module;
    this.source = source;
    this.isLate = isLate;
    this.globals = new Globals(module, this.space);
    this.positions = new Positions(module.debug, source);
  }
  module;
  source;
  isLate;
  space = new AddressSpace();
  globals;
  positions;
  /** While this is set, a function pointer is taken to stay as it is here, which saves expanding all the others. */
  guesses;
  internals = /* @__PURE__ */ new Map();
  taken = /* @__PURE__ */ new Map();
  steps = 0;
  stepsIn = /* @__PURE__ */ new Map();
  /** The one object of this name that the threads library keeps. It starts as zeros. */
  internal(name, size) {
    const object = this.internals.get(name) ?? this.space.add({ kind: "internal", name: () => name, size, fill: 0 });
    this.internals.set(name, object);
    return object;
  }
  addressTaken(except) {
    const functions = this.taken.get(except.join()) ?? this.module.addressTaken(except).flatMap((name) => this.module.function(name) ?? []);
    this.taken.set(except.join(), functions);
    return functions;
  }
  guessCallee(cell) {
    if (this.guesses === void 0 || this.guesses.fault(cell, 8, "load") !== void 0) return void 0;
    const name = this.globals.functionAt(Number(this.guesses.read(cell, 8)));
    return name === void 0 ? void 0 : this.module.function(name);
  }
  checkTime() {
    if (this.isLate())
      throw new ToolError(OUT_OF_TIME, "The time limit came before the search could begin. Raise --timeout.");
  }
  /** Counts one more expanded call against the limit. */
  charge(definition) {
    this.checkTime();
    const { instructions } = factsOf(definition);
    this.stepsIn.set(definition, (this.stepsIn.get(definition) ?? 0) + instructions);
    if (this.steps > LONG) tuneForLongWork();
    if ((this.steps += instructions) <= C_LIMITS.steps) return;
    const [{ name }] = [...this.stepsIn].reduce((most, each) => each[1] > most[1] ? each : most);
    throw new TooLarge(
      `With every call expanded, the program has more than ${C_LIMITS.steps} steps. The largest share is in the calls of ${quote(name)}.`
    );
  }
};

// src/c/lower/lower-module.ts
function failure(code, message) {
  return { ok: false, diagnostics: [fileDiagnostic("error", code, message)] };
}
function lowerModule(ir, source, isLate = () => false) {
  try {
    const module = new IrModule(ir);
    if (!module.function("main")?.blocks.size)
      return failure(
        "no-main",
        "The file defines no 'main'. A harness has a 'main' that starts threads and calls the code to check."
      );
    return { ok: true, value: lower(new Unit(module, source, isLate)), diagnostics: [] };
  } catch (error) {
    if (error instanceof UnreadableIr)
      return failure("unreadable-clang-output", `What clang wrote cannot be read: ${error.message}.`);
    if (error instanceof TooLarge || error instanceof Refusal) return failure("too-large", error.message);
    throw error;
  }
}

// src/c/places/inserted.ts
var LAST_SPLICES = new RegExp(`(?:${SPLICE})+$`);
function beforeSplices(text, offset) {
  const near = text.slice(Math.max(0, offset - 200), offset);
  return offset - (LAST_SPLICES.exec(near)?.[0].length ?? 0);
}
function hasInsertedFence({ threads }, edits, files) {
  const shifts = /* @__PURE__ */ new Map();
  const inserted = edits.map(({ path, start, end, text }) => {
    const shift2 = shifts.get(path) ?? 0;
    shifts.set(path, shift2 + text.length - (end - start));
    const before = files.find((file) => file.path === path)?.text ?? "";
    return { path, start: beforeSplices(before, start) + shift2, end: start + shift2 + text.length };
  });
  const isInserted = ({ path, start, end }) => inserted.some(
    (range) => range.path === path && start < range.end && (range.start <= start || range.start < end)
  );
  return threads.some(
    ({ transitions }) => transitions.some(
      ({ instruction, span, call: call2 }) => drainsBuffer(instruction) && (isInserted(span) || callChain(call2).some((each) => isInserted(each.span)))
    )
  );
}

// src/c/places/layout.ts
var WAIVER = /tso-lint\s*:\s*allow/i;
var Layout = class _Layout {
  constructor(file) {
    this.file = file;
  }
  file;
  known;
  /** One level of indentation. */
  get unit() {
    return this.habits.unit;
  }
  /** Whether the brace after an `if`, `else` or loop usually stands on a line of its own. */
  get bracesStandAlone() {
    return this.habits.bracesStandAlone;
  }
  /** The functions that the harness does not use have a say too. */
  get habits() {
    const { file } = this;
    if (this.known !== void 0) return this.known;
    if (file.kept !== file.text) return this.known = new _Layout(file.withText(file.text)).habits;
    const { code } = file;
    const steps = /* @__PURE__ */ new Map();
    let alone = 0;
    code.tokens.forEach(({ text }, token) => {
      if (text !== "{") return;
      const head = this.headBefore(token);
      if (HEADS.has(code.text(head)) || code.text(head) === "else")
        alone += this.indentOf(token) === void 0 ? -1 : 1;
      const [outer, inner2] = [this.indentOf(code.partner(token)), this.indentOf(token + 1)];
      if (outer === void 0 || inner2 === void 0 || inner2 === outer || !inner2.startsWith(outer)) return;
      const step = inner2.slice(outer.length);
      steps.set(step, (steps.get(step) ?? 0) + 1);
    });
    const unit = [...steps].sort(([, a], [, b]) => b - a)[0]?.[0] ?? "    ";
    return this.known = { unit, bracesStandAlone: alone > 0 };
  }
  /** The white space before a token that is the first thing on its line. */
  indentOf(token) {
    const start = this.file.code.tokens.at(token)?.start;
    return start === void 0 ? void 0 : this.file.lines.indentBefore(start);
  }
  lineOf(token) {
    return this.file.lines.lineAt(this.file.code.tokens[token].start);
  }
  indentOfLine(token) {
    return /^[ \t]*/.exec(this.file.lines.textOf(this.lineOf(token)))?.[0] ?? "";
  }
  startsLabel(token) {
    return this.file.code.text(token) === "case" || this.file.code.text(token + 1) === ":";
  }
  /** The keyword or macro that governs the body that starts here. */
  headBefore(token) {
    const { code } = this.file;
    return Math.max(code.text(token - 1) === ")" ? code.partner(token - 1) - 1 : token - 1, 0);
  }
  /** Whether the code on the line above leads into this token and has a waiver, which a new line would cut off. */
  followsWaiver(token) {
    const { code, text, lines } = this.file;
    if (!LEADS_ON.has(code.text(token - 1))) return false;
    const { end } = code.tokens[token - 1];
    return WAIVER.test(text.slice(end, lines.endOf(lines.lineAt(end))));
  }
  /** Whether a waiver stands on the token's line or right above it, and so would lose what is moved off that line. */
  isUnderWaiver(token) {
    const { code, text, lines } = this.file;
    const line = this.lineOf(token);
    const first = indexAt(code.tokens, lines.startOf(line));
    return WAIVER.test(text.slice(this.lineStartAbove(first), lines.endOf(line))) || this.followsWaiver(first);
  }
  /** The start of the token's line, or of the comments that stand right above it and so belong to it. */
  lineStartAbove(token) {
    const { tokens, lines, code } = this.file;
    let line = this.lineOf(token);
    for (let at = indexAt(tokens, code.tokens[token].start) - 1; tokens[at]?.kind === "comment"; at--) {
      const { start, end } = tokens[at];
      if (lines.indentBefore(start) === void 0 || lines.lineAt(end) < line - 1) break;
      line = lines.lineAt(start);
    }
    return lines.startOf(line);
  }
  /** Where the token's line ends, after any comments. Nothing if code follows on it, or a backslash. */
  lineEndAfter(token) {
    const { tokens, text, lines, code } = this.file;
    let at = indexAt(tokens, code.tokens[token].start);
    for (; at + 1 < tokens.length && !hasLineEnd(text, tokens[at].end, tokens[at + 1].start); at++) {
      if (tokens[at + 1].kind !== "comment") return void 0;
    }
    const end = lines.endOf(lines.lineAt(tokens[at].end));
    return text.slice(tokens[at].end, end).trim() === "" ? end : void 0;
  }
};

// src/c/places/insert-fences.ts
var [END_FENCE, CLOSE, OPEN, FENCE, INDENT] = [0, 1, 2, 3, 4];
var Writer = class {
  constructor(file) {
    this.file = file;
    this.layout = new Layout(file);
  }
  file;
  layout;
  wraps = /* @__PURE__ */ new Map();
  edits = [];
  write(choices) {
    for (const { candidate, fence } of choices)
      if (candidate.body) this.wrapOf(candidate.body).fences.push(fence);
    for (const wrap of [...this.wraps.values()].sort((a, b) => b.first - a.first)) this.brace(wrap);
    for (const choice of choices) this.fence(choice);
    const merged = [];
    for (const { start, end, text, fences } of this.edits.sort(
      (a, b) => a.start - b.start || a.rank - b.rank
    )) {
      const before = merged.at(-1)?.end === start ? merged.pop() : void 0;
      merged.push(
        this.file.placed({
          start: before?.start ?? start,
          end,
          text: (before?.text ?? "") + text,
          fences: [.../* @__PURE__ */ new Set([...before?.fences ?? [], ...fences])]
        })
      );
    }
    return merged;
  }
  insert(start, rank, text, fences, end = start) {
    this.edits.push({ start, end, rank, text, fences });
  }
  wrapOf(body) {
    const { layout } = this;
    const { first, last } = body;
    const isLong = layout.lineOf(first) < layout.lineOf(last) && layout.lineEndAfter(last) !== void 0 && !layout.isUnderWaiver(first);
    const form = layout.indentOf(first) !== void 0 ? "below" : isLong ? "moved" : "inline";
    const wrap = this.wraps.get(first) ?? {
      ...body,
      form,
      fences: [],
      indent: layout.indentOfLine(layout.headBefore(first))
    };
    this.wraps.set(first, wrap);
    return wrap;
  }
  /** The indentation that a line at this token gains from the bodies around it that are moved. */
  gained(token) {
    const around = [...this.wraps.values()].filter(
      ({ form, first, last }) => form === "moved" && first <= token && token <= last
    );
    return around.length === 0 ? "" : this.layout.unit.repeat(around.length);
  }
  lineEndAt(token) {
    return this.file.lines.lineEndOf(this.layout.lineOf(token));
  }
  brace(wrap) {
    const { layout } = this;
    const { code, lines, text } = this.file;
    const { first, last, form, fences } = wrap;
    const [headEnd, start] = [code.tokens[first - 1].end, code.tokens[first].start];
    const [indent, lineEnd] = [this.gained(first - 1) + wrap.indent, this.lineEndAt(first)];
    if (form === "inline") this.insert(start, OPEN, "{ ", fences);
    else if (form === "below" && (!layout.bracesStandAlone || layout.followsWaiver(first)))
      this.insert(headEnd, OPEN, " {", fences);
    else if (form === "below")
      this.insert(layout.lineStartAbove(first), OPEN, `${indent}{${lineEnd}`, fences);
    else {
      const brace = `${layout.bracesStandAlone ? lineEnd + indent : " "}{${lineEnd}${indent}${layout.unit}`;
      this.insert(text.slice(headEnd, start).trim() === "" ? headEnd : start, OPEN, brace, fences, start);
      for (let line = layout.lineOf(first) + 1; line <= layout.lineOf(last); line++) {
        if (lines.textOf(line).trim() === "" || lines.textOf(line - 1).trimEnd().endsWith("\\"))
          continue;
        this.insert(lines.startOf(line), INDENT, layout.unit, fences);
      }
    }
    const end = layout.lineEndAfter(last);
    if (form === "inline" || end === void 0) this.insert(code.tokens[last].end, CLOSE, " }", fences);
    else if (this.goesOn(wrap, end)) this.insert(code.tokens[last + 1].start, CLOSE, "} ", fences);
    else this.insert(end, CLOSE, `${lineEnd}${indent}}`, fences);
  }
  /** Whether the closing brace belongs on the next line, before an `else` or the `while` of a `do`. */
  goesOn({ first, last, indent }, lineEnd) {
    const { code, text } = this.file;
    const word = code.text(first - 1) === "do" ? "while" : "else";
    if (this.layout.bracesStandAlone || code.text(last + 1) !== word) return false;
    const isOutermost = ![...this.wraps.values()].some((other) => other.last === last && other.first < first);
    const isNext = text.slice(lineEnd, code.tokens[last + 1].start).trim() === "";
    return isOutermost && isNext && this.layout.indentOf(last + 1) === indent;
  }
  fence({ candidate, fence, text }) {
    const { layout } = this;
    const { token, kind, body, neighbour } = candidate;
    const { start, end } = this.file.code.tokens[token];
    const wrap = body && this.wrapOf(body);
    const lineEnd = this.lineEndAt(token);
    const own = layout.followsWaiver(token) ? void 0 : layout.indentOf(token);
    if (wrap !== void 0 && endsBody(candidate)) {
      const at = wrap.form === "inline" ? void 0 : layout.lineEndAfter(token);
      const indent = this.gained(token) + (layout.indentOf(neighbour ?? wrap.first) ?? wrap.indent);
      this.insert(at ?? end, END_FENCE, at === void 0 ? ` ${text}` : lineEnd + indent + text, [fence]);
    } else if (own !== void 0) {
      const beside = neighbour === void 0 ? void 0 : layout.indentOf(neighbour);
      const indent = this.gained(token) + (beside ?? (kind === "block-end" || layout.startsLabel(token) ? own + layout.unit : own));
      this.insert(layout.lineStartAbove(token), FENCE, indent + text + lineEnd, [fence]);
    } else if (wrap?.form === "moved" && wrap.first === token) {
      this.insert(start, FENCE, text + lineEnd + this.gained(token) + wrap.indent, [fence]);
    } else {
      const isTight = wrap?.first !== token && /\S/.test(this.file.text[start - 1]);
      this.insert(start, FENCE, `${isTight ? " " : ""}${text} `, [fence]);
    }
  }
};
function insertFences(choices) {
  const files = [...new Set(choices.map(({ candidate }) => candidate.file))];
  return files.sort((a, b) => (a.path ?? "") < (b.path ?? "") ? -1 : 1).flatMap((file) => new Writer(file).write(choices.filter(({ candidate }) => candidate.file === file)));
}

// src/c/places/wrappers.ts
function keyOf({ start, path }) {
  return `${start} ${path ?? ""}`;
}
function functionsWithWork({ threads }) {
  const firstAccess = /* @__PURE__ */ new Map();
  const found = /* @__PURE__ */ new Set();
  for (const { transitions } of threads) {
    const firstInCall = /* @__PURE__ */ new Map();
    for (const { instruction, span, call: innermost, access: number } of transitions) {
      if (instruction.kind !== "load" && instruction.kind !== "store") continue;
      let access2 = keyOf(span);
      for (let call2 = innermost; call2 !== void 0; call2 = call2.caller) {
        if ((firstAccess.get(call2.callee) ?? access2) !== access2) found.add(call2.callee);
        if ((firstInCall.get(call2) ?? number) !== number) found.add(call2.callee);
        firstAccess.set(call2.callee, access2);
        firstInCall.set(call2, number);
        access2 += `
${keyOf(call2.span)}`;
      }
    }
  }
  return found;
}
function spansThroughWrappers({ span, call: call2 }, withWork) {
  const spans = [span];
  for (; call2 !== void 0 && !withWork.has(call2.callee); call2 = call2.caller) spans.push(call2.span);
  return spans;
}
function sitesInEntry({ transitions, sites }) {
  const called = /* @__PURE__ */ new Set();
  for (const transition of transitions) {
    for (let { call: call2 } = transition; call2 !== void 0; call2 = call2.caller) called.add(call2.callee);
  }
  const uncalled = sites.filter(({ procedure }) => !called.has(procedure));
  return uncalled.filter(
    (site) => uncalled.some(({ procedure, span }) => procedure === site.procedure && span.start !== site.span.start)
  );
}
function withoutSitesInWrappers(program, withWork) {
  const threads = program.threads.map((thread) => {
    const inEntry = new Set(sitesInEntry(thread));
    return {
      ...thread,
      sites: thread.sites.filter((site) => inEntry.has(site) || withWork.has(site.procedure ?? ""))
    };
  });
  return { ...program, threads };
}
function withWrappersMarked(program, withWork) {
  const marked = /* @__PURE__ */ new Map();
  const mark = (call2) => {
    const own = marked.get(call2) ?? {
      ...call2,
      ...call2.caller && { caller: mark(call2.caller) },
      ...!withWork.has(call2.callee) && { wrapper: true }
    };
    marked.set(call2, own);
    return own;
  };
  const threads = program.threads.map((thread) => ({
    ...thread,
    transitions: thread.transitions.map((each) => each.call ? { ...each, call: mark(each.call) } : each)
  }));
  return { ...program, threads };
}

// src/c/waivers.ts
function linesOf({ file, start, end }) {
  const { tokens, lines } = file;
  let at = indexAt(tokens, start);
  if (tokens[at].kind === "directive") return [];
  const before = file.code.tokens[indexAt(file.code.tokens, start) - 1];
  const own = before !== void 0 && lines.lineAt(before.end) === lines.lineAt(start) ? [lines.lineAt(start)] : [];
  if (own.length > 0 && !LEADS_ON.has(before.text)) return own;
  for (let line = lines.lineAt(end); ++at < tokens.length && lines.lineAt(tokens[at].start) <= line + 1; ) {
    line = lines.lineAt(tokens[at].end);
    if (isCode(tokens[at])) return [...own, line];
  }
  return own;
}
var LATER_ACCESS = /,[^]*(->|[[*.])/;
var Accesses = class {
  constructor(program, files, withWork) {
    this.program = program;
    this.files = files;
    this.withWork = withWork;
    for (const thread of program.threads) this.add(thread);
  }
  program;
  files;
  withWork;
  stores = [];
  loads = [];
  add({ transitions }) {
    const bySpan = /* @__PURE__ */ new Map();
    for (const transition of transitions) {
      const { kind } = transition.instruction;
      if (kind === "store")
        this.stores.push({ transition, spans: spansThroughWrappers(transition, this.withWork) });
      if (kind !== "load") continue;
      let key = keyOf(transition.span);
      for (let { call: call2 } = transition; call2 !== void 0; call2 = call2.caller) key += `
${keyOf(call2.span)}`;
      if (!bySpan.get(key)?.push(transition)) bySpan.set(key, [transition]);
    }
    for (const loads of bySpan.values()) {
      for (const transition of loads) {
        const shown = this.pathOfAddress(transition);
        const texts = spansThroughWrappers(transition, this.withWork).map((span) => this.textAt(span));
        const endsChain = transition === loads.at(-1) && shown === void 0 && !LATER_ACCESS.test(texts[0]);
        const written = loads.length === 1 || endsChain ? texts.map(accessPathOf) : [];
        this.loads.push({ transition, paths: [...written, shown].filter((path) => path !== void 0) });
      }
    }
  }
  textAt({ path, start, end }) {
    return this.files.find((file) => file.path === path)?.text.slice(start, end) ?? "";
  }
  /** The name that a witness shows. */
  pathOfAddress({ instruction }) {
    if (instruction.kind !== "load" || instruction.address.kind !== "constant") return void 0;
    const { address, bytes = 1 } = instruction;
    const { memory } = this.program;
    if (memory === void 0 || memory.fault(address.value, bytes, "load") !== void 0) return void 0;
    return accessPathOf(memory.name(Number(address.value), bytes) ?? "");
  }
  storesUnder(waiver) {
    const { path, lines } = waiver.file;
    const onEachLine = linesOf(waiver).map(
      (line) => this.stores.filter(
        ({ spans }) => spans.some((span) => span.path === path && span.line <= line && line <= lines.lineAt(span.end))
      )
    );
    return onEachLine.find((stores) => stores.length > 0)?.map(({ transition }) => transition) ?? [];
  }
  loadsOf(name) {
    const wanted = accessPathOf(name);
    if (wanted === void 0) return [];
    return this.loads.filter(({ paths }) => paths.some((path) => endsIn(path, wanted))).map(({ transition }) => transition);
  }
};
function withWaivers(program, waivers, files, withWork) {
  const warnings = [];
  if (waivers.length === 0) return { program, warnings };
  const accesses = new Accesses(program, files, withWork);
  const marks = /* @__PURE__ */ new Map();
  waivers.forEach((waiver, index) => {
    const stores = accesses.storesUnder(waiver);
    const loads = waiver.names.flatMap((name) => {
      const named = accesses.loadsOf(name);
      if (named.length === 0 && name !== "*" && stores.length > 0) {
        const message = `No thread loads anything shared that is called ${quote(name)}, so that name waives nothing.`;
        warnings.push(waiver.file.diagnosticAt(waiver, "warning", "unknown-waiver-name", message));
      }
      return named;
    });
    for (const access2 of [...stores, ...loads])
      marks.set(access2, (marks.get(access2) ?? /* @__PURE__ */ new Set()).add(index));
  });
  const marked = (transition) => marks.has(transition) ? { ...transition, waivers: [...marks.get(transition) ?? []] } : transition;
  return {
    warnings,
    program: {
      ...program,
      threads: program.threads.map((thread) => ({ ...thread, transitions: thread.transitions.map(marked) })),
      waivers: waivers.map(({ file, start, end, names, reason }) => ({
        span: file.span({ start, end }),
        names,
        reason,
        addresses: names.includes("*") ? "any" : []
      }))
    }
  };
}

// src/c/harness.ts
var STANDARD_FENCE = "atomic_thread_fence(memory_order_seq_cst);";
var BUILTIN_FENCE = "__atomic_thread_fence(__ATOMIC_SEQ_CST);";
var FENCE_ADVICE = "Give a fence that is declared there, with --fence-text or '// tso-lint: fence'.";
var MOVES_LINES = "A fence is needed here, but the code still fails with it. It reads __LINE__, which the new line may change. Write the fence by hand, on a line that is there.";
function programOf({ files, ir, view, warnings }, deadline = Infinity) {
  const directives = files.map(directivesOf);
  const diagnostics = [...warnings, ...directives.flatMap((each) => each.diagnostics)];
  if (diagnostics.some(({ severity }) => severity === "error")) throw new HarnessError(diagnostics);
  const lowered = lowerModule(ir, view, () => process.uptime() > deadline);
  diagnostics.push(...lowered.diagnostics);
  if (!lowered.ok) throw new HarnessError(diagnostics);
  const [{ require: require2 }] = directives;
  const withWork = functionsWithWork(lowered.value);
  const program = { ...withoutSitesInWrappers(lowered.value, withWork), ...require2 && { require: require2 } };
  const waivers = files.flatMap(
    (file, index) => directives[index].waivers.map((each) => ({ ...each, file }))
  );
  const waived = withWaivers(program, waivers, files, withWork);
  return {
    program: withWrappersMarked(waived.program, withWork),
    warnings: [...diagnostics, ...waived.warnings].slice(0, LIMITS.warnings)
  };
}
function defaultFence({ hasStandardFence, file }) {
  const usesThem = file.path === void 0 || /\b(stdatomic\.h|memory_order_|atomic_)/.test(file.text);
  return hasStandardFence && usesThem ? STANDARD_FENCE : BUILTIN_FENCE;
}
function hasOwnText({ text }) {
  return text !== STANDARD_FENCE && text !== BUILTIN_FENCE;
}
function unusable(choices, problemWith) {
  const texts = [...new Set(choices.map(({ text }) => quote(text)))].join(" and ");
  const message = `A fence is needed here, but ${problemWith(texts)} ${FENCE_ADVICE}`;
  return new ToolError("unusable-fence", message, choices[0] && spanOf(choices[0].candidate));
}
var Harness = class {
  constructor(unit, program, fenceText) {
    this.unit = unit;
    this.program = program;
    this.fenceText = fenceText;
    this.included = new Map(
      unit.files.flatMap(({ path, source }) => path === void 0 ? [] : [[path, source]])
    );
  }
  unit;
  program;
  fenceText;
  included;
  insertFences(fences) {
    return insertFences(this.choicesFor(fences));
  }
  close() {
    return this.unit.settings.compiler.close();
  }
  /** Whether the edited files compile to this code with a fence for each chosen marker. The user's text for one gives other code. */
  confirmEdits(edits) {
    const { unit } = this;
    const choices = this.choicesIn(edits);
    if (choices.some(hasOwnText)) return void 0;
    const fenced = new Set(choices.map(({ candidate }) => unit.candidates.indexOf(candidate)));
    return compileEdited(unit, edits, "kept").then(({ ir }) => isSameCode(unit.ir, fenced, ir));
  }
  /** Compiles the files with the edits of `insertFences`. The user's text for a fence may well fail to be one. */
  async readEdited(edits) {
    const choices = this.choicesIn(edits);
    try {
      const { program } = programOf(await compileEdited(this.unit, edits));
      if (edits.length === 0 || hasInsertedFence(program, edits, this.unit.files)) return program;
      throw unusable(choices, (texts) => `${texts} is none on x86, or has no body.`);
    } catch (error) {
      if (!(error instanceof HarnessError)) throw error;
      const { code, message } = error.diagnostics.find(({ severity }) => severity === "error");
      if (code !== "c-compile") throw new ToolError(code, message);
      throw unusable(choices, (texts) => `the code does not compile with ${texts} (${message})`);
    }
  }
  blameFences(fences) {
    const choices = this.choicesFor(fences);
    const own = choices.filter(hasOwnText);
    if (own.length > 0)
      return unusable(own, (texts) => `${texts} is not always one, as the code still fails with it.`);
    return this.unit.files.some(({ text }) => text.includes("__LINE__")) ? new ToolError("unusable-fence", MOVES_LINES, choices[0] && spanOf(choices[0].candidate)) : void 0;
  }
  choicesIn(edits) {
    return this.choicesFor([...new Set(edits.flatMap(({ fences }) => fences))]);
  }
  choicesFor(fences) {
    const { candidates, files } = this.unit;
    const byPlace = new Map(candidates.map((each) => [`${each.kind} ${keyOf(spanOf(each))}`, each]));
    return fences.map((fence) => {
      const { kind, span } = placesOf(this.program)[fence];
      const candidate = byPlace.get(`${kind} ${keyOf(span)}`);
      const given = directivesOf(candidate.file).fence ?? directivesOf(files[0]).fence ?? this.fenceText;
      return {
        fence,
        candidate,
        text: given ?? defaultFence(candidate)
      };
    });
  }
};
function harnessOf(unit, deadline, fenceText) {
  const { program, warnings } = programOf(unit, deadline);
  return { ok: true, value: new Harness(unit, program, fenceText), diagnostics: warnings };
}
module.exports = {
  Harness,
  harnessOf
};
