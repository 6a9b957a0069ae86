import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { escapement } from "../support/command.js";

test.each(readdirSync("test/compatibility").filter((name) => name.endsWith(".md")))(
  "%s still opens and gives its figures",
  (name) => {
    expect(escapement("run", `test/compatibility/${name}`)).toMatchObject({ status: 0, stderr: "" });
    expect(escapement("check", `test/compatibility/${name}`)).toMatchObject({ status: 0, stderr: "" });
  },
);
