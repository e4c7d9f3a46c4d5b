// Generated from tso.ohm by `npm run grammars`. Do not edit.
export default {
  "start": "[\"sequence\",[[\"skip\",[\"rule\",0]],[\"skip\",[\"token\",[\"not\",[\"set\",[],[],true]]]]]]",
  "spaces": "[\"star\",[\"rule\",36],false]",
  "rules": [
    {
      "node": "Program",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/Pp",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",1]],[\"skip\",[\"rule\",3]],[\"choice\",[[\"skip\",[\"token\",[\"set\",[59,59],[],false]]],[\"sequence\",[]]]],[\"star\",[\"skip\",[\"rule\",4]],true],[\"star\",[\"choice\",[[\"skip\",[\"rule\",156]],[\"skip\",[\"rule\",67]]]],true]]]"
    },
    {
      "node": "program",
      "isQuiet": false,
      "opening": "Pp",
      "step": "[\"token\",[\"rule\",2]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Pp",
      "step": "[\"sequence\",[[\"caseless\",\"PROGRAM\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "label",
      "isQuiet": false,
      "opening": "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"token\",[\"sequence\",[[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false],[\"star\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false],false],[\"star\",[\"sequence\",[[\"set\",[39,39,8217,8217,8242,8242],[],false],[\"star\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false],false]]],false]]]]"
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/CFPRScfprs",
      "step": "[\"choice\",[[\"skip\",[\"rule\",5]],[\"skip\",[\"rule\",58]],[\"skip\",[\"rule\",67]]]]"
    },
    {
      "node": "Constants",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/Cc",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",6]],[\"skip\",[\"rule\",8]],[\"choice\",[[\"skip\",[\"token\",[\"set\",[59,59],[],false]]],[\"sequence\",[]]]]]]"
    },
    {
      "node": "const",
      "isQuiet": false,
      "opening": "Cc",
      "step": "[\"token\",[\"rule\",7]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Cc",
      "step": "[\"sequence\",[[\"caseless\",\"CONST\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",9]],[\"star\",[\"sequence\",[[\"skip\",[\"token\",[\"set\",[44,44],[],false]]],[\"skip\",[\"rule\",9]]]],true]]]"
    },
    {
      "node": "Constant",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",10]],[\"skip\",[\"token\",[\"set\",[61,61],[],false]]],[\"skip\",[\"rule\",11]]]]"
    },
    {
      "node": "name",
      "isQuiet": false,
      "opening": "ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"token\",[\"sequence\",[[\"set\",[97,122,65,90,95,95],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false],[\"star\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false],false],[\"star\",[\"sequence\",[[\"set\",[39,39,8217,8217,8242,8242],[],false],[\"star\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false],false]]],false]]]]"
    },
    {
      "node": "Expression",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a !#(+-/0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz~",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",12]],[\"star\",[\"sequence\",[[\"skip\",[\"rule\",55]],[\"skip\",[\"rule\",12]]]],true],[\"choice\",[[\"skip\",[\"rule\",56]],[\"sequence\",[]]]]]]"
    },
    {
      "node": "Operand",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a !#(+-/0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz~",
      "step": "[\"sequence\",[[\"star\",[\"skip\",[\"rule\",13]],true],[\"ahead\",[\"skip\",[\"rule\",14]]],[\"choice\",[[\"skip\",[\"rule\",17]],[\"skip\",[\"rule\",18]],[\"skip\",[\"rule\",21]],[\"skip\",[\"rule\",31]],[\"skip\",[\"rule\",48]],[\"skip\",[\"rule\",50]],[\"skip\",[\"rule\",52]],[\"skip\",[\"rule\",10]],[\"skip\",[\"rule\",54]]]]]]"
    },
    {
      "node": "prefix",
      "isQuiet": false,
      "opening": "!+-~",
      "step": "[\"token\",[\"set\",[33,33,45,45,43,43,126,126],[],false]]"
    },
    {
      "node": "operand",
      "isQuiet": false,
      "opening": "(0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"token\",[\"choice\",[[\"set\",[97,122,65,90,95,95],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false],[\"rule\",16],[\"set\",[40,40],[],false]]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "0",
      "step": "[\"sequence\",[[\"set\",[48,48],[],false],[\"set\",[120,120,88,88],[],false],[\"set\",[48,57,97,102,65,70],[],false],[\"star\",[\"set\",[48,57,97,102,65,70],[],false],false]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "0123456789",
      "step": "[\"sequence\",[[\"choice\",[[\"rule\",15],[\"sequence\",[[\"set\",[48,57],[],false],[\"star\",[\"set\",[48,57],[],false],false]]]]],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "number",
      "isQuiet": false,
      "opening": "0123456789",
      "step": "[\"token\",[\"sequence\",[[\"choice\",[[\"rule\",15],[\"sequence\",[[\"set\",[48,57],[],false],[\"star\",[\"set\",[48,57],[],false],false]]]]],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]]"
    },
    {
      "node": "Memory",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/Mm",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",19]],[\"skip\",[\"token\",[\"set\",[91,91],[],false]]],[\"skip\",[\"rule\",11]],[\"skip\",[\"token\",[\"set\",[93,93],[],false]]]]]"
    },
    {
      "node": "mem",
      "isQuiet": false,
      "opening": "Mm",
      "step": "[\"token\",[\"rule\",20]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Mm",
      "step": "[\"sequence\",[[\"caseless\",\"MEM\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/CXcx",
      "step": "[\"choice\",[[\"skip\",[\"rule\",22]],[\"skip\",[\"rule\",25]],[\"skip\",[\"rule\",28]]]]"
    },
    {
      "node": "Locked_cas",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/Cc",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",23]],[\"skip\",[\"token\",[\"set\",[40,40],[],false]]],[\"skip\",[\"rule\",11]],[\"skip\",[\"token\",[\"set\",[44,44],[],false]]],[\"skip\",[\"rule\",11]],[\"skip\",[\"token\",[\"set\",[44,44],[],false]]],[\"skip\",[\"rule\",11]],[\"skip\",[\"token\",[\"set\",[41,41],[],false]]]]]"
    },
    {
      "node": "cas",
      "isQuiet": false,
      "opening": "Cc",
      "step": "[\"token\",[\"rule\",24]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Cc",
      "step": "[\"sequence\",[[\"caseless\",\"CAS\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "Locked_xchg",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/Xx",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",26]],[\"skip\",[\"token\",[\"set\",[40,40],[],false]]],[\"skip\",[\"rule\",11]],[\"skip\",[\"token\",[\"set\",[44,44],[],false]]],[\"skip\",[\"rule\",11]],[\"skip\",[\"token\",[\"set\",[41,41],[],false]]]]]"
    },
    {
      "node": "xchg",
      "isQuiet": false,
      "opening": "Xx",
      "step": "[\"token\",[\"rule\",27]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Xx",
      "step": "[\"sequence\",[[\"caseless\",\"XCHG\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "Locked_xadd",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/Xx",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",29]],[\"skip\",[\"token\",[\"set\",[40,40],[],false]]],[\"skip\",[\"rule\",11]],[\"skip\",[\"token\",[\"set\",[44,44],[],false]]],[\"skip\",[\"rule\",11]],[\"skip\",[\"token\",[\"set\",[41,41],[],false]]]]]"
    },
    {
      "node": "xadd",
      "isQuiet": false,
      "opening": "Xx",
      "step": "[\"token\",[\"rule\",30]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Xx",
      "step": "[\"sequence\",[[\"caseless\",\"XADD\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "Call",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",32]],[\"skip\",[\"token\",[\"set\",[40,40],[],false]]],[\"skip\",[\"rule\",45]],[\"skip\",[\"token\",[\"set\",[41,41],[],false]]]]]"
    },
    {
      "node": "callee",
      "isQuiet": false,
      "opening": "ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"token\",[\"sequence\",[[\"ahead\",[\"sequence\",[[\"rule\",33],[\"star\",[\"rule\",36],false],[\"set\",[40,40],[],false]]]],[\"not\",[\"choice\",[[\"rule\",37],[\"rule\",38],[\"rule\",39],[\"rule\",40],[\"rule\",41],[\"rule\",42],[\"rule\",43],[\"rule\",44],[\"rule\",24],[\"rule\",27],[\"rule\",30]]]],[\"rule\",33]]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"sequence\",[[\"set\",[97,122,65,90,95,95],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false],[\"star\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false],false],[\"star\",[\"sequence\",[[\"set\",[39,39,8217,8217,8242,8242],[],false],[\"star\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false],false]]],false]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "#/",
      "step": "[\"sequence\",[[\"choice\",[[\"set\",[35,35],[],false],[\"text\",\"//\"]]],[\"star\",[\"set\",[10,10,13,13],[],true],false]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "/",
      "step": "[\"sequence\",[[\"text\",\"/*\"],[\"star\",[\"sequence\",[[\"not\",[\"text\",\"*/\"]],[\"set\",[],[],true]]],false],[\"text\",\"*/\"]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "\t\n\u000b\f\r\u001a #/",
      "step": "[\"choice\",[[\"sequence\",[[\"set\",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],false],[\"star\",[\"set\",[9,13,32,32,26,26,160,160,8192,8203,8239,8239,12288,12288,65279,65279],[],false],false]]],[\"rule\",34],[\"rule\",35]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ii",
      "step": "[\"sequence\",[[\"caseless\",\"IF\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ww",
      "step": "[\"sequence\",[[\"caseless\",\"WHILE\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ff",
      "step": "[\"sequence\",[[\"caseless\",\"FOR\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Aa",
      "step": "[\"sequence\",[[\"caseless\",\"ASSERT\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Aa",
      "step": "[\"sequence\",[[\"caseless\",\"ASSUME\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ee",
      "step": "[\"sequence\",[[\"caseless\",\"EXPECT\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Aa",
      "step": "[\"sequence\",[[\"caseless\",\"AWAIT\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Rr",
      "step": "[\"sequence\",[[\"caseless\",\"RETURN\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": null,
      "step": "[\"choice\",[[\"skip\",[\"rule\",46]],[\"skip\",[\"rule\",47]]]]"
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a !#(+-/0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz~",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",11]],[\"star\",[\"sequence\",[[\"skip\",[\"token\",[\"set\",[44,44],[],false]]],[\"skip\",[\"rule\",11]]]],true]]]"
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": null,
      "step": "[\"sequence\",[]]"
    },
    {
      "node": "true",
      "isQuiet": false,
      "opening": "Tt",
      "step": "[\"token\",[\"rule\",49]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Tt",
      "step": "[\"sequence\",[[\"caseless\",\"TRUE\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "false",
      "isQuiet": false,
      "opening": "Ff",
      "step": "[\"token\",[\"rule\",51]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ff",
      "step": "[\"sequence\",[[\"caseless\",\"FALSE\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "self",
      "isQuiet": false,
      "opening": "Ss",
      "step": "[\"token\",[\"rule\",53]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ss",
      "step": "[\"sequence\",[[\"caseless\",\"SELF\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "Bracketed",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #(/",
      "step": "[\"sequence\",[[\"skip\",[\"token\",[\"set\",[40,40],[],false]]],[\"skip\",[\"rule\",11]],[\"skip\",[\"token\",[\"set\",[41,41],[],false]]]]]"
    },
    {
      "node": "operator",
      "isQuiet": false,
      "opening": "!%&*+-/<=>^|",
      "step": "[\"token\",[\"choice\",[[\"text\",\"&&\"],[\"text\",\"||\"],[\"text\",\"==\"],[\"text\",\"!=\"],[\"text\",\"<=\"],[\"text\",\">=\"],[\"text\",\"<<\"],[\"text\",\">>\"],[\"sequence\",[[\"set\",[47,47],[],false],[\"not\",[\"set\",[42,42],[],false]]]],[\"set\",[42,42,37,37,43,43,45,45,60,60,62,62,38,38,94,94,124,124],[],false]]]]"
    },
    {
      "node": "Arms",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/?",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",57]],[\"skip\",[\"rule\",11]],[\"skip\",[\"token\",[\"set\",[58,58],[],false]]],[\"skip\",[\"rule\",11]]]]"
    },
    {
      "node": "question",
      "isQuiet": false,
      "opening": "?",
      "step": "[\"token\",[\"set\",[63,63],[],false]]"
    },
    {
      "node": "SharedNames",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/Ss",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",59]],[\"skip\",[\"rule\",61]],[\"choice\",[[\"skip\",[\"token\",[\"set\",[59,59],[],false]]],[\"sequence\",[]]]]]]"
    },
    {
      "node": "shared",
      "isQuiet": false,
      "opening": "Ss",
      "step": "[\"token\",[\"rule\",60]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ss",
      "step": "[\"sequence\",[[\"caseless\",\"SHARED\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",62]],[\"star\",[\"sequence\",[[\"skip\",[\"token\",[\"set\",[44,44],[],false]]],[\"skip\",[\"rule\",62]]]],true]]]"
    },
    {
      "node": "Shared",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",10]],[\"choice\",[[\"skip\",[\"rule\",63]],[\"sequence\",[]]]],[\"choice\",[[\"skip\",[\"rule\",64]],[\"sequence\",[]]]],[\"choice\",[[\"skip\",[\"rule\",65]],[\"skip\",[\"rule\",66]],[\"sequence\",[]]]]]]"
    },
    {
      "node": "Length",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/[",
      "step": "[\"sequence\",[[\"skip\",[\"token\",[\"set\",[91,91],[],false]]],[\"skip\",[\"rule\",11]],[\"skip\",[\"token\",[\"set\",[93,93],[],false]]]]]"
    },
    {
      "node": "Address",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/@",
      "step": "[\"sequence\",[[\"skip\",[\"token\",[\"set\",[64,64],[],false]]],[\"skip\",[\"rule\",11]]]]"
    },
    {
      "node": "Elements",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/=",
      "step": "[\"sequence\",[[\"skip\",[\"token\",[\"set\",[61,61],[],false]]],[\"skip\",[\"token\",[\"set\",[123,123],[],false]]],[\"skip\",[\"rule\",11]],[\"star\",[\"sequence\",[[\"skip\",[\"token\",[\"set\",[44,44],[],false]]],[\"skip\",[\"rule\",11]]]],true],[\"choice\",[[\"skip\",[\"token\",[\"set\",[44,44],[],false]]],[\"sequence\",[]]]],[\"skip\",[\"token\",[\"set\",[125,125],[],false]]]]]"
    },
    {
      "node": "Initial",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/=",
      "step": "[\"sequence\",[[\"skip\",[\"token\",[\"set\",[61,61],[],false]]],[\"skip\",[\"rule\",11]]]]"
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/FPRfpr",
      "step": "[\"choice\",[[\"skip\",[\"rule\",68]],[\"skip\",[\"rule\",146]],[\"skip\",[\"rule\",149]]]]"
    },
    {
      "node": "Procedure",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/Pp",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",69]],[\"skip\",[\"rule\",10]],[\"skip\",[\"token\",[\"set\",[40,40],[],false]]],[\"skip\",[\"rule\",71]],[\"skip\",[\"token\",[\"set\",[41,41],[],false]]],[\"skip\",[\"rule\",75]],[\"choice\",[[\"skip\",[\"token\",[\"set\",[59,59],[],false]]],[\"sequence\",[]]]]]]"
    },
    {
      "node": "proc",
      "isQuiet": false,
      "opening": "Pp",
      "step": "[\"token\",[\"rule\",70]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Pp",
      "step": "[\"sequence\",[[\"caseless\",\"PROC\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": null,
      "step": "[\"choice\",[[\"skip\",[\"rule\",72]],[\"skip\",[\"rule\",74]]]]"
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",73]],[\"star\",[\"sequence\",[[\"skip\",[\"token\",[\"set\",[44,44],[],false]]],[\"skip\",[\"rule\",73]]]],true]]]"
    },
    {
      "node": "Parameter",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"skip\",[\"rule\",10]]"
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": null,
      "step": "[\"sequence\",[]]"
    },
    {
      "node": "Structured",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/{",
      "step": "[\"sequence\",[[\"skip\",[\"token\",[\"set\",[123,123],[],false]]],[\"star\",[\"sequence\",[[\"skip\",[\"rule\",76]],[\"star\",[\"skip\",[\"rule\",78]],true],[\"skip\",[\"token\",[\"set\",[59,59],[],false]]]]],true],[\"star\",[\"skip\",[\"rule\",79]],true],[\"skip\",[\"rule\",86]]]]"
    },
    {
      "node": "regs",
      "isQuiet": false,
      "opening": "Rr",
      "step": "[\"token\",[\"rule\",77]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Rr",
      "step": "[\"sequence\",[[\"caseless\",\"REGS\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "Register",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",10]],[\"choice\",[[\"skip\",[\"rule\",66]],[\"sequence\",[]]]],[\"choice\",[[\"skip\",[\"token\",[\"set\",[44,44],[],false]]],[\"sequence\",[]]]]]]"
    },
    {
      "node": "Statement",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/0123456789;ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"sequence\",[[\"ahead\",[\"skip\",[\"rule\",80]]],[\"star\",[\"skip\",[\"rule\",81]],true],[\"skip\",[\"rule\",82]]]]"
    },
    {
      "node": "statement",
      "isQuiet": false,
      "opening": "0123456789;ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"token\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,59,59],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]"
    },
    {
      "node": "Label",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",3]],[\"token\",[\"not\",[\"skip\",[\"text\",\":=\"]]]],[\"skip\",[\"token\",[\"set\",[58,58],[],false]]]]]"
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/;ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"choice\",[[\"skip\",[\"rule\",83]],[\"skip\",[\"rule\",90]],[\"skip\",[\"rule\",92]],[\"skip\",[\"rule\",95]],[\"skip\",[\"rule\",105]],[\"skip\",[\"rule\",108]],[\"skip\",[\"rule\",113]],[\"skip\",[\"rule\",116]],[\"skip\",[\"rule\",119]]]]"
    },
    {
      "node": "If",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/Ii",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",84]],[\"skip\",[\"rule\",54]],[\"skip\",[\"rule\",85]],[\"star\",[\"sequence\",[[\"skip\",[\"rule\",88]],[\"skip\",[\"rule\",84]],[\"skip\",[\"rule\",54]],[\"skip\",[\"rule\",85]]]],true],[\"choice\",[[\"sequence\",[[\"skip\",[\"rule\",88]],[\"skip\",[\"rule\",85]]]],[\"sequence\",[]]]]]]"
    },
    {
      "node": "if",
      "isQuiet": false,
      "opening": "Ii",
      "step": "[\"token\",[\"rule\",37]]"
    },
    {
      "node": "Block",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/{",
      "step": "[\"sequence\",[[\"skip\",[\"token\",[\"set\",[123,123],[],false]]],[\"star\",[\"skip\",[\"rule\",79]],true],[\"skip\",[\"rule\",86]]]]"
    },
    {
      "node": "Close",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz}",
      "step": "[\"sequence\",[[\"star\",[\"skip\",[\"rule\",81]],true],[\"skip\",[\"rule\",87]]]]"
    },
    {
      "node": "closingBrace",
      "isQuiet": false,
      "opening": "}",
      "step": "[\"token\",[\"set\",[125,125],[],false]]"
    },
    {
      "node": "else",
      "isQuiet": false,
      "opening": "Ee",
      "step": "[\"token\",[\"rule\",89]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ee",
      "step": "[\"sequence\",[[\"caseless\",\"ELSE\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "Action_while",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/Ww",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",91]],[\"skip\",[\"rule\",54]],[\"skip\",[\"rule\",85]]]]"
    },
    {
      "node": "while",
      "isQuiet": false,
      "opening": "Ww",
      "step": "[\"token\",[\"rule\",38]]"
    },
    {
      "node": "Action_do",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/Dd",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",93]],[\"skip\",[\"rule\",85]],[\"skip\",[\"rule\",91]],[\"skip\",[\"rule\",54]],[\"skip\",[\"token\",[\"set\",[59,59],[],false]]]]]"
    },
    {
      "node": "do",
      "isQuiet": false,
      "opening": "Dd",
      "step": "[\"token\",[\"rule\",94]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Dd",
      "step": "[\"sequence\",[[\"caseless\",\"DO\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "Action_for",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/Ff",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",96]],[\"skip\",[\"token\",[\"set\",[40,40],[],false]]],[\"skip\",[\"rule\",97]],[\"skip\",[\"token\",[\"set\",[59,59],[],false]]],[\"choice\",[[\"skip\",[\"rule\",11]],[\"sequence\",[]]]],[\"skip\",[\"token\",[\"set\",[59,59],[],false]]],[\"skip\",[\"rule\",97]],[\"skip\",[\"token\",[\"set\",[41,41],[],false]]],[\"skip\",[\"rule\",85]]]]"
    },
    {
      "node": "for",
      "isQuiet": false,
      "opening": "Ff",
      "step": "[\"token\",[\"rule\",39]]"
    },
    {
      "node": "Steps",
      "isQuiet": false,
      "opening": null,
      "step": "[\"skip\",[\"rule\",98]]"
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": null,
      "step": "[\"choice\",[[\"skip\",[\"rule\",99]],[\"skip\",[\"rule\",104]]]]"
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",100]],[\"star\",[\"sequence\",[[\"skip\",[\"token\",[\"set\",[44,44],[],false]]],[\"skip\",[\"rule\",100]]]],true]]]"
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"choice\",[[\"skip\",[\"rule\",31]],[\"skip\",[\"rule\",101]],[\"skip\",[\"rule\",103]],[\"skip\",[\"rule\",21]]]]"
    },
    {
      "node": "Store",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/Mm",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",18]],[\"skip\",[\"rule\",102]],[\"skip\",[\"rule\",11]]]]"
    },
    {
      "node": "arrow",
      "isQuiet": false,
      "opening": "<",
      "step": "[\"token\",[\"choice\",[[\"text\",\"<-\"],[\"set\",[8592,8592],[],false]]]]"
    },
    {
      "node": "Assign",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",10]],[\"skip\",[\"rule\",102]],[\"skip\",[\"rule\",11]]]]"
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": null,
      "step": "[\"sequence\",[]]"
    },
    {
      "node": "Action_loop",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/Ll",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",106]],[\"skip\",[\"rule\",85]]]]"
    },
    {
      "node": "loop",
      "isQuiet": false,
      "opening": "Ll",
      "step": "[\"token\",[\"rule\",107]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ll",
      "step": "[\"sequence\",[[\"caseless\",\"LOOP\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "Action_either",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/Ee",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",109]],[\"skip\",[\"rule\",85]],[\"skip\",[\"rule\",111]],[\"skip\",[\"rule\",85]],[\"star\",[\"sequence\",[[\"skip\",[\"rule\",111]],[\"skip\",[\"rule\",85]]]],true]]]"
    },
    {
      "node": "either",
      "isQuiet": false,
      "opening": "Ee",
      "step": "[\"token\",[\"rule\",110]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ee",
      "step": "[\"sequence\",[[\"caseless\",\"EITHER\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "or",
      "isQuiet": false,
      "opening": "Oo",
      "step": "[\"token\",[\"rule\",112]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Oo",
      "step": "[\"sequence\",[[\"caseless\",\"OR\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "Action_atomic",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/Aa",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",114]],[\"skip\",[\"rule\",85]]]]"
    },
    {
      "node": "atomic",
      "isQuiet": false,
      "opening": "Aa",
      "step": "[\"token\",[\"rule\",115]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Aa",
      "step": "[\"sequence\",[[\"caseless\",\"ATOMIC\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "Action_critical",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/Cc",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",117]],[\"choice\",[[\"skip\",[\"rule\",3]],[\"sequence\",[]]]],[\"skip\",[\"rule\",85]]]]"
    },
    {
      "node": "critical",
      "isQuiet": false,
      "opening": "Cc",
      "step": "[\"token\",[\"rule\",118]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Cc",
      "step": "[\"sequence\",[[\"caseless\",\"CRITICAL\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "Action_simple",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/;ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"sequence\",[[\"choice\",[[\"skip\",[\"rule\",31]],[\"skip\",[\"rule\",120]],[\"skip\",[\"rule\",135]],[\"skip\",[\"rule\",137]],[\"skip\",[\"rule\",21]],[\"skip\",[\"rule\",139]],[\"skip\",[\"rule\",142]],[\"skip\",[\"rule\",144]],[\"sequence\",[]]]],[\"skip\",[\"token\",[\"set\",[59,59],[],false]]]]]"
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"choice\",[[\"skip\",[\"rule\",101]],[\"skip\",[\"rule\",103]],[\"skip\",[\"rule\",121]],[\"skip\",[\"rule\",123]],[\"skip\",[\"rule\",125]],[\"skip\",[\"rule\",127]],[\"skip\",[\"rule\",129]],[\"skip\",[\"rule\",131]],[\"skip\",[\"rule\",133]]]]"
    },
    {
      "node": "Assert",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/Aa",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",122]],[\"skip\",[\"rule\",11]]]]"
    },
    {
      "node": "assert",
      "isQuiet": false,
      "opening": "Aa",
      "step": "[\"token\",[\"choice\",[[\"rule\",40],[\"rule\",41]]]]"
    },
    {
      "node": "Expect",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/Ee",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",124]],[\"skip\",[\"rule\",11]]]]"
    },
    {
      "node": "expect",
      "isQuiet": false,
      "opening": "Ee",
      "step": "[\"token\",[\"rule\",42]]"
    },
    {
      "node": "mfence",
      "isQuiet": false,
      "opening": "Mm",
      "step": "[\"token\",[\"rule\",126]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Mm",
      "step": "[\"sequence\",[[\"caseless\",\"MFENCE\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "membarrier",
      "isQuiet": false,
      "opening": "Mm",
      "step": "[\"token\",[\"rule\",128]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Mm",
      "step": "[\"sequence\",[[\"caseless\",\"MEMBARRIER\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "skip",
      "isQuiet": false,
      "opening": "Ss",
      "step": "[\"token\",[\"rule\",130]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ss",
      "step": "[\"sequence\",[[\"caseless\",\"SKIP\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "lock",
      "isQuiet": false,
      "opening": "Ll",
      "step": "[\"token\",[\"rule\",132]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ll",
      "step": "[\"sequence\",[[\"caseless\",\"LOCK\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "unlock",
      "isQuiet": false,
      "opening": "Uu",
      "step": "[\"token\",[\"rule\",134]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Uu",
      "step": "[\"sequence\",[[\"caseless\",\"UNLOCK\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "Await",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/Aa",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",136]],[\"skip\",[\"rule\",11]]]]"
    },
    {
      "node": "await",
      "isQuiet": false,
      "opening": "Aa",
      "step": "[\"token\",[\"rule\",43]]"
    },
    {
      "node": "Return",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/Rr",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",138]],[\"choice\",[[\"skip\",[\"rule\",11]],[\"sequence\",[]]]]]]"
    },
    {
      "node": "return",
      "isQuiet": false,
      "opening": "Rr",
      "step": "[\"token\",[\"rule\",44]]"
    },
    {
      "node": "Goto",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/Gg",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",140]],[\"skip\",[\"rule\",3]]]]"
    },
    {
      "node": "goto",
      "isQuiet": false,
      "opening": "Gg",
      "step": "[\"token\",[\"rule\",141]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Gg",
      "step": "[\"sequence\",[[\"caseless\",\"GOTO\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "break",
      "isQuiet": false,
      "opening": "Bb",
      "step": "[\"token\",[\"rule\",143]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Bb",
      "step": "[\"sequence\",[[\"caseless\",\"BREAK\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "continue",
      "isQuiet": false,
      "opening": "Cc",
      "step": "[\"token\",[\"rule\",145]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Cc",
      "step": "[\"sequence\",[[\"caseless\",\"CONTINUE\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "Finally",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/Ff",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",147]],[\"skip\",[\"rule\",11]],[\"choice\",[[\"skip\",[\"token\",[\"set\",[59,59],[],false]]],[\"sequence\",[]]]]]]"
    },
    {
      "node": "finally",
      "isQuiet": false,
      "opening": "Ff",
      "step": "[\"token\",[\"rule\",148]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ff",
      "step": "[\"sequence\",[[\"caseless\",\"FINALLY\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "Require",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/Rr",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",150]],[\"choice\",[[\"skip\",[\"rule\",152]],[\"skip\",[\"rule\",154]]]],[\"choice\",[[\"skip\",[\"token\",[\"set\",[59,59],[],false]]],[\"sequence\",[]]]]]]"
    },
    {
      "node": "require",
      "isQuiet": false,
      "opening": "Rr",
      "step": "[\"token\",[\"rule\",151]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Rr",
      "step": "[\"sequence\",[[\"caseless\",\"REQUIRE\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "safe",
      "isQuiet": false,
      "opening": "Ss",
      "step": "[\"token\",[\"rule\",153]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ss",
      "step": "[\"sequence\",[[\"caseless\",\"SAFE\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "robust",
      "isQuiet": false,
      "opening": "Rr",
      "step": "[\"token\",[\"rule\",155]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Rr",
      "step": "[\"sequence\",[[\"caseless\",\"ROBUST\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "Thread",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/Tt",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",157]],[\"skip\",[\"rule\",3]],[\"choice\",[[\"skip\",[\"rule\",159]],[\"sequence\",[]]]],[\"choice\",[[\"skip\",[\"rule\",75]],[\"skip\",[\"rule\",161]]]],[\"choice\",[[\"skip\",[\"token\",[\"set\",[59,59],[],false]]],[\"sequence\",[]]]]]]"
    },
    {
      "node": "thread",
      "isQuiet": false,
      "opening": "Tt",
      "step": "[\"token\",[\"rule\",158]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Tt",
      "step": "[\"sequence\",[[\"caseless\",\"THREAD\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "Copies",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/[",
      "step": "[\"sequence\",[[\"skip\",[\"token\",[\"set\",[91,91],[],false]]],[\"choice\",[[\"skip\",[\"rule\",160]],[\"skip\",[\"rule\",11]]]],[\"skip\",[\"token\",[\"set\",[93,93],[],false]]]]]"
    },
    {
      "node": "anyNumber",
      "isQuiet": false,
      "opening": "*",
      "step": "[\"token\",[\"set\",[42,42],[],false]]"
    },
    {
      "node": "Labelled",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/IRir",
      "step": "[\"sequence\",[[\"choice\",[[\"sequence\",[[\"skip\",[\"rule\",76]],[\"star\",[\"sequence\",[[\"token\",[\"not\",[\"skip\",[\"choice\",[[\"skip\",[\"rule\",165]],[\"skip\",[\"rule\",166]],[\"skip\",[\"rule\",167]]]]]]],[\"skip\",[\"rule\",78]]]],true],[\"choice\",[[\"skip\",[\"token\",[\"set\",[59,59],[],false]]],[\"sequence\",[]]]]]],[\"sequence\",[]]]],[\"skip\",[\"rule\",168]],[\"skip\",[\"rule\",3]],[\"choice\",[[\"skip\",[\"token\",[\"set\",[59,59],[],false]]],[\"sequence\",[]]]],[\"skip\",[\"rule\",169]],[\"star\",[\"choice\",[[\"skip\",[\"rule\",170]],[\"skip\",[\"rule\",173]]]],true],[\"skip\",[\"rule\",176]]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ii",
      "step": "[\"sequence\",[[\"caseless\",\"INIT\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"sequence\",[[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false],[\"star\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false],false],[\"star\",[\"sequence\",[[\"set\",[39,39,8217,8217,8242,8242],[],false],[\"star\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false],false]]],false]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Bb",
      "step": "[\"sequence\",[[\"caseless\",\"BEGIN\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "\t\n\u000b\f\r\u001a #/Ii",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",162]],[\"skip\",[\"rule\",163]],[\"skip\",[\"rule\",164]]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "\t\n\u000b\f\r\u001a #/Ii",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",162]],[\"skip\",[\"rule\",163]],[\"skip\",[\"rule\",163]],[\"skip\",[\"set\",[58,58],[],false]]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "\t\n\u000b\f\r\u001a #/Bb",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",164]],[\"skip\",[\"rule\",163]],[\"skip\",[\"set\",[58,58],[],false]]]]"
    },
    {
      "node": "init",
      "isQuiet": false,
      "opening": "Ii",
      "step": "[\"token\",[\"rule\",162]]"
    },
    {
      "node": "begin",
      "isQuiet": false,
      "opening": "Bb",
      "step": "[\"token\",[\"rule\",164]]"
    },
    {
      "node": "Line",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"sequence\",[[\"token\",[\"not\",[\"sequence\",[[\"skip\",[\"rule\",171]],[\"not\",[\"skip\",[\"set\",[58,58],[],false]]]]]]],[\"skip\",[\"rule\",3]],[\"skip\",[\"token\",[\"set\",[58,58],[],false]]],[\"ahead\",[\"skip\",[\"rule\",172]]],[\"skip\",[\"rule\",120]],[\"skip\",[\"token\",[\"set\",[59,59],[],false]]],[\"skip\",[\"rule\",140]],[\"skip\",[\"rule\",3]],[\"skip\",[\"token\",[\"set\",[59,59],[],false]]]]]"
    },
    {
      "node": "",
      "isQuiet": true,
      "opening": "Ee",
      "step": "[\"sequence\",[[\"caseless\",\"END\"],[\"not\",[\"set\",[97,122,65,90,95,95,48,57,768,879,1425,5759,5888,7679,8320,8329,12441,12442,39,39,8217,8217,8242,8242],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]]]"
    },
    {
      "node": "instruction",
      "isQuiet": false,
      "opening": "ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"token\",[\"set\",[97,122,65,90,95,95],[\"\\\\p{Ll}\",\"\\\\p{Lu}\",\"\\\\p{Lt}|\\\\p{Lm}|\\\\p{Lo}\"],false]]"
    },
    {
      "node": "CriticalLabels",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/Cc",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",117]],[\"choice\",[[\"skip\",[\"rule\",3]],[\"sequence\",[]]]],[\"skip\",[\"token\",[\"set\",[123,123],[],false]]],[\"skip\",[\"rule\",174]],[\"skip\",[\"token\",[\"set\",[125,125],[],false]]],[\"choice\",[[\"skip\",[\"token\",[\"set\",[59,59],[],false]]],[\"sequence\",[]]]]]]"
    },
    {
      "node": "",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"sequence\",[[\"skip\",[\"rule\",175]],[\"star\",[\"sequence\",[[\"skip\",[\"token\",[\"set\",[44,44],[],false]]],[\"skip\",[\"rule\",175]]]],true]]]"
    },
    {
      "node": "Member",
      "isQuiet": false,
      "opening": "\t\n\u000b\f\r\u001a #/0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz",
      "step": "[\"skip\",[\"rule\",3]]"
    },
    {
      "node": "endThread",
      "isQuiet": false,
      "opening": "Ee",
      "step": "[\"token\",[\"rule\",171]]"
    }
  ]
};
