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
  ],
  "recipe": "[\"grammar\",{},\"Litmus\",null,\"File\",{\"File\":[\"define\",{},null,[],[\"alt\",{},[\"app\",{},\"Test\",[]],[\"app\",{},\"Foreign\",[]]]],\"Test\":[\"define\",{},null,[],[\"seq\",{},[\"app\",{},\"x86\",[]],[\"lex\",{},[\"app\",{},\"preamble\",[]]],[\"app\",{},\"InitialState\",[]],[\"app\",{},\"Threads\",[]],[\"star\",{},[\"app\",{},\"Row\",[]]],[\"app\",{},\"Final\",[]]]],\"Foreign\":[\"define\",{},null,[],[\"seq\",{},[\"not\",{},[\"app\",{},\"x86\",[]]],[\"app\",{},\"architecture\",[]],[\"lex\",{},[\"star\",{},[\"app\",{},\"any\",[]]]]]],\"x86\":[\"define\",{},\"'X86' or 'X86_64'\",[],[\"seq\",{},[\"app\",{},\"caseInsensitive\",[[\"terminal\",{},\"X86\"]]],[\"opt\",{},[\"terminal\",{},\"_64\"]],[\"not\",{},[\"app\",{},\"namePart\",[]]]]],\"architecture\":[\"define\",{},\"an architecture\",[],[\"app\",{},\"name\",[]]],\"preamble\":[\"define\",{},\"a name for the test\",[],[\"star\",{},[\"alt\",{},[\"app\",{},\"comment\",[]],[\"app\",{},\"string\",[]],[\"app\",{},\"metadata\",[]],[\"seq\",{},[\"not\",{},[\"terminal\",{},\"{\"]],[\"app\",{},\"any\",[]]]]]],\"string\":[\"define\",{},null,[],[\"seq\",{},[\"terminal\",{},\"\\\"\"],[\"star\",{},[\"seq\",{},[\"not\",{},[\"alt\",{},[\"terminal\",{},\"\\\"\"],[\"app\",{},\"lineEnd\",[]]]],[\"app\",{},\"any\",[]]]],[\"terminal\",{},\"\\\"\"]]],\"metadata\":[\"define\",{},null,[],[\"seq\",{},[\"app\",{},\"lineEnd\",[]],[\"star\",{},[\"alt\",{},[\"terminal\",{},\" \"],[\"terminal\",{},\"\\t\"]]],[\"app\",{},\"name\",[]],[\"star\",{},[\"alt\",{},[\"terminal\",{},\" \"],[\"terminal\",{},\"\\t\"]]],[\"terminal\",{},\"=\"],[\"star\",{},[\"seq\",{},[\"not\",{},[\"app\",{},\"lineEnd\",[]]],[\"app\",{},\"any\",[]]]]]],\"InitialState\":[\"define\",{},null,[],[\"seq\",{},[\"terminal\",{},\"{\"],[\"opt\",{},[\"app\",{},\"Declaration\",[]]],[\"star\",{},[\"seq\",{},[\"terminal\",{},\";\"],[\"opt\",{},[\"app\",{},\"Declaration\",[]]]]],[\"terminal\",{},\"}\"],[\"opt\",{},[\"terminal\",{},\";\"]]]],\"Declaration\":[\"define\",{},null,[],[\"seq\",{},[\"star\",{},[\"app\",{},\"Type\",[]]],[\"opt\",{},[\"app\",{},\"pointer\",[]]],[\"app\",{},\"Target\",[]],[\"opt\",{},[\"seq\",{},[\"terminal\",{},\"=\"],[\"app\",{},\"Value\",[]]]]]],\"Type\":[\"define\",{},null,[],[\"seq\",{},[\"app\",{},\"name\",[]],[\"alt\",{},[\"lookahead\",{},[\"terminal\",{},\"*\"]],[\"lookahead\",{},[\"terminal\",{},\"%\"]],[\"lookahead\",{},[\"app\",{},\"Target_bracketed\",[]]],[\"lookahead\",{},[\"app\",{},\"number\",[]]],[\"lookahead\",{},[\"app\",{},\"name\",[]]]]]],\"Target_register\":[\"define\",{},null,[],[\"seq\",{},[\"app\",{},\"threadNumber\",[]],[\"terminal\",{},\":\"],[\"alt\",{},[\"app\",{},\"symbol\",[]],[\"app\",{},\"name\",[]]]]],\"Target_symbolic\":[\"define\",{},null,[],[\"app\",{},\"symbol\",[]]],\"Target_bracketed\":[\"define\",{},null,[],[\"seq\",{},[\"terminal\",{},\"[\"],[\"app\",{},\"name\",[]],[\"terminal\",{},\"]\"]]],\"Target\":[\"define\",{},null,[],[\"alt\",{},[\"app\",{},\"Target_register\",[]],[\"app\",{},\"Target_symbolic\",[]],[\"app\",{},\"Target_bracketed\",[]],[\"app\",{},\"Element\",[]]]],\"Element\":[\"define\",{},null,[],[\"seq\",{},[\"app\",{},\"name\",[]],[\"opt\",{},[\"seq\",{},[\"terminal\",{},\"[\"],[\"app\",{},\"number\",[]],[\"terminal\",{},\"]\"]]]]],\"Value_array\":[\"define\",{},null,[],[\"seq\",{},[\"terminal\",{},\"{\"],[\"app\",{},\"Scalar\",[]],[\"star\",{},[\"seq\",{},[\"terminal\",{},\",\"],[\"app\",{},\"Scalar\",[]]]],[\"terminal\",{},\"}\"]]],\"Value_atomic\":[\"define\",{},null,[],[\"seq\",{},[\"terminal\",{},\"ATOMIC_INIT\"],[\"terminal\",{},\"(\"],[\"app\",{},\"Scalar\",[]],[\"terminal\",{},\")\"]]],\"Value\":[\"define\",{},null,[],[\"alt\",{},[\"app\",{},\"Value_array\",[]],[\"app\",{},\"Value_atomic\",[]],[\"app\",{},\"Scalar\",[]]]],\"Scalar\":[\"define\",{},null,[],[\"seq\",{},[\"opt\",{},[\"terminal\",{},\"&\"]],[\"alt\",{},[\"app\",{},\"number\",[]],[\"app\",{},\"Element\",[]]]]],\"Threads\":[\"define\",{},null,[],[\"seq\",{},[\"app\",{},\"thread\",[]],[\"star\",{},[\"seq\",{},[\"terminal\",{},\"|\"],[\"app\",{},\"thread\",[]]]],[\"terminal\",{},\";\"]]],\"Row\":[\"define\",{},null,[],[\"seq\",{},[\"app\",{},\"Cell\",[]],[\"star\",{},[\"seq\",{},[\"app\",{},\"bar\",[]],[\"app\",{},\"Cell\",[]]]],[\"app\",{},\"semicolon\",[]]]],\"Cell\":[\"define\",{},null,[],[\"seq\",{},[\"star\",{},[\"app\",{},\"Label\",[]]],[\"opt\",{},[\"app\",{},\"Instruction\",[]]]]],\"Label\":[\"define\",{},null,[],[\"seq\",{},[\"app\",{},\"name\",[]],[\"app\",{},\"colon\",[]]]],\"Instruction\":[\"define\",{},null,[],[\"seq\",{},[\"opt\",{},[\"seq\",{},[\"app\",{},\"lock\",[]],[\"opt\",{},[\"terminal\",{},\";\"]]]],[\"app\",{},\"mnemonic\",[]],[\"opt\",{},[\"seq\",{},[\"app\",{},\"Operand\",[]],[\"star\",{},[\"seq\",{},[\"terminal\",{},\",\"],[\"app\",{},\"Operand\",[]]]]]]]],\"Operand\":[\"define\",{},null,[],[\"alt\",{},[\"app\",{},\"Immediate\",[]],[\"app\",{},\"Reference\",[]]]],\"Immediate\":[\"define\",{},null,[],[\"seq\",{},[\"terminal\",{},\"$\"],[\"alt\",{},[\"app\",{},\"number\",[]],[\"app\",{},\"name\",[]]]]],\"Reference\":[\"define\",{},null,[],[\"seq\",{},[\"opt\",{},[\"app\",{},\"Width\",[]]],[\"opt\",{},[\"app\",{},\"Segment\",[]]],[\"lookahead\",{},[\"app\",{},\"operandStart\",[]]],[\"alt\",{},[\"seq\",{},[\"app\",{},\"Sum\",[]],[\"opt\",{},[\"app\",{},\"Group\",[]]]],[\"seq\",{},[\"opt\",{},[\"app\",{},\"Sum\",[]]],[\"app\",{},\"Group\",[]]]]]],\"Width\":[\"define\",{},null,[],[\"seq\",{},[\"app\",{},\"width\",[]],[\"alt\",{},[\"app\",{},\"caseInsensitive\",[[\"terminal\",{},\"PTR\"]]],[\"lookahead\",{},[\"terminal\",{},\"[\"]]]]],\"Segment\":[\"define\",{},null,[],[\"seq\",{},[\"alt\",{},[\"app\",{},\"symbol\",[]],[\"app\",{},\"name\",[]]],[\"terminal\",{},\":\"]]],\"Group_brackets\":[\"define\",{},null,[],[\"seq\",{},[\"terminal\",{},\"[\"],[\"app\",{},\"Sum\",[]],[\"terminal\",{},\"]\"]]],\"Group_parentheses\":[\"define\",{},null,[],[\"seq\",{},[\"not\",{},[\"terminal\",{},\"(*\"]],[\"terminal\",{},\"(\"],[\"not\",{},[\"terminal\",{},\")\"]],[\"opt\",{},[\"app\",{},\"Sum\",[]]],[\"opt\",{},[\"app\",{},\"Index\",[]]],[\"terminal\",{},\")\"]]],\"Group\":[\"define\",{},null,[],[\"alt\",{},[\"app\",{},\"Group_brackets\",[]],[\"app\",{},\"Group_parentheses\",[]]]],\"Index\":[\"define\",{},null,[],[\"seq\",{},[\"terminal\",{},\",\"],[\"alt\",{},[\"app\",{},\"symbol\",[]],[\"app\",{},\"name\",[]]],[\"opt\",{},[\"seq\",{},[\"terminal\",{},\",\"],[\"app\",{},\"number\",[]]]]]],\"Sum\":[\"define\",{},null,[],[\"seq\",{},[\"app\",{},\"Term\",[]],[\"star\",{},[\"seq\",{},[\"alt\",{},[\"terminal\",{},\"+\"],[\"lookahead\",{},[\"terminal\",{},\"-\"]]],[\"app\",{},\"Term\",[]]]]]],\"Term\":[\"define\",{},null,[],[\"seq\",{},[\"alt\",{},[\"app\",{},\"number\",[]],[\"app\",{},\"symbol\",[]],[\"app\",{},\"name\",[]]],[\"opt\",{},[\"seq\",{},[\"terminal\",{},\"*\"],[\"alt\",{},[\"app\",{},\"number\",[]],[\"app\",{},\"symbol\",[]],[\"app\",{},\"name\",[]]]]]]],\"Final\":[\"define\",{},null,[],[\"seq\",{},[\"opt\",{},[\"app\",{},\"Locations\",[]]],[\"opt\",{},[\"app\",{},\"Filter\",[]]],[\"opt\",{},[\"seq\",{},[\"app\",{},\"Condition\",[]],[\"opt\",{},[\"terminal\",{},\";\"]],[\"opt\",{},[\"app\",{},\"Expectations\",[]]],[\"opt\",{},[\"app\",{},\"attachments\",[]]]]],[\"opt\",{},[\"terminal\",{},\";\"]]]],\"Locations\":[\"define\",{},null,[],[\"seq\",{},[\"app\",{},\"locations\",[]],[\"terminal\",{},\"[\"],[\"opt\",{},[\"app\",{},\"Observed\",[]]],[\"star\",{},[\"seq\",{},[\"terminal\",{},\";\"],[\"opt\",{},[\"app\",{},\"Observed\",[]]]]],[\"terminal\",{},\"]\"]]],\"Observed\":[\"define\",{},null,[],[\"seq\",{},[\"app\",{},\"State\",[]],[\"opt\",{},[\"app\",{},\"name\",[]]],[\"opt\",{},[\"terminal\",{},\"*\"]]]],\"Filter\":[\"define\",{},null,[],[\"seq\",{},[\"app\",{},\"filter\",[]],[\"app\",{},\"Proposition\",[]]]],\"Condition_quantified\":[\"define\",{},null,[],[\"seq\",{},[\"app\",{},\"quantifier\",[]],[\"app\",{},\"Proposition\",[]]]],\"Condition_observed\":[\"define\",{},null,[],[\"seq\",{},[\"app\",{},\"observed\",[]],[\"star\",{},[\"seq\",{},[\"opt\",{},[\"app\",{},\"and\",[]]],[\"app\",{},\"Comparison\",[]],[\"terminal\",{},\";\"]]]]],\"Condition\":[\"define\",{},null,[],[\"alt\",{},[\"app\",{},\"Condition_quantified\",[]],[\"app\",{},\"Condition_observed\",[]]]],\"Expectations\":[\"define\",{},null,[],[\"seq\",{},[\"app\",{},\"with\",[]],[\"plus\",{},[\"seq\",{},[\"app\",{},\"name\",[]],[\"terminal\",{},\":\"],[\"app\",{},\"quantifier\",[]],[\"opt\",{},[\"terminal\",{},\";\"]]]]]],\"Proposition\":[\"define\",{},null,[],[\"seq\",{},[\"app\",{},\"Negation\",[]],[\"star\",{},[\"seq\",{},[\"app\",{},\"connective\",[]],[\"app\",{},\"Negation\",[]]]]]],\"Negation\":[\"define\",{},null,[],[\"seq\",{},[\"star\",{},[\"app\",{},\"not\",[]]],[\"alt\",{},[\"app\",{},\"Parenthesized\",[]],[\"app\",{},\"Comparison\",[]],[\"app\",{},\"truth\",[]]]]],\"Parenthesized\":[\"define\",{},null,[],[\"seq\",{},[\"terminal\",{},\"(\"],[\"app\",{},\"Proposition\",[]],[\"terminal\",{},\")\"]]],\"Comparison\":[\"define\",{},null,[],[\"seq\",{},[\"app\",{},\"State\",[]],[\"app\",{},\"relation\",[]],[\"alt\",{},[\"app\",{},\"State\",[]],[\"app\",{},\"Value\",[]]]]],\"State\":[\"define\",{},null,[],[\"seq\",{},[\"opt\",{},[\"terminal\",{},\"*\"]],[\"app\",{},\"Target\",[]]]],\"connective\":[\"define\",{},null,[],[\"alt\",{},[\"terminal\",{},\"/\\\\\"],[\"terminal\",{},\"\\\\/\"],[\"terminal\",{},\"=>\"]]],\"relation\":[\"define\",{},null,[],[\"alt\",{},[\"terminal\",{},\"==\"],[\"terminal\",{},\"=\"],[\"terminal\",{},\"!=\"],[\"terminal\",{},\"<>\"]]],\"quantifier\":[\"define\",{},\"a final condition\",[],[\"seq\",{},[\"opt\",{},[\"seq\",{},[\"app\",{},\"not\",[]],[\"app\",{},\"spaces\",[]]]],[\"alt\",{},[\"app\",{},\"keyword\",[[\"app\",{},\"caseInsensitive\",[[\"terminal\",{},\"exists\"]]]]],[\"app\",{},\"keyword\",[[\"app\",{},\"caseInsensitive\",[[\"terminal\",{},\"forall\"]]]]],[\"app\",{},\"keyword\",[[\"app\",{},\"caseInsensitive\",[[\"terminal\",{},\"final\"]]]]]]]],\"not\":[\"define\",{},\"'~'\",[],[\"alt\",{},[\"terminal\",{},\"~\"],[\"app\",{},\"keyword\",[[\"app\",{},\"caseInsensitive\",[[\"terminal\",{},\"not\"]]]]]]],\"truth\":[\"define\",{},\"'true'\",[],[\"alt\",{},[\"app\",{},\"keyword\",[[\"app\",{},\"caseInsensitive\",[[\"terminal\",{},\"true\"]]]]],[\"app\",{},\"keyword\",[[\"app\",{},\"caseInsensitive\",[[\"terminal\",{},\"false\"]]]]]]],\"attachments\":[\"define\",{},\"'<<'\",[],[\"seq\",{},[\"terminal\",{},\"<<\"],[\"star\",{},[\"app\",{},\"any\",[]]]]],\"thread\":[\"define\",{},\"a thread such as 'P0'\",[],[\"seq\",{},[\"app\",{},\"caseInsensitive\",[[\"terminal\",{},\"P\"]]],[\"plus\",{},[\"app\",{},\"digit\",[]]],[\"not\",{},[\"app\",{},\"namePart\",[]]]]],\"threadNumber\":[\"define\",{},\"a thread's number\",[],[\"seq\",{},[\"opt\",{},[\"app\",{},\"caseInsensitive\",[[\"terminal\",{},\"P\"]]]],[\"plus\",{},[\"app\",{},\"digit\",[]]]]],\"locations\":[\"define\",{},\"'locations'\",[],[\"app\",{},\"keyword\",[[\"app\",{},\"caseInsensitive\",[[\"terminal\",{},\"locations\"]]]]]],\"filter\":[\"define\",{},\"'filter'\",[],[\"app\",{},\"keyword\",[[\"app\",{},\"caseInsensitive\",[[\"terminal\",{},\"filter\"]]]]]],\"observed\":[\"define\",{},\"'observed'\",[],[\"app\",{},\"keyword\",[[\"app\",{},\"caseInsensitive\",[[\"terminal\",{},\"observed\"]]]]]],\"with\":[\"define\",{},\"'with'\",[],[\"app\",{},\"keyword\",[[\"app\",{},\"caseInsensitive\",[[\"terminal\",{},\"with\"]]]]]],\"and\":[\"define\",{},\"'and'\",[],[\"app\",{},\"keyword\",[[\"app\",{},\"caseInsensitive\",[[\"terminal\",{},\"and\"]]]]]],\"lock\":[\"define\",{},\"'lock'\",[],[\"app\",{},\"keyword\",[[\"app\",{},\"caseInsensitive\",[[\"terminal\",{},\"lock\"]]]]]],\"mnemonic\":[\"define\",{},\"an instruction\",[],[\"seq\",{},[\"not\",{},[\"alt\",{},[\"app\",{},\"quantifier\",[]],[\"app\",{},\"locations\",[]],[\"app\",{},\"filter\",[]],[\"app\",{},\"observed\",[]]]],[\"app\",{},\"name\",[]]]],\"width\":[\"define\",{},\"a size such as 'DWORD'\",[],[\"seq\",{},[\"alt\",{},[\"app\",{},\"caseInsensitive\",[[\"terminal\",{},\"BYTE\"]]],[\"app\",{},\"caseInsensitive\",[[\"terminal\",{},\"WORD\"]]],[\"app\",{},\"caseInsensitive\",[[\"terminal\",{},\"DWORD\"]]],[\"app\",{},\"caseInsensitive\",[[\"terminal\",{},\"QWORD\"]]]],[\"not\",{},[\"app\",{},\"namePart\",[]]]]],\"operandStart\":[\"define\",{},\"an operand\",[],[\"alt\",{},[\"terminal\",{},\"[\"],[\"terminal\",{},\"(\"],[\"terminal\",{},\"%\"],[\"terminal\",{},\"-\"],[\"app\",{},\"namePart\",[]]]],\"symbol\":[\"define\",{},\"a register\",[],[\"seq\",{},[\"terminal\",{},\"%\"],[\"app\",{},\"name\",[]]]],\"name\":[\"define\",{},\"a name\",[],[\"seq\",{},[\"alt\",{},[\"app\",{},\"letter\",[]],[\"terminal\",{},\"_\"],[\"terminal\",{},\".\"]],[\"star\",{},[\"app\",{},\"namePart\",[]]]]],\"number\":[\"define\",{},\"a number\",[],[\"seq\",{},[\"opt\",{},[\"seq\",{},[\"terminal\",{},\"-\"],[\"star\",{},[\"terminal\",{},\" \"]]]],[\"alt\",{},[\"app\",{},\"hexadecimal\",[]],[\"plus\",{},[\"app\",{},\"digit\",[]]]],[\"not\",{},[\"app\",{},\"namePart\",[]]]]],\"hexadecimal\":[\"define\",{},null,[],[\"seq\",{},[\"app\",{},\"caseInsensitive\",[[\"terminal\",{},\"0x\"]]],[\"plus\",{},[\"app\",{},\"hexDigit\",[]]]]],\"pointer\":[\"define\",{},\"'*'\",[],[\"plus\",{},[\"terminal\",{},\"*\"]]],\"bar\":[\"define\",{},\"'|'\",[],[\"terminal\",{},\"|\"]],\"semicolon\":[\"define\",{},\"';'\",[],[\"terminal\",{},\";\"]],\"colon\":[\"define\",{},\"':'\",[],[\"terminal\",{},\":\"]],\"keyword\":[\"define\",{},null,[\"word\"],[\"seq\",{},[\"param\",{},0],[\"not\",{},[\"app\",{},\"namePart\",[]]]]],\"namePart\":[\"define\",{},null,[],[\"alt\",{},[\"app\",{},\"letter\",[]],[\"app\",{},\"digit\",[]],[\"terminal\",{},\"_\"],[\"terminal\",{},\".\"],[\"range\",{},\"̀\",\"ͯ\"]]],\"space\":[\"override\",{},null,[],[\"alt\",{},[\"plus\",{},[\"app\",{},\"blank\",[]]],[\"app\",{},\"comment\",[]],[\"app\",{},\"lineComment\",[]]]],\"blank\":[\"define\",{},null,[],[\"alt\",{},[\"range\",{},\"\\t\",\"\\r\"],[\"terminal\",{},\" \"],[\"terminal\",{},\"\\u001a\"],[\"terminal\",{},\" \"],[\"range\",{},\" \",\"​\"],[\"terminal\",{},\" \"],[\"terminal\",{},\"　\"],[\"terminal\",{},\"﻿\"]]],\"lineEnd\":[\"define\",{},null,[],[\"alt\",{},[\"terminal\",{},\"\\n\"],[\"terminal\",{},\"\\r\"]]],\"comment\":[\"define\",{},null,[],[\"seq\",{},[\"terminal\",{},\"(*\"],[\"star\",{},[\"alt\",{},[\"seq\",{},[\"not\",{},[\"alt\",{},[\"terminal\",{},\"(*\"],[\"terminal\",{},\"*)\"]]],[\"app\",{},\"any\",[]]],[\"app\",{},\"comment\",[]]]],[\"terminal\",{},\"*)\"]]],\"lineComment\":[\"define\",{},null,[],[\"seq\",{},[\"alt\",{},[\"seq\",{},[\"terminal\",{},\"#\"],[\"not\",{},[\"app\",{},\"digit\",[]]]],[\"terminal\",{},\"//\"]],[\"star\",{},[\"seq\",{},[\"not\",{},[\"app\",{},\"lineEnd\",[]]],[\"app\",{},\"any\",[]]]]]]}]"
};
