import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import * as path from "node:path";
import { before, describe, it } from "node:test";
import { createOnigScanner, createOnigString, loadWASM } from "vscode-oniguruma";
import { type IGrammar, INITIAL, parseRawGrammar, Registry } from "vscode-textmate";
import { CHECKOUT, EXTENSION } from "../../scripts/paths";

/** A short name for each scope, the more special ones first. */
const KINDS = Object.entries({
  "keyword.other.unit": "unit",
  "keyword.operator": "sign",
  keyword: "key",
  "entity.name.namespace": "place",
  "entity.name.type": "type",
  "variable.other.task": "task",
  "variable.other.enummember": "product",
  "constant.numeric": "number",
  comment: "comment",
  string: "string",
});

describe("the TextMate grammar", () => {
  let grammar: IGrammar;

  before(async () => {
    await loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
    const file = path.join(EXTENSION, "language", "masa.tmLanguage.json");
    const registry = new Registry({
      onigLib: Promise.resolve({ createOnigScanner, createOnigString }),
      loadGrammar: () => Promise.resolve(null),
    });
    grammar = await registry.addGrammar(parseRawGrammar(readFileSync(file, "utf8"), file));
  });

  /** Writes the text again with each coloured token as `kind‹token›`. */
  function colour(text: string): string {
    let state = INITIAL;
    const lines = text.split("\n").map((line) => {
      const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
      state = ruleStack;
      return tokens.map(({ startIndex, endIndex, scopes }) => {
        const token = line.slice(startIndex, endIndex);
        const kind = KINDS.find(([scope]) => scopes.at(-1)?.startsWith(scope))?.[1];
        return kind ? `${kind}‹${token}›` : token;
      });
    });
    return lines.map((tokens) => tokens.join("")).join("\n");
  }

  const cases: Record<string, string[]> = {
    settings: ["key‹line› place‹WingBox› key‹unit› unit‹min› key‹takt› number‹75› key‹clearance› number‹0.5› unit‹m›"],
    agents: ["key‹agent› type‹Robot› key‹count› number‹3› key‹keepout› number‹5›unit‹ft› key‹cost› number‹90›"],
    crews: ["key‹workplace› place‹A› { key‹crew› number‹1›sign‹..›number‹4› key‹crew› type‹Robot› number‹2› }"],
    tasks: [
      "key‹task› task‹drill2› key‹at› (number‹2› unit‹m›, sign‹-›number‹1.5› unit‹mm›)",
      "key‹takes› type‹Robot› number‹6›, type‹Fitter› number‹9›sign‹..›number‹14› unit‹min› key‹expected› number‹11›",
    ],
    rules: [
      "key‹order› task‹a›, task‹b› sign‹->› task‹c› key‹wait› number‹30› unit‹s›sign‹..›number‹2› unit‹h›",
      "key‹require› key‹end›(task‹a›) sign‹-› key‹start›(task‹b›) sign‹<=› number‹70› key‹apart› task‹a›, task‹b›",
    ],
    "rows, and where free tasks go": [
      "key‹workplace› place‹S› key‹count› number‹6› key‹cost› number‹5› { }",
      "key‹task› task‹a› key‹on› place‹A›, place‹S› number‹2›sign‹..›number‹4›, place‹m› key‹now› place‹S› number‹2› comment‹// x›",
      "key‹now› place‹on›\nkey‹together› task‹a›, task‹b› key‹separate› task‹now›, task‹on›",
      "key‹require› key‹workplace›(task‹b›) sign‹-› key‹workplace›(task‹a›) sign‹>=› number‹2›",
    ],
    "teams and tools": [
      "key‹tool› type‹Hoist› key‹count› number‹1›",
      "key‹takes› number‹2› type‹m› number‹5›, type‹A› sign‹+› number‹2› type‹h› number‹6› unit‹s›, number‹3› type‹A› number‹1›",
    ],
    products: [
      "key‹product› product‹share› key‹share› number‹0.5›",
      "key‹takes› type‹for› number‹2› key‹for› product‹A›, product‹for› key‹takes› type‹for› number‹1› key‹on› place‹S›",
    ],
    "keywords as names": [
      "key‹agent› type‹m› key‹task› task‹start› key‹takes› type‹task› number‹1›, type‹h› number‹2›",
      "key‹order› task‹order› sign‹->› task‹end›, task‹wait› key‹require› key‹end›(task‹end›) sign‹>=› number‹1›",
    ],
    "names that start with a keyword": ["tasks ordering m2 at_once"],
    "the two meanings of in": [
      "key‹at› number‹4› unit‹in› key‹require› key‹end›(task‹a›) key‹in› number‹1›sign‹..›number‹2›",
    ],
    "names in any script or in quotes": [
      'key‹task› task‹Prüfung› key‹task› task‹溶接› key‹task› task‹छेदना› key‹task› task‹"rib // \\"3\\" 🔩"›',
    ],
    "a quote left open, up to the end of its line": ['key‹task› string‹"open›\nkey‹task› task‹next›'],
    comments: ['key‹takt› number‹5› comment‹// task "a›', "comment‹/*›\ncomment‹task a ›comment‹*/› key‹task› task‹b›"],
  };
  for (const [name, expectations] of Object.entries(cases)) {
    it(`colours ${name}`, () => {
      for (const expected of expectations) {
        assert.equal(colour(expected.replace(/[a-z]+‹(.*?)›/g, "$1")), expected);
      }
    });
  }

  it("knows every keyword of the language", () => {
    const file = path.join(CHECKOUT, "org.masa.dsl/src/main/java/org/masa/dsl/internal/Line.xtext");
    const keywords = new Set(
      readFileSync(file, "utf8")
        .split(/^terminal /m)[0]
        ?.match(/(?<=')[a-z]+(?=')/g),
    );
    assert.ok(keywords.has("workplace"));
    const uncoloured = [...keywords].filter((keyword) => !colour(`1 ${keyword}(`).includes(`‹${keyword}›`));
    assert.deepEqual(uncoloured, []);
  });
});
