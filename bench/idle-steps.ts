/** The suite's own phrases with bodies that do nothing: what Cucumber and ts-node cost by themselves. */
import { defineParameterType, defineStep } from "@cucumber/cucumber";

interface Phrases {
  parameterTypes: { name: string; regularExpressions: string[] }[];
  steps: string[];
}

const { parameterTypes, steps } = JSON.parse(process.env.PHRASES!) as Phrases;

for (const { name, regularExpressions } of parameterTypes) defineParameterType({ name, regexp: regularExpressions });
for (const phrase of steps) {
  const length = phrase.split("{").length - 1 + (phrase.endsWith(":") ? 1 : 0);
  defineStep(
    phrase,
    Object.defineProperty(() => {}, "length", { value: length }),
  );
}
