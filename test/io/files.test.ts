import { mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, describe, it } from "node:test";
import { expect } from "chai";
import iconv from "iconv-lite";
import { InputError } from "../../src/io/input-error";
import { MAX_TEXT_BYTES, decodeText, readTextFile } from "../../src/io/text-file";
import { writeAtomically } from "../../src/io/write-atomically";

const folder = mkdtempSync(join(tmpdir(), "clausebook-io-"));
after(() => rmSync(folder, { recursive: true }));

describe("a text file", () => {
  const TEXT = "The “CAFÉ” rule — § 11\nends here.\n";
  for (const encoding of ["utf-8", "utf-16le", "utf-16be", "utf-32le", "windows-1252"]) {
    it(`reads the same in ${encoding}, with any line end`, () => {
      for (const addBOM of encoding === "utf-32le" ? [true] : [true, false]) {
        for (const end of ["\n", "\r\n", "\r"]) {
          expect(decodeText(iconv.encode(TEXT.replaceAll("\n", end), encoding, { addBOM }), "f")).to.equal(TEXT);
        }
      }
    });
  }

  it("stays UTF-8 when a stray byte has been pasted in", () => {
    expect(decodeText(Buffer.concat([Buffer.from(TEXT), Buffer.of(0x92)]), "f")).to.equal(`${TEXT}’`);
  });

  it("is refused, with the cause, when it is binary, too large, missing or a folder", () => {
    expect(() => decodeText(Buffer.from("PK\u0003\u0004\0\0"), "f")).to.throw(InputError, "f: this is not a text file");
    expect(() => decodeText(Buffer.alloc(MAX_TEXT_BYTES + 1, "a"), "f")).to.throw(InputError, "limit of 20 MB");
    expect(() => readTextFile(join(folder, "gone"))).to.throw(InputError, "no such file");
    expect(() => readTextFile(folder)).to.throw(InputError, "is a folder");
  });
});

describe("writeAtomically", () => {
  it("replaces a file, and leaves no draft behind whether or not it succeeds", () => {
    const out = join(folder, "new", "folder");
    writeAtomically(join(out, "a.txt"), "old");
    writeAtomically(join(out, "a.txt"), "new");
    mkdirSync(join(out, "b.txt"));
    expect(() => writeAtomically(join(out, "b.txt"), "text")).to.throw(InputError, "b.txt");
    expect(readFileSync(join(out, "a.txt"), "utf8")).to.equal("new");
    expect(readdirSync(out)).to.have.members(["a.txt", "b.txt"]);
  });
});
