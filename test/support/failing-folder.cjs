// Loaded before the command, this stands in for a network drive. While a file `NAME.fault` lies beside a folder,
// every look into that folder fails with the code that the file holds, or waits if it holds "hang".
const fs = require("node:fs");
const { dirname } = require("node:path");
const { setTimeout } = require("node:timers/promises");

const { readFileSync } = fs;

function faultAt(path) {
  try {
    return readFileSync(`${dirname(String(path))}.fault`, "utf8");
  } catch {
    return "";
  }
}

function failIfFaulty(path) {
  const code = faultAt(path);
  if (code) throw Object.assign(new Error(code), { code });
}

for (const name of ["stat", "readFile"]) {
  const [later, now] = [fs.promises[name], fs[`${name}Sync`]];
  fs.promises[name] = async (path, ...rest) => {
    while (faultAt(path) === "hang") await setTimeout(50);
    failIfFaulty(path);
    return later(path, ...rest);
  };
  fs[`${name}Sync`] = (path, ...rest) => {
    while (faultAt(path) === "hang") Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
    failIfFaulty(path);
    return now(path, ...rest);
  };
}
