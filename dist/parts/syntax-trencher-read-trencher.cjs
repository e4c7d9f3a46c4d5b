"use strict";
const {
  childrenOf,
  integerAt,
  labelledBody,
  modelOf,
  parse,
  quote,
  readWaived,
  trencherComments
} = require("../core.cjs");

// src/syntax/trencher/trencher.generated.ts
var trencher_generated_default = {
  "start": '["sequence",[["skip",["rule",0]],["skip",["token",["not",["set",[],[],true]]]]]]',
  "spaces": '["star",["rule",36],false]',
  "rules": [
    {
      "node": "File",
      "isQuiet": false,
      "opening": "	\n\v\f\r #MTmt",
      "step": '["sequence",[["choice",[["skip",["rule",1]],["skip",["rule",5]]]],["star",["choice",[["skip",["rule",1]],["skip",["rule",5]]]],true]]]'
    },
    {
      "node": "MemorySize",
      "isQuiet": false,
      "opening": "	\n\v\f\r #Mm",
      "step": '["sequence",[["skip",["rule",2]],["skip",["rule",4]]]]'
    },
    {
      "node": "memorySize",
      "isQuiet": false,
      "opening": "Mm",
      "step": '["token",["sequence",[["caseless","MEMORY_SIZE"],["rule",3]]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": null,
      "step": '["not",["set",[35,35,9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],true]]'
    },
    {
      "node": "integer",
      "isQuiet": false,
      "opening": "+-0123456789",
      "step": '["token",["sequence",[["choice",[["set",[45,45,43,43],[],false],["sequence",[]]]],["set",[48,57],[],false],["star",["set",[48,57],[],false],false],["rule",3]]]]'
    },
    {
      "node": "Thread",
      "isQuiet": false,
      "opening": "	\n\v\f\r #Tt",
      "step": '["sequence",[["skip",["rule",6]],["skip",["rule",7]],["star",["choice",[["skip",["rule",8]],["skip",["rule",32]]]],true],["skip",["rule",34]]]]'
    },
    {
      "node": "thread",
      "isQuiet": false,
      "opening": "Tt",
      "step": '["token",["sequence",[["caseless","THREAD"],["rule",3]]]]'
    },
    {
      "node": "name",
      "isQuiet": false,
      "opening": "\0\x07\b\x1B!\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~\x7F",
      "step": '["token",["sequence",[["set",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],true],["star",["set",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],true],false]]]]'
    },
    {
      "node": "Transition",
      "isQuiet": false,
      "opening": "	\n\v\f\r #Tt",
      "step": '["sequence",[["skip",["rule",9]],["skip",["rule",7]],["skip",["rule",7]],["skip",["rule",10]]]]'
    },
    {
      "node": "transition",
      "isQuiet": false,
      "opening": "Tt",
      "step": '["token",["sequence",[["caseless","TRANSITION"],["rule",3]]]]'
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "	\n\v\f\r #CLMNRUWclmnruw",
      "step": '["choice",[["skip",["rule",11]],["skip",["rule",22]],["skip",["rule",24]],["skip",["rule",26]],["skip",["rule",28]],["skip",["rule",29]],["skip",["rule",30]],["skip",["rule",31]]]]'
    },
    {
      "node": "Instruction_read",
      "isQuiet": false,
      "opening": "	\n\v\f\r #Rr",
      "step": '["sequence",[["skip",["rule",12]],["skip",["rule",7]],["skip",["rule",13]]]]'
    },
    {
      "node": "read",
      "isQuiet": false,
      "opening": "Rr",
      "step": '["token",["sequence",[["caseless","READ"],["rule",3]]]]'
    },
    {
      "node": "Expression",
      "isQuiet": false,
      "opening": "\0\x07\b	\n\v\f\r\x1B !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~\x7F",
      "step": '["sequence",[["ahead",["skip",["rule",14]]],["choice",[["skip",["rule",4]],["skip",["rule",15]],["skip",["rule",17]],["skip",["rule",19]]]]]]'
    },
    {
      "node": "operand",
      "isQuiet": false,
      "opening": "\0\x07\b\x1B!\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~\x7F",
      "step": '["token",["set",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],true]]'
    },
    {
      "node": "Binary",
      "isQuiet": false,
      "opening": "	\n\v\f\r !#&*+-<=>|",
      "step": '["sequence",[["skip",["rule",16]],["skip",["rule",13]],["skip",["rule",13]]]]'
    },
    {
      "node": "operator",
      "isQuiet": false,
      "opening": "!&*+-<=>|",
      "step": '["token",["sequence",[["choice",[["text","=="],["text","!="],["text","<="],["text",">="],["text","&&"],["text","||"],["set",[60,60,62,62,43,43,45,45,42,42,38,38],[],false]]],["rule",3]]]]'
    },
    {
      "node": "Not",
      "isQuiet": false,
      "opening": "	\n\v\f\r !#",
      "step": '["sequence",[["skip",["rule",18]],["skip",["rule",13]]]]'
    },
    {
      "node": "not",
      "isQuiet": false,
      "opening": "!",
      "step": '["token",["sequence",[["set",[33,33],[],false],["rule",3]]]]'
    },
    {
      "node": "register",
      "isQuiet": false,
      "opening": "\0\x07\b\x1B!\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~\x7F",
      "step": '["token",["sequence",[["not",["choice",[["sequence",[["choice",[["set",[45,45,43,43],[],false],["sequence",[]]]],["set",[48,57],[],false]]],["rule",20],["sequence",[["set",[33,33],[],false],["rule",3]]]]]],["rule",21]]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "!&*+-<=>|",
      "step": '["sequence",[["choice",[["text","=="],["text","!="],["text","<="],["text",">="],["text","&&"],["text","||"],["set",[60,60,62,62,43,43,45,45,42,42,38,38],[],false]]],["rule",3]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "\0\x07\b\x1B!\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~\x7F",
      "step": '["sequence",[["set",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],true],["star",["set",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],true],false]]]'
    },
    {
      "node": "Instruction_write",
      "isQuiet": false,
      "opening": "	\n\v\f\r #Ww",
      "step": '["sequence",[["skip",["rule",23]],["skip",["rule",13]],["skip",["rule",13]]]]'
    },
    {
      "node": "write",
      "isQuiet": false,
      "opening": "Ww",
      "step": '["token",["sequence",[["caseless","WRITE"],["rule",3]]]]'
    },
    {
      "node": "Instruction_check",
      "isQuiet": false,
      "opening": "	\n\v\f\r #Cc",
      "step": '["sequence",[["skip",["rule",25]],["skip",["rule",13]]]]'
    },
    {
      "node": "check",
      "isQuiet": false,
      "opening": "Cc",
      "step": '["token",["sequence",[["caseless","CHECK"],["rule",3]]]]'
    },
    {
      "node": "Instruction_local",
      "isQuiet": false,
      "opening": "	\n\v\f\r #Ll",
      "step": '["sequence",[["skip",["rule",27]],["skip",["rule",7]],["skip",["rule",13]]]]'
    },
    {
      "node": "local",
      "isQuiet": false,
      "opening": "Ll",
      "step": '["token",["sequence",[["caseless","LOCAL"],["rule",3]]]]'
    },
    {
      "node": "mfence",
      "isQuiet": false,
      "opening": "Mm",
      "step": '["token",["sequence",[["caseless","MFENCE"],["rule",3]]]]'
    },
    {
      "node": "lock",
      "isQuiet": false,
      "opening": "Ll",
      "step": '["token",["sequence",[["caseless","LOCK"],["rule",3]]]]'
    },
    {
      "node": "unlock",
      "isQuiet": false,
      "opening": "Uu",
      "step": '["token",["sequence",[["caseless","UNLOCK"],["rule",3]]]]'
    },
    {
      "node": "noop",
      "isQuiet": false,
      "opening": "Nn",
      "step": '["token",["sequence",[["caseless","NOOP"],["rule",3]]]]'
    },
    {
      "node": "Initial",
      "isQuiet": false,
      "opening": "	\n\v\f\r #Ii",
      "step": '["sequence",[["skip",["rule",33]],["skip",["rule",7]]]]'
    },
    {
      "node": "initial",
      "isQuiet": false,
      "opening": "Ii",
      "step": '["token",["sequence",[["caseless","INITIAL"],["rule",3]]]]'
    },
    {
      "node": "endThread",
      "isQuiet": false,
      "opening": "Ee",
      "step": '["token",["sequence",[["caseless","END"],["rule",3]]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "#",
      "step": '["sequence",[["set",[35,35],[],false],["star",["set",[10,10,13,13],[],true],false]]]'
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "	\n\v\f\r #",
      "step": '["choice",[["sequence",[["set",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],false],["star",["set",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],false],false]]],["rule",35]]]'
    }
  ]
};

// src/syntax/trencher/read-trencher.ts
async function readTrencher(name, lines) {
  const tree = await parse(trencher_generated_default, lines, () => (async () => require("./syntax-trencher-advice.cjs"))());
  if (!tree.ok) return tree;
  return readWaived(
    lines,
    () => trencherComments(lines.text, tree.value),
    (problems) => {
      const threads = childrenOf(tree.value, "Thread").map((node) => new ThreadReader(problems).thread(node));
      return modelOf({ name, shared: [] }, threads, problems);
    }
  );
}
var ThreadReader = class {
  constructor(problems) {
    this.problems = problems;
  }
  problems;
  registers = /* @__PURE__ */ new Map();
  thread(node) {
    const { problems } = this;
    const name = problems.textOf(node.children[1]);
    const span = problems.lines.span(node.children[1]);
    const initial = childrenOf(node, "Initial").at(-1)?.children[1];
    if (initial === void 0) {
      problems.error(
        span,
        "missing-initial",
        `Thread ${quote(name)} has no line 'initial LABEL' to say where it starts.`
      );
    }
    const instructions = childrenOf(node, "Transition").map((transition) => this.transition(transition));
    const body = labelledBody(initial ? problems.textOf(initial) : "", instructions, problems.lines);
    return {
      name,
      span,
      registers: [...this.registers.keys()].map((name2) => ({ name: name2, initial: 0 })),
      ...body
    };
  }
  transition(whole) {
    const { problems } = this;
    const [keyword, from, to, instruction] = whole.children;
    const gap = (left, right) => {
      const text = problems.textOf({ start: left.end, end: right.start });
      return /^[^\S\r\n]+$/.test(text) ? text : " ";
    };
    return {
      from: problems.textOf(from),
      to: problems.textOf(to),
      instruction: this.instruction(instruction),
      whole,
      fromRange: from,
      instructionRange: instruction,
      fenced: (fresh) => `${problems.textOf(from)}${gap(from, to)}${fresh}${gap(to, instruction)}mfence${problems.lines.separatorBefore(whole.start)}${problems.textOf(keyword)}${gap(keyword, from)}${fresh}`
    };
  }
  instruction({ rule, children: [, first, second] }) {
    switch (rule) {
      case "Instruction_read":
        return { kind: "load", register: this.register(first), address: this.expression(second) };
      case "Instruction_write":
        return { kind: "store", value: this.expression(first), address: this.expression(second) };
      case "Instruction_local":
        return { kind: "assign", register: this.register(first), value: this.expression(second) };
      case "Instruction_check":
        return { kind: "assert", condition: this.expression(first) };
      default:
        return { kind: rule === "noop" ? "skip" : rule };
    }
  }
  expression({ children: [node] }) {
    if (node.rule === "integer") return { kind: "constant", value: integerAt(node, this.problems) };
    if (node.rule === "register") return { kind: "register", register: this.register(node) };
    const [symbol, first, second] = node.children;
    if (node.rule === "Not") return { kind: "unary", operator: "!", operand: this.expression(first) };
    const operator = this.problems.textOf(symbol);
    return { kind: "binary", operator, left: this.expression(first), right: this.expression(second) };
  }
  register(node) {
    const name = this.problems.textOf(node);
    return this.registers.get(name) ?? this.registers.set(name, this.registers.size).size - 1;
  }
};
module.exports = {
  readTrencher
};
