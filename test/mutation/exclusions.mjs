/** The one kind of mutant that is excluded wholesale: what the engine says, as against what it does. */
import { declareValuePlugin, PluginKind } from "@stryker-mutator/api/plugin";

const EXPLANATION = "Wording: it only builds the engine's explanation (`applied` events), and decides nothing.";
const MESSAGE = "Wording: a sentence for people, which no rule prescribes.";

const nameOf = (node) => node?.name ?? node?.property?.name ?? "";
const explains = (name) => /^(explain[A-Z]|applied(With)?$)/.test(name);

function isExplanation(node) {
  switch (node.type) {
    case "CallExpression":
      return explains(nameOf(node.callee));
    case "FunctionDeclaration":
    case "ClassMethod":
      return explains(nameOf(node.id ?? node.key));
    case "ExpressionStatement":
      return isExplanation(node.expression);
    case "BlockStatement":
      return node.body.length > 0 && node.body.every(isExplanation);
    case "IfStatement":
      return (
        (nameOf(node.test) === "explains" || isExplanation(node.consequent)) &&
        (!node.alternate || isExplanation(node.alternate))
      );
    default:
      return false;
  }
}

/** Two words or more that are not a citation, or a reason that holds nothing else. */
function isMessage(node) {
  if (node.type === "ObjectExpression")
    return node.properties.length === 1 && nameOf(node.properties[0].key) === "text";
  if (node.type !== "StringLiteral" && node.type !== "TemplateLiteral") return false;
  const text = node.value ?? node.quasis.map(({ value }) => value.raw).join("x");
  return /\S \S/.test(text) && !/^B[YZ]X \d/.test(text);
}

export const strykerPlugins = [
  declareValuePlugin(PluginKind.Ignore, "wording", {
    shouldIgnore: ({ node }) => (isExplanation(node) ? EXPLANATION : isMessage(node) ? MESSAGE : undefined),
  }),
];
