import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { glueDir } from "../support/paths.ts";

const MODULE = join(glueDir, "bytes.js");

/** Writes the module from which js/runtime.ts unpacks the binary. */
export function writeWasmBytes(binary: Buffer): void {
  const base64 = gzipSync(binary, { level: 9 }).toString("base64");
  writeFileSync(
    MODULE,
    `export const gzipBase64 = "${base64}";\nexport const unpackedLength = ${binary.length};\n`,
  );
  writeFileSync(
    join(glueDir, "bytes.d.ts"),
    "export const gzipBase64: string;\nexport const unpackedLength: number;\n",
  );
}

/** How many times a bundle holds the binary. */
export function copiesOfWasm(bundle: string): number {
  const [, base64 = ""] = readFileSync(MODULE, "utf8").split('"');
  return bundle.split(base64).length - 1;
}
