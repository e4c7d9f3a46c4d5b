// Generated from litmus.ohm by `npm run grammars`. Do not edit.
export default {
  "start": "[\"sequence\",[[\"skip\",[\"rule\",0]],[\"skip\",[\"token\",[\"not\",[\"set\",[],[],true]]]]]]",
  "spaces": "[\"star\",[\"rule\",38],false]",
  "rules": [
    {
      "node": "",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #(./ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"choice\",[[\"skip\",[\"rule\",1]],[\"skip\",[\"rule\",89]]]]"
    },
    {
      "node": "Test",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #(/Xx",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",2]],[\"rule\",3],[\"skip\",[\"rule\",8]],[\"skip\",[\"rule\",26]],[\"star\",[\"skip\",[\"rule\",28]],true],[\"skip\",[\"rule\",61]]]]"
    },
    {
      "node": "x86",
      "isQuiet": false,
      "opening": "Xx",
      "step": "[\"token\",[\"sequence\",[[\"caseless\",\"X86\"],[\"choice\",[[\"text\",\"_64\"],[\"sequence\",[]]]],[\"not\",[\"set\",[97,122,65,90,48,57,95,95,46,46,768,879],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]]"
    },
    {
      "node": "preamble",
      "isQuiet": false,
      "opening": null,
      "step": "[\"token\",[\"star\",[\"choice\",[[\"rule\",4],[\"rule\",5],[\"rule\",7],[\"set\",[123,123],[],true]]],false]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "(",
      "step": "[\"sequence\",[[\"text\",\"(*\"],[\"star\",[\"choice\",[[\"sequence\",[[\"not\",[\"choice\",[[\"text\",\"(*\"],[\"text\",\"*)\"]]]],[\"set\",[],[],true]]],[\"rule\",4]]],false],[\"text\",\"*)\"]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "\"",
      "step": "[\"sequence\",[[\"set\",[34,34],[],false],[\"star\",[\"set\",[34,34,10,10,13,13],[],true],false],[\"set\",[34,34],[],false]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": ".ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"sequence\",[[\"set\",[97,122,65,90,95,95,46,46],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false],[\"star\",[\"set\",[97,122,65,90,48,57,95,95,46,46,768,879],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false],false]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "\n\r",
      "step": "[\"sequence\",[[\"set\",[10,10,13,13],[],false],[\"star\",[\"set\",[32,32,9,9],[],false],false],[\"rule\",6],[\"star\",[\"set\",[32,32,9,9],[],false],false],[\"set\",[61,61],[],false],[\"star\",[\"set\",[10,10,13,13],[],true],false]]]"
    },
    {
      "node": "InitialState",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #(/{",
      "step": "[\"sequence\",[[\"skip\",[\"token\",[\"set\",[123,123],[],false]]],[\"choice\",[[\"skip\",[\"rule\",9]],[\"sequence\",[]]]],[\"star\",[\"sequence\",[[\"skip\",[\"token\",[\"set\",[59,59],[],false]]],[\"choice\",[[\"skip\",[\"rule\",9]],[\"sequence\",[]]]]]],true],[\"skip\",[\"token\",[\"set\",[125,125],[],false]]],[\"choice\",[[\"skip\",[\"token\",[\"set\",[59,59],[],false]]],[\"sequence\",[]]]]]]"
    },
    {
      "node": "Declaration",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #%(*./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ[_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"sequence\",[[\"star\",[\"skip\",[\"rule\",10]],true],[\"choice\",[[\"skip\",[\"rule\",15]],[\"sequence\",[]]]],[\"skip\",[\"rule\",16]],[\"choice\",[[\"sequence\",[[\"skip\",[\"token\",[\"set\",[61,61],[],false]]],[\"skip\",[\"rule\",22]]]],[\"sequence\",[]]]]]]"
    },
    {
      "node": "Type",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #(./ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",11]],[\"choice\",[[\"ahead\",[\"skip\",[\"token\",[\"set\",[42,42],[],false]]]],[\"ahead\",[\"skip\",[\"token\",[\"set\",[37,37],[],false]]]],[\"ahead\",[\"skip\",[\"rule\",12]]],[\"ahead\",[\"skip\",[\"rule\",13]]],[\"ahead\",[\"skip\",[\"rule\",11]]]]]]]"
    },
    {
      "node": "name",
      "isQuiet": false,
      "opening": ".ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"token\",[\"sequence\",[[\"set\",[97,122,65,90,95,95,46,46],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false],[\"star\",[\"set\",[97,122,65,90,48,57,95,95,46,46,768,879],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false],false]]]]"
    },
    {
      "node": "Target_bracketed",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #(/[",
      "step": "[\"sequence\",[[\"skip\",[\"token\",[\"set\",[91,91],[],false]]],[\"skip\",[\"rule\",11]],[\"skip\",[\"token\",[\"set\",[93,93],[],false]]]]]"
    },
    {
      "node": "number",
      "isQuiet": false,
      "opening": "-0123456789",
      "step": "[\"token\",[\"sequence\",[[\"choice\",[[\"sequence\",[[\"set\",[45,45],[],false],[\"star\",[\"set\",[32,32],[],false],false]]],[\"sequence\",[]]]],[\"choice\",[[\"rule\",14],[\"sequence\",[[\"set\",[48,57],[],false],[\"star\",[\"set\",[48,57],[],false],false]]]]],[\"not\",[\"set\",[97,122,65,90,48,57,95,95,46,46,768,879],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "0",
      "step": "[\"sequence\",[[\"caseless\",\"0X\"],[\"set\",[48,57,97,102,65,70],[],false],[\"star\",[\"set\",[48,57,97,102,65,70],[],false],false]]]"
    },
    {
      "node": "pointer",
      "isQuiet": false,
      "opening": "*",
      "step": "[\"token\",[\"sequence\",[[\"set\",[42,42],[],false],[\"star\",[\"set\",[42,42],[],false],false]]]]"
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #%(./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ[_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"choice\",[[\"skip\",[\"rule\",17]],[\"skip\",[\"rule\",20]],[\"skip\",[\"rule\",12]],[\"skip\",[\"rule\",21]]]]"
    },
    {
      "node": "Target_register",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #(/0123456789Pp",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",18]],[\"skip\",[\"token\",[\"set\",[58,58],[],false]]],[\"choice\",[[\"skip\",[\"rule\",19]],[\"skip\",[\"rule\",11]]]]]]"
    },
    {
      "node": "threadNumber",
      "isQuiet": false,
      "opening": "0123456789Pp",
      "step": "[\"token\",[\"sequence\",[[\"choice\",[[\"caseless\",\"P\"],[\"sequence\",[]]]],[\"set\",[48,57],[],false],[\"star\",[\"set\",[48,57],[],false],false]]]]"
    },
    {
      "node": "symbol",
      "isQuiet": false,
      "opening": "%",
      "step": "[\"token\",[\"sequence\",[[\"set\",[37,37],[],false],[\"rule\",6]]]]"
    },
    {
      "node": "Target_symbolic",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #%(/",
      "step": "[\"skip\",[\"rule\",19]]"
    },
    {
      "node": "Element",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #(./ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",11]],[\"choice\",[[\"sequence\",[[\"skip\",[\"token\",[\"set\",[91,91],[],false]]],[\"skip\",[\"rule\",13]],[\"skip\",[\"token\",[\"set\",[93,93],[],false]]]]],[\"sequence\",[]]]]]]"
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #&(-./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz{",
      "step": "[\"choice\",[[\"skip\",[\"rule\",23]],[\"skip\",[\"rule\",25]],[\"skip\",[\"rule\",24]]]]"
    },
    {
      "node": "Value_array",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #(/{",
      "step": "[\"sequence\",[[\"skip\",[\"token\",[\"set\",[123,123],[],false]]],[\"skip\",[\"rule\",24]],[\"star\",[\"sequence\",[[\"skip\",[\"token\",[\"set\",[44,44],[],false]]],[\"skip\",[\"rule\",24]]]],true],[\"skip\",[\"token\",[\"set\",[125,125],[],false]]]]]"
    },
    {
      "node": "Scalar",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #&(-./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"sequence\",[[\"choice\",[[\"skip\",[\"token\",[\"set\",[38,38],[],false]]],[\"sequence\",[]]]],[\"choice\",[[\"skip\",[\"rule\",13]],[\"skip\",[\"rule\",21]]]]]]"
    },
    {
      "node": "Value_atomic",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #(/A",
      "step": "[\"sequence\",[[\"skip\",[\"token\",[\"text\",\"ATOMIC_INIT\"]]],[\"skip\",[\"token\",[\"set\",[40,40],[],false]]],[\"skip\",[\"rule\",24]],[\"skip\",[\"token\",[\"set\",[41,41],[],false]]]]]"
    },
    {
      "node": "Threads",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #(/Pp",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",27]],[\"star\",[\"sequence\",[[\"skip\",[\"token\",[\"set\",[124,124],[],false]]],[\"skip\",[\"rule\",27]]]],true],[\"skip\",[\"token\",[\"set\",[59,59],[],false]]]]]"
    },
    {
      "node": "thread",
      "isQuiet": false,
      "opening": "Pp",
      "step": "[\"token\",[\"sequence\",[[\"caseless\",\"P\"],[\"set\",[48,57],[],false],[\"star\",[\"set\",[48,57],[],false],false],[\"not\",[\"set\",[97,122,65,90,48,57,95,95,46,46,768,879],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]]"
    },
    {
      "node": "Row",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #(./;ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz|",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",29]],[\"star\",[\"sequence\",[[\"skip\",[\"rule\",59]],[\"skip\",[\"rule\",29]]]],true],[\"skip\",[\"rule\",60]]]]"
    },
    {
      "node": "Cell",
      "isQuiet": false,
      "opening": null,
      "step": "[\"sequence\",[[\"star\",[\"skip\",[\"rule\",30]],true],[\"choice\",[[\"skip\",[\"rule\",32]],[\"sequence\",[]]]]]]"
    },
    {
      "node": "Label",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #(./ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",11]],[\"skip\",[\"rule\",31]]]]"
    },
    {
      "node": "colon",
      "isQuiet": false,
      "opening": ":",
      "step": "[\"token\",[\"set\",[58,58],[],false]]"
    },
    {
      "node": "Instruction",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #(./ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"sequence\",[[\"choice\",[[\"sequence\",[[\"skip\",[\"rule\",33]],[\"choice\",[[\"skip\",[\"token\",[\"set\",[59,59],[],false]]],[\"sequence\",[]]]]]],[\"sequence\",[]]]],[\"skip\",[\"rule\",35]],[\"choice\",[[\"sequence\",[[\"skip\",[\"rule\",46]],[\"star\",[\"sequence\",[[\"skip\",[\"token\",[\"set\",[44,44],[],false]]],[\"skip\",[\"rule\",46]]]],true]]],[\"sequence\",[]]]]]]"
    },
    {
      "node": "lock",
      "isQuiet": false,
      "opening": "Ll",
      "step": "[\"token\",[\"rule\",34]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ll",
      "step": "[\"sequence\",[[\"caseless\",\"LOCK\"],[\"not\",[\"set\",[97,122,65,90,48,57,95,95,46,46,768,879],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "mnemonic",
      "isQuiet": false,
      "opening": ".ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"token\",[\"sequence\",[[\"not\",[\"choice\",[[\"rule\",42],[\"rule\",43],[\"rule\",44],[\"rule\",45]]]],[\"rule\",6]]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Nn",
      "step": "[\"sequence\",[[\"caseless\",\"NOT\"],[\"not\",[\"set\",[97,122,65,90,48,57,95,95,46,46,768,879],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "#/",
      "step": "[\"sequence\",[[\"choice\",[[\"sequence\",[[\"set\",[35,35],[],false],[\"not\",[\"set\",[48,57],[],false]]]],[\"text\",\"//\"]]],[\"star\",[\"set\",[10,10,13,13],[],true],false]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "\t\n\u000b\f\r\u001a #(/",
      "step": "[\"choice\",[[\"sequence\",[[\"set\",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],false],[\"star\",[\"set\",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],false],false]]],[\"rule\",4],[\"rule\",37]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ee",
      "step": "[\"sequence\",[[\"caseless\",\"EXISTS\"],[\"not\",[\"set\",[97,122,65,90,48,57,95,95,46,46,768,879],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ff",
      "step": "[\"sequence\",[[\"caseless\",\"FORALL\"],[\"not\",[\"set\",[97,122,65,90,48,57,95,95,46,46,768,879],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ff",
      "step": "[\"sequence\",[[\"caseless\",\"FINAL\"],[\"not\",[\"set\",[97,122,65,90,48,57,95,95,46,46,768,879],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "EFNefn~",
      "step": "[\"sequence\",[[\"choice\",[[\"sequence\",[[\"choice\",[[\"set\",[126,126],[],false],[\"rule\",36]]],[\"star\",[\"rule\",38],false]]],[\"sequence\",[]]]],[\"choice\",[[\"rule\",39],[\"rule\",40],[\"rule\",41]]]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ll",
      "step": "[\"sequence\",[[\"caseless\",\"LOCATIONS\"],[\"not\",[\"set\",[97,122,65,90,48,57,95,95,46,46,768,879],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ff",
      "step": "[\"sequence\",[[\"caseless\",\"FILTER\"],[\"not\",[\"set\",[97,122,65,90,48,57,95,95,46,46,768,879],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Oo",
      "step": "[\"sequence\",[[\"caseless\",\"OBSERVED\"],[\"not\",[\"set\",[97,122,65,90,48,57,95,95,46,46,768,879],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #$%(-./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ[_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"choice\",[[\"skip\",[\"rule\",47]],[\"skip\",[\"rule\",48]]]]"
    },
    {
      "node": "Immediate",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #$(/",
      "step": "[\"sequence\",[[\"skip\",[\"token\",[\"set\",[36,36],[],false]]],[\"choice\",[[\"skip\",[\"rule\",13]],[\"skip\",[\"rule\",11]]]]]]"
    },
    {
      "node": "Reference",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #%(-./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ[_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"sequence\",[[\"choice\",[[\"skip\",[\"rule\",49]],[\"sequence\",[]]]],[\"choice\",[[\"skip\",[\"rule\",51]],[\"sequence\",[]]]],[\"ahead\",[\"skip\",[\"rule\",52]]],[\"choice\",[[\"sequence\",[[\"skip\",[\"rule\",53]],[\"choice\",[[\"skip\",[\"rule\",55]],[\"sequence\",[]]]]]],[\"sequence\",[[\"choice\",[[\"skip\",[\"rule\",53]],[\"sequence\",[]]]],[\"skip\",[\"rule\",55]]]]]]]]"
    },
    {
      "node": "Width",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #(/BDQWbdqw",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",50]],[\"choice\",[[\"skip\",[\"token\",[\"caseless\",\"PTR\"]]],[\"ahead\",[\"skip\",[\"token\",[\"set\",[91,91],[],false]]]]]]]]"
    },
    {
      "node": "width",
      "isQuiet": false,
      "opening": "BDQWbdqw",
      "step": "[\"token\",[\"sequence\",[[\"choice\",[[\"caseless\",\"BYTE\"],[\"caseless\",\"WORD\"],[\"caseless\",\"DWORD\"],[\"caseless\",\"QWORD\"]]],[\"not\",[\"set\",[97,122,65,90,48,57,95,95,46,46,768,879],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]]"
    },
    {
      "node": "Segment",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #%(./ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"sequence\",[[\"choice\",[[\"skip\",[\"rule\",19]],[\"skip\",[\"rule\",11]]]],[\"skip\",[\"token\",[\"set\",[58,58],[],false]]]]]"
    },
    {
      "node": "operandStart",
      "isQuiet": false,
      "opening": "%(-.0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ[_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"token\",[\"set\",[91,91,40,40,37,37,45,45,97,122,65,90,48,57,95,95,46,46,768,879],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]"
    },
    {
      "node": "Sum",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #%(-./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",54]],[\"star\",[\"sequence\",[[\"choice\",[[\"skip\",[\"token\",[\"set\",[43,43],[],false]]],[\"ahead\",[\"skip\",[\"token\",[\"set\",[45,45],[],false]]]]]],[\"skip\",[\"rule\",54]]]],true]]]"
    },
    {
      "node": "Term",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #%(-./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"sequence\",[[\"choice\",[[\"skip\",[\"rule\",13]],[\"skip\",[\"rule\",19]],[\"skip\",[\"rule\",11]]]],[\"choice\",[[\"sequence\",[[\"skip\",[\"token\",[\"set\",[42,42],[],false]]],[\"choice\",[[\"skip\",[\"rule\",13]],[\"skip\",[\"rule\",19]],[\"skip\",[\"rule\",11]]]]]],[\"sequence\",[]]]]]]"
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #(/[",
      "step": "[\"choice\",[[\"skip\",[\"rule\",56]],[\"skip\",[\"rule\",57]]]]"
    },
    {
      "node": "Group_brackets",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #(/[",
      "step": "[\"sequence\",[[\"skip\",[\"token\",[\"set\",[91,91],[],false]]],[\"skip\",[\"rule\",53]],[\"skip\",[\"token\",[\"set\",[93,93],[],false]]]]]"
    },
    {
      "node": "Group_parentheses",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #(/",
      "step": "[\"sequence\",[[\"token\",[\"not\",[\"skip\",[\"text\",\"(*\"]]]],[\"skip\",[\"token\",[\"set\",[40,40],[],false]]],[\"token\",[\"not\",[\"skip\",[\"set\",[41,41],[],false]]]],[\"choice\",[[\"skip\",[\"rule\",53]],[\"sequence\",[]]]],[\"choice\",[[\"skip\",[\"rule\",58]],[\"sequence\",[]]]],[\"skip\",[\"token\",[\"set\",[41,41],[],false]]]]]"
    },
    {
      "node": "Index",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #(,/",
      "step": "[\"sequence\",[[\"skip\",[\"token\",[\"set\",[44,44],[],false]]],[\"choice\",[[\"skip\",[\"rule\",19]],[\"skip\",[\"rule\",11]]]],[\"choice\",[[\"sequence\",[[\"skip\",[\"token\",[\"set\",[44,44],[],false]]],[\"skip\",[\"rule\",13]]]],[\"sequence\",[]]]]]]"
    },
    {
      "node": "bar",
      "isQuiet": false,
      "opening": "|",
      "step": "[\"token\",[\"set\",[124,124],[],false]]"
    },
    {
      "node": "semicolon",
      "isQuiet": false,
      "opening": ";",
      "step": "[\"token\",[\"set\",[59,59],[],false]]"
    },
    {
      "node": "Final",
      "isQuiet": false,
      "opening": null,
      "step": "[\"sequence\",[[\"choice\",[[\"skip\",[\"rule\",62]],[\"sequence\",[]]]],[\"choice\",[[\"skip\",[\"rule\",66]],[\"sequence\",[]]]],[\"choice\",[[\"sequence\",[[\"skip\",[\"rule\",78]],[\"choice\",[[\"skip\",[\"token\",[\"set\",[59,59],[],false]]],[\"sequence\",[]]]],[\"choice\",[[\"skip\",[\"rule\",85]],[\"sequence\",[]]]],[\"choice\",[[\"skip\",[\"rule\",88]],[\"sequence\",[]]]]]],[\"sequence\",[]]]],[\"choice\",[[\"skip\",[\"token\",[\"set\",[59,59],[],false]]],[\"sequence\",[]]]]]]"
    },
    {
      "node": "Locations",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #(/Ll",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",63]],[\"skip\",[\"token\",[\"set\",[91,91],[],false]]],[\"choice\",[[\"skip\",[\"rule\",64]],[\"sequence\",[]]]],[\"star\",[\"sequence\",[[\"skip\",[\"token\",[\"set\",[59,59],[],false]]],[\"choice\",[[\"skip\",[\"rule\",64]],[\"sequence\",[]]]]]],true],[\"skip\",[\"token\",[\"set\",[93,93],[],false]]]]]"
    },
    {
      "node": "locations",
      "isQuiet": false,
      "opening": "Ll",
      "step": "[\"token\",[\"rule\",43]]"
    },
    {
      "node": "Observed",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #%(*./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ[_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",65]],[\"choice\",[[\"skip\",[\"rule\",11]],[\"sequence\",[]]]],[\"choice\",[[\"skip\",[\"token\",[\"set\",[42,42],[],false]]],[\"sequence\",[]]]]]]"
    },
    {
      "node": "State",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #%(*./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ[_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"sequence\",[[\"choice\",[[\"skip\",[\"token\",[\"set\",[42,42],[],false]]],[\"sequence\",[]]]],[\"skip\",[\"rule\",16]]]]"
    },
    {
      "node": "Filter",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #(/Ff",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",67]],[\"skip\",[\"rule\",68]]]]"
    },
    {
      "node": "filter",
      "isQuiet": false,
      "opening": "Ff",
      "step": "[\"token\",[\"rule\",44]]"
    },
    {
      "node": "Proposition",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #%(*./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ[_abcdefghijklmnopqrstuvwxyz~",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",69]],[\"star\",[\"sequence\",[[\"skip\",[\"rule\",77]],[\"skip\",[\"rule\",69]]]],true]]]"
    },
    {
      "node": "Negation",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #%(*./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ[_abcdefghijklmnopqrstuvwxyz~",
      "step": "[\"sequence\",[[\"star\",[\"skip\",[\"rule\",70]],true],[\"choice\",[[\"skip\",[\"rule\",71]],[\"skip\",[\"rule\",72]],[\"skip\",[\"rule\",74]]]]]]"
    },
    {
      "node": "not",
      "isQuiet": false,
      "opening": "Nn~",
      "step": "[\"token\",[\"choice\",[[\"set\",[126,126],[],false],[\"rule\",36]]]]"
    },
    {
      "node": "Parenthesized",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #(/",
      "step": "[\"sequence\",[[\"skip\",[\"token\",[\"set\",[40,40],[],false]]],[\"skip\",[\"rule\",68]],[\"skip\",[\"token\",[\"set\",[41,41],[],false]]]]]"
    },
    {
      "node": "Comparison",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #%(*./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ[_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",65]],[\"skip\",[\"rule\",73]],[\"choice\",[[\"skip\",[\"rule\",65]],[\"skip\",[\"rule\",22]]]]]]"
    },
    {
      "node": "relation",
      "isQuiet": false,
      "opening": "!<=",
      "step": "[\"choice\",[[\"token\",[\"text\",\"==\"]],[\"token\",[\"set\",[61,61],[],false]],[\"token\",[\"text\",\"!=\"]],[\"token\",[\"text\",\"<>\"]]]]"
    },
    {
      "node": "truth",
      "isQuiet": false,
      "opening": "FTft",
      "step": "[\"token\",[\"choice\",[[\"rule\",75],[\"rule\",76]]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Tt",
      "step": "[\"sequence\",[[\"caseless\",\"TRUE\"],[\"not\",[\"set\",[97,122,65,90,48,57,95,95,46,46,768,879],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ff",
      "step": "[\"sequence\",[[\"caseless\",\"FALSE\"],[\"not\",[\"set\",[97,122,65,90,48,57,95,95,46,46,768,879],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "connective",
      "isQuiet": false,
      "opening": "/=\\",
      "step": "[\"choice\",[[\"token\",[\"text\",\"/\\\\\"]],[\"token\",[\"text\",\"\\\\/\"]],[\"token\",[\"text\",\"=>\"]]]]"
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #(/EFNOefno~",
      "step": "[\"choice\",[[\"skip\",[\"rule\",79]],[\"skip\",[\"rule\",81]]]]"
    },
    {
      "node": "Condition_quantified",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #(/EFNefn~",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",80]],[\"skip\",[\"rule\",68]]]]"
    },
    {
      "node": "quantifier",
      "isQuiet": false,
      "opening": "EFNefn~",
      "step": "[\"token\",[\"sequence\",[[\"choice\",[[\"sequence\",[[\"choice\",[[\"set\",[126,126],[],false],[\"rule\",36]]],[\"star\",[\"rule\",38],false]]],[\"sequence\",[]]]],[\"choice\",[[\"rule\",39],[\"rule\",40],[\"rule\",41]]]]]]"
    },
    {
      "node": "Condition_observed",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #(/Oo",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",82]],[\"star\",[\"sequence\",[[\"choice\",[[\"skip\",[\"rule\",83]],[\"sequence\",[]]]],[\"skip\",[\"rule\",72]],[\"skip\",[\"token\",[\"set\",[59,59],[],false]]]]],true]]]"
    },
    {
      "node": "observed",
      "isQuiet": false,
      "opening": "Oo",
      "step": "[\"token\",[\"rule\",45]]"
    },
    {
      "node": "and",
      "isQuiet": false,
      "opening": "Aa",
      "step": "[\"token\",[\"rule\",84]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Aa",
      "step": "[\"sequence\",[[\"caseless\",\"AND\"],[\"not\",[\"set\",[97,122,65,90,48,57,95,95,46,46,768,879],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "Expectations",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #(/Ww",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",86]],[\"skip\",[\"rule\",11]],[\"skip\",[\"token\",[\"set\",[58,58],[],false]]],[\"skip\",[\"rule\",80]],[\"choice\",[[\"skip\",[\"token\",[\"set\",[59,59],[],false]]],[\"sequence\",[]]]],[\"star\",[\"sequence\",[[\"skip\",[\"rule\",11]],[\"skip\",[\"token\",[\"set\",[58,58],[],false]]],[\"skip\",[\"rule\",80]],[\"choice\",[[\"skip\",[\"token\",[\"set\",[59,59],[],false]]],[\"sequence\",[]]]]]],true]]]"
    },
    {
      "node": "with",
      "isQuiet": false,
      "opening": "Ww",
      "step": "[\"token\",[\"rule\",87]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ww",
      "step": "[\"sequence\",[[\"caseless\",\"WITH\"],[\"not\",[\"set\",[97,122,65,90,48,57,95,95,46,46,768,879],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "attachments",
      "isQuiet": false,
      "opening": "<",
      "step": "[\"token\",[\"sequence\",[[\"text\",\"<<\"],[\"star\",[\"set\",[],[],true],false]]]]"
    },
    {
      "node": "Foreign",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #(./ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"sequence\",[[\"token\",[\"not\",[\"skip\",[\"rule\",90]]]],[\"skip\",[\"rule\",91]],[\"star\",[\"rule\",92],false]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Xx",
      "step": "[\"sequence\",[[\"caseless\",\"X86\"],[\"choice\",[[\"text\",\"_64\"],[\"sequence\",[]]]],[\"not\",[\"set\",[97,122,65,90,48,57,95,95,46,46,768,879],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "architecture",
      "isQuiet": false,
      "opening": ".ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"token\",[\"rule\",6]]"
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "\u0000\u0001\u0002\u0003\u0004\u0005\u0006\u0007\b\t\n\u000b\f\r\u000e\u000f\u0010\u0011\u0012\u0013\u0014\u0015\u0016\u0017\u0018\u0019\u001a\u001b\u001c\u001d\u001e\u001f !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~",
      "step": "[\"token\",[\"set\",[],[],true]]"
    }
  ]
};
