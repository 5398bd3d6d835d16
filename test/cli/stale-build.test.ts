import { utimesSync } from "node:fs";
import { join } from "node:path";
import { it } from "node:test";
import { expect } from "chai";
import { refuseStaleBuild } from "../../src/cli/stale-build";
import { folderOf } from "../support/tiny-specification";

it("a build is refused once its source has been edited, and only then", () => {
  const root = folderOf({ "src/rule.ts": "", "dist/main.js": "" });
  const [source, built] = [join(root, "src", "rule.ts"), join(root, "dist", "main.js")];
  utimesSync(built, 2000, 2000);
  utimesSync(source, 1000, 1000);
  expect(() => refuseStaleBuild(root, built)).not.to.throw();
  utimesSync(source, 3000, 3000);
  expect(() => refuseStaleBuild(root, built)).to.throw(/rule\.ts has changed since dist\/ was built/);
  expect(() => refuseStaleBuild(join(root, "dist"), built), "an installed package has no source").not.to.throw();
});
