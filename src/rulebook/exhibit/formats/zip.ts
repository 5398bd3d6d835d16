import { Unzip, UnzipInflate, unzipSync } from "fflate";
import { refuseBeyond } from "../limits";

const STEP = 4096;

/** The wanted parts of a zip file. The sizes that it declares are not trusted: unpacking stops at the limit. */
export function unzipParts(bytes: Uint8Array, wanted: RegExp, file: string): Map<string, Buffer> {
  let declared = 0;
  unzipSync(bytes, { filter: (entry) => ((declared += entry.originalSize), false) });
  refuseBeyond("unpackedBytes", declared, file);

  const parts = new Map<string, Buffer>();
  let unpacked = 0;
  const unzip = new Unzip((entry) => {
    if (!wanted.test(entry.name)) return;
    const chunks: Uint8Array[] = [];
    entry.ondata = (error, chunk, last) => {
      if (error) throw error;
      unpacked += chunk.length;
      chunks.push(chunk);
      if (last) parts.set(entry.name, Buffer.concat(chunks));
    };
    entry.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP) {
    unzip.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
    refuseBeyond("unpackedBytes", unpacked, file);
  }
  return parts;
}
