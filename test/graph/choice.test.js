import { expect, test } from "vitest";
import { defineChoice } from "../../src/graph/choice.js";
import { defineSlow, defineSource } from "../../src/graph/node.js";
import { replace, variant } from "../../src/graph/variant.js";
import { defineVariants } from "../../src/graph/variants-node.js";
import { fail, recordRuns, settle } from "../support/small-graphs.js";

const { node } = recordRuns();

/** An option's estimate is absent without data and fails on "broken". Its slow answer never comes. */
function defineOption(name) {
  const data = defineSource(name);
  const estimate = node(
    `${name} estimate`,
    { data },
    ({ data }) => (data === "broken" ? fail(`${name} broke`) : data),
    ({ data }) => data !== undefined,
  );
  return { name, data, estimate, slow: defineSlow({ name }, estimate) };
}

const [tags, sonar] = ["tags", "sonar"].map(defineOption);
const NEVER_ANSWERS = { runner: () => new Promise(() => {}) };

async function choose(values, decidedBy = ({ estimate }) => estimate, nodeFor = decidedBy) {
  const { chosen, follow } = defineChoice("choice", [tags, sonar], decidedBy);
  const adopted = follow("adopted", nodeFor);
  const snapshot = await settle([chosen, adopted], values, NEVER_ANSWERS);
  return { chosen: snapshot(chosen).value?.name, adopted: snapshot(adopted) };
}

test("the first option that is not absent is chosen, and with none the choice is absent", async () => {
  expect(await choose({ tags: 10, sonar: 20 })).toMatchObject({ chosen: "tags", adopted: { value: 10 } });
  expect(await choose({ sonar: 20 })).toMatchObject({ chosen: "sonar", adopted: { value: 20 } });
  expect(await choose({})).toEqual({ chosen: undefined, adopted: { status: "absent" } });
});

test("an option that is passed over holds nothing up when it fails or is pending", async () => {
  expect((await choose({ tags: 10, sonar: "broken" })).adopted.value).toBe(10);
  const slowSonar = (option) => (option === sonar ? option.slow : option.estimate);
  expect((await choose({ tags: 10, sonar: 20 }, slowSonar)).adopted.value).toBe(10);
});

test("the chosen option's failure is passed on, and the next option does not take its place", async () => {
  expect(await choose({ tags: "broken", sonar: 20 })).toMatchObject({
    chosen: "tags",
    adopted: { status: "failed", cause: { node: "tags estimate", error: new Error("tags broke") } },
  });
});

test("a follower waits for the chosen option while that is pending", async () => {
  const slowTags = (option) => (option === tags ? option.slow : option.estimate);
  expect(await choose({ tags: 10, sonar: 20 }, slowTags)).toMatchObject({
    chosen: "tags",
    adopted: { status: "pending" },
  });
});

test("a follower is absent if the chosen option has no node for it, or an absent one", async () => {
  const onlySonar = (option) => (option === sonar ? sonar.estimate : undefined);
  expect((await choose({ tags: 10, sonar: 20 }, undefined, onlySonar)).adopted.status).toBe("absent");
  expect((await choose({ tags: 10 }, undefined, () => sonar.estimate)).adopted.status).toBe("absent");
});

test("options may share the node that is followed", async () => {
  expect((await choose({ tags: 10, sonar: 20 }, undefined, () => sonar.estimate)).adopted.value).toBe(20);
  expect((await choose({ sonar: 20 }, undefined, () => sonar.estimate)).adopted.value).toBe(20);
});

test("a variant chooses again", async () => {
  const adopted = defineChoice("choice", [tags, sonar], ({ estimate }) => estimate).follow(
    "adopted",
    ({ estimate }) => estimate,
  );
  const compute = variant([adopted], [tags.data], await settle([adopted], { tags: 10, sonar: 20 }));
  expect([undefined, 11].map((value) => compute([replace(tags.data, value)])(adopted).value)).toEqual([20, 11]);
});

test("options that share a deciding node are passed over together", async () => {
  const { chosen } = defineChoice("choice", [tags, { ...tags, name: "tags again" }, sonar], ({ estimate }) => estimate);
  expect((await settle([chosen], { sonar: 5 }))(chosen).value.name).toBe("sonar");
});

test("a failed option that is passed over holds up no variant", async () => {
  const adopted = defineChoice("choice", [tags, sonar], ({ estimate }) => estimate).follow(
    "adopted",
    ({ estimate }) => estimate,
  );
  const variants = defineVariants({ name: "variants", targets: [adopted], varied: [tags.data] });
  const { run } = (await settle([variants], { tags: 3, sonar: "broken" }))(variants).value;
  expect(run([replace(tags.data, 4)])(adopted).value).toBe(4);
  expect(run([replace(tags.data, undefined)])(adopted).cause.error.message).toBe("sonar broke");
});
