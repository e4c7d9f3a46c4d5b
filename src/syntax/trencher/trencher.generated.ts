// Generated from trencher.ohm by `npm run grammars`. Do not edit.
export default {
  "start": "[\"sequence\",[[\"skip\",[\"rule\",0]],[\"skip\",[\"token\",[\"not\",[\"set\",[],[],true]]]]]]",
  "spaces": "[\"star\",[\"rule\",36],false]",
  "rules": [
    {
      "node": "File",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #MTmt",
      "step": "[\"sequence\",[[\"choice\",[[\"skip\",[\"rule\",1]],[\"skip\",[\"rule\",5]]]],[\"star\",[\"choice\",[[\"skip\",[\"rule\",1]],[\"skip\",[\"rule\",5]]]],true]]]"
    },
    {
      "node": "MemorySize",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #Mm",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",2]],[\"skip\",[\"rule\",4]]]]"
    },
    {
      "node": "memorySize",
      "isQuiet": false,
      "opening": "Mm",
      "step": "[\"token\",[\"sequence\",[[\"caseless\",\"MEMORY_SIZE\"],[\"rule\",3]]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": null,
      "step": "[\"not\",[\"set\",[35,35,9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],true]]"
    },
    {
      "node": "integer",
      "isQuiet": false,
      "opening": "+-0123456789",
      "step": "[\"token\",[\"sequence\",[[\"choice\",[[\"set\",[45,45,43,43],[],false],[\"sequence\",[]]]],[\"set\",[48,57],[],false],[\"star\",[\"set\",[48,57],[],false],false],[\"rule\",3]]]]"
    },
    {
      "node": "Thread",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #Tt",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",6]],[\"skip\",[\"rule\",7]],[\"star\",[\"choice\",[[\"skip\",[\"rule\",8]],[\"skip\",[\"rule\",32]]]],true],[\"skip\",[\"rule\",34]]]]"
    },
    {
      "node": "thread",
      "isQuiet": false,
      "opening": "Tt",
      "step": "[\"token\",[\"sequence\",[[\"caseless\",\"THREAD\"],[\"rule\",3]]]]"
    },
    {
      "node": "name",
      "isQuiet": false,
      "opening": "\u0000\u0001\u0002\u0003\u0004\u0005\u0006\u0007\b\u000e\u000f\u0010\u0011\u0012\u0013\u0014\u0015\u0016\u0017\u0018\u0019\u001b\u001c\u001d\u001e\u001f!\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~",
      "step": "[\"token\",[\"sequence\",[[\"set\",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],true],[\"star\",[\"set\",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],true],false]]]]"
    },
    {
      "node": "Transition",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #Tt",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",9]],[\"skip\",[\"rule\",7]],[\"skip\",[\"rule\",7]],[\"skip\",[\"rule\",10]]]]"
    },
    {
      "node": "transition",
      "isQuiet": false,
      "opening": "Tt",
      "step": "[\"token\",[\"sequence\",[[\"caseless\",\"TRANSITION\"],[\"rule\",3]]]]"
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #CLMNRUWclmnruw",
      "step": "[\"choice\",[[\"skip\",[\"rule\",11]],[\"skip\",[\"rule\",22]],[\"skip\",[\"rule\",24]],[\"skip\",[\"rule\",26]],[\"skip\",[\"rule\",28]],[\"skip\",[\"rule\",29]],[\"skip\",[\"rule\",30]],[\"skip\",[\"rule\",31]]]]"
    },
    {
      "node": "Instruction_read",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #Rr",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",12]],[\"skip\",[\"rule\",7]],[\"skip\",[\"rule\",13]]]]"
    },
    {
      "node": "read",
      "isQuiet": false,
      "opening": "Rr",
      "step": "[\"token\",[\"sequence\",[[\"caseless\",\"READ\"],[\"rule\",3]]]]"
    },
    {
      "node": "Expression",
      "isQuiet": false,
      "opening": "\u0000\u0001\u0002\u0003\u0004\u0005\u0006\u0007\b\t\n\u000b\f\r\u000e\u000f\u0010\u0011\u0012\u0013\u0014\u0015\u0016\u0017\u0018\u0019\u001a\u001b\u001c\u001d\u001e\u001f !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~",
      "step": "[\"sequence\",[[\"ahead\",[\"skip\",[\"rule\",14]]],[\"choice\",[[\"skip\",[\"rule\",4]],[\"skip\",[\"rule\",15]],[\"skip\",[\"rule\",17]],[\"skip\",[\"rule\",19]]]]]]"
    },
    {
      "node": "operand",
      "isQuiet": false,
      "opening": "\u0000\u0001\u0002\u0003\u0004\u0005\u0006\u0007\b\u000e\u000f\u0010\u0011\u0012\u0013\u0014\u0015\u0016\u0017\u0018\u0019\u001b\u001c\u001d\u001e\u001f!\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~",
      "step": "[\"token\",[\"set\",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],true]]"
    },
    {
      "node": "Binary",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a !#&*+-<=>|",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",16]],[\"skip\",[\"rule\",13]],[\"skip\",[\"rule\",13]]]]"
    },
    {
      "node": "operator",
      "isQuiet": false,
      "opening": "!&*+-<=>|",
      "step": "[\"token\",[\"sequence\",[[\"choice\",[[\"text\",\"==\"],[\"text\",\"!=\"],[\"text\",\"<=\"],[\"text\",\">=\"],[\"text\",\"&&\"],[\"text\",\"||\"],[\"set\",[60,60,62,62,43,43,45,45,42,42,38,38],[],false]]],[\"rule\",3]]]]"
    },
    {
      "node": "Not",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a !#",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",18]],[\"skip\",[\"rule\",13]]]]"
    },
    {
      "node": "not",
      "isQuiet": false,
      "opening": "!",
      "step": "[\"token\",[\"sequence\",[[\"set\",[33,33],[],false],[\"rule\",3]]]]"
    },
    {
      "node": "register",
      "isQuiet": false,
      "opening": "\u0000\u0001\u0002\u0003\u0004\u0005\u0006\u0007\b\u000e\u000f\u0010\u0011\u0012\u0013\u0014\u0015\u0016\u0017\u0018\u0019\u001b\u001c\u001d\u001e\u001f!\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~",
      "step": "[\"token\",[\"sequence\",[[\"not\",[\"choice\",[[\"sequence\",[[\"choice\",[[\"set\",[45,45,43,43],[],false],[\"sequence\",[]]]],[\"set\",[48,57],[],false]]],[\"rule\",20],[\"sequence\",[[\"set\",[33,33],[],false],[\"rule\",3]]]]]],[\"rule\",21]]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "!&*+-<=>|",
      "step": "[\"sequence\",[[\"choice\",[[\"text\",\"==\"],[\"text\",\"!=\"],[\"text\",\"<=\"],[\"text\",\">=\"],[\"text\",\"&&\"],[\"text\",\"||\"],[\"set\",[60,60,62,62,43,43,45,45,42,42,38,38],[],false]]],[\"rule\",3]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "\u0000\u0001\u0002\u0003\u0004\u0005\u0006\u0007\b\u000e\u000f\u0010\u0011\u0012\u0013\u0014\u0015\u0016\u0017\u0018\u0019\u001b\u001c\u001d\u001e\u001f!\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~",
      "step": "[\"sequence\",[[\"set\",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],true],[\"star\",[\"set\",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],true],false]]]"
    },
    {
      "node": "Instruction_write",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #Ww",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",23]],[\"skip\",[\"rule\",13]],[\"skip\",[\"rule\",13]]]]"
    },
    {
      "node": "write",
      "isQuiet": false,
      "opening": "Ww",
      "step": "[\"token\",[\"sequence\",[[\"caseless\",\"WRITE\"],[\"rule\",3]]]]"
    },
    {
      "node": "Instruction_check",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #Cc",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",25]],[\"skip\",[\"rule\",13]]]]"
    },
    {
      "node": "check",
      "isQuiet": false,
      "opening": "Cc",
      "step": "[\"token\",[\"sequence\",[[\"caseless\",\"CHECK\"],[\"rule\",3]]]]"
    },
    {
      "node": "Instruction_local",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #Ll",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",27]],[\"skip\",[\"rule\",7]],[\"skip\",[\"rule\",13]]]]"
    },
    {
      "node": "local",
      "isQuiet": false,
      "opening": "Ll",
      "step": "[\"token\",[\"sequence\",[[\"caseless\",\"LOCAL\"],[\"rule\",3]]]]"
    },
    {
      "node": "mfence",
      "isQuiet": false,
      "opening": "Mm",
      "step": "[\"token\",[\"sequence\",[[\"caseless\",\"MFENCE\"],[\"rule\",3]]]]"
    },
    {
      "node": "lock",
      "isQuiet": false,
      "opening": "Ll",
      "step": "[\"token\",[\"sequence\",[[\"caseless\",\"LOCK\"],[\"rule\",3]]]]"
    },
    {
      "node": "unlock",
      "isQuiet": false,
      "opening": "Uu",
      "step": "[\"token\",[\"sequence\",[[\"caseless\",\"UNLOCK\"],[\"rule\",3]]]]"
    },
    {
      "node": "noop",
      "isQuiet": false,
      "opening": "Nn",
      "step": "[\"token\",[\"sequence\",[[\"caseless\",\"NOOP\"],[\"rule\",3]]]]"
    },
    {
      "node": "Initial",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #Ii",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",33]],[\"skip\",[\"rule\",7]]]]"
    },
    {
      "node": "initial",
      "isQuiet": false,
      "opening": "Ii",
      "step": "[\"token\",[\"sequence\",[[\"caseless\",\"INITIAL\"],[\"rule\",3]]]]"
    },
    {
      "node": "endThread",
      "isQuiet": false,
      "opening": "Ee",
      "step": "[\"token\",[\"sequence\",[[\"caseless\",\"END\"],[\"rule\",3]]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "#",
      "step": "[\"sequence\",[[\"set\",[35,35],[],false],[\"star\",[\"set\",[10,10,13,13],[],true],false]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "\t\n\u000b\f\r\u001a #",
      "step": "[\"choice\",[[\"sequence\",[[\"set\",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],false],[\"star\",[\"set\",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],false],false]]],[\"rule\",35]]]"
    }
  ]
};
